import * as z from 'zod';
import type { Span } from '../rich-text.ts';
import { id, ids, method, name, type Changed } from './method.ts';
import { listing, selection, type View } from './selection.ts';

const MAXIMUM_PAGE_SIZE = 1000;
const FILTER_VALUES = 40;

/** What a listing can be filtered by. */
export const FACETS = ['year', 'type', 'author', 'venue', 'tag'] as const;
export type Facet = (typeof FACETS)[number];

/** Where in an attached document a search matched. */
export interface Passage {
  attachmentId: number;
  page: number;
  parts: { text: string; matches: boolean }[];
}

/** One line of the table. */
export interface Row {
  id: number;
  key: string;
  type: string;
  /** "Knuth", "Lamport and Lynch", "Jumper et al." */
  authors: string;
  title: Span[];
  year: number | null;
  venue: string;
  addedAt: number;
  /** The first attachment that the reader can show. */
  documentId: number | null;
  needsReview: boolean;
  isRetracted: boolean;
  rating: number;
  isRead: boolean;
  /** Only where the search matched the text of a document and not the reference itself. */
  passage?: Passage;
}

export interface RowPage {
  total: number;
  /** The position of the first of the rows. */
  offset: number;
  rows: Row[];
  /** The words searched for, in lower case and without accents, for marking the words that start with them. */
  terms: string[];
  /** With `forgivesTypos`: what was searched for instead, because the query as typed found nothing. */
  correction?: string;
  /** With `mayLag`: it may leave out what a running import has done. */
  isBehind?: true;
}

export interface FilterValue {
  label: string;
  /** How many references have it, among those that the rest of the query leaves. */
  count: number;
  isChosen: boolean;
  /** The whole query with this value chosen, or no longer chosen. */
  query: string;
}

export interface FilterGroup {
  facet: Facet;
  /** The commonest first; years newest first. */
  values: FilterValue[];
  /** How many rarer values are left out. */
  more: number;
}

/** The filters that a query holds. */
export interface ChosenFilters {
  chosen: Record<Facet, string[]>;
  /** The query without them. */
  rest: string;
}

/** One way to finish what is being typed, and the whole query and the caret's place once it is taken. */
export interface Completion {
  label: string;
  detail: string;
  query: string;
  caret: number;
}

export interface SavedSearch {
  id: number;
  name: string;
  query: string;
  /** The part of the library that it searches. */
  view: View;
}

export interface Position {
  id: number;
  /** From 0. */
  index: number;
}

export const searchMethods = {
  'search.rows': method<RowPage>()({
    ...listing.shape,
    offset: z.int().min(0).default(0),
    limit: z.int().min(0).max(MAXIMUM_PAGE_SIZE).default(100),
    /** If this reference is listed, the page has it in its middle, whatever `offset` says. */
    around: id.optional(),
    /** For a caller that will ask again: a quicker answer, without what a running import has done, will do. */
    mayLag: z.boolean().default(false),
  }),
  /** The ids of a listing, in order. */
  'search.ids': method<number[]>()({
    ...listing.shape,
    offset: z.int().min(0).default(0),
    limit: z.int().min(0).optional(),
  }),
  /** Where those of `ids` that a listing holds stand in it, from the top. */
  'search.positions': method<Position[]>()({ ...listing.shape, ids }),
  'search.filters': method<FilterGroup[]>()({
    ...listing.shape,
    facets: z.array(z.enum(FACETS)).optional(),
    limit: z.int().min(0).default(FILTER_VALUES),
    /** Only the values that have words starting so. */
    containing: z.string().default(''),
  }),
  'search.chosenFilters': method<ChosenFilters>()({ query: z.string() }),
  'search.complete': method<Completion[]>()({ ...listing.shape, caret: z.int().min(0) }),
  /** Those that `search.complete` offers before a colon, beside the operators. */
  'search.fieldNames': method<string[]>()({}),
  /** One text for each reference, from a template such as `{author} ({year}) {title}`. */
  'search.fillTemplate': method<string[]>()({ selection, template: z.string() }),
  'search.save': method<Changed & { id: number }>()({
    name,
    query: z.string().trim(),
    view: listing.shape.view,
  }),
  'search.updateSaved': method<Changed>()({ id, name: name.optional(), query: z.string().trim().optional() }),
  'search.deleteSaved': method<Changed>()({ id }),
};
