/** A failure that is not a bug. Its message names the cause and the way out, and is shown without a stack. */
export class UserError extends Error {
  override name = 'UserError'
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** What an entry point prints: only a bug keeps its stack. */
export function describeFailure(error: unknown): string {
  const expected = error instanceof UserError || (error instanceof Error && 'syscall' in error)
  return !expected && error instanceof Error && error.stack ? error.stack : messageOf(error)
}
