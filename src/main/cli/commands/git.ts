import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { Program } from '../program.ts';
import type { Session } from '../session.ts';
import { styled } from '../terminal/lines.ts';

export function register(program: Program, session: Session): void {
  const { call, files, output } = session;
  program
    .command('git-setup')
    .description('make git merge .bib files entry by entry')
    .argument('[folder]', 'any folder of the repository', '.')
    .action(async (folder) => {
      const installed = await call('bib.installMergeDriver', {
        folder: path.resolve(folder),
        command: driverCommand(),
      });
      output.result(installed, [
        `Git now merges the .bib files in ${files.shown(installed.repository)} with Carrel.`,
      ]);
      output.hint('Commit .gitattributes. Each co-author runs "carrel git-setup" once in their own clone.');
    });
  program
    .command('merge-driver')
    .description('merge three versions of a .bib, as git asks it to')
    .argument('<base>', 'the common ancestor')
    .argument('<ours>', 'our version, which the result replaces')
    .argument('<theirs>', 'their version')
    .action(async (base, ours, theirs) => {
      const merged = await call('bib.merge', {
        base: await files.input(base),
        ours: path.resolve(ours),
        theirs: await files.input(theirs),
      });
      for (const { key, field } of merged.conflicts) {
        output.remark([
          styled('red', 'conflict: '),
          field === 'key'
            ? `both sides have a claim on the key of ${key}. To keep two entries, give each its own.`
            : `both sides changed ${field ? `${field} of ${key}` : key}.`,
        ]);
      }
      if (merged.conflicts.length > 0) session.markFindings();
      output.result(merged, []);
    });
}

/** By full paths, because an editor that runs git seldom has the PATH of the user's shell. */
function driverCommand(): string[] {
  const [node = process.execPath, script = ''] = process.argv;
  return [node, realpathSync(script), 'merge-driver'];
}
