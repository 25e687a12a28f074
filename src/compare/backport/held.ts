import { type FilePatch, pathOf } from '../../text/hunk.js'
import { isContext, withoutSign } from '../../text/signs.js'
import { factsOf } from '../facts.js'
import { consumerOf } from '../verdict/file-versions.js'

/**
 * The paths in which a merge did not bring all that one of its commits changed. A later commit that came with the same
 * merge has taken some of it back, so the branch never had that code.
 */
export function pathsTakenBack(merge: readonly FilePatch[], commit: readonly FilePatch[]): string[] {
  const takeFromMerge = consumerOf(editsOf(merge))
  return commit.filter((file) => !editsOf([file]).every(takeFromMerge)).map(pathOf)
}

/** Blank lines are left out, because two diffs often disagree on which of several blank lines changed. */
function editsOf(files: readonly FilePatch[]): string[] {
  return files.flatMap((file) => {
    const lines = file.hunks
      .flatMap((hunk) => hunk.lines)
      .filter((line) => !isContext(line) && withoutSign(line).trim())
    return [...factsOf(file).map((fact) => JSON.stringify(fact)), ...lines].map(
      (change) => `${pathOf(file)}\0${change}`,
    )
  })
}
