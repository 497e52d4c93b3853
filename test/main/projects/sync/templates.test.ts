import { expect, onTestFinished, test, vi } from 'vitest';
import { startEngine } from '../../../support/engine.ts';

const MOSS = `@article{moss,
  author = {Roy, Ada},
  title = {Moss on garden walls},
  journal = {Walls},
  doi = {10.5555/walls.1},
  year = {2020},
}
`;
const FERN: [string, string][] = [
  ['Moss on garden walls', 'Ferns beside northern rivers'],
  ['{Walls}', '{Rivers}'],
  ['walls.1', 'rivers.7'],
  ['2020', '2023'],
];

async function twoPapers(copy: string) {
  const carrel = startEngine({ 'one.bib': copy, 'two.bib': MOSS });
  await carrel.link('two.bib');
  await carrel.link('one.bib');
  return carrel;
}

test.each([
  ['pasted', [0, 1, 2, 3]],
  ['pasted', [3, 2, 1, 0]],
  ['overtyped', [0, 3, 1, 2]],
  ['overtyped', [1, 3, 0, 2]],
])(
  'an entry %s under a new key, and filled in in the order %j, leaves its model whole',
  async (way, order) => {
    const { write, replace, read, sync, fields } = await twoPapers(way === 'pasted' ? '% Ferns\n' : MOSS);
    const before = await fields('moss');
    write('one.bib', MOSS.replace('{moss,', '{fern,'));
    await sync();
    for (const index of order) {
      replace('one.bib', ...FERN[index]!);
      await sync();
    }
    expect(await sync()).toMatchObject({ conflicts: [] });
    expect([read('two.bib'), await fields('moss')]).toEqual([MOSS, before]);
    expect(await fields('fern')).toMatchObject({
      title: FERN[0]![1],
      journal: 'Rivers',
      year: '2023',
      doi: '10.5555/rivers.7',
    });
  },
);

test('under a new key a correction is carried, and a day later so is a new title', async () => {
  const { replace, read, sync } = await twoPapers(MOSS);
  replace('one.bib', '{moss,', '{roy,');
  await sync();
  replace('one.bib', 'garden', 'old garden');
  await sync();
  expect(read('two.bib')).toContain('Moss on old garden walls');
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 25 * 60 * 60 * 1000);
  onTestFinished(() => clock.mockRestore());
  replace('one.bib', 'Moss on old garden walls', 'Bryophytes in town');
  await sync();
  expect(read('two.bib')).toContain('Bryophytes in town');
});

const KEY: [string, string] = ['{moss,', '{fern,'];
const SEQUEL: [string, string] = ['garden walls', 'garden walls, part II'];

test.each<[string, ...[string, string][]]>([
  ['a sequel', KEY, FERN[3]!, SEQUEL, FERN[1]!, FERN[2]!],
  ['its key last', FERN[0]!, FERN[3]!, FERN[2]!, KEY],
  ['its title, then its key', FERN[0]!, KEY, FERN[2]!],
])('a pasted copy that becomes another work, with %s, leaves one new reference', async (_, ...edits) => {
  const { write, replace, read, sync, fields, keys } = await twoPapers('% Ferns\n');
  const before = await fields('moss');
  write('one.bib', MOSS);
  await sync();
  for (const edit of edits) {
    replace('one.bib', ...edit);
    await sync();
  }
  expect([read('two.bib'), await fields('moss')]).toEqual([MOSS, before]);
  expect((await keys()).toSorted()).toEqual(['fern', 'moss']);
});

async function pasteAndEdit(edits: [string, string][]) {
  const carrel = await twoPapers('% Ferns\n');
  carrel.write('one.bib', MOSS);
  let report = await carrel.sync();
  for (const edit of edits) {
    carrel.replace('one.bib', ...edit);
    report = await carrel.sync();
  }
  return { ...carrel, report };
}

test('a sibling paper is another work, and the sync says so', async () => {
  const { read, keys, report } = await pasteAndEdit([KEY, FERN[2]!, ['garden', 'church']]);
  expect([read('two.bib'), (await keys()).toSorted()]).toEqual([MOSS, ['fern', 'moss']]);
  expect(report.projects[1]!.caveat).toContain('another work: fern');
});

test.each(['garden wall', 'gardne walls', 'garden walls: a survey'])(
  'corrections with the title “%s” stay one work',
  async (title) => {
    const { read, keys } = await pasteAndEdit([KEY, FERN[1]!, FERN[3]!, ['garden walls', title]]);
    expect(await keys()).toEqual(['moss']);
    expect(read('two.bib')).toBe(
      MOSS.replace(...FERN[1]!)
        .replace(...FERN[3]!)
        .replace('garden walls', title),
    );
  },
);

test('a copy beside its model, with a key that is saved half typed, leaves no ghost', async () => {
  const { write, sync, keys, link } = startEngine({ 'one.bib': MOSS });
  await link('one.bib');
  const renamed = (key: string) => MOSS.replace('{moss,', `{${key},`);
  const filled = FERN.reduce((text, edit) => text.replace(...edit), renamed('fern'));
  for (const copy of [renamed('fe'), renamed('fern'), filled]) {
    write('one.bib', `${MOSS}\n${copy}`);
    await sync();
  }
  expect((await keys()).toSorted()).toEqual(['fern', 'moss']);
});
