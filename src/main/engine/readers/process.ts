import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Reply } from '../../../common/api/index.ts';
import type { Reading } from '../../documents/reading.ts';
import { giveWay } from '../priority.ts';
import { programFile } from '../program-file.ts';

/** Parsing makes much short-lived garbage, which a larger young heap collects less often. */
const YOUNG_HEAP = '--min-semi-space-size=32';

export interface ReadRequest {
  method: keyof Reading;
  parameters: unknown[];
}

/**
 * A `DocumentReader` in a process of its own. A thread would not do: the hundreds of megabytes that drawing and OCR
 * take stay with the process when the thread ends, and a crash in their native code would end the engine.
 */
export class ReaderProcess {
  readonly #child: ChildProcess;
  readonly #end = new AbortController();

  constructor({ givesWay }: { givesWay: boolean }) {
    this.#child = fork(programFile('reader'), [], {
      execArgv: [YOUNG_HEAP],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.#child.on('error', (error) => this.#end.abort(error));
    this.#child.on('exit', (status, signal) => this.#end.abort(new Error(signal ?? `exit status ${status}`)));
    if (givesWay && this.#child.pid) giveWay(this.#child.pid);
    this.#keepsEngineRunning(false);
  }

  get isAlive(): boolean {
    return !this.#end.signal.aborted;
  }

  /** One request at a time. After a rejection the process is of no further use. */
  async ask(request: ReadRequest, signal: AbortSignal): Promise<Reply> {
    this.#keepsEngineRunning(true);
    this.#child.send(request);
    try {
      const stop = AbortSignal.any([signal, this.#end.signal]);
      const [reply] = (await once(this.#child, 'message', { signal: stop })) as [Reply];
      return reply;
    } catch (error) {
      throw this.isAlive ? error : this.#end.signal.reason;
    } finally {
      this.#keepsEngineRunning(false);
    }
  }

  async stop(): Promise<void> {
    this.#keepsEngineRunning(true);
    if (this.#child.kill('SIGKILL') && this.isAlive) await once(this.#end.signal, 'abort');
  }

  #keepsEngineRunning(keeps: boolean): void {
    for (const handle of [this.#child, this.#child.channel]) handle?.[keeps ? 'ref' : 'unref']();
  }
}
