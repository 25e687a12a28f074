import { groupBy } from '../collections.js'
import type { DualHunk, Entry, NetFile } from '../comparison/comparison.js'
import { printedLines } from '../hunks/print.js'
import { innerSign, outerSign, withoutSign } from '../hunks/signs.js'
import { type ShownHunk, sizeOfHunks } from './changed-lines.js'
import type { Condensed, FileDiff } from './condense.js'
import { count, lineCounts, type Phrase, pathList } from './wording.js'

/** A piece of code, or of a commit message. */
export type Block = Omit<ShownHunk, 'path'> & { readonly path: string | null }

/** All that is shown of one entry's code, or of the net diff. */
export interface Section {
  readonly blocks: readonly Block[]
  /** Sentences on how to read the blocks, and on what they leave out. */
  readonly notes: readonly Phrase[]
  /** The whole diffs of the files that `blocks` shortens or lacks, for a format that keeps everything. */
  readonly inFull: readonly Block[]
}

export function netFileDiff(file: NetFile): FileDiff {
  const { path } = file
  const facts = (file.facts ?? []).map((fact) => `\\ ${fact}\n`)
  const factsAlone: ShownHunk[] = facts.length ? [{ path, line: null, heading: '', dual: false, lines: facts }] : []
  if (file.excluded || (file.conflicted && file.resolved)) return { path, deleted: false, hunks: [] }
  if (file.conflicted) {
    const hunks = file.hunks.map((hunk) => shownDualHunk(hunk, hunk.conflict ? 'conflict' : undefined))
    return { path, deleted: false, hunks: [...factsAlone, ...hunks] }
  }
  // The list of files has the facts. Only a change of type needs them to tell its two hunks apart.
  const changesType =
    file.facts.includes('deleted') && file.facts.length > 1 && file.facts.some((fact) => fact.startsWith('new '))
  const hunks = file.hunks.map(({ afterStart, afterCount, beforeCount, heading, lines }) => ({
    path,
    line: beforeCount && afterCount ? afterStart : null,
    heading,
    dual: false,
    lines: printedLines(lines),
  }))
  return {
    path,
    deleted: file.facts.includes('deleted') && !changesType,
    inBase: file.inBase,
    hunks: changesType ? [...factsAlone, ...hunks] : hunks,
  }
}

export function entryFileDiffs(entry: Entry): FileDiff[] {
  // A patch that stands alone needs no outer sign.
  const plain = entry.status === 'added' || entry.rewritten
  const shownPlainHunk = (hunk: DualHunk): ShownHunk => ({
    ...hunk,
    dual: false,
    lines: hunk.lines.map((line) => withoutSign(line)),
  })
  const shownHunks = [
    ...entry.hunks.map((hunk) => (plain ? shownPlainHunk(hunk) : shownDualHunk(hunk))),
    ...entry.moves.flatMap(({ hunks, position }) => hunks.map((hunk) => shownDualHunk(hunk, `moved from ${position}`))),
  ]
  return [...groupBy(shownHunks, ({ path }) => path)].map(([path, own]) => {
    const facts = own.flatMap(({ line, lines }) => (line === null ? lines.slice(0, 4) : []))
    const has = (fact: RegExp): boolean => facts.some((line) => fact.test(line))
    return { path, hunks: own, deleted: has(/^\+?\\ deleted\n/) && !has(/^.?\\ new /) }
  })
}

/** Context is never marked, and comes from the later patch where both have some. */
function shownDualHunk(hunk: DualHunk, tag?: string): ShownHunk {
  const { lines } = hunk
  const isStray = (line: string): boolean => outerSign(line) !== ' ' && innerSign(line) === ' '
  if (!lines.some(isStray)) return { ...hunk, dual: true, tag }
  const shown: string[] = []
  for (let start = 0, end = 0; end <= lines.length; end++) {
    if (end < lines.length && outerSign(lines[end]) !== ' ') continue
    const run = lines.slice(start, end + 1)
    const replaced = run.some((line) => line.startsWith('+ '))
    for (const line of run) {
      if (!isStray(line)) shown.push(line)
      else if (outerSign(line) === '+' || !replaced) shown.push(` ${withoutSign(line)}`)
    }
    start = end + 1
  }
  return { ...hunk, dual: true, tag, lines: shown }
}

export function sectionOf(files: readonly Condensed[], notes: readonly Phrase[] = []): Section {
  return {
    blocks: files.flatMap(({ shown }) => shown),
    notes,
    inFull: files.flatMap(({ shown, hunks }) => (shown === hunks ? [] : hunks)),
  }
}

/** `listed` has the paths for which a line in the list of files stands already. */
export function entryNotes(entry: Entry, files: readonly Condensed[], listed: ReadonlySet<string>): Phrase[] {
  const leftOut = files.flatMap(({ path, whyNotShown: quiet, whitespace, hunks }): Phrase[] => {
    const what = quiet
      ? [quiet, lineCounts(sizeOfHunks(hunks))].filter(Boolean).join(', ')
      : whitespaceRemark(whitespace)
    return what && !listed.has(path) ? [[{ quoted: path }, `: ${what}.`]] : []
  })
  const excluded = entry.excluded.filter((path) => !listed.has(path))
  const shows = files.some(({ shown }) => shown.length)
  return [
    ...(entry.rewritten && shows ? [['Rewritten: this is the new patch, which is shorter than the difference.']] : []),
    ...leftOut,
    ...(excluded.length ? [['Changed, but excluded from view: ', ...pathList(excluded), '.']] : []),
  ]
}

export function whitespaceRemark(lines: number): string {
  return lines ? `${count(lines, 'line')} changed in whitespace only` : ''
}

export function messageBlocks({ status, message }: Entry): Block[] {
  const block = (lines: readonly string[], position?: string): Block => ({
    path: null,
    line: null,
    heading: position ? `commit message of ${position}` : 'commit message',
    dual: false,
    lines,
  })
  if (status !== 'added') return message.map((hunk) => block(hunk.lines, hunk.heading))
  // The subject is in the list of commits already, and the rest is no change to anything.
  const lines = message.flatMap((hunk) => hunk.lines)
  const body = lines.includes('+\n') ? lines.slice(lines.indexOf('+\n') + 1) : []
  return body.length ? [block(body.map((line) => ` ${withoutSign(line)}`))] : []
}

/** Where a block is. It may hold any character. */
export function titleOf({ path, line, tag, heading }: Block): string {
  return [path && line ? `${path}:${line}` : path, tag && `(${tag})`, heading.trimEnd()].filter(Boolean).join(' ')
}
