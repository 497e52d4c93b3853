import { sourceMethods } from '../../../common/api/sources.ts';
import { readCollection } from '../../library/collections.ts';
import { forgetPending, pendingWorks } from '../../library/online/pending.ts';
import { feature } from '../feature.ts';
import { listSources, provenanceViews } from '../online/source-views.ts';

// The window asks for provenance and pending works all the time, so the rest is loaded when it is needed.
export const sources = feature(sourceMethods, {
  'sources.identify': async ({ text }, session) =>
    (await import('../online/looking-up.ts')).identifyText(session, text),
  'sources.lookUp': async (input, session) =>
    (await import('../online/looking-up.ts')).lookUp(session, input),

  async 'sources.add'({ inputs, refresh, ...options }, session) {
    if (options.collectionId !== undefined) readCollection(session.library, options.collectionId);
    const asked = await (await import('../online/inputs.ts')).askedIn(session, inputs, refresh);
    return (await import('../online/adding.ts')).addWorks(session, asked, {
      options,
      refresh,
      occasion: 'asked',
    });
  },

  'sources.pending': (_, { library }) => pendingWorks(library).map(({ options, ...work }) => work),
  async 'sources.retryPending'(_, session) {
    const reports = await (await import('../online/pending.ts')).retryPending(session, 'retried');
    return reports.flatMap(({ works }) => works);
  },
  'sources.forgetPending': ({ identifiers }, { library }) =>
    library.transaction(() => {
      const named = identifiers ?? pendingWorks(library).map(({ identifier }) => identifier);
      return named.filter((identifier) => forgetPending(library, identifier)).length;
    }),

  'sources.provenance': ({ id }, session) => provenanceViews(session, id),
  'sources.previewUpdate': async (input, session) =>
    (await import('../online/updating.ts')).previewUpdate(session, input),
  'sources.applyUpdate': async ({ updates }, session) =>
    (await import('../online/updating.ts')).applyUpdate(session, updates),

  'sources.findPdfs': async ({ ids, refresh }, session) =>
    (await import('../online/pdfs.ts')).findPdfs(session, ids, refresh),
  'sources.publisherPage': async ({ id }, { library }) =>
    (await import('../online/pdfs.ts')).publisherPage(library, id),

  'sources.list': (_, session) => listSources(session),
  'sources.useSystemProxy': {
    withoutLibrary({ url }, context) {
      context.systemProxy = url;
      return null;
    },
  },
  async 'sources.setKey'({ source, key }, session) {
    const online = await session.online();
    await online.client.keys.store(await online.source(source), key ?? undefined);
    return null;
  },
});
