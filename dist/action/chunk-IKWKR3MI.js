import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  isNullId
} from "./chunk-VNTDUOF4.js";
import {
  parsePatch
} from "./chunk-DK4O2EE3.js";
import {
  decodeText
} from "./chunk-3HJWSF2L.js";

// src/git/commits.ts
async function listCommits(git, range, options = {}) {
  const abbrev = options.abbrev === void 0 ? [] : [`--abbrev=${options.abbrev}`];
  const format = ["--reverse", "--date-order", "--no-commit-header", "--format=%H %h %T %P", ...abbrev];
  const lines = await git.lines(
    ["rev-list", ...format, ...rangeArguments(range), "--", ...options.paths ?? []],
    options
  );
  return lines.map((line) => {
    const [id, shortId, tree, ...parents] = line.trim().split(" ");
    return { id, shortId, tree, parents };
  });
}
async function countCommits(git, range) {
  return Number(await git.text(["rev-list", "--count", ...rangeArguments(range), "--"]));
}
function rangeArguments({ head, excluded }) {
  return [head, ...excluded.map((id) => `^${id}`)];
}
function boundaryOf(commits) {
  const outside = new Set(commits.flatMap((commit) => commit.parents));
  for (const { id } of commits) outside.delete(id);
  return [...outside];
}
async function forkPoint(git, range, commits) {
  if (!commits.length) return range.head;
  const boundary = boundaryOf(commits);
  if (boundary.length <= 1) return boundary.at(0) ?? null;
  const candidates = await git.lines(["merge-base", "--all", range.head, ...range.excluded]);
  return range.excluded.find((id) => candidates.includes(id)) ?? candidates[0];
}
function commitTree(git, treeish, message, parent) {
  return git.text(["commit-tree", "-m", message, ...parent ? ["-p", parent] : [], `${treeish}^{tree}`]);
}
async function treeishOf(git, base) {
  return base ?? git.text(["hash-object", "-w", "-t", "tree", "--stdin"]);
}

// src/git/trees.ts
var DIFF_TREE = ["diff-tree", "-r", "--ignore-submodules=none"];
async function changedFiles(git, from, to, flags = []) {
  return parseRaw(await git.text([...DIFF_TREE, "-z", ...flags, from, to]));
}
async function filesChangedBy(git, ids) {
  if (!ids.length) return [];
  const args = [...DIFF_TREE, "-z", "--stdin", "--root", "--no-commit-id", "-m"];
  return parseRaw(await git.text(args, { input: `${ids.join("\n")}
` }));
}
async function diffTrees(git, [from, to], flags, options) {
  const { stdout } = await git.run([...DIFF_TREE, "--patch", "--full-index", ...flags, from, to], options);
  return parsePatch(decodeText(stdout));
}
function parseRaw(output) {
  const fields = output.split("\0");
  const changes = [];
  const version = (path, mode, id) => isNullId(id) ? null : { path, mode, id };
  for (let at = 0; fields[at]; ) {
    const [beforeMode, afterMode, beforeId, afterId, status] = fields[at++].slice(1).split(" ");
    const beforePath = fields[at++];
    const afterPath = /^[RC]/.test(status) ? fields[at++] : beforePath;
    changes.push({
      path: afterPath,
      before: version(beforePath, beforeMode, beforeId),
      after: version(afterPath, afterMode, afterId)
    });
  }
  return changes;
}

export {
  listCommits,
  countCommits,
  boundaryOf,
  forkPoint,
  commitTree,
  treeishOf,
  changedFiles,
  filesChangedBy,
  diffTrees
};
