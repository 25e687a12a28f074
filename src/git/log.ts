import type { Git, RunOptions } from './process.js'

export interface LogOptions extends Pick<RunOptions, 'env' | 'config' | 'cwd' | 'watch'> {
  /** More options for `git log`. */
  readonly flags: readonly string[]
  readonly paths?: readonly string[]
  readonly onRecord: (record: Buffer) => void
}

/** Message lines are indented and patch lines have a sign, so only git starts a line with this. */
const RECORD_START = '\ncommit '
const FORMAT = ['--pretty=medium', '--patch', '--full-index', '--find-renames', '--ignore-submodules=none']

/** Hands over what `git log --patch` prints for each of these commits, while git works on the next. */
export async function readLog(git: Git, ids: readonly string[], options: LogOptions): Promise<void> {
  const args = ['log', '--stdin', '--no-walk=unsorted', ...FORMAT, ...options.flags, '--', ...(options.paths ?? [])]
  let searched: Buffer[] = []
  let rest: Buffer = Buffer.alloc(0)
  await git.stream(args, { ...options, input: `${ids.join('\n')}\n` }, (chunk) => {
    rest = Buffer.concat([rest, chunk])
    for (let end = rest.indexOf(RECORD_START) + 1; end; end = rest.indexOf(RECORD_START) + 1) {
      options.onRecord(Buffer.concat([...searched, rest.subarray(0, end)]))
      searched = []
      rest = rest.subarray(end)
    }
    // The next record's start may lie across two chunks.
    searched.push(rest.subarray(0, -RECORD_START.length))
    rest = rest.subarray(-RECORD_START.length)
  })
  if (rest.length) options.onRecord(Buffer.concat([...searched, rest]))
}
