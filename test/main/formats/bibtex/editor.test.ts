import { describe, expect, test } from 'vitest';
import {
  BibEditor,
  decodeText,
  parseBib,
  patchBytes,
  printEntry,
  resolveBib,
} from '../../../../src/main/formats/bibtex/index.ts';
import { edited, entriesOf, fieldsOf } from './support.ts';

const raw = String.raw;
const withField = (text: string, name: string, value: string | undefined) =>
  edited(text, (editor, block) => editor.setField(block('a'), name, value));
const added = { key: 'new', type: 'book', fields: { title: 'New', year: '2001' } };

describe('changing a field', () => {
  test('one byte differs; case, quotes, tabs and CRLF stay', () => {
    const text = '@ARTICLE{a,\r\n\ttitle="T",\r\n\tyear=2020}';
    expect(withField(text, 'year', '2021')).toBe(text.replace('2020', '2021'));
  });

  test('comments survive in place', () => {
    const text = '% ask Bo\n@misc{a, year = 1} % here\n@Comment{@misc{old,title={X}}}\n';
    expect(withField(text, 'year', '2')).toBe(text.replace('1', '2'));
  });

  test('a value that means the same gives no patch', () => {
    const document = parseBib('@string{j="J"} @article{a,journal=j, title = {Two\n   Cafe\u0301s}}');
    const { block } = resolveBib(document).entries[0]!;
    const editor = new BibEditor(document);
    editor.setField(block, 'journal', 'J');
    editor.setField(block, 'title', 'Two Cafés');
    editor.setField(block, 'note', undefined);
    editor.setType(block, 'article');
    editor.setKey(block, 'a');
    expect(editor.patches()).toEqual([]);
  });

  test.each([
    [
      'wrapping stays',
      '@misc{a, title = {One two\n      three four}}',
      'title',
      'One 2 three 4',
      '@misc{a, title = {One 2\n      three 4}}',
    ],
    [
      'a number gets braces when it needs them',
      '@misc{a, pages = 12}',
      'pages',
      '12--14',
      '@misc{a, pages = {12--14}}',
    ],
    [
      'quotes give way to a quotation mark',
      '@misc{a, title = "Muller"}',
      'title',
      raw`M\"uller`,
      raw`@misc{a, title = {M\"uller}}`,
    ],
    ['a month stays a macro', '@misc{a, month = jan}', 'month', 'March', '@misc{a, month = mar}'],
    [
      "the file's macros are used",
      '@string{j="J"}@string{k="K"}@misc{a, journal = j}',
      'journal',
      'K',
      '@string{j="J"}@string{k="K"}@misc{a, journal = k}',
    ],
    [
      'a macro is never redefined',
      '@string{j="J"}@misc{a, journal = j}',
      'journal',
      'X',
      '@string{j="J"}@misc{a, journal = {X}}',
    ],
    [
      'a concatenation keeps its macro',
      '@string{p="Proc."}@misc{a, note = p # " 1"}',
      'note',
      'Proc. 2',
      '@string{p="Proc."}@misc{a, note = p # " 2"}',
    ],
    [
      'an empty field is filled',
      '@misc{a, note = {}, year = 1}',
      'note',
      'N',
      '@misc{a, note = {N}, year = 1}',
    ],
    [
      'stray braces cannot end the entry',
      '@misc{a, note = {N}}',
      'note',
      'x}, y = {z',
      '@misc{a, note = {x, y = {z}}}',
    ],
  ])('%s', (_, text, name, value, expected) => expect(withField(text, name, value)).toBe(expected));

  test('a byte of another encoding survives, and what the encoding lacks is written as LaTeX', () => {
    const bytes = Buffer.from('@misc{a, author={Ren\xe9}}\n@misc{b, title={T}}\n', 'latin1');
    const decoded = decodeText(bytes);
    const document = parseBib(decoded.text);
    const [first, second] = resolveBib(document).entries;
    const editor = new BibEditor(document, { canHold: decoded.canHold });
    editor.setField(second!.block, 'title', 'é č');
    expect(first?.entry.fields.author).toBe('René');
    expect(Buffer.from(patchBytes(bytes, decoded, editor.patches())).toString('latin1')).toMatch(
      /^@misc\{a, author=\{Ren\xe9\}\}\n@misc\{b, title=\{\xe9 \{\\v[ {]c\}+\n$/,
    );
  });
});

describe('a new field copies its neighbours', () => {
  test.each([
    ['on one line', '@misc{a, title={T}}', '@misc{a, title={T}, note={N}}'],
    [
      'capitals, tabs and CRLF',
      '@MISC{a,\r\n\tTITLE="T",\r\n}',
      '@MISC{a,\r\n\tTITLE="T",\r\n\tNOTE="N",\r\n}',
    ],
    [
      'aligned signs',
      '@misc{a,\n  title  = {T},\n  author = {A}\n}',
      '@misc{a,\n  title  = {T},\n  author = {A},\n  note   = {N}\n}',
    ],
    [
      'aligned values',
      '@misc{a,\n  title =  "T",\n  author = "A",\n}',
      '@misc{a,\n  title =  "T",\n  author = "A",\n  note =   "N",\n}',
    ],
    [
      'names flush right',
      '@misc{a,\n   title = {T},\n  author = {A}\n}',
      '@misc{a,\n   title = {T},\n  author = {A},\n    note = {N}\n}',
    ],
    ['leading commas', '@misc{a\n  , title = {T}\n  }', '@misc{a\n  , title = {T}\n  , note = {N}\n  }'],
    ['after a remark', '@misc{a,\n  title = {T} % sic\n}', '@misc{a,\n  title = {T}, % sic\n  note = {N}\n}'],
  ])('%s', (_, text, expected) => expect(withField(text, 'note', 'N')).toBe(expected));

  test('in a damaged entry it is still read back', () => {
    expect(fieldsOf(withField('@misc{a,\n  year = 1,\n  title = {{T},\n}', 'note', 'N'))).toMatchObject({
      year: '1',
      note: 'N',
    });
  });
});

describe('removing a field', () => {
  test.each([
    ['@misc{a,\n  note = {N},\n  year = 1\n}', '@misc{a,\n  year = 1\n}'],
    ['@misc{a,\n  year = 1,\n  note = {N}\n}', '@misc{a,\n  year = 1\n}'],
    ['@misc{a,\n  % why\n  note = {N},\n  year = 1,\n}', '@misc{a,\n  % why\n  year = 1,\n}'],
  ])('from %j', (text, expected) => expect(withField(text, 'note', undefined)).toBe(expected));

  test('its repeat does not take its place', () => {
    expect(fieldsOf(withField('@misc{a, note = {1}, note = {2}}', 'note', undefined))).toEqual({
      'note-2': '2',
    });
  });
});

describe('whole entries', () => {
  test('type and key', () => {
    const text = edited('@ARTICLE{a, year = 1}', (editor, block) => {
      editor.setType(block('a'), 'book');
      editor.setKey(block('a'), 'b');
    });
    expect(text).toBe('@BOOK{b, year = 1}');
  });

  test.each(['a,b', 'a}b', '%a', 'a\nb'])('the key %j is refused', (key) => {
    expect(() => edited('@misc{a}', (editor, block) => editor.setKey(block('a'), key))).toThrow(
      'cannot be a key',
    );
  });

  test.each([
    ['an empty file', '', '@book{new,\n  title = {New},\n  year = {2001},\n}\n'],
    [
      "its neighbour's style",
      '@MISC{a,\r\n\tTITLE="T",\r\n\tYEAR=1}',
      '@MISC{a,\r\n\tTITLE="T",\r\n\tYEAR=1}\r\n\r\n@BOOK{new,\r\n\tTITLE="New",\r\n\tYEAR=2001}\r\n',
    ],
    [
      "before JabRef's settings",
      '@misc{a, title={T}}\n\n@Comment{jabref-meta: x:y;}\n',
      '@misc{a, title={T}}\n\n@book{new, title={New}, year={2001}}\n\n@Comment{jabref-meta: x:y;}\n',
    ],
  ])('a new entry: %s', (_, text, expected) => {
    expect(edited(text, (editor) => editor.addEntry(added))).toBe(expected);
  });

  test('a new entry does not part another from its comment', () => {
    const text = edited('% about a\n@misc{a, title={T}}\n', (editor, block) =>
      editor.addEntry(added, { before: block('a') }),
    );
    expect(text).toBe('@book{new, title={New}, year={2001}}\n\n% about a\n@misc{a, title={T}}\n');
  });

  test('a new entry uses a macro only where it means the same, and brings its commands', () => {
    const [entry] = entriesOf(
      raw`@preamble{"\def\x{X}"} @string{j="J"} @string{k="K"} @misc{new, journal=j, series=k, title={\x}}`,
    );
    const text = edited('@string{j="J"}\n@string{k="Other"}\n', (editor) => editor.addEntry(entry!));
    expect(text).toContain('journal = j,\n  series = {K}');
    expect(entriesOf(text)).toMatchObject([{ fields: entry!.fields, commands: entry!.commands }]);
  });

  test('removing one leaves one gap, and the comments', () => {
    const text = '@misc{a}\n\n@misc{b}\n\n% about c\n@misc{c}\n\n@misc{d}\n';
    const result = edited(text, (editor, block) =>
      ['b', 'c'].forEach((key) => editor.removeEntry(block(key))),
    );
    expect(result).toBe('@misc{a}\n\n% about c\n\n@misc{d}\n');
  });

  test('printed alone, it needs no macro of its file', () => {
    const [entry] = entriesOf(
      raw`@string{j="J"} @Article{a, journal=j, month=may, title={On {B}ayesian $O(n^2)$}}`,
    );
    expect(printEntry(entry!)).toBe(
      '@article{a,\n  journal = {J},\n  month   = may,\n  title   = {On {B}ayesian $O(n^2)$},\n}',
    );
  });
});

test('a new entry does not copy the one entry that is on a single line', () => {
  const tall = (key: string) => `@misc{${key},\n  title = {T},\n  year = {1}\n}\n\n`;
  const text = `${tall('a')}${tall('b')}@misc{c, title={T}, year={1}}\n`;
  expect(edited(text, (editor) => editor.addEntry(added))).toContain('@book{new,\n  title = {New},\n');
});
