<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import HardDriveDownload from '@lucide/svelte/icons/hard-drive-download';
  import Stethoscope from '@lucide/svelte/icons/stethoscope';
  import type { HealthReport } from '../../common/api/health.ts';
  import { plural } from '../../common/plural.ts';
  import { useApp } from '../app/context.ts';
  import { liveQuery } from '../app/query.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import SettingsGroup from '../ui/SettingsGroup.svelte';
  import BackupTable from './BackupTable.svelte';
  import Findings from './Findings.svelte';
  import RestoreDialog from './RestoreDialog.svelte';
  import { chooseBackup, timeOf } from './restoring.ts';

  const app = useApp();
  const list = liveQuery(() => app.call('backups.list', {}));
  let report = $state.raw<HealthReport>();
  let running = $state<'backup' | 'check'>();

  /** One at a time. The button is not disabled meanwhile, which would take the focus from it. */
  function run(name: typeof running, work: () => Promise<void>): void {
    if (running) return;
    running = name;
    app.attempt(() =>
      work()
        .then(app.refresh)
        .finally(() => (running = undefined)),
    );
  }

  async function backUp(): Promise<void> {
    const [folder] = await app.host.choosePaths({ kind: 'folder', title: 'Choose where to put the backup' });
    if (!folder) return;
    const { references, files, linkedFiles, missingFiles } = await app.call('backups.create', { folder });
    const sentences = [
      `Backed up ${plural(references ?? 0, 'reference')} and ${plural(files, 'file')}`,
      linkedFiles > 0 && `Not copied: ${plural(linkedFiles, 'linked file')}`,
      missingFiles > 0 &&
        `${plural(missingFiles, 'stored file is', 'stored files are')} missing: “Check now” says which`,
    ];
    app.toasts.show({
      message: sentences.filter(Boolean).join('. '),
      level: missingFiles > 0 ? 'error' : 'info',
    });
  }

  async function check(): Promise<void> {
    report = await app.call('health.check', {});
  }

  function confirmRestore(path: string, name: string): void {
    report = undefined;
    void app.dialogs.open(RestoreDialog, { path, name });
  }

  async function restoreOther(): Promise<void> {
    const chosen = await chooseBackup(app);
    if (!chosen) return;
    const { path, facts } = await app.call('backups.find', { path: chosen });
    confirmRestore(path, facts ? `how it was on ${timeOf(facts)}` : `the copy in ${path}`);
  }
</script>

<SettingsGroup
  title="Backups"
  help="Automatic backups stay on the library’s own disk. Now and then, back up with files to another one."
>
  <Checkbox
    checked={app.settings.automaticBackups}
    onchange={({ currentTarget: { checked } }) =>
      app.attempt(() => app.saveSettings({ automaticBackups: checked }))}
  >
    Back up the database every hour in which it changes
  </Checkbox>
  {#if list.error}<Callout tone="danger">{list.error}</Callout>{/if}
  {#if list.value?.failure}
    <Callout tone="warning">The last automatic backup failed. {list.value.failure}</Callout>
  {/if}
  {#if list.value?.backups.length}
    <BackupTable
      backups={list.value.backups}
      onrestore={(backup) => confirmRestore(backup.path, `how it was on ${timeOf(backup)}`)}
    />
  {:else if list.value}
    <p class="faint">There is no backup yet.</p>
  {/if}
  <div class="row">
    <Button icon={HardDriveDownload} onclick={() => run('backup', backUp)}>
      {running === 'backup' ? 'Backing up…' : 'Back up with files…'}
    </Button>
    <Button icon={FolderOpen} onclick={() => app.attempt(restoreOther)}>Restore from a folder…</Button>
  </div>
</SettingsGroup>
<SettingsGroup
  title="Check the library"
  help="Looks for damage and for missing or stray files, and rebuilds any index that is wrong. It deletes nothing."
>
  <div>
    <Button icon={Stethoscope} onclick={() => run('check', check)}>
      {running === 'check' ? 'Checking…' : 'Check now'}
    </Button>
  </div>
  <div class="stack" role="status">
    {#if report}<Findings {report} />{/if}
  </div>
</SettingsGroup>
