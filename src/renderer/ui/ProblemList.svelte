<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Problem } from '../../common/problem.ts';
  import { baseName } from '../host/paths.ts';
  import Button from './Button.svelte';

  const BATCH = 100;
  const WITHOUT_LINES = /\.(?:pdf|png|jpe?g|tiff?)$/i;
  let { label, problems }: { label: string; problems: Problem[] } = $props();
  let shownCount = $state(BATCH);

  function placeOf({ file, line }: Problem): string {
    if (WITHOUT_LINES.test(file)) return baseName(file);
    return `${baseName(file)}, ${file.endsWith('.sqlite') ? 'item' : 'line'} ${line}`;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<ul aria-label={label} tabindex="0">
  {#each problems.slice(0, shownCount) as problem, index (index)}
    <li>
      {#if problem.severity === 'error'}
        <CircleAlert color="var(--danger)" />
      {:else}
        <TriangleAlert color="var(--warning)" />
      {/if}
      <div class="grow">
        <p>
          {problem.file ? problem.message.split(problem.file).join(baseName(problem.file)) : problem.message}
        </p>
        <p class="small faint" title={problem.file}>
          {placeOf(problem)}{problem.key ? ` · ${problem.key}` : ''}
        </p>
        {#if problem.excerpt}<pre class="truncate">{problem.excerpt}</pre>{/if}
      </div>
    </li>
  {/each}
  {#if problems.length > shownCount}
    <li><Button small onclick={() => (shownCount += BATCH)}>Show more</Button></li>
  {/if}
</ul>

<style>
  ul {
    min-height: 56px;
    max-height: 240px;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  li {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    overflow-wrap: anywhere;

    > :global(.lucide) {
      margin-top: 2px;
    }
  }

  li + li {
    border-top: 1px solid var(--line);
  }

  pre {
    margin-top: var(--space-1);
    padding-inline: 6px;
    border-radius: var(--radius-small);
    background: var(--hover);
  }
</style>
