import type { ClassicEntry } from '../../compare/classic.js'
import { countChangedLines } from '../../text/hunk.js'
import { signOf } from '../../text/signs.js'
import { chomp } from '../../text/text.js'
import { visible } from '../view/words/visible.js'
import { INDENT, pairLines } from './pair-line.js'
import { Palette } from './palette.js'
import { statLines } from './stat.js'
import type { TextOptions } from './text.js'

/** Prints what `git range-diff` prints. Only for a `terminal` are control characters spelled out. */
export function renderClassic(entries: readonly ClassicEntry[], options: TextOptions & { terminal: boolean }): string {
  const palette = new Palette(options)
  const shown = options.terminal ? visible : (text: string): string => text
  const commits = entries.flatMap(({ before, after }) => [before ?? [], after ?? []].flat())
  const pairLine = pairLines(commits, palette)
  const details = ({ hunks }: ClassicEntry): string[] => {
    if (!hunks.length || options.show === 'commits') return []
    const stat = statLines([{ name: 'a => b', ...countChangedLines(hunks) }], palette)
    if (options.show === 'stat') return stat
    const diff = hunks.flatMap((hunk) => [
      palette.hunkHeader(shown(hunk.heading)),
      ...hunk.lines.map((line) => palette.dualLine(signOf(line), shown(chomp(line).slice(1)))),
    ])
    return options.show === 'stat and diffs' ? [...stat, '', ...diff] : diff
  }
  return entries
    .filter((entry) => !options.only || entry[options.only])
    .map((entry) => {
      const header = pairLine(entry, shown((entry.before ?? entry.after)?.subject ?? ''))
      return `${[header, ...details(entry)].join(`\n${INDENT}`)}\n`
    })
    .join('')
}
