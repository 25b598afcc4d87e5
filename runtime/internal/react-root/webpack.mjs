// webpack warns of a missing module even inside `try`, and some set-ups fail on a warning.
export { createRoot } from '!!./loader.js!./import.mjs'
