// The program of the thread that works ahead of an import: see `Lookahead`.
import { workerData, type MessagePort } from 'node:worker_threads';
import { prepare } from '../library/derived.ts';
import type { Answer, Question } from './importing/lookahead.ts';

function serve(port: MessagePort): void {
  port.on('message', ({ run, entries }: Question) => {
    port.postMessage({ run, prepared: entries.map(prepare) } satisfies Answer);
  });
}

serve(workerData as MessagePort);
