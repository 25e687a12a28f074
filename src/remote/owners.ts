import { allInOrder, memoized, unique } from '../basics/collections.js'
import { type NetFile, namesOf } from '../compare/comparison.js'
import { type ApprovalTools, ForgeError } from '../forge/forge.js'
import { whileFetching } from '../git/fetch/origin.js'
import { isRegular } from '../git/text-files.js'
import { filesAt } from '../git/tree-files.js'
import { changedFiles } from '../git/trees.js'
import type { Workspace } from '../git/workspace.js'
import { type OwnersOf, parseCodeowners } from '../pull/codeowners.js'
import { isKnownOwner, isTeam, outlivesChange } from '../pull/owners.js'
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
  return async (approver, { before, after }, files) => {
    const workspace = await comparer.workspace(after)
    codeowners ??= remote.retrier.run(() => readCodeowners(remote, tools, workspace, after.tip), whileFetching)
    const ownersOf = await codeowners
    if (!ownersOf) return { outlives: false, ownPaths: [] }
    const pathsOf = async ({ forkPoint, head }: ResolvedSide): Promise<string[]> =>
      (await changedFiles(workspace.git, forkPoint, head)).map(({ path }) => path)
    const [approved, current] = await allInOrder([pathsOf(before), pathsOf(after)])
    const differing = files.flatMap(namesOf)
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
  try {
    const errors = await tools.codeownersErrors(tip)
    if (errors.length) return giveUp(`${file.path} has errors on the base (${errors[0]}). Mend them there.`)
  } catch (error) {
    if (!(error instanceof ForgeError) || error.kind === 'passing') throw error
    return giveUp(`the server did not say whether ${file.path} has errors: ${error.message}`)
  }
  return parseCodeowners(decodeText(data))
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
