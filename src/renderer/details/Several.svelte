<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Layers from '@lucide/svelte/icons/layers';
  import type { MenuItem } from '../../common/bridge.ts';
  import { plural } from '../../common/plural.ts';
  import { useApp } from '../app/context.ts';
  import { contextMenu } from '../app/menus.ts';
  import Button from '../ui/Button.svelte';
  import { menuPoint } from '../ui/pointer.ts';
  import Section from '../ui/Section.svelte';
  import Shortcut from '../ui/Shortcut.svelte';
  import TypeSelect from './TypeSelect.svelte';

  const app = useApp();
  const ids = $derived(app.selection.ids);
  const items = $derived(contextMenu(app.commands, 'rows', false));
  let field = $state('');
  let value = $state('');
  /** Ctrl+Z then takes back the change, not the typing. */
  let isSaved = $state(false);
  let valueInput = $state<HTMLInputElement>();

  async function showSubmenu(entries: MenuItem[], event: MouseEvent): Promise<void> {
    const chosen = await app.host.showMenu(entries, menuPoint(event));
    if (chosen) app.run(chosen);
  }

  function setField(event: SubmitEvent): void {
    event.preventDefault();
    const fields = { [field.trim().toLowerCase()]: value.trim() };
    isSaved = true;
    app.attempt(() => app.change('references.edit', { ids, fields }));
  }

  /** Enter would submit the form, and with no value yet that removes the field. */
  function goToValue(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || value.trim()) return;
    event.preventDefault();
    valueInput?.focus();
  }
</script>

<h2 class="row"><Layers color="var(--accent)" />{plural(ids.length, 'reference')} selected</h2>
<div class="scroller">
  <Section title="Edit them all">
    <div class="stack">
      <form class="row" onsubmit={setField} oninput={() => (isSaved = false)}>
        <input
          class="input field"
          aria-label="Field"
          placeholder="Field"
          spellcheck="false"
          data-saved={isSaved ? '' : undefined}
          bind:value={field}
          onkeydown={goToValue}
        />
        <input
          class="input grow"
          aria-label="Value"
          placeholder="Value"
          data-saved={isSaved ? '' : undefined}
          bind:this={valueInput}
          bind:value
        />
        <Button type="submit" disabled={!field.trim()}>
          {field.trim() && !value.trim() ? 'Remove' : 'Set'}
        </Button>
      </form>
      {#key ids}<TypeSelect {ids} />{/key}
    </div>
  </Section>
  <ul>
    {#each items as item, index (index)}
      <li>
        {#if 'separator' in item}
          <hr />
        {:else if 'items' in item}
          <button
            type="button"
            class="row command"
            aria-haspopup="menu"
            onclick={(event) => app.attempt(() => showSubmenu(item.items, event))}
          >
            <span class="grow truncate">{item.label}</span><ChevronRight />
          </button>
        {:else}
          <button type="button" class="row command" onclick={() => app.run(item.id)}>
            <span class="grow truncate">{item.label}</span>
            {#if item.accelerator}<Shortcut keys={item.accelerator} />{/if}
          </button>
        {/if}
      </li>
    {/each}
  </ul>
</div>

<style>
  h2 {
    flex: none;
    /* The section's line below completes the bar. */
    height: calc(var(--bar-height) - 1px);
    padding-inline: var(--space-4);
  }

  .scroller {
    overflow-y: auto;
  }

  ul {
    padding: var(--space-2);
    border-top: 1px solid var(--line);
  }

  hr {
    margin: var(--space-1) var(--space-2);
    border: 0;
    border-top: 1px solid var(--line);
  }

  .command {
    width: 100%;
    height: var(--control-height);
    padding-inline: var(--space-2);
    border-radius: var(--radius);

    &:hover {
      background: var(--hover);
    }
  }

  .field {
    width: 30%;
  }
</style>
