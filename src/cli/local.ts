import { Git } from '../git/process.js'
import { compareClassic, compareLocally } from '../library/local.js'
import { count } from '../report/view/words/phrases.js'
import { defaultBranches, shortRef } from '../series/default-branch.js'
import type { Arguments } from './arguments.js'
import { readOperands } from './operands.js'
import type { Output, SideSource } from './output.js'
import type { Terminal } from './terminal.js'

/** Lends two sides that are on this machine to `use`. */
export async function withLocalSides(
  args: Arguments,
  terminal: Terminal,
  use: (source: SideSource) => Promise<Output>,
): Promise<Output> {
  const { dotted, ...sides } = await readOperands(args)
  const output = await use({
    compare: async (options) => ({ comparison: await compareLocally({ ...options, ...sides }), names: {} }),
    classic: (options) => compareClassic({ ...options, ...sides }),
  })
  const warning = dotted && !args.flags.classic && (await rebaseWarning(...dotted))
  if (warning) terminal.warn(warning)
  return output
}

/** After a rebase, `left...right` counts the base's new commits as the author's. Says so if that is the case. */
async function rebaseWarning(left: string, right: string): Promise<string | undefined> {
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
