import { realpathSync } from 'node:fs';
import path from 'node:path';
import { CarrelError } from '../../../common/errors.ts';
import type { Problem } from '../../../common/problem.ts';
import { conflictAround, conflictsIn, type ConflictLines } from './conflicts.ts';
import { isCrossReference } from './cross-references.ts';
import { type Document, type Place, readDocument } from './document.ts';
import type { Citation, Manuscript, ScanOptions, ToolChain } from './manuscript.ts';
import { FileFinder, foldersOf } from './search-path.ts';

const MAXIMUM_INCLUDE_DEPTH = 100;
const MAXIMUM_PROBLEMS = 1000;
const CONFLICT_MESSAGE =
  'A git merge has left conflict markers here. The citations between them count once you have chosen a side.';

export function citationAt(document: Document, start: number, end: number, key?: string): Citation {
  const written = key ?? document.text.slice(start, end);
  return { key: written.normalize('NFC'), file: document.file, line: document.lineAt(start), start, end };
}

function warningAt({ document, offset }: Place, message: string): Problem {
  return { file: document.file, line: document.lineAt(offset), message, severity: 'warning' };
}

/** What the scanners of all the languages have found so far, and their one way to the disk. */
export class Findings {
  readonly finder = new FileFinder();
  readonly #options: ScanOptions;
  readonly #citations = new Map<string, { citation: Citation; mayBeLabel: boolean }>();
  readonly #labels = new Set<string>();
  readonly #files = new Set<string>();
  readonly #bibliographies = new Set<string>();
  readonly #problems = new Map<string, Problem>();
  readonly #conflicts = new Map<string, ConflictLines[]>();
  readonly #toolChains: ToolChain[] = [];
  readonly #searchFolders = new Map<string, string[]>();
  readonly #read = new Set<string>();
  readonly #open = new Set<string>();
  #gap: Problem | undefined;

  constructor(options: ScanOptions) {
    this.#options = options;
  }

  /** Each root reads its includes afresh, since it may give their macros other meanings. */
  readRoot(file: string, scan: (document: Document) => void): void {
    this.#read.clear();
    this.read(file, undefined, scan);
  }

  /** Hands a file to `scan`, once for each root. `from` is the place that includes it. */
  read(file: string, from: Place | undefined, scan: (document: Document) => void): void {
    this.#files.add(file);
    const document = this.#load(file, from);
    if (!document) return;
    this.#conflicts.set(file, conflictsIn(document));
    this.#open.add(file);
    scan(document);
    this.#open.delete(file);
  }

  #load(file: string, from: Place | undefined): Document | undefined {
    if (from && this.#open.has(file))
      this.#report(warningAt(from, `${file} includes itself, so it was read only once.`));
    if (this.#read.has(file)) return undefined;
    try {
      if (this.#open.size >= MAXIMUM_INCLUDE_DEPTH) {
        const limit = `includes may be nested ${MAXIMUM_INCLUDE_DEPTH} deep`;
        throw new CarrelError('too-large', `Cannot read ${file}: ${limit}.`);
      }
      const document = readDocument(file);
      // A link may lead to the same file by ever longer paths.
      const realFile = realpathSync.native(file);
      if (this.#read.has(realFile)) return undefined;
      this.#read.add(file).add(realFile);
      return document;
    } catch (error) {
      if (!(error instanceof CarrelError)) throw error;
      if (from) this.warn(from, `${error.message} Any citations in it are not counted.`);
      else this.fail(file, error.message);
      return undefined;
    }
  }

  watch(file: string): void {
    this.#files.add(file);
  }

  /** `mayBeLabel` is for `@name`, which proves a citation only once every label is known. */
  cite(citation: Citation, mayBeLabel = false): void {
    const { file, line, start, key } = citation;
    const conflict = conflictAround(this.#conflicts.get(file) ?? [], citation);
    if (conflict) return this.fail(file, CONFLICT_MESSAGE, conflict.first);
    const identity = `${file}\0${line}\0${start}\0${key}`;
    if (!this.#citations.has(identity)) this.#citations.set(identity, { citation, mayBeLabel });
  }

  defineLabel(name: string): void {
    this.#labels.add(name.normalize('NFC'));
  }

  searchFolders(variable: keyof ScanOptions, workingFolder: string): string[] {
    const identity = `${variable}\0${workingFolder}`;
    const folders = this.#searchFolders.get(identity) ?? foldersOf(this.#options[variable], workingFolder);
    this.#searchFolders.set(identity, folders);
    return folders;
  }

  /** One that is nowhere to be found belongs in the first of `folders`. */
  addBibliography(name: string, folders: [string, ...string[]]): void {
    if (/^[a-z]+:\/\//i.test(name)) return;
    const found = this.finder.find([name], [...folders, ...this.searchFolders('bibInputs', folders[0])]);
    this.#bibliographies.add(found ?? path.resolve(folders[0], name));
  }

  addToolChain(toolChain: ToolChain): void {
    this.#toolChains.push(toolChain);
  }

  /** Says why citations at this place may have gone unseen. */
  warn(place: Place, message: string): void {
    const problem = warningAt(place, message);
    this.#gap ??= problem;
    this.#report(problem);
  }

  fail(file: string, message: string, line = 1): void {
    this.#report({ file, line, message, severity: 'error' });
  }

  #report(problem: Problem): void {
    if (problem.severity === 'warning' && this.#problems.size >= MAXIMUM_PROBLEMS) return;
    this.#problems.set(`${problem.file}\0${problem.line}\0${problem.message}`, problem);
  }

  manuscript(): Manuscript {
    const problems = [...this.#problems.values()];
    const doubt = problems.find(({ severity }) => severity === 'error') ?? this.#gap;
    return {
      citations: [...this.#citations.values()]
        .filter(({ citation, mayBeLabel }) => !mayBeLabel || !isCrossReference(citation.key, this.#labels))
        .map(({ citation }) => citation),
      files: [...this.#files],
      bibliographies: [...this.#bibliographies],
      ...sharedToolChain(this.#toolChains),
      problems,
      ...(doubt && { doubt }),
    };
  }
}

/** Documents that share a `.bib` need one that the most limited of their programs can read. */
function sharedToolChain(toolChains: ToolChain[]): ToolChain {
  const telling = toolChains.filter(({ dialect }) => dialect !== undefined);
  const verdicts = toolChains.map(({ unicode }) => unicode).filter((unicode) => unicode !== undefined);
  const fonts = (['default', 'encoded'] as const).find((kind) =>
    toolChains.some((each) => each.fonts === kind),
  );
  return {
    ...(fonts && { fonts }),
    ...(toolChains.some(({ isLatinOnly }) => isLatinOnly) && { isLatinOnly: true }),
    syntax: (telling[0] ?? toolChains[0])?.syntax ?? 'latex',
    dialect: telling.some(({ dialect }) => dialect === 'bibtex') ? 'bibtex' : telling[0]?.dialect,
    unicode: verdicts.length > 0 ? !verdicts.includes(false) : undefined,
  };
}
