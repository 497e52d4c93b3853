<script lang="ts">
  import DatabaseZap from '@lucide/svelte/icons/database-zap';
  import type { ErrorCode, ErrorReport } from '../../common/errors.ts';
  import Rescue from '../backups/Rescue.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  const TITLES: Partial<Record<ErrorCode, string>> = {
    'library-too-new': 'Your library needs a newer Carrel',
    'library-gone': 'Your library is no longer there',
    'engine-stopped': 'Carrel is not answering',
  };

  let { failure, retry }: { failure: ErrorReport; retry: () => unknown } = $props();
</script>

<main>
  <h1 class="visually-hidden">Carrel</h1>
  {#if failure.code === 'library-damaged'}
    <Rescue message={failure.message} {retry} />
  {:else}
    <EmptyState icon={DatabaseZap} title={TITLES[failure.code] ?? 'Your library cannot be opened'}>
      <span role="alert">{failure.message}</span>
      {#snippet actions()}<Button variant="primary" onclick={retry}>Try again</Button>{/snippet}
    </EmptyState>
  {/if}
</main>

<style>
  main {
    display: flex;
    height: 100%;
  }
</style>
