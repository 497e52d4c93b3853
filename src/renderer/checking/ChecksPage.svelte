<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import Search from '@lucide/svelte/icons/search';
  import { onMount } from 'svelte';
  import type { Review, ReviewFilter } from '../../common/api/checks.ts';
  import type { Selection } from '../../common/api/selection.ts';
  import { coalesce } from '../app/coalesce.ts';
  import { useApp } from '../app/context.ts';
  import { runKey } from '../app/plain-keys.ts';
  import { liveQuery } from '../app/query.svelte.ts';
  import { baseName } from '../host/paths.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import ListBox from '../ui/ListBox.svelte';
  import Page from '../ui/Page.svelte';
  import ItemPane from './ItemPane.svelte';
  import { lookOf } from './looks.ts';
  import ProjectCaveats from './ProjectCaveats.svelte';
  import Toolbar from './Toolbar.svelte';

  const ITEMS_AT_A_TIME = 100;

  let { name, selection, close }: { name: string; selection: Selection; close: () => void } = $props();
  const app = useApp();
  /** One reference alone is shown whatever is found. */
  // svelte-ignore state_referenced_locally
  let filter = $state<ReviewFilter>('ids' in selection && selection.ids.length === 1 ? 'all' : 'attention');
  let limit = $state(ITEMS_AT_A_TIME);
  /** Verdicts arrive while the user reads, so the reference in view is followed by its id, and by its place once it has gone. */
  let place = $state.raw<{ id?: number; index: number }>({ index: 0 });
  let isAsking = $state(false);
  let latest: Review | undefined;
  // A large library takes seconds to go through, and changes may come faster.
  const load = coalesce(async () => {
    latest = await app.call('checks.review', { selection, filter, limit });
  });
  const answer = liveQuery(async () => {
    void [filter, limit];
    await load();
    return latest;
  });
  const review = $derived(answer.value);
  const items = $derived(review?.items ?? []);
  const current = $derived.by(() => {
    const index = items.findIndex(({ id }) => id === place.id);
    return index >= 0 ? index : Math.min(place.index, items.length - 1);
  });
  const item = $derived(items[current]);

  $effect(() => {
    if (item && (item.id !== place.id || current !== place.index)) place = { id: item.id, index: current };
  });

  onMount(() => app.attempt(() => ask({})));

  async function ask(options: { refresh?: boolean; testsLinks?: boolean }): Promise<void> {
    isAsking = true;
    try {
      await app.call('checks.run', { selection, ...options });
    } finally {
      isAsking = false;
    }
  }

  async function saveReport(): Promise<void> {
    const [path] = await app.host.choosePaths({
      kind: 'save',
      title: 'Save the report',
      extensions: ['md', 'jsonl'],
      suggestedName: 'reference-check.md',
    });
    if (!path) return;
    const format = path.toLowerCase().endsWith('.jsonl') ? 'jsonl' : 'markdown';
    await app.call('checks.report', { selection, report: { format, path } });
    app.toasts.show({ message: `Saved the report in ${baseName(path)}` });
  }

  function fetchMore(): void {
    if (items.length === limit) limit += ITEMS_AT_A_TIME;
  }

  function go(wanted: number): void {
    const index = Math.max(0, Math.min(wanted, items.length - 1));
    place = { id: items[index]?.id, index };
    if (index === items.length - 1) fetchMore();
  }

  function show(wanted: ReviewFilter): void {
    [filter, place, limit] = [wanted, { index: 0 }, ITEMS_AT_A_TIME];
  }
</script>

<svelte:window
  onkeydowncapture={(event) => runKey(app, event, { j: () => go(current + 1), k: () => go(current - 1) })}
/>

<Page title="Check {name}" {close}>
  {#snippet actions()}
    <Button variant="quiet" onclick={() => app.attempt(saveReport)}>Save report…</Button>
    <Button variant="quiet" disabled={isAsking} onclick={() => app.attempt(() => ask({ testsLinks: true }))}>
      Test links
    </Button>
    <Button disabled={isAsking} onclick={() => app.attempt(() => ask({ refresh: true }))}>
      {isAsking ? 'Checking…' : 'Check again'}
    </Button>
  {/snippet}
  {#if review}
    <Toolbar {review} {selection} {filter} onfilter={show} />
    {#if review.setback && !isAsking}
      <Callout banner tone="warning">{review.setback} What is unchecked will be tried again.</Callout>
    {/if}
    {#if app.project}<ProjectCaveats project={app.project} absentKeys={review.absentKeys} />{/if}
  {/if}
  {#if review && item}
    <div class="panes">
      <div class="list">
        <ListBox
          label="References checked"
          region="checks"
          {items}
          total={review.counts[filter]}
          {current}
          ongo={go}
          onend={fetchMore}
          titleOf={({ title }) => title}
        >
          {#snippet detail(each)}
            {@const look = lookOf(each)}
            <look.icon color={look.colour} />
            {look.label}
            <span class="truncate">{each.key}</span>
          {/snippet}
        </ListBox>
        <p class="small faint" role="status">{review.summary.replace(/(?<=\d) /g, '\u00a0')}</p>
      </div>
      {#key item.id}
        <ItemPane {item}>
          <Button
            variant="quiet"
            aria-keyshortcuts="J"
            disabled={current === review.counts[filter] - 1}
            onclick={() => go(current + 1)}
          >
            Skip <kbd aria-hidden="true">J</kbd>
          </Button>
        </ItemPane>
      {/key}
    </div>
  {:else if answer.error}
    <EmptyState icon={CircleAlert} title="The check cannot be shown">{answer.error}</EmptyState>
  {:else if isAsking || !review}
    <EmptyState icon={Search} title="Checking…">What needs a look will appear here.</EmptyState>
  {:else if filter === 'attention' && review.counts.unchecked > 0}
    <EmptyState icon={CircleDashed} title="The check is not complete">
      Nothing needs review so far. {review.summary}
    </EmptyState>
  {:else}
    <EmptyState icon={CircleCheck} title={filter === 'attention' ? 'Nothing to review' : 'None of this kind'}>
      {review.summary}
    </EmptyState>
  {/if}
</Page>

<style>
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(200px, 28%, 340px) minmax(0, 1fr);
    min-height: 0;
  }

  .list {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    border-right: 1px solid var(--line);
    background: var(--surface-soft);

    > p {
      padding: var(--space-2) var(--space-3);
      border-top: 1px solid var(--line);
    }
  }
</style>
