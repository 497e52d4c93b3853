import path from 'node:path';
import { plural } from '../../../../common/plural.ts';
import type { CommandGroup } from '../../program.ts';
import { projectId } from '../../selection.ts';
import type { Session } from '../../session.ts';
import { dim } from '../../terminal/lines.ts';
import { table } from '../../terminal/table.ts';
import { reportFindings } from './findings.ts';
import { PROJECT, settingsOf, withSettingOptions } from './options.ts';
import { projectLines } from './text.ts';

const absolute = (files: string[] | undefined): string[] | undefined =>
  files?.map((file) => path.resolve(file));

export function registerLinking(project: CommandGroup, session: Session): void {
  registerAdd(project, session);
  project
    .command('list')
    .description('list the projects and their state')
    .action(() => listProjects(session));
  project
    .command('show')
    .description("show a project's settings, missing keys, problems and conflicts")
    .argument('[project]', PROJECT)
    .action((name) => showProject(session, name));
  registerChanges(project, session);
}

function registerAdd(project: CommandGroup, session: Session): void {
  const { call, files, output } = session;
  withSettingOptions(project.command('add'))
    .description('link a .bib; linking changes no byte of it')
    .argument('<path>', 'a .bib, or a main document or a folder whose .bib files to find')
    .option('-d, --document <files...>', 'the main documents that cite it')
    .option('--name <name>', 'what to call the project')
    .action(async (file, options) => {
      const linked = await call('projects.add', {
        path: path.resolve(file),
        documents: absolute(options.document),
        name: options.name,
        settings: await settingsOf(call, options),
      });
      session.reportErrors(linked.problems);
      output.result(linked, [
        ...linked.projects.map(
          ({ name, file, count }) =>
            `Linked ${files.shown(file)} as "${name}", with ${plural(count, 'entry', 'entries')}.`,
        ),
        `${plural(linked.added, 'reference is', 'references are')} new to the library.`,
      ]);
      output.hint('"carrel sync" carries changes once. "carrel watch" and the window keep carrying them.');
    });
}

function registerChanges(project: CommandGroup, { call, output }: Session): void {
  withSettingOptions(project.command('set'))
    .description("change a project's settings")
    .argument('[project]', PROJECT)
    .option('-d, --document [files...]', 'the main documents, in place of those it has; none removes them')
    .option('--name <name>', 'what to call the project')
    .option('--file <file>', 'where the .bib is, if it has moved')
    .action(async (name, options) => {
      const changed = await call('projects.update', {
        id: await projectId(call, name),
        name: options.name,
        file: options.file && path.resolve(options.file),
        documents: options.document === true ? [] : absolute(options.document),
        settings: await settingsOf(call, options),
      });
      output.change(changed);
      if (options.dialect ?? options.characters ?? options.omit)
        output.hint(
          'That holds for what Carrel writes from now on. The entries in the file stay as they are.',
        );
    });
  project
    .command('remove')
    .description('unlink a project; its file and its references stay')
    .argument('<project>', 'its name or its .bib')
    .action(async (name) =>
      output.change(await call('projects.remove', { id: await projectId(call, name) })),
    );
}

async function listProjects({ call, files, output }: Session): Promise<void> {
  const { projects } = await call('library.overview', {});
  output.result(projects, () =>
    table(
      projects.map(({ name, count, file, summary }) => [
        name,
        String(count),
        summary,
        dim(files.shown(file)),
      ]),
    ),
  );
  if (projects.length === 0) output.hint('There is no project yet. Link one with "carrel project add".');
}

async function showProject(session: Session, name: string | undefined): Promise<void> {
  const { call, files, output } = session;
  const details = await call('projects.details', { id: await projectId(call, name) });
  output.result(details, projectLines(details, files, await call('library.overview', {})));
  reportFindings(session, details);
}
