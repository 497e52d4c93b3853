import { mergeSegments } from '../../library/search/segments.ts';
import type { TaskHost } from './registry.ts';

export async function mergeSearchIndex(_: null, host: TaskHost): Promise<boolean> {
  return mergeSegments(await host.library());
}
