/** What compiled code imports. None of it is public. */
export * from './internal-script.js'
export { awaitBoundary } from './blocks/await.js'
export { keyed, when } from './blocks/branch.js'
export { setChild, setContent } from './blocks/content.js'
export { errorBoundary } from './blocks/error.js'
export { head } from './blocks/head.js'
export { list } from './blocks/list.js'
export { portal } from './blocks/portal.js'
export { itself } from './blocks/row.js'
export { showingEffect } from './blocks/showing-effect.js'
export { asyncComponent } from './components/async.js'
export { component } from './components/component.js'
export { callable } from './components/callable.js'
export { defineComponent } from './components/definition.js'
export { dynamic } from './components/dynamic.js'
export { objectGuarded } from './deep/signals.js'
export {
  setAttribute,
  setStringAttribute,
  setFlag,
  setHtml,
  setNamespaced,
  setProperty,
  setSwitch,
  setUrl,
  withoutScript,
} from './dom/attributes.js'
export { bind } from './dom/bind.js'
export { setClass, setOwnClasses } from './dom/class.js'
export { setChecked, setDefault, setSelected, setValue, upset } from './dom/controls.js'
export { onEdit } from './dom/edits.js'
export { on } from './dom/events.js'
export { onLazily } from './dom/lazy-events.js'
export { bindHandler } from './dom/live-handlers.js'
export { setCustomProperty, setNamed } from './dom/named.js'
export { inside, sharedTemplate } from './dom/namespace.js'
export { assignRef, autofocus, callRef } from './dom/ref.js'
export { disarm } from './dom/script.js'
export { setSelectDefault, setSelectValue } from './dom/select.js'
export { spread, spreadChildren } from './dom/spread.js'
export { setStyle } from './dom/style.js'
export { inertTemplate, template } from './dom/template.js'
export { setText } from './dom/text.js'
export { onGlobal } from './dom/window.js'
export { hotState } from './hot/memory.js'
export { hotModule } from './hot/module.js'
export { asAnchor, asHost } from './hydration/hooks.js'
export {
  checkChildren,
  checkExport,
  checkHandler,
  checkHtml,
  checkOnce,
} from './problems/development.js'
export { checkDropped, checkEffect, checkMemo, checkStarted } from './problems/running.js'
export { watchedLibrary } from './problems/libraries.js'
export { watched, watchedKey, watchedVariable } from './problems/readings.js'
export { asyncMemo } from './reactivity/async-memo.js'
export { awaited, awaitedSteps } from './reactivity/awaited.js'
export { effect, namedEffect } from './reactivity/cleanup.js'
export { expressionEffect, simpleEffect } from './reactivity/effect.js'
export { guarded } from './reactivity/guarded.js'
export { listedEffect } from './reactivity/listed-effect.js'
export { lazyMemo } from './reactivity/memo.js'
export { permanent } from './reactivity/owner.js'
export { styleSheet } from './style/inject.js'
export { setLiveValue } from './style/live-value.js'
export { addRules, instanceClass } from './style/run-time-rules.js'
export { fade, fly, scale, slide } from './transition/presets.js'
export { transition } from './transition/transition.js'
