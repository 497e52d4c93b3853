import type { Sort } from '../../../common/api/selection.ts';
import type { Library } from '../library.ts';
import { readOrder, type Order } from './order.ts';

/** The references in each order, read once for both directions and kept from one change to the next. */
export class Orders {
  readonly #library: Library;
  readonly #known = new Map<Sort['by'], Order>();
  /** An order that is older than this is out of date. */
  #revision = 0;

  constructor(library: Library) {
    this.#library = library;
  }

  renew(): void {
    this.#revision = this.#library.revision();
  }

  isReady(by: Sort['by']): boolean {
    return (this.#known.get(by)?.revision ?? -1) >= this.#revision;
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
  sorted({ by, descending }: Sort, isWanted: Uint8Array): number[] {
    const { ids, lacking } = this.prepare(by);
    const found = new Array<number>(ids.length);
    let count = 0;
    for (const part of [ids.subarray(lacking), ids.subarray(0, lacking)]) {
      for (let step = 0; step < part.length; step++) {
        const id = part[descending ? part.length - 1 - step : step] as number;
        if (isWanted[id] === 1) found[count++] = id;
      }
    }
    found.length = count;
    return found;
  }
}
