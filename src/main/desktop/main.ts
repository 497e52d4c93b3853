import { createHash } from 'node:crypto';
import path from 'node:path';
import { app } from 'electron';
import * as z from 'zod';
import { registerScheme, servePage } from './page-source.ts';
import { Shell } from './shell.ts';

const PROFILE_NAME_LENGTH = 12;

/** What a second start of Carrel hands to the one that is running. */
const handOver = z.object({ paths: z.array(z.string()) });

/** Chromium allows one process for each profile, so a profile for each library gives a window for each. */
function useProfileOfLibrary(): void {
  const library = process.env.CARREL_LIBRARY;
  const name = library ? createHash('sha256').update(path.resolve(library)).digest('hex') : 'default';
  app.setPath('userData', path.join(app.getPath('userData'), 'profiles', name.slice(0, PROFILE_NAME_LENGTH)));
}

/** The arguments also hold Chromium's switches and, before Carrel is packaged, its own folder or script. */
function pathsAmong(words: string[]): string[] {
  return words
    .filter((word) => !word.startsWith('-'))
    .map((word) => path.resolve(word))
    .filter((file) => file !== import.meta.filename && file !== app.getAppPath());
}

function quitAfter(stop: () => Promise<void>): void {
  app.once('will-quit', (event) => {
    event.preventDefault();
    void stop().then(() => app.exit());
  });
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });
}

async function run(paths: string[]): Promise<void> {
  registerScheme();
  const shell = new Shell();
  quitAfter(() => shell.stop());
  shell.openFiles(paths);

  const started = app.whenReady().then(() => {
    servePage();
    shell.start();
  });
  const open = (files: string[]): void => {
    shell.openFiles(files);
    void started.then(() => shell.showWindow());
  };
  app.on('second-instance', (_event, _words, _folder, data) =>
    open(handOver.safeParse(data).data?.paths ?? []),
  );
  app.on('activate', () => open([]));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    open([file]);
  });
  await started;
}

useProfileOfLibrary();
const paths = pathsAmong(process.argv.slice(1));
if (app.requestSingleInstanceLock({ paths })) void run(paths);
else app.quit();
