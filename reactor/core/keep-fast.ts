/**
 * For a subclass that is instantiated once per inner or per subscription: `static { keepFast(this); }`.
 * tsx redefines the `name` of every class, after which V8 cannot optimise a `super()` call, nor any code that inlines
 * one: ten times slower. Enumerating an object that inherits from the class makes V8 repair it and its bases.
 */
export function keepFast(type: object): void {
  for (const key in Object.create(type)) void key;
}
