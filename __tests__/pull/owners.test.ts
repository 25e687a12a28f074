import { spawnSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseCodeowners } from '../../src/pull/codeowners.js'
import { cleanEnv, Repo } from '../support/repo.js'
import { seeded } from '../support/seeded.js'

const owns = (pattern, path) => parseCodeowners(`${pattern} @ann`)(path).length > 0

test.each([
  ['*', 'a/b', true],
  ['*.js', 'a/b.js', true],
  ['*.js', 'a/b.JS', false],
  ['/build/logs/', 'build/logs/deep/a', true],
  ['/build/logs/', 'x/build/logs/a', false],
  ['docs/*', 'docs/a', true],
  ['docs/*', 'docs/deep/a', false],
  ['apps/', 'x/apps/a', true],
  ['apps/', 'x/apps', false],
  ['**/logs', 'deeply/nested/logs/a', true],
  ['/apps/github', 'apps/github/a', true],
  ['a\\ b', 'a b', true],
  ['[ab]', 'a', false],
  ['!a', 'b', false],
])('%s owns %s: %s', (pattern, path, expected) => {
  expect(owns(pattern, path)).toBe(expected)
})

test('the last line wins alone, a line with a mistake is skipped, and # starts a comment', () => {
  const ownersOf = parseCodeowners('* @ann @org/core\r\n/a @bob # @cat\n/b\n/c bob\n/d a@example.invalid\n')
  expect(['a', 'b', 'c', 'd'].map((path) => ownersOf(path).join())).toEqual([
    '@bob',
    '',
    '@ann,@org/core',
    'a@example.invalid',
  ])
})

test('other patterns match as those of .gitignore do', () => {
  const repo = Repo.create()
  const paths = ['a', 'b', 'ab'].flatMap((x) => [
    x,
    ...['a', 'ab'].flatMap((y) => [`${x}/${y}`, `${x}/${y}/b`, `${x}/${y}/a/b`]),
  ])
  const segments = fc.array(fc.constantFrom('a', 'b', 'a*', '*b', '?', '**', '*'), { minLength: 1, maxLength: 3 })
  const patterns = fc.tuple(fc.constantFrom('', '/'), segments, fc.constantFrom('', '/'))
  fc.assert(
    fc.property(patterns, ([start, names, end]) => {
      fc.pre(names.at(-1) !== '*' && !(names.at(-1) === '**' && end))
      const pattern = start + names.join('/') + end
      repo.write({ '.gitignore': `${pattern}\n` })
      const { stdout } = spawnSync('git', ['check-ignore', '--no-index', ...paths], { cwd: repo.dir, env: cleanEnv })
      const ignored = stdout.toString().split('\n').filter(Boolean)
      expect(paths.filter((path) => owns(pattern, path))).toEqual(ignored)
    }),
    seeded(150),
  )
})

test('a hostile pattern ends, with no owner', () => {
  expect(owns(`${'**/'.repeat(200)}${'*a'.repeat(200)}b`, Array(200).fill('a'.repeat(400)).join('/'))).toBe(false)
  expect(parseCodeowners(`* @ann\n${`*${'a'.repeat(2000)}b @bob\n`.repeat(1000)}`)('a'.repeat(4000))).toEqual([])
})
