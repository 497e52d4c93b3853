import { expect, test } from 'vitest';
import { fieldValueOf } from '../../../src/renderer/review/field-values.ts';

test.each([
  ['Hana Sato¹, Ada Roy*, and Li Wei', 'Hana Sato and Ada Roy and Li Wei'],
  ['Sato, H., Roy, A.', 'Sato, H. and Roy, A.'],
  ['Sato H, Roy A', 'Sato H and Roy A'],
  ['Hana K, Sato', 'Hana K. Sato'],
  ['Hana K, Sato, Ada Roy', 'Hana K. Sato and Ada Roy'],
])('the authors %j are %j', (text, source) => {
  expect(fieldValueOf('author', text)).toBe(source);
});
