// Holds the shape that docs/internals/architecture.md draws.
import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { projectPath } from '../support/product.js'

const CORE = ['basics', 'text', 'git', 'series', 'compare']
/** The folders that each folder of src/ may import from. */
const MAY_IMPORT = {
  ...Object.fromEntries(CORE.map((folder, at) => [folder, CORE.slice(0, at)])),
  pull: ['basics', 'compare'],
  forge: ['basics', 'git', 'pull'],
  remote: [...CORE, 'pull', 'forge'],
  report: [...CORE, 'pull'],
  options: ['basics', 'git', 'series', 'compare', 'report'],
  library: [...CORE, 'report', 'options'],
  cli: [...CORE, 'pull', 'forge', 'remote', 'report', 'options', 'library'],
  action: [...CORE, 'pull', 'forge', 'remote', 'report', 'options'],
}

const sources = readdirSync(projectPath('src'), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({ path: path.replaceAll('\\', '/'), text: readFileSync(projectPath(`src/${path}`), 'utf8') }))
const imports = sources.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:from |import\()'(\.[^']*)'/g)].map(([, to]) => [path, posix.join(posix.dirname(path), to)]),
)
const top = (path) => path.split('/')[0]

test('nothing lies loose in src/, and each folder imports only from those below it', () => {
  expect(readdirSync(projectPath('src')).sort()).toEqual(Object.keys(MAY_IMPORT).sort())
  expect(imports.length).toBeGreaterThan(500)
  expect(imports.filter(([from, to]) => top(from) !== top(to) && !MAY_IMPORT[top(from)].includes(top(to)))).toEqual([])
})

test.each([
  ['the verdict knows nothing of pairing, labels or warnings', /^compare\/verdict\//, /^compare\/(commits|warnings)\//],
  ['the view knows no format', /^report\/view\//, /^report\/(text|markdown|html)\//],
  ['only the list of forges names one', /^(?!forge\/(kinds|github|gitea))/, /^forge\/(github|gitea)\//],
])('%s', (_, importer, imported) => {
  expect(imports.filter(([from, to]) => importer.test(from) && imported.test(to))).toEqual([])
})

test('no two types have one name', () => {
  const names = sources.flatMap(({ text }) => [...text.matchAll(/^(?:export )?(?:interface|type|class) (\w+)/gm)])
  expect(names.map(([, name]) => name).filter((name, at, all) => all.indexOf(name) !== at)).toEqual([])
})
