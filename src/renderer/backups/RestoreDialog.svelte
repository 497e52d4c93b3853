<script lang="ts">
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { restore } from './restoring.ts';

  /** `name` completes "Your library goes back to …". */
  let { path, name, close }: { path: string; name: string; close: () => void } = $props();
  const app = useApp();
  let isRestoring = $state(false);

  async function submit(): Promise<void> {
    isRestoring = true;
    await restore(app, path).finally(() => (isRestoring = false));
    await app.refresh();
    close();
  }
</script>

<Dialog title="Restore this backup?" {close} onsubmit={submit}>
  <p>Your library, with its settings, goes back to {name}.</p>
  <p class="faint">
    The library as it is now is kept as a backup, so you can return to it. No file is deleted, and your
    projects’ .bib files are not put back: where they differ, you choose.
  </p>
  {#snippet footer()}
    <Button data-autofocus onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit">{isRestoring ? 'Restoring…' : 'Restore'}</Button>
  {/snippet}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
