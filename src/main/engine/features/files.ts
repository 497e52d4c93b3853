import { existsSync, type Dirent } from 'node:fs';
import { appendFile, mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { fileMethods, type FolderListing } from '../../../common/api/files.ts';
import { CarrelError } from '../../../common/errors.ts';
import { cannotRead, cannotWrite } from '../../../common/file-errors.ts';
import { safeFileName } from '../../documents/file-names.ts';
import { keepCopy } from '../../projects/files/copy-beside.ts';
import type { Context } from '../context.ts';
import { writeOutput } from '../exporting/output.ts';
import { feature } from '../feature.ts';

export const files = feature(fileMethods, {
  'files.list': { withoutLibrary: (input) => listFolder(input.path ?? '~') },

  'files.createFolder': {
    async withoutLibrary({ parent, name }) {
      if (safeFileName(name) !== name)
        throw new CarrelError('invalid-input', `“${name}” cannot be a folder’s name.`);
      const folder = path.join(parent, name);
      await mkdir(folder).catch((error: unknown) => Promise.reject(cannotWrite(folder, error)));
      return { path: folder };
    },
  },

  'files.upload': { withoutLibrary: upload },

  'files.keepCopy': {
    async withoutLibrary({ path: file }) {
      const bytes = await readFile(file).catch((error: unknown) => Promise.reject(cannotRead(file, error)));
      return {
        path: keepCopy(file, bytes, (number) => (number === 1 ? `${file}.bak` : `${file}.${number}.bak`)),
      };
    },
  },

  'files.saveBytes': {
    withoutLibrary(input) {
      writeOutput(input.path, Buffer.from(input.base64, 'base64'));
      return null;
    },
  },

  'files.save': {
    withoutLibrary(input) {
      writeOutput(input.path, [input.text]);
      return null;
    },
  },
});

async function listFolder(typed: string): Promise<FolderListing> {
  const named = path.resolve(homedir(), typed.replace(/^~(?=$|[\\/])/, '.'));
  try {
    const folder = (await stat(named)).isDirectory() ? named : path.dirname(named);
    const visible = (await readdir(folder, { withFileTypes: true })).filter(
      ({ name }) => !name.startsWith('.'),
    );
    const { compare } = new Intl.Collator('en', { numeric: true });
    const items = visible
      .map((item) => ({ name: item.name, path: path.join(folder, item.name), isFolder: isFolder(item) }))
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name));
    return { path: folder, parent: path.dirname(folder) === folder ? null : path.dirname(folder), items };
  } catch (error) {
    throw cannotRead(named, error);
  }
}

function isFolder(item: Dirent): boolean {
  return (
    item.isDirectory() || (item.isSymbolicLink() && existsSync(path.join(item.parentPath, item.name, '/')))
  );
}

async function upload(
  { batch, name, base64 }: { batch: string; name: string; base64: string },
  context: Context,
): Promise<{ path: string; batchFolder: string }> {
  const batchFolder = path.join(context.libraryFolder, 'uploads', batch);
  const file = path.join(batchFolder, ...name.split(/[\\/]/).map(safeFileName));
  try {
    if (!existsSync(batchFolder)) context.onClose(() => rm(batchFolder, { recursive: true, force: true }));
    await mkdir(path.dirname(file), { recursive: true });
    await appendFile(file, Buffer.from(base64, 'base64'));
  } catch (error) {
    throw cannotWrite(file, error);
  }
  return { path: file, batchFolder };
}
