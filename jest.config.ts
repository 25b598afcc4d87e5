import type { Config } from 'jest'

/** Packages are not mapped to their sources: tests load the built ones by name, as users do. */
const shared: Config = {
  roots: ['<rootDir>/tests'],
  transform: { '\\.tsx?$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
}

function jsdom(displayName: string, folders: string[], dev: boolean, hydrate = false): Config {
  const transformer = hydrate ? '<rootDir>/tests/support/twin-transformer.cjs' : 'alef-core/jest'
  return {
    ...shared,
    displayName,
    testEnvironment: 'jsdom',
    testMatch: folders.map((folder) => `**/tests/${folder}/**/*.test.ts`),
    setupFilesAfterEnv: ['<rootDir>/tests/support/jsdom-setup.ts'],
    moduleFileExtensions: ['js', 'cjs', 'ts', 'tsx', 'json', 'node', 'alef'],
    transform: { ...shared.transform, '\\.alef$': [transformer, { dev }] },
    globals: { ALEF_DEV: dev, ALEF_HYDRATE: hydrate },
  }
}

function node(
  displayName: string,
  tests: string[],
  engines: string[],
  except: string[] = [],
): Config {
  return {
    ...shared,
    displayName,
    testMatch: [
      ...tests.map((name) => `**/tests/${name}.test.ts`),
      ...except.map((name) => `!**/tests/${name}.test.ts`),
    ],
    globals: { ALEF_ENGINES: engines },
  }
}

/** What `npm test` leaves to `npm run test:all`: installs, hosts, and the long runs of each kind. */
const SLOW = [
  '{hosts,react}/*',
  'bench/bench',
  'browser/{libraries,transitions}',
  'bundlers/{every-bundler,lazy-chunks,rollup-css,rollup-rebuilds,saved-files,source-maps}',
  'bundlers/{unused-features,webpack-css,webpack-rebuilds,webpack-rules}',
  'bundlers/server',
  'engines/generated-forms',
  'examples/{gallery,interop,migration,server}',
  'hot/dev-servers',
  'install/{consumer,fresh-clone}',
  'language-tools/{command,declarations,examples,extension,language-types,server,tag-types}',
  'limits/{browser,compiler}',
  'migrate/{behaviour,command}',
  '{prettier,eslint}/repository',
  'properties/{damaged-files,programs,real-code}',
  'server/{memory,output}',
]

/** Those that run once for each engine. `npm test` takes only Chromium. */
const IN_ENGINES = ['{engines,browser}/*', 'styles/browser']

const IN_JSDOM = ['language', 'interop', 'docs']

export default {
  testTimeout: 120_000,
  projects: [
    jsdom('jsdom', IN_JSDOM, true),
    jsdom('jsdom-production', ['language'], false),
    jsdom('jsdom-hydrated', ['language'], true, true),
    node('node', ['**/*'], ['Chromium'], [...SLOW, `{${IN_JSDOM}}/**/*`]),
    node('slow', SLOW, ['Chromium', 'Firefox', 'WebKit']),
    node('other-engines', IN_ENGINES, ['Firefox', 'WebKit'], SLOW),
  ],
} satisfies Config
