import path from 'node:path';
import { type DocumentKind, kindOf } from '../../../common/document-kinds.ts';
import type { Document } from './document.ts';
import { Findings } from './findings.ts';
import { scanAux, scanBcf } from './generated.ts';
import { scanLatex } from './latex/interpreter.ts';
import type { Manuscript, ScanOptions } from './manuscript.ts';
import { scanMarkdown } from './markdown/scanner.ts';
import { scanTypst } from './typst/scanner.ts';

export type { Citation, Manuscript } from './manuscript.ts';

const SCANNERS: Record<DocumentKind, (root: Document, findings: Findings) => void> = {
  latex: scanLatex,
  markdown: scanMarkdown,
  typst: scanTypst,
  aux: scanAux,
  bcf: scanBcf,
};

/** Reads the documents and all that they include. Trouble with a file is reported in `problems`, never thrown. */
export function scanManuscript(documents: string[], options: ScanOptions = {}): Manuscript {
  const findings = new Findings(options);
  for (const file of documents.map((document) => path.resolve(document))) {
    const kind = kindOf(file);
    if (kind) findings.readRoot(file, (root) => SCANNERS[kind](root, findings));
    else
      findings.fail(
        file,
        `Cannot look for citations in ${file}: name a .tex, .aux, .bcf, .md, .qmd, .Rmd or .typ file.`,
      );
  }
  return findings.manuscript();
}
