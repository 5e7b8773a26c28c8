import { Duration, Flux, Mono } from 'fluxlings';
import { show } from 'fluxlings/util';
import * as yours from './exercise.ts';

const ticks = Flux.interval(Duration.ofMillis(100))
  .take(4)
  .doOnSubscribe(() => console.log('(the source starts)'))
  .doOnCancel(() => console.log('(the source is cancelled)'));

/** Ann subscribes now, and Bo after a quarter of a second. */
function annAndBo(forAnn: Flux<unknown>, forBo: Flux<unknown> = forAnn): Flux<string> {
  const late = forBo.delaySubscription(Duration.ofMillis(250));
  return Flux.merge(
    forAnn.map((value) => `Ann: ${value}`),
    late.map((value) => `Bo: ${value}`),
  );
}

const lowest = (values: Flux<number>): Mono<number> => values.reduce((a, b) => Math.min(a, b));
const highest = (values: Flux<number>): Mono<number> => values.reduce((a, b) => Math.max(a, b));
const readings = Flux.just(19, 23, 17).map((value) => ({ sensor: 'attic', value }));

let logins = 0;
const login = Mono.defer(() => (++logins === 1 ? Mono.error<string>(new Error('login is down')) : Mono.just('token')));

await show('Cold: a run for each', () => annAndBo(ticks));
await show('cache: one run, with its history', () => annAndBo(ticks.cache()));

await show('19.1 sharedTicker', () => annAndBo(yours.sharedTicker(ticks)));
await show('19.2 quizForTeams', () => annAndBo(yours.quizForTeams(ticks.map(String), 2)));
await show('19.3 currentTemperature', () => annAndBo(yours.currentTemperature(ticks)));
await show('19.4 lingeringSocket, when Ann leaves before Bo comes', () => {
  const socket = yours.lingeringSocket(ticks.map(String), Duration.ofMillis(300));
  return annAndBo(socket.take(1), socket);
});
await show('19.5 importSummary', () =>
  yours.importSummary(Flux.just(4, 9).doOnSubscribe(() => console.log('(reading)'))),
);
await show('19.6 sensorReports', () => yours.sensorReports(readings, lowest, highest));
await show('19.7 cachedToken, when the first login fails', () =>
  annAndBo(yours.cachedToken(login, Duration.ofMillis(500)).onErrorReturn('no token').flux()),
);
await show('19.8 quoteService', () => {
  const quotes = yours.quoteService(() => ticks);
  return annAndBo(quotes('TEA'), quotes('TEA'));
});
