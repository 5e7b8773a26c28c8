import { Flux, Mono, type Publisher } from '../../reactor/index.ts';
import { now } from '../sleep.ts';

/** One subscription to a pretend service. Times are by the current clock, which starts at 0 in virtual time. */
export interface Call<Input> {
  readonly input: Input;
  readonly startedAt: number;
  endedAt?: number;
  outcome: 'running' | 'completed' | 'failed' | 'cancelled';
  /** Each amount that the subscriber requested. */
  readonly requests: number[];
}

/** What a pretend service remembers. Like a real client, it does nothing until its publisher is subscribed to. */
export interface CallLog<Input> {
  /** One entry for each subscription, in order. */
  calls: Call<Input>[];
  /** The input of each call, in order. */
  inputs: Input[];
  /** When each call started, in order. */
  startTimes: number[];
  /** The most calls that were ever running together. */
  mostAtOnce: number;
}

/** Chooses a service's answer, once for each subscription. `attempt` counts the calls with this input, from 1. */
export type Reply<Input, Answer> = (input: Input, attempt: number) => Answer;

/** A service that answers with a Mono, and remembers how it was used. A call is over once it has its value. */
export function pretendMono<Input = void, Output = never>(
  reply: Reply<Input, Mono<Output>>,
): ((input: Input) => Mono<Output>) & CallLog<Input> {
  return pretend(reply, (answer) => Mono.fromDirect(answer), true);
}

/** A service that answers with a Flux, and remembers how it was used. With no input, it is a source to watch. */
export function pretendFlux<Input = void, Output = never>(
  reply: Reply<Input, Publisher<Output>>,
): ((input: Input) => Flux<Output>) & CallLog<Input> {
  return pretend(reply, (answer) => answer, false);
}

function pretend<Input, Output, Answer>(
  reply: Reply<Input, Publisher<Output>>,
  present: (answer: Flux<Output>) => Answer,
  endsWithValue: boolean,
): ((input: Input) => Answer) & CallLog<Input> {
  const log: CallLog<Input> = { calls: [], inputs: [], startTimes: [], mostAtOnce: 0 };
  const service = Object.assign((input: Input) => present(Flux.defer(() => startCall(input))), log);
  const attempts = new Map<Input, number>();
  let running = 0;

  function startCall(input: Input): Flux<Output> {
    const call: Call<Input> = { input, startedAt: now(), outcome: 'running', requests: [] };
    const attempt = (attempts.get(input) ?? 0) + 1;
    attempts.set(input, attempt);
    service.calls.push(call);
    service.inputs.push(input);
    service.startTimes.push(call.startedAt);
    service.mostAtOnce = Math.max(service.mostAtOnce, ++running);

    function end(outcome: Call<Input>['outcome']): void {
      if (call.outcome !== 'running') return;
      running--;
      Object.assign(call, { outcome, endedAt: now() });
    }
    // A real service is at the far end of a wire, where no fusion reaches: hence `hide`.
    return Flux.defer(() => reply(input, attempt))
      .doOnRequest((count) => call.requests.push(count))
      .doOnNext(() => endsWithValue && end('completed'))
      .doOnComplete(() => end('completed'))
      .doOnError(() => end('failed'))
      .doOnCancel(() => end('cancelled'))
      .hide();
  }
  return service;
}
