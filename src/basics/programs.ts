import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'

/** What Windows can start without a shell. */
const SUFFIXES = process.platform === 'win32' ? ['.exe', '.com'] : ['']

const found = new Map<string, string | undefined>()

/**
 * The full path of a program on the PATH, or undefined if it is not there.
 *
 * Given only a name, Windows looks in the current folder first, and so does any system whose PATH has a relative entry
 * such as `.`. The current folder may be a stranger's checkout with a `git.exe` in it, so only absolute entries count.
 */
export function findProgram(name: string): string | undefined {
  const searchPath = process.env.PATH ?? ''
  const key = `${name}\0${searchPath}`
  if (!found.has(key)) {
    const folders = searchPath.split(delimiter).map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    const candidates = folders.filter(isAbsolute).flatMap((folder) => SUFFIXES.map((end) => join(folder, name + end)))
    found.set(key, candidates.find(isExecutableFile))
  }
  return found.get(key)
}

/** The environment for a shell that is to follow the same rule as {@link findProgram}. */
export function shellEnvironment(): NodeJS.ProcessEnv {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const PATH = folders.filter((folder) => isAbsolute(folder.replaceAll('"', ''))).join(delimiter)
  const others = Object.entries(process.env).filter(([name]) => name.toUpperCase() !== 'PATH')
  return { ...Object.fromEntries(others), PATH, NoDefaultCurrentDirectoryInExePath: '1' }
}

function isExecutableFile(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}
