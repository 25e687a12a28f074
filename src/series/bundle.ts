import { UserError } from '../basics/errors.js'
import type { Range } from '../git/commits.js'
import { GitError, isObjectId } from '../git/process.js'
import { requireCommit } from '../git/repository.js'
import type { Workspace } from '../git/workspace.js'
import type { FileContent } from './sources.js'

export interface Bundle {
  readonly name: string
  readonly objectFormat: string
  readonly prerequisites: readonly string[]
  readonly head: string
  readonly pack: Uint8Array
}

/** Reads the header of a bundle in version 2 or 3 of gitformat-bundle(5), and picks the head that `ref` names. */
export function parseBundle({ name, data }: FileContent, ref?: string): Bundle {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength)
  const headerEnd = bytes.indexOf('\n\n')
  if (headerEnd < 0) throw damaged(name, 'it ends inside its header')
  const [signature, ...lines] = bytes.toString('utf8', 0, headerEnd).split('\n')
  if (!/^# v[23] /.test(signature))
    throw new UserError(`${name} is a '${signature}'. Only versions 2 and 3 can be read.`)
  let objectFormat = 'sha1'
  const prerequisites: string[] = []
  const heads = new Map<string, string>()
  for (const line of lines) {
    const [id, refName] = line.replace(/^-/, '').split(' ')
    if (/^@object-format=sha(1|256)$/.test(line)) objectFormat = line.slice('@object-format='.length)
    else if (line.startsWith('@'))
      throw new UserError(`${name} needs '${line}', which is not supported. Make it again without that.`)
    else if (!isObjectId(id)) throw damaged(name, 'its header has a line without an object id')
    else if (line.startsWith('-')) prerequisites.push(id)
    else heads.set(refName ?? id, id)
  }
  return { name, objectFormat, prerequisites, head: chooseHead(name, heads, ref), pack: bytes.subarray(headerEnd + 2) }
}

function chooseHead(name: string, heads: ReadonlyMap<string, string>, ref?: string): string {
  if (!heads.size) throw damaged(name, 'it has no head')
  const candidates =
    ref === undefined
      ? [...new Set(heads.values())]
      : ['', 'refs/', 'refs/tags/', 'refs/heads/', 'refs/remotes/']
          .flatMap((prefix) => heads.get(prefix + ref) ?? [])
          .slice(0, 1)
  if (candidates.length === 1) return candidates[0]
  const problem = ref === undefined ? 'has several heads' : `has no head '${ref}'`
  throw new UserError(`${name} ${problem}. Choose one with ${name}#REF from: ${[...heads.keys()].join(', ')}`)
}

/** Verifies bundles and stores their objects in the workspace. One may supply the prerequisites of the other. */
export async function unbundle(workspace: Workspace, bundles: readonly Bundle[]): Promise<void> {
  if (!bundles.length) return
  const missing = await Promise.all(bundles.map((bundle) => missingPrerequisites(workspace, bundle)))
  const ready = bundles.find((_, index) => !missing[index].length)
  if (!ready)
    throw new UserError(
      `${bundles[0].name} builds on commits that are not here: ${missing[0].join(', ')}. Fetch them first.`,
    )
  try {
    await workspace.git.run(['index-pack', '--stdin', '--fix-thin'], { input: ready.pack })
    await workspace.git.run(['rev-list', '--objects', '--quiet', ready.head, '--not', ...ready.prerequisites, '--'])
  } catch (error) {
    throw error instanceof GitError ? damaged(ready.name, error.message) : error
  }
  await unbundle(workspace, bundles.toSpliced(bundles.indexOf(ready), 1))
}

async function missingPrerequisites({ git }: Workspace, { prerequisites }: Bundle): Promise<string[]> {
  const answers = await git.lines(['cat-file', '--batch-check'], {
    input: prerequisites.map((id) => `${id}\n`).join(''),
  })
  return prerequisites.filter((_, index) => answers[index].split(' ')[1] !== 'commit')
}

export async function rangeOfBundle({ git }: Workspace, bundle: Bundle): Promise<Range> {
  return { head: await requireCommit(git, bundle.head), excluded: bundle.prerequisites }
}

function damaged(name: string, reason: string): UserError {
  return new UserError(`${name} is a damaged bundle (${reason}). Get a new copy.`)
}
