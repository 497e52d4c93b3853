import type { Fields } from '../../../common/entry.ts';
import type { ResolvedEntry } from '../../formats/bibtex/resolve.ts';
import type { Link, Memory } from '../../library/projects/links.ts';
import { identityOf, isAnotherWork } from './sameness.ts';
import { digestOf } from './snapshots.ts';
import { hasLeftTemplate } from './templates.ts';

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

  const isStillItsWork = (link: Link, { item }: Sighting): boolean =>
    item.damaged || !hasLeftTemplate(recall(link), item.entry.fields, item.entry.key !== link.key);

  pairBy(
    (link) => `${link.key} ${link.digest}`,
    ({ item, digest }) => `${item.entry.key} ${digest}`,
  );
  pairBy(
    (link) => link.key,
    ({ item }) => item.entry.key,
    (link, { item }) => item.damaged || isWorkOfKey(recall(link), item.entry.fields),
  );
  pairBy(
    (link) => (link.inFile ? link.digest : undefined),
    ({ digest }) => digest,
    isStillItsWork,
  );
  pairBy(
    (link) => (link.inFile && identityOf(recall(link).file)) || undefined,
    ({ item }) => identityOf(item.entry.fields),
    isStillItsWork,
  );
  return { pairs, newcomers: open, vanished: [...free].filter((link) => link.inFile) };
}

function isWorkOfKey(memory: Memory, fields: Fields): boolean {
  return (
    !hasLeftTemplate(memory, fields, false) && (memory.isTwin === true || !isAnotherWork(memory.file, fields))
  );
}
