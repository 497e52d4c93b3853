/** A pasted paragraph is searched by its start. */
export const LONGEST_QUERY = 2000;

/** The field that `^name` stands for. */
export const FIRST_AUTHOR = '^';

/** The names that mean something before a colon, apart from those of fields, each with what it finds. */
export const OPERATORS: ReadonlyMap<string, string> = new Map([
  ['author', 'any author; ^ for the first'],
  ['title', 'words of the title'],
  ['year', '2019, or 2018..2021'],
  ['venue', 'journal, conference or publisher'],
  ['type', 'article, book…'],
  ['tag', 'with this tag'],
  ['collection', 'in this collection'],
  ['project', 'in this project'],
  ['text', 'words in attached documents'],
  ['abstract', 'words of the abstract'],
  ['notes', 'words in notes and highlights'],
  ['key', 'citation key or alias'],
  ['has', 'pdf, notes, or any field'],
  ['is', 'unread, cited…'],
  ['rating', '5, or 3..5'],
]);

export function isOperator(name: string): boolean {
  return OPERATORS.has(name.toLowerCase());
}
