import { backupMethods } from '../../../common/api/backups.ts';
import { lastFailure } from '../../library/backups/schedule.ts';
import { backupsOf, newestAmong, readBackup } from '../../library/backups/catalogue.ts';
import { feature } from '../feature.ts';

export const backups = feature(backupMethods, {
  'backups.list': {
    withoutLibrary(_, { libraryFolder }) {
      const all = backupsOf(libraryFolder);
      return { backups: all, newest: newestAmong(all) ?? null, failure: lastFailure(libraryFolder) };
    },
  },

  'backups.create': ({ folder }, { context: { jobs, tasks } }) =>
    jobs.run('Backing up the library', (job) => tasks.run('fullBackup', folder, job)),

  'backups.catchUp': (_, { context }) => context.tasks.run('automaticBackup', null),

  'backups.find': {
    async withoutLibrary({ path }, { libraryFolder }) {
      const { findSource } = await import('../../library/backups/source.ts');
      const { name } = findSource(libraryFolder, path);
      return { path: name, facts: readBackup(name) ?? null };
    },
  },

  'backups.restore': {
    withoutLibrary: ({ path }, { jobs, tasks }) =>
      jobs.run('Checking the backup', (job) => tasks.run('restoreBackup', path, job)),
  },
});
