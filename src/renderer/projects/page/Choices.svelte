<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Conflict, Difference, ProjectDetails } from '../../../common/api/projects.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import LongList from '../../ui/LongList.svelte';
  import { resolveConflicts, takeSide, type Keep } from '../actions.ts';
  import ConflictCard from './ConflictCard.svelte';
  import Lead from './Lead.svelte';

  type Item = Conflict | Difference;

  /** Fields that have one value in the file and another in the library, each with its choice. */
  let {
    project,
    label,
    items,
    children,
  }: { project: ProjectDetails; label: string; items: Item[]; children: Snippet } = $props();
  const app = useApp();
  const disabled = $derived(project.state === 'frozen');
  const areHeld = $derived(items.some((item) => 'reason' in item));
  const nameOf = ({ key, field }: Item): string => `${key} ${field}`;

  /** The keyboard moves on first, because the card that has it is about to go. */
  async function choose(chosen: Item[], keep: Keep, next?: Item): Promise<void> {
    await app.focus(next ? nameOf(next) : 'project');
    await (areHeld ? resolveConflicts : takeSide)(app, project.id, chosen, keep);
  }
</script>

{#snippet forAll(keep: Keep, text: string)}
  <Button {disabled} onclick={() => app.attempt(() => choose(items, keep))}>{text}</Button>
{/snippet}

<Lead>
  {@render children()}
  {#snippet actions()}
    {#if items.length > 1}
      {@render forAll('file', 'Take all from the file')}
      {@render forAll('library', 'Take all from the library')}
      {#if areHeld}{@render forAll('both', 'Let all differ')}{/if}
    {/if}
  {/snippet}
</Lead>
<LongList {label} {items} keyOf={nameOf}>
  {#snippet children(item, index)}
    <ConflictCard
      conflict={item}
      file={project.file}
      {disabled}
      region={nameOf(item)}
      onchoose={(keep) => app.attempt(() => choose([item], keep, items[index + 1] ?? items[index - 1]))}
      onskip={(step) => void app.focus(nameOf(items[index + step] ?? item))}
    />
  {/snippet}
</LongList>
