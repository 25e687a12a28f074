/** Options for fast-check. SEED tries other inputs, and RUNS multiplies their number. */
export const seeded = (runs) => ({ seed: Number(process.env.SEED ?? 1), numRuns: runs * Number(process.env.RUNS ?? 1) })
