import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

let root

/** A new empty folder, which goes when the process ends. */
export function scratch() {
  if (!root) process.once('exit', makeRoot())
  return mkdtempSync(join(root, 'x'))
}

function makeRoot() {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'range-diff-tests-')))
  return () => rmSync(root, { recursive: true, force: true, maxRetries: 3 })
}

/** Vitest's global setup. It ends its workers without an exit, so their folders go inside one that it removes. */
export function setup() {
  const remove = makeRoot()
  Object.assign(process.env, { TMPDIR: root, TEMP: root, TMP: root })
  return remove
}
