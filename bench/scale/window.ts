import type { Browser, Page } from '@playwright/test';

const COLUMNS = ['Authors', 'Title', 'Year', 'Venue'];
const PATIENCE_MS = 30_000;

/** From a gesture to the frame that shows its result, in milliseconds. */
export type GestureTimes = Record<'keystroke' | 'sort' | 'jump to the end', number[]>;

/** What the page is waiting for: rows that were asked for in these words, or the last row of the table. */
type Awaited = { request: string } | 'last row';

interface Stopwatch {
  /** Starts at the next press of a key or a button. */
  arm(awaited: Awaited): void;
  time?: Promise<number>;
}

declare const stopwatch: Stopwatch;

/** Runs in the page, so that the times hold nothing of the driver's. */
function installStopwatch(patienceMs: number): void {
  const answers: { request: string; askedAt: number }[] = [];
  const plainFetch = fetch;
  globalThis.fetch = async (address, options) => {
    const askedAt = performance.now();
    const response = await plainFetch(address, options);
    if (address !== 'api/search.rows') return response;
    const reply: unknown = await response.json();
    answers.push({ request: options?.body as string, askedAt });
    return Object.assign(response, { json: () => Promise.resolve(reply) });
  };
  const showsRow = (index: string | null | undefined): boolean => {
    const row = document.querySelector(`[aria-rowindex="${index}"]:not(:has([aria-label=Loading]))`);
    const top = row?.getBoundingClientRect().top ?? -1;
    return top >= 0 && top < innerHeight;
  };
  const cursorRow = (): Element | null =>
    document.getElementById(
      document.querySelector('[role=grid]')?.getAttribute('aria-activedescendant') ?? '',
    );
  /** The selection is where the table comes to rest. An empty table has none. */
  const isAtRest = (): boolean => {
    const cursor = cursorRow();
    const isWaiting = document.querySelector('[role=grid] [aria-label=Loading]') !== null;
    return !isWaiting && (!cursor || showsRow(cursor.ariaRowIndex));
  };
  const measure = async (awaited: Awaited): Promise<number> => {
    const { timeStamp } = await new Promise<Event>((resolve) => {
      for (const type of ['keydown', 'click']) addEventListener(type, resolve, { capture: true, once: true });
    });
    // An import goes on adding rows after this one.
    const lastIndex = Number(document.querySelector('[role=grid]')?.ariaRowCount);
    const isDone = (): boolean =>
      awaited === 'last row'
        ? Number(cursorRow()?.ariaRowIndex) >= lastIndex
        : answers.some(({ request, askedAt }) => askedAt >= timeStamp && request.includes(awaited.request));
    do {
      await new Promise(requestAnimationFrame);
      if (performance.now() - timeStamp > patienceMs)
        throw new Error(`Never drawn: ${JSON.stringify(awaited)}`);
    } while (!isDone() || !isAtRest());
    // The frame is painted before the next task runs.
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - timeStamp;
  };
  const watch: Stopwatch = { arm: (awaited) => void (watch.time = measure(awaited)) };
  Object.assign(globalThis, { stopwatch: watch });
}

export async function newWindow(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(installStopwatch, PATIENCE_MS);
  return page;
}

/** Waits for the rows in the middle of the window, or for the words that stand in for them in an empty library. */
export async function open(page: Page, url: string): Promise<void> {
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction(() => {
    const middle = innerHeight / 2;
    const rows = document.querySelectorAll('[aria-rowindex]:not(:has([aria-label=Loading]))');
    const isDrawn = (row: Element): boolean =>
      row.checkVisibility({ visibilityProperty: true }) &&
      Math.abs(row.getBoundingClientRect().top - middle) < row.clientHeight;
    return [...rows].some(isDrawn) || document.body?.textContent.includes('Welcome to Carrel');
  });
}

async function timed(page: Page, awaited: Awaited, gesture: () => Promise<void>): Promise<number> {
  await page.evaluate((wanted) => stopwatch.arm(wanted), awaited);
  await gesture();
  return await page.evaluate(() => stopwatch.time ?? NaN);
}

/** For each query: sorts by the next column, jumps to the end, and types the query letter by letter. */
export async function gestureTimes(page: Page, queries: string[]): Promise<GestureTimes> {
  const times: GestureTimes = { keystroke: [], sort: [], 'jump to the end': [] };
  const [box, grid] = [page.getByRole('searchbox'), page.getByRole('grid', { name: 'References' })];
  const rowsFor = (query: string): Awaited => ({ request: `"query":${JSON.stringify(query)}` });
  for (const [index, query] of queries.entries()) {
    const heading = grid.getByRole('button', { name: COLUMNS[index % COLUMNS.length], exact: true });
    // A column goes through both directions and back to no order.
    for (let turn = 0; turn < 3; turn++) {
      times.sort.push(await timed(page, rowsFor(''), () => heading.click()));
      await grid.focus();
      times['jump to the end'].push(await timed(page, 'last row', () => page.keyboard.press('End')));
    }
    await box.focus();
    for (let length = 1; length <= query.length; length++) {
      const press = (): Promise<void> => page.keyboard.press(query.charAt(length - 1));
      times.keystroke.push(await timed(page, rowsFor(query.slice(0, length)), press));
    }
    await box.selectText();
    await timed(page, rowsFor(''), () => page.keyboard.press('Backspace'));
  }
  return times;
}
