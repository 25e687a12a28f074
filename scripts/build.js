// Builds dist/ from scratch: the bundles, the library's types, and the licences of what the bundles hold.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { build } from 'esbuild'

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

async function bundle(entryPoints, chunkFolder, options) {
  const { metafile } = await build({
    entryPoints,
    outdir: 'dist',
    chunkNames: `${chunkFolder}/[name]-[hash]`,
    bundle: true,
    splitting: true,
    format: 'esm',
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
  const reached = new Set(['index.d.ts'])
  for (const file of reached) {
    cpSync(join(all, file), join('dist/types', file))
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
// Parts of the Actions toolkit are CommonJS, and require Node's own modules.
const banner = {
  js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
}
const inputs = await Promise.all([
  bundle({ cli: 'src/cli/main.ts', library: 'src/index.ts' }, 'shared'),
  bundle({ index: 'src/action/main.ts' }, 'action', { banner }),
])
chmodSync('dist/cli.js', 0o755)
// This makes dist/ work wherever it is copied.
writeFileSync('dist/package.json', '{ "type": "module" }\n')
writeTypes()
writeLicences(inputs.flat())
