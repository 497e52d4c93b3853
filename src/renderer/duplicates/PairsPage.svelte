<!-- Goes through pairs of references that are to be merged, one after another. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Page from '../ui/Page.svelte';
  import Comparison from './Comparison.svelte';

  const REASON =
    'Your library’s reference and the imported record. One that you skip stays under Duplicates.';

  let { pairs, close }: { pairs: number[][]; close: () => void } = $props();
  const app = useApp();
  let position = $state(0);
  const ids = $derived(pairs[position] ?? []);
  const title = $derived(
    pairs.length > 1 ? `Compare and merge: ${position + 1} of ${pairs.length}` : 'Compare and merge',
  );

  async function goOn(mergedId?: number): Promise<void> {
    if (position + 1 < pairs.length) position++;
    else if (mergedId === undefined) close();
    else await app.reveal([mergedId]);
  }
</script>

<Page {title} {close}>
  {#key position}
    <Comparison {ids} reason={REASON} onmerged={goOn} ondismissed={() => goOn()}>
      <Button variant="quiet" onclick={() => goOn()}>Skip</Button>
    </Comparison>
  {/key}
</Page>
