import { chmodSync, existsSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { CheckReport } from '../../../src/common/api/checks.ts';
import { BIBLIOGRAPHY, stockWorks, VERDICTS, WORKS } from '../../support/checks.ts';
import { startEngine, startOnlineEngine } from '../../support/engine.ts';
import { startServices } from '../../support/services.ts';

const selection = { listing: {} };
const statuses = ({ entries }: CheckReport) =>
  Object.fromEntries(entries.map(({ key, status }) => [key, status]));

async function online(
  files: Record<string, string | Uint8Array> = { 'refs.bib': BIBLIOGRAPHY },
  mode?: 'resident',
) {
  const services = await startServices();
  stockWorks(services);
  const carrel = startOnlineEngine(services, files, mode);
  const check = (options = {}, name = 'refs.bib') =>
    carrel.call('checks.files', { paths: [carrel.at(name)], ...options });
  return { ...carrel, services, check };
}

describe('a file', () => {
  test('gets each verdict, with few requests, and the next run needs none', async () => {
    const { check, services, read } = await online();
    const report = await check();
    expect(statuses(report)).toEqual(VERDICTS);
    expect(report.entries[1]).toMatchObject({
      line: 12,
      source: 'Crossref',
      url: 'https://doi.org/10.5555/moss.70',
    });
    expect(report.entries[1]!.findings[0]).toMatchObject({ field: 'year', line: 16 });
    expect(read('refs.bib')).toBe(BIBLIOGRAPHY);
    expect(services.requestsTo('filter=doi:10.5555/moss.33,doi:10.5555/moss.9')).toHaveLength(1);
    expect(services.requestsTo('query.bibliographic')).toHaveLength(2);
    expect(services.requestsTo('openalex')).toHaveLength(1);
    const asked = services.requests.length;
    expect(statuses(await check())).toEqual(VERDICTS);
    expect(services.requests).toHaveLength(asked);
  });

  test('is unchecked, never not found, where a source is down', async () => {
    const { check, services } = await online();
    services.on('openalex', { status: 503 });
    expect(statuses(await check())).toEqual({ ...VERDICTS, invented: 'unchecked' });
    services.on('', { status: 503 });
    expect(new Set(Object.values(statuses(await check({ refresh: true }))))).toEqual(new Set(['unchecked']));
  });

  test('is fixed in place, in its own style, and only once', async () => {
    const { check, read, at } = await online();
    expect(statuses(await check({ fixing: 'in-place' }))).toEqual({ ...VERDICTS, misdated: 'verified' });
    const fixed = BIBLIOGRAPHY.replace('"2012"', '"2022",\n  volume  = "10",\n  pages   = "70--88"');
    expect([read('refs.bib'), read('refs.bib.orig')]).toEqual([fixed, BIBLIOGRAPHY]);
    expect((await check({ fixing: 'in-place' })).written).toEqual([]);
    const { written } = await check({ fixing: 'in-place', addsIdentifiers: true });
    expect(written).toEqual([{ file: at('refs.bib'), original: at('refs.bib.orig.2') }]);
    expect(read('refs.bib')).toContain('doi     = "10.5555/moss.70"');
    expect(read('refs.bib.orig')).toBe(BIBLIOGRAPHY);
  });

  test('keeps its encoding and line ends, under comments that a second run leaves as they are', async () => {
    const text = `${BIBLIOGRAPHY}% Renée\n@misc{a@b, title = {Moss}} @misc{again, title = {Moss}}`.replaceAll(
      '\n',
      '\r\n',
    );
    const { check, at } = await online({ 'refs.bib': Buffer.from(text, 'latin1') });
    await check({ fixing: 'in-place', addsComments: true });
    const after = readFileSync(at('refs.bib'), 'latin1');
    expect(after).toContain(
      '% carrel: verified, Crossref https://doi.org/10.5555/moss.70\r\n% carrel: fixed: changed year from "2012" to "2022"\r\n',
    );
    expect(after).toContain('% carrel: review: This work was retracted (2023-05-02).\r\n@article{withdrawn');
    expect(after).toContain('% Renée\r\n');
    expect(after).not.toMatch(/[^\r]\n|% carrel.*@/);
    expect((await check({ fixing: 'in-place', addsComments: true })).written).toEqual([]);
  });

  test('is left alone by a suggestion, and where it cannot be written', async () => {
    const { check, read, at } = await online();
    await check({ fixing: 'copy' });
    expect(read('refs.suggested.bib')).toContain('"2022"');
    expect([read('refs.bib'), existsSync(at('refs.bib.orig'))]).toEqual([BIBLIOGRAPHY, false]);
    chmodSync(at('refs.bib'), 0o444);
    const report = await check({ fixing: 'in-place' });
    expect(report.problems).toMatchObject([{ message: expect.stringContaining('read-only') }]);
    expect([statuses(report), report.entries[1]!.fixed]).toEqual([VERDICTS, []]);
  });

  test('however it is spoilt, a second fix changes nothing', async () => {
    const { check, write } = await online();
    const either = (...values: (string | undefined)[]) => fc.constantFrom(...values);
    const entry = fc.record({
      author: either('Duarte, I. and Holm, P.', 'Duarte, I.', 'Duarte, I. et al.', 'Okafor, A.', undefined),
      title: either(
        'How mosses survive drying and frost',
        'How mosses survive drying & frost',
        'How MOSSES survive',
        undefined,
      ),
      journal: either('J. Mosses', 'Ferns & Allies', undefined),
      year: either('2022', '2021', '2002', undefined),
      volume: either('10', '3', undefined),
      pages: either('70-88', 'pp. 170-188', undefined),
      doi: either(
        '10.5555/moss.70',
        'https://doi.org/10.5555/moss.70',
        '10.5555/moss.33',
        '10.5555/none',
        undefined,
      ),
    });
    const print = (fields: object, index: number) =>
      `@article{k${index},\n${Object.entries(fields)
        .flatMap(([name, value]) => (value ? `  ${name} = {${value}},\n` : []))
        .join('')}}\n`;
    const property = fc.asyncProperty(
      fc.array(entry, { minLength: 30, maxLength: 30 }),
      fc.boolean(),
      async (entries, more) => {
        write('refs.bib', entries.map(print).join('\n'));
        const options = { fixing: 'in-place', addsIdentifiers: more, addsComments: more };
        await check(options);
        const second = await check(options);
        expect(second.entries.filter(({ fixed }) => fixed.length > 0)).toEqual([]);
        expect([second.entries.length, second.written]).toEqual([entries.length, []]);
      },
    );
    await fc.assert(property, { seed: 9, numRuns: 8, endOnFailure: true });
  });

  test('has its web references visited, and its other links on request', async () => {
    const bib = `@online{page, title = {Growing moss indoors}, url = {https://moss.example.org/grow}}
      @online{gone, title = {Old moss page}, url = {https://moss.example.org/gone}}
      ${BIBLIOGRAPHY.replace('year    = 2019,', 'year = 2019, url = {https://moss.example.org/paper},')}`;
    const { check, services } = await online({ 'refs.bib': bib });
    services.on('moss.example.org/grow', {
      type: 'text/html',
      body: '<html><title>Growing moss indoors | Mosses</title></html>',
    });
    expect(statuses(await check())).toMatchObject({ page: 'verified', gone: 'not-found' });
    expect(services.requestsTo('example.org/paper')).toEqual([]);
    expect((await check({ testsLinks: true })).entries[2]).toMatchObject({
      status: 'verified',
      findings: [{ kind: 'dead-link' }],
    });
  });
});

test('a folder gives its own .bib files, and a document its cited entries', async () => {
  const entry = (key: string) => `@misc{${key}, title = {On ${key}}}\n`;
  const skipped = [
    '.git/a.bib',
    'node_modules/p/a.bib',
    'build/a.bib',
    'refs.suggested.bib',
    'refs.bib.orig',
    'main-blx.bib',
  ];
  const { call, at } = startEngine({
    ...Object.fromEntries(skipped.map((name) => [`paper/${name}`, entry('skipped')])),
    'paper/refs.bib': `${entry('cited')}${entry('uncited')}@inbook{child, crossref = {parent}}\n${entry('parent')}`,
    'paper/parts/MORE.BIB': entry('Cited'),
    'paper/main.tex': '\\cite{cited,child}\n\\cite{absent}\\bibliography{refs,parts/MORE.BIB}',
  });
  const keys = ({ entries }: CheckReport) => entries.map(({ key }) => key);
  expect(keys(await call('checks.files', { paths: [at('paper')] }))).toEqual([
    'Cited',
    'cited',
    'uncited',
    'child',
    'parent',
  ]);
  const report = await call('checks.files', { paths: [at('paper/main.tex')] });
  expect(keys(report)).toEqual(['cited', 'child', 'parent']);
  expect(report.entries[0]!.findings).toContainEqual(expect.objectContaining({ kind: 'key-collision' }));
  expect(report.problems).toMatchObject([{ key: 'absent', line: 2, severity: 'error' }]);
});

describe('the library', () => {
  async function checked() {
    const carrel = await online();
    const project = await carrel.link('refs.bib');
    await carrel.call('checks.run', { selection });
    return { ...carrel, project, standing: async (key: string) => (await carrel.details(key)).check };
  }

  test('keeps each verdict until the entry changes, and an undo brings it back', async () => {
    const { call, edit, standing, services } = await checked();
    expect(statuses(await call('checks.report', { selection }))).toEqual(VERDICTS);
    await edit('right', { keywords: 'moss' });
    expect(await standing('right')).toMatchObject({ status: 'verified', source: 'Crossref' });
    await edit('right', { year: '2009' });
    expect((await standing('right')).status).toBe('unchecked');
    await call('history.undo', {});
    services.on('', { status: 503 });
    await call('checks.run', { selection, refresh: true });
    expect(statuses(await call('checks.report', { selection }))).toEqual(VERDICTS);
  });

  test('flags a retracted work in the table and its project, for as long as the entry means that work', async () => {
    const { call, edit, project } = await checked();
    const flagged = async () =>
      (await call('search.rows', {})).rows.filter((row) => row.isRetracted).map(({ key }) => key);
    await edit('withdrawn', { pages: '9--16' });
    expect(await flagged()).toEqual(['withdrawn']);
    expect(await call('projects.details', { id: project })).toMatchObject({
      state: 'attention',
      summary: 'refs.bib: 1 retracted work',
      retracted: ['withdrawn'],
    });
    await edit('withdrawn', { doi: '10.5555/other' });
    expect(await flagged()).toEqual([]);
  });

  test('takes a fix without asking again, but not one that is out of date', async () => {
    const { call, standing, fields, idOf, services } = await checked();
    const asked = services.requests.length;
    const request = { id: await idOf('early'), fixes: [(await standing('early')).findings[0]!.fix!] };
    await call('checks.fix', request);
    expect(await fields('early')).toMatchObject({
      journal: 'Journal of Mosses',
      year: '2025',
      eprint: '2403.01234',
    });
    await expect(call('checks.fix', request)).rejects.toThrow('has changed');
    expect((await call('checks.fixCertain', { selection })).change?.label).toBe('Fixed misdated');
    expect([(await standing('early')).status, (await standing('misdated')).status]).toEqual([
      'verified',
      'verified',
    ]);
    expect(services.requests).toHaveLength(asked);
  });

  test('a check by hand answers the sources’ doubts, lapses, and can be undone, even after a purge', async () => {
    const { call, standing, idOf, edit } = await checked();
    const ids = [await idOf('invented')];
    await call('checks.vouch', { ids });
    expect(await standing('invented')).toMatchObject({ checkedByHandAt: expect.any(Number), findings: [] });
    await edit('invented', { volume: '2' });
    expect((await standing('invented')).checkedByHandAt).toBeUndefined();
    await call('references.trash', { ids });
    await call('references.purge', { ids });
    for (let step = 0; step < 3; step++) await call('history.undo', {});
    expect((await standing('invented')).findings).toEqual([]);
    await call('history.undo', {});
    expect((await standing('invented')).findings).toMatchObject([{ kind: 'not-found' }]);
  });

  test('says in every export what is verified, on request', async () => {
    const { call, idOf } = await checked();
    const ids = await Promise.all(['right', 'talk', 'invented', 'withdrawn'].map(idOf));
    await call('checks.vouch', { ids: [ids[1]!, ids[3]!] });
    for (const { id: format, isFolder } of await call('exports.formats', {})) {
      const exported = async (withVerification: boolean) =>
        (await call('exports.text', { selection: { ids }, format, withVerification })).text;
      if (isFolder) continue;
      expect(await exported(true), format).toMatch(
        /true[^]*Crossref[^]*2026-06-0[12][^]*manual[^]*false[^]*false/,
      );
      expect(await exported(false), format).not.toContain('verified');
    }
    const { text } = await call('citations.format', { selection: { ids }, marksUnverified: true });
    expect(
      text
        .split('\n')
        .filter(Boolean)
        .map((line) => /\[(\w+)\]$/.exec(line)?.[1]),
    ).toEqual(['retracted', undefined, 'unverified', undefined]);
  });

  test('tries again by itself what could not be asked', async () => {
    const { call, add, details, engine } = await online({}, 'resident');
    await call('settings.set', { values: { offline: true } });
    await add(BIBLIOGRAPHY);
    await call('checks.run', { selection });
    expect((await details('right')).check.status).toBe('unchecked');
    await engine.startWatching();
    await call('settings.set', { values: { offline: false } });
    await expect.poll(async () => (await details('right')).check.url).toContain(WORKS[0]!.DOI);
  });
});
