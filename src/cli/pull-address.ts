import { UserError } from '../errors.js'
import { Git, GitError } from '../git/process.js'

export interface PullAddress {
  /** The scheme, the host and any port. */
  readonly origin: string
  /** `owner/name` */
  readonly repository: string
  readonly number: number
}

const NAME = String.raw`(?!\.+(?:/|$))[\w.-]+`
const PULL_PAGE = new RegExp(String.raw`^/(${NAME}/${NAME})/pull/(\d{1,9})(?:/|$|\.(?:diff|patch)$)`)
const REPOSITORY = new RegExp(`^/(${NAME}/${NAME}?)(?:\\.git)?/?$`)
const LOOPBACK = /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1\])$/

export function isWebAddress(text: string): boolean {
  return /^(https?:\/\/|(www\.)?github\.com\/)/i.test(text)
}

export function parsePullAddress(text: string): PullAddress {
  const url = parseUrl(text.includes('://') ? text : `https://${text}`)
  const [, repository, number] = PULL_PAGE.exec(url?.pathname ?? '') ?? []
  if (url && repository) return { origin: originOf(url), repository, number: Number(number) }
  const shown = url ? url.origin + url.pathname : text
  throw new UserError(`'${shown}' is not the address of a pull request. Expected https://HOST/OWNER/NAME/pull/NUMBER.`)
}

/** In a clone: upstream's pull request, else origin's. */
export async function addressInClone(number: number): Promise<PullAddress> {
  const git = new Git(process.cwd(), process.env)
  for (const remote of ['upstream', 'origin']) {
    const text = await git.text(['remote', 'get-url', remote]).catch((error: unknown) => {
      if (error instanceof GitError) return undefined
      throw error
    })
    if (text === undefined) continue
    const url = parseUrl(text.includes('://') ? text : `ssh://${text.replace(/:\/?/, '/')}`)
    const repository = REPOSITORY.exec(url?.pathname ?? '')?.[1]
    if (url?.hostname && repository) return { origin: originOf(url), repository, number }
    throw new UserError(
      `the remote '${remote}' is not a repository on GitHub. Give the pull request's address instead of --pr.`,
    )
  }
  throw new UserError(
    "--pr needs a clone with a remote named upstream or origin. Give the pull request's address instead.",
  )
}

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined
}

/** A token never crosses a network in the clear, and the port of SSH says nothing of the web's. */
function originOf({ protocol, host, hostname }: URL): string {
  if (/^((www|ssh)\.)?github\.com$/i.test(hostname)) return 'https://github.com'
  if (protocol === 'http:' && LOOPBACK.test(hostname)) return `http://${host}`
  return `https://${protocol.startsWith('http') ? host : hostname.toLowerCase()}`
}
