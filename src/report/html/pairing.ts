import { groupBy } from '../../basics/collections.js'
import type { EntryView } from '../view/view.js'
import { count } from '../view/words/phrases.js'
import { statusWord } from '../view/words/wording.js'
import { text } from './markup.js'
import { COMMIT_HEIGHT } from './style.js'

export const runId = (index: number): string => `commit-${index + 1}`

/** One row on one side of the picture: a commit, or a whole run of unchanged ones. */
interface PairedRow {
  readonly run: number
  readonly position: number
  readonly label: string
}

/**
 * The two series side by side, with a line from each commit to what became of it. `titles` is HTML. The cards below say
 * all of it in words, so a screen reader and the Tab key pass over the picture.
 */
export function pairingHtml(runs: readonly (readonly EntryView[])[], titles: readonly string[]): string {
  const [before, after] = (['before', 'after'] as const).map((side) =>
    runs
      .flatMap((run, at): PairedRow[] =>
        run[0].entry[side].map(({ position, subject }) => ({
          run: at,
          position,
          label: run.length > 1 ? count(run.length, 'commit') : text(subject),
        })),
      )
      .sort((a, b) => a.position - b.position),
  )
  const classOf = (run: number): string => statusWord(runs[run][0].entry)
  const list = (rows: readonly PairedRow[]): string => {
    const items = rows.map(({ run, position, label }) => {
      const [{ word, entry }] = runs[run]
      const status = rows === after || !entry.after.length ? `<span class="status">${word}</span>` : ''
      return `<li class="${classOf(run)}"><a href="#${runId(run)}" tabindex="-1" title="${label}"><span class="position">${position}</span><span class="subject">${label}</span>${status}</a></li>\n`
    })
    return `<ol>${items.join('')}</ol>`
  }
  const laterRows = groupBy(after.entries(), ([, { run }]) => run)
  const lines = before.flatMap(({ run }, from) =>
    (laterRows.get(run) ?? []).map(([to]) => {
      const [left, right] = [from, to].map((row) => (row + 0.5) * COMMIT_HEIGHT)
      return `<path class="${classOf(run)}" d="M0 ${left}C50 ${left} 50 ${right} 100 ${right}"/>`
    }),
  )
  const height = Math.max(before.length, after.length) * COMMIT_HEIGHT
  return `<div class="pairing" aria-hidden="true"><b>${titles[0]}</b><span></span><b>${titles[1]}</b>
${list(before)}
<svg height="${height}" viewBox="0 0 100 ${height}" preserveAspectRatio="none">${lines.join('')}</svg>
${list(after)}</div>`
}
