export default {
  entry: [
    'src/main/cli/main.ts',
    'src/main/desktop/{main,engine-process}.ts',
    'src/main/engine/{worker,reader,preparer,bulk}.ts',
    'src/main/formats/bibtex/index.ts',
    'src/main/scripting/index.ts',
    'src/renderer/main.ts',
    'test/**/*.{test,spec}.ts',
    'test/main/library/version-1/freeze.ts',
    'bench/baselines/*.js',
    'bench/scale/usage-probe.js',
    'scripts/dev/main.js',
    'scripts/reporters/*.js',
    '*.config.{js,ts}',
  ],
  project: ['{bench,bin,scripts,src,test}/**/*.{js,ts,svelte,css}'],
  // Style sheets import the fonts.
  compilers: { css: (text) => [...text.matchAll(/(?<=@)import[^;]+/g)].join('\n') },
  ignoreExportsUsedInFile: { interface: true, type: true },
  // Installed with the system, for the tests.
  ignoreBinaries: ['bibtex', 'pandoc', 'pdflatex', 'script'],
  ignoreDependencies: [
    // Found by path, as data.
    '@tesseract.js-data/eng',
    // Run by scripts/check.js.
    'dependency-cruiser',
    'svelte-check',
  ],
};
