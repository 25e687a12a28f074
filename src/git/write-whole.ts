import { renameSync, writeFileSync } from 'node:fs'

/**
 * Writes a file that a running git may open at any moment. Git would take a half-written file for a corrupt one, so
 * the file gets its name only when it is complete.
 */
export function writeWhole(path: string, content: string | Uint8Array): void {
  writeFileSync(`${path}.partial`, content)
  renameSync(`${path}.partial`, path)
}
