<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import type { ProjectUse, ReferenceDetails } from '../../common/api/references.ts';
  import { citationText } from '../../common/citation-text.ts';
  import { copy } from '../app/clipboard.ts';
  import { useApp } from '../app/context.ts';
  import { baseName } from '../host/paths.ts';
  import Button from '../ui/Button.svelte';
  import { fieldLabel } from '../ui/field-labels.ts';
  import Section from '../ui/Section.svelte';
  import { pathShortener } from './paths.ts';
  import { describePlaces } from './places.ts';

  let { reference }: { reference: ReferenceDetails } = $props();
  const app = useApp();
  const isCited = $derived(reference.projects.some(({ citations }) => citations.length > 0));

  function whereabouts({ projectId, citations }: ProjectUse): string[] {
    const bib = app.overview.projects.find(({ id }) => id === projectId)?.file ?? '';
    if (citations.length === 0) return [`In ${baseName(bib)}, with no citation found`];
    return describePlaces(citations, pathShortener([bib, ...citations.map(({ file }) => file)]));
  }

  async function showInProject(id: number): Promise<void> {
    const ids = [reference.id];
    await app.show({ kind: 'project', id });
    await app.selection.choose(ids);
  }
</script>

{#if reference.projects.length > 0}
  <Section title={isCited ? 'Cited in' : 'Projects'}>
    <ul>
      {#each reference.projects as use, index (index)}
        {@const text = citationText([use.key], use.syntax)}
        <li>
          <div class="row head">
            <button
              type="button"
              class="link truncate"
              onclick={() => app.attempt(() => showInProject(use.projectId))}
            >
              {use.projectName}
            </button>
            <Button
              small
              variant="quiet"
              icon={Copy}
              aria-label="Copy {text}"
              onclick={() => app.attempt(() => copy(app.toasts, { text }))}
            >
              <span class="mono truncate citation">{text}</span>
            </Button>
          </div>
          {#each whereabouts(use) as place (place)}<p class="small faint">{place}</p>{/each}
          {#each use.ownValues as { field, source } (field)}
            <p class="small">
              <span class="faint">Its own {fieldLabel(field).toLowerCase()}:</span>
              {source}
            </p>
          {/each}
        </li>
      {/each}
    </ul>
  </Section>
{/if}

<style>
  li + li {
    margin-top: var(--space-2);
  }

  .head {
    flex-wrap: wrap;
    justify-content: space-between;
    row-gap: 0;
    margin-right: calc(-1 * var(--space-2));
  }

  .link {
    height: 24px;
    font-weight: 500;
  }

  .citation {
    max-width: 220px;
    font-weight: 400;
  }

  p {
    overflow-wrap: anywhere;
  }
</style>
