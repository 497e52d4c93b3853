import { localTime } from '../../../common/local-time.ts';
import { plural } from '../../../common/plural.ts';
import { wholeNumber } from '../arguments.ts';
import { reportKept } from '../kept.ts';
import { moment } from '../moments.ts';
import type { Program } from '../program.ts';
import type { Session } from '../session.ts';

const ACTIONS_SHOWN = 20;
const TIME = 'such as 2025-03-01, "2025-03-01 14:05" or "2 hours ago"';

export function register(program: Program, session: Session): void {
  const { call, output } = session;
  program
    .command('log')
    .description('explain the last actions step by step, newest first')
    .option('-n, --limit <number>', 'how many', wholeNumber(1), ACTIONS_SHOWN)
    .action(async ({ limit }) => {
      const { items, report } = await call('history.activity', { limit });
      output.result(items, report.trimEnd().split('\n'));
    });
  program
    .command('rewind')
    .description('put the library back to how it was at some time')
    .argument('<time>', TIME, moment)
    .option('--apply', 'do it; without this it is only described')
    .action((to, { apply }) => (apply ? rewind(session, to) : describeRewind(session, to)));
  program
    .command('prune')
    .description('forget the history before some time, for good')
    .argument('<time>', TIME, moment)
    .option('--apply', 'do it; without this the actions are only counted')
    .action(async (before, { apply = false }) => {
      const { actions } = await call('history.prune', { before, dryRun: !apply });
      const what = `${plural(actions, 'action')} from before ${localTime(before)}`;
      output.result({ actions, applied: apply }, [
        apply ? `Forgot ${what}.` : `Would forget ${what}. Add --apply to do it; it cannot be undone.`,
      ]);
    });
}

async function rewind(session: Session, to: number): Promise<void> {
  const result = await session.call('history.rewind', { to });
  session.output.change(result);
  reportKept(session, result.kept);
}

async function describeRewind({ call, output }: Session, to: number): Promise<void> {
  const preview = await call('history.previewRewind', { to });
  const { actions, references, labels } = preview;
  if (actions === 0) return output.result(preview, [`Nothing has changed since ${localTime(to)}.`]);
  output.result(preview, [
    `Would take back ${plural(actions, 'action')} on ${plural(references, 'reference')}, among them:`,
    ...labels.map((label) => `  ${label}`),
    'Add --apply to do it. "carrel undo" brings it all back.',
  ]);
}
