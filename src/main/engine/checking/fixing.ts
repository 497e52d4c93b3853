import { isDeepStrictEqual } from 'node:util';
import type { Changed } from '../../../common/api/method.ts';
import type { FieldChange, Fix } from '../../../common/checks.ts';
import type { Entry } from '../../../common/entry.ts';
import { CarrelError } from '../../../common/errors.ts';
import { changesBetween, withCertainFixes, withFixes } from '../../check/fixes.ts';
import type { Evidence } from '../../check/verdict/evidence.ts';
import { judge } from '../../check/verdict/judge.ts';
import { handCheckOn } from '../../library/checks/hand-checks.ts';
import { addVerdict, evidenceOn } from '../../library/checks/verdicts.ts';
import { editReference } from '../../library/editing.ts';
import type { Changes } from '../../library/history/changes.ts';
import type { Library } from '../../library/library.ts';
import { readReference, wholeEntry, type Reference } from '../../library/references.ts';
import { readSettings } from '../../library/settings.ts';
import type { Session } from '../session.ts';
import { changeReferences, userChange } from '../user-changes.ts';
import { shownEntry } from '../views/entry.ts';
import { standingOf, surroundingsOf } from './standing.ts';

function evidenceFor(library: Library, reference: Reference): Evidence | undefined {
  return evidenceOn(library, reference.id, wholeEntry(library, reference)) as Evidence | undefined;
}

/** The mended entry is judged again from the same evidence, so that it needs no new request. */
function mend(changes: Changes, reference: Reference, fixed: Entry): FieldChange[] {
  const { library } = changes;
  const evidence = evidenceFor(library, reference);
  const made = changesBetween(reference, fixed);
  const fields = Object.fromEntries(made.map(({ field, after }) => [field, after]));
  if (made.length === 0 || !editReference(changes, reference.id, { type: fixed.type, fields }) || !evidence)
    return made;
  const verdict = judge(shownEntry(library, fixed), evidence);
  addVerdict(library, reference.id, wholeEntry(library, fixed), { verdict, evidence });
  return made;
}

export function applyFixes(library: Library, id: number, fixes: Fix[]): Changed {
  return userChange(library, (changes) => {
    const reference = readReference(library, id);
    const { findings } = standingOf(library, reference, readSettings(library).entryTypes);
    if (!fixes.every((fix) => findings.some((finding) => isDeepStrictEqual(finding.fix?.fields, fix.fields))))
      throw new CarrelError('conflict', `${reference.key} has changed since this fix was proposed.`);
    const made = mend(changes, reference, withFixes(reference, fixes));
    return made.length === 1 ? `Fixed the ${made[0]?.field} of ${reference.key}` : `Fixed ${reference.key}`;
  });
}

/** One step for all. What the user has checked by hand is left as it is. */
export async function applyCertainFixes(
  session: Session,
  ids: number[],
  addsIdentifiers: boolean,
): Promise<Changed & { fixed: Map<number, FieldChange[]> }> {
  const { library } = session;
  const { entryTypes } = readSettings(library);
  const fixed = new Map<number, FieldChange[]>();
  const work = (changes: Changes, id: number): boolean => {
    const reference = readReference(library, id);
    if (handCheckOn(library, id, wholeEntry(library, reference)) !== undefined) return false;
    const surroundings = surroundingsOf(library, id, entryTypes);
    const made = mend(
      changes,
      reference,
      withCertainFixes(reference, surroundings, evidenceFor(library, reference), addsIdentifiers),
    );
    if (made.length > 0) fixed.set(id, made);
    return made.length > 0;
  };
  return {
    ...(await changeReferences(session, 'Fixing', ids, work, (subject) => `Fixed ${subject}`)),
    fixed,
  };
}
