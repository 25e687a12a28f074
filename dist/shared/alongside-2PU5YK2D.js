import {
  patchedTree
} from "./chunk-FYVPI4BV.js";
import {
  changedFiles
} from "./chunk-DNZQWJW2.js";
import {
  combinePatches
} from "./chunk-BXXIQ7VL.js";
import "./chunk-4PH3F6ZR.js";
import "./chunk-HBLPEHE7.js";
import {
  findCommit,
  requireCommit
} from "./chunk-I6BNS36N.js";
import {
  printPatch
} from "./chunk-PCD3MH3X.js";
import {
  subjectLength,
  subjectOf
} from "./chunk-DUIFI3MF.js";
import "./chunk-QGTMECZN.js";
import {
  pathOf,
  sameId
} from "./chunk-5O4V2CFF.js";
import "./chunk-LDBGAWIP.js";
import "./chunk-KTZMKE2H.js";
import "./chunk-5HNUH4K6.js";

// src/series/mail/alongside.ts
async function alongsideMail(sides, { repository, workspace, base }) {
  const mailed = sides.map((side) => ({ ...side, patches: side.patches.map(asMailed) }));
  if (!repository || !workspace) return mailed;
  const named = base === void 0 ? void 0 : await requireCommit(repository.git, base);
  const stated = sides.map((side) => side.trees?.base ?? side.base ?? named);
  const shared = stated.find(Boolean) ?? await findCommit(repository.git, "HEAD");
  return Promise.all(
    mailed.map((side, index) => {
      const onto = stated[index] ?? shared;
      return side.mail && onto ? applied(workspace, side, onto) : side;
    })
  );
}
function asMailed(patch) {
  const rest = patch.message.slice(subjectLength(patch.message));
  return { ...patch, notes: [], message: patch.message.length ? [subjectOf(patch), ...rest] : [] };
}
async function applied(workspace, series, base) {
  const { files, exact } = combinePatches(series.patches);
  const head = exact ? await patchedTree(workspace, base, printPatch(files)) : void 0;
  if (!head) return series;
  const changes = new Map((await changedFiles(workspace.git, base, head)).map((change) => [change.path, change]));
  const fits = files.every((file) => {
    const found = changes.get(file.before?.path ?? pathOf(file))?.before;
    return !file.before?.id || file.copied || sameId(file.before.id, found?.id);
  });
  return fits ? { ...series, base, trees: { base, head } } : series;
}
export {
  alongsideMail
};
