import path from 'node:path';
import type { KeyRewrite } from '../../common/api/keys.ts';
import { CarrelError } from '../../common/errors.ts';
import { linksOfProject } from '../library/projects/links.ts';
import { allProjects, type Project } from '../library/projects/projects.ts';
import type { BibFile } from './files/bib-file.ts';
import { planRewrites } from './manuscript/rewrite.ts';
import { namedKeysOf } from './named-keys.ts';
import { caveatsOnOtherDocuments } from './other-documents.ts';
import { causeOf, refuseIfUnread, surveyProject, type Survey } from './sync/survey.ts';
import type { SyncHost } from './sync/sync-project.ts';

export interface ProjectRenames {
  projectId: number;
  /** From the project's key to its new one. */
  renames: [string, string][];
  rewrites: KeyRewrite[];
}

interface Renames {
  ofEntries: Map<string, string>;
  /** Further keys of the same works. A file has each key once, so only what names them changes. */
  ofTwins: Map<string, string>;
}

/** What giving these references new keys would rewrite in each project. Frozen projects keep their keys. */
export function planProjectRenames(host: SyncHost, renames: { id: number; to: string }[]): ProjectRenames[] {
  const wanted = new Map(renames.map(({ id, to }) => [id, to]));
  return allProjects(host.library)
    .filter(({ settings }) => settings.direction === 'both' || settings.direction === 'to-file')
    .flatMap((project) => {
      const links = linksOfProject(host.library, project.id).filter(({ inFile }) => inFile);
      const affected: Renames = { ofEntries: new Map(), ofTwins: new Map() };
      for (const [to, group] of Map.groupBy(links, ({ referenceId }) => wanted.get(referenceId))) {
        if (to === undefined) continue;
        const heir = group.find(({ key }) => key === to) ?? group[0];
        for (const link of group.filter(({ key }) => key !== to))
          (link === heir ? affected.ofEntries : affected.ofTwins).set(link.key, to);
      }
      return affected.ofEntries.size + affected.ofTwins.size > 0 ? planFor(host, project, affected) : [];
    })
    .filter(({ renames }) => renames.length > 0);
}

function planFor(
  { library, paths }: SyncHost,
  project: Project,
  { ofEntries, ofTwins }: Renames,
): ProjectRenames {
  const survey = surveyProject(library, project, paths);
  const { bib, manuscript } = survey;
  const cited = new Set(manuscript.citations.map(({ key }) => key));
  const byKey = new Map([...ofEntries, ...[...ofTwins].filter(([from]) => cited.has(from))]);
  refuseUnsafe(survey, ofEntries, byKey);
  const caveat = [
    ...(manuscript.doubt
      ? [`Some citations may have gone unseen, and would keep the old key. ${causeOf(manuscript.doubt)}`]
      : []),
    ...caveatsOnOtherDocuments(project, [...ofEntries.keys()], paths, manuscript),
  ].join(' ');
  const inDocuments = planRewrites(manuscript, byKey).flatMap(({ file, changes }) =>
    changes.map((change) => ({ file, ...change })),
  );
  const inBib = rewritesIn(bib, ofEntries, byKey).map((rewrite) =>
    caveat ? { ...rewrite, caveat } : rewrite,
  );
  return { projectId: project.id, renames: [...byKey], rewrites: [...inDocuments, ...inBib] };
}

function refuseUnsafe(
  { bib, manuscript, obstacle }: Survey,
  ofEntries: Map<string, string>,
  byKey: Map<string, string>,
): void {
  if (obstacle) throw new CarrelError('unreadable', obstacle.message);
  refuseIfUnread(manuscript, 'No key was renamed');
  const staying = new Set(
    bib.entries.filter(({ entry }) => !ofEntries.has(entry.key)).map(({ entry }) => entry.key.toLowerCase()),
  );
  const clash = [...ofEntries.values()].find((to) => staying.has(to.toLowerCase()));
  if (clash !== undefined)
    throw new CarrelError(
      'conflict',
      `${path.basename(bib.file)} already has another entry with the key “${clash}”.`,
    );
  const assembled = manuscript.citations.find((citation) => citation.assembled && byKey.has(citation.key));
  if (!assembled) return;
  const place = `${assembled.file}, line ${assembled.line}`;
  throw new CarrelError(
    'conflict',
    `A macro puts “${assembled.key}” together at ${place}, so it cannot be rewritten there.`,
  );
}

function rewritesIn(bib: BibFile, ofEntries: Map<string, string>, byKey: Map<string, string>): KeyRewrite[] {
  return bib.entries.flatMap(({ entry: { key, type, fields }, line }) =>
    [key, ...namedKeysOf(fields)].flatMap((from, index) => {
      const to = (index > 0 ? byKey : ofEntries).get(from);
      const excerpt = `@${type}{${key},${index > 0 ? ` … ${from}` : ''}`;
      return to === undefined ? [] : [{ file: bib.file, line, from, to, excerpt }];
    }),
  );
}
