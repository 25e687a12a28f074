import { posix } from 'node:path'
import { sum } from '../collections.js'
import type { Comparison } from '../comparison/comparison.js'
import { recut, type ShownHunk } from './changed-lines.js'
import { foldMovedLines } from './moved-lines.js'
import { loosenFully } from './whitespace.js'

/** All that changes in one file. */
export interface FileDiff {
  readonly path: string
  readonly deleted: boolean
  /** The base's tip has all of these changes already. */
  readonly inBase?: boolean
  readonly hunks: readonly ShownHunk[]
}

export interface Condensed extends FileDiff {
  /** Why one line stands for the whole file. */
  readonly whyNotShown?: 'deleted' | 'lock file' | 'generated' | 'already in the base'
  /** How many lines that changed in whitespace only are left out. */
  readonly whitespace: number
  /** What is left to read. It is `pieces` itself if nothing is left out. */
  readonly shown: readonly ShownHunk[]
}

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
const MIN_WHITESPACE_LINES = 10

/** Returns a function that leaves out what one line can stand for. A file that was asked for by name stays whole. */
export function condenser(comparison: Comparison): (files: readonly FileDiff[]) => Condensed[] {
  const [generated, named] = [new Set(comparison.generated), new Set(comparison.named)]
  const alone = (file: FileDiff): Condensed => {
    const { path, deleted, hunks } = file
    const whole = { ...file, whitespace: 0, shown: hunks }
    if (named.has(path)) return whole
    if (file.inBase) return { ...whole, whyNotShown: 'already in the base', shown: [] }
    if (deleted) return { ...whole, whyNotShown: 'deleted', shown: [] }
    if (LOCK_FILES.has(posix.basename(path))) return { ...whole, whyNotShown: 'lock file', shown: [] }
    if (generated.has(path)) return { ...whole, whyNotShown: 'generated', shown: [] }
    const loose = hunks.map(({ lines, dual }) => loosenFully(lines, dual))
    const whitespace = sum(loose, ({ count }) => count)
    if (whitespace < MIN_WHITESPACE_LINES) return whole
    return {
      ...file,
      whitespace,
      shown: hunks.flatMap((hunk, at) => (loose[at].count ? recut(hunk, loose[at].lines) : hunk)),
    }
  }
  return (files) => {
    const condensed = files.map(alone)
    const movable = condensed.flatMap(({ path, whyNotShown, hunks, shown }) =>
      named.has(path) ? [] : whyNotShown === 'deleted' ? hunks : shown,
    )
    const folded = foldMovedLines(movable)
    return condensed.map((file) =>
      file.shown.some((hunk) => folded.has(hunk))
        ? { ...file, shown: file.shown.map((hunk) => folded.get(hunk) ?? hunk) }
        : file,
    )
  }
}
