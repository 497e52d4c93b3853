<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Flag from '@lucide/svelte/icons/flag';
  import OctagonX from '@lucide/svelte/icons/octagon-x';
  import type { Row } from '../../common/api/search.ts';
  import type { Span } from '../../common/rich-text.ts';
  import Marked from '../ui/Marked.svelte';
  import RichText from '../ui/RichText.svelte';
  import { formatDay } from '../ui/time.ts';
  import type { Column } from './columns.ts';
  import { marking } from './marking.ts';

  let { row, columns, terms }: { row: Row; columns: Column[]; terms: string[] } = $props();
  const hasPlainTitle = $derived(row.title.length > 0 && row.title.every(isPlain));

  function isPlain(span: Span): boolean {
    return Object.keys(span).length === 1 && span.text !== '';
  }

  function textOf({ id }: Column): string {
    if (id === 'title') return row.title.map(({ text }) => text).join('');
    if (id === 'rating') return '★'.repeat(row.rating);
    if (id === 'read') return row.isRead ? 'Read' : 'Unread';
    return id === 'added' ? formatDay(row.addedAt) : String(row[id] ?? '');
  }
</script>

{#each columns as column (column.id)}
  {@const text = textOf(column)}
  {#if column.id !== 'title' || hasPlainTitle}
    <div role="gridcell" class="cell truncate {column.id}" data-plain {@attach marking(text, terms)}></div>
  {:else}
    <div role="gridcell" class="cell truncate title" title={text}>
      {#if text}<RichText spans={row.title} {terms} />{:else}<i class="faint">Untitled</i>{/if}
    </div>
  {/if}
{/each}
<div role="gridcell" class="marks">
  {#if row.isRetracted}
    <span role="img" aria-label="Retracted" title="Retracted"><OctagonX color="var(--danger)" /></span>
  {:else if row.needsReview}
    <span role="img" aria-label="Needs review" title="Needs review"><Flag color="var(--warning)" /></span>
  {:else if row.documentId !== null}
    <span role="img" aria-label="Has a document" title="Has a document"><FileText /></span>
  {/if}
</div>
{#if row.passage}
  <div
    role="gridcell"
    class="passage small"
    style:grid-column="{columns.findIndex(({ id }) => id === 'title') + 1} / -1"
  >
    <span class="page">Page {row.passage.page}</span>
    …<Marked parts={row.passage.parts} />…
  </div>
{/if}

<style>
  .cell {
    padding-inline: var(--space-2);
    color: var(--text-soft);
    line-height: var(--row-height);
  }

  /* A thick underline in place of a background, which would show on under an ellipsis. */
  .cell :global(mark) {
    background: none;
    text-decoration: underline var(--mark) 1.2em;
    text-decoration-skip-ink: none;
    text-underline-offset: -0.95em;
  }

  .authors,
  .title {
    color: var(--text);
  }

  .title {
    font-family: var(--font-serif);
    font-size: var(--size-reading);
  }

  .year,
  .added {
    font-variant-numeric: tabular-nums;
  }

  .key {
    font-family: var(--font-mono);
    font-size: var(--size-small);
  }

  .marks,
  .marks span {
    display: grid;
    place-items: center;
    color: var(--text-faint);

    :global(.lucide) {
      width: 14px;
      height: 14px;
    }
  }

  .passage {
    max-height: 2lh;
    margin: -2px var(--space-2) var(--space-2);
    overflow: hidden;
    color: var(--text-soft);
  }

  .page {
    margin-right: var(--space-1);
    font-weight: 600;
  }
</style>
