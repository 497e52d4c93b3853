<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { messageOf } from '../../common/errors.ts';
  import { useApp } from '../app/context.ts';
  import Button from './Button.svelte';
  import Callout from './Callout.svelte';
  import IconButton from './IconButton.svelte';
  import Meter from './Meter.svelte';

  interface Props {
    title: string;
    description?: string;
    /** `large` has a fixed height and no padding. `picker` has neither padding nor a visible title. */
    size?: 'small' | 'medium' | 'large' | 'picker';
    close: () => void;
    /** Runs on Enter, Ctrl+Enter or a submit button. If it fails, the dialog says why. */
    onsubmit?: () => unknown;
    /** The element with `data-autofocus` takes the focus. */
    children: Snippet;
    footer?: Snippet;
  }

  let { title, description, size = 'small', close, onsubmit, children, footer }: Props = $props();
  let content = $state<HTMLElement | null>(null);
  let problem = $state('');
  let isBusy = $state(false);
  let earlierJobs: number[] = [];
  const app = useApp();
  /** The one that submitting has started. The status bar, which could cancel it, is out of reach. */
  const job = $derived(isBusy ? app.jobs.find(({ id }) => !earlierJobs.includes(id)) : undefined);

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    earlierJobs = app.jobs.map(({ id }) => id);
    isBusy = true;
    problem = '';
    try {
      await onsubmit?.();
    } catch (error) {
      problem = messageOf(error);
    } finally {
      isBusy = false;
    }
  }

  function focusFirst(): void {
    const target = content?.querySelector<HTMLElement>('[data-autofocus]') ?? content;
    target?.focus();
    if (target instanceof HTMLInputElement) target.select();
  }

  /** Leaving the field first lets it save what was typed in it. */
  function dismiss(): void {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    close();
  }

  // At once, not on the next frame, so that no keystroke is lost.
  $effect(focusFirst);
</script>

<Dialog.Root bind:open={() => true, dismiss}>
  <Dialog.Content
    bind:ref={content}
    preventScroll={false}
    interactOutsideBehavior={size === 'picker' ? 'close' : 'ignore'}
    onOpenAutoFocus={(event) => event.preventDefault()}
    onCloseAutoFocus={(event) => event.preventDefault()}
    onkeydown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && submit(event)}
  >
    {#snippet child({ props })}
      <div class="scrim">
        <div {...props} class={['dialog', `size-${size}`]}>
          <form onsubmit={submit} aria-busy={isBusy}>
            <div class={size === 'picker' ? 'visually-hidden' : 'head'}>
              <div class="grow">
                <Dialog.Title level={2}><span class="title">{title}</span></Dialog.Title>
                {#if description}<Dialog.Description class="faint">{description}</Dialog.Description>{/if}
              </div>
              {#if size !== 'picker'}<IconButton icon={X} label="Close" onclick={dismiss} />{/if}
            </div>
            <div class="body">{@render children()}</div>
            {#if problem}<div class="problem"><Callout tone="danger">{problem}</Callout></div>{/if}
            {#if job}
              <div class="foot row" role="status">
                <Meter progress={job} />
                <Button
                  disabled={job.isUnstoppable}
                  onclick={() => app.attempt(() => app.call('jobs.cancel', { id: job.id }))}
                >
                  Cancel
                </Button>
              </div>
            {/if}
            {#if footer}<div class="foot row" style:display={job && 'none'}>{@render footer()}</div>{/if}
          </form>
        </div>
      </div>
    {/snippet}
  </Dialog.Content>
</Dialog.Root>

<style>
  .scrim {
    position: fixed;
    z-index: var(--layer-dialog);
    display: flex;
    align-items: flex-start;
    justify-content: center;
    padding: max(var(--space-6), 50vh - 340px) var(--space-6) var(--space-6);
    background: var(--scrim);
    inset: 0;
  }

  .dialog {
    display: flex;
    width: 420px;
    max-width: 100%;
    max-height: 100%;
    overflow: hidden;
    border-radius: var(--radius-large);
    outline: none;
    background: var(--surface-raised);
    box-shadow: var(--shadow-floating);
    animation: arrive 120ms ease-out;
  }

  .size-medium,
  .size-picker {
    width: 620px;
  }

  .size-large {
    width: 920px;
    height: 620px;
  }

  form,
  .body {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  .head {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-3) var(--space-2) var(--space-5);
    overflow-wrap: anywhere;
  }

  .title {
    font-size: var(--size-heading);
    font-weight: 600;
    line-height: var(--control-height);
  }

  .body {
    gap: var(--space-3);
    padding: var(--space-1) var(--space-5) var(--space-5);
    overflow-y: auto;
  }

  :is(.size-large, .size-picker) .body {
    gap: 0;
    padding: 0;
  }

  .size-large .head {
    padding-bottom: var(--space-3);
    border-bottom: 1px solid var(--line);
  }

  .problem {
    padding: 0 var(--space-5) var(--space-3);
  }

  .foot {
    justify-content: flex-end;
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--line);
    background: var(--surface-soft);
  }

  @keyframes arrive {
    from {
      translate: 0 6px;
    }
  }
</style>
