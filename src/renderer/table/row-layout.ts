export const ROW_HEIGHT = 30;

/** The rows whose height is not the usual one, such as those with a passage: what each adds, by its index. */
export type Extras = ReadonlyMap<number, number>;

/** How far the row is from the top of the first. One past the last row gives the height of them all. */
export function topOf(index: number, extras: Extras): number {
  let top = index * ROW_HEIGHT;
  for (const [other, extra] of extras) if (other < index) top += extra;
  return top;
}

/** The row at this distance from the top of the first, or the nearest of the `count` that there are. */
export function indexAt(top: number, count: number, extras: Extras): number {
  let [low, high] = [0, Math.max(0, count - 1)];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (topOf(middle, extras) <= top) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A stretch of the rows, in pixels. */
export interface Stretch {
  top: number;
  height: number;
}

/** Where a view should start to show the whole row: where it is if it does, and otherwise as near as can be or centred. */
export function topToShow(row: Stretch, view: Stretch, centred: boolean): number {
  const lowest = row.top + row.height - view.height;
  if (view.top >= lowest && view.top <= row.top) return view.top;
  if (centred) return Math.round((lowest + row.top) / 2);
  return Math.min(row.top, Math.max(view.top, lowest));
}
