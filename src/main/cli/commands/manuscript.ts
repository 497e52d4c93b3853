import path from 'node:path';
import { Option } from '@commander-js/extra-typings';
import { plural } from '../../../common/plural.ts';
import type { Program } from '../program.ts';
import type { Session } from '../session.ts';
import { dim, keyPiece } from '../terminal/lines.ts';
import { table } from '../terminal/table.ts';
import { STANDARD_STREAM } from '../user-files.ts';
import { settingsOf, withWritingOptions } from './project/options.ts';
import { missingKeyProblem } from './project/text.ts';

const KINDS = ['tex', 'aux', 'bcf', 'md', 'qmd', 'typ'] as const;
const DOCUMENT = `a file ending in ${KINDS.map((kind) => `.${kind}`).join(', ')}; what it includes is followed`;

export function register(program: Program, session: Session): void {
  const kindOption = new Option('--kind <kind>', 'what standard input holds').choices(KINDS).default('tex');
  program
    .command('cited')
    .description('list the keys that a document cites')
    .argument('<document>', DOCUMENT)
    .option('--keys', 'each key once, without its places')
    .addOption(kindOption)
    .action(
      async (name, { keys = false, kind }) =>
        await cited(session, await session.files.input(name, `.${kind}`), keys),
    );
  withWritingOptions(program.command('source'))
    .description('write the entries that documents cite to a .bib, once')
    .argument('<documents...>', DOCUMENT)
    .option('-o, --out <file>', 'the .bib to bring up to date; by default, standard output')
    .option('--minimal', 'leave nothing else in the file, as for a submission')
    .addOption(kindOption)
    .action(async (names, options) => {
      const { call, files, output } = session;
      const { out = STANDARD_STREAM, kind } = options;
      // What is printed has to stand alone, so it holds what the documents' own files have too.
      const minimal = options.minimal ?? out === STANDARD_STREAM;
      const file = out === STANDARD_STREAM ? files.temporary('source.bib') : path.resolve(out);
      const settings = await settingsOf(call, options);
      const documents = await files.inputs(names, `.${kind}`);
      const report = await call('projects.source', { documents, path: file, minimal, settings });
      session.reportErrors([...report.problems, ...report.missing.map(missingKeyProblem)]);
      if (out === STANDARD_STREAM) return await output.fileResult(report, file);
      const entries = plural(report.written, 'entry', 'entries');
      output.result(report, [
        report.changed ? `Wrote ${entries} to ${files.shown(file)}.` : `${files.shown(file)} is up to date.`,
      ]);
      if (report.changed && report.written === 0 && !minimal)
        output.remark('What the documents’ own .bib files have is left out. --minimal takes that too.');
    });
}

async function cited(session: Session, document: string, keysOnly: boolean): Promise<void> {
  const { call, files, output } = session;
  const { citations, problems } = await call('bib.cited', { document });
  session.reportErrors(problems);
  if (keysOnly) {
    const keys = [...new Set(citations.map(({ key }) => key))];
    output.result(keys, keys);
  } else {
    output.result(citations, () =>
      table(citations.map(({ key, file, line }) => [keyPiece(key), dim(`${files.shown(file)}:${line}`)])),
    );
  }
}
