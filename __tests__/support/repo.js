import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scratch } from './temporary.js'

const AUTHOR = { name: 'A U Thor', email: 'author@example.invalid' }
const EPOCH = 1_700_000_000

/** No configuration, proxy or runner variable of this machine reaches git or the product. */
export const cleanEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => /^(path|pathext|systemroot|comspec|tmpdir|temp|tmp)$/i.test(name)),
  ),
  HOME: scratch(),
  GIT_CONFIG_NOSYSTEM: '1',
  ...Object.fromEntries(
    ['AUTHOR', 'COMMITTER'].flatMap((role) => [
      [`GIT_${role}_NAME`, AUTHOR.name],
      [`GIT_${role}_EMAIL`, AUTHOR.email],
      [`GIT_${role}_DATE`, `${EPOCH} +0000`],
    ]),
  ),
}

/** `count` distinct lines. `changes` maps a line's number to what stands in its place. */
export function lines(name, count, changes = {}) {
  return Array.from({ length: count }, (_, at) => `${changes[at + 1] ?? `${name} ${at + 1}`}\n`).join('')
}

/**
 * A commit for `Repo.branch`. A file is its content, null to delete it, `{ mode, content }`, or `{ submodule }`.
 * `more` may hold an `author` and the revisions to `merge`.
 */
export const commit = (message, files = {}, more = {}) => ({ message, files, ...more })

export class Repo {
  #clock = EPOCH

  constructor(dir) {
    this.dir = dir
  }

  /** A repository whose `main` has one commit with these files. */
  static create(files = { README: 'Read me.\n' }, ...flags) {
    const repo = new Repo(scratch())
    repo.git('init', '--quiet', '--template=', '--initial-branch=main', ...flags)
    repo.branch('main', null, [commit('Start', files)])
    return repo
  }

  run(args, options) {
    return execFileSync('git', args, { cwd: this.dir, env: cleanEnv, stdio: 'pipe', maxBuffer: 2 ** 30, ...options })
  }

  git(...args) {
    return this.run(args).toString().trimEnd()
  }

  /** Undefined if there is no such commit. */
  id(revision) {
    try {
      return this.git('rev-parse', '--verify', '--quiet', `${revision}^{commit}`)
    } catch {
      return undefined
    }
  }

  /** Points the branch at these commits on top of `base`, without touching the work tree. */
  branch(name, base, commits) {
    if (!commits.length) return void this.git('update-ref', `refs/heads/${name}`, base)
    const stream = commits.flatMap(({ message, files, author, merge = [] }, index) => {
      const self = `${AUTHOR.name} <${AUTHOR.email}>`
      return [
        `commit refs/heads/${name}\nauthor ${author ?? self} ${EPOCH} +0000\n`,
        `committer ${self} ${++this.#clock} +0000\n`,
        ...data(`${message}\n`),
        index === 0 && base ? `from ${base}^0\n` : '',
        ...merge.map((parent) => `merge ${parent}^0\n`),
        ...Object.entries(files).flatMap(fileCommand),
      ]
    })
    this.run(['fast-import', '--quiet', '--force'], { input: Buffer.concat(stream.map((part) => Buffer.from(part))) })
  }

  /** Moves the date of later commits by this many days, which may be negative. */
  moveClock(days) {
    this.#clock += days * 24 * 60 * 60
  }

  /** Writes files into the work tree; null deletes one. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.dir, name)
      mkdirSync(dirname(path), { recursive: true })
      if (content === null) rmSync(path)
      else writeFileSync(path, content)
    }
  }

  checkout(branch) {
    this.git('checkout', '--quiet', '--force', branch)
  }
}

/** A repository with the branches `old` and `new` on `main`. Commits in `upstream` go on `main` between the two. */
export function twoVersions({ base, old, upstream = [], new: later }) {
  const repo = Repo.create(base)
  repo.branch('old', 'main', old)
  repo.branch('main', 'main', upstream)
  repo.branch('new', 'main', later)
  return repo
}

function data(content) {
  return [`data ${Buffer.byteLength(content)}\n`, content, '\n']
}

function fileCommand([path, file]) {
  const quoted = `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
  if (file === null) return [`D ${quoted}\n`]
  if (file.submodule) return [`M 160000 ${file.submodule} ${quoted}\n`]
  return [`M ${file.mode ?? '100644'} inline ${quoted}\n`, ...data(file.content ?? file)]
}
