import path from 'node:path';
import { Option } from '@commander-js/extra-typings';
import type { InputOf, ResultOf } from '../../../common/api/index.ts';
import { CarrelError } from '../../../common/errors.ts';
import { commaList, usageError, wholeNumber } from '../arguments.ts';
import { EXIT } from '../exit-status.ts';
import type { Program } from '../program.ts';
import type { Session } from '../session.ts';
import { STANDARD_STREAM } from '../user-files.ts';

const WIDEST_INDENT = 16;

type Layout = Omit<InputOf<'bib.tidy'>, 'from' | 'path'>;

function indentOf(text: string): string {
  return text === 'tab' ? '\t' : ' '.repeat(wholeNumber(0, WIDEST_INDENT)(text));
}

export function register(program: Program, session: Session): void {
  program
    .command('format')
    .description('tidy .bib files in place, keeping their comments')
    .argument('<files...>', '"-" reads standard input and writes standard output')
    .addOption(
      new Option('--check', 'change nothing, and exit with 1 if a file is not tidy').conflicts('out'),
    )
    .option('-o, --out <file>', 'write here, or with "-" to standard output, and leave the file alone')
    .option('--indent <spaces>', 'a number of spaces, or tab (default: 2)', indentOf)
    .option('--field-order <fields>', 'the fields to put first, as in author,title,year', commaList)
    .option('--sort [fields]', 'sort entries by key, type or fields; --sort=-year reverses', commaList)
    .option('--no-page-dashes', 'leave page ranges as they are written')
    .option('--month-macros', 'write months such as {March} or {3} as the macro mar')
    .action(async (names, { check = false, out, sort, indent, fieldOrder, pageDashes, monthMacros }) => {
      const layout = { indent, fieldOrder, pageDashes, monthMacros, sortBy: sort === true ? ['key'] : sort };
      const paths = await session.files.inputs(names);
      const isStream = paths.some((file) => session.files.isCopy(file));
      if (check || (out === undefined && !isStream)) return await tidyInPlace(session, paths, layout, check);
      const [from] = paths;
      if (!from || paths.length > 1) throw usageError('Give one file with --out or standard input.');
      await tidyInto(session, from, out ?? STANDARD_STREAM, layout);
    });
}

async function tidyInPlace(session: Session, paths: string[], layout: Layout, check: boolean): Promise<void> {
  const { call, files, output } = session;
  const results: (ResultOf<'bib.tidy'> & { file: string })[] = [];
  for (const file of paths) {
    try {
      results.push({
        file,
        ...(await call('bib.tidy', { from: file, path: check ? undefined : file, ...layout })),
      });
    } catch (error) {
      // One file that cannot be read or written does not keep the others from being tidied.
      if (!(error instanceof CarrelError) || error.code === 'cancelled') throw error;
      output.error(error.message);
    }
  }
  if (results.length === 0) {
    process.exitCode = EXIT.failed;
    return;
  }
  session.reportErrors(results.flatMap(({ problems }) => problems));
  if (results.length < paths.length || (check && results.some(({ changed }) => changed)))
    session.markFindings();
  const ifChanged = check ? 'is not tidy' : 'has been tidied';
  output.result(
    results,
    results.map(({ file, changed }) => `${files.shown(file)} ${changed ? ifChanged : 'is tidy'}.`),
  );
}

async function tidyInto(session: Session, from: string, out: string, layout: Layout): Promise<void> {
  const { call, files, output } = session;
  const file = out === STANDARD_STREAM ? files.temporary('tidy.bib') : path.resolve(out);
  const result = await call('bib.tidy', { from, path: file, ...layout });
  session.reportErrors(result.problems);
  if (out === STANDARD_STREAM) await output.fileResult(result, file);
  else output.result([{ file, ...result }], [`Wrote ${files.shown(file)}.`]);
}
