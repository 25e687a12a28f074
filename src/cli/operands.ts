import { existsSync } from 'node:fs'
import { UserError } from '../basics/errors.js'
import { Git } from '../git/process.js'
import { findCommit } from '../git/repository.js'
import type { CompareOptions, SideInput } from '../options/compare-options.js'
import { settingsOf } from '../options/layers.js'
import { isRange } from '../series/revisions.js'
import { readAll } from '../series/sources.js'
import type { Arguments } from './arguments.js'

type Operands = Pick<CompareOptions, 'before' | 'after' | 'paths' | 'base'> & {
  /** The two revisions of `left...right`. */
  readonly dotted?: readonly [string, string]
}

const PATCH_FILE = /\.(patch|diff|eml|mbox)$/i

/** Tells the forms of the command apart. As in git, paths may follow the sides without `--`. */
export async function readOperands({ operands, paths, flags }: Arguments): Promise<Operands> {
  if (!operands.length) return { paths }
  if (flags.backportOf !== undefined) return { before: operands.at(1), after: operands[0], paths }
  const { sides, used, dotted, base = flags.base } = await findSides(operands)
  const rest = operands.slice(used)
  // The shell has expanded a glob, and the first two files would be taken for the sides.
  if (rest.length && [...sides, rest[0]].every((name) => PATCH_FILE.test(name) && existsSync(name)))
    throw new UserError(
      `there are ${operands.length} patch files, but only two sides. Name the two folders that hold them.`,
    )
  const stray = paths ? rest.at(0) : rest.find((path) => !existsSync(path) && !/^:|[*?[]/.test(path))
  if (stray !== undefined)
    throw new UserError(`'${stray}' is one argument too many. If it is a path, put it after --; see --help.`)
  if (sides.every((side) => side === '-'))
    throw new UserError('only one side can be standard input. Save the other to a file.')
  const read = async (side: string): Promise<SideInput> =>
    side === '-'
      ? {
          name: 'standard input',
          data: await readAll('standard input', process.stdin, settingsOf(flags).reading.limits),
        }
      : side
  return { before: await read(sides[0]), after: await read(sides[1]), paths: paths ?? rest, base, dotted }
}

async function findSides(
  operands: readonly string[],
): Promise<{ sides: [string, string]; used: number } & Pick<Operands, 'base' | 'dotted'>> {
  const [first, second, third] = operands
  const isOneOfTwoRanges = second !== undefined && isRange(second) && !existsSync(second)
  const symmetric = existsSync(first) || isOneOfTwoRanges ? null : /^(.*?)\.\.\.(.*)$/s.exec(first)
  if (symmetric) {
    const [left, right] = [symmetric[1] || 'HEAD', symmetric[2] || 'HEAD']
    return { sides: [`${right}..${left}`, `${left}..${right}`], used: 1, dotted: [left, right] }
  }
  if (operands.length < 2) {
    if (!(await findCommit(new Git('.', process.env), 'HEAD').catch(() => undefined)))
      throw new UserError(
        `'${first}' is only one side, and there is no HEAD here to compare it with. Give two sides; see --help.`,
      )
    return { sides: [first, 'HEAD'], used: 1 }
  }
  if (operands.length > 2 && !(await isOnlyPath(third)) && (await areRevisions([first, second])))
    return { sides: [`${first}..${second}`, `${first}..${third}`], used: 3, base: first }
  return { sides: [first, second], used: 2 }
}

/** A misspelt revision counts as one, so that the error names it. */
async function areRevisions(names: readonly string[]): Promise<boolean> {
  if (names.some((name) => name === '-' || isRange(name)) || names.every((name) => name.startsWith('stash')))
    return false
  const files = names.filter((name) => existsSync(name.replace(/#.*/s, '')))
  const git = new Git('.', process.env)
  return (await Promise.all(files.map((name) => findCommit(git, name)))).every(Boolean)
}

/** After two branch names, a path may follow as well as a third revision. */
async function isOnlyPath(name: string): Promise<boolean> {
  return existsSync(name) && !(await findCommit(new Git('.', process.env), name))
}
