/** A failure that is not a bug. Its message names the cause and the way out, and is shown without a stack. */
export class UserError extends Error {
  override name = 'UserError'
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** What an entry point prints: only a bug keeps its stack. `temporary` is the folder that we work in, and what chooses it. */
export function describeFailure(error: unknown, temporary: { path: string; variable?: string }): string {
  const isOurs = error instanceof UserError && error.name === 'UserError'
  if (!isOurs && /no space left on device|disk quota exceeded/i.test(messageOf(error)))
    return `the disk with the temporary folder ${temporary.path} is full. Free some space${temporary.variable ? `, or name another folder in ${temporary.variable}` : ''}.`
  const expected = error instanceof UserError || (error instanceof Error && 'syscall' in error)
  return !expected && error instanceof Error && error.stack ? error.stack : messageOf(error)
}
