import { fork } from 'node:child_process';
import type { Reply } from '../../../common/api/index.ts';
import { CarrelError, fromErrorReport } from '../../../common/errors.ts';
import type { Progress } from '../../../common/events.ts';
import type { JobControl } from '../jobs.ts';
import { giveWay } from '../priority.ts';
import { programFile } from '../program-file.ts';
import type { TaskRequest } from './registry.ts';

export type BulkOrder = TaskRequest | 'cancel';
export type BulkNews = { progress: Progress } | { reply: Reply };

/**
 * Runs one large task in a process of its own, at a low priority. On a thread, the C library would keep much of
 * the task's memory in the engine for good.
 */
export async function askBulkProcess(request: TaskRequest, job: JobControl | undefined): Promise<unknown> {
  const child = fork(programFile('bulk'), [], {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  if (child.pid) giveWay(child.pid);
  const { promise: ended, resolve, reject } = Promise.withResolvers<Reply>();
  let reply: Reply | undefined;
  // An order can fail only because the process has ended, which is reported below.
  const send = (order: BulkOrder): boolean => child.send(order, () => undefined);
  const cancel = (): boolean => send('cancel');
  child.on('message', (news: BulkNews) => {
    if ('progress' in news) return job?.report(news.progress);
    reply = news.reply;
    child.kill('SIGKILL');
  });
  child.on('error', reject);
  child.on('exit', (status, signal) =>
    reply ? resolve(reply) : reject(endedEarly(signal ?? `status ${status}`)),
  );
  send(request);
  job?.signal.addEventListener('abort', cancel);
  const answer = await ended.finally(() => job?.signal.removeEventListener('abort', cancel));
  if (answer.error) throw fromErrorReport(answer.error);
  return answer.result;
}

function endedEarly(cause: string): CarrelError {
  return new CarrelError(
    'internal',
    `The work was stopped by the system (${cause}), perhaps for lack of memory.`,
  );
}
