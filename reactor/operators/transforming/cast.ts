import { checkClass, isInstance, type ClassToken, type InstanceOf } from '../../core/class-token.ts';
import { ClassCastError } from '../../core/errors.ts';
import { describeValue } from '../../core/format.ts';

/** A mapper that returns its value unchanged, or throws if it is not of the class `type`. */
export function castTo<C extends ClassToken>(type: C): (value: unknown) => InstanceOf<C> {
  checkClass(type, 'cast');
  return (value) => {
    if (isInstance(value, type)) return value;
    throw new ClassCastError(`Cannot cast ${describeValue(value)} to ${type.name}. To skip such values, use ofType.`);
  };
}
