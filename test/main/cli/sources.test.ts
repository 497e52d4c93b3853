import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { MOSS_PAPER, MOSS_PREPRINT, serveWorks, SORTING_PAPER } from '../../support/made-works.ts';
import { workspace } from '../../support/command-line.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { startServices } from '../../support/services.ts';

async function online(files = {}, environment = {}) {
  const services = serveWorks(await startServices(), [MOSS_PAPER, MOSS_PREPRINT, SORTING_PAPER]);
  return { services, ...workspace(files, { ...services.environment, ...environment }) };
}

test('lookup has a row for each input, and stores nothing', async () => {
  const carrel = await online();
  const { status, stdout } = await carrel.run(
    'lookup',
    `doi: ${SORTING_PAPER.doi}`,
    'arXiv:2003.09999',
    'moss',
    '--json',
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { input: `doi: ${SORTING_PAPER.doi}`, reference: { title: 'Fast Sorting' }, error: null },
    { status: 'not-found', reference: null, error: 'Not found at arXiv.' },
    { status: 'not-an-identifier', reference: null },
  ]);
  expect(await carrel.json('search', 'sorting')).toEqual([]);
});

test('add keeps what it reads while offline, and the retry prints the key and fills the file', async () => {
  const carrel = await online();
  const input = Buffer.from(`\ufeffSee ${SORTING_PAPER.doi}.\r\n`, 'utf16le');
  const kept = await carrel.pipe(input, 'add', '-', '--to', 'refs.bib', '--offline');
  expect(kept).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('Kept 1 identifier') });
  expect(carrel.services.requests).toEqual([]);
  expect(await carrel.text('pending', 'retry')).toBe('berg2018fast\n');
  expect(await carrel.text('add', SORTING_PAPER.doi!, '--to', 'refs.bib')).toBe('berg2018fast\n');
  expect(carrel.read('refs.bib').match(/^@.*/gm)).toEqual(['@article{berg2018fast,']);
  expect(await carrel.text('undo')).toContain('berg2018fast');
});

test('update shows its changes first, and overwrites only when told to', async () => {
  const carrel = await online({
    'a.bib': `@article{a, title = {Fast Sorting}, year = 2017, doi = {${SORTING_PAPER.doi}}}`,
  });
  await carrel.text('import', 'a.bib');
  expect(await carrel.text('update', 'a')).toMatch(
    /journal: \(none\) → Letters on Order.*\n.*2017 → 2018.*yours is kept/,
  );
  expect(await carrel.text('export', 'a')).not.toContain('Letters');
  await carrel.text('update', 'a', '--apply');
  expect(await carrel.text('export', 'a')).toMatch(/2017[^]*Letters/);
  await carrel.text('update', 'a', '--apply', '--overwrite');
  expect(await carrel.text('export', 'a')).toContain('2018');
});

test('without a keychain, set-key names the variable, and no key is printed', async () => {
  const carrel = await online({}, { OPENALEX_API_KEY: 'very-secret-key' });
  const refused = await carrel.pipe('another-secret\n', 'sources', 'set-key', 'openalex');
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('OPENALEX_API_KEY') });
  const listed = await carrel.text('sources');
  expect(listed).toContain('key from OPENALEX_API_KEY');
  expect(listed + refused.stderr).not.toContain('secret');
});

describe('the config file', () => {
  async function configured(content: string) {
    const folder = scratchFolder({ 'config.json': content });
    return { file: path.join(folder, 'config.json'), ...(await online({}, { CARREL_CONFIG: folder })) };
  }

  test('sources lists the order in force, and says where each part of it comes from', async () => {
    const carrel = await configured('{ "sourceOrder": ["pubmed", "dblp"] }');
    await carrel.text('config', 'set', 'sourceOrder', 'zbmath');
    const { status, stdout, stderr } = await carrel.run('sources');
    expect(status).toBe(0);
    expect(stdout.match(/^\S+/gm)!.slice(0, 4)).toEqual(['zbmath', 'pubmed', 'dblp', 'crossref']);
    expect(stderr).toBe(
      `First, by this library's setting: zbmath.\nThen, by ${carrel.file}: pubmed, dblp.\n`,
    );
    await carrel.text('config', 'unset', 'sourceOrder');
    expect((await carrel.json('sources'))[0].id).toBe('pubmed');
  });

  test('a broken one is named once by the commands that use the order, and stops none', async () => {
    const carrel = await configured('{ "sourceOrder": [\n  pubmed\n] }');
    const complaints = ({ stderr }: { stderr: string }) => stderr.match(/^carrel: .*/gm);
    const complaint = expect.stringContaining(`${carrel.file} is ignored: it is not JSON`);
    const listed = await carrel.run('sources');
    expect(listed).toMatchObject({ status: 1, stdout: expect.stringMatching(/^crossref/) });
    expect(complaints(listed)).toEqual([complaint]);
    const added = await carrel.run('add', SORTING_PAPER.doi!);
    expect(added).toMatchObject({ status: 0, stdout: 'berg2018fast\n' });
    expect(complaints(added)).toEqual([complaint]);
    expect(await carrel.run('show', 'berg2018fast')).toMatchObject({ status: 0, stderr: '' });
  });
});
