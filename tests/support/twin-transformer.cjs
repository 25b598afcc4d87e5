/** Alef's own transformer, with each file telling `twins.ts` of its exports. */
const alef = require('alef-core/jest').default

module.exports = {
  getCacheKey: (...parameters) => `${alef.getCacheKey(...parameters)}-twins`,
  process(...parameters) {
    const { code, map } = alef.process(...parameters)
    return { code: `${code}\nnoteTwinsOfFile(exports, __filename)`, map }
  },
}
