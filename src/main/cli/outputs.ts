import { constants, copyFileSync, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { CarrelError } from '../../common/errors.ts';
import { cannotWrite } from '../../common/file-errors.ts';
import type { Session } from './session.ts';

const MANUSCRIPT = /\.(?:tex|ltx|typ|qmd|rmd|rnw|docx)$/i;
/** Reports are written in Markdown too, so it counts only when the command also reads it. */
const MARKDOWN = /\.(?:md|markdown)$/i;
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

/** Before a command runs: a slip in the name of its output must not cost a manuscript, or the command's own input. */
export function guardOutput(session: Session, command: string, inputs: string[], out: string): void {
  if (!existsSync(out) || !statSync(out).isFile()) return;
  const isInput = inputs.some((name) => existsSync(name) && realpathSync(name) === realpathSync(out));
  // A review's tables are written as LaTeX, to be included in a paper.
  const isTable = command === 'review' && !readFileSync(out).includes('\\begin{document}');
  if ((MANUSCRIPT.test(out) && !isTable) || (isInput && MARKDOWN.test(out)))
    throw new CarrelError('conflict', `${out} is a manuscript, and was not replaced. Name another file.`);
  if (isInput && !IN_PLACE.has(command))
    session.output.remark(
      `${out} is both read and written, so a copy is kept as ${path.basename(keepCopy(out))}.`,
    );
}
