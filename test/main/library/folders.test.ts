import { existsSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { makeFolders } from '../../../src/main/library/folders.ts';
import { scratchFolder } from '../../support/scratch.ts';

test('makes the folders that are missing, and refuses a file in their place', () => {
  const [folder, file] = [path.join(scratchFolder(), 'a', 'b'), path.join(scratchFolder(), 'file')];
  makeFolders(folder);
  makeFolders(folder);
  expect(statSync(folder).isDirectory()).toBe(true);
  writeFileSync(file, '');
  expect(() => makeFolders(file)).toThrow('EEXIST');
});

test.skipIf(!existsSync('/proc/self'))('gives up on a place that takes no folders', () => {
  expect(() => makeFolders('/proc/carrel/backups')).toThrow(/ENOENT|EACCES|EROFS/);
});
