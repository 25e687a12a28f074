import {
  stashSnapshot,
  workTreeSnapshot
} from "./chunk-FYVPI4BV.js";
import "./chunk-DNZQWJW2.js";
import {
  readRange
} from "./chunk-SWDNCQNS.js";
import {
  commitTree
} from "./chunk-HBLPEHE7.js";
import {
  findCommit
} from "./chunk-I6BNS36N.js";
import "./chunk-6F57ZSXJ.js";
import "./chunk-DUIFI3MF.js";
import "./chunk-QGTMECZN.js";
import "./chunk-5O4V2CFF.js";
import {
  UserError
} from "./chunk-LDBGAWIP.js";
import "./chunk-KTZMKE2H.js";
import "./chunk-5HNUH4K6.js";

// src/series/uncommitted.ts
async function readStash(repository, workspace, name, options) {
  const { id, parents, author, message } = await findStashEntry(repository, name);
  const head = await commitTree(workspace.git, await stashSnapshot(workspace, id, parents), message, parents[0]);
  const series = await readRange(workspace, name, { head, excluded: [parents[0]] }, options);
  const patches = series.patches.map((patch) => ({
    ...patch,
    id,
    shortId: id.slice(0, patch.shortId.length),
    author,
    changeId: "stash"
  }));
  return { ...series, patches, head: id };
}
async function findStashEntry({ git }, name) {
  if (!await findCommit(git, "refs/stash")) throw new UserError(`cannot read ${name}: the stash is empty.`);
  const format = [
    "--walk-reflogs",
    "--no-show-signature",
    "--no-color",
    "--encoding=UTF-8",
    "--format=%H %P%x00%an <%ae>%x00%gs"
  ];
  const entries = (await git.lines(["log", ...format, "refs/stash", "--"])).map((line) => {
    const [ids, author, message] = line.split("\0");
    const [id2, ...parents] = ids.split(" ");
    return { id: id2, parents, author, message };
  });
  const text = /\^\{\/(.*)\}$/s.exec(name)?.[1];
  const id = text === void 0 ? await findCommit(git, name.replace(/^stash/, "refs/stash")) : void 0;
  const entry = text === void 0 ? entries.find((each) => each.id === id) : entries.find((each) => each.message.includes(text)) ?? entries.find((each) => matches(text, each.message));
  if (entry && entry.parents.length > 1) return entry;
  throw new UserError(`no stash entry matches ${name}. The stash has ${entries.length}; git stash list shows them.`);
}
function matches(pattern, message) {
  try {
    return new RegExp(pattern).test(message);
  } catch {
    return false;
  }
}
async function withWorkTree(repository, workspace, series, options) {
  if (!repository.workTree) throw new UserError("--worktree needs a work tree. Run it inside one.");
  const parent = await findCommit(repository.git, "HEAD");
  if (!parent || parent !== series.head)
    throw new UserError(
      "--worktree adds changes on top of HEAD, so the later side must end at HEAD. Check it out first."
    );
  const tree = await workTreeSnapshot(repository, workspace);
  const head = await commitTree(workspace.git, tree, "Uncommitted changes", parent);
  const { patches } = await readRange(workspace, "the work tree", { head, excluded: [parent] }, options);
  const uncommitted = patches.filter((patch) => patch.files.length).map((patch) => ({
    ...patch,
    id: patch.id.replace(/./g, "0"),
    shortId: patch.shortId.replace(/./g, "0"),
    author: series.patches.at(-1)?.author ?? patch.author
  }));
  return { ...series, patches: [...series.patches, ...uncommitted], trees: series.trees && { ...series.trees, head } };
}
export {
  readStash,
  withWorkTree
};
