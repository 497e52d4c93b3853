import { existsSync } from 'node:fs';
import path from 'node:path';
import { CarrelError } from '../../../common/errors.ts';
import type { Problem } from '../../../common/problem.ts';
import type { Library } from '../../library/library.ts';
import { linksOfProject, type Link } from '../../library/projects/links.ts';
import type { Project } from '../../library/projects/projects.ts';
import { stateOf } from '../../library/projects/state.ts';
import { entryFinder, macroSourcesFor, otherBibliographies } from '../bibliographies.ts';
import { conventionsOf, type Conventions } from '../conventions.ts';
import { bibFileOf, readTextFile, textFileOf, type BibFile, type MacroSources } from '../files/bib-file.ts';
import { stampsOf } from '../files/stamps.ts';
import type { ScanOptions } from '../manuscript/manuscript.ts';
import { scanManuscript, type Manuscript } from '../manuscript/scan.ts';

/** A project's files as a sync finds them. */
export interface Survey {
  manuscript: Manuscript;
  bib: BibFile;
  macroSources: MacroSources;
  conventions: Conventions;
  links: Link[];
  /** Whether another of the documents' bibliographies has the key. They are read at the first question. */
  isElsewhere: (key: string) => boolean;
  /** Taken before each file was read, so that a write during the sync is noticed afterwards. */
  stamps: Record<string, string>;
  wasRestored: boolean;
  /** Why nothing can be concluded from the file just now. */
  obstacle: Problem | undefined;
}

export function surveyProject(library: Library, project: Project, paths: ScanOptions): Survey {
  const { id, file, documents, settings } = project;
  const brief = stateOf(library, id)?.brief;
  const early = stampsOf([file, ...documents, ...Object.keys(brief?.stamps ?? {})]);
  const manuscript = scanManuscript(documents, paths);
  const late = stampsOf([file, ...documents, ...manuscript.files, ...manuscript.bibliographies]);
  const stamps = Object.fromEntries(
    Object.entries(late).map(([name, stamp]) => [name, early[name] ?? stamp]),
  );
  const macroSources = macroSourcesFor(library, file, manuscript, paths);
  const links = linksOfProject(library, id);
  const { bib, failure } = readBib(file, macroSources);
  const obstacle =
    failure ??
    obstacleIn(
      bib,
      links.some((link) => link.inFile),
    );
  const conventions = conventionsOf(settings, manuscript, bib);
  let findElsewhere: ReturnType<typeof entryFinder> | undefined;
  const isElsewhere = (key: string): boolean => {
    findElsewhere ??= entryFinder(
      otherBibliographies(manuscript, bib.file, macroSources).flatMap(({ entries }) => entries),
      conventions.dialect,
    );
    return findElsewhere(key) !== undefined;
  };
  return {
    manuscript,
    bib,
    macroSources,
    conventions,
    isElsewhere,
    links,
    stamps,
    wasRestored: brief?.wasRestored === true,
    obstacle,
  };
}

/** A document could not be read. An absent include is less grave, since a build may be what makes it. */
export function isUnread({ doubt }: Manuscript): boolean {
  return doubt?.severity === 'error';
}

export function causeOf({ file, line, message }: Problem): string {
  return `${path.basename(file)}, line ${line}: ${message}`;
}

export function refusalFor(doubt: Problem, outcome: string, advice = ''): CarrelError {
  const sentences = [`${outcome}, because it is not certain what is cited.`, causeOf(doubt), advice];
  return new CarrelError('unreadable', sentences.join(' ').trim());
}

export function refuseIfUnread({ doubt }: Manuscript, outcome: string): void {
  if (doubt?.severity === 'error') throw refusalFor(doubt, outcome);
}

export function problemWith(file: string, message: string, line = 1): Problem {
  return { file, line, message, severity: 'error' };
}

function readBib(file: string, sources: MacroSources): { bib: BibFile; failure?: Problem } {
  try {
    return { bib: bibFileOf(readTextFile(file), sources) };
  } catch (error) {
    if (!(error instanceof CarrelError)) throw error;
    return {
      bib: bibFileOf(textFileOf(file, undefined), sources),
      failure: problemWith(file, error.message),
    };
  }
}

function obstacleIn({ file, bytes, document }: BibFile, hadEntries: boolean): Problem | undefined {
  const name = path.basename(file);
  if (!bytes && (hadEntries || !existsSync(path.dirname(file)))) {
    return problemWith(
      file,
      `${name} is missing. Syncing goes on when it is back, or when the project’s settings ("carrel project set --file") say where it is now.`,
    );
  }
  if (hadEntries && document.text.trim() === '') {
    return problemWith(
      file,
      `${name} is empty. Nothing was unlinked. If you meant to empty it, put a % line in it.`,
    );
  }
  if (!document.hasConflictMarkers) return undefined;
  const line = document.text.split(/\r\n?|\n/).findIndex((text) => text.startsWith('<<<<<<<')) + 1;
  return problemWith(
    file,
    `${name} has git conflict markers. Syncing goes on once they are resolved.`,
    line || 1,
  );
}
