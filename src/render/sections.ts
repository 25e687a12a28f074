import type { CleanFile, Comparison, DualHunk, Entry, NetFile } from '../comparison/comparison.js'
import type { Hunk } from '../hunks/hunk.js'
import { printedLines } from '../hunks/print.js'
import { type Row, rowsOf } from './rows.js'
import { visible } from './visible.js'
import { count, type Phrase, pathList } from './wording.js'

/** One hunk, ready to show. */
export interface Block {
  /** Null for the commit message. */
  readonly path: string | null
  /** Where the hunk is, as visible text. */
  readonly title: string
  readonly rows: readonly Row[]
}

/** All that is shown of one entry, or of the net diff. */
export interface Section {
  readonly blocks: readonly Block[]
  /** Sentences on how to read the blocks, and on what they leave out. */
  readonly notes: readonly Phrase[]
}

export function entrySection(entry: Entry): Section {
  // A patch that stands alone needs no outer sign.
  const plain = entry.status === 'added' || entry.rewritten
  const arrived = entry.moves.flatMap(({ hunks, position }) =>
    hunks.map((hunk) => dualBlock(hunk, false, `moved from ${position}`)),
  )
  const notes: Phrase[] = []
  if (entry.rewritten) notes.push(['Rewritten: this is the new patch, which is shorter than the difference.'])
  if (entry.contextOnly) notes.push([`Left out: ${count(entry.contextOnly, 'hunk')} where only the context differs.`])
  return {
    blocks: [...messageBlocks(entry), ...entry.hunks.map((hunk) => dualBlock(hunk, plain)), ...arrived],
    notes: [...notes, ...excludedNote(entry.excluded)],
  }
}

export function netSection(files: readonly NetFile[]): Section {
  const conflicted = files.filter((file) => file.conflicted).map((file) => file.path)
  const why = '. The earlier version does not apply to the new base there, so the two patches are compared.'
  return {
    blocks: files
      .filter((file) => !file.excluded)
      .flatMap((file) =>
        file.conflicted ? file.hunks.map((hunk) => dualBlock(hunk, false, 'conflicted')) : cleanBlocks(file),
      ),
    notes: [
      ...(conflicted.length ? [['Conflicted: ', ...pathList(conflicted), why]] : []),
      ...excludedNote(files.filter((file) => file.excluded).map((file) => file.path)),
    ],
  }
}

/** False where the net diff would only repeat the one entry that differs. */
export function netDiffAddsSomething({ entries, netDiff }: Comparison): boolean {
  if (!netDiff?.length) return false
  const differing = entries.filter((entry) => entry.hunks.length || entry.excluded.length)
  if (differing.length !== 1 || differing[0].rewritten) return true
  const told = new Set([...differing[0].hunks.map((hunk) => hunk.path), ...differing[0].excluded])
  return netDiff.some((file) => file.conflicted || !told.has(file.path))
}

export function isDual(block: Block): boolean {
  return block.rows.some((row) => row.outer)
}

function excludedNote(paths: readonly string[]): Phrase[] {
  return paths.length ? [['Changed, but excluded from view: ', ...pathList(paths), '.']] : []
}

function messageBlocks({ status, message }: Entry): Block[] {
  const block = (lines: readonly string[], position?: string): Block => ({
    path: null,
    title: position ? `commit message of ${position}` : 'commit message',
    rows: rowsOf(lines, false),
  })
  if (status !== 'added') return message.map((hunk) => block(hunk.lines, hunk.heading))
  // The subject is in the list of commits already, and the rest is no change to anything.
  const lines = message.flatMap((hunk) => hunk.lines)
  const body = lines.includes('+\n') ? lines.slice(lines.indexOf('+\n') + 1) : []
  return body.length ? [block(body.map((line) => ` ${line.slice(1)}`))] : []
}

function dualBlock(hunk: DualHunk, plain: boolean, tag?: string): Block {
  const lines = plain ? hunk.lines.map((line) => line.slice(1)) : hunk.lines
  return { path: hunk.path, title: titleOf(hunk, tag), rows: rowsOf(lines, !plain) }
}

function cleanBlocks({ path, facts, hunks }: CleanFile): Block[] {
  const factLines = facts.map((fact) => `\\ ${fact}\n`)
  const block = (hunk: Hunk | undefined, index: number): Block => ({
    path,
    title: titleOf({
      path,
      line: hunk?.beforeCount && hunk.afterCount ? hunk.afterStart : null,
      heading: hunk?.heading ?? '',
    }),
    rows: rowsOf([...(index ? [] : factLines), ...printedLines(hunk?.lines ?? [])], false),
  })
  return (hunks.length ? hunks : [undefined]).map(block)
}

function titleOf({ path, line, heading }: Omit<DualHunk, 'lines'>, tag?: string): string {
  return visible([line ? `${path}:${line}` : path, tag && `(${tag})`, heading.trimEnd()].filter(Boolean).join(' '))
}
