/** The elements, attributes and events whose meaning differs between React and Alef. */
import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { functionIn, reactCall, reactName } from '../analyze/react'
import {
  argumentsOf,
  attributeName,
  attributeOf,
  attributesOf,
  bindingOf,
  callOn,
  child,
  children,
  elementOf,
  findAttribute,
  type Fn,
  htmlName,
  isJsx,
  keyOf,
  typeArgumentsOf,
  valueOf,
  within,
} from '../analyze/syntax'
import { isHandlerName, usesOf } from '../analyze/timing'
import { refuse } from '../refusal'
import type { Output } from './context'
import type { Tags } from './tags'

const ALEFS_OWN = /^(slot|portal|error|context|await|transition|template)$/
const HOISTED = /^(title|meta|link|script|html|head|body)$/
const HAS_NO_CHILDREN = /^(input|textarea|select)$/
const FIRES_ITSELF =
  /^(img|image|iframe|object|embed|video|audio|source|track|input|textarea|select)$/
const NOT_EDITED = /^(hidden|submit|reset|button|image|checkbox|radio)$/

function checkAction({ project, source, note }: Output, attribute: NodePath): void {
  const given = valueOf(attribute)
  const value = given && (project.follow(source.filename, given)?.value ?? given)
  if (!value || value.isLiteral() || value.isBinaryExpression()) return
  if (functionIn(value) || /\.bind\(/.test(String(value)))
    refuse(
      attribute,
      "In Alef, a form's action is a URL and no function.",
      'Call it from `onSubmit`.',
    )
  note(attribute, 'This has to be a URL now. If it is a function, call it from `onSubmit`.')
}

function checkElement(output: Output, element: NodePath, name: string): void {
  const isInSvg = element.findParent((each) => htmlName(each) === 'svg')
  if (ALEFS_OWN.test(name))
    refuse(
      element,
      `\`<${name}>\` means something else in Alef.`,
      'Move it into a React component of its own.',
    )
  if (HOISTED.test(name) && !isInSvg)
    refuse(
      element,
      `React treats \`<${name}>\` as a part of the document's head.`,
      'Move it into a React component of its own.',
    )
  for (const attribute of attributesOf(element).filter((each) => each.isJSXAttribute())) {
    const key = attributeName(attribute)
    if (key === 'action' || key === 'formAction') checkAction(output, attribute)
    if (/^on(Load|Error|Invalid)$/.test(key) && !FIRES_ITSELF.test(name))
      refuse(
        attribute,
        `React makes \`${key}\` bubble, and the browser does not.`,
        `Write \`${key}Capture\`.`,
      )
    if (key === 'onSelect' || key === 'onBeforeInput')
      refuse(
        attribute,
        `React makes \`${key}\` up from several events, and Alef has only the browser's own.`,
        'Listen to the events that you need.',
      )
    if (key === 'css' || key === 'sx' || key === 'tw' || (key === 'jsx' && name === 'style'))
      refuse(
        attribute,
        `\`${key}\` needs a plugin for React's JSX.`,
        'Use a class, or convert the file by hand and use `$style`.',
      )
  }
}

function rewriteElement({ rewriter }: Output, element: NodePath, name: string): void {
  const attributes = attributesOf(element)
  const has = (key: string) => findAttribute(element, key)
  const isLeaf =
    HAS_NO_CHILDREN.test(name) ||
    (/^(button|a)$/.test(name) &&
      !within(element)
        .slice(1)
        .some(
          (each) =>
            each.isJSXAttribute() &&
            attributeName(each) === 'tabIndex' &&
            elementOf(each) !== element,
        ))
  for (const attribute of attributes.filter((each) => each.isJSXAttribute())) {
    const key = attributeName(attribute)
    // React's bubble.
    if (!isLeaf && /^on(Focus|Blur)$/.test(key))
      rewriter.replace(child(attribute, 'name'), key === 'onFocus' ? 'onFocusIn' : 'onFocusOut')
    if (key.startsWith('suppress') && key.endsWith('Warning')) rewriter.remove(attribute)
  }

  // React puts a control's value back after each edit. Alef does so only if there is a handler.
  const type = has('type') && valueOf(has('type')!)
  const isText = !(type?.isStringLiteral() && NOT_EDITED.test(type.node.value))
  const isLocked = ['disabled', ...(has('checked') ? [] : ['readOnly'])].some(
    (key) => has(key) && !valueOf(has(key)!),
  )
  const controlled = HAS_NO_CHILDREN.test(name) && (has('checked') ?? (isText && has('value')))
  if (controlled && !isLocked && !has('onChange')) {
    const [first] = attributes
    const place = attributes.some((each) => each.isJSXSpreadAttribute()) ? first : controlled
    rewriter.replace(place, () =>
      place === first
        ? `onChange={() => {}} ${rewriter.print(place)}`
        : `${rewriter.print(place)} onChange={() => {}}`,
    )
  }
}

function rewritePortal({ rewriter }: Output, call: NodePath): void {
  const [content, target, key] = argumentsOf(call)
  const listener = call.findParent(
    (each) =>
      !!htmlName(each) &&
      attributesOf(each).some(
        (attribute) => attribute.isJSXAttribute() && isHandlerName(attributeName(attribute)),
      ),
  )
  if (listener || key || !target)
    refuse(
      call,
      "In Alef a portal has no key, and its events don't reach the handlers around it.",
      'Move it into a React component of its own.',
    )
  const parent = call.parentPath!
  const place = parent.isJSXExpressionContainer() && isJsx(parent.parentPath) ? parent : call
  rewriter.replace(place, () => {
    const attribute = target.matchesPattern('document.body')
      ? ''
      : ` target={${rewriter.print(target)}}`
    const inside = isJsx(content) ? rewriter.print(content) : `{${rewriter.print(content)}}`
    return `<portal${attribute}>${inside.includes('\n') ? `\n${rewriter.indented(inside)}\n` : inside}</portal>`
  })
}

/** Who calls a function with an event: an element, a React component, or it is not known. */
function callersOf(tags: Tags, fn: Fn | undefined): 'element' | 'react' | undefined {
  const callers = (fn ? usesOf(fn) : []).map((use) => {
    const attribute = attributeOf(use)
    const element = attribute && elementOf(attribute)
    return element && (htmlName(element) ? 'element' : tags.isReact(element) ? 'react' : undefined)
  })
  return callers.every((each) => each === callers[0]) ? callers[0] : undefined
}

/** What only React's events have. */
function rewriteEventMember({ rewriter }: Output, tags: Tags, member: NodePath): void {
  const key = keyOf(member) ?? ''
  if (!/^(nativeEvent|persist|isDefaultPrevented|isPropagationStopped)$/.test(key)) return
  const object = member.isObjectProperty() ? undefined : child(member, 'object')
  const binding = object && bindingOf(object)
  const callers = binding?.kind === 'param' ? callersOf(tags, binding.scope.path as Fn) : undefined
  const call = callOn(member)
  if (callers === 'react' || (key === 'persist' && !call)) return
  if (
    key === 'persist' &&
    call!.parentPath.isExpressionStatement() &&
    call!.parentPath.inList &&
    binding?.kind === 'param'
  )
    return rewriter.remove(call!.parentPath)
  if (key === 'persist' && binding?.kind !== 'param') return
  if (key === 'isDefaultPrevented' && call)
    return rewriter.replace(call, () => `${rewriter.print(object!)}.defaultPrevented`)
  if (key === 'nativeEvent' && callers === 'element')
    return rewriter.replace(member, () => rewriter.print(object!))
  refuse(
    member,
    `Alef's handlers get the browser's own event, which has no \`${key}\`.`,
    'Do without it, or use it in a function that is given straight to an element.',
  )
}

const EVENT_TYPES =
  /^(Mouse|Keyboard|Focus|Pointer|Touch|Wheel|Drag|Clipboard|Animation|Transition|Composition|Submit|UI|Change|Form|Input|Synthetic)Event(Handler)?$/

function rewriteType({ rewriter }: Output, tags: Tags, type: NodePath): void {
  const name = reactName(child(type, 'typeName')) ?? ''
  const [argument] = typeArgumentsOf(type)
  const [, kind, isHandler] = EVENT_TYPES.exec(name) ?? []
  const fn = type.findParent((each) => each.listKey === 'params')?.parentPath
  if (name === 'ReactNode') rewriter.replace(type, 'Children')
  else if (name === 'ReactElement') rewriter.replace(type, 'JSX.Element')
  else if (/^(FC|FunctionComponent|VFC)$/.test(name))
    rewriter.replace(child(type, 'typeName'), 'FC')
  else if (kind && !(fn?.isFunction() && callersOf(tags, fn) === 'react')) {
    rewriter.replace(type, () => {
      const native = /^(Change|Form|Input|Synthetic)$/.test(kind) ? 'Event' : `${kind}Event`
      const element = argument && rewriter.print(argument)
      const target =
        kind === 'Change' || (kind === 'Focus' && /Input|TextArea/.test(element))
          ? `; target: ${element}`
          : ''
      const event = element ? `${native} & { currentTarget: ${element}${target} }` : native
      const text = isHandler ? `(event: ${event}) => void` : event
      return (element || isHandler) &&
        (type.inList || t.isTSArrayType(type.parent)) &&
        type.listKey !== 'params'
        ? `(${text})`
        : text
    })
  }
}

export function rewriteElements(output: Output, tags: Tags): void {
  for (const part of output.parts.flatMap(within)) {
    const name = htmlName(part)
    if (name) checkElement(output, part, name)
    if (name) rewriteElement(output, part, name)
    if (reactCall(part) === 'createPortal') rewritePortal(output, part)
    if (part.isTSTypeReference()) rewriteType(output, tags, part)
    if (
      /MemberExpression$/.test(part.type) ||
      (part.isObjectProperty() &&
        part.parentPath.isObjectPattern() &&
        keyOf(part) === 'nativeEvent')
    )
      rewriteEventMember(output, tags, part)
    if (part.isJSXElement() && !name) {
      const slotted = children(part, 'children').find(
        (each) => each.isJSXElement() && findAttribute(each, 'slot'),
      )
      if (slotted)
        refuse(
          slotted,
          'In Alef, `slot` takes a child out of the children.',
          'Put an element around it.',
        )
    }
  }
}
