import { munkres as solveLarge } from 'munkres'
import solveSmall from 'munkres-js'
import { groupBy } from '../../../basics/collections.js'

/** The columns that one row may take, and what each saves over leaving both alone: a whole number above 0. */
export interface Choices {
  readonly columns: Int32Array
  readonly savings: Int32Array
}

/** `munkres-js` takes a second at 400 a side and 18 at 800, so larger groups go to a faster exact solver. */
const LARGEST_SMALL_GROUP = 60

/** Pairs rows with columns, each at most once, for the greatest total saving. */
export function assign(rows: readonly Choices[], columnCount: number): [row: number, column: number][] {
  return connectedRows(rows, columnCount).flatMap((group) => {
    const used = new Set<number>()
    for (const row of group) for (const column of rows[row].columns) used.add(column)
    const columns = [...used].sort((a, b) => a - b)
    const place = new Map(columns.map((column, index) => [column, index]))
    const size = Math.max(group.length, columns.length)
    // Among equal totals, the one that keeps the order best wins. The scale keeps that below a saving of 1.
    const scale = size * size + 1
    const costs = group.map((row, rowPlace) => {
      const line = new Float64Array(columns.length)
      rows[row].columns.forEach((column, choice) => {
        const columnPlace = place.get(column) ?? 0
        line[columnPlace] = Math.abs(rowPlace - columnPlace) - rows[row].savings[choice] * scale
      })
      return line
    })
    const cells = size > LARGEST_SMALL_GROUP ? solveLarge(costs) : solveSmall(costs.map((line) => [...line]))
    return cells
      .filter(([row, column]) => costs[row][column] < 0)
      .map(([row, column]): [number, number] => [group[row], columns[column]])
  })
}

/** Groups the rows that compete for columns, directly or through other rows. */
function connectedRows(rows: readonly Choices[], columnCount: number): number[][] {
  const leader = Int32Array.from({ length: columnCount }, (_, column) => column)
  const find = (column: number): number => {
    let at = column
    for (; leader[at] !== at; at = leader[at]) leader[at] = leader[leader[at]]
    return at
  }
  for (const { columns } of rows) for (const column of columns) leader[find(column)] = find(columns[0])
  const withChoices = [...rows.keys()].filter((row) => rows[row].columns.length)
  return [...groupBy(withChoices, (row) => find(rows[row].columns[0])).values()]
}
