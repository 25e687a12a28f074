import type { FileFact } from '../../compare/facts.js'

// Reports of older releases have each fact only as a sentence. This is the one place that reads those back.

const STORED_MODES: Readonly<Record<string, string>> = {
  'new file': '100644',
  'new executable file': '100755',
  'new symbolic link': '120000',
  'new submodule': '160000',
}

export function parseStoredFact(sentence: string): FileFact {
  const [, verb, from] = /^(renamed|copied) from (.*)$/s.exec(sentence) ?? []
  if (verb === 'renamed' || verb === 'copied') return { kind: verb, from }
  if (sentence === 'deleted') return { kind: 'deleted' }
  if (Object.hasOwn(STORED_MODES, sentence)) return { kind: 'created', mode: STORED_MODES[sentence] }
  return {
    kind: 'stored',
    sentence,
    hasPath: sentence.includes('named'),
    isDeleted: sentence.endsWith('now it is deleted'),
  }
}
