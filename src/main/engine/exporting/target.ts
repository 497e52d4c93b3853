import { statSync } from 'node:fs';
import { CarrelError } from '../../../common/errors.ts';
import { factsOf, realPathOf } from '../../documents/file-facts.ts';
import { recordDropped } from '../../library/dropped-files.ts';
import type { Library } from '../../library/library.ts';
import { isWithin } from '../../library/paths.ts';
import { readSettings } from '../../library/settings.ts';
import { projectWithFile } from '../../projects/adding.ts';

/** The next sync would take whatever the export leaves out for the user's deletions. */
export function refuseLinked(library: Library, target: string): void {
  const project = projectWithFile(library, target);
  if (!project) return;
  throw new CarrelError(
    'conflict',
    `${target} belongs to the project “${project.name}”. Export to another file.`,
  );
}

/** A watched folder would import the export again, and not every format is known for the same references then. */
export async function keepOutOfDropFolders(library: Library, target: string): Promise<void> {
  const file = realPathOf(target);
  const isWatched = readSettings(library).dropFolders.some(({ path }) => isWithin(realPathOf(path), file));
  if (isWatched && statSync(file).isFile()) recordDropped(library, file, '', (await factsOf(file)).hash);
}
