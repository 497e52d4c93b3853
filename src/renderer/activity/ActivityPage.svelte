<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import History from '@lucide/svelte/icons/history';
  import { copy } from '../app/clipboard.ts';
  import { useApp } from '../app/context.ts';
  import { liveQuery } from '../app/query.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Page from '../ui/Page.svelte';
  import { formatDay } from '../ui/time.ts';
  import Action from './Action.svelte';

  const PAGE_SIZE = 30;
  let { close }: { close: () => void } = $props();
  const app = useApp();
  let limit = $state(PAGE_SIZE);
  const activity = liveQuery(() => app.call('history.activity', { limit }));
  const days = $derived(Map.groupBy(activity.value?.items ?? [], ({ at }) => formatDay(at)));

  function copyReport(): void {
    app.attempt(() =>
      copy(
        app.toasts,
        { text: activity.value?.report ?? '' },
        'the activity. It names your references, so read it before you send it',
      ),
    );
  }
</script>

<Page title="Activity" {close}>
  {#snippet actions()}
    <Button variant="quiet" onclick={() => app.run('activity.prune')}>Forget old history…</Button>
    <Button variant="quiet" onclick={() => app.run('activity.rewind')}>Go back in time…</Button>
    <Button icon={Copy} disabled={days.size === 0} onclick={copyReport}>Copy for a bug report</Button>
  {/snippet}
  {#if activity.error}
    <Callout banner tone="danger">{activity.error}</Callout>
  {:else if activity.value && days.size === 0}
    <EmptyState icon={History} title="No changes on record">
      Every change to the library and to your projects’ files is explained here.
    </EmptyState>
  {:else}
    <div class="days">
      {#each days as [day, items] (day)}
        <h3 class="caption">{day}</h3>
        <ol>
          {#each items as item, index (item.changeId ?? `${item.at} ${index}`)}<Action {item} />{/each}
        </ol>
      {/each}
      {#if activity.value?.hasMore}<Button onclick={() => (limit += PAGE_SIZE)}>Show earlier</Button>{/if}
    </div>
  {/if}
</Page>

<style>
  .days {
    padding: 0 max(var(--space-6), 50% - 440px) var(--space-6);
    overflow-y: auto;
  }

  h3 {
    padding-block: var(--space-4) var(--space-1);
  }

  ol {
    margin-bottom: var(--space-2);
  }
</style>
