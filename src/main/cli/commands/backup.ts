import { constants, getPriority, setPriority } from 'node:os';
import path from 'node:path';
import { BACKUP_KIND_NAMES, type Backup } from '../../../common/api/backups.ts';
import { fileSize } from '../../../common/file-size.ts';
import { plural } from '../../../common/plural.ts';
import { usageError } from '../arguments.ts';
import type { Program } from '../program.ts';
import { timeText } from '../reference-text.ts';
import type { Session } from '../session.ts';
import { dim, type Line, type Piece } from '../terminal/lines.ts';
import { table } from '../terminal/table.ts';

export function register(program: Program, session: Session): void {
  program
    .command('backup')
    .description('copy the library and its files, or list the backups')
    .argument('[folder]', "where to make the backup's folder; best on another disk")
    .option('--list', 'list the backups; "carrel restore --backup" brings one back')
    .option('--automatic', 'only make the automatic backup of the database, if one is due')
    .action((folder, { list, automatic }) => {
      if ([folder, list, automatic].filter(Boolean).length > 1)
        throw usageError('Give a folder, --list or --automatic, but only one.');
      if (list) return listBackups(session);
      return automatic ? catchUp(session) : backUp(session, folder);
    });
}

async function backUp({ call, output }: Session, folder: string | undefined): Promise<void> {
  const backup = await call('backups.create', { folder: folder && path.resolve(folder) });
  const { references, files, bytes, linkedFiles, missingFiles } = backup;
  output.result(backup, [
    `Backed up ${plural(references ?? 0, 'reference')} and ${plural(files, 'file')} (${fileSize(bytes)}) to ${backup.path}`,
  ]);
  if (missingFiles > 0)
    output.remark(
      `${plural(missingFiles, 'stored file is', 'stored files are')} missing. "carrel doctor" says which.`,
    );
  if (linkedFiles > 0)
    output.remark(`Not copied: ${plural(linkedFiles, 'linked file')} outside the library.`);
  if (!folder)
    output.hint('That is on the same disk as the library. "carrel backup FOLDER" puts one elsewhere.');
}

async function catchUp(session: Session): Promise<void> {
  session.startsBackups = false;
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  const backup = await session.call('backups.catchUp', {});
  session.output.result(backup, [backup ? `Backed up the database to ${backup.path}` : 'No backup is due.']);
}

async function listBackups({ call, output }: Session): Promise<void> {
  const { backups, failure } = await call('backups.list', {});
  const cells = ({ at, kind, references, bytes, path: folder }: Backup): Piece[] => [
    timeText(at),
    BACKUP_KIND_NAMES[kind],
    references === null ? '' : plural(references, 'reference'),
    fileSize(bytes),
    dim(folder),
  ];
  // A path must be whole to be of use, so on a terminal it has a line of its own.
  const lines = (): Line[] =>
    process.stdout.isTTY
      ? table(backups.map((backup) => cells(backup).slice(0, -1))).flatMap((line, index) => [
          line,
          dim(`  ${backups[index]?.path}`),
        ])
      : table(backups.map(cells));
  output.result(backups, lines);
  if (backups.length === 0) output.hint('There are no backups yet. "carrel backup FOLDER" makes one.');
  if (failure) output.remark(`The last automatic backup failed. ${failure}`);
}
