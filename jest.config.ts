import type { Config } from 'jest'

/** Packages are not mapped to their sources: tests load the built ones by name, as users do. */
const shared: Config = {
  roots: ['<rootDir>/tests'],
  transform: { '\\.tsx?$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
}

function jsdom(displayName: string, folders: string[], dev: boolean): Config {
  return {
    ...shared,
    displayName,
    testEnvironment: 'jsdom',
    testMatch: folders.map((folder) => `**/tests/${folder}/**/*.test.ts`),
    setupFilesAfterEnv: ['<rootDir>/tests/support/jsdom-setup.ts'],
    moduleFileExtensions: ['js', 'cjs', 'ts', 'tsx', 'json', 'node', 'alef'],
    transform: { ...shared.transform, '\\.alef$': ['alef-core/jest', { dev }] },
    globals: { ALEF_DEV: dev },
  }
}

export default {
  testTimeout: 120_000,
  projects: [
    jsdom('jsdom', ['language', 'interop', 'docs'], true),
    jsdom('jsdom-production', ['language'], false),
    {
      ...shared,
      displayName: 'node',
      testMatch: ['**/tests/**/*.test.ts'],
      testPathIgnorePatterns: ['/node_modules/', '<rootDir>/tests/(language|interop|docs)/'],
    },
  ],
} satisfies Config
