import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { startEngine } from '../../../support/engine.ts';

const entry = (key: string, title: string) =>
  `@article{${key},\n  title = {${title}},\n  journal = {Walls},\n  volume = {1},\n  year = {2001}\n}\n`;
const BIB = `${entry('a', 'Moss on walls')}\n${entry('b', 'Lichens of the coast')}`;
const PAPER = '\\documentclass{article}\\begin{document}\\cite{a}\\bibliography{refs}\\end{document}';
const VALUES = {
  journal: ['Walls', 'Wall', 'Rivers', ''],
  volume: ['1', '2', '3', ''],
  year: ['2001', '2002', '2003', '2004'],
};

const edits = fc.array(
  fc.record({
    side: fc.constantFrom('file', 'library'),
    field: fc.constantFrom('journal', 'volume', 'year'),
    value: fc.nat(3),
    syncs: fc.boolean(),
  }),
  { maxLength: 8 },
);

test(
  'whatever came before, a step can be undone to what was there, and redone to what it made',
  { timeout: 120_000 },
  async () => {
    const steps = fc.constantFrom('file', 'library', 'both', 'prune', 'include');
    await fc.assert(
      fc.asyncProperty(edits, steps, async (history, step) => {
        const carrel = startEngine({ 'refs.bib': BIB, 'main.tex': PAPER });
        const { call, read, replace, sync, fields, edit, add } = carrel;
        const id = await carrel.link('main.tex');
        const { ids } = await add(entry('c', 'Ferns by rivers'));
        for (const { side, field, value, syncs } of history) {
          const text = VALUES[field][value]!;
          if (side === 'library') await edit('a', { [field]: text });
          else
            replace(
              'refs.bib',
              /^@article\{a,[^@]*/,
              /^[^@]*@[^@]*/
                .exec(read('refs.bib'))![0]
                .replace(new RegExp(`  ${field} = .*\\n`), '')
                .replace('\n', text ? `\n  ${field} = {${text}},\n` : '\n'),
            );
          if (syncs) await sync();
        }
        const look = async () => ({
          conflicts: (await sync()).conflicts.map(({ field }) => field).toSorted(),
          lines: read('refs.bib').split(/,?\n/).toSorted(),
          library: await fields('a'),
        });
        const log = async () => (await call('projects.details', { id })).log;
        const before = await look();
        const { length } = await log();
        if (step === 'prune') await call('projects.prune', { id });
        else if (step === 'include') await call('projects.addReferences', { id, ids });
        else
          await call('projects.resolveConflicts', {
            id,
            choices: Object.keys(VALUES).map((field) => ({ key: 'a', field, keep: step })),
          });
        const made = (await log()).at(-length - 1);
        const after = await look();
        if (made) {
          await call('projects.undoSync', { id, logId: made.id });
          expect(await look()).toEqual(before);
          await call('projects.redoSync', { id, logId: made.id });
        }
        expect(await look()).toEqual(after);
        await carrel.engine.close();
      }),
      { numRuns: 80, seed: 1 },
    );
  },
);
