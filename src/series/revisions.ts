import type { Range } from '../git/commits.js'
import type { Git } from '../git/process.js'
import { requireCommits } from '../git/repository.js'

/** `C^!`, `C^-` or `C^-2`. The groups are the commit and the parent's number, which is undefined for `^!`. */
export const PARENT_SUFFIX = /^(.+)\^(?:!|-(\d*))$/s

export function isRange(text: string): boolean {
  return text.includes('..') || PARENT_SUFFIX.test(text)
}

/** Resolves each `A..B`, `A...B`, `C^!` or `C^-N`. `base` names the tip that they are to be merged into. */
export async function resolveRanges(git: Git, texts: readonly string[], base?: string): Promise<Range[]> {
  const ends = texts.map(revisionsIn)
  const ids = await requireCommits(git, [...ends.flat(), ...(base === undefined ? [] : [base])])
  const tip = base === undefined ? undefined : ids.pop()
  return Promise.all(
    ends.map(async ({ length }, index): Promise<Range> => {
      const [head, other] = ids.splice(0, length)
      if (!other) return { head, tip, excluded: await git.lines(['rev-parse', `${head}^@`]) }
      if (!texts[index].includes('...')) return { head, tip, excluded: [other] }
      const excluded = await git.lines(['merge-base', '--all', other, head], { allow: [1] })
      return { head, tip, excluded, otherHead: excluded.includes(other) ? undefined : other }
    }),
  )
}

/** The head, and then the other end unless that is all of the head's parents. */
function revisionsIn(text: string): string[] {
  const [, commit, parent] = PARENT_SUFFIX.exec(text) ?? []
  if (commit) return parent === undefined ? [commit] : [commit, `${commit}^${parent || 1}`]
  const [, from, to] = /^(.*?)\.{2,3}(.*)$/s.exec(text) ?? []
  return [to, from].map((end) => end || 'HEAD')
}
