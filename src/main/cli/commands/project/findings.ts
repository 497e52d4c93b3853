import type { SyncReport } from '../../../../common/api/projects.ts';
import type { Session } from '../../session.ts';
import { conflictLines, missingKeyProblem, syncedLine } from './text.ts';

const AFTER_A_PRUNE = '"carrel undo" takes the prune back, and "carrel project add" links a document.';

/** Prints what needs the user's attention in a project. */
export function reportFindings(
  session: Session,
  { conflicts, missing, problems }: Omit<SyncReport, 'projects'>,
): void {
  session.reportErrors([...problems, ...missing.map(missingKeyProblem)]);
  if (conflicts.length === 0) return;
  for (const conflict of conflicts) session.output.remark(...conflictLines(conflict, session.files));
  session.output.hint('"carrel project resolve --keep file" or "--keep library" settles a conflict.');
  session.markFindings();
}

export function reportSync(session: Session, report: SyncReport): void {
  reportFindings(session, report);
  const keys = report.projects.flatMap(({ prunedWithOwnValues = [] }) => prunedWithOwnValues);
  if (keys.length > 0)
    session.output.remark(
      `Values that the library lacks went with ${keys.join(', ')}. "carrel project undo" brings them back.`,
    );
  for (const { caveat, pruned } of report.projects)
    if (caveat) session.output.remark(pruned ? `${caveat} ${AFTER_A_PRUNE}` : caveat);
  session.output.result(report, [
    ...report.projects.map(syncedLine),
    ...report.projects.flatMap(({ pruned }) => (pruned ? `Taken out: ${pruned.join(', ')}` : [])),
  ]);
}
