/**
 * Filters out the lines of a text that another text lacks. They cannot be matched, and without them most searches for a
 * diff are trivial. Pairing does this for every two commits, so the arrays are reused: a result is valid only until the
 * next call.
 */
export class Sieve {
  /** For each token, the number of the last call in whose other text it occurred. */
  #seenIn = new Uint32Array(0)
  #question = 0
  #keptLines = new Int32Array(0)
  #keptTokens = new Int32Array(0)

  /** The tokens between the common ends that `other` has there too. All are below `tokenCount`. */
  keepShared(tokens: Int32Array, other: Int32Array, prefix: number, suffix: number, tokenCount: number): Int32Array {
    if (this.#seenIn.length < tokenCount) this.#seenIn = new Uint32Array(tokenCount)
    if (this.#keptLines.length < tokens.length) {
      this.#keptLines = new Int32Array(tokens.length)
      this.#keptTokens = new Int32Array(tokens.length)
    }
    const [seenIn, question] = [this.#seenIn, ++this.#question]
    for (let at = prefix; at < other.length - suffix; at++) seenIn[other[at]] = question
    let count = 0
    for (let at = prefix; at < tokens.length - suffix; at++) {
      if (seenIn[tokens[at]] !== question) continue
      this.#keptLines[count] = at
      this.#keptTokens[count++] = tokens[at]
    }
    return this.#keptTokens.subarray(0, count)
  }

  /** Where a token of the last answer stands in its text. */
  lineOf(index: number): number {
    return this.#keptLines[index]
  }
}
