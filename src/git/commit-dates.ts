import { allInOrder } from '../collections.js'
import type { Workspace } from './workspace.js'

const MAX_CLOCK_ERROR_SECONDS = 2 * 24 * 60 * 60

/**
 * Whether `commit` was made days before each of `others`, so that it cannot descend from any of them. Proving that
 * takes a walk through history, which can be long, but the dates tell it at once. Clocks can be wrong, so no verdict
 * may rest on this.
 */
export async function isMuchOlder({ objects }: Workspace, commit: string, others: readonly string[]): Promise<boolean> {
  const timeOf = async (id: string): Promise<number> =>
    Number(/^committer .* (\d+) [-+]\d+$/m.exec((await objects.read(id)).data.toString('latin1'))?.[1])
  const [time, ...otherTimes] = await allInOrder([commit, ...others].map(timeOf))
  return otherTimes.every((otherTime) => time < otherTime - MAX_CLOCK_ERROR_SECONDS)
}
