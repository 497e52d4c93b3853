import path from 'node:path';

/** What the engine runs on its threads and in its processes. Each lies beside this file, in the source and in the build. */
export function programFile(name: 'worker' | 'reader' | 'preparer' | 'bulk'): string {
  return path.join(import.meta.dirname, name + path.extname(import.meta.filename));
}
