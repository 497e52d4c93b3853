import { copyFileSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusPath } from '../support/corpus.ts';
import { startEngine } from '../support/engine.ts';

const PATIENCE_MS = 600_000;
const SAMPLE_STEP = 5;
const all: { file: string; phrase: string; password?: string }[] = JSON.parse(
  readFileSync(corpusPath('pdf/truth.json'), 'utf8'),
);
/** All of them would take minutes of OCR. `pdf.test.ts` finds the phrase of each. */
const papers = all.filter(({ password }, index) => Boolean(password) || index % SAMPLE_STEP === 0);

test(
  'real papers and scans that are dropped in a folder are found by their phrases',
  { timeout: PATIENCE_MS },
  async () => {
    const { engine, call, at, keys } = startEngine({ 'in/.keep': '' }, 'resident');
    await engine.startWatching({ extraFolders: [at('in')] });
    for (const { file } of papers) copyFileSync(corpusPath('pdf', file), at(`in/${file}`));
    const attachments = async () => {
      const ids = await call('search.ids', {});
      return (await Promise.all(ids.map((id) => call('references.details', { id })))).flatMap(
        (one) => one.attachments,
      );
    };
    const patiently = { timeout: PATIENCE_MS, interval: 1000 };
    await expect.poll(async () => (await attachments()).length, patiently).toBe(papers.length);

    const stored = await attachments();
    const wanted = papers.map((paper) => {
      const bytes = readFileSync(corpusPath('pdf', paper.file));
      return {
        ...paper,
        attachment: stored.find((one) => one.bytes === bytes.length && readFileSync(one.path).equals(bytes))!,
      };
    });
    for (const { password, attachment, phrase } of wanted.filter((paper) => paper.password)) {
      expect([attachment.status, await keys(`"${phrase}"`)]).toEqual(['encrypted', []]);
      await call('documents.unlock', { id: attachment.id, password: password! });
    }
    const notFirst = async () => {
      const found = await Promise.all(wanted.map(({ phrase }) => call('search.ids', { query: phrase })));
      return wanted
        .filter(({ attachment }, index) => found[index]![0] !== attachment.referenceId)
        .map(({ file }) => file);
    };
    await expect
      .poll(
        async () => (await call('jobs.list', {})).length === 0 || (await notFirst()).length === 0,
        patiently,
      )
      .toBe(true);
    expect(await notFirst()).toEqual([]);
  },
);
