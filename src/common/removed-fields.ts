import { plural } from './plural.ts';

/** Ends a sentence about a sync. Whoever strips a paper's abstracts may not think of the library's. */
export function remarkOnRemoved(count: number | undefined): string {
  return count
    ? `, removing ${plural(count, 'field')} from your references. The project’s log can undo that`
    : '';
}
