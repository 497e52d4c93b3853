import type { ResolvedEntry } from '../../formats/bibtex/resolve.ts';
import type { StoredCitation } from '../../library/projects/citations.ts';
import { entryFinder, withDependencies } from '../bibliographies.ts';
import type { BibFile } from '../files/bib-file.ts';
import type { Citation } from '../manuscript/scan.ts';
import type { Survey } from './survey.ts';

const EVERYTHING = '*';

/** How a file serves the documents' citations. */
export interface Coverage {
  citations: StoredCitation[];
  /** The entries that are cited, and those that they rely on. */
  needed: Set<ResolvedEntry>;
  missing: Citation[];
}

export function coverageOf({ manuscript, conventions, isElsewhere }: Survey, bib: BibFile): Coverage {
  const find = entryFinder(manuscript.citations.length > 0 ? bib.entries : [], conventions.dialect);

  const cited = new Set(manuscript.citations.some(({ key }) => key === EVERYTHING) ? bib.entries : []);
  const citations: StoredCitation[] = [];
  const missing: Citation[] = [];
  for (const citation of manuscript.citations.filter(({ key }) => key !== EVERYTHING)) {
    const item = find(citation.key);
    if (item) {
      cited.add(item);
      citations.push({ key: item.entry.key, file: citation.file, line: citation.line });
    } else if (!isElsewhere(citation.key)) missing.push(citation);
  }
  return { citations, needed: withDependencies(cited, find), missing };
}
