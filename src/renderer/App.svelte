<script lang="ts">
  import { onMount } from 'svelte';
  import { toErrorReport, type ErrorReport } from '../common/errors.ts';
  import { useApp } from './app/context.ts';
  import { handleEvent } from './shell/events.ts';
  import Trouble from './shell/Trouble.svelte';
  import Toasts from './shell/Toasts.svelte';
  import Workspace from './shell/Workspace.svelte';
  import type { ShellEvent } from '../common/bridge.ts';

  const app = useApp();
  let isOpen = $state(false);
  let failure = $state.raw<ErrorReport>();
  /** What arrives while the library is being opened is handled afterwards. */
  const waiting: ShellEvent[] = [];

  function receive(event: ShellEvent): void {
    if (isOpen) handleEvent(app, event).catch(fail);
    else waiting.push(event);
  }

  /** Rows that stayed on show would seem to be safe. */
  function fail(error: unknown): void {
    const report = toErrorReport(error);
    if (report.code !== 'library-damaged' && report.code !== 'library-gone') return app.report(error);
    [isOpen, failure] = [false, report];
  }

  async function open(): Promise<void> {
    try {
      await app.start();
    } catch (error) {
      failure = toErrorReport(error);
      return;
    }
    isOpen = true;
    waiting.splice(0).forEach(receive);
  }

  onMount(() => {
    void open();
    return app.host.subscribe(receive);
  });
</script>

{#if isOpen}
  <Workspace />
{:else if failure}
  <Trouble {failure} retry={open} />
{:else}
  <main class="faint"><p role="status">Opening your library…</p></main>
{/if}
{#each app.dialogs.stack as dialog (dialog)}
  <dialog.component {...dialog.props} />
{/each}
<Toasts />

<style>
  main {
    display: grid;
    place-items: center;
    height: 100%;
  }

  /* A library that opens at once should not flash a message. */
  p {
    animation: appear 200ms 400ms both;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
