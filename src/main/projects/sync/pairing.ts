import type { Fields } from '../../../common/entry.ts';
import type { ResolvedEntry } from '../../formats/bibtex/resolve.ts';
import type { Link, Memory } from '../../library/projects/links.ts';
import { wordsOf } from '../../library/search/words.ts';
import { comparableText } from '../../reference/folding.ts';
import { doiOf } from '../../reference/identifiers.ts';
import { latexToText } from '../../reference/latex/to-text.ts';
import { parseNames } from '../../reference/names/parse.ts';
import { digestOf } from './snapshots.ts';
import { recentRekeying } from './templates.ts';

/** A corrected title keeps at least this share of its words. */
const LEAST_SHARED_WORDS = 0.4;
const SHORTEST_TELLING_WORD = 4;

export interface Sighting {
  item: ResolvedEntry;
  digest: string;
}

export interface Pair extends Sighting {
  link: Link;
}

export interface Pairing {
  pairs: Pair[];
  /** Entries that no link accounts for. */
  newcomers: Sighting[];
  /** Links whose entries were in the file and are not now. */
  vanished: Link[];
}

/**
 * Finds each entry's link: by key and content, then by key, then by content alone, which means that the key
 * was changed in the file. `recall` gives what is remembered of a link.
 */
export function pairEntries(items: ResolvedEntry[], links: Link[], recall: (link: Link) => Memory): Pairing {
  const pairs: Pair[] = [];
  const free = new Set(links.toSorted((a, b) => b.inFile - a.inFile));
  let open = items.map((item): Sighting => ({ item, digest: digestOf(item.entry) }));
  const pairBy = (
    ofLink: (link: Link) => string | undefined,
    ofEntry: (sighting: Sighting) => string,
    accepts: (link: Link, sighting: Sighting) => boolean = () => true,
  ): void => {
    if (open.length === 0) return;
    const candidates = Map.groupBy(free, ofLink);
    open = open.filter((sighting) => {
      const link = candidates.get(ofEntry(sighting))?.find((one) => free.has(one) && accepts(one, sighting));
      if (link && free.delete(link)) pairs.push({ ...sighting, link });
      return !link;
    });
  };

  pairBy(
    (link) => `${link.key} ${link.digest}`,
    ({ item, digest }) => `${item.entry.key} ${digest}`,
  );
  pairBy(
    (link) => link.key,
    ({ item }) => item.entry.key,
    (link, { item }) => item.damaged || !isAnotherWork(recall(link), item.entry.fields),
  );
  pairBy(
    (link) => (link.inFile ? link.digest : undefined),
    ({ digest }) => digest,
  );
  pairBy(
    (link) => (link.inFile && identityOf(recall(link).file)) || undefined,
    ({ item }) => identityOf(item.entry.fields),
    (link, { item }) => !hasLeftTemplate(recall(link), item.entry.fields),
  );
  return { pairs, newcomers: open, vanished: [...free].filter((link) => link.inFile) };
}

function identityOf(fields: Fields): string {
  const title = comparableText(latexToText(fields.title ?? ''));
  return title && `${title} ${firstAuthorOf(fields)} ${fields.year ?? fields.date ?? ''}`;
}

function nameOfFirstPerson({ author, editor }: Fields, part: 'family' | 'given'): string {
  return comparableText(parseNames(author ?? editor ?? '').people[0]?.[part] ?? '');
}

function firstAuthorOf(fields: Fields): string {
  return nameOfFirstPerson(fields, 'family');
}

function venueOf({ journal, journaltitle, booktitle, publisher }: Fields): string {
  return comparableText(latexToText(journal ?? journaltitle ?? booktitle ?? publisher ?? ''));
}

/** Keys of a surname and a year collide just where those two agree, so more is looked at. */
const MARKS_OF_A_WORK: readonly ((fields: Fields) => string | undefined)[] = [
  firstAuthorOf,
  (fields) => nameOfFirstPerson(fields, 'given').charAt(0),
  venueOf,
  (fields) => doiOf(fields)?.toLowerCase(),
  ({ pages }) => pages?.match(/\d+/)?.[0],
];

function differ(one: string | undefined, other: string | undefined): boolean {
  return Boolean(one && other && one !== other);
}

function areUnlikeTitles(before: string | undefined, now: string | undefined): boolean {
  if (before === now || !before || !now) return false;
  const telling = (title: string): Set<string> =>
    new Set(wordsOf(latexToText(title)).filter((word) => word.length >= SHORTEST_TELLING_WORD));
  const [old, fresh] = [telling(before), telling(now)];
  return old.intersection(fresh).size < LEAST_SHARED_WORDS * Math.max(1, Math.min(old.size, fresh.size));
}

/** Under a new key, another title is enough. */
function hasLeftTemplate(memory: Memory, now: Fields): boolean {
  return areUnlikeTitles(recentRekeying(memory)?.title, now.title);
}

/** A key that has been given to another work must not turn the library's reference into that work. */
function isAnotherWork(memory: Memory, now: Fields): boolean {
  if (hasLeftTemplate(memory, now)) return true;
  const { file: before } = memory;
  return (
    areUnlikeTitles(before.title, now.title) &&
    MARKS_OF_A_WORK.some((markOf) => differ(markOf(before), markOf(now)))
  );
}
