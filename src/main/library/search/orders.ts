import type { Sort } from '../../../common/api/selection.ts';
import type { Library } from '../library.ts';
import { among, type IdSet } from './id-set.ts';
import { readOrder, type Order } from './order.ts';

/** Fewer references are sorted and searched at once. */
export const FEWEST_SLOW = 10_000;

/** The references in each order, read once for both directions and kept from one change to the next. */
export class Orders {
  readonly #library: Library;
  readonly #known = new Map<Sort['by'], Order>();
  /** An order that is older than this is out of date. */
  #revision = 0;
  /** One that is slow to read may be as old as this. */
  #tolerated = 0;

  constructor(library: Library) {
    this.#library = library;
  }

  /** From now on the orders are those of the library as it is, or at a `tolerated` revision or later. */
  renew(tolerated?: number): void {
    this.#revision = this.#library.revision();
    this.#tolerated = tolerated ?? this.#revision;
  }

  isReady(by: Sort['by']): boolean {
    const known = this.#known.get(by);
    if (!known) return false;
    return known.revision >= (known.ids.length < FEWEST_SLOW ? this.#revision : this.#tolerated);
  }

  prepare(by: Sort['by']): Order {
    const known = this.#known.get(by);
    const order = known && this.isReady(by) ? known : readOrder(this.#library, by, known);
    this.#known.set(by, order);
    return order;
  }

  /**
   * Those that lack the value come last in either direction. By date added, the trash is in an order of its own,
   * so `isWanted` must hold for one side only.
   */
  sorted({ by, descending }: Sort, isWanted: IdSet): number[] {
    const { ids, lacking } = this.prepare(by);
    if (descending) return among(ids.toReversed(), isWanted);
    const gapsLast = new Int32Array(ids.length);
    gapsLast.set(ids.subarray(lacking));
    gapsLast.set(ids.subarray(0, lacking), ids.length - lacking);
    return among(gapsLast, isWanted);
  }
}
