import { Component, createElement, StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { createTarget, settle } from '../support/render'

const roots = []

afterEach(() => roots.splice(0).forEach((root) => root.unmount()))

/** Renders under StrictMode, which runs every component and effect twice, until the test ends. */
export function renderReact(element) {
  const target = createTarget()
  const root = createRoot(target, { onCaughtError() {} })
  const show = (next) => flushSync(() => root.render(createElement(StrictMode, null, next)))
  roots.push(root)
  show(element)
  return {
    target,
    show,
    get: (selector: string) => target.querySelector<HTMLElement>(selector),
    text: () => target.textContent,
    async click(selector = 'button') {
      target.querySelector<HTMLElement>(selector).click()
      await settle()
    },
  }
}

export class ErrorBoundary extends Component {
  state = { error: undefined }

  static getDerivedStateFromError(error) {
    return { error }
  }

  render() {
    return this.state.error ? `React caught ${this.state.error.message}` : this.props.children
  }
}

export function Throw({ when = true }) {
  if (when) throw new Error('a React fault')
  return 'fine'
}
