<script lang="ts">
  import type { ProjectDetails } from '../../../common/api/projects.ts';
  import {
    PRIVATE_FIELDS,
    type PrivateField,
    type ProjectSettings,
  } from '../../../common/project-settings.ts';
  import { useApp } from '../../app/context.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import SettingsGroup from '../../ui/SettingsGroup.svelte';
  import ChoiceSetting from './ChoiceSetting.svelte';
  import type { ProjectForm } from './form.svelte.ts';
  import { characterOptions, CONTENTS, dialectOptions, DIRECTIONS, PRIVATE_LABELS } from './options.ts';
  import Setting from './Setting.svelte';

  let { form, detected }: { form: ProjectForm; detected: ProjectDetails['detected'] } = $props();
  const app = useApp();
  const named = $derived({ collection: app.overview.collections, saved: app.overview.savedSearches });
  const { contents, direction, dialect, characters, omitted, privateFields } = $derived(form.values);
  const contentOptions = $derived(
    CONTENTS.filter(
      ({ value }) =>
        (value !== 'collection' && value !== 'saved') || named[value].length > 0 || value === contents.kind,
    ),
  );

  function chooseContents(kind: ProjectSettings['contents']['kind']): void {
    if (kind === 'collection' || kind === 'saved')
      form.set({ contents: { kind, id: named[kind][0]?.id ?? 0 } });
    else form.set({ contents: kind === 'search' ? { kind, query: '' } : { kind } });
  }

  function share(field: PrivateField, isShared: boolean): void {
    const wanted = PRIVATE_FIELDS.filter((each) =>
      each === field ? isShared : privateFields.includes(each),
    );
    form.set({ privateFields: wanted });
  }
</script>

<SettingsGroup title="What is kept in step">
  <ChoiceSetting label="Contents" options={contentOptions} value={contents.kind} onchange={chooseContents}>
    {#if 'id' in contents}
      <select
        class="input"
        aria-label={contents.kind === 'saved' ? 'Saved search' : 'Collection'}
        bind:value={() => contents.id, (id) => form.set({ contents: { kind: contents.kind, id } })}
      >
        {#each named[contents.kind] as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
    {:else if contents.kind === 'search'}
      <!-- An empty search would match the whole library. -->
      <input
        class="input"
        aria-label="Search words"
        placeholder="Words, as in the search box"
        required
        pattern=".*\S.*"
        bind:value={() => contents.query, (query) => form.set({ contents: { kind: 'search', query } })}
      />
    {/if}
  </ChoiceSetting>
  <ChoiceSetting
    label="Direction"
    options={DIRECTIONS}
    value={direction}
    onchange={(direction) => form.set({ direction })}
  />
</SettingsGroup>
<SettingsGroup
  title="How Carrel writes"
  help="For what it adds or changes from now on. The entries in the file stay as they are written."
>
  <ChoiceSetting
    label="Dialect"
    options={dialectOptions(detected.dialect)}
    value={dialect}
    onchange={(dialect) => form.set({ dialect })}
  />
  <ChoiceSetting
    label="Characters"
    options={characterOptions(detected.characters)}
    value={characters}
    onchange={(characters) => form.set({ characters })}
  />
  <Setting
    label="Omitted fields"
    help="Left out of the entries that Carrel adds, such as abstract, keywords."
  >
    <input
      class="input"
      aria-label="Omitted fields"
      placeholder="None"
      spellcheck="false"
      bind:value={() => omitted, (omitted) => form.set({ omitted })}
    />
  </Setting>
  <Setting label="Private fields" help="What you tick goes into the file, where co-authors can read it.">
    <div class="row private" role="group" aria-label="Private fields to write">
      {#each PRIVATE_FIELDS as field (field)}
        <Checkbox
          bind:checked={() => privateFields.includes(field), (isShared) => share(field, Boolean(isShared))}
        >
          {PRIVATE_LABELS[field]}
        </Checkbox>
      {/each}
    </div>
  </Setting>
</SettingsGroup>

<style>
  .private {
    flex-wrap: wrap;
    column-gap: var(--space-4);
  }
</style>
