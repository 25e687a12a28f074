import { allInOrder, memoized, unique } from '../basics/collections.js'
import { type NetFile, namesOf } from '../compare/comparison.js'
import { type ApprovalTools, ForgeError } from '../forge/forge.js'
import { whileFetching } from '../git/fetch/origin.js'
import { type Replay, replay } from '../git/replay.js'
import { isRegular } from '../git/text-files.js'
import { filesAt } from '../git/tree-files.js'
import { changedFiles } from '../git/trees.js'
import type { Workspace } from '../git/workspace.js'
import { findUnclearLine, type OwnersOf, parseCodeowners } from '../pull/codeowners.js'
import { isKnownOwner, isTeam, type OwnedChange, outlivesChange } from '../pull/owners.js'
import { decodeText } from '../text/text.js'
import type { ComparedSides, Comparer } from './comparer.js'
import type { ResolvedSide } from './fork-points.js'
import type { Remote } from './remote.js'

export interface OwnersAnswer {
  readonly outlives: boolean
  /** The differing paths that the approver is known to own. */
  readonly ownPaths: readonly string[]
}

/** Says what the rule of `pull/owners.ts` makes of one approval. `files` are those that count as changed since. */
export type AskOwners = (approver: string, sides: ComparedSides, files: readonly NetFile[]) => Promise<OwnersAnswer>

/** CODEOWNERS and each team are read once, when the first approval needs them. The log says if they cannot be. */
export function ownersAsker(remote: Remote, tools: ApprovalTools, comparer: Comparer): AskOwners {
  const membersOf = memoized((team: string) => readTeam(remote, tools, team))
  let codeowners: Promise<OwnersOf | undefined> | undefined
  return async (approver, sides, files) => {
    const { after } = sides
    // In a native stack, GitHub takes the owners from the trunk. The parent's branch is the author's to edit.
    const tip = comparer.pull?.history.pull.trunk ?? after.tip
    const workspace = await comparer.workspace({ ...after, head: tip, tip, forkPoint: tip, length: 0 })
    const read = <Result>(task: () => Promise<Result>): Promise<Result> => remote.retrier.run(task, whileFetching)
    codeowners ??= read(() => readCodeowners(remote, tools, workspace, tip))
    const ownersOf = await codeowners
    if (!ownersOf) return { outlives: false, ownPaths: [] }
    const { approved, current, differing } = await read(() => readPaths(workspace, sides, files))
    const teams = new Map<string, readonly string[]>()
    for (const team of unique([...approved, ...differing].flatMap((path) => ownersOf(path))).filter(isTeam)) {
      const members = await membersOf(team)
      if (members) teams.set(team, members)
    }
    const ownership = { ownersOf, teams }
    // A conflict that is not about lines may involve more paths than the net diff names.
    const hasAllPaths = !files.some((file) => file.conflicted && file.fileFacts.length)
    const change = { approver, author: comparer.pull?.history.pull.author, approved, current, differing }
    return {
      outlives: hasAllPaths && outlivesChange(ownership, change),
      ownPaths: differing.filter((path) => isKnownOwner(ownership, approver, path)),
    }
  }
}

/** A file counts under its name in the pull request, and under the name that a merge into the tip would give it. */
async function readPaths(
  workspace: Workspace,
  { before, after, comparison }: ComparedSides,
  files: readonly NetFile[],
): Promise<Pick<OwnedChange, 'approved' | 'current' | 'differing'>> {
  const between = async (from: string, to: string): Promise<string[]> =>
    (await changedFiles(workspace.git, from, to)).map(({ path }) => path)
  const merge = ({ forkPoint, head }: ResolvedSide): Promise<Replay> =>
    replay(workspace, { start: forkPoint, head }, after.tip)
  const [earlier, later] = await allInOrder([merge(before), merge(after)])
  const [approved, current, differingAtTip] = await allInOrder([
    between(before.forkPoint, before.head),
    between(after.forkPoint, after.head),
    between(earlier.tree, later.tree),
  ])
  // Conflict markers differ even between equal versions. Such files are judged by the net diff alone.
  const judged = new Set([
    ...(comparison.netDiff ?? []).flatMap(namesOf),
    ...later.conflicts.flatMap(({ paths }) => paths),
  ])
  const namesInPull = new Set([...approved, ...current])
  const namesAtTip = differingAtTip.filter((path) => !(judged.has(path) && namesInPull.has(path)))
  return {
    approved,
    current: [...current, ...namesAtTip],
    differing: unique([...files.flatMap(namesOf), ...namesAtTip]),
  }
}

async function readCodeowners(
  { log }: Remote,
  tools: ApprovalTools,
  { objects }: Workspace,
  tip: string,
): Promise<OwnersOf | undefined> {
  const giveUp = (why: string): undefined => void log.warning(`approvals-by-owner keeps no approval, because ${why}`)
  const { paths, maxBytes } = tools.codeowners
  const files = await filesAt(objects, tip, paths)
  const file = paths.flatMap((path) => files.get(path) ?? []).at(0)
  if (!file || !isRegular(file)) return giveUp(`the base has no CODEOWNERS file. Add one of ${paths.join(', ')}.`)
  const { data } = await objects.read(file.id)
  if (data.length >= maxBytes) return giveUp(`${file.path} is so large that the server ignores it. Shorten it.`)
  const text = decodeText(data)
  const unclear = findUnclearLine(text)
  if (unclear)
    return giveUp(
      `${file.path} has a # inside a word on line ${unclear}, which may or may not start a comment. Write ? in its place.`,
    )
  try {
    const errors = await tools.codeownersErrors(tip)
    if (errors.length) return giveUp(`${file.path} has errors on the base (${errors[0]}). Fix them there.`)
  } catch (error) {
    if (!(error instanceof ForgeError) || error.kind === 'passing') throw error
    return giveUp(`the server did not say whether ${file.path} has errors: ${error.message}`)
  }
  return parseCodeowners(text)
}

async function readTeam({ log }: Remote, tools: ApprovalTools, team: string): Promise<string[] | undefined> {
  try {
    return await tools.teamMembers(team)
  } catch (error) {
    if (!(error instanceof ForgeError) || error.kind === 'passing') throw error
    return void log.warning(
      `The team ${team} could not be read (${error.reason}), so a change to its files ends every approval. The workflow's own token cannot read teams. Pass the token of an app with members: read.`,
    )
  }
}
