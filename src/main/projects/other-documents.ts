import path from 'node:path';
import { plural } from '../../common/plural.ts';
import { isSamePath } from '../library/paths.ts';
import type { Project } from '../library/projects/projects.ts';
import type { ScanOptions } from './manuscript/manuscript.ts';
import { documentsNear } from './manuscript/roots.ts';
import { scanManuscript, type Manuscript } from './manuscript/scan.ts';

const MOST_KEYS_NAMED = 5;

/** A sentence for each document beside the project's that uses its file and cites some of these keys, and is not linked. */
export function caveatsOnOtherDocuments(
  { file, documents }: Project,
  keys: string[],
  paths: ScanOptions,
  scanned?: Manuscript,
): string[] {
  if (keys.length === 0) return [];
  const own = new Set((scanned ?? scanManuscript(documents, paths)).files);
  return documentsNear([file, ...documents])
    .filter((document) => !own.has(document))
    .flatMap((document) => {
      const { bibliographies, citations } = scanManuscript([document], paths);
      if (!bibliographies.some((bibliography) => isSamePath(bibliography, file))) return [];
      const cited = new Set(citations.filter((citation) => !own.has(citation.file)).map(({ key }) => key));
      const shared = keys.filter((key) => cited.has(key));
      if (shared.length === 0) return [];
      const named =
        shared.length > MOST_KEYS_NAMED ? plural(shared.length, 'of these key') : shared.join(', ');
      return `${path.relative(path.dirname(file), document)} cites ${named} from ${path.basename(file)}, but is not linked, so it is not looked after.`;
    });
}
