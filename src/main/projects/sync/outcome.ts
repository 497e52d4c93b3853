import type { Problem } from '../../../common/problem.ts';
import type { ResolvedEntry } from '../../formats/bibtex/resolve.ts';
import { citableNames } from '../../library/names.ts';
import { saveCitations } from '../../library/projects/citations.ts';
import { trashedKeysOf } from '../../library/projects/links.ts';
import { findingsOf, saveState, stateOf, type Brief, type Findings } from '../../library/projects/state.ts';
import type { BibFile } from '../files/bib-file.ts';
import { settingsMark } from '../pending.ts';
import { withSuggestions } from '../suggestions.ts';
import { unprintable } from '../unprintable.ts';
import { coverageOf } from './coverage.ts';
import type { SyncRun } from './run.ts';

const MOST_PROBLEMS = 500;

/** Records how things stand after a sync. `bib` is the file as it is now. */
export function recordOutcome(run: SyncRun, bib: BibFile, revision: number, failures: Problem[]): void {
  const { library, project, survey, conflicts } = run;
  const coverage = coverageOf(survey, bib);
  const keys = bib.entries.map(({ entry }) => entry.key);
  const uncited =
    project.documents.length === 0 ? [] : bib.entries.filter((item) => !coverage.needed.has(item));
  // An entry that was only recovered is not being synced, which is more than a warning.
  const damaged = new Set(bib.entries.filter((item) => item.damaged).map(({ entry }) => entry.key));
  const inFile = bib.problems.map((problem): Problem =>
    problem.key !== undefined && damaged.has(problem.key) ? { ...problem, severity: 'error' } : problem,
  );
  const unprinted = unprintable(coverage.needed, bib.file, survey.manuscript);
  const trashed = citedInTrash(run, coverage.needed);
  const problems = [...failures, ...survey.manuscript.problems, ...inFile, ...trashed, ...unprinted];
  const findings: Findings = {
    detected: run.conventions.detected,
    missing: withSuggestions(coverage.missing, () => [...keys, ...citableNames(library)]),
    problems: problems.toSorted((a, b) => a.severity.localeCompare(b.severity)).slice(0, MOST_PROBLEMS),
    conflicts,
    uncited: uncited.map(({ entry }) => entry.key),
  };
  library.transaction(() => {
    saveCitations(library, project.id, coverage.citations);
    saveState(
      library,
      project.id,
      { revision, syncedAt: Date.now(), brief: briefOf(run, findings) },
      findings,
    );
  });
}

/** Such a reference is no longer listed or checked with the project, though the paper still prints it. */
function citedInTrash({ library, project, bib }: SyncRun, needed: Set<ResolvedEntry>): Problem[] {
  const keys = new Set(needed.size > 0 ? trashedKeysOf(library, project.id) : []);
  return [...needed].flatMap(({ entry: { key }, line }): Problem[] => {
    const message = `${key} is cited, but its reference is in the trash. The entry stays in the file, unchecked.`;
    return keys.has(key) ? [{ file: bib.file, line, key, severity: 'warning', message }] : [];
  });
}

/** What was found before still stands, and the library's changes are still owed. */
export function recordObstacle(run: SyncRun, obstacle: Problem): void {
  const { library, project } = run;
  const findings = { ...findingsOf(library, project.id), problems: [obstacle] };
  const { revision = 0, syncedAt = Date.now() } = stateOf(library, project.id) ?? {};
  const brief = { ...briefOf(run, findings), ...(run.survey.wasRestored && { wasRestored: true }) };
  library.transaction(() => saveState(library, project.id, { revision, syncedAt, brief }, findings));
}

function briefOf({ library, project, survey }: SyncRun, { conflicts, missing, problems }: Findings): Brief {
  const plainSyntax = survey.conventions.dialect === 'biblatex' ? 'biblatex' : 'latex';
  return {
    syntax: project.documents.length > 0 ? survey.manuscript.syntax : plainSyntax,
    stamps: survey.stamps,
    settings: settingsMark(library),
    conflicts: conflicts.length,
    missing: new Set(missing.map(({ key }) => key)).size,
    errors: problems.filter(({ severity }) => severity === 'error').length,
  };
}
