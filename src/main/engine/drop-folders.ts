import { statSync } from 'node:fs';
import PQueue from 'p-queue';
import type { DropFolder } from '../../common/settings.ts';
import { DropFolderWatcher } from '../documents/drop-folder.ts';
import { droppedStamp } from '../library/dropped-files.ts';
import { readSettings } from '../library/settings.ts';
import { takeDropped } from './importing/dropped.ts';
import type { Session } from './session.ts';

const FILES_AT_A_TIME = 3;

/** Keeps one watcher on each drop folder that exists, as the settings and the disks change. */
export class DropFolders {
  readonly #session: Session;
  readonly #extra: DropFolder[];
  readonly #queue = new PQueue({ concurrency: FILES_AT_A_TIME });
  readonly #watchers = new Map<string, { watcher: DropFolderWatcher; identity: string }>();
  readonly #closing: Promise<void>[] = [];

  constructor(session: Session, extraFolders: string[]) {
    this.#session = session;
    this.#extra = extraFolders.map((path) => ({ path, mode: 'copy' }));
  }

  watched(): string[] {
    return [...this.#watchers.keys()];
  }

  /** Folders named for this run alone are watched even without the lease, since its holder does not know them. */
  async refresh(hasLease: boolean): Promise<void> {
    const folders = [...this.#extra, ...(hasLease ? readSettings(this.#session.library).dropFolders : [])];
    const wanted = new Map(folders.map((folder) => [folder.path, { folder, identity: identityOf(folder) }]));
    for (const [path, { watcher, identity }] of this.#watchers) {
      if (wanted.get(path)?.identity === identity) continue;
      this.#watchers.delete(path);
      this.#closing.push(watcher.close());
    }
    for (const [path, { folder, identity }] of wanted) {
      if (identity === undefined || this.#watchers.has(path)) continue;
      const watcher = this.#watch(folder, [...wanted.keys()]);
      this.#watchers.set(path, { watcher, identity });
      await watcher.ready;
    }
  }

  async close(): Promise<void> {
    await Promise.all([
      ...this.#closing,
      ...Array.from(this.#watchers.values(), ({ watcher }) => watcher.close()),
    ]);
  }

  /** A drop folder inside this one has rules of its own. */
  #watch(folder: DropFolder, otherFolders: string[]): DropFolderWatcher {
    const { library, context } = this.#session;
    const isWanted = (): boolean => !context.isClosing && this.#watchers.has(folder.path);
    return new DropFolderWatcher(folder.path, [library.folder, ...otherFolders], {
      isKnown: (file, stamp) => droppedStamp(library, file) === stamp,
      expect: async (file) => {
        if (/\.pdf$/i.test(file) && isWanted()) (await context.readers()).prepare();
      },
      take: (file, stamp) =>
        this.#queue.add(async () =>
          isWanted() ? takeDropped(this.#session, folder, file, stamp) : undefined,
        ),
      onError: (error) => context.notifyOfFailure(error),
    });
  }
}

/** Differs when the folder's rules change, or when it has been removed and made again. Undefined while it is away. */
function identityOf(folder: DropFolder): string | undefined {
  const stats = statSync(folder.path, { throwIfNoEntry: false });
  return stats?.isDirectory() ? JSON.stringify([folder, stats.ino, stats.birthtimeMs]) : undefined;
}
