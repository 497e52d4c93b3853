import type { ImportReport } from '../../common/api/imports.ts';
import { gainsOf } from '../../common/import-gains.ts';
import { plural } from '../../common/plural.ts';

export function failuresOf({ problems }: ImportReport): ImportReport['problems'] {
  return problems.filter(({ severity }) => severity === 'error');
}

/** "Added 3 references, 1 already in the library". */
export function summarise(report: ImportReport): string {
  const { added, skipped, attached } = report;
  const failed = failuresOf(report).length;
  const parts = [
    added > 0 ? `Added ${plural(added, 'reference')}` : 'Nothing added',
    skipped > 0 && `${skipped.toLocaleString('en')} already in the library`,
    ...gainsOf(report),
    attached > 0 && `${plural(attached, 'file')} attached`,
    failed > 0 && `${failed.toLocaleString('en')} failed`,
  ];
  return parts.filter(Boolean).join(', ');
}
