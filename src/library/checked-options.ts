import { didYouMean } from '../basics/did-you-mean.js'
import { UserError } from '../basics/errors.js'
import type { CompareOptions } from '../options/compare-options.js'
import { yesOrNo } from '../options/kinds.js'
import { flagName, LIBRARY_OPTIONS, type Option } from '../options/table.js'

// A program may call `compare` without types, so its options are checked here.

/** What one name does to an option. A flag's name, such as `noNotes` for `--no-notes`, gives way to the main one. */
type Meaning = { readonly main: string; readonly kind: Option['kind']; readonly sets?: unknown }

const camelCase = (flag: string): string =>
  flagName(flag)
    .slice(2)
    .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())

const MEANINGS = new Map<string, Meaning>(
  Object.entries<Option>(LIBRARY_OPTIONS).flatMap(([main, { kind, flags = [], switches = {} }]) => [
    ...Object.entries(switches).map(([flag, sets]): [string, Meaning] => [
      camelCase(flag),
      { main, kind: yesOrNo, sets },
    ]),
    ...[...flags.map(camelCase), main].map((name): [string, Meaning] => [name, { main, kind }]),
  ]),
)

/** The options under their main names. A wrong value is refused, and an unknown name gets a warning. */
export function checkedOptions(given: CompareOptions): CompareOptions {
  const onWarning =
    typeof given.onWarning === 'function' ? given.onWarning : (message: string): void => process.emitWarning(message)
  const checked: Record<string, unknown> = { onWarning }
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null) continue
    const meaning = MEANINGS.get(name)
    if (!meaning) {
      onWarning(`compare() has no option '${name}', and ignores it.${didYouMean(name, [...MEANINGS.keys()])}`)
      continue
    }
    const { main, kind, sets } = meaning
    if (!kind.accepts(value)) throw new UserError(`${name} must be ${kind.noun}, not ${JSON.stringify(value)}.`)
    const parsed = typeof value === 'string' ? kind.parse?.(value, name) : value
    if (name === main) checked[main] = parsed
    else if (value !== false) checked[main] ??= sets ?? parsed
  }
  if (given.leftOnly && given.rightOnly)
    throw new UserError('leftOnly and rightOnly cannot be used together. Choose one.')
  return checked
}
