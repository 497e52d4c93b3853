import type { App } from '../app/app.svelte.ts';
import { partsOf, type Claim } from '../app/feature.ts';
import { concludeText, readText } from './importing.ts';

/** Text that no feature claims is read as records, which says why if it is none. */
function asRecords(app: App, text: string): Claim {
  return {
    label: 'Add',
    async take(canMend) {
      const report = await readText(app, text);
      const [problem] = report.problems;
      if (canMend && report.added + report.skipped === 0 && problem)
        throw new Error(`Line ${problem.line}: ${problem.message}`);
      return () => concludeText(app, report, text);
    },
  };
}

/** What is to be done with text that was typed, pasted or dropped. */
export async function claimFor(app: App, text: string): Promise<Claim> {
  for (const { claim } of partsOf(app.features, 'inputs')) {
    const claimed = await claim(text);
    if (claimed) return claimed;
  }
  return asRecords(app, text);
}
