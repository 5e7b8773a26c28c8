import { Duration, Flux, Mono, Schedulers } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import { show, sleep, timeline } from 'fluxlings/util';
import * as yours from './exercise.ts';

const { ofDays, ofHours, ofMillis, ofMinutes } = Duration;
const emits = (value: string, wait: Duration) => () => Mono.just(value).delayElement(wait);

/** Gives a verification one real second. One that is stuck is left behind, with its timers stopped. */
async function verdict(title: string, verification: () => Promise<unknown>): Promise<void> {
  const done = new AbortController();
  const patience = sleep(Duration.ofSeconds(1), done.signal).then(
    () => 'still waiting after a real second',
    () => '',
  );
  await show(title, async () => console.log(await Promise.race([verification().then(() => 'passed'), patience])));
  done.abort();
  VirtualTimeScheduler.reset();
  Schedulers.shutdownNow();
}

await verdict('A year of daily ticks', () =>
  StepVerifier.withVirtualTime(() => Flux.interval(ofDays(1)).take(365))
    .thenAwait(ofDays(365))
    .expectNextCount(365)
    .verifyComplete(),
);
await verdict('A clock that nobody moves', () =>
  StepVerifier.withVirtualTime(emits('tea', ofMillis(1)))
    .expectNext('tea')
    .expectComplete()
    .verify(ofMillis(100)),
);

console.log('\nEach publisher below is correct, so each of your verifications should pass, at once.');
await verdict('10.1 verifyNightlyReport', () => yours.verifyNightlyReport(emits('ready', ofHours(6))));
await verdict('10.2 verifyParcel', () => yours.verifyParcel(emits('delivered', ofDays(2))));
await verdict('10.3 verifyAutosave', () => yours.verifyAutosave(emits('saved', ofMillis(500))));
await verdict('10.4 verifyEggTimer', () => yours.verifyEggTimer(emits('ring', ofMinutes(3))));
await verdict('10.5 verifyCoolingOff', () => yours.verifyCoolingOff(emits('confirmed', ofDays(14))));
await verdict('10.6 verifyTrafficLight', () =>
  yours.verifyTrafficLight(() =>
    timeline(
      [
        [0, 'red'],
        [30_000, 'green'],
        [75_000, 'amber'],
      ],
      80_000,
    ),
  ),
);
await verdict('10.7 verifyQuietAlarm', () => yours.verifyQuietAlarm(() => Flux.just('armed').concatWith(Flux.never())));
await verdict('10.8 verifyHeartbeat', () => yours.verifyHeartbeat(() => Flux.interval(ofMinutes(1)), 60));
await verdict('10.9 verifySessionExpiry', () =>
  yours.verifySessionExpiry(() => {
    let open = true;
    Mono.delay(ofMinutes(30)).subscribe(() => (open = false));
    return { isOpen: () => open };
  }),
);
