import { searchMethods, type Position, type Row, type RowPage } from '../../../common/api/search.ts';
import type { Listing } from '../../../common/api/selection.ts';
import { findReference } from '../../library/references.ts';
import { standardFields } from '../../library/search/completion.ts';
import { chosenFilters } from '../../library/search/filters.ts';
import { readSavedSearch, saveSearch, updateSavedSearch } from '../../library/search/saved.ts';
import { feature } from '../feature.ts';
import type { Session } from '../session.ts';
import { userChange } from '../user-changes.ts';
import { rowOf } from '../views/row.ts';

export const search = feature(searchMethods, {
  'search.rows': (request, session) => session.library.sql.snapshot(() => pageOf(session, request)),

  'search.ids': ({ offset, limit = Infinity, ...listing }, { searcher }) =>
    searcher.find(listing).ids.slice(offset, offset + limit),

  'search.positions'({ ids, ...listing }, { searcher }) {
    const wanted = new Set(ids);
    const positions: Position[] = [];
    searcher.find(listing).ids.forEach((id, index) => wanted.has(id) && positions.push({ id, index }));
    return positions;
  },

  'search.filters': ({ facets, limit, containing, ...listing }, { searcher }) =>
    searcher.filters(listing, { limit, containing }, facets),

  'search.chosenFilters': ({ query }) => chosenFilters(query),

  'search.complete': ({ caret, ...listing }, { searcher }) => searcher.complete(listing, caret),

  'search.fieldNames': () => standardFields(),

  async 'search.fillTemplate'({ selection, template }, { library, searcher }) {
    const { fillTemplate } = await import('../views/template.ts');
    return searcher.idsOf(selection).map((id) => fillTemplate(library, id, template));
  },

  'search.save'(input, { library }) {
    let id = 0;
    const changed = userChange(library, (changes) => {
      id = saveSearch(changes, input);
      return `Saved the search “${input.name}”`;
    });
    return { ...changed, id };
  },

  'search.updateSaved': ({ id, name, query }, { library }) =>
    userChange(library, (changes) => {
      const old = readSavedSearch(library, id);
      const updated = { id, name: name ?? old.name, query: query ?? old.query };
      updateSavedSearch(changes, updated);
      return updated.query === old.query
        ? `Renamed the saved search “${old.name}” to “${updated.name}”`
        : `Changed the saved search “${updated.name}”`;
    }),

  'search.deleteSaved': ({ id }, { library }) =>
    userChange(library, (changes) => {
      const { name } = readSavedSearch(library, id);
      changes.delete('savedSearch', id);
      return `Deleted the saved search “${name}”`;
    }),
});

interface PageRequest extends Listing {
  offset: number;
  limit: number;
  around?: number;
  mayLag: boolean;
}

function pageOf({ library, searcher }: Session, request: PageRequest): RowPage {
  const { offset: asked, limit, around, mayLag, ...listing } = request;
  const quick = searcher.find(listing, mayLag);
  const lacksMiddle = mayLag && around !== undefined && !quick.ids.includes(around);
  const { ids, terms, correction } = lacksMiddle ? searcher.find(listing) : quick;
  const middle = around === undefined ? -1 : ids.indexOf(around);
  const offset = middle < 0 ? asked : Math.max(0, middle - Math.floor(limit / 2));
  const rows = ids.slice(offset, offset + limit).flatMap((id): Row[] => {
    const reference = findReference(library, id);
    if (!reference) return [];
    const passage = searcher.passage(id, terms);
    return [{ ...rowOf(library, reference), ...(passage && { passage }) }];
  });
  const words = [...new Set(terms.flatMap((term) => term.words))];
  const remarks = {
    ...(correction !== undefined && { correction }),
    ...(searcher.isBehind && { isBehind: true as const }),
  };
  return { total: ids.length, offset, rows, terms: words, ...remarks };
}
