// Vitest's own matchers and spies, put together without its runner.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  chai,
  customMatchers,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
  type ExpectStatic,
} from '@vitest/expect';
import { fn, restoreAllMocks, spyOn } from '@vitest/spy';

chai.use(JestExtend);
chai.use(JestChaiExpect);
chai.use(JestAsymmetricMatchers);

const globals = globalThis as Record<symbol, object | undefined>;

export const expect = Object.assign(
  (value: unknown, message?: string) => chai.expect(value, message),
  chai.expect,
  globals[ASYMMETRIC_MATCHERS_OBJECT],
) as unknown as ExpectStatic;

setState({ assertionCalls: 0 }, expect);
globals[GLOBAL_EXPECT] ??= expect;
(chai.expect as unknown as { extend(target: ExpectStatic, matchers: object): void }).extend(expect, customMatchers);

export const vi = { fn, spyOn, restoreAllMocks };
