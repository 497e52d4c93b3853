import type { CitationSyntax } from '../../../common/citation-text.ts';
import type { Dialect } from '../../../common/entry.ts';
import type { Problem } from '../../../common/problem.ts';

export interface Citation {
  /** In NFC. `*` stands for the whole bibliography. */
  key: string;
  /** Absolute. */
  file: string;
  line: number;
  /** The key's offsets in the decoded text of `definedAt.file`, or else of `file`. */
  start: number;
  end: number;
  /** For a key fixed in a macro's body: `file` and `line` give the macro's use, and this the body. */
  definedAt?: { file: string; line: number };
  /** The key is put together from parts, as by `\cite{rfc#1}`, and so cannot be rewritten. */
  assembled?: true;
}

/** Whether a document chooses font encodings, or has only LaTeX's first one. */
export type Fonts = 'default' | 'encoded';

/** What the documents tell of the programs that process them. */
export interface ToolChain {
  syntax: CitationSyntax;
  dialect: Dialect | undefined;
  /** Whether they take Unicode in a `.bib`. */
  unicode: boolean | undefined;
  /** Only for BibTeX under pdfLaTeX. */
  fonts?: Fonts;
  /** Nothing shows that they know Greek letters, mathematical signs or other scripts, at which pdfLaTeX stops. */
  isLatinOnly?: boolean;
}

export interface Manuscript extends ToolChain {
  /** Every occurrence, in reading order. */
  citations: Citation[];
  /** Every file read, and includes that are named but absent. */
  files: string[];
  /** Absolute. They need not exist. */
  bibliographies: string[];
  problems: Problem[];
  /** The gravest reason why more may be cited than was found. */
  doubt?: Problem;
}

/** The raw values of TeX's search variables. */
export interface ScanOptions {
  texInputs?: string;
  bibInputs?: string;
}
