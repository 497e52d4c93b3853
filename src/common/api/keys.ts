import * as z from 'zod';
import { id, ids, method, type Changed } from './method.ts';

export interface KeyRename {
  id: number;
  from: string;
  to: string;
}

/** One citation, or one entry's key, that a rename would rewrite. */
export interface KeyRewrite {
  file: string;
  line: number;
  from: string;
  to: string;
  excerpt: string;
  /** On an entry whose documents may cite it in more places than were found: a sentence that says why. */
  caveat?: string;
}

const renames = z.array(z.object({ id, to: z.string().trim() }));
const alias = z.string().trim();

export const keyMethods = {
  /** What a pattern makes of a few references of the library, or why it is not a pattern. */
  'keys.previewPattern': method<{ problem: string | null; samples: { title: string; key: string }[] }>()({
    pattern: z.string(),
  }),
  /** The keys that begin so, in any letter case and in order. */
  'keys.starting': method<string[]>()({ start: z.string(), inTrash: z.boolean().default(false) }),
  /** The keys that the pattern would give these references, where they differ. Changes nothing. */
  'keys.suggest': method<KeyRename[]>()({ ids, subject: z.string().optional() }),
  /** What `keys.rename` would rewrite in projects. Fails as it would on a key that is taken or not citable. */
  'keys.previewRename': method<KeyRewrite[]>()({ renames }),
  /** Old keys stay as aliases. Projects keep them too, unless `rewriteProjects` changes their files. */
  'keys.rename': method<Changed>()({ renames, rewriteProjects: z.boolean().default(false) }),
  'keys.addAlias': method<Changed>()({ id, alias }),
  'keys.renameAlias': method<Changed>()({ alias, to: alias }),
  'keys.removeAlias': method<Changed>()({ alias }),
};
