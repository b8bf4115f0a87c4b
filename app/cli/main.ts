#!/usr/bin/env node
import { runoff } from './command';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

void runoff(process.argv.slice(2)).then((status) => (process.exitCode = status));
