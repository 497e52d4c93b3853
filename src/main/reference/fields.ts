import { repairBraces, unwrapDoubleBraces } from './latex/braces.ts';
import { markupToLatex } from './latex/from-markup.ts';
import { latexToText } from './latex/to-text.ts';
import { readToken } from './latex/tokens.ts';

const LINK_FIELDS = new Set(['url', 'doi', 'eprint', 'uri', 'ee', 'biburl', 'adsurl', 'urlraw']);
const OTHER_VERBATIM_FIELDS = new Set(['file', 'files', 'pdf', 'verba', 'verbb', 'verbc']);
/** These hold citation keys, in which an underscore or a double hyphen is just that. */
const KEY_FIELDS = new Set(['crossref', 'xref', 'xdata', 'ids', 'related', 'entryset']);
const PROGRAM_PATH_FIELD = /^(?:bdsk-(?:url|file)-\d+|local-url(?:-\d+)?)$/;
const NAME_FIELDS = new Set(
  `afterword annotator author bookauthor collaborator commentator director editor editora editorb editorc foreword
  holder introduction namea nameb namec shortauthor shorteditor sortname translator`.split(/\s+/),
);
const TITLE_FIELD = /^(?:(?:book|main|issue)?(?:sub)?title|(?:short|orig|reprint|index|event)title)$/;

const PRINTED_FIELD =
  /^(?:.*title|.*titleaddon|journal|series|publisher|address|location|school|institution|organization|howpublished|note|addendum|edition|type|chapter|volume|number|pages)$/;

/** Whether LaTeX reads the field as it stands. Like every name here, `name` is in lower case. */
export function isVerbatimField(name: string): boolean {
  return (
    LINK_FIELDS.has(name) ||
    OTHER_VERBATIM_FIELDS.has(name) ||
    KEY_FIELDS.has(name) ||
    PROGRAM_PATH_FIELD.test(name)
  );
}

export function isNameField(name: string): boolean {
  return NAME_FIELDS.has(name);
}

/** Whether the usual bibliography styles print the field. */
export function isPrintedField(name: string): boolean {
  return PRINTED_FIELD.test(name) || isNameField(name);
}

/** Whether a bibliography style may change the field's letter case. Styles leave journal names alone. */
export function isTitleField(name: string): boolean {
  return TITLE_FIELD.test(name);
}

export function fieldToText(name: string, source: string): string {
  if (LINK_FIELDS.has(name)) return unescapeLink(source.trim());
  return isVerbatimField(name) ? source : latexToText(source);
}

/** No link holds a backslash, so one that does was escaped by a program that took it for LaTeX. */
function unescapeLink(source: string): string {
  if (!source.includes('\\')) return source;
  return source
    .replace(/^\\url\{([^]*)\}$/, '$1')
    .replace(/\{\\~(?:\{\})?\}|\\~(?:\{\})?|\{\\textasciitilde\}|\\textasciitilde(?:\{\}| )?|\$\\sim\$/g, '~')
    .replace(/\{\\textunderscore\}|\\textunderscore(?:\{\}| )?/g, '_')
    .replace(/\{\\([_%&#$])\}|\\{1,2}([_%&#$])/g, '$1$2');
}

/** The source for a value that another program gave as text. Names go through `namesToLatex` instead. */
export function fieldFromText(name: string, text: string): string {
  if (isVerbatimField(name)) return verbatimFromText(name, text);
  if (name === 'pages')
    return markupToLatex(text.replace(/\s+/g, ' ').replace(PAGE_DASH, '–')).replaceAll('–', '--');
  return markupToLatex(text, { title: isTitleField(name) });
}

const PAGE_DASH = /(?<=[\p{L}\p{N}]) ?[-‐‑‒–—−]{1,3} ?(?=\p{L}{0,3}\p{N}|[ivxlcdm]{1,9}\b)/giu;

/** A brace without a partner would break the file that the value is written to. */
function verbatimFromText(name: string, text: string): string {
  const repaired = repairBraces(text);
  return repaired !== text && LINK_FIELDS.has(name) ? text.replace(/[{}]/g, encodeURIComponent) : repaired;
}

/** The keywords as text, each once. Semicolons part them if there are any, else commas; braces hold one together. */
export function splitKeywords(source: string): string[] {
  const list = unwrapDoubleBraces(source);
  const bySemicolon = splitOutsideBraces(list, /[;；]/);
  const pieces = bySemicolon.length > 1 ? bySemicolon : splitOutsideBraces(list, /[,，、]/);
  return [...new Set(pieces.map((piece) => latexToText(piece)))].filter((keyword) => keyword !== '');
}

function splitOutsideBraces(source: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let piece = '';
  let depth = 0;
  for (let index = 0; index < source.length;) {
    const token = readToken(source, index);
    const written = source.slice(index, token.end);
    if (token.kind === 'open') depth++;
    if (token.kind === 'close' && depth > 0) depth--;
    const [first = '', ...rest] = token.kind === 'text' && depth === 0 ? written.split(separator) : [written];
    piece += first;
    for (const next of rest) {
      pieces.push(piece);
      piece = next;
    }
    index = token.end;
  }
  return [...pieces, piece];
}
