import Tag from '@lucide/svelte/icons/tag';
import Tags from '@lucide/svelte/icons/tags';
import { plural } from '../../common/plural.ts';
import { TAG_COLOURS, type TagColour } from '../../common/api/tags.ts';
import type { App } from '../app/app.svelte.ts';
import type { Command } from '../app/commands.ts';
import { idOfView } from '../app/views.ts';
import type { Choice } from '../ui/choice.ts';
import { askForName, pick } from '../ui/prompts.ts';

const SEVERAL = 'several';

function tagChoices(app: App): Choice[] {
  return app.overview.tags
    .toSorted((one, other) => other.count - one.count)
    .map(({ id, name, count }) => ({
      id: String(id),
      label: name,
      detail: count.toLocaleString('en'),
      icon: Tag,
    }));
}

function namesIn(list: string): string[] {
  return [...new Set(list.split(',').map((name) => name.trim()))].filter(Boolean);
}

function asSeveral(typed: string): Choice | undefined {
  const names = namesIn(typed);
  return names.length > 1
    ? { id: SEVERAL, label: names.join(', '), icon: Tags, detail: plural(names.length, 'tag') }
    : undefined;
}

export async function addTag(app: App, ids: number[]): Promise<void> {
  const choice = await pick(app.dialogs, {
    title: 'Add a tag',
    choices: tagChoices(app),
    creates: 'tag',
    reading: asSeveral,
  });
  if (choice)
    await app.change('tags.add', {
      ids,
      names: choice.id === SEVERAL ? namesIn(choice.label) : [choice.label],
    });
}

async function goToTag(app: App): Promise<void> {
  const choice = await pick(app.dialogs, { title: 'Go to a tag', choices: tagChoices(app) });
  if (choice) await app.show({ kind: 'tag', id: Number(choice.id) });
}

function currentTagCommands(app: App): Command[] {
  const current = (): App['overview']['tags'][number] | undefined =>
    app.overview.tags.find(({ id }) => id === idOfView(app.view, 'tag'));
  const enabled = (): boolean => current() !== undefined;
  const id = (): number => current()?.id ?? 0;
  const colourCommand = (colour: TagColour | null): Command => ({
    id: `tags.colour.${colour}`,
    label: colour ? colour.charAt(0).toUpperCase() + colour.slice(1) : 'None',
    submenu: 'Colour',
    places: { view: 0 },
    enabled,
    checked: () => current()?.colour === colour,
    run: () => app.change('tags.update', { id: id(), colour }),
  });
  return [
    {
      id: 'tags.remove',
      label: 'Remove this tag',
      places: { Reference: 2, rows: 2 },
      enabled: () => enabled() && app.selection.ids.length > 0,
      run: () => app.change('tags.remove', { tagId: id(), ids: app.selection.ids }),
    },
    {
      id: 'tags.rename',
      label: 'Rename the tag…',
      places: { view: 0 },
      enabled,
      run: () =>
        askForName(
          app.dialogs,
          { title: 'Rename the tag', action: 'Rename', initial: current()?.name },
          (name) => app.change('tags.update', { id: id(), name }),
        ),
    },
    ...[null, ...TAG_COLOURS].map(colourCommand),
    {
      id: 'tags.delete',
      label: 'Delete the tag',
      places: { view: 9 },
      enabled,
      run: () => app.change('tags.delete', { id: id() }),
    },
  ];
}

export function tagCommands(app: App): Command[] {
  return [
    {
      id: 'tags.add',
      label: 'Add a tag…',
      shortcuts: ['T'],
      scope: 'table',
      places: { Reference: 2, rows: 2 },
      enabled: () => app.selection.ids.length > 0,
      run: () => addTag(app, app.selection.ids),
    },
    {
      id: 'tags.goTo',
      label: 'Go to a tag…',
      enabled: () => app.overview.tags.length > 0,
      run: () => goToTag(app),
    },
    ...currentTagCommands(app),
  ];
}
