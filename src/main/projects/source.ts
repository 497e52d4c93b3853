import { hash } from 'node:crypto';
import type { ResultOf } from '../../common/api/index.ts';
import type { Entry } from '../../common/entry.ts';
import { CarrelError } from '../../common/errors.ts';
import type { Problem } from '../../common/problem.ts';
import type { ProjectSettings } from '../../common/project-settings.ts';
import { BibEditor } from '../formats/bibtex/editor.ts';
import { parseBib } from '../formats/bibtex/parse.ts';
import { resolveBib } from '../formats/bibtex/resolve.ts';
import { sortedBy, withParentsLast } from '../formats/bibtex/tidy-order.ts';
import { decodeText } from '../formats/text/decode.ts';
import { applyPatches, patchBytes } from '../formats/text/patch.ts';
import { citableNames } from '../library/names.ts';
import { recordWritten, writtenHash } from '../library/projects/written-files.ts';
import { parentKeysOf } from '../reference/inheritance.ts';
import { projectWithFile } from './adding.ts';
import { macroSourcesFor, otherBibliographies } from './bibliographies.ts';
import { gatherCited } from './cited-entries.ts';
import { conventionsOf, defaultSettings, type Conventions } from './conventions.ts';
import { bibFileOf, readExistingFile, readTextFile, type BibFile } from './files/bib-file.ts';
import { replaceFile } from './files/replace-file.ts';
import { scanManuscript, type Manuscript } from './manuscript/scan.ts';
import { withSuggestions } from './suggestions.ts';
import type { SyncHost } from './sync/sync-project.ts';
import { syncProjects } from './syncing.ts';
import { unprintable } from './unprintable.ts';

export interface SourceRequest {
  documents: string[];
  path: string;
  minimal: boolean;
  settings: Partial<ProjectSettings>;
}

/**
 * Gives a file the entries that documents cite. A file that this wrote and nobody has edited is written anew,
 * so it follows the library. Any other only gains what it lacks, unless `minimal` asks for it to be replaced.
 */
export async function writeSource(
  host: SyncHost,
  request: SourceRequest,
): Promise<ResultOf<'projects.source'>> {
  const { library, paths } = host;
  const { documents, path: file, minimal } = request;
  documents.forEach(readExistingFile);
  const initial = readTextFile(file).bytes;
  await syncIfLinked(host, request);
  const manuscript = scanManuscript(documents, paths);
  const macroSources = macroSourcesFor(library, file, manuscript, paths);
  const bib = bibFileOf(readTextFile(file), macroSources);
  if (bib.document.hasConflictMarkers)
    throw new CarrelError('conflict', `${file} has git conflict markers. Resolve them first.`);
  const isOurs =
    !projectWithFile(library, file) &&
    (!bib.bytes?.length || writtenHash(library, file) === hash('sha256', bib.bytes));
  const conventions = conventionsOf({ ...defaultSettings(true), ...request.settings }, manuscript, bib);
  const others = otherBibliographies(manuscript, file, macroSources);
  const { entries, missing } = gatherCited(library, manuscript, {
    own: bib,
    others,
    conventions,
    minimal,
    prefersLibrary: isOurs,
  });

  const after =
    isOurs || minimal ? printedAnew(entries, conventions) : withAdditions(bib, entries, conventions);
  replaceFile({ file, before: bib.bytes, after }, library.folder);
  if (isOurs || minimal) recordWritten(library, file, hash('sha256', after));
  const known = (): string[] => [
    ...[bib, ...others].flatMap((one) => one.entries.map(({ entry }) => entry.key)),
    ...citableNames(library),
  ];
  return {
    written: entries.length,
    changed: !initial || Buffer.compare(initial, after) !== 0,
    missing: withSuggestions(missing, known),
    problems: [
      ...manuscript.problems,
      ...bib.problems.filter(({ severity }) => severity === 'error'),
      ...unprintedOf(entries, file, after, manuscript),
    ],
  };
}

/** What counts is how the entries were spelt in the file, so its new bytes are read. */
function unprintedOf(written: Entry[], file: string, bytes: Uint8Array, manuscript: Manuscript): Problem[] {
  if (written.length === 0) return [];
  const keys = new Set(written.map(({ key }) => key));
  const { entries } = resolveBib(parseBib(decodeText(bytes).text, file));
  return unprintable(
    entries.filter(({ entry }) => keys.has(entry.key)),
    file,
    manuscript,
  );
}

async function syncIfLinked(host: SyncHost, { path: file, minimal }: SourceRequest): Promise<void> {
  const project = projectWithFile(host.library, file);
  if (!project) return;
  if (minimal || project.settings.direction === 'frozen') {
    throw new CarrelError(
      'conflict',
      `${file} belongs to the project “${project.name}”. Write to another file.`,
    );
  }
  await syncProjects(host, [project.id]);
}

function inStableOrder(entries: Entry[]): Entry[] {
  return withParentsLast(
    sortedBy(
      entries.map((entry) => ({ entry })),
      ['key'],
    ),
  ).map(({ entry }) => entry);
}

function printedAnew(entries: Entry[], { canHold }: Conventions): Uint8Array {
  const editor = new BibEditor(parseBib('', ''), { canHold });
  for (const entry of inStableOrder(entries)) editor.addEntry(entry);
  return Buffer.from(applyPatches('', editor.patches()));
}

function withAdditions(bib: BibFile, entries: Entry[], { canHold }: Conventions): Uint8Array {
  const editor = new BibEditor(bib.document, { macros: bib.macros, canHold });
  const blocks = new Map(bib.entries.map(({ entry, block }) => [entry.key.toLowerCase(), block]));
  for (const entry of inStableOrder(entries).filter(({ key }) => !blocks.has(key.toLowerCase()))) {
    const before = parentKeysOf(entry.fields)
      .map((key) => blocks.get(key.toLowerCase()))
      .find(Boolean);
    editor.addEntry(entry, { before });
  }
  return patchBytes(bib.bytes ?? new Uint8Array(), bib.decoded, editor.patches());
}
