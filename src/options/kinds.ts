import { UserError } from '../basics/errors.js'

/** The values that an option can have. */
export interface Kind<Value> {
  /** For a program's mistake: "context must be a whole number". */
  readonly noun: string
  readonly accepts: (value: unknown) => boolean
  /** Reads what the user typed for the flag or input `name`. `previous` is the value so far, for a flag that repeats. */
  parse(text: string, name: string, previous?: Value): Value
}

const isText = (value: unknown): boolean => typeof value === 'string'

export const text: Kind<string> = { noun: 'a string', accepts: isText, parse: (typed) => typed }

/** `prefix` may be typed in front of the number, as in `#12` or `v2`. */
export function count(prefix = '', least = 0): Kind<number> {
  return {
    noun: 'a whole number',
    accepts: (value) => Number.isInteger(value) && Number(value) >= least,
    parse: (typed, name) => {
      const digits = typed.startsWith(prefix) ? typed.slice(prefix.length) : typed
      if (/^\d{1,9}$/.test(digits) && Number(digits) >= least) return Number(digits)
      throw new UserError(`${name} must be a whole number${least ? ` of ${least} or more` : ''}, not '${digits}'.`)
    },
  }
}

export function choice<const Choice extends string>(
  choices: readonly Choice[],
  otherNames: Readonly<Record<string, NoInfer<Choice>>> = {},
): Kind<Choice> {
  return {
    ...text,
    parse: (typed, name) => {
      const chosen = Object.hasOwn(otherNames, typed) ? otherNames[typed] : choices.find((each) => each === typed)
      if (chosen === undefined) throw new UserError(`${name} must be one of ${choices.join(', ')}, not '${typed}'.`)
      return chosen
    },
  }
}

export const yesOrNo: Kind<boolean> = {
  noun: 'true or false',
  accepts: (value) => typeof value === 'boolean',
  parse: (typed, name) => choice(['false', 'true']).parse(typed.toLowerCase(), name) === 'true',
}

export function list<Item extends string>(parse: Kind<readonly Item[]>['parse']): Kind<readonly Item[]> {
  return { noun: 'an array of strings', accepts: (value) => Array.isArray(value) && value.every(isText), parse }
}

export const lines = list((typed) => typed.split('\n').flatMap((line) => line.trim() || []))

/** Any of these words, separated by commas, spaces or lines. */
export function someOf<const Choice extends string>(choices: readonly Choice[]): Kind<readonly Choice[]> {
  return list((typed, name) =>
    typed.split(/[\s,]+/).flatMap((word) => (word && word !== 'none' ? choice(choices).parse(word, name) : [])),
  )
}

export const side: Kind<string> = {
  ...text,
  noun: 'a string or { name, data }',
  accepts: (value) => isText(value) || (value as { data?: unknown }).data instanceof Uint8Array,
}

/** Only a program can give one. */
export const listener = { noun: 'a function', accepts: (value: unknown): boolean => typeof value === 'function' }
