import { createHash } from 'node:crypto'

/** Options for fast-check. SEED tries other inputs, and RUNS multiplies their number. */
export const seeded = (runs) => ({ seed: Number(process.env.SEED ?? 1), numRuns: runs * Number(process.env.RUNS ?? 1) })

/** Returns a function that gives whole numbers below its argument, the same for the same seed. */
export function pickerFor(seed) {
  let drawn = 0
  return (limit) => createHash('sha256').update(`${seed} ${drawn++}`).digest().readUInt32BE() % limit
}
