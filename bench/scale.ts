import type { Bench, Unit } from './measure.ts';
import { withBrowser } from './scale/browser.ts';
import { measureEmptyLibrary, measureLibrary, type Measurements } from './scale/measurements.ts';

const [SMALL, LARGE] = [10_000, 100_000];
/** Ten times the references may cost this many times as much. */
const MOST_GROWTH = 12;
/** A sampled process is never quite still. */
const NO_CPU_PERCENT = 0.5;

interface Line {
  name: string;
  /** The measurement to show, where that has another name. */
  figure?: string;
  unit?: Unit;
  target?: number;
  baseline?: { name: string; value: number };
}

const GESTURES = ['', ' during an import', ' during OCR'].flatMap((occasion) =>
  ['keystroke', 'sort', 'jump to the end'].map((gesture) => gesture + occasion),
);

function linesOf(
  { bare = NaN, withoutPrefixes = NaN, emptyStart = NaN }: Measurements,
  empty: Measurements,
): Line[] {
  const atRest = (name: string, unit: Unit, target: number): Line => ({
    name,
    unit,
    target,
    baseline: { name: 'empty library', value: empty[name] ?? NaN },
  });
  return [
    { name: 'import', target: 3 * bare, baseline: { name: 'bare FTS5', value: bare } },
    {
      name: 'import, beside the least index',
      figure: 'import',
      baseline: { name: 'bare FTS5 without prefixes', value: withoutPrefixes },
    },
    { name: 'import, peak memory', unit: 'MB', target: 1024 },
    { name: 'the search for duplicates that follows it' },
    {
      name: 'start to first rows',
      target: 1.5 * emptyStart,
      baseline: { name: 'empty library', value: emptyStart },
    },
    ...GESTURES.map((name) => ({ name, target: 100 })),
    { name: 'cancel that import' },
    { name: 'edit one field', target: 20 },
    { name: 'the counts in the sidebar' },
    ...['trash 10,000', 'undo the trashing', 'tag 10,000', 'undo the tagging'].map((name) => ({
      name,
      target: 2000,
    })),
    { name: 'export as BibTeX', target: 5000 },
    atRest('memory at rest', 'MB', 200),
    atRest('CPU at rest', '%', NO_CPU_PERCENT),
  ];
}

function reportSize(bench: Bench, entries: number, measured: Measurements, empty: Measurements): void {
  console.log(`  ${entries.toLocaleString('en')} references; gestures and edits by their 95th percentile`);
  for (const { name, figure = name, unit = 'ms', ...rest } of linesOf(measured, empty))
    bench.reportAmount({ name: `  ${name}`, value: measured[figure] ?? NaN, unit, ...rest });
}

/** The engine is `carrel serve` in a process of its own, and the window is Chromium. */
export async function run(bench: Bench): Promise<void> {
  await withBrowser(bench.folder(), async (browser) => {
    const empty = await measureEmptyLibrary(bench);
    const small = await measureLibrary(bench, browser, SMALL);
    reportSize(bench, SMALL, small, empty);
    const large = await measureLibrary(bench, browser, LARGE);
    reportSize(bench, LARGE, large, empty);
    console.log('  Growth from the one to the other');
    for (const { name } of linesOf(large, empty).filter(({ unit, figure }) => unit !== '%' && !figure)) {
      const value = (large[name] ?? NaN) / (small[name] ?? NaN);
      bench.reportAmount({ name: `  ${name}`, value, unit: '×', target: MOST_GROWTH });
    }
  });
}
