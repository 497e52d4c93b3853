<!-- Goes through pairs of references that are to be merged, one after another. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import { liveQuery } from '../app/query.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Page from '../ui/Page.svelte';
  import Comparison from './Comparison.svelte';

  const REASON = 'An imported record that you skip stays under Duplicates.';

  let { pairs, close }: { pairs: number[][]; close: () => void } = $props();
  const app = useApp();
  let position = $state(0);
  const ids = $derived(pairs[position] ?? []);
  const title = $derived(
    pairs.length > 1 ? `Compare and merge: ${position + 1} of ${pairs.length}` : 'Compare and merge',
  );

  const headings = $derived(
    new Map(ids.map((id, index) => [id, index === 0 ? 'In your library' : 'Imported'])),
  );
  /** Positions. The page goes back to the last once both its references are there again, which means that it was undone. */
  let merged = $state.raw<number[]>([]);
  const undone = liveQuery(() => {
    const last = merged.at(-1);
    return last === undefined
      ? undefined
      : app.call('duplicates.preview', { ids: pairs[last] ?? [] }).then(() => last);
  });

  $effect(() => {
    if (undone.value === undefined || undone.value !== merged.at(-1)) return;
    [position, merged] = [undone.value, merged.slice(0, -1)];
  });

  async function goOn(mergedId?: number): Promise<void> {
    if (mergedId !== undefined) merged = [...merged, position];
    if (position + 1 < pairs.length) position++;
    else if (mergedId === undefined) close();
    else await app.reveal([mergedId]);
  }
</script>

<Page {title} {close}>
  {#key position}
    <Comparison {ids} {headings} reason={REASON} onmerged={goOn} ondismissed={() => goOn()}>
      <Button variant="quiet" onclick={() => goOn()}>Skip</Button>
    </Comparison>
  {/key}
</Page>
