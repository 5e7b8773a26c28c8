import { checkFunction } from '../../core/checks.ts';
import { isErrorClass } from '../../core/class-token.ts';

/** Says whether an operator applies to an error. */
export type ErrorPredicate = (error: Error) => boolean;

const ANY_ERROR: ErrorPredicate = () => true;

/** The predicate that an error class or a predicate stands for. */
export function errorPredicate(filter: unknown, operator: string): ErrorPredicate {
  if (isErrorClass(filter)) return (error) => error instanceof filter;
  return checkFunction(filter as ErrorPredicate, operator, 'the error class or predicate');
}

/** Takes apart the arguments of an operator whose last one may follow an error class or a predicate. */
export function filtered<A>(args: readonly unknown[], operator: string): [applies: ErrorPredicate, last: A] {
  return args.length < 2 ? [ANY_ERROR, args[0] as A] : [errorPredicate(args[0], operator), args[1] as A];
}

/** Like {@link filtered}, where the last argument is a callback. */
export function filteredCallback<F>(args: readonly unknown[], operator: string, argument: string): [ErrorPredicate, F] {
  const [applies, callback] = filtered<F>(args, operator);
  return [applies, checkFunction(callback, operator, argument)];
}
