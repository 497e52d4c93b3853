import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { isGenerated, kindOf } from '../../common/document-kinds.ts';
import { CarrelError } from '../../common/errors.ts';
import type { Session } from './session.ts';

const WORD = /\.docx$/i;
/** Reports are written in Markdown too, so one that the command does not read may be either. */
const MARKDOWN = /\.(?:md|markdown)$/i;
const CITES = /[\s[;-]@\w/;
const MORE_THAN_A_TABLE = /\\(?:begin\{document\}|chapter|(?:sub)?section)/;
/** They change their input as it is, keeping what they do not understand. */
const IN_PLACE = new Set(['format', 'duplicates']);

function isManuscript(file: string, command: string, isInput: boolean): boolean {
  if (MARKDOWN.test(file)) return isInput;
  // A review's tables are written as LaTeX, to be included in a paper.
  const isDocument = WORD.test(file) || (kindOf(file) !== undefined && !isGenerated(file));
  return isDocument && (command !== 'review' || MORE_THAN_A_TABLE.test(readFileSync(file, 'utf8')));
}

/** Before a command runs: a slip in the name of an output must not cost a manuscript, or the command's own input. */
export async function guardOutput(
  session: Session,
  command: string,
  inputs: string[],
  out: string,
): Promise<void> {
  if (!existsSync(out) || !statSync(out).isFile()) return;
  const file = realpathSync(out);
  const isInput = inputs.some((name) => existsSync(name) && realpathSync(name) === file);
  if (isManuscript(file, command, isInput))
    throw new CarrelError('conflict', `${out} is a manuscript, and was not replaced. Name another file.`);
  const mayBeManuscript = MARKDOWN.test(file) && CITES.test(readFileSync(file, 'utf8'));
  if (!mayBeManuscript && (!isInput || IN_PLACE.has(command))) return;
  const copy = await session.call('files.keepCopy', { path: path.resolve(out) });
  session.output.remark(`A copy of ${out} as it was is kept as ${path.basename(copy.path)}.`);
}
