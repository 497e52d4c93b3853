import { statSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { startEngine, type TestEngine } from '../../../support/engine.ts';

const KEYS = ['a', 'b', 'c'];
const FIELDS = ['note', 'series', 'edition'];
const FILES = ['one.bib', 'two.bib'];
/** Every value that the test writes looks like this, and nothing else in the files does. */
const VALUE = /v\d+/g;

/** Two files with the same works, in different styles and under different keys. */
const TEXTS: Record<string, string> = {
  'one.bib': `% keep me\n${KEYS.map((key) => `@book{${key},\n  title = {On ${key}},\n${FIELDS.map((name) => `  ${name} = {v0},\n`).join('')}}\n`).join('\n')}`,
  'two.bib': KEYS.map(
    (key) =>
      `@BOOK{two-${key},TITLE="On ${key}"${FIELDS.map((name) => `,\r\n\t${name.toUpperCase()}="v0"`).join('')}}\r\n`,
  ).join('@comment{x}\r\n'),
};

const cell = { key: fc.constantFrom(...KEYS), field: fc.constantFrom(...FIELDS) };
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({ kind: fc.constant('edit'), side: fc.constantFrom('library', ...FILES), ...cell }),
  },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('sync') }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('undo') }) },
  {
    weight: 1,
    arbitrary: fc.record({
      kind: fc.constant('broken'),
      side: fc.constantFrom(...FILES),
      how: fc.constantFrom('empty', 'cut', 'markers'),
    }),
  },
);

const indexOf = (key: string, field: string) => KEYS.indexOf(key) * FIELDS.length + FIELDS.indexOf(field);

async function valuesAt(
  carrel: TestEngine,
  key: string,
  field: string,
): Promise<Record<string, string | undefined>> {
  const inFiles = FILES.map((file) => [file, carrel.read(file).match(VALUE)?.[indexOf(key, field)]] as const);
  return { library: (await carrel.fields(key))[field], ...Object.fromEntries(inFiles) };
}

/** An editor saves rubbish, a sync sees it, and the editor then saves its buffer properly. */
async function saveBroken(carrel: TestEngine, file: string, how: string) {
  const buffer = carrel.read(file);
  const markers = `<<<<<<< HEAD\n${buffer}=======\n>>>>>>> theirs\n`;
  const broken = { empty: '', cut: buffer.slice(0, buffer.search(VALUE) + 1), markers }[how]!;
  carrel.write(file, broken);
  await carrel.sync();
  expect(carrel.read(file)).toBe(broken);
  carrel.write(file, buffer);
}

async function expectAtRest(carrel: TestEngine) {
  const { conflicts } = await carrel.sync();
  const times = () => FILES.map((file) => statSync(carrel.at(file)).ctimeMs);
  const before = times();
  const again = await carrel.sync();
  expect(again.projects.map(({ toFile, toLibrary }) => toFile + toLibrary)).toEqual([0, 0]);
  expect([times(), again.conflicts]).toEqual([before, conflicts]);
  for (const file of FILES) expect(carrel.read(file).replace(VALUE, 'v0')).toBe(TEXTS[file]);
  expect(await carrel.keys()).toHaveLength(KEYS.length);
  for (const [key, field] of KEYS.flatMap((one) => FIELDS.map((name) => [one, name] as const))) {
    const values = await valuesAt(carrel, key, field);
    for (const file of FILES) {
      const isListed = conflicts.some(
        (one) => one.file === carrel.at(file) && one.key.endsWith(key) && one.field === field,
      );
      expect(isListed, `${field} of ${key} in ${file}`).toBe(values[file] !== values.library);
    }
  }
}

test('every edit is applied or in a listed conflict, no other byte changes, and a second sync writes nothing', async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 24 }), async (steps) => {
    const carrel = startEngine(TEXTS);
    for (const file of FILES) await carrel.link(file);
    // A value may disappear only where an edit was made by someone who saw it.
    const live = new Map<string, { key: string; field: string }>();
    const undoable: string[] = [];
    for (const [count, one] of steps.entries()) {
      if (one.kind === 'sync') await carrel.sync();
      if (one.kind === 'broken') await saveBroken(carrel, one.side, one.how);
      if (one.kind === 'undo' && undoable.length > 0) {
        live.delete(undoable.pop()!);
        await carrel.call('history.undo', {});
      }
      if (one.kind !== 'edit') continue;
      const value = `v${count + 1}`;
      live.delete((await valuesAt(carrel, one.key, one.field))[one.side]!);
      live.set(value, one);
      if (one.side === 'library') undoable.push(value);
      let seen = 0;
      const isTarget = () => seen++ === indexOf(one.key, one.field);
      if (one.side === 'library') await carrel.edit(one.key, { [one.field]: value });
      else
        carrel.write(
          one.side,
          carrel.read(one.side).replace(VALUE, (old) => (isTarget() ? value : old)),
        );
    }
    await expectAtRest(carrel);
    for (const [value, { key, field }] of live)
      expect(Object.values(await valuesAt(carrel, key, field))).toContain(value);
    await carrel.engine.close();
  });
  await fc.assert(property, { seed: 20_261_221, numRuns: 60 });
});
