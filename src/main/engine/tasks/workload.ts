import { statSync } from 'node:fs';
import { systemCodeOf } from '../../../common/errors.ts';
import { databaseFile } from '../../library/layout.ts';
import type { TaskInput, TaskName } from './registry.ts';

/** Work on so many references takes long enough for the start of a process not to matter. */
export const FEWEST_IN_BULK = 12_000;
const FILE_BYTES_PER_REFERENCE = 500;
const DATABASE_BYTES_PER_REFERENCE = 3000;

type Estimate<Name extends TaskName> = (input: TaskInput<Name>, libraryFolder: string) => number;

const inFile = (file: string): number => bytesOf(file) / FILE_BYTES_PER_REFERENCE;
const inList = ({ ids }: { ids: number[] }): number => ids.length;
const inLibrary = (_: unknown, folder: string): number =>
  bytesOf(databaseFile(folder)) / DATABASE_BYTES_PER_REFERENCE;

/** About how many references a task goes through. Those that are left out stay where they are answered soonest. */
const ESTIMATES: { [Name in TaskName]?: Estimate<Name> } = {
  importRecords: ({ file, text }) => (text === undefined ? inFile(file) : 0),
  convertFile: ({ from }) => inFile(from),
  duplicatesInFile: inFile,
  mergeInFile: ({ path }) => inFile(path),
  exportFile: inList,
  topicsOfReferences: inList,
  scanForDuplicates: ({ count }) => count,
  revertChangeSet: ({ count }) => count,
  rewindLibrary: ({ count }) => count,
  automaticBackup: inLibrary,
  fullBackup: inLibrary,
  checkHealth: inLibrary,
};

export function isBulk<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  libraryFolder: string,
): boolean {
  const estimate: Estimate<Name> | undefined = ESTIMATES[name];
  return estimate !== undefined && estimate(input, libraryFolder) >= FEWEST_IN_BULK;
}

/** The task itself says what is wrong with a file that cannot be looked at. */
function bytesOf(file: string): number {
  try {
    return statSync(file).size;
  } catch (error) {
    if (systemCodeOf(error) === undefined) throw error;
    return 0;
  }
}
