// Real sockets for tests that must not depend on the speed of the machine.
import type { RequestListener } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { Duration } from '../../reactor/index.ts';
import { AssertionError, VirtualTimeScheduler } from '../../reactor/testing/index.ts';
import { NotStartedError, todoCalls } from '../todo.ts';
import { connectEvents, type EventClient } from './event-client.ts';
import { startServer, type RunningServer } from './server.ts';

/** Waiting is counted in round trips over the same loopback, which a busy machine slows as much as the answer's own. */
const TRIPS_TO_GIVE_UP = 150;
const TRIPS_TO_SETTLE = 10;
/** The virtual time that passes with each trip, so that a short backoff ends by itself. */
const TRIP = Duration.ofMillis(100);

/** A test's own small network. Sockets are real, and the library's clock is virtual. */
export interface Loopback {
  /** Starts a server, and gives its address. */
  serve(listener: RequestListener): Promise<string>;
  /** Connects a client of server-sent events. */
  connect(url: string, options?: { reading: boolean }): EventClient;
  /** Waits for `condition`, and fails if it does not come. `what` finishes the sentence "Expected…". */
  until(what: string, condition: () => unknown): Promise<void>;
  /** Lets whatever is on its way arrive, before a test checks that something has not happened. */
  settle(): Promise<void>;
  /** Moves the virtual clock. Nothing else makes a long time limit run out. */
  pass(duration: Duration): Promise<void>;
}

/** Runs `scene`, and closes each of its servers and clients however it ends. */
export async function onLoopback(scene: (net: Loopback) => Promise<void>): Promise<void> {
  const echo = await startServer((_, response) => response.end());
  const servers: RunningServer[] = [];
  const clients: EventClient[] = [];
  const thrownByServers: unknown[] = [];
  const todosBefore = todoCalls();
  const clock = VirtualTimeScheduler.getOrSet();

  async function roundTrip(): Promise<void> {
    await (await fetch(echo.url)).arrayBuffer();
    await pause(1);
  }
  async function step(): Promise<void> {
    await roundTrip();
    await clock.advanceTimeBy(TRIP);
    if (todoCalls() > todosBefore) throw new NotStartedError();
    if (thrownByServers.length > 0) throw thrownByServers[0];
  }

  const net: Loopback = {
    async serve(listener) {
      const server = await startServer((request, response) => {
        try {
          listener(request, response);
        } catch (thrown) {
          thrownByServers.push(thrown);
        }
      });
      servers.push(server);
      return server.url;
    },
    connect(url, { reading } = { reading: true }) {
      const client = connectEvents(url, reading);
      clients.push(client);
      return client;
    },
    async until(what, condition) {
      for (let trips = 0; !condition(); trips++) {
        if (trips === TRIPS_TO_GIVE_UP) throw new AssertionError(`Expected ${what}, but that never happened.`);
        await step();
      }
    },
    async settle() {
      for (let trips = 0; trips < TRIPS_TO_SETTLE; trips++) await step();
    },
    pass: (duration) => clock.advanceTimeBy(duration),
  };

  try {
    await scene(net);
  } finally {
    for (const client of clients) client.disconnect();
    await Promise.all(servers.map((server) => server.close()));
    // The answer hears of the closed connections now, rather than during the next test.
    await roundTrip().then(roundTrip).finally(echo.close);
    clock.dispose();
  }
}
