import { CLOSE_BRACE, COMMA, skipSpacesBack } from './characters.ts';
import { readKey } from './entry-key.ts';
import { nextHead, nextHeadStart } from './heads.ts';
import type { Head } from './heads.ts';
import { closedTooEarly, damagedBlockEnd } from './landmarks.ts';
import { CHECK_RECOVERED, ProblemList, entryInWords, inLineOrder } from './problems.ts';
import { recoverFields } from './recovery.ts';
import type { Fault } from './recovery.ts';
import { Scanner } from './scanner.ts';
import type { BibDocument, Block, EntryBlock, FieldNode, TextSpan, UnreadableBlock } from './syntax.ts';

const CONFLICT_MARKER = /^(?:<{7}|>{7})(?: |$)/m;
const HALF_COMMENTED_ENTRY = /^[ \t]*%+[ \t]*@[A-Za-z]+[{(][^\s,]*,[ \t]*[\r\n]\s*[\w-]+\s*=/gm;

/**
 * Parses any text, in linear time, and never throws. A syntax error stays within its entry: that is
 * recovered as far as it can be, and reported in `problems`.
 */
export function parseBib(text: string, file = ''): BibDocument {
  return parseBlocks(text, file);
}

/** `parseBib`, which shows each entry to `onEntry` as soon as it is read. */
export function parseBlocks(text: string, file: string, onEntry?: (block: EntryBlock) => void): BibDocument {
  const problems = new ProblemList(text, file);
  const parser = new BlockParser(text, problems);
  const blocks: Block[] = [];
  for (let start = 0; start < text.length;) {
    const head = nextHead(text, start);
    const end = head?.start ?? text.length;
    if (end > start) blocks.push({ kind: 'text', start, end, line: problems.positionOf(start).line });
    reportHalfCommentedEntries(text.slice(start, end), start, problems);
    if (!head) break;
    const block = parser.parse(head);
    if (block.kind === 'entry') onEntry?.(block);
    blocks.push(block);
    start = block.end;
  }

  const marker = text.includes('<<<<<<<') || text.includes('>>>>>>>') ? text.search(CONFLICT_MARKER) : -1;
  if (marker >= 0) {
    problems.add(
      'error',
      marker,
      'A git merge has left conflict markers here. Choose a side and remove them.',
    );
  }
  return { text, file, blocks, problems: inLineOrder(problems.problems), hasConflictMarkers: marker >= 0 };
}

/** BibTeX knows no `%` comments, so it reads an entry of which only the first line has one. Biber does not. */
function reportHalfCommentedEntries(freeText: string, offset: number, problems: ProblemList): void {
  if (!freeText.includes('@')) return;
  for (const { index } of freeText.matchAll(HALF_COMMENTED_ENTRY)) {
    const message =
      'Only the first line of this entry is commented out. It was left out, as biber leaves it, but BibTeX reads it. Remove the “%” or the “@”.';
    problems.add('warning', offset + index, message);
  }
}

interface Body {
  fields: FieldNode[];
  bodyEnd: number;
  end: number;
  fault?: Fault;
}

class BlockParser {
  readonly #text: string;
  readonly #scanner: Scanner;
  readonly #problems: ProblemList;

  constructor(text: string, problems: ProblemList) {
    this.#text = text;
    this.#scanner = new Scanner(text);
    this.#problems = problems;
  }

  parse(head: Head): Block {
    this.#scanner.startBlock(head.bodyStart, head.closer ?? CLOSE_BRACE);
    switch (head.type.toLowerCase()) {
      case 'comment':
        return this.#comment(head);
      case 'preamble':
        return this.#preamble(head);
      case 'string':
        return this.#string(head);
      default:
        return this.#entry(head);
    }
  }

  #entry(head: Head): Block {
    const keySpan = readKey(this.#scanner);
    const key = this.#text.slice(keySpan.start, keySpan.end);
    if (head.closer === undefined) return this.#unreadable(head, key, 'a “{” is missing after its type');
    if (head.type === '') return this.#unreadable(head, key, 'its type is missing after the “@”');

    const { fields, bodyEnd, end, fault } = this.#body(keySpan);
    if (this.#scanner.excess) return this.#unreadable(head, key, this.#scanner.excess);
    if (fault && fields.length === 0 && key === '') return this.#unreadable(head, key, fault.cause);
    if (fault && fields.length === 0) {
      const message = `No field of ${entryInWords(key)} could be read: ${fault.cause}.`;
      this.#problems.add('error', fault.offset, message, key);
    } else if (fault) {
      const message = `In ${entryInWords(key)}, ${fault.cause}. ${CHECK_RECOVERED}`;
      this.#problems.add('warning', fault.offset, message, key);
    }
    const { start, type, typeStart, bodyStart } = head;
    const line = this.#lineOf(head);
    const damaged = fault !== undefined;
    return {
      kind: 'entry',
      start,
      end,
      line,
      type,
      typeStart,
      key,
      keyStart: keySpan.start,
      bodyStart,
      bodyEnd,
      fields,
      damaged,
    };
  }

  #string(head: Head): Block {
    const { fields, bodyEnd, end, fault } = this.#body({ start: head.bodyStart, end: head.bodyStart });
    const fatal = this.#scanner.excess ?? (fields.length === 0 ? fault?.cause : undefined);
    if (fatal) return this.#unreadable(head, '', fatal, 'this @string');
    if (fault) this.#problems.add('warning', fault.offset, `In this @string, ${fault.cause}.`);
    const { start, type, typeStart, bodyStart } = head;
    const damaged = fault !== undefined;
    return {
      kind: 'string',
      start,
      end,
      line: this.#lineOf(head),
      type,
      typeStart,
      bodyStart,
      bodyEnd,
      fields,
      damaged,
    };
  }

  #body(key: TextSpan): Body {
    const scanner = this.#scanner;
    const hasKey = key.end > key.start;
    const next = scanner.peek();
    if (next === COMMA) scanner.position++;
    const fields = next === COMMA || next === scanner.closer || !hasKey ? scanner.readFields() : undefined;
    const bodyEnd = scanner.position;
    if (fields && !closedTooEarly(this.#text, bodyEnd + 1)) return { fields, bodyEnd, end: bodyEnd + 1 };

    scanner.abandonBlock();
    scanner.position = key.end;
    if (scanner.excess) return { fields: [], bodyEnd, end: bodyEnd };
    return recoverFields(scanner, nextHeadStart(this.#text, key.end), hasKey || next === COMMA);
  }

  #preamble(head: Head): Block {
    const scanner = this.#scanner;
    const { start, bodyStart } = head;
    const line = this.#lineOf(head);
    const parts = scanner.readParts();
    if (parts && scanner.peek() === scanner.closer)
      return { kind: 'preamble', start, end: scanner.position + 1, line, parts };

    scanner.abandonBlock();
    if (scanner.excess) return this.#unreadable(head, '', scanner.excess, 'this @preamble');
    // Most often it is LaTeX that lacks the quotation marks round it.
    const end = damagedBlockEnd(this.#text, bodyStart, nextHeadStart(this.#text, bodyStart));
    const bodyEnd = end > bodyStart && this.#text.charCodeAt(end - 1) === scanner.closer ? end - 1 : end;
    const text = this.#text.slice(bodyStart, bodyEnd);
    this.#problems.add(
      'warning',
      start,
      'BibTeX will not accept this @preamble. Put its text in one pair of quotation marks.',
    );
    return {
      kind: 'preamble',
      start,
      end,
      line,
      parts: [{ kind: 'broken', start: bodyStart, end: bodyEnd, text }],
    };
  }

  #comment(head: Head): Block {
    const scanner = this.#scanner;
    const { start, bodyStart } = head;
    const line = this.#lineOf(head);
    if (scanner.skipToCloser()) {
      return {
        kind: 'comment',
        start,
        end: scanner.position + 1,
        line,
        text: this.#text.slice(bodyStart, scanner.position),
      };
    }
    scanner.abandonBlock();
    const end = skipSpacesBack(this.#text, nextHeadStart(this.#text, bodyStart), bodyStart);
    this.#problems.add(
      'warning',
      start,
      'This @comment is never closed, so it was taken to end at the next entry.',
    );
    return { kind: 'comment', start, end, line, text: this.#text.slice(bodyStart, end) };
  }

  #unreadable(head: Head, key: string, cause: string, subject = entryInWords(key)): UnreadableBlock {
    const end = damagedBlockEnd(this.#text, head.bodyStart, nextHeadStart(this.#text, head.bodyStart));
    this.#problems.add('error', head.start, `Cannot read ${subject}: ${cause}.`, key);
    return { kind: 'unreadable', start: head.start, end, line: this.#lineOf(head), key };
  }

  #lineOf(head: Head): number {
    return this.#problems.positionOf(head.start).line;
  }
}
