import path from 'node:path';
import type { SyncReport } from '../../common/api/projects.ts';
import { plural } from '../../common/plural.ts';
import type { Problem } from '../../common/problem.ts';
import { remarkOnRemoved } from '../../common/removed-fields.ts';
import { allProjects, fileLabelOf, type Project } from '../library/projects/projects.ts';
import { findingsOf } from '../library/projects/state.ts';
import { summaryOf } from '../projects/summary.ts';
import type { Session } from './session.ts';

const MOST_TROUBLES_LOGGED = 10;
const MOST_KEYS_TOLD = 3;

type Trouble = Pick<Problem, 'file' | 'line' | 'message'>;

/** Of troubles with one message in one file, those that there are more of. Lines move, so they only guide the choice. */
function newAmong(now: Trouble[], before: Trouble[]): Trouble[] {
  const lines = new Set(before.map(({ line }) => line));
  return now.length > before.length
    ? now.filter(({ line }) => !lines.has(line)).slice(before.length - now.length)
    : [];
}

/** Tells what the syncs of a watching engine have done and found, each thing once. */
export class SyncNews {
  readonly #session: Session;
  /** By project, as of its last sync. */
  readonly #conflicts = new Map<number, string>();
  readonly #troubles = new Map<number, Map<string, Trouble[]>>();

  constructor(session: Session) {
    this.#session = session;
  }

  tell(project: Project, report: SyncReport): void {
    this.#tellChanges(project, report);
    this.#tellConflicts(project, report);
    this.#logTroubles(project);
  }

  #tellChanges(project: Project, report: SyncReport): void {
    const { context, library } = this.#session;
    const projectId = project.id;
    const {
      toFile = 0,
      toLibrary = 0,
      removed,
      caveat,
      changedKeys = [],
    } = report.projects.find(({ id }) => id === projectId) ?? {};
    const name = fileLabelOf(library, project);
    if (toLibrary > 0) {
      const named = changedKeys.length <= MOST_KEYS_TOLD ? ` (${changedKeys.join(', ')})` : '';
      const message = `Took ${plural(toLibrary, 'change')} from ${name}${named}${remarkOnRemoved(removed)}${caveat ? `. ${caveat}` : ''}`;
      context.notify({ level: 'info', message, projectId });
    }
    if (toFile > 0)
      context.emit({ type: 'log', level: 'info', message: `Wrote ${plural(toFile, 'change')} to ${name}` });
  }

  #tellConflicts(project: Project, report: SyncReport): void {
    const { context, library } = this.#session;
    const projectId = project.id;
    const held = report.conflicts.filter((conflict) => conflict.projectId === projectId);
    const conflicts = held.map(({ key, field }) => `${key} ${field}`).join();
    if (conflicts !== '' && !this.#conflicts.get(projectId)?.includes(conflicts)) {
      const message = summaryOf(library, project).summary;
      context.notify({ level: 'error', message, projectId, isAboutConflicts: true });
      const named = held.slice(0, MOST_TROUBLES_LOGGED).map(({ key, field }) => `${field} of ${key}`);
      context.emit({
        type: 'log',
        level: 'error',
        message: `Waiting for "carrel project resolve": ${named.join(', ')}`,
      });
    }
    this.#conflicts.set(projectId, conflicts);
  }

  /** These come and go as people type, so they are no notices. One that moves to another line is no news. */
  #logTroubles({ id: projectId, name }: Project): void {
    const { context, library } = this.#session;
    const { missing, problems } = findingsOf(library, projectId);
    const troubles = [
      ...missing.map(({ key, ...place }) => ({ ...place, message: `No reference has the key ${key}.` })),
      ...problems,
    ];
    const alike = Map.groupBy<string, Trouble>(troubles, ({ file, message }) => `${file}\n${message}`);
    const known = this.#troubles.get(projectId);
    const fresh = [...alike].flatMap(([kind, now]) => newAmong(now, known?.get(kind) ?? []));
    const lead = allProjects(library).length > 1 ? `${name}: ` : '';
    const lines = fresh.map(({ file, line, message }) => `${lead}${path.basename(file)}:${line}: ${message}`);
    if (lines.length > MOST_TROUBLES_LOGGED)
      lines.splice(MOST_TROUBLES_LOGGED, Infinity, `…and ${lines.length - MOST_TROUBLES_LOGGED} more.`);
    for (const message of lines) context.emit({ type: 'log', level: 'error', message });
    if (known?.size && alike.size === 0)
      context.emit({ type: 'log', level: 'info', message: `${lead}No problem is left.` });
    this.#troubles.set(projectId, alike);
  }
}
