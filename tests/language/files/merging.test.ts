import { clicking, scenario } from '../../support/scenario'

scenario(
  'a merged namespace sees earlier exports',
  `namespace N { export const a = 1 }
  namespace N { export const b = a + 1 }
  <p>{N.b}</p>`,
  (app) => {
    app.shows('2')
  },
)

scenario(
  'functions, inner namespaces and enums merge too',
  `namespace N { export function one() { return 1 }; export namespace Inner { export const a = 2 }; const own = 0 }
  const own = 7
  namespace N { export namespace Inner { export const c = a + 1 }; export const b = one() + Inner.a + own }
  enum E { A = 1 }
  enum E { B = A + 1 }
  <p>{N.b} {N.Inner.c} {E.B}</p>`,
  clicking('10 3 2'),
)

scenario(
  'a helper is not glued to the keyword before it',
  `function has(a, b) { return[a].includes(b) }
  <p>{String(has(1, 1))}</p>`,
  (app) => {
    app.shows('true')
  },
)

scenario(
  'nor to any other keyword',
  `function f(a, b) { if (typeof[a].indexOf(b) !== 'number') throw[a].includes(b); else[a].includes(b); for (const x of[[a].includes(b)]) return(a)===(b) }
  <p>{String(f(1, 1))}</p>`,
  clicking('true'),
)
