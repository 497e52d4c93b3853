import path from 'node:path';
import { CarrelError } from '../../../common/errors.ts';
import type { DropFolder } from '../../../common/settings.ts';
import { existingFolder } from '../arguments.ts';
import { collectionId, collectionPath } from '../names.ts';
import type { Program } from '../program.ts';
import type { Session } from '../session.ts';
import { dim } from '../terminal/lines.ts';
import { table } from '../terminal/table.ts';

export function register(program: Program, session: Session): void {
  const folder = program.command('folder').description('choose the drop folders, whose files are imported');
  folder
    .command('list')
    .description('list the drop folders')
    .action(() => listFolders(session));
  folder
    .command('add')
    .description('add a drop folder, or change one')
    .argument('<folder>')
    .option('--move', 'remove each original once its copy is safely stored')
    .option('--collection <name>', 'put what arrives in this collection')
    .option('--tag <name>', 'give what arrives this tag')
    .action(async (name, { move, collection, tag }) => {
      const into = collection === undefined ? undefined : await collectionId(session.call, collection);
      await addFolder(session, {
        path: existingFolder(name),
        mode: move ? 'move' : 'copy',
        collectionId: into,
        tag,
      });
    });
  folder
    .command('remove')
    .description('stop watching a folder; its files stay')
    .argument('<folder>')
    .action((name) => removeFolder(session, path.resolve(name)));
}

async function listFolders({ call, output }: Session): Promise<void> {
  const { dropFolders } = await call('settings.get', {});
  const { collections } = await call('library.overview', {});
  const rows = dropFolders.map(({ path, mode, collectionId, tag }) => {
    const collection = collections.find(({ id }) => id === collectionId);
    const feeds = [
      collection && `collection ${collectionPath(collection, collections)}`,
      tag && `tag ${tag}`,
    ];
    return [path, mode, dim(feeds.filter(Boolean).join(', '))];
  });
  output.result(dropFolders, () => table(rows));
  if (rows.length === 0) output.hint('There are no drop folders yet. "carrel folder add FOLDER" adds one.');
}

/** Windows has many spellings for one folder. */
function otherThan(folder: string): (known: DropFolder) => boolean {
  return (known) => path.relative(known.path, folder) !== '';
}

async function addFolder({ call, output }: Session, folder: DropFolder): Promise<void> {
  const others = (await call('settings.get', {})).dropFolders.filter(otherThan(folder.path));
  const { dropFolders } = await call('settings.set', { values: { dropFolders: [...others, folder] } });
  output.result(dropFolders, [`${folder.path} is a drop folder.`]);
  output.hint(
    'Its files are imported while the window is open or "carrel watch" runs. "carrel folder remove" takes this back.',
  );
}

async function removeFolder({ call, output }: Session, folder: string): Promise<void> {
  const before = (await call('settings.get', {})).dropFolders;
  const others = before.filter(otherThan(folder));
  if (others.length === before.length) throw new CarrelError('not-found', `${folder} is not a drop folder.`);
  const { dropFolders } = await call('settings.set', { values: { dropFolders: others } });
  output.result(dropFolders, [`${folder} is no longer a drop folder.`]);
}
