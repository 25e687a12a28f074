import type { Git, RunOptions } from './process.js'

export interface LogOptions extends RunOptions {
  /** More options for `git log`. */
  readonly flags: readonly string[]
  readonly paths?: readonly string[]
}

/** Message lines are indented and patch lines have a sign, so only git starts a line with this. */
export const RECORD_START = '\ncommit '

/** What `git log --patch` prints for each of these commits, in their order. */
export async function readLog(git: Git, ids: readonly string[], options: LogOptions): Promise<Buffer[]> {
  if (!ids.length) return []
  const format = ['--pretty=medium', '--patch', '--full-index', '--find-renames', '--ignore-submodules=none']
  const args = ['log', '--stdin', '--no-walk=unsorted', ...format, ...options.flags, '--', ...(options.paths ?? [])]
  const { stdout } = await git.run(args, { ...options, input: `${ids.join('\n')}\n` })
  const records: Buffer[] = []
  for (let start = 0; start < stdout.length; ) {
    const end = stdout.indexOf(RECORD_START, start) + 1 || stdout.length
    records.push(stdout.subarray(start, end))
    start = end
  }
  return records
}
