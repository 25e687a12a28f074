import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { cleanEnv } from './repo.js'
import { scratch } from './temporary.js'

/** `scripts` maps a program's name to its shell script, in which `$LOG` is a file. Returns a PATH and a reader of that file. */
export function fakePrograms(scripts) {
  const folder = scratch()
  const log = join(folder, 'log')
  for (const [name, script] of Object.entries(scripts))
    writeFileSync(join(folder, name), `#!/bin/sh\nLOG='${log}'\n${script}\n`, { mode: 0o755 })
  return { PATH: folder + delimiter + cleanEnv.PATH, logged: () => (existsSync(log) ? readFileSync(log, 'utf8') : '') }
}
