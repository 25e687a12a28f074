import * as core from '@actions/core'
import { visible } from '../report/view/words/visible.js'

// The runner obeys `::command::` at the start of a line and `##[command]` anywhere in it, so no text goes out as is.

function inert(text: string): string {
  return text
    .split('\n')
    .map((line) =>
      visible(line)
        .replaceAll('##[', '## [')
        .replace(/^(\s*):(?=:)/, '$1: '),
    )
    .join('\n')
}

export const log = {
  info: (text: string): void => core.info(inert(text)),
  notice: (text: string): void => core.notice(inert(text)),
  warning: (text: string): void => core.warning(inert(text)),
  fail: (text: string): void => core.setFailed(inert(text)),
}
