import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import type { Views } from '../describe/description'
import { isScss } from '../syntax/labels'
import { Block } from './block'
import { Borrowing } from './borrowing'
import type { StyledNode, Styles } from './description'
import { collectElements, type Element } from './elements'
import { Mentions } from './features'
import { Flattener } from './flatten'
import { splitAtHoles } from './holes'
import { compact } from './interpolation'
import { Keyframes } from './keyframes'
import { LiveValues } from './live-values'
import { Matcher } from './matcher'
import { findPositions } from './positions'
import { printSheet } from './print'
import { RunTimeRules } from './run-time-rules'
import { Scss } from './scss'
import type { SassCompiler } from './scss-compiler'
import { Selectors } from './selectors'
import type { SheetNode } from './sheet'
import { Sources } from './sources'
import { Templates } from './template'
import { Transform } from './transform'

export interface StyleOptions {
  scopeClass: string
  dev: boolean
  /** Scopes every element, so that an edit of the CSS need not change the JavaScript. */
  hot: boolean
  sass?: SassCompiler | false
}

function readBlock(
  template: t.TemplateLiteral,
  sources: Sources,
  templates: Templates,
  { sass }: StyleOptions,
): Block | undefined {
  if (!isScss(template)) return new Block(sources, templates.read(template, findPositions))
  const scss = new Scss(sources, templates, template)
  return sass === false ? undefined : scss.compile(sass)
}

export function compileStyles(analysis: Analysis, views: Views, options: StyleOptions): Styles {
  const { file, scopes, facts, component } = analysis
  const { scopeClass, dev, hot } = options
  const strings = scopes.texts.map(({ value }) =>
    typeof value === 'string' ? value : (value.cooked ?? value.raw),
  )
  const sources = new Sources(file)
  const templates = new Templates(file, (hole) => facts.constant(hole))
  const sheet: SheetNode[] = []
  for (const template of analysis.styleBlocks) {
    const block = readBlock(template, sources, templates, options)
    if (block) new Flattener(block, !dev).flatten(sheet)
  }
  const { holes } = templates

  const borrowing = new Borrowing(sheet, scopeClass)
  const mentions = new Mentions([...strings, ...borrowing.texts], file.text)
  const { elements, looseViews } = collectElements(views, component, mentions)
  const matcher = new Matcher(elements, mentions)
  const selectors = new Selectors(sources, matcher)
  const keyframes = new Keyframes(sheet, scopeClass)
  const liveValues = new LiveValues(holes, keyframes, scopeClass)
  const runTimeRules = new RunTimeRules(holes, liveValues)
  const valuesReadVariables = holes.length > 0 && strings.some((text) => text.includes('var('))
  const output = new Transform({
    selectors,
    keyframes,
    liveValues,
    runTimeRules,
    borrowing,
    scopeClass,
    dev,
    valuesReadVariables,
  }).run(sheet)
  selectors.warn()

  const isUsed = (element: Element) =>
    matcher.used.has(element) || (hot && element.role !== 'passed')
  const nodesOf = (test: (element: Element) => boolean) =>
    new Set<StyledNode>(elements.filter(test).map(({ node }) => node))
  return {
    css: output.length > 0 ? printSheet(output, sources, dev) : null,
    scopeClass,
    scoped: nodesOf((element) => element.role !== 'dynamic' && isUsed(element)),
    scopedIfElement: nodesOf((element) => element.role === 'dynamic' && isUsed(element)),
    views: looseViews,
    liveValues: liveValues.list.filter(({ hosts }) => hosts.size > 0),
    keyframes: Array.from(keyframes.suffixes, ([name, suffix]) => [
      name,
      compact(splitAtHoles(suffix, holes)),
    ]),
    runTimeRules: runTimeRules.list,
    named: nodesOf((element) => runTimeRules.named.has(element) && isUsed(element)),
  }
}
