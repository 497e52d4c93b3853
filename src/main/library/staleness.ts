import type { Derived } from './derived.ts';
import type { Reference } from './references.ts';

/**
 * How much of what is derived from a reference is out of date. Each includes those before it:
 * whether it is in the trash; the words that it is found by; everything.
 */
const DEGREES = ['standing', 'words', 'content'] as const;

export type Staleness = (typeof DEGREES)[number];

/** A reference that is in no index yet, and whose `origin` is its fingerprint. It need not be read back. */
export interface Arrived {
  reference: Reference;
  aliases: string[];
  derived: Derived | undefined;
}

export interface Stale {
  degree: Staleness;
  arrived?: Arrived;
}

/** The references whose derived rows must be renewed before the transaction ends. */
export class StaleReferences {
  readonly #stale = new Map<number, Stale>();

  get size(): number {
    return this.#stale.size;
  }

  /** Any further change to a reference that has arrived makes it an ordinary one. */
  mark(id: number, degree: Staleness): void {
    const known = this.#stale.get(id)?.degree ?? degree;
    this.#stale.set(id, { degree: DEGREES.indexOf(degree) > DEGREES.indexOf(known) ? degree : known });
  }

  /** Outside a transaction the reference has been indexed already. */
  markArrived(arrived: Arrived): void {
    const stale = this.#stale.get(arrived.reference.id);
    if (stale) stale.arrived = arrived;
  }

  /** By rising id: FTS5 writes out a segment whenever it is given a lower one. */
  take(): ReadonlyMap<number, Stale> {
    const stale = new Map([...this.#stale].sort(([one], [other]) => one - other));
    this.#stale.clear();
    return stale;
  }
}
