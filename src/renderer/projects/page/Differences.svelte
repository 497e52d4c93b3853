<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { Difference, ProjectDetails } from '../../../common/api/projects.ts';
  import { useApp } from '../../app/context.ts';
  import { liveQuery } from '../../app/query.svelte.ts';
  import { baseName } from '../../host/paths.ts';
  import Callout from '../../ui/Callout.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Choices from './Choices.svelte';

  let { project }: { project: ProjectDetails } = $props();
  const app = useApp();
  const answer = liveQuery(() => app.call('projects.differences', { id: project.id }));
  const differences: Difference[] | undefined = $derived(answer.value);
</script>

{#if answer.error}
  <Callout banner tone="danger">{answer.error}</Callout>
{:else if differences?.length === 0}
  <EmptyState icon={CircleCheck} title="No differences">
    A printed field to which {baseName(project.file)} gives another value than your library is listed here.
  </EmptyState>
{:else if differences}
  <Choices {project} label="Differences" items={differences}>
    The paper prints the file’s values. They stay as they are unless you choose, or edit the field.
  </Choices>
{/if}
