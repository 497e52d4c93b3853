<script lang="ts">
  import type { ProjectSummary } from '../../common/api/projects.ts';
  import { plural } from '../../common/plural.ts';
  import { useApp } from '../app/context.ts';
  import { liveQuery } from '../app/query.svelte.ts';
  import { baseName } from '../host/paths.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';

  /** What a check of the library's references cannot tell of the paper. */
  let { project, absentKeys }: { project: ProjectSummary; absentKeys: string[] } = $props();
  const app = useApp();
  const differences = liveQuery(() => app.call('projects.differences', { id: project.id }));
  const count = $derived(differences.value?.length ?? 0);
</script>

{#if absentKeys.length > 0}
  <Callout banner tone="warning">
    <p class="truncate">
      {plural(absentKeys.length, 'key is', 'keys are')} cited but absent: {absentKeys.join(', ')}
    </p>
    {#snippet actions()}
      <Button small onclick={() => app.run('projects.missing')}>Show where, and the nearest keys</Button>
    {/snippet}
  </Callout>
{/if}
{#if count > 0}
  <Callout banner tone="warning">
    This checks your library’s values. In {plural(count, 'field')}, {baseName(project.file)} has its own, which
    the paper prints.
    {#snippet actions()}
      <Button small onclick={() => app.run('projects.differences')}>Compare them</Button>
    {/snippet}
  </Callout>
{/if}
