import type { RequestListener, ServerResponse } from 'node:http';
import type { StationPage, StationReading } from '../services/weather.ts';

const PAGE_SIZE = 3;

/** How a pretend weather upstream behaves. */
export interface UpstreamOptions {
  /** Names that need no escaping in a path. */
  readonly stations: readonly string[];
  /** The weather at a station, at the moment of answering. */
  report(station: string): string;
  /** Gives a status to fail a request with, or nothing. A promise holds the answer back. `attempt` counts from 1. */
  trouble?(path: string, attempt: number): number | undefined | Promise<number | undefined>;
}

/** The listener for a pretend upstream's server, and what it remembers. */
export interface WeatherUpstream {
  readonly listener: RequestListener;
  /** The path of each request, in order. */
  readonly requests: string[];
  /** The paths of the requests that have yet to be answered. */
  readonly open: string[];
  /** The paths of the requests whose client left before the answer. */
  readonly abandoned: string[];
}

/** Serves `/stations`, in pages, and a reading at `/stations/NAME`. */
export function weatherUpstream({ stations, report, trouble }: UpstreamOptions): WeatherUpstream {
  const attempts = new Map<string, number>();
  const upstream: WeatherUpstream = {
    listener: (request, response) => void answer(request.url ?? '/', response),
    requests: [],
    open: [],
    abandoned: [],
  };

  async function answer(path: string, response: ServerResponse): Promise<void> {
    const attempt = (attempts.get(path) ?? 0) + 1;
    attempts.set(path, attempt);
    upstream.requests.push(path);
    upstream.open.push(path);
    response.on('close', () => {
      upstream.open.splice(upstream.open.indexOf(path), 1);
      if (!response.writableEnded) upstream.abandoned.push(path);
    });

    const failure = await trouble?.(path, attempt);
    const body = failure ? undefined : bodyAt(path);
    response.writeHead(failure ?? (body ? 200 : 404), { 'Content-Type': 'application/json' });
    response.end(JSON.stringify(body ?? { error: `No answer for ${path}` }));
  }

  function bodyAt(path: string): StationPage | StationReading | undefined {
    const station = stations.find((name) => path === `/stations/${name}`);
    if (station) return { station, report: report(station) };
    const listing = /^\/stations(?:\?from=(\d+))?$/.exec(path);
    if (!listing) return undefined;
    const end = Number(listing[1] ?? 0) + PAGE_SIZE;
    const next = end < stations.length ? `/stations?from=${end}` : undefined;
    return { stations: stations.slice(end - PAGE_SIZE, end), next };
  }
  return upstream;
}
