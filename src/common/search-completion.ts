import type { Completion } from './api/search.ts';
import { LONGEST_QUERY, OPERATORS } from './search-operators.ts';

/** One letter starts too many ordinary words. */
const SHORTEST_NAME_START = 2;

const VALUE_BEFORE_CARET = /(?<=^|[\s(])-?(?<prefix>\^|[a-z][\w-]*[:=])(?<value>"[^"]*|[^\s"()]*)$/i;
const NAME_BEFORE_CARET = /(?<=^|[\s(])-?(?<start>[a-z]*)$/i;

export type Offer = Pick<Completion, 'label' | 'detail'>;

/** The word at the caret: what stands before and after it, and how it starts. */
export interface Gap {
  before: string;
  start: string;
  after: string;
  /** Such as `author:`, where the word is a value. Otherwise it may become the name of an operator or a field. */
  prefix?: string;
}

/** Undefined where nothing can be completed. */
export function gapAt(text: string, caret: number): Gap | undefined {
  if (caret > LONGEST_QUERY) return undefined;
  const [head, tail] = [text.slice(0, caret), text.slice(caret)];
  const gapOf = (start: string): Gap => ({
    before: head.slice(0, head.length - start.length),
    start,
    after: tail.replace(start.startsWith('"') ? /^[^"]*"/ : /^[^\s)]*/, ''),
  });
  const { prefix, value = '' } = VALUE_BEFORE_CARET.exec(head)?.groups ?? {};
  if (prefix !== undefined) return { ...gapOf(value), prefix };
  const start = NAME_BEFORE_CARET.exec(head)?.groups?.start;
  const isInPhrase = head.replaceAll('\\"', '').split('"').length % 2 === 0;
  return start === undefined || isInPhrase ? undefined : gapOf(start);
}

/** Before anything is typed, all the operators: the box asks for those only when told to. */
export function completeName(gap: Gap, fieldNames: readonly string[]): Completion[] {
  const start = gap.start.toLowerCase();
  if (start !== '' && start.length < SHORTEST_NAME_START) return [];
  const fields = fieldNames.filter((name) => start !== '' && name === start && !OPERATORS.has(name));
  return [...OPERATORS, ...fields.map((name) => [name, 'words in this field'] as const)]
    .filter(([name]) => name.startsWith(start))
    .map(([name, detail]) => filled(gap, { label: `${name}:`, detail }, `${name}:`));
}

export function filled({ before, after }: Gap, { label, detail }: Offer, text: string): Completion {
  return { label, detail, query: before + text + after, caret: before.length + text.length };
}
