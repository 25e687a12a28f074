import { excerpt, visible } from '../visible.js'
import { type Phrase, spell } from '../wording.js'

// GitHub looks for mentions, references and emoji after it has rendered Markdown, everywhere but in code. So text from
// outside is only ever written as code.

const MAX_QUOTED_LENGTH = 200
/** Where GitHub's flavour of Markdown would start a link, even between `<code>` tags. */
const AUTOLINK = /www(?=\.)|https?(?=&#58;)|\w(?=@)/gi

/** For HTML blocks such as `<summary>`, where a code span is not parsed. It is inert in Markdown too. */
export function codeElement(text: string, maxLength = MAX_QUOTED_LENGTH): string {
  const escaped = excerpt(visible(text), 0, maxLength).replace(
    /[&<>`*_~|\\[\]$:]/g,
    (sign) => `&#${sign.charCodeAt(0)};`,
  )
  return `<code>${escaped.replace(AUTOLINK, '$&<wbr>')}</code>`
}

/** For paragraphs and table cells. */
export function code(text: string, maxLength = MAX_QUOTED_LENGTH): string {
  return /[`|\\]/.test(text) || !text.trim()
    ? codeElement(text, maxLength)
    : `\`${excerpt(visible(text), 0, maxLength)}\``
}

export function inline(phrase: Phrase): string {
  return spell(phrase, code)
}

export function details(summary: string, body: string, open = false): string {
  return `<details${open ? ' open' : ''}><summary>${summary}</summary>\n\n${body}\n\n</details>`
}
