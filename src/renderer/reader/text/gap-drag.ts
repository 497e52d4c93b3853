// A browser selects nothing when a drag starts beside the text of a page, since each piece of that is placed by itself.
import { on } from 'svelte/events';

const LAYER = '.text-layer';
/** A point in the margin belongs to the line beside it, sooner than to a longer one above or below. */
const WEIGHT_ACROSS_LINES = 20;

function distance({ left, right, top, bottom }: DOMRect, { clientX, clientY }: MouseEvent): number {
  const along = Math.max(0, left - clientX, clientX - right);
  return along + WEIGHT_ACROSS_LINES * Math.max(0, top - clientY, clientY - bottom);
}

function nearest<Place extends Element | Range>(places: Place[], event: MouseEvent): Place | undefined {
  const distances = places.map((place) => distance(place.getBoundingClientRect(), event));
  return places[distances.indexOf(distances.reduce((one, other) => Math.min(one, other), Infinity))];
}

function caretNear(layer: Element, event: MouseEvent): Range | undefined {
  const spans = [...layer.querySelectorAll('span')].filter(({ firstChild }) => firstChild instanceof Text);
  const text = nearest(spans, event)?.firstChild;
  if (!(text instanceof Text)) return undefined;
  const carets = Array.from({ length: text.length + 1 }, (_, offset) => {
    const caret = new Range();
    caret.setStart(text, offset);
    return caret;
  });
  return nearest(carets, event);
}

/** If this press is beside a page's text, selects from the nearest letter until it ends. Returns whether it does. */
export function selectFromGap(press: MouseEvent): boolean {
  const { target, button, shiftKey } = press;
  if (button !== 0 || shiftKey || !(target instanceof Element) || target.closest('span')) return false;
  const layer = target.closest(LAYER);
  const start = layer && caretNear(layer, press);
  if (!start) return false;
  press.preventDefault();
  document.getSelection()?.collapse(start.startContainer, start.startOffset);
  addEventListener('mouseup', on(window, 'mousemove', extendTo), { once: true });
  return true;
}

function extendTo(move: MouseEvent): void {
  const layer = move.target instanceof Element ? move.target.closest(LAYER) : null;
  const end = layer && caretNear(layer, move);
  const selection = document.getSelection();
  if (end && selection?.anchorNode) selection.extend(end.startContainer, end.startOffset);
}
