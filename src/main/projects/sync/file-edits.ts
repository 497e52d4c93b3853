import { fieldValue, type Entry, type ValuePart } from '../../../common/entry.ts';
import { BibEditor } from '../../formats/bibtex/editor.ts';
import type { ResolvedEntry } from '../../formats/bibtex/resolve.ts';
import type { EntryBlock } from '../../formats/bibtex/syntax.ts';
import { withParentsLast } from '../../formats/bibtex/tidy-order.ts';
import { narrowPatch, patchBytes, sortPatches, type Patch } from '../../formats/text/patch.ts';
import { addLink, memoryOf, updateLink, type Memory, type Snapshot } from '../../library/projects/links.ts';
import type { Reference } from '../../library/references.ts';
import { hasOwnValues } from '../differences.ts';
import { bibFileOf, textFileOf, textOf, type BibFile } from '../files/bib-file.ts';
import { replaceFile } from '../files/replace-file.ts';
import { stampOf } from '../files/stamps.ts';
import { earlierTextsAfter, type EarlierState } from './earlier-texts.ts';
import type { Pair } from './pairing.ts';
import type { SyncRun } from './run.ts';
import {
  differingNames,
  digestOf,
  displacedAfter,
  rememberAsPast,
  rememberFile,
  snapshotOf,
  TYPE,
  withValuesOf,
} from './snapshots.ts';
import { reversalOf } from './unpruning.ts';

/** What is to change in one entry. */
export interface EntryChange {
  /** Undefined removes a field. */
  values: Map<
    string,
    { value: string | undefined; expression?: ValuePart[]; isUndoing?: boolean; wasStanding?: true }
  >;
  /** In place of `values`: the entry goes back to this. */
  earlier?: EarlierState;
  /** The library's side as it is to be remembered for the names in `carried`. */
  view: Snapshot;
  carried: string[];
  key?: string;
  /** Something is still waiting, or in conflict. */
  staysOpen: boolean;
}

export interface Addition {
  entry: Entry;
  /** As it was read when `entry` was made from it. Absent for an entry that is put back. */
  reference: Reference | undefined;
  before: EntryBlock | undefined;
}

/** The edits that one sync makes to the file. They are written together, and remembered only once they are written. */
export class FileEdits {
  readonly additions: Addition[] = [];
  readonly #run: SyncRun;
  readonly #changes = new Map<Pair, EntryChange>();
  /** With whether the entry is to stay out even though it is cited. */
  readonly #removals = new Map<Pair, boolean>();

  constructor(run: SyncRun) {
    this.#run = run;
  }

  changeOf(pair: Pair): EntryChange {
    const change = this.#changes.get(pair) ?? { values: new Map(), view: {}, carried: [], staysOpen: false };
    this.#changes.set(pair, change);
    return change;
  }

  remove(pair: Pair, isWithheld = false): void {
    this.#removals.set(pair, isWithheld);
  }

  /** Returns the file as it is afterwards. If this throws, the file and the links are as they were. */
  async write(): Promise<BibFile> {
    const { bib, library, survey } = this.#run;
    const patches = sortPatches([...this.#editor().patches(), ...this.#returns()]);
    let written = bib;
    if (patches.length > 0) {
      const after = patchBytes(bib.bytes ?? new Uint8Array(), bib.decoded, patches);
      replaceFile({ file: bib.file, before: bib.bytes, after }, library.folder);
      // Carrel's own write calls for no further sync, unless an entry has yet to find its link.
      if (this.additions.every(({ reference }) => reference)) survey.stamps[bib.file] = stampOf(bib.file);
      written = bibFileOf(textFileOf(bib.file, after), survey.macroSources);
    }
    await this.#remember(written);
    const [first, ...others] = this.#run.steps.filter(({ side }) => side === 'file');
    if (
      first &&
      this.additions.length === 0 &&
      [first, ...others].every(({ action }) => action === 'removed')
    )
      first.reversal = reversalOf(patches, this.#run, written.document.text);
    return written;
  }

  #returns(): Patch[] {
    return [...this.#changes].flatMap(([{ item }, { earlier }]) =>
      earlier ? narrowPatch(item.block.start, textOf(this.#run.bib, item), earlier.text) : [],
    );
  }

  #editor(): BibEditor {
    const { bib, conventions } = this.#run;
    const editor = new BibEditor(bib.document, { macros: bib.macros, canHold: conventions.canHold });
    for (const [{ item }, { values, key }] of this.#changes) {
      if (key !== undefined) editor.setKey(item.block, key);
      for (const [name, { value, expression }] of values) {
        if (name === TYPE) editor.setType(item.block, value ?? item.entry.type);
        else editor.setField(item.block, name, value, expression);
      }
    }
    for (const { item } of this.#removals.keys()) editor.removeEntry(item.block);
    for (const { entry, before } of withParentsLast(this.additions)) editor.addEntry(entry, { before });
    return editor;
  }

  /** What is remembered of the file is what reading it back gives, since the editor spells values to suit the file. */
  async #remember(written: BibFile): Promise<void> {
    const { bib, library } = this.#run;
    const addedKeys = new Set(this.additions.map(({ entry }) => entry.key));
    const { added = [], old = [] } = Object.groupBy(written.entries, ({ entry }) =>
      addedKeys.has(entry.key) ? 'added' : 'old',
    );
    const removed = new Set(Array.from(this.#removals.keys(), ({ item }) => item));
    const positions = new Map(
      bib.entries.filter((item) => !removed.has(item)).map((item, index) => [item, index]),
    );
    await library.inBatches([...this.#changes], ([pair, change]) => {
      const item = old[positions.get(pair.item) ?? -1];
      if (item) this.#rememberChange(pair, change, item, textOf(written, item));
    });
    await library.inBatches([...this.#removals], ([pair, isWithheld]) =>
      this.#rememberRemoval(pair, isWithheld),
    );
    const references = new Map(this.additions.map(({ entry, reference }) => [entry.key, reference]));
    await library.inBatches(added, (item) => this.#rememberAddition(item, references.get(item.entry.key)));
  }

  #rememberChange(
    { link, item: former }: Pair,
    change: EntryChange,
    item: ResolvedEntry,
    text: string,
  ): void {
    const { bib, library, steps } = this.#run;
    const [was, file, { key }] = [snapshotOf(former.entry), snapshotOf(item.entry), item.entry];
    const step = { side: 'file', key, linkId: link.id } as const;
    if (key !== link.key) steps.push({ ...step, action: 'renamed', before: link.key, after: key });
    for (const field of change.earlier ? differingNames(was, file) : change.values.keys()) {
      const [before, after] = [fieldValue(was, field) ?? null, fieldValue(file, field) ?? null];
      if (before !== after)
        steps.push({
          ...step,
          action: 'changed',
          field,
          before,
          after,
          wasStanding: change.values.get(field)?.wasStanding,
        });
    }
    const before = { text: textOf(bib, former), memory: memoryOf(library, link) };
    const memory = memoryAfter(before.memory, change, { was, file });
    if (!change.earlier && !this.#run.hasRequest && text !== before.text)
      memory.earlier = earlierTextsAfter(before, { text, memory }, this.#run.reading);
    updateLink(
      library,
      link,
      { key, digest: digestOf(item.entry), isSettled: change.staysOpen ? 0 : 1 },
      memory,
    );
  }

  #rememberRemoval({ link, item }: Pair, isWithheld: boolean): void {
    const { library, steps } = this.#run;
    const memory = memoryOf(library, link);
    updateLink(library, link, { inFile: 0 }, isWithheld ? { ...memory, isWithheld } : undefined);
    const own = hasOwnValues(memory) && { hadOwnValues: true as const };
    steps.push({
      side: 'file',
      action: 'removed',
      key: link.key,
      linkId: link.id,
      entry: item.entry,
      ...own,
    });
  }

  #rememberAddition(item: ResolvedEntry, reference: Reference | undefined): void {
    const run = this.#run;
    if (!reference) return;
    const [{ key }, digest] = [item.entry, digestOf(item.entry)];
    const values = {
      projectId: run.project.id,
      key,
      referenceId: reference.id,
      inFile: 1,
      isSettled: 1,
      digest,
    } as const;
    const link = addLink(run.library, values, { ...run.firstMemory(reference, { item }), isAdded: true });
    run.steps.push({ side: 'file', action: 'added', key, linkId: link.id, digest });
  }
}

function memoryAfter(
  stored: Memory,
  change: EntryChange,
  { was, file }: { was: Snapshot; file: Snapshot },
): Memory {
  const { earlier, values, view, carried } = change;
  if (earlier) {
    const { library, earlier: texts } = earlier.memory;
    return {
      ...rememberFile(stored, file, differingNames(was, file)),
      library,
      earlier: texts,
      displaced: displacedAfter(stored, { was, library }, carried),
    };
  }
  // What is undone is not remembered, so that the next sync holds it as a file that has gone back.
  const written = [...values].flatMap(([field, { isUndoing }]) => (isUndoing ? [] : [field]));
  const undone = [...values.keys()].filter((field) => !written.includes(field));
  return {
    ...rememberAsPast(rememberFile(stored, file, written), file, undone),
    displaced: displacedAfter(stored, { was, library: view }, carried),
    library: withValuesOf(stored.library, view, carried),
  };
}
