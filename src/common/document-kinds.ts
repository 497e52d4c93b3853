export type DocumentKind = 'latex' | 'markdown' | 'typst' | 'aux' | 'bcf';

const EXTENSIONS: readonly (readonly [DocumentKind, readonly string[]])[] = [
  ['latex', ['.tex', '.ltx', '.latex', '.rnw', '.rtex']],
  ['markdown', ['.md', '.markdown', '.mdown', '.mkd', '.pandoc', '.qmd', '.rmd']],
  ['typst', ['.typ']],
  ['aux', ['.aux']],
  ['bcf', ['.bcf']],
];

export function kindOf(file: string): DocumentKind | undefined {
  const extension = /(?<=[^\\/])\.\w+$/.exec(file)?.[0].toLowerCase() ?? '';
  return EXTENSIONS.find(([, extensions]) => extensions.includes(extension))?.[0];
}

/** Whether LaTeX writes this file anew on every run. */
export function isGenerated(file: string): boolean {
  const kind = kindOf(file);
  return kind === 'aux' || kind === 'bcf';
}
