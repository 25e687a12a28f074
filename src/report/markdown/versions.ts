import type { Version } from '../../pull/versions.js'
import { ABOUT_READING, ABOUT_VERSIONS, COMMAND_FORMS, describeVersion } from '../view/pull/versions.js'
import { CAPTIONS } from '../view/words/captions.js'
import { shortId } from '../view/words/phrases.js'
import { inline } from './inline.js'
import { commitLink } from './lists.js'

/** Of more versions than this, only the latest are listed in a reply. */
const MAX_LISTED = 30

export function versionItem(version: Version, commitUrl?: string): string {
  const { id } = version
  return `- ${inline(describeVersion(version))}${id ? ` · ${commitLink({ id, shortId: shortId(id) }, commitUrl)}` : ''}`
}

export function versionList(versions: readonly Version[], commitUrl?: string): string {
  return [ABOUT_VERSIONS, ...versions.slice(-MAX_LISTED).map((version) => versionItem(version, commitUrl))].join('\n')
}

/** The answer to `/range-diff help`. */
export function helpReply(versions: readonly Version[], commitUrl: string): string {
  const forms = COMMAND_FORMS.map((form) => `- ${inline(form)}`).join('\n')
  return [`**${CAPTIONS.help}**`, forms, ABOUT_READING, versionList(versions, commitUrl)].join('\n\n')
}
