import type { ChildProcessWithoutNullStreams } from 'node:child_process'
import { decodeText } from '../hunks/text.js'
import type { Git } from './process.js'

interface Session {
  readonly child: ChildProcessWithoutNullStreams
  readonly chunks: AsyncIterator<Buffer>
  readonly ended: Promise<unknown>
}

/** Reads any number of blobs through one git process, and holds only the current one in memory. */
export class BlobReader {
  readonly #git: Git
  #session?: Session
  #last: Promise<unknown> = Promise.resolve()

  constructor(git: Git) {
    this.#git = git
  }

  /** Nothing if the id, which may be abbreviated, names no blob. */
  read(id: string | undefined): Promise<string | undefined> {
    if (!id || !/^[0-9a-f]+$/.test(id)) return Promise.resolve(undefined)
    const result = this.#last.then(() => this.#ask(id))
    this.#last = result
    return result
  }

  async close(): Promise<void> {
    const session = this.#session
    this.#session = undefined
    session?.child.stdin.end()
    session?.child.stdout.destroy()
    await session?.ended
  }

  async #ask(id: string): Promise<string | undefined> {
    this.#session ??= this.#open()
    this.#session.child.stdin.write(`${id}\n`)
    const received: Buffer[] = []
    let [bytes, total] = [0, Infinity]
    let header: string[] = []
    while (bytes < total) {
      const { done, value } = await this.#session.chunks.next()
      if (done) return this.close().then(() => undefined)
      received.push(value)
      bytes += value.length
      if (header.length || !value.includes(10)) continue
      const start = Buffer.concat(received)
      header = start.toString('latin1', 0, start.indexOf(10)).split(' ')
      total = start.indexOf(10) + 1 + (header.length === 3 ? Number(header[2]) + 1 : 0)
    }
    if (header[1] !== 'blob') return undefined
    return decodeText(Buffer.concat(received).subarray(total - 1 - Number(header[2]), total - 1))
  }

  #open(): Session {
    const child = this.#git.start(['cat-file', '--batch'])
    child.stderr.resume()
    const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve))
    return { child, chunks: child.stdout[Symbol.asyncIterator](), ended }
  }
}
