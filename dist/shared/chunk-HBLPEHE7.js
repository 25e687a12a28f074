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

export {
  listCommits,
  forkPoint,
  commitTree,
  treeishOf
};
