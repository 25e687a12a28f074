import type { Block, Section } from '../sections.js'
import { type FencedBlock, fencedBlock } from './fence.js'

export interface Candidate extends FencedBlock {
  readonly block: Block
  readonly bytes: number
  /** The bytes of its file's hunks in its section, up to and including its own. */
  readonly weight: number
}

export function bytesOf(text: string): number {
  return Buffer.byteLength(text)
}

export function candidatesOf({ blocks }: Section): Candidate[] {
  const soFar = new Map<string | null, number>()
  return blocks.map((block) => {
    const fenced = fencedBlock(block)
    const bytes = bytesOf(fenced.text)
    const weight = (soFar.get(block.path) ?? 0) + bytes
    soFar.set(block.path, weight)
    return { ...fenced, block, bytes, weight }
  })
}

/** As many hunks as `fits` allows, lightest first, so that the largest files lose their last hunks first. */
export function chooseHunks(
  candidates: readonly Candidate[],
  maxBytes: number,
  fits: (chosen: ReadonlySet<Candidate>) => boolean,
): Set<Candidate> {
  let bytes = 0
  const possible = candidates
    .toSorted((a, b) => a.weight - b.weight)
    .filter((candidate) => {
      bytes += candidate.bytes
      return bytes <= maxBytes
    })
  const first = (amount: number): Set<Candidate> => new Set(possible.slice(0, amount))
  return first(largestThatFits(possible.length, (amount) => fits(first(amount))))
}

/** By bisection; 0 if nothing fits. */
export function largestThatFits(most: number, fits: (amount: number) => boolean): number {
  if (fits(most)) return most
  let [low, high] = [0, most]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (fits(middle)) low = middle
    else high = middle
  }
  return low
}
