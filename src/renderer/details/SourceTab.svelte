<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { ReferenceDetails } from '../../common/api/references.ts';
  import { copy } from '../app/clipboard.ts';
  import { useApp } from '../app/context.ts';
  import BibtexText from '../ui/BibtexText.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { Draft } from '../ui/draft.svelte.ts';

  let { reference }: { reference: ReferenceDetails } = $props();
  const app = useApp();
  const draft = new Draft(
    () => reference.source,
    (source, opened) => app.change('references.editSource', { id: reference.id, source, opened }),
  );
  // svelte-ignore state_referenced_locally
  draft.keepAcrossRuns(`unsaved.source.${reference.id}`);

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || !['Enter', 's'].includes(event.key)) return;
    event.preventDefault();
    void draft.commit();
  }

  /** A button that took the focus would make the editor save before the button could act. */
  function keepFocus(event: MouseEvent): void {
    event.preventDefault();
  }
</script>

<div class="scroller">
  <!-- The textarea's own text is invisible, over a coloured copy. -->
  <div class="sheet mono">
    <div aria-hidden="true"><BibtexText source="{draft.text}&#10;" /></div>
    <textarea
      aria-label="BibTeX source"
      aria-invalid={Boolean(draft.problem)}
      spellcheck="false"
      data-region="source"
      data-saved={draft.isDirty ? undefined : ''}
      bind:value={draft.text}
      onblur={() => queueMicrotask(() => draft.commit())}
      {onkeydown}></textarea>
  </div>
</div>
{#if draft.problem}<Callout banner tone="danger">{draft.problem}</Callout>
{:else if draft.isOvertaken}
  <Callout banner tone="warning">
    The reference has changed meanwhile. Saving sets only the fields that you edited.
  </Callout>
{/if}
<div class="row foot">
  <span class="grow truncate small faint">
    {draft.isDirty ? 'Not saved yet' : 'Saved when you leave the text.'}
  </span>
  {#if draft.isDirty}
    <Button small onmousedown={keepFocus} onclick={() => draft.discard()}>Revert</Button>
    <Button small variant="primary" onmousedown={keepFocus} onclick={() => draft.commit()}>Save</Button>
  {:else}
    <Button
      small
      icon={Copy}
      onclick={() => app.attempt(() => copy(app.toasts, { text: draft.text }, 'the BibTeX'))}
    >
      Copy
    </Button>
  {/if}
</div>

<style>
  .scroller {
    flex: 1;
    overflow: hidden auto;

    &:focus-within {
      background: var(--surface-field);
    }
  }

  .sheet {
    position: relative;
    min-height: 100%;

    > * {
      padding: var(--space-4);
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }
  }

  textarea {
    position: absolute;
    width: 100%;
    height: 100%;
    overflow: hidden;
    border: 0;
    outline: none;
    background: none;
    caret-color: var(--text);
    -webkit-text-fill-color: transparent;
    resize: none;
    inset: 0;

    &::selection {
      background: color-mix(in srgb, var(--accent) 28%, transparent);
    }
  }

  .foot {
    padding: var(--space-2) var(--space-3) var(--space-2) var(--space-4);
    border-top: 1px solid var(--line);
  }
</style>
