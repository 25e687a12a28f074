#!/usr/bin/env node
import { constants } from 'node:os'
import { compareLocally } from '../compare.js'
import { describeFailure } from '../errors.js'
import { visibleLines } from '../view/visible.js'
import { type Arguments, parseArguments } from './arguments.js'
import { HELP } from './help.js'
import { readOperands } from './operands.js'
import { type Output, produceOutput, type SideSource } from './output.js'
import { isWebAddress } from './pull-address.js'
import { Terminal } from './terminal.js'

// The command's entry point. Arguments go in, and a report comes out on standard output, or one line of error and the
// exit code 2.

/** The build fills this in from package.json. */
declare const PACKAGE_VERSION: string

const [EXIT_CHANGED, EXIT_ERROR] = [1, 2]

async function run(terminal: Terminal): Promise<void> {
  const args = parseArguments(process.argv.slice(2))
  const { flags } = args
  if (flags.help || flags.version) return terminal.print(flags.help ? HELP : `range-diff ${PACKAGE_VERSION}\n`, false)
  const print = (source: SideSource): Promise<Output> => produceOutput(flags, source, terminal)
  const isPull = flags.pr !== undefined || isWebAddress(args.operands.at(0) ?? '')
  const { text, comparison } = isPull
    ? await (await import('./pull.js')).withPull(args, terminal, print)
    : await withLocalSides(args, terminal, print)
  terminal.clearProgress()
  if (flags.exitCode && comparison?.verdict === 'changed') process.exitCode = EXIT_CHANGED
  // A patch or JSON holds commit text as it is, which must not reach a terminal.
  await terminal.print(
    terminal.isInteractive && (flags.format ?? 'text') !== 'text' ? visibleLines(text) : text,
    !flags.noPager,
  )
}

async function withLocalSides(
  args: Arguments,
  terminal: Terminal,
  use: (source: SideSource) => Promise<Output>,
): Promise<Output> {
  const { dotted, ...sides } = await readOperands(args)
  const output = await use({
    compare: async (options) => ({ comparison: await compareLocally({ ...options, ...sides }), names: {} }),
    classic: async (options) => (await import('../classic.js')).compareClassic({ ...options, ...sides }),
  })
  const warning = dotted && !args.flags.classic && (await (await import('./three-dots.js')).rebaseWarning(...dotted))
  if (warning) terminal.warn(warning)
  return output
}

// An exit, unlike death by a signal, lets the temporary workspace remove itself.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  process.on(signal, () => process.exit(128 + constants.signals[signal]))
// When nothing is left to do, an exit spares the time that Node.js takes to free its memory.
process.once('beforeExit', () => process.exit())

const terminal = new Terminal()
run(terminal).catch((error: unknown) => {
  terminal.complain(describeFailure(error))
  process.exitCode = EXIT_ERROR
})
