import { unique } from '../basics/collections.js'
import { encodeText } from '../text/text.js'
import { filesAt, type TreeFile } from './tree-files.js'
import type { Workspace } from './workspace.js'

/** The settings that mark a file as generated, each an attribute and a value as `git check-attr` prints them. */
const MARKS = ['linguist-generated set', 'linguist-generated true', 'diff unset']
/** Git is asked only if a line could set such a mark on one of the paths. `binary` stands for `-diff`. */
const CLUE = /linguist-generated|\s-diff\b|\sbinary\b/

/** The `.gitattributes` files of a commit that have a say about these paths. */
export async function attributeFiles(
  { objects }: Workspace,
  commit: string,
  paths: readonly string[],
): Promise<TreeFile[]> {
  const folders = paths.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)))
  const names = unique(['', ...folders]).map((folder) => `${folder}.gitattributes`)
  return [...(await filesAt(objects, commit, names)).values()].filter(({ mode }) => mode.startsWith('100'))
}

/** Which of these paths the attributes of `commit` mark as generated. No other attributes count, and no driver is run. */
export async function generatedPaths(
  workspace: Workspace,
  commit: string,
  paths: readonly string[],
): Promise<string[]> {
  const { git, objects } = workspace
  const files = paths.length ? await attributeFiles(workspace, commit, paths) : []
  const texts = await Promise.all(files.map(async ({ id }) => (await objects.read(id)).data.toString()))
  const settings = texts.flatMap((text) => text.split('\n')).filter((line) => CLUE.test(line))
  if (!settings.some((line) => mayMatch(line, paths))) return []

  const env = workspace.newIndex()
  const entries = files.map(({ mode, id, path }) => `${mode} ${id}\t${path}\0`)
  await git.run(['update-index', '-z', '--index-info'], { env, input: encodeText(entries.join('')) })
  const names = unique(MARKS.map((setting) => setting.split(' ')[0]))
  // Git refuses a path that leaves the repository, which a crafted tree can hold.
  const asked = paths.filter((path) => !/(^|\/)\.\.(\/|$)|^\//.test(path))
  const input = encodeText(asked.map((path) => `${path}\0`).join(''))
  const answers = await git.text(['check-attr', '--cached', '--stdin', '-z', ...names], { env, input })
  const marked = [...answers.matchAll(/([^\0]*)\0([^\0]*)\0([^\0]*)\0/g)].filter(([, , name, value]) =>
    MARKS.includes(`${name} ${value}`),
  )
  return unique(marked.map(([, path]) => path))
}

/** A path that a line's pattern matches holds each of its plain parts. Macros, quotes and sets are left to git. */
function mayMatch(line: string, paths: readonly string[]): boolean {
  const [pattern] = line.trim().split(/\s/, 1)
  const parts = pattern.split(/[*?/]/)
  return /["[\\]/.test(pattern) || paths.some((path) => parts.every((part) => path.includes(part)))
}
