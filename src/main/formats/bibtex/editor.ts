import type { Entry, ValuePart } from '../../../common/entry.ts';
import { CarrelError } from '../../../common/errors.ts';
import { isBalanced, repairBraces } from '../../reference/latex/braces.ts';
import { indentStart, lineEndingOf } from '../text/lines.ts';
import { sortPatches } from '../text/patch.ts';
import type { Patch } from '../text/patch.ts';
import {
  appendOffset,
  entrySeparator,
  insertionPatch,
  offsetAbove,
  removalPatches,
  removalReaching,
} from './block-patches.ts';
import { preambleDefinitions } from './commands.ts';
import { entryPatches } from './entry-edits.ts';
import type { EntryEdits } from './entry-edits.ts';
import { safeFieldName } from './field-names.ts';
import { groupBy } from './group-by.ts';
import { MacroChoice } from './macro-choice.ts';
import type { WantedValue } from './macro-choice.ts';
import { MacroTable } from './macros.ts';
import { Neighbours } from './neighbours.ts';
import { layOutEntry, printPreamble, printValue, safeType } from './print.ts';
import type { CanHold } from './print.ts';
import { inLetterCase, letterCaseOf } from './style.ts';
import type { BibDocument, EntryBlock } from './syntax.ts';
import { cleanValue } from './values.ts';

export interface EditorOptions {
  /** `ResolvedBib.macros`: it tells of the macros that other files define. */
  macros?: Map<string, string>;
  /** `DecodedText.canHold`. Other characters are written as LaTeX. */
  canHold?: CanHold;
}

interface Addition {
  entry: Entry;
  before: EntryBlock | undefined;
}

/**
 * Collects edits to one document, and turns them into the smallest patches that make them. Whatever is new
 * copies the style of its neighbours. The document itself does not change: apply the patches and parse again.
 */
export class BibEditor {
  readonly #document: BibDocument;
  readonly #options: EditorOptions;
  readonly #edits = new Map<EntryBlock, EntryEdits>();
  readonly #removed = new Set<EntryBlock>();
  readonly #additions: Addition[] = [];

  constructor(document: BibDocument, options: EditorOptions = {}) {
    this.#document = document;
    this.#options = options;
  }

  /** `value` is LaTeX source; undefined removes the field. The macros of `expression` are used where they fit. */
  setField(block: EntryBlock, name: string, value: string | undefined, expression?: ValuePart[]): void {
    const wanted = wantedValue(name, value ?? '', expression);
    this.#editsOf(block).fields.set(wanted.name, wanted);
  }

  setType(block: EntryBlock, type: string): void {
    const isSame = type.toLowerCase() === block.type.toLowerCase();
    this.#editsOf(block).type = isSame ? block.type : inLetterCase(safeType(type), letterCaseOf(block.type));
  }

  /** Throws `CarrelError` for a key that would not be read back. */
  setKey(block: EntryBlock, key: string): void {
    if (key === cleanValue(block.key)) delete this.#editsOf(block).key;
    else this.#editsOf(block).key = checkedKey(key, this.#document.text[block.bodyStart - 1]);
  }

  /** At the end by default. The `@preamble` definitions that the entry needs, and the file lacks, come with it. */
  addEntry(entry: Entry, options: { before?: EntryBlock } = {}): void {
    checkedKey(entry.key, '{');
    this.#additions.push({ entry, before: options.before });
  }

  /** Comments above the entry stay. */
  removeEntry(block: EntryBlock): void {
    this.#removed.add(block);
  }

  /** In order, and without overlaps. Empty if the edits change nothing. */
  patches(): Patch[] {
    const document = this.#document;
    const { text } = document;
    const { macros: known = new Map<string, string>(), canHold } = this.#options;
    const macros = new MacroTable(document, known);
    const choice = new MacroChoice(document, macros, known, canHold);
    const neighbours = new Neighbours(document);

    const edits = Array.from(this.#edits).flatMap(([block, entryEdits]) =>
      this.#removed.has(block)
        ? []
        : entryPatches(block, entryEdits, { text, macros, choice, style: neighbours.styleOf(block) }),
    );
    const removals = removalPatches(text, [...this.#removed], this.#additions.length > 0);
    const insertions =
      this.#additions.length > 0 ? this.#insertions(macros, choice, neighbours, removals) : [];
    return sortPatches([...edits, ...removals, ...insertions]);
  }

  #insertions(macros: MacroTable, choice: MacroChoice, neighbours: Neighbours, removals: Patch[]): Patch[] {
    const document = this.#document;
    const { text } = document;
    const separator = entrySeparator(document, lineEndingOf(text) ?? '\n');
    const end = appendOffset(document);
    const defined = new Set(preambleDefinitions(document, macros).keys());
    const offsetOf = ({ before }: Addition): number => {
      const offset = before ? offsetAbove(text, before, neighbours.endOfBlockBefore(before)) : end;
      return removalReaching(removals, offset)?.end ?? offset;
    };

    return Array.from(groupBy(this.#additions, offsetOf), ([offset, additions]) => {
      const model = neighbours.usualModelNear(offset);
      const style = neighbours.styleOf(model);
      const indent = model ? text.slice(indentStart(text, model.start) ?? model.start, model.start) : '';
      const place = { offset, spellsOutMonths: style.spellsOutMonths };
      const blocks = additions.flatMap(({ entry }) => {
        const fields = wantedValues(entry).map((wanted) => ({
          name: wanted.name,
          source: printValue(wanted.name, choice.operands(wanted, place), style),
        }));
        const printed = layOutEntry(neighbours.spellingOf(entry.type, style), entry.key, fields, style);
        return [...this.#preambleFor(entry, defined), indent + printed];
      });
      return insertionPatch(text, offset, blocks, separator, removals);
    });
  }

  /** A command that the file already uses without defining it comes from the document's class or packages. */
  #preambleFor(entry: Entry, defined: Set<string>): string[] {
    const missing = Object.entries(entry.commands ?? {}).filter(([name]) => {
      if (defined.has(name)) return false;
      defined.add(name);
      return !this.#document.text.includes(`{\\${name}}`);
    });
    return missing.length > 0
      ? [
          printPreamble(
            missing.map(([, source]) => source),
            this.#options.canHold,
          ),
        ]
      : [];
  }

  #editsOf(block: EntryBlock): EntryEdits {
    const edits = this.#edits.get(block) ?? { fields: new Map<string, WantedValue>() };
    this.#edits.set(block, edits);
    return edits;
  }
}

function wantedValue(name: string, value: string, expression: ValuePart[] | undefined): WantedValue {
  const safeName = safeFieldName(name);
  return {
    name: safeName,
    value: cleanValue(isBalanced(value) ? value : repairBraces(value), safeName),
    expression,
  };
}

function wantedValues({ fields, expressions }: Entry): WantedValue[] {
  const expressionOf = new Map(Object.entries(expressions ?? {}));
  return Object.entries(fields).map(([name, value]) => wantedValue(name, value, expressionOf.get(name)));
}

function checkedKey(key: string, opener: string | undefined): string {
  const isReadable =
    !/[,\r\n]|^[\s%]|\s$|=[\s{"]/.test(key) && isBalanced(key) && !(opener === '(' && /[()]/.test(key));
  if (isReadable) return key;
  throw new CarrelError(
    'invalid-input',
    `“${key}” cannot be a key in this .bib file. Use letters, digits and - _ : only.`,
  );
}
