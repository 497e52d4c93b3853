import type Database from 'better-sqlite3';
import { CarrelError, systemCodeOf } from '../../common/errors.ts';

export type Parameter = string | number | null;

export const READ_TIMEOUT_MS = 5000;
const WRITE_PATIENCE_MS = 60_000;

/**
 * SQLite plans a statement anew for each value that is compared with an indexed column, in case it has statistics
 * on that value. That takes several times as long as a lookup, and a plus sign before the parameter prevents it.
 */
function plannedOnce(sql: string): string {
  return sql.replace(/(?<=[=<>] )\?/g, '+?');
}

/** One connection to SQLite, with its statements prepared and planned once. */
export class Connection {
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement<Parameter[]>>();
  readonly #columnStatements = new Map<string, Database.Statement<Parameter[]>>();
  readonly #whileWaiting: (() => void) | undefined;

  /** `whileWaiting` is called again and again while another connection keeps this one from writing. */
  constructor(database: Database.Database, whileWaiting?: () => void) {
    this.#database = database;
    this.#whileWaiting = whileWaiting;
  }

  get inTransaction(): boolean {
    return this.#database.inTransaction;
  }

  row<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.#prepared(sql).get(...parameters) as Row | undefined;
  }

  rows<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.#prepared(sql).all(...parameters) as Row[];
  }

  value<Value>(sql: string, ...parameters: Parameter[]): Value | undefined {
    return this.#preparedColumn(sql).get(...parameters) as Value | undefined;
  }

  column<Value>(sql: string, ...parameters: Parameter[]): Value[] {
    return this.#preparedColumn(sql).all(...parameters) as Value[];
  }

  /** Returns the id of the row last inserted. */
  run(sql: string, ...parameters: Parameter[]): number {
    return Number(this.#prepared(sql).run(...parameters).lastInsertRowid);
  }

  /** Inside another transaction, `work` simply becomes part of it. */
  transaction<Result>(work: () => Result): Result {
    if (this.inTransaction) return work();
    this.#begin();
    try {
      const result = work();
      this.run('COMMIT');
      return result;
    } catch (error) {
      if (this.inTransaction) this.run('ROLLBACK');
      throw error;
    }
  }

  /** `work` sees the database as it is now, whatever others write meanwhile. It must not write. */
  snapshot<Result>(work: () => Result): Result {
    const end = this.#beginSnapshot();
    try {
      return work();
    } finally {
      end();
    }
  }

  /** A snapshot that lasts while `items` are made and taken. Take them without waiting in between. */
  *snapshotOf<Item>(items: Iterable<Item>): Iterable<Item> {
    const end = this.#beginSnapshot();
    try {
      yield* items;
    } finally {
      end();
    }
  }

  /** Differs whenever this connection or another has written. */
  version(): string {
    const others = this.value<number>('PRAGMA data_version');
    return `${others}.${this.value<number>('SELECT total_changes()')}`;
  }

  dropCache(): void {
    this.#database.pragma('shrink_memory');
  }

  close(): void {
    this.#database.close();
  }

  #beginSnapshot(): () => void {
    const isNested = this.inTransaction;
    if (!isNested) this.run('BEGIN');
    return () => {
      if (!isNested && this.inTransaction) this.run('COMMIT');
    };
  }

  /** SQLite's own waiting backs off too far to find the short gap between the batches of an import. */
  #begin(): void {
    const deadline = Date.now() + WRITE_PATIENCE_MS;
    this.#database.pragma('busy_timeout = 1');
    try {
      while (!this.#tryToBegin()) {
        this.#whileWaiting?.();
        if (Date.now() < deadline) continue;
        throw new CarrelError('unwritable', 'Another program has kept the library locked for a minute.');
      }
    } finally {
      this.#database.pragma(`busy_timeout = ${READ_TIMEOUT_MS}`);
    }
  }

  #tryToBegin(): boolean {
    try {
      this.run('BEGIN IMMEDIATE');
      return true;
    } catch (error) {
      if (systemCodeOf(error)?.startsWith('SQLITE_BUSY')) return false;
      throw error;
    }
  }

  #prepared(sql: string): Database.Statement<Parameter[]> {
    let statement = this.#statements.get(sql);
    if (!statement)
      this.#statements.set(sql, (statement = this.#database.prepare<Parameter[]>(plannedOnce(sql))));
    return statement;
  }

  #preparedColumn(sql: string): Database.Statement<Parameter[]> {
    let statement = this.#columnStatements.get(sql);
    if (!statement) {
      statement = this.#database.prepare<Parameter[]>(plannedOnce(sql)).pluck();
      this.#columnStatements.set(sql, statement);
    }
    return statement;
  }
}
