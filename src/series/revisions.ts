import { UserError } from '../errors.js'
import type { Range } from '../git/commits.js'
import type { Git } from '../git/process.js'
import { requireCommit } from '../git/repository.js'

const PARENT_SUFFIX = /^(.+)\^(?:!|-(\d*))$/s

export function isRange(text: string): boolean {
  return text.includes('..') || PARENT_SUFFIX.test(text)
}

/** Resolves `A..B`, `C^!` or `C^-N`. */
export async function resolveRange(git: Git, text: string): Promise<Range> {
  const [, commit, parent] = PARENT_SUFFIX.exec(text) ?? []
  if (commit) {
    const head = await requireCommit(git, commit)
    if (parent === undefined) return { head, excluded: await git.lines(['rev-parse', `${head}^@`]) }
    return { head, excluded: [await requireCommit(git, `${commit}^${parent || 1}`)] }
  }
  if (text.includes('...'))
    throw new UserError(`'${text}' names both sides. Give it alone, or write one side with two dots.`)
  const dots = text.indexOf('..')
  const ends = [text.slice(0, dots), text.slice(dots + 2)]
  const [base, head] = await Promise.all(ends.map((end) => requireCommit(git, end || 'HEAD')))
  return { head, excluded: [base] }
}
