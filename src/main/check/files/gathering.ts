import { readdirSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Dialect } from '../../../common/entry.ts';
import { CarrelError } from '../../../common/errors.ts';
import { cannotRead } from '../../../common/file-errors.ts';
import type { Problem } from '../../../common/problem.ts';
import { innerComments } from '../../formats/bibtex/inner-comments.ts';
import type { ResolvedEntry } from '../../formats/bibtex/resolve.ts';
import { entryFinder, withDependencies } from '../../projects/bibliographies.ts';
import {
  bibFileOf,
  readExistingFile,
  type BibFile,
  type MacroSources,
} from '../../projects/files/bib-file.ts';
import type { ScanOptions } from '../../projects/manuscript/manuscript.ts';
import { isDocumentFile } from '../../projects/manuscript/roots.ts';
import { scanManuscript } from '../../projects/manuscript/scan.ts';
import { withSuggestions } from '../../projects/suggestions.ts';
import { dialectOf } from '../../reference/dialects.ts';
import { absentKeyProblem } from '../offline/absent-keys.ts';

/** Files that are read together, so that a key has to be unique among them all. */
export interface Bibliography {
  files: BibFile[];
  /** The entries to check, if not all. */
  cited?: Set<ResolvedEntry>;
  /** The document's, if there is one. */
  dialect?: Dialect;
}

export interface Gathered {
  bibliographies: Bibliography[];
  problems: Problem[];
}

export const SUGGESTED_ENDING = '.suggested.bib';
const BIB_FILE = /\.bib(?:tex|latex)?$/i;
/** Biblatex writes a `-blx.bib` on every run. */
const GENERATED_FILE = /^[.#]|(?:\.suggested|-blx)\.bib$/i;
const SKIPPED_FOLDER =
  /^\.|^(?:node_modules|_?build|out|dist|target|venv|renv|site-packages|_book|_site|_output)$|^_minted/i;

/** Links to folders are not followed, so no cycle can arise. */
function bibFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .sort((one, other) => one.name.localeCompare(other.name, 'en'))
      .flatMap((item) => {
        const file = path.join(folder, item.name);
        if (item.isDirectory()) return SKIPPED_FOLDER.test(item.name) ? [] : bibFilesIn(file);
        return BIB_FILE.test(item.name) && !GENERATED_FILE.test(item.name) ? [file] : [];
      });
  } catch (error) {
    throw cannotRead(folder, error);
  }
}

function commentsThatStopBibtex({ files, cited, dialect }: Bibliography): Problem[] {
  return files.flatMap(({ document, entries }) => {
    if ((dialect ?? dialectOf(entries.map(({ entry }) => entry))) !== 'bibtex') return [];
    return innerComments(document, cited ? entries.filter((item) => cited.has(item)) : entries);
  });
}

/** Reads what the user names. A file that is named twice, or by two documents, is read once. */
export class Gatherer {
  readonly #macros: MacroSources;
  readonly #scanning: ScanOptions;
  readonly #files = new Map<string, BibFile>();
  readonly #problems: Problem[] = [];

  constructor(macros: MacroSources, scanning: ScanOptions) {
    this.#macros = macros;
    this.#scanning = scanning;
  }

  gather(paths: string[]): Gathered {
    const bibliographies = paths.flatMap((each): Bibliography[] => {
      if (isDocumentFile(each)) return [this.#citedBy(each)];
      const isFolder = statSync(each, { throwIfNoEntry: false })?.isDirectory();
      return (isFolder ? bibFilesIn(each) : [each])
        .flatMap((file) => this.#read(file))
        .map((file) => ({ files: [file] }));
    });
    if (this.#files.size > 0)
      return {
        bibliographies,
        problems: [...this.#problems, ...bibliographies.flatMap(commentsThatStopBibtex)],
      };
    const reason = this.#problems.find(({ severity }) => severity === 'error')?.message;
    throw new CarrelError('not-found', reason ?? `There is no .bib file to check in ${paths.join(', ')}.`);
  }

  #citedBy(document: string): Bibliography {
    const { citations, bibliographies, dialect, problems } = scanManuscript([document], this.#scanning);
    this.#problems.push(...problems);
    const files = bibliographies
      .filter((file) => BIB_FILE.test(file))
      .flatMap((file) => this.#read(file, bibliographies));
    if (files.length === 0) {
      const message = `${path.basename(document)} names no .bib file that can be read.`;
      this.#problems.push({ file: document, line: 1, severity: 'error', message });
      return { files };
    }
    const find = entryFinder(
      files.flatMap(({ entries }) => entries),
      dialect ?? 'biblatex',
    );
    const absent = citations.filter(({ key }) => key !== '*' && !find(key));
    const keys = (): string[] => files.flatMap(({ entries }) => entries.map(({ entry }) => entry.key));
    for (const [first] of Map.groupBy(withSuggestions(absent, keys), ({ key }) => key).values()) {
      if (first) this.#problems.push(absentKeyProblem(first));
    }
    if (citations.some(({ key }) => key === '*')) return { files, dialect };
    return {
      files,
      dialect,
      cited: withDependencies(
        citations.flatMap(({ key }) => find(key) ?? []),
        find,
      ),
    };
  }

  /** A file that cannot be read is a problem, and the others are checked all the same. */
  #read(file: string, beside: string[] = []): BibFile[] {
    try {
      const text = readExistingFile(file);
      const name = realpathSync(file);
      const folders = [...beside.map((other) => path.dirname(other)), ...this.#macros.folders];
      const bib = this.#files.get(name) ?? bibFileOf(text, { ...this.#macros, folders });
      if (bib.entries.length === 0 && !BIB_FILE.test(file))
        throw new CarrelError(
          'invalid-input',
          `${file} holds no BibTeX. Convert it with "carrel convert", or import it.`,
        );
      this.#files.set(name, bib);
      return [bib];
    } catch (error) {
      if (!(error instanceof CarrelError)) throw error;
      this.#problems.push({ file, line: 1, severity: 'error', message: error.message });
      return [];
    }
  }
}
