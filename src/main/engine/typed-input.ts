import type { Entry, Fields } from '../../common/entry.ts';
import { CarrelError } from '../../common/errors.ts';
import { safeFieldName } from '../formats/bibtex/field-names.ts';
import { parseBib } from '../formats/bibtex/parse.ts';
import { safeType } from '../formats/bibtex/print.ts';
import { CHECK_RECOVERED } from '../formats/bibtex/problems.ts';
import { resolveBib } from '../formats/bibtex/resolve.ts';
import { cleanValue } from '../formats/bibtex/values.ts';
import { isBalanced } from '../reference/latex/braces.ts';

const MOST_FIELD_CHARACTERS = 10 * 1024 ** 2;

/** Fields as a user typed them, made fit to store and to write into any `.bib`. */
export function checkedFields(typed: Fields): Fields {
  return Object.fromEntries(
    Object.entries(typed).map(([typedName, value]) => {
      const name = typedName.trim().toLowerCase();
      if (safeFieldName(name) !== name) {
        throw invalid(`“${typedName}” cannot be the name of a field. Use letters, digits and hyphens.`);
      }
      if (value.length > MOST_FIELD_CHARACTERS)
        throw new CarrelError('too-large', `The ${name} is over 10 MB.`);
      if (!isBalanced(value))
        throw invalid(`The ${name} has a brace without a partner, which BibTeX cannot read.`);
      return [name, cleanValue(value, name)];
    }),
  );
}

export function checkedType(type: string): string {
  if (safeType(type) !== type) throw invalid(`“${type}” cannot be an entry type. Try article, book or misc.`);
  return type;
}

/** The one entry in BibTeX source that a user typed. */
export function checkedEntry(source: string, macros: Record<string, string>): Entry {
  const { entries, problems } = resolveBib(parseBib(source, ''), { macros });
  const [first] = entries;
  const fault = problems.find(({ severity }) => severity === 'error' || first?.damaged);
  if (fault) throw invalid(`Line ${fault.line}: ${fault.message.replace(CHECK_RECOVERED, '').trim()}`);
  if (!first || entries.length > 1) throw invalid('The source must hold exactly one entry.');
  return first.entry;
}

function invalid(message: string): CarrelError {
  return new CarrelError('invalid-input', message);
}
