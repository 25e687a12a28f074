import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { projectPath } from '../product.js'
import { cleanEnv } from '../repo.js'
import { scratch } from '../temporary.js'

export const metadata = parse(readFileSync(projectPath('action.yml'), 'utf8'))

/** Starts the Action as a runner does, in an empty folder. ACTION_NODE names another Node.js to run it with. */
export async function runAction(payload, inputs, env) {
  const folder = scratch()
  const [event, output, summary, temp] = ['event', 'output', 'summary', 'temp'].map((name) => join(folder, name))
  writeFileSync(event, JSON.stringify(payload))
  writeFileSync(output, '')
  writeFileSync(summary, '')
  mkdirSync(temp)
  const given = Object.entries(metadata.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(inputs[name] ?? input.default ?? ''),
  ])
  const files = { GITHUB_EVENT_PATH: event, GITHUB_OUTPUT: output, GITHUB_STEP_SUMMARY: summary, RUNNER_TEMP: temp }
  const child = spawn(process.env.ACTION_NODE ?? process.execPath, [projectPath(metadata.runs.main)], {
    cwd: scratch(),
    env: { ...cleanEnv, ...Object.fromEntries(given), ...files, ...env },
  })
  const log = []
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => log.push(chunk))
  const [status] = await once(child, 'close')
  const written = readFileSync(output, 'utf8').matchAll(/^(.+)<<(.+)\r?\n([\s\S]*?)\r?\n\2/gm)
  const outputs = Object.fromEntries([...written].map(([, name, , value]) => [name, value]))
  return { status, log: Buffer.concat(log).toString(), outputs, temp, summary: readFileSync(summary, 'utf8') }
}
