<!-- Values side by side, with a column for each origin: for a merge, a correction or a sync conflict. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Marked from './Marked.svelte';
  import type { Part } from './marks.ts';
  import { isAgreed, markedValues, type ProposedRow } from './proposed-changes.ts';

  const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

  interface Props {
    label: string;
    origins: string[];
    rows: ProposedRow[];
    /** For a single row that is named elsewhere. */
    hidesLabels?: boolean;
    onchoose?: (name: string, origin: number) => void;
    /** Takes the place of an origin's name. */
    heading?: Snippet<[origin: number]>;
    footer?: Snippet<[origin: number]>;
  }

  let { label, origins, rows, hidesLabels = false, onchoose, heading, footer }: Props = $props();
  const id = $props.id();
  let table: HTMLElement;

  /** Left and right choose, as in any group of radio buttons. Up and down go to the next choice. */
  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const choices = [...table.querySelectorAll<HTMLInputElement>('input[type=radio]:checked')];
    choices[choices.findIndex(({ name }) => name === event.currentTarget.name) + step]?.focus();
  }
</script>

{#snippet value({ isSource }: ProposedRow, parts: Part[] | undefined = [])}
  {#if parts.length > 0}
    <span class={{ mono: isSource }}><Marked {parts} /></span>
  {:else}
    <em class="faint">None</em>
  {/if}
{/snippet}

<table bind:this={table} aria-label={label} style:--origins={origins.length}>
  <thead>
    <tr>
      {#if !hidesLabels}<th scope="col" class="name"><span class="visually-hidden">Field</span></th>{/if}
      {#each origins as name, origin (origin)}
        <th scope="col">
          {#if heading}{@render heading(origin)}{:else}<span class="small faint">{name}</span>{/if}
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row (row.name)}
      {@const marked = markedValues(row)}
      <tr>
        {#if !hidesLabels}<th scope="row" class="name faint" title={row.label}>{row.label}</th>{/if}
        {#if isAgreed(row)}
          <td class="agreed" colspan={origins.length}>{@render value(row, marked[0])}</td>
        {:else}
          {#each origins as name, origin (origin)}
            <td class={{ chosen: row.chosen === origin }}>
              {#if row.chosen === undefined}
                {@render value(row, marked[origin])}
              {:else}
                <label>
                  <input
                    type="radio"
                    name="{id}-{row.name}"
                    checked={row.chosen === origin}
                    onchange={() => onchoose?.(row.name, origin)}
                    {onkeydown}
                  />
                  <span class="visually-hidden">{row.label} from {name}:</span>
                  {@render value(row, marked[origin])}
                </label>
              {/if}
            </td>
          {/each}
        {/if}
      </tr>
    {/each}
  </tbody>
  {#if footer}
    <tfoot>
      <tr>
        {#if !hidesLabels}<td></td>{/if}
        {#each origins.keys() as origin (origin)}<td>{@render footer(origin)}</td>{/each}
      </tr>
    </tfoot>
  {/if}
</table>

<style>
  table {
    --name-width: 120px;
    width: 100%;
    min-width: calc(var(--name-width) + var(--origins) * 176px);
    border-spacing: 0;
    table-layout: fixed;
  }

  th,
  td {
    position: relative;
    padding: 6px var(--space-3);
    font-weight: 400;
    text-align: left;
    vertical-align: top;
    overflow-wrap: anywhere;
  }

  tbody :is(th, td) {
    border-top: 1px solid var(--line);
  }

  tr > * + * {
    border-left: 1px solid var(--line);
  }

  tfoot td {
    padding-block: 0 var(--space-3);
  }

  .name {
    width: var(--name-width);
    overflow: hidden;
    overflow-wrap: normal;
    text-overflow: ellipsis;
  }

  .agreed {
    color: var(--text-soft);
  }

  .chosen {
    background: var(--accent-soft);
  }

  td:has(input:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  td:has(input):not(.chosen):hover {
    background: var(--hover);
  }

  label {
    display: flex;
    align-items: start;
    gap: var(--space-2);

    /* The whole cell takes the click. */
    &::after {
      position: absolute;
      inset: 0;
      content: '';
    }
  }

  input {
    z-index: 1;
    flex: none;
    margin-top: 3px;
    outline: none;
    scroll-margin-block: 48px;
  }
</style>
