import { UserError } from '../errors.js'
import type { Range } from '../git/commits.js'
import type { Git } from '../git/process.js'
import { requireCommits } from '../git/repository.js'

/** `C^!`, `C^-` or `C^-2`. The groups are the commit, and the parent's number, which only `^!` has none of. */
export const PARENT_SUFFIX = /^(.+)\^(?:!|-(\d*))$/s

export function isRange(text: string): boolean {
  return text.includes('..') || PARENT_SUFFIX.test(text)
}

/** Resolves each `A..B`, `C^!` or `C^-N`. `base` names the tip that they are to be merged into. */
export async function resolveRanges(git: Git, texts: readonly string[], base?: string): Promise<Range[]> {
  const ends = texts.map(endsOf)
  const ids = await requireCommits(git, [...ends.flat(), ...(base === undefined ? [] : [base])])
  const tip = base === undefined ? undefined : ids.pop()
  return Promise.all(
    ends.map(async ({ length }) => {
      const [head, ...excluded] = ids.splice(0, length)
      return { head, tip, excluded: excluded.length ? excluded : await git.lines(['rev-parse', `${head}^@`]) }
    }),
  )
}

/** The head, then the base unless that is all of the head's parents. */
function endsOf(text: string): string[] {
  const [, commit, parent] = PARENT_SUFFIX.exec(text) ?? []
  if (commit) return parent === undefined ? [commit] : [commit, `${commit}^${parent || 1}`]
  if (text.includes('...'))
    throw new UserError(`'${text}' names both sides. Give it alone, or write one side with two dots.`)
  const dots = text.indexOf('..')
  return [text.slice(dots + 2), text.slice(0, dots)].map((end) => end || 'HEAD')
}
