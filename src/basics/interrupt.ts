import { constants } from 'node:os'
import type { Worker } from 'node:worker_threads'

// Node.js runs a signal's handler only between tasks, and one diff of a huge file can be a task of many seconds. So
// when an input turns out to be large, the command starts a second thread that does nothing but wait for Ctrl-C.

/** The temporary folders that exist now. An interrupted run removes them. */
export const temporaryFolders = new Set<string>()

/** An exit, unlike death by a signal, lets each temporary folder remove itself. Only a program may call this, not a library. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]))
}

/** `breakOnSigint` is the one way to notice Ctrl-C outside the main thread. Afterwards the signal is fatal again. */
const WATCHDOG = `
const { workerData: folders } = require('node:worker_threads')
try {
  require('node:vm').runInThisContext('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)', { breakOnSigint: true })
} catch {
  try {
    for (const folder of folders) require('node:fs').rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  } finally {
    process.kill(process.pid, 'SIGINT')
  }
}`

let startWatchdog: (() => Worker) | undefined
let watchdog: Worker | undefined

/** Only a program that owns its process may call this. `start` runs the given source in a thread. */
export function allowWatchdog(start: (source: string, folders: string[]) => Worker): void {
  startWatchdog = () => start(WATCHDOG, [...temporaryFolders])
}

export function expectLongWork(): void {
  watchdog ??= startWatchdog?.()
  watchdog?.unref()
}

/** Gives Ctrl-C back to the main thread, for the pager. */
export async function stopWatchdog(): Promise<void> {
  const running = watchdog
  ;[watchdog, startWatchdog] = [undefined, undefined]
  running?.ref()
  await running?.terminate()
}
