import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** An HTTP server that only this machine can reach. */
export interface RunningServer {
  /** Its address, with no slash at the end. */
  readonly url: string;
  /** Stops listening, and cuts the connections that are still open. */
  close(): Promise<void>;
}

/** Starts an HTTP server on 127.0.0.1, on a port that the system chooses. */
export async function startServer(listener: RequestListener): Promise<RunningServer> {
  // An idle connection stays open, or on a slow machine it could be closed just as a client uses it again.
  const server = createServer({ keepAliveTimeout: 0 }, listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
