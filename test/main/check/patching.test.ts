import { expect, test } from 'vitest';
import { fixPatches } from '../../../src/main/check/files/patching.ts';
import { applyPatches } from '../../../src/main/formats/text/patch.ts';
import { bibFileOf, textFileOf } from '../../../src/main/projects/files/bib-file.ts';

test.each([
  ['% plain\n', String.raw`R{\"o}y, Ada`],
  ['% für\n', 'Röy, Ada'],
])('a fix in a file that starts %j is spelt %s', (start, spelt) => {
  const text = `${start}@misc{a, author = {Roy, A.}}`;
  const bib = bibFileOf(textFileOf('refs.bib', Buffer.from(text)), { macros: {}, folders: [] });
  const checked = new Map([[bib.entries[0]!.block, { fixed: [{ field: 'author', after: 'Röy, Ada' }] }]]);
  expect(applyPatches(text, fixPatches(bib, checked, false))).toContain(spelt);
});
