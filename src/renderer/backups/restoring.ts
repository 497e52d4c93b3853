import type { Backup } from '../../common/api/backups.ts';
import { plural } from '../../common/plural.ts';
import { PROJECTS_ARE_NOT_RESTORED } from '../../common/restoring.ts';
import type { App } from '../app/app.svelte.ts';
import { formatDay } from '../ui/time.ts';

/** "2 May 2024, 14:05:09". Two backups can be made in one minute. */
export function timeOf({ at }: Backup): string {
  return `${formatDay(at)}, ${new Date(at).toLocaleTimeString('en-GB')}`;
}

export async function chooseBackup(app: App): Promise<string | undefined> {
  return (await app.host.choosePaths({ kind: 'folder', title: 'Choose a backup' }))[0];
}

export async function restore(app: App, path: string): Promise<void> {
  const { references, projects, kept } = await app.call('backups.restore', { path });
  const what = kept?.kind === 'damaged' ? 'The damaged database' : 'The library as it was';
  const sentences = [
    `Restored ${plural(references, 'reference')}.`,
    kept ? `${what} is kept among the backups.` : [],
    projects ? PROJECTS_ARE_NOT_RESTORED : [],
  ];
  app.toasts.show({ message: sentences.flat().join(' ') });
}
