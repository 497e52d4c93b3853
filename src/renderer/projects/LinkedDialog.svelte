<script lang="ts">
  import type { ResultOf } from '../../common/api/index.ts';
  import type { ProjectDetails } from '../../common/api/projects.ts';
  import { plural } from '../../common/plural.ts';
  import { useApp } from '../app/context.ts';
  import { liveQuery } from '../app/query.svelte.ts';
  import { baseName } from '../host/paths.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ProblemList from '../ui/ProblemList.svelte';
  import ProjectState from '../ui/ProjectState.svelte';

  interface Props {
    linked: ResultOf<'projects.add'>;
    projects: ProjectDetails[];
    /** When the linking began. */
    since: number;
    undo: () => Promise<void>;
    close: () => void;
  }

  let { linked, projects, since, undo, close }: Props = $props();
  const app = useApp();
  // The first sync may end while this is open.
  const latest = liveQuery(() => Promise.all(projects.map(({ id }) => app.call('projects.details', { id }))));

  function contentsOf({ count, documents, cited }: ProjectDetails): string {
    const entries = plural(count, 'reference');
    if (documents.length === 0) return entries;
    return `${entries}, ${cited.length.toLocaleString('en')} cited in ${documents.map(baseName).join(', ')}`;
  }

  function countWritten({ log }: ProjectDetails): number {
    return log
      .filter(
        ({ at, steps }) =>
          at >= since && steps.every(({ side, action }) => side === 'file' && action === 'added'),
      )
      .reduce((sum, { stepCount }) => sum + stepCount, 0);
  }

  function closeAndUndo(): void {
    app.attempt(undo);
    close();
  }
</script>

<Dialog
  title={linked.change?.label ?? 'Linked'}
  description={linked.added > 0
    ? `Added ${plural(linked.added, 'reference')} to your library.`
    : 'Nothing in it was new to your library.'}
  size="medium"
  {close}
  onsubmit={() => close()}
>
  <ul class="stack" aria-label="Projects">
    {#each latest.value ?? projects as project (project.id)}
      {@const { state, summary } = project}
      <li>
        <p class="row"><ProjectState {state} /><strong>{summary}</strong></p>
        <p class="detail">{contentsOf(project)}</p>
        {#if countWritten(project) > 0}
          <p class="detail">
            Added {plural(countWritten(project), 'entry', 'entries')} from your library to the file.
          </p>
        {/if}
        <p class="detail mono faint">{project.file}</p>
      </li>
    {/each}
  </ul>
  {#if linked.problems.length > 0}<ProblemList label="Problems" problems={linked.problems} />{/if}
  {#snippet footer()}
    {#if linked.change}
      <Button variant="quiet" onclick={closeAndUndo}>Undo</Button>
    {/if}
    <span class="grow"></span>
    <Button variant="primary" type="submit" data-autofocus>Done</Button>
  {/snippet}
</Dialog>

<style>
  li {
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--hover);
    overflow-wrap: anywhere;
  }

  strong {
    font-weight: 600;
  }

  .detail {
    padding-left: var(--space-6);
  }
</style>
