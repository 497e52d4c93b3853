<script lang="ts">
  import FolderInput from '@lucide/svelte/icons/folder-input';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { DropFolder } from '../../common/settings.ts';
  import { outline } from '../app/collection-tree.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import FormField from '../ui/FormField.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import SettingsGroup from '../ui/SettingsGroup.svelte';
  import { addDropFolder } from './drop-folders.ts';

  const app = useApp();
  const collections = $derived(outline(app.overview.collections));

  function change(path: string, changes: Partial<DropFolder>): void {
    app.attempt(() =>
      app.saveSettings(({ dropFolders }) => ({
        dropFolders: dropFolders.map((folder) => (folder.path === path ? { ...folder, ...changes } : folder)),
      })),
    );
  }

  function remove(path: string): void {
    app.attempt(() =>
      app.saveSettings(({ dropFolders }) => ({
        dropFolders: dropFolders.filter((folder) => folder.path !== path),
      })),
    );
  }
</script>

<SettingsGroup
  title="Drop folders"
  help="While Carrel runs, a PDF saved in one of these becomes a reference, with its text searchable. A .bib is imported. What a folder holds already is taken too."
>
  {#each app.settings.dropFolders as { path, mode, collectionId, tag } (path)}
    <div class="folder" role="group" aria-label={path}>
      <div class="row">
        <FolderInput color="var(--accent)" />
        <code class="grow truncate" title={path}>{path}</code>
        <IconButton small icon={X} label="Stop watching this folder" onclick={() => remove(path)} />
      </div>
      <div class="rules">
        <FormField label="The original">
          <select
            class="input"
            value={mode}
            onchange={({ currentTarget: { value } }) =>
              change(path, { mode: value === 'move' ? 'move' : 'copy' })}
          >
            <option value="copy">Stays in the folder</option>
            <option value="move">Moves into the library</option>
          </select>
        </FormField>
        <FormField label="Collection">
          <select
            class="input"
            value={collectionId ?? 0}
            onchange={({ currentTarget: { value } }) =>
              change(path, { collectionId: Number(value) || undefined })}
          >
            <option value={0}>None</option>
            {#each collections as { collection, ancestors } (collection.id)}
              <option value={collection.id}>
                {[...ancestors, collection].map(({ name }) => name).join(' › ')}
              </option>
            {/each}
          </select>
        </FormField>
        <FormField label="Tag">
          <input
            class="input"
            placeholder="None"
            value={tag ?? ''}
            onchange={({ currentTarget: { value } }) => change(path, { tag: value.trim() || undefined })}
          />
        </FormField>
      </div>
    </div>
  {/each}
  <div><Button icon={Plus} onclick={() => app.attempt(() => addDropFolder(app))}>Add a folder…</Button></div>
</SettingsGroup>

<style>
  .folder {
    padding: var(--space-2) var(--space-3) var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  .rules {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
    margin-top: var(--space-2);
  }
</style>
