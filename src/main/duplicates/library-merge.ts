import { fieldValue } from '../../common/entry.ts';
import { CarrelError } from '../../common/errors.ts';
import { withCommandsExpanded } from '../formats/bibtex/commands.ts';
import { absorbReference } from '../library/duplicates/absorb.ts';
import { rememberIdentity } from '../library/duplicates/former-identities.ts';
import { editReference } from '../library/editing.ts';
import type { Changes } from '../library/history/changes.ts';
import type { Library } from '../library/library.ts';
import { ownerOfName } from '../library/names.ts';
import { linksOfReference } from '../library/projects/links.ts';
import { readReference, wholeEntry, type Reference } from '../library/references.ts';
import { isPlaceholder } from '../reference/comparing/bylines.ts';
import { choiceOf, propose, type Proposal } from './merging/choices.ts';
import { combine } from './merging/combine.ts';

export interface MergePlan extends Proposal {
  references: Reference[];
}

export interface MergeWishes {
  survivorId?: number;
  /** From a field, or the name of a choice, to the reference whose value to take. */
  choices?: Record<string, number>;
}

function readLive(library: Library, id: number): Reference {
  const reference = readReference(library, id);
  if (!reference.trashed) return reference;
  throw new CarrelError('invalid-input', `${reference.key} is in the trash. Restore it to merge it.`);
}

/** Such as `anonymous2019moss`. The author must be lacking too, because Na and Anon are surnames. */
function isKeyedToNobody({ key, fields }: Reference): boolean {
  const [firstWord] = /^\p{L}+/u.exec(key) ?? [];
  return (
    firstWord !== undefined && isPlaceholder(firstWord) && isPlaceholder(fieldValue(fields, 'author') ?? '')
  );
}

/** Among equals, one that needs no review leads, then one that projects use, then one whose key names somebody, then the oldest. */
export function planMerge(library: Library, ids: number[]): MergePlan {
  const references = Array.from(new Set(ids), (id) => readLive(library, id));
  const uses = new Map(references.map(({ id }) => [id, linksOfReference(library, id).length]));
  const doubt = ({ review, keyIsProvisional }: Reference): number =>
    Number(review !== null || keyIsProvisional);
  references.sort(
    (a, b) =>
      doubt(a) - doubt(b) ||
      (uses.get(b.id) ?? 0) - (uses.get(a.id) ?? 0) ||
      Number(isKeyedToNobody(a)) - Number(isKeyedToNobody(b)) ||
      a.id - b.id,
  );
  const candidates = references.map((entry) => ({
    entry,
    whole: withCommandsExpanded(wholeEntry(library, entry)),
  }));
  const { lead, ...proposal } = propose(candidates);
  const isUsed = Boolean(uses.get(references[lead]?.id ?? 0));
  return {
    references,
    ...proposal,
    lead: isUsed ? lead : (holderOfPlainKey(library, references, lead) ?? lead),
  };
}

/** A key that got its last letter only because another of the group had the rest is not worth keeping. */
function holderOfPlainKey(library: Library, references: Reference[], position: number): number | undefined {
  const key = references[position]?.key ?? '';
  const owner = /[a-z]$/.test(key) ? ownerOfName(library, key.slice(0, -1)) : undefined;
  const found = references.findIndex(({ id }) => id === owner);
  return found >= 0 ? found : undefined;
}

function positionOf(references: Reference[], id: number): number {
  const position = references.findIndex((reference) => reference.id === id);
  if (position >= 0) return position;
  throw new CarrelError(
    'invalid-input',
    'A key or a value can be taken only from a reference that is being merged.',
  );
}

/** Makes one reference of several, and returns it as it was before. Call it inside a transaction. */
export function mergeReferences(
  changes: Changes,
  ids: number[],
  { survivorId, choices = {} }: MergeWishes = {},
): Reference {
  const { references, lead, chosen } = planMerge(changes.library, ids);
  for (const [name, id] of Object.entries(choices)) {
    if (!chosen.has(choiceOf(name)))
      throw new CarrelError('invalid-input', `There is no “${name}” to choose between.`);
    chosen.set(choiceOf(name), positionOf(references, id));
  }
  const survivor = references[
    survivorId === undefined ? lead : positionOf(references, survivorId)
  ] as Reference;
  const merged = combine(references, survivor, chosen);
  const cleared = Object.fromEntries(Object.keys(survivor.fields).map((name) => [name, '']));
  rememberIdentity(changes, survivor.id, survivor);
  changes.update('reference', survivor.id, { keyIsProvisional: 0 });
  editReference(changes, survivor.id, { ...merged, fields: { ...cleared, ...merged.fields } });
  for (const other of references) if (other !== survivor) absorbReference(changes, survivor.id, other);
  return survivor;
}
