import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import type { ResultOf } from '../../common/api/index.ts';
import { CarrelError } from '../../common/errors.ts';
import { cannotRead } from '../../common/file-errors.ts';
import type { ProjectSettings } from '../../common/project-settings.ts';
import { detectFormat } from '../formats/readers.ts';
import { readSource } from '../formats/source.ts';
import { recordChangeSet } from '../library/history/long-change-sets.ts';
import type { Library } from '../library/library.ts';
import { isWithin } from '../library/paths.ts';
import {
  fileLabelOf,
  allProjects,
  readProject,
  saveProject,
  type Project,
} from '../library/projects/projects.ts';
import { findingsOf } from '../library/projects/state.ts';
import { countInView } from '../library/search/views.ts';
import { isSameFile, refuseFolders } from './bibliographies.ts';
import { defaultSettings } from './conventions.ts';
import { findMainDocuments, isDocumentFile } from './manuscript/roots.ts';
import { scanManuscript } from './manuscript/scan.ts';
import { summaryOf } from './summary.ts';
import { linkProject, type SyncHost } from './sync/sync-project.ts';
import { whileSyncing } from './syncing.ts';
import { updateProject, type ProjectEdit } from './updating.ts';

const BIB_NAME = /\.bib$/i;
/** Names that many projects give their file, and so say less than the folder's. */
const COMMON_NAME =
  /^(?:refs?|references?|biblio(?:graphy|grafia|graphie)?|bib|main|library|literatur?e?|sources|citations|paper)$/i;

export interface NewProject {
  path: string;
  documents: string[];
  name?: string;
  settings: Partial<ProjectSettings>;
}

/** A `.bib` to link. Of several that the same documents use, one receives what is newly cited. */
interface Target {
  file: string;
  documents: string[];
  receives: boolean;
}

export function addProjects(host: SyncHost, request: NewProject): Promise<ResultOf<'projects.add'>> {
  const { library } = host;
  return whileSyncing(host, async () => {
    const all = targetsOf(host, request);
    const move = moveTo(library, all, request);
    const extensions = move
      ? [move]
      : all.flatMap((target) => extensionFor(library, target, all.length === 1 ? request : { settings: {} }));
    const fresh = await checked(library, all, extensions.length > 0);
    const targets = move ? [] : fresh;
    const countBefore = countInView(library, { kind: 'library' });
    const ids: number[] = [];
    const change = await recordChangeSet(library, 'user', async (changes) => {
      for (const { file, documents, receives } of targets) {
        const settings = {
          ...defaultSettings(receives),
          ...(receives || targets.length === 1
            ? request.settings
            : { ...request.settings, contents: { kind: 'file' as const } }),
        };
        const name = freeName(library, targets.length === 1 ? request.name : undefined, file);
        ids.push(saveProject(changes, { name, file, documents, settings }));
        await linkProject(host, readProject(library, ids.at(-1) ?? 0), changes);
      }
      for (const extension of extensions) updateProject(changes, extension);
      ids.push(...extensions.map(({ id }) => id));
      return `Linked ${ids.map((id) => fileLabelOf(library, readProject(library, id))).join(', ')}`;
    });
    return {
      change,
      projects: ids.map((id) => summaryOf(library, readProject(library, id))),
      added: countInView(library, { kind: 'library' }) - countBefore,
      problems: ids.flatMap((id) => findingsOf(library, id).problems),
    };
  });
}

function targetsOf(host: SyncHost, { path: given, documents }: NewProject): Target[] {
  for (const file of isDocumentFile(given) || documents.length === 0 ? [given, ...documents] : documents)
    checkExists(file);
  refuseFolders(documents);
  const isFolder = existsSync(given) && statSync(given).isDirectory();
  if (!isFolder && !isDocumentFile(given))
    return [{ file: given, documents, receives: documents.length > 0 }];
  const targets = new Map<string, Target>();
  for (const document of [...(isFolder ? findMainDocuments(given) : [given]), ...documents]) {
    const files = bibliographiesOf(host, document);
    for (const file of files) {
      const target = targets.get(file) ?? { file, documents: [], receives: false };
      targets.set(file, {
        file,
        documents: [...target.documents, document],
        receives: target.receives || file === files[0],
      });
    }
  }
  if (targets.size > 0) return [...targets.values()];
  const beside = isFolder
    ? readdirSync(given)
        .filter((name) => BIB_NAME.test(name))
        .sort()
    : [];
  if (beside.length > 0)
    return beside.map((name) => ({ file: path.join(given, name), documents: [], receives: false }));
  throw new CarrelError(
    'not-found',
    `${given} names no .bib file. Link the .bib itself, and give the document with it.`,
  );
}

function checkExists(file: string): void {
  try {
    statSync(file);
  } catch (error) {
    throw cannotRead(file, error);
  }
}

/** The best one to add to comes first: within the document's folder, and with the most entries. */
function bibliographiesOf({ paths }: SyncHost, document: string): string[] {
  const folder = path.dirname(document);
  const all = scanManuscript([document], paths).bibliographies.filter((file) => BIB_NAME.test(file));
  const existing = all.filter((file) => existsSync(file));
  // One that is named and absent may belong to the TeX installation, so it is made only if there is no other.
  const candidates = existing.length > 0 ? existing : all.slice(-1);
  const weightOf = (file: string): number => {
    const entries = existsSync(file)
      ? (readSource(file).text.match(/^\s*@(?!string|preamble|comment)/gim)?.length ?? 0)
      : 0;
    return isWithin(folder, file) ? entries : -1 / (entries + 1);
  };
  const weights = new Map(candidates.map((file) => [file, weightOf(file)]));
  return candidates.toReversed().sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));
}

function hasDocument({ documents }: Project, document: string): boolean {
  return documents.some((own) => isSameFile(own, document));
}

/** A paper whose `.bib` has gone, and which now names one other, has had it renamed. Its project follows. */
function moveTo(
  library: Library,
  [target, ...others]: Target[],
  { name, settings }: NewProject,
): ProjectEdit | undefined {
  if (!target || others.length > 0 || !existsSync(target.file) || projectWithFile(library, target.file))
    return undefined;
  const [project, ...rivals] = allProjects(library).filter(
    (each) => !existsSync(each.file) && target.documents.some((document) => hasDocument(each, document)),
  );
  if (!project || rivals.length > 0) return undefined;
  const further = target.documents.filter((document) => !hasDocument(project, document));
  return { id: project.id, name, file: target.file, documents: [...project.documents, ...further], settings };
}

/** Gives the project that has the file already the documents that it lacks: slides beside a paper, say. */
function extensionFor(
  library: Library,
  { file, documents, receives }: Target,
  wanted: Pick<NewProject, 'name' | 'settings'>,
): ProjectEdit[] {
  const project = projectWithFile(library, file);
  if (!project) return [];
  const further = documents.filter((document) => !hasDocument(project, document));
  const settings = { ...(!receives && { contents: project.settings.contents }), ...wanted.settings };
  return further.length > 0
    ? [{ id: project.id, name: wanted.name, documents: [...project.documents, ...further], settings }]
    : [];
}

/** Leaves out the files that are linked already, and refuses one that is no `.bib`. */
async function checked(library: Library, targets: Target[], mayBeNone: boolean): Promise<Target[]> {
  const fresh = targets.filter(({ file }) => !projectWithFile(library, file));
  const [first] = targets;
  if (first && fresh.length === 0 && !mayBeNone) {
    const { name } = projectWithFile(library, first.file) ?? { name: '' };
    throw new CarrelError('conflict', `${first.file} is linked already, as the project “${name}”.`);
  }
  for (const { file } of fresh.filter((target) => existsSync(target.file))) {
    const format = await detectFormat(readSource(file));
    if (format === 'bibtex' || (format === undefined && BIB_NAME.test(file))) continue;
    throw new CarrelError(
      'unknown-format',
      `${file} is not a BibTeX or BibLaTeX file, so it cannot be kept in step. Import it instead.`,
    );
  }
  return fresh;
}

export function projectWithFile(library: Library, file: string): Project | undefined {
  return allProjects(library).find((project) => isSameFile(project.file, file));
}

function freeName(library: Library, wanted: string | undefined, file: string): string {
  const [stem, folder] = [path.parse(file).name, path.basename(path.dirname(file))];
  const taken = new Set(allProjects(library).map(({ name }) => name.toLowerCase()));
  const first = wanted ?? (COMMON_NAME.test(stem) && folder !== '' ? folder : stem);
  const names = [first, `${folder}/${stem}`, ...[...taken].map((_, index) => `${first} ${index + 2}`)];
  return names.find((name) => !taken.has(name.toLowerCase())) ?? file;
}
