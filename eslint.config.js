import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { importDirection } from './scripts/lint/import-direction.mjs'
import { noIdleSteps } from './scripts/lint/no-idle-steps.mjs'

export default defineConfig(
  globalIgnores(['dist/', 'fonts/', 'packages/core/generated/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.nodeBuiltin },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    plugins: { markset: { rules: { 'import-direction': importDirection, 'no-idle-steps': noIdleSteps } } },
    rules: {
      'markset/import-direction': 'error',
      'markset/no-idle-steps': 'error',
      'max-lines': ['error', 400],
      'no-console': 'error',
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['packages/{core,pdf}/src/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['Buffer', 'process', 'global', 'require', 'setImmediate', '__dirname', '__filename'].map(
          (name) => ({
            name,
            message: 'core and pdf must run in a browser.',
          }),
        ),
      ],
    },
  },
)
