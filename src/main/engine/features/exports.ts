import path from 'node:path';
import { exportMethods } from '../../../common/api/exports.ts';
import type { Selection } from '../../../common/api/selection.ts';
import { EXPORT_FORMATS } from '../../formats/writers.ts';
import { feature } from '../feature.ts';

export const exportsFeature = feature(exportMethods, {
  'exports.formats': { withoutLibrary: () => [...EXPORT_FORMATS] },

  async 'exports.text'(
    { selection, limit, projectId = projectOf(selection), ...options },
    { searcher, context },
  ) {
    const ids = searcher.idsOf(selection);
    return {
      text: await context.tasks.run('exportText', {
        ids: ids.slice(0, limit),
        options: { projectId, ...options },
      }),
      total: ids.length,
    };
  },

  'exports.file': ({ selection, projectId = projectOf(selection), ...input }, { searcher, context }) =>
    context.jobs.run(`Exporting to ${path.basename(input.path)}`, (job) =>
      context.tasks.run('exportFile', { ids: searcher.idsOf(selection), projectId, ...input }, job),
    ),

  'exports.convert': {
    withoutLibrary: (input, context) =>
      context.jobs.run(`Converting ${path.basename(input.from)}`, (job) =>
        context.tasks.run('convertFile', input, job),
      ),
  },
});

function projectOf(selection: Selection): number | undefined {
  const view = 'listing' in selection ? selection.listing.view : undefined;
  return view?.kind === 'project' ? view.id : undefined;
}
