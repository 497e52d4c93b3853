import { Option } from '@commander-js/extra-typings';
import type { Difference } from '../../../../common/api/projects.ts';
import { CarrelError } from '../../../../common/errors.ts';
import type { CommandGroup } from '../../program.ts';
import { projectId } from '../../selection.ts';
import type { Session } from '../../session.ts';
import { reportSync } from './findings.ts';
import { PROJECT } from './options.ts';
import { differenceLines } from './text.ts';

const SIDES = ['file', 'library', 'both'] as const;

type Side = (typeof SIDES)[number];

interface Narrowing {
  key?: string;
  field?: string;
}

export function registerChoosing(project: CommandGroup, session: Session): void {
  const { call } = session;
  const keep = new Option('--keep <side>', 'whose value wins; with both, each side keeps its own');
  project
    .command('resolve')
    .description("settle a project's conflicts")
    .argument('[project]', PROJECT)
    .addOption(keep.choices(SIDES).makeOptionMandatory())
    .option('--key <key>', 'only those of this entry')
    .option('--field <field>', 'only those of this field')
    .action(async (name, options) => await resolve(session, await projectId(call, name), options));
  project
    .command('compare')
    .description("list the printed fields to which a project's file gives other values than the library")
    .argument('[project]', PROJECT)
    .addOption(
      new Option('--keep <side>', "give both sides this one's values").choices(['file', 'library'] as const),
    )
    .option('--key <key>', 'only those of this entry')
    .option('--field <field>', 'only those of this field')
    .action(async (name, options) => await compare(session, await projectId(call, name), options));
}

function narrowed(all: Difference[], { key, field }: Narrowing): Difference[] {
  return all.filter(
    (each) => (key ?? each.key) === each.key && (field?.toLowerCase() ?? each.field) === each.field,
  );
}

async function choose(session: Session, id: number, chosen: Difference[], keep: Side): Promise<void> {
  const choices = chosen.map(({ key, field }) => ({ key, field, keep }));
  reportSync(session, await session.call('projects.resolveConflicts', { id, choices }));
}

async function resolve(session: Session, id: number, options: Narrowing & { keep: Side }): Promise<void> {
  const { conflicts, name } = await session.call('projects.details', { id });
  const chosen = narrowed(conflicts, options);
  if (chosen.length > 0) return await choose(session, id, chosen, options.keep);
  throw new CarrelError(
    'not-found',
    `The project ${name} has no ${conflicts.length > 0 ? 'such ' : ''}conflict.`,
  );
}

async function compare(session: Session, id: number, options: Narrowing & { keep?: Side }): Promise<void> {
  const { call, output } = session;
  const differences = narrowed(await call('projects.differences', { id }), options);
  const isNarrowed = (options.key ?? options.field) !== undefined;
  if (isNarrowed && differences.length === 0) output.remark('The project has no such difference.');
  if (options.keep) return await choose(session, id, differences, options.keep);
  output.result(differences, differences.flatMap(differenceLines));
  if (isNarrowed && differences.length === 0) return;
  output.hint(
    differences.length > 0
      ? 'The paper prints the file’s values. "--keep file" or "--keep library" makes the two agree.'
      : 'As of the last sync, the file and the library agree.',
  );
}
