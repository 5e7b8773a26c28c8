// The onError… operators, from the arguments that Flux and Mono accept alike.
import { checkElement } from '../../core/checks.ts';
import { Context } from '../../core/context.ts';
import { NullPointerError } from '../../core/errors.ts';
import { toError } from '../../core/exceptions.ts';
import { ON_NEXT_ERROR, type ContinueStrategy } from '../../core/mishaps.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { Lifted, type Source } from '../../core/source.ts';
import { failing } from '../../sources/constant.ts';
import { contextWrite } from '../observing/context-write.ts';
import { errorPredicate, filtered, filteredCallback, type ErrorPredicate } from './error-filter.ts';
import { OnErrorResume } from './on-error-resume.ts';
import { OnErrorReturn } from './on-error-return.ts';

const STOP: ContinueStrategy = { accepts: () => false, handle() {} };

export function onErrorResume<T>(source: Source<T>, args: readonly unknown[]): Source<T> {
  const [applies, fallback] = filteredCallback<(error: Error) => Publisher<T>>(args, 'onErrorResume', 'the fallback');
  return resuming(source, applies, (error) => sourceOf(fallback(error), 'onErrorResume'));
}

export function onErrorMap<T>(source: Source<T>, args: readonly unknown[]): Source<T> {
  const [applies, mapper] = filteredCallback<(error: Error) => unknown>(args, 'onErrorMap', 'the mapper');
  return resuming(source, applies, (error) => {
    const mapped = mapper(error);
    if (mapped !== undefined && mapped !== null) return failing(toError(mapped));
    throw new NullPointerError(`onErrorMap: the mapper returned ${mapped}. Return the new error.`);
  });
}

export function onErrorReturn<T>(source: Source<T>, args: readonly unknown[]): Source<T> {
  const [applies, fallback] = filtered<T>(args, 'onErrorReturn');
  checkElement(fallback, 'onErrorReturn', 'For no value, use onErrorComplete().');
  return new Lifted<T, T>(source, (downstream) => new OnErrorReturn(downstream, applies, fallback));
}

export function onErrorComplete<T>(source: Source<T>, filter: unknown = () => true): Source<T> {
  const applies = errorPredicate(filter, 'onErrorComplete');
  return new Lifted<T, T>(source, (downstream) => new OnErrorReturn(downstream, applies, undefined));
}

export function onErrorContinue<T>(source: Source<T>, args: readonly unknown[]): Source<T> {
  const [accepts, handle] = filteredCallback<ContinueStrategy['handle']>(args, 'onErrorContinue', 'the handler');
  return contextWrite(source, Context.of(ON_NEXT_ERROR, { accepts, handle }));
}

export function onErrorStop<T>(source: Source<T>): Source<T> {
  return contextWrite(source, Context.of(ON_NEXT_ERROR, STOP));
}

function resuming<T>(source: Source<T>, applies: ErrorPredicate, fallback: (error: Error) => Source<T>): Source<T> {
  const fallbackFor = (error: Error): Source<T> => (applies(error) ? fallback(error) : failing(error));
  return new Lifted<T, T>(source, (downstream) => new OnErrorResume(downstream, fallbackFor));
}
