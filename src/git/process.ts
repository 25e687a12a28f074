import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { UserError } from '../basics/errors.js'
import { findProgram } from '../basics/programs.js'
import { decodeText } from '../text/text.js'

export type Environment = Readonly<Record<string, string | undefined>>

export interface RunOptions {
  readonly input?: string | Uint8Array
  readonly env?: Environment
  readonly cwd?: string
  /** Settings for this call alone. They go in the argument list, so never a secret. */
  readonly config?: Readonly<Record<string, string>>
  /** Exit codes other than 0 that are answers. */
  readonly allow?: readonly number[]
  /** Sees each piece of the output, and stops git by throwing. */
  readonly watch?: (piece: Uint8Array) => void
}

/** Git ran, and failed. */
export class GitError extends UserError {
  override name = 'GitError'
  /** Such as `fetch`. */
  readonly command: string
  /** Git's own words. */
  readonly said: string

  constructor(command: string, said: string) {
    super(`git ${command} failed: ${said}`)
    this.command = command
    this.said = said
  }
}

export class GitMissing extends GitError {
  constructor(cwd: string, cause: string) {
    super('', cause)
    this.message = `cannot run git in ${cwd} (${cause}). Install git 2.38 or later.`
  }
}

/** Runs git in one place, never through a shell, and captures all that it prints. */
export class Git {
  readonly cwd: string
  readonly #env: Environment

  constructor(cwd: string, env: Environment) {
    this.cwd = cwd
    this.#env = env
  }

  start(
    args: readonly string[],
    { env, cwd = this.cwd, config = {} }: RunOptions = {},
  ): ChildProcessWithoutNullStreams {
    const settings = Object.entries(config).flatMap(([key, value]) => ['-c', `${key}=${value}`])
    const options = { cwd, env: { ...this.#env, LC_ALL: 'C', LANGUAGE: 'C', ...env }, windowsHide: true }
    const program = findProgram('git')
    if (!program) throw new GitMissing(cwd, 'it is not on the PATH')
    const child = spawn(program, [...settings, ...args], options)
    // Git may exit before it has read its input; the exit code tells what went wrong.
    child.stdin.on('error', () => {})
    return child
  }

  /** Hands over the output as it comes, and returns the exit code. `receive` stops git by throwing. */
  stream(args: readonly string[], options: RunOptions, receive: (chunk: Buffer) => void): Promise<number> {
    return new Promise((resolve, reject) => {
      const child = this.start(args, options)
      const stderr: Buffer[] = []
      child.stdout.on('data', (chunk: Buffer) => {
        try {
          options.watch?.(chunk)
          receive(chunk)
        } catch (error) {
          child.kill()
          child.stdout.destroy()
          reject(error)
        }
      })
      child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk))
      child.on('error', (cause) => reject(new GitMissing(this.cwd, cause.message)))
      child.on('close', (status, signal) => {
        if (status === 0 || (status && options.allow?.includes(status))) return resolve(status)
        const said = Buffer.concat(stderr).toString().trim().split('\n').slice(-4).join(' ')
        reject(new GitError(args[0], said || signal || `exit code ${status}`))
      })
      if (options.input === undefined) child.stdin.destroy()
      else child.stdin.end(options.input)
    })
  }

  async run(args: readonly string[], options: RunOptions = {}): Promise<{ stdout: Buffer; status: number }> {
    const chunks: Buffer[] = []
    const status = await this.stream(args, options, (chunk) => chunks.push(chunk))
    return { stdout: Buffer.concat(chunks), status }
  }

  /** The output without its last newline. */
  async text(args: readonly string[], options?: RunOptions): Promise<string> {
    return decodeText((await this.run(args, options)).stdout).replace(/\n$/, '')
  }

  async lines(args: readonly string[], options?: RunOptions): Promise<string[]> {
    return (await this.text(args, options)).split('\n').filter(Boolean)
  }
}

export async function requireGitVersion(git: Git): Promise<void> {
  const found = await git.text(['version'])
  const [major, minor] = (/(\d+)\.(\d+)/.exec(found) ?? []).slice(1).map(Number)
  if (major < 2 || (major === 2 && minor < 38))
    throw new UserError(`git 2.38 or later is needed to replay commits, but this is ${found}. Upgrade git.`)
}

export function isObjectId(text: string): boolean {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text)
}

export function isNullId(id: string): boolean {
  return /^0+$/.test(id)
}
