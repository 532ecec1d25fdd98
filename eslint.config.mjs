import next from 'eslint-config-next/core-web-vitals';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const database = {
  group: ['@prisma/*', '@/generated/*', 'pg', 'pg-boss', 'nodemailer', '@/lib/server/platform/db'],
  message: 'Only lib/server touches the database, jobs and mail.',
  allowTypeImports: true,
};
const platform = {
  group: ['next', 'next/*', 'next-intl', 'next-intl/*', 'react', 'node:*', '**/server/*', '@/app/*', '@/components/*'],
  message: 'Everything in lib/ but server/ is pure.',
};
const noClock = 'Pure code takes the time as an argument and never uses the time zone of the process.';

export default defineConfig(
  globalIgnores(['.next', '.data', 'generated', 'test-results', 'playwright-report', 'next-env.d.ts']),
  next,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{app,components,lib,scripts,bench}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    // What an installed package runs has neither the development tools nor the tests' helpers.
    files: ['{app,bin,components,lib,scripts}/**', 'proxy.ts'],
    ignores: ['**/*.test.ts', 'scripts/database/schema-diff.ts'],
    rules: {
      'import/no-extraneous-dependencies': ['error', { devDependencies: false }],
      'no-restricted-imports': ['error', { patterns: ['@/test/*', '@/e2e/*', '@/bench/*'] }],
    },
  },
  {
    files: ['{app,components}/**'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [database] }] },
  },
  {
    files: ['lib/**'],
    ignores: ['lib/server/**', '**/*.test.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: [database, platform] }],
      'no-restricted-globals': ['error', 'process', 'window', 'document', 'fetch'],
      'no-restricted-properties': ['error', { object: 'Date', property: 'now', message: noClock }],
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"]:not([arguments.length=1])', message: noClock },
        {
          selector:
            'CallExpression[callee.property.name=/^([gs]et(FullYear|Month|Date|Day|Hours|Minutes|TimezoneOffset)|toLocale(Date|Time)?String)$/]',
          message: noClock,
        },
      ],
    },
  },
);
