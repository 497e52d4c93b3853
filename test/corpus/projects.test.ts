import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeText, parseBib } from '../../src/main/formats/bibtex/index.ts';
import { corpusPath } from '../support/corpus.ts';
import { startEngine } from '../support/engine.ts';

const LARGEST_BYTES = 40_000;

const { files }: { files: { path: string; format: string; bytes: number }[] } = JSON.parse(
  readFileSync(corpusPath('files/expected.json'), 'utf8'),
);

test('what Carrel writes of real references differs in nothing from them, in either dialect', async () => {
  const { call, link, sync } = startEngine({ 'bibtex.bib': '%\n', 'biblatex.bib': '%\n' });
  const paths = files
    .filter(({ bytes }) => bytes < LARGEST_BYTES)
    .map(({ path }) => corpusPath('files', path));
  await call('imports.files', { paths });
  for (const dialect of ['bibtex', 'biblatex']) {
    const settings = { dialect, characters: 'ascii', contents: { kind: 'library' } };
    const id = await link(`${dialect}.bib`, { settings });
    expect((await sync()).projects.at(-1)!.toFile).toBeGreaterThan(paths.length);
    expect(await call('projects.differences', { id })).toEqual([]);
  }
});

test.each(files.filter(({ format }) => format === 'bibtex'))(
  'linking $path changes no byte, and a new year changes its digits alone',
  async ({ path }) => {
    const original = readFileSync(corpusPath('files', path));
    const { at, edit, link, sync } = startEngine({ 'refs.bib': original });
    await link('refs.bib');
    await sync();
    expect(readFileSync(at('refs.bib')).equals(original)).toBe(true);

    const { text } = decodeText(original);
    const target = plainYearIn(text);
    if (!target) return;
    await edit(target.key, { year: '1777' });
    await sync();
    const written = readFileSync(at('refs.bib'));
    expect(written.length).toBe(original.length);
    expect(decodeText(written).text).toBe(`${text.slice(0, target.at)}1777${text.slice(target.at + 4)}`);
  },
);

/** Of the first sound entry that has a key of its own, one literal year and no date. */
function plainYearIn(text: string) {
  const blocks = parseBib(text).blocks.filter((block) => block.kind === 'entry');
  const byKey = Map.groupBy(blocks, ({ key }) => key.toLowerCase());
  for (const [block, ...namesakes] of byKey.values()) {
    const { key, fields, damaged } = block!;
    const [year, ...others] = fields.filter(({ name }) => /^(?:year|date)$/i.test(name));
    if (damaged || !year || namesakes.length + others.length > 0 || !/^[\w:./-]+$/.test(key)) continue;
    const found = /^(year\s*=\s*["{]?)\d{4}["}]?$/i.exec(text.slice(year.start, year.end));
    if (found) return { key, at: year.start + found[1]!.length };
  }
}
