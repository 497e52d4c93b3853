/// <reference lib="esnext.disposable" preserve="true" />
import type { ImportReport } from '../../common/api/imports.ts';
import type { Call } from '../../common/api/index.ts';
import type { SyncReport } from '../../common/api/projects.ts';
import type { CslItem } from '../../common/csl.ts';

export interface OpenOptions {
  /** Makes no network request. By default, `CARREL_OFFLINE` decides. */
  offline?: boolean;
  /** Hears of failures in the work that follows a call. By default they become process warnings. */
  onWarning?: (message: string) => void;
}

export interface ImportOptions {
  /** Also adds what the library already has. */
  keepDuplicates?: boolean;
  /** Also adds the records of known works that say more than the library. */
  keepDiffering?: boolean;
  tags?: string[];
}

export interface ExportOptions {
  /** As for `carrel export`; by default `bibtex`. */
  format?: string;
  /** Only these references. An empty list exports nothing. */
  keys?: string[];
  /** Only those that this search finds. */
  query?: string;
}

/** A `key` is a citation key, an alias or an identifier such as a DOI. A call that fails rejects with a `CarrelError`. */
export interface Library extends AsyncDisposable {
  readonly folder: string;
  /** Any method of the engine, such as `call('library.overview', {})`. Paths must be absolute. */
  readonly call: Call;
  /** Best match first. Without a query, every reference. */
  search(query?: string, options?: { limit?: number }): Promise<CslItem[]>;
  get(key: string): Promise<CslItem>;
  /** Sets fields, as LaTeX source. An empty value removes the field. */
  edit(key: string, fields: Record<string, string>): Promise<CslItem>;
  /** Adds files and folders of any supported kind, as one undo step. */
  import(paths: string | string[], options?: ImportOptions): Promise<ImportReport>;
  export(options?: ExportOptions): Promise<string>;
  /** Syncs every project once. */
  sync(): Promise<SyncReport>;
  /** Cancels what is still running, and lets go of the library's files. */
  close(): Promise<void>;
}
