import { UserError } from '../basics/errors.js'
import { classicEntries } from '../compare/classic.js'
import { type Config, readConfig } from '../git/config.js'
import { pathFilter } from '../git/path-filter.js'
import { Git } from '../git/process.js'
import type { CompareOptions } from '../options/compare-options.js'
import { asAsked, settingsOf, viewOptionsOf } from '../options/layers.js'
import type { Flags } from '../options/table.js'
import type { PullHistory, PullRequest } from '../pull/history.js'
import { pairsOf } from '../pull/plan.js'
import { Comparer } from '../remote/comparer.js'
import { completeHistory } from '../remote/history.js'
import { planManualComparison } from '../remote/manual.js'
import { Remote } from '../remote/remote.js'
import { runPlan } from '../remote/run-plan.js'
import { readStatus, statusPairs, threadsOf } from '../remote/status.js'
import { renderStatus } from '../report/markdown/status.js'
import { renderStatusText } from '../report/text/status.js'
import type { Arguments } from './arguments.js'
import type { Output, SideSource } from './output.js'
import { addressInClone, type LocatedPull, parsePullAddress } from './pull-address.js'
import type { Terminal } from './terminal.js'

/** Of the user's settings, those that say how to reach a server, and none that carries a secret. */
const NETWORK_SETTINGS = /^http\.(.*\.)?(proxy\w*|ssl\w+|schannel\w+|version)$/

/** Lends a pull request's two sides to `use`. Nothing is written anywhere but in a scratch repository. */
export async function withPull(
  { flags, operands, paths }: Arguments,
  terminal: Terminal,
  use: (source: SideSource) => Promise<Output>,
): Promise<Output> {
  if (flags.base !== undefined || flags.worktree)
    throw new UserError('--base and --worktree are not for a pull request. Write a side as BASE..HEAD instead.')
  const located =
    flags.pullRequest === undefined ? parsePullAddress(operands[0]) : await addressInClone(flags.pullRequest)
  const [before, after, stray] = operands.slice(flags.pullRequest === undefined ? 1 : 0)
  if (stray !== undefined)
    throw new UserError(`'${stray}' is one argument too many. If it is a path, put it after --; see --help.`)

  if (flags.status && (before !== undefined || paths || !['text', 'markdown'].includes(flags.format ?? 'text')))
    throw new UserError('--status takes no sides or paths, and prints text or Markdown. See --help.')

  terminal.showStatus(`Reading pull request ${located.address.number}`)
  const { remote, pull } = await open(located, terminal)
  try {
    const history = await completeHistory(remote, await remote.forge.readHistory(pull))
    const warning = !remote.forge.site.token && remote.forge.warningWithoutToken?.(history)
    if (warning) terminal.warn(warning)
    if (flags.status) return { text: await statusText(remote, history, flags, terminal) }
    const plan = await planManualComparison(remote, history, { before, after, backportOf: flags.backportOf })
    const prepare = (options: CompareOptions): Promise<Comparer> =>
      Comparer.prepare(remote, history, plan, [], settingsOf(options))
    return await use({
      compare: async (options) => {
        const result = await runPlan(remote, await prepare(options), plan)
        if ('cause' in result) throw new UserError(result.cause)
        const filter = await pathFilter({ paths })
        return { comparison: await asAsked(result, filter, { ...options, paths }), names: result.about }
      },
      classic: async (options) => {
        const reading = { likeGit: { paths: paths ?? [] }, merges: options.merges ?? 'off' }
        // The arguments have been checked, so --classic never comes with a backport.
        return (await prepare(options)).withSides(pairsOf(plan)[0], reading, (sides) =>
          classicEntries(sides, settingsOf(options).comparing, viewOptionsOf(options)),
        )
      },
    })
  } finally {
    await remote.close()
  }
}

async function statusText(remote: Remote, history: PullHistory, flags: Flags, terminal: Terminal): Promise<string> {
  const threads = await threadsOf(remote, history)
  // A change counts for a thread if it is within the usual three lines of context.
  const settings = settingsOf({ ...flags, context: undefined })
  const comparer = await Comparer.prepare(remote, history, undefined, statusPairs(history, threads), settings)
  const status = await readStatus(remote, history, threads, comparer, ({ comparison }) => comparison)
  if (flags.format === 'markdown') return `${renderStatus(status, remote.forge.links(history.pull.head))}\n`
  return renderStatusText(status, { ...flags, color: await terminal.colors(flags) })
}

/** A repository that was renamed is fetched under its new name, so that git need follow no redirect with the token. */
async function open(
  { kind, address }: LocatedPull,
  terminal: Terminal,
): Promise<{ remote: Remote; pull: PullRequest }> {
  const [site, own] = await Promise.all([
    kind.siteOf(address),
    readConfig(new Git('.', process.env)).catch((): Config => []),
  ])
  const config: Config = [...own.filter(([key]) => NETWORK_SETTINGS.test(key)), ['http.followredirects', 'false']]
  const log = {
    info: (text: string): void => terminal.showStatus(text),
    warning: (text: string): void => terminal.warn(text),
  }
  const first = new Remote(kind, site, log, { config })
  const pull = await first.forge.readPull(address.number)
  const repository = pull.targetRepository ?? site.repository
  const renamed = { ...site, repository, url: site.url.slice(0, -site.repository.length) + repository }
  return { remote: repository === site.repository ? first : new Remote(kind, renamed, log, { config }), pull }
}
