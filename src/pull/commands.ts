// Reads a `/range-diff` comment as people type it, which is as part of a sentence: "/Range-diff `V1` -> `v2`."

const COMMAND = /^[\s`]*\/range-diff(?=[`,.]*(?:\s|$))([^\n]*)/i
const SEPARATORS = /(?:[\s`,→]|[-=]+>)+/
/** No name in git ends in a dot. */
const FULL_STOP = /(?<!\.)\.$/
/** Branches and tags keep their case, and so does the login in `review:LOGIN`. */
const OWN_WORDS = /(?<=^|\.\.)(?:help|review|v\d+(?:\.\d+)?)(?=$|\.\.|[:^])/gi

/** The words after `/range-diff`. Undefined if the comment is no command. */
export function wordsOfCommand(comment: string): string[] | undefined {
  return COMMAND.exec(comment)?.[1]
    .split(SEPARATORS)
    .map((word) => word.replace(FULL_STOP, '').replace(OWN_WORDS, (own) => own.toLowerCase()))
    .filter(Boolean)
}
