import type { App } from '../app/app.svelte.ts';

type Method = 'references.trash' | 'references.purge';

/** A key that is held down must not run on after it is let go. */
const MOST_PRESSES_KEPT = 3;

/** Takes the selected references out of the table, as Delete does. */
export class Removing {
  readonly #app: App;
  #underWay: number[] | undefined;
  /** Presses that came before the table had moved on to the next row. */
  #presses = 0;

  constructor(app: App) {
    this.#app = app;
  }

  async run(method: Method): Promise<void> {
    const { selection, rows } = this.#app;
    const { ids, cursor } = selection;
    if (ids === this.#underWay) {
      if (ids.length === 1) this.#presses = Math.min(this.#presses + 1, MOST_PRESSES_KEPT);
      return;
    }
    const { wanted } = rows;
    await this.#remove(method, ids);
    const isInPlace = rows.wanted === wanted && selection.cursor === Math.min(cursor, rows.total - 1);
    if (!isInPlace || selection.only === undefined) this.#presses = 0;
    if (this.#presses === 0) return;
    this.#presses--;
    await this.run(method);
  }

  async #remove(method: Method, ids: number[]): Promise<void> {
    this.#underWay = ids;
    try {
      await this.#app.change(method, { ids });
    } catch (error) {
      this.#presses = 0;
      await this.#selectAgain(ids);
      throw error;
    } finally {
      if (this.#underWay === ids) this.#underWay = undefined;
    }
  }

  /** Those that left before a Cancel are back, but have dropped out of the selection. */
  async #selectAgain(ids: number[]): Promise<void> {
    const { selection, refresh } = this.#app;
    await refresh();
    const former = new Set(ids);
    if (selection.ids.every((id) => former.has(id))) await selection.choose(ids);
  }
}
