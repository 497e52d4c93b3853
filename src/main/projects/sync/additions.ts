import type { Entry, Fields } from '../../../common/entry.ts';
import type { EntryBlock } from '../../formats/bibtex/syntax.ts';
import { ownerOfName } from '../../library/names.ts';
import { findReference, referenceWithKey, type Reference } from '../../library/references.ts';
import { parentKeysOf } from '../../reference/inheritance.ts';
import { uniqueKey } from '../../reference/keys/generate.ts';
import { namedKeysOf } from '../named-keys.ts';
import { bookTitleFor, entryToAdd } from '../outgoing.ts';
import type { FileEdits } from './file-edits.ts';
import type { SyncRun } from './run.ts';

/** Plans new entries, each with the parents that it inherits from. */
export class Additions {
  readonly #run: SyncRun;
  readonly #edits: FileEdits;
  /** By key in lower case: the block that a child has to precede, since BibTeX finds a parent only after it. */
  readonly #places = new Map<string, EntryBlock | undefined>();
  readonly #formerKeys: Map<number, string>;

  constructor(run: SyncRun, edits: FileEdits) {
    this.#run = run;
    this.#edits = edits;
    this.#formerKeys = new Map(run.absent.map(({ referenceId, key }) => [referenceId, key]));
    for (const { entry, block } of run.bib.entries) this.#places.set(entry.key.toLowerCase(), block);
    const hidden = run.absent.filter((link) => link.inFile);
    const unreadable = run.bib.document.blocks.filter((block) => block.kind === 'unreadable');
    for (const { key } of [...hidden, ...unreadable]) this.#places.set(key.toLowerCase(), undefined);
    for (const { key, referenceId } of hidden) run.setKey(referenceId, run.keyOf(referenceId) ?? key);
  }

  isTaken(key: string): boolean {
    return this.#places.has(key.toLowerCase());
  }

  /** Makes sure that the file has the reference, under whatever key. BibTeX fails on one that another of the documents' files has. */
  include(id: number): void {
    const reference = this.#run.keyOf(id) === undefined ? findReference(this.#run.library, id) : undefined;
    if (!reference) return;
    this.add(
      reference,
      uniqueKey(
        this.#formerKeys.get(id) || reference.key,
        (key) => this.isTaken(key) || this.#run.survey.isElsewhere(key),
      ),
    );
  }

  /** Adds the reference under a key that is free. */
  add(reference: Reference, key: string): void {
    const run = this.#run;
    this.#places.set(key.toLowerCase(), undefined);
    run.setKey(reference.id, run.keyOf(reference.id) ?? key);
    this.includeParents(reference.fields);
    const fields = {
      ...run.sharedEntry(reference).fields,
      ...bookTitleFor(run.library, reference, run.conventions),
    };
    const entry = entryToAdd({ ...reference, key, fields }, run.conventions);
    this.#place(entry, reference);
    this.#includeNamed(entry.fields);
  }

  /** The members of a set, related entries and what a note cites, each under the key that names it. */
  #includeNamed(fields: Fields): void {
    const { library } = this.#run;
    for (const key of namedKeysOf(fields)) {
      if (this.isTaken(key) || this.#run.survey.isElsewhere(key)) continue;
      const named = findReference(library, ownerOfName(library, key) ?? 0);
      if (named && !named.trashed && this.#run.keyOf(named.id) === undefined) this.add(named, key);
    }
  }

  /** Adds an entry as it once stood in the file. It finds its old link again at the next sync. */
  putBack(entry: Entry): void {
    this.#place(entry, undefined);
  }

  /** `fields` name their parents by the library's keys. */
  includeParents(fields: Fields): void {
    const knowsData = this.#run.conventions.dialect === 'biblatex';
    for (const key of parentKeysOf(knowsData ? fields : { crossref: fields.crossref ?? '' })) {
      const parent = referenceWithKey(this.#run.library, key);
      if (parent) this.include(parent.id);
    }
  }

  #place(entry: Entry, reference: Reference | undefined): void {
    const places = parentKeysOf(entry.fields).flatMap(
      (parent) => this.#places.get(parent.toLowerCase()) ?? [],
    );
    const before = places.toSorted((a, b) => a.start - b.start)[0];
    this.#places.set(entry.key.toLowerCase(), before);
    this.#edits.additions.push({ entry, reference, before });
  }
}
