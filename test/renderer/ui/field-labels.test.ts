import { expect, test } from 'vitest';
import { fieldLabel } from '../../../src/renderer/ui/field-labels.ts';

test('an abbreviation in a field’s name is in capitals, and a word that only holds its letters is not', () => {
  const names = ['doi', 'isbn-13', 'lccn', 'url-publisher', 'urldate', 'isolation', 'journal-iso'];
  expect(names.map(fieldLabel)).toEqual([
    'DOI',
    'ISBN-13',
    'LCCN',
    'URL-publisher',
    'Accessed',
    'Isolation',
    'Journal-ISO',
  ]);
});
