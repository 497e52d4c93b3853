<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import { onMount } from 'svelte';
  import type { FolderListing } from '../../common/api/files.ts';
  import type { PathRequest } from '../../common/bridge.ts';
  import { messageOf } from '../../common/errors.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { askForName } from '../ui/prompts.ts';
  import FolderItems from './FolderItems.svelte';
  import { baseName, isAbsolute, joinPath } from './paths.ts';

  type Item = FolderListing['items'][number];
  const LAST_FOLDER = 'chooser.folder';

  let { request, close }: { request: PathRequest; close: (paths?: string[]) => void } = $props();
  const app = useApp();

  let folder = $state.raw<FolderListing>();
  let typed = $state('');
  let saveName = $derived(request.suggestedName ?? '');
  let chosen = $state.raw<Item[]>([]);
  let showsAll = $state(false);
  let problem = $state('');

  const items = $derived((folder?.items ?? []).filter(isOffered));
  const fullName = $derived(
    request.extensions?.[0] && !/\.\w+$/.test(saveName) ? `${saveName}.${request.extensions[0]}` : saveName,
  );
  const replaces = $derived(
    request.kind === 'save' &&
      typed.trim() === folder?.path &&
      folder.items.some(({ name }) => name === fullName),
  );
  const confirmLabel = $derived(request.kind !== 'save' ? 'Choose' : replaces ? 'Replace' : 'Save');

  function isOffered({ isFolder, name }: Item): boolean {
    if (isFolder || request.kind === 'folder') return isFolder;
    if (showsAll || !request.extensions) return true;
    return request.extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
  }

  async function open(path: string | undefined): Promise<boolean> {
    const typedBefore = typed;
    try {
      folder = await app.call('files.list', { path });
    } catch (error) {
      problem = messageOf(error);
      return false;
    }
    if (typed === typedBefore) typed = folder.path;
    chosen = [];
    problem = '';
    return true;
  }

  function finish(paths: string[]): void {
    app.remembered.set(LAST_FOLDER, folder?.path);
    close(paths);
  }

  /** A typed path may name a folder to go to, or the very thing that is wanted, which for saving need not exist. */
  async function followTyped(): Promise<void> {
    const path = typed.trim();
    const name = baseName(path);
    if (!(await open(path))) {
      const isNewFile = request.kind === 'save' && /\.\w+$/.test(path);
      if (isNewFile && (await open(path.slice(0, -name.length)))) saveName = name;
      return;
    }
    const isFile = baseName(folder?.path ?? '') !== name || folder?.items.some((item) => item.path === path);
    const file = isFile && folder?.items.find((item) => !item.isFolder && item.name === name);
    if (file) activate(file);
  }

  function activate(item: Item): void {
    if (item.isFolder) void open(item.path);
    else if (request.kind === 'save') saveName = item.name;
    else if (request.kind !== 'folder') finish([item.path]);
  }

  /** A name with folders in it is followed like a typed path, so that what it would replace is seen. */
  function moveFoldersOutOfName(within: string): void {
    if (request.kind !== 'save' || !/[\\/]/.test(saveName)) return;
    const wanted = /[\\/]$/.test(saveName) ? saveName : fullName;
    typed = isAbsolute(wanted) || wanted.startsWith('~') ? wanted : joinPath(within, wanted);
    saveName = /[\\/]$/.test(wanted) ? (request.suggestedName ?? '') : baseName(wanted);
  }

  async function confirm(): Promise<void> {
    moveFoldersOutOfName(folder?.path ?? '');
    if (typed.trim() !== folder?.path) {
      await followTyped();
      // Saving goes on, unless it would replace a file of which the user has had no warning.
      const saves = request.kind === 'save' && !replaces;
      if (problem || !(saves || request.kind === 'folder')) return;
    }
    if (!folder) return;
    const [first] = chosen;
    if (request.kind === 'folder') finish([first?.path ?? folder.path]);
    else if (first?.isFolder && chosen.length === 1) await open(first.path);
    else if (request.kind === 'save') finish([joinPath(folder.path, fullName)]);
    else if (first) finish(chosen.map(({ path }) => path));
  }

  async function createFolder(parent: string): Promise<void> {
    await askForName(app.dialogs, { title: 'New folder', action: 'Create' }, async (name) => {
      await open((await app.call('files.createFolder', { parent, name })).path);
    });
  }

  onMount(async () => {
    if (!(await open(app.remembered.get(LAST_FOLDER, '~')))) await open(undefined);
  });
</script>

<Dialog title={request.title} size="medium" {close} onsubmit={confirm}>
  <div class="row">
    <IconButton
      icon={ArrowUp}
      label="Go to the enclosing folder"
      disabled={!folder?.parent}
      onclick={() => open(folder?.parent ?? undefined)}
    />
    <input
      class="input mono grow"
      aria-label="Path"
      spellcheck="false"
      data-autofocus={request.kind === 'save' ? undefined : ''}
      bind:value={typed}
      onkeydown={(event) => {
        if (event.key !== 'Enter' || typed === folder?.path) return;
        event.preventDefault();
        void followTyped();
      }}
    />
    {#if folder && (request.kind === 'folder' || request.kind === 'save')}
      {@const parent = folder.path}
      <IconButton icon={FolderPlus} label="New folder" onclick={() => createFolder(parent)} />
    {/if}
  </div>
  {#if problem}<Callout tone="danger">{problem}</Callout>{/if}
  <FolderItems
    {items}
    {chosen}
    multiple={request.kind === 'files'}
    onchoose={(next) => {
      chosen = next;
      if (next[0] && !next[0].isFolder) saveName = next[0].name;
    }}
    onactivate={activate}
  />
  {#if request.kind === 'save'}
    <label class="row">
      Save as
      <input class="input grow" data-autofocus required bind:value={saveName} onfocus={() => (chosen = [])} />
    </label>
    {#if replaces}<Callout tone="warning">{fullName} is already there, and will be replaced.</Callout>{/if}
  {/if}
  {#snippet footer()}
    {#if request.extensions}<Checkbox bind:checked={showsAll}>Show all files</Checkbox>{/if}
    <span class="grow"></span>
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={!folder}>{confirmLabel}</Button>
  {/snippet}
</Dialog>
