// What users build on: action.yml, the documented workflows, the flags, the exports and the GraphQL documents.
import { readdirSync, readFileSync } from 'node:fs'
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser'
import { validate } from '@octokit/graphql-schema'
import { describe, expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import * as library from '../dist/library/index.js'
import * as documents from '../src/forge/github/documents.js'
import { metadata } from './support/github/runner.js'
import { output, projectPath } from './support/product.js'

const read = (path) => readFileSync(projectPath(path), 'utf8')
const filesIn = (folder, extension) =>
  readdirSync(projectPath(folder)).flatMap((name) => (name.endsWith(extension) ? `${folder}/${name}` : []))

/** The cells of the table under a heading, without their backticks. */
function tableUnder(heading) {
  const section = read('docs/action.md').split(`\n## ${heading}\n`)[1].split('\n## ')[0]
  return section.match(/^\| `.*/gm).map((row) =>
    row
      .split('|')
      .slice(1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  )
}

test('the documented inputs, defaults and outputs are those of action.yml', () => {
  const inputs = Object.entries(metadata.inputs).map(([name, input]) => [name, input.default ?? ''])
  expect(tableUnder('Inputs').map((cells) => cells.slice(0, 2))).toEqual(inputs)
  expect(tableUnder('Outputs').map(([name]) => name)).toEqual(Object.keys(metadata.outputs))
})

test('the description is short enough for the Marketplace', () => {
  expect(metadata.description.length).toBeLessThan(125)
})

test('every flag and export is documented', () => {
  const flags = output({ dir: '.' }, ['--help']).match(/--[a-z-]+/g)
  const page = read('docs/command.md')
  expect([...flags, ...Object.keys(library)].filter((name) => !page.includes(name))).toEqual([])
})

test.each(Object.entries(documents))("%s is valid in GitHub's schema", (_, document) => {
  expect(validate(document)).toEqual([])
})

/** The README's workflow with the lines that an example shows in place of its own. */
function inReadmeWorkflow({ on, with: inputs, ...job }) {
  const workflow = parse(/^```yaml\n(.*?)^```/ms.exec(read('README.md'))[1])
  const [own] = Object.values(workflow.jobs)
  if (inputs) own.steps[0].with = inputs
  return stringify({ ...workflow, on: on ?? workflow.on, jobs: { job: { ...own, ...job } } })
}

describe('workflows', () => {
  const examples = ['README.md', ...filesIn('docs', '.md')].flatMap((page) =>
    [...read(page).matchAll(/^```yaml\n(.*?)^```/gms)].map(([, text], index) => [
      `${page}, example ${index + 1}`,
      text.startsWith('name:') ? text : inReadmeWorkflow(parse(text)),
    ]),
  )
  const errorsIn = (content) =>
    parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors()

  test('are found, and the validator tells bad from good', () => {
    expect(examples.length).toBeGreaterThan(3)
    expect(errorsIn(examples[0][1].replace('runs-on', 'runs-in'))).not.toEqual([])
  })

  test.each([...examples, ...filesIn('.github/workflows', '.yml').map((path) => [path, read(path)])])(
    '%s is valid',
    (_, text) => {
      expect(errorsIn(text)).toEqual([])
      const steps = Object.values(parse(text).jobs).flatMap((job) => job.steps)
      const given = steps
        .filter(({ uses }) => /range-diff-action|^\.\/$/.test(uses))
        .flatMap((step) => Object.keys(step.with ?? {}))
      expect(Object.keys(metadata.inputs)).toEqual(expect.arrayContaining(given))
    },
  )
})
