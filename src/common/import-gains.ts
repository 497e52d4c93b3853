import type { ImportReport } from './api/imports.ts';
import { plural } from './plural.ts';

/** What an import did to references that were there already, as phrases. */
export function gainsOf({ restored, annotated }: Pick<ImportReport, 'restored' | 'annotated'>): string[] {
  return [
    restored > 0 ? `${restored.toLocaleString('en')} taken out of the trash` : [],
    annotated > 0 ? `${annotated.toLocaleString('en')} given further notes` : [],
  ].flat();
}

const MOST_NAMED = 5;

function firstOf(items: string[]): string {
  const unnamed = items.length - MOST_NAMED;
  return (
    items.slice(0, MOST_NAMED).join('; ') + (unnamed > 0 ? `; and ${unnamed.toLocaleString('en')} more` : '')
  );
}

export function remarkOnDiffering({ differing }: Pick<ImportReport, 'differing'>): string | undefined {
  if (differing.length === 0) return undefined;
  const named = firstOf(differing.map(({ key, fields }) => `${key} (${fields.join(', ')})`));
  return `Values that your library lacks were left out of ${plural(differing.length, 'known work')}: ${named}.`;
}

export function remarkOnRekeyed({ rekeyed }: Pick<ImportReport, 'rekeyed'>): string | undefined {
  if (rekeyed.length === 0) return undefined;
  const named = firstOf(
    rekeyed.map(
      ({ from, to }) =>
        `${from} ${to.startsWith(from) ? 'was taken, and' : 'cannot be cited, and'} became ${to}`,
    ),
  );
  return `${plural(rekeyed.length, 'key')} had to change: ${named}.`;
}
