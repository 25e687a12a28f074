import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, afterEach, describe, expect, test } from 'vitest'
import { compare, renderHtml, renderMarkdown } from '../../dist/library/index.js'
import { launchBrowser, openPage } from '../support/browser.js'
import { commentPage } from '../support/comment-page.js'
import { commit, lines, twoVersions } from '../support/repo.js'
import { scratch } from '../support/temporary.js'

const browser = await launchBrowser()
afterAll(() => browser.close())
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())))

const compared = (series) => compare({ cwd: twoVersions(series).dir, before: 'main..old', after: 'main..new' })
const asComment = async (comparison, options) =>
  openPage(browser, await commentPage(renderMarkdown(comparison, { fileUrl: 'https://github.invalid/blob/' })), options)
const asReport = (comparison, options) => openPage(browser, renderHtml(comparison), options)

/** How the first occurrence of a word is painted, and the text of its line up to it. */
function look(page, word) {
  return page.evaluate((word) => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
    while (!walker.nextNode().data.includes(word) || !walker.currentNode.parentElement.checkVisibility());
    const { data, parentElement } = walker.currentNode
    const row = parentElement.closest('.run > div')
    const range = new Range()
    range.setStart(walker.currentNode, data.indexOf(word))
    range.setEnd(walker.currentNode, data.indexOf(word) + 1)
    return {
      color: row ? getComputedStyle(row).backgroundColor : getComputedStyle(parentElement).color,
      prefix: (row?.textContent ?? data).split(word)[0].split('\n').at(-1),
      left: Math.round(range.getBoundingClientRect().left),
    }
  }, word)
}

function hue(color) {
  const [red, green] = color.match(/[\d.]+/g).map(Number)
  return red - green > 15 ? 'red' : green - red > 15 ? 'green' : 'neutral'
}

describe.each(['light', 'dark'])('every outer sign on added and removed lines, in %s', async (colorScheme) => {
  // Each word names the versions of the patch that have its line, and what they do with it.
  const file = (...words) => ({ f: `${lines('top', 9)}${words.join('\n')}\n${lines('end', 9)}` })
  const comparison = await compared({
    base: file('bothRemove', 'bothKeep', 'earlierRemove', 'between', 'laterRemove'),
    old: [
      commit('Edit', { ...file('bothAdd', 'earlierAdd', 'bothKeep', 'between', 'laterRemove'), g: lines('g', 30) }),
    ],
    new: [
      commit('Edit', { ...file('bothAdd', 'laterAdd', 'bothKeep', 'earlierRemove', 'between'), g: lines('g', 30) }),
    ],
  })
  const words = ['bothAdd', 'earlierAdd', 'laterAdd', 'earlierRemove', 'laterRemove', 'bothKeep']
  const hues = ['neutral', 'red', 'green', 'green', 'red', 'neutral']

  // In the report, the lines that the later file has also have their numbers.
  test.each([
    ['comment', asComment, [' 🟩 ', '-🟩 ', '+🟩 ', '+🔴 ', '-🔴 ', ' ⬜ ']],
    ['report', asReport, ['10 🟩', '-🟩', '11+🟩', '13+🔴', '-🔴', '12 ⬜']],
  ])('in the %s', async (_, open, prefixes) => {
    const page = await open({ ...comparison, netDiff: [] }, { colorScheme })
    const all = await Promise.all(words.map((word) => look(page, word)))
    expect(all.map(({ prefix }) => prefix)).toEqual(prefixes)
    expect(all.map(({ color }) => hue(color))).toEqual(hues)
    expect(await page.textContent('body')).not.toContain('bothRemove')
    expect(new Set(all.map(({ left }) => left)).size).toBe(1)
  })
})

describe.each([
  '<img src=x onerror=alert(1)><script>alert(1)</script>',
  '</code></summary></details></pre><h1>@someone #1',
  '"><a href="https://example.invalid">&lt; :tada:',
  '` @someone ``` **bold** [link](https://example.invalid) `',
  'a | b \\| @someone ` www.example.invalid me@example.invalid $x$ ~~y~~ \\',
  'a | b-@example.invalid +@example.invalid _@example.invalid ftp://example.invalid',
  '](x) [y]: %41 ?z #L1',
  '```',
  '<!-- @someone',
])('hostile text stays text: %s', async (text) => {
  const path = `dir/${text.replaceAll('/', '')}.html`
  const comparisonWith = (subject, name, line) => {
    const side = (word) => [
      commit(`${subject}\n\n${line}\n${word}`, { [name]: `${line}\n\r${line}\n${word}\n${lines('pad', 9)}` }),
      commit(`${word} ${subject}`, { [word + name]: `${line}\n` }),
    ]
    return compared({ old: side('old'), new: side('new') })
  }
  const [hostile, harmless] = [
    await comparisonWith(text, path, text),
    await comparisonWith('Subject', 'dir/name.html', 'line'),
  ]
  const elements = (page) =>
    page.$$eval('body :not(wbr, span, mark)', (all) => all.map((each) => `${each.tagName} ${each.getAttributeNames()}`))

  test.each([
    ['comment', asComment],
    ['report', asReport],
  ])('in the %s', async (_, open) => {
    const page = await open(hostile)
    expect(await elements(page)).toEqual(await elements(await open(harmless)))
    const shown = await page.textContent('body')
    for (const part of [`new ${text}`, path]) expect(shown).toContain(part)
  })

  test('and in the comment is all inside code, where GitHub links and mentions nothing', async () => {
    const prose = await (await asComment(hostile)).$eval('article', (article) => {
      for (const code of article.querySelectorAll('code')) code.remove()
      return article.textContent
    })
    expect(prose).not.toMatch(/[@#:]\w|example/)
  })
})

describe('the report', async () => {
  const adds = (name, word = 'five') =>
    commit(`Add ${name}`, { [name]: lines(name, 12, { 5: `the ${word} \u202e word` }) })
  const comparison = await compared({
    old: [adds('a'), adds('b'), adds('c', 'old'), adds('d')],
    new: [adds('c', 'new'), commit('Add a', { ...adds('a').files, ...adds('b').files }), adds('e')],
  })

  test('joins paired commits, marks changed words and spells out controls, with scripts off', async () => {
    const page = await asReport(comparison, { javaScriptEnabled: false })
    expect([await page.locator('path.squashed').count(), await page.locator('path.modified').count()]).toEqual([2, 1])
    expect(await page.locator('#commit-1 mark').allTextContents()).toEqual(['old', 'new'])
    expect(await page.locator('#commit-1').textContent()).toContain('<U+202E>')
  })

  test('links only to places in itself', async () => {
    const page = await asReport(comparison)
    const found = await page.$$eval('[href], [src]', (all) =>
      all.map((each) => document.querySelector(each.getAttribute('href')) !== null),
    )
    expect(new Set(found)).toEqual(new Set([true]))
  })

  test('fits a phone', async () => {
    const page = await asReport(comparison, { viewport: { width: 360, height: 640 } })
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })

  test('shows a change to many messages once, and leaves no card empty', async () => {
    const side = (trailer, word) =>
      Array.from({ length: 9 }, (_, at) => ({
        ...adds(`f${at}`, at === 8 ? word : 'five'),
        message: `Step ${at}${at > 5 ? trailer : ''}`,
      }))
    const page = await asReport(await compared({ old: side('\n\nSigned-off-by: Ann', 'old'), new: side('', 'new') }))
    const cards = await page.locator('#by-commit > .commit').allTextContents()
    expect(
      cards.map((card) => card.match(/6 commits unchanged|reworded|modified.*new|Signed-off-by/gs).length),
    ).toEqual([1, 1, 1, 1, 1])
  })
})

describe('a review in the report', async () => {
  const files = (word) =>
    Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.js`, lines(`const ${name} = "${word}" // line`, 150)]))
  const comparison = await compared({ old: [commit('Work', files('old'))], new: [commit('Work', files('new'))] })
  const open = async (options) => {
    const path = join(scratch(), 'report.html')
    writeFileSync(path, renderHtml(comparison))
    const page = await browser.newPage({ javaScriptEnabled: false, ...options })
    await page.goto(pathToFileURL(path).href)
    return page
  }
  const topOf = async (page, selector) => Math.round((await page.locator(selector).first().boundingBox()).y)

  test('goes from file to file with the keyboard, and the next one follows a file that is put away', async () => {
    const page = await open()
    await page.getByRole('link', { name: 'b.js' }).press('Enter')
    await page.locator('#file-2 .add').nth(100).scrollIntoViewIfNeeded()
    await page.getByRole('checkbox', { name: 'Viewed: b.js' }).press('Space')
    await expect.poll(() => topOf(page, '#file-3')).toSatisfy((top) => top >= 0 && top < 100)
  })

  test('keeps its view and its place over a reload on a phone', async () => {
    const page = await open({ viewport: { width: 360, height: 640 } })
    await page.getByRole('link', { name: 'By commit' }).click()
    const row = '#by-commit .file:nth-of-type(2) .add'
    await page.locator(row).first().scrollIntoViewIfNeeded()
    const before = await topOf(page, row)
    await page.reload()
    await expect.poll(() => topOf(page, row)).toBe(before)
  })

  test('has the versions side by side, with the marks inside the colours', async () => {
    const page = await open()
    await page.getByLabel('Side by side').check()
    expect(await topOf(page, '#file-1 .add')).toBe(await topOf(page, '#file-1 .del'))
    expect(await page.locator('#file-1 ins mark .string').first().textContent()).toBe('new')
  })

  test.each(['light', 'dark'])('has text that stands out from its background, in %s', async (colorScheme) => {
    const page = await open({ colorScheme })
    const pairs = await page.$$eval('#file-1 .run > div:nth-child(150n + 1) *, #files a, h1', (all) =>
      all.map((each) =>
        [each, each.closest('mark, .add, .del, body')].map(
          (node, at) => getComputedStyle(node)[at ? 'backgroundColor' : 'color'],
        ),
      ),
    )
    const luminance = (color) =>
      color
        .match(/[\d.]+/g)
        .slice(0, 3)
        .reduce((sum, part, at) => sum + [0.2126, 0.7152, 0.0722][at] * ((part / 255 + 0.055) / 1.055) ** 2.4, 0.05)
    const ratios = pairs.map((pair) => Math.max(...pair.map(luminance)) / Math.min(...pair.map(luminance)))
    expect([pairs.length > 10, Math.min(...ratios) >= 4.5]).toEqual([true, true])
  })
})
