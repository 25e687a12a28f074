import { diffLines } from '../diff/diff.js'
import { type Hunk, recountHunks } from '../hunk.js'
import { isAdded, isRemoved, withoutSign } from '../signs.js'

/** One patch to a file. A step that is not `included` only shifts the lines that later steps count. */
export interface Step {
  readonly hunks: readonly Hunk[]
  readonly included: boolean
}

/** A line that some hunk has shown. `alive` is for the file after all steps so far, included or not. */
interface KnownLine {
  readonly text: string
  readonly heading: string
  readonly inBefore: boolean
  inAfter: boolean
  alive: boolean
}

/** A number stands for that many lines that no hunk has shown. */
type Weave = (KnownLine | number)[]

/**
 * One patch with the effect of the included steps, worked out from the hunks alone: the file itself is not needed.
 * Nothing if the steps do not follow from each other.
 */
export function combineSteps(steps: readonly Step[]): Hunk[] | undefined {
  let weave: Weave | undefined = [Infinity]
  for (const step of steps) weave &&= weaveIn(weave, step)
  if (!weave) return undefined

  const hunks: Hunk[] = []
  let stretch: KnownLine[] = []
  let offset = 0
  for (const cell of weave) {
    if (typeof cell !== 'number') {
      stretch.push(cell)
      continue
    }
    const before = stretch.filter((line) => line.inBefore)
    const after = stretch.filter((line) => line.inAfter)
    const texts = (lines: KnownLine[]): string[] => lines.map((line) => line.text)
    for (const hunk of diffLines(texts(before), texts(after))) {
      const heading = before.at(hunk.beforeStart - 1)?.heading ?? ''
      hunks.push({ ...hunk, heading, beforeStart: hunk.beforeStart + offset })
    }
    offset += before.length + cell
    stretch = []
  }
  return recountHunks(hunks)
}

function weaveIn(weave: Weave, { hunks, included }: Step): Weave | undefined {
  const woven: Weave = []
  let [next, lineNumber] = [0, 1]
  /** Moves past one living line, or up to `most` unknown ones, and returns what it passed. */
  const advance = (most: number): KnownLine | number => {
    for (let cell = weave[next]; ; cell = weave[++next]) {
      if (typeof cell === 'number') {
        const passed = Math.min(cell, most)
        if (passed === cell) next++
        else weave[next] = cell - passed
        lineNumber += passed
        return passed
      }
      if (cell.alive) {
        next++
        lineNumber++
        return cell
      }
      woven.push(cell)
    }
  }
  for (const { beforeStart, heading, lines } of hunks) {
    if (beforeStart < lineNumber) return undefined
    while (lineNumber < beforeStart) woven.push(advance(beforeStart - lineNumber))
    for (const line of lines) {
      const text = withoutSign(line)
      if (isAdded(line)) {
        woven.push({ text, heading, inBefore: false, inAfter: included, alive: true })
        continue
      }
      const passed = advance(1)
      const cell = typeof passed === 'number' ? { text, heading, inBefore: true, inAfter: true, alive: true } : passed
      if (cell.text !== text) return undefined
      if (isRemoved(line)) cell.alive = false
      if (isRemoved(line) && included) cell.inAfter = false
      woven.push(cell)
    }
  }
  return woven.concat(weave.slice(next))
}
