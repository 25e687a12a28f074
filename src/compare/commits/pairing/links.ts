/** Commits that are versions of the same work, as ascending indexes into the two series. One side may be empty. */
export interface Link {
  readonly before: readonly number[]
  readonly after: readonly number[]
}

/** Which of the two sides something is. */
export type Role = 'before' | 'after'

/** The indexes below `count` that no link has on `side`. */
export function unlinked(links: readonly Link[], side: Role, count: number): number[] {
  const taken = new Set(links.flatMap((link) => link[side]))
  return Array.from({ length: count }, (_, index) => index).filter((index) => !taken.has(index))
}

/**
 * Gives each remaining commit a link of its own, and sorts all as `git range-diff` lists them: in the later series'
 * order, with a dropped commit as soon as all that came before it have been listed.
 */
export function inListingOrder(links: readonly Link[], beforeCount: number, afterCount: number): Link[] {
  const byFirstAfter = new Map(links.map((link) => [link.after[0], link]))
  for (const index of unlinked(links, 'after', afterCount)) byFirstAfter.set(index, { before: [], after: [index] })
  const dropped = new Set(unlinked(links, 'before', beforeCount))
  const listed = new Set<number>()
  const order: Link[] = []
  for (let afterAt = 0, beforeAt = 0; afterAt <= afterCount; afterAt++) {
    for (; listed.has(beforeAt) || dropped.has(beforeAt); beforeAt++)
      if (dropped.has(beforeAt)) order.push({ before: [beforeAt], after: [] })
    const link = byFirstAfter.get(afterAt)
    if (link) order.push(link)
    for (const index of link?.before ?? []) listed.add(index)
  }
  return order
}
