<script lang="ts">
  import DatabaseZap from '@lucide/svelte/icons/database-zap';
  import { CarrelError } from '../../common/errors.ts';
  import { plural } from '../../common/plural.ts';
  import { useApp } from '../app/context.ts';
  import { query } from '../app/query.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { chooseBackup, restore, timeOf } from './restoring.ts';

  /** What stands in the place of the window while the library is damaged. */
  let { message, retry }: { message: string; retry: () => unknown } = $props();
  const app = useApp();
  const list = query(() => app.call('backups.list', {}));
  /** The backups that have turned out to be damaged themselves. */
  let refused = $state.raw<string[]>([]);
  const offered = $derived(
    [list.value?.newest ?? [], list.value?.backups ?? []]
      .flat()
      .find(({ kind, path }) => kind !== 'damaged' && !refused.includes(path)),
  );
  let isRestoring = $state(false);

  async function restoreAndOpen(path: string | undefined): Promise<void> {
    if (!path || isRestoring) return;
    isRestoring = true;
    try {
      await restore(app, path);
    } catch (error) {
      if (error instanceof CarrelError && error.code === 'unreadable') refused = [...refused, path];
      throw error;
    } finally {
      isRestoring = false;
    }
    await retry();
  }
</script>

<EmptyState icon={DatabaseZap} title="Your library is damaged">
  <span role="alert">{message}</span>
  {#if offered}
    <span class="offer">
      {refused.length > 0 ? `The next backup, of ${timeOf(offered)},` : 'That backup'} holds {plural(
        offered.references ?? 0,
        'reference',
      )}. Restoring it keeps the damaged file aside.
    </span>
  {/if}
  {#snippet actions()}
    {#if offered}
      <Button variant="primary" onclick={() => app.attempt(() => restoreAndOpen(offered.path))}>
        {isRestoring ? 'Restoring…' : `Restore the ${refused.length > 0 ? 'next' : 'newest'} backup`}
      </Button>
    {/if}
    <Button onclick={() => app.attempt(async () => restoreAndOpen(await chooseBackup(app)))}>
      Choose a backup…
    </Button>
    <Button onclick={retry}>Try again</Button>
  {/snippet}
</EmptyState>

<style>
  .offer {
    display: block;
    margin-top: var(--space-3);
    color: var(--text);
  }
</style>
