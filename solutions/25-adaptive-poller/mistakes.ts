import { Duration, Flux, Mono } from 'fluxlings';
import { now, UnavailableError, type Mistakes } from 'fluxlings/util';
import * as answers from './exercise.ts';

const { askService, forgivingCall, paddedRound, pollPeriod, slowingPoll, untilFinished } = answers;
const LIMIT = Duration.ofMinutes(2);
const ageSince = (moment: number): Duration => Duration.ofMillis(now() - moment);

export const mistakes: Mistakes<typeof answers> = {
  pollPeriod: [
    {
      explanation: 'At exactly 5 or 15 minutes, the poller is no longer under that age: the longer period has begun.',
      answer: (age) => Duration.ofSeconds(age.toMillis() <= 300_000 ? 10 : age.toMillis() <= 900_000 ? 30 : 60),
    },
    {
      explanation: 'The middle stage lasts ten minutes, but it does not end at an age of ten minutes.',
      answer: (age) => Duration.ofSeconds(age.toMillis() < 300_000 ? 10 : age.toMillis() < 600_000 ? 30 : 60),
    },
  ],
  askService: [
    {
      explanation: 'The service is called once, during assembly, so every round of a poller would see the same answer.',
      answer: (service) => {
        const answer = service();
        return askService(() => answer);
      },
    },
    {
      explanation: 'A Mono or a Flux from the service is emitted as if it were the answer. Nothing subscribes to it.',
      answer: (service) => Mono.fromCallable(service).flux() as never,
    },
  ],
  paddedRound: [
    {
      explanation: "The wait begins only when the call has ended, so the call's duration is added to the period.",
      answer: (call, period) => call.concatWith(Mono.delay(period).then(Mono.empty<never>())),
    },
    {
      explanation: "The timer's own value, 0, gets in among the answers. Only its duration is wanted.",
      answer: (call, period) => Flux.merge(call, Mono.delay(period)) as never,
    },
  ],
  steadyPoll: [
    {
      explanation: 'The ticks that came during a slow call are kept, and then made up for in a burst of calls.',
      answer: (call, period) =>
        Flux.interval(Duration.ZERO, period)
          .onBackpressureBuffer()
          .concatMap(() => call),
    },
    {
      explanation: 'After a slow call the poller waits for the next tick of the clock, although a call is overdue.',
      answer: (call, period) =>
        Flux.interval(Duration.ZERO, period)
          .onBackpressureDrop()
          .concatMap(() => call),
    },
    {
      explanation: 'A whole period is waited after each call ends, so the poller drifts by the duration of every call.',
      answer: (call, period) => call.repeatWhen((rounds) => rounds.delayElements(period)),
    },
  ],
  slowingPoll: [
    {
      explanation: 'The age is counted from assembly, so a later subscriber gets a poller that is old from the start.',
      answer: (call, periodAt) => {
        const began = now();
        return Flux.defer(() => paddedRound(call, periodAt(ageSince(began)))).repeat();
      },
    },
    {
      explanation: 'The period never grows: it is chosen only once, or from an age that starts again with each round.',
      answer: (call, periodAt) => Flux.defer(() => paddedRound(call, periodAt(Duration.ZERO)).repeat()),
    },
  ],
  untilFinished: [
    {
      explanation: 'It stops at the right moment, but drops the final status, the one that everyone was waiting for.',
      answer: (statuses, stillGoing) => statuses.takeWhile(stillGoing),
    },
    {
      explanation: 'Only the final status gets through. The subscriber should see the progress too.',
      answer: (statuses, stillGoing) => statuses.filter((status) => !stillGoing(status)).take(1),
    },
  ],
  forgivingCall: [
    {
      explanation: 'The limit starts again with each value, so a call that keeps trickling is never cut off.',
      answer: (call, limit) => call.timeout(limit, Flux.empty()).onErrorComplete(UnavailableError),
    },
    {
      explanation: 'Every error is forgiven, so a poller would ask for ever about a job that does not exist.',
      answer: (call, limit) => call.take(limit).onErrorComplete(),
    },
  ],
  adaptivePoller: [
    {
      explanation: 'The limit and the forgiveness apply to the whole run, so they end the poller instead of one call.',
      answer: (service, stillGoing) =>
        untilFinished(forgivingCall(slowingPoll(askService(service), pollPeriod), LIMIT), stillGoing),
    },
    {
      explanation: 'The final status ends only its own call. The round completes as usual, and is repeated.',
      answer: (service, stillGoing) =>
        slowingPoll(untilFinished(forgivingCall(askService(service), LIMIT), stillGoing), pollPeriod),
    },
    {
      explanation: 'One unavailable call ends the poller, and one that hangs stalls it for good.',
      answer: (service, stillGoing) => untilFinished(slowingPoll(askService(service), pollPeriod), stillGoing),
    },
  ],
};
