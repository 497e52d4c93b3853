import { closingBrace } from '../latex/tokens.ts';
import { parseNames } from './parse.ts';
import { isKnownParticle } from './words.ts';

/** As in "von Last, Jr, First". */
const MOST_PARTS = 3;

const TWO_FULL_NAMES = /^\s*(\p{Lu}\S*)(?: \p{Lu}\S*)+, \p{Lu}\S*(?: \p{Lu}\S*)* \p{Lu}\p{Ll}+\s*$/u;

/** "Ann Lee, Bo Li and Ada Roy". Alone, the first part may be one person, but not among names that have no comma. */
function isTitlePageList(names: string[]): boolean {
  const [first = '', ...others] = names;
  const firstWord = TWO_FULL_NAMES.exec(first.replace(/\s+/g, ' '))?.[1];
  if (firstWord === undefined || isKnownParticle({ text: firstWord })) return false;
  return others.length > 0 && others.every((name) => !name.includes(',') && /\S\s+\S/.test(name));
}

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
  return (
    names.some(hasStrayCommas) || isTitlePageList(names) || parseNames(source).people.length > names.length
  );
}
