import { CHECKS_SCHEMA } from './checks/schema.ts';
import { DISCOVERY_SCHEMA } from './discovery/schema.ts';
import { DUPLICATES_SCHEMA } from './duplicates/schema.ts';
import { LITERATURE_REVIEWS_SCHEMA } from './literature-reviews/schema.ts';
import { ONLINE_SCHEMA } from './online/schema.ts';

/**
 * Each script takes the database from one `user_version` to the next. A released script is never edited:
 * add another. `rows.ts` says which tables history tracks; `docs/library.md` describes the rest.
 */
export const MIGRATIONS: readonly string[] = [
  `
  -- The user's data. Ids are never used twice, because history and project links go on naming them.
  CREATE TABLE reference (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    key TEXT NOT NULL COLLATE NOCASE UNIQUE,
    keyIsProvisional INTEGER NOT NULL,
    type TEXT NOT NULL,
    fields TEXT NOT NULL,
    expressions TEXT,
    commands TEXT,
    notes TEXT NOT NULL,
    rating INTEGER NOT NULL,
    isRead INTEGER NOT NULL,
    review TEXT,
    origin TEXT,
    addedAt INTEGER NOT NULL,
    trashedAt INTEGER
  ) STRICT;
  CREATE INDEX referenceByOrigin ON reference (origin);
  CREATE INDEX referenceByRating ON reference (nullif(rating, 0));
  CREATE INDEX referenceByRead ON reference (isRead);
  CREATE INDEX referenceToReview ON reference (trashedAt) WHERE review IS NOT NULL;

  CREATE TABLE alias (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    referenceId INTEGER NOT NULL REFERENCES reference,
    name TEXT NOT NULL COLLATE NOCASE UNIQUE
  ) STRICT;
  CREATE INDEX aliasByReference ON alias (referenceId);

  CREATE TABLE tag (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL COLLATE NOCASE UNIQUE,
    colour TEXT
  ) STRICT;
  CREATE TABLE tagging (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    tagId INTEGER NOT NULL REFERENCES tag,
    referenceId INTEGER NOT NULL REFERENCES reference,
    UNIQUE (tagId, referenceId)
  ) STRICT;
  CREATE INDEX taggingByReference ON tagging (referenceId);

  CREATE TABLE collection (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    parentId INTEGER REFERENCES collection
  ) STRICT;
  CREATE INDEX collectionByParent ON collection (parentId, name);
  CREATE TABLE membership (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    collectionId INTEGER NOT NULL REFERENCES collection,
    referenceId INTEGER NOT NULL REFERENCES reference,
    UNIQUE (collectionId, referenceId)
  ) STRICT;
  CREATE INDEX membershipByReference ON membership (referenceId);

  CREATE TABLE relation (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    referenceId INTEGER NOT NULL REFERENCES reference,
    otherId INTEGER NOT NULL REFERENCES reference,
    UNIQUE (referenceId, otherId)
  ) STRICT;
  CREATE INDEX relationByOther ON relation (otherId);

  CREATE TABLE attachment (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    referenceId INTEGER NOT NULL REFERENCES reference,
    path TEXT NOT NULL,
    linked INTEGER NOT NULL,
    hash TEXT NOT NULL,
    bytes INTEGER NOT NULL,
    kind TEXT NOT NULL,
    evidence TEXT
  ) STRICT;
  CREATE INDEX attachmentByReference ON attachment (referenceId);
  CREATE INDEX attachmentByHash ON attachment (hash);

  CREATE TABLE highlight (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    attachmentId INTEGER NOT NULL REFERENCES attachment,
    page INTEGER NOT NULL,
    boxes TEXT NOT NULL,
    text TEXT NOT NULL,
    comment TEXT NOT NULL,
    colour TEXT NOT NULL
  ) STRICT;
  CREATE INDEX highlightByAttachment ON highlight (attachmentId);

  CREATE TABLE project (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    file TEXT NOT NULL UNIQUE,
    documents TEXT NOT NULL,
    settings TEXT NOT NULL
  ) STRICT;

  CREATE TABLE savedSearch (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL COLLATE NOCASE UNIQUE,
    query TEXT NOT NULL,
    view TEXT NOT NULL
  ) STRICT;

  CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  -- History. A row's state after a change is what the next change found, or else the row as it stands.
  CREATE TABLE changeSet (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at INTEGER NOT NULL,
    label TEXT NOT NULL,
    cause TEXT NOT NULL,
    kind TEXT NOT NULL,
    reverts INTEGER UNIQUE REFERENCES changeSet,
    isRewind INTEGER NOT NULL DEFAULT 0,
    owner TEXT
  ) STRICT;
  CREATE INDEX changeSetByKind ON changeSet (cause, kind);
  CREATE INDEX changeSetUnfinished ON changeSet (owner) WHERE owner IS NOT NULL;
  CREATE TABLE change (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    changeSetId INTEGER NOT NULL REFERENCES changeSet,
    tableName TEXT NOT NULL,
    rowNumber INTEGER NOT NULL,
    referenceId INTEGER,
    before TEXT
  ) STRICT;
  CREATE INDEX changeBySet ON change (changeSetId);
  CREATE INDEX changeByRow ON change (tableName, rowNumber);
  CREATE INDEX changeByReference ON change (referenceId);
  CREATE TABLE pruning (at INTEGER NOT NULL, revision INTEGER NOT NULL) STRICT;

  -- What syncs remember. No foreign keys: a link outlives its project and its reference, so undo revives it.
  CREATE TABLE link (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    projectId INTEGER NOT NULL,
    key TEXT NOT NULL,
    referenceId INTEGER NOT NULL,
    inFile INTEGER NOT NULL,
    isSettled INTEGER NOT NULL,
    digest TEXT NOT NULL,
    memory TEXT NOT NULL
  ) STRICT;
  CREATE INDEX linkByReference ON link (referenceId, projectId, inFile);
  CREATE INDEX linkByProject ON link (projectId, inFile, referenceId);
  CREATE INDEX linkByKey ON link (key COLLATE NOCASE);
  CREATE TABLE projectState (
    projectId INTEGER PRIMARY KEY,
    revision INTEGER NOT NULL,
    syncedAt INTEGER NOT NULL,
    brief TEXT NOT NULL,
    findings TEXT NOT NULL
  ) STRICT;
  CREATE TABLE citation (
    projectId INTEGER NOT NULL,
    key TEXT NOT NULL,
    file TEXT NOT NULL,
    line INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX citationByKey ON citation (projectId, key);
  CREATE TABLE syncLog (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    projectId INTEGER NOT NULL,
    at INTEGER NOT NULL,
    changeSetId INTEGER,
    undone INTEGER NOT NULL,
    stepCount INTEGER NOT NULL,
    firstSteps TEXT NOT NULL,
    reversal TEXT NOT NULL
  ) STRICT;
  CREATE INDEX syncLogByProject ON syncLog (projectId);
  CREATE TABLE writtenFile (path TEXT PRIMARY KEY, hash TEXT NOT NULL) STRICT;

  -- What was read from files, by the hash of their bytes.
  CREATE TABLE document (
    hash TEXT PRIMARY KEY,
    status TEXT NOT NULL,
    reason TEXT,
    pageCount INTEGER,
    pageLabels TEXT,
    position REAL NOT NULL DEFAULT 1
  ) STRICT;
  CREATE INDEX documentWaiting ON document (status) WHERE status = 'waiting';
  CREATE TABLE page (
    id INTEGER PRIMARY KEY,
    hash TEXT NOT NULL,
    page INTEGER NOT NULL,
    text TEXT NOT NULL,
    words TEXT,
    UNIQUE (hash, page)
  ) STRICT;
  CREATE TABLE droppedFile (
    path TEXT NOT NULL,
    stamp TEXT NOT NULL,
    hash TEXT NOT NULL,
    PRIMARY KEY (path, hash)
  ) STRICT;
  CREATE INDEX droppedFileByHash ON droppedFile (hash);

  -- Derived from the tables above.
  CREATE TABLE listing (
    id INTEGER PRIMARY KEY,
    trashed INTEGER NOT NULL,
    addedAt INTEGER NOT NULL,
    key TEXT NOT NULL,
    type TEXT NOT NULL,
    authors TEXT,
    title TEXT,
    year INTEGER,
    venue TEXT,
    fingerprint TEXT, -- Null while it equals the origin of the reference.
    people TEXT,
    venueName TEXT
  ) STRICT;
  CREATE INDEX listingByAdded ON listing (trashed, addedAt);
  CREATE INDEX listingByAuthors ON listing (authors, year, title);
  CREATE INDEX listingByTitle ON listing (title);
  CREATE INDEX listingByYear ON listing (year, authors);
  CREATE INDEX listingByVenue ON listing (venue, year);
  CREATE INDEX listingByType ON listing (type, authors);
  CREATE INDEX listingByFingerprint ON listing (fingerprint) WHERE fingerprint IS NOT NULL;
  CREATE TABLE pointer (
    scheme TEXT NOT NULL,
    value TEXT NOT NULL COLLATE NOCASE,
    referenceId INTEGER NOT NULL,
    PRIMARY KEY (scheme, value, referenceId)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX pointerByReference ON pointer (referenceId);
  CREATE VIRTUAL TABLE referenceSearch USING fts5 (
    key, title, firstAuthor, people, year, venue, abstract, rest, notes,
    content = '', contentless_delete = 1, tokenize = 'ascii', prefix = '1 2'
  );
  CREATE VIRTUAL TABLE pageSearch USING fts5 (text, content = '', contentless_delete = 1, tokenize = 'ascii');
  CREATE VIRTUAL TABLE referenceWord USING fts5vocab (referenceSearch, instance);
  CREATE VIRTUAL TABLE pageWord USING fts5vocab (pageSearch, instance);
  ${LITERATURE_REVIEWS_SCHEMA}
  ${ONLINE_SCHEMA}
  ${CHECKS_SCHEMA}
  ${DISCOVERY_SCHEMA}
  ${DUPLICATES_SCHEMA}`,
  `
  -- With FTS5's defaults, a large import or its undo would mostly merge segments. These are the bytes that it gathers
  -- before writing one, and the percentage of deleted rows at which it rewrites one.
  INSERT INTO referenceSearch (referenceSearch, rank) VALUES ('hashsize', 4 * 1024 * 1024), ('deletemerge', 50);`,
  `
  -- Fewer and larger segments, merged sixteen at a time, so that a large import writes each word about once.
  INSERT INTO referenceSearch (referenceSearch, rank)
  VALUES ('hashsize', 16 * 1024 * 1024), ('automerge', 16), ('crisismerge', 32);`,
  `
  -- What redo needs of the steps that the user asked of a project. undoneAt becomes 0 once one is redone.
  ALTER TABLE syncLog ADD COLUMN isNewStep INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE syncLog ADD COLUMN undoneAt INTEGER;
  CREATE INDEX syncLogOfNewSteps ON syncLog (at) WHERE isNewStep;
  CREATE INDEX syncLogUndone ON syncLog (undoneAt, changeSetId) WHERE undoneAt IS NOT NULL;`,
];
