import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { UserError } from '../basics/errors.js'
import { absolutePath } from '../basics/folders.js'
import { stopWatchdog } from '../basics/interrupt.js'
import { findProgram, shellEnvironment } from '../basics/programs.js'
import { type ProgressListener, throttleProgress } from '../basics/progress.js'
import { type Config, configuredColor, configValue, isOff, readConfig } from '../git/config.js'
import { Git } from '../git/process.js'
import type { Flags } from '../options/table.js'
import { type ColorOptions, DEFAULT_COLORS } from '../report/text/palette.js'
import { visible, visibleLines } from '../report/view/words/visible.js'
import { encodeText } from '../text/text.js'

const PROGRESS_INTERVAL_MS = 500
const DEFAULT_COLUMNS = 80
const CLEAR_LINE = '\r\x1b[K'

/** Where the command's output goes, set up as the user's git is. */
export class Terminal {
  readonly isInteractive = Boolean(process.stdout.isTTY)
  /** Undefined for a pipe or a file, whose lines are never wrapped. */
  readonly width: number | undefined = process.stdout.isTTY ? process.stdout.columns || DEFAULT_COLUMNS : undefined
  readonly #git = new Git(absolutePath('.'), process.env)
  /** Mail can be compared where git is not installed. */
  readonly #config: Promise<Config> = readConfig(this.#git).catch(() => [])
  #progressShown = false

  readonly onProgress: ProgressListener | undefined = process.stderr.isTTY
    ? throttleProgress(PROGRESS_INTERVAL_MS, (text) => this.showStatus(text))
    : undefined

  /** One line that the next replaces. Only a terminal gets it. */
  showStatus(text: string): void {
    if (!process.stderr.isTTY) return
    this.#progressShown = true
    const short = visible(text).replace(/\b([0-9a-f]{7})[0-9a-f]{33,}/g, '$1')
    process.stderr.write(CLEAR_LINE + short.slice(0, (process.stderr.columns || DEFAULT_COLUMNS) - 1))
  }

  warn(message: string): void {
    this.complain(`warning: ${message}`)
  }

  complain(message: string): void {
    this.clearProgress()
    process.stderr.write(`range-diff: ${visibleLines(message)}\n`)
  }

  clearProgress(): void {
    if (this.#progressShown) process.stderr.write(CLEAR_LINE)
    this.#progressShown = false
  }

  async colors({ color, dualColor }: Flags): Promise<ColorOptions['color']> {
    const config = await this.#config
    const setting = configValue(config, 'color.diff') ?? configValue(config, 'color.ui')
    const byDefault = process.env.NO_COLOR || isOff(setting) ? 'never' : setting
    // As in git, asking for dual colour asks for colour.
    const when = color ?? (dualColor ? 'always' : byDefault)
    if (when === 'never' || (when !== 'always' && (!this.isInteractive || process.env.TERM === 'dumb'))) return false
    const configured = Object.keys(DEFAULT_COLORS).flatMap((slot) => {
      const keys = [slot, ...(slot === 'context' ? ['plain'] : [])].map((name) => `color.diff.${name.toLowerCase()}`)
      const key = keys.find((each) => configValue(config, each) !== undefined)
      return key ? configuredColor(this.#git, key).then((sequence) => [slot, sequence]) : []
    })
    return Object.fromEntries(await Promise.all(configured))
  }

  async print(text: string, paged: boolean): Promise<void> {
    const bytes = encodeText(text)
    const pager = paged && this.isInteractive && bytes.length ? await this.#pager() : undefined
    if (pager && (await page(pager, bytes))) return
    // A reader that has seen enough closes the pipe, which is no failure.
    process.stdout.on('error', () => {})
    const error = await new Promise<Error | null | undefined>((resolve) => process.stdout.write(bytes, resolve))
    if (error && !('code' in error && (error.code === 'EPIPE' || error.code === 'EOF')))
      throw new UserError(`the report could not be written (${error.message}). Check where the output goes.`)
  }

  async #pager(): Promise<string | undefined> {
    const config = await this.#config
    const own = configValue(config, 'pager.range-diff')
    if (isOff(own)) return undefined
    const { GIT_PAGER, PAGER } = process.env
    const command = /^(true|yes|on|1)$/i.test(own ?? 'true') ? undefined : own
    return (GIT_PAGER ?? command ?? configValue(config, 'core.pager') ?? PAGER ?? 'less') || undefined
  }
}

/** False if the pager could not be started or has failed, so that the report must be printed without it. */
async function page(command: string, bytes: Uint8Array): Promise<boolean> {
  // A bare name needs no shell, and then a missing program shows as an error of its own.
  const shell = !/^[\w-]+$/.test(command)
  const program = shell ? command : findProgram(command)
  if (!program) return false
  await stopWatchdog()
  const pager = spawn(program, {
    shell,
    stdio: ['pipe', 'inherit', 'inherit'],
    env: { LESS: 'FRX', LV: '-c', ...shellEnvironment() },
  })
  pager.stdin.on('error', () => {}).end(bytes)
  // Ctrl-C is the pager's to handle.
  process.removeAllListeners('SIGINT').on('SIGINT', () => {})
  return once(pager, 'close').then(
    ([status]) => !status,
    () => false,
  )
}
