import * as z from 'zod';
import { filePath, method } from './method.ts';

export interface FolderListing {
  /** Absolute. */
  path: string;
  parent: string | null;
  /** Folders first, without hidden items. */
  items: { name: string; path: string; isFolder: boolean }[];
}

/** What a browser page cannot do for itself: see paths, and hand over dropped files. */
export const fileMethods = {
  /** The home folder by default; `~` stands for it. For a file, lists the folder that holds it. */
  'files.list': method<FolderListing>()({ path: z.string().optional() }),
  'files.createFolder': method<{ path: string }>()({ parent: filePath, name: z.string().min(1) }),
  /**
   * Appends a piece to a temporary file and returns its path. The files of one `batch` share a
   * folder, and `name` may hold subfolders, so that a `.bib` finds the PDFs dropped with it.
   */
  'files.upload': method<{ path: string; batchFolder: string }>()({
    batch: z.string().regex(/^[\w-]{1,64}$/),
    name: z.string().min(1),
    base64: z.string(),
  }),
  /** Copies a file that is about to be replaced to NAME.bak, or NAME.2.bak and so on. */
  'files.keepCopy': method<{ path: string }>()({ path: filePath }),
  /** Saves text that the window holds, such as a formatted bibliography. */
  'files.save': method<null>()({ path: filePath, text: z.string() }),
  /** Saves what is not text, such as a picture. */
  'files.saveBytes': method<null>()({ path: filePath, base64: z.string() }),
};
