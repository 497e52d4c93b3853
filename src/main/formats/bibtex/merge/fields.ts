import { applyPatches, narrowPatch } from '../../text/patch.ts';
import type { Patch } from '../../text/patch.ts';
import { fieldListPatches } from '../field-patches.ts';
import { groupBy } from '../group-by.ts';
import { printValue } from '../print.ts';
import type { PrintedField } from '../print.ts';
import { defaultStyle, inLetterCase, letterCaseOf, styleOf } from '../style.ts';
import type { EntryBlock, FieldNode, StringBlock } from '../syntax.ts';
import { valuePatches } from '../value-patches.ts';
import type { Outcome } from './lines.ts';
import { valueSignature } from './units.ts';

/** A well-formed entry or `@string`, in the text of its version. */
export interface Fielded {
  text: string;
  block: EntryBlock | StringBlock;
}

/** Stand for the type and the key among the names of fields, none of which can hold an `@`. */
const TYPE = '@type';
const KEY = '@key';

/** Merges field by field, in our layout. Without a base, both sides have added all that they have. */
export function mergeFields(
  base: Fielded | undefined,
  ours: Fielded,
  theirs: Fielded,
): Outcome & { fields: string[] } {
  const [before, mine, others] = [
    base ? signaturesOf(base) : new Map<string, string>(),
    signaturesOf(ours),
    signaturesOf(theirs),
  ];
  const clean: string[] = [];
  const clashing: string[] = [];
  for (const id of new Set([...mine.keys(), ...others.keys()])) {
    if (mine.get(id) === others.get(id) || before.get(id) === others.get(id)) continue;
    (before.get(id) === mine.get(id) ? clean : clashing).push(id);
  }
  return {
    ours: adopt(ours, theirs, clean),
    theirs: adopt(ours, theirs, [...clean, ...clashing]),
    fields: clashing.map((id) => id.replace(/^@|#\d+$/g, '')),
  };
}

/** By name and, since names may repeat, by count. */
function fieldsOf({ block }: Fielded): Map<string, FieldNode> {
  const byName = groupBy(block.fields, ({ name }) => name.toLowerCase());
  return new Map(
    Array.from(byName).flatMap(([name, nodes]) =>
      nodes.map((node, index) => [`${name}#${index}`, node] as const),
    ),
  );
}

function signaturesOf(fielded: Fielded): Map<string, string> {
  const { block } = fielded;
  const fields = Array.from(fieldsOf(fielded), ([id, node]) => [id, valueSignature(node)] as const);
  return new Map([
    [TYPE, block.type.toLowerCase()],
    [KEY, block.kind === 'entry' ? block.key.normalize('NFC') : ''],
    ...fields,
  ]);
}

/** Our block, with their version of these fields. */
function adopt(ours: Fielded, theirs: Fielded, ids: string[]): string {
  const { text, block } = ours;
  const style = styleOf(text, block, defaultStyle());
  const [mine, others] = [fieldsOf(ours), fieldsOf(theirs)];
  const type = inLetterCase(theirs.block.type.toLowerCase(), letterCaseOf(block.type));
  const patches: Patch[] = ids.includes(TYPE) ? narrowPatch(block.typeStart, block.type, type) : [];
  const removed = new Set<FieldNode>();
  const added: PrintedField[] = [];

  for (const id of ids) {
    const [own, other] = [mine.get(id), others.get(id)];
    const operands =
      other?.parts.map((part) => (part.kind === 'macro' ? { macro: part.text } : { text: part.text })) ?? [];
    const name = other?.name.toLowerCase() ?? '';
    if (own && other) patches.push(...valuePatches(text, own, operands, style));
    else if (own) removed.add(own);
    else if (other) added.push({ name, source: printValue(name, operands, style) });
  }
  const key = ids.includes(KEY) && theirs.block.kind === 'entry' ? theirs.block.key : undefined;
  const all = [...patches, ...fieldListPatches(text, block, { key, removed, added }, style)];
  const local = all.map((patch) => ({
    ...patch,
    start: patch.start - block.start,
    end: patch.end - block.start,
  }));
  return applyPatches(text.slice(block.start, block.end), local);
}
