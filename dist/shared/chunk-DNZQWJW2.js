import {
  isNullId
} from "./chunk-I6BNS36N.js";
import {
  parsePatch
} from "./chunk-DUIFI3MF.js";
import {
  decodeText
} from "./chunk-KTZMKE2H.js";

// src/git/trees.ts
var DIFF_TREE = ["diff-tree", "-r", "--ignore-submodules=none"];
async function changedFiles(git, from, to, flags = []) {
  return parseRaw(await git.text([...DIFF_TREE, "-z", ...flags, from, to]));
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
  changedFiles,
  diffTrees
};
