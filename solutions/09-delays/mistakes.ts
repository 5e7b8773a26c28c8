import { Duration, Flux, Mono } from 'fluxlings';
import { now, sleep, type Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

export const mistakes: Mistakes<typeof answers> = {
  reminderAfter: [
    {
      explanation: "The time is right, but what comes out is the timer's own value, which is always 0.",
      answer: (_text, wait) => Mono.delay(wait) as never,
    },
    {
      explanation: 'The wait starts during assembly, so a later subscriber finds some or all of it already over.',
      answer: (text, wait) => Mono.fromFuture(sleep(wait).then(() => text)),
    },
  ],
  typewriter: [
    {
      explanation: 'The letters wait side by side, so those that arrive together also leave together.',
      answer: (letters, keystroke) => letters.delaySequence(keystroke),
    },
    {
      explanation:
        'The ticks run on their own beat. A letter that arrives late finds one waiting, and takes no time to type.',
      answer: (letters, keystroke) => letters.zipWith(Flux.interval(keystroke), (letter) => letter),
    },
  ],
  broadcastDelay: [
    {
      explanation: 'Each line waits for the one before it to leave, so the programme falls further and further behind.',
      answer: (studio, lag) => studio.delayElements(lag),
    },
    {
      explanation:
        'This joins the studio late. A live programme does not wait, so whatever was said before then would be missed.',
      answer: (studio, lag) => studio.delaySubscription(lag),
    },
  ],
  undoableSend: [
    {
      explanation: 'The email goes out at once. Only the news of it is held back, and cancelling cannot unsend it.',
      answer: (send, grace) => send.delayElement(grace),
    },
    {
      explanation:
        "The email is sent at the right time, but the subscriber gets the timer's value instead of the outcome.",
      answer: (send, grace) => Mono.delay(grace).delayUntil(() => send) as never,
    },
  ],
  queryWhenReady: [
    {
      explanation: 'This waits for `ready` to complete, which some drivers never do. Its first value should be enough.',
      answer: (query, ready) => ready.thenMany(query),
    },
    {
      explanation: 'The query needs a value from `ready` to start, so it never runs for a driver that only completes.',
      answer: (query, ready) => ready.next().flatMapMany(() => query),
    },
    {
      explanation: 'The query runs at once. Only its rows wait for the database to be ready.',
      answer: (query, ready) => query.delayUntil(() => ready.next()),
    },
  ],
  auditedPayments: [
    {
      explanation: "The audit's log lines have taken the place of the payment.",
      answer: (payments, audit) => payments.concatMap(audit) as never,
    },
    {
      explanation: 'The audits all start together, so a payment with a quick audit overtakes the others.',
      answer: (payments, audit) => payments.flatMap((payment) => audit(payment).then(Mono.just(payment))),
    },
    {
      explanation:
        "The payment is passed on once for each log line, and not at all if there are none. It should follow the audit's completion.",
      answer: (payments, audit) => payments.concatMap((payment) => audit(payment).map(() => payment)),
    },
  ],
  slowSignIn: [
    {
      explanation: 'The pause now comes before the check, which should start at once.',
      answer: (check, pause) => check.delaySubscription(pause),
    },
    {
      explanation: "A wrong password now waits, but then emits the timer's 0, as though that were a user.",
      answer: (check, pause) => check.delayElement(pause).switchIfEmpty(Mono.delay(pause) as never),
    },
    {
      explanation:
        'A wrong password is still answered at once. An empty Mono has no element to delay, wherever it stands.',
      answer: (check, pause) => check.delayElement(pause).switchIfEmpty(Mono.empty().delayElement(pause)),
    },
  ],
  printOn: [
    {
      explanation: 'The timing is right, but a timer that is given no scheduler delivers on `parallel`.',
      answer: (pages, pause) => pages.delayElements(pause),
    },
    {
      explanation: 'The worker is right, but the pages wait side by side and reach the printer together.',
      answer: (pages, pause, scheduler) => pages.delaySequence(pause, scheduler),
    },
  ],
  slowBuildSteps: [
    {
      explanation: 'These are readings of the clock, not the gaps between one step and the next.',
      answer: (finished, limit) =>
        finished
          .timestamp()
          .filter(([millis]) => millis > limit.toMillis())
          .map(([millis, name]) => `${name} took ${millis} ms`),
    },
    {
      explanation:
        'The stopwatch starts during assembly, so the time before the subscription is charged to the first step.',
      answer: (finished: Flux<string>, limit: Duration): Flux<string> => {
        let last = now();
        return finished.mapNotNull((name) => {
          const millis = now() - last;
          last = now();
          return millis > limit.toMillis() ? `${name} took ${millis} ms` : undefined;
        });
      },
    },
  ],
  readOnTheBeat: [
    {
      explanation: 'The beat is steady, but the first tick comes only after a whole period.',
      answer: (meter, period, count) =>
        Flux.interval(period)
          .take(count)
          .concatMap(() => meter),
    },
    {
      explanation:
        'Each pause begins when the previous reading ends, so the readings drift later by the time that they take.',
      answer: (meter, period, count) =>
        Flux.range(0, count).concatMap((index) => meter.delaySubscription(index === 0 ? Duration.ZERO : period)),
    },
  ],
};
