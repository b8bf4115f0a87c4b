import { version } from '../../package.json';
import { explain } from '../../src/input-error';
import { INPUT_HELP } from './input-flags';
import { UsageError } from './usage';

const HELP = `Runoff ${version}: non-life claims reserving

  runoff [serve] [--port N]     Serve the workbench on this machine only
  runoff run FILE --method ID   Reserve every segment of a table or a saved project
  runoff pack FILE --out FILE   Write the committee pack as a workbook, slides or a PDF
  runoff methods                List the methods, their options and defaults

Flags of run
  --set KEY=VALUE               Set an option; may be repeated
  --format table|json|csv       json and csv are at full precision
  --scenario NAME               Use a project's scenario, not its current assumptions
  --workers N                   Threads for simulations; the result is the same for any N

Flags of pack
  --out FILE                    Ends in .xlsx, .pptx or .pdf; may be repeated
  --scenario NAME               As for run

${INPUT_HELP}`;

type Command = (args: string[]) => Promise<number> | number;

/** Each is loaded when it is asked for, so that none waits for the others' code. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['serve', async () => (await import('./serve')).serve],
  ['run', async () => (await import('./run')).run],
  ['pack', async () => (await import('./pack')).pack],
  ['methods', async () => (await import('./methods')).methods],
]);

async function dispatch(args: string[]): Promise<number> {
  if (args[0] === 'help' || args.includes('--help') || args.includes('-h')) {
    console.log(HELP);
    return 0;
  }
  if (args[0] === '--version') {
    console.log(version);
    return 0;
  }
  const [name, ...rest] = args.length === 0 || args[0].startsWith('-') ? ['serve', ...args] : args;
  const load = COMMANDS.get(name);
  if (!load) throw new UsageError(`There is no command "${name}"`);
  return (await load())(rest);
}

/** Runs a command line and gives its exit status. A failure is one line on standard error. */
export async function runoff(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const isUsage = error instanceof UsageError;
    console.error(
      `runoff: ${isUsage ? `${error.message.replace(/\.$/, '')}. See runoff --help.` : explain(error)}`,
    );
    return isUsage ? 2 : 1;
  }
}
