import { Context, Mono, type Flux } from 'fluxlings';
import { StepVerifier, StepVerifierOptions } from 'fluxlings/testing';

/** 22.1 The context exists only once there is a subscriber, so the greeting has to be deferred. */
export function greetCaller(): Mono<string> {
  return Mono.deferContextual((context) => Mono.just(`Hello, ${context.getOrDefault('user', 'guest')}`));
}

/** 22.2 `put` returns a copy of the subscriber's context with one entry changed. */
export function asTenant(query: Flux<string>, tenant: string): Flux<string> {
  return query.contextWrite((context) => context.put('tenant', tenant));
}

/** 22.3 The context travels upwards, so a write at the bottom reaches every step. */
export function tracedCheckout(
  reserve: Mono<string>,
  charge: (reservation: string) => Mono<string>,
  traceId: string,
): Mono<string> {
  return reserve.flatMap(charge).contextWrite(Context.of('traceId', traceId));
}

/** 22.4 The function runs for each subscription, and sees what the subscriber has already set. */
export function withRequestId(work: Mono<string>, newId: () => string): Mono<string> {
  return work.contextWrite((context) => (context.hasKey('requestId') ? context : context.put('requestId', newId())));
}

/** 22.5 The chain is finished separately for each subscriber, when its context is known. */
export function withinQuota(results: Flux<string>): Flux<string> {
  return results.transformDeferredContextual((all, context) =>
    context.hasKey('quota') ? all.take(context.get<number>('quota')) : all,
  );
}

/** 22.6 Each signal carries the context of the subscription that it belongs to. */
export function auditTrail(actions: Flux<string>, write: (line: string) => void): Flux<string> {
  return actions.doOnEach((signal) => {
    const user = signal.getContextView().getOrDefault('user', 'nobody');
    if (signal.isOnNext()) write(`${user}: ${signal.get()}`);
    if (signal.isOnError()) write(`${user} failed: ${signal.getThrowable()?.message}`);
  });
}

/** 22.7 The work is subscribed to after the name has arrived, so its context can include the name. */
export function whenSignedIn(session: Mono<string>, work: Flux<string>): Flux<string> {
  return session
    .switchIfEmpty(Mono.error(new Error('Not signed in')))
    .flatMapMany((user) => work.contextWrite(Context.of('user', user)));
}

/** 22.8 The option sets the context at the bottom of the chain, and the step inspects it at the top. */
export function verifyGateway(request: Mono<string>): Promise<unknown> {
  return StepVerifier.create(request, StepVerifierOptions.create().withInitialContext(Context.of('user', 'Ada')))
    .expectAccessibleContext()
    .contains('user', 'Ada')
    .hasKey('requestId')
    .then()
    .expectNext('OK')
    .verifyComplete();
}
