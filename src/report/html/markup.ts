import { type Phrase, spell } from '../view/words/phrases.js'
import { escapeHtml, visible } from '../view/words/visible.js'

/** Text from outside, made safe. */
export function text(words: string): string {
  return escapeHtml(visible(words))
}

export function phrase(words: Phrase): string {
  return spell(words, (quoted) => `<code>${text(quoted)}</code>`)
}

export function anchor(html: string, url: string | undefined): string {
  return url ? `<a href="${escapeHtml(url)}">${html}</a>` : html
}

export function note(words: Phrase): string {
  return words.length ? `<p class="note">${phrase(words)}</p>` : ''
}

export function folded(summary: string, html: string): string {
  return html && `<details><summary>${summary}</summary>${html}</details>`
}
