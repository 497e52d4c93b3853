import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isGenerated, kindOf } from '../../../common/document-kinds.ts';
import { CarrelError } from '../../../common/errors.ts';
import { cannotRead } from '../../../common/file-errors.ts';
import { readDocument } from './document.ts';
import { scanManuscript } from './scan.ts';
import { entriesOf, isFile } from './search-path.ts';

const MAXIMUM_DEPTH = 6;
const MAXIMUM_FOLDERS = 2000;
const MAXIMUM_DOCUMENTS = 1000;

const SKIPPED_FOLDER =
  /^\.|^(?:node_modules|_?build|out|output|dist|target|auto|renv|venv|site-packages|_(?:book|site|freeze|extensions|output|manuscript))$|^_minted|_(?:files|cache)$/i;
const SKIPPED_FILE =
  /^[.#~]|^(?:readme.*|(?:changelog|changes|news|licen[cs]e|contributing|code_of_conduct|authors|security|todo)\.md)$|\.(?:knit|utf8)\.md$/i;

/** A `.tex` or `.md` file beside one of these, with the same name, was made from it. */
const KNITTED_SOURCE = /\.(?:qmd|rmd|rnw|rtex)$/i;
const OWN_CLASS = /^[ \t]*\\document(?:class|style)\b(?![^{}]{0,500}\{(?:subfiles|standalone)\})/m;

export function isDocumentFile(file: string): boolean {
  return kindOf(file) !== undefined;
}

/** The documents in a folder that no other includes, complete LaTeX documents first. */
export function findMainDocuments(folder: string): string[] {
  const top = path.resolve(folder);
  try {
    readdirSync(top);
  } catch (error) {
    throw cannotRead(top, error);
  }
  const candidates = listDocuments(top, MAXIMUM_DEPTH);
  const complete = new Set(candidates.filter(hasOwnClass));
  const mains = new Set<string>();
  const included = new Set<string>();
  for (const file of new Set([...complete, ...candidates])) {
    if (included.has(file)) continue;
    for (const part of scanManuscript([file]).files) {
      included.add(part);
      // A subfile reads the preamble of its main document, which stays a main document.
      if (complete.has(file) || !complete.has(part)) mains.delete(part);
    }
    mains.add(file);
  }
  return [...mains];
}

/** The documents in the folders of these files, and one folder further down. */
export function documentsNear(files: string[]): string[] {
  const folders = [...new Set(files.map((file) => path.dirname(file)))];
  return [...new Set(folders.flatMap((folder) => listDocuments(folder, 1)))];
}

function hasOwnClass(file: string): boolean {
  try {
    return kindOf(file) === 'latex' && OWN_CLASS.test(readDocument(file).text);
  } catch (error) {
    // It stays a candidate, and scanning it reports the cause.
    if (error instanceof CarrelError) return false;
    throw error;
  }
}

/** Breadth first, so that the limits cut off what lies deepest. */
function listDocuments(top: string, deepest: number): string[] {
  const documents: string[] = [];
  const queue = [{ folder: top, depth: 0 }];
  for (const { folder, depth } of queue) {
    const entries = entriesOf(folder);
    const files = sourceNames(entries.map(({ name }) => name)).map((name) => path.join(folder, name));
    documents.push(...files.slice(0, MAXIMUM_DOCUMENTS - documents.length).filter(isFile));
    for (const entry of depth < deepest ? entries : []) {
      if (!entry.isDirectory() || SKIPPED_FOLDER.test(entry.name) || queue.length >= MAXIMUM_FOLDERS)
        continue;
      queue.push({ folder: path.join(folder, entry.name), depth: depth + 1 });
    }
  }
  return documents;
}

function sourceNames(names: string[]): string[] {
  const stemOf = (name: string): string => path.parse(name).name;
  const knitted = new Set(names.filter((name) => KNITTED_SOURCE.test(name)).map(stemOf));
  return names
    .filter((name) => isDocumentFile(name) && !isGenerated(name) && !SKIPPED_FILE.test(name))
    .filter((name) => KNITTED_SOURCE.test(name) || !knitted.has(stemOf(name)));
}
