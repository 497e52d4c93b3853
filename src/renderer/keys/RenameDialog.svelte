<script lang="ts">
  import { untrack } from 'svelte';
  import type { ReferenceDetails } from '../../common/api/references.ts';
  import { useApp } from '../app/context.ts';
  import { query } from '../app/query.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import FormField from '../ui/FormField.svelte';
  import Hint from '../ui/Hint.svelte';
  import { RenamePreview } from './preview.svelte.ts';
  import { renameKeys } from './renaming.ts';
  import Rewrites from './Rewrites.svelte';

  let { reference, close }: { reference: ReferenceDetails; close: () => void } = $props();
  const { id, key: former, projects } = untrack(() => reference);
  const app = useApp();
  const takesSubject = app.settings.keyPattern.includes('[subject');
  let subject = $state('');
  /** Undefined while the key follows the subject word. */
  let typed = $state<string | undefined>(former);
  let rewrites = $state(projects.length > 0);

  const suggestion = query(async () => {
    const [rename] = await app.call('keys.suggest', { ids: [id], subject: subject.trim() || undefined });
    return rename?.to ?? former;
  });
  const key = $derived(typed ?? suggestion.value ?? former);
  const isIdle = $derived(key.trim() === '' || (key.trim() === former && !rewrites));
  const renames = $derived(isIdle ? [] : [{ id, to: key.trim() }]);
  const preview = new RenamePreview(() => renames);
  // With the key as it is, there may still be projects that use an older one.
  const isReady = $derived(
    preview.allows({ rewrites }) && (key.trim() !== former || preview.rewrites.length > 0),
  );

  async function submit(): Promise<void> {
    if (!isReady) return;
    await renameKeys(app, renames, rewrites);
    close();
  }
</script>

<Dialog
  title="Rename {former}"
  description="The old key stays as an alias, so whatever cites it still resolves."
  size="medium"
  {close}
  onsubmit={submit}
>
  <div class="fields">
    <FormField label="New key">
      <input
        class="input mono"
        spellcheck="false"
        data-autofocus
        bind:value={() => key, (text) => (typed = text)}
      />
    </FormField>
    {#if takesSubject}
      <FormField label="Subject word">
        <input
          class="input"
          placeholder="From the title"
          bind:value={subject}
          oninput={() => (typed = undefined)}
        />
      </FormField>
    {/if}
  </div>
  {#if preview.problem || suggestion.error}<Hint tone="danger">
      {preview.problem || suggestion.error}
    </Hint>{/if}
  {#if suggestion.value && suggestion.value !== key}
    <p class="faint">
      Your pattern gives
      <button type="button" class="link mono" onclick={() => (typed = undefined)}>{suggestion.value}</button>
    </p>
  {/if}
  {#if projects.length > 0}<Rewrites {preview} bind:rewrites />{/if}
  {#snippet footer()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={!isReady}>Rename</Button>
  {/snippet}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    grid-template-columns: 2fr;
    gap: var(--space-3);
  }
</style>
