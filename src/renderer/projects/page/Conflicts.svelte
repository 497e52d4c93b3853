<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { Conflict, ProjectDetails } from '../../../common/api/projects.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { resolveConflicts, type Keep } from '../actions.ts';
  import LongList from '../../ui/LongList.svelte';
  import ConflictCard from './ConflictCard.svelte';
  import Lead from './Lead.svelte';

  let { project }: { project: ProjectDetails } = $props();
  const app = useApp();
  const conflicts = $derived(project.conflicts);
  const disabled = $derived(project.state === 'frozen');
  const nameOf = ({ key, field }: Conflict): string => `${key} ${field}`;
  const regionOf = (conflict: Conflict | undefined): string => (conflict ? nameOf(conflict) : 'project');

  /** The keyboard moves on first, because the card that has it is about to go. */
  async function resolve(chosen: Conflict[], keep: Keep, next?: Conflict): Promise<void> {
    await app.focus(regionOf(next));
    await resolveConflicts(app, project.id, chosen, keep);
  }
</script>

{#if conflicts.length === 0}
  <EmptyState icon={CircleCheck} title="No conflicts">
    A field that is changed both in the file and in the library waits here for your choice.
  </EmptyState>
{:else}
  <Lead>
    Both values stay as they are until you choose. Everything else goes on syncing.
    {#snippet actions()}
      {#if conflicts.length > 1}
        <Button {disabled} onclick={() => app.attempt(() => resolve(conflicts, 'file'))}>
          Take all from the file
        </Button>
        <Button {disabled} onclick={() => app.attempt(() => resolve(conflicts, 'library'))}>
          Take all from the library
        </Button>
        <Button {disabled} onclick={() => app.attempt(() => resolve(conflicts, 'both'))}>
          Let all differ
        </Button>
      {/if}
    {/snippet}
  </Lead>
  <LongList label="Conflicts" items={conflicts} keyOf={nameOf}>
    {#snippet children(conflict, index)}
      <ConflictCard
        {conflict}
        {disabled}
        region={nameOf(conflict)}
        onchoose={(keep) =>
          app.attempt(() => resolve([conflict], keep, conflicts[index + 1] ?? conflicts[index - 1]))}
        onskip={(step) => void app.focus(nameOf(conflicts[index + step] ?? conflict))}
      />
    {/snippet}
  </LongList>
{/if}
