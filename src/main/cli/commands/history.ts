import type { Reversal, TimelineItem } from '../../../common/api/history.ts';
import { CarrelError } from '../../../common/errors.ts';
import { remarkOnLeftKeys } from '../../../common/left-keys.ts';
import { wholeNumber } from '../arguments.ts';
import { referenceId } from '../names.ts';
import type { Program } from '../program.ts';
import { fieldChangeText, timeText } from '../reference-text.ts';
import type { Session } from '../session.ts';
import { dim, styled, type Line } from '../terminal/lines.ts';

export function register(program: Program, session: Session): void {
  const { call, output } = session;
  program
    .command('history')
    .description('list the changes to a reference, newest first')
    .argument('<key>')
    .option('--restore <change>', 'bring back the fields as that change left them', wholeNumber(1))
    .action(async (key, { restore }) => {
      const id = await referenceId(call, key);
      if (restore) return output.change(await call('history.restore', { id, changeId: restore }));
      const timeline = await call('history.timeline', { id });
      output.result(timeline, timeline.flatMap(timelineLines));
    });
  program
    .command('undo')
    .description('take back your last change')
    .argument('[change]', 'the number of another change, from "carrel history"', wholeNumber(1))
    .action(async (changeId) => reportReversal(session, 'undo', await call('history.undo', { changeId })));
  program
    .command('redo')
    .description('make the last undone change again')
    .action(async () => reportReversal(session, 'redo', await call('history.redo', {})));
}

function timelineLines({ changeId, at, label, undone, fields }: TimelineItem): Line[] {
  return [
    [styled('yellow', String(changeId)), dim(`  ${timeText(at)}  `), label, dim(undone ? ' (undone)' : '')],
    ...fields.map(({ name, before, after }) => `    ${fieldChangeText(name, before, after)}`),
  ];
}

function reportReversal(session: Session, verb: 'undo' | 'redo', reversal: Reversal | null): void {
  if (!reversal) throw new CarrelError('not-found', `There is nothing to ${verb}.`);
  const done = verb === 'undo' ? 'Undone' : 'Redone';
  session.output.result(reversal, [
    `${reversal.isIdle ? `Not ${done.toLowerCase()}` : done}: ${reversal.label}.`,
  ]);
  const left = remarkOnLeftKeys(reversal);
  if (left) session.output.remark(left);
  reportKept(session, reversal.kept);
}

export function reportKept(session: Session, kept: string[]): void {
  for (const phrase of kept) session.output.remark(`Left as it is, because it has changed since: ${phrase}.`);
  if (kept.length > 0) session.markFindings();
}
