import { Git } from '../git/process.js'
import { count } from '../report/view/phrases.js'
import { defaultBranches, shortRef } from '../series/default-branch.js'

/** After a rebase, `left...right` counts the base's new commits as the author's. Says so if that is the case. */
export async function rebaseWarning(left: string, right: string): Promise<string | undefined> {
  const git = new Git('.', process.env)
  const [base] = await defaultBranches(git)
  if (!base) return undefined
  const amountOf = async (...revisions: string[]): Promise<number> =>
    Number(await git.text(['rev-list', '--count', '--end-of-options', ...revisions, '--']))
  const [all, own, ...ofEach] = await Promise.all([
    amountOf(`${left}...${right}`),
    amountOf(`${left}...${right}`, `^${base}`),
    ...[left, right].map((side) => amountOf(`${base}..${side}`)),
  ])
  if (all === own || !ofEach.every(Boolean)) return undefined
  return `${left}...${right} takes in ${count(all - own, 'commit')} of ${shortRef(base)}. To compare each side from its fork point, run: range-diff ${left} ${right}`
}
