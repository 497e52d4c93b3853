import { keyMethods, type KeyRename } from '../../../common/api/keys.ts';
import { CarrelError } from '../../../common/errors.ts';
import { plural } from '../../../common/plural.ts';
import {
  addAliasIfFree,
  checkNewName,
  keysStarting,
  removeAlias,
  renameAlias,
  renameKey,
} from '../../library/keys.ts';
import type { Library } from '../../library/library.ts';
import { ownerOfName } from '../../library/names.ts';
import { readReference } from '../../library/references.ts';
import { readSettings } from '../../library/settings.ts';
import type { ProjectRenames } from '../../projects/renaming.ts';
import { generateKey, uniqueKey } from '../../reference/keys/generate.ts';
import { patternProblem } from '../../reference/keys/pattern.ts';
import { latexToText } from '../../reference/latex/to-text.ts';
import { feature } from '../feature.ts';
import type { Session } from '../session.ts';
import { changeEach, userChange } from '../user-changes.ts';
import { shownEntry } from '../views/entry.ts';

const SAMPLES = 4;
/** For a library that has nothing to show a pattern on yet. */
const EXAMPLE = {
  key: '',
  type: 'article',
  fields: {
    author: 'Jumper, John and others',
    title: 'Highly accurate protein structure prediction with {AlphaFold}',
    journal: 'Nature',
    year: '2021',
  },
};

export const keys = feature(keyMethods, {
  'keys.previewPattern'({ pattern }, { library, searcher }) {
    const problem = patternProblem(pattern) ?? null;
    if (problem !== null) return { problem, samples: [] };
    const newest = searcher.find({ view: { kind: 'library' }, query: '' }).ids.slice(0, SAMPLES);
    const entries = newest.map((id) => shownEntry(library, readReference(library, id)));
    const samples = (entries.length > 0 ? entries : [EXAMPLE]).map((entry) => ({
      title: latexToText(entry.fields.title ?? '') || entry.key,
      key: generateKey(entry, pattern),
    }));
    return { problem, samples };
  },

  'keys.starting': ({ start, inTrash }, { library }) => keysStarting(library, start, inTrash),

  'keys.suggest': ({ ids, subject }, { library }) => suggest(library, ids, subject),

  async 'keys.previewRename'({ renames }, { library, context }) {
    checkRenames(library, renames);
    const rewrites = (await context.tasks.run('previewRename', renames)).flatMap((plan) => plan.rewrites);
    return [...new Map(rewrites.map((rewrite) => [JSON.stringify(rewrite), rewrite])).values()];
  },

  async 'keys.rename'({ renames, rewriteProjects }, session) {
    const {
      library,
      context: { jobs, tasks },
    } = session;
    checkRenames(library, renames);
    const plans = rewriteProjects
      ? await jobs.run('Looking for citations', (job) => tasks.run('previewRename', renames, job))
      : [];
    const former = new Map(renames.map(({ id }) => [id, readReference(library, id).key]));
    const changed = await changeEach(
      session,
      `Renaming ${plural(renames.length, 'key')}`,
      renames,
      (changes, { id, to }) => renameKey(changes, id, to),
      ([first, ...others]) =>
        first && others.length === 0
          ? `Renamed ${former.get(first.id)} to ${first.to}`
          : `Renamed ${plural(others.length + 1, 'key')}`,
    );
    if (plans.length > 0) await rewriteCitations(session, plans, !changed.change);
    return changed;
  },

  'keys.addAlias': ({ id, alias }, { library }) =>
    userChange(library, (changes) => {
      checkNewName(library, alias, id);
      const { key } = readReference(library, id);
      addAliasIfFree(changes, id, alias);
      return `Gave ${key} the alias ${alias}`;
    }),

  'keys.renameAlias': ({ alias, to }, { library }) =>
    userChange(library, (changes) => {
      renameAlias(changes, alias, to);
      return `Renamed the alias ${alias} to ${to}`;
    }),

  'keys.removeAlias': ({ alias }, { library }) =>
    userChange(library, (changes) => {
      removeAlias(changes, alias);
      return `Removed the alias ${alias}`;
    }),
});

function suggest(library: Library, ids: number[], subject: string | undefined): KeyRename[] {
  const { keyPattern } = readSettings(library);
  const promised = new Set<string>();
  // The older of two references gets the key without a suffix.
  return ids
    .toSorted((a, b) => a - b)
    .flatMap((id) => {
      const reference = readReference(library, id);
      const isTaken = (key: string): boolean =>
        promised.has(key.toLowerCase()) || (ownerOfName(library, key) ?? id) !== id;
      const to = uniqueKey(generateKey(shownEntry(library, reference), keyPattern, { subject }), isTaken);
      promised.add(to.toLowerCase());
      return to === reference.key ? [] : [{ id, from: reference.key, to }];
    });
}

function checkRenames(library: Library, renames: { id: number; to: string }[]): void {
  const wanted = new Set<string>();
  for (const { id, to } of renames) {
    checkNewName(library, to, readReference(library, id).id);
    if (wanted.has(to.toLowerCase()))
      throw new CarrelError('conflict', `Two references cannot both have the key “${to}”.`);
    wanted.add(to.toLowerCase());
  }
}

/** The keys have changed by now, so it is too late to cancel. */
function rewriteCitations({ context }: Session, plans: ProjectRenames[], isOwnStep: boolean): Promise<void> {
  const message = 'Rewriting citations';
  return context.jobs.run(message, async (job) => {
    for (const [index, { projectId, renames }] of plans.entries()) {
      job.report({ message, fraction: index / plans.length, isUnstoppable: true });
      await context.tasks.run('syncProjects', { ids: [projectId], renames, isOwnStep });
    }
  });
}
