import { Context, Flux, Mono } from 'fluxlings';
import { StepVerifier, StepVerifierOptions } from 'fluxlings/testing';
import { todo } from 'fluxlings/util';

/** 22.1 `Hello, ` and the context's `user`, or `Hello, guest`. */
export function greetCaller(): Mono<string> {
  return todo();
}

/** 22.2 Run the query with `tenant` in its context, and everything else that the subscriber has there. */
export function asTenant(query: Flux<string>, tenant: string): Flux<string> {
  return todo();
}

/** 22.3 Fix the bug: both steps read `traceId` from the context, but `charge` cannot find it. */
export function tracedCheckout(
  reserve: Mono<string>,
  charge: (reservation: string) => Mono<string>,
  traceId: string,
): Mono<string> {
  return reserve.contextWrite(Context.of('traceId', traceId)).flatMap(charge);
}

/** 22.4 Keep the subscriber's `requestId`. If there is none, make a new one for each subscription. */
export function withRequestId(work: Mono<string>, newId: () => string): Mono<string> {
  return todo();
}

/** 22.5 At most as many results as the context's `quota`, or all of them if there is none. */
export function withinQuota(results: Flux<string>): Flux<string> {
  return todo();
}

/** 22.6 Write `Ada: login` for each action and `Ada failed: message` for an error. With no `user`, say `nobody`. */
export function auditTrail(actions: Flux<string>, write: (line: string) => void): Flux<string> {
  return todo();
}

/** 22.7 Run the work with the session's name as `user`. With no session, fail with `Not signed in`. */
export function whenSignedIn(session: Mono<string>, work: Flux<string>): Flux<string> {
  return todo();
}

/** 22.8 Verify, as the `user` Ada: the top of the chain sees her and a `requestId`; then `OK`, and completion. */
export function verifyGateway(request: Mono<string>): Promise<unknown> {
  return todo();
}
