import { tmpdir } from 'node:os'
import { setFlagsFromString } from 'node:v8'
import { Worker } from 'node:worker_threads'
import { describeFailure } from '../basics/errors.js'
import { allowWatchdog, exitOnSignals } from '../basics/interrupt.js'
import { visibleLines } from '../report/view/words/visible.js'
import type { Arguments } from './arguments.js'
import { type Output, produceOutput, type SideSource } from './output.js'
import { Terminal } from './terminal.js'

/** Opens the two sides, from wherever they come, and lends them to `use`. */
type WithSides = (args: Arguments, terminal: Terminal, use: (source: SideSource) => Promise<Output>) => Promise<Output>

type PrintReport = (args: Arguments, withSides: WithSides) => Promise<void>

const [EXIT_CHANGED, EXIT_ERROR] = [1, 2]

/** Runs the command. `main` is given a terminal, and a function that compares and prints. Errors end here. */
export function run(main: (terminal: Terminal, report: PrintReport) => Promise<void>): void {
  exitOnSignals()
  allowWatchdog((source, workerData) => {
    // By default the heap may grow to four times what is in use before it is collected, which a large input cannot afford.
    setFlagsFromString('--heap-growing-percent=20')
    return new Worker(source, { eval: true, workerData })
  })

  const terminal = new Terminal()
  const report: PrintReport = async (args, withSides) => {
    const { flags } = args
    const { text, comparison } = await withSides(args, terminal, (source) => produceOutput(flags, source, terminal))
    terminal.clearProgress()
    if (flags.exitCode && comparison?.verdict === 'changed') process.exitCode = EXIT_CHANGED
    // A patch or JSON holds commit text as it is, which must not reach a terminal.
    await terminal.print(
      terminal.isInteractive && (flags.format ?? 'text') !== 'text' ? visibleLines(text) : text,
      !flags.noPager,
    )
  }
  const attempt = async (): Promise<void> => main(terminal, report)
  attempt().catch((error: unknown) => {
    terminal.complain(
      describeFailure(error, { path: tmpdir(), variable: process.platform === 'win32' ? 'TEMP' : 'TMPDIR' }),
    )
    process.exitCode = EXIT_ERROR
  })
}
