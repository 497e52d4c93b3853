<script lang="ts">
  import { untrack } from 'svelte';
  import type { ReferenceDetails } from '../../common/api/references.ts';
  import { useApp } from '../app/context.ts';
  import Callout from '../ui/Callout.svelte';
  import { Draft } from '../ui/draft.svelte.ts';
  import Segmented from '../ui/Segmented.svelte';
  import { readMarkdown } from './markdown.ts';
  import Tokens from './Tokens.svelte';

  const PAUSE_MS = 2000;
  /** For those who write without a pause. */
  const LONGEST_UNSAVED_MS = 5000;
  let { reference }: { reference: ReferenceDetails } = $props();
  const app = useApp();
  // No toast: a pause in the writing is not news.
  const draft = new Draft(
    () => reference.notes,
    (notes, opened) => app.call('references.setNotes', { id: reference.id, notes, opened }).then(app.refresh),
  );

  let mode = $state<'write' | 'read'>(untrack(() => reference.notes) ? 'read' : 'write');

  function write(): Promise<unknown> {
    mode = 'write';
    return app.focus('notes');
  }

  $effect(() => {
    void draft.text;
    const timer = setTimeout(() => draft.commit(), PAUSE_MS);
    return () => clearTimeout(timer);
  });

  const isDirty = $derived(draft.isDirty);
  $effect(() => {
    if (!isDirty) return;
    const timer = setInterval(() => void draft.commit(), LONGEST_UNSAVED_MS);
    return () => clearInterval(timer);
  });
</script>

{#if mode === 'read'}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <article aria-label="Formatted notes" tabindex="0" ondblclick={() => app.attempt(write)}>
    <Tokens tokens={readMarkdown(draft.text)} />
  </article>
{:else}
  <textarea
    aria-label="Notes"
    placeholder="Your own notes on this work, in Markdown, with $math$ in dollars."
    data-region="notes"
    bind:value={draft.text}
    onblur={() => queueMicrotask(() => draft.commit())}></textarea>
{/if}
{#if draft.problem}<Callout banner tone="danger">{draft.problem}</Callout>
{/if}
<div class="row foot small">
  <p class="faint grow">
    {draft.isDirty ? 'Not saved yet' : reference.notes ? 'Saved' : 'Saved as you write, and searchable'}
  </p>
  <Segmented
    label="Show the notes"
    options={[
      { value: 'write', label: 'Write' },
      { value: 'read', label: 'Read' },
    ]}
    value={mode}
    onchange={(value) => (mode = value)}
  />
</div>

<style>
  article {
    overflow-y: auto;
    overflow-wrap: anywhere;
  }

  article,
  textarea {
    flex: 1;
    padding: var(--space-4);
    border: 0;
    outline: none;
    background: none;
    font: var(--size-heading) / 24px var(--font-serif);
    resize: none;

    &:focus {
      background: var(--surface-field);
    }
  }

  .foot {
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--line);
  }
</style>
