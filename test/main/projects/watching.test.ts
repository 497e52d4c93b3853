import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { tryLock } from '../../../src/main/library/locks.ts';
import { engineIn, startEngine, type TestEngine } from '../../support/engine.ts';

const entry = (year: number) => `@misc{a, title={Moss}, year=${year}}\n`;
const yearIn = (carrel: TestEngine) => expect.poll(async () => (await carrel.fields('a')).year);

async function watched(files = {}) {
  const carrel = startEngine({ 'paper/refs.bib': entry(2000), ...files }, 'resident');
  const id = await carrel.link('paper');
  await carrel.engine.startWatching();
  return { ...carrel, project: () => carrel.call('projects.details', { id }) };
}

test('sees every save by rename, and one by truncating, whose empty moment deletes nothing', async () => {
  const carrel = await watched();
  for (const year of [2001, 2002, 2003]) {
    carrel.write('paper/.refs.tmp', entry(year));
    fs.renameSync(carrel.at('paper/.refs.tmp'), carrel.at('paper/refs.bib'));
    await yearIn(carrel).toBe(String(year));
  }
  carrel.write('paper/refs.bib', '');
  await expect.poll(async () => (await carrel.project()).problems[0]?.message).toContain('is empty');
  expect((await carrel.project()).count).toBe(1);
  carrel.write('paper/refs.bib', entry(2004));
  await yearIn(carrel).toBe('2004');
});

test('its own write, a touch and the same bytes again cause no prompt and no write', async () => {
  const carrel = await watched();
  await carrel.edit('a', { year: '2001' });
  await expect
    .poll(async () => [carrel.read('paper/refs.bib'), (await carrel.project()).state])
    .toEqual([entry(2001), 'in-step']);
  const { log } = await carrel.project();
  carrel.write('paper/refs.bib', entry(2001));
  fs.utimesSync(carrel.at('paper/refs.bib'), 5, 5);
  await expect.poll(async () => (await carrel.project()).state).toBe('in-step');
  expect([
    (await carrel.project()).log,
    fs.statSync(carrel.at('paper/refs.bib')).mtimeMs,
    carrel.notices,
  ]).toEqual([log, 5000, []]);
});

test('freezing waits for a sync that is under way', async () => {
  const carrel = startEngine({ 'paper/refs.bib': entry(2000) });
  const id = await carrel.link('paper');
  const stateNow = async () => (await carrel.call('projects.details', { id })).state;
  const syncing = tryLock(carrel.libraryFolder, 'sync')!;
  const freezing = carrel.call('projects.update', { id, settings: { direction: 'frozen' } });
  expect(await stateNow()).toBe('in-step');
  syncing.release();
  await freezing;
  expect(await stateNow()).toBe('frozen');
});

test('survives a folder that disappears and returns, and sees edits through a hard link', async () => {
  const carrel = await watched();
  fs.renameSync(carrel.at('paper'), carrel.at('away'));
  await expect.poll(async () => (await carrel.project()).problems[0]?.message).toContain('is missing');
  await carrel.edit('a', { year: '2001' });
  fs.renameSync(carrel.at('away'), carrel.at('paper'));
  await expect.poll(() => carrel.read('paper/refs.bib')).toBe(entry(2001));
  fs.linkSync(carrel.at('paper/refs.bib'), carrel.at('twin.bib'));
  carrel.write('twin.bib', entry(2002));
  await yearIn(carrel).toBe('2002');
});

test('adds an entry when a newly included file cites it', async () => {
  const main = (body: string) =>
    `\\documentclass{article}\\begin{document}${body}\\bibliography{refs}\\end{document}`;
  const carrel = await watched({ 'paper/main.tex': main('') });
  await carrel.add('@misc{new, title={Ferns}}');
  carrel.write('paper/main.tex', main('\\input{part}'));
  await expect.poll(async () => (await carrel.project()).state).not.toBe('pending');
  carrel.write('paper/part.tex', '\\cite{new}');
  await expect.poll(() => carrel.read('paper/refs.bib')).toContain('@misc{new');
});

test('one process watches at a time, and the next catches up on what it missed', async () => {
  const first = await watched();
  const second = engineIn(first.folder, 'resident');
  expect((await second.engine.startWatching()).heldElsewhere).toBe(true);
  await second.edit('a', { year: '2001' });
  await expect.poll(() => first.read('paper/refs.bib')).toBe(entry(2001));
  await first.engine.close();
  first.write('paper/refs.bib', entry(2002));
  await yearIn(second).toBe('2002');
});

test('logs what it writes, and each trouble once', async () => {
  const carrel = await watched({ 'paper/main.tex': '\\documentclass{article}\\cite{a}\\bibliography{refs}' });
  const log: string[] = [];
  carrel.engine.subscribe((event) => event.type === 'log' && log.push(event.message));
  carrel.replace('paper/main.tex', '{a}', '{a,nobody}');
  await expect.poll(() => log).toHaveLength(1);
  await carrel.edit('a', { year: '2001' });
  await expect
    .poll(() => log)
    .toEqual(['main.tex:1: No reference has the key nobody.', 'Wrote 1 change to refs.bib']);
  carrel.replace('paper/main.tex', '\\bibliography', '\n\\cite{nobody}\\bibliography');
  await expect.poll(() => log.slice(2)).toEqual(['main.tex:2: No reference has the key nobody.']);
});
