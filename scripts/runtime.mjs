/** Writes the runtime's JavaScript, with source maps. `tsc` has checked it and written its types. */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { localLets } from './runtime/local-lets.mjs'
import { isOutside, PrivateExports } from './runtime/one-runtime.mjs'
import { shortenNames } from './runtime/shorten-names.mjs'
import { shortenNullTests } from './runtime/shorten-null-tests.mjs'

const runtime = fileURLToPath(new URL('../runtime/', import.meta.url))

const read = (...segments) => readFileSync(path.join(runtime, ...segments), 'utf8')

/** A file that stays the same keeps its time, so nothing that watches it starts again. */
function write(file, text) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return
  mkdirSync(path.dirname(file), { recursive: true })
  writeFileSync(file, text)
}

const [esm, cjs] = ['tsconfig.json', 'tsconfig.cjs.json'].map((name) => ({
  ...ts.getParsedCommandLineOfConfigFile(path.join(runtime, name), {}, ts.sys).options,
  emitDeclarationOnly: false,
  // The newest syntax that webpack 4 parses.
  target: ts.ScriptTarget.ES2019,
  sourceMap: true,
}))

/** Writes one file in one format, and gives its JavaScript. */
function emit(file, source, compilerOptions) {
  const { outputText, sourceMapText } = ts.transpileModule(source, {
    fileName: path.join(runtime, 'src', file),
    compilerOptions,
    transformers: { after: [shortenNames, shortenNullTests, localLets] },
  })
  // TypeScript's helpers look for a global one on `this`, which Rollup warns of.
  const javaScript = outputText.replace(/\(this && this\.__\w+\) \|\| /g, '')
  const map = { ...JSON.parse(sourceMapText), sourcesContent: [read('src', file)] }
  const output = path.join(compilerOptions.outDir, file.replace(/\.ts$/, '.js'))
  write(output, javaScript)
  write(`${output}.map`, JSON.stringify(map))
  return javaScript
}

const files = readdirSync(path.join(runtime, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll(path.sep, '/'))
  .sort()
const privateExports = new PrivateExports()

for (const file of files.filter(isOutside)) {
  const source = privateExports.redirect(file, read('src', file))
  privateExports.noteUses(emit(file, source, esm))
  emit(file, source, cjs)
}
for (const file of files.filter((file) => !isOutside(file))) {
  const source = read('src', file) + (file === 'index.ts' ? privateExports.statements() : '')
  for (const options of [esm, cjs]) emit(file, source, options)
}

// What a source that has since been moved or deleted left behind.
for (const { outDir } of [esm, cjs]) {
  for (const name of readdirSync(outDir, { recursive: true })) {
    const source = name.replace(/\.(js|d\.ts)(\.map)?$/, '.ts').replaceAll(path.sep, '/')
    if (source.endsWith('.ts') && !files.includes(source)) rmSync(path.join(outDir, name))
  }
}

// It ships in both module formats, so one of the two folders has to declare its own. Module
// Federation looks in this manifest for the version of `alef` that its files are and that they need.
// It has no name, or Rollup's resolver would take it for the package and so find no `exports`.
const { version, sideEffects } = JSON.parse(read('package.json'))
const manifest = { type: 'module', sideEffects, version, peerDependencies: { alef: version } }
write(path.join(esm.outDir, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
