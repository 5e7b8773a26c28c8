import { Context, Flux, Mono } from 'fluxlings';
import { StepVerifier, StepVerifierOptions } from 'fluxlings/testing';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

const notSignedIn = (): Mono<never> => Mono.error(new Error('Not signed in'));
const asAda = (): StepVerifierOptions => StepVerifierOptions.create().withInitialContext(Context.of('user', 'Ada'));

export const mistakes: Mistakes<typeof answers> = {
  greetCaller: [
    {
      explanation:
        'Unlike a `Map`, a context throws when you `get` a key that it lacks, so your fallback is never reached.',
      answer: () => Mono.deferContextual((context) => Mono.just(`Hello, ${context.get('user') ?? 'guest'}`)),
    },
    {
      explanation:
        "Everyone is a guest. A write is no default: it is nearer to the reader than the subscriber's value, and wins.",
      answer: () =>
        Mono.deferContextual((context) => Mono.just(`Hello, ${context.get('user')}`)).contextWrite(
          Context.of('user', 'guest'),
        ),
    },
  ],
  asTenant: [
    {
      explanation:
        "The query sees the tenant and nothing else. What your function returns replaces the subscriber's context.",
      answer: (query, tenant) => query.contextWrite(() => Context.of('tenant', tenant)),
    },
    {
      explanation:
        'The query sees the context as it was. A context never changes: `put` makes a new one, which was thrown away.',
      answer: (query, tenant) =>
        query.contextWrite((context) => {
          context.put('tenant', tenant);
          return context;
        }),
    },
  ],
  tracedCheckout: [
    {
      explanation: 'Now `charge` has the id and `reserve` has lost it. A write on an inner publisher stays inside it.',
      answer: (reserve, charge, traceId) =>
        reserve.flatMap((reservation) => charge(reservation).contextWrite(Context.of('traceId', traceId))),
    },
    {
      explanation: "The write is in the right place, but it replaces the subscriber's context instead of adding to it.",
      answer: (reserve, charge, traceId) => reserve.flatMap(charge).contextWrite(() => Context.of('traceId', traceId)),
    },
  ],
  withRequestId: [
    {
      explanation: 'The id is made once, during assembly. Every subscriber shares it, even one that brought its own.',
      answer: (work, newId) => work.contextWrite(Context.of('requestId', newId())),
    },
    {
      explanation: "The subscriber's own id is overwritten, so the request can no longer be followed from end to end.",
      answer: (work, newId) => work.contextWrite((context) => context.put('requestId', newId())),
    },
    {
      explanation:
        'An id is made even when it is not needed. A fallback that is passed as an argument is always computed.',
      answer: (work, newId) =>
        work.contextWrite((context) => context.put('requestId', context.getOrDefault('requestId', newId()))),
    },
  ],
  withinQuota: [
    {
      explanation: 'A subscriber with no quota gets an error, because reading a missing key throws.',
      answer: (results) =>
        results.transformDeferredContextual((all, context) => all.take(context.get<number>('quota'))),
    },
    {
      explanation: 'A quota of 0 is taken for no quota at all. Zero is falsy, but it is there.',
      answer: (results) =>
        results.transformDeferredContextual((all, context) => {
          const quota = context.getOrDefault('quota', 0);
          return quota ? all.take(quota) : all;
        }),
    },
    {
      explanation:
        'The extra results are hidden, but the source keeps running and the subscriber keeps waiting for its end.',
      answer: (results) =>
        Flux.deferContextual((context) => {
          let left = context.getOrDefault('quota', Infinity);
          return results.filter(() => left-- > 0);
        }),
    },
  ],
  auditTrail: [
    {
      explanation:
        'The ending is written as if it were an action. Completion and errors are signals too, and have no value.',
      answer: (actions, write) =>
        actions.doOnEach((signal) =>
          write(`${signal.getContextView().getOrDefault('user', 'nobody')}: ${signal.get()}`),
        ),
    },
    {
      explanation:
        'The user is kept in a variable that all subscribers share, so the latest one is blamed for everything.',
      answer: (actions, write) => {
        let user = 'nobody';
        return actions
          .doOnNext((action) => write(`${user}: ${action}`))
          .doOnError((error) => write(`${user} failed: ${error.message}`))
          .contextWrite((context) => ((user = context.getOrDefault('user', 'nobody')), context));
      },
    },
  ],
  whenSignedIn: [
    {
      explanation:
        'The work does not see the name. The outer context is settled at subscription, before the session has answered.',
      answer: (session, work) => {
        let user: string | undefined;
        return session
          .switchIfEmpty(notSignedIn())
          .doOnNext((name) => (user = name))
          .thenMany(work)
          .contextWrite((context) => (user ? context.put('user', user) : context));
      },
    },
    {
      explanation: 'Work that emits nothing is mistaken for a missing session. Below the work, the two look the same.',
      answer: (session, work) =>
        session.flatMapMany((user) => work.contextWrite(Context.of('user', user))).switchIfEmpty(notSignedIn()),
    },
  ],
  verifyGateway: [
    {
      explanation:
        'The verifier subscribes with an empty context, so there is no user for even a correct gateway to pass on.',
      answer: (request) =>
        StepVerifier.create(request)
          .expectAccessibleContext()
          .contains('user', 'Ada')
          .hasKey('requestId')
          .then()
          .expectNext('OK')
          .verifyComplete(),
    },
    {
      explanation: 'The script checks that there is a user, but not that it is still the same one.',
      answer: (request) =>
        StepVerifier.create(request, asAda())
          .expectAccessibleContext()
          .hasKey('user')
          .hasKey('requestId')
          .then()
          .expectNext('OK')
          .verifyComplete(),
    },
    {
      explanation: 'The signals are checked, but they are the same whatever has happened to the context.',
      answer: (request) => StepVerifier.create(request, asAda()).expectNext('OK').verifyComplete(),
    },
  ],
};
