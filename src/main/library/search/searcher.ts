import {
  FACETS,
  type Completion,
  type Facet,
  type FilterGroup,
  type Passage,
} from '../../../common/api/search.ts';
import type { Listing, Selection, Sort, View } from '../../../common/api/selection.ts';
import { runningChangeSets } from '../history/change-sets.ts';
import type { Library } from '../library.ts';
import { completionsOf, facetAt } from './completion.ts';
import { filterGroup, withFilter, type WantedValues } from './filters.ts';
import { IdSets } from './id-sets.ts';
import { FEWEST_SLOW, Orders } from './orders.ts';
import { passageOf } from './passages.ts';
import type { Term } from './query.ts';
import { findSavedSearch } from './saved.ts';
import { search, type Found } from './search.ts';
import { respell } from './spelling.ts';
import { isInTitle, listedTitle } from './titles.ts';
import { TraitIndex } from './traits.ts';
import { idsInView, NEWEST_FIRST } from './views.ts';

const USUAL_ORDERS: readonly Sort['by'][] = ['added', 'authors', 'title', 'year', 'venue'];
/** Broad searches, by which V8 learns what to compile. Until then a search takes three times as long. */
const REHEARSALS = ['a', 'co', 'in re'];

/** What holds for one version of the library, or lags behind one import. */
interface Memory {
  version: string;
  isBehind: boolean;
  sets: IdSets;
  view?: { key: string; found: Found };
  listing?: { key: string; found: Found };
}

/** Lists and searches a library. It remembers its last answers, so that scrolling and typing repeat little. */
export class Searcher {
  readonly #library: Library;
  readonly #traits: TraitIndex;
  readonly #orders: Orders;
  readonly #rehearsals = [...REHEARSALS];
  #memory: Memory | undefined;

  constructor(library: Library) {
    this.#library = library;
    this.#traits = new TraitIndex(library);
    this.#orders = new Orders(library);
  }

  /** With `mayLag`, the answer may leave out what an import that is still running has done. */
  find(listing: Listing, mayLag = false): Found {
    const memory = this.#currentMemory(mayLag);
    const key = JSON.stringify([listing.view, listing.sort, listing.query, listing.forgivesTypos]);
    if (memory.listing?.key !== key) memory.listing = { key, found: this.#search(memory, listing) };
    return memory.listing.found;
  }

  /** Whether the last `find` may have lagged. */
  get isBehind(): boolean {
    return this.#memory?.isBehind ?? false;
  }

  /** Does one piece of what a first sort or a first keystroke would wait for. False if nothing was left. */
  getReady(): boolean {
    if (!this.#memory?.view || this.#memory.view.found.ids.length < FEWEST_SLOW) return false;
    const { ids } = this.#memory.view.found;
    const by = USUAL_ORDERS.find((each) => !this.#orders.isReady(each));
    const text = by ? undefined : this.#rehearsals.shift();
    if (by) this.#orders.prepare(by);
    if (text) search(this.#memory.sets, ids, text, true);
    return Boolean(by ?? text);
  }

  /** For output: where a listing asks for no order, the oldest comes first, as in the file that it came from. */
  idsOf(selection: Selection): number[] {
    if ('ids' in selection) return selection.ids;
    const { listing } = selection;
    const { ids } = this.find(listing);
    return listing.sort || listing.query.trim() || listing.view.kind === 'saved' ? ids : ids.toReversed();
  }

  /** Only for a reference that owes its match in the last `find` to the text of a document. */
  passage(id: number, terms: Term[]): Passage | undefined {
    const inText = terms.filter(({ field }) => field === undefined || field === 'text');
    if (inText.length === 0) return undefined;
    const { sets } = this.#memory ?? this.#currentMemory();
    const title = listedTitle(this.#library, id);
    const needsText = inText.some(
      (term) => term.field === 'text' || !(isInTitle(term, title) || sets.inMetadataOrTags(term)[id]),
    );
    return needsText ? passageOf(this.#library, id, inText) : undefined;
  }

  async filters(
    listing: Listing,
    wanted: WantedValues,
    facets: readonly Facet[] = FACETS,
  ): Promise<FilterGroup[]> {
    for (const facet of facets) await this.#traits.prepare(facet);
    const { ids, correction: text = listing.query } = this.find(listing);
    const memory = this.#currentMemory();
    return facets.map((facet) => {
      const rest = withFilter(text, facet, []);
      const among =
        rest === text.trim() ? ids : search(memory.sets, this.#inView(memory, listing).ids, rest, false).ids;
      return filterGroup(facet, this.#traits.of(facet), text, among, wanted);
    });
  }

  async complete(listing: Listing, caret: number): Promise<Completion[]> {
    const facet = facetAt(listing.query, caret);
    if (facet) await this.#traits.prepare(facet);
    const memory = this.#currentMemory(true);
    return completionsOf(memory.sets, this.#inView(memory, listing).ids, listing.query, caret);
  }

  #search(memory: Memory, listing: Listing): Found {
    const { sets } = memory;
    const { query, sort, forgivesTypos } = listing;
    const inView = this.#inView(memory, listing);
    if (query.trim() === '') return inView;
    const found = search(sets, inView.ids, query, !sort);
    if (found.ids.length > 0 || !forgivesTypos) return found;
    const correction = respell(sets, query, sets.of(inView.ids));
    return correction === undefined ? found : { ...search(sets, inView.ids, correction, !sort), correction };
  }

  #inView(memory: Memory, { view, sort }: Listing): Found {
    const key = JSON.stringify([view, sort]);
    if (memory.view?.key !== key) memory.view = { key, found: this.#list(memory.sets, view, sort) };
    return memory.view.found;
  }

  #list(sets: IdSets, view: View, sort: Sort | undefined): Found {
    const saved = view.kind === 'saved' ? findSavedSearch(this.#library, view.id) : undefined;
    const ids = idsInView(this.#library, saved?.view ?? view, sort ?? NEWEST_FIRST, this.#orders);
    return search(sets, ids, saved?.query ?? '', !sort);
  }

  #currentMemory(mayLag = false): Memory {
    const running = mayLag ? runningChangeSets(this.#library) : undefined;
    const version = running ? `behind ${running.ids}` : this.#library.version();
    if (this.#memory?.version === version) return this.#memory;
    this.#orders.renew(running?.revisionBefore ?? undefined);
    return (this.#memory = {
      version,
      isBehind: running !== undefined,
      sets: new IdSets(this.#library, this.#traits),
    });
  }
}
