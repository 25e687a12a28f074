import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, posix, relative, sep } from 'node:path'
import { UserError } from '../basics/errors.js'
import type { Repository } from './repository.js'

export interface PathFilter {
  /** Whether the pathspecs cover the path. */
  readonly wanted: (path: string) => boolean
  /**
   * The pathspecs as paths from the top. A file whose path is among them was asked for by name, and is shown in full.
   */
  readonly named: readonly string[]
  /** The pathspecs, as they were given, that cover none of these paths. */
  readonly unmatched: (paths: readonly string[]) => string[]
  /** Whether the path is to be named but not shown. */
  readonly excluded: (path: string) => boolean
}

type Glob = (pattern: string, options: { bash?: boolean; nocase?: boolean }) => (path: string) => boolean

const KNOWN_MAGIC = ['top', 'exclude', 'literal', 'glob', 'icase']

/** Pathspecs are relative to the current folder of the work tree, or to the repository's top if there is none. */
export async function pathFilter(
  { paths = [], exclude = [] }: { paths?: readonly string[]; exclude?: readonly string[] },
  workTree?: Repository['workTree'],
): Promise<PathFilter> {
  if (!paths.length && !exclude.length)
    return { wanted: () => true, named: [], unmatched: () => [], excluded: () => false }
  const { default: picomatch } = await import('picomatch')
  const glob: Glob = (pattern, options) =>
    picomatch(pattern, { dot: true, nonegate: true, noextglob: true, windows: false, ...options })
  const specs = paths.map((text) => parsePathspec(text, workTree, glob))
  const [positive, negative] = [false, true].map((negated) => specs.filter((spec) => spec.negated === negated))
  const globs = exclude.map((pattern) => {
    // As in .gitignore, a name without a slash matches at any depth, and a folder covers what is in it.
    const name = pattern.replace(/\/$/, '')
    const anchored = name.includes('/') ? name.replace(/^\.?\//, '') : `**/${name}`
    return glob(`${anchored}{,/**}`, {})
  })
  return {
    wanted: (path) =>
      (!positive.length || positive.some(({ test }) => test(path))) && !negative.some(({ test }) => test(path)),
    named: positive.map(({ pattern }) => pattern),
    unmatched: (all) => paths.filter((_, at) => !specs[at].negated && !all.some(specs[at].test)),
    excluded: (path) => globs.some((test) => test(path)),
  }
}

/** Follows "pathspec" in gitglossary(7), without the `attr` magic. */
function parsePathspec(
  text: string,
  workTree: Repository['workTree'],
  glob: Glob,
): { pattern: string; negated: boolean; test: (path: string) => boolean } {
  const [, long = '', short = '', rest] = /^(?::\(([^)]*)\)|:([/!^]*):?)?(.*)$/s.exec(text) ?? []
  const magic = [...long.split(',').filter(Boolean), ...[...short].map((sign) => (sign === '/' ? 'top' : 'exclude'))]
  const unknown = magic.find((word) => !KNOWN_MAGIC.includes(word))
  if (unknown) throw new UserError(`the pathspec magic '${unknown}' is not supported. Use ${KNOWN_MAGIC.join(', ')}.`)
  const fromTop =
    workTree && isAbsolute(rest) ? relative(realpathSync(workTree.top), realPath(rest)).replaceAll(sep, '/') : undefined
  const prefix = magic.includes('top') ? '' : (workTree?.prefix ?? '')
  const pattern = posix.normalize(fromTop ?? posix.join(prefix, rest)).replace(/\/$/, '')
  if (/^\.\.(\/|$)/.test(pattern) || isAbsolute(fromTop ?? rest))
    throw new UserError(`the path '${text}' is outside the repository. Give one inside it.`)
  const nocase = magic.includes('icase')
  const fold = (path: string): string => (nocase ? path.toLowerCase() : path)
  const wildcard = magic.includes('literal') ? () => false : glob(pattern, { bash: !magic.includes('glob'), nocase })
  return {
    pattern,
    negated: magic.includes('exclude'),
    test: (path) => pattern === '.' || `${fold(path)}/`.startsWith(`${fold(pattern)}/`) || wildcard(path),
  }
}

/** Follows the links among a path's folders. The path itself may be a link of the repository's, or not exist. */
function realPath(path: string): string {
  const folder = dirname(path)
  if (folder === path) return path
  return join(existsSync(folder) ? realpathSync(folder) : realPath(folder), basename(path))
}
