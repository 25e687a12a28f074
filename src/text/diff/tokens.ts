const FIRST_SLOTS = 64

/** Numbers distinct lines from 0 up. */
export interface Tokens {
  /** Indexed by token. */
  readonly lines: readonly string[]
  of(line: string): number
}

/** Below this many lines a `Map` is quicker, since it needs no warming up. */
const MANY_LINES = 50_000

export function tokensFor(lineCount: number): Tokens {
  return lineCount < MANY_LINES ? new FewTokens() : new ManyTokens()
}

class FewTokens implements Tokens {
  readonly lines: string[] = []
  readonly #tokens = new Map<string, number>()

  of(line: string): number {
    const known = this.#tokens.get(line)
    if (known !== undefined) return known
    this.#tokens.set(line, this.lines.length)
    return this.lines.push(line) - 1
  }
}

/** For a million lines, a `Map` takes several times the time and memory. */
class ManyTokens implements Tokens {
  readonly lines: string[] = []
  #hashes = new Int32Array(FIRST_SLOTS / 2)
  /** An open-addressed table of tokens plus one. It is never more than half full. */
  #slots = new Int32Array(FIRST_SLOTS)
  /** Nobody can write lines that collide on purpose. Tokens do not depend on it. */
  readonly #seed = (Math.random() * 2 ** 32) | 0

  of(line: string): number {
    let hash = this.#seed
    for (let at = 0; at < line.length; at++) {
      hash = Math.imul(hash ^ line.charCodeAt(at), 0x9e3779b1)
      hash ^= hash >>> 15
    }
    const mask = this.#slots.length - 1
    let slot = hash & mask
    for (; this.#slots[slot]; slot = (slot + 1) & mask) {
      const token = this.#slots[slot] - 1
      if (this.#hashes[token] === hash && this.lines[token] === line) return token
    }
    const token = this.lines.push(line) - 1
    this.#hashes[token] = hash
    this.#slots[slot] = token + 1
    if (this.lines.length === this.#hashes.length) this.#grow()
    return token
  }

  #grow(): void {
    const hashes = new Int32Array(2 * this.lines.length)
    hashes.set(this.#hashes)
    const slots = new Int32Array(2 * hashes.length)
    const mask = slots.length - 1
    for (let token = 0; token < this.lines.length; token++) {
      let slot = hashes[token] & mask
      while (slots[slot]) slot = (slot + 1) & mask
      slots[slot] = token + 1
    }
    this.#hashes = hashes
    this.#slots = slots
  }
}
