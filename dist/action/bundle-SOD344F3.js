import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  GitError,
  isObjectId,
  requireCommit
} from "./chunk-VNTDUOF4.js";
import {
  UserError
} from "./chunk-3HJWSF2L.js";
import "./chunk-ASLKMT3E.js";

// src/series/bundle.ts
function parseBundle({ name, data }, ref) {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const headerEnd = bytes.indexOf("\n\n");
  if (headerEnd < 0) throw damaged(name, "it ends inside its header");
  const [signature, ...lines] = bytes.toString("utf8", 0, headerEnd).split("\n");
  if (!/^# v[23] /.test(signature))
    throw new UserError(`${name} is a '${signature}'. Only versions 2 and 3 can be read.`);
  let objectFormat = "sha1";
  const prerequisites = [];
  const heads = /* @__PURE__ */ new Map();
  for (const line of lines) {
    const [id, refName] = line.replace(/^-/, "").split(" ");
    if (/^@object-format=sha(1|256)$/.test(line)) objectFormat = line.slice("@object-format=".length);
    else if (line.startsWith("@"))
      throw new UserError(`${name} needs '${line}', which is not supported. Make it again without that.`);
    else if (!isObjectId(id)) throw damaged(name, "its header has a line without an object id");
    else if (line.startsWith("-")) prerequisites.push(id);
    else heads.set(refName ?? id, id);
  }
  return { name, objectFormat, prerequisites, head: chooseHead(name, heads, ref), pack: bytes.subarray(headerEnd + 2) };
}
function chooseHead(name, heads, ref) {
  if (!heads.size) throw damaged(name, "it has no head");
  const candidates = ref === void 0 ? [...new Set(heads.values())] : ["", "refs/", "refs/tags/", "refs/heads/", "refs/remotes/"].flatMap((prefix) => heads.get(prefix + ref) ?? []).slice(0, 1);
  if (candidates.length === 1) return candidates[0];
  const problem = ref === void 0 ? "has several heads" : `has no head '${ref}'`;
  throw new UserError(`${name} ${problem}. Choose one with ${name}#REF from: ${[...heads.keys()].join(", ")}`);
}
async function unbundle(workspace, bundles) {
  if (!bundles.length) return;
  const missing = await Promise.all(bundles.map((bundle) => missingPrerequisites(workspace, bundle)));
  const ready = bundles.find((_, index) => !missing[index].length);
  if (!ready)
    throw new UserError(
      `${bundles[0].name} builds on commits that are not here: ${missing[0].join(", ")}. Fetch them first.`
    );
  try {
    await workspace.git.run(["index-pack", "--stdin", "--fix-thin"], { input: ready.pack });
    await workspace.git.run(["rev-list", "--objects", "--quiet", ready.head, "--not", ...ready.prerequisites, "--"]);
  } catch (error) {
    throw error instanceof GitError ? damaged(ready.name, error.message) : error;
  }
  await unbundle(workspace, bundles.toSpliced(bundles.indexOf(ready), 1));
}
async function missingPrerequisites({ git }, { prerequisites }) {
  const answers = await git.lines(["cat-file", "--batch-check"], {
    input: prerequisites.map((id) => `${id}
`).join("")
  });
  return prerequisites.filter((_, index) => answers[index].split(" ")[1] !== "commit");
}
async function rangeOfBundle({ git }, bundle) {
  return { head: await requireCommit(git, bundle.head), excluded: bundle.prerequisites };
}
function damaged(name, reason) {
  return new UserError(`${name} is a damaged bundle (${reason}). Get a new copy.`);
}
export {
  parseBundle,
  rangeOfBundle,
  unbundle
};
