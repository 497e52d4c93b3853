import type { ProjectSummary } from '../../common/api/projects.ts';
import type { App } from '../app/app.svelte.ts';
import type { Command } from '../app/commands.ts';
import type { Feature } from '../app/feature.ts';
import { pick } from '../ui/prompts.ts';
import { addToProject, syncNow, unlink, writeSubmission } from './actions.ts';
import CitedIn from './CitedIn.svelte';
import { linkProject } from './linking.ts';
import ProjectPage from './page/ProjectPage.svelte';
import type { TabId } from './page/tabs.ts';
import ProjectBanner from './ProjectBanner.svelte';

type Action = (project: ProjectSummary) => unknown;

async function askForProject(app: App, title: string): Promise<ProjectSummary | undefined> {
  const { projects } = app.overview;
  const choices = projects.map(({ id, name, summary }) => ({ id: String(id), label: name, detail: summary }));
  const choice = await pick(app.dialogs, { title, choices });
  return projects.find(({ id }) => String(id) === choice?.id);
}

async function openPage(app: App, id: number, tab?: TabId): Promise<void> {
  if (app.project?.id !== id) await app.show({ kind: 'project', id });
  app.openPage(ProjectPage, { id, tab });
}

/** Commands on the project in view. Elsewhere they take the only project, or ask which. */
function projectCommands(app: App): Command[] {
  const command = (id: string, label: string, act: Action): Command => ({
    id,
    label,
    submenu: 'Project',
    get places() {
      return { File: 3, view: app.project ? 0 : undefined };
    },
    enabled: () => app.overview.projects.length > 0,
    async run() {
      const { projects } = app.overview;
      const project =
        app.project ?? (projects.length === 1 ? projects[0] : await askForProject(app, 'Choose a project'));
      if (project) await act(project);
    },
  });
  return [
    command('projects.open', 'Open its page', ({ id }) => openPage(app, id)),
    command('projects.missing', 'Show its missing keys', ({ id }) => openPage(app, id, 'missing')),
    command('projects.differences', 'Compare it with the library', ({ id }) =>
      openPage(app, id, 'differences'),
    ),
    command('projects.sync', 'Sync now', (project) => syncNow(app, project)),
    command('projects.settings', 'Change its settings', ({ id }) => openPage(app, id, 'settings')),
    command('projects.submission', 'Write a .bib for a submission…', ({ id }) => writeSubmission(app, id)),
    command('projects.unlink', 'Unlink', ({ id }) => unlink(app, id)),
  ];
}

async function addSelection(app: App): Promise<void> {
  const { ids } = app.selection;
  const project = await askForProject(app, 'Add to a project');
  if (project) await addToProject(app, project, ids);
}

export function projectsFeature(app: App): Feature {
  return {
    commands: [
      { id: 'projects.link', label: 'Link a project…', places: { File: 3 }, run: () => linkProject(app) },
      ...projectCommands(app),
      {
        id: 'projects.addReferences',
        label: 'Add to a project…',
        shortcuts: ['P'],
        scope: 'table',
        places: { Reference: 2, rows: 2 },
        enabled: () =>
          app.selection.ids.length > 0 && app.overview.projects.length > 0 && app.view.kind !== 'trash',
        run: () => addSelection(app),
      },
    ],
    sections: [{ order: 70, component: CitedIn }],
    banners: [{ when: () => app.project !== undefined, component: ProjectBanner }],
  };
}
