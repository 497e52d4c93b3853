<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { plural } from '../../common/plural.ts';
  import { useApp } from '../app/context.ts';
  import Meter from '../ui/Meter.svelte';
  import ProjectState from '../ui/ProjectState.svelte';

  const ENGINE_NEWS = {
    desktop: {
      restarting: 'Carrel’s engine stopped and is starting again…',
      stopped: 'Carrel’s engine keeps stopping. Quit Carrel and open it again.',
    },
    browser: {
      restarting: 'Carrel is not answering. Check that “carrel serve” is still running.',
      stopped: 'This page is out of date. Open the address that “carrel serve” printed.',
    },
  };

  const app = useApp();
  const [job, ...laterJobs] = $derived(app.jobs);
  const { projects } = $derived(app.overview);
  const troubled = $derived(projects.filter(({ state }) => state === 'attention'));
  const project = $derived(app.project ?? troubled[0] ?? projects[0]);
  const selected = $derived(Math.min(app.selection.ids.length, app.rows.total));
</script>

<footer class="row small">
  <div class="row grow">
    {#if app.engine !== 'running'}
      <span class="row trouble" role="alert"><TriangleAlert />{ENGINE_NEWS[app.host.kind][app.engine]}</span>
    {:else if app.activity}
      <Meter progress={app.activity} />
    {:else if job}
      <Meter progress={job} />
      {#if !job.isUnstoppable}
        <button
          type="button"
          class="link"
          onclick={() => app.attempt(() => app.call('jobs.cancel', { id: job.id }))}
        >
          Cancel
        </button>
      {/if}
      {#if laterJobs.length > 0}<span class="faint">and {plural(laterJobs.length, 'more job')}</span>{/if}
    {:else}
      <span role="status">
        {app.rows.shown?.query
          ? plural(app.rows.total, 'match', 'matches')
          : plural(app.rows.total, 'reference')}{selected > 1
          ? `, ${selected.toLocaleString('en')} selected`
          : ''}
      </span>
    {/if}
  </div>
  {#if project}
    <button
      type="button"
      class="row project"
      onclick={() => app.attempt(() => app.show({ kind: 'project', id: project.id }))}
    >
      <ProjectState state={project.state} /><span class="truncate">{project.summary}</span>
      {#if !app.project && troubled.length > 1}<span class="faint">
          and {plural(troubled.length - 1, 'more project')}
        </span>{/if}
    </button>
  {/if}
</footer>

<style>
  footer {
    gap: var(--space-4);
    height: var(--control-height);
    padding-inline: var(--space-4);
    border-top: 1px solid var(--line);
    background: var(--surface-side);
    color: var(--text-soft);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;

    :global(.lucide) {
      width: 14px;
      height: 14px;
    }
  }

  .trouble {
    color: var(--warning);
    font-weight: 500;
  }

  button {
    height: 24px;
  }

  .project {
    gap: 6px;
    max-width: 40%;

    &:hover {
      color: var(--text);
    }
  }
</style>
