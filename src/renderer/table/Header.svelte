<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Columns3 from '@lucide/svelte/icons/columns-3';
  import { useApp } from '../app/context.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { menuPoint } from '../ui/pointer.ts';
  import { adjustColumn, nextSort, type Column } from './columns.ts';

  let { columns }: { columns: Column[] } = $props();
  const app = useApp();
  const sort = $derived(app.rows.wanted.sort);
  const cells: HTMLElement[] = $state([]);
  let grip: { x: number; widths: number[] } | undefined;

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = { x: event.clientX, widths: columns.map((_, index) => cells[index]?.offsetWidth ?? 0) };
  }

  /** Moves the edge after a column: its neighbour gives what it gains. */
  function drag(event: PointerEvent, edge: number): void {
    if (!grip) return;
    const { widths, x } = grip;
    const slack = (index: number): number => (widths[index] ?? 0) - (columns[index]?.leastWidth ?? 0);
    const moved = Math.max(-slack(edge), Math.min(slack(edge + 1), event.clientX - x));
    columns.forEach(({ id }, index) => {
      const change = index === edge ? moved : index === edge + 1 ? -moved : 0;
      adjustColumn(app.remembered, id, { weight: (widths[index] ?? 0) + change });
    });
  }

  /** The keyboard goes to the rows, or Enter would sort again. */
  function sortBy(column: Column): void {
    app.attempt(() => Promise.all([app.list({ sort: nextSort(column, sort) }), app.focus('table')]));
  }

  function showMenu(event: MouseEvent): void {
    event.preventDefault();
    event.stopPropagation();
    const at = menuPoint(event);
    app.attempt(() => app.showMenu('columns', at));
  }
</script>

<!-- The keyboard sorts and picks columns through the View menu and the palette, so Tab passes over these. -->
<!-- svelte-ignore a11y_interactive_supports_focus -->
<div class="header" role="row" aria-rowindex="1" oncontextmenu={showMenu}>
  {#each columns as column, index (column.id)}
    {@const order = sort?.by !== column.id ? undefined : sort.descending ? 'descending' : 'ascending'}
    <div role="columnheader" aria-sort={order} bind:this={cells[index]}>
      <button type="button" class="row" tabindex="-1" onclick={() => sortBy(column)}>
        <span class="truncate">{column.label}</span>
        {#if order === 'descending'}<ArrowDown />{:else if order}<ArrowUp />{/if}
      </button>
      {#if index < columns.length - 1}
        <span
          class="edge"
          aria-hidden="true"
          onpointerdown={grab}
          onpointermove={(event) => drag(event, index)}
          onlostpointercapture={() => (grip = undefined)}
        ></span>
      {/if}
    </div>
  {/each}
  <div role="columnheader" class="last">
    <IconButton small icon={Columns3} label="Choose columns" tabindex={-1} onclick={showMenu} />
  </div>
</div>

<style>
  .header {
    position: sticky;
    z-index: 1;
    top: 0;
    display: grid;
    grid-template-columns: var(--columns);
    min-width: var(--least-width);
    height: var(--control-height);
    padding-inline: var(--space-2) var(--space-1);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    color: var(--text-faint);
    font-size: var(--size-small);
    font-weight: 500;
  }

  [role='columnheader'] {
    position: relative;
    min-width: 0;
  }

  .last {
    place-self: center;
    height: 24px;
  }

  [aria-sort],
  button:hover {
    color: var(--text);
  }

  button {
    gap: 2px;
    width: 100%;
    height: 100%;
    padding-inline: var(--space-2) 0;

    :global(.lucide) {
      width: 12px;
    }
  }

  .edge {
    position: absolute;
    z-index: 1;
    width: 9px;
    padding: 6px 4px;
    background: var(--line) content-box;
    cursor: col-resize;
    inset: 0 -4px 0 auto;
    touch-action: none;

    &:hover {
      background-color: var(--accent);
    }
  }
</style>
