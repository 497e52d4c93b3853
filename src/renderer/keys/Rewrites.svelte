<script lang="ts">
  import type { KeyRewrite } from '../../common/api/keys.ts';
  import { plural } from '../../common/plural.ts';
  import LongList from '../ui/LongList.svelte';
  import { pathShortener } from '../projects/paths.ts';
  import Callout from '../ui/Callout.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import type { RenamePreview } from './preview.svelte.ts';

  /** How much of a line is shown before the key, so that a long one does not push it out of sight. */
  const LEAD_LENGTH = 24;
  const ITEM_HEIGHT = 46;

  let { preview, rewrites = $bindable() }: { preview: RenamePreview; rewrites: boolean } = $props();
  const places = $derived(preview.rewrites);
  const files = $derived([...new Set(places.map(({ file }) => file))]);
  const caveats = $derived(new Set(places.flatMap(({ caveat }) => caveat ?? [])));
  const shorten = $derived(pathShortener(files));

  function surroundings({ excerpt, from }: KeyRewrite): [before: string, after: string] {
    const standsAlone = (at: number): boolean =>
      !/\w/.test((excerpt[at - 1] ?? '') + (excerpt[at + from.length] ?? ''));
    let at = excerpt.indexOf(from);
    while (at >= 0 && !standsAlone(at)) at = excerpt.indexOf(from, at + 1);
    if (at < 0) return ['', ''];
    const before = at > LEAD_LENGTH ? `…${excerpt.slice(at - LEAD_LENGTH, at)}` : excerpt.slice(0, at);
    return [before, excerpt.slice(at + from.length)];
  }
</script>

<div>
  <Checkbox bind:checked={rewrites}>
    {places.length > 0
      ? `Rewrite ${plural(places.length, 'place')} in ${plural(files.length, 'file')}`
      : 'Rewrite the citations in your projects'}
  </Checkbox>
  {#if !rewrites}
    <p class="small faint">No file is touched: each project keeps the key that it has.</p>
  {:else if !preview.isCurrent && places.length === 0}
    <p class="small faint" role="status">Looking for citations…</p>
  {/if}
</div>
{#if rewrites && places.length > 0}
  <div class="box" style:height="{places.length * ITEM_HEIGHT + 2}px">
    <LongList label="Places to rewrite" items={places} keyOf={(_, index) => index}>
      {#snippet children(place)}
        {@const [before, after] = surroundings(place)}
        <div class="place" style:height="{ITEM_HEIGHT}px">
          <p class="small faint truncate" title={place.file}>{shorten(place.file)}:{place.line}</p>
          <p class="mono truncate">{before}<del>{place.from}</del><ins>{place.to}</ins>{after}</p>
        </div>
      {/snippet}
    </LongList>
  </div>
  {#each caveats as caveat (caveat)}<Callout tone="warning">{caveat}</Callout>{/each}
{/if}

<style>
  .box {
    display: flex;
    flex-direction: column;
    min-height: 48px;
    max-height: 209px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  .place {
    padding: 5px var(--space-3);
  }

  del,
  ins {
    padding-inline: 2px;
    border-radius: 2px;
  }

  del {
    background: var(--danger-soft);
  }

  ins {
    background: var(--mark);
    text-decoration: none;
  }
</style>
