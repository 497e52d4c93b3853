<script lang="ts">
  import type { UnknownColumn } from '../../common/api/imports.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { COMMON_FIELDS, fieldLabel } from '../ui/field-labels.ts';

  let { unknown, close }: { unknown: UnknownColumn[]; close: (columns?: Record<string, string>) => void } =
    $props();
  /** Only what the user has changed, by the column's position. */
  const chosen: string[] = $state([]);

  const lacksTitle = $derived(unknown.some(({ mayBeTitle }) => mayBeTitle) && !chosen.includes('title'));

  function submit(): void {
    close(Object.fromEntries(unknown.map(({ header, field }, index) => [header, chosen[index] ?? field])));
  }
</script>

<Dialog
  title="What do these columns hold?"
  description="Carrel does not know these headings. Each column is kept under its own name unless you say otherwise."
  size="medium"
  {close}
  onsubmit={submit}
>
  <ul>
    {#each unknown as { header, field, samples }, index (index)}
      <li class="row">
        <div class="grow">
          <p class="truncate header">{header}</p>
          <p class="truncate small faint">{samples.join(' · ')}</p>
        </div>
        <select
          class="input"
          aria-label="Field for {header}"
          bind:value={() => chosen[index] ?? field, (name) => (chosen[index] = name)}
        >
          <option value={field}>Keep as “{field}”</option>
          <option value="">Leave it out</option>
          <optgroup label="Use it as">
            {#each COMMON_FIELDS.filter((name) => name !== field) as name (name)}
              <option value={name}>{fieldLabel(name)}</option>
            {/each}
          </optgroup>
        </select>
      </li>
    {/each}
  </ul>
  {#if lacksTitle}<Callout tone="warning">
      Say which column holds the title. Without one, the rows may not be imported.
    </Callout>{/if}
  {#snippet footer()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit" data-autofocus>Import</Button>
  {/snippet}
</Dialog>

<style>
  li {
    gap: var(--space-4);
    padding-block: var(--space-2);
    border-top: 1px solid var(--line);
  }

  .header {
    font-weight: 500;
  }

  select {
    flex: none;
    width: 200px;
  }
</style>
