import { compareLocally } from '../library/local.js'
import type { Arguments } from './arguments.js'
import { readOperands } from './operands.js'
import type { Output, SideSource } from './output.js'
import type { Terminal } from './terminal.js'

/** Lends two sides that are on this machine to `use`. */
export async function withLocalSides(
  args: Arguments,
  terminal: Terminal,
  use: (source: SideSource) => Promise<Output>,
): Promise<Output> {
  const { dotted, ...sides } = await readOperands(args)
  const output = await use({
    compare: async (options) => ({ comparison: await compareLocally({ ...options, ...sides }), names: {} }),
    classic: async (options) => (await import('../compare/classic.js')).compareClassic({ ...options, ...sides }),
  })
  const warning = dotted && !args.flags.classic && (await (await import('./three-dots.js')).rebaseWarning(...dotted))
  if (warning) terminal.warn(warning)
  return output
}
