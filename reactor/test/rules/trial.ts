import { scripted } from '../../conformance/script.ts';
import { Run } from '../../conformance/vocabulary.ts';
import { sourceOf } from '../../core/source-of.ts';
import { Context, Duration, Flux, Hooks, Loggers, Mono } from '../../index.ts';
import { VirtualTimeScheduler } from '../../testing/index.ts';

const SILENT = new Proxy({}, { get: () => () => {} });

/**
 * Runs a pipeline for an hour of virtual time, and reports what its subscriber saw.
 * `steps` are `[time, action]`, where the action is an amount to request or 'cancel'; `each` adds a request per value.
 * It subscribes past the guard around users' subscribers, which would hide faults, unless `guarded` is set.
 */
export async function trial(pipeline, { steps = [], each = false, guarded = false }) {
  const clock = VirtualTimeScheduler.getOrSet();
  const seen = { signals: [], values: 0, requested: 0, overrun: false, deepest: 0, afterCancel: [], liveSources: 0 };
  const source = (script) => watchedSource(script, clock, seen);
  Hooks.onErrorDropped(() => {});
  Loggers.useCustomLoggers(() => SILENT);
  try {
    const publisher = new Run(clock).build(pipeline, {
      source: (_, script) => Flux.from(source(script)),
      mono: (_, script) => Mono.fromDirect(source(script)),
    });
    (guarded ? publisher : sourceOf(publisher, 'trial')).subscribe(subscriber(steps, each, clock, seen));
    await clock.advanceTimeBy(Duration.ofHours(1));
    return seen;
  } finally {
    seen.timersLeft = clock.clock.nextDue !== undefined;
    Hooks.resetOnErrorDropped();
    Loggers.resetLoggerFactory();
    clock.dispose();
  }
}

function subscriber(steps, each, clock, seen) {
  let subscription;
  let depth = 0;
  const perform = (action) => {
    if (action === 'cancel') {
      seen.cancelledAt ??= clock.now();
      return subscription.cancel();
    }
    if (seen.cancelledAt === undefined) seen.requested += action;
    subscription.request(action);
  };
  const receive = (type, value) => {
    seen.signals.push({ type, value });
    if (clock.now() > seen.cancelledAt) seen.afterCancel.push(type);
    if (type === 'onError' || type === 'onComplete') seen.endedAt = clock.now();
  };
  return {
    currentContext: Context.empty,
    onSubscribe(given) {
      subscription = given;
      receive('onSubscribe');
      for (const [time, action] of steps) if (time > 0) clock.schedule(() => perform(action), Duration.ofMillis(time));
      for (const [time, action] of steps) if (time === 0) perform(action);
    },
    onNext(value) {
      receive('onNext', value);
      seen.overrun ||= ++seen.values > seen.requested;
      seen.deepest = Math.max(seen.deepest, ++depth);
      if (each) perform(1);
      depth--;
    },
    onError: (error) => receive('onError', error),
    onComplete: () => receive('onComplete'),
  };
}

/** A scripted source that notes when its last subscription ended, by a terminal signal or a cancel. */
function watchedSource(script, clock, seen) {
  return {
    subscribe(downstream) {
      let live = true;
      const end = () => {
        if (!live) return;
        live = false;
        seen.liveSources--;
        seen.sourcesEndedAt = clock.now();
      };
      seen.liveSources++;
      scripted(script, {
        at: (time, action) => clock.schedule(action, Duration.ofMillis(time)),
        heard: (signal) => signal === 'cancel' && end(),
      }).subscribe({
        onSubscribe: (subscription) => downstream.onSubscribe(subscription),
        onNext: (value) => downstream.onNext(value),
        onError: (error) => (end(), downstream.onError(error)),
        onComplete: () => (end(), downstream.onComplete()),
      });
    },
  };
}

export const typesOf = ({ signals }) => signals.map(({ type }) => type).join(' ');

/** `onSubscribe onNext* (onError | onComplete)?` */
export const PROTOCOL = /^onSubscribe( onNext)*( onError| onComplete)?$/;

/** Pipelines that go on without their subscriber by design: hot sources, and clean-up that runs to its end. */
export const OUTLIVES_SUBSCRIBER = /\.(cache\w*|autoConnect|shareNext|usingWhen|subscribe)\(|^given\(|^mono.*\.share\(/;
