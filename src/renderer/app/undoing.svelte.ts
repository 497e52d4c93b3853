import type { Reversal } from '../../common/api/history.ts';
import { remarkOnLeftKeys } from '../../common/left-keys.ts';
import type { App } from './app.svelte.ts';
import { remarkOnKept } from './kept.ts';

/** Something that the user did to a project's file, which the library's own history does not hold. */
interface ProjectStep {
  logId: number;
  at: number;
  undo: () => Promise<void>;
}

/** Takes the user's steps back and makes them again, and says what came of it. */
export class Undoing {
  readonly #app: App;
  /** Oldest first. */
  #projectSteps: ProjectStep[] = [];

  constructor(app: App) {
    this.#app = app;
  }

  remember(step: ProjectStep): void {
    this.#projectSteps.push(step);
  }

  forget(logId: number): void {
    this.#projectSteps = this.#projectSteps.filter((step) => step.logId !== logId);
  }

  async undo(changeId?: number): Promise<void> {
    const step = changeId === undefined ? this.#projectSteps.at(-1) : undefined;
    const undo = (): Promise<Reversal | null> =>
      this.#app.call('history.undo', { changeId, since: step?.at });
    if (await this.#reverse('Undone', undo, { label: 'Redo', run: () => this.redo() })) return;
    if (step) await step.undo();
    else this.#app.toasts.show({ message: 'Nothing is left to be undone' });
  }

  async redo(): Promise<void> {
    const redo = (): Promise<Reversal | null> => this.#app.call('history.redo', {});
    if (await this.#reverse('Redone', redo, { label: 'Undo', run: () => this.undo() })) return;
    this.#app.toasts.show({ message: 'Nothing is left to be redone' });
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
    const message = [`${verb}: ${reversal.label}${kept}`, remarkOnLeftKeys(reversal) ?? []].flat().join('. ');
    toasts.show({ message, actions: [opposite] });
    await refresh();
    // Those that have come back are what the user is looking for.
    if (rows.shown === shown && rows.total > total && !selection.isHeld)
      await selection.choose(await call('history.lastReversed', {}));
    return true;
  }
}
