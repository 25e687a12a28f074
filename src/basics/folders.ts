import { isAbsolute, resolve } from 'node:path'

/** On Linux, this leads to the current folder whatever its name is. */
const CURRENT_FOLDER = `/proc/${process.pid}/cwd`

/**
 * An absolute path for `path`, seen from `folder`. Node.js can only name a folder in UTF-8, so a current folder with a
 * name in Latin-1 is reached through a link. `..` is then left for the system to follow.
 */
export function absolutePath(path: string, folder?: string): string {
  const start = folder ?? (process.platform === 'linux' && process.cwd().includes('\ufffd') ? CURRENT_FOLDER : '.')
  return start.startsWith(CURRENT_FOLDER) && !isAbsolute(path) ? `${start}/${path}` : resolve(start, path)
}
