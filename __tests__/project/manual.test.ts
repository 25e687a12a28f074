// Keeps the manual true: its workflows are valid, its samples are what the product writes, and its links lead somewhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser'
import { describe, expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { metadata } from '../support/github/runner.js'
import { projectPath } from '../support/product.js'

const read = (path) => readFileSync(projectPath(path), 'utf8')
const filesIn = (folder, extension) =>
  readdirSync(projectPath(folder)).flatMap((name) => (name.endsWith(extension) ? `${folder}/${name}` : []))
const PAGES = ['README.md', ...filesIn('docs', '.md'), ...filesIn('.github', '.md')]

describe('workflows', () => {
  const blocksOf = (page) => [...read(page).matchAll(/^```yaml\n(.*?)^```/gms)].map(([, text]) => text)
  const [first] = blocksOf('README.md')
  /** An example without `on:` has only lines for the step, and is tried in the README's workflow. */
  function asWorkflow(text) {
    if (parse(text).on) return text
    const workflow = parse(first)
    Object.assign(Object.values(workflow.jobs)[0].steps[0], parse(text))
    return stringify(workflow)
  }
  const examples = PAGES.flatMap((page) =>
    blocksOf(page).map((text, at) => [`${page}, example ${at + 1}`, asWorkflow(text)]),
  )
  const own = filesIn('.github/workflows', '.yml').map((path) => [path, read(path)])
  const errorsIn = (content) =>
    parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors()
  const stepsOf = (text) => Object.values(parse(text).jobs).flatMap((job) => job.steps)

  test('are found, and the validator tells bad from good', () => {
    expect(examples.length).toBeGreaterThan(8)
    expect(errorsIn(first.replace('runs-on', 'runs-in'))).not.toEqual([])
    expect(errorsIn(first.split('jobs:')[0])).not.toEqual([])
  })

  test.each([...examples, ...own])("%s fits GitHub's schema and action.yml", (_, text) => {
    expect(errorsIn(text)).toEqual([])
    const ours = stepsOf(text).filter(({ uses }) => /range-diff-action|^\.\/$/.test(uses))
    const inputs = ours.flatMap((step) => Object.keys(step.with ?? {}))
    const outputs = [...text.matchAll(/steps\.\w+\.outputs\.([\w-]+)/g)].map(([, name]) => name)
    expect(Object.keys(metadata.inputs)).toEqual(expect.arrayContaining(inputs))
    expect(Object.keys(metadata.outputs)).toEqual(expect.arrayContaining(outputs))
  })

  test.each(examples)('%s names the current major version, with the permissions that it needs', (_, text) => {
    const major = JSON.parse(read('package.json')).version.split('.')[0]
    expect(stepsOf(text)[0].uses).toBe(`OWNER/range-diff-action@v${major}`)
    expect(parse(text).permissions).toEqual({ contents: 'read', 'pull-requests': 'write' })
  })

  test.each(own)("%s pins other people's actions to commits", (_, text) => {
    const unpinned = stepsOf(text).filter(({ uses = './' }) => uses !== './' && !/@[0-9a-f]{40}$/.test(uses))
    expect(unpinned).toEqual([])
  })
})

/** A stored story as the docs show it. A comment is quoted, without its links, its closing fold and its marker. */
function sampleOf(name) {
  if (name.endsWith('.txt')) return `\`\`\`text\n${read(`__tests__/stories/${name}`)}\`\`\`\n`
  const [shown] = read(`__tests__/stories/${name}.md`).split(
    /<details><summary><sub>How to read|<!-- range-diff-action/,
  )
  const lines = shown
    .replace(/\[(`[^`]+`)\]\([^)]+\)/g, '$1')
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
