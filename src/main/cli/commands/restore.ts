import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Restoration } from '../../../common/api/backups.ts';
import { plural } from '../../../common/plural.ts';
import { PROJECTS_ARE_NOT_RESTORED } from '../../../common/restoring.ts';
import { usageError } from '../arguments.ts';
import { referenceIds } from '../names.ts';
import type { Program } from '../program.ts';
import type { Session } from '../session.ts';

export function register(program: Program, session: Session): void {
  const { call, output } = session;
  program
    .command('restore')
    .description('take references out of the trash, or bring back a backup')
    .argument('[keys...]')
    .option(
      '--backup [path]',
      'restore the library from this backup, or from the newest; what it replaces is kept',
    )
    .action(async (keys, { backup }) => {
      if (keys.length > 0 === (backup !== undefined))
        throw usageError('Give either the keys of references in the trash, or --backup.');
      if (backup === undefined) {
        refuseBackupAsKey(keys);
        return output.change(await call('references.restore', { ids: await referenceIds(call, keys) }));
      }
      const restored = await call('backups.restore', backup === true ? {} : { path: path.resolve(backup) });
      output.result(restored, linesOf(restored));
      if (restored.projects) output.remark(PROJECTS_ARE_NOT_RESTORED);
    });
}

/** Replacing a whole library must be asked for in so many words. */
function refuseBackupAsKey(keys: string[]): void {
  const backup = keys.find(
    (key) => existsSync(path.join(key, 'library.sqlite')) || (key.endsWith('.sqlite') && existsSync(key)),
  );
  if (backup !== undefined)
    throw usageError(`${backup} is a backup. To bring it back, put --backup before it.`);
}

function linesOf({ from, references, files, kept }: Restoration): string[] {
  const andFiles = files > 0 ? ` and ${plural(files, 'file')}` : '';
  const lines = [`Restored ${plural(references, 'reference')}${andFiles} from ${from}`];
  if (!kept) return lines;
  return [
    ...lines,
    `${kept.kind === 'damaged' ? 'The damaged database' : 'The library as it was'} is kept in ${kept.path}`,
  ];
}
