<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { Tabs } from 'bits-ui';
  import { onDestroy, untrack } from 'svelte';
  import type { ReferenceDetails } from '../../common/api/references.ts';
  import { useApp } from '../app/context.ts';
  import { partsOf } from '../app/feature.ts';
  import { liveQuery } from '../app/query.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import { isTextField } from '../ui/text-field.ts';
  import Several from './Several.svelte';

  const TYPING_PAUSE_MS = 250;

  const app = useApp();
  const tabs = partsOf(app.features, 'tabs');
  const tab = $derived(tabs.find(({ id }) => id === app.detailsTab) ?? tabs[0]);
  const selectedId = $derived(app.selection.only);
  const details = liveQuery(() => {
    const id = selectedId;
    return id === undefined ? undefined : untrack(() => load(id));
  });

  /** Each letter of a search selects another reference. Drawing them all would hold up the rows. */
  async function load(id: number): Promise<ReferenceDetails | undefined> {
    for (let listing; isSearching() && listing !== app.rows.wanted;) {
      listing = app.rows.wanted;
      await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    }
    return id === selectedId ? app.call('references.details', { id }) : details.value;
  }

  function isSearching(): boolean {
    return document.activeElement?.matches('[data-region="search"]') === true;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !event.defaultPrevented) void app.focus('table');
  }

  onDestroy(() => (app.selection.isHeld = false));
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<aside
  data-pane-region="details"
  {onkeydown}
  aria-label="Details"
  onfocusin={({ target }) => (app.selection.isHeld = isTextField(target))}
  onfocusout={() => (app.selection.isHeld = false)}
>
  {#if app.selection.ids.length > 1}
    <Several />
  {:else if selectedId === undefined}
    <EmptyState icon={BookOpen} title="No reference selected">Select one to see and edit it here.</EmptyState>
  {:else if tab}
    <Tabs.Root class="details-tabs" value={tab.id} onValueChange={(id) => (app.detailsTab = id)}>
      <Tabs.List class="details-tab-list" aria-label="Parts of the reference">
        {#each tabs as { id, label } (id)}
          <Tabs.Trigger class="details-tab" value={id} data-region={id === tab.id ? 'details' : undefined}>
            {label}
          </Tabs.Trigger>
        {/each}
      </Tabs.List>
      <Tabs.Content class="details-tabs" value={tab.id} tabindex={-1}>
        {#if details.error}
          <EmptyState icon={CircleAlert} title="This reference cannot be shown">{details.error}</EmptyState>
        {/if}
        <!-- Unlike {#key}, this leaves a departing part its own reference, so a last edit is saved to the right one. -->
        {#each details.value ? [details.value] : [] as reference (reference.id)}
          <tab.component {reference} />
        {/each}
      </Tabs.Content>
    </Tabs.Root>
  {/if}
</aside>

<style>
  aside,
  :global(.details-tabs) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }

  aside {
    background: var(--surface-soft);
  }

  :global {
    .details-tab-list {
      display: flex;
      flex: none;
      align-items: center;
      gap: 2px;
      height: var(--bar-height);
      padding-inline: var(--space-2);
      border-bottom: 1px solid var(--line);
    }

    .details-tab {
      height: var(--control-height);
      padding-inline: var(--space-2);
      border-radius: var(--radius);
      color: var(--text-faint);
      font-weight: 500;

      &:hover {
        color: var(--text);
      }

      &[aria-selected='true'] {
        background: var(--pressed);
        color: var(--text);
      }
    }
  }
</style>
