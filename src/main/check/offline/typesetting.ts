import { protectAcronyms } from '../../reference/cleanups/fields.ts';
import { isNameField, isPrintedField, isVerbatimField } from '../../reference/fields.ts';
import { protectNames } from '../../reference/latex/letter-case.ts';
import { specialsIn } from '../../reference/latex/specials.ts';
import { areNamesMisjoined } from '../../reference/names/misjoined.ts';
import { parseNames } from '../../reference/names/parse.ts';
import { namesToLatex } from '../../reference/names/write.ts';
import { DATE_FIELDS, type Fault } from './values.ts';

/** Never typeset, so their special characters do no harm. */
const UNPRINTED_FIELDS = new Set(['groups', 'keywords', 'owner', 'timestamp', ...DATE_FIELDS]);
/** Escaping would not mend these: an HTML entity, an address without `\url`, or a formula without its dollars. */
const NEEDS_A_PERSON = /&#?\w+;|:\/\/|www\.|_[{\d]|\^|\\begin/;
const ET_AL = /,?\s+(?:and\s+)?et\.?[\s~]+al\.?$/i;

export function specialsFault(name: string, source: string): Fault | undefined {
  if (isVerbatimField(name) || UNPRINTED_FIELDS.has(name)) return undefined;
  const { bare, escaped, hasOpenFormula } = specialsIn(source);
  if (bare.length === 0 && !hasOpenFormula) return undefined;
  // A special character in any other field harms only some documents.
  const isPrinted = isPrintedField(name);
  // In a list of names, "&" is more likely meant as "and".
  const isSure = isPrinted && !hasOpenFormula && !isNameField(name) && !NEEDS_A_PERSON.test(source);
  return {
    kind: 'unescaped',
    severity: isPrinted ? 'error' : 'note',
    message:
      bare.length > 0
        ? adviceOn(bare)
        : 'A formula is opened and never closed. Write \\$ to print a dollar sign.',
    mended: isSure ? escaped : undefined,
  };
}

function adviceOn(specials: string[]): string {
  const escapes = specials.map((special) => `\\${special}`).join(' and ');
  return `LaTeX gives ${specials.join(' and ')} a special meaning. Write ${escapes} to print ${specials.length > 1 ? 'them' : 'it'}.`;
}

/** Styles change the case of a work's own title, and leave that of its book or journal alone. */
export function capitalsFault(name: string, source: string): Fault | undefined {
  if (name !== 'title' && name !== 'subtitle') return undefined;
  const withAcronyms = protectAcronyms(name, source, {});
  // An acronym is beyond doubt, so it comes first. A name is only likely.
  const mended = withAcronyms === source ? protectNames(source) : withAcronyms;
  if (mended === source) return undefined;
  const example =
    mended.match(/\{(?:[^{}]|\{[^{}]*\})+\}/g)?.find((group) => !source.includes(group)) ?? 'braces';
  const message = `Some styles put a title in lower case. Write ${example} to keep its capitals.`;
  return { kind: 'unprotected', severity: 'note', message, mended, isDoubtful: withAcronyms === source };
}

export function namesFault(name: string, source: string): Fault | undefined {
  if (name !== 'author' && name !== 'editor') return undefined;
  if (ET_AL.test(source)) {
    const message =
      'BibTeX takes “et al.” for part of a name. Write “and others”, or better, list everybody.';
    return { kind: 'cut-short', severity: 'warning', message, mended: source.replace(ET_AL, ' and others') };
  }
  // A bare & has a finding of its own.
  if (areNamesMisjoined(source) && specialsIn(source).bare.length === 0) {
    // With one comma, it would be read as one person's name.
    const { people, hasOthers } = parseNames(
      /^[^,;]*,[^,;]*\sand\s[^,;]*$/.test(source) ? source.replace(/,(?!\s+and\s)/, ' and') : source,
    );
    const message = 'BibTeX and biber garble or refuse this list. Put “and”, and no comma, between people.';
    return {
      kind: 'malformed',
      severity: 'error',
      message,
      mended: namesToLatex(people, hasOthers),
      isDoubtful: true,
    };
  }
  if (!/others/i.test(source) || !parseNames(source).hasOthers) return undefined;
  const message = 'The list ends in “and others”. Some styles and journals want every name.';
  return { kind: 'cut-short', severity: 'note', message };
}
