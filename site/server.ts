import { createServer, type RequestListener, type Server } from 'node:http';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { codeOf, CourseError, messageOf } from '../course/catalogue/errors.ts';

const HOST = '127.0.0.1';
const PORTS_TRIED = 50;
const LAST_PORT = 65_535;

export interface Serving {
  /** The address of the home page. */
  readonly url: string;
  close(): Promise<void>;
}

/** Serves `folder` and nothing else, on loopback, at the first free port from `port` on, under the path `base`. */
export async function serveSite(folder: string, port: number, base: string = '/'): Promise<Serving> {
  const server = createServer(handler(folder, base));
  await listen(server, port);
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}${base}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

function handler(folder: string, base: string): RequestListener {
  const files = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' });
      response.end(`<!doctype html><title>Not found</title><p>There is no such page. <a href="${base}">Fluxlings</a>`);
    };
    const [path] = (request.url ?? '').split('?');
    if (!path.startsWith(base)) return notFound();
    // A page's links are relative to its folder, so its address has to end in a slash.
    const unslashed = /\/([\w-]+)$/.exec(path)?.[1];
    if (unslashed) return void response.writeHead(302, { Location: `${unslashed}/` }).end();
    request.url = path.slice(base.length - 1);
    files(request, response, notFound);
  };
}

async function listen(server: Server, first: number): Promise<void> {
  const last = Math.min(first + PORTS_TRIED - 1, LAST_PORT);
  for (let port = first; port <= last; port++) {
    try {
      return void (await once(server.listen(port, HOST), 'listening'));
    } catch (thrown) {
      if (codeOf(thrown) === 'EADDRINUSE') continue;
      throw new CourseError(`Port ${port} cannot be used (${messageOf(thrown)}). Choose another with --port.`);
    }
  }
  throw new CourseError(`The ports from ${first} to ${last} are all busy. Choose another with --port.`);
}
