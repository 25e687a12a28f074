/** What `Re: [list] [PATCH v2 3/5] Title` says. */
export interface MailSubject {
  readonly title: string
  /** It has a tag that announces a patch. */
  readonly tagged: boolean
  /** `Re:` or the like stands before the tag, or before the title if there is no tag. */
  readonly answers: boolean
  readonly version?: number
  /** 0 for a cover letter. */
  readonly number?: number
  readonly total?: number
  readonly resent: boolean
  /** The tag calls the mail a reminder or an introduction. */
  readonly aside: boolean
}

/** Brackets that touch each other count as one tag. */
const LEAD =
  /\s*(?:((?:\[[^\]]*\])+):?|(re|aw|sv|vs|antw|odp|res|回复|答复)(?:\[\d+\])?\s?[:：]|(?:fwd?|wg|ping)\s?:)\s*/giy
/** In lower case the word must stand alone, since lists have names such as `gcc-patches`. */
const PATCH_WORD = /PATCH|(?<![\w-])[Pp]atch(set|v\d+)?(?![\w-])/
const NUMBER = /(?<![\d./])(\d{1,9})(?: ?\/ ?| of )(\d{1,9}|[nx]\b)(?![\d./])/gi
const VERSION = /(?:(?<![a-z\d])|PATCH|RFC)(?:v|version |take ?)(\d{1,9}(?:\.\d{1,3})?)(?![a-z\d.])/i
const RESENT = /\b(resend|resent|repost)\b/i
const ASIDE = /\b(ping|cover|patch ?set)/i
const TAG_WORDS = /patch(set)?|rf[ct]|resend|resent|repost|ping|v\d+|\d{1,9}(\/| of )\d+|[[\]\s,]/gi

const isOnlyTagWords = (tag: string): boolean => !tag.replace(TAG_WORDS, '')
const announcesPatch = (tag: string): boolean => PATCH_WORD.test(tag) || tag.search(NUMBER) >= 0

/**
 * Takes off the patch tag and all that stands before it. Brackets after it belong to the commit, unless they only go
 * on with the tag. `fromGit` rules that out, because `git format-patch` writes one tag.
 */
export function parseSubject(subject: string, fromGit = false): MailSubject {
  const leads = [...subject.matchAll(LEAD)]
  const tags = leads.map((lead) => lead[1] ?? '')
  const announcing = tags.findIndex(announcesPatch)
  let last = announcing >= 0 ? announcing : tags.findIndex((tag) => /\bRFC\b/.test(tag) || (tag && isOnlyTagWords(tag)))
  const tagged = last >= 0
  const answers = leads.slice(0, tagged ? last : undefined).some((lead) => lead[2])
  while (tagged && !fromGit && tags.at(last + 1) && isOnlyTagWords(tags[last + 1])) last++

  const text = tags.slice(0, last + 1).join(' ')
  const [, number, total] = ([...text.matchAll(NUMBER)].at(-1) ?? []).map(Number)
  const version = tags.slice(0, last + 1).findLast((tag) => VERSION.test(tag))
  return {
    title: tagged ? subject.slice(leads[last].index + leads[last][0].length) : subject,
    tagged,
    answers,
    version: version ? Number(VERSION.exec(version)?.[1]) : undefined,
    number: total === 0 ? undefined : number,
    total: total || undefined,
    resent: RESENT.test(text),
    aside: ASIDE.test(text),
  }
}
