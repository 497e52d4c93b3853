import type { MergePreview } from '../../../common/api/duplicates.ts';
import { assignments, repeated, usageError } from '../arguments.ts';
import { referenceId, referenceIds } from '../names.ts';
import type { Program } from '../program.ts';
import type { Session } from '../session.ts';
import { dim, keyPiece, type Line } from '../terminal/lines.ts';
import { table } from '../terminal/table.ts';

export function register(program: Program, { call, output }: Session): void {
  program
    .command('merge')
    .description('make one reference of several; every key goes on working')
    .argument('<keys...>')
    .option('--into <key>', 'the one that stays (default: the published version, else the one most used)')
    .option('--take <field=key>', 'take this field from that reference; may be repeated', repeated)
    .option('--preview', 'show the values that are proposed, and change nothing')
    .action(async (keys, { into, take = [], preview }) => {
      const ids = await referenceIds(call, into === undefined ? keys : [into, ...keys]);
      if (ids.length < 2) throw usageError('Name at least two different references.');
      if (preview && (into !== undefined || take.length > 0))
        throw usageError('--preview shows what is proposed without --into and --take.');
      const proposal = await call('duplicates.preview', { ids });
      if (proposal.warning)
        output.remark(preview ? proposal.warning : `${proposal.warning} "carrel undo" parts them again.`);
      if (preview) return output.result(proposal, () => previewLines(proposal));
      const choices = new Map<string, number>();
      for (const [field, key] of Object.entries(assignments(take, 'FIELD=KEY')))
        choices.set(field.toLowerCase(), await referenceId(call, key));
      const survivorId = into === undefined ? undefined : ids[0];
      output.change(
        await call('duplicates.merge', { ids, survivorId, choices: Object.fromEntries(choices) }),
      );
    });
}

function previewLines({ candidates, survivor, choices }: MergePreview): Line[] {
  const keyAt = (index: number): string => candidates[index]?.key ?? '';
  const rows = choices.map(({ name, values, chosen }) => [
    name,
    keyPiece(new Set(values).size > 1 ? keyAt(chosen) : ''),
    values[chosen] ?? dim('(left out)'),
  ]);
  return table([['key', keyPiece(keyAt(survivor)), keyAt(survivor)], ...rows]);
}
