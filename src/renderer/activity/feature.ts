import type { App } from '../app/app.svelte.ts';
import type { Feature } from '../app/feature.ts';
import ActivityPage from './ActivityPage.svelte';
import CutShort from './CutShort.svelte';
import PruneDialog from './PruneDialog.svelte';
import RewindDialog from './RewindDialog.svelte';

export function activityFeature(app: App): Feature {
  return {
    commands: [
      {
        id: 'activity.open',
        label: 'Activity',
        shortcuts: ['Mod+Shift+A'],
        places: { View: 1 },
        run: () => app.openPage(ActivityPage, {}),
      },
      {
        id: 'activity.rewind',
        label: 'Put the library back to a time…',
        places: { File: 8 },
        run: () => app.dialogs.open(RewindDialog, {}),
      },
      {
        id: 'activity.prune',
        label: 'Forget old history…',
        places: { File: 8 },
        run: () => app.dialogs.open(PruneDialog, {}),
      },
    ],
    overlays: [CutShort],
  };
}
