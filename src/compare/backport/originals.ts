import { append, unique } from '../../basics/collections.js'
import { subjectOf, tidyMessage } from '../../series/series.js'

// Finds the originals of a backported commit from commit messages alone. Anyone can write any message, so only the
// commits that are given as the branch's can ever be found, and the code is compared afterwards.

export interface Described {
  readonly id: string
  /** The message's lines. */
  readonly message: readonly string[]
  /** The author's address and date, which a cherry-pick keeps. */
  readonly authorship?: string
}

export interface FollowUp {
  readonly kind: 'revert' | 'fix'
  readonly commit: Described
}

const IDS = /\b[0-9a-f]{7,64}\b/gi
const NUMBERS = /#(\d+)\b/g
const MIN_ID_LENGTH = 7
/** A line with one of these calls the ids in it the source, as in `(cherry picked from commit ID)` or `Rebased-From: ID`. */
const SOURCE_LINE =
  /cherry[ -]?pick|back-?port|upstream|\b(rebased|ported|picked|copied)[ -]from\b|\boriginal[ -]commit\b/i
const REVERT_LINE = /\brevert/i
const FIXES_LINE = /^Fixes:/i

/** The number of the pull request that a commit's subject says it came from, as a merge or a squash writes it. */
export function pullNumberIn(subject: string): number | undefined {
  const [, merged, squashed] = /^Merge pull request #(\d+)\b|\(#(\d+)\)$/.exec(subject) ?? []
  return merged || squashed ? Number(merged ?? squashed) : undefined
}

function idsIn(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.toLowerCase().match(IDS) ?? [])
}

function isSourceLine(line: string): boolean {
  return SOURCE_LINE.test(line) && !REVERT_LINE.test(line) && !FIXES_LINE.test(line)
}

/** `[1.x] Fix the gate. (#12)` and `fix the gate` have one key. */
function subjectKey(subject: string): string {
  const words = subject.replace(/^(\s*(\[[^\]]*\]|\([^)]*\)):?)+/, '').replace(/( ?\(#\d+\))+$/, '')
  return words
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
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
      append(this.#bySubject, subjectKey(subject), commit)
      if (number !== undefined) append(this.#byNumber, number, commit)
    }
  }

  /** The originals of a commit, in the branch's order. The first of three rules that finds any counts. */
  originalsOf(copy: Described): Commit[] {
    const subject = subjectOf(copy)
    const byNumber = REVERT_LINE.test(subject) ? [] : this.#withNumbers([subject])
    return this.#firstFound([this.namedBy(copy), this.#namesakeOf(copy), byNumber])
  }

  /** The originals that the title of a pull request names, or else its description. */
  originalsInDescription(text: string): Commit[] {
    const message = text.split(/\r?\n/).filter((line) => !REVERT_LINE.test(line))
    return this.#firstFound([
      this.namedBy({ id: '', message }),
      this.#withNumbers(message.slice(0, 1)),
      this.#withNumbers(message),
    ])
  }

  /** The commits that a message names by id as its originals. */
  namedBy({ message }: Described): Commit[] {
    return this.#withIds(idsIn(message.filter(isSourceLine)))
  }

  inBranchOrder(commits: readonly Commit[]): Commit[] {
    return unique(commits).sort((a, b) => this.#indexOf(a) - this.#indexOf(b))
  }

  /** For each commit of the branch, the later ones that revert it or name it in a `Fixes:` line. */
  followUps(): Map<Commit, (FollowUp & { readonly commit: Commit })[]> {
    const found = new Map<Commit, (FollowUp & { readonly commit: Commit })[]>()
    for (const commit of this.#commits) {
      if (!commit.message.some((line) => REVERT_LINE.test(line) || FIXES_LINE.test(line))) continue
      const isOlder = (other: Commit): boolean => this.#indexOf(other) < this.#indexOf(commit)
      const reverted = this.#revertedBy(commit, isOlder)
      const fixed = this.#withIds(idsIn(commit.message.filter((line) => FIXES_LINE.test(line)))).filter(
        (other) => isOlder(other) && !reverted.includes(other),
      )
      for (const other of unique(reverted)) append(found, other, { kind: 'revert', commit })
      for (const other of unique(fixed)) append(found, other, { kind: 'fix', commit })
    }
    return found
  }

  /** Git's revert names an id. A squashed revert of a pull request may keep only its number, or only its subject. */
  #revertedBy(commit: Commit, isOlder: (other: Commit) => boolean): Commit[] {
    const subject = subjectOf(commit)
    const callsItselfRevert =
      REVERT_LINE.test(subject) || commit.message.some((line) => /^\W*(this (\w+ )?)?reverts\b/i.test(line))
    // The line below counts too, because an id is often wrapped onto it.
    const lines = commit.message.filter(
      (line, at, all) => REVERT_LINE.test(line) || REVERT_LINE.test(all[at - 1] ?? ''),
    )
    const quoted = /["“`](.+)["”`]/.exec(subject)?.[1] ?? subject.replace(/^\W*revert\w*\W*/i, '')
    const bySubject = (this.#bySubject.get(subjectKey(quoted)) ?? []).filter(isOlder).slice(-1)
    const rules = [
      this.#withIds(idsIn(lines)),
      this.#withNumbers(lines.filter((line) => REVERT_LINE.test(line))),
      bySubject,
    ]
    return callsItselfRevert ? this.#firstFound(rules.map((commits) => commits.filter(isOlder))) : []
  }

  /** The one commit with that subject. Of several, it is the one by the same author at the same time, or else to the letter. */
  #namesakeOf(copy: Described): Commit[] {
    const subject = subjectOf(copy)
    const alike = this.#bySubject.get(subjectKey(subject)) ?? []
    const choices = [
      alike,
      alike.filter(({ authorship }) => authorship && authorship === copy.authorship),
      alike.filter((commit) => subjectOf(commit) === subject),
    ]
    return (subjectKey(subject) && choices.find(({ length }) => length === 1)) || []
  }

  #firstFound(rules: readonly (readonly Commit[])[]): Commit[] {
    return this.inBranchOrder(rules.find(({ length }) => length) ?? [])
  }

  #withNumbers(lines: readonly string[]): Commit[] {
    return [...lines.join('\n').matchAll(NUMBERS)].flatMap(([, number]) => this.#byNumber.get(Number(number)) ?? [])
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
  return tidyMessage(message.filter((line, at) => !at || !isSourceLine(line) || !idsIn([line]).length))
}
