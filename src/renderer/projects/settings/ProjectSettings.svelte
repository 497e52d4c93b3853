<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Unlink from '@lucide/svelte/icons/unlink';
  import { onDestroy, untrack } from 'svelte';
  import type { ProjectDetails } from '../../../common/api/projects.ts';
  import { messageOf } from '../../../common/errors.ts';
  import { copy } from '../../app/clipboard.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import Hint from '../../ui/Hint.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import SettingsGroup from '../../ui/SettingsGroup.svelte';
  import { unlink } from '../actions.ts';
  import FileSettings from './FileSettings.svelte';
  import { ProjectForm } from './form.svelte.ts';
  import SyncSettings from './SyncSettings.svelte';

  /** Git needs the path of the command line, which only the command line knows. */
  const GIT_SETUP = 'carrel git-setup';

  let { project }: { project: ProjectDetails } = $props();
  const app = useApp();
  const form = new ProjectForm(() => project);
  const { id } = untrack(() => project);
  let problem = $state('');

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    try {
      await form.save((update) => app.change('projects.update', { id, ...update }));
      problem = '';
      if (!form.isDirty) await app.focus('project');
    } catch (error) {
      problem = messageOf(error);
    }
  }

  function discard(): void {
    form.discard();
    problem = '';
    void app.focus('project');
  }

  onDestroy(() => {
    if (!form.isDirty || !app.overview.projects.some((each) => each.id === id)) return;
    const { update } = form;
    const actions = [{ label: 'Save them', run: () => app.change('projects.update', { id, ...update }) }];
    app.toasts.show({
      message: 'Your changes to the project’s settings were not saved',
      level: 'error',
      actions,
    });
  });
</script>

<form onsubmit={save}>
  <div class="scroller">
    <div class="stack sheet">
      <FileSettings {form} />
      <SyncSettings {form} detected={project.detected} />
      <SettingsGroup
        title="Git"
        help="To have git merge .bib files entry by entry and field by field, run this once in each clone of the repository."
      >
        <div class="row command">
          <code>{GIT_SETUP}</code>
          <IconButton
            small
            icon={Copy}
            label="Copy the command"
            onclick={() => app.attempt(() => copy(app.toasts, { text: GIT_SETUP }))}
          />
        </div>
      </SettingsGroup>
      <SettingsGroup
        title="Unlink"
        help="Syncing stops. The file stays as it is, and its references stay in your library."
      >
        <div>
          <Button icon={Unlink} onclick={() => app.attempt(() => unlink(app, id))}>
            Unlink this project
          </Button>
        </div>
      </SettingsGroup>
    </div>
  </div>
  {#if form.isDirty}
    <div class="row foot">
      <Button variant="primary" type="submit">Save</Button>
      <Button onclick={discard}>Discard</Button>
      {#if problem}<Hint tone="danger">{problem}</Hint>{:else}<p class="faint">
          Nothing changes until you save.
        </p>{/if}
    </div>
  {/if}
</form>

<style>
  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .scroller {
    flex: 1;
    overflow-y: auto;
  }

  .sheet {
    gap: var(--space-6);
    max-width: 800px;
    padding: var(--space-5);
  }

  .command {
    align-self: start;
    padding: 2px 2px 2px var(--space-3);
    border-radius: var(--radius);
    background: var(--hover);
  }

  .foot {
    padding: var(--space-2) var(--space-5);
    border-top: 1px solid var(--line);
    background: var(--surface-soft);
  }
</style>
