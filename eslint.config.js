import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/test/**'];

/** Keeps `files` from importing any name that matches `regex`. */
function forbid(files, regex, message, ignores = []) {
  const patterns = [{ regex, message }];
  return { files, ignores: [...TESTS, ...ignores], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const ONE_WAY = 'Imports run one way: see docs/architecture.md.';
const library = (...names) => names.map((name) => `reactor/${name}`);
const BARE = library('core', 'schedulers', 'sources', 'subscribers', 'operators', 'sinks', 'interop');

/** No file in `target` may import one in `from`, whether by path, by alias or with `import()`. */
const zones = [
  { target: 'reactor', from: ['util', 'lessons', 'solutions', 'course', 'site'], message: ONE_WAY },
  { target: 'util', from: ['lessons', 'solutions', 'course', 'site'], message: ONE_WAY },
  { target: ['lessons', 'solutions'], from: ['course', 'site'], message: ONE_WAY },
  { target: 'course', from: ['lessons', 'solutions', 'site'], message: ONE_WAY },
  { target: 'site', from: ['lessons', 'solutions'], message: ONE_WAY },
  {
    target: [...BARE, ...library('facade', 'retry', 'index.ts')],
    from: library('testing', 'bench', 'conformance'),
    message: ONE_WAY,
  },
  {
    target: BARE,
    from: library('facade', 'retry', 'index.ts'),
    message: 'Operators know only the protocol, never the facades.',
  },
];

export default defineConfig(
  { ignores: ['**/dist/', '.fluxlings/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [
        createNodeResolver({ tsconfig: { configFile: `${import.meta.dirname}/tsconfig.json` } }),
      ],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.ts'],
    // The rule cannot see that the functions in these files take their types from the lists that hold them.
    ignores: [...TESTS, 'reactor/conformance/generator/**', 'solutions/*/mistakes.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['**/*.js'], languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } } },
  // A starter imports and receives what the answer will need.
  { files: ['lessons/*/exercise.ts'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  { ignores: TESTS, rules: { 'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }] } },
  forbid(
    ['reactor/**'],
    '^[^.]',
    'The library has no dependencies and runs in a browser.',
    library('{conformance,bench}/**'),
  ),
  forbid(['lessons/**', 'solutions/**'], '^\\.\\./', 'Import fluxlings, fluxlings/testing or fluxlings/util.'),
);
