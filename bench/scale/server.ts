import { execFile, fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Call, Reply } from '../../src/common/api/index.ts';
import { CARREL, OFFLINE, until } from '../measure.ts';

const PROBE = new URL('usage-probe.js', import.meta.url).href;
/** Seldom enough not to slow the work that is waited for. */
const POLL_MS = 250;
const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\/\S+\/(?=\s)/;

const KIBIBYTE = 1024;

/** A `carrel serve` in a process of its own, so that its memory and CPU time are its alone. */
export class Server {
  readonly url: string;
  readonly #process: ChildProcess;

  private constructor(child: ChildProcess, url: string) {
    this.#process = child;
    this.url = url;
  }

  /** Stops the server when `work` is over. */
  static async during<Result>(library: string, work: (server: Server) => Promise<Result>): Promise<Result> {
    const child = fork(CARREL, ['serve', '--library', library], {
      execArgv: ['--import', PROBE],
      env: OFFLINE,
      silent: true,
    });
    const exited = once(child, 'exit');
    try {
      return await work(new Server(child, await printedBy(child, ADDRESS)));
    } finally {
      child.kill();
      await exited;
    }
  }

  readonly call = (async (method: string, input: unknown) => {
    const response = await fetch(`${this.url}api/${method}`, { method: 'POST', body: JSON.stringify(input) });
    const { result, error } = (await response.json()) as Reply;
    if (error) throw new Error(`${method}: ${error.message}`, { cause: error.code });
    return result;
  }) as Call;

  /** Of the engine's own process, with its threads. */
  async cpuMilliseconds(): Promise<number> {
    this.#process.send('usage');
    const [time] = (await once(this.#process, 'message')) as [number];
    return time;
  }

  /** The resident memory of the engine and of the processes that it has started. */
  async megabytes(): Promise<number> {
    const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
    const processes = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
    const family = processes.filter(([id, parent]) => [id, parent].includes(this.#process.pid));
    return family.reduce((sum, [, , kibibytes = 0]) => sum + kibibytes, 0) / KIBIBYTE;
  }

  /** The most of `megabytes` that is seen until `work` settles. */
  async peakMegabytes(work: Promise<unknown>): Promise<number> {
    const ended = Promise.allSettled([work]);
    let peak = 0;
    do peak = Math.max(peak, await this.megabytes());
    while (!(await Promise.race([ended, sleep(POLL_MS)])));
    return peak;
  }

  /** Waits until no job is left, and every change has been checked for duplicates. */
  async settle(): Promise<void> {
    const isIdle = async (): Promise<boolean> => (await this.call('jobs.list', {})).length === 0;
    const isChecked = async (): Promise<boolean> =>
      !(await this.call('duplicates.list', { limit: 0 })).isPartial;
    await until(async () => (await isIdle()) && (await isChecked()), POLL_MS);
  }
}

/** The first thing of this form that the process prints. */
export function printedBy(child: ChildProcess, pattern: RegExp): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (piece: Buffer): void => {
      output += String(piece);
      const found = pattern.exec(output)?.[0];
      if (found) resolve(found);
    };
    child.stdout?.on('data', read);
    child.stderr?.on('data', read);
    child.on('error', reject);
    child.on('exit', () => reject(new Error(`${child.spawnfile} stopped:\n${output}`)));
  });
}
