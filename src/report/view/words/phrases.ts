import { visible } from './visible.js'

/**
 * Our own words, with text from outside between them: `['renamed from ', { quoted: path }]`. Each format writes the
 * quoted parts in its own safe way, so that a path or a subject can never turn into markup or a mention.
 */
export type Phrase = readonly (string | { readonly quoted: string } | { readonly strong: string })[]

const MAX_PATHS_NAMED = 10

/** A phrase as text. `quote` writes the parts that come from outside. */
export function spell(phrase: Phrase, quote: (text: string) => string = visible): string {
  // Only a terminal, which takes the default, has no markup for bold words.
  const strong = (words: string): string => (quote === visible ? words : `<b>${words}</b>`)
  return phrase
    .map((part) => (typeof part === 'string' ? part : 'quoted' in part ? quote(part.quoted) : strong(part.strong)))
    .join('')
}

/** Such as `1 file` or `2 files`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`
}

export function shortId(id: string): string {
  return id.slice(0, 7)
}

/** Such as `+3 −1`. Empty if no line changed. */
export function lineCounts({ added, removed }: { added: number; removed: number }): string {
  return added + removed ? `+${added} −${removed}` : ''
}

/** The first ten paths, and a count of the rest. */
export function pathList(paths: readonly string[]): Phrase {
  const named = paths.slice(0, MAX_PATHS_NAMED).flatMap((path) => [', ', { quoted: path }])
  const more = paths.length - MAX_PATHS_NAMED
  return [...named.slice(1), ...(more > 0 ? [` and ${more} more`] : [])]
}

export function capitalized(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1)
}

/** Such as "ann, bob and cat". Each login is quoted, so that it mentions nobody. */
export function nameList(logins: readonly string[]): Phrase {
  return logins.flatMap((login, at) => [at ? (at < logins.length - 1 ? ', ' : ' and ') : '', { quoted: login }])
}
