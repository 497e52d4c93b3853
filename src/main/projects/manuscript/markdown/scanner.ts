import path from 'node:path';
import { kindOf } from '../../../../common/document-kinds.ts';
import type { Document, Place } from '../document.ts';
import { citationAt, type Findings } from '../findings.ts';
import { interpret, startJob } from '../latex/interpreter.ts';
import type { Job } from '../latex/meanings.ts';
import { Passage } from '../latex/passage.ts';
import { ancestorsOf, isFile } from '../search-path.ts';
import { endOf } from '../text-search.ts';
import { type Block, BlockReader } from './blocks.ts';
import { type Inline, INLINE_START, InlineReader } from './inlines.ts';
import { findSettings, stringsOf } from './metadata.ts';

/** Settings that name files, and those whose text is typeset. Others may hold `@handles`. */
const SETTING =
  /^(?:bibliography|chapters|appendices|rmd_files|metadata-files?|cite-method|citation_package|nocite|title|subtitle|abstract|summary|description|thanks|acknowledge?ments|header-includes)$/;
const PROJECT_FILES = ['_quarto.yml', '_quarto.yaml', '_bookdown.yml'];
const CHAPTER_SETTING = /^(?:chapters|appendices|rmd_files)$/;
const FOLDER_FILES = ['_metadata.yml', '_metadata.yaml'];

const CHUNK_CAPTION =
  /^(?:#|\/\/|%%)\|[ \t]*[\w.-]*cap(?:tion)?:(.*(?:(?:\r\n?|\n)(?:#|\/\/|%%)\|[ \t]{2}.*)*)|^.*?\b(?:fig|tbl)[.-]cap[ \t]*=[ \t]*("(?:[^"\\\r\n]|\\.)*"|'[^'\r\n]*')/gm;
const CHUNK_CHILD = /^(?:[ \t]*\{.*?\bchild[ \t]*=|#\|[ \t]*child:)(.*)/m;

/** The state of reading one root document. */
interface Project {
  findings: Findings;
  /** Reads raw LaTeX, whose citations reach the bibliography when Pandoc hands them to natbib or biblatex. */
  latex: Job;
  rootFolder: string;
  /** Where `_quarto.yml` or `_bookdown.yml` is, or else the root. */
  topFolder: string;
  /** The parts of a book, which its settings list. */
  chapters: { file: string; from: Place }[];
}

export function scanMarkdown(root: Document, findings: Findings): void {
  const rootFolder = path.dirname(root.file);
  const folders = ancestorsOf(rootFolder);
  const depth = folders.findIndex((folder) => PROJECT_FILES.some((name) => isFile(path.join(folder, name))));
  const project: Project = {
    findings,
    latex: startJob(root.file, findings),
    rootFolder,
    topFolder: folders[depth] ?? rootFolder,
    chapters: [],
  };
  for (const folder of folders.slice(0, depth + 1).reverse()) {
    const files = [...PROJECT_FILES, ...FOLDER_FILES].map((name) => path.join(folder, name));
    for (const file of files.filter(isFile)) scanSettingsFile(file, { document: root, offset: 0 }, project);
  }
  new MarkdownFile(root, project).scan();
  if (depth === 0 && path.parse(root.file).name === 'index') scanChapters(root, project);
  const { dialect, unicode } = project.latex.clues.toolChain();
  findings.addToolChain({ syntax: 'pandoc', dialect, unicode: unicode ?? true });
}

/** A book is built from its index page. Each chapter resolves its includes against its own folder. */
function scanChapters(index: Document, project: Project): void {
  for (const { file, from } of project.chapters.filter((chapter) => chapter.file !== index.file)) {
    const chapter = { ...project, rootFolder: path.dirname(file) };
    project.findings.read(file, from, (document) => new MarkdownFile(document, chapter).scan());
  }
}

function scanSettingsFile(file: string, from: Place, project: Project): void {
  project.findings.read(file, from, (document) => {
    new MarkdownFile(document, project).scanSettings(0, document.text.length);
  });
}

class MarkdownFile {
  readonly #document: Document;
  readonly #project: Project;
  readonly #passage: Passage;
  readonly #inlines: InlineReader;

  constructor(document: Document, project: Project) {
    this.#document = document;
    this.#project = project;
    this.#passage = Passage.of(document).passage;
    this.#inlines = new InlineReader(this.#passage);
  }

  scan(): void {
    const { text, search } = this.#passage;
    const blocks = new BlockReader(text, search);
    for (let offset = 0; offset < text.length; offset = search.nextLineStart(offset)) {
      const block = blocks.read(offset);
      if (block) this.#takeBlock(block);
      offset = this.#scanLine(block?.end ?? offset, text.length);
    }
  }

  scanSettings(start: number, end: number): void {
    const { text, file } = this.#document;
    const { findings, latex, rootFolder, topFolder } = this.#project;
    const folder = path.dirname(file);
    for (const setting of findSettings(text, start, end, SETTING)) {
      const strings = (): string[] => stringsOf(text.slice(setting.start, setting.end));
      const from = { document: this.#document, offset: setting.start };
      if (setting.name === 'bibliography') {
        // R Markdown allows code in place of a name.
        const names = strings().filter((name) => !/^(?:`|!|(?:true|false|null)$)/.test(name));
        for (const name of names) findings.addBibliography(name, [folder, rootFolder, topFolder]);
      } else if (setting.name.startsWith('metadata-file')) {
        for (const name of strings()) scanSettingsFile(path.resolve(folder, name), from, this.#project);
      } else if (CHAPTER_SETTING.test(setting.name)) {
        // An item may be a setting in its turn, as in `part: intro.qmd`.
        const names = strings().map((item) => item.replace(/^\w+:\s+|["']/g, ''));
        for (const name of names.filter((each) => kindOf(each) === 'markdown')) {
          this.#project.chapters.push({ file: path.resolve(folder, name), from });
        }
      } else if (setting.name === 'cite-method' || setting.name === 'citation_package') {
        if (strings().includes('natbib')) latex.clues.sawBibtexRun();
        if (strings().includes('biblatex')) latex.clues.sawPackage('biblatex');
      } else {
        this.#scanText(setting.start, setting.end);
      }
    }
  }

  #scanText(start: number, end: number): void {
    for (let offset = start; offset < end; offset++) offset = this.#scanLine(offset, end);
  }

  /** Reads to the end of the line, or of a later one if a construct runs on, and gives that offset. */
  #scanLine(start: number, limit: number): number {
    const { text, search } = this.#passage;
    for (let offset = start; ;) {
      const next = search.next(INLINE_START, offset);
      if (next >= limit || text[next] === '\n' || text[next] === '\r') return next;
      const inline = this.#inlines.read(next);
      if (inline.end <= limit) this.#takeInline(inline);
      offset = inline.end <= limit ? inline.end : next + 1;
    }
  }

  #takeBlock(block: Block): void {
    if (block.kind === 'metadata') this.scanSettings(block.start, block.end - '---'.length);
    else if (block.kind === 'example') this.#project.findings.defineLabel(block.label);
    else if (block.kind === 'latex') this.#scanLatex(block);
    else if (block.kind === 'chunk') this.#scanChunk(block.start, block.end);
  }

  #takeInline(inline: Inline): void {
    const { findings } = this.#project;
    if (inline.kind === 'citation') {
      findings.cite(citationAt(this.#document, inline.start, inline.start + inline.key.length), true);
    } else if (inline.kind === 'label') findings.defineLabel(inline.name);
    else if (inline.kind === 'include') this.#include(inline.name, inline.start);
    else if (inline.kind === 'latex') this.#scanLatex(inline);
  }

  #scanLatex({ start, end }: { start: number; end: number }): void {
    interpret({ passage: this.#passage, start, end }, this.#project.latex, { folders: [] });
  }

  #scanChunk(start: number, end: number): void {
    const chunk = this.#document.text.slice(start, end);
    for (const caption of chunk.matchAll(CHUNK_CAPTION)) {
      const captionEnd = start + endOf(caption);
      this.#scanText(captionEnd - (caption[1] ?? caption[2] ?? '').length, captionEnd);
    }
    const children = CHUNK_CHILD.exec(chunk)?.[1]?.split(/["',()[\]{}]/) ?? [];
    for (const name of children.map((child) => child.trim())) if (kindOf(name)) this.#include(name, start);
  }

  /** Quarto resolves an include against the root, and `/name` against the project. */
  #include(name: string, offset: number): void {
    const { findings, rootFolder, topFolder } = this.#project;
    const expected = path.join(name.startsWith('/') ? topFolder : rootFolder, name);
    const found = findings.finder.find([expected, name], [path.dirname(this.#document.file)]);
    // An included script is the content of a code block.
    if (kindOf(name) !== 'markdown') return;
    findings.read(found ?? expected, { document: this.#document, offset }, (document) => {
      new MarkdownFile(document, this.#project).scan();
    });
  }
}
