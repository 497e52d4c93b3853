import type { Session } from './session.ts';

export function reportKept(session: Session, kept: string[]): void {
  for (const phrase of kept) session.output.remark(`Left as it is, because it has changed since: ${phrase}.`);
  if (kept.length > 0) session.markFindings();
}
