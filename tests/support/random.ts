/**
 * The parameters for fast-check. Generated tests are seeded and short; `npm run test:long` sets
 * ALEF_SCALE, which multiplies their runs, and ALEF_SEED.
 */
export const runs = (usual: number) => ({
  numRuns: Math.ceil(usual * Number(process.env.ALEF_SCALE ?? 1)),
  seed: Number(process.env.ALEF_SEED ?? 1),
})
