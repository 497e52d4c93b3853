// The program of the threads that run tasks. Each keeps its connection from one task to the next.
import type { Reply } from '../../common/api/index.ts';
import { CarrelError, toErrorReport } from '../../common/errors.ts';
import { explainStorageError } from '../library/storage-errors.ts';
import { TaskConnection } from './tasks/connection.ts';
import { performTask } from './tasks/registry.ts';
import type { ThreadRequest } from './tasks/threads.ts';

async function runTask(request: ThreadRequest, connection: TaskConnection): Promise<Reply> {
  const { name, input, libraryFolder, environment, isBrief = false, progress, cancelled } = request;
  try {
    const result = await performTask(name, input, {
      libraryFolder,
      environment,
      library: () => connection.open(libraryFolder, isBrief),
      report(message) {
        if (Atomics.load(cancelled, 0) === 1) throw new CarrelError('cancelled', 'Cancelled.');
        progress.postMessage(message);
      },
    });
    return { result };
  } catch (error) {
    return { error: toErrorReport(explainStorageError(libraryFolder, error)) };
  } finally {
    progress.close();
  }
}

function createWorker(): (request: ThreadRequest) => Promise<Reply> {
  const connection = new TaskConnection();
  return (request) => runTask(request, connection);
}

export default createWorker();
