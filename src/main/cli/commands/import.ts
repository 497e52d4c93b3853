import path from 'node:path';
import type { ImportReport, UnknownColumn } from '../../../common/api/imports.ts';
import { gainsOf, remarkOnDiffering, remarkOnRekeyed } from '../../../common/import-gains.ts';
import { plural } from '../../../common/plural.ts';
import { assignments, repeated } from '../arguments.ts';
import { EXIT } from '../exit-status.ts';
import { collectionId } from '../names.ts';
import type { Program } from '../program.ts';
import { searchToLogIfAsked, withSearchLogOptions } from '../search-log.ts';
import type { Session } from '../session.ts';

export function register(program: Program, session: Session): void {
  withSearchLogOptions(program.command('import'))
    .description('add bibliography files, PDFs, folders or a Zotero library')
    .argument('<paths...>', 'the format of each is detected from its content')
    .option('--keep-duplicates', 'also add what the library already has')
    .option('--keep-differing', 'also add the records of known works that say more, to be merged')
    .option('--collection <name>', 'put the references in this collection')
    .option('--tag <name>', 'give them this tag; may be repeated', repeated)
    .option('--column <header=field>', "the field for a table's column, or nothing to leave it out", repeated)
    .option('--rejects <file>', 'write the records that could not be read to this file')
    .option('--log <review>', 'log the import as a search of this literature review; needs --source')
    .action(
      async (
        names,
        { keepDuplicates, keepDiffering, collection, tag, column, rejects: rejectsFile, ...search },
      ) => {
        const { call, files, output } = session;
        const { rejects, ids, ...report } = await call('imports.files', {
          columns: column && assignments(column, 'HEADER=FIELD'),
          collectionId: collection === undefined ? undefined : await collectionId(call, collection),
          paths: await files.inputs(names),
          keepDuplicates,
          keepDiffering,
          tags: tag,
          log: await searchToLogIfAsked(call, search),
        });
        session.reportProblems(report.problems);
        for (const unknown of report.unknownColumns) output.remark(columnRemark(unknown));
        for (const remark of remarksOn(report)) output.remark(remark);
        output.result(report, [summaryOf(report)]);
        if (report.problems.length > 0 && report.added + report.skipped + report.attached === 0)
          process.exitCode = EXIT.failed;
        if (rejects && rejectsFile)
          await call('files.save', { path: path.resolve(rejectsFile), text: rejects });
        else if (rejects)
          output.hint('--rejects FILE writes the damaged records to a file, to mend and import.');
      },
    );
}

function remarksOn(report: Pick<ImportReport, 'differing' | 'rekeyed'>): string[] {
  const differing = remarkOnDiffering(report);
  const advice = '--keep-differing adds those records, for "carrel duplicates" to merge.';
  return [differing && `${differing} ${advice}`, remarkOnRekeyed(report)].filter(
    (remark) => remark !== undefined,
  );
}

function columnRemark({ header, field }: UnknownColumn): string {
  return `The column "${header}" is not known and went to the field ${field}. --column chooses another.`;
}

function summaryOf({
  read,
  added,
  skipped,
  doubtful,
  attached,
  keysMade,
  ...rest
}: Omit<ImportReport, 'rejects' | 'ids'>): string {
  const counts = [
    `${added.toLocaleString('en')} added`,
    skipped > 0 && `${skipped.toLocaleString('en')} already in the library`,
    ...gainsOf(rest),
    doubtful > 0 && `${doubtful.toLocaleString('en')} to review`,
    attached > 0 && `${plural(attached, 'file')} attached`,
    keysMade > 0 && `${plural(keysMade, 'key')} made`,
  ];
  return `Read ${plural(read, 'record')}: ${counts.filter(Boolean).join(', ')}.`;
}
