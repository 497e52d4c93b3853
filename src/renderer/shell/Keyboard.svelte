<script lang="ts">
  import { commandForKeys, type Command, type Focus } from '../app/commands.ts';
  import { useApp } from '../app/context.ts';
  import { isMac } from '../app/shortcuts.ts';
  import { isTextField } from '../ui/text-field.ts';

  const app = useApp();
  let typedIn: EventTarget | null = null;

  function focusAt(target: EventTarget | null): Focus {
    if (isTextField(target))
      return target === typedIn && !('saved' in target.dataset) ? 'typed-text' : 'text';
    return target instanceof HTMLElement && target.dataset.region === 'table' ? 'table' : 'elsewhere';
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || app.dialogs.stack.length > 0) return;
    const focus = focusAt(event.target);
    const find = (): Command | undefined => commandForKeys(app.commands, event, focus, isMac());
    if (!find()) return;
    event.preventDefault();
    app.runFound(find);
  }
</script>

<svelte:window {onkeydown} oninput={({ target }) => (typedIn = target)} onfocusin={() => (typedIn = null)} />
