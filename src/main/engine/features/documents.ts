import path from 'node:path';
import { documentMethods, type RecognisedFile } from '../../../common/api/documents.ts';
import type { Evidence } from '../../../common/documents.ts';
import { DEFAULT_KEY_PATTERN } from '../../../common/key-presets.ts';
import { addLanguage } from '../../documents/add-language.ts';
import { examine, type Examined } from '../../documents/examined.ts';
import { languageFolderOf, ocrOptionsOf } from '../../documents/ocr-settings.ts';
import { BUNDLED_LANGUAGE, ocrLanguages } from '../../documents/reading/languages.ts';
import { readAttachment } from '../../library/attachments.ts';
import { documentState, scannedPages, setPosition } from '../../library/documents.ts';
import { toCsl } from '../../reference/csl/to-csl.ts';
import { generateKey } from '../../reference/keys/generate.ts';
import type { Context } from '../context.ts';
import { feature } from '../feature.ts';
import { fileOf, readAgain } from '../second-reading.ts';

export const documents = feature(documentMethods, {
  'documents.recognise': {
    withoutLibrary: ({ paths, password }, context) => recognise(context, paths, password),
  },

  'documents.unlock': ({ id, password }, session) => readAgain(session, id, { password }),
  'documents.reread': ({ id }, session) => readAgain(session, id),

  'documents.scannedPages': ({ id, pages }, { library }) =>
    scannedPages(library, readAttachment(library, id).hash, pages),

  async 'documents.readRegion'({ id, page, box, password }, { library, context }) {
    const reading = (await context.readers()).reading();
    return reading.readRegion({ path: fileOf(library, id), password }, page, box, ocrOptionsOf(library));
  },

  async 'documents.pageImage'({ id, page }, { library, context }) {
    const picture = await (await context.readers()).reading().renderPage({ path: fileOf(library, id) }, page);
    return { base64: Buffer.from(picture).toString('base64') };
  },

  'documents.readingState'({ id }, { library }) {
    const { hash, evidence } = readAttachment(library, id);
    const position = documentState(library, hash)?.position ?? 1;
    return { position, evidence: JSON.parse(evidence ?? '{}') as Record<string, Evidence> };
  },

  'documents.savePosition'({ id, position }, { library }) {
    setPosition(library, readAttachment(library, id).hash, position);
    return null;
  },

  'documents.languages': {
    withoutLibrary: (_, { libraryFolder }) => ocrLanguages(languageFolderOf(libraryFolder)),
  },
  'documents.addLanguage': ({ path: file }, { library }) => addLanguage(library.folder, file),
});

function recognise(
  context: Context,
  paths: string[],
  password: string | undefined,
): Promise<RecognisedFile[]> {
  return context.jobs.run('Recognising', async (job) => {
    const reading = (await context.readers()).reading(job.signal);
    let done = 0;
    const recogniseFile = async (file: string): Promise<RecognisedFile> => {
      const request = { path: file, name: path.basename(file), password };
      const examined = await examine(reading, request, { languages: [BUNDLED_LANGUAGE] });
      job.report({ message: `Recognised ${request.name}`, fraction: ++done / paths.length });
      return describe(file, examined);
    };
    return Promise.all(paths.map(recogniseFile));
  });
}

function describe(file: string, examined: Examined): RecognisedFile {
  if (examined.status !== 'read') {
    return { file, reference: null, arxiv: null, confidence: 0, evidence: {}, error: examined.reason };
  }
  const { entry, arxiv, confidence, evidence } = examined.recognition;
  const reference = toCsl({ ...entry, key: generateKey(entry, DEFAULT_KEY_PATTERN) });
  return { file, reference, arxiv, confidence, evidence, error: null };
}
