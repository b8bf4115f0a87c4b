#!/usr/bin/env node
import { version } from '../../package.json';
import { explain } from '../../src/input-error';
import { INPUT_HELP } from './input';
import { methods } from './methods';
import { pack, PACK_HELP } from './pack';
import { run } from './run';
import { serve } from './serve';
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

${PACK_HELP}

${INPUT_HELP}`;

const COMMANDS = new Map<string, (args: string[]) => Promise<number> | number>(
  Object.entries({ serve, run, pack, methods }),
);

async function main(args: string[]): Promise<number> {
  if (args[0] === 'help' || args.includes('--help') || args.includes('-h')) {
    console.log(HELP);
    return 0;
  }
  if (args[0] === '--version') {
    console.log(version);
    return 0;
  }
  if (args.length === 0 || args[0].startsWith('-')) return serve(args);
  const command = COMMANDS.get(args[0]);
  if (!command) throw new UsageError(`There is no command "${args[0]}"`);
  return command(args.slice(1));
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    const isUsage = error instanceof UsageError;
    console.error(
      `runoff: ${isUsage ? `${error.message.replace(/\.$/, '')}. See runoff --help.` : explain(error)}`,
    );
    process.exitCode = isUsage ? 2 : 1;
  },
);
