import { posix } from 'node:path'

const LOCK_FILES = new Set([
  '.terraform.lock.hcl',
  'bun.lock',
  'Cargo.lock',
  'Cartfile.resolved',
  'Chart.lock',
  'composer.lock',
  'conan.lock',
  'deno.lock',
  'flake.lock',
  'Gemfile.lock',
  'go.sum',
  'go.work.sum',
  'Gopkg.lock',
  'gradle.lockfile',
  'mix.lock',
  'MODULE.bazel.lock',
  'npm-shrinkwrap.json',
  'package-lock.json',
  'Package.resolved',
  'packages.lock.json',
  'paket.lock',
  'pdm.lock',
  'Pipfile.lock',
  'pixi.lock',
  'pnpm-lock.yaml',
  'Podfile.lock',
  'poetry.lock',
  'pubspec.lock',
  'renv.lock',
  'stack.yaml.lock',
  'uv.lock',
  'yarn.lock',
])

/** Whether a package manager writes this file, so that nobody reads its diff. */
export function isLockFile(path: string): boolean {
  return LOCK_FILES.has(posix.basename(path))
}

const INDENTED_LANGUAGES =
  /\.(py[iwx]?|ipynb|bzl|star|gd|ya?ml|mk|mak|coffee|elm|fs[ix]?|l?hs|nim|haml|jade|pug|sass|slim|styl|rst)$/
const INDENTED_FILES =
  /^((gnu)?makefile(\..*)?|justfile|build(\.bazel)?|workspace|sconstruct|sconscript|snakefile|tiltfile)$/

/** Whether the indent of a line says what it belongs to, as in Python, so that a change of it is an edit. */
export function hasMeaningfulIndents(path: string): boolean {
  const name = posix.basename(path).toLowerCase()
  return INDENTED_LANGUAGES.test(name) || INDENTED_FILES.test(name)
}

/** In lower case, such a name counts only for a document, so that `history.py` does not. */
export function isChangelog(path: string): boolean {
  const name = posix.basename(path)
  return (
    /^(CHANGELOG|ChangeLog|CHANGES|NEWS|HISTORY)/.test(name) ||
    /^(changelog|changes|news|history)(\.(md|markdown|rst|txt|adoc))?$/i.test(name)
  )
}

/** In the order in which a reviewer reads them. */
export const PURPOSES = ['source', 'docs', 'tests'] as const
export type Purpose = (typeof PURPOSES)[number]

const TEST_FOLDER = /^t\/|(^|\/)(tests?|__tests__|specs?|testing|testdata|(__)?(fixtures|snapshots)(__)?|e2e)\//i
const TEST_FILE = /(^|[._-])(tests?|spec)[._-]|[a-z]Tests?\./
const DOCUMENT = /(^|\/)(docs?|documentation)\/|\.(md|mdx|markdown|rst|adoc)$|(^|\/)readme[^/]*$/i

/** A guess from the path. It only decides what comes first. */
export function purposeOf(path: string): Purpose {
  if (TEST_FOLDER.test(path) || TEST_FILE.test(posix.basename(path))) return 'tests'
  return DOCUMENT.test(path) || isChangelog(path) ? 'docs' : 'source'
}
