import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/test/**'];

/** Keeps `files` from importing whatever matches one of the patterns, each given with its reason. */
function forbid(files, reasons, ignores = []) {
  const patterns = Object.entries(reasons).map(([regex, message]) => ({ regex, message }));
  return { files, ignores: [...TESTS, ...ignores], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}
const folders = (...names) => `^(\\.\\./)+(${names.join('|')})/`;
const ONE_WAY = 'Imports run one way: see docs/architecture.md.';
const LIBRARY = {
  '^[^.]': 'The library has no dependencies and runs in a browser.',
  [folders('util', 'lessons', 'solutions', 'course', 'site')]: ONE_WAY,
};

export default defineConfig(
  { ignores: ['**/dist/', '.fluxlings/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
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
  forbid(['reactor/**'], LIBRARY, ['reactor/conformance/**', 'reactor/bench/**']),
  forbid(['reactor/{core,schedulers,sources,subscribers,operators,interop}/**'], {
    ...LIBRARY,
    [folders('facade', 'testing')]: 'Operators know only the protocol, never the facades.',
  }),
  forbid(['util/**'], { [folders('lessons', 'solutions', 'course', 'site')]: ONE_WAY }),
  forbid(['lessons/**', 'solutions/**'], { '^\\.\\./': 'Import fluxlings, fluxlings/testing or fluxlings/util.' }),
  forbid(['course/**'], { [folders('lessons', 'solutions', 'site')]: ONE_WAY }),
);
