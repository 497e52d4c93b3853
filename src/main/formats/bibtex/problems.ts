import type { Problem } from '../../../common/problem.ts';
import { lineIndex } from '../text/lines.ts';
import type { Position } from '../text/lines.ts';

export const CHECK_RECOVERED = 'Check that its fields were read rightly.';

const EXCERPT_LENGTH = 80;
const EXCERPT_LEAD = 50;

/** Collects the problems of one file, and gives each its line, column and excerpt. */
export class ProblemList {
  readonly problems: Problem[] = [];
  readonly #text: string;
  readonly #file: string;
  #index: ((offset: number) => Position) | undefined;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
  }

  positionOf(offset: number): Position {
    this.#index ??= lineIndex(this.#text);
    return this.#index(offset);
  }

  add(severity: Problem['severity'], offset: number, message: string, key = ''): void {
    const { line, column } = this.positionOf(offset);
    const start = offset - Math.min(column - 1, EXCERPT_LEAD);
    const excerpt = (this.#text.slice(start, start + EXCERPT_LENGTH).split(/[\r\n]/)[0] ?? '')
      .trim()
      .toWellFormed();
    this.problems.push({ file: this.#file, line, column, message, severity, ...(key && { key }), excerpt });
  }
}

export function inLineOrder(problems: Problem[]): Problem[] {
  return problems.toSorted((a, b) => a.line - b.line || (a.column ?? 0) - (b.column ?? 0));
}

/** Names an entry inside a sentence. */
export function entryInWords(key: string): string {
  return key === '' ? 'an entry without a key' : `the entry ${key.slice(0, EXCERPT_LENGTH)}`;
}
