import * as z from 'zod';
import { filePath, method } from './method.ts';

/**
 * Why a backup was made. `migration` is the library before a newer release changed its format, `replaced` is what a
 * restore replaced, and `damaged` is a database that was kept aside and cannot be restored.
 */
export const BACKUP_KINDS = ['automatic', 'manual', 'migration', 'replaced', 'damaged'] as const;
export type BackupKind = (typeof BACKUP_KINDS)[number];

export const BACKUP_KIND_NAMES: Readonly<Record<BackupKind, string>> = {
  automatic: 'Automatic',
  manual: 'With files',
  migration: 'Before an update',
  replaced: 'Before a restore',
  damaged: 'Damaged, kept aside',
};

export interface Backup {
  /** A folder, laid out as a library is. */
  path: string;
  at: number;
  kind: BackupKind;
  /** Not counting the trash. Null for a damaged database. */
  references: number | null;
  /** Besides the database. */
  files: number;
  bytes: number;
}

export interface FullBackup extends Backup {
  linkedFiles: number;
  /** Stored files that the library names, and that were not there to be copied. */
  missingFiles: number;
}

export interface BackupList {
  /** Newest first. */
  backups: Backup[];
  /** The one to offer when the library is damaged. */
  newest: Backup | null;
  /** Why the last automatic backup failed, if it did. */
  failure: string | null;
}

export interface FoundBackup {
  path: string;
  /** Null for a copy that Carrel did not make. */
  facts: Backup | null;
}

export interface Restoration {
  from: string;
  references: number;
  /** How many files were missing or different, and were put back. */
  files: number;
  /** How many projects the backup has, if any. Their files are not put back. */
  projects?: number;
  /** What the restore replaced. Null if there was no library. */
  kept: Backup | null;
}

export const backupMethods = {
  /** Works while the library is damaged, as does restoring. */
  'backups.list': method<BackupList>()({}),
  /** Copies the database and the files into a new folder in `folder`. Linked files are only counted. */
  'backups.create': method<FullBackup>()({ folder: filePath.optional() }),
  /** Makes an automatic backup, if one is due. */
  'backups.catchUp': method<Backup | null>()({}),
  /** Which backup `backups.restore` would take from `path`. */
  'backups.find': method<FoundBackup>()({ path: filePath }),
  /** `path` is a backup, a folder of backups, or a copy of a library or of its database. Without it, the newest. */
  'backups.restore': method<Restoration>()({ path: filePath.optional() }),
};

export const backupFacts = z.object({
  at: z.number(),
  kind: z.enum(BACKUP_KINDS),
  references: z.int().nullable(),
  files: z.int(),
  bytes: z.int(),
});
