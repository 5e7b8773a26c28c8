// What the weather service and its upstream say to each other.
import type { Duration } from '../../reactor/index.ts';

/** One page of station names. `next` is the path of the next page; the last has none. */
export interface StationPage {
  readonly stations: string[];
  readonly next?: string;
}

/** What one station says of its weather. */
export interface StationReading {
  readonly station: string;
  readonly report: string;
}

/** A reading for each station, in the order in which they are listed. */
export type WeatherBoard = StationReading[];

/** How the weather service treats its upstream. */
export interface WeatherSettings {
  /** The upstream's address, with no slash at the end. */
  readonly upstream: string;
  /** The most readings to fetch at a time. */
  readonly atOnce: number;
  /** The time limit on each attempt at a call. */
  readonly limit: Duration;
  /** The rest between one refresh of the board and the next. */
  readonly pause: Duration;
}
