import { validate } from 'schema-utils'

/** All of these are JSON, because that is all that reaches a worker of thread-loader. */
export interface Options {
  /** Full run-time messages and readable CSS. By default, whether `mode` is `'development'`. */
  dev?: boolean
  /** `'extract'` (the default) sends CSS through the rule for .css files; `'inject'` needs none. */
  css?: 'extract' | 'inject'
  /** `'server'` gives code for `alef/server`, and no CSS. The default is `'browser'`. */
  target?: 'browser' | 'server'
  /** For a server's build: whether the browser's has hot reload, which changes the scope classes. */
  hot?: boolean
  /** Has each file call `enableHydration` of `alef/react`. */
  reactHydration?: boolean
  /** A template for each file's scope class, such as `'[name]-[hash:8]'`. */
  scopeName?: string
  /** The codes of warnings to leave out, such as `'unused-selector'`. */
  ignoreWarnings?: string[]
}

const schema: Parameters<typeof validate>[0] = {
  type: 'object',
  additionalProperties: false,
  properties: {
    dev: { type: 'boolean' },
    css: { enum: ['extract', 'inject'] },
    target: { enum: ['browser', 'server'] },
    hot: { type: 'boolean' },
    reactHydration: { type: 'boolean' },
    scopeName: { type: 'string', minLength: 1 },
    ignoreWarnings: {
      type: 'array',
      items: { type: 'string', description: "The code of a warning, such as 'unused-selector'." },
    },
  },
}

export function checkOptions(options: object, name: string): void {
  // The schema takes longer to compile than several components.
  if (Object.keys(options).length > 0) validate(schema, options, { name, baseDataPath: 'options' })
}
