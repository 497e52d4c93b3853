import path from 'node:path';
import type { ExportFormat, ExportReport } from '../../../common/api/exports.ts';
import { plural } from '../../../common/plural.ts';
import { assignments, commaList, repeated, usageError } from '../arguments.ts';
import { EXIT } from '../exit-status.ts';
import type { Program } from '../program.ts';
import { selectionOf, withViewOptions } from '../selection.ts';
import type { Session } from '../session.ts';
import { STANDARD_STREAM } from '../user-files.ts';

const FORMATS = 'bibtex, biblatex, csl-json, ris, csv, bibjson, bibtxt, markdown or obsidian';
const OUT = 'write to this file, not to standard output';
const ASCII = 'write accents and symbols as LaTeX commands';
const OMIT = 'leave these fields out, as in abstract,file';

export function register(program: Program, session: Session): void {
  withViewOptions(program.command('export'))
    .description('write the library, or a part of it, in any format')
    .argument('[keys...]')
    .option('-q, --query <query>', 'the references that this search finds')
    .option('-f, --format <format>', `${FORMATS} (default: bibtex)`)
    .option('-o, --out <file>', OUT)
    .option('--ascii', ASCII)
    .option('--omit <fields>', OMIT, commaList)
    .option('--with-verification', 'add verified, verified_by and verified_on to each reference')
    .option('--with-files', 'copy the attachments into a folder beside --out')
    .action(async (keys, options) => {
      const { out, ascii, omit, withFiles, withVerification } = options;
      if (withFiles && !isFile(out)) throw usageError('--with-files needs --out, to put the files beside.');
      const format = options.format ?? (session.output.isJson && !isFile(out) ? 'csl-json' : 'bibtex');
      const selection = await selectionOf(session.call, keys, options);
      await deliver(session, { format, out }, (path) =>
        session.call('exports.file', {
          selection,
          path,
          format,
          ascii,
          omittedFields: omit,
          withFiles,
          withVerification,
        }),
      );
      if (isFile(out) && !options.format) await remarkOnExtension(session, out);
    });
  program
    .command('convert')
    .description('convert a file to another format, without a library')
    .argument('<file>')
    .requiredOption('-t, --to <format>', FORMATS)
    .option('-o, --out <file>', OUT)
    .option('--ascii', ASCII)
    .option('--omit <fields>', OMIT, commaList)
    .option('--column <header=field>', "the field for a table's column, or nothing to leave it out", repeated)
    .action(async (file, { to: format, out, ascii, omit, column }) => {
      const columns = column && assignments(column, 'HEADER=FIELD');
      const from = await session.files.input(file);
      await deliver(session, { format, out }, (path) =>
        session.call('exports.convert', { from, path, format, ascii, omittedFields: omit, columns }),
      );
    });
}

async function remarkOnExtension({ call, output }: Session, out: string): Promise<void> {
  const wanted = path.extname(out).slice(1).toLowerCase();
  const meant = (await call('exports.formats', {})).find(({ extension }) => extension === wanted);
  if (meant && wanted !== 'bib')
    output.remark(`${out} holds BibTeX, the default. For another format, add "--format ${meant.id}".`);
}

function isFile(out: string | undefined): out is string {
  return out !== undefined && out !== STANDARD_STREAM;
}

/** The engine writes only files, so what is meant for standard output goes through a temporary one. */
export async function deliver(
  session: Session,
  { format, out }: { format: string; out: string | undefined },
  write: (file: string) => Promise<ExportReport>,
): Promise<void> {
  const { files, output } = session;
  const known = isFile(out) ? undefined : await streamable(session, format);
  const file = isFile(out) ? path.resolve(out) : files.temporary('export');
  const report = await write(file);
  session.reportProblems(report.problems);
  if (report.written === 0 && report.problems.length > 0) process.exitCode = EXIT.failed;
  if (isFile(out)) output.result({ ...report, file }, [summaryOf(report, files.shown(file))]);
  else if (known?.extension === 'json') await output.file(file);
  else await output.fileResult(report, file);
}

/** Undefined for a format that does not exist, which the engine will say. */
async function streamable({ call }: Session, id: string): Promise<ExportFormat | undefined> {
  const format = (await call('exports.formats', {})).find((each) => each.id === id.toLowerCase());
  if (format?.isFolder)
    throw usageError(`The format ${id} is a folder of files. Name the folder with --out.`);
  return format;
}

function summaryOf({ written, filesCopied, replaced }: ExportReport, file: string): string {
  const copies = filesCopied > 0 ? `, with ${plural(filesCopied, 'attached file')}` : '';
  const kept = replaced ? ` The file that was there is kept as ${replaced}` : '';
  return `Wrote ${plural(written, 'reference')} to ${file}${copies}.${kept}`;
}
