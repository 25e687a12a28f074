export function append<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key)
  if (group) group.push(value)
  else groups.set(key, [value])
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>()
  for (const value of values) append(groups, keyOf(value), value)
  return groups
}

export function sum<Value>(values: Iterable<Value>, amountOf: (value: Value) => number): number {
  let total = 0
  for (const value of values) total += amountOf(value)
  return total
}

/** `flat`, in a fraction of its time and memory where the lists are long. */
export function joined<Value>(lists: readonly (readonly Value[])[]): Value[] {
  const all = new Array<Value>(sum(lists, ({ length }) => length))
  let at = 0
  for (const list of lists) for (const value of list) all[at++] = value
  return all
}

/** Returns a function that calls `make` the first time, and then remembers its result. */
export function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= make()
    return value
  }
}

/** Returns a function that calls `make` once for each key. */
export function memoized<Key, Value extends object>(make: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>()
  return (key) => {
    const value = values.get(key) ?? make(key)
    values.set(key, value)
    return value
  }
}

export function unique<Value>(values: Iterable<Value>): Value[] {
  return [...new Set(values)]
}

/** The indexes of one longest strictly increasing subsequence, by patience sorting. */
export function longestIncreasing(values: readonly number[]): number[] {
  const pileTops: number[] = []
  const previous = values.map((value, index) => {
    let [low, high] = [0, pileTops.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (values[pileTops[middle]] < value) low = middle + 1
      else high = middle
    }
    pileTops[low] = index
    return low ? pileTops[low - 1] : undefined
  })
  const chain: number[] = []
  for (let index = pileTops.at(-1); index !== undefined; index = previous[index]) chain.push(index)
  return chain.reverse()
}

/** How many values two sequences share at their starts, and of the rest, at their ends. */
export function commonEnds<Value>(first: ArrayLike<Value>, second: ArrayLike<Value>): [prefix: number, suffix: number] {
  const shorter = Math.min(first.length, second.length)
  let prefix = 0
  let suffix = 0
  while (prefix < shorter && first[prefix] === second[prefix]) prefix++
  while (prefix + suffix < shorter && first[first.length - 1 - suffix] === second[second.length - 1 - suffix]) suffix++
  return [prefix, suffix]
}

/** Like `Promise.all`, but it lets every task end, and then throws the first failure in the order of the tasks. */
export async function allInOrder<const Tasks extends readonly unknown[]>(
  tasks: Tasks,
): Promise<{ -readonly [At in keyof Tasks]: Awaited<Tasks[At]> }> {
  const failure = (await Promise.allSettled(tasks)).find((result) => result.status === 'rejected')
  if (failure) throw failure.reason
  return Promise.all(tasks)
}
