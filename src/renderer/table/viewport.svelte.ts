/* eslint-disable svelte/prefer-svelte-reactivity -- The map is replaced whole, once for all the rows of a frame. */
import { tick } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import { indexAt, ROW_HEIGHT, topOf, topToShow, type Extras } from './row-layout.ts';

/** In pixels beyond each edge. */
const DRAWN_AHEAD = 3 * ROW_HEIGHT;

interface Range {
  first: number;
  last: number;
}

interface Scene {
  scroller: () => HTMLElement | undefined;
  /** Of the part that shows rows. */
  height: () => number;
  count: () => number;
}

/**
 * Which rows of the table are drawn, and where. Other lists use virtua, which learns of a jump from the scroll event,
 * and so draws each listing twice and in new elements. This moves first and scrolls after.
 */
export class Viewport {
  readonly #scene: Scene;
  #scrolled = $state(0);
  #extras = $state.raw<Extras>(new Map());
  /** Goes up when the rows are to be measured again. */
  #measurings = $state(0);
  /** The row that is kept in sight while others turn out taller, until the user scrolls. */
  #pinned: { index: number; centred: boolean } | undefined;
  #drawn: Range = { first: 0, last: 0 };
  #keyShift = 0;
  readonly #indexes = new WeakMap<Element, number>();
  readonly #observer = new ResizeObserver((entries) => this.#measure(entries));

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /** Of all the rows together. */
  readonly fullHeight: number = $derived.by(() => this.topOf(this.#scene.count()));
  readonly #top: number = $derived.by(() => this.#within(this.#scrolled));
  readonly firstVisible: number = $derived(this.#indexAt(this.#top));
  readonly #first: number = $derived(this.#indexAt(this.#top - DRAWN_AHEAD));
  readonly #last: number = $derived.by(() => this.#indexAt(this.#top + this.#scene.height() + DRAWN_AHEAD));

  topOf(index: number): number {
    return topOf(index, this.#extras);
  }

  /** The rows to draw, with `kept` wherever it is. */
  rows(kept: number | undefined): number[] {
    const [first, last] = [this.#first, this.#last];
    if (first > this.#drawn.last || last < this.#drawn.first) this.#keyShift += first - this.#drawn.first;
    this.#drawn = { first, last };
    const indexes = Array.from({ length: last - first + 1 }, (_, step) => first + step);
    if (kept !== undefined && kept < first) indexes.unshift(kept);
    if (kept !== undefined && kept > last) indexes.push(kept);
    return indexes;
  }

  /** After a jump, the `rows` have the keys of those that they replace, and so take over their elements. */
  keyOf(index: number): number {
    return index - this.#keyShift;
  }

  /** For the element of a row. */
  measuring(index: number): Attachment {
    return (element) => {
      void this.#measurings;
      this.#indexes.set(element, index);
      this.#observer.observe(element);
      return () => this.#observer.unobserve(element);
    };
  }

  /** Goes to a row of another listing, whose heights are yet to be learnt. */
  startOver(index: number): void {
    if (this.#extras.size > 0) {
      this.#extras = new Map();
      this.#measurings++;
    }
    this.show(index, true);
  }

  /** Keeps in sight the rows that have moved down by so many places. */
  follow(places: number): void {
    if (this.#pinned) this.#pinned.index += places;
    const into = this.#top - this.topOf(this.firstVisible);
    const first = this.firstVisible + places;
    this.#extras = new Map([...this.#extras].map(([index, extra]) => [index + places, extra]));
    this.#scrollTo(this.topOf(first) + into);
  }

  show(index: number, centred: boolean): void {
    this.#pinned = { index, centred };
    const top = this.topOf(index);
    const row = { top, height: this.topOf(index + 1) - top };
    this.#scrollTo(topToShow(row, { top: this.#top, height: this.#scene.height() }, centred));
  }

  readonly onscroll = (): void => {
    const scrolled = this.#scene.scroller()?.scrollTop ?? 0;
    if (Math.abs(scrolled - this.#top) >= 1) this.#pinned = undefined;
    this.#scrolled = scrolled;
  };

  #indexAt(top: number): number {
    return indexAt(top, this.#scene.count(), this.#extras);
  }

  #within(top: number): number {
    return Math.max(0, Math.min(top, this.fullHeight - this.#scene.height()));
  }

  /** The element can follow only once it has its new height. */
  #scrollTo(top: number): void {
    if (top === this.#scrolled) return;
    this.#scrolled = this.#within(top);
    void tick().then(() => this.#scene.scroller()?.scrollTo({ top: this.#top }));
  }

  #measure(entries: ResizeObserverEntry[]): void {
    const changed = entries.flatMap(({ target, borderBoxSize: [size] }): [number, number][] => {
      const index = this.#indexes.get(target) ?? 0;
      const extra = Math.max(0, Math.round(size?.blockSize ?? 0) - ROW_HEIGHT);
      return extra === (this.#extras.get(index) ?? 0) ? [] : [[index, extra]];
    });
    if (changed.length === 0) return;
    const [anchor, top] = [this.firstVisible, this.#top];
    const before = this.topOf(anchor);
    this.#extras = new Map([...this.#extras, ...changed]);
    // What the user is looking at stays where it is.
    this.#scrollTo(top + this.topOf(anchor) - before);
    if (this.#pinned) this.show(this.#pinned.index, this.#pinned.centred);
  }
}
