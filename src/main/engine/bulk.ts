// The program that runs one large task: see `askBulkProcess`. The task has a thread, so that this one can listen.
import { enableCompileCache } from 'node:module';
import type { Reply } from '../../common/api/index.ts';
import { toErrorReport } from '../../common/errors.ts';
import type { JobControl } from './jobs.ts';
import type { BulkNews, BulkOrder } from './tasks/bulk-process.ts';
import type { TaskRequest } from './tasks/registry.ts';
import { askThread, startThreads } from './tasks/threads.ts';

/** Reading a large file makes much short-lived garbage, which a larger young heap collects less often. */
const YOUNG_HEAP_MEGABYTES = 96;

function tell(news: BulkNews): void {
  process.send?.(news);
}

async function answer(request: TaskRequest, job: JobControl): Promise<Reply> {
  const threads = startThreads({ maxYoungGenerationSizeMb: YOUNG_HEAP_MEGABYTES });
  try {
    return { result: await askThread(threads, { ...request, isBrief: true }, job) };
  } catch (error) {
    return { error: toErrorReport(error) };
  }
}

function serve(): void {
  // Ctrl+C reaches this process too, but the engine decides what becomes of the task.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
  // The next engine takes back what this task has written, so it must not write on for a moment.
  const die = (): boolean => process.kill(process.pid, 'SIGKILL');
  process.on('disconnect', die);
  if (!process.connected) die();
  enableCompileCache();
  const cancelling = new AbortController();
  const job: JobControl = { signal: cancelling.signal, report: (progress) => tell({ progress }) };
  process.on('message', (order: BulkOrder) => {
    if (order === 'cancel') cancelling.abort();
    else void answer(order, job).then((reply) => tell({ reply }));
  });
}

serve();
