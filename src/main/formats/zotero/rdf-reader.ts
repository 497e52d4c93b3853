import path from 'node:path';
import type { FormatReader } from '../format.ts';
import { readSpans } from '../record-spans.ts';
import { childrenOf, type XmlElement } from '../xml/elements.ts';
import { entityProblems } from '../xml/entities.ts';
import { scanXml, type XmlLayout } from '../xml/scan.ts';
import { type ListedCollection, pathsOf } from './collections.ts';
import { isRegularType } from './item.ts';
import { addressOf, literalOf, RdfGraph, referenceOf } from './rdf-graph.ts';
import { itemOfNode } from './rdf-item.ts';
import { recordOf, standaloneMessage } from './to-record.ts';

const ZOTERO_NAMESPACE = 'zotero.org/namespaces/export#';

const LAYOUT: XmlLayout = {
  isList: (name) => name === 'RDF',
  // Nodes and properties alternate, so a node where a property is due means that the last one never closed.
  isRecord: (element, depth) => depth === 0 || (depth % 2 === 1 && element.attributes.has('about')),
};

export const zoteroRdfReader: FormatReader = {
  detect: ({ head }) =>
    /^\s*</.test(head) && /<(?:[\w.-]+:)?RDF\s/.test(head) && head.includes(ZOTERO_NAMESPACE),

  read(source) {
    const spans = scanXml(source.text, LAYOUT);
    const nodes = spans.flatMap((span) => (span.fault === undefined ? [span.value] : []));
    const graph = new RdfGraph(nodes);
    const paths = pathsOf(collectionsOf(nodes));
    const adopted = new Set(
      nodes.flatMap((node) => [...graph.targets(node, 'link'), ...graph.targets(node, 'isReferencedBy')]),
    );

    const result = readSpans(source, spans, (node, warn) => {
      const itemType = node.name === 'Memo' ? 'note' : literalOf(node, 'itemType');
      if (!itemType || adopted.has(node)) return undefined;
      if (!isRegularType(itemType)) {
        warn(standaloneMessage(itemType, literalOf(node, 'title', 'value')));
        return undefined;
      }
      const item = itemOfNode(node, graph, path.dirname(source.path));
      return recordOf({ ...item, collections: paths.byItem.get(addressOf(node)) ?? [] }, warn);
    });
    return { ...result, collections: paths.all, problems: [...entityProblems(source), ...result.problems] };
  },
};

function collectionsOf(nodes: XmlElement[]): Map<string, ListedCollection> {
  return new Map(
    nodes.flatMap(collectionsIn).map((node) => {
      const parts = childrenOf(node, 'hasPart').map(referenceOf).filter(Boolean);
      return [addressOf(node), { name: literalOf(node, 'title'), items: parts, children: parts }];
    }),
  );
}

/** The node if it is a collection, and the collections written inside it. */
function collectionsIn(node: XmlElement): XmlElement[] {
  if (node.name !== 'Collection') return [];
  return [node, ...childrenOf(node, 'hasPart').flatMap((part) => childrenOf(part).flatMap(collectionsIn))];
}
