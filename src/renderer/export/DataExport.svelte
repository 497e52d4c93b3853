<script lang="ts">
  import type { ExportReport } from '../../common/api/exports.ts';
  import { plural } from '../../common/plural.ts';
  import { copy } from '../app/clipboard.ts';
  import { useApp } from '../app/context.ts';
  import { query } from '../app/query.svelte.ts';
  import { baseName } from '../host/paths.ts';
  import BibtexText from '../ui/BibtexText.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import { splitFieldNames } from '../ui/field-labels.ts';
  import FormField from '../ui/FormField.svelte';
  import Panel from './Panel.svelte';
  import ProblemsDialog from './ProblemsDialog.svelte';
  import type { Scope } from './scopes.ts';

  const PREVIEWED = 20;
  let { scope, close }: { scope: Scope; close: () => void } = $props();
  const app = useApp();
  const chosen = app.remembered.record('export.data', {
    format: 'bibtex',
    ascii: false,
    omitted: '',
    withFiles: false,
    withVerification: false,
  });
  const formats = query(() => app.call('exports.formats', {}));
  const format = $derived(formats.value?.find(({ id }) => id === chosen.format));
  const request = $derived({
    selection: scope.selection,
    projectId: scope.id === 'library' ? undefined : app.project?.id,
    format: chosen.format,
    ascii: chosen.ascii,
    withVerification: chosen.withVerification,
    omittedFields: splitFieldNames(chosen.omitted),
  });
  const sample = query(() => app.call('exports.text', { ...request, limit: PREVIEWED }));

  async function copyAll(): Promise<void> {
    const { text, total } = await app.call('exports.text', request);
    await copy(app.toasts, { text }, `${plural(total, 'reference')} as ${format?.label}`);
    close();
  }

  function announce(path: string, { written, filesCopied, problems }: ExportReport): void {
    const files = filesCopied > 0 ? ` and ${plural(filesCopied, 'file')}` : '';
    const message = `Exported ${plural(written, 'reference')}${files} to ${baseName(path)}`;
    if (problems.length > 0) void app.dialogs.open(ProblemsDialog, { description: `${message}.`, problems });
    else app.toasts.show({ message });
  }

  export async function save(): Promise<void> {
    if (!format) return;
    const { isFolder, extension } = format;
    const [path] = await app.host.choosePaths(
      isFolder
        ? { kind: 'folder', title: 'Export into a folder' }
        : {
            kind: 'save',
            title: 'Export',
            extensions: [extension],
            suggestedName: `${scope.fileName}.${extension}`,
          },
    );
    if (!path) return;
    const report = await app.call('exports.file', { ...request, path, withFiles: chosen.withFiles });
    close();
    announce(path, report);
  }
</script>

<Panel {sample} limit={PREVIEWED} copy={format?.isFolder ? undefined : copyAll}>
  {#snippet options()}
    <FormField label="Format">
      <select class="input" data-autofocus bind:value={chosen.format}>
        {#each formats.value ?? [{ id: chosen.format, label: '' }] as { id, label } (id)}<option value={id}>
            {label}
          </option>{/each}
      </select>
    </FormField>
    <FormField label="Fields to leave out">
      <input
        class="input"
        placeholder="Such as abstract, keywords"
        spellcheck="false"
        bind:value={chosen.omitted}
      />
    </FormField>
    {#if format?.isLatex}
      <Checkbox bind:checked={chosen.ascii}>ASCII only: write é as <code>{"{\\'e}"}</code></Checkbox>
    {/if}
    <Checkbox bind:checked={chosen.withVerification}>Say whether each is verified</Checkbox>
    <Checkbox bind:checked={chosen.withFiles}>Copy the attached files too</Checkbox>
  {/snippet}
  {#snippet preview()}
    {@const text = sample.value?.text ?? ''}
    <pre>{#if format?.isLatex}<BibtexText source={text} />{:else}{text}{/if}</pre>
  {/snippet}
</Panel>
