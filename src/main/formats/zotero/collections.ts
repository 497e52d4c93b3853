/** Deeper than anyone nests collections; it ends the walk where parents form a loop. */
const MAXIMUM_DEPTH = 100;

export interface CollectionNode<Id> {
  name: string;
  parent?: Id;
}

/** The ids from the top collection down to `id`. */
export function lineageOf<Id>(id: Id, collections: ReadonlyMap<Id, CollectionNode<Id>>): Id[] {
  const lineage = new Set<Id>();
  let current: Id | undefined = id;
  while (
    current !== undefined &&
    collections.has(current) &&
    !lineage.has(current) &&
    lineage.size < MAXIMUM_DEPTH
  ) {
    lineage.add(current);
    current = collections.get(current)?.parent;
  }
  return [...lineage].reverse();
}

export function collectionPath<Id>(id: Id, collections: ReadonlyMap<Id, CollectionNode<Id>>): string[] {
  return lineageOf(id, collections).map((each) => collections.get(each)?.name || 'Untitled');
}

/** A collection as exports give it: with the ids of what it holds, items and collections alike. */
export interface ListedCollection extends CollectionNode<string> {
  items: string[];
  children: string[];
}

/** The paths of all the collections, and of each item's by its id. */
export function pathsOf(listed: ReadonlyMap<string, ListedCollection>): {
  all: string[][];
  byItem: Map<string, string[][]>;
} {
  const parents = new Map(
    [...listed].flatMap(([id, { children }]) => children.map((child) => [child, id] as const)),
  );
  const tree = new Map(
    [...listed].map(([id, { name, parent }]) => [id, { name, parent: parents.get(id) ?? parent }]),
  );
  const all: string[][] = [];
  const byItem = new Map<string, string[][]>();
  for (const [id, { items }] of listed) {
    const path = collectionPath(id, tree);
    all.push(path);
    for (const item of new Set(items)) {
      if (!byItem.has(item)) byItem.set(item, []);
      byItem.get(item)?.push(path);
    }
  }
  return { all, byItem };
}
