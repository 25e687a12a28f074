import type { Doubt } from '../../../compare/verdict/verdict.js'

const SENTENCES: Readonly<Record<Extract<Doubt, string>, string>> = {
  'unrecorded push': 'the server has no record yet of the head before a push',
  'unrecorded review': 'the server has no record of the head that was reviewed',
  'unrecorded former base': 'the server has no record of where the former base branch stood',
  'unknown head': 'the server’s records disagree about which commit is the head',
  'unread timeline': 'the timeline could not be read',
  'unread pushes': 'the branch’s activity could not be read',
  'unread base': 'the base’s activity could not be read',
  'unread comments': 'our earlier comments could not be read',
  'lost catch-up': 'an earlier force-push went unreported and cannot be compared',
  'cut-off mail': 'a patch has less than its diffstat lists, and may have been cut off',
  'unrecorded tip': 'the server has no record of the base that was approved',
  'flawed backport': 'a commit is no exact copy of its original',
}

/** The doubts as one clause that can follow "because". Undefined if there is none. */
export function describeDoubts(doubts: readonly Doubt[]): string | undefined {
  return (
    doubts.map((doubt) => (typeof doubt === 'string' ? SENTENCES[doubt] : doubt.stored)).join(', and ') || undefined
  )
}
