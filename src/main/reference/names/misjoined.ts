import { closingBrace } from '../latex/tokens.ts';
import { parseNames } from './parse.ts';

/** As in "von Last, Jr, First". */
const MOST_PARTS = 3;

function withoutGroups(source: string): string {
  let plain = '';
  for (let index = 0; index < source.length; index++) {
    const character = source.charAt(index);
    plain += character === '{' || character === '\\' ? '_' : character;
    if (character === '{') index = closingBrace(source, index);
    else if (character === '\\') index++;
  }
  return plain;
}

/** Whether commas or semicolons stand between people, where BibTeX and biber know only "and". */
export function areNamesMisjoined(source: string): boolean {
  if (!/[,;]/.test(source)) return false;
  const plain = withoutGroups(source);
  // Biber's `family=…, given=…` has as many commas as it likes.
  if (plain.includes('=')) return false;
  const names = plain.split(/\sand\s/i);
  const hasStrayCommas = (name: string): boolean =>
    name.split(',').length > MOST_PARTS || name.trimEnd().endsWith(',');
  return names.some(hasStrayCommas) || parseNames(source).people.length > names.length;
}
