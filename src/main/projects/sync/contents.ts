import type { Listing } from '../../../common/api/selection.ts';
import type { ProjectSettings } from '../../../common/project-settings.ts';
import { citedReference } from '../../library/names.ts';
import { unfinishedReferences } from '../../library/projects/changed.ts';
import { memoryOf } from '../../library/projects/links.ts';
import { findReference } from '../../library/references.ts';
import { Searcher } from '../../library/search/searcher.ts';
import { readSettings } from '../../library/settings.ts';
import { parentKeysOf } from '../../reference/inheritance.ts';
import { keyProblem } from '../../reference/keys/validity.ts';
import type { Additions } from './additions.ts';
import { coverageOf } from './coverage.ts';
import type { SyncRun } from './run.ts';

/** Plans the entries that the project's `contents` setting asks for. Returns false if some have to wait. */
export function planContents(run: SyncRun, additions: Additions): boolean {
  const { contents, direction } = run.project.settings;
  if (contents.kind === 'file' || direction === 'to-library') return true;
  addCited(run, additions);
  if (contents.kind === 'cited') return true;
  // What somebody has taken out of the file is not put back by a rule.
  const removed = new Set(run.absent.map(({ referenceId }) => referenceId));
  const unfinished = unfinishedReferences(run.library);
  const ids = new Searcher(run.library).idsOf({ listing: listingOf(contents) });
  for (const id of ids) if (!removed.has(id) && !unfinished.has(id)) additions.include(id);
  return unfinished.size === 0;
}

function listingOf(contents: ProjectSettings['contents']): Listing {
  return {
    view: 'id' in contents ? contents : { kind: 'library' },
    query: contents.kind === 'search' ? contents.query : '',
    sort: { by: 'added', descending: false },
  };
}

function addCited(run: SyncRun, additions: Additions): void {
  const { library } = run;
  const { aliasRules } = readSettings(library);
  const coverage = coverageOf(run.survey, run.bib);
  const parents = [...coverage.needed].flatMap(({ entry }) => parentKeysOf(entry.fields));
  const formerLinks = new Map(run.absent.map((link) => [link.key, link]));
  for (const key of new Set([...coverage.missing.map((citation) => citation.key), ...parents])) {
    if (additions.isTaken(key) || keyProblem(key) !== undefined || run.survey.isElsewhere(key)) continue;
    const former = formerLinks.get(key);
    if (former && memoryOf(library, former).isWithheld) continue;
    const reference = [former?.referenceId, citedReference(library, key, aliasRules)]
      .map((id) => findReference(library, id ?? 0))
      .find((found) => found && !found.trashed);
    if (reference) additions.add(reference, key);
  }
}
