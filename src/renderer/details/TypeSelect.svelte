<script lang="ts">
  import { useApp } from '../app/context.ts';

  /** Without `type`, as for several references, it asks for one. */
  let { ids, type = '' }: { ids: number[]; type?: string } = $props();
  const app = useApp();
  /** A closed list changes at each arrow or letter. What is reached that way waits for Enter, or for the focus to leave. */
  let isBrowsing = false;
  let reached: { ids: number[]; type: string } | undefined;

  function save(): void {
    const edit = reached;
    reached = undefined;
    if (edit && edit.type !== type) app.attempt(() => app.change('references.edit', edit));
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLSelectElement }): void {
    isBrowsing = !event.altKey && ![' ', 'Enter', 'F4'].includes(event.key);
    if (!reached || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Enter') return save();
    reached = undefined;
    event.currentTarget.value = type;
  }

  function onchange({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    reached = { ids, type: currentTarget.value };
    if (!isBrowsing) save();
  }
</script>

<select
  class={type ? 'quiet' : 'input'}
  aria-label="Type"
  value={type}
  data-saved
  {onkeydown}
  {onchange}
  onkeyup={() => (isBrowsing = false)}
  onpointerdown={() => (isBrowsing = false)}
  onblur={() => queueMicrotask(save)}
>
  {#if !app.entryTypes.some(({ name }) => name === type)}
    <option value={type} disabled={!type}>{type || 'Change the type to…'}</option>
  {/if}
  {#each app.entryTypes as { name, label } (name)}<option value={name}>{label}</option>{/each}
</select>

<style>
  .quiet {
    max-width: 100%;
    height: 24px;
    margin-left: -6px;
    padding-inline: 6px 20px;
    border: 0;
    border-radius: var(--radius-small);
    background: var(--surface-soft) var(--chevron) no-repeat right 3px center;
    appearance: none;
    color: var(--text-faint);
    font-size: var(--size-small);
    font-weight: 500;
    field-sizing: content;

    &:hover {
      background-color: var(--surface-side);
    }
  }
</style>
