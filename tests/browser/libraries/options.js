export const A = { n: 1 }
export const B = { n: 2 }
export const ALL = new Set([A, B])
