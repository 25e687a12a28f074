import { UserError } from '../../basics/errors.js'
import { chomp } from '../text.js'

export class PatchSyntaxError extends UserError {
  override name = 'PatchSyntaxError'
  /** One-based. */
  readonly line: number
  readonly reason: string

  constructor(line: number, reason: string) {
    super(`line ${line}: ${reason}`)
    this.line = line
    this.reason = reason
  }
}

/** The diff is well formed, but names a change without showing it, as for a binary file. */
export class UntoldChange extends PatchSyntaxError {}

/** A position in a patch's text. */
export class LineReader {
  readonly #lines: readonly string[]
  #at = 0

  constructor(lines: readonly string[]) {
    this.#lines = lines
  }

  /** How many lines have been taken. */
  get position(): number {
    return this.#at
  }

  get remaining(): number {
    return Math.max(0, this.#lines.length - this.#at)
  }

  /** A line with its newline; empty past the end. */
  peek(ahead = 0): string {
    return this.#lines.at(this.#at + ahead) ?? ''
  }

  take(): string {
    return this.#lines.at(this.#at++) ?? ''
  }

  /** Takes the line if it starts with `prefix`, and returns the rest of it. */
  takeAfter(prefix: string): string | undefined {
    return this.peek().startsWith(prefix) ? chomp(this.take()).slice(prefix.length) : undefined
  }

  error(reason: string, Kind = PatchSyntaxError): PatchSyntaxError {
    return new Kind(Math.min(this.#at + 1, this.#lines.length), reason)
  }
}
