export { default as $mouse } from './library.alef'

export const $format = (amount: number) => ({ text: `$${amount}` })
