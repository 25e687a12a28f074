import type { Conflict } from '../git/conflicts.js'
import type { TreeFile } from '../git/tree-files.js'
import { SUBMODULE_MODE } from '../hunks/hunk.js'
import { kindOf } from './facts.js'

const SHOWN_ID_LENGTH = 7

/** One line on a conflict that is not about lines: what each side did, and what the author chose. */
export function describeChoice(conflict: Conflict, after: TreeFile | undefined, binary: boolean): string {
  const { ancestor, base, own, places, paths } = conflict
  if (!places.length) return 'conflict: a folder was renamed in ways that git cannot follow'
  const inTheWay = places.some((place) => !paths.includes(place)) && !(base && own)
  const deed = (file?: TreeFile): string => {
    if (!file) return inTheWay ? 'has a folder here' : ancestor ? 'deleted it' : 'lacks it'
    if (!ancestor)
      return `added it as ${withArticle(binary && file.mode === '100644' ? 'binary file' : kindOf(file.mode))}`
    if (file.path !== ancestor.path) return `renamed it to ${file.path}`
    if (file.mode !== ancestor.mode) return `made it ${withArticle(kindOf(file.mode))}`
    if (file.id === ancestor.id) return 'renamed it'
    if (file.mode === SUBMODULE_MODE) return `set the submodule to ${file.id.slice(0, SHOWN_ID_LENGTH)}`
    return binary ? 'changed its content' : 'edited it'
  }
  return `conflict: the earlier version ${deed(own)}, the base ${deed(base)}; ${choice(conflict, after)}`
}

function choice({ base, own }: Conflict, after?: TreeFile): string {
  if (!after) return 'now it is deleted'
  if (own && base && own.path !== base.path) return `now it is named ${after.path}`
  const equals = (file?: TreeFile): boolean => file?.id === after.id && file.mode === after.mode
  if (equals(own)) return 'the earlier version’s is kept'
  if (equals(base)) return 'the base’s is kept'
  if (after.mode === SUBMODULE_MODE) return `now it is set to ${after.id.slice(0, SHOWN_ID_LENGTH)}`
  const modesDiffer = [own, base].some((file) => file && file.mode !== after.mode)
  return modesDiffer ? `now it is ${withArticle(kindOf(after.mode))}, unlike either` : 'it is kept with new content'
}

function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`
}
