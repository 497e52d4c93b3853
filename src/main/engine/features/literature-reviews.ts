import { literatureReviewMethods } from '../../../common/api/literature-reviews.ts';
import type { Changed } from '../../../common/api/method.ts';
import type { Decision } from '../../../common/api/selection.ts';
import { CarrelError } from '../../../common/errors.ts';
import { plural } from '../../../common/plural.ts';
import type { Changes } from '../../library/history/changes.ts';
import { recordChangeSet } from '../../library/history/long-change-sets.ts';
import type { Library } from '../../library/library.ts';
import {
  addColumn,
  deleteColumn,
  moveColumn,
  readColumn,
  renameColumn,
  setCell,
} from '../../library/literature-reviews/matrix.ts';
import { usualSpelling } from '../../library/literature-reviews/names.ts';
import {
  createLiteratureReview,
  deleteLiteratureReview,
  readLiteratureReview,
  renameLiteratureReview,
} from '../../library/literature-reviews/reviews.ts';
import {
  reasonsOf,
  reviewsOfReference,
  screen,
  screeningOf,
} from '../../library/literature-reviews/screening.ts';
import {
  deleteLoggedSearch,
  logSearch,
  readLoggedSearch,
} from '../../library/literature-reviews/searches.ts';
import { findReference, readReference } from '../../library/references.ts';
import { feature } from '../feature.ts';
import { changeReferences, userChange } from '../user-changes.ts';
import { literatureReviewOf, liveWorksOf, reviewRowOf } from '../views/literature-review.ts';

export const literatureReviews = feature(literatureReviewMethods, {
  'literatureReviews.create'({ name }, { library }) {
    let id = 0;
    const changed = userChange(library, (changes) => {
      id = createLiteratureReview(changes, name);
      return `Started the review “${name}”`;
    });
    return { ...changed, id };
  },

  'literatureReviews.rename': ({ id, name }, { library }) =>
    userChange(library, (changes) => {
      const old = readLiteratureReview(library, id);
      renameLiteratureReview(changes, id, name);
      return `Renamed the review “${old.name}” to “${name}”`;
    }),

  'literatureReviews.delete': ({ id }, { library }) =>
    longChange(library, `Deleted the review “${readLiteratureReview(library, id).name}”`, (changes) =>
      deleteLiteratureReview(changes, id),
    ),

  'literatureReviews.details': ({ id }, { library }) => literatureReviewOf(library, id),

  'literatureReviews.works': ({ id, decision }, { library }) => liveWorksOf(library, id, decision),

  'literatureReviews.rows': ({ id, ids }, { library }) =>
    ids.flatMap((each) => findReference(library, each) ?? []).map((each) => reviewRowOf(library, id, each)),

  'literatureReviews.ofReference': ({ referenceId }, { library }) =>
    reviewsOfReference(library, referenceId).map((review) => ({
      ...review,
      ...screeningOf(library, review.id, referenceId),
    })),

  'literatureReviews.log'({ ids, ...search }, { library }) {
    const { name } = readLiteratureReview(library, search.literatureReviewId);
    const label = `Logged ${plural(ids.length, 'record')} from ${search.source} in “${name}”`;
    return longChange(library, label, (changes) => logSearch(changes, search, ids));
  },

  'literatureReviews.logOnline': async (request, session) =>
    (await import('../online/logging.ts')).logOnlineSearch(session, request),

  'literatureReviews.editSearch': ({ searchId, ...details }, { library }) =>
    userChange(library, (changes) => {
      const { source } = readLoggedSearch(library, searchId);
      changes.update('loggedSearch', searchId, details);
      return `Corrected the logged search of ${source}`;
    }),

  'literatureReviews.deleteSearch': ({ searchId }, { library }) =>
    longChange(
      library,
      `Took the search of ${readLoggedSearch(library, searchId).source} out of the log`,
      (changes) => deleteLoggedSearch(changes, searchId),
    ),

  'literatureReviews.screen'({ id, ids, decision, reason: given }, session) {
    const { library } = session;
    readLiteratureReview(library, id);
    if (decision === 'excluded' && given === '')
      throw new CarrelError(
        'invalid-input',
        'Give the reason for excluding: PRISMA counts exclusions by it.',
      );
    const reason = decision === 'excluded' ? usualSpelling(given, reasonsOf(library, id)) : '';
    return changeReferences(
      session,
      'Screening',
      ids,
      (changes, referenceId) => screen(changes, id, referenceId, { decision, reason }),
      (subject) => screeningLabel(subject, decision, reason),
    );
  },

  'literatureReviews.addColumn'({ id, name }, { library }) {
    let columnId = 0;
    const changed = userChange(library, (changes) => {
      columnId = addColumn(changes, readLiteratureReview(library, id).id, name);
      return `Added the column “${name}”`;
    });
    return { ...changed, id: columnId };
  },

  'literatureReviews.editColumn': ({ columnId, name, position }, { library }) =>
    userChange(library, (changes) => {
      const column = readColumn(library, columnId);
      if (position !== undefined) moveColumn(changes, column, position);
      if (name === undefined) return `Moved the column “${column.name}”`;
      renameColumn(changes, column, name);
      return `Renamed the column “${column.name}” to “${name}”`;
    }),

  'literatureReviews.deleteColumn': ({ columnId }, { library }) =>
    longChange(library, `Deleted the column “${readColumn(library, columnId).name}”`, (changes) =>
      deleteColumn(changes, columnId),
    ),

  'literatureReviews.setCell': ({ columnId, referenceId, text }, { library }) =>
    userChange(library, (changes) => {
      const [column, { key }] = [readColumn(library, columnId), readReference(library, referenceId)];
      setCell(changes, column, referenceId, text);
      return `${text ? 'Filled in' : 'Cleared'} “${column.name}” for ${key}`;
    }),

  'literatureReviews.export': (request, { context }) =>
    context.jobs.run('Writing the report', (job) => context.tasks.run('exportReviewReport', request, job)),
});

async function longChange(
  library: Library,
  label: string,
  work: (changes: Changes) => Promise<void>,
): Promise<Changed> {
  return { change: await recordChangeSet(library, 'user', (changes) => work(changes).then(() => label)) };
}

function screeningLabel(subject: string, decision: Decision, reason: string): string {
  if (decision === 'undecided') return `Took back the decision on ${subject}`;
  return decision === 'included' ? `Included ${subject}` : `Excluded ${subject}: ${reason}`;
}
