import { sum } from '../../basics/collections.js'
import type { Comparison } from '../../compare/comparison.js'
import { heightOf } from '../view/diffs/changed-lines.js'
import { viewOf } from '../view/view.js'
import { CAPTIONS, PAGE_WORDS } from '../view/words/captions.js'
import { headline } from '../view/words/headline.js'
import { capitalized, shortId, spell } from '../view/words/phrases.js'
import { type Warning, warningsOf } from '../view/words/warnings.js'
import type { RenderOptions } from '../view/words/wording.js'
import { commitsHtml } from './commits.js'
import { fileHtml, fileId, fileListHtml } from './files.js'
import { anchor, folded, note, phrase, text } from './markup.js'
import { STYLE } from './style.js'

/**
 * A page with more rows than this is laid out only as it comes into view, so that it opens sooner. That is not done on a
 * phone, where so many lines wrap that the heights cannot be guessed, and a reload would lose the place.
 */
const MAX_ROWS_AT_ONCE = 10_000

/** One page that needs no script and no other file. Nothing is cut. */
export function renderHtml(comparison: Comparison, given: RenderOptions = {}): string {
  // At the tip, lines have other numbers than in the head.
  const options = comparison.atTip ? { ...given, lineUrl: undefined } : given
  const view = viewOf(comparison)
  const { verdict, rest } = headline(comparison, options)
  const aboutNet = [`${capitalized(CAPTIONS.aboutNet)}.`, options.lineUrl ? ` ${PAGE_WORDS.linesLink}` : '']
  const net = {
    id: 'net-diff',
    name: CAPTIONS.net,
    html: view.files.length
      ? note(aboutNet) + view.files.map((file, at) => fileHtml(file, options, fileId(at))).join('')
      : '',
  }
  const commits = { id: 'by-commit', name: PAGE_WORDS.byCommit, html: commitsHtml(comparison, view, options) }
  const views = (comparison.backport ? [commits, net] : [net, commits]).filter(({ html }) => html)

  // The address says which view is shown, so that a reload keeps it.
  const tabs = views.length > 1 ? views.map(({ id, name }) => `<a href="#${id}">${name}</a>`).join('') : ''
  const byBase = folded(CAPTIONS.byBase, view.alsoChanged.map((file) => fileHtml(file, options)).join(''))
  const rows = heightOf(view.net.blocks) + sum(view.commits, ({ code }) => heightOf(code().blocks))
  const title = [options.pullName, spell(verdict)].filter(Boolean).join(' · ')
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${text(title)}</title>
<style>${STYLE}</style>
<body${rows > MAX_ROWS_AT_ONCE ? ' class="long"' : ''}>
<header>${options.pullName ? note([{ quoted: options.pullName }]) : ''}<h1><b>${phrase(verdict)}</b>${phrase(rest)}</h1>
${warningsOf(comparison)
  .map((warning) => warningHtml(warning, options))
  .join('')}</header>
<nav class="tabs" aria-label="${PAGE_WORDS.views}">${tabs}<label><input type="checkbox" id="side-by-side"> ${PAGE_WORDS.sideBySide}</label></nav>
<div class="columns">${fileListHtml(view.files)}<main>
${views.map(({ id, name, html }, at) => `<section class="view ${at ? 'second' : 'first'}" id="${id}" aria-label="${name}">${html}</section>`).join('\n')}
${byBase}</main></div>
</html>
`
}

function warningHtml({ intro, commits, more }: Warning, { commitUrl }: RenderOptions): string {
  const named = commits.map(
    ({ id, subject }) => `${anchor(phrase([{ quoted: shortId(id) }]), commitUrl && commitUrl + id)} ${text(subject)}`,
  )
  const items = [...named, ...more].map((item) => `<li>${item}</li>`).join('')
  return `<div class="warning" role="note"><p>⚠️ ${phrase(intro)}</p>${items && `<ul>${items}</ul>`}</div>\n`
}
