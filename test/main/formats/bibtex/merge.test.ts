import { describe, expect, test } from 'vitest';
import { applyPatches, mergeBib } from '../../../../src/main/formats/bibtex/index.ts';

const entry = (key: string, year = '2000', title = key.toUpperCase()) =>
  `@misc{${key},\n  title = {${title}},\n  year = {${year}}\n}\n`;
const file = (...blocks: string[]) => blocks.join('\n');
const [a, b, c, d] = [entry('a'), entry('b'), entry('c'), entry('d')];

function merged(base: string, ours: string, theirs: string) {
  const { patches, conflicts } = mergeBib(base, ours, theirs);
  return { text: applyPatches(ours, patches), conflicts };
}

describe('merges cleanly', () => {
  test.each([
    ['two appended entries', a, file(a, b), file(a, c), file(a, b, c)],
    [
      'one work added twice, with a field more',
      '',
      a,
      a.replace('  year', '  note = {N},\n  year'),
      a.replace('{2000}', '{2000},\n  note = {N}'),
    ],
    ['two files without a base', '', a, b, file(a, b)],
    [
      'the same entry added twice',
      a,
      file(a, b),
      file(a, c, '@Misc{b, year = 2000, title = "B"}\n'),
      file(a, c, b),
    ],
    ['neighbouring fields', a, entry('a', '2001'), entry('a', '2000', 'New'), entry('a', '2001', 'New')],
    [
      'the same change twice',
      file(a, b),
      file(entry('a', '1'), b),
      file(entry('a', '1'), entry('b', '2')),
      file(entry('a', '1'), entry('b', '2')),
    ],
    [
      'two new fields',
      '@misc{a,\n  year = 1\n}',
      '@misc{a,\n  year = 1,\n  note = {N}\n}',
      '@misc{a,\n  year = 1,\n  url = {U}\n}',
      '@misc{a,\n  year = 1,\n  note = {N},\n  url = {U}\n}',
    ],
    [
      'a deletion and an edit elsewhere',
      file(a, b, c),
      file(entry('a', '1'), b, c),
      file(a, c),
      file(entry('a', '1'), c),
    ],
    [
      'a deletion of the last and an addition',
      file(a, b),
      file(entry('a', '1'), b),
      file(a, c),
      file(entry('a', '1'), c),
    ],
    ['a deletion and a new layout', file(a, b), file(a, '@misc{b, title="B", year=2000}\n'), a, a],
    ['a new key and an edit', a, entry('a', '1'), entry('z', '2000', 'A'), entry('z', '1', 'A')],
    [
      'a sorted file and an edit',
      file(c, a, b),
      file(a, b, c),
      file(entry('c', '1'), a, b),
      file(a, b, entry('c', '1')),
    ],
    [
      'a new layout and an edit',
      a,
      '@MISC{a, TITLE="A", YEAR=2000}\n',
      entry('a', '2001'),
      '@MISC{a, TITLE="A", YEAR=2001}\n',
    ],
    [
      'a comment stays above its entry',
      file(a, b),
      file(a, c, b),
      file(a, `% on b\n${b}`),
      file(a, c, `% on b\n${b}`),
    ],
    [
      'a comment inside an entry',
      a,
      entry('a', '1'),
      a.replace('{A},', '{A}, % sic'),
      entry('a', '1').replace('{A},', '{A}, % sic'),
    ],
    [
      'a macro goes before its use',
      a,
      file(a, b),
      file('@string{j = "J"}\n', a),
      file('@string{j = "J"}\n', a, b),
    ],
    [
      'a damaged entry',
      '@misc{a,\n t = {{T},\n\n y = {1}\n}\n',
      '@misc{a,\n t = {{U},\n\n y = {1}\n}\n',
      '@misc{a,\n t = {{T},\n\n y = {2}\n}\n',
      '@misc{a,\n t = {{U},\n\n y = {2}\n}\n',
    ],
  ])('%s', (_, base, ours, theirs, text) => {
    expect(merged(base, ours, theirs)).toEqual({ text, conflicts: [] });
  });

  test('our line ends are kept', () => {
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    expect(merged(a, crlf(file(a, b)), file(entry('a', '1'), d)).text).toBe(
      crlf(file(entry('a', '1'), b, d)),
    );
  });

  test('thousands of edits leave the lines between them unpatched', () => {
    const many = (year: string) =>
      file(...Array.from({ length: 1500 }, (_, index) => entry(`k${index}`, year)));
    const { patches } = mergeBib(many('2000'), file(many('2000'), a), many('2001'));
    expect(patches.map(({ start, end, text }) => [end - start, text])).toEqual(Array(1500).fill([1, '1']));
  });
});

describe('marks a conflict', () => {
  test('round one field, and merges the rest', () => {
    expect(merged(a, entry('a', '1'), file(entry('a', '2', 'New'), b))).toEqual({
      text: `@misc{a,\n  title = {New},\n<<<<<<< ours\n  year = {1}\n=======\n  year = {2}\n>>>>>>> theirs\n}\n\n${b}`,
      conflicts: [{ key: 'a', field: 'year' }],
    });
  });

  test('where one side edits what the other deletes', () => {
    const changed = entry('b', '1');
    expect(merged(file(a, b), file(a, changed), a)).toEqual({
      text: `${a}\n<<<<<<< ours\n${changed}=======\n>>>>>>> theirs\n`,
      conflicts: [{ key: 'b' }],
    });
    expect(merged(file(a, b), a, file(a, changed))).toEqual({
      text: `${a}\n<<<<<<< ours\n=======\n${changed}>>>>>>> theirs\n`,
      conflicts: [{ key: 'b' }],
    });
  });

  test.each([
    [
      'one key for two new works',
      a,
      file(a, b),
      file(a, entry('b', '2000', 'Other')),
      { key: 'b', field: 'title' },
    ],
    ['their new key is our new entry', a, file(a, b), entry('b', '2000', 'A'), { key: 'a', field: 'key' }],
    ['our new key is their new entry', a, entry('b', '2000', 'A'), file(a, b), { key: 'b', field: 'key' }],
    ['a macro', '@string{j="J"}', '@string{j="K"}', '@string{j="L"}', { key: '@string j' }],
    ['a comment', `% one\n${a}`, `% two\n${a}`, `% three\n${a}`, { key: 'comment' }],
  ])('%s', (_, base, ours, theirs, conflict) => {
    const { text, conflicts } = merged(base, ours, theirs);
    expect(conflicts).toEqual([conflict]);
    expect(text).toMatch(/^<{7} ours$[^]*^={7}$[^]*^>{7} theirs$/m);
  });

  test('on lines of its own, though entries share a line', () => {
    const line = (year: number) => `@misc{x} @misc{a, year=${year}} @misc{y}`;
    expect(merged(line(0), line(1), line(2)).text).toBe(
      '@misc{x} \n<<<<<<< ours\n@misc{a, year=1}\n=======\n@misc{a, year=2}\n>>>>>>> theirs\n @misc{y}',
    );
  });
});

test('two works that were added under one key stand whole between the markers', () => {
  const [ours, theirs] = [entry('b', '2001', 'Mosses'), entry('b', '2002', 'Ferns')];
  expect(merged(a, file(a, ours), file(a, theirs))).toEqual({
    text: file(a, `<<<<<<< ours\n${ours}=======\n${theirs}>>>>>>> theirs\n`),
    conflicts: [{ key: 'b', field: 'key' }],
  });
});
