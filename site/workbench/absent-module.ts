/** Stands in for a module that only Node has. Importing from it is harmless, and using what was imported says why not. */
export function absentModule(name: string): object {
  function absent(): never {
    throw new Error(`${name} needs Node, and a browser does not have it. Do this exercise in a terminal.`);
  }
  return new Proxy({}, { get: (_, key) => (key === 'then' || typeof key === 'symbol' ? undefined : absent) });
}
