const FIRST_SLOTS = 64

/** Numbers distinct lines from 0 up. A `Map` would do, but takes several times the time and memory for a million. */
export class Tokens {
  readonly #lines: string[] = []
  #hashes = new Int32Array(FIRST_SLOTS / 2)
  /** An open-addressed table of tokens plus one. It is never more than half full. */
  #slots = new Int32Array(FIRST_SLOTS)
  /** Nobody can write lines that collide on purpose. Tokens do not depend on it. */
  readonly #seed = (Math.random() * 2 ** 32) | 0

  get size(): number {
    return this.#lines.length
  }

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
      if (this.#hashes[token] === hash && this.#lines[token] === line) return token
    }
    const token = this.#lines.push(line) - 1
    this.#hashes[token] = hash
    this.#slots[slot] = token + 1
    if (this.size === this.#hashes.length) this.#grow()
    return token
  }

  #grow(): void {
    const hashes = new Int32Array(2 * this.size)
    hashes.set(this.#hashes)
    const slots = new Int32Array(2 * hashes.length)
    const mask = slots.length - 1
    for (let token = 0; token < this.size; token++) {
      let slot = hashes[token] & mask
      while (slots[slot]) slot = (slot + 1) & mask
      slots[slot] = token + 1
    }
    this.#hashes = hashes
    this.#slots = slots
  }
}
