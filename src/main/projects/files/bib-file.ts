import { readFileSync, statSync } from 'node:fs';
import { cannotRead } from '../../../common/file-errors.ts';
import { externalMacros } from '../../formats/bibtex/macro-files.ts';
import { parseBib } from '../../formats/bibtex/parse.ts';
import { resolveBib, type ResolvedBib, type ResolvedEntry } from '../../formats/bibtex/resolve.ts';
import type { BibDocument } from '../../formats/bibtex/syntax.ts';
import { refuseOversizedFile } from '../../formats/limits.ts';
import { decodeText, type DecodedText } from '../../formats/text/decode.ts';

/** A file's bytes and its text as they are, line ends and all. */
export interface TextFile {
  file: string;
  /** Undefined if the file does not exist. */
  bytes: Uint8Array | undefined;
  decoded: DecodedText;
}

export interface BibFile extends TextFile, ResolvedBib {
  document: BibDocument;
}

/** Where the macros come from that a file does not define. */
export interface MacroSources {
  macros: Record<string, string>;
  folders: string[];
}

export function readTextFile(file: string): TextFile {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    refuseOversizedFile(file, stats?.size ?? 0);
    return textFileOf(file, stats && readFileSync(file));
  } catch (error) {
    throw cannotRead(file, error);
  }
}

/** For a file that has to exist. */
export function readExistingFile(file: string): TextFile & { bytes: Uint8Array } {
  const { bytes, decoded } = readTextFile(file);
  if (!bytes) throw cannotRead(file, Object.assign(new Error('missing'), { code: 'ENOENT' }));
  return { file, bytes, decoded };
}

export function textFileOf(file: string, bytes: Uint8Array | undefined): TextFile {
  return { file, bytes, decoded: decodeText(bytes ?? new Uint8Array()) };
}

export function bibFileOf(text: TextFile, sources: MacroSources): BibFile {
  const document = parseBib(text.decoded.text, text.file);
  const macros = { ...externalMacros(document, sources.folders), ...sources.macros };
  return { ...text, document, ...resolveBib(document, { macros }) };
}

export function textOf({ document }: BibFile, { block }: ResolvedEntry): string {
  return document.text.slice(block.start, block.end);
}
