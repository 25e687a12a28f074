export interface Progress {
  readonly step: string
  readonly done: number
  readonly total: number
}

export type ProgressListener = (progress: Progress) => void

/** Calls `show` at most once every `intervalMs`, and not before then, so that quick work stays silent. */
export function throttleProgress(intervalMs: number, show: (text: string) => void): ProgressListener {
  let last = Date.now()
  return ({ step, done, total }: Progress): void => {
    if (Date.now() - last < intervalMs) return
    last = Date.now()
    show(`${step}: ${done} of ${total}`)
  }
}
