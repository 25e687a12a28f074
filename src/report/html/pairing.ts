import type { Entry } from '../../compare/comparison.js'
import { escapeHtml, visible } from '../view/words/visible.js'
import { statusWord } from '../view/words/wording.js'
import { COMMIT_HEIGHT } from './style.js'

export function anchorOf(entryIndex: number): string {
  return `commit-${entryIndex + 1}`
}

/** The two series side by side, with a line from each commit to what became of it. `titles` is HTML. */
export function pairingHtml(entries: readonly Entry[], titles: readonly string[]): string {
  const [before, after] = (['before', 'after'] as const).map((side) =>
    entries
      .flatMap((entry, index) => entry[side].map((commit) => ({ commit, entry, index })))
      .sort((a, b) => a.commit.position - b.commit.position),
  )
  const list = (items: typeof before, told: (entry: Entry) => boolean): string => {
    const html = items.map(({ commit, entry, index }) => {
      const [word, subject] = [statusWord(entry), escapeHtml(visible(commit.subject))]
      const status = word !== 'unchanged' && told(entry) ? `<span class="status">${word}</span>` : ''
      const label = `<span class="position">${commit.position}</span> <code>${escapeHtml(commit.shortId)}</code> <span class="subject">${subject}</span>`
      return `<li class="${word}"><a href="#${anchorOf(index)}" title="${subject}">${label} ${status}</a></li>\n`
    })
    return `<ol>${html.join('')}</ol>`
  }
  const heights = new Map(
    [before, after].flatMap((items) => items.map(({ commit }, row) => [commit, (row + 0.5) * COMMIT_HEIGHT])),
  )
  const lines = entries.flatMap((entry) =>
    entry.before.flatMap((from) =>
      entry.after.map((to) => {
        const [left, right] = [heights.get(from), heights.get(to)]
        return `<path class="${statusWord(entry)}" d="M0 ${left}C50 ${left} 50 ${right} 100 ${right}"/>`
      }),
    ),
  )
  const height = Math.max(before.length, after.length) * COMMIT_HEIGHT
  return `<div class="pairing" id="commits"><h2>${titles[0]}</h2><span></span><h2>${titles[1]}</h2>
${list(before, (entry) => !entry.after.length)}
<svg height="${height}" viewBox="0 0 100 ${height}" preserveAspectRatio="none" aria-hidden="true">${lines.join('')}</svg>
${list(after, () => true)}</div>`
}
