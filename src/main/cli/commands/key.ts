import type { KeyRename, KeyRewrite } from '../../../common/api/keys.ts';
import { KEY_PRESETS } from '../../../common/key-presets.ts';
import { plural } from '../../../common/plural.ts';
import { usageError } from '../arguments.ts';
import { referenceDetails, referenceId } from '../names.ts';
import type { CommandGroup, Program } from '../program.ts';
import { isNarrowed, selectionOf, withViewOptions } from '../selection.ts';
import type { Session } from '../session.ts';
import { dim, keyPiece, styled, type Line } from '../terminal/lines.ts';
import { table } from '../terminal/table.ts';

const REWRITE = "also change the key in each project's .bib and documents";

export function register(program: Program, session: Session): void {
  const { call } = session;
  const key = program.command('key').description('rename citation keys and keep aliases');
  key
    .command('rename')
    .description('give a reference another key; the old one stays as an alias')
    .argument('<key>')
    .argument('<new-key>')
    .option('--rewrite', REWRITE)
    .option('-n, --dry-run', 'only show what would change')
    .action(async (old, to, { rewrite = false, dryRun = false }) => {
      const { id, key: from } = await referenceDetails(call, old);
      await rename(session, [{ id, from, to }], { rewrite, apply: !dryRun });
    });
  withViewOptions(key.command('regenerate'))
    .description('show the keys that the key pattern would give; --apply renames')
    .argument('[keys...]')
    .option('-q, --query <query>', 'the references that this search finds')
    .option('--all', 'the whole library')
    .option('--subject <word>', 'the word for [subject] in the pattern')
    .option('--rewrite', REWRITE)
    .option('--apply', 'rename them')
    .action(async (keys, options) => {
      const { all, subject, rewrite = false, apply = false } = options;
      if (keys.length === 0 && !isNarrowed(options) && !all) throw usageError('Give keys, --query or --all.');
      const selection = await selectionOf(call, keys, options);
      const ids = 'ids' in selection ? selection.ids : await call('search.ids', selection.listing);
      const renames = await call('keys.suggest', { ids, subject });
      await rename(session, renames, { rewrite, apply });
      if (!apply && renames.length > 0) session.output.hint('Add --apply to rename them.');
    });
  key
    .command('pattern')
    .description('try a key pattern on the library, or list the presets')
    .argument('[pattern]', '"carrel config set keyPattern" keeps it')
    .action((pattern) => (pattern === undefined ? listPresets(session) : tryPattern(session, pattern)));
  registerAliases(key.command('alias').description('other keys that stand for a reference'), session);
}

function registerAliases(alias: CommandGroup, { call, output }: Session): void {
  alias
    .command('list')
    .description("list a reference's aliases")
    .argument('<key>')
    .action(async (key) => {
      const { aliases } = await referenceDetails(call, key);
      output.result(aliases, aliases);
    });
  alias
    .command('add')
    .description('add an alias')
    .argument('<key>')
    .argument('<alias>')
    .action(async (key, name) =>
      output.change(await call('keys.addAlias', { id: await referenceId(call, key), alias: name })),
    );
  alias
    .command('rename')
    .description('rename an alias')
    .argument('<alias>')
    .argument('<new-alias>')
    .action(async (name, to) => output.change(await call('keys.renameAlias', { alias: name, to })));
  alias
    .command('remove')
    .description('remove an alias')
    .argument('<alias>')
    .action(async (name) => output.change(await call('keys.removeAlias', { alias: name })));
}

async function rename(
  session: Session,
  renames: KeyRename[],
  { rewrite, apply }: { rewrite: boolean; apply: boolean },
): Promise<void> {
  const { call, output } = session;
  const uses = await call('keys.previewRename', { renames });
  const { change } = apply
    ? await call('keys.rename', { renames, rewriteProjects: rewrite })
    : { change: null };
  const rewrites = rewrite ? uses : [];
  const done = [change?.label, rewrites.length > 0 && `Rewrote ${plural(rewrites.length, 'place')}`];
  const outcome =
    apply || renames.length === 0
      ? done.filter(Boolean).join('. ') || 'There was nothing to change'
      : 'This is a preview. Nothing has changed';
  output.result({ change, renames, rewrites }, () => [
    ...table(
      renames.filter(({ from, to }) => from !== to).map(({ from, to }) => [from, dim('→'), keyPiece(to)]),
    ),
    ...rewrites.map((each) => rewriteLine(session, each)),
    `${outcome}.`,
  ]);
  for (const caveat of new Set(rewrites.flatMap((each) => each.caveat ?? []))) output.remark(caveat);
  if (rewrite) await remarkOnFrozen(session);
  else if (uses.length > 0) {
    output.remark(
      `Projects keep the old key in ${plural(uses.length, 'place')}. With --rewrite those change too.`,
    );
  }
}

async function remarkOnFrozen({ call, output }: Session): Promise<void> {
  const frozen = (await call('library.overview', {})).projects.filter(({ state }) => state === 'frozen');
  if (frozen.length > 0)
    output.remark(`Frozen, and so not rewritten: ${frozen.map(({ name }) => name).join(', ')}.`);
}

function rewriteLine({ files }: Session, { file, line, excerpt }: KeyRewrite): Line {
  return [styled('bold', `${files.shown(file)}:${line}: `), excerpt];
}

async function listPresets({ call, output }: Session): Promise<void> {
  const { keyPattern } = await call('settings.get', {});
  output.result({ pattern: keyPattern, presets: KEY_PRESETS }, () => [
    `The key pattern is ${keyPattern}. These are the presets:`,
    ...table(KEY_PRESETS.map(({ pattern, label }) => [pattern, keyPiece(label)])),
  ]);
}

async function tryPattern({ call, output }: Session, pattern: string): Promise<void> {
  const { problem, samples } = await call('keys.previewPattern', { pattern });
  if (problem) throw usageError(problem);
  output.result(samples, () => table(samples.map(({ key, title }) => [keyPiece(key), title])));
}
