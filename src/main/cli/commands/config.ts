import path from 'node:path';
import { CarrelError, messageOf } from '../../../common/errors.ts';
import { commaList, usageError } from '../arguments.ts';
import type { Program } from '../program.ts';
import type { Session } from '../session.ts';
import { keyPiece } from '../terminal/lines.ts';
import { table } from '../terminal/table.ts';

const NAME = 'a name from "carrel config list", or one member of it, as in macros.jacm';

/** A setting, or one member of a setting that is a table of names. */
interface Address {
  setting: string;
  current: unknown;
  member?: string;
}

export function register(program: Program, session: Session): void {
  const { call, output } = session;
  const config = program.command('config').description("read and change the library's settings");
  config
    .command('list')
    .description('list every setting')
    .action(async () => {
      const settings = await call('settings.get', {});
      output.result(settings, () =>
        table(Object.entries(settings).map(([name, value]) => [keyPiece(name), textOf(value)])),
      );
      output.hint(`The library is in ${(await call('library.overview', {})).folder}`);
    });
  config
    .command('get')
    .description('print a setting')
    .argument('<name>', NAME)
    .action(async (name) => {
      const value = valueAt(await addressOf(session, name));
      if (value === undefined) throw new CarrelError('not-found', `${name} is not set.`);
      output.document(value, textOf(value));
    });
  config
    .command('set')
    .description('change a setting')
    .argument('<name>', NAME)
    .argument('<value>', 'text, a list with commas, or JSON')
    .action((name, text) => change(session, name, text));
  config
    .command('unset')
    .description('give a setting its default again, or remove one member of it')
    .argument('<name>', NAME)
    .action((name) => change(session, name, undefined));
  config
    .command('add-language')
    .description('add a language for OCR; "config set ocrLanguages" turns it on')
    .argument('<file>', "one of Tesseract's .traineddata files")
    .action(async (file) => {
      const language = await call('documents.addLanguage', { path: path.resolve(file) });
      output.result({ language }, [`Added the language ${language}.`]);
    });
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

async function addressOf({ call }: Session, name: string): Promise<Address> {
  const [wanted = '', ...rest] = name.split('.');
  const settings = Object.entries(await call('settings.get', {}));
  const found = settings.find(
    ([setting]) => setting.toLowerCase() === wanted.replaceAll('-', '').toLowerCase(),
  );
  if (!found || (rest.length > 0 && !isTable(found[1]))) {
    const names = settings.map(([setting]) => setting).join(', ');
    throw new CarrelError('not-found', `There is no setting "${name}". The settings are ${names}.`);
  }
  return { setting: found[0], current: found[1], member: rest.length > 0 ? rest.join('.') : undefined };
}

function valueAt({ current, member }: Address): unknown {
  if (member === undefined || !isTable(current)) return current;
  return Object.hasOwn(current, member) ? current[member] : undefined;
}

/** LaTeX and key patterns start with braces and brackets too, so only some text is taken for JSON. */
function valueOf(text: string, { current, member }: Address): unknown {
  if (member === undefined ? typeof current === 'string' : !/^\s*\{\s*"/.test(text)) return text;
  if (Array.isArray(current) && !/^\s*[[{]/.test(text)) return commaList(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw usageError(`This setting takes JSON, and the value is not: ${messageOf(error)}.`);
  }
}

function replacementOf(address: Address, text: string | undefined): unknown {
  const { current, member } = address;
  if (member === undefined || !isTable(current)) return text === undefined ? null : valueOf(text, address);
  const others = Object.entries(current).filter(([name]) => name !== member);
  return Object.fromEntries(text === undefined ? others : [...others, [member, valueOf(text, address)]]);
}

async function change(session: Session, name: string, text: string | undefined): Promise<void> {
  const address = await addressOf(session, name);
  const { setting } = address;
  const values = { [setting]: replacementOf(address, text) };
  const settings: Record<string, unknown> = await session.call('settings.set', { values });
  session.output.result(settings, [`${setting} is now ${textOf(settings[setting])}`]);
  const former = textOf(address.current);
  if (former !== textOf(settings[setting]))
    session.output.hint(`It was ${former || 'empty'}. "carrel undo" does not take back settings.`);
}
