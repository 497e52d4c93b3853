import { constants, copyFileSync, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { CarrelError } from '../../common/errors.ts';
import { cannotWrite } from '../../common/file-errors.ts';
import type { Session } from './session.ts';

const MANUSCRIPT = /\.(?:tex|ltx|typ|qmd|rmd|rnw|docx)$/i;
/** Reports are written in Markdown too, so one that the command does not read may be either. */
const MARKDOWN = /\.(?:md|markdown)$/i;
const CITES = /[\s[;-]@\w/;
const MORE_THAN_A_TABLE = /\\(?:begin\{document\}|chapter|(?:sub)?section)/;
/** They change their input as it is, keeping what they do not understand. */
const IN_PLACE = new Set(['format', 'duplicates']);

function keepCopy(file: string): string {
  let copy = `${file}.bak`;
  for (let number = 2; existsSync(copy); number++) copy = `${file}.${number}.bak`;
  try {
    copyFileSync(file, copy, constants.COPYFILE_EXCL);
  } catch (error) {
    throw cannotWrite(copy, error);
  }
  return copy;
}

function isManuscript(file: string, command: string, isInput: boolean): boolean {
  if (MARKDOWN.test(file)) return isInput;
  // A review's tables are written as LaTeX, to be included in a paper.
  return (
    MANUSCRIPT.test(file) && (command !== 'review' || MORE_THAN_A_TABLE.test(readFileSync(file, 'utf8')))
  );
}

/** Before a command runs: a slip in the name of an output must not cost a manuscript, or the command's own input. */
export function guardOutput(session: Session, command: string, inputs: string[], out: string): void {
  if (!existsSync(out) || !statSync(out).isFile()) return;
  const file = realpathSync(out);
  const isInput = inputs.some((name) => existsSync(name) && realpathSync(name) === file);
  if (isManuscript(file, command, isInput))
    throw new CarrelError('conflict', `${out} is a manuscript, and was not replaced. Name another file.`);
  const mayBeManuscript = MARKDOWN.test(file) && CITES.test(readFileSync(file, 'utf8'));
  if (mayBeManuscript || (isInput && !IN_PLACE.has(command)))
    session.output.remark(`A copy of ${out} as it was is kept as ${path.basename(keepCopy(out))}.`);
}
