import { Argument } from '@commander-js/extra-typings';
import { MOST_STARS } from '../../../common/api/references.ts';
import { wholeNumber } from '../arguments.ts';
import { referenceId, referenceIds } from '../names.ts';
import type { Program } from '../program.ts';
import type { Session } from '../session.ts';
import { targetIds, withTargetOptions } from '../targets.ts';

export function register(program: Program, { call, output }: Session): void {
  withTargetOptions(program.command('mark'))
    .description('mark references as read or unread, or take them off "Needs review"')
    .addArgument(new Argument('<status>').choices(['read', 'unread', 'reviewed'] as const))
    .argument('[keys...]')
    .action(async (status, keys, options) => {
      const ids = await targetIds(call, keys, options);
      output.change(
        status === 'reviewed'
          ? await call('references.confirm', { ids })
          : await call('references.mark', { ids, isRead: status === 'read' }),
      );
    });
  withTargetOptions(program.command('rate'))
    .description('give references stars')
    .argument('<stars>', `up to ${MOST_STARS}; 0 removes the rating`, wholeNumber(0, MOST_STARS))
    .argument('[keys...]')
    .action(async (rating, keys, options) =>
      output.change(await call('references.mark', { ids: await targetIds(call, keys, options), rating })),
    );
  program
    .command('relate')
    .description('link a reference to related ones, on both sides')
    .argument('<key>')
    .argument('<others...>')
    .option('--remove', 'part them again')
    .action(async (key, others, { remove }) => {
      const input = { id: await referenceId(call, key), others: await referenceIds(call, others) };
      output.change(await call('references.relate', { ...input, isRelated: !remove }));
    });
}
