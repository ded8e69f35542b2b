import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const layer = (name) => ({
  regex: `(^#main/|^(\\.\\./)+)(${name})(/|$)`,
  message: 'Imports follow the path of an order; see docs/architecture.md.',
});
const mainSide = { regex: '(^#|/)main/', message: 'Only the main process may import from main.' };
const rendererSide = { regex: '(^#|/)renderer/', message: 'Only the renderer may import from renderer.' };
const node = { regex: '^node:', message: 'This layer does no I/O.' };
const electron = { regex: '^electron(/|$)', message: 'Only main/desktop imports Electron.' };

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  // TypeScript reports undefined names in the source; scripts and tests fail at once on them.
  { rules: { 'no-undef': 'off', eqeqeq: 'error' } },
  {
    files: ['{shared,main,renderer}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/only-throw-error': ['error', { allow: ['Refusal'] }],
      'no-restricted-syntax': [
        'error',
        {
          selector: "ImportDeclaration[source.value='zod'] > ImportSpecifier[imported.name='z']",
          message: "Write `import * as z from 'zod'`, or the bundle takes all of zod and loads slowly.",
        },
      ],
    },
  },
  { files: ['renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  forbid(['shared/**'], mainSide, rendererSide, node, electron),
  forbid(['renderer/**'], mainSide, node, electron),
  forbid(['main/**'], rendererSide, electron),
  forbid(['main/desktop/**'], rendererSide),
  forbid(['main/gateway/**'], rendererSide, electron, layer('desktop|cli')),
  forbid(['main/session/**', 'main/files/**'], rendererSide, electron, layer('gateway|desktop|cli')),
  forbid(['main/market/**'], rendererSide, electron, node, layer('session|files|gateway|desktop|cli')),
  forbid(
    ['main/exchange/**'],
    rendererSide,
    electron,
    node,
    layer('market|session|files|gateway|desktop|cli'),
  ),
  {
    files: ['main/exchange/**', 'main/market/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'Use the exchange clock.' },
        { object: 'Math', property: 'random', message: 'Use a seeded generator.' },
      ],
    },
  },
);
