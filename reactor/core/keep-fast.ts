/**
 * For a subclass that is instantiated once per inner or per subscription: `static { keepFast(this); }`.
 * tsx redefines the `name` of every class, after which V8 cannot optimise a `super()` call, nor any code that inlines
 * one: ten times slower. Using the class as a prototype restores it, which is why base classes need nothing.
 */
export function keepFast(type: object): void {
  Object.create(type);
}
