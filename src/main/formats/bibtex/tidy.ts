import type { Entry } from '../../../common/entry.ts';
import { countLineBreaks, lineEndingOf, withLineEnding } from '../text/lines.ts';
import { FILE_HEADER, isClosingComment } from './block-patches.ts';
import { parseBib } from './parse.ts';
import { resolveBib } from './resolve.ts';
import type { BibDocument, Block } from './syntax.ts';
import { tidyEntry } from './tidy-entry.ts';
import type { EntryLayout } from './tidy-entry.ts';
import { sortedBy, withParentsLast } from './tidy-order.ts';

export interface TidyOptions {
  /** A number of spaces, or `tab`. The default is 2. */
  indent?: number | 'tab';
  /** Line up the `=` signs of an entry. On by default. */
  align?: boolean;
  /** The fields to put first, or `true` for the usual order. By default they stay as they are. */
  fieldOrder?: boolean | string[];
  /** `key`, `type` or field names, each reversed by a leading `-`; `true` is by key. By default nothing moves. */
  sort?: boolean | string[];
  /** Write page ranges with `--`. On by default. */
  pageDashes?: boolean;
  /** Write `{March}` or `{3}` as the macro `mar`, which both BibTeX and biber know. Off by default. */
  monthMacros?: boolean;
}

const USUAL_FIELD_ORDER = (
  'author editor title subtitle journal journaltitle booktitle series edition volume number chapter pages ' +
  'publisher school institution organization address location date year month crossref isbn issn doi eprint url urldate note'
).split(' ');

/** A block with the comments that belong to it. They move together. */
interface Chunk {
  block: Block;
  /** Ends in its own line breaks. */
  above: string;
  beside: string;
  /** Whether the line before it is the previous block's. */
  isClose: boolean;
}

interface Outline {
  header: string;
  chunks: Chunk[];
  footer: string;
}

/**
 * The document, laid out evenly. Comments stay with their entries; macros, damaged entries and the file's line
 * ends stay as they are; a file with conflict markers is left alone. Tidying the result changes nothing.
 */
export function tidyBib(document: BibDocument, options: TidyOptions = {}): string {
  if (document.hasConflictMarkers) return document.text;
  const source = document.text.includes('\r') ? parseBib(withLineEnding(document.text, '\n')) : document;
  const { header, chunks, footer } = outlineOf(source);
  const layout = layoutOf(options);
  const criteria = options.sort === true ? ['key'] : options.sort || [];

  let result = header;
  let previous: Chunk | undefined;
  for (const chunk of criteria.length > 0 ? inSortedOrder(source, chunks, criteria) : chunks) {
    const { block } = chunk;
    const staysClose = chunk.isClose && block.kind === 'string' && previous?.block.kind === 'string';
    const isTidied = block.kind === 'entry' && !block.damaged;
    const body = isTidied ? tidyEntry(source.text, block, layout) : source.text.slice(block.start, block.end);
    result += (result === '' ? '' : staysClose ? '\n' : '\n\n') + chunk.above + body + chunk.beside;
    previous = chunk;
  }
  const whole = [result, footer].filter(Boolean).join('\n\n');
  return withLineEnding(whole && `${whole}\n`, lineEndingOf(document.text) ?? '\n');
}

function layoutOf({
  indent = 2,
  align = true,
  fieldOrder = false,
  pageDashes = true,
  monthMacros = false,
}: TidyOptions): EntryLayout {
  const order = fieldOrder === true ? USUAL_FIELD_ORDER : fieldOrder || [];
  return {
    indent: indent === 'tab' ? '\t' : ' '.repeat(indent),
    align,
    fieldOrder: order.map((name) => name.toLowerCase()),
    pageDashes,
    monthMacros,
  };
}

function outlineOf({ text, blocks }: BibDocument): Outline {
  const footerStart = blocks.findLastIndex((block) => block.kind !== 'text' && block.kind !== 'comment') + 1;
  const chunks: Chunk[] = [];
  let header = '';
  let reached = 0;
  const takeGap = (end: number): string => {
    const gap = text.slice(reached, end);
    const last = chunks.at(-1);
    const beside = last ? (/^[ \t]*%[^\n]*/.exec(gap)?.[0] ?? '') : '';
    if (last && beside) last.beside = ` ${beside.trim()}`;
    return gap.slice(beside.length);
  };

  for (const block of blocks.slice(0, footerStart)) {
    if (block.kind === 'text' || (block.kind === 'comment' && !isClosingComment(block))) continue;
    let gap = takeGap(block.start);
    if (chunks.length === 0) [header, gap] = splitHeader(gap);
    const comments = withoutOuterBlankLines(gap);
    const breaks = countLineBreaks(gap.slice(gap.trimEnd().length));
    const isClose = countLineBreaks(gap.slice(0, gap.length - gap.trimStart().length)) < 2;
    chunks.push({ block, above: comments && comments + (breaks > 1 ? '\n\n' : '\n'), beside: '', isClose });
    reached = block.end;
  }
  return { header, chunks, footer: withoutOuterBlankLines(takeGap(text.length)) };
}

/** What opens the file stays on top, except for the lines directly above the first block. */
function splitHeader(gap: string): [string, string] {
  const lines = gap.split('\n');
  let first = lines.length - 1;
  const isAttached = (line = ''): boolean => line.trim() !== '' && !FILE_HEADER.test(line);
  if (lines[first]?.trim()) return [withoutOuterBlankLines(gap), ''];
  while (isAttached(lines[first - 1])) first--;
  return [withoutOuterBlankLines(lines.slice(0, first).join('\n')), lines.slice(first).join('\n')];
}

function withoutOuterBlankLines(text: string): string {
  const contentStart = text.length - text.trimStart().length;
  return text.slice(text.lastIndexOf('\n', contentStart) + 1).trimEnd();
}

/** Macros go first, then the entries, then other programs' settings. */
function inSortedOrder(document: BibDocument, chunks: Chunk[], criteria: string[]): Chunk[] {
  const entries = new Map<Block, Entry>(
    resolveBib(document).entries.map(({ block, entry }) => [block, entry]),
  );
  return sectionsOf(chunks).flatMap((section) => {
    const ofKind = (...kinds: Block['kind'][]): Chunk[] =>
      section.filter(({ block }) => kinds.includes(block.kind));
    const items = section.flatMap((chunk) => {
      const entry = entries.get(chunk.block);
      return entry ? { chunk, entry } : [];
    });
    const sorted = withParentsLast(sortedBy(items, criteria)).map(({ chunk }) => chunk);
    return [...ofKind('preamble', 'string'), ...sorted, ...ofKind('unreadable', 'comment')];
  });
}

/** An entry that moved past a macro's redefinition would change its meaning, so sorting starts anew there. */
function sectionsOf(chunks: Chunk[]): Chunk[][] {
  const sections: Chunk[][] = [[]];
  const defined = new Set<string>();
  const used = new Set<string>();
  for (const chunk of chunks) {
    const { block } = chunk;
    if (block.kind === 'entry') {
      for (const { kind, text } of block.fields.flatMap(({ parts }) => parts))
        if (kind === 'macro') used.add(text.toLowerCase());
    }
    const names = block.kind === 'string' ? block.fields.map(({ name }) => name.toLowerCase()) : [];
    if (names.some((name) => defined.has(name) && used.has(name))) {
      sections.push([]);
      used.clear();
    }
    for (const name of names) defined.add(name);
    sections.at(-1)?.push(chunk);
  }
  return sections;
}
