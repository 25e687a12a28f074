import { getInput } from '@actions/core'
import { type Inputs, OPTIONS, type Option } from '../options/table.js'

/** An empty input has its default, so that a workflow can pass on inputs of its own that were left blank. */
export function readInputs(): Inputs {
  const values = Object.entries<Option>(OPTIONS).map(([name, { input, kind, default: fallback }]) => {
    const typed = input && getInput(input)
    return [name, input && (typed ? kind.parse?.(typed, input) : fallback)]
  })
  return Object.fromEntries(values)
}
