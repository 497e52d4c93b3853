export type ErrorCode =
  | 'invalid-input'
  | 'not-found'
  | 'conflict'
  | 'busy'
  | 'unreadable'
  | 'unwritable'
  | 'unknown-format'
  | 'too-large'
  | 'library-damaged'
  | 'library-gone'
  | 'library-too-new'
  | 'cancelled'
  | 'engine-stopped'
  | 'internal';

/** An error as it crosses a thread, process or network boundary. */
export interface ErrorReport {
  code: ErrorCode;
  message: string;
}

/** An expected failure. Its message is a sentence for the user: what happened, to what, and what to do. */
export class CarrelError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'CarrelError';
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toErrorReport(error: unknown): ErrorReport {
  if (error instanceof CarrelError) return { code: error.code, message: error.message };
  return { code: 'internal', message: `Something unexpected went wrong: ${messageOf(error)}` };
}

export function fromErrorReport(report: ErrorReport): CarrelError {
  return new CarrelError(report.code, report.message);
}

/** The `code` of a Node or SQLite error, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
