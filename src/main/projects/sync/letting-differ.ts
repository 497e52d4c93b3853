import { fieldValue } from '../../../common/entry.ts';
import type { Library } from '../../library/library.ts';
import {
  linksOfProject,
  memoryOf,
  updateLink,
  type Link,
  type Memory,
  type Snapshot,
} from '../../library/projects/links.ts';
import type { LoggedStep } from '../../library/projects/log.ts';
import { rememberRewound, wasRewound, withValuesOf } from './snapshots.ts';

/** The step for a conflict in which each side keeps its value. It changes neither side, only what is remembered. */
export function stepLettingDiffer(
  link: Link,
  field: string,
  memory: Memory,
  now: { file: Snapshot; library: Snapshot },
): LoggedStep {
  const [inFile, inLibrary] = [fieldValue(now.file, field), fieldValue(now.library, field)];
  return {
    side: 'library',
    action: 'let-differ',
    key: link.key,
    linkId: link.id,
    field,
    before: inFile ?? null,
    after: inLibrary ?? null,
    held: {
      file: withValuesOf({}, memory.file, [field]),
      library: withValuesOf({}, memory.library, [field]),
      isRewound: wasRewound(memory, field, inLibrary),
    },
  };
}

/** Makes conflicts again of what these steps let differ. Returns those that have changed since, in words. */
export function reopenConflicts(library: Library, projectId: number, steps: LoggedStep[]): string[] {
  const links = new Map(linksOfProject(library, projectId).map((link) => [link.id, link]));
  return library.transaction(() =>
    steps.flatMap((step) => {
      const link = links.get(step.linkId);
      if (!step.held || (link && reopen(library, link, step))) return [];
      return [`${step.field} of ${step.key}`];
    }),
  );
}

function reopen(library: Library, link: Link, { field = '', before, after, held }: LoggedStep): boolean {
  const memory = memoryOf(library, link);
  const isAsLeft =
    (fieldValue(memory.file, field) ?? null) === before &&
    (fieldValue(memory.library, field) ?? null) === after;
  if (!held || !isAsLeft) return false;
  const former = {
    ...(held.isRewound ? rememberRewound(memory, memory.library, [field]) : memory),
    file: withValuesOf(memory.file, held.file, [field]),
    library: withValuesOf(memory.library, held.library, [field]),
  };
  updateLink(library, link, { isSettled: 0 }, former);
  return true;
}
