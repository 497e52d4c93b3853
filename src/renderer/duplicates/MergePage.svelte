<!-- Merges references that the user has picked. -->
<script lang="ts">
  import { plural } from '../../common/plural.ts';
  import { useApp } from '../app/context.ts';
  import Page from '../ui/Page.svelte';
  import Comparison from './Comparison.svelte';

  interface Props {
    ids: number[];
    reason?: string;
    areVersions?: boolean;
    close: () => void;
  }

  let { ids, reason, areVersions, close }: Props = $props();
  const app = useApp();
</script>

<Page title="Merge {plural(ids.length, 'reference')}" {close}>
  <Comparison {ids} {reason} {areVersions} onmerged={(id) => app.reveal([id])} ondismissed={close} />
</Page>
