import type { ImportReport } from '../../../common/api/imports.ts';

/** What importing one or more files came to. */
export interface Outcome extends Omit<ImportReport, 'change'> {
  /** Of the files that were attached, whose text is now to be read. */
  hashes: string[];
}

export function emptyOutcome(): Outcome {
  const counts = {
    read: 0,
    added: 0,
    skipped: 0,
    doubtful: 0,
    attached: 0,
    keysMade: 0,
    restored: 0,
    annotated: 0,
  };
  return {
    ...counts,
    differing: [],
    rekeyed: [],
    problems: [],
    rejects: '',
    unknownColumns: [],
    ids: [],
    hashes: [],
  };
}

export function addOutcome(total: Outcome, part: Partial<Outcome>): void {
  for (const count of [
    'read',
    'added',
    'skipped',
    'doubtful',
    'attached',
    'keysMade',
    'restored',
    'annotated',
  ] as const)
    total[count] += part[count] ?? 0;
  for (const problem of part.problems ?? []) total.problems.push(problem);
  for (const record of part.differing ?? []) total.differing.push(record);
  for (const record of part.rekeyed ?? []) total.rekeyed.push(record);
  for (const hash of part.hashes ?? []) total.hashes.push(hash);
  total.unknownColumns.push(...(part.unknownColumns ?? []));
  for (const id of part.ids ?? []) total.ids.push(id);
  total.rejects += part.rejects ?? '';
}
