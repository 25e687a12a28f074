// Random series, built from edits that each have a place of their own and so can be made in any order.
import fc from 'fast-check'
import { commit, lines } from './repo.js'

const SLOTS = 8
const BLOCK = 'open\none\ntwo\nthree\nVALUE\nfour\nfive\nsix\nclose\n'
const SUBMODULE = { submodule: '1'.repeat(40) }

/** A state maps a path to its file, and `PATH#LINE` to what replaces that line of a text. */
export const BASE = {
  'src/a.txt': lines('a', 3 * SLOTS),
  'src/b c.txt': lines('b', 3 * SLOTS),
  twins: BLOCK + BLOCK,
  tool: 'run\n',
  doomed: lines('doomed', 5),
  wanderer: lines('wanderer', 12),
  image: '\0base',
  link: { mode: '120000', content: 'tool' },
  module: SUBMODULE,
  latin: Buffer.from('caf\xe9\n', 'latin1'),
  spare: lines('spare', 4),
}

const slots = ['src/a.txt', 'src/b c.txt'].flatMap((path) =>
  Array.from({ length: SLOTS }, (_, at) => `${path}#${3 * at + 2}`),
)

/** Each maps keys of a state to their new values. */
const EDITS = [
  ...slots.map((slot, at) => ({ [slot]: at % 3 ? `edit ${at}` : `edit ${at}\n\nand more ${at}` })),
  { twins: BLOCK.replace('VALUE', 'mine') + BLOCK },
  { tool: { mode: '100755', content: 'run\n' } },
  { doomed: null },
  { wanderer: null, 'new/home': BASE.wanderer },
  { image: '\0mine' },
  { 'ü.txt': lines('fresh', 6) },
  { crlf: 'one\r\ntwo\r\n' },
  { unfinished: 'no newline' },
]

/** An edit of every kind that git can record. */
export const PLANTS = {
  word: { spare: lines('spare', 4, { 2: 'other' }) },
  space: { spare: lines('spare', 4, { 2: 'spare 2 ' }) },
  lineEnd: { spare: lines('spare', 4, { 2: 'spare 2\r' }) },
  finalNewline: { spare: BASE.spare.trimEnd() },
  byte: { latin: Buffer.from('caf\xe8\n', 'latin1') },
  mode: { spare: { mode: '100755', content: BASE.spare } },
  type: { spare: { mode: '120000', content: BASE.spare } },
  rename: { spare: null, Spare: BASE.spare },
  deletion: { spare: null },
  emptyFile: { empty: '' },
  binary: { image: '\0planted' },
  link: { link: { mode: '120000', content: 'spare' } },
  submodule: { module: { submodule: '2'.repeat(40) } },
  twin: { twins: BLOCK + BLOCK.replace('VALUE', 'mine') },
}

export function filesOf(state) {
  const files = Object.fromEntries(Object.entries(state).filter(([key]) => !key.includes('#')))
  for (const [path, name] of [
    ['src/a.txt', 'a'],
    ['src/b c.txt', 'b'],
  ]) {
    const own = Object.entries(state).filter(([key]) => key.startsWith(`${path}#`))
    files[path] = lines(name, 3 * SLOTS, Object.fromEntries(own.map(([key, text]) => [key.split('#')[1], text])))
  }
  return files
}

/** Makes `steps`, each a message and its edits, on top of `state`. */
export function commitsOf(state, steps) {
  const current = { ...state }
  return steps.map(({ message, edits }) => commit(message, filesOf(Object.assign(current, ...edits))))
}

const index = fc.nat(50)
const REWRITES = {
  reorder: (steps, at) => [...steps.slice(at), ...steps.slice(0, at)],
  reword: (steps, at) => steps.with(at, { ...steps[at], message: `${steps[at].message}\n\nSay why.` }),
  squash: (steps, at) =>
    at ? steps.with(0, { ...steps[0], edits: [...steps[0].edits, ...steps[at].edits] }).toSpliced(at, 1) : steps,
  split: (steps, at) =>
    steps.toSpliced(
      at,
      1,
      ...steps[at].edits.map((edit, part) => ({ message: `${steps[at].message}, part ${part}`, edits: [edit] })),
    ),
}

/** Two versions of one series, and edits for the base that do or do not collide with it. */
export const rewrittenSeries = fc
  .record({
    edits: fc.shuffledSubarray(EDITS, { minLength: EDITS.length }),
    sizes: fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 5 }),
    rewrites: fc.array(fc.tuple(fc.constantFrom(...Object.keys(REWRITES)), index), { maxLength: 3 }),
    baseEdits: fc.nat(4),
  })
  .map(({ edits, sizes, rewrites, baseEdits }) => {
    const left = [...edits]
    const before = sizes.map((size, at) => ({ message: `Step ${at + 1}`, edits: left.splice(0, size) }))
    const after = rewrites.reduce((steps, [name, at]) => REWRITES[name](steps, at % steps.length), before)
    const slotsIn = (list) => list.flatMap(Object.keys).filter((key) => slots.includes(key))
    const upstream = (keys) => Object.fromEntries(keys.map((key) => [key, `upstream ${key}`]))
    const colliding = upstream(slotsIn(before.flatMap((step) => step.edits)).slice(0, 1))
    return { before, after, upstream: upstream(slotsIn(left).slice(0, baseEdits)), colliding }
  })
