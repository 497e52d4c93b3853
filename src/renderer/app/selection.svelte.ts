/* eslint-disable svelte/prefer-svelte-reactivity -- The set never changes, and may hold 100,000 ids. */
import type { Row } from '../../common/api/search.ts';
import type { Rows } from './rows.svelte.ts';

/** How going to a row affects the selection: a plain, Shift or Ctrl click, or Ctrl with an arrow. */
export type Gesture = 'only' | 'extend' | 'toggle' | 'pass';

/** The selected references, held by id so that they survive sorting, paging and edits. */
export class Selection {
  ids = $state.raw<number[]>([]);
  /** The position of the row that the keyboard is on. */
  cursor = $state(-1);
  /** A new object each time that the table should bring the cursor into view. */
  scrollRequest = $state.raw<{ centred: boolean }>();
  /** While a reference is being edited it stays selected, even if an edit takes it out of the listing. */
  isHeld = false;

  readonly #rows: Rows;
  readonly #members: ReadonlySet<number> = $derived(new Set(this.ids));
  #anchor = 0;
  /** The position of the first selected row, where the selection goes when all of it has left. */
  #topmost = 0;
  /** Counts gestures, so that one that had to wait for the engine gives way to a later one. */
  #turn = 0;
  /** The references that the anchor and the cursor were put on, by which they are found again when rows move. */
  #ends: { anchor?: number; cursor?: number } = {};
  #pending: Promise<void> | undefined;
  #fallbackTurn: number | undefined;

  constructor(rows: Rows) {
    this.#rows = rows;
    rows.keep(() => this.only);
  }

  /** Set while the engine is asked what the last gesture has selected. */
  get pending(): Promise<void> | undefined {
    return this.#pending;
  }

  /** The id, if exactly one reference is selected. */
  get only(): number | undefined {
    return this.ids.length === 1 ? this.ids[0] : undefined;
  }

  /** The row of `only`, wherever the table is scrolled to. */
  get row(): Row | undefined {
    const index = this.only === undefined ? undefined : this.#rows.indexOf(this.only);
    return index === undefined ? undefined : this.#rows.at(index);
  }

  /** Nobody chose it: it is the first row, for want of another. */
  get isFallback(): boolean {
    return this.#fallbackTurn === this.#turn;
  }

  fallBack(): Promise<void> {
    this.#fallbackTurn = this.#turn + 1;
    return this.goTo(0);
  }

  has(id: number): boolean {
    return this.#members.has(id);
  }

  async goTo(index: number, gesture: Gesture = 'only'): Promise<void> {
    const turn = ++this.#turn;
    this.cursor = index;
    this.scrollRequest = { centred: false };
    this.#ends.cursor = undefined;
    if (gesture === 'pass') return;
    if (gesture !== 'extend') this.#anchor = index;
    const [first, last] = [Math.min(this.#anchor, index), Math.max(this.#anchor, index)];
    const range = this.#fetchedIds(first, last) ?? (await this.awaited(this.#rows.idsBetween(first, last)));
    if (turn !== this.#turn) return;
    this.#ends = { anchor: range[this.#anchor - first], cursor: range[index - first] };
    this.#topmost = gesture === 'toggle' ? Math.min(this.#topmost, first) : first;
    if (gesture !== 'toggle') this.ids = range;
    else if (range.some((id) => this.has(id))) this.ids = this.ids.filter((id) => !range.includes(id));
    else this.ids = [...this.ids, ...range];
  }

  async selectAll(): Promise<void> {
    const turn = ++this.#turn;
    const ids = await this.awaited(this.#rows.ids());
    if (turn === this.#turn) [this.ids, this.#topmost] = [ids, 0];
  }

  /** Selects those of `ids` that are listed, and scrolls to them. False if there are none. */
  async choose(ids: number[]): Promise<boolean> {
    const turn = ++this.#turn;
    const listed = await this.#rows.positionsOf(ids);
    if (listed.length === 0) return false;
    if (turn !== this.#turn) return true;
    this.ids = listed.map(({ id }) => id);
    this.cursor = this.#anchor = this.#topmost = listed[0]?.index ?? 0;
    this.#ends = {};
    this.scrollRequest = { centred: true };
    return true;
  }

  /** After the rows have changed: drops what has left them, and falls back on the row now in its place. With `follows`, scrolls after it. */
  async reconcile(follows: boolean): Promise<void> {
    // Until then the ids are not those of the last gesture.
    if (this.#pending) await this.#pending;
    const turn = this.#turn;
    const listed = await this.awaited(this.#rows.positionsOf(this.ids));
    if (turn !== this.#turn) return;
    const [first] = listed;
    if (!first) {
      if (!this.isHeld) await this.goTo(Math.max(0, Math.min(this.#topmost, this.#rows.total - 1)));
      return;
    }
    if (listed.length < this.ids.length) this.ids = listed.map(({ id }) => id);
    const { cursor } = this;
    this.#topmost = first.index;
    const positionOf = (id: number | undefined): number | undefined =>
      listed.find((each) => each.id === id)?.index;
    this.#anchor = positionOf(this.#ends.anchor) ?? this.#anchor;
    this.cursor = positionOf(this.#ends.cursor) ?? this.cursor;
    if (!listed.some(({ index }) => index === this.cursor)) this.cursor = this.#anchor = first.index;
    if (follows && this.cursor !== cursor) this.scrollRequest = { centred: true };
  }

  /** Whoever waits for `pending` goes on after the caller has used the answer. */
  awaited<Answer>(answer: Promise<Answer>): Promise<Answer> {
    const pending: Promise<void> = Promise.allSettled([answer]).then(() => {
      if (this.#pending === pending) this.#pending = undefined;
      return this.#pending;
    });
    this.#pending = pending;
    return answer;
  }

  #fetchedIds(first: number, last: number): number[] | undefined {
    const ids: number[] = [];
    for (let index = first; index <= Math.min(last, this.#rows.total - 1); index++) {
      const row = this.#rows.at(index);
      if (!row) return undefined;
      ids.push(row.id);
    }
    return ids;
  }
}
