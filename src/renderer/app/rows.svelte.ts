import type { Call } from '../../common/api/index.ts';
import type { Position, Row, RowPage } from '../../common/api/search.ts';
import type { Listing } from '../../common/api/selection.ts';
import { coalesce } from './coalesce.ts';

/** Until the table has said how many rows it shows. */
const USUAL_COUNT = 40;
/** Rows beyond the visible ones that are fetched ahead of the scroll. */
const LOOK_AHEAD = 40;
/** A page is fetched when a row so near the visible ones is missing. */
const NEAR = 12;
const MOST_PAGES_KEPT = 20;

type Page = Pick<RowPage, 'offset' | 'rows'>;

/** The rows of a listing. Only the pages near what is visible are fetched and kept. */
export class Rows {
  /** What the user has asked for. */
  wanted = $state.raw<Listing>({ view: { kind: 'library' }, query: '', forgivesTypos: true });
  /** What the rows belong to, which lags behind `wanted` while the engine answers. */
  shown = $state.raw<Listing>();
  total = $state(0);
  /** The row that `turnTo` went to, in a new object for each listing. */
  landing = $state.raw({ index: 0 });
  /** By how many places arrivals have pushed down the rows in sight, in a new object each time. */
  drift = $state.raw({ by: 0 });
  /** The words to mark. */
  terms = $state.raw<string[]>([]);
  /** What was searched for instead, because the query as typed found nothing. */
  correction = $state<string>();

  /** The rows may lack what a running import has done, until they are reloaded. */
  isBehind = false;

  readonly #call: Call;
  #pages = $state.raw<Page[]>([]);
  #visible = { first: 0, count: USUAL_COUNT };
  #around: number | undefined;
  #keptId: (() => number | undefined) | undefined;
  #isStale = true;
  #ids: Promise<number[]> | undefined;
  readonly #fetch = coalesce(() => this.#fetchPage());

  constructor(call: Call) {
    this.#call = call;
  }

  at(index: number): Row | undefined {
    const page = this.#pages.find(({ offset, rows }) => index >= offset && index < offset + rows.length);
    return page?.rows[index - page.offset];
  }

  /** The row's position, if it is among those fetched. */
  indexOf(id: number): number | undefined {
    for (const { offset, rows } of this.#pages) {
      const index = rows.findIndex((row) => row.id === id);
      if (index >= 0) return offset + index;
    }
    return undefined;
  }

  isInSight(index: number): boolean {
    return index >= this.#visible.first && index < this.#visible.first + this.#visible.count;
  }

  /** Every id of the listing, in order. */
  ids(): Promise<number[]> {
    return (this.#ids ??= this.#call('search.ids', this.shown ?? this.wanted));
  }

  /** The ids of the rows from `first` to `last`. One row is on its way to being shown, and comes with its page. */
  async idsBetween(first: number, last: number): Promise<number[]> {
    if (first < last) return (await this.ids()).slice(first, last + 1);
    await this.#approach(first);
    const row = this.at(first);
    return row
      ? [row.id]
      : this.#call('search.ids', { ...(this.shown ?? this.wanted), offset: first, limit: 1 });
  }

  /** Of those of `ids` that are listed. The row of a single one is fetched too. */
  async positionsOf(ids: number[]): Promise<Position[]> {
    const fetched: Position[] = [];
    for (const id of ids) {
      const index = this.indexOf(id);
      if (index === undefined) return await this.#askPositions(ids);
      fetched.push({ id, index });
    }
    return fetched;
  }

  async #askPositions(ids: number[]): Promise<Position[]> {
    const listing = this.shown ?? this.wanted;
    if (ids.length > 1) return await this.#call('search.positions', { ...listing, ids });
    const page = await this.#call('search.rows', { ...listing, around: ids[0], limit: 1 });
    const [row] = page.rows;
    if (!row || row.id !== ids[0]) return [];
    if (listing === this.shown) this.#pages = [...this.#pages, page];
    return [{ id: row.id, index: page.offset }];
  }

  /** The page with this reference stays, however far the table is scrolled from it. */
  keep(id: () => number | undefined): void {
    this.#keptId = id;
  }

  /** Fetches the rows again. The old ones stay until the new ones are there. */
  reload(): Promise<void> {
    this.#isStale = true;
    return this.#fetch();
  }

  /** Goes to the top of another listing, or to a reference in it that the table is going to show. */
  turnTo(listing: Listing, around: number | undefined): Promise<void> {
    this.wanted = listing;
    this.#around = around;
    return this.#fetch();
  }

  scrolledTo(first: number, count: number): Promise<void> {
    this.#visible = { first, count };
    return this.#fetch();
  }

  /** Fetches the rows on both sides of one that the table is about to scroll to. */
  #approach(index: number): Promise<void> {
    return this.scrolledTo(Math.max(0, index - Math.floor(this.#visible.count / 2)), this.#visible.count);
  }

  #lacksRows(): boolean {
    const { first, count } = this.#visible;
    const end = Math.min(this.total, first + count + NEAR);
    for (let index = Math.max(0, first - NEAR); index < end; index++) if (!this.at(index)) return true;
    return false;
  }

  #nextPage(listing: Listing): { offset: number; limit: number; around?: number } {
    const { count } = this.#visible;
    const isNew = listing !== this.shown;
    const around = isNew ? this.#around : undefined;
    const first = isNew ? 0 : this.#visible.first;
    // The rows of a search mostly give way to others at the next keystroke.
    const ahead = isNew && around === undefined ? NEAR : LOOK_AHEAD;
    const before = around === undefined ? Math.min(first, ahead) : ahead;
    return { offset: Math.max(0, first - before), limit: before + count + ahead, around };
  }

  async #fetchPage(): Promise<void> {
    const listing = this.wanted;
    const isFresh = this.#isStale || listing !== this.shown;
    const mayLag = !this.#isStale;
    this.#isStale = false;
    if (!isFresh && !this.#lacksRows()) return;
    const part = this.#nextPage(listing);
    let page = await this.#call('search.rows', { ...listing, ...part, mayLag });
    const { first } = this.#visible;
    const anchor = listing === this.shown && page.total > this.total ? this.#anchor() : undefined;
    if (anchor) page = await this.#call('search.rows', { ...listing, ...part, around: anchor.id, mayLag });
    this.#take(page, isFresh);
    if (anchor && first === this.#visible.first)
      this.drift = { by: (this.indexOf(anchor.id) ?? anchor.index) - anchor.index };
    if (listing !== this.shown) this.landing = { index: (part.around && this.indexOf(part.around)) ?? 0 };
    this.shown = listing;
  }

  /** The row that stays in its place on the screen when others arrive. At the top, it is they that are shown. */
  #anchor(): Position | undefined {
    const { first } = this.#visible;
    if (first === 0) return undefined;
    const kept = this.indexOf(this.#keptId?.() ?? NaN) ?? -1;
    const index = this.isInSight(kept) ? kept : first;
    const row = this.at(index);
    return row && { id: row.id, index };
  }

  #take(page: RowPage, isFresh: boolean): void {
    // The library has changed under the other pages, and the window may not have been told yet.
    const isAlone = isFresh || page.total !== this.total;
    if (isAlone) this.#ids = undefined;
    const keptId = this.#keptId?.();
    const isKept = ({ rows }: Page, age: number): boolean =>
      age < MOST_PAGES_KEPT || rows.some(({ id }) => id === keptId);
    this.#pages = [page, ...(isAlone ? [] : this.#pages.filter(isKept))];
    this.total = page.total;
    this.terms = page.terms;
    this.correction = page.correction;
    this.isBehind = page.isBehind ?? false;
  }
}
