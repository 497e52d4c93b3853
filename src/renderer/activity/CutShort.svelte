<script lang="ts">
  import { onMount } from 'svelte';
  import { useApp } from '../app/context.ts';

  const TOLD = 'activity.toldCutShort';
  const app = useApp();

  /** Quitting takes back what is under way, and by then there is no window to say so. */
  async function tell(): Promise<void> {
    const action = await app.call('history.cutShort', {});
    if (!action || action.id === app.remembered.get(TOLD, 0)) return;
    app.remembered.set(TOLD, action.id);
    app.toasts.show({ level: 'error', message: `${action.label} did not finish, and was taken back.` });
  }

  onMount(() => app.attempt(tell));
</script>
