<script lang="ts">
  import type { SyncStep } from '../../../common/api/projects.ts';
  import Marked from '../../ui/Marked.svelte';
  import { markDifferences } from '../../ui/word-diff.ts';
  import { describeStep } from './wording.ts';

  let { step, fileName }: { step: SyncStep; fileName: string } = $props();
  const [before, after] = $derived(markDifferences(step.before ?? '', step.after ?? ''));
</script>

<div class="step">
  <code class="truncate" title={step.key}>{step.key}</code>
  <span class="small faint">{describeStep(step, fileName)}</span>
  <p class="mono">
    {#if step.action === 'let-differ'}
      <span class="faint">file</span>
      {step.before ?? '(none)'}<br />
      <span class="faint">library</span>
      {step.after ?? '(none)'}
    {:else}
      {#if step.before}<del class="faint"><Marked parts={before} /></del>{/if}
      {#if step.before && step.after}<span class="faint">→</span>{/if}
      {#if step.after}<ins><Marked parts={after} /></ins>{/if}
    {/if}
  </p>
</div>

<style>
  .step {
    display: grid;
    grid-template-columns: clamp(140px, 20%, 240px) clamp(140px, 22%, 260px) minmax(0, 1fr);
    align-items: baseline;
    gap: var(--space-4);
    padding-block: 2px;
    overflow-wrap: anywhere;
  }

  ins,
  del {
    text-decoration: none;
  }

  del :global(mark) {
    background: var(--danger-soft);
    text-decoration: line-through;
  }
</style>
