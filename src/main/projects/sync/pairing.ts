import type { Fields } from '../../../common/entry.ts';
import type { ResolvedEntry } from '../../formats/bibtex/resolve.ts';
import type { Link, Snapshot } from '../../library/projects/links.ts';
import { wordsOf } from '../../library/search/words.ts';
import { comparableText } from '../../reference/folding.ts';
import { doiOf } from '../../reference/identifiers.ts';
import { latexToText } from '../../reference/latex/to-text.ts';
import { parseNames } from '../../reference/names/parse.ts';
import { digestOf } from './snapshots.ts';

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
 * was changed in the file. `lastSeen` gives a link's entry as it is remembered.
 */
export function pairEntries(
  items: ResolvedEntry[],
  links: Link[],
  lastSeen: (link: Link) => Snapshot,
): Pairing {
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
    (link, { item }) => item.damaged || !isAnotherWork(lastSeen(link), item.entry.fields),
  );
  pairBy(
    (link) => (link.inFile ? link.digest : undefined),
    ({ digest }) => digest,
  );
  pairBy(
    (link) => (link.inFile && identityOf(lastSeen(link))) || undefined,
    ({ item }) => identityOf(item.entry.fields),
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

/** A key that has been given to another work must not turn the library's reference into that work. */
function isAnotherWork(before: Fields, now: Fields): boolean {
  if (before.title === now.title || !before.title || !now.title) return false;
  if (!MARKS_OF_A_WORK.some((markOf) => differ(markOf(before), markOf(now)))) return false;
  const telling = (title: string): Set<string> =>
    new Set(wordsOf(latexToText(title)).filter((word) => word.length >= SHORTEST_TELLING_WORD));
  const [old, fresh] = [telling(before.title), telling(now.title)];
  return old.intersection(fresh).size < LEAST_SHARED_WORDS * Math.max(1, Math.min(old.size, fresh.size));
}
