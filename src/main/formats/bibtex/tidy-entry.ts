import { isVerbatimField } from '../../reference/fields.ts';
import { macroOfMonth } from './months.ts';
import type { EntryBlock, FieldNode } from './syntax.ts';

export interface EntryLayout {
  indent: string;
  align: boolean;
  fieldOrder: readonly string[];
  pageDashes: boolean;
  monthMacros: boolean;
}

interface CommentedField {
  node: FieldNode;
  name: string;
  above: string[];
  beside: string;
}

const PAGE_RANGE =
  /^(\s*[A-Za-z]{0,3}\d+(?::\d+)?|\s*[ivxlc]+)\s*(?:-{1,3}|[‐‑–—−])\s*([A-Za-z]{0,3}\d+(?::\d+)?\s*|[ivxlc]+\s*)$/;

/** Lays out a well-formed entry anew, with `\n` line ends. Values keep their delimiters, macros and line breaks. */
export function tidyEntry(text: string, block: EntryBlock, layout: EntryLayout): string {
  const gapStarts = [block.keyStart + block.key.length, ...block.fields.map(({ end }) => end)];
  const gaps = gapStarts.map((start, index) =>
    commentsIn(text.slice(start, block.fields[index]?.start ?? block.bodyEnd)),
  );
  const fields = block.fields.map((node, index): CommentedField => {
    return {
      node,
      name: node.name.toLowerCase(),
      above: gaps[index]?.below ?? [],
      beside: gaps[index + 1]?.beside ?? '',
    };
  });
  const isPlain = !text.slice(block.bodyStart, block.keyStart).includes('%') && !/[{}]/.test(block.key);
  if (!isPlain || fields.some(({ node }) => hasInnerComment(text, node)))
    return text.slice(block.start, block.end);

  const rank = ({ name }: CommentedField): number =>
    layout.fieldOrder.includes(name) ? layout.fieldOrder.indexOf(name) : layout.fieldOrder.length;
  const width = layout.align ? fields.reduce((longest, { name }) => Math.max(longest, name.length), 0) : 0;
  const lines = fields
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((field) => {
      const lead = `${field.name.padEnd(width)} = `;
      const value = tidyValue(text, field, layout).replace(
        /(?<![ \t])[ \t]*\n[ \t]*(?=[^\n \t])/g,
        `\n${layout.indent}${' '.repeat(lead.length)}`,
      );
      return [...field.above, `${lead}${value},${field.beside}`];
    });
  const body = [...lines, ...(gaps.at(-1)?.below ?? [])].map((line) => `${layout.indent}${line}\n`).join('');
  return `@${block.type.toLowerCase()}{${block.key},${gaps[0]?.beside ?? ''}\n${body}}`;
}

function tidyValue(text: string, { node, name }: CommentedField, layout: EntryLayout): string {
  const [only] = node.parts;
  if (!only || node.parts.length > 1 || only.kind === 'macro' || isVerbatimField(name))
    return text.slice(node.valueStart, node.end);
  const macro = layout.monthMacros && name === 'month' ? macroOfMonth(only.text.trim()) : undefined;
  if (macro) return macro;
  const inner =
    layout.pageDashes && name === 'pages'
      ? only.text.replace(/[^,;]{1,40}/g, (range) => range.replace(PAGE_RANGE, '$1--$2'))
      : only.text;
  if (only.kind === 'quoted') return `"${inner}"`;
  return only.kind === 'bare' && /^\d+$/.test(inner) ? inner : `{${inner}}`;
}

/** The comment on the line where the gap starts, and those on the lines after. */
function commentsIn(gap: string): { beside: string; below: string[] } {
  const [first = '', ...others] = gap.split('\n').map((line) => /%.*/s.exec(line)?.[0].trimEnd() ?? '');
  return { beside: first && ` ${first}`, below: others.filter(Boolean) };
}

function hasInnerComment(text: string, node: FieldNode): boolean {
  return text.slice(node.start + node.name.length, node.valueStart).includes('%');
}
