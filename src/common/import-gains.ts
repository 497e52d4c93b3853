import type { ImportReport } from './api/imports.ts';

/** What an import did to references that were there already, as phrases. */
export function gainsOf({ restored, annotated }: Pick<ImportReport, 'restored' | 'annotated'>): string[] {
  return [
    restored > 0 ? `${restored.toLocaleString('en')} taken out of the trash` : [],
    annotated > 0 ? `${annotated.toLocaleString('en')} given further notes` : [],
  ].flat();
}
