import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../../../common/errors.ts';
import type { Notice } from '../../../common/events.ts';
import { plural } from '../../../common/plural.ts';
import type { Engine } from '../../engine/engine.ts';
import { existingFolder, wholeNumber } from '../arguments.ts';
import type { Program } from '../program.ts';
import { timeText } from '../reference-text.ts';
import type { Session } from '../session.ts';
import { withStopSignal } from '../signals.ts';
import { dim, styled } from '../terminal/lines.ts';

const HIGHEST_PORT = 65_535;

export function register(program: Program, session: Session): void {
  program
    .command('watch')
    .description('run the drop folders and project syncs until stopped')
    .option('--folder <folders...>', 'more drop folders, for this run only')
    .action(({ folder = [] }) => withStopSignal((stopped) => watch(session, folder, stopped)));
  program
    .command('serve')
    .description('watch, and serve the interface to a local browser')
    .option('--port <number>', 'the port; 0 picks a free one', wholeNumber(0, HIGHEST_PORT), 0)
    .option('--open', 'open it in the browser')
    .action((options) => withStopSignal((stopped) => serve(session, options, stopped)));
}

function logNotices(session: Session, engine: Engine): void {
  const log = ({ level, message }: Notice): void =>
    session.output.remark([
      dim(`${timeText(Date.now())} `),
      level === 'error' ? styled('red', message) : message,
    ]);
  engine.subscribe((event) => {
    if (event.type === 'notice') log(event.notice);
    if (event.type === 'log') log(event);
    if (event.type === 'jobs') session.output.progress(event.jobs[0]);
  });
}

async function watch(session: Session, extra: string[], stopped: Promise<void>): Promise<void> {
  const extraFolders = extra.map(existingFolder);
  const engine = session.residentEngine();
  logNotices(session, engine);
  const watched = await engine.startWatching({ extraFolders });
  const { folders, projects, heldElsewhere } = watched;
  const status = `Watching ${plural(folders.length, 'drop folder')} and ${plural(projects, 'project')}.`;
  session.output.result({ status, ...watched }, [status, ...folders.map((folder) => dim(`  ${folder}`))]);
  if (heldElsewhere)
    session.output.remark('Another Carrel is watching this library. This one takes over when it stops.');
  session.output.hint('Press Ctrl+C to stop.');
  await stopped;
}

/** Chunks are built flat into `out/node`, beside `out/renderer`. */
function pageFolder(): string {
  return path.resolve(
    process.env.CARREL_RENDERER || path.join(path.dirname(fileURLToPath(import.meta.url)), '../renderer'),
  );
}

async function serve(
  session: Session,
  options: { port: number; open?: true },
  stopped: Promise<void>,
): Promise<void> {
  const { startServer } = await import('../../server/server.ts');
  const engine = session.residentEngine();
  const server = await startServer({ engine, pageFolder: pageFolder() }, options.port);
  // The page can still explain a library that does not open, and the address can still be opened by hand.
  const warn = (error: unknown): void => session.output.error(messageOf(error));
  session.output.result({ url: server.url }, [server.url]);
  session.output.hint('Open this address in a browser. Press Ctrl+C to stop.');
  logNotices(session, engine);
  if (options.open) await (await import('open')).default(server.url).catch(warn);
  await engine.startWatching({}).catch(warn);
  await stopped;
  await server.close();
}
