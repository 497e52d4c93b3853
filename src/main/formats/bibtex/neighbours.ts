import { countLeading } from '../text/binary-search.ts';
import { lineEndingOf } from '../text/lines.ts';
import { defaultStyle, inLetterCase, styleOf } from './style.ts';
import type { EntryStyle } from './style.ts';
import type { BibDocument, Block, EntryBlock } from './syntax.ts';

/** An entry with fewer fields shows little of a style. */
const TELLING_FIELD_COUNT = 2;
const NEIGHBOURS_ASKED = 5;

/** Finds the entries whose style a change should copy. */
export class Neighbours {
  readonly #text: string;
  readonly #models: EntryBlock[];
  readonly #spellings = new Map<string, string>();
  readonly #previousEnds = new Map<Block, number>();
  readonly #default: EntryStyle;

  constructor({ text, blocks }: BibDocument) {
    const entries = blocks.filter((block) => block.kind === 'entry');
    const telling = entries.filter(({ damaged, fields }) => !damaged && fields.length >= TELLING_FIELD_COUNT);
    this.#text = text;
    this.#models = telling.length > 0 ? telling : entries.filter(({ fields }) => fields.length > 0);
    this.#default = defaultStyle(lineEndingOf(text));
    for (const { type } of entries) this.#spellings.set(type.toLowerCase(), type);
    let previousEnd = 0;
    for (const block of blocks.filter(({ kind }) => kind !== 'text')) {
      this.#previousEnds.set(block, previousEnd);
      previousEnd = block.end;
    }
  }

  /** The last well-formed entry before `offset`, else the first of the file. */
  modelNear(offset: number): EntryBlock | undefined {
    return this.#models[Math.max(0, countLeading(this.#models, ({ start }) => start < offset) - 1)];
  }

  /** The model for a new entry: the nearest, unless it is the odd one out in being on one line or on several. */
  usualModelNear(offset: number): EntryBlock | undefined {
    const end = Math.max(
      1,
      countLeading(this.#models, ({ start }) => start < offset),
    );
    const near = this.#models.slice(Math.max(0, end - NEIGHBOURS_ASKED), end);
    const hasLines = (block: EntryBlock): boolean => /[\r\n]/.test(this.#text.slice(block.start, block.end));
    const isUsual = (block: EntryBlock): boolean =>
      2 * near.filter((other) => hasLines(other) === hasLines(block)).length >= near.length;
    return near.findLast(isUsual);
  }

  /** The block's own style, completed from its neighbour's. */
  styleOf(block: EntryBlock | undefined): EntryStyle {
    if (!block) return this.#default;
    const model = this.modelNear(block.start);
    return styleOf(this.#text, block, model ? styleOf(this.#text, model, this.#default) : this.#default);
  }

  /** Only the file can tell whether it writes `Inproceedings` or `InProceedings`. */
  spellingOf(type: string, { typeCase }: EntryStyle): string {
    return (
      (typeCase === 'capitalised' ? this.#spellings.get(type) : undefined) ?? inLetterCase(type, typeCase)
    );
  }

  endOfBlockBefore(block: Block): number {
    return this.#previousEnds.get(block) ?? 0;
  }
}
