import type { Entry } from '../../common/entry.ts';
import { furtherFields } from '../reference/further-values.ts';
import type { Identifier } from '../reference/identifiers.ts';
import { parentKeysOf } from '../reference/inheritance.ts';
import type { Prepared } from './derived.ts';
import { mergedFrom } from './duplicates/former-identities.ts';
import { addReference, type Arrival } from './editing.ts';
import { fingerprintOf, isExcerpt, isKnownByKey } from './fingerprint.ts';
import type { Changes } from './history/changes.ts';
import { withParentKeys } from './keys.ts';
import { withFingerprint, withSameIdentity } from './matching.ts';
import { aliasesOf, ownerOfName } from './names.ts';
import { keyOf, readReference } from './references.ts';
import { readSettings } from './settings.ts';

export interface Taken {
  id: number;
  /** The library's key, which differs from the entry's if another work has that. */
  key: string;
  isNew: boolean;
  /** The fields in which the entry says more than the reference that it was tied to, if that was asked for. */
  further?: string[];
}

export interface Extras extends Pick<Arrival, 'notes' | 'review' | 'addedAt'> {
  /** Saves working it out here. */
  prepared?: Prepared;
  /** What to do where a known work's entry says more than the library: name those fields, or add it beside the reference. */
  ifFurther?: 'name' | 'add';
}

interface Match {
  known: number | undefined;
  /** This very record has been taken in before, so it has nothing to add, whatever the user has made of it since. */
  isFamiliar: boolean;
}

const UNMATCHED: Match = { known: undefined, isFamiliar: false };

/** Real chains of `crossref` are three long. */
const DEEPEST_PARENT = 32;

/** Puts the entries that others inherit from before those others, and leaves the rest in order. */
export function parentsFirst<Item>(items: Item[], entryOf: (item: Item) => Entry): Item[] {
  if (items.every((item) => parentKeysOf(entryOf(item).fields).length === 0)) return items;
  const byKey = new Map(items.toReversed().map((item) => [entryOf(item).key.toLowerCase(), item]));
  const seen = new Set<Item>();
  const ordered: Item[] = [];
  const visit = (item: Item | undefined, depth: number): void => {
    if (item === undefined || seen.has(item) || depth > DEEPEST_PARENT) return;
    seen.add(item);
    for (const key of parentKeysOf(entryOf(item).fields)) visit(byKey.get(key.toLowerCase()), depth + 1);
    ordered.push(item);
  };
  for (const item of items) visit(item, 0);
  return ordered;
}

/** Ties each entry of one file to the library's reference for the same work, or adds it. Take parents first. */
export class Intake {
  readonly #changes: Changes;
  readonly #keyPattern: string;
  readonly #keepsDuplicates: boolean;
  readonly #entryByKey: Map<string, Entry>;
  /** Two entries of one file are never tied to one reference, unless the user has merged them. */
  readonly #claimed: Set<number>;
  readonly #idByKey = new Map<string, number>();

  /** The parts of one file share `claimed`. */
  constructor(changes: Changes, entries: Entry[], keepsDuplicates = false, claimed = new Set<number>()) {
    this.#claimed = claimed;
    this.#changes = changes;
    this.#keyPattern = readSettings(changes.library).keyPattern;
    this.#keepsDuplicates = keepsDuplicates;
    this.#entryByKey = new Map(entries.toReversed().map((entry) => [entry.key.toLowerCase(), entry]));
  }

  /** Says that the file's entry `key` is already tied to a reference. */
  claim(key: string, id: number): void {
    this.#claimed.add(id);
    if (!this.#idByKey.has(key.toLowerCase())) this.#idByKey.set(key.toLowerCase(), id);
  }

  hasKey(key: string): boolean {
    return this.#entryByKey.has(key.toLowerCase());
  }

  take(written: Entry, extras: Extras = {}): Taken {
    const entry = this.#inLibraryTerms(written);
    const origin = extras.prepared?.fingerprint ?? fingerprintOf(entry);
    const { known, isFamiliar } = this.#keepsDuplicates
      ? UNMATCHED
      : this.#match(entry, origin, extras.prepared?.identifiers);
    const isCompared = known !== undefined && !isFamiliar && extras.ifFurther !== undefined;
    const further = isCompared ? furtherFields(entry, readReference(this.#changes.library, known)) : [];
    const taken: Taken =
      known === undefined || (further.length > 0 && extras.ifFurther === 'add')
        ? this.#add(entry, origin, extras)
        : {
            id: known,
            key: keyOf(this.#changes.library, known) ?? '',
            isNew: false,
            ...(further.length > 0 && { further }),
          };
    this.claim(entry.key, taken.id);
    return taken;
  }

  #add(entry: Entry, origin: string, { notes, review, addedAt, prepared }: Extras): Taken {
    const [keyPattern, reservedKeys] = [this.#keyPattern, this.#entryByKey];
    const arrival = { notes, review, addedAt, origin, keyPattern, reservedKeys };
    const reference = addReference(this.#changes, entry, arrival);
    const { library } = this.#changes;
    const hasOwnKey = reference.key === entry.key;
    if (hasOwnKey || !isKnownByKey(entry)) {
      const aliases = hasOwnKey ? [] : aliasesOf(library, reference.id);
      library.stale.markArrived({ reference, aliases, derived: prepared });
    }
    return { id: reference.id, key: reference.key, isNew: true };
  }

  #inLibraryTerms(entry: Entry): Entry {
    const fields = withParentKeys(entry.fields, (key) => {
      const id = this.#idByKey.get(key.toLowerCase());
      const own = id === undefined ? undefined : keyOf(this.#changes.library, id);
      return own?.toLowerCase() === key.toLowerCase() ? key : own;
    });
    return fields === entry.fields ? entry : { ...entry, fields };
  }

  #match(entry: Entry, fingerprint: string, identifiers?: Identifier[]): Match {
    const { library } = this.#changes;
    const [alike, merged] = [withFingerprint(library, fingerprint), mergedFrom(library, fingerprint)];
    const isFamiliar = alike.length + merged.length > 0;
    const isFree = (id: number): boolean => !this.#claimed.has(id);
    const candidates = [...alike.filter(isFree), ...withSameIdentity(library, entry, isFree, identifiers)];
    const namesake = ownerOfName(library, entry.key);
    if (namesake !== undefined && merged.includes(namesake)) return { known: namesake, isFamiliar };
    if (namesake !== undefined && isFree(namesake)) {
      if (candidates.includes(namesake) || isExcerpt(entry, readReference(library, namesake)))
        return { known: namesake, isFamiliar };
    }
    return { known: candidates.find((id) => !this.#isAwaited(id)) ?? merged[0], isFamiliar };
  }

  /** Whether an entry that is still to come has both the key and the content of this reference. */
  #isAwaited(id: number): boolean {
    const { library } = this.#changes;
    const key = keyOf(library, id)?.toLowerCase() ?? '';
    const rival = this.#idByKey.has(key) ? undefined : this.#entryByKey.get(key);
    return rival !== undefined && withFingerprint(library, fingerprintOf(rival)).includes(id);
  }
}
