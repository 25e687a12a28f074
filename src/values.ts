import { UserError } from './errors.js'

/** Reads a count that the user typed for the option or input `name`. */
export function parseCount(name: string, text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text)
  throw new UserError(`${name} must be a whole number, not '${text}'.`)
}

/** Reads a choice that the user typed for the option or input `name`. */
export function oneOf<Choice extends string>(name: string, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === text)
  if (choice === undefined) throw new UserError(`${name} must be one of ${choices.join(', ')}, not '${text}'.`)
  return choice
}
