<script lang="ts">
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import Plus from '@lucide/svelte/icons/plus';
  import Share from '@lucide/svelte/icons/share';
  import { useApp } from '../app/context.ts';
  import { setShowsFilters, showsFilters } from '../search/filter-bar.ts';
  import FilterBar from '../search/FilterBar.svelte';
  import SearchBox from '../search/SearchBox.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import EmptyList from './EmptyList.svelte';
  import Table from './Table.svelte';

  const app = useApp();
  const banners = app.features.flatMap(({ banners = [] }) => banners);
</script>

<div class="row toolbar">
  <SearchBox />
  <IconButton
    icon={ListFilter}
    label="Filters"
    aria-pressed={showsFilters(app)}
    onclick={() => app.attempt(() => setShowsFilters(app, !showsFilters(app)))}
  />
  <Button variant="quiet" icon={Plus} onclick={() => app.run('import.add')}>
    <span class="label">Add</span>
  </Button>
  <Button variant="quiet" icon={Share} onclick={() => app.run('export.open')}>
    <span class="label">Export</span>
  </Button>
</div>
{#if showsFilters(app)}<FilterBar />{/if}
{#each app.overview.warnings as warning (warning)}
  <Callout banner tone="warning">{warning}</Callout>
{/each}
{#each banners as banner (banner)}
  {#if banner.when()}<banner.component />{/if}
{/each}
{#if app.rows.total > 0}<Table />{:else}<EmptyList />{/if}

<style>
  .toolbar {
    flex: none;
    gap: var(--space-1);
    height: var(--bar-height);
    padding-inline: var(--space-2);
    border-bottom: 1px solid var(--line);
    container-type: inline-size;
  }

  /* The search box needs the room. A screen reader still has the words. */
  @container (width < 400px) {
    .label {
      position: absolute;
      opacity: 0;
      font-size: 0;
    }
  }
</style>
