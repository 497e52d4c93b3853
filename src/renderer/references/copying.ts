import { citationText, type CitationSyntax } from '../../common/citation-text.ts';
import { plural } from '../../common/plural.ts';
import type { App } from '../app/app.svelte.ts';
import { copy } from '../app/clipboard.ts';
import type { Command } from '../app/commands.ts';

const OTHER_SYNTAXES: { syntax: CitationSyntax; label: string }[] = [
  { syntax: 'natbib', label: 'natbib \\citep{…}' },
  { syntax: 'biblatex', label: 'BibLaTeX \\autocite{…}' },
  { syntax: 'pandoc', label: 'Pandoc [@…]' },
  { syntax: 'typst', label: 'Typst @…' },
];

async function selectedKeys(app: App): Promise<string[]> {
  return (await app.call('references.csl', { ids: app.selection.ids })).map(({ id }) => id);
}

async function copyCite(app: App): Promise<void> {
  const text = await app.call('citations.command', { ids: app.selection.ids, projectId: app.project?.id });
  await copy(app.toasts, { text });
}

async function copyBibtex(app: App): Promise<void> {
  const { text, total } = await app.call('exports.text', {
    selection: { ids: app.selection.ids },
    projectId: app.project?.id,
  });
  await copy(app.toasts, { text }, `${plural(total, 'reference')} as BibTeX`);
}

export function copyCommands(app: App): Command[] {
  const enabled = (): boolean => app.selection.ids.length > 0;
  const usual = { enabled, places: { Edit: 1, rows: 1 } };
  const other = { enabled, places: { Edit: 1, rows: 1, key: 1 }, submenu: 'Copy as' };
  return [
    {
      ...usual,
      id: 'copy.cite',
      label: 'Copy the cite command',
      shortcuts: ['Mod+Shift+C'],
      run: () => copyCite(app),
    },
    {
      ...usual,
      id: 'copy.bibtex',
      label: 'Copy the BibTeX',
      shortcuts: ['Mod+C'],
      scope: 'table',
      run: () => copyBibtex(app),
    },
    {
      ...other,
      id: 'copy.key',
      label: 'Key alone',
      shortcuts: ['Mod+Shift+K'],
      run: async () => copy(app.toasts, { text: (await selectedKeys(app)).join(',') }),
    },
    ...OTHER_SYNTAXES.map(({ syntax, label }) => ({
      ...other,
      id: `copy.${syntax}`,
      label,
      run: async () => copy(app.toasts, { text: citationText(await selectedKeys(app), syntax) }),
    })),
  ];
}
