<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { messageOf } from '../../common/errors.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Hint from '../ui/Hint.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import InlineText from '../ui/InlineText.svelte';

  interface Props {
    /** What one row is: "macro". */
    noun: string;
    /** The first holds the name. */
    columns: { label: string; example: string }[];
    /** For each name, the text of the other columns. */
    rows: [name: string, values: string[]][];
    /** Sets what a name stands for; without `values`, removes it. */
    save: (name: string, values?: string[]) => Promise<unknown>;
  }

  /** What BibTeX accepts as the name of a macro or a type. */
  const NAME = /^[^\d\s"#%'(),={}@][^\s"#%'(),={}]*$/u;

  let { noun, columns, rows, save }: Props = $props();
  const app = useApp();
  let typed = $state<string[]>([]);
  let problem = $state('');

  function refusalOf(name: string): string {
    if (!NAME.test(name))
      return 'A name starts with a letter, and has no spaces, commas, quotes or brackets.';
    return rows.some(([other]) => other.toLowerCase() === name)
      ? `There is already a ${noun} named ${name}.`
      : '';
  }

  async function add(): Promise<void> {
    const [name = '', ...values] = columns.map((_, index) => typed[index]?.trim() ?? '');
    problem = refusalOf(name.toLowerCase());
    if (problem) return;
    try {
      await save(name.toLowerCase(), values);
      typed = [];
    } catch (error) {
      problem = messageOf(error);
    }
  }

  /** The dialog may have closed by the time of an undo, so `save` is held on to. */
  async function remove(name: string, values: string[], saveAgain = save): Promise<void> {
    await saveAgain(name);
    const label = `Removed the ${noun} ${name}`;
    app.undoing.offer({
      id: Symbol(label),
      at: Date.now(),
      label,
      takeBack: async () => (await saveAgain(name, values), []),
      makeAgain: () => remove(name, values, saveAgain),
    });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    void add();
  }
</script>

<table>
  <thead>
    <tr>
      {#each columns as { label } (label)}<th class="small faint">{label}</th>{/each}
      <td></td>
    </tr>
  </thead>
  <tbody>
    {#each rows as [name, values] (name)}
      <tr>
        <th scope="row" class="mono truncate">{name}</th>
        {#each values as value, index (index)}
          <td>
            <InlineText
              label="{columns[index + 1]?.label} of {name}"
              placeholder="None"
              {value}
              save={(text) => save(name, values.with(index, text))}
            />
          </td>
        {/each}
        <td class="end">
          <IconButton
            small
            icon={X}
            label="Remove {name}"
            onclick={() => app.attempt(() => remove(name, values))}
          />
        </td>
      </tr>
    {/each}
    <tr class="new">
      {#each columns as { label, example }, index (label)}
        <td>
          <input
            class="input"
            aria-label="{label} of a new {noun}"
            placeholder="Such as {example}"
            spellcheck="false"
            bind:value={typed[index]}
            {onkeydown}
          />
        </td>
      {/each}
      <td class="end"><Button icon={Plus} disabled={!typed[0]?.trim()} onclick={add}>Add</Button></td>
    </tr>
  </tbody>
</table>
{#if problem}<Hint tone="danger">{problem}</Hint>{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }

  th,
  td {
    padding: var(--space-1) var(--space-2) var(--space-1) 0;
    font-weight: 500;
    text-align: left;
  }

  td {
    font-weight: 400;
  }

  thead th:first-child {
    width: 140px;
  }

  thead td {
    width: 72px;
  }

  tbody tr {
    border-top: 1px solid var(--line);
  }

  .new td {
    padding-top: var(--space-3);
  }

  .end {
    padding-right: 0;
    line-height: 0;
    text-align: right;
  }

  input {
    width: 100%;
  }
</style>
