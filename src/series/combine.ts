import { type FilePatch, pathOf, pathsOf, sameId } from '../text/hunk.js'
import { combineSteps } from '../text/patch/combine.js'
import type { Patch } from './series.js'

export interface Combination {
  readonly files: FilePatch[]
  /** False if some file's patches do not follow from each other, as after a merge, or if a changed file is copied. */
  readonly exact: boolean
}

type History = { readonly file: FilePatch; readonly included: boolean }[]

/** One patch with the effect of the commits at these ascending indexes, which need not be neighbours. */
export function combinePatches(
  patches: readonly Patch[],
  members: readonly number[] = [...patches.keys()],
): Combination {
  const histories: History[] = []
  const byCurrentPath = new Map<string, History>()
  const chosen = new Set(members)
  let copiesChangedFile = false
  for (let index = members[0]; index <= (members.at(-1) ?? -1); index++) {
    const included = chosen.has(index)
    const moves: [string, History][] = []
    copiesChangedFile ||=
      included && patches[index].files.some((file) => file.copied && byCurrentPath.has(pathsOf(file)[0]))
    for (const file of patches[index].files) {
      const from = file.copied || !file.before ? pathOf(file) : file.before.path
      let history = byCurrentPath.get(from)
      if (!history && !included) continue
      if (!history) {
        history = []
        histories.push(history)
      }
      history.push({ file, included })
      // Renames take effect together, since two files may trade names.
      if (from === pathOf(file)) byCurrentPath.set(from, history)
      else if (byCurrentPath.delete(from) || included) moves.push([pathOf(file), history])
    }
    for (const [path, history] of moves) byCurrentPath.set(path, history)
  }
  const combined = histories.map(combineHistory)
  return {
    files: combined.flatMap(({ files }) => files),
    exact: !copiesChangedFile && combined.every(({ exact }) => exact),
  }
}

function combineHistory(history: History): Combination {
  const steps = history.slice(0, history.findLastIndex(({ included }) => included) + 1)
  const own = steps.filter(({ included }) => included).map(({ file }) => file)
  const [first, last] = [own[0], own[own.length - 1]]
  if (!first.before && !last.after) return { files: [], exact: true }

  const binary = own.some((file) => file.binary)
  const woven = binary ? [] : combineSteps(steps.map(({ file, included }) => ({ hunks: file.hunks, included })))
  const hunks = woven ?? own.flatMap((file) => file.hunks)
  // A rename or a change of mode alone gives no ids, and the last id includes the work of skipped commits.
  const before = first.before && {
    path: first.before.path,
    mode: own.find((file) => file.before?.mode)?.before?.mode,
    id: own.find((file) => file.before?.id)?.before?.id,
  }
  const after = last.after && {
    path: last.after.path,
    mode: own.findLast((file) => file.after?.mode)?.after?.mode,
    id: own.length === steps.length || binary ? own.findLast((file) => file.after?.id)?.after?.id : undefined,
  }
  const sameContent = binary ? sameId(before?.id, after?.id) : !hunks.length
  const undone = sameContent && before?.path === after?.path && before?.mode === after?.mode
  const binaryData = own.length === 1 ? first.binaryData : undefined
  const file = { before, after, copied: first.copied, binary: binary && !sameContent, binaryData, hunks }
  return { files: undone ? [] : [file], exact: woven !== undefined }
}
