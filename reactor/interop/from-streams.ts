// Async iterables, Node streams and Web streams as sources. All are known by their shape.
import { IllegalStateError } from '../core/errors.ts';
import type { Source } from '../core/source.ts';
import { pullFrom } from './pull.ts';

interface NodeStreamLike<T> extends AsyncIterable<T> {
  on(event: 'end' | 'error', listener: (outcome: unknown) => void): unknown;
  destroy(): unknown;
}

const claimed = new WeakSet<object>();

/** Without this, `retry` or a second subscriber would find the stream used up and take it for an empty one. */
function claim(oneShot: object): void {
  if (claimed.has(oneShot)) {
    throw new IllegalStateError(
      'Flux.from: a stream or generator can be read only once. ' +
        'To make one for each subscriber, write Flux.defer(() => Flux.from(open())).',
    );
  }
  claimed.add(oneShot);
}

/** The source for a stream or an async iterable, or `undefined` if `input` is neither. */
export function streamSource<T>(input: unknown): Source<T> | undefined {
  const shape = Object(input) as Partial<ReadableStream<T> & NodeStreamLike<T>>;
  if (typeof shape.getReader === 'function') return fromWebStream(input as ReadableStream<T>);
  if (typeof shape[Symbol.asyncIterator] !== 'function') return undefined;
  const isNodeStream = typeof shape.destroy === 'function' && typeof shape.on === 'function';
  return isNodeStream ? fromNodeStream(input as NodeStreamLike<T>) : fromAsyncIterable(input as AsyncIterable<T>);
}

function fromAsyncIterable<T>(values: AsyncIterable<T>): Source<T> {
  return pullFrom(() => {
    const iterator = values[Symbol.asyncIterator]();
    claim(iterator);
    return { read: () => iterator.next(), close: () => iterator.return?.() };
  });
}

function fromWebStream<T>(stream: ReadableStream<T>): Source<T> {
  return pullFrom(() => {
    claim(stream);
    const reader = stream.getReader();
    let released = false;
    const ended = reader.closed.finally(() => {
      released = true;
      reader.releaseLock();
    });
    // The lock goes a few ticks before `ended` settles, and a released reader refuses to be read or cancelled.
    return {
      read: () => (released ? ended.then(() => ({ done: true })) : reader.read()),
      close: () => released || reader.cancel(),
      ended,
    };
  });
}

function fromNodeStream<T>(stream: NodeStreamLike<T>): Source<T> {
  // Listen from the start: a stream that fails with no listener, say on a missing file, ends the process.
  const ended = new Promise((resolve, reject) => {
    stream.on('end', resolve);
    stream.on('error', reject);
  });
  ended.catch(() => {});
  return pullFrom(() => {
    claim(stream);
    const iterator = stream[Symbol.asyncIterator]();
    // The iterator's own `return` would wait for a pending read, perhaps for ever.
    return { read: () => iterator.next(), close: () => void stream.destroy(), ended };
  });
}
