import type { ComponentProps } from 'svelte';
import type { Dialogs } from '../app/dialogs.svelte.ts';
import type { Choice } from './choice.ts';
import NameDialog from './NameDialog.svelte';
import PickerDialog from './PickerDialog.svelte';

/** Asks for a name. If `save` fails the dialog stays open, and says why. */
export async function askForName(
  dialogs: Dialogs,
  question: { title: string; action: string; initial?: string },
  save: (name: string) => Promise<unknown>,
): Promise<void> {
  await dialogs.open(NameDialog, { ...question, save });
}

/** Offers a searchable list. With `creates`, a new name can be typed, and comes back with an empty id. */
export function pick(
  dialogs: Dialogs,
  question: Omit<ComponentProps<typeof PickerDialog>, 'close'>,
): Promise<Choice | undefined> {
  return dialogs.ask<Choice>()(PickerDialog, question);
}
