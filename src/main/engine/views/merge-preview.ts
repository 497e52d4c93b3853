import type { MergeCandidate, MergeChoice, MergePreview } from '../../../common/api/duplicates.ts';
import { plural } from '../../../common/plural.ts';
import { planMerge } from '../../duplicates/library-merge.ts';
import { fieldsOfChoice, TYPE_CHOICE } from '../../duplicates/merging/choices.ts';
import { gatherEvidence } from '../../duplicates/scoring/evidence.ts';
import { FORM_NAMES } from '../../duplicates/scoring/reasons.ts';
import { withCommandsExpanded } from '../../formats/bibtex/commands.ts';
import { attachmentsOf } from '../../library/attachments.ts';
import { collectionsOf } from '../../library/collections.ts';
import type { Library } from '../../library/library.ts';
import { linksOfReference } from '../../library/projects/links.ts';
import { allProjects } from '../../library/projects/projects.ts';
import type { Reference } from '../../library/references.ts';
import { tagsOf } from '../../library/tags.ts';
import { profileOf } from '../../reference/comparing/profile.ts';
import { dateOf } from '../../reference/dates.ts';
import { printIsoDate } from '../../reference/dates/iso.ts';
import { entryTypeOf } from '../../reference/entry-types.ts';
import { fieldToText, isNameField } from '../../reference/fields.ts';

const UNRELATED = 'These look like different works. Merging them mixes their values into one reference.';

function belongingsOf(library: Library, { id, notes }: Reference): MergeCandidate['belongings'] {
  const counted = (items: unknown[], noun: string): string | false =>
    items.length > 0 && plural(items.length, noun);
  const projectIds = new Set(linksOfReference(library, id).map(({ projectId }) => projectId));
  return [
    counted(attachmentsOf(library, id), 'file'),
    notes !== '' && 'notes',
    counted(tagsOf(library, id), 'tag'),
    counted(collectionsOf(library, id), 'collection'),
    ...allProjects(library).map((project) => projectIds.has(project.id) && `in ${project.name}`),
  ].filter((phrase) => phrase !== false);
}

function valueOf(reference: Reference, choice: string): MergeChoice['values'][number] {
  if (choice === TYPE_CHOICE) return entryTypeOf(reference.type).label;
  const fields = fieldsOfChoice(withCommandsExpanded(reference), choice);
  const date = choice === 'date' ? dateOf(fields) : undefined;
  if (date) return printIsoDate(date);
  const texts = Object.entries(fields).map(([name, source]) => fieldToText(name, source));
  const text = texts.join(choice === 'title' ? ': ' : ', ');
  return (isNameField(choice) ? text.replaceAll(' and ', '; ') : text) || null;
}

function areUnrelated(references: Reference[]): boolean {
  const [first, ...others] = references.map((reference) => profileOf(reference));
  return others.some((other) => first && !gatherEvidence(first, other));
}

export function previewMerge(library: Library, ids: number[]): MergePreview {
  const { references, lead, forms, chosen } = planMerge(library, ids);
  return {
    candidates: references.map((reference, index) => ({
      id: reference.id,
      key: reference.key,
      form: FORM_NAMES[forms[index] ?? 'unknown'],
      belongings: belongingsOf(library, reference),
    })),
    survivor: lead,
    ...(areUnrelated(references) && { warning: UNRELATED }),
    choices: Array.from(chosen, ([name, index]) => ({
      name,
      values: references.map((reference) => valueOf(reference, name)),
      chosen: index,
    })),
  };
}
