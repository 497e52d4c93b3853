import path from 'node:path';
import { Option } from '@commander-js/extra-typings';
import {
  REPORT_FORMATS,
  type CheckReport,
  type ReportFormat,
  type ReportRequest,
} from '../../../common/api/checks.ts';
import { usageError } from '../arguments.ts';
import { referenceIds } from '../names.ts';
import type { Program } from '../program.ts';
import { isNarrowed, selectionOf, withViewOptions, type SelectionOptions } from '../selection.ts';
import type { Session } from '../session.ts';
import { reportLines } from './check/printing.ts';

interface Options extends SelectionOptions {
  key?: string[];
  fix?: true;
  suggest?: true;
  addIds?: true;
  comment?: true;
  links?: true;
  refresh?: true;
  format?: ReportFormat;
  out?: string;
  strict?: true;
  verbose?: true;
}

export function register(program: Program, session: Session): void {
  withViewOptions(program.command('check'))
    .description('verify references against the online sources, and find what is malformed')
    .argument(
      '[paths...]',
      '.bib files, folders, or documents for their cited entries; by default, the library',
    )
    .option('-q, --query <query>', 'only the references that this search finds')
    .option('--key <keys...>', 'only these references of the library')
    .option('--fix', 'make the certain fixes; a file is first copied to FILE.orig')
    .addOption(new Option('--suggest', 'write the fixes to NAME.suggested.bib instead').conflicts('fix'))
    .option('--add-ids', 'when fixing, also add DOIs and ISBNs')
    .option('--comment', 'when fixing a file, put the verdict in a comment above each entry')
    .option('--links', 'also try the URL of each entry')
    .option('--refresh', 'ask the sources again, whatever the cache holds')
    .addOption(new Option('-f, --format <format>', 'write a report').choices(REPORT_FORMATS))
    .option('-o, --out <file>', 'where the report goes (default: standard output)')
    .option('--strict', 'exit with status 1 on warnings too')
    .option('-v, --verbose', 'list every entry, and the notes')
    .action((paths, options) => check(session, paths, options));
  program
    .command('vouch')
    .description('mark references as checked by hand, until they change')
    .argument('<keys...>')
    .option('--remove', 'take the mark away')
    .action(async (keys, { remove }) => {
      const ids = await referenceIds(session.call, keys);
      session.output.change(await session.call('checks.vouch', { ids, isChecked: !remove }));
    });
}

async function check(session: Session, paths: string[], options: Options): Promise<void> {
  const { files, output } = session;
  if ((options.addIds ?? options.comment) && !(options.fix ?? options.suggest))
    throw usageError('--add-ids and --comment go with --fix or --suggest.');
  const request = reportRequest(session, options);
  const report = await (paths.length > 0
    ? checkFiles(session, paths, options, request)
    : checkLibrary(session, options, request));
  output.problems(report.problems);
  if (request && options.out === undefined) await output.file(request.path);
  else output.result(report.entries, () => reportLines(report, (file) => files.shown(file), options));
  if (hasFailed(report, options.strict ?? false)) session.markFindings();
}

function reportRequest({ files, output }: Session, { format, out }: Options): ReportRequest | undefined {
  if (out === undefined) {
    if (format && output.isJson) throw usageError('With --json, give --out for the report.');
    return format && { format, path: files.temporary('report'), base: process.cwd() };
  }
  const byName = ({ '.md': 'markdown', '.jsonl': 'jsonl' } as const)[path.extname(out).toLowerCase()];
  if (/\.(?:bib|tex)$/i.test(out))
    throw usageError('--out names the report. For a fixed copy, use --suggest.');
  const chosen = format ?? byName;
  if (!chosen) throw usageError('Name the report NAME.md or NAME.jsonl, or give --format.');
  return { format: chosen, path: path.resolve(out), base: process.cwd() };
}

async function checkFiles(
  { call, files }: Session,
  names: string[],
  options: Options,
  report?: ReportRequest,
): Promise<CheckReport> {
  const { key, fix, suggest, addIds, comment, links, refresh } = options;
  if (key ?? isNarrowed(options))
    throw usageError('Give files, or options that choose references of the library, but not both.');
  const paths = await files.inputs(names, '.bib');
  if ((fix ?? suggest) && paths.some((file) => files.isCopy(file)))
    throw usageError('Only a file on disk can be fixed.');
  const fixing = (fix && 'in-place') ?? (suggest && 'copy');
  return await call('checks.files', {
    paths,
    fixing,
    addsIdentifiers: addIds,
    addsComments: comment,
    testsLinks: links,
    refresh,
    report,
  });
}

async function checkLibrary(
  { call }: Session,
  options: Options,
  report?: ReportRequest,
): Promise<CheckReport> {
  const { key = [], fix, suggest, addIds, comment, links, refresh } = options;
  if (suggest ?? comment) throw usageError('--suggest and --comment are for files.');
  const selection = await selectionOf(call, key, options);
  await call('checks.run', { selection, testsLinks: links, refresh });
  return await call('checks.report', { selection, fixes: fix, addsIdentifiers: addIds, report });
}

/** A source that was down fails the run too, since a build must not pass on a check that never took place. */
function hasFailed({ entries, problems }: CheckReport, isStrict: boolean): boolean {
  const findings = entries.flatMap((entry) => entry.findings);
  const fails = ({ severity }: { severity: string }): boolean =>
    severity === 'error' || (isStrict && severity === 'warning');
  return (
    [...findings, ...problems].some(fails) ||
    findings.some(
      ({ kind, severity }) =>
        ['different', 'published', 'not-found', 'could-not-ask'].includes(kind) && severity !== 'note',
    )
  );
}
