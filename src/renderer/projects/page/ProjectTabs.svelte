<script lang="ts">
  import FileQuestion from '@lucide/svelte/icons/file-question-mark';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { Tabs } from 'bits-ui';
  import { onMount, untrack } from 'svelte';
  import type { ProjectDetails } from '../../../common/api/projects.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import ProjectSettings from '../settings/ProjectSettings.svelte';
  import Cited from './Cited.svelte';
  import Conflicts from './Conflicts.svelte';
  import Differences from './Differences.svelte';
  import Log from './Log.svelte';
  import Missing from './Missing.svelte';
  import Problems from './Problems.svelte';
  import { firstTabOf, tabsOf, type TabId } from './tabs.ts';
  import Uncited from './Uncited.svelte';

  const OF_DOCUMENTS: TabId[] = ['cited', 'uncited', 'missing'];
  const LISTS = {
    cited: Cited,
    uncited: Uncited,
    missing: Missing,
    problems: Problems,
    conflicts: Conflicts,
    differences: Differences,
    log: Log,
  };

  let { project, first }: { project: ProjectDetails; first?: TabId } = $props();
  const app = useApp();
  // Chosen once, so that the page does not jump when the trouble that it shows is mended.
  let current = $state(untrack(() => first ?? firstTabOf(project)));

  onMount(() => void app.focus('project'));
</script>

<Tabs.Root class="project-column" bind:value={current}>
  <Tabs.List class="row project-tab-list" aria-label="Parts of the project">
    {#each tabsOf(project) as { id, label, count, needsAttention } (id)}
      <Tabs.Trigger class="row project-tab" value={id} data-region={id === current ? 'project' : undefined}>
        {label}
        {#if count !== undefined}
          <span class={['row', 'small', 'count', { attention: needsAttention }]}>
            {#if needsAttention}<TriangleAlert />{/if}{count.toLocaleString('en')}
          </span>
        {/if}
      </Tabs.Trigger>
    {/each}
  </Tabs.List>
  {#if current !== 'settings'}
    {@const List = LISTS[current]}
    <Tabs.Content class="project-column" value={current} tabindex={-1}>
      {#if project.documents.length === 0 && OF_DOCUMENTS.includes(current)}
        <EmptyState icon={FileQuestion} title="This project has no documents">
          Name its main document, and Carrel lists what is cited and adds what the file lacks.
          {#snippet actions()}
            <Button onclick={() => (current = 'settings')}>Open the settings</Button>
          {/snippet}
        </EmptyState>
      {:else}
        {#if project.doubt && OF_DOCUMENTS.includes(current)}
          <Callout banner tone="warning">
            Part of the documents could not be read, so they may cite more than is counted here.
            {#snippet actions()}
              <Button small onclick={() => (current = 'problems')}>See the problems</Button>
            {/snippet}
          </Callout>
        {/if}
        <List {project} />
      {/if}
    </Tabs.Content>
  {/if}
  <!-- It stays mounted, so that unsaved settings survive a look at another tab. -->
  <Tabs.Content class="project-column" value="settings" tabindex={-1}>
    <ProjectSettings {project} />
  </Tabs.Content>
</Tabs.Root>

<style>
  .count {
    gap: 3px;
    color: var(--text-faint);
    font-variant-numeric: tabular-nums;

    :global(.lucide) {
      width: 12px;
      height: 12px;
    }
  }

  .attention {
    padding: 1px 6px;
    border-radius: var(--radius-large);
    background: var(--warning-soft);
    color: var(--warning);
  }

  :global {
    .project-column:not([hidden]) {
      display: flex;
      flex: 1;
      flex-direction: column;
      min-height: 0;
      outline: none;
    }

    .project-tab-list {
      flex: none;
      gap: var(--space-1);
      padding-inline: var(--space-3);
      overflow-x: auto;
      border-bottom: 1px solid var(--line);
      background: var(--surface-soft);
    }

    .project-tab {
      flex: none;
      gap: 6px;
      height: 36px;
      padding-inline: var(--space-2);
      outline-offset: -4px;
      color: var(--text-faint);
      font-weight: 500;

      &:hover {
        color: var(--text);
      }

      &[aria-selected='true'] {
        box-shadow: inset 0 -2px var(--accent);
        color: var(--text);
      }
    }
  }
</style>
