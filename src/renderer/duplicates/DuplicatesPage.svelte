<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Merge from '@lucide/svelte/icons/merge';
  import Search from '@lucide/svelte/icons/search';
  import { untrack } from 'svelte';
  import type { Confidence } from '../../common/api/duplicates.ts';
  import { useApp } from '../app/context.ts';
  import { liveQuery } from '../app/query.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Comparison from './Comparison.svelte';
  import GroupList from './GroupList.svelte';
  import { mergeCertain } from './merge-certain.ts';
  import { runKey } from '../app/plain-keys.ts';

  const GROUPS_AT_A_TIME = 100;
  const FILTERS = { all: 'All', certain: 'Certain', possible: 'Possible', version: 'Versions' } as const;
  type Filter = Confidence | 'all';

  const app = useApp();
  let filter = $state<Filter>('all');
  let limit = $state(GROUPS_AT_A_TIME);
  /** A position, so that the next group moves up to it when one has been decided. */
  let position = $state(0);
  let decisions = $state(0);
  let isMerging = $state(false);
  const answer = liveQuery(() =>
    app.call('duplicates.list', { confidence: filter === 'all' ? undefined : filter, limit, waits: false }),
  );
  const groups = $derived(answer.value?.groups ?? []);
  const counts = $derived.by(() => {
    const { certain = 0, possible = 0, version = 0 } = answer.value?.counts ?? {};
    return { all: certain + possible + version, certain, possible, version };
  });
  const current = $derived(Math.min(position, groups.length - 1));
  const group = $derived(groups[current]);
  const members = $derived(group?.ids.join());
  const options = $derived(
    (Object.keys(FILTERS) as Filter[]).map((value) => ({
      value,
      label: `${FILTERS[value]} ${counts[value].toLocaleString('en')}`,
    })),
  );

  // The menus act on the selection, which must be what is in view.
  $effect(() => {
    if (members) untrack(() => app.attempt(() => app.selection.choose(group?.ids ?? [])));
  });

  function fetchMore(): void {
    if (groups.length === limit) limit += GROUPS_AT_A_TIME;
  }

  function go(index: number): void {
    position = Math.max(0, Math.min(index, groups.length - 1));
    if (position === groups.length - 1) fetchMore();
  }

  function show(wanted: Filter): void {
    [filter, position, limit] = [wanted, 0, GROUPS_AT_A_TIME];
  }

  function afterDecisionOn(decided: string | undefined): () => Promise<void> {
    return async () => {
      // The next group may be in view already, and would miss a key if it were mounted again.
      if (members === decided) decisions++;
      await app.focus('duplicates');
    };
  }

  async function mergeAll(): Promise<void> {
    isMerging = true;
    await mergeCertain(app).finally(() => (isMerging = false));
  }

  function onkeydown(event: KeyboardEvent): void {
    runKey(app, event, { j: () => go(current + 1), k: () => go(current - 1) });
  }
</script>

<svelte:window onkeydowncapture={onkeydown} />

<div class="page" data-pane-region="duplicates">
  <div class="row head">
    <h2 class="grow">Duplicates</h2>
    {#if counts.all > 0}
      <Segmented label="Show" {options} value={filter} onchange={show} />
      <Button icon={Merge} disabled={counts.certain === 0 || isMerging} onclick={() => app.attempt(mergeAll)}>
        Merge all certain
      </Button>
    {/if}
  </div>
  {#if isMerging}
    <EmptyState icon={Merge} title="Merging…">One undo takes all of it back.</EmptyState>
  {:else if group}
    <div class="panes">
      <div class="groups">
        <GroupList {groups} total={counts[filter]} {current} ongo={go} onend={fetchMore} />
        {#if answer.value?.isPartial}<p class="small faint" role="status">Still looking for more…</p>{/if}
      </div>
      {#key `${members} ${decisions}`}
        <Comparison
          ids={group.ids}
          reason={group.reason}
          areVersions={group.confidence === 'version'}
          onmerged={afterDecisionOn(members)}
          ondismissed={afterDecisionOn(members)}
        >
          <Button
            variant="quiet"
            aria-keyshortcuts="J"
            disabled={current === counts[filter] - 1}
            onclick={() => go(current + 1)}
          >
            Skip <kbd aria-hidden="true">J</kbd>
          </Button>
        </Comparison>
      {/key}
    </div>
  {:else if answer.error}
    <EmptyState icon={CircleAlert} title="The duplicates cannot be shown">{answer.error}</EmptyState>
  {:else if answer.value?.isPartial}
    <EmptyState icon={Search} title="Looking for duplicates…">They will appear here.</EmptyState>
  {:else if answer.value}
    <EmptyState icon={CircleCheck} title={counts.all > 0 ? 'None of this kind' : 'No duplicates'}>
      Each reference is checked as it arrives. To merge others, select them in the table and press M.
    </EmptyState>
  {/if}
</div>

<style>
  .page,
  .panes {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .page {
    flex-direction: column;
  }

  .groups {
    display: flex;
    flex: 0 0 clamp(200px, 26%, 340px);
    flex-direction: column;
    min-width: 0;
    border-right: 1px solid var(--line);
    background: var(--surface-soft);

    p {
      padding: var(--space-2) var(--space-3);
      border-top: 1px solid var(--line);
    }
  }

  .head {
    flex: none;
    height: var(--bar-height);
    padding-inline: var(--space-3);
    border-bottom: 1px solid var(--line);

    h2 {
      font-size: var(--size-heading);
    }
  }
</style>
