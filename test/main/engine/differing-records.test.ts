import { expect, test } from 'vitest';
import { startEngine } from '../../support/engine.ts';

const MOSS = 'title = {Moss on garden walls}, doi = {10.5555/walls.1}';
const KNOWN = `@article{moss, ${MOSS}, author = {Roy, Ada}, journal = {Walls}, year = 2020, pages = {3--9}}`;

test('a record that only spells things otherwise, or that was edited here since, does not differ', async () => {
  const { add, edit } = startEngine();
  await add(KNOWN);
  const respelt = `@article{roy, ${MOSS}, author = {A. Roy}, journaltitle = {WAL. (Oslo)}, date = {2020}, pages = {3-9}}`;
  expect(await add(respelt)).toMatchObject({ skipped: 1, differing: [] });
  await edit('moss', { journal: 'Old Walls' });
  expect(await add(KNOWN)).toMatchObject({ skipped: 1, differing: [] });
});

test('a fuller record changes nothing, is named, and is added once on request', async () => {
  const { add, call, fields } = startEngine();
  await add(KNOWN);
  const text = KNOWN.replace('{3--9}', '{3--19}, volume = 4');
  expect((await add(text)).differing).toEqual([{ key: 'moss', fields: ['pages', 'volume'] }]);
  expect(await fields('moss')).not.toHaveProperty('volume');
  const again = () => call('imports.text', { text, keepDiffering: true });
  expect(await again()).toMatchObject({ added: 1, differing: [], rekeyed: [{ from: 'moss', to: 'mossa' }] });
  expect(await again()).toMatchObject({ added: 0 });
});
