import { groupBy, unique } from '../../basics/collections.js'
import { UserError } from '../../basics/errors.js'
import { hintsAtDiff, type Letter } from './letter.js'
import { isEmptyCommit } from './patch.js'

/** One version of a series, as it was sent. */
export interface Posting {
  /** Absent if no mail gives one. */
  readonly version?: number
  readonly patches: readonly Letter[]
  readonly covers: readonly Letter[]
  /** The source holds no other version. */
  readonly only: boolean
}

const SHORTLOG = /^\S.* \(\d+\):\n/
const OFFERS_PATCH = /^(---\n|Signed-off-by: )|\b(updated|revised|new|corrected|fixed) (patch|version)\b/i

const versionOf = (letter: Letter): number => letter.version ?? 1
const hasShortlog = (letter: Letter): boolean => letter.lines.some((line) => SHORTLOG.test(line))

/** Finds the patches of one version among all that a thread holds. `wanted` may be left out if there is only one. */
export function pickPosting(name: string, letters: readonly Letter[], wanted?: number): Posting {
  const originals = letters.filter((letter) => !letter.reply)
  const covers = new Set(originals.filter(coverTest(originals)))
  const [isRemark, isPatchInReply] = [remarkTest(originals), patchInReplyTest(originals)]
  const members = letters.flatMap((letter) => {
    if (letter.reply)
      return isPatchInReply(letter) ? { ...letter, number: letter.number || undefined, resent: true } : []
    return covers.has(letter) || !isRemark(letter) ? letter : []
  })
  const versioned = withCoverVersions(members, covers)
  // A cover letter may leave its version to its patches.
  const telling = versioned.filter((letter) => !covers.has(letter) || letter.version !== undefined)
  const versions = unique(telling.map(versionOf)).sort((a, b) => a - b)
  const list = versions.map((version) => `v${version}`).join(', ')
  if (wanted === undefined && versions.length > 1)
    throw new UserError(
      `${name} holds several versions of a series (${list}). Name one, as in ${name}#v${versions.at(-1)}.`,
    )
  if (wanted !== undefined && !versions.includes(wanted))
    throw new UserError(`${name} has no v${wanted}. ${list ? `It holds ${list}.` : 'It holds no patch.'}`)

  const only = versions.length <= 1
  const own = only ? versioned : versioned.filter((letter) => versionOf(letter) === wanted)
  return {
    version: wanted ?? own.find((letter) => letter.version !== undefined)?.version,
    patches: own.filter((letter) => !covers.has(letter)),
    covers: own.filter((letter) => covers.has(letter)),
    only,
  }
}

/** Without `0/N`, a cover letter is a mail without a diff that says what it is, or that numbered patches go with. */
function coverTest(originals: readonly Letter[]): (letter: Letter) => boolean {
  const numbered = originals.filter((letter) => letter.number && letter.hasDiff)
  const answered = new Set(numbered.map((letter) => letter.inReplyTo))
  const firstPatches = new Set(numbered.filter((letter) => letter.number === 1))
  const aboveFirstPatch = new Set(originals.filter((_, index) => firstPatches.has(originals[index + 1])))
  return (letter) => {
    if (letter.number !== undefined) return letter.number === 0
    if (letter.hasDiff || letter.failure || !letter.tagged) return false
    const introduces = aboveFirstPatch.has(letter) || (letter.messageId !== undefined && answered.has(letter.messageId))
    return introduces || letter.aside || hasShortlog(letter)
  }
}

/** A mail without a diff is a remark, unless it announces a patch that no other mail has. */
function remarkTest(originals: readonly Letter[]): (letter: Letter) => boolean {
  const place = (letter: Letter): string => `${versionOf(letter)} ${letter.number ?? letter.title}`
  const withDiff = originals.filter((letter) => letter.hasDiff)
  const [taken, versions] = [new Set(withDiff.map(place)), new Set(withDiff.map(versionOf))]
  return (letter) => {
    if (letter.hasDiff || letter.commit || letter.failure || hintsAtDiff(letter)) return false
    if (letter.aside || hasShortlog(letter)) return true
    if (letter.diffstat) return false
    if (!letter.tagged) return true
    const followsUp = letter.inReplyTo !== undefined && !letter.number && versions.has(versionOf(letter))
    return taken.has(place(letter)) || (followsUp && !isEmptyCommit(letter))
  }
}

/** A diff in a reply is a suggestion, unless it is a new version, or a whole patch from a sender of the series. */
function patchInReplyTest(originals: readonly Letter[]): (reply: Letter) => boolean {
  const patches = originals.filter((letter) => letter.hasDiff)
  const senders = new Set(patches.map(addressOf))
  const versions = unique(patches.map(versionOf))
  return (reply) => {
    if (!reply.hasDiff) return reply.failure !== undefined && senders.has(addressOf(reply))
    if (versions.every((version) => version < versionOf(reply))) return true
    const remarks = reply.lines.slice(0, reply.diffStart).filter((line) => !line.startsWith('>'))
    const whole = reply.enclosed || remarks.some((line) => OFFERS_PATCH.test(line))
    return whole && (senders.has(addressOf(reply)) || !versions.includes(versionOf(reply)))
  }
}

function addressOf({ sender = '' }: Letter): string {
  return sender.slice(sender.lastIndexOf('<') + 1).toLowerCase()
}

/** A patch without a version has that of its cover letter: the one that it answers, or else the last one above it. */
function withCoverVersions(members: readonly Letter[], covers: ReadonlySet<Letter>): Letter[] {
  const byId = groupBy(covers, (cover) => cover.messageId)
  const stated = new Set(members.map(({ version, number }) => `${version} ${number}`))
  let above: Letter | undefined
  return members.map((letter) => {
    if (covers.has(letter)) above = letter
    if (covers.has(letter) || letter.version !== undefined) return letter
    const cover = (letter.inReplyTo ? byId.get(letter.inReplyTo)?.at(0) : undefined) ?? above
    const fits = cover && letter.number && (cover.total ?? letter.total) === letter.total
    return fits && !stated.has(`${cover.version} ${letter.number}`) ? { ...letter, version: cover.version } : letter
  })
}
