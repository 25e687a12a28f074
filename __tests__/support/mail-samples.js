import { compare } from '../../dist/library/index.js'
import { Repo } from './repo.js'
import { scratch } from './temporary.js'

export const hunk = (word = 'new') => `@@ -1,3 +1,3 @@\n first\n-old\n+${word}\n last\n`
export const plainDiff = (path, word) => `--- a/${path}\n+++ b/${path}\n${hunk(word)}`
export const gitDiff = (path, word) => `diff --git a/${path} b/${path}\n${plainDiff(path, word)}`

export function mail(subject, body, headers = {}) {
  const fields = Object.entries({ From: 'Ann <ann@example.invalid>', Subject: subject, ...headers })
  const head = fields.map(([name, value]) => `${name}: ${value}\n`).join('')
  return `From list@example.invalid Mon Jan  5 10:00:00 2026\n${head}\n${body}\n`
}

export const patchMail = (subject, path = 'f', word = 'new', headers = {}) =>
  mail(subject, `Because.\n---\n${gitDiff(path, word)}`, headers)

export function folderOf(files) {
  const folder = new Repo(scratch())
  folder.write(files)
  return folder
}

/** Compares two of these files or folders, outside any repository. */
export const compareFiles = (files, before = 'v1', after = 'v2', options = {}) =>
  compare({ cwd: folderOf(files).dir, before, after, ...options })

export const verdictOf = async (...sides) => (await compareFiles(...sides)).verdict

/** Each commit of the side as `subject: paths`. A string is the content of a file, and an object a set of files. */
export async function commitsOf(content, side = 'side') {
  const files = typeof content === 'string' || Buffer.isBuffer(content) ? { side: content } : content
  const { entries } = await compareFiles({ none: '', ...files }, 'none', side)
  return entries.map(({ after, hunks }) => `${after[0].subject}: ${[...new Set(hunks.map(({ path }) => path))]}`)
}
