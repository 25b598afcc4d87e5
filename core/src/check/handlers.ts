/** Handlers that would never run, or would run at the wrong time. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { resultsOf, statementsOf } from '../analyze/flow'
import type { NamedAttribute, TagNode } from '../describe/description'
import { rewrite } from '../diagnostics/fix'
import { nearest } from '../diagnostics/nearest'
import { type Call, isArithmetic, isCall, isFunctionValue, strip } from '../syntax/expressions'
import { typeArgument, typeName, typeOf } from '../syntax/types'
import { renameAttribute } from './markup-fixes'

/** No other event of a browser is within one letter of any of these. */
const commonEvents =
  'Click DoubleClick ContextMenu Change Input Submit Focus Blur KeyDown KeyUp KeyPress MouseDown MouseUp MouseMove MouseEnter MouseLeave MouseOver MouseOut PointerDown PointerUp PointerMove TouchStart TouchMove TouchEnd Scroll Wheel Resize Paste DragStart DragOver'.split(
    ' ',
  )
const commonTypes = commonEvents.map((name) => name.toLowerCase())

function isDeclaredVoid({ scopes }: Analysis, call: Call): boolean {
  const id = scopes.bindingOf(strip(call.callee))?.id
  const declared = id && typeOf(id)
  const type = typeName(declared) === 'Prop' ? typeArgument(declared) : declared
  return (
    type?.type === 'TSFunctionType' && type.typeAnnotation?.typeAnnotation.type === 'TSVoidKeyword'
  )
}

/** Whether this is done for its effect: it changes something, and its value is no function. */
function isAction(analysis: Analysis, expression: t.Node, follow = true): boolean {
  const { facts } = analysis
  const node = strip(expression)
  if (node.type === 'UpdateExpression') return true
  if (node.type === 'AssignmentExpression')
    return isArithmetic(node) || facts.isPrimitive(node.right)
  if (!isCall(node)) return false
  if (
    /^(console\.\w+|(window\.)?(alert|print|fetch)|history\.\w+)$/.test(
      facts.globalName(node.callee) ?? '',
    )
  )
    return true
  if (isDeclaredVoid(analysis, node)) return true
  const fn = follow ? facts.functionOf(node.callee) : undefined
  return !!fn && (!!fn.async || resultsOf(fn).every((result) => isAction(analysis, result, false)))
}

function checkIdleBody(analysis: Analysis, handler: t.Node): void {
  if (!isFunctionValue(handler)) return
  const { body } = handler
  const [first, second] = body.type === 'BlockStatement' ? statementsOf(body) : []
  const only = strip(first?.type === 'ExpressionStatement' && !second ? first.expression : body)
  if (only.type === 'Identifier' && analysis.facts.isFunction(only)) {
    analysis.file.warn(
      'handler-does-nothing',
      only,
      { name: only.name },
      rewrite(only, `${only.name}()`),
    )
  }
}

function checkSpelling({ file }: Analysis, attribute: NamedAttribute, type: string): void {
  const { name, source } = attribute
  if (name.startsWith('on:') || commonTypes.includes(type)) return
  const meant = commonEvents[commonTypes.indexOf(nearest(type, commonTypes, 1) ?? '')]
  if (!meant) return
  const change = renameAttribute(
    attribute,
    `on${meant}${name.endsWith('Capture') ? 'Capture' : ''}`,
  )
  file.warn('misspelt-event', source, { name, type, meant: `on${meant}` }, change)
}

export function checkHandlers(analysis: Analysis, node: TagNode): void {
  const { file } = analysis
  const isNative =
    node.kind === 'element'
      ? !node.tag.includes('-')
      : node.kind === 'builtin' && node.tag === 'window'
  for (const attribute of node.attributes) {
    if (attribute.kind === 'spread' || typeof attribute.value !== 'object') continue
    const { name, value } = attribute
    const { event } = attribute.meaning
    // On a component, a name in small letters is more likely a prop like any other.
    const isSpelt = !/^on[a-z]/.test(name)
    if (!event || !(isSpelt || (isNative && commonTypes.includes(event.type)))) continue
    if (isAction(analysis, value))
      throw file.error('handler-called', value, { name, code: file.excerpt(value) })
    // A component may use what its callback returns.
    if (!isNative) continue
    checkIdleBody(analysis, strip(value))
    checkSpelling(analysis, attribute, event.type)
  }
}
