import { defineConfig } from 'vite';

/**
 * Small packages that most commands load. Bundled, they cost one file instead of dozens.
 * The others stay in node_modules, where they find their native code and their data.
 */
const BUNDLED = [
  'marked',
  '@commander-js/extra-typings',
  'commander',
  'env-paths',
  'is-safe-filename',
  'zod',
];

/** What nearly every command loads. Each file costs more to find than to compile, so these come in a few. */
const SHARED_CHUNKS = [
  { name: 'reference', test: /src[\\/]main[\\/]reference[\\/]/, minShareCount: 3, priority: 1 },
  { name: 'library', test: /src[\\/]main[\\/]library[\\/]/, minShareCount: 12 },
];

export default defineConfig({
  publicDir: false,
  ssr: { noExternal: BUNDLED },
  build: {
    ssr: true,
    target: 'node22',
    outDir: 'out/node',
    rolldownOptions: {
      input: {
        cli: 'src/main/cli/main.ts',
        'engine-process': 'src/main/desktop/engine-process.ts',
        worker: 'src/main/engine/worker.ts',
        reader: 'src/main/engine/reader.ts',
        preparer: 'src/main/engine/preparer.ts',
        bulk: 'src/main/engine/bulk.ts',
        index: 'src/main/scripting/index.ts',
        bibtex: 'src/main/formats/bibtex/index.ts',
      },
      // Flat, because the engine finds its worker, and the server its page, relative to their own chunk.
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
        codeSplitting: { groups: SHARED_CHUNKS },
      },
    },
  },
});
