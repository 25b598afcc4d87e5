/** Writes the runtime's JavaScript, with source maps. `tsc` has checked it and written its types. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { localLets } from './runtime/local-lets.mjs'
import { shortenNames } from './runtime/shorten-names.mjs'
import { shortenNullTests } from './runtime/shorten-null-tests.mjs'

const runtime = fileURLToPath(new URL('../runtime/', import.meta.url))

/** A file that stays the same keeps its time, so nothing that watches it starts again. */
function write(file, text) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return
  mkdirSync(path.dirname(file), { recursive: true })
  writeFileSync(file, text)
}

function build(configName) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    path.join(runtime, configName),
    {},
    ts.sys,
  )
  const compilerOptions = {
    ...options,
    emitDeclarationOnly: false,
    // The newest syntax that webpack 4 parses.
    target: ts.ScriptTarget.ES2019,
    sourceMap: true,
    inlineSources: true,
  }
  for (const name of readdirSync(options.rootDir, { recursive: true })) {
    if (!name.endsWith('.ts')) continue
    const fileName = path.join(options.rootDir, name)
    const { outputText, sourceMapText } = ts.transpileModule(readFileSync(fileName, 'utf8'), {
      fileName,
      compilerOptions,
      transformers: { after: [shortenNames, shortenNullTests, localLets] },
    })
    const output = path.join(options.outDir, name.replace(/\.ts$/, '.js'))
    write(output, outputText)
    write(`${output}.map`, sourceMapText)
  }
}

build('tsconfig.json')
build('tsconfig.cjs.json')
// It ships in both module formats, so one of the two folders has to declare its own.
write(path.join(runtime, 'dist/esm/package.json'), '{ "type": "module", "sideEffects": false }\n')
