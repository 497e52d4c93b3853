<script lang="ts">
  import type { Conflict, Difference } from '../../../common/api/projects.ts';
  import { useApp } from '../../app/context.ts';
  import { baseName } from '../../host/paths.ts';
  import Button from '../../ui/Button.svelte';
  import { fieldLabel } from '../../ui/field-labels.ts';
  import ProposedChanges from '../../ui/ProposedChanges.svelte';
  import type { Keep } from '../actions.ts';

  const REASONS = {
    'both-changed': 'Changed on both sides',
    rewound: 'The library went back to an earlier value, by an undo, a restore or going back in time',
    reverted:
      'The file went back to an earlier value. If that is a correction, take it, and other projects get it too',
  };
  const CHOICES: Partial<Record<string, Keep>> = { f: 'file', l: 'library', b: 'both' };
  const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

  interface Props {
    conflict: Conflict | Difference;
    file: string;
    disabled: boolean;
    /** Lets `app.focus` find it. */
    region: string;
    onchoose: (keep: Keep) => void;
    onskip: (step: number) => void;
  }

  let { conflict, file, disabled, region, onchoose, onskip }: Props = $props();
  const app = useApp();
  const reason = $derived('reason' in conflict ? REASONS[conflict.reason] : '');
  const field = $derived(fieldLabel(conflict.field));
  const values = $derived([conflict.inFile ?? null, conflict.inLibrary ?? null]);

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [keep, step] = [CHOICES[event.key.toLowerCase()], STEPS[event.key]];
    if (step) onskip(step);
    else if (keep && (reason || keep !== 'both') && !disabled && !event.repeat) onchoose(keep);
    else return;
    event.preventDefault();
  }
</script>

{#snippet choice(keep: Keep, label: string, shortcut: string)}
  <Button
    small
    variant={keep === 'both' ? 'quiet' : 'plain'}
    aria-keyshortcuts={shortcut}
    {disabled}
    onclick={() => onchoose(keep)}
  >
    {label} <kbd aria-hidden="true">{shortcut}</kbd>
  </Button>
{/snippet}

<div class="around">
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <div
    class="card"
    role="group"
    aria-label="{field} of {conflict.key}"
    tabindex="-1"
    data-region={region}
    {onkeydown}
  >
    <div class="row head">
      <h3>{field}</h3>
      <button
        type="button"
        class="link mono truncate"
        onclick={() => app.attempt(() => app.reveal([conflict.referenceId]))}
      >
        {conflict.key}
      </button>
      <span class="small faint grow">{reason}</span>
      {#if reason}{@render choice('both', 'Let them differ', 'B')}{/if}
    </div>
    <ProposedChanges
      label="Values"
      origins={[`In ${baseName(file)}`, 'In the library']}
      rows={[{ name: conflict.field, label: field, values, isSource: true }]}
      hidesLabels
    >
      {#snippet footer(origin)}
        {#if origin === 0}
          {@render choice('file', 'Take the file’s', 'F')}
        {:else}
          {@render choice('library', 'Take the library’s', 'L')}
        {/if}
      {/snippet}
    </ProposedChanges>
  </div>
</div>

<style>
  .around {
    padding: var(--space-3) var(--space-5) var(--space-1);
  }

  .card {
    overflow: hidden;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
  }

  .head {
    padding: 6px var(--space-2) 6px var(--space-3);
    border-bottom: 1px solid var(--line);
    background: var(--surface-soft);
  }

  /* The keys work on the card that has the focus. */
  .card:not(:focus-within) kbd {
    opacity: 0.35;
  }
</style>
