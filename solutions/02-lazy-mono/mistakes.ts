import { Mono } from 'fluxlings';
import { faker, sleep, type Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';

export const mistakes: Mistakes<typeof answers> = {
  ticket: [
    {
      explanation: 'The dispenser is called while the Mono is being built, and every subscriber gets that one number.',
      answer: (dispenser) => Mono.just(dispenser()),
    },
    {
      explanation: 'This emits the function itself as a value. Nothing ever calls it.',
      answer: (dispenser) => Mono.just(dispenser) as never,
    },
  ],
  cached: [
    {
      explanation: 'The cache is read during assembly, so whatever changes before the subscription is missed.',
      answer: (cache, key) => Mono.justOrEmpty(cache.get(key)),
    },
    {
      explanation: 'The read is late enough, but a missing entry ends up where a real value is required.',
      answer: (cache, key) => Mono.defer(() => Mono.just(cache.get(key) as string)),
    },
    {
      explanation:
        'The value is read late, but whether there is one is decided during assembly, so a later entry is missed.',
      answer: (cache, key) => (cache.has(key) ? Mono.fromSupplier(() => cache.get(key)) : Mono.empty()),
    },
  ],
  pageSize: [
    {
      explanation: 'The call no longer throws, but the error signal has no handler below it to supply the default.',
      answer: (settings) => Mono.fromCallable(() => Number(JSON.parse(settings).pageSize)),
    },
    {
      explanation: 'The exception no longer escapes, but it now ends as an empty Mono, and empty is not an error.',
      answer: (settings) =>
        Mono.fromCallable(() => {
          try {
            return Number(JSON.parse(settings).pageSize);
          } catch {
            return undefined;
          }
        }).onErrorReturn(20),
    },
  ],
  slowName: [
    {
      explanation: 'The name comes at once. `sleep` only returns a promise: the function has to wait for it.',
      answer: (effort) =>
        Mono.fromSupplier(() => {
          void sleep(effort);
          return faker.person.fullName();
        }),
    },
    {
      explanation: 'The waiting starts during assembly, because a promise is running from the moment that it is made.',
      answer: (effort) => Mono.fromFuture(sleep(effort).then(() => faker.person.fullName())),
    },
  ],
  backup: [
    {
      explanation: "The job's result is emitted as a value, but the subscriber should hear only of the completion.",
      answer: (job) => Mono.fromCallable(job) as never,
    },
    {
      explanation: 'The Mono completes while the job is still running: your function does not hand its promise back.',
      answer: (job) =>
        Mono.fromRunnable(() => {
          job().catch(() => {});
        }),
    },
  ],
  download: [
    {
      explanation: 'The request goes out during assembly, and every subscriber shares that one promise.',
      answer: (fetchPage, url) => Mono.fromFuture(fetchPage(url)),
    },
    {
      explanation: 'The promise itself is emitted as the value. Nothing waits for the page inside it.',
      answer: (fetchPage, url) => Mono.defer(() => Mono.just(fetchPage(url))) as never,
    },
  ],
  route: [
    {
      explanation: 'The choice is made once, during assembly, and holds however the server fares afterwards.',
      answer: (isHealthy, main, standby) => (isHealthy() ? main : standby),
    },
    {
      explanation:
        "A supplier's result is emitted as it is, so the subscriber receives a Mono instead of following it.",
      answer: (isHealthy, main, standby) => Mono.fromSupplier(() => (isHealthy() ? main : standby)) as never,
    },
    {
      explanation:
        'The right server answers, but it cannot be cancelled: `block` turns it into a promise, outside the chain.',
      answer: (isHealthy, main, standby) => Mono.fromFuture(() => (isHealthy() ? main : standby).block()),
    },
  ],
  nameOrGuest: [
    {
      explanation: 'A Mono is no promise. Awaiting it does not subscribe, so there would be nothing to wait for.',
      answer: async (user) => ((await (user as unknown)) as string) ?? 'Guest',
    },
    {
      explanation: 'The fallback is applied to the promise, which is never missing, and not to the value inside it.',
      answer: async (user) => (user.block() as Promise<string> | undefined) ?? 'Guest',
    },
    {
      explanation: 'An empty string is falsy, but it is a value. Only an empty Mono means that there is no name.',
      answer: async (user) => (await user.block()) || 'Guest',
    },
  ],
};
