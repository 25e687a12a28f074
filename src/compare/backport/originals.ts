import { append, unique } from '../../basics/collections.js'
import { subjectOf, tidyMessage } from '../../series/series.js'

// Finds the originals of a backported commit from commit messages alone. Anyone can write any message, so only the
// commits that are given as the branch's can ever be found, and the code is compared afterwards.

export interface Described {
  readonly id: string
  /** The message's lines. */
  readonly message: readonly string[]
}

export interface FollowUp {
  readonly kind: 'revert' | 'fix'
  readonly commit: Described
}

const ID = '([0-9a-f]{7,64})'
/** The ways in which git and the Linux kernel's stable branches name an original. */
const ORIGINAL_IDS = new RegExp(
  String.raw`\(cherry[ -]picked from commit ${ID}\)|\bcommit ${ID} upstream\b|\[ ?upstream commit ${ID} ?\]`,
  'gi',
)
const REVERTED_IDS = new RegExp(String.raw`\bThis reverts commit\s+${ID}`, 'gi')
const FIXED_IDS = new RegExp(String.raw`^Fixes:\s*(?:commit )?${ID}\b`, 'gim')
const MIN_ID_LENGTH = 7

/** The number of the pull request that a commit's subject says it came from, as a merge or a squash writes it. */
export function pullNumberIn(subject: string): number | undefined {
  const [, merged, squashed] = /^Merge pull request #(\d+)\b|\(#(\d+)\)$/.exec(subject) ?? []
  return merged || squashed ? Number(merged ?? squashed) : undefined
}

function idsIn(pattern: RegExp, { message }: Described): string[] {
  return [...message.join('\n').matchAll(pattern)].map((match) => match.slice(1).find(Boolean)?.toLowerCase() ?? '')
}

/** The commits that a branch has gained, oldest first, with ways to look them up. */
export class OriginalFinder<Commit extends Described> {
  readonly #commits: readonly Commit[]
  readonly #order: ReadonlyMap<Commit, number>
  readonly #byShortId = new Map<string, Commit[]>()
  readonly #byNumber = new Map<number, Commit[]>()
  readonly #bySubject = new Map<string, Commit[]>()

  constructor(commits: readonly Commit[]) {
    this.#commits = commits
    this.#order = new Map(commits.map((commit, index) => [commit, index]))
    for (const commit of commits) {
      const subject = subjectOf(commit)
      const number = pullNumberIn(subject)
      append(this.#byShortId, commit.id.slice(0, MIN_ID_LENGTH), commit)
      append(this.#bySubject, subject, commit)
      if (number !== undefined) append(this.#byNumber, number, commit)
    }
  }

  /** The originals of a commit, in the branch's order. The first of three rules that finds any counts. */
  originalsOf(copy: Described): Commit[] {
    const subject = subjectOf(copy)
    const byNumber = [...subject.matchAll(/#(\d+)\b/g)].flatMap(
      ([, number]) => this.#byNumber.get(Number(number)) ?? [],
    )
    const namesakes = this.#bySubject.get(subject.replace(/^\[[^\]]*\]\s*/, '')) ?? []
    const rules = [this.namedBy(copy), byNumber, namesakes.length === 1 ? namesakes : []]
    return unique(rules.find((found) => found.length) ?? []).sort((a, b) => this.#indexOf(a) - this.#indexOf(b))
  }

  /** The commits that a message names by id as its originals. */
  namedBy(copy: Described): Commit[] {
    return this.#withIds(idsIn(ORIGINAL_IDS, copy))
  }

  /** For each commit of the branch, the later ones that revert it or name it in a `Fixes:` line. */
  followUps(): Map<Commit, (FollowUp & { readonly commit: Commit })[]> {
    const found = new Map<Commit, (FollowUp & { readonly commit: Commit })[]>()
    for (const commit of this.#commits) {
      const text = commit.message.join('\n')
      if (!/revert|fixes:/i.test(text)) continue
      const isOlder = (other: Commit): boolean => this.#indexOf(other) < this.#indexOf(commit)
      const reverted = this.#revertedBy(commit, text).filter(isOlder)
      const fixed = this.#withIds(idsIn(FIXED_IDS, commit)).filter(
        (other) => isOlder(other) && !reverted.includes(other),
      )
      for (const other of unique(reverted)) append(found, other, { kind: 'revert', commit })
      for (const other of unique(fixed)) append(found, other, { kind: 'fix', commit })
    }
    return found
  }

  /** Git's revert names an id. A squashed revert of a pull request may keep only its number, or only its subject. */
  #revertedBy(commit: Commit, text: string): Commit[] {
    const byId = this.#withIds(idsIn(REVERTED_IDS, commit))
    const number = /^Reverts [\w.-]+\/[\w.-]+#(\d+)/m.exec(text)?.[1]
    const quoted = /^Revert "(.*)"(?: \(#\d+\))?$/.exec(subjectOf(commit))?.[1]
    const byNumber = this.#byNumber.get(Number(number)) ?? []
    const bySubject = (this.#bySubject.get(quoted ?? '') ?? []).filter(
      (other) => this.#indexOf(other) < this.#indexOf(commit),
    )
    return [byId, byNumber, quoted ? bySubject.slice(-1) : []].find((commits) => commits.length) ?? []
  }

  /** An id may be abbreviated. One that fits several commits names none. */
  #withIds(ids: readonly string[]): Commit[] {
    return ids.flatMap((id) => {
      const fitting = (this.#byShortId.get(id.slice(0, MIN_ID_LENGTH)) ?? []).filter((commit) =>
        commit.id.startsWith(id),
      )
      return fitting.length === 1 ? fitting : []
    })
  }

  #indexOf(commit: Commit): number {
    return this.#order.get(commit) ?? -1
  }
}

/** A message without the line that names its original. That line is no difference between the two. */
export function withoutOriginalIds(message: readonly string[]): string[] {
  return tidyMessage(
    message.filter((line) => line.replace(ORIGINAL_IDS, '').trim().length > 1 || !line.match(ORIGINAL_IDS)),
  )
}
