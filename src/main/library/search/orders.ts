import type { Sort } from '../../../common/api/selection.ts';
import type { Library } from '../library.ts';
import { selectIds } from './id-sets.ts';

interface Index {
  table: string;
  columns: [first: string, ...ties: string[]];
  /** The first column can be null. */
  hasGaps?: true;
}

/** Each is the order of an index, so that nothing is sorted while the user waits. */
const INDEXES: Readonly<Record<Sort['by'], Index>> = {
  added: { table: 'listing', columns: ['trashed', 'addedAt'] },
  authors: { table: 'listing', columns: ['authors', 'year', 'title'], hasGaps: true },
  title: { table: 'listing', columns: ['title'], hasGaps: true },
  year: { table: 'listing', columns: ['year', 'authors'], hasGaps: true },
  venue: { table: 'listing', columns: ['venue', 'year'], hasGaps: true },
  key: { table: 'reference', columns: ['key'] },
  type: { table: 'listing', columns: ['type', 'authors'] },
  rating: { table: 'reference', columns: ['nullif(rating, 0)'], hasGaps: true },
  read: { table: 'reference', columns: ['isRead'] },
};

/** Every id in an index's own order, in which those that lack the value come first. */
interface Order {
  ids: Int32Array;
  lacking: number;
}

/** The references in each order, read once for both directions and kept while the user's data stays the same. */
export class Orders {
  readonly #library: Library;
  readonly #known = new Map<Sort['by'], Order>();
  #revision: number | undefined;

  constructor(library: Library) {
    this.#library = library;
  }

  /**
   * Those that lack the value come last in either direction. By date added, the trash is in an order of its own,
   * so `isWanted` must hold for one side only.
   */
  sorted({ by, descending }: Sort, isWanted: Uint8Array): number[] {
    const { ids, lacking } = this.#library.sql.snapshot(() => this.#order(by));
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

  /** Forgets what is out of date. */
  renew(): void {
    const revision = this.#library.revision();
    if (revision !== this.#revision) this.#known.clear();
    this.#revision = revision;
  }

  #order(by: Sort['by']): Order {
    const order = this.#known.get(by) ?? readOrder(this.#library, INDEXES[by]);
    this.#known.set(by, order);
    return order;
  }
}

function readOrder(library: Library, { table, columns, hasGaps }: Index): Order {
  const ids = new Int32Array(selectIds(library, `SELECT id FROM ${table} ORDER BY ${columns.join()}, id`));
  const gaps = `SELECT count(*) FROM ${table} WHERE ${columns[0]} IS NULL`;
  return { ids, lacking: hasGaps ? (library.sql.value<number>(gaps) ?? 0) : 0 };
}
