import { classicEntries } from '../classic.js'
import { UserError } from '../errors.js'
import { type Config, readConfig } from '../git/config.js'
import { Git } from '../git/process.js'
import { readRecord } from '../github/past.js'
import { pullOf, type RestPull, readPull } from '../github/pulls.js'
import type { CompareOptions } from '../options.js'
import { isNumbered } from '../pull/heads.js'
import { Comparer } from '../remote/comparer.js'
import { carryOut } from '../remote/findings.js'
import { completePast } from '../remote/past.js'
import { Remote } from '../remote/remote.js'
import { planRequest } from '../remote/requests.js'
import { sidesRequest } from '../request.js'
import { narrow } from '../view/narrow.js'
import { pathFilter } from '../view/path-filter.js'
import type { Arguments } from './arguments.js'
import type { Subject } from './output.js'
import { addressInClone, type PullAddress, parsePullAddress } from './pull-address.js'
import { siteOf, tokenAdvice } from './site.js'
import type { Terminal } from './terminal.js'

/** Of the user's settings, those that say how to reach a server, and none that carries a secret. */
const NETWORK_SETTINGS = /^http\.(.*\.)?(proxy\w*|ssl\w+|schannel\w+|version)$/

/** Lends a pull request's two sides to `use`. Nothing is written anywhere but in a scratch repository. */
export async function withPull<Result>(
  { flags, operands, paths }: Arguments,
  terminal: Terminal,
  use: (subject: Subject) => Promise<Result>,
): Promise<Result> {
  if (flags.base !== undefined || flags.worktree)
    throw new UserError('--base and --worktree are not for a pull request. Write a side as BASE..HEAD instead.')
  const address = flags.pr === undefined ? parsePullAddress(operands[0]) : await addressInClone(flags.pr)
  const [before, after, stray] = operands.slice(flags.pr === undefined ? 1 : 0)
  if (stray !== undefined)
    throw new UserError(`'${stray}' is one argument too many. If it is a path, put it after --; see --help.`)

  terminal.showStatus(`Reading pull request ${address.number}`)
  const { remote, pull } = await open(address, terminal)
  try {
    const past = await completePast(remote, (await readRecord(remote.client, pullOf(pull))).past)
    const howTo = tokenAdvice(new URL(address.origin).host)
    if (!remote.client.site.token) {
      const missing = isNumbered(past) ? 'changes of the base branch' : 'its force-pushes'
      terminal.warn(`without a token, GitHub does not tell ${missing}. ${howTo}`)
    }
    const plan = await planRequest(remote, past, { before, after })
    const prepare = (options: CompareOptions): Promise<Comparer> =>
      Comparer.prepare(remote, past, [plan.own], { ...options, ...sidesRequest(options) })
    return await use({
      compare: async (options) => {
        const findings = await carryOut(remote, await prepare(options), plan)
        if ('cause' in findings) throw new UserError(findings.cause)
        const filter = await pathFilter({ paths })
        return { comparison: narrow(findings, filter, { ...options, paths }), names: findings.options }
      },
      classic: async (options) => {
        const reading = { likeGit: { paths: paths ?? [] }, merges: options.merges ?? 'off' }
        return (await prepare(options)).withSides(plan.own, reading, (sides) => classicEntries(sides, options))
      },
    })
  } finally {
    await remote.close()
  }
}

/** A repository that was renamed is fetched under its new name, so that git need follow no redirect with the token. */
async function open(address: PullAddress, terminal: Terminal): Promise<{ remote: Remote; pull: RestPull }> {
  const [site, own] = await Promise.all([
    siteOf(address),
    readConfig(new Git('.', process.env)).catch((): Config => []),
  ])
  const config: Config = [...own.filter(([key]) => NETWORK_SETTINGS.test(key)), ['http.followredirects', 'false']]
  const log = {
    info: (text: string): void => terminal.showStatus(text),
    warning: (text: string): void => terminal.warn(text),
  }
  const first = new Remote(site, log, { config })
  const pull = await readPull(first.client, address.number)
  const repository = pull.base.repo?.full_name ?? site.repository
  const renamed = { ...site, repository, url: `${address.origin}/${repository}` }
  return { remote: repository === site.repository ? first : new Remote(renamed, log, { config }), pull }
}
