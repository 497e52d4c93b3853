<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Draft } from './draft.svelte.ts';
  import Hint from './Hint.svelte';

  interface Props {
    label: string;
    /** What is edited. `children` is how it reads the rest of the time. */
    value: string;
    /** Lets `app.focus` find it. */
    region?: string;
    placeholder?: string;
    hint?: string;
    /** How many lines to show while it is not being edited. */
    lines?: number;
    save: (text: string) => Promise<unknown>;
    children?: Snippet;
  }

  let { label, value, region, placeholder = '', hint, lines, save, children }: Props = $props();
  const id = $props.id();
  const draft = new Draft(
    () => value,
    (text) => save(text.trim()),
  );
  let hasFocus = $state(false);
  const isEditing = $derived(hasFocus || draft.isDirty);

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && draft.isDirty) draft.discard();
    else if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) void draft.commit();
    else return;
    event.preventDefault();
  }

  // Under a long text the reason would be far out of sight.
  $effect(() => {
    if (draft.problem) document.getElementById(id)?.scrollIntoView({ block: 'nearest' });
  });
</script>

<!-- The textarea always lies over the text, so that Tab and a click reach it directly. The text sets the height. -->
<div class="inline" class:editing={isEditing}>
  <div class="text" style:-webkit-line-clamp={isEditing ? undefined : lines} aria-hidden="true">
    {#if isEditing}{draft.text}&ZeroWidthSpace;
    {:else if !value}<span class="faint">{placeholder}</span>
    {:else if children}
      <!-- Directly in a clamped box, Chromium drops a space that stands between two elements. -->
      <span>{@render children()}</span>
    {:else}{value}{/if}
  </div>
  <textarea
    aria-label={label}
    aria-describedby={draft.problem || draft.isOvertaken || hint ? id : undefined}
    aria-invalid={Boolean(draft.problem)}
    spellcheck="false"
    data-region={region}
    data-saved={draft.isDirty ? undefined : ''}
    bind:value={draft.text}
    onfocus={() => (hasFocus = true)}
    onblur={() =>
      queueMicrotask(() => {
        hasFocus = false;
        void draft.commit();
      })}
    {onkeydown}></textarea>
</div>
{#if draft.problem}
  <Hint {id} tone="danger">{draft.problem}</Hint>
{:else if draft.isOvertaken}
  <Hint {id}>
    Meanwhile this was {value ? `changed to “${value}”` : 'removed'}. Saving replaces that, and Esc keeps it.
  </Hint>
{:else if hint}
  <Hint {id}>{hint}</Hint>
{/if}

<style>
  .inline {
    position: relative;
    margin-inline: -6px;
    border-radius: var(--radius-small);

    &:hover {
      background: var(--hover);
    }
  }

  .text {
    display: -webkit-box;
    min-height: calc(1lh + 4px);
    overflow: hidden;
    overflow-wrap: anywhere;
    border: solid transparent;
    border-width: 2px 6px;
    -webkit-box-orient: vertical;
  }

  textarea {
    position: absolute;
    width: 100%;
    height: 100%;
    padding: 2px 6px;
    overflow: hidden;
    overflow-wrap: anywhere;
    border: 0;
    border-radius: inherit;
    background: var(--surface-field);
    opacity: 0;
    resize: none;
    inset: 0;
  }

  .editing .text {
    visibility: hidden;
    white-space: pre-wrap;
  }

  .editing textarea {
    opacity: 1;
  }
</style>
