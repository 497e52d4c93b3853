import { checkMethods, type CheckReport, type ReportRequest } from '../../../common/api/checks.ts';
import type { Selection } from '../../../common/api/selection.ts';
import type { Problem } from '../../../common/problem.ts';
import { absentKeyProblem } from '../../check/offline/absent-keys.ts';
import { reportText } from '../../check/reports.ts';
import { setHandCheck } from '../../library/checks/hand-checks.ts';
import type { Library } from '../../library/library.ts';
import { findingsOf } from '../../library/projects/state.ts';
import { applyCertainFixes, applyFixes } from '../checking/fixing.ts';
import { checkReferences } from '../checking/running.ts';
import { writeOutput } from '../exporting/output.ts';
import { feature } from '../feature.ts';
import { changeReferences } from '../user-changes.ts';

const CHECKING = 'Checking references';

export const checks = feature(checkMethods, {
  async 'checks.run'({ selection, ...asking }, session) {
    const ids = session.searcher.idsOf(selection);
    await session.context.jobs.run(CHECKING, (job) => checkReferences(session, ids, asking, job));
    return null;
  },

  'checks.review': async ({ selection, ...options }, { library, searcher, context }) => ({
    ...(await context.tasks.run('reviewChecks', { ids: searcher.idsOf(selection), ...options })),
    absentKeys: [...new Set(absentKeys(library, selection).flatMap(({ key }) => key ?? []))],
  }),

  async 'checks.report'({ selection, fixes, addsIdentifiers, report }, session) {
    const { library, searcher, context, duplicateChecker } = session;
    const ids = searcher.idsOf(selection);
    const { change, fixed } = await applyCertainFixes(session, fixes ? ids : [], addsIdentifiers);
    await duplicateChecker.catchUp();
    const listed = await context.tasks.run('listChecks', ids);
    const entries = listed.map(({ id, ...entry }) => ({ ...entry, fixed: fixed.get(id) ?? [] }));
    return { ...saved({ entries, problems: absentKeys(library, selection), written: [] }, report), change };
  },

  'checks.fix': ({ id, fixes }, { library }) => applyFixes(library, id, fixes),

  'checks.fixCertain': async ({ selection, addsIdentifiers }, session) => ({
    change: (await applyCertainFixes(session, session.searcher.idsOf(selection), addsIdentifiers)).change,
  }),

  'checks.vouch': ({ ids, isChecked }, session) =>
    changeReferences(
      session,
      'Marking',
      ids,
      (changes, id) => setHandCheck(changes, id, isChecked),
      (subject) => `Marked ${subject} as ${isChecked ? '' : 'not '}checked by hand`,
    ),

  async 'checks.files'({ report, ...request }, session) {
    const { checkFiles } = await import('../checking/files.ts');
    return saved(
      await session.context.jobs.run(CHECKING, (job) => checkFiles(session, request, job)),
      report,
    );
  },
});

function saved(report: CheckReport, request: ReportRequest | undefined): CheckReport {
  if (request) writeOutput(request.path, [reportText(report, request)]);
  return report;
}

/** Of a whole project, as its last sync found them. */
function absentKeys(library: Library, selection: Selection): Problem[] {
  if (!('listing' in selection) || selection.listing.view.kind !== 'project' || selection.listing.query)
    return [];
  return findingsOf(library, selection.listing.view.id).missing.map(absentKeyProblem);
}
