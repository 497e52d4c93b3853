// Loaded into a process before its own code, to tell the benchmark how many milliseconds of CPU it has used.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('message', () => {
    const { user, system } = process.cpuUsage();
    process.send((user + system) / 1000);
  });
  process.channel.unref();
}
