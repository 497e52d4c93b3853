import type { Reversal } from '../../common/api/history.ts';
import { remarkOnLeftKeys } from '../../common/left-keys.ts';
import type { App } from './app.svelte.ts';
import { remarkOnKept } from './kept.ts';

/** Something that the user did to a project's file or to the settings, which the library's own history does not hold. */
interface OuterStep {
  /** The sync's number in its log, or a symbol of the step's own. */
  id: number | symbol;
  at: number;
  label: string;
  /** Returns what it had to leave as it is. */
  takeBack: () => Promise<string[]>;
  makeAgain: () => Promise<unknown>;
}

/** Takes the user's steps back and makes them again, and says what came of it. */
export class Undoing {
  readonly #app: App;
  /** Oldest first. */
  #outerSteps = $state.raw<OuterStep[]>([]);
  /** In the order in which they were undone. Null is a step of the library's history. */
  #undone = $state.raw<(OuterStep | null)[]>([]);

  constructor(app: App) {
    this.#app = app;
  }

  get hasOuterSteps(): boolean {
    return this.#outerSteps.length > 0;
  }

  /** The step that Redo would make again, unless that is the library's. */
  get outerRedo(): OuterStep | undefined {
    return this.#undone.at(-1) ?? undefined;
  }

  /** Announces a step that has been made, and lets its notice or Ctrl+Z take it back once. */
  offer(step: OuterStep): void {
    this.#outerSteps = [...this.#outerSteps, step];
    this.#app.toasts.show({
      message: step.label,
      actions: [{ label: 'Undo', run: () => this.#undoOuter(step) }],
    });
  }

  /** After a new change, what was undone before it is not to be redone. */
  forgetUndone(): void {
    this.#undone = [];
  }

  forget(id: OuterStep['id']): void {
    this.#outerSteps = this.#outerSteps.filter((step) => step.id !== id);
  }

  async undo(changeId?: number): Promise<void> {
    const step = changeId === undefined ? this.#outerSteps.at(-1) : undefined;
    const undo = (): Promise<Reversal | null> =>
      this.#app.call('history.undo', { changeId, since: step?.at });
    if (await this.#reverse('Undone', undo, { label: 'Redo', run: () => this.redo() }))
      this.#undone = [...this.#undone, null];
    else if (step) await this.#undoOuter(step);
    else this.#app.toasts.show({ message: 'Nothing is left to be undone' });
  }

  async redo(): Promise<void> {
    const step = this.outerRedo;
    this.#undone = this.#undone.slice(0, -1);
    if (step) return void (await step.makeAgain());
    const redo = (): Promise<Reversal | null> => this.#app.call('history.redo', {});
    if (await this.#reverse('Redone', redo, { label: 'Undo', run: () => this.undo() })) return;
    this.#app.toasts.show({ message: 'Nothing is left to be redone' });
  }

  async #undoOuter(step: OuterStep): Promise<void> {
    this.forget(step.id);
    const kept = remarkOnKept(await step.takeBack());
    this.#undone = [...this.#undone, step];
    this.#app.toasts.show({
      message: `Undone: ${step.label}${kept}`,
      actions: [{ label: 'Redo', run: () => this.redo() }],
    });
  }

  /** False if there was nothing to reverse. */
  async #reverse(
    verb: string,
    reverse: () => Promise<Reversal | null>,
    opposite: { label: string; run: () => unknown },
  ): Promise<boolean> {
    const { rows, selection, toasts, call, refresh } = this.#app;
    const { shown, total } = rows;
    const reversal = await reverse();
    if (!reversal) return false;
    const kept = remarkOnKept(reversal.kept);
    const message = [
      `${reversal.isIdle ? `Not ${verb.toLowerCase()}` : verb}: ${reversal.label}${kept}`,
      remarkOnLeftKeys(reversal) ?? [],
    ]
      .flat()
      .join('. ');
    toasts.show({ message, actions: reversal.isIdle ? [] : [opposite] });
    await refresh();
    // Those that have come back are what the user is looking for.
    if (rows.shown === shown && rows.total > total && !selection.isHeld)
      await selection.choose(await call('history.lastReversed', {}));
    return true;
  }
}
