<script lang="ts">
  import type { Progress } from '../../common/events.ts';

  let { progress }: { progress: Progress } = $props();
  const { message, fraction } = $derived(progress);
</script>

<span class="truncate">{message}</span>
<progress aria-label={message} max="1" {...fraction === undefined ? {} : { value: fraction }}></progress>

<style>
  progress {
    flex: none;
    width: 96px;
    height: 12px;
  }
</style>
