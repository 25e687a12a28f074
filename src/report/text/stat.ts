import { sum } from '../../basics/collections.js'
import { count } from '../view/words/phrases.js'
import type { Palette } from './palette.js'

export interface FileStat {
  readonly name: string
  readonly added: number
  readonly removed: number
}

const COLUMNS = 80
const LEAST_BAR = 10

/** A diffstat: a bar for each file, and the totals. */
export function statLines(files: readonly FileStat[], palette: Palette): string[] {
  const most = (amountOf: (file: FileStat) => number): number =>
    files.reduce((max, file) => Math.max(max, amountOf(file)), 0)
  const [nameWidth, largest] = [most((file) => file.name.length), most((file) => file.added + file.removed)]
  const numberWidth = String(largest).length
  const room = Math.max(LEAST_BAR, COLUMNS - nameWidth - numberWidth - 6)
  const scaled = (lines: number): number =>
    largest <= room || !lines ? lines : 1 + Math.floor((lines * (room - 1)) / largest)
  const bars = files.map(({ name, added, removed }) => {
    const length = Math.max(scaled(added + removed), Math.sign(added) + Math.sign(removed))
    const plus = added < removed ? scaled(added) : length - scaled(removed)
    const bar = (slot: 'new' | 'old', sign: string, times: number): string =>
      times ? palette.paint(slot, sign.repeat(times)) : ''
    const total = String(added + removed).padStart(numberWidth)
    return ` ${name.padEnd(nameWidth)} | ${total} ${bar('new', '+', plus)}${bar('old', '-', length - plus)}`.trimEnd()
  })
  const [added, removed] = [sum(files, (file) => file.added), sum(files, (file) => file.removed)]
  const totals = [
    ` ${count(files.length, 'file')} changed`,
    ...(added ? [`${count(added, 'insertion')}(+)`] : []),
    ...(removed ? [`${count(removed, 'deletion')}(-)`] : []),
  ]
  return [...bars, totals.join(', ')]
}
