<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { useApp } from '../../app/context.ts';
  import { query } from '../../app/query.svelte.ts';
  import { inkOf } from '../marking/colours.ts';
  import type { Reading } from '../reading.svelte.ts';
  import { around, boxStyle, contains, pointOn } from '../text/boxes.ts';
  import PageCanvas from './PageCanvas.svelte';
  import RegionPicker from './RegionPicker.svelte';
  import TextLayer from './TextLayer.svelte';

  let { reading, page }: { reading: Reading; page: number } = $props();
  const app = useApp();
  const { pages, viewport, finder } = $derived(reading);
  const { top, width, height } = $derived(viewport.placementOf(page));
  const size = query(() => pages.size(page));
  const links = query(() => pages.links(page));
  const highlights = $derived(reading.highlights.filter((highlight) => highlight.page === page));
  const region = $derived(
    reading.chosen?.source === 'region'
      ? reading.chosen.excerpts.find((each) => each.page === page)
      : undefined,
  );
  const matches = $derived.by(() => {
    const layer = reading.layers.get(page);
    if (!layer) return [];
    const own = finder.matches.filter((match) => match.page === page);
    return own.map((match) => ({ match, boxes: layer.boxesOf(match) }));
  });

  $effect(() => {
    const { value } = size;
    if (value) untrack(() => viewport.learnSize(page, value));
  });
  $effect(() => {
    const boxes = matches.find(({ match }) => match === finder.unseen)?.boxes;
    if (!boxes?.length || !size.value) return;
    finder.unseen = undefined;
    untrack(() => viewport.reveal(page, around(boxes)));
  });
  onDestroy(() => size.value && app.attempt(() => pages.release(page)));

  /** Highlights lie under the text, so that it can still be selected. */
  function openHighlight(event: MouseEvent & { currentTarget: HTMLElement }): void {
    if (!document.getSelection()?.isCollapsed || reading.chosen?.isPending) return;
    const point = pointOn(event.currentTarget, event);
    reading.dismiss();
    reading.openHighlightId = highlights.findLast(({ boxes }) =>
      boxes.some((box) => contains(box, point)),
    )?.id;
    if (reading.openHighlightId !== undefined) void app.focus('highlight-comment');
  }
</script>

<!-- The keyboard reaches highlights through their list. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
<div
  class="page"
  role="group"
  aria-label="Page {page}"
  style:top="{top}px"
  style:left="{Math.round((viewport.extent.width - width) / 2)}px"
  style:width="{width}px"
  style:height="{height}px"
  style:--page-width={width}
  onclick={openHighlight}
>
  {#if size.error}
    <p>This page cannot be shown. {size.error}</p>
  {:else if size.value}
    <PageCanvas {pages} {page} {width} {height} />
    <div class="marks">
      {#each highlights as { id, boxes, colour, comment } (id)}
        {#each boxes as box, index (index)}
          <div
            class={['highlight', { open: id === reading.openHighlightId, commented: comment && index === 0 }]}
            style={boxStyle(box)}
            style:background={inkOf(colour)}
          ></div>
        {/each}
      {/each}
      {#each matches as { match, boxes } (match)}
        {#each boxes as box, index (index)}
          <div class={['match', { current: match === finder.current }]} style={boxStyle(box)}></div>
        {/each}
      {/each}
      {#each region?.boxes ?? [] as box (box)}<div class="reader-region" style={boxStyle(box)}></div>{/each}
    </div>
    <TextLayer {reading} {page} />
    {#each links.value ?? [] as { box, target }, index (index)}
      <button
        role="link"
        class="page-link"
        style={boxStyle(box)}
        title={'url' in target ? target.url : undefined}
        aria-label={'url' in target ? target.url : 'Link within the document'}
        onclick={(event) => {
          event.stopPropagation();
          app.attempt(() => reading.follow(target));
        }}
      ></button>
    {/each}
    {#if reading.isPickingRegion}
      <RegionPicker onpick={(box) => app.attempt(() => reading.readRegion(page, box))} />
    {/if}
  {/if}
</div>

<style>
  .page {
    position: absolute;
    background: white;
    box-shadow: 0 1px 3px rgb(0 0 0 / 22%);
    color: var(--text);
    color-scheme: light;
    container-type: size;
    isolation: isolate;
  }

  p {
    padding: var(--space-4);
  }

  .marks {
    position: absolute;
    inset: 0;
    mix-blend-mode: multiply;

    div {
      position: absolute;
      border-radius: 2px;
    }
  }

  .open {
    box-shadow: 0 2px var(--accent-fill);
  }

  .commented::before {
    content: '';
    position: absolute;
    top: -0.5cqw;
    left: -0.7cqw;
    width: 1cqw;
    height: 1cqw;
    border-radius: 50% 50% 0;
    background: var(--accent-fill);
  }

  .match {
    background: var(--mark);
    outline: 1px solid var(--colour-yellow);
  }

  .current {
    background: color-mix(in srgb, var(--colour-orange) 45%, white);
    outline: 2px solid var(--colour-orange);
  }

  .page-link {
    position: absolute;
    z-index: 2;
    border-radius: 2px;
    cursor: pointer;

    &:hover {
      background: color-mix(in srgb, var(--accent-fill) 16%, transparent);
    }

    :global(.selecting) & {
      pointer-events: none;
    }
  }

  .page :global(.reader-region) {
    position: absolute;
    outline: 1.5px dashed var(--accent-fill);
    background: color-mix(in srgb, var(--accent-fill) 10%, transparent);
  }
</style>
