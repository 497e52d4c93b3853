import { MessageChannel, type MessagePort, type ResourceLimits } from 'node:worker_threads';
import { Piscina } from 'piscina';
import type { Reply } from '../../../common/api/index.ts';
import { fromErrorReport } from '../../../common/errors.ts';
import type { Progress } from '../../../common/events.ts';
import type { JobControl } from '../jobs.ts';
import { programFile } from '../program-file.ts';
import type { TaskRequest } from './registry.ts';

/** A long import, a sync and a preview need not wait for one another. */
const MOST_THREADS = 3;
const IDLE_MS = 60_000;

export interface ThreadRequest extends TaskRequest {
  progress: MessagePort;
  /** Shared memory, which a busy thread can see change. */
  cancelled: Int32Array;
}

export function startThreads(resourceLimits: ResourceLimits = {}): Piscina {
  return new Piscina({
    filename: programFile('worker'),
    minThreads: 1,
    maxThreads: MOST_THREADS,
    idleTimeout: IDLE_MS,
    // An idle thread's event loop must go on running, for its timers and its ports to close.
    atomics: 'disabled',
    recordTiming: false,
    resourceLimits,
  });
}

export async function askThread(
  threads: Piscina,
  request: TaskRequest,
  job: JobControl | undefined,
): Promise<unknown> {
  const { port1, port2: progress } = new MessageChannel();
  // A task is asked to stop, not killed, so that it can leave the library and the files in order.
  const cancelled = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const cancel = (): number => Atomics.store(cancelled, 0, 1);
  job?.signal.addEventListener('abort', cancel);
  port1.on('message', (message: Progress) => job?.report(message));
  try {
    const message: ThreadRequest = { ...request, progress, cancelled };
    const reply = (await threads.run(message, { transferList: [progress] })) as Reply;
    if (reply.error) throw fromErrorReport(reply.error);
    return reply.result;
  } finally {
    job?.signal.removeEventListener('abort', cancel);
    port1.close();
  }
}
