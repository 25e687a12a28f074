import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { groupBy, sum, unique } from '../../collections.js'
import { UserError } from '../../errors.js'
import { checkCommitCount, checkPatchBytes, type Limits } from '../../limits.js'
import { wholeText } from '../patch-text.js'
import type { Series } from '../series.js'
import type { FileContent, Source } from '../sources.js'
import { mailError, splitMailbox } from './mailbox.js'
import { type PatchMail, readPatchMail } from './message.js'

const SINGLE_PATCH_FILE = /\.(patch|diff|eml)$/i
const FOLDER_MEMBER = /^\d+$|^(?!\.).*\.(patch|diff|eml|mbox|mbx|txt)$/i

/** Reads a mailbox, one patch or a folder of patches. An empty file or folder is a series without commits. */
export async function readMail(source: Extract<Source, { kind: 'mail' | 'folder' }>, limits: Limits): Promise<Series> {
  const files = source.kind === 'folder' ? readFolder(source.name, source.path, limits) : [source]
  const messages = files.flatMap(splitMailbox)
  const mails: PatchMail[] = []
  for (const message of messages) {
    const mail = await readPatchMail(message)
    if (mail) mails.push(mail)
  }
  if (messages.length && !mails.length)
    throw mailError(
      messages[0],
      'found no patch. Expected a mailbox, a patch from git format-patch, a diff or a bundle.',
    )
  checkCommitCount(source.name, mails.filter((mail) => mail.patch).length, limits)

  const versions = unique(mails.map((mail) => mail.version ?? 1)).sort((a, b) => a - b)
  if (versions.length > 1) {
    const list = versions.map((version) => `v${version}`).join(', ')
    throw new UserError(`${source.name} holds several versions of a series (${list}). Save each version on its own.`)
  }
  // A file of its own is how one patch is picked out of a series, so its neighbours are not missed.
  const pickedOut =
    source.kind === 'mail' && mails.length === 1 && mails[0].patch && SINGLE_PATCH_FILE.test(source.name)
  return {
    patches: (pickedOut ? mails : inSeriesOrder(source.name, mails)).flatMap((mail) => mail.patch ?? []),
    base: mails.find((mail) => mail.baseCommit)?.baseCommit ?? null,
    head: null,
    mail: { version: mails.at(0)?.version },
  }
}

function readFolder(name: string, path: string, limits: Limits): FileContent[] {
  const entries = readdirSync(path).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
  const members = entries.filter((entry) => FOLDER_MEMBER.test(entry))
  if (entries.length && !members.length)
    throw new UserError(
      `the folder ${name} has no .patch, .diff, .eml or .mbox file. Name a folder from git format-patch.`,
    )
  checkPatchBytes(
    name,
    sum(members, (member) => statSync(join(path, member)).size),
    limits,
  )
  return members.map((member) => ({ name: join(name, member), data: readFileSync(join(path, member)) }))
}

/** Sorts by number. Mails without one keep their order, after the rest. */
function inSeriesOrder(name: string, mails: readonly PatchMail[]): PatchMail[] {
  const totals = unique(mails.flatMap((mail) => mail.total ?? []))
  if (totals.length > 1)
    throw new UserError(
      `${name} holds several series, of ${totals.join(' and ')} patches. Save each version on its own.`,
    )
  const byNumber = groupBy(mails, (mail) => mail.number)
  const [total = 0] = totals
  const missing: string[] = []
  for (let number = 1; number <= total && missing.length < 10; number++)
    if (!byNumber.has(number)) missing.push(`${number}/${total}`)
  if (missing.length) throw new UserError(`${name} is missing patch ${missing.join(', ')}. Add it and try again.`)

  const numbered = [...byNumber].flatMap(([number, [first, ...copies]]) => {
    if (!number) return []
    const text = ({ patch }: PatchMail): string | undefined => patch && wholeText(patch).join('')
    const rival = copies.find((copy) => text(copy) !== text(first))
    if (rival) throw mailError(rival.source, `there are several versions of patch ${number}/${total}. Keep one.`)
    return first
  })
  return [...numbered.sort((a, b) => (a.number ?? 0) - (b.number ?? 0)), ...(byNumber.get(undefined) ?? [])]
}
