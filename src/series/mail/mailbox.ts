import { type Location, mailError } from './files.js'
import { findLog } from './logs.js'

/** One message, one exported commit, or a file that is just a diff. */
export interface RawMail extends Location {
  readonly text: string
  /** The commit that the line above the message names. */
  readonly commit?: string
  /** Nothing follows it in its file, so it may have been cut off. */
  readonly last: boolean
  /** It is all that its file holds. */
  readonly alone: boolean
}

export const HG_START = /^# HG changeset patch[ \t\r]*\n/
export const LOG_START = /^commit ([0-9a-f]{7,64})\b[^\n]*\n(?:Merge|Author):/

const SEPARATOR = /^From (\S+) +\S.{0,100}\d:\d\d/
const HEADER_LINE = /^[!-9;-~]+:/
const COMMIT_ID = /^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/
/** `git format-patch` gives every message this date. Unlike a mail program, it puts no `>` before `From`. */
const GIT_SEPARATOR = / Mon Sep 17 00:00:00 2001\s*$/

/** Whether a text is a whole patch file, with an author and a message of its own. */
export function isExported(text: string): boolean {
  return SEPARATOR.test(text) || HG_START.test(text) || LOG_START.test(text)
}

/** Splits a mailbox at its `From` lines, and the output of `hg export` at its changesets. */
export function splitMailbox(file: string, content: string): RawMail[] {
  const text = content.includes('\n') ? content : content.replaceAll('\r', '\n')
  const firstLetter = text.search(/\S/)
  if (firstLetter < 0) return []
  const first = text.lastIndexOf('\n', firstLetter) + 1
  refuseUnreadable(file, text, first)

  // A file can have millions of lines, so only those that may start a message are looked at.
  const exported = HG_START.test(lineAt(text, first))
  const startsMessage = (at: number): boolean => {
    const line = lineAt(text, at)
    return (exported && HG_START.test(line)) || (SEPARATOR.test(line) && startsHeaders(lineAt(text, at + line.length)))
  }
  const candidates = [...text.matchAll(/\n(?=From |# HG )/g)].map(({ index }) => index + 1)
  const starts = [first, ...candidates.filter((at) => at > first && startsMessage(at))]
  let line = 1
  return starts.map((start, index) => {
    line += countLines(text, index ? starts[index - 1] : 0, start)
    const opening = lineAt(text, start)
    const sender = SEPARATOR.exec(opening)?.[1]
    const own = withUnixLineEnds(text.slice(sender ? start + opening.length : start, starts.at(index + 1)), opening)
    const escaped = sender !== undefined && !GIT_SEPARATOR.test(opening)
    return {
      file,
      line: line + (sender ? 1 : 0),
      text: escaped ? own.replace(/(?<=\n)>(>*From )/g, '$1') : own,
      commit: COMMIT_ID.exec(sender ?? '')?.[0],
      last: index === starts.length - 1,
      alone: starts.length === 1,
    }
  })
}

/** The line that starts at this offset, with its newline. */
function lineAt(text: string, start: number): string {
  return text.slice(start, text.indexOf('\n', start) + 1 || text.length)
}

function countLines(text: string, from: number, to: number): number {
  let count = 0
  for (let at = text.indexOf('\n', from); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) count++
  return count
}

function refuseUnreadable(file: string, text: string, first: number): void {
  const refuse = (offset: number, problem: string): Error =>
    mailError({ file, line: countLines(text, 0, offset) + 1 }, problem)
  const coloured = text.includes('\x1b[') ? text.search(/^\p{Cc}\[[\d;]*m(diff|@@|---) /mu) : -1
  if (coloured >= 0) throw refuse(coloured, 'the diff has terminal colour codes. Save it with --no-color.')
  const log = findLog(text, first)
  if (log) throw refuse(log.offset, log.problem)
}

function startsHeaders(line: string): boolean {
  return !line.endsWith('\n') || HEADER_LINE.test(line) || line.startsWith('>From ')
}

/**
 * Undoes a conversion to CRLF, which shows on `sample`, a line that is not content. Only one CR goes, so a patch to
 * a file with CRLF line ends keeps its own.
 */
export function withUnixLineEnds(text: string, sample: string): string {
  return sample.endsWith('\r\n') ? text.replaceAll('\r\n', '\n') : text
}
