import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { answer } from '../../../src/main/cli/completion/answer.ts';
import { quoteForBash, splitLine } from '../../../src/main/cli/completion/words.ts';
import { createEngine } from '../../../src/main/engine/engine.ts';
import { EXECUTABLE, lacksTerminal, MOSSES, workspace } from '../../support/command-line.ts';
import { lacks } from '../../support/programs.ts';

const ODD_TAG = `it's $(touch made) "so" !odd`;

async function filledWorkspace(more = '') {
  const carrel = workspace({ 'two words.bib': '' });
  const engine = createEngine({ libraryFolder: carrel.library, mode: 'command', offline: true });
  const { id: parentId } = await engine.call('collections.create', { name: 'My thesis' });
  await engine.call('collections.create', { name: 'Methods', parentId });
  const text = `${MOSSES}@misc{DBLP:conf/x, title={Colons}}${more}`;
  await engine.call('imports.text', { text, tags: ['to read', ODD_TAG] });
  await engine.call('references.trash', {
    ids: await engine.call('references.resolve', { names: ['berg2021'] }),
  });
  await engine.close();
  return carrel;
}

async function offers(library: string, typed: string) {
  const [kind, ...lines] = await answer(['fish', `carrel --library '${library}' ${typed}`]);
  return kind === 'words' ? lines.map((line) => line.split('\t')[0]) : kind;
}

test('commands, options and choices come from the command tree, and make no library', async () => {
  const { library } = workspace();
  for (const [typed, expected] of Object.entries({
    sea: ['search'],
    'help imp': ['import'],
    'key alias re': ['rename', 'remove'],
    'show --s': ['--source'],
    'tag add x --js': ['--json'],
    'search --sort y': ['year'],
    'search --sort=y': ['--sort=year'],
    'mark ': ['read', 'unread', 'reviewed'],
    'convert a.ris --to bibl': ['biblatex'],
    'import a.bib ': 'files',
    'export --out ': 'files',
    'backup ': 'folders',
    'show ': [],
    'nonsense ': [],
  }))
    expect(await offers(library, typed), typed).toEqual(expected);
  expect(existsSync(library)).toBe(false);
});

test('keys, tags and collections come from the library', async () => {
  const { library } = await filledWorkspace();
  for (const [typed, expected] of Object.entries({
    'show ': ['DBLP:conf/x', 'moreau2019', 'sato2004'],
    'show SAT': ['sato2004'],
    'show sato2004 ': [],
    'restore ': ['berg2021'],
    'new --key ': [],
    'tag add t': ['to read'],
    'tag add "to read" sato2004 m': ['moreau2019'],
    'export --format ris --tag to\\ r': ['to read'],
    'duplicates --distinct sato2004 m': ['moreau2019'],
    "search --collection 'My": ['My thesis', 'My thesis/Methods'],
    'config get keyP': ['keyPattern'],
  }))
    expect(await offers(library, typed), typed).toEqual(expected);
});

test('a long list is cut, and keeps its last key', async () => {
  const many = Array.from({ length: 1100 }, (_, index) => `@misc{aa${index}, title={Note ${index}}}`);
  const { library } = await filledWorkspace(many.join('\n'));
  const keys = await offers(library, 'show ');
  expect([keys!.length, keys!.at(-1)]).toEqual([1000, 'sato2004']);
});

test.skipIf(lacks('bash'))('bash reads any quoted completion back as the text that it was', async () => {
  const text = fc.array(fc.constantFrom(...' \'"\\$`!*~#;&|(){}<>aé:='), { minLength: 1 });
  const texts = (await fc.sample(text, { seed: 1, numRuns: 200 })).map((characters) => characters.join(''));
  for (const quote of [undefined, '"', "'"] as const) {
    const line = texts.map((each) => `${quote ?? ''}${quoteForBash(each, quote)}${quote ?? ''}`).join(' ');
    const printed = execFileSync('bash', ['-c', `printf '%s\\n' ${line}`], { encoding: 'utf8' });
    expect(printed.split('\n').slice(0, -1)).toEqual(texts);
    expect(splitLine(line).words).toEqual(texts);
  }
});

/** In each, a function stands in for the program on Enter, and prints what the line has become. */
const SHELLS = {
  bash: {
    command: 'bash --rcfile start -i',
    file: 'start',
    start: `eval "$(carrel completion bash)"; carrel() { printf '[%s]' "$@" done; }; PS1=ready:`,
  },
  zsh: {
    command: 'zsh --no-globalrcs -i',
    file: '.zshrc',
    start: `autoload compinit; compinit -u -D; eval "$(carrel completion zsh)"
      carrel() { printf '[%s]' "$@" done; }; PS1=ready:`,
  },
  fish: {
    command: 'fish --no-config --private --init-command "source start"',
    file: 'start',
    start: `carrel completion fish | source; set fish_autosuggestion_enabled 0
      function carrel; printf '[%s]' $argv done; end; function fish_prompt; printf ready:; end`,
  },
};

for (const [name, { command, file, start }] of Object.entries(SHELLS))
  test.skipIf(lacksTerminal || lacks(name))(`Tab completes in a real ${name}`, async () => {
    const carrel = await filledWorkspace();
    const bin = path.join(carrel.folder, 'bin');
    mkdirSync(bin);
    symlinkSync(EXECUTABLE, path.join(bin, 'carrel'));
    carrel.write(file, start);
    const home = { HOME: carrel.folder, ZDOTDIR: carrel.folder, HISTFILE: '', INPUTRC: '/dev/null' };
    const env = { ...process.env, PATH: `${bin}:${process.env.PATH}`, CARREL_LIBRARY: carrel.library };
    const shell = spawn('script', ['--quiet', '--command', command, '/dev/null'], {
      cwd: carrel.folder,
      env: { ...env, ...home, TERM: 'dumb' },
    });
    onTestFinished(() => void shell.kill('SIGKILL'));
    let screen = '';
    shell.stdout.on('data', (text) => (screen += text));
    await expect.poll(() => screen).toContain('ready:');
    for (const [keys, expected] of Object.entries({
      'sho\tDBLP:c\t': '[show][DBLP:conf/x]',
      'search --tag=to\t': '[search][--tag=to read]',
      'tag add it\t': `[tag][add][${ODD_TAG}]`,
      'tag add "to r\t': '[tag][add][to read]',
      'import tw\t': '[import][two words.bib]',
      'show tw\t': '[show][tw]',
    })) {
      screen = '';
      shell.stdin.write(`carrel ${keys}\n`);
      await expect.poll(() => screen).toMatch(/\[done\].*ready:/s);
      expect(screen).toContain(`${expected}[done]`);
    }
    expect(existsSync(path.join(carrel.folder, 'made'))).toBe(false);
  });
