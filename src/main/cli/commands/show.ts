import { basename } from 'node:path';
import type { Attachment } from '../../../common/api/attachments.ts';
import type { ProjectUse, ReferenceDetails } from '../../../common/api/references.ts';
import { STATUS_LABELS } from '../../../common/checks.ts';
import { referenceId } from '../names.ts';
import type { Program } from '../program.ts';
import { plainText } from '../reference-text.ts';
import type { Session } from '../session.ts';
import { dim, keyPiece, labelled, styled, type Line } from '../terminal/lines.ts';

const FIELDS_IN_HEADING = ['title', 'author'];

export function register(program: Program, session: Session): void {
  program
    .command('show')
    .description('show a reference')
    .argument('<key>', 'a citation key, an alias, or an identifier such as a DOI')
    .option('--source', 'as a BibTeX entry')
    .action(async (key, { source }) => {
      const id = await referenceId(session.call, key);
      if (!source) return await showReference(session, id);
      const details = await session.call('references.details', { id });
      session.output.document({ key: details.key, source: details.source }, details.source);
    });
}

export async function showReference(session: Session, id: number): Promise<void> {
  const { call, output } = session;
  if (output.isJson) output.json((await call('references.csl', { ids: [id] }))[0]);
  else output.lines(detailLines(await call('references.details', { id })));
}

function detailLines(details: ReferenceDetails): Line[] {
  const { key, type, title, people, hasOthers, trashed, notes } = details;
  const fields = details.fields.filter(({ name }) => !FIELDS_IN_HEADING.includes(name));
  return [
    [keyPiece(key), dim(` ${type}`), styled('yellow', trashed ? ' (in the trash)' : '')],
    styled('bold', plainText(title) || '(no title)'),
    ...(people.length > 0 ? [people.join(', ') + (hasOthers ? ' et al.' : '')] : []),
    '',
    ...labelled([
      ...fields.map(({ name, spans }): [string, string] => [name, plainText(spans)]),
      ['status', details.isRead ? 'read' : null],
      ['rating', '★'.repeat(details.rating)],
      ['related', details.related.map((other) => other.key).join(', ')],
      ['aliases', details.aliases.join(', ')],
      ['tags', details.tags.map(({ name }) => name).join(', ')],
      ['collections', details.collections.map(({ name }) => name).join(', ')],
      ...details.attachments.map((attachment): [string, string] => ['attached', attachmentText(attachment)]),
      ...details.projects.map((use): [string, string] => ['project', projectText(use, key)]),
      ['check', details.check.status === 'unchecked' ? null : STATUS_LABELS[details.check.status]],
      ['needs review', details.review],
    ]),
    ...(notes ? ['', ...notes.trimEnd().split(/\r?\n/)] : []),
  ];
}

function attachmentText({ path, missing, reason }: Attachment): string {
  const remark = missing ? 'missing' : reason;
  return remark ? `${path} (${remark})` : path;
}

function projectText({ projectName, key, citations }: ProjectUse, libraryKey: string): string {
  const places = citations.map(({ file, line }) => `${basename(file)}:${line}`);
  return [
    projectName,
    key === libraryKey ? '' : ` as ${key}`,
    places.length > 0 ? `, cited at ${places.join(', ')}` : '',
  ].join('');
}
