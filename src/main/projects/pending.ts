import type { Library } from '../library/library.ts';
import { hasLinkedChangeSince, hasSweepingChangeSince } from '../library/projects/changed.ts';
import type { Project } from '../library/projects/projects.ts';
import type { ProjectState } from '../library/projects/state.ts';
import { readSettings } from '../library/settings.ts';
import { stampOf } from './files/stamps.ts';

/** The library's settings that bear on a sync. */
export function settingsMark(library: Library): string {
  const { macros, aliasRules } = readSettings(library);
  return JSON.stringify([macros, aliasRules]);
}

export function haveFilesChanged({ brief }: ProjectState): boolean {
  return Object.entries(brief.stamps).some(([file, stamp]) => stampOf(file) !== stamp);
}

/** Whether the library has changed in a way that may concern the project's file. */
export function hasLibraryChanged(
  library: Library,
  { id, settings }: Project,
  { revision, brief }: ProjectState,
): boolean {
  if (brief.wasRestored || brief.settings !== settingsMark(library)) return true;
  if (library.revision() === revision) return false;
  const mayGainEntries = brief.missing > 0 || !['file', 'cited'].includes(settings.contents.kind);
  return (
    mayGainEntries ||
    hasSweepingChangeSince(library, id, revision) ||
    hasLinkedChangeSince(library, id, revision)
  );
}
