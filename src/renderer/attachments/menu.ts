import type { Attachment } from '../../common/api/attachments.ts';
import type { App } from '../app/app.svelte.ts';
import { copy } from '../app/clipboard.ts';
import type { Point } from '../host/host.ts';
import { isDocument } from '../reader/choice.ts';
import { deskOf } from '../reader/desk.svelte.ts';
import ReaderPage from '../reader/ReaderPage.svelte';
import { openInViewer, readAgain, relink, showInFolder } from './actions.ts';

interface FileAction {
  label: string;
  applies?: (attachment: Attachment) => boolean;
  run: (app: App, attachment: Attachment) => unknown;
}

function isPresent({ missing }: Attachment): boolean {
  return !missing;
}

/** In the reader if it can show the file, and otherwise in the system's viewer. */
export async function openFile(app: App, attachment: Attachment): Promise<void> {
  if (!isDocument(attachment)) return void (await openInViewer(app, attachment));
  const { id, referenceId } = attachment;
  deskOf(app).picks.set(referenceId, id);
  app.openPage(ReaderPage, { referenceId });
}

const RELINK: FileAction = { label: 'Relink…', run: relink };
const REPLACE: FileAction = { label: 'Replace…', applies: isPresent, run: relink };
const UNLOCK: FileAction = { label: 'Unlock…', run: openFile };
const READ_AGAIN: FileAction = {
  label: 'Read again',
  applies: (attachment) => isPresent(attachment) && isDocument(attachment),
  run: (app, { id }) => readAgain(app, id, deskOf(app).passwords.get(id)),
};

const MENU: readonly FileAction[] = [
  { label: 'Open in the system’s viewer', applies: isPresent, run: openInViewer },
  { label: 'Show in folder', applies: isPresent, run: showInFolder },
  { label: 'Copy the path', run: (app, { path }) => copy(app.toasts, { text: path }) },
  READ_AGAIN,
  { ...RELINK, applies: ({ missing }) => missing },
  REPLACE,
  { label: 'Remove', run: (app, { id }) => app.change('attachments.remove', { id }) },
];

/** What is most likely to help with a file that is missing or unread. */
export function remedyFor({ missing, status, reason }: Attachment): FileAction | undefined {
  if (missing) return RELINK;
  if (status === 'encrypted') return UNLOCK;
  return reason && status !== 'too-large' ? READ_AGAIN : undefined;
}

export async function showFileMenu(app: App, attachment: Attachment, at: Point): Promise<void> {
  const items = MENU.map(({ label, applies }) => ({
    id: label,
    label,
    enabled: applies?.(attachment) ?? true,
  }));
  const chosen = await app.host.showMenu(items, at);
  await MENU.find(({ label }) => label === chosen)?.run(app, attachment);
}
