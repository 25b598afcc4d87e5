import js from '@eslint/js'
import alef from 'alef-language-tools/eslint'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import path from 'node:path'
import typescript from 'typescript-eslint'

const COMPILER = path.join(import.meta.dirname, 'core/src')

/**
 * The folders of the compiler, and the files at its top. Each may import from itself and from those
 * before it, so no circle can cross a folder. docs/architecture.md says what each one does.
 */
const LAYERS = [
  ...['diagnostics', 'source', 'print', 'syntax'],
  ...['parse', 'analyze', 'describe', 'check', 'style'],
  ...['emit/hot', 'emit/base', 'emit/development', 'emit/script', 'emit/views'],
  ...['emit/browser', 'emit/server'],
  ...['emit', 'compile', 'index', 'node', 'tooling', 'jest'],
]

/** `target` is a file or a folder, with or without an extension. */
function layerOf(target) {
  const name = path.relative(COMPILER, target).replaceAll(path.sep, '/').replace(/\.ts$/, '')
  return LAYERS.includes(name) ? name : path.posix.dirname(name)
}

const oneWayImports = {
  create({ filename, report }) {
    const own = layerOf(filename)
    function check({ source: node }) {
      if (!node?.value?.startsWith('.')) return
      const other = layerOf(path.resolve(path.dirname(filename), node.value))
      const rank = LAYERS.indexOf(other)
      if (rank < 0 || rank > LAYERS.indexOf(own))
        report({ node, message: `${own} may not import from ${other}. See LAYERS.` })
    }
    return {
      Program(node) {
        if (!LAYERS.includes(own)) report({ node, message: `Give ${own} its place in LAYERS.` })
      },
      'ImportDeclaration, ImportExpression, TSImportType': check,
      'ExportNamedDeclaration, ExportAllDeclaration': check,
    }
  },
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/coverage/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.jest } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  alef.configs.recommended,
  {
    files: ['**/*.{js,cjs}', 'tests/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // These show what the compiler makes of such code.
    files: ['tests/**/*.alef'],
    rules: {
      'no-constant-binary-expression': 'off',
      'no-unreachable': 'off',
      'no-useless-assignment': 'off',
      '@typescript-eslint/no-namespace': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
  {
    files: ['core/src/**'],
    plugins: { alef: { rules: { 'one-way-imports': oneWayImports } } },
    rules: { 'alef/one-way-imports': 'error' },
  },
  {
    files: ['core/src/{emit,print}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ThrowStatement, CallExpression[callee.property.name=/^(error|warn)$/]',
          message:
            'Raise every diagnostic before emit, so that all back ends and the editor agree.',
        },
      ],
    },
  },
)
