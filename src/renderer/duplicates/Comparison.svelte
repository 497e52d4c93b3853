<!-- One group's references side by side. Mount it anew for each group. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { plural } from '../../common/plural.ts';
  import { useApp } from '../app/context.ts';
  import { liveQuery } from '../app/query.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ProposedChanges from '../ui/ProposedChanges.svelte';
  import { runKey } from '../app/plain-keys.ts';
  import { requestOf, rowsOf } from './rows.ts';

  const MOST_SIDE_BY_SIDE = 20;

  interface Props {
    ids: number[];
    reason?: string;
    areVersions?: boolean;
    /** By reference, in place of the kind of work. */
    headings?: Map<number, string>;
    /** With the reference that stays. */
    onmerged?: (id: number) => unknown;
    ondismissed?: () => unknown;
    /** Further buttons. */
    children?: Snippet;
  }

  let { ids, reason, areVersions = false, headings, onmerged, ondismissed, children }: Props = $props();
  const app = useApp();
  const picks = new SvelteMap<string, number>();
  let leftOut = $state.raw<number[]>([]);
  /** Stays true after a decision, so that a second press of its key does not land on what has gone. */
  let isDecided = $state(false);
  const shown = $derived(ids.filter((id) => !leftOut.includes(id)).slice(0, MOST_SIDE_BY_SIDE));
  const answer = liveQuery(() => app.call('duplicates.preview', { ids: shown }));
  const preview = $derived(answer.value);
  const rows = $derived(preview ? rowsOf(preview, picks) : []);
  const isReady = $derived(
    !isDecided &&
      preview?.candidates.length === shown.length &&
      preview.candidates.every(({ id }) => shown.includes(id)),
  );

  async function decide(action: () => Promise<unknown>): Promise<void> {
    if (!isReady) return;
    isDecided = true;
    try {
      await action();
    } catch (error) {
      isDecided = false;
      throw error;
    }
  }

  function merge(): Promise<void> {
    const tell = onmerged;
    return decide(async () => {
      if (!preview) return;
      const { id } = await app.change('duplicates.merge', requestOf(preview, rows));
      await tell?.(id);
    });
  }

  function dismiss(): Promise<void> {
    const tell = ondismissed;
    return decide(() => app.change('duplicates.dismiss', { ids: shown }).then(() => tell?.()));
  }

  function onkeydown(event: KeyboardEvent): void {
    // A key that is held down must not decide on groups that nobody has seen.
    if (!event.repeat) runKey(app, event, { m: merge, d: dismiss });
  }
</script>

<svelte:window onkeydowncapture={onkeydown} />

<section aria-label="Comparison" aria-busy={!isReady}>
  {#if reason}<Callout banner>{reason}</Callout>
  {:else if preview?.warning}<Callout banner tone="warning">{preview.warning}</Callout>{/if}
  {#if shown.length < ids.length}
    <Callout banner tone="warning">
      Only these {shown.length} of the {plural(ids.length, 'reference')} will be merged.
      {#snippet actions()}
        {#if leftOut.length > 0}<Button small onclick={() => (leftOut = [])}>
            Bring back the others
          </Button>{/if}
      {/snippet}
    </Callout>
  {/if}
  <div class="values">
    {#if preview}
      {@const { candidates } = preview}
      <ProposedChanges
        label="Values to merge"
        origins={candidates.map(({ key }) => key)}
        {rows}
        onchoose={(name, origin) => picks.set(name, candidates[origin]?.id ?? 0)}
      >
        {#snippet heading(origin)}
          {@const { id = 0, key, form, belongings = [] } = candidates[origin] ?? {}}
          <div class="row origin">
            <div class="grow">
              <p class="form">{headings?.get(id) ?? form}</p>
              <p class="small faint">{belongings.join(' · ') || 'Nothing attached'}</p>
            </div>
            {#if shown.length > 2}
              <IconButton icon={X} label="Leave {key} out" onclick={() => (leftOut = [...leftOut, id])} />
            {/if}
          </div>
        {/snippet}
      </ProposedChanges>
      <p class="small faint promise">
        Every file, highlight, note, tag and collection is kept, and every key goes on working.
      </p>
    {:else if answer.error && !isDecided}
      <EmptyState icon={CircleAlert} title="These cannot be compared">{answer.error}</EmptyState>
    {/if}
  </div>
  <div class="row actions">
    <Button
      variant="primary"
      aria-keyshortcuts="M"
      aria-disabled={!isReady}
      onclick={() => app.attempt(merge)}
    >
      {areVersions ? 'Replace by the published version' : 'Merge'} <kbd aria-hidden="true">M</kbd>
    </Button>
    <Button aria-keyshortcuts="D" aria-disabled={!isReady} onclick={() => app.attempt(dismiss)}>
      {areVersions ? 'Keep apart' : 'Not duplicates'} <kbd aria-hidden="true">D</kbd>
    </Button>
    {@render children?.()}
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  .values {
    flex: 1;
    overflow: auto;
  }

  .origin {
    align-items: start;
    padding-block: 2px;
  }

  .form {
    font-weight: 600;

    &::first-letter {
      text-transform: uppercase;
    }
  }

  .promise {
    padding: var(--space-3);
    border-top: 1px solid var(--line);
  }

  /* Above the values: the toasts come up from the foot of the window. */
  .actions {
    flex: none;
    flex-wrap: wrap;
    order: -1;
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
  }

  kbd {
    border-color: color-mix(in srgb, currentcolor 35%, transparent);
    color: inherit;
  }
</style>
