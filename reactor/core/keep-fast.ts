/**
 * tsx, like any bundler that keeps names, redefines the `name` of every class. V8 then cannot optimise a `super()`
 * call, a static member or an `instanceof`: ten times slower. Enumerating an object that inherits from the class makes
 * V8 repair it and its bases.
 */
export function keepFast(type: object): void {
  for (const key in Object.create(type)) void key;
}

/** For the constructor of a base class to call with `new.target`. It repairs each subclass at its first use. */
export function keepSubclassFast(type: object & { keptFast?: object }): void {
  if (type.keptFast !== type) keepFast(Object.defineProperty(type, 'keptFast', { value: type }));
}
