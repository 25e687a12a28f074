import { describe, expect, test } from 'vitest'
import { output, SIDES } from '../support/product.js'
import { commit, lines, twoVersions } from '../support/repo.js'

const base = { a: lines('a', 30), b: lines('b', 30), script: lines('run', 5), module: { submodule: '1'.repeat(40) } }
const adds = (name, changes, message = `Add ${name}`) => commit(message, { [name]: lines(name, 20, changes) })
const [lexer, parser, docs] = ['lexer', 'parser', 'docs'].map((name) => adds(name))
const alongside = (files, changes) => [commit('Change', { ...files, new: lines('new', 30, changes) })]
const program = (changes) => `int main(void)\n{\n${lines('\tstep', 30, changes)}}\n`

const SERIES = {
  reordered: { old: [lexer, parser, docs], new: [docs, lexer, parser] },
  added: { old: [lexer], new: [parser, lexer, docs] },
  dropped: { old: [lexer, parser, docs], new: [parser] },
  reworded: {
    old: [lexer],
    new: [{ ...adds('lexer', {}, 'Add a lexer\n\nIt\tlexes.'), author: 'Zoë <zoe@example.invalid>' }],
  },
  amended: {
    old: [commit('Edit', { a: lines('a', 30, { 5: 'five', 6: 'six', 20: 'twenty' }), new: lines('new', 20) })],
    new: [commit('Edit', { a: lines('a', 30, { 5: 'FIVE ', 7: ' \tseven', 20: 'twenty\r' }), new: lines('new', 20) })],
  },
  rebased: {
    base: { 'main.c': program() },
    old: [commit('Edit', { 'main.c': program({ 15: '\tmine' }), new: lines('new', 9) })],
    upstream: [commit('Upstream', { 'main.c': program({ 13: '\ttheirs' }) })],
    new: [commit('Edit', { 'main.c': program({ 13: '\ttheirs', 15: '\tmine' }), new: lines('new', 9) })],
  },
  renamed: {
    old: alongside({ a: null, first: base.a }),
    new: alongside({ a: null, second: lines('a', 30, { 9: 'nine' }) }),
  },
  deleted: { old: alongside({ script: null }), new: alongside({}) },
  'mode-only': {
    old: [commit('Run', { script: { mode: '100755', content: base.script } }), ...alongside({})],
    new: [
      commit('Run it', { script: { mode: '100755', content: base.script } }),
      ...alongside({ b: { mode: '100755', content: base.b } }),
    ],
  },
  submodule: {
    old: alongside({ module: { submodule: '2'.repeat(40) } }),
    new: alongside({ module: { submodule: '3'.repeat(40) } }),
  },
  binary: { old: alongside({ blob: '\0a' }), new: alongside({ other: '\0b' }) },
  'no final newline': { old: alongside({ end: 'end\n' }), new: alongside({ end: 'end' }) },
  noted: {
    old: [lexer, parser],
    new: [adds('lexer', { 3: 'three' }), parser],
    notes: { old: 'Tested.', new: 'Tested twice.', 'new~': 'New.' },
  },
}

function repoFor({ notes = {}, ...series }) {
  const repo = twoVersions({ base, ...series })
  for (const [revision, note] of Object.entries(notes)) repo.git('notes', 'add', '-m', note, revision)
  return repo
}

function expectSameAsGit(repo, args) {
  const expected = repo.run(['range-diff', ...args]).toString()
  expect(expected).not.toBe('')
  expect(output(repo, ['--classic', ...args])).toBe(expected)
}

describe.each(Object.keys(SERIES))('%s commits print as in git', (name) => {
  const repo = repoFor(SERIES[name])
  test.each(['--no-color', '--color', '--color --no-dual-color'])('%s', (flags) => {
    expectSameAsGit(repo, [...flags.split(' '), ...SIDES])
  })
})

describe("git's options", () => {
  const repo = repoFor({
    old: [lexer, parser, docs, ...SERIES.amended.old],
    new: [adds('parser', { 4: 'parser  4', 12: 'twelve' }), lexer, adds('tests'), ...SERIES.amended.new],
    notes: { new: 'Noted.' },
  })
  repo.git('notes', '--ref=review', 'add', '-m', 'Reviewed.', 'new')

  test.each([
    'main..old main..new',
    'old...new',
    'old^! new^!',
    'old^- new^-1',
    'main old new -- parser',
    '-s main old new',
    '-U1 main old new',
    '-w main old new',
    '--stat main old new',
    '--stat --color main old new',
    '--left-only main old new',
    '--right-only main old new',
    '--creation-factor=10 main old new',
    '--creation-factor 999 main old new',
    '--no-notes main old new',
    '--notes --notes=review main old new',
    '--dual-color main old new',
  ])('%s', (args) => expectSameAsGit(repo, args.split(' ')))

  test('color.diff.* and core.abbrev', () => {
    const own = repoFor(SERIES.amended)
    const settings = {
      'color.diff.newBold': 'ul blue',
      'color.diff.old': 'magenta',
      'color.diff.commit': '208',
      'core.abbrev': '11',
    }
    for (const setting of Object.entries(settings)) own.git('config', ...setting)
    expectSameAsGit(own, ['--color', ...SIDES])
  })
})
