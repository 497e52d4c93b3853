import type { Completion } from '../../common/api/search.ts';
import { completeName, gapAt } from '../../common/search-completion.ts';
import type { App } from '../app/app.svelte.ts';
import { coalesce } from '../app/coalesce.ts';
import { query, type Query } from '../app/query.svelte.ts';

interface Typed {
  query: string;
  caret: number;
}

/** The completions on offer for what is typed in the search box. */
export class Suggestions {
  offers = $state.raw<Completion[]>([]);
  /** The offer that the arrows have reached; -1 before they are used. */
  active = $state(-1);

  readonly #app: App;
  readonly #fieldNames: Query<string[]>;
  #typed: Typed | undefined;
  #answered = Promise.resolve();
  readonly #fetch = coalesce(() => this.#fetchOffers());

  constructor(app: App) {
    this.#app = app;
    this.#fieldNames = query(() => app.call('search.fieldNames', {}));
  }

  ask(text: string, caret: number): Promise<void> {
    this.#typed = { query: text, caret };
    this.active = -1;
    return (this.#answered = this.#fetch());
  }

  close(): void {
    this.#typed = undefined;
    this.offers = [];
    this.active = -1;
  }

  /** The list can lag behind the typing, and an old offer would wipe out the newest letters. */
  async current(label: string): Promise<Completion | undefined> {
    const typed = this.#typed;
    await this.#answered;
    if (typed !== this.#typed) return undefined;
    return this.offers.find((offer) => offer.label === label) ?? this.offers[0];
  }

  async #fetchOffers(): Promise<void> {
    const typed = this.#typed;
    if (!typed) return;
    const offers = await this.#offersFor(typed);
    if (typed === this.#typed) this.offers = offers;
  }

  /** Only a value needs the library. A request at every letter would hold up the rows. */
  async #offersFor(typed: Typed): Promise<Completion[]> {
    const { call, rows } = this.#app;
    const gap = gapAt(typed.query, typed.caret);
    if (!gap) return [];
    if (gap.prefix) return await call('search.complete', { ...rows.wanted, ...typed });
    return completeName(gap, this.#fieldNames.value ?? []);
  }
}
