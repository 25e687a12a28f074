import type { FileHunk } from '../../../compare/comparison.js'
import type { Choice, Deed, FileFact } from '../../../compare/facts.js'
import { SUBMODULE_MODE } from '../../../text/hunk.js'
import type { SignedLines } from '../../../text/signs.js'
import { type Phrase, spell } from './phrases.js'

// The one place where facts about files are put into words. The JSON report has these sentences too, so they are fixed.

const FILE_KINDS: Readonly<Record<string, string>> = {
  '100755': 'executable file',
  '120000': 'symbolic link',
  [SUBMODULE_MODE]: 'submodule',
}
const [BLOB_ID_LENGTH, COMMIT_ID_LENGTH] = [12, 7]

const nounForMode = (mode = ''): string => FILE_KINDS[mode] ?? 'file'
const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`

export function describeFact(fact: FileFact): Phrase {
  switch (fact.kind) {
    case 'created':
      return [`new ${nounForMode(fact.mode)}`]
    case 'deleted':
    case 'merged as a union':
      return [fact.kind]
    case 'renamed':
    case 'copied':
      return [`${fact.kind} from `, { quoted: fact.from }]
    case 'mode changed':
      return [`mode changed from ${fact.from} to ${fact.to}`]
    case 'binary content':
    case 'content':
      return [`${fact.kind} ${fact.blobs.map((id) => id?.slice(0, BLOB_ID_LENGTH) ?? 'unknown').join(' → ')}`]
    case 'named':
      return ['named ', { quoted: fact.path }]
    case 'carried over':
      return ['the earlier version changed ', fact.from ? { quoted: fact.from } : 'another file', ', not this file']
    case 'untouched':
      return ['kept as it is']
    case 'not removed':
      return ['the original removes it, and the backport keeps it']
    case 'whitespace only':
      return ['only whitespace changed']
    case 'folder renamed':
      return [fact.follows ? 'follows its folder’s rename' : 'stays in a folder that was renamed']
    case 'folder conflict':
      return ['conflict: renamed into a folder that was renamed too; now it is named ', { quoted: fact.path }]
    case 'folder split':
      return ['conflict: a folder was renamed in ways that git cannot follow']
    case 'conflict':
      return [
        'conflict: the earlier version ',
        ...describeDeed(fact.own),
        ', the base ',
        ...describeDeed(fact.base),
        '; ',
        ...describeChoice(fact.choice),
      ]
    case 'backport conflict':
      return [
        'conflict: the original ',
        ...describeDeed(fact.own),
        ', but ',
        describeTarget(fact.base),
        '; ',
        ...describeBackportChoice(fact.choice),
      ]
    case 'stored':
      return [fact.hasPath ? { quoted: fact.sentence } : fact.sentence]
  }
}

function describeDeed(deed: Deed): Phrase {
  switch (deed.kind) {
    case 'has folder':
      return ['has a folder here']
    case 'deleted':
    case 'lacks':
    case 'edited':
      return [`${deed.kind} it`]
    case 'changed binary':
      return ['changed its content']
    case 'added':
      return [
        `added it as ${withArticle(deed.binary && deed.mode === '100644' ? 'binary file' : nounForMode(deed.mode))}`,
      ]
    case 'renamed':
      return deed.to === undefined ? ['renamed it'] : ['renamed it to ', { quoted: deed.to }]
    case 'mode changed':
      return [`made it ${withArticle(nounForMode(deed.mode))}`]
    case 'submodule set':
      return [`set the submodule to ${deed.id.slice(0, COMMIT_ID_LENGTH)}`]
  }
}

function describeChoice(choice: Choice): Phrase {
  switch (choice.kind) {
    case 'deleted':
      return ['now it is deleted']
    case 'own kept':
      return ['the earlier version’s is kept']
    case 'base kept':
      return ['the base’s is kept']
    case 'new content':
      return ['it is kept with new content']
    case 'named':
      return ['now it is named ', { quoted: choice.path }]
    case 'submodule set':
      return [`now it is set to ${choice.id.slice(0, COMMIT_ID_LENGTH)}`]
    case 'new mode':
      return [`now it is ${withArticle(nounForMode(choice.mode))}, unlike either`]
  }
}

/** The target of a backport is older than the original, so it has not done anything to the file. It only differs. */
function describeTarget({ kind }: Deed): string {
  if (kind === 'deleted' || kind === 'lacks') return 'the target branch does not have this file'
  return kind === 'has folder' ? 'the target branch has a folder here' : 'the target branch has another version of it'
}

function describeBackportChoice(choice: Choice): Phrase {
  if (choice.kind === 'deleted') return ['the backport does not have it']
  if (choice.kind === 'own kept') return ['the backport has the original’s version']
  return choice.kind === 'base kept' ? ['the backport leaves it alone'] : describeChoice(choice)
}

/** A fact as plain text, with its paths as they are. Whoever shows it has to make it safe. */
export function sentenceOf(fact: FileFact): string {
  return spell(describeFact(fact), (path) => path)
}

/** A hunk's lines, below one remark line for each of its facts. */
export function linesWithFacts({ fileFacts = [], lines, patchSigns }: FileHunk): SignedLines {
  if (!fileFacts.length) return { lines, patchSigns }
  return {
    lines: [...fileFacts.map(({ fact }) => `\\ ${sentenceOf(fact)}\n`), ...lines],
    patchSigns: patchSigns && [...fileFacts.map(({ sign }) => `${sign}\\`), ...patchSigns],
  }
}
