import path from 'node:path';
import type { KeyRewrite } from '../../common/api/keys.ts';
import { CarrelError } from '../../common/errors.ts';
import type { Problem } from '../../common/problem.ts';
import { linksOfProject } from '../library/projects/links.ts';
import { allProjects, type Project } from '../library/projects/projects.ts';
import { planRewrites } from './manuscript/rewrite.ts';
import { namedKeysOf } from './named-keys.ts';
import { refuseIfUnread, surveyProject } from './sync/survey.ts';
import type { SyncHost } from './sync/sync-project.ts';

export interface ProjectRenames {
  projectId: number;
  /** From the project's key to its new one. */
  renames: [string, string][];
  rewrites: KeyRewrite[];
}

/** What giving these references new keys would rewrite in each project. Frozen projects keep their keys. */
export function planProjectRenames(host: SyncHost, renames: { id: number; to: string }[]): ProjectRenames[] {
  const wanted = new Map(renames.map(({ id, to }) => [id, to]));
  return allProjects(host.library)
    .filter(({ settings }) => settings.direction === 'both' || settings.direction === 'to-file')
    .flatMap((project) => {
      const links = linksOfProject(host.library, project.id).filter(({ inFile }) => inFile);
      const affected = [...Map.groupBy(links, ({ referenceId }) => wanted.get(referenceId))].flatMap(
        ([to, [first, ...others]]): [string, string][] =>
          to === undefined || !first || [first, ...others].some(({ key }) => key === to)
            ? []
            : [[first.key, to]],
      );
      return affected.length > 0 ? [planFor(host, project, affected)] : [];
    });
}

function planFor(
  { library, paths }: SyncHost,
  project: Project,
  renames: [string, string][],
): ProjectRenames {
  const { bib, manuscript, obstacle } = surveyProject(library, project, paths);
  if (obstacle) throw new CarrelError('unreadable', obstacle.message);
  refuseIfUnread(manuscript, 'No key was renamed');
  const byKey = new Map(renames);
  const staying = new Set(
    bib.entries.filter(({ entry }) => !byKey.has(entry.key)).map(({ entry }) => entry.key.toLowerCase()),
  );
  const clash = renames.find(([, to]) => staying.has(to.toLowerCase()));
  if (clash)
    throw new CarrelError(
      'conflict',
      `${path.basename(project.file)} already has another entry with the key “${clash[1]}”.`,
    );
  const assembled = manuscript.citations.find((citation) => citation.assembled && byKey.has(citation.key));
  if (assembled) {
    const place = `${assembled.file}, line ${assembled.line}`;
    throw new CarrelError(
      'conflict',
      `A macro puts “${assembled.key}” together at ${place}, so it cannot be rewritten there.`,
    );
  }
  const caveat = manuscript.doubt && { caveat: caveatFor(manuscript.doubt) };
  const inBib = bib.entries.flatMap(({ entry: { key, type, fields }, line }) =>
    [key, ...namedKeysOf(fields)].flatMap((from, index) => {
      const to = byKey.get(from);
      const excerpt = `@${type}{${key},${index > 0 ? ` … ${from}` : ''}`;
      return to === undefined ? [] : [{ file: bib.file, line, from, to, excerpt, ...caveat }];
    }),
  );
  const inDocuments = planRewrites(manuscript, byKey).flatMap(({ file, changes }) =>
    changes.map((change) => ({ file, ...change })),
  );
  return { projectId: project.id, renames, rewrites: [...inDocuments, ...inBib] };
}

function caveatFor({ file, line, message }: Problem): string {
  const cause = `${path.basename(file)}, line ${line}: ${message}`;
  return `Some citations may have gone unseen, and would keep the old key. ${cause}`;
}
