import type { Reversal, TimelineItem } from '../../../common/api/history.ts';
import type { Call } from '../../../common/api/index.ts';
import type { SyncLogItem } from '../../../common/api/projects.ts';
import { CarrelError } from '../../../common/errors.ts';
import { remarkOnLeftKeys } from '../../../common/left-keys.ts';
import { wholeNumber } from '../arguments.ts';
import { reportKept } from '../kept.ts';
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
    .action((changeId) => undo(session, changeId));
  program
    .command('redo')
    .description('make the last undone change again')
    .action(() => redo(session));
}

/** What the user last asked of a project is a step too, though the library's history does not hold it. */
async function undo(session: Session, changeId: number | undefined): Promise<void> {
  const { call } = session;
  const asked = changeId === undefined ? await lastAskedSync(call) : undefined;
  const reversal = await call('history.undo', { changeId, since: asked?.at });
  if (reversal || !asked) return reportReversal(session, 'undo', reversal);
  await (await import('./project/syncing.ts')).undoSync(session, asked.projectId, asked.id);
}

async function redo(session: Session): Promise<void> {
  const { call } = session;
  const undone = await call('projects.nextToRedo', {});
  const reversal = await call('history.redo', { since: undone?.undoneAt });
  if (reversal || !undone) return reportReversal(session, 'redo', reversal);
  await (await import('./project/syncing.ts')).redoSync(session, undone.id, undone.logId);
}

async function lastAskedSync(call: Call): Promise<(SyncLogItem & { projectId: number }) | undefined> {
  const projects = (await call('library.overview', {})).projects.filter(({ state }) => state !== 'frozen');
  const details = await Promise.all(projects.map(({ id }) => call('projects.details', { id })));
  return details
    .flatMap(({ id, log }) => log.map((sync) => ({ ...sync, projectId: id })))
    .filter(({ occasion, canUndo }) => occasion === 'asked' && canUndo)
    .sort((one, other) => other.id - one.id)[0];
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
  if (left)
    session.output.remark(verb === 'undo' ? `${left} "carrel project undo" takes a rewrite back.` : left);
  reportKept(session, reversal.kept);
}
