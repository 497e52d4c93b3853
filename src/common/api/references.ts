import * as z from 'zod';
import type { Standing } from '../checks.ts';
import type { CitationSyntax } from '../citation-text.ts';
import type { CslItem } from '../csl.ts';
import type { Span } from '../rich-text.ts';
import type { Attachment } from './attachments.ts';
import { id, ids, method, type Changed } from './method.ts';
import type { Row } from './search.ts';
import type { Tag } from './tags.ts';

export const MOST_STARS = 5;

export interface FieldView {
  name: string;
  /** LaTeX source, which is what the user edits. Empty for a field that suits the type but is not set. */
  source: string;
  /** What the user reads. */
  spans: Span[];
  required: boolean;
  /** Why the value looks wrong. */
  hint?: string;
  /** The key of the `crossref` or `xdata` parent that supplies the value. */
  inheritedFrom?: string;
  /** How the value was written, where that used a `@string`: `jacm # " (special issue)"`. */
  expression?: string;
}

/** A project whose file holds the reference. */
export interface ProjectUse {
  projectId: number;
  projectName: string;
  /** The project's own key for it. */
  key: string;
  syntax: CitationSyntax;
  citations: { file: string; line: number }[];
  /** The printed fields to which the project's file gives values of its own. */
  ownValues: { field: string; source: string }[];
}

export interface ReferenceDetails {
  id: number;
  key: string;
  aliases: string[];
  type: string;
  title: Span[];
  /** The authors, else the editors, each as "Given Family". */
  people: string[];
  /** The list ends in `and others`. */
  hasOthers: boolean;
  /** The type's required fields, then the others that are set. */
  fields: FieldView[];
  /** Fields that suit the type and are not set, most usual first. */
  suggestedFields: string[];
  links: { field: string; label: string; url: string }[];
  /** The entry as BibTeX. */
  source: string;
  /** Markdown. */
  notes: string;
  /** From 1 to 5, or 0 for none. */
  rating: number;
  isRead: boolean;
  related: Row[];
  tags: Tag[];
  collections: { id: number; name: string }[];
  attachments: Attachment[];
  projects: ProjectUse[];
  addedAt: number;
  trashed: boolean;
  /** Why the reference is listed under "Needs review". */
  review: string | null;
  check: Standing;
}

export interface EntryTypeView {
  name: string;
  label: string;
}

/** Field name to LaTeX source; an empty value removes the field. */
const fields = z.record(z.string(), z.string());
const entryType = z.string().trim().toLowerCase();

export const referenceMethods = {
  'references.details': method<ReferenceDetails>()({ id }),
  'references.csl': method<CslItem[]>()({ ids }),
  /** Finds each by its key, an alias, a project's key or an identifier. Fails on the first unknown one. */
  'references.resolve': method<number[]>()({ names: z.array(z.string()) }),
  'references.types': method<EntryTypeView[]>()({}),
  /** Without `key` one is generated, and follows the fields until author, year and title are all there. */
  'references.create': method<Changed & { id: number }>()({
    type: entryType.default('article'),
    fields: fields.default({}),
    key: z.string().optional(),
    collectionId: id.optional(),
  }),
  'references.edit': method<Changed>()({ ids, fields: fields.default({}), type: entryType.optional() }),
  /**
   * Makes the reference say what this one BibTeX entry says. A changed key is a rename. With `opened`, the text that
   * the editing began with, only what differs from that is changed.
   */
  'references.editSource': method<Changed>()({ id, source: z.string(), opened: z.string().optional() }),
  /** With `opened`, the notes that the editing began with, paragraphs that have come since are kept. */
  'references.setNotes': method<Changed>()({ id, notes: z.string(), opened: z.string().optional() }),
  'references.mark': method<Changed>()({
    ids,
    isRead: z.boolean().optional(),
    rating: z.int().min(0).max(MOST_STARS).optional(),
  }),
  /** Relates every one of `others` to the reference, on both sides; or with `isRelated` false, parts them. */
  'references.relate': method<Changed>()({ id, others: ids, isRelated: z.boolean().default(true) }),
  /** Takes references off "Needs review". */
  'references.confirm': method<Changed>()({ ids }),
  'references.trash': method<Changed>()({ ids }),
  'references.restore': method<Changed>()({ ids }),
  /** Removes references from the trash; all of them without `ids`. It can still be undone. */
  'references.purge': method<Changed>()({ ids: ids.optional() }),
};
