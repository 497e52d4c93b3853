import type { Problem } from '../../../common/problem.ts';
import { innerComments } from '../../formats/bibtex/inner-comments.ts';
import { citableNames } from '../../library/names.ts';
import { saveCitations } from '../../library/projects/citations.ts';
import { findingsOf, saveState, stateOf, type Brief, type Findings } from '../../library/projects/state.ts';
import type { BibFile } from '../files/bib-file.ts';
import { settingsMark } from '../pending.ts';
import { withSuggestions } from '../suggestions.ts';
import { unprintable } from '../unprintable.ts';
import { warningsOnCited } from './cited-warnings.ts';
import { coverageOf } from './coverage.ts';
import type { SyncRun } from './run.ts';
import { isUnread } from './survey.ts';

const MOST_PROBLEMS = 500;

/** Records how things stand after a sync. `bib` is the file as it is now. */
export function recordOutcome(run: SyncRun, bib: BibFile, revision: number, failures: Problem[]): void {
  const { library, project, survey, conflicts } = run;
  const coverage = coverageOf(survey, bib);
  const keys = bib.entries.map(({ entry }) => entry.key);
  const knowsCited = project.documents.length > 0 && !isUnread(survey.manuscript);
  const uncited = knowsCited ? bib.entries.filter((item) => !coverage.needed.has(item)) : [];
  // An entry that was only recovered is not being synced, which is more than a warning.
  const damaged = new Set(bib.entries.filter((item) => item.damaged).map(({ entry }) => entry.key));
  const inFile = bib.problems.map((problem): Problem =>
    problem.key !== undefined && damaged.has(problem.key) ? { ...problem, severity: 'error' } : problem,
  );
  const cited = [
    ...warningsOnCited(run, coverage.needed),
    ...unprintable(coverage.needed, bib.file, survey.manuscript),
    ...(survey.manuscript.dialect === 'bibtex' ? innerComments(bib.document, coverage.needed) : []),
  ];
  const problems = [...failures, ...survey.manuscript.problems, ...inFile, ...cited];
  const findings: Findings = {
    detected: run.conventions.detected,
    missing: withSuggestions(coverage.missing, () => [...keys, ...citableNames(library)]),
    problems: problems.toSorted((a, b) => a.severity.localeCompare(b.severity)).slice(0, MOST_PROBLEMS),
    conflicts,
    uncited: uncited.map(({ entry }) => entry.key),
    doubt: survey.manuscript.doubt,
  };
  const flawed = new Set(cited.map(({ key }) => key)).size;
  library.transaction(() => {
    saveCitations(library, project.id, coverage.citations);
    saveState(
      library,
      project.id,
      { revision, syncedAt: Date.now(), brief: { ...briefOf(run, findings), flawed } },
      findings,
    );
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
