// What users build on: action.yml, the flags, the exports and the GraphQL documents.
import { readFileSync } from 'node:fs'
import { validate } from '@octokit/graphql-schema'
import { expect, test } from 'vitest'
import * as library from '../../dist/library/index.js'
import * as documents from '../../src/forge/github/documents.js'
import { OPTIONS } from '../../src/options/table.js'
import { metadata } from '../support/github/runner.js'
import { output, projectPath } from '../support/product.js'

const read = (path) => readFileSync(projectPath(path), 'utf8')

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

test('action.yml has the inputs and the defaults of the table of options', () => {
  const inTable = Object.values(OPTIONS).flatMap(({ input, default: value = '' }) =>
    input ? [[input, `${value}`]] : [],
  )
  const declared = Object.entries(metadata.inputs).map(([name, input]) => [
    name,
    name === 'token' ? '' : (input.default ?? ''),
  ])
  expect(Object.fromEntries(declared)).toEqual(Object.fromEntries(inTable))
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
