<script lang="ts">
  import { useApp } from '../app/context.ts';
  import { menuBar } from '../app/menus.ts';
  import { nameOfView } from '../app/views.ts';
  import DetailsPane from '../details/DetailsPane.svelte';
  import Sidebar from '../sidebar/Sidebar.svelte';
  import ListPane from '../table/ListPane.svelte';
  import Panes from '../ui/Panes.svelte';
  import Keyboard from './Keyboard.svelte';
  import StatusBar from './StatusBar.svelte';

  const app = useApp();
  const standing = $derived(app.standingPage);
  const isCovered = $derived(app.isTableCovered);
  const viewName = $derived(nameOfView(app.view, app.overview) ?? 'Library');
  // As text, so that the system's menus are built again only when something in them has changed.
  const menus = $derived(app.host.setMenus && JSON.stringify(menuBar(app.commands, true)));

  $effect(() => {
    if (menus) app.host.setMenus?.(JSON.parse(menus));
  });
  $effect(() => {
    document.documentElement.dataset.theme = app.settings.theme;
  });
</script>

<svelte:head><title>{viewName} – Carrel</title></svelte:head>
<svelte:window
  onbeforeunload={() => app.remembered.flush()}
  onkeydowncapture={app.lull.noteInput}
  onpointerdowncapture={app.lull.noteInput}
/>
<Keyboard />
{#each app.features.flatMap(({ overlays = [] }) => overlays) as Overlay (Overlay)}<Overlay />{/each}

<div class="workspace">
  <div class="panes">
    <Panes name="sidebar" edge="start" sizes={{ least: 12, usual: 16, most: 32 }} leastWidth={200}>
      {#snippet side()}<Sidebar />{/snippet}
      <main>
        <h1 class="visually-hidden">{viewName}</h1>
        <!-- It stays mounted under a page, and so keeps its place. -->
        <div class="library" class:covered={isCovered} inert={isCovered}>
          <Panes name="details" edge="end" sizes={{ least: 24, usual: 33, most: 65 }} leastWidth={320}>
            {#snippet side()}{#if !isCovered}<DetailsPane />{/if}{/snippet}
            <ListPane />
          </Panes>
        </div>
        {#if app.page}
          {#key app.page}<div class="page"><app.page.component {...app.page.props} /></div>{/key}
        {:else if standing}
          <div class="page"><standing.component /></div>
        {/if}
      </main>
    </Panes>
  </div>
  <StatusBar />
</div>

<style>
  .workspace {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }

  main {
    position: relative;
    flex: 1;
  }

  .library,
  .page {
    position: absolute;
    inset: 0;
  }

  .covered {
    visibility: hidden;
  }

  .page {
    z-index: var(--layer-page);
    display: flex;
    flex-direction: column;
    background: var(--surface);
  }
</style>
