import type { Git } from './process.js'

/** Keys as git lists them: in lower case but for the subsection. A key may repeat; the last counts. */
export type Config = readonly (readonly [key: string, value: string])[]

const underWay = new Map<string, Promise<Config>>()

/** Those who ask at the same time, for the same directory, share one process. */
export function readConfig(git: Git): Promise<Config> {
  const config = underWay.get(git.cwd) ?? listConfig(git).finally(() => underWay.delete(git.cwd))
  underWay.set(git.cwd, config)
  return config
}

async function listConfig(git: Git): Promise<Config> {
  const entries = (await git.text(['config', '--list', '-z'])).split('\0').filter(Boolean)
  return entries.map((entry) => {
    const split = entry.indexOf('\n')
    return split < 0 ? [entry, 'true'] : [entry.slice(0, split), entry.slice(split + 1)]
  })
}

export function configValue(config: Config, key: string): string | undefined {
  return config.findLast(([name]) => name === key)?.[1]
}

export function isOff(value: string | undefined): boolean {
  return /^(false|no|off|never|0)$/i.test(value ?? '')
}

/** The escape sequence for a configured colour, as git itself reads it. */
export function configuredColor(git: Git, key: string): Promise<string> {
  return git.text(['config', '--get-color', key])
}
