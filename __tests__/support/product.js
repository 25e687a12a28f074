import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { cleanEnv } from './repo.js'

export const projectPath = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

/** The three arguments that compare the branches of `twoVersions`. */
export const SIDES = ['main', 'old', 'new']

/** Runs the built command in a repository, or in any `{ dir }`. */
export function cli({ dir }, args, { env, input } = {}) {
  const options = { cwd: dir, env: { ...cleanEnv, ...env }, input, maxBuffer: 2 ** 30 }
  const { status, stdout, stderr } = spawnSync(process.execPath, [projectPath('dist/cli.js'), ...args], options)
  return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() }
}

/** What the command prints when it succeeds. */
export function output(place, args = SIDES, options = {}) {
  const { status, stdout, stderr } = cli(place, args, options)
  if (status !== 0) throw new Error(`range-diff ${args.join(' ')} exited with ${status}: ${stderr}`)
  return stdout
}

export function report(place, args = SIDES, options = {}) {
  return JSON.parse(output(place, ['--format=json', ...args], options))
}

/** Each entry as `status before>after`, such as `squashed 1,2>1`. */
export function outline({ entries }) {
  const positions = (commits) => commits.map(({ position }) => position).join(',')
  return entries.map(({ status, before, after }) => `${status} ${positions(before)}>${positions(after)}`)
}
