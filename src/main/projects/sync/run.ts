import type { Conflict } from '../../../common/api/projects.ts';
import type { Fields } from '../../../common/entry.ts';
import { withParentKeys } from '../../library/keys.ts';
import type { Library } from '../../library/library.ts';
import { ownerOfName } from '../../library/names.ts';
import type { Link, Memory } from '../../library/projects/links.ts';
import type { LoggedStep } from '../../library/projects/log.ts';
import type { Project } from '../../library/projects/projects.ts';
import { keyOf, type Reference } from '../../library/references.ts';
import type { Conventions } from '../conventions.ts';
import type { BibFile } from '../files/bib-file.ts';
import { withNamedKeys } from '../named-keys.ts';
import { sharedFields } from '../outgoing.ts';
import { readingOf } from './earlier-texts.ts';
import type { Pair } from './pairing.ts';
import type { Keep } from './reconcile.ts';
import { snapshotOf } from './snapshots.ts';
import type { Survey } from './survey.ts';
import { Terms } from './terms.ts';

/** What the user asks of a sync beyond carrying changes. */
export interface SyncRequest {
  choices?: { key: string; field: string; keep: Keep }[];
  /** References to put in the file. */
  add?: number[];
  /** Entries to remove if nothing cites them: those with these keys, or all. */
  prune?: string[] | 'all';
  /** From the project's key to its new one, in the file and in the documents. */
  renames?: [string, string][];
  /** No key of the library changed with `renames`, so they are a step of their own. */
  isOwnStep?: boolean;
  /** The steps of an earlier sync, to take back. */
  undo?: LoggedStep[];
  /** It repeats a step that was undone, so the steps undone before that one can still be redone. */
  isRedo?: true;
}

/** One sync of one project: what its stages share. */
export class SyncRun {
  readonly library: Library;
  readonly project: Project;
  readonly survey: Survey;
  readonly request: SyncRequest;
  /** The entries of the file that have links. */
  readonly pairs: Pair[] = [];
  /** Links whose entries are not in the file, or cannot be read there. */
  readonly absent: Link[] = [];
  readonly steps: LoggedStep[] = [];
  readonly conflicts: Conflict[] = [];
  readonly #choices: Map<string, NonNullable<SyncRequest['choices']>>;
  /** By reference: the key that it has in the file, or is about to have. */
  readonly #keys = new Map<number, string>();
  #reading: string | undefined;

  constructor(library: Library, project: Project, survey: Survey, request: SyncRequest) {
    this.library = library;
    this.project = project;
    this.survey = survey;
    this.request = request;
    this.#choices = Map.groupBy(request.choices ?? [], ({ key }) => key);
  }

  get bib(): BibFile {
    return this.survey.bib;
  }

  get conventions(): Conventions {
    return this.survey.conventions;
  }

  get reading(): string {
    return (this.#reading ??= readingOf(this.bib));
  }

  get hasRequest(): boolean {
    return Object.keys(this.request).length > 0;
  }

  addPair(pair: Pair): void {
    this.pairs.push(pair);
    if (!this.#keys.has(pair.link.referenceId)) this.setKey(pair.link.referenceId, pair.item.entry.key);
  }

  keyOf(referenceId: number): string | undefined {
    return this.#keys.get(referenceId);
  }

  setKey(referenceId: number, key: string): void {
    this.#keys.set(referenceId, key);
  }

  hasChoices(key: string): boolean {
    return this.#choices.has(key);
  }

  choicesFor(key: string): Map<string, Keep> {
    return new Map(this.#choices.get(key)?.map(({ field, keep }) => [field, keep]));
  }

  /** The reference as this project would write it, with the project's keys for its parents and whatever else it names. */
  sharedEntry(reference: Reference, hasDataField = false): Reference {
    const { library, conventions } = this;
    const fields = sharedFields(
      library,
      reference,
      conventions,
      conventions.dialect === 'bibtex' && !hasDataField,
    );
    const inFile = (key: string): string | undefined => {
      const own = this.keyOf(ownerOfName(library, key) ?? 0);
      return own?.toLowerCase() === key.toLowerCase() ? key : own;
    };
    const named = Object.entries(fields).map(
      ([name, source]) => [name, withNamedKeys(name, source, (key) => inFile(key) ?? key)] as const,
    );
    return { ...reference, fields: withParentKeys(Object.fromEntries(named), inFile) };
  }

  /** Fields from the file, with the library's keys for the parents that they name. */
  withLibraryKeys(fields: Fields): Fields {
    return withParentKeys(fields, (key) => {
      const parent = this.pairs.find(({ link }) => link.key.toLowerCase() === key.toLowerCase());
      const own = parent && keyOf(this.library, parent.link.referenceId);
      return own?.toLowerCase() === key.toLowerCase() ? key : own;
    });
  }

  termsFor(reference: Reference, memory: Memory): Terms {
    const shared = this.sharedEntry(reference, 'xdata' in memory.file);
    return new Terms(snapshotOf(shared), memory, this.conventions.dialect);
  }

  /** The memory of a link that is made now: whatever differs between the two sides stays as it is. */
  firstMemory(reference: Reference, { item }: Pick<Pair, 'item'>): Memory {
    const file = snapshotOf(item.entry);
    return { file, library: this.termsFor(reference, { file, library: {} }).view };
  }
}
