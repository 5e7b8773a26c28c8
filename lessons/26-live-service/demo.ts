// Starts a pretend weather office, and your service in front of it, with a page to watch them on.
import { readFileSync } from 'node:fs';
import { IncomingMessage, ServerResponse, type RequestListener } from 'node:http';
import { Socket } from 'node:net';
import { Duration, Flux, Mono } from 'fluxlings';
import { faker, sleep } from 'fluxlings/util';
import { startServer, weatherUpstream } from 'fluxlings/util/node';
import * as yours from './exercise.ts';

const second = Duration.ofSeconds(1);
const stations = ['aberdeen', 'belfast', 'cardiff', 'dover', 'lerwick', 'oban', 'truro', 'whitby'];
const newReport = (): string =>
  `${faker.number.int({ min: 2, max: 19 })} °C, ${faker.helpers.arrayElement(['sun', 'cloud', 'rain', 'fog', 'gales'])}`;
const weather = Object.fromEntries(stations.map((station) => [station, newReport()]));
Flux.interval(second).subscribe(() => (weather[faker.helpers.arrayElement(stations)] = newReport()));

const office = weatherUpstream({
  stations,
  report: (station) => weather[station],
  async trouble() {
    const hangs = faker.datatype.boolean(0.05);
    await sleep(Duration.ofMillis(hangs ? 5000 : faker.number.int({ min: 50, max: 300 })));
    return faker.datatype.boolean(0.2) ? 503 : undefined;
  },
});
const upstream = (await startServer(office.listener)).url;
const settings = { upstream, atOnce: 3, limit: second, pause: second };

// Each function is only called, and nothing is subscribed to, so this finds the ones that still say todo().
const parts: Record<string, () => unknown> = {
  '26.1 fetchJson': () => yours.fetchJson(`${upstream}/stations`),
  '26.2 allStations': () => yours.allStations(() => Mono.never()),
  '26.3 withPatience': () => yours.withPatience(Mono.never(), second),
  '26.4 readBoard': () => yours.readBoard(Flux.never(), () => Mono.never(), 1),
  '26.5 refreshedBoards': () => yours.refreshedBoards(Mono.never(), second),
  '26.6 broadcastBoards': () => yours.broadcastBoards(Flux.never()),
  '26.7 serveEvents': () => yours.serveEvents(Flux.never(), new ServerResponse(new IncomingMessage(new Socket()))),
  '26.8 weatherService': () => (service = yours.weatherService(settings)),
};
let service: RequestListener | undefined;
const missing = Object.entries(parts).flatMap(([name, build]) => {
  try {
    build();
    return [];
  } catch (thrown) {
    return `${name}: ${(thrown as Error).name === 'NotStartedError' ? 'not started' : thrown}`;
  }
});

let clients = 0;
const serveBoards: RequestListener = (request, response) => {
  try {
    if (!service) throw new Error(`Still missing:\n${missing.join('\n')}`);
    service(request, response);
  } catch (thrown) {
    if (!response.headersSent) response.writeHead(503, { 'Content-Type': 'text/plain; charset=utf-8' });
    return void response.end(`${(thrown as Error).message}\n`);
  }
  console.log(`A client came: ${++clients} connected.`);
  response.on('close', () => console.log(`A client left: ${--clients} connected.`));
};

const page = readFileSync(new URL('page.html', import.meta.url));
const { url } = await startServer((request, response) => {
  const pathname = request.url?.split('?')[0];
  if (pathname === '/events') return serveBoards(request, response);
  if (pathname === '/') return void response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(page);
  if (pathname !== '/status') return void response.writeHead(404).end('Try / or /events.\n');
  const { requests, open, abandoned } = office;
  const counts = { clients, requests: requests.length, open: open.length, aborted: abandoned.length };
  response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify({ missing, weather, counts }));
});

console.log(`Open ${url} in a browser, or try: curl -N ${url}/events`);
console.log(`The weather office is at ${upstream}/stations`);
if (missing.length > 0) console.log(`\nStill missing from your service:\n  ${missing.join('\n  ')}`);
console.log('\nPress Ctrl-C to stop. Start it again after you change exercise.ts.');
