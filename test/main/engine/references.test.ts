import { describe, expect, test } from 'vitest';
import { engineIn, startEngine } from '../../support/engine.ts';

const LEE = { author: 'Lee, Ana', year: '2020', title: 'Moss' };

describe('keys', () => {
  test('the newcomer gets the suffix, and correcting a title changes none', async () => {
    const { call, keys, edit } = startEngine();
    await call('settings.set', { values: { keyPattern: '[auth:lower][year]' } });
    await call('references.create', { fields: LEE });
    await call('references.create', { fields: { ...LEE, title: 'Algae' } });
    await edit('lee2020', { title: 'Zebras', author: 'Li, Ana' });
    expect([await keys('algae'), await keys('zebras')]).toEqual([['lee2020a'], ['lee2020']]);
  });

  test('that of a blank reference follows its fields until it is complete', async () => {
    const { call, keys } = startEngine();
    const { id } = await call('references.create', {});
    for (const [name, value] of [...Object.entries(LEE), ['year', '1999']]) {
      await call('references.edit', { ids: [id], fields: { [name!]: value! } });
    }
    expect(await keys()).toEqual(['lee2020moss']);
  });

  test('a renamed one stays as an alias, and children follow it', async () => {
    const { add, call, idOf, details, fields } = startEngine();
    await add('@inbook{part, crossref={whole}} @book{whole, title={Plants}, year=2001}');
    await call('keys.rename', { renames: [{ id: await idOf('whole'), to: 'plants' }] });
    expect(await details('whole')).toMatchObject({ key: 'plants', aliases: ['whole'] });
    expect(await fields('part')).toMatchObject({ crossref: 'plants', year: '2001' });
    await call('history.undo', {});
    expect([(await details('whole')).aliases, (await fields('part')).crossref]).toEqual([[], 'whole']);
  });

  test('suggestions are distinct, and the older reference keeps the plain one', async () => {
    const { add, call } = startEngine();
    const { ids } = await add(
      '@misc{x, author={Lee}, year=2020, title={Moss}} @misc{y, author={Lee}, year=2020, title={Moss 2}}',
    );
    expect(
      (await call('keys.suggest', { ids: ids.toReversed() })).map(({ from, to }) => `${from} ${to}`),
    ).toEqual(['x lee2020moss', 'y lee2020mossa']);
  });
});

describe('editing', () => {
  test.each([
    [{ title: 'Open {brace' }, 'without a partner'],
    [{ 'two words': 'x' }, 'cannot be the name of a field'],
    [{ ['__proto__ ']: 'x' }, 'cannot be the name of a field'],
  ])('refuses %j', async (fields, message) => {
    const { add, edit } = startEngine();
    await add('@misc{a, title={Moss}}');
    await expect(edit('a', fields)).rejects.toThrow(message);
  });

  test('a parent shows in its children, and in their search', async () => {
    const { add, edit, details, keys } = startEngine();
    await add('@inproceedings{talk, title={Ferns}, crossref={conf}} @proceedings{conf, title={Meeting}}');
    await edit('conf', { title: 'Symposium' });
    expect((await details('talk')).fields).toContainEqual(
      expect.objectContaining({ source: 'Symposium', inheritedFrom: 'conf' }),
    );
    expect([await keys('ferns symposium'), await keys('meeting')]).toEqual([['talk'], []]);
  });

  test('the source sets, removes and renames in one step, and a broken one changes nothing', async () => {
    const { add, call, idOf, details } = startEngine();
    await add('@misc{a, title={Moss}, note={Old}}');
    const [id, before] = [await idOf('a'), await details('a')];
    await expect(call('references.editSource', { id, source: '@book{b, title={Moss' })).rejects.toThrow(
      'Line 1',
    );
    await call('references.editSource', { id, source: '@book{b, title={Moss}, month=jan}' });
    expect((await details('b')).source).toBe('@book{b,\n  title = {Moss},\n  month = jan,\n}');
    await call('history.undo', {});
    expect(await details('a')).toEqual(before);
  });
});

describe('undo', () => {
  test('and redo survive a restart, and a new change ends redo', async () => {
    const first = startEngine();
    await first.add('@misc{a, year=2000}');
    await first.edit('a', { year: '2001' });
    await first.call('history.undo', {});
    await first.engine.close();
    const { call, fields, edit } = engineIn(first.folder);
    expect(await call('history.redo', {})).toEqual({ label: 'Changed the year of a', kept: [] });
    await call('history.undo', {});
    await edit('a', { note: 'New' });
    expect([await call('history.redo', {}), (await fields('a')).year]).toEqual([null, '2000']);
  });

  test('names a field that has changed again since, and takes back the rest', async () => {
    const { add, edit, call, fields } = startEngine();
    await add('@misc{a, year=2000}');
    const { change } = await edit('a', { year: '2001', note: 'New' });
    await edit('a', { year: '2002' });
    expect((await call('history.undo', { changeId: change!.id }))?.kept).toEqual(['year of a']);
    expect(await fields('a')).toEqual({ year: '2002' });
  });

  test('of an import spares what has been worked on since', async () => {
    const { add, edit, call, keys } = startEngine();
    const { change } = await add('@misc{a, title={A}} @misc{b, title={B}}');
    await edit('b', { year: '2001' });
    expect([(await call('history.undo', { changeId: change!.id }))?.kept, await keys()]).toEqual([
      ['b'],
      ['b'],
    ]);
  });

  test('brings back an emptied trash with tags, collections and notes', async () => {
    const { add, call, details, keys } = startEngine();
    const { ids } = await add('@misc{a, title={A}, tags={x}, groups={Thesis}, annote={Mine}}');
    const before = await details('a');
    await call('references.trash', { ids });
    await call('references.purge', {});
    await call('history.undo', {});
    await call('history.undo', {});
    expect([await details('a'), await keys('mine')]).toEqual([before, ['a']]);
  });
});

test('tags merge when one takes the other’s name, and collections cannot hold themselves', async () => {
  const { add, call } = startEngine();
  await add('@misc{a, title={A}, tags={x, y}} @misc{b, title={B}, tags={x}}');
  const [x] = (await call('library.overview', {})).tags;
  await call('tags.update', { id: x!.id, name: 'Y' });
  expect((await call('library.overview', {})).tags).toMatchObject([{ name: 'y', count: 2 }]);
  const top = await call('collections.create', { name: 'Top' });
  const below = await call('collections.create', { name: 'Below', parentId: top.id });
  await expect(call('collections.update', { id: top.id, parentId: below.id })).rejects.toThrow('into itself');
});

test.each([
  ['nothing.here', {}, 'not-found'],
  ['references.constructor', {}, 'not-found'],
  ['references.details', { id: 'one' }, 'invalid-input'],
  ['references.details', { id: 9 }, 'not-found'],
  ['settings.set', { values: { colour: 'red' } }, 'invalid-input'],
  ['settings.set', { values: { keyPattern: '[nonsense]' } }, 'invalid-input'],
  ['settings.set', { values: { aliasRules: [{ pattern: '(', identifier: 'x' }] } }, 'invalid-input'],
  ['settings.set', { values: { dropFolders: [{ path: '/no/such/folder' }] } }, 'invalid-input'],
])('%s refuses %j', async (method, input, code) => {
  expect((await startEngine().engine.reply(method, input)).error?.code).toBe(code);
});

test('a month that is written as a number reads as its name', async () => {
  const { add, details } = startEngine();
  await add('@misc{a, title={Moss}, month={09}} @misc{b, title={Fern}, month={13}}');
  const monthOf = async (key: string) => (await details(key)).fields.find(({ name }) => name === 'month');
  expect(await monthOf('a')).toMatchObject({ source: '09', spans: [{ text: 'September' }] });
  expect(await monthOf('b')).toMatchObject({ spans: [{ text: '13' }] });
});

test('a corrected year reaches a project whose entry has a date', async () => {
  const { link, edit, call, read } = startEngine({
    'refs.bib': '@online{moss,\n  title = {Moss},\n  date = {2018-04-02},\n}\n',
  });
  await link('refs.bib');
  await edit('moss', { year: '2017' });
  await call('projects.sync', {});
  expect(read('refs.bib')).toBe('@online{moss,\n  title = {Moss},\n  date = {2017-04-02},\n}\n');
});

test('notes keep a paragraph that has come while they were typed, and lose one that the user took out', async () => {
  const { call, add, idOf, details } = startEngine();
  await add('@misc{a, title={Moss}}');
  const id = await idOf('a');
  await call('references.setNotes', { id, notes: 'First.\n\nWrong.\n\nFrom a script.' });
  await call('references.setNotes', { id, notes: 'First, and more.', opened: 'First.\n\nWrong.' });
  expect((await details('a')).notes).toBe('First, and more.\n\nFrom a script.');
});
