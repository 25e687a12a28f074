import { allInOrder, groupBy } from '../basics/collections.js'
import type { FileVersion } from '../text/hunk.js'
import { decodeText, encodeText } from '../text/text.js'
import type { ObjectStore } from './objects.js'
import type { TreeChange } from './trees.js'

// Single files of a tree, read and removed without an index, which in a partial clone would fetch every blob.

export type TreeFile = Required<FileVersion>

interface Node {
  readonly mode: string
  readonly id: string
}

const FOLDER_MODE = '40000'

/** The files that a tree or commit has at these paths. A folder is no file. */
export async function filesAt(
  objects: ObjectStore,
  treeish: string,
  paths: readonly string[],
): Promise<Map<string, TreeFile>> {
  const files = new Map<string, TreeFile>()
  const visit = async (tree: string, prefix: string, below: readonly string[]): Promise<void> => {
    const groups = byFirstName(below, prefix)
    const nodes = await readTree(objects, tree, [...groups.keys()])
    const visits = [...groups].map(async ([name, group]) => {
      const [node, path] = [nodes.get(name), prefix + name]
      const deeper = group.filter((each) => each !== path)
      if (node?.mode === FOLDER_MODE) return deeper.length ? visit(node.id, `${path}/`, deeper) : undefined
      if (node && deeper.length < group.length) files.set(path, { path, ...node })
    })
    await Promise.all(visits)
  }
  if (paths.length) await visit(treeish, '', paths)
  return files
}

/** What became of those of these paths that differ between two trees or commits. */
export async function changesAt(
  objects: ObjectStore,
  ends: readonly [from: string, to: string],
  paths: readonly string[],
): Promise<Map<string, TreeChange>> {
  const [before, after] = await allInOrder(ends.map((end) => filesAt(objects, end, paths)))
  const changes = paths.map((path) => ({ path, before: before.get(path) ?? null, after: after.get(path) ?? null }))
  const differing = changes.filter(({ before, after }) => before?.id !== after?.id || before?.mode !== after?.mode)
  return new Map(differing.map((change) => [change.path, change]))
}

/** The tree without the files at these paths. A path that names a folder takes nothing out. */
export async function withoutFiles(objects: ObjectStore, treeish: string, paths: readonly string[]): Promise<string> {
  const rewrite = async (tree: string, prefix: string, below: readonly string[]): Promise<Map<string, Node>> => {
    const nodes = await readTree(objects, tree)
    for (const [name, group] of byFirstName(below, prefix)) {
      const [node, path] = [nodes.get(name), prefix + name]
      const deeper = group.filter((each) => each !== path)
      if (node?.mode === FOLDER_MODE) {
        const inside = await rewrite(node.id, `${path}/`, deeper)
        if (inside.size) nodes.set(name, { mode: FOLDER_MODE, id: await writeTree(objects, inside) })
        else nodes.delete(name)
      } else if (group.includes(path)) nodes.delete(name)
    }
    return nodes
  }
  return paths.length ? writeTree(objects, await rewrite(treeish, '', paths)) : treeish
}

export async function treeOf(objects: ObjectStore, treeish: string): Promise<string> {
  return (await objects.read(`${treeish}^{tree}`)).id
}

function byFirstName(paths: readonly string[], prefix: string): Map<string, string[]> {
  return groupBy(paths, (path) => path.slice(prefix.length).split('/', 1)[0])
}

/** A tree object is a list of `MODE NAME\0ID`, with each id in binary. Only the wanted entries are decoded. */
async function readTree(objects: ObjectStore, treeish: string, only?: readonly string[]): Promise<Map<string, Node>> {
  const { id, data } = await objects.read(`${treeish}^{tree}`)
  const bytes = data.toString('latin1')
  const wanted = only && new Set(only.map((name) => Buffer.from(encodeText(name)).toString('latin1')))
  const nodes = new Map<string, Node>()
  for (let at = 0, end = 0; at < bytes.length && nodes.size !== wanted?.size; at = end) {
    const nameStart = bytes.indexOf(' ', at) + 1
    const nameEnd = bytes.indexOf('\0', nameStart)
    end = nameEnd + 1 + id.length / 2
    if (wanted && !wanted.has(bytes.slice(nameStart, nameEnd))) continue
    const mode = bytes.slice(at, nameStart - 1).replace(/^0/, '')
    nodes.set(decodeText(data.subarray(nameStart, nameEnd)), { mode, id: data.toString('hex', nameEnd + 1, end) })
  }
  return nodes
}

/** A folder sorts as if its name ended in a slash. */
function writeTree(objects: ObjectStore, nodes: ReadonlyMap<string, Node>): Promise<string> {
  const entries = [...nodes].map(([name, { mode, id }]) => ({
    key: encodeText(mode === FOLDER_MODE ? `${name}/` : name),
    parts: [encodeText(`${mode} ${name}\0`), Buffer.from(id, 'hex')],
  }))
  entries.sort((a, b) => Buffer.compare(a.key, b.key))
  return objects.write('tree', Buffer.concat(entries.flatMap(({ parts }) => parts)))
}
