/** A sentence that suggests the known name nearest to a mistyped one, with a space before it. Empty if none is near. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const allowed = Math.min(3, Math.max(1, Math.floor(typed.replace(/^-+/, '').length / 3)))
  const near = known
    .filter((name) => Math.abs(name.length - typed.length) <= allowed)
    .map((name) => ({ name, distance: editDistance(typed.toLowerCase(), name.toLowerCase()) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance)
  const best = near.at(0)?.name ?? known.find((name) => typed.length > 4 && name.startsWith(typed))
  return best ? ` Did you mean '${best}'?` : ''
}

/** How many letters must be added, dropped, replaced or swapped with a neighbour to turn one word into the other. */
function editDistance(first: string, second: string): number {
  const rows = [Array.from({ length: second.length + 1 }, (_, at) => at)]
  for (let i = 1; i <= first.length; i++) {
    rows.push([i])
    for (let j = 1; j <= second.length; j++) {
      const isSwap = i > 1 && j > 1 && first[i - 1] === second[j - 2] && first[i - 2] === second[j - 1]
      const replaced = rows[i - 1][j - 1] + Number(first[i - 1] !== second[j - 1])
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        replaced,
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      )
    }
  }
  return rows[first.length][second.length]
}
