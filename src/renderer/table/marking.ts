import type { Attachment } from 'svelte/attachments';
import { markTerms, type Part } from '../ui/marks.ts';

/** Fills an element with text whose terms are marked. The table redraws hundreds at each key, and `Marked` costs more. */
export function marking(text: string, terms: string[]): Attachment {
  return (element) => {
    const parts = markTerms(text, terms);
    const nodes = [...element.childNodes];
    const fits = (part: Part, index: number): boolean => part.matches === nodes[index] instanceof Element;
    if (nodes.length !== parts.length || !parts.every(fits)) element.replaceChildren(...parts.map(nodeFor));
    else nodes.forEach((node, index) => reword(node.firstChild ?? node, parts[index]?.text ?? ''));
  };
}

function nodeFor({ text, matches }: Part): Node {
  return matches ? Object.assign(document.createElement('mark'), { textContent: text }) : new Text(text);
}

/** A node that stays needs no new style, and one whose text stays needs no new layout. */
function reword(node: Node, text: string): void {
  if (node.nodeValue !== text) node.nodeValue = text;
}
