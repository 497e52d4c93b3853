import type { SyncReport } from '../../common/api/projects.ts';
import { plural } from '../../common/plural.ts';
import type { LoggedStep } from '../library/projects/log.ts';
import type { Project } from '../library/projects/projects.ts';
import { findingsOf } from '../library/projects/state.ts';
import { FIELD_SYNONYMS } from '../reference/dialects/vocabulary.ts';
import { caveatsOnOtherDocuments } from './other-documents.ts';
import type { SyncHost } from './sync/sync-project.ts';

const MOST_KEYS_NAMED = 4;

export function asCaveat(sentences: string[]): { caveat?: string } {
  return sentences.length > 0 ? { caveat: sentences.join(' ') } : {};
}

/** A key is changed by hand in the `.bib` first, and in the documents afterwards. */
function caveatOnReturned(steps: LoggedStep[]): string[] {
  const added = new Set(
    steps.filter(({ side, action }) => side === 'file' && action === 'added').map(({ key }) => key),
  );
  const keys = steps.flatMap(({ action, before }) =>
    action === 'renamed' && before && added.has(before) ? before : [],
  );
  if (keys.length === 0) return [];
  return [
    `Renamed in the file but still cited, and so added again: ${keys.join(', ')}. Prune once the citations have changed.`,
  ];
}

function caveatOnParted(steps: LoggedStep[]): string[] {
  const unlinked = new Set(steps.filter(({ action }) => action === 'unlinked').map(({ key }) => key));
  const keys = steps.flatMap(({ side, action, key, wasKnown }) =>
    side === 'library' && action === 'added' && !wasKnown && unlinked.has(key) ? key : [],
  );
  if (keys.length === 0) return [];
  const named = keys.length < MOST_KEYS_NAMED ? keys.join(', ') : plural(keys.length, 'entry', 'entries');
  return [
    `Now taken for another work: ${named}. The former reference stays as it was; merge the two if they are one.`,
  ];
}

export function reportOn({ library, paths }: SyncHost, steps: Map<Project, LoggedStep[]>): SyncReport {
  const findings = Array.from(steps.keys(), ({ id }) => findingsOf(library, id));
  // Projects that share documents find the same things in them.
  const distinct = <Item>(items: Item[]): Item[] => [
    ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
  ];
  return {
    conflicts: findings.flatMap(({ conflicts }) => conflicts),
    missing: [
      ...new Map(
        findings
          .flatMap(({ missing }) => missing)
          .map((item) => [`${item.file}:${item.line}:${item.key}`, item]),
      ).values(),
    ],
    problems: distinct(findings.flatMap(({ problems }) => problems)),
    projects: Array.from(steps, ([project, logged]) => {
      const tally = tallyOf(project, logged);
      const onPruned = caveatsOnOtherDocuments(project, tally.pruned ?? [], paths);
      return { ...tally, ...asCaveat([...caveatOnReturned(logged), ...caveatOnParted(logged), ...onPruned]) };
    }),
  };
}

function tallyOf({ id, name, file }: Project, steps: LoggedStep[]): SyncReport['projects'][number] {
  const taken = steps.filter(({ action }) => action !== 'let-differ');
  const { file: inFile = [], library: inLibrary = [] } = Object.groupBy(taken, ({ side }) => side);
  const removed = countRemoved(inLibrary);
  const changedKeys = [...new Set(inLibrary.map(({ key }) => key))].slice(0, MOST_KEYS_NAMED);
  const pruned = inFile.filter(({ action }) => action === 'removed').map(({ key }) => key);
  const prunedWithOwnValues = inFile.filter(({ hadOwnValues }) => hadOwnValues).map(({ key }) => key);
  return {
    ...{ id, name, file, toFile: inFile.length, toLibrary: inLibrary.length },
    ...(changedKeys.length > 0 && { changedKeys }),
    ...(removed > 0 && { removed }),
    ...(pruned.length > 0 && { pruned }),
    ...(prunedWithOwnValues.length > 0 && { prunedWithOwnValues }),
  };
}

/** A field that comes back under its other name, as `journaltitle` does as `journal`, has not been removed. */
function countRemoved(steps: LoggedStep[]): number {
  const given = new Set(steps.filter(({ after }) => after).map(({ key, field }) => `${key} ${field}`));
  const isRenamed = (key: string, field: string): boolean =>
    [...FIELD_SYNONYMS, ['year', 'date']].some(
      (names) => names.includes(field) && names.some((name) => given.has(`${key} ${name}`)),
    );
  return steps.filter(({ key, field, after }) => field && after === null && !isRenamed(key, field)).length;
}
