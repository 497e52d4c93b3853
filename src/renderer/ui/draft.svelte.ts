import { onDestroy, onMount, untrack } from 'svelte';
import { on } from 'svelte/events';
import { messageOf } from '../../common/errors.ts';
import { copy } from '../app/clipboard.ts';
import { useApp } from '../app/context.ts';

type Save = (text: string, opened: string) => Promise<unknown>;

interface Unsaved {
  text: string;
  stored: string;
}

/** Text being edited over a stored value. What was typed is kept until it has been saved. */
export class Draft {
  /** Why the last save failed. */
  problem = $state('');

  #typed = $state<string>();
  #sent = $state<string>();
  /** The text that the typing went on from, and the stored value then. They differ if a save tidied the text. */
  #start = $state.raw({ opened: '', stored: '' });
  readonly #stored: () => string;
  readonly #save: Save;
  readonly #report: (error: unknown, text: string) => void;
  #isShown = true;
  #saving: Promise<void> | undefined;

  /** Create it while a component is being set up: it saves once more as that component or the page goes. */
  constructor(stored: () => string, save: Save) {
    const app = useApp();
    this.#stored = stored;
    this.#save = save;
    this.#report = (error, text) =>
      app.toasts.show({
        level: 'error',
        message: `Your edit was not saved. ${messageOf(error)}`,
        actions: [{ label: 'Copy my text', run: () => copy(app.toasts, { text }) }],
      });
    // A page that is going cannot wait for a save that is under way.
    const stopListening = on(window, 'beforeunload', () => void this.#send());
    onDestroy(() => {
      stopListening();
      this.#isShown = false;
      void this.commit();
    });
  }

  /** The window may close on text that cannot be saved. Under `name`, it is back when a draft of that name is next made. */
  keepAcrossRuns(name: string): void {
    const { remembered } = useApp();
    const left = untrack(() => remembered.get<Partial<Unsaved>>(name, {}));
    // If the stored value has changed, the last save went through after all.
    if (left.text !== undefined && left.stored === this.#stored()) this.text = left.text;
    const keep = (): void => {
      if (!this.isDirty) return;
      remembered.set(name, { text: this.text, stored: this.#stored() });
      remembered.flush();
    };
    onMount(() => {
      if (left.text !== undefined) remembered.set(name, undefined);
      return on(window, 'beforeunload', keep);
    });
  }

  get text(): string {
    return this.#typed ?? this.#stored();
  }

  set text(text: string) {
    if (this.#typed === undefined) this.#startFrom(this.#stored());
    this.#typed = text;
  }

  /** Something else, such as a sync, has changed the stored value since the typing began. */
  get isOvertaken(): boolean {
    return this.isDirty && this.#sent === undefined && this.#stored() !== this.#start.stored;
  }

  get isDirty(): boolean {
    return this.#typed !== undefined && this.#typed !== this.#stored();
  }

  discard(): void {
    this.#typed = undefined;
    this.problem = '';
  }

  /** What a save changes is told from the text before it, so it waits to learn how the last one ended. */
  async commit(): Promise<void> {
    if (this.#sent === undefined) return await (this.#saving = this.#send());
    if (this.#typed === this.#sent) return await this.#saving;
    await this.#saving;
    await this.commit();
  }

  async #send(): Promise<void> {
    const text = this.#typed;
    if (text === undefined || text === this.#sent) return;
    const opened = this.#sent ?? this.#start.opened;
    if (!this.isDirty || text === opened) return this.discard();
    this.#sent = text;
    try {
      await this.#save(text, opened);
      if (this.#typed === text) this.discard();
      else this.#startFrom(text);
    } catch (error) {
      if (this.#isShown) this.problem = messageOf(error);
      else this.#report(error, text);
    } finally {
      this.#sent = undefined;
    }
  }

  #startFrom(opened: string): void {
    this.#start = { opened, stored: this.#stored() };
  }
}
