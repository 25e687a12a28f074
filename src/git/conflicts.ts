import { unique } from '../basics/collections.js'
import type { TreeFile } from './tree-files.js'

/** One thing that git could not merge. It spans several paths where renames are involved. */
export interface Conflict {
  /** `lines` if a text was edited on both sides, and `folder` if a file went into a folder that the other side renamed. */
  readonly kinds: readonly ('lines' | 'folder' | 'other')[]
  /** The paths in conflict. For a folder that was renamed in several ways, that folder. */
  readonly paths: readonly string[]
  /** Where the merged tree has them: git moves a file aside if something else needs its path. */
  readonly places: readonly string[]
  /** With `folder`, the path from before git moved the file along with the folder. */
  readonly unmoved?: string
  /** With `folder`: the file is new, and was not renamed into that folder. */
  readonly isNew?: boolean
  /** The file in the earlier base, in what was replayed on, and in the series. */
  readonly ancestor?: TreeFile
  readonly base?: TreeFile
  readonly own?: TreeFile
}

interface Notice {
  readonly kind: Conflict['kinds'][number]
  readonly paths: readonly string[]
  readonly isOfNewFile?: boolean
}

interface Staged extends TreeFile {
  readonly stage: number
  readonly place: string
}

const KINDS: Readonly<Record<string, Notice['kind']>> = {
  'CONFLICT (contents)': 'lines',
  'CONFLICT (directory rename suggested)': 'folder',
}

/** Reads what `git merge-tree -z` prints after the tree, as git-merge-tree(1) describes it. Finds at least one. */
export function parseConflicts(fields: readonly string[], sides: readonly string[]): Conflict[] {
  const movedAside = new RegExp(`~(${sides.join('|')})$`)
  const ownName = (place: string): string => place.replace(movedAside, '')
  const stagesEnd = fields.indexOf('')
  const staged = fields.slice(0, stagesEnd).map((field): Staged => {
    const [mode, id, stage] = field.split(/[ \t]/, 3)
    const place = field.slice(field.indexOf('\t') + 1)
    return { mode, id, stage: Number(stage), place, path: ownName(place) }
  })
  const notices: Notice[] = []
  for (let at = stagesEnd + 1; Number(fields[at]) > 0; at += Number(fields[at]) + 3) {
    const typeAt = at + 1 + Number(fields[at])
    const [paths, type] = [fields.slice(at + 1, typeAt).map(ownName), fields[typeAt]]
    // Only git's message says whether the file is new. If git ever words it otherwise, such a file just counts as new
    // code.
    const isOfNewFile = sides.some((side) => fields[typeAt + 1].includes(` added in ${side} inside`))
    if (type.startsWith('CONFLICT')) notices.push({ kind: KINDS[type] ?? 'other', paths, isOfNewFile })
  }
  const conflicts = connected(notices, staged).map(conflictOf)
  return conflicts.length ? conflicts : [{ kinds: ['other'], paths: ['.'], places: [] }]
}

interface Group {
  readonly notices: Notice[]
  readonly staged: Staged[]
}

/** Paths belong together if a notice names them together. */
function connected(notices: readonly Notice[], staged: readonly Staged[]): Group[] {
  const groupOf = new Map<string, Group>()
  for (const notice of notices) {
    const joined = unique(notice.paths.flatMap((path) => groupOf.get(path) ?? []))
    const group = { notices: [...joined.flatMap((each) => each.notices), notice], staged: [] }
    for (const path of group.notices.flatMap(({ paths }) => paths)) groupOf.set(path, group)
  }
  for (const file of staged) {
    const group = groupOf.get(file.path) ?? { notices: [{ kind: 'other', paths: [file.path] }], staged: [] }
    groupOf.set(file.path, group)
    group.staged.push(file)
  }
  return unique(groupOf.values())
}

function conflictOf({ notices, staged }: Group): Conflict {
  const [ancestor, base, own] = [1, 2, 3].map((stage) => staged.find((file) => file.stage === stage))
  const paths = unique(staged.length ? staged.map(({ path }) => path) : notices.flatMap((notice) => notice.paths))
  return {
    kinds: unique(notices.map(({ kind }) => kind)),
    paths,
    places: unique(staged.map(({ place }) => place)),
    unmoved: notices.find(({ kind }) => kind === 'folder')?.paths.find((path) => !paths.includes(path)),
    isNew: notices.some(({ isOfNewFile }) => isOfNewFile),
    ancestor,
    base,
    own,
  }
}
