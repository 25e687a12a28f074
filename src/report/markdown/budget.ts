export function bytesOf(text: string): number {
  return Buffer.byteLength(text)
}

/** Something that a report can do without. */
export interface Optional {
  /** Its Markdown, which may be worked out only when it is asked for. */
  readonly text: string
}

/** As many of the first `items` as `fits` allows. None beyond `maxBytes` is even looked at. */
export function chooseFirst<Item extends Optional>(
  items: readonly Item[],
  maxBytes: number,
  fits: (chosen: ReadonlySet<Item>) => boolean,
): Set<Item> {
  let [most, bytes] = [0, 0]
  for (; most < items.length && bytes <= maxBytes; most++) bytes += bytesOf(items[most].text)
  const first = (amount: number): Set<Item> => new Set(items.slice(0, amount))
  return first(largestThatFits(most, (amount) => fits(first(amount))))
}

/** By bisection; 0 if nothing fits. */
function largestThatFits(most: number, fits: (amount: number) => boolean): number {
  if (fits(most)) return most
  let [low, high] = [0, most]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (fits(middle)) low = middle
    else high = middle
  }
  return low
}
