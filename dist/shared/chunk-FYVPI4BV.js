import {
  changedFiles
} from "./chunk-DNZQWJW2.js";
import {
  treeishOf
} from "./chunk-HBLPEHE7.js";
import {
  GitError
} from "./chunk-I6BNS36N.js";
import {
  encodeText
} from "./chunk-KTZMKE2H.js";

// src/git/snapshots.ts
import { copyFileSync, existsSync, statSync, utimesSync } from "node:fs";
async function workTreeSnapshot(repository, workspace) {
  const index = workspace.newIndex();
  if (existsSync(repository.indexFile)) {
    copyFileSync(repository.indexFile, index.GIT_INDEX_FILE);
    const { atime, mtime } = statSync(repository.indexFile);
    utimesSync(index.GIT_INDEX_FILE, atime, mtime);
  }
  const options = {
    env: { ...index, GIT_OBJECT_DIRECTORY: workspace.path("objects") },
    config: { "core.splitIndex": "false", "core.fsmonitor": "false", "core.hooksPath": workspace.path("none") }
  };
  await repository.git.run(["add", "--all"], options);
  return repository.git.text(["write-tree"], options);
}
async function stashSnapshot(workspace, id, parents) {
  const { git } = workspace;
  const [base, stagedCommit, untrackedCommit] = parents;
  const [unstaged, staged, untracked] = await Promise.all([
    changedFiles(git, base, id),
    changedFiles(git, base, stagedCommit),
    untrackedCommit ? changedFiles(git, await treeishOf(git, null), untrackedCommit) : []
  ]);
  const inWorkTree = new Set(unstaged.map(({ path }) => path));
  const entries = [...staged.filter(({ path }) => !inWorkTree.has(path)), ...untracked].map(
    ({ path, after }) => `${after?.mode ?? 0} ${after?.id ?? id}	${path}\0`
  );
  const env = workspace.newIndex();
  await git.run(["read-tree", id], { env });
  await git.run(["update-index", "-z", "--index-info"], { env, input: encodeText(entries.join("")) });
  return git.text(["write-tree"], { env });
}
async function patchedTree(workspace, base, patch) {
  const env = workspace.newIndex();
  try {
    await workspace.git.run(["read-tree", base], { env });
    await workspace.git.run(["apply", "--cached", "--allow-empty", "--whitespace=nowarn"], {
      env,
      input: encodeText(patch)
    });
    return await workspace.git.text(["write-tree"], { env });
  } catch (error) {
    if (error instanceof GitError) return void 0;
    throw error;
  }
}

export {
  workTreeSnapshot,
  stashSnapshot,
  patchedTree
};
