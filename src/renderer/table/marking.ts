import type { Attachment } from 'svelte/attachments';
import { markTerms } from '../ui/marks.ts';

/** Fills an element with text whose terms are marked. The table redraws hundreds at each key, and `Marked` costs more. */
export function marking(text: string, terms: string[]): Attachment {
  return (element) => {
    const nodes = markTerms(text, terms).map((part) =>
      part.matches ? Object.assign(document.createElement('mark'), { textContent: part.text }) : part.text,
    );
    element.replaceChildren(...nodes);
  };
}
