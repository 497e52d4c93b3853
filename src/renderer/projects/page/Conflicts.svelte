<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { ProjectDetails } from '../../../common/api/projects.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Choices from './Choices.svelte';

  let { project }: { project: ProjectDetails } = $props();
</script>

{#if project.conflicts.length === 0}
  <EmptyState icon={CircleCheck} title="No conflicts">
    A field that is changed both in the file and in the library waits here for your choice.
  </EmptyState>
{:else}
  <Choices {project} label="Conflicts" items={project.conflicts}>
    Both values stay as they are until you choose. Everything else goes on syncing.
  </Choices>
{/if}
