import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { cannotWrite } from '../../../common/file-errors.ts';

/** Keeps a file's bytes under the first numbered name that holds nothing else, so that no older copy is lost. */
export function keepCopy(file: string, bytes: Uint8Array, nameOf: (number: number) => string): string {
  for (let number = 1; ; number++) {
    const copy = nameOf(number);
    try {
      if (!existsSync(copy))
        writeFileSync(copy, bytes, { flag: 'wx', flush: true, mode: statSync(file).mode });
      if (readFileSync(copy).equals(bytes)) return copy;
    } catch (error) {
      throw cannotWrite(copy, error);
    }
  }
}
