import { BaseSubscriber, IllegalArgumentError, type Publisher, type Subscriber, type Subscription } from 'fluxlings';
import type { Mistakes } from 'fluxlings/util';
import type * as answers from './exercise.ts';
import { countingPublisher, firstFewSubscriber, singleValuePublisher, transcriber } from './exercise.ts';

/** An operator that passes every signal on, except for the methods that `changes` replaces. */
function operator<T, R>(
  source: Publisher<T>,
  changes: (downstream: Subscriber<R>, upstream: Subscription) => Partial<Subscriber<T>>,
): Publisher<R> {
  return {
    subscribe(downstream) {
      let subscription: Subscription;
      const own = changes(downstream, {
        request: (count) => subscription.request(count),
        cancel: () => subscription.cancel(),
      });
      source.subscribe({
        onNext: (value) => downstream.onNext(value as never),
        onError: (error) => downstream.onError(error),
        onComplete: () => downstream.onComplete(),
        ...own,
        onSubscribe(given) {
          subscription = given;
          (own.onSubscribe ? own : downstream).onSubscribe?.(given);
        },
      });
    },
  };
}

/** A printer that asks for one document at first, and leaves the rest to `onDocument`. */
function printer(onDocument: (document: string, subscription: Subscription) => unknown): BaseSubscriber<string> {
  return new (class extends BaseSubscriber<string> {
    protected override hookOnSubscribe(): void {
      this.request(1);
    }
    protected override hookOnNext(document: string): void {
      onDocument(document, this);
    }
  })();
}

export const mistakes: Mistakes<typeof answers> = {
  transcriber: [
    {
      explanation: 'Nothing is ever requested, so a publisher that keeps the rules will never send a value.',
      answer: (write) => ({ ...transcriber(write), onSubscribe() {} }),
    },
    {
      explanation: 'One value is requested, and no more. A request is a number of values, not a switch.',
      answer: (write) => ({ ...transcriber(write), onSubscribe: (subscription) => subscription.request(1) }),
    },
  ],
  firstFewSubscriber: [
    {
      explanation: 'You stop asking, but never cancel. The publisher cannot tell that from a pause, and holds on.',
      answer: (count: number, use: (value: string) => void): Subscriber<string> => {
        const subscriber = firstFewSubscriber(count, use);
        let subscriptions = 0;
        return {
          ...subscriber,
          onSubscribe: (subscription) => (subscriptions++ ? subscription.cancel() : subscription.request(count)),
        };
      },
    },
    {
      explanation:
        'A second subscription replaces the first, so two publishers feed a subscriber that can stop only one.',
      answer: (count: number, use: (value: string) => void): Subscriber<string> => {
        let upstream: Subscription;
        let received = 0;
        return {
          onSubscribe: (subscription) => (upstream = subscription).request(count),
          onNext(value) {
            use(value);
            if (++received === count) upstream.cancel();
          },
          onError() {},
          onComplete() {},
        };
      },
    },
  ],
  printOneByOne: [
    {
      explanation: 'The next document is requested as soon as a print has started, so they all print at once.',
      answer: (documents, print) =>
        documents.subscribeWith(
          printer((document, subscription) => {
            print(document).catch(() => subscription.cancel());
            subscription.request(1);
          }),
        ),
    },
    {
      explanation: 'After a failed print you neither request nor cancel, so the source is left waiting for ever.',
      answer: (documents, print) =>
        documents.subscribeWith(
          printer((document, subscription) =>
            print(document).then(
              () => subscription.request(1),
              () => {},
            ),
          ),
        ),
    },
  ],
  singleValuePublisher: [
    {
      explanation: 'The value is sent on subscription. Subscribing only opens the line: a value needs a request.',
      answer: (value) => ({
        subscribe(subscriber) {
          subscriber.onSubscribe({ request() {}, cancel() {} });
          subscriber.onNext(value);
          subscriber.onComplete();
        },
      }),
    },
    {
      explanation: 'The run is marked as over only after `onNext` returns, and by then the subscriber has called back.',
      answer: (value) => ({
        subscribe(subscriber) {
          let over = false;
          subscriber.onSubscribe({
            request(count) {
              if (over) return;
              if (count <= 0) subscriber.onError(new IllegalArgumentError('Request 1 or more.'));
              else {
                subscriber.onNext(value);
                subscriber.onComplete();
              }
              over = true;
            },
            cancel: () => (over = true),
          });
        },
      }),
    },
    {
      explanation: 'A bad request is answered by throwing. `request` must return normally: errors travel as signals.',
      answer: (value) =>
        operator(singleValuePublisher(value), () => ({
          onError(error) {
            throw error;
          },
        })),
    },
  ],
  countingPublisher: [
    {
      explanation: 'The calls no longer nest, but a request made during `onNext` is forgotten, so the run stalls.',
      answer: (last) =>
        operator<number, number>(countingPublisher(last), (downstream, upstream) => {
          let emitting = false;
          return {
            onSubscribe: () =>
              downstream.onSubscribe({ ...upstream, request: (count) => emitting || upstream.request(count) }),
            onNext(value) {
              emitting = true;
              downstream.onNext(value);
              emitting = false;
            },
          };
        }),
    },
    {
      explanation:
        'Only the first request ever starts the loop. Once that has run out of demand, nothing starts it again.',
      answer: (last) =>
        operator<number, number>(countingPublisher(last), (downstream, upstream) => {
          let stuck = false;
          function request(count: number): void {
            if (!stuck) upstream.request(count);
            stuck = depth === 0;
          }
          let depth = 0;
          return {
            onSubscribe: () => downstream.onSubscribe({ ...upstream, request }),
            onNext(value) {
              depth++;
              downstream.onNext(value);
              depth--;
            },
          };
        }),
    },
  ],
  mappingOperator: [
    {
      explanation:
        'The exception flies up into the source, which called you. It is the subscriber that needs to hear of it.',
      answer: (source, transform) =>
        operator(source, (downstream) => ({ onNext: (value) => downstream.onNext(transform(value)) })),
    },
    {
      explanation: 'You cancel and signal the error, but a cancel may take time, and what still arrives is passed on.',
      answer: (source, transform) =>
        operator(source, (downstream, upstream) => ({
          onNext(value) {
            try {
              downstream.onNext(transform(value));
            } catch (thrown) {
              upstream.cancel();
              downstream.onError(thrown as Error);
            }
          },
        })),
    },
  ],
  changesOperator: [
    {
      explanation:
        'The run stalls. Each dropped value uses up a request, and the subscriber cannot know to make another.',
      answer: (source) =>
        operator(source, (downstream) => {
          let previous: number | undefined;
          return { onNext: (value) => value !== previous && downstream.onNext((previous = value)) };
        }),
    },
    {
      explanation: 'All subscribers share one previous value. It belongs to a run, and not to the publisher.',
      answer: (source: Publisher<number>): Publisher<number> => {
        let previous: number | undefined;
        return operator(source, (downstream, upstream) => ({
          onNext: (value) => (value === previous ? upstream.request(1) : downstream.onNext((previous = value))),
        }));
      },
    },
  ],
  footerOperator: [
    {
      explanation: 'The footer is sent whether or not it was requested. Completion needs no demand, but a value does.',
      answer: (source, footer) =>
        operator(source, (downstream) => ({
          onComplete() {
            downstream.onNext(footer);
            downstream.onComplete();
          },
        })),
    },
    {
      explanation: 'The footer waits for a new request even when an earlier one has demand to spare.',
      answer: (source, footer) =>
        operator<string, string>(source, (downstream, upstream) => {
          let footerDue = false;
          function request(count: number): void {
            if (!footerDue) return upstream.request(count);
            footerDue = false;
            downstream.onNext(footer);
            downstream.onComplete();
          }
          function cancel(): void {
            footerDue = false;
            upstream.cancel();
          }
          return {
            onSubscribe: () => downstream.onSubscribe({ request, cancel }),
            onComplete: () => (footerDue = true),
          };
        }),
    },
  ],
};
