import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../../src/input-error';
import { CONTENT_SECURITY_POLICY } from '../content-security-policy';
import { parseFlags, wholeFlag } from './usage';

/** Browsers keep autosaved projects by address, so a taken port is an error rather than a move to the next. */
const DEFAULT_PORT = '4173';

export async function serve(args: string[]): Promise<number> {
  const { values } = parseFlags({ args, options: { port: { type: 'string', default: DEFAULT_PORT } } });
  const port = wholeFlag('port', values.port, 0, 65_535);
  const files = sirv(fileURLToPath(new URL(/* @vite-ignore */ '../web', import.meta.url)), {
    etag: true,
    dev: true,
  });
  const server = createServer((request, response) => {
    // As a header it binds the workers too, which the page's own tag cannot.
    response.setHeader('Content-Security-Policy', `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    files(request, response);
  });
  await listen(server, port);
  console.log(`Runoff is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
  return 0;
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once('error', ({ code }: NodeJS.ErrnoException) =>
      reject(
        new InputError(
          `Port ${port} ${code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`}. Choose another with --port.`,
        ),
      ),
    );
    server.listen(port, '127.0.0.1', resolve);
  });
}
