<script lang="ts">
  import BookMarked from '@lucide/svelte/icons/book-marked';
  import FileText from '@lucide/svelte/icons/file-text';
  import Folder from '@lucide/svelte/icons/folder';
  import type { ResultOf } from '../../common/api/index.ts';
  import type { PathRequest } from '../../common/bridge.ts';
  import { messageOf } from '../../common/errors.ts';
  import { useApp } from '../app/context.ts';
  import { baseName } from '../host/paths.ts';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Icon } from '../ui/icon.ts';
  import { DOCUMENT_EXTENSIONS } from './paths.ts';

  const WAYS: { icon: Icon; label: string; help: string; request: PathRequest }[] = [
    {
      icon: FileText,
      label: 'A main document…',
      help: 'LaTeX, Markdown, Quarto or Typst. Carrel finds its chapters and its .bib.',
      request: { kind: 'file', title: 'Choose the main document', extensions: DOCUMENT_EXTENSIONS },
    },
    {
      icon: Folder,
      label: 'A folder…',
      help: 'Carrel finds the main documents in it, and every .bib that they use.',
      request: { kind: 'folder', title: 'Choose the project’s folder' },
    },
    {
      icon: BookMarked,
      label: 'A .bib file…',
      help: 'Kept in step by itself. You can name its documents later.',
      request: { kind: 'file', title: 'Choose a .bib file', extensions: ['bib'] },
    },
  ];

  let { close }: { close: (linked?: ResultOf<'projects.add'>) => void } = $props();
  const app = useApp();
  let linking = $state('');
  let problem = $state('');

  async function link(request: PathRequest): Promise<void> {
    const [path] = await app.host.choosePaths(request);
    if (!path) return;
    linking = baseName(path);
    problem = '';
    try {
      close(await app.call('projects.add', { path }));
    } catch (error) {
      problem = messageOf(error);
    } finally {
      linking = '';
    }
  }
</script>

<!-- Closing it midway would lose the account of what was linked. The status bar can cancel the job. -->
<Dialog
  title="Link a project"
  description="Its .bib and your library stay in step. The .bib stays as it is written, and gains the references that you cite."
  size="medium"
  close={() => linking || close()}
>
  {#each WAYS as { icon: Symbol, label, help, request }, index (label)}
    <button
      type="button"
      class="row"
      aria-disabled={Boolean(linking)}
      data-autofocus={index === 0 ? '' : undefined}
      onclick={() => linking || app.attempt(() => link(request))}
    >
      <Symbol color="var(--accent)" />
      <span class="grow"><strong>{label}</strong> <span class="faint">{help}</span></span>
    </button>
  {/each}
  {#if linking}<p role="status" class="faint">Reading {linking}…</p>{/if}
  {#if problem}<Callout tone="danger">{problem}</Callout>{/if}
</Dialog>

<style>
  button {
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);

    &:hover {
      background: var(--hover);
    }

    &[aria-disabled='true'] {
      opacity: 0.6;
    }
  }

  strong {
    display: block;
    font-weight: 600;
  }
</style>
