<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { useApp } from '../app/context.ts';
  import type { Toast } from '../app/toasts.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';

  const SHOWN_FOR_MS = 7000;
  const app = useApp();
  let isPointedAt = $state(false);
  let hasFocus = $state(false);

  function dismiss(toast: Toast): void {
    isPointedAt = hasFocus = false;
    app.toasts.dismiss(toast);
  }

  function expire(toast: Toast): (() => void) | undefined {
    if (toast.isOver?.()) untrack(() => dismiss(toast));
    if (toast.level === 'error' || isPointedAt || hasFocus) return undefined;
    const timer = setTimeout(() => dismiss(toast), SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }
</script>

<section
  aria-label="Notices"
  aria-live="polite"
  onpointerenter={() => (isPointedAt = true)}
  onpointerleave={() => (isPointedAt = false)}
  onfocusin={() => (hasFocus = true)}
  onfocusout={() => queueMicrotask(() => (hasFocus = false))}
>
  {#each app.toasts.shown as toast (toast)}
    <div class="row toast" role={toast.level === 'error' ? 'alert' : undefined} {@attach () => expire(toast)}>
      {#if toast.level === 'error'}<CircleAlert color="var(--danger)" />{/if}
      <p class="grow">{toast.message}</p>
      {#each toast.actions ?? [] as { label, run } (label)}
        <button
          type="button"
          class="link"
          onclick={() => {
            app.attempt(run);
            dismiss(toast);
          }}
        >
          {label}
        </button>
      {/each}
      <IconButton small icon={X} label="Dismiss" onclick={() => dismiss(toast)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    z-index: var(--layer-toast);
    bottom: 40px;
    left: 50%;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: var(--space-2);
    width: max-content;
    max-width: min(560px, 90vw);
    translate: -50%;
  }

  /* Clear of a dialog's buttons, which are at its lower right. */
  :global(body:has([role='dialog'])) section {
    left: var(--space-3);
    align-items: start;
    max-width: min(420px, 45vw);
    translate: none;
  }

  .toast {
    padding: 6px 6px 6px var(--space-3);
    border-radius: var(--space-2);
    background: var(--surface-raised);
    box-shadow: var(--shadow-floating);
    animation: arrive 140ms ease-out;
  }

  p {
    max-height: 6lh;
    overflow: hidden;
    overflow-wrap: anywhere;
  }

  .link {
    padding: 2px var(--space-1);
    font-weight: 600;
  }

  @keyframes arrive {
    from {
      translate: 0 8px;
    }
  }
</style>
