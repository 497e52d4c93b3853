import { CommanderError } from '@commander-js/extra-typings';
import { systemCodeOf, toErrorReport } from '../../common/errors.ts';
import { cannotWrite } from '../../common/file-errors.ts';
import { COMPLETE_REQUEST } from './completion/scripts.ts';
import { EXIT } from './exit-status.ts';
import { createProgram, type Program } from './program.ts';
import { registerCommands } from './registry.ts';
import { Session } from './session.ts';

const HOW_TO_RESTORE =
  '"carrel restore --backup [PATH]" brings back the newest backup, or another, and keeps the damaged file aside.';

function fail(session: Session, error: unknown): void {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.failed;
    return;
  }
  const { code, message } = toErrorReport(error);
  session.output.error(message);
  if (code === 'library-damaged') session.output.remark(HOW_TO_RESTORE);
  if (process.env.CARREL_DEBUG) console.error(error);
  process.exitCode = code === 'cancelled' ? EXIT.cancelled : EXIT.failed;
}

async function run(program: Program, session: Session, words: string[]): Promise<void> {
  await registerCommands(program, session, words);
  program.hook('preAction', async (_, command) => {
    const { out, rejects, keyMap } = command.opts() as Partial<Record<string, string>>;
    for (const written of [out, rejects, keyMap].filter((name) => name !== undefined))
      await (await import('./outputs.ts')).guardOutput(session, program.args[0] ?? '', command.args, written);
  });
  await program.parseAsync(words, { from: 'user' });
  await session.startBackupIfDue();
}

async function complete({ output }: Session, request: string[]): Promise<void> {
  const { answer } = await import('./completion/answer.ts');
  const lines = await answer(request);
  output.document(lines, lines.join('\n'));
}

async function main(words: string[]): Promise<void> {
  const program = createProgram();
  const session = new Session(() => program.opts());
  process.stdout.on('error', (error) => {
    // A reader such as `head` has seen enough.
    if (systemCodeOf(error) !== 'EPIPE') fail(session, cannotWrite('standard output', error));
  });
  try {
    if (words[0] === COMPLETE_REQUEST) await complete(session, words.slice(1));
    else await run(program, session, words);
  } catch (error) {
    fail(session, error);
  }
  await session.close().catch((error: unknown) => fail(session, error));
}

// Not awaited: the chunks that commands load import this one, and would wait for it for ever.
void main(process.argv.slice(2));
