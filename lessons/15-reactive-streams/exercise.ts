import {
  BaseSubscriber,
  IllegalArgumentError,
  type Disposable,
  type Flux,
  type Publisher,
  type Subscriber,
  type Subscription,
} from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 15.1 A subscriber that requests everything, and writes each value and then `end` or `error: <message>`. */
export function transcriber(write: (line: string) => void): Subscriber<string> {
  return todo();
}

/** 15.2 A subscriber that uses the first `count` values and cancels. It refuses a second subscription. */
export function firstFewSubscriber(count: number, use: (value: string) => void): Subscriber<string> {
  return todo();
}

/** 15.3 Print the documents, requesting each only when the one before is printed. Cancel if a print fails. */
export function printOneByOne(documents: Flux<string>, print: (document: string) => Promise<void>): Disposable {
  return todo();
}

/** 15.4 A publisher that gives each subscriber the value on request, and completes. */
export function singleValuePublisher(value: string): Publisher<string> {
  return todo();
}

/** 15.5 Fix the bug: a request from inside `onNext` nests the calls, until the stack overflows. */
export function countingPublisher(last: number): Publisher<number> {
  return {
    subscribe(subscriber) {
      let next = 1;
      let over = false;
      subscriber.onSubscribe({
        request(count) {
          if (over) return;
          if (count <= 0) {
            over = true;
            return subscriber.onError(new IllegalArgumentError('Rule 3.9: request 1 or more.'));
          }
          for (let sent = 0; sent < count && next <= last && !over; sent++) subscriber.onNext(next++);
          if (next > last && !over) {
            over = true;
            subscriber.onComplete();
          }
        },
        cancel() {
          over = true;
        },
      });
    },
  };
}

/** 15.6 Transform each value. If that throws, cancel the source, signal the error, and pass on nothing more. */
export function mappingOperator(source: Publisher<string>, transform: (value: string) => number): Publisher<number> {
  return todo();
}

/** 15.7 Leave out each value that equals the one before it, and still meet the subscriber's demand. */
export function changesOperator(source: Publisher<number>): Publisher<number> {
  return todo();
}

/** 15.8 Emit the source's values, then the footer once there is demand for it, and complete. */
export function footerOperator(source: Publisher<string>, footer: string): Publisher<string> {
  return todo();
}
