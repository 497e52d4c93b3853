import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusPath } from '../support/corpus.ts';
import { startEngine } from '../support/engine.ts';

const LARGEST_BYTES = 40_000;

const { files }: { files: { path: string; bytes: number }[] } = JSON.parse(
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
