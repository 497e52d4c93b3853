<script lang="ts">
  import type { ImportReport } from '../../common/api/imports.ts';
  import { gainsOf, remarkOnDiffering, remarkOnRekeyed } from '../../common/import-gains.ts';
  import { plural } from '../../common/plural.ts';
  import { useApp } from '../app/context.ts';
  import { baseName } from '../host/paths.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Outcome from '../ui/Outcome.svelte';
  import ProblemList from '../ui/ProblemList.svelte';
  import { failuresOf } from './summary.ts';

  interface Props {
    report: ImportReport;
    source: string;
    /** Logs the import in a literature review. */
    log?: () => unknown;
    /** Adds the records that differ, and shows them among the duplicates. */
    compare: () => unknown;
    close: () => void;
  }

  let { report, source, log, compare, close }: Props = $props();
  const app = useApp();
  const failures = $derived(failuresOf(report));
  const warnings = $derived(report.problems.filter(({ severity }) => severity === 'warning'));
  const gains = $derived(gainsOf(report));
  const figures = $derived([
    { count: report.added, label: 'added' },
    { count: report.skipped, label: 'already there' },
    {
      count: Math.max(report.doubtful, warnings.length) + report.differing.length + report.rekeyed.length,
      label: 'worth a look',
    },
    { count: failures.length, label: 'failed' },
  ]);
  const description = $derived(
    `${plural(report.read, 'record')} found in ${source}${report.attached > 0 ? `, ${plural(report.attached, 'file')} attached` : ''}.`,
  );

  function closeAnd(action: () => unknown): void {
    close();
    app.attempt(action);
  }

  async function saveRejects(): Promise<void> {
    const extension = /\.\w+$/.exec(baseName(failures[0]?.file ?? ''))?.[0] ?? '.txt';
    const [path] = await app.host.choosePaths({
      kind: 'save',
      title: 'Save the failed entries',
      suggestedName: `failed-entries${extension}`,
    });
    if (!path) return;
    await app.call('files.save', { path, text: report.rejects });
    app.toasts.show({ message: `Saved ${baseName(path)}. Mend the entries there, then import it.` });
  }
</script>

<Dialog title="Import report" {description} size="medium" {close} onsubmit={close}>
  <Outcome {figures} />
  {#if gains.length > 0}<p class="faint">Of those already there: {gains.join(', ')}.</p>{/if}
  {#if report.keysMade > 0}
    <p class="faint">
      {plural(report.keysMade, 'reference')} had no citation key, and got one from your key pattern.
    </p>
  {/if}
  {#if report.rekeyed.length > 0}<Callout tone="warning">{remarkOnRekeyed(report)}</Callout>{/if}
  {#if report.differing.length > 0}
    <Callout tone="warning">
      {remarkOnDiffering(report)}
      {#snippet actions()}
        <Button small onclick={() => closeAnd(compare)}>Compare and merge</Button>
      {/snippet}
    </Callout>
  {/if}
  {#if report.doubtful > 0}
    <Callout tone="warning">
      Carrel is unsure of {plural(report.doubtful, 'reference')}.
      {#snippet actions()}
        <Button small onclick={() => closeAnd(() => app.show({ kind: 'review' }))}>Go to Needs review</Button>
      {/snippet}
    </Callout>
  {/if}
  {#if failures.length > 0}
    <div class="row">
      <h3 class="grow">Not imported</h3>
      {#if report.rejects}<Button small onclick={() => app.attempt(saveRejects)}>
          Save the failed entries…
        </Button>{/if}
    </div>
    <ProblemList label="Not imported" problems={failures} />
  {/if}
  {#if warnings.length > 0}
    <div class="row">
      <h3 class="grow">Imported, but worth a look</h3>
      {#if report.rejects && failures.length === 0}
        <Button small onclick={() => app.attempt(saveRejects)}>Save the damaged entries…</Button>
      {/if}
    </div>
    <ProblemList label="Worth a look" problems={warnings} />
  {/if}
  {#snippet footer()}
    {#if report.change}
      {@const { id } = report.change}
      <Button onclick={() => closeAnd(() => app.undo(id))}>Undo the import</Button>
      <span class="grow"></span>
      <Button onclick={() => closeAnd(() => app.show({ kind: 'change', id }))}>Show only these</Button>
    {/if}
    {#if log}<Button onclick={() => closeAnd(log)}>Log for a review…</Button>{/if}
    <Button variant="primary" type="submit" data-autofocus>Done</Button>
  {/snippet}
</Dialog>
