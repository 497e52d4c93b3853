import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fingerprintOf, moveInto, removeFilesExcept, removeFilesOlderThan } from './files.js';
import { withLock } from './lock.js';
import { fail, ROOT, succeeds } from './programs.js';

const OUT = path.join(ROOT, 'out');
const COMMON_INPUTS = ['package.json', 'package-lock.json', 'tsconfig.base.json', 'src/common'];
/** A program that is running still loads chunks of the build that it started from, so they stay a while. */
const KEEP_OLD_FILES_MS = 60 * 60_000;

const vite = (config, folder) => [
  'vite',
  'build',
  '--logLevel=error',
  '--config',
  config,
  '--outDir',
  folder,
];

/** What can be built. `command` writes `folders`, with `entries` in them, under the folder that it is given. */
const TARGETS = {
  node: {
    command: (out) => vite('vite.node.config.ts', path.join(out, 'node')),
    inputs: ['vite.node.config.ts', 'src/main'],
    folders: ['node'],
    entries: [
      'node/cli.js',
      'node/engine-process.js',
      'node/worker.js',
      'node/reader.js',
      'node/preparer.js',
      'node/bulk.js',
      'node/index.js',
      'node/bibtex.js',
    ],
  },
  renderer: {
    command: (out) => vite('vite.renderer.config.ts', path.join(out, 'renderer')),
    inputs: ['vite.renderer.config.ts', 'resources', 'src/renderer'],
    folders: ['renderer'],
    entries: ['renderer/index.html'],
  },
  shell: {
    command: (out) => [
      'electron-vite',
      'build',
      '--logLevel=error',
      '--ignoreConfigWarning',
      '--mode=shell',
      '--outDir',
      out,
    ],
    inputs: ['electron.vite.config.ts', 'src/main/desktop', 'src/main/server/page.ts', 'src/preload'],
    folders: ['main', 'preload'],
    entries: ['main/index.cjs', 'preload/index.cjs'],
  },
  types: {
    command: (out) => ['tsc', '--project', 'tsconfig.types.json', '--outDir', path.join(out, 'types')],
    inputs: ['tsconfig.types.json', 'src/main/formats', 'src/main/reference', 'src/main/scripting'],
    folders: ['types'],
    entries: ['types/main/scripting/index.d.ts', 'types/main/formats/bibtex/index.d.ts'],
  },
};

/** Kept among the output, so that whatever clears the output takes the stamp with it. */
const stampOf = ({ folders }) => path.join(OUT, folders[0], '.stamp.json');
const readStamp = (target) => JSON.parse(readFileSync(stampOf(target), 'utf8'));

function isCurrent(target, fingerprint) {
  const files = [stampOf(target), ...target.entries.map((entry) => path.join(OUT, entry))];
  return files.every(existsSync) && readStamp(target).fingerprint === fingerprint;
}

function install(target, aside, fingerprint) {
  const previousBuild = statSync(stampOf(target), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const files = moveInto(aside, OUT, target.entries);
  for (const folder of target.folders)
    removeFilesOlderThan(previousBuild - KEEP_OLD_FILES_MS, path.join(OUT, folder));
  writeFileSync(stampOf(target), JSON.stringify({ fingerprint, files }));
}

/** Builds aside, so that a build that fails or is cut short leaves the last one working. */
function buildTarget(name) {
  const target = TARGETS[name];
  const fingerprint = fingerprintOf(ROOT, [...COMMON_INPUTS, ...target.inputs]);
  if (isCurrent(target, fingerprint)) return true;
  console.error(`Building ${name}…`);
  const aside = path.join(OUT, '.build', name);
  rmSync(aside, { recursive: true, force: true });
  const [program, ...args] = target.command(aside);
  const isBuilt = succeeds(program, args);
  if (isBuilt) install(target, aside, fingerprint);
  rmSync(aside, { recursive: true, force: true });
  return isBuilt;
}

/** Builds those of the named targets whose inputs have changed. Resolves to the names of those that failed. */
export async function tryToBuild(names) {
  const failed = [];
  for (const name of names) {
    if (!(await withLock(path.join(OUT, '.build', `${name}.lock`), () => buildTarget(name))))
      failed.push(name);
  }
  return failed;
}

/** Brings the named targets, or all, up to date, and ends this script if it cannot. */
export async function buildIfStale(names = []) {
  const known = Object.keys(TARGETS);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) fail(`The targets are ${known.join(', ')}; not ${unknown}.`);
  const failed = await tryToBuild(names.length > 0 ? names : known);
  if (failed.length > 0) fail(`Could not build: ${failed.join(', ')}.`);
}

/** Builds everything, and removes what earlier builds left, so that none of that is shipped. */
export async function buildForShipping() {
  await buildIfStale();
  for (const target of Object.values(TARGETS)) {
    const kept = [stampOf(target), ...readStamp(target).files.map((name) => path.join(OUT, name))];
    for (const folder of target.folders) removeFilesExcept(new Set(kept), path.join(OUT, folder));
  }
}
