import { decodeWords } from 'postal-mime'
import { tidyMessage } from '../series.js'
import { authorOf, type Field, fieldOf, readHeaders } from './headers.js'
import { LOG_START } from './mailbox.js'

/** What the text above a diff says of its commit. What it leaves out, the mail's own headers say. */
export interface Description {
  readonly author?: string
  readonly subject?: string
  /** The message after its subject, or all of it if it is `whole`. */
  readonly lines: readonly string[]
  readonly whole?: boolean
  readonly commit?: string
}

export const SCISSORS = /^[-# ]{0,80}-- ?(>8|8<) ?--[- ]*$/

const HG_HEADER = /^# HG changeset patch[ \t]*\n((?:#[^\n]*\n)*)/m
const BODY_FIELDS = ['from', 'subject', 'date']
/** The fields of Debian's DEP-3 that tell of the patch, where a mail's other fields only tell of the mail. */
const PATCH_FIELD = /^(origin|bug(-.+)?|forwarded|last-update|applied-upstream|(reviewed|acked|signed-off)-by)$/

/** `fields` are the headers above `text`, and `text` ends where the commit's message does. */
export function describe(fields: readonly Field[], text: string): Description {
  const lines = text.split('\n')
  const below = lines.slice(lines.findLastIndex((line) => SCISSORS.test(line)) + 1).join('\n')
  const body = below.replace(/^\n+/, '')
  return fromMercurial(body) ?? fromLog(body) ?? fromFields(fields, body)
}

function fromMercurial(text: string): Description | undefined {
  const header = HG_HEADER.exec(text)
  if (!header) return undefined
  const user = /^# User (.*)/m.exec(header[1])?.[1]
  return {
    author: user && authorOf(user.trim()),
    lines: text.slice(header.index + header[0].length).split('\n'),
    whole: true,
    commit: /^# Node ID ([0-9a-f]{40})\b/m.exec(header[1])?.[1],
  }
}

/** `git show` indents the message, and puts its notes and its diffstat after it. */
function fromLog(text: string): Description | undefined {
  const commit = LOG_START.exec(text)?.[1]
  if (!commit) return undefined
  const { fields, body } = readHeaders(text.slice(text.indexOf('\n') + 1))
  const lines = body.split('\n')
  const end = lines.findIndex((line) => line !== '' && !/^( {4}|\t)/.test(line))
  const message = lines.slice(0, end < 0 ? undefined : end).map((line) => line.replace(/^ {4}/, ''))
  return { author: fieldOf(fields, 'author'), lines: message, whole: true, commit }
}

/** Fields at the top of the body override the mail's own. */
function fromFields(outer: readonly Field[], text: string): Description {
  const pasted = text.replace(/^>?From [0-9a-f]{40,64} Mon Sep 17 .*\n/, '')
  const inner = readHeaders(pasted, (name) => BODY_FIELDS.includes(name))
  const author = fieldOf(inner.fields, 'from') ?? fieldOf(outer, 'author')
  const [summary, ...details] = outer.find(({ name }) => name === 'description')?.value.split('\n') ?? []
  const paragraphs = [
    summary !== undefined && fieldOf(outer, 'subject') ? [summary] : [],
    details.map((line) => line.slice(1).replace(/^\.$/, '')),
    inner.body.split('\n'),
    outer.filter(({ name }) => PATCH_FIELD.test(name)).flatMap((field) => field.text.trimEnd().split('\n')),
  ]
  const subject = fieldOf(inner.fields, 'subject') ?? (fieldOf(outer, 'subject') ? undefined : summary)
  return {
    author: author && authorOf(author),
    subject: subject && decodeWords(subject),
    lines: tidyMessage(paragraphs.map(tidyMessage).flatMap((lines) => (lines.length ? [...lines, ''] : []))),
  }
}
