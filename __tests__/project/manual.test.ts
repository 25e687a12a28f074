// Keeps the manual true: its samples are what the product writes, and its links lead somewhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { projectPath } from '../support/product.js'

const read = (path) => readFileSync(projectPath(path), 'utf8')
const filesIn = (folder, extension) =>
  readdirSync(projectPath(folder)).flatMap((name) => (name.endsWith(extension) ? `${folder}/${name}` : []))
const PAGES = [
  'README.md',
  ...filesIn('docs', '.md'),
  ...filesIn('docs/internals', '.md'),
  ...filesIn('.github', '.md'),
]

/** A stored story as the docs show it. A comment is quoted, without its links, its folds and its marker. */
function sampleOf(name) {
  if (name.endsWith('.txt')) return `\`\`\`text\n${read(`__tests__/stories/${name}`)}\`\`\`\n`
  const [shown] = read(`__tests__/stories/${name}.md`).split(/<details>/)
  const lines = shown
    .replace(/\[([^\]]+)\]\(https?:[^)]+\)/g, '$1')
    .trimEnd()
    .split('\n')
  return lines.map((line) => (line ? `> ${line}\n` : '>\n')).join('')
}

// `npm test -- manual --update` writes the samples into the pages.
test.each(PAGES.filter((page) => read(page).includes('<!-- sample: ')))('the samples in %s are true', async (page) => {
  const slot = /(<!-- sample: (\S+) -->\n).*?(<!-- end -->)/gs
  const filled = read(page).replace(slot, (_, start, name, end) => `${start}\n${sampleOf(name)}\n${end}`)
  // The formatter pads the cells of a table, which makes no difference.
  const unpadded = (text) => text.replace(/^> \|.*/gm, (row) => row.replace(/ +/g, '').replace(/-+/g, '-'))
  await expect(unpadded(filled) === unpadded(read(page)) ? read(page) : filled).toMatchFileSnapshot(projectPath(page))
})

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const path = file ? posix.join(posix.dirname(page), file) : page
    return !existsSync(projectPath(path)) || (anchor && !anchorsOf(path).includes(anchor))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
