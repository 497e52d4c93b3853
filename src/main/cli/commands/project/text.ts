import type { Overview } from '../../../../common/api/library.ts';
import type {
  Conflict,
  Difference,
  MissingKey,
  ProjectDetails,
  SyncLogItem,
  SyncReport,
  SyncStep,
} from '../../../../common/api/projects.ts';
import { plural } from '../../../../common/plural.ts';
import { remarkOnRemoved } from '../../../../common/removed-fields.ts';
import type { Problem } from '../../../../common/problem.ts';
import type { ProjectSettings } from '../../../../common/project-settings.ts';
import { collectionPath } from '../../names.ts';
import { fieldChangeText, timeText } from '../../reference-text.ts';
import { dim, keyPiece, labelled, styled, type Line } from '../../terminal/lines.ts';
import type { UserFiles } from '../../user-files.ts';

const CONFLICT_REASONS: Readonly<Record<Conflict['reason'], string>> = {
  'both-changed': 'has changed on both sides',
  rewound: 'has gone back to an earlier value in the library',
  reverted: 'has gone back to an earlier value in the file',
};

export function missingKeyProblem({ key, file, line, suggestions }: MissingKey): Problem {
  const advice = suggestions.length > 0 ? ` Did you mean ${suggestions.join(' or ')}?` : '';
  return { file, line, severity: 'error', message: `No reference has the key ${key}.${advice}` };
}

export function conflictLines(conflict: Conflict, files: UserFiles): Line[] {
  const { file, key, field, reason } = conflict;
  return [
    [
      styled('bold', `${files.shown(file)}: `),
      styled('red', 'conflict: '),
      `${field} of ${key} ${CONFLICT_REASONS[reason]}.`,
    ],
    ...sideLines(conflict),
  ];
}

export function differenceLines(difference: Difference): Line[] {
  return [[keyPiece(difference.key), ` ${difference.field}`], ...sideLines(difference)];
}

function sideLines({ inFile, inLibrary }: Difference): Line[] {
  return [
    [dim('    file     '), inFile ?? '(none)'],
    [dim('    library  '), inLibrary ?? '(none)'],
  ];
}

export function syncedLine({ name, toFile, toLibrary, removed }: SyncReport['projects'][number]): string {
  const changes = [
    toFile > 0 && `${plural(toFile, 'change')} to the file`,
    toLibrary > 0 && `${plural(toLibrary, 'change')} to the library`,
  ];
  return `${name}: ${changes.filter(Boolean).join(', ') || 'no changes'}${remarkOnRemoved(removed)}.`;
}

function contentsText(
  contents: ProjectSettings['contents'],
  { collections, savedSearches }: Overview,
): string {
  if (contents.kind === 'search') return `search:${contents.query}`;
  if (!('id' in contents)) return contents.kind;
  const paths = collections.map((each) => ({ id: each.id, name: collectionPath(each, collections) }));
  const named = (contents.kind === 'saved' ? savedSearches : paths).find(({ id }) => id === contents.id);
  return `${contents.kind}:${named?.name ?? '(deleted)'}`;
}

export function projectLines(project: ProjectDetails, files: UserFiles, overview: Overview): Line[] {
  const { settings, detected, documents, uncited, syncedAt } = project;
  const chosen = (name: 'dialect' | 'characters'): string =>
    settings[name] === 'detect' ? `${detected[name]} (detected)` : settings[name];
  return [
    [styled('bold', project.name), dim(`  ${project.summary}`)],
    '',
    ...labelled([
      ['file', files.shown(project.file)],
      ['documents', documents.map((document) => files.shown(document)).join(', ')],
      ['entries', `${project.count}${documents.length > 0 ? `, ${project.cited.length} cited` : ''}`],
      ['not cited', uncited.map(({ key }) => key).join(', ')],
      ['retracted', project.retracted.join(', ')],
      ['contents', contentsText(settings.contents, overview)],
      ['direction', settings.direction],
      ['dialect', chosen('dialect')],
      ['characters', chosen('characters')],
      ['omit', settings.omittedFields.join(',')],
      ['private', settings.privateFields.join(',')],
      ['synced', syncedAt === null ? 'never' : timeText(syncedAt)],
    ]),
  ];
}

function stepLine({ side, action, key, field, before = null, after = null, isReturn }: SyncStep): Line {
  if (isReturn) return [dim('    file     '), 'has again ', keyPiece(key)];
  if (action === 'let-differ')
    return [dim('    both     '), 'kept their own ', keyPiece(key), `  ${field ?? ''}`];
  const detail = field ? `  ${fieldChangeText(field, before, after)}` : '';
  return [dim(`    ${side.padEnd('library'.length)}  `), `${action} `, keyPiece(key), detail];
}

export function stepLines({ steps, stepCount }: SyncLogItem): Line[] {
  const hidden = stepCount - steps.length;
  return [...steps.map(stepLine), ...(hidden > 0 ? [dim(`    …and ${hidden} more`)] : [])];
}

export function logLines(sync: SyncLogItem): Line[] {
  const { id, at, stepCount, undone } = sync;
  return [
    [
      styled('yellow', String(id)),
      dim(`  ${timeText(at)}  `),
      plural(stepCount, 'change'),
      dim(undone ? ' (undone)' : ''),
    ],
    ...stepLines(sync),
  ];
}
