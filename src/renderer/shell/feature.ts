import type { App } from '../app/app.svelte.ts';
import type { Command } from '../app/commands.ts';
import type { Feature } from '../app/feature.ts';
import { focusNextPane } from '../app/focus.ts';

function historyCommands(app: App): Command[] {
  const shared = { scope: 'untyped', places: { Edit: 0 } } as const;
  return [
    {
      ...shared,
      id: 'history.undo',
      label: () => (app.overview.undo && !app.undoing.hasOuterSteps ? `Undo: ${app.overview.undo}` : 'Undo'),
      shortcuts: ['Mod+Z'],
      enabled: () => app.overview.undo !== null || app.undoing.hasOuterSteps,
      run: () => app.undo(),
    },
    {
      ...shared,
      id: 'history.redo',
      label: () => (app.overview.redo && !app.undoing.outerRedo ? `Redo: ${app.overview.redo}` : 'Redo'),
      shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
      enabled: () => app.overview.redo !== null || app.undoing.outerRedo !== undefined,
      run: () => app.undoing.redo(),
    },
  ];
}

function paneCommand({ remembered }: App, pane: string, shortcut: string): Command {
  const isHidden = (): boolean => remembered.get(`${pane}.hidden`, false);
  return {
    id: `view.${pane}`,
    label: () => `${isHidden() ? 'Show' : 'Hide'} the ${pane}`,
    shortcuts: [shortcut],
    places: { View: 1 },
    run: () => remembered.set(`${pane}.hidden`, !isHidden()),
  };
}

export function shellFeature(app: App): Feature {
  return {
    commands: [
      ...historyCommands(app),
      paneCommand(app, 'sidebar', 'Mod+B'),
      paneCommand(app, 'details', 'Mod+J'),
      {
        id: 'view.nextPane',
        label: 'Go to the next pane',
        shortcuts: ['F6'],
        scope: 'anywhere',
        run: () => focusNextPane(1),
      },
      {
        id: 'view.previousPane',
        label: 'Go to the previous pane',
        shortcuts: ['Shift+F6'],
        scope: 'anywhere',
        run: () => focusNextPane(-1),
      },
    ],
  };
}
