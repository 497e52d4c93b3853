import type { App } from '../app/app.svelte.ts';
import type { Command } from '../app/commands.ts';
import type { Feature } from '../app/feature.ts';
import { idOfView } from '../app/views.ts';
import { copyCommands } from './copying.ts';
import { Removing } from './removing.ts';
import TrashBanner from './TrashBanner.svelte';

async function create(app: App): Promise<void> {
  const { id, change } = await app.change('references.create', {
    collectionId: idOfView(app.view, 'collection'),
  });
  app.detailsTab = 'details';
  await app.reveal([id]);
  await app.focus('field-title', `[data-reference="${id}"]`);
  if (change) onAbandoningField(() => app.attempt(() => app.undo(change.id)));
}

/** Listens for Esc in the field that has the focus, while that is empty and until the user moves on. */
function onAbandoningField(abandon: () => void): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLTextAreaElement)) return;
  const onkeydown = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape' && field.value === '' && 'saved' in field.dataset) abandon();
  };
  field.addEventListener('keydown', onkeydown);
  field.addEventListener('blur', () => field.removeEventListener('keydown', onkeydown), { once: true });
}

async function openLink(app: App, id: number): Promise<void> {
  const [link] = (await app.call('references.details', { id })).links;
  if (link) window.open(link.url, '_blank', 'noreferrer');
  else app.toasts.show({ message: 'This reference has no DOI or web address to open' });
}

function trashCommands(app: App): Command[] {
  const removing = new Removing(app);
  const hasSelection = (inTrash: boolean) => () =>
    app.selection.ids.length > 0 && (app.view.kind === 'trash') === inTrash;
  const places = { Reference: 9, rows: 9 };
  const deleteKeys = { shortcuts: ['Delete', 'Mod+Backspace'], scope: 'table' as const };
  return [
    {
      ...deleteKeys,
      id: 'references.trash',
      label: 'Move to the trash',
      places,
      enabled: hasSelection(false),
      run: () => removing.run('references.trash'),
    },
    {
      id: 'references.restore',
      label: 'Restore from the trash',
      places,
      enabled: hasSelection(true),
      run: () => app.change('references.restore', { ids: app.selection.ids }),
    },
    {
      ...deleteKeys,
      id: 'references.purge',
      label: 'Delete from the trash',
      places,
      enabled: hasSelection(true),
      run: () => removing.run('references.purge'),
    },
    {
      id: 'references.emptyTrash',
      label: 'Empty the trash',
      places: { File: 8 },
      enabled: () => app.overview.counts.trash > 0,
      run: () => app.change('references.purge', {}),
    },
  ];
}

export function referencesFeature(app: App): Feature {
  return {
    commands: [
      {
        id: 'references.create',
        label: 'New reference',
        shortcuts: ['N', 'Mod+N'],
        places: { File: 0 },
        run: () => create(app),
      },
      {
        id: 'references.openLink',
        label: 'Open its DOI or web page',
        shortcuts: ['Mod+Enter', 'Enter'],
        scope: 'table',
        places: { Reference: 0, rows: 0 },
        enabled: () => app.selection.only !== undefined,
        run: () => app.selection.only && openLink(app, app.selection.only),
      },
      ...copyCommands(app),
      ...trashCommands(app),
    ],
    banners: [
      { when: () => app.view.kind === 'trash' && app.overview.counts.trash > 0, component: TrashBanner },
    ],
  };
}
