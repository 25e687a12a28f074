import type { Conflict } from '../../git/conflicts.js'
import type { TreeFile } from '../../git/tree-files.js'
import { SUBMODULE_MODE } from '../../text/hunk.js'
import type { Choice, Deed, FileFact } from '../facts.js'

/**
 * The fact for a conflict that is not about lines, such as a file that one side edited and the other deleted. `after`
 * is the file in the later head, if it has one.
 */
export function conflictFact(conflict: Conflict, after: TreeFile | undefined, binary: boolean): FileFact {
  if (!conflict.places.length) return { kind: 'folder split' }
  const [own, base] = [conflict.own, conflict.base].map((file) => deedOf(conflict, file, binary))
  return { kind: 'conflict', own, base, choice: choiceOf(conflict, after) }
}

/** What the side whose version is `file` did. */
function deedOf({ ancestor, base, own, places, paths }: Conflict, file: TreeFile | undefined, binary: boolean): Deed {
  // Git moves a file aside if the other side has a folder at its path.
  const wasMovedAside = places.some((place) => !paths.includes(place)) && !(base && own)
  if (!file) return { kind: wasMovedAside ? 'has folder' : ancestor ? 'deleted' : 'lacks' }
  if (!ancestor) return { kind: 'added', mode: file.mode, binary }
  if (file.path !== ancestor.path) return { kind: 'renamed', to: file.path }
  if (file.mode !== ancestor.mode) return { kind: 'mode changed', mode: file.mode }
  if (file.id === ancestor.id) return { kind: 'renamed' }
  if (file.mode === SUBMODULE_MODE) return { kind: 'submodule set', id: file.id }
  return { kind: binary ? 'changed binary' : 'edited' }
}

function choiceOf({ base, own }: Conflict, after?: TreeFile): Choice {
  if (!after) return { kind: 'deleted' }
  if (own && base && own.path !== base.path) return { kind: 'named', path: after.path }
  const isKept = (file?: TreeFile): boolean => file?.id === after.id && file.mode === after.mode
  if (isKept(own)) return { kind: 'own kept' }
  if (isKept(base)) return { kind: 'base kept' }
  if (after.mode === SUBMODULE_MODE) return { kind: 'submodule set', id: after.id }
  const modesDiffer = [own, base].some((file) => file && file.mode !== after.mode)
  return modesDiffer ? { kind: 'new mode', mode: after.mode } : { kind: 'new content' }
}
