import { memoized } from '../basics/collections.js'

// Reads a CODEOWNERS file as GitHub's docs describe it. Its patterns are those of .gitignore, with these differences:
// `!` and `[a-z]` mean nothing special, and `docs/*` does not reach into the folders below `docs`.

interface OwnerRule {
  /** The pattern between its slashes. `**` stands for any number of folders. */
  readonly segments: readonly string[]
  readonly owners: readonly string[]
}

/** Gives the owners of a path, each `@user`, `@org/team` or an address. It gives none if nobody is known to own it. */
export type OwnersOf = (path: string) => readonly string[]

const OWNER = /^(@[\w-]+(\/[\w.-]+)?|[^@\s]+@[^@\s]+)$/
/** About a second of matching. After that no path has an owner, which ends every approval. */
const MAX_STEPS = 100_000_000

/** The number of the first line with a `#` inside a word, as in `/sdk/C#/`. GitHub does not say how it reads that. */
export function findUnclearLine(text: string): number | undefined {
  return text.split('\n').findIndex((line) => /^[^#]*[^\s#]#/.test(line)) + 1 || undefined
}

export function parseCodeowners(text: string): OwnersOf {
  const rules = text
    .replace(/^\ufeff/, '')
    .split('\n')
    .flatMap((line) => parseRule(line) ?? [])
  let steps = 0

  /** Each star stands for any number of items. Going back only to the last star keeps this from being exponential. */
  const fits = (
    pattern: ArrayLike<string>,
    items: ArrayLike<string>,
    star: string,
    fitsOne: (part: string, item: string) => boolean,
  ): boolean => {
    let [part, item, lastStar, itemAtStar] = [0, 0, -1, 0]
    while (item < items.length && steps++ < MAX_STEPS) {
      if (pattern[part] === star) [lastStar, itemAtStar] = [part++, item]
      else if (part < pattern.length && fitsOne(pattern[part], items[item])) [part, item] = [part + 1, item + 1]
      else if (lastStar >= 0) [part, item] = [lastStar + 1, ++itemAtStar]
      else return false
    }
    while (pattern[part] === star) part++
    return part === pattern.length
  }
  const fitsName = (segment: string, name: string): boolean =>
    fits(segment, name, '*', (wanted, letter) => wanted === '?' || wanted === letter)

  return memoized((path: string) => {
    const names = path.split('/')
    const rule = rules.findLast(({ segments }) => steps < MAX_STEPS && fits(segments, names, '**', fitsName))
    return rule && steps < MAX_STEPS ? rule.owners : []
  })
}

/** Undefined for a comment, and for a line with a mistake, which GitHub skips. */
function parseRule(line: string): OwnerRule | undefined {
  const [pattern, ...owners] = line
    .split('#', 1)[0]
    .trim()
    .split(/(?<!\\)\s+/)
  if (!pattern || !owners.every((owner) => OWNER.test(owner))) return undefined
  const names = pattern.replace(/\\(.)/g, '$1').split('/').filter(Boolean)
  const isAnchored = pattern.startsWith('/') || names.length > 1
  const start = isAnchored ? names : ['**', ...names]
  // A pattern that names a folder covers all that is in it, and a closing slash or `/**` names only folders.
  if (pattern.endsWith('/') || names.at(-1) === '**') return { segments: [...start, '*', '**'], owners }
  return { segments: names.at(-1) === '*' ? start : [...start, '**'], owners }
}
