import { splitLines } from '../../hunks/text.js'
import { type Location, mailError } from './files.js'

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
export function splitMailbox(file: string, text: string): RawMail[] {
  const lines = splitLines(text.includes('\n') ? text : text.replaceAll('\r', '\n'))
  const first = lines.findIndex((line) => /\S/.test(line))
  if (first < 0) return []
  refuseUnreadable(file, lines, first)

  const exported = HG_START.test(lines[first])
  const startsMessage = (at: number): boolean =>
    (exported && HG_START.test(lines[at])) || (SEPARATOR.test(lines[at]) && startsHeaders(lines.at(at + 1)))
  const starts = [...lines.keys()].filter((at) => at === first || startsMessage(at))
  return starts.map((start, index) => {
    const sender = SEPARATOR.exec(lines[start])?.[1]
    const own = withUnixLineEnds(lines.slice(sender ? start + 1 : start, starts.at(index + 1)).join(''), lines[start])
    const escaped = sender !== undefined && !GIT_SEPARATOR.test(lines[start])
    return {
      file,
      line: start + (sender ? 2 : 1),
      text: escaped ? own.replace(/(?<=\n)>(>*From )/g, '$1') : own,
      commit: COMMIT_ID.exec(sender ?? '')?.[0],
      last: index === starts.length - 1,
      alone: starts.length === 1,
    }
  })
}

function refuseUnreadable(file: string, lines: readonly string[], first: number): void {
  const refuse = (at: number, problem: string): void => {
    if (at >= 0) throw mailError({ file, line: at + 1 }, problem)
  }
  refuse(
    lines.findIndex((line) => line.startsWith('\x1b[') && /^.\[[\d;]*m(diff|@@|---) /.test(line)),
    'the diff has terminal colour codes. Save it with --no-color.',
  )
  const startsCommit = (at: number): boolean => LOG_START.test(lines[at] + lines.at(at + 1))
  if (!startsCommit(first)) return
  refuse(
    lines.findIndex((_, at) => at > first && startsCommit(at)),
    'git log does not say in which order its commits apply. Save them with git format-patch --stdout.',
  )
}

function startsHeaders(line: string | undefined): boolean {
  return line === undefined || !line.endsWith('\n') || HEADER_LINE.test(line) || line.startsWith('>From ')
}

/**
 * Undoes a conversion to CRLF, which shows on `sample`, a line that is not content. Only one CR goes, so a patch to
 * a file with CRLF line ends keeps its own.
 */
export function withUnixLineEnds(text: string, sample: string): string {
  return sample.endsWith('\r\n') ? text.replaceAll('\r\n', '\n') : text
}
