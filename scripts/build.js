// Builds dist/ from scratch: the bundles, the library's types, and the licences of what the bundles hold.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { build } from 'esbuild'

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** Large packages that few runs need. Each gets a file of its own, which is read only when it is used. */
const SELDOM_USED = ['@actions/artifact', 'picomatch', 'postal-mime']
const vendorFile = (name) => `vendor/${posix.basename(name)}`

/** The command needs this one only for a pull request, and the Action always. */
const FOR_PULL_REQUESTS = '@actions/github'

const fromVendorFolder = (names) => ({
  name: 'vendor',
  setup({ onResolve }) {
    const filter = new RegExp(`^(${names.join('|')})$`)
    onResolve({ filter }, ({ path }) => ({ path: `./${vendorFile(path)}.js`, external: true }))
  },
})

/** Leaves a module of our own out of a bundle, which loads it from `file` when it is needed. */
const apart = (module, file) => ({
  name: module,
  setup({ onResolve }) {
    onResolve({ filter: new RegExp(`^\\./${module}\\.js$`) }, () => ({ path: file, external: true }))
  },
})

/** Local sides never load a forge, and only the HTML report loads the highlighter. */
const [PULL_PROGRAM, GRAMMARS] = [apart('pull-main', './cli-pull.js'), apart('grammars', './vendor/grammars.js')]

/** Node.js starts one CommonJS file much sooner than a graph of ES modules. */
const COMMONJS = { format: 'cjs', supported: { 'dynamic-import': false } }

const VENDOR = {
  ...COMMONJS,
  banner: { js: "const moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
  define: { 'import.meta.url': 'moduleUrl' },
  // What an ES module exports as its default, CommonJS exports as itself.
  footer: {
    js: 'if (module.exports.default) module.exports = Object.assign(module.exports.default, { ...module.exports });',
  },
}

async function bundle(entryPoints, options) {
  const { metafile } = await build({
    entryPoints,
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20',
    legalComments: 'none',
    metafile: true,
    define: { PACKAGE_VERSION: JSON.stringify(readJson('package.json').version) },
    ...options,
  })
  return Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs))
}

/** Copies the declarations that index.d.ts leads to, and no others. */
function writeTypes() {
  const all = mkdtempSync(join(tmpdir(), 'range-diff-types-'))
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', all]
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { stdio: 'inherit' })
  const reached = new Set(['library/index.d.ts'])
  writeFileSync('dist/library/index.d.ts', "export * from './types/library/index.js'\n")
  for (const file of reached) {
    cpSync(join(all, file), join('dist/library/types', file))
    for (const [, target] of readFileSync(join(all, file), 'utf8').matchAll(/from '(\.[^']*)\.js'/g))
      reached.add(posix.join(posix.dirname(file), `${target}.d.ts`))
  }
  rmSync(all, { recursive: true })
}

function writeLicences(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []))
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = readJson(join(folder, 'package.json'))
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim())
    return [`${name} ${version} (${license})`, ...texts].join('\n\n')
  })
  writeFileSync('dist/licenses.txt', `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`)
}

rmSync('dist', { recursive: true, force: true })
const inputs = await Promise.all([
  bundle({ index: 'src/action/main.ts' }, { ...COMMONJS, plugins: [fromVendorFolder(SELDOM_USED), GRAMMARS] }),
  bundle(
    { cli: 'src/cli/main.ts', 'cli-pull': 'src/cli/pull-main.ts' },
    {
      ...COMMONJS,
      // Reading its own source is a tenth of the command's time on a small series.
      minify: true,
      lineLimit: 500,
      plugins: [fromVendorFolder([...SELDOM_USED, FOR_PULL_REQUESTS]), PULL_PROGRAM, GRAMMARS],
    },
  ),
  bundle(
    [...SELDOM_USED, FOR_PULL_REQUESTS].map((name) => ({ in: name, out: vendorFile(name) })),
    VENDOR,
  ),
  bundle({ 'vendor/grammars': 'src/report/html/grammars.ts' }, COMMONJS),
  bundle({ 'library/index': 'src/library/index.ts' }, { format: 'esm' }),
])
chmodSync('dist/cli.js', 0o755)
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n')
writeFileSync('dist/library/package.json', '{ "type": "module" }\n')
writeTypes()
writeLicences(inputs.flat())
