<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { commandForKeys } from '../app/commands.ts';
  import { useApp } from '../app/context.ts';
  import type { Gesture } from '../app/selection.svelte.ts';
  import { indexAfterKey } from '../ui/list-keys.ts';
  import Cells from './Cells.svelte';
  import { columnsFor, leastWidthOf } from './columns.ts';
  import { createRowDrag } from './row-drag.svelte.ts';
  import Header from './Header.svelte';
  import { ROW_HEIGHT } from './row-layout.ts';
  import { offerTooltip, withdrawTooltip } from './tooltips.ts';
  import { Viewport } from './viewport.svelte.ts';

  const HEADER_HEIGHT = 28;
  const MOST_REMEMBERED = 100;
  const ENTER = new KeyboardEvent('keydown', { key: 'Enter' });

  const app = useApp();
  const { rows, selection } = app;
  const id = $props.id();
  const dragRows = createRowDrag();
  let grid = $state<HTMLElement>();
  let width = $state(Infinity);
  let height = $state(0);

  const columns = $derived(columnsFor(app.remembered, width));
  const template = $derived(
    columns.map((each) => `minmax(${each.leastWidth}px, ${each.weight}fr)`).join(' '),
  );
  const isLaidOut = $derived(height > 0);
  const hasCursor = $derived(selection.cursor >= 0 && selection.cursor < rows.total);
  const viewport = new Viewport({
    scroller: () => grid,
    height: () => Math.max(0, height - HEADER_HEIGHT),
    count: () => rows.total,
  });

  function fetchVisible(): void {
    const [first, count] = [viewport.firstVisible, Math.ceil(height / ROW_HEIGHT) + 1];
    untrack(() => app.attempt(() => rows.scrolledTo(first, count)));
  }

  function goTo(index: number, gesture: Gesture): void {
    app.attempt(() => selection.goTo(index, gesture));
  }

  function gestureOf(event: MouseEvent | KeyboardEvent, withControl: Gesture): Gesture {
    if (event.shiftKey) return 'extend';
    return event.ctrlKey || event.metaKey ? withControl : 'only';
  }

  function onkeydown(event: KeyboardEvent): void {
    const pageLength = Math.floor(height / ROW_HEIGHT) - 2;
    const next = indexAfterKey(event.key, selection.cursor, rows.total, pageLength);
    if (next !== null) goTo(next, gestureOf(event, 'pass'));
    else if (event.key === ' ') goTo(selection.cursor, 'toggle');
    else return;
    event.preventDefault();
  }

  /** A press on a selected row may be the start of a drag or a menu, so it leaves the selection alone. */
  function press(event: MouseEvent, index: number, isSelected: boolean): void {
    const gesture = event.button === 0 ? gestureOf(event, 'toggle') : 'only';
    if (gesture !== 'only' || !isSelected) goTo(index, gesture);
  }

  function showMenu(event: MouseEvent): void {
    event.preventDefault();
    const row = document.getElementById(`${id}-${selection.cursor}`)?.getBoundingClientRect();
    const isByKeyboard = event.target === grid && row;
    const at = isByKeyboard
      ? { x: row.left + ROW_HEIGHT, y: row.bottom }
      : { x: event.clientX, y: event.clientY };
    app.attempt(() => app.showMenu('rows', at));
  }

  function open(): void {
    app.runFound(() => commandForKeys(app.commands, ENTER, 'table', false));
  }

  onMount(() => {
    if (document.activeElement === document.body) grid?.focus();
  });
  // Before the rows are drawn, so that they are drawn once and in the right place.
  $effect.pre(() => {
    const { index } = rows.landing;
    untrack(() => isLaidOut && viewport.startOver(index));
  });
  $effect.pre(() => {
    const { by } = rows.drift;
    untrack(() => isLaidOut && viewport.follow(by));
  });
  $effect(() => {
    const request = selection.scrollRequest;
    if (!request || !isLaidOut) return;
    untrack(() => {
      if (hasCursor) viewport.show(selection.cursor, request.centred);
      fetchVisible();
    });
  });
  $effect(() => {
    if (isLaidOut) fetchVisible();
  });
  $effect(() => {
    // A selection too large to be worth saving is remembered by its first row.
    const { ids } = selection;
    untrack(() => app.remembered.set('selection', ids.length > MOST_REMEMBERED ? ids.slice(0, 1) : ids));
  });
</script>

<div
  bind:this={grid}
  bind:offsetWidth={width}
  bind:clientHeight={height}
  role="grid"
  aria-label="References"
  aria-multiselectable="true"
  aria-rowcount={rows.total + 1}
  aria-activedescendant={hasCursor ? `${id}-${selection.cursor}` : undefined}
  tabindex="0"
  data-region="table"
  data-pane-region="table"
  style:--columns="{template} 28px"
  style:--least-width="{leastWidthOf(columns)}px"
  style:--row-height="{ROW_HEIGHT}px"
  {onkeydown}
  oncontextmenu={showMenu}
  onscroll={viewport.onscroll}
  onpointermove={offerTooltip}
  onpointerout={withdrawTooltip}
>
  <Header {columns} />
  <div class="rows" style:height="{viewport.fullHeight}px">
    {#each viewport.rows(hasCursor ? selection.cursor : undefined) as index (viewport.keyOf(index))}
      {@const row = rows.at(index)}
      {@const isSelected = row !== undefined && selection.has(row.id)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{index}"
        role="row"
        aria-rowindex={index + 2}
        aria-selected={isSelected}
        class:cursor={index === selection.cursor && (selection.only !== row?.id || !isSelected)}
        style:top="{viewport.topOf(index)}px"
        {@attach viewport.measuring(index)}
        draggable="true"
        onmousedown={(event) => press(event, index, isSelected)}
        onclick={(event) => gestureOf(event, 'toggle') === 'only' && goTo(index, 'only')}
        ondblclick={open}
        ondragstart={dragRows}
      >
        {#if row}
          <Cells {row} {columns} terms={rows.terms} />
        {:else}
          <div role="gridcell" class="waiting" aria-label="Loading"></div>
        {/if}
      </div>
    {/each}
  </div>
</div>

<style>
  [role='grid'] {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    outline: none;
    user-select: none;
  }

  .rows {
    position: relative;
    contain: size style;
  }

  [role='row'] {
    position: absolute;
    width: 100%;
    contain: layout style;
    display: grid;
    grid-template-columns: var(--columns);
    grid-template-rows: var(--row-height);
    min-width: var(--least-width);
    padding-inline: var(--space-2) var(--space-1);

    &:hover {
      background: var(--hover);
    }
  }

  [role='row'][aria-selected='true'] {
    background: var(--pressed);
  }

  [role='grid']:focus-within [aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }

  [role='grid']:focus-visible .cursor {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }

  .waiting {
    grid-column: 1 / -2;
    margin: 10px var(--space-2);
    border-radius: var(--radius-small);
    background: var(--hover);
  }
</style>
