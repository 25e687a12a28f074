import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cleanEnv } from '../../__tests__/support/repo.js'
import { scratch } from '../../__tests__/support/temporary.js'

const hasGnuTime = spawnSync('time', ['-f', '%M', 'git', 'version']).status === 0
const [MOST_ROUNDS, ENOUGH_SECONDS] = [15, 10]

export async function seconds(task) {
  const start = performance.now()
  await task()
  return (performance.now() - start) / 1000
}

export async function run(cwd, [program, ...args]) {
  const [status] = await once(
    spawn(program, args, { cwd, env: cleanEnv, stdio: ['ignore', 'ignore', 'inherit'] }),
    'exit',
  )
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} exited with ${status}.`)
}

/** Each command's median time. They take turns, so that a slow spell of the machine hits them all. */
export async function race(cwd, commands) {
  const times = commands.map(() => [])
  while (times[0].length < MOST_ROUNDS && times.flat().reduce((sum, time) => sum + time, 0) < ENOUGH_SECONDS)
    for (const [index, command] of commands.entries()) times[index].push(await seconds(() => run(cwd, command)))
  return times.map((own) => own.sort((a, b) => a - b)[own.length >> 1])
}

/** The peak of the largest process, in MiB. Nothing without GNU time. */
export async function peakMemory(cwd, command) {
  if (!hasGnuTime) return undefined
  const file = join(scratch(), 'peak')
  await run(cwd, ['time', '-f', '%M', '-o', file, ...command])
  return Math.round(Number(readFileSync(file, 'utf8')) / 1024)
}
