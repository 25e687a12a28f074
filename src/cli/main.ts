#!/usr/bin/env node
import { constants } from 'node:os'
import { describeFailure } from '../errors.js'
import { visible } from '../view/visible.js'
import { parseArguments } from './arguments.js'
import { HELP } from './help.js'
import { readOperands } from './operands.js'
import { produceOutput } from './output.js'
import { Terminal } from './terminal.js'

/** The build fills this in from package.json. */
declare const PACKAGE_VERSION: string

const [EXIT_CHANGED, EXIT_ERROR] = [1, 2]

async function run(terminal: Terminal): Promise<void> {
  const args = parseArguments(process.argv.slice(2))
  const { flags } = args
  if (flags.help || flags.version) return terminal.print(flags.help ? HELP : `range-diff ${PACKAGE_VERSION}\n`, false)
  const { text, comparison, warning } = await produceOutput({ ...flags, ...(await readOperands(args)) }, terminal)
  terminal.clearProgress()
  if (warning) complain(`warning: ${warning}`)
  if (flags.exitCode && comparison?.verdict === 'changed') process.exitCode = EXIT_CHANGED
  // A patch or JSON holds commit text as it is, which must not reach a terminal.
  await terminal.print(
    terminal.isInteractive && (flags.format ?? 'text') !== 'text' ? visibleLines(text) : text,
    !flags.noPager,
  )
}

function visibleLines(text: string): string {
  return text.split('\n').map(visible).join('\n')
}

function complain(message: string): void {
  process.stderr.write(`range-diff: ${visibleLines(message)}\n`)
}

// An exit, unlike death by a signal, lets the temporary workspace remove itself.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  process.on(signal, () => process.exit(128 + constants.signals[signal]))

const terminal = new Terminal()
run(terminal).catch((error: unknown) => {
  terminal.clearProgress()
  complain(describeFailure(error))
  process.exitCode = EXIT_ERROR
})
