import { type Phrase, spell } from '../view/words/phrases.js'
import { escapeHtml, excerpt, visible } from '../view/words/visible.js'

// GitHub looks for mentions, references and emoji after it has rendered Markdown, everywhere but in code. So text from
// outside is only ever written as code.

const MAX_QUOTED_LENGTH = 200
/** What makes a link of the text around it, even between `<code>` tags. A tag in front of it breaks the link. */
const AUTOLINK = /&#64;|(?<=www)\.|&#58;/gi

/** GitHub takes no longer run of backticks than 80 for the end of a code span. */
const UNFIT_FOR_A_SPAN = /\||`{40}|^\s*$/

/** For HTML blocks such as `<summary>`, where Markdown is not parsed. */
export function codeElement(text: string): string {
  return `<code>${escapeHtml(excerpt(visible(text), 0, MAX_QUOTED_LENGTH))}</code>`
}

/** For paragraphs and table cells. */
export function code(text: string, maxLength = MAX_QUOTED_LENGTH): string {
  const shown = excerpt(visible(text), 0, maxLength)
  if (UNFIT_FOR_A_SPAN.test(shown)) {
    // Gitea finds `@name` and `#12` even between these tags, unless the sign is written as an entity.
    const escaped = shown.replace(/[&<>`*_~|\\[\]$:@#]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    return `<code>${escaped.replace(AUTOLINK, '<wbr>$&')}</code>`
  }
  const [backticks, padding] = [backticksAround(shown, 1), shown.includes('`') ? ' ' : '']
  return backticks + padding + shown + padding + backticks
}

/** More backticks than any run in the text has, so that the text cannot close them. */
export function backticksAround(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least))
}

export function inline(phrase: Phrase): string {
  return spell(phrase, code)
}

export function details(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`
}

/** How to write code and links. Inside an HTML block such as `<summary>`, Markdown is not parsed. */
export interface Markup {
  readonly code: (text: string) => string
  /** The address must have no character that means anything to Markdown or HTML. */
  readonly link: (text: string, url: string) => string
}

export const IN_MARKDOWN: Markup = { code, link: (text, url) => `[${text}](${url})` }
export const IN_HTML: Markup = { code: codeElement, link: (text, url) => `<a href="${url}">${text}</a>` }
