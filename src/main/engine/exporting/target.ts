import { statSync } from 'node:fs';
import { CarrelError } from '../../../common/errors.ts';
import { factsOf, realPathOf } from '../../documents/file-facts.ts';
import { recordDropped } from '../../library/dropped-files.ts';
import type { Library } from '../../library/library.ts';
import { isWithin } from '../../library/paths.ts';
import { allProjects } from '../../library/projects/projects.ts';
import { stateOf } from '../../library/projects/state.ts';
import { readSettings } from '../../library/settings.ts';
import { projectWithFile } from '../../projects/adding.ts';
import { isSameFile } from '../../projects/bibliographies.ts';
import { isDocumentFile } from '../../projects/manuscript/roots.ts';

/** The next sync would take whatever the export leaves out for the user's deletions. Nor is a manuscript to be replaced. */
export function refuseLinked(library: Library, target: string): void {
  const project =
    projectWithFile(library, target) ??
    allProjects(library).find(({ id, documents }) =>
      [...documents, ...Object.keys(stateOf(library, id)?.brief.stamps ?? {})].some(
        (file) => isDocumentFile(file) && isSameFile(file, target),
      ),
    );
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
