import { append, once } from '../../../basics/collections.js'
import { addEffect, type Effect, effectBeyond, effectOf, shrinkage, weightOf } from '../../../series/effect.js'
import { type Patch, subjectOf } from '../../../series/series.js'
import { pathsOf } from '../../../text/hunk.js'
import { type Link, type Role, unlinked } from './links.js'

/**
 * One commit that may be a squash of several on the other side, or may have been split into them. Those are its
 * members.
 */
interface Host {
  readonly index: number
  readonly partner?: number
  readonly members: Set<number>
  /** The part of the host's change that its members do not account for. */
  readonly unexplained: Effect
}

/** The effect of each commit of one side. Most are never needed, so each is worked out when it is first asked for. */
type Effects = readonly (() => Effect)[]

/** A fixup may only fit once another has been taken in, so the commits are tried again, a few times. */
const MAX_PASSES = 4
const FIXUP_PREFIXES = /^((fixup|squash|amend)! )+/

/** Folds left-over commits into squashes, then splits. The earlier commits in `settled` are accounted for. */
export function regroup(
  series: Readonly<Record<Role, readonly Patch[]>>,
  links: readonly Link[],
  settled: ReadonlySet<number>,
): Link[] {
  const free = (current: readonly Link[]): Record<Role, number[]> => ({
    before: unlinked(current, 'before', series.before.length).filter((index) => !settled.has(index)),
    after: unlinked(current, 'after', series.after.length),
  })
  const [before, after] = [series.before, series.after].map((patches) =>
    patches.map((patch) => once(() => effectOf(patch))),
  )
  const squashed = gather(series, { before, after }, links, free(links), 'before')
  return gather(series, { before, after }, squashed, free(squashed), 'after')
}

/** Joins free commits of the side `many` to the single commit on the other side that has their changes. */
function gather(
  series: Readonly<Record<Role, readonly Patch[]>>,
  effectsBySide: Readonly<Record<Role, Effects>>,
  links: readonly Link[],
  free: Readonly<Record<Role, number[]>>,
  many: Role,
): Link[] {
  if (!free[many].length) return [...links]
  const one: Role = many === 'before' ? 'after' : 'before'
  const isPair = (link: Link): boolean => link.before.length === 1 && link.after.length === 1
  const [effects, hostEffects] = [effectsBySide[many], effectsBySide[one]]
  const pathsIn = (side: Role, index: number): string[] => series[side][index].files.flatMap(pathsOf)
  const freePaths = new Set(free[many].flatMap((index) => pathsIn(many, index)))
  const hostOf = (index: number, partner?: number): Host => {
    const members = new Set(partner === undefined ? [] : [partner])
    // A host that shares no file with any free commit can take none in, so its effect does not matter.
    const paths = [...pathsIn(one, index), ...[...members].flatMap((member) => pathsIn(many, member))]
    if (!paths.some((path) => freePaths.has(path))) return { index, partner, members, unexplained: new Map() }
    const unexplained =
      partner === undefined ? new Map(hostEffects[index]()) : effectBeyond(series[one][index], series[many][partner])
    return { index, partner, members, unexplained }
  }
  const hosts = [
    ...links.filter(isPair).map((link) => hostOf(link[one][0], link[many][0])),
    ...free[one].map((index) => hostOf(index)),
  ]
  const isFixup = (index: number, host: Host): boolean => {
    const subject = subjectOf(series[many][index])
    const target = subject.replace(FIXUP_PREFIXES, '')
    return target !== subject && target === subjectOf(series[one][host.index])
  }
  takeIn(hosts, free[many], effects, isFixup)

  const grouped = hosts.flatMap((host): Link[] => {
    releaseIdle(host, effects, isFixup)
    const isMostlyExplained = (): boolean => 2 * weightOf(host.unexplained) <= weightOf(hostEffects[host.index]())
    if (host.partner === undefined && (host.members.size < 2 || !isMostlyExplained())) return []
    const members = [...host.members].sort((a, b) => a - b)
    return [many === 'before' ? { before: members, after: [host.index] } : { before: [host.index], after: members }]
  })
  return [...links.filter((link) => !isPair(link)), ...grouped]
}

type FixupTest = (index: number, host: Host) => boolean

/** Gives each candidate to the host that it explains best, if at least half of its effect shows up there. */
function takeIn(hosts: readonly Host[], candidates: number[], effects: Effects, isFixup: FixupTest): void {
  const hostsWith = new Map<string, Host[]>()
  for (const host of hosts) for (const [key, amount] of host.unexplained) if (amount) append(hostsWith, key, host)
  const tryToPlace = (index: number): boolean => {
    const effect = effects[index]()
    let best: { host: Host; gain: number } | undefined
    for (const host of new Set([...effect.keys()].flatMap((key) => hostsWith.get(key) ?? []))) {
      const gain = shrinkage(host.unexplained, effect, -1)
      const fits = gain >= 0 || (gain > -weightOf(effect) && isFixup(index, host))
      if (fits && (!best || gain > best.gain)) best = { host, gain }
    }
    if (!best) return false
    for (const key of effect.keys()) if (!best.host.unexplained.get(key)) append(hostsWith, key, best.host)
    addEffect(best.host.unexplained, effect, -1)
    best.host.members.add(index)
    return true
  }
  let waiting = candidates
  for (let pass = 0, count = 0; pass < MAX_PASSES && count !== waiting.length; pass++) {
    count = waiting.length
    waiting = waiting.filter((index) => !tryToPlace(index))
  }
}

/** Removes each member that does not help to account for the host's change. */
function releaseIdle(host: Host, effects: Effects, isFixup: FixupTest): void {
  for (const index of host.members) {
    if (index === host.partner || isFixup(index, host) || shrinkage(host.unexplained, effects[index](), 1) < 0) continue
    addEffect(host.unexplained, effects[index](), 1)
    host.members.delete(index)
  }
}
