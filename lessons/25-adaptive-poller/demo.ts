import { Duration, Flux, Mono } from 'fluxlings';
import { VirtualTimeScheduler } from 'fluxlings/testing';
import { after, now, onComplete, onError, show, UnavailableError } from 'fluxlings/util';
import * as yours from './exercise.ts';

const period = Duration.ofSeconds(10);
const clockFace = (): string => new Date(now()).toISOString().slice(14, 19);

/** Plays up to half an hour of a poller in virtual time, printing each value with its minute and second. */
function fastForward(title: string, build: () => Flux<unknown>): Promise<void> {
  return show(`${title} (in virtual time)`, async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    try {
      const run = build()
        .take(60)
        .subscribe((value) => console.log(`${clockFace()} ${value}`), onError, onComplete);
      await clock.advanceTimeBy(Duration.ofMinutes(30));
      run.dispose();
    } finally {
      clock.dispose();
    }
  });
}

/** A call that takes 25 seconds the first time, and 3 after that. */
function slowAtFirst(): Flux<string> {
  let calls = 0;
  return Flux.defer(() => after(++calls === 1 ? 25_000 : 3000, `answer ${calls}, asked at ${clockFace()}`));
}

/** A job that takes 18 minutes, on a server that is down for the third and fourth. */
function exportJob(): Mono<string> {
  const minutes = now() / 60_000;
  if (minutes >= 2 && minutes < 4) return Mono.error(new UnavailableError('restarting'));
  return after(2000, minutes < 18 ? `${Math.floor((minutes / 18) * 100)}%` : 'done');
}

await fastForward('call, wait, repeat: it drifts', () =>
  slowAtFirst()
    .repeatWhen((rounds) => rounds.delayElements(period))
    .take(4),
);

await show('25.1 pollPeriod, in seconds, at 0, 5 and 15 minutes', () =>
  [0, 5, 15].map((age) => yours.pollPeriod(Duration.ofMinutes(age)).toMillis() / 1000),
);
await show('25.2 askService', () =>
  Flux.concat(
    yours.askService(() => 'a value'),
    yours.askService<string>(() => Mono.just('a Mono')),
  ),
);
await fastForward('25.3 paddedRound', () =>
  yours.paddedRound(after(3000, 'running').flux(), period).concatWithValues('round over'),
);
await fastForward('25.4 steadyPoll', () => yours.steadyPoll(slowAtFirst(), period).take(4));
await fastForward('25.5 slowingPoll', () =>
  yours.slowingPoll(Flux.just('running'), (age) => (age.toMillis() < 30_000 ? period : Duration.ofMinutes(1))).take(6),
);
await show('25.6 untilFinished', () =>
  yours.untilFinished(Flux.just('queued', 'running', 'done', 'done'), (status) => status !== 'done'),
);
await fastForward('25.7 forgivingCall', () =>
  yours.forgivingCall(Flux.never<string>(), period).concatWithValues('given up'),
);
await fastForward('25.8 adaptivePoller', () => yours.adaptivePoller<string>(exportJob, (status) => status !== 'done'));
