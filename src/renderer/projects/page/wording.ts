import type { SyncLogItem, SyncStep } from '../../../common/api/projects.ts';
import { plural } from '../../../common/plural.ts';
import { fieldLabel } from '../../ui/field-labels.ts';

export function describeStep(
  { side, action, field, isReturn, wasKnown }: SyncStep,
  fileName: string,
): string {
  const place = side === 'file' ? fileName : 'the library';
  switch (action) {
    case 'added':
      if (wasKnown) return `New in ${fileName}, known to the library`;
      return isReturn ? `Back in ${fileName}` : `Added to ${place}`;
    case 'removed':
      return `Removed from ${place}`;
    case 'unlinked':
      return `Gone from ${fileName}, kept in the library`;
    case 'renamed':
      return side === 'file' ? `Key, in ${fileName} and where it is cited` : `Key, in ${fileName}`;
    case 'let-differ':
      return `${fieldLabel(field ?? '')}, left to differ`;
    case 'changed':
      return `${fieldLabel(field ?? '')}, in ${place}`;
  }
}

/** "2 changes to refs.bib, 1 from it". Of a long sync only the total is known. */
export function describeSync({ steps, stepCount }: SyncLogItem, fileName: string): string {
  if (stepCount > steps.length) return plural(stepCount, 'change');
  if (steps.every(({ action }) => action === 'let-differ'))
    return `${plural(stepCount, 'field')} left to differ`;
  if (steps.every(({ isReturn }) => isReturn))
    return `${plural(stepCount, 'entry', 'entries')} back in ${fileName}`;
  const toFile = steps.filter(({ side }) => side === 'file').length;
  if (toFile === 0) return `${plural(stepCount, 'change')} from ${fileName}`;
  const rest = stepCount > toFile ? `, ${stepCount - toFile} from it` : '';
  return `${plural(toFile, 'change')} to ${fileName}${rest}`;
}
