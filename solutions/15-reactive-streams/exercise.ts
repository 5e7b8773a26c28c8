import {
  BaseSubscriber,
  IllegalArgumentError,
  type Disposable,
  type Flux,
  type Publisher,
  type Subscriber,
  type Subscription,
} from 'fluxlings';

/** 15.1 Subscribing alone brings no values: the request does. */
export function transcriber(write: (line: string) => void): Subscriber<string> {
  return {
    onSubscribe: (subscription) => subscription.request(Infinity),
    onNext: (value) => write(value),
    onError: (error) => write(`error: ${error.message}`),
    onComplete: () => write('end'),
  };
}

/** 15.2 The subscription is stored before the request, because values may arrive during that call. */
export function firstFewSubscriber(count: number, use: (value: string) => void): Subscriber<string> {
  let upstream: Subscription | undefined;
  let received = 0;
  return {
    onSubscribe(subscription) {
      if (upstream) return subscription.cancel();
      upstream = subscription;
      subscription.request(count);
    },
    onNext(value) {
      use(value);
      if (++received === count) upstream?.cancel();
    },
    onError() {},
    onComplete() {},
  };
}

/** 15.3 Holding back the request is how a subscriber says that it is busy. The hook itself returns at once. */
export function printOneByOne(documents: Flux<string>, print: (document: string) => Promise<void>): Disposable {
  class Printer extends BaseSubscriber<string> {
    protected override hookOnSubscribe(): void {
      this.request(1);
    }
    protected override hookOnNext(document: string): void {
      print(document).then(
        () => this.request(1),
        () => this.cancel(),
      );
    }
  }
  return documents.subscribeWith(new Printer());
}

/** 15.4 One flag is set before calling out and the other is read afterwards, since the subscriber may call back. */
export function singleValuePublisher(value: string): Publisher<string> {
  return {
    subscribe(subscriber) {
      let used = false;
      let cancelled = false;
      subscriber.onSubscribe({
        request(count) {
          if (used || cancelled) return;
          used = true;
          if (count <= 0) return subscriber.onError(new IllegalArgumentError('Rule 3.9: request 1 or more.'));
          subscriber.onNext(value);
          if (!cancelled) subscriber.onComplete();
        },
        cancel() {
          cancelled = true;
        },
      });
    },
  };
}

/** 15.5 A drain loop: only the outermost request emits, and the inner ones just add to its demand. */
export function countingPublisher(last: number): Publisher<number> {
  return {
    subscribe(subscriber) {
      let next = 1;
      let over = false;
      let demand = 0;
      let emitting = false;
      subscriber.onSubscribe({
        request(count) {
          if (over) return;
          if (count <= 0) {
            over = true;
            return subscriber.onError(new IllegalArgumentError('Rule 3.9: request 1 or more.'));
          }
          demand += count;
          if (emitting) return;
          emitting = true;
          while (demand > 0 && next <= last && !over) {
            demand--;
            subscriber.onNext(next++);
          }
          emitting = false;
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

/** 15.6 An operator that fails has two neighbours to tell, and a flag keeps late signals from following the error. */
export function mappingOperator(source: Publisher<string>, transform: (value: string) => number): Publisher<number> {
  return {
    subscribe(downstream) {
      let upstream: Subscription;
      let failed = false;
      source.subscribe({
        onSubscribe(subscription) {
          upstream = subscription;
          downstream.onSubscribe(subscription);
        },
        onNext(value) {
          if (failed) return;
          let result: number;
          try {
            result = transform(value);
          } catch (thrown) {
            failed = true;
            upstream.cancel();
            return downstream.onError(thrown as Error);
          }
          downstream.onNext(result);
        },
        onError(error) {
          if (!failed) downstream.onError(error);
        },
        onComplete() {
          if (!failed) downstream.onComplete();
        },
      });
    },
  };
}

/** 15.7 A dropped value has used up one request, so the operator makes that one good. */
export function changesOperator(source: Publisher<number>): Publisher<number> {
  return {
    subscribe(downstream) {
      let upstream: Subscription;
      let previous: number | undefined;
      source.subscribe({
        onSubscribe(subscription) {
          upstream = subscription;
          downstream.onSubscribe(subscription);
        },
        onNext(value) {
          if (value === previous) return upstream.request(1);
          previous = value;
          downstream.onNext(value);
        },
        onError: (error) => downstream.onError(error),
        onComplete: () => downstream.onComplete(),
      });
    },
  };
}

/** 15.8 The footer needs both the source's completion and demand. Either may come last, so both try to finish. */
export function footerOperator(source: Publisher<string>, footer: string): Publisher<string> {
  return {
    subscribe(downstream) {
      let demand = 0;
      let footerDue = false;
      let cancelled = false;

      function tryToFinish(): void {
        if (!footerDue || demand === 0 || cancelled) return;
        footerDue = false;
        downstream.onNext(footer);
        if (!cancelled) downstream.onComplete();
      }

      source.subscribe({
        onSubscribe(upstream) {
          downstream.onSubscribe({
            request(count) {
              demand += count;
              upstream.request(count);
              tryToFinish();
            },
            cancel() {
              cancelled = true;
              upstream.cancel();
            },
          });
        },
        onNext(value) {
          demand--;
          downstream.onNext(value);
        },
        onError: (error) => downstream.onError(error),
        onComplete() {
          footerDue = true;
          tryToFinish();
        },
      });
    },
  };
}
