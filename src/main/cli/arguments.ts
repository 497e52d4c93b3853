import { statSync } from 'node:fs';
import path from 'node:path';
import { InvalidArgumentError } from '@commander-js/extra-typings';
import { CarrelError } from '../../common/errors.ts';

export function wholeNumber(
  minimum: number,
  maximum: number = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    const number = /^\d+$/.test(text) ? Number(text) : NaN;
    if (number >= minimum && number <= maximum) return number;
    const range =
      maximum === Number.MAX_SAFE_INTEGER ? `${minimum} or more` : `from ${minimum} to ${maximum}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

export function commaList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Reads `1,4-6`. */
export function numberList(maximum: number): (text: string) => number[] {
  return (text) =>
    commaList(text).flatMap((range) => {
      const [first = 0, last = first] = range.split('-').map(wholeNumber(1, maximum));
      if (last < first) throw new InvalidArgumentError('A range must run upwards, as in 4-6.');
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    });
}

/** For an option that may be given several times. */
export function repeated(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value];
}

/** `NAME=VALUE` words as an object. `form` is how the help writes them. */
export function assignments(words: string[], form: string): Record<string, string> {
  return Object.fromEntries(
    words.map((word) => {
      const at = word.indexOf('=');
      if (at < 1)
        throw usageError(`"${word}" is not of the form ${form}. Put a value with spaces in quotes.`);
      return [word.slice(0, at).trim(), word.slice(at + 1)];
    }),
  );
}

export function usageError(message: string): CarrelError {
  return new CarrelError('invalid-input', message);
}

export function existingFolder(name: string): string {
  const folder = path.resolve(name);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
  throw new CarrelError('not-found', `${folder} is not a folder.`);
}
