<script lang="ts">
  import type { Snippet } from 'svelte';
  import { on } from 'svelte/events';
  import type { Reading } from '../reading.svelte.ts';
  import { selectFromGap } from '../text/gap-drag.ts';
  import Page from './Page.svelte';

  interface Props {
    reading: Reading;
    /** What floats over the pages and scrolls with them. */
    children: Snippet;
  }

  /** Of the wheel, to zoom by a factor of e. */
  const WHEEL_PIXELS = 400;
  let { reading, children }: Props = $props();
  const { viewport } = $derived(reading);
  let scroller: HTMLElement;
  let column: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  let isSelecting = $state(false);
  /** Pages that hold some of the selection stay, however far they are scrolled away. */
  const drawn = $derived.by(() => {
    const held = reading.chosen?.excerpts.map(({ page }) => page) ?? [];
    return [...new Set([...viewport.nearPages, ...held])].sort((one, other) => one - other);
  });

  $effect(() => {
    viewport.room = { width, height };
  });
  // Sized here and not in the markup, which may be updated later: a column that is still too short cannot scroll.
  $effect(() => {
    const { left, top, extent } = viewport;
    Object.assign(column.style, { width: `${extent.width}px`, height: `${extent.height}px` });
    if (Math.abs(scroller.scrollTop - top) >= 1) scroller.scrollTop = top;
    if (Math.abs(scroller.scrollLeft - left) >= 1) scroller.scrollLeft = left;
  });

  function zoomOnWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    viewport.zoomBy(Math.exp(-event.deltaY / WHEEL_PIXELS));
  }

  function onpointerdown({ target, button }: PointerEvent): void {
    isSelecting = button === 0 && target instanceof Element && target.closest('.text-layer') !== null;
  }
</script>

<svelte:document onselectionchange={() => reading.readSelection()} />
<svelte:window onpointerup={() => (isSelecting = false)} onblur={() => (isSelecting = false)} />

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class={['scroller', { selecting: isSelecting }]}
  role="document"
  aria-label={reading.attachment.name}
  tabindex="0"
  data-region="reader"
  bind:this={scroller}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={() => viewport.scrolledTo(scroller.scrollLeft, scroller.scrollTop)}
  {onpointerdown}
  onmousedown={(event) => selectFromGap(event) && scroller.focus({ preventScroll: true })}
  {@attach (element) => on(element, 'wheel', zoomOnWheel, { passive: false })}
>
  <div class="column" bind:this={column}>
    {#each drawn as page (page)}<Page {reading} {page} />{/each}
    {#if !isSelecting}{@render children()}{/if}
  </div>
</div>

<style>
  .scroller {
    position: absolute;
    overflow: auto scroll;
    overflow-anchor: none;
    background: var(--pressed);
    user-select: none;
    inset: 0;

    &:focus-visible {
      outline: 1px solid var(--accent);
    }
  }

  /* A drag that strays over a notice or the status bar would select all that lies between. */
  :global(body:has(.scroller.selecting)) {
    user-select: none;
  }

  .column {
    position: relative;
    min-height: 100%;
    overflow: clip;
  }
</style>
