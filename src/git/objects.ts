import type { ChildProcessWithoutNullStreams } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync } from 'node:zlib'
import { type FileVersion, SUBMODULE_MODE } from '../text/hunk.js'
import { decodeText } from '../text/text.js'
import { type Git, GitError } from './process.js'
import { writeWhole } from './write-whole.js'

export interface GitObject {
  readonly id: string
  readonly type: string
  readonly data: Buffer
}

interface Session {
  readonly child: ChildProcessWithoutNullStreams
  /** In the order of the questions. */
  readonly waiting: ((object: GitObject | undefined) => void)[]
  readonly ended: Promise<void>
}

const NEWLINE = 10
const MAX_QUOTED_LENGTH = 300

/** Reads any number of objects through one git process, and writes them through none: processes are what costs. */
export class ObjectStore {
  readonly #git: Git
  readonly #folder: string
  readonly #format: string
  #session?: Session
  #complaint = ''

  /** `format` is `sha1` or `sha256`. */
  constructor(git: Git, folder: string, format: string) {
    this.#git = git
    this.#folder = folder
    this.#format = format
  }

  /**
   * A file's content, or nothing if its id, which may be abbreviated, names no blob. A submodule's id is never looked
   * up: it names a commit of another repository, and a partial clone would try to fetch it.
   */
  async findText(file: Omit<FileVersion, 'path'> | null | undefined): Promise<string | undefined> {
    const id = file?.mode === SUBMODULE_MODE ? undefined : file?.id
    const object = id && /^[0-9a-f]+$/.test(id) ? await this.#ask(id) : undefined
    return object?.type === 'blob' ? decodeText(object.data) : undefined
  }

  /** `name` is an id, perhaps with a suffix such as `^{tree}`. */
  async read(name: string): Promise<GitObject> {
    const object = await this.#ask(name)
    if (object) return object
    throw new GitError('cat-file', this.#complaint.trim() || `${name} is missing`)
  }

  /** Stores a loose object, as gitformat-loose(5) describes it, and returns its id. */
  async write(type: 'blob' | 'tree' | 'commit', data: Uint8Array): Promise<string> {
    const whole = Buffer.concat([Buffer.from(`${type} ${data.length}\0`), data])
    const id = createHash(this.#format).update(whole).digest('hex')
    const folder = join(this.#folder, id.slice(0, 2))
    const file = join(folder, id.slice(2))
    mkdirSync(folder, { recursive: true })
    if (!existsSync(file)) writeWhole(file, deflateSync(whole))
    return id
  }

  async close(): Promise<void> {
    this.#session?.child.stdin.end()
    await this.#session?.ended
  }

  #ask(name: string): Promise<GitObject | undefined> {
    this.#session ??= this.#open()
    const { child, waiting } = this.#session
    // Questions that are asked together go in one write.
    child.stdin.cork()
    process.nextTick(() => child.stdin.uncork())
    child.stdin.write(`${name}\n`)
    return new Promise((resolve) => waiting.push(resolve))
  }

  #open(): Session {
    const child = this.#git.start(['cat-file', '--batch'])
    const waiting: Session['waiting'] = []
    this.#complaint = ''
    child.stderr.on('data', (chunk: Buffer) => {
      this.#complaint = (this.#complaint + chunk.toString()).replaceAll('\n', ' ').slice(-MAX_QUOTED_LENGTH)
    })
    child.stdout.on(
      'data',
      splitAnswers((object) => waiting.shift()?.(object)),
    )
    const ended = new Promise((resolve) => child.on('close', resolve).on('error', resolve)).then(() => {
      this.#session = undefined
      for (const answer of waiting.splice(0)) answer(undefined)
    })
    return { child, waiting, ended }
  }
}

/** Returns a function that takes the output of `git cat-file --batch` in pieces of any size. */
function splitAnswers(onAnswer: (object: GitObject | undefined) => void): (chunk: Buffer) => void {
  let pieces: Buffer[] = []
  let [received, needed] = [0, 0]
  return (chunk) => {
    pieces.push(chunk)
    received += chunk.length
    if (received < needed) return
    let rest = Buffer.concat(pieces)
    for (let start = rest.indexOf(NEWLINE) + 1; start; start = rest.indexOf(NEWLINE) + 1) {
      const [id, type, size] = rest.toString('latin1', 0, start - 1).split(' ')
      needed = size === undefined ? start : start + Number(size) + 1
      if (rest.length < needed) break
      onAnswer(size === undefined ? undefined : { id, type, data: rest.subarray(start, needed - 1) })
      rest = rest.subarray(needed)
      needed = 0
    }
    pieces = [rest]
    received = rest.length
  }
}
