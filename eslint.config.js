import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of core may import only those before it. */
const CORE_LAYERS = [
  'geometry',
  'data',
  'language',
  'cycles',
  'monitoring',
  'interpreter',
  'dialects',
  'path',
  'motion',
  'simulation',
  'kernel',
  'post',
  'conversion',
  'editing',
  'contour-editor',
  'masks',
  'user-cycles',
  'training',
];

const TESTS = ['**/*.test.ts', '*/testing/**', 'e2e/**'];

function folders(names) {
  return `^(\\.\\./)+(core/)?(${names.join('|')})/`;
}

function forbid(files, patterns) {
  return { files, ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const coreLayers = CORE_LAYERS.map((layer, index) =>
  forbid(
    [`core/${layer}/**`],
    [
      {
        regex: '^(?!\\.|zod$|clipper2-ts$)',
        message: 'core runs anywhere: no Node, DOM, Vue or Electron.',
      },
      {
        regex: folders([...CORE_LAYERS.slice(index + 1), 'testing', 'electron', 'renderer']),
        message: `core/${layer} may import only the layers before it.`,
      },
    ],
  ),
);

/** The API names the results of every layer, but takes no code from the later ones. */
const requests = forbid(
  ['core/kernel/requests/**'],
  [
    {
      regex: folders(CORE_LAYERS.slice(CORE_LAYERS.indexOf('kernel') + 1)),
      allowTypeImports: true,
      message: 'A request may import only types from the layers after the kernel.',
    },
    {
      regex: `^(?!\\.|zod$)|${folders(['testing', 'electron', 'renderer'])}`,
      message: 'core runs anywhere: no Node, DOM, Vue or Electron.',
    },
  ],
);

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { rules: { eqeqeq: 'error', 'vue/no-v-html': 'error' } },
  {
    files: ['renderer/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    // With types, an optional prop that is left out is plainly undefined.
    rules: { 'vue/require-default-prop': 'off' },
  },
  {
    files: ['renderer/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "CallExpression[callee.name='t']:not(:function *)",
          message: 'The language changes live: word a text in a function or a computed value.',
        },
      ],
    },
  },
  {
    files: ['build/**', 'e2e/**', 'electron/**', '*.js'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['.ci/*.cjs'],
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  coreLayers,
  requests,
  forbid(
    ['electron/**'],
    [
      {
        regex: `${folders(['renderer'])}|^(vue|pinia)`,
        message: 'The host does not import the window.',
      },
    ],
  ),
  forbid(
    ['renderer/**'],
    [
      {
        regex: `${folders(['electron'])}|^(node:|electron$)`,
        message: 'The window does not import the host.',
      },
    ],
  ),
);
