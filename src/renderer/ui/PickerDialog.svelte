<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { choiceFinder, type Choice } from './choice.ts';
  import Dialog from './Dialog.svelte';
  import Picker from './Picker.svelte';

  interface Props {
    title: string;
    choices: Choice[];
    /** What a name that is not among the choices would become: "tag". Its choice has an empty id. */
    creates?: string;
    /** Another way to take what is typed, which comes before making one thing of it. */
    reading?: (typed: string) => Choice | undefined;
    close: (choice?: Choice) => void;
  }

  const MOST_SHOWN = 60;
  let { title, choices, creates, reading, close }: Props = $props();
  let words = $state('');
  const find = $derived(choiceFinder(choices, MOST_SHOWN));

  const shown = $derived.by(() => {
    const found = find(words);
    const label = words.trim();
    const typed = label.toLowerCase();
    if (!creates || !label || found.some((choice) => choice.label.toLowerCase() === typed)) return found;
    const created = [reading?.(label) ?? [], { id: '', label, icon: Plus, detail: `New ${creates}` }].flat();
    // Enter completes a name that has been begun, but must not take a merely similar one.
    return found[0]?.label.toLowerCase().startsWith(typed) ? [...found, ...created] : [...created, ...found];
  });
</script>

<Dialog {title} size="picker" {close}>
  <Picker
    label={title}
    placeholder="{title}…"
    nothing={creates && `Type a name for a new ${creates}.`}
    bind:words
    choices={shown}
    onpick={close}
  />
</Dialog>
