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
