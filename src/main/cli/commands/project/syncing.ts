import type { ProjectDetails } from '../../../../common/api/projects.ts';
import { CarrelError } from '../../../../common/errors.ts';
import { wholeNumber } from '../../arguments.ts';
import { referenceIds } from '../../names.ts';
import type { CommandGroup } from '../../program.ts';
import { projectId } from '../../selection.ts';
import type { Session } from '../../session.ts';
import type { Line } from '../../terminal/lines.ts';
import { reportKept } from '../../kept.ts';
import { registerChoosing } from './choosing.ts';
import { reportSync } from './findings.ts';
import { PROJECT } from './options.ts';
import { conflictLines, logLines, stepLines } from './text.ts';

const DEFAULT_LOG_LENGTH = 10;
const STEPS_RECALLED = 5;

export function registerSyncing(project: CommandGroup, session: Session): void {
  const { call } = session;
  registerChoosing(project, session);
  project
    .command('include')
    .description("add references of the library to a project's file")
    .argument('<project>', 'its name or its .bib')
    .argument('<keys...>')
    .action(async (name, keys) => {
      const input = { id: await projectId(call, name), ids: await referenceIds(call, keys) };
      reportSync(session, await call('projects.addReferences', input));
    });
  project
    .command('prune')
    .description('remove from the file the entries that nothing cites; they stay in the library')
    .argument('[project]', PROJECT)
    .option('--key <keys...>', 'only these')
    .option('-n, --dry-run', 'only list the entries that nothing cites')
    .action(async (name, { key: keys, dryRun }) => {
      const id = await projectId(call, name);
      if (dryRun) await listUncited(session, id, keys);
      else await prune(session, id, keys);
    });
  registerLog(project, session);
}

function registerLog(project: CommandGroup, session: Session): void {
  const { call, output } = session;
  project
    .command('log')
    .description('list what each sync changed, newest first')
    .argument('[project]', PROJECT)
    .option('-n, --limit <number>', 'at most this many syncs', wholeNumber(1), DEFAULT_LOG_LENGTH)
    .action(async (name, { limit }) => {
      const log = (await call('projects.details', { id: await projectId(call, name) })).log.slice(0, limit);
      output.result(log, log.flatMap(logLines));
      if (log.length === 0) output.hint('No sync has changed anything yet.');
    });
  project
    .command('undo')
    .description('take back what the last sync wrote, in the file and in the library')
    .argument('[project]', PROJECT)
    .option('--sync <number>', 'another sync, from "carrel project log"', wholeNumber(1))
    .action(async (name, { sync }) => await undoSync(session, await projectId(call, name), sync));
}

async function prune(session: Session, id: number, keys: string[] | undefined): Promise<void> {
  const report = await session.call('projects.prune', { id, keys });
  reportSync(session, report);
  const spared = keys?.filter((key) => !report.projects[0]?.pruned?.includes(key)) ?? [];
  if (spared.length > 0) session.output.remark(`Still needed, or not in the file: ${spared.join(', ')}.`);
}

async function listUncited(session: Session, id: number, only: string[] | undefined): Promise<void> {
  const { keys, doubt, refusal, caveat } = await session.call('projects.previewPrune', { id, keys: only });
  if (doubt) session.reportErrors([doubt]);
  session.output.result(keys, keys);
  if (caveat) session.output.remark(caveat);
  if (refusal) session.output.remark(refusal);
  else if (keys.length === 0) session.output.hint('There is nothing to prune.');
}

export async function undoSync(session: Session, id: number, chosen: number | undefined): Promise<void> {
  const { log, name } = await session.call('projects.details', { id });
  const logId = chosen ?? log.find(({ canUndo, occasion }) => canUndo && occasion !== 'undo')?.id;
  if (logId === undefined) throw new CarrelError('not-found', `The project ${name} has no sync to undo.`);
  const { kept } = await session.call('projects.undoSync', { id, logId });
  const project = await session.call('projects.details', { id });
  const label = labelOf(project, logId);
  session.output.result({ sync: logId, label, kept }, [
    `Undone: ${label}.`,
    ...stepsOf(project, logId),
    ...project.conflicts.flatMap((conflict) => conflictLines(conflict, session.files)),
  ]);
  reportKept(session, kept);
}

export async function redoSync(session: Session, id: number, logId: number): Promise<void> {
  const { kept } = await session.call('projects.redoSync', { id, logId });
  const project = await session.call('projects.details', { id });
  const label = labelOf(project, logId);
  session.output.result({ sync: logId, label, kept }, [`Redone: ${label}.`, ...stepsOf(project, logId)]);
  reportKept(session, kept);
}

function labelOf({ name }: ProjectDetails, logId: number): string {
  return `sync ${logId} of ${name}`;
}

function stepsOf({ log }: ProjectDetails, logId: number): Line[] {
  const sync = log.find(({ id }) => id === logId);
  return sync ? stepLines({ ...sync, steps: sync.steps.slice(0, STEPS_RECALLED) }) : [];
}
