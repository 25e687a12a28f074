import { UserError } from '../basics/errors.js'
import { absolutePath } from '../basics/folders.js'
import { NAME, originOf, parseUrl } from '../forge/dialect/addresses.js'
import type { ForgeKind, PullAddress } from '../forge/forge.js'
import { FORGE_KINDS } from '../forge/kinds.js'
import { Git, GitError } from '../git/process.js'

export interface LocatedPull {
  readonly kind: ForgeKind
  readonly address: PullAddress
}

const REPOSITORY = new RegExp(`^/(${NAME}/${NAME}?)(?:\\.git)?/?$`)

export function parsePullAddress(text: string): LocatedPull {
  const url = parseUrl(text.includes('://') ? text : `https://${text}`)
  for (const kind of FORGE_KINDS) {
    const address = url && kind.parseAddress(url)
    if (address) return { kind, address }
  }
  const shown = url ? url.origin + url.pathname : text
  throw new UserError(
    `'${shown}' is not the address of a pull request. Expected https://HOST/OWNER/NAME/pull/NUMBER, or /pulls/NUMBER on Gitea.`,
  )
}

/** The pull request with this number in a clone's `upstream` remote, or else in its `origin`. */
export async function addressInClone(number: number): Promise<LocatedPull> {
  const git = new Git(absolutePath('.'), process.env)
  for (const remote of ['upstream', 'origin']) {
    const text = await git.text(['remote', 'get-url', remote]).catch((error: unknown) => {
      if (error instanceof GitError) return undefined
      throw error
    })
    if (text === undefined) continue
    const url = parseUrl(text.includes('://') ? text : `ssh://${text.replace(/:\/?/, '/')}`)
    const repository = REPOSITORY.exec(url?.pathname ?? '')?.[1]
    const kind = url?.hostname && FORGE_KINDS.find((each) => each.hosts(originOf(url)))
    if (url && kind && repository) return { kind, address: { origin: originOf(url), repository, number } }
    throw new UserError(
      `the remote '${remote}' is not a repository on a server. Give the pull request's address instead of --pr.`,
    )
  }
  throw new UserError(
    "--pr needs a clone with a remote named upstream or origin. Give the pull request's address instead.",
  )
}
