import { createHash } from 'node:crypto'
import { UserError } from '../basics/errors.js'
import { ForgeError } from '../forge/forge.js'
import { pushComments } from '../pull/comments.js'
import { currentHead } from '../pull/heads.js'
import type { PullHistory } from '../pull/history.js'
import type { ManualMarker, Marker, Outcome } from '../pull/markers.js'
import { type Plan, type PlanSettings, planPush, planRelay, planRetarget } from '../pull/plan.js'
import { sameLogin } from '../pull/reviews.js'
import { afterSide } from '../pull/sides.js'
import { versionsOf } from '../pull/versions.js'
import { planManualComparison } from '../remote/manual.js'
import { refusalReply } from '../report/markdown/markdown.js'
import { helpReply } from '../report/markdown/versions.js'
import type { Job } from './job.js'
import { log } from './log.js'
import type { Reading } from './reading.js'
import type { Task } from './trigger.js'

/** The answer to a command that needs no comparison. */
export interface CommandReply {
  readonly kind: 'reply'
  readonly marker: ManualMarker
  readonly text: string
}

/** Nothing if there is nothing to report. */
export async function planTask(job: Job, task: Task, reading?: Reading): Promise<Plan | CommandReply | undefined> {
  if (task.kind === 'manual') return planManualComparison(job.remote, reading?.history, task.asked)
  if (task.kind === 'nothing' || !reading) return undefined
  const { history, comments, facts } = reading
  if (task.kind === 'backport') return planBackport(history, task.branch)
  if (task.kind === 'command') return planCommand(job, history, task)
  const { skip, comment } = job.inputs
  const onPush = await onPushFor(job, history)
  const markers = comments ? pushComments(comments).map(({ marker }) => marker) : 'unreadable'
  const afterDraft = task.kind === 'push' && task.afterDraft
  const settings: PlanSettings = { onPush, skip, afterDraft, markers: comment === 'none' ? 'off' : markers }
  const told = reading.isFirst ? facts.retarget : undefined
  const retarget = history.retargets.findLast(({ from, to }) => !told || (from === told.from && to === told.to))
  if (task.kind === 'retarget' && retarget) return planRetarget(history, retarget, task.head, settings)
  const plan =
    task.kind === 'relay'
      ? planRelay(history, { head: task.head, time: facts.push?.time }, settings)
      : planPush(history, settings)
  if (!plan) log.info('No force-push was found, so there is nothing to report.')
  return plan
}

/** With `on-push: merges`, a push without a merge commit is treated as under `force`, and so costs no fetch. */
async function onPushFor({ inputs, remote }: Job, { pushes }: PullHistory): Promise<PlanSettings['onPush']> {
  const push = pushes.find(({ fromEvent }) => fromEvent)
  if (inputs.onPush !== 'merges' || !push?.before || !push.after || push.forced) return inputs.onPush
  return (await remote.forge.mayHaveMerge(push.before, push.after)) ? 'merges' : 'force'
}

function planBackport(history: PullHistory, branch: string): Plan | undefined {
  if (history.pull.target !== branch)
    return { kind: 'backport', side: afterSide(history, currentHead(history)), branch }
  return void log.info(`This pull request is aimed at ${branch} itself, so it is no backport.`)
}

async function planCommand(
  job: Job,
  history: PullHistory,
  { words, login, askedIn }: Extract<Task, { kind: 'command' }>,
): Promise<Plan | CommandReply> {
  const reply = (key: string, text: string): CommandReply => ({
    kind: 'reply',
    marker: manualMarker(askedIn, key),
    text,
  })
  if (words.join(' ') === 'help')
    return reply('help', helpReply(versionsOf(history), job.remote.forge.links(history.pull.head).commitUrl))
  try {
    if (words.length > 2) throw new UserError('the command takes at most two words.')
    const before = words.at(0) ?? (history.pushes.some(({ forced }) => forced) ? undefined : 'review')
    return await planManualComparison(job.remote, history, { before, after: words.at(1), reviewer: login })
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof ForgeError) throw error
    // Whoever typed the command looks at the conversation, not at the log.
    log.warning(error.message)
    return reply('refused', refusalReply(error.message))
  }
}

/** The marker of a plan's comment. A backport that is checked on each push has one marker, and so one comment. */
export function markerOf(task: Task, plan: Plan, outcome: Outcome): Marker {
  if ('marker' in plan) return { ...plan.marker, outcome }
  if (task.kind === 'backport') return manualMarker('backport of', task.branch)
  const sides = plan.kind === 'manual' ? plan.pair : [plan.side, plan.side]
  const ends = sides.map(({ baseline, head }) => [baseline.kind === 'named' ? baseline.commit : undefined, head])
  const marker = manualMarker('askedIn' in task ? task.askedIn : '', JSON.stringify(ends))
  if (plan.kind === 'backport') return marker
  const isOwnReview = task.kind === 'command' && task.words.length < 2 && sameLogin(task.login, plan.pair[0].reviewer)
  return {
    ...marker,
    quiet: outcome === 'same' || outcome === 'resolved' || undefined,
    asked: isOwnReview ? { login: task.login, commentId: task.commentId } : undefined,
  }
}

function manualMarker(askedIn: string, sides: string): ManualMarker {
  return { kind: 'request', key: createHash('sha256').update(`${askedIn} ${sides}`).digest('hex').slice(0, 16) }
}
