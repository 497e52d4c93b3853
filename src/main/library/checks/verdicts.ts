import type { Verdict } from '../../../common/checks.ts';
import type { Entry } from '../../../common/entry.ts';
import type { Library } from '../library.ts';
import { readReference, wholeEntry } from '../references.ts';
import { digestOf, identityOf } from './digests.ts';

/** Every function here takes the entry with what it inherits filled in. */
export interface StoredVerdict<Evidence> {
  verdict: Verdict;
  /** Whatever the verdict was drawn from, so that it can be drawn again after a fix. */
  evidence: Evidence;
  /** When to ask again, after a source could not be asked. */
  retryAt?: number;
}

/** The verdicts on earlier states of the reference stay, for an undo to revive. */
export function addVerdict({ sql }: Library, id: number, whole: Entry, stored: StoredVerdict<unknown>): void {
  const { verdict, evidence, retryAt = null } = stored;
  const [identity, said, shown] = [identityOf(whole), verdict, evidence].map((value) =>
    JSON.stringify(value),
  ) as [string, string, string];
  sql.run(
    'REPLACE INTO verdict VALUES (?, ?, ?, ?, ?, ?, ?)',
    id,
    digestOf(whole),
    identity,
    verdict.status,
    retryAt,
    said,
    shown,
  );
}

export function forgetVerdicts({ sql }: Library, id: number): void {
  sql.run('DELETE FROM verdict WHERE referenceId = ?', id);
}

/** For a merge. Their digests decide whether they still count. */
export function copyVerdicts({ sql }: Library, fromId: number, toId: number): void {
  sql.run(
    `INSERT OR IGNORE INTO verdict
     SELECT ?, digest, identity, status, retryAt, verdict, evidence FROM verdict WHERE referenceId = ?`,
    toId,
    fromId,
  );
}

function storedJson({ sql }: Library, column: 'verdict' | 'evidence', id: number, whole: Entry): unknown {
  if (sql.value('SELECT 1 FROM verdict WHERE referenceId = ?', id) === undefined) return undefined;
  const json = sql.value<string>(
    `SELECT ${column} FROM verdict WHERE referenceId = ? AND digest = ?`,
    id,
    digestOf(whole),
  );
  return json && JSON.parse(json);
}

export function evidenceOn(library: Library, id: number, whole: Entry): unknown {
  return storedJson(library, 'evidence', id, whole);
}

/** The verdict on the entry exactly as it is. */
export function currentVerdict(library: Library, id: number, whole: Entry): Verdict | undefined {
  return storedJson(library, 'verdict', id, whole) as Verdict | undefined;
}

/** A retraction is about the work, so it outlasts any edit that leaves the entry meaning that work. */
function standingRetraction({ sql }: Library, id: number, whole: () => Entry): Verdict | undefined {
  const rows = sql.rows<{ identity: string; verdict: string }>(
    "SELECT identity, verdict FROM verdict WHERE referenceId = ? AND status = 'retracted'",
    id,
  );
  const row = rows.find(({ identity }) => {
    const [[doi, title], [doiNow, titleNow]] = [JSON.parse(identity) as string[], identityOf(whole())];
    return doi && doiNow ? doi === doiNow : title === titleNow;
  });
  const verdict = row && (JSON.parse(row.verdict) as Verdict);
  return verdict && { ...verdict, findings: verdict.findings.filter(({ kind }) => kind === 'retraction') };
}

export function verdictOn(library: Library, id: number, whole: Entry): Verdict | undefined {
  const current = currentVerdict(library, id, whole);
  return current?.status === 'retracted'
    ? current
    : (standingRetraction(library, id, () => whole) ?? current);
}

export function isRetracted(library: Library, id: number): boolean {
  return standingRetraction(library, id, () => wholeEntry(library, readReference(library, id))) !== undefined;
}

export function retractedIn(library: Library, projectId: number): number[] {
  const ids = library.sql.column<number>(
    `SELECT DISTINCT verdict.referenceId FROM verdict INDEXED BY verdictRetracted
     CROSS JOIN link ON link.referenceId = verdict.referenceId AND projectId = ? AND inFile = 1
     CROSS JOIN listing ON listing.id = verdict.referenceId WHERE status = 'retracted'`,
    projectId,
  );
  return ids.filter((id) => isRetracted(library, id));
}

export function idsToRetry({ sql }: Library, now: number): number[] {
  return sql.column(
    `SELECT DISTINCT referenceId FROM verdict CROSS JOIN listing ON listing.id = referenceId AND trashed = 0
     WHERE retryAt <= ?`,
    now,
  );
}

export function postponeRetries({ sql }: Library, now: number, until: number): void {
  sql.run('UPDATE verdict SET retryAt = ? WHERE retryAt <= ?', until, now);
}
