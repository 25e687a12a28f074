declare module 'munkres-js' {
  /** The row and column of each cell in an assignment of least total cost. */
  export default function computeMunkres(costs: number[][]): [number, number][]
}
