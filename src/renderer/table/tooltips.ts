// A cell gets its `title` only while it is pointed at. One that changed would cost each cell a new style at every keystroke.

function cellOf({ target }: PointerEvent): HTMLElement | null {
  return target instanceof Element ? target.closest('[data-plain]') : null;
}

/** Offers the whole text of a cell that is cut short. */
export function offerTooltip(event: PointerEvent): void {
  const cell = cellOf(event);
  if (cell && cell.scrollWidth > cell.clientWidth) cell.title = cell.textContent;
}

export function withdrawTooltip(event: PointerEvent): void {
  cellOf(event)?.removeAttribute('title');
}
