import {
  forkPoint,
  listCommits,
  treeishOf
} from "./chunk-HBLPEHE7.js";
import {
  checkCommitCount,
  checkPatchBytes
} from "./chunk-6F57ZSXJ.js";
import {
  changeIdIn,
  parsePatch,
  tidyMessage
} from "./chunk-DUIFI3MF.js";
import {
  groupBy,
  pathOf
} from "./chunk-5O4V2CFF.js";
import {
  UserError
} from "./chunk-LDBGAWIP.js";
import {
  decodeText
} from "./chunk-KTZMKE2H.js";

// src/git/log.ts
var RECORD_START = "\ncommit ";
async function readLog(git, ids, options) {
  if (!ids.length) return [];
  const format = ["--pretty=medium", "--patch", "--full-index", "--find-renames", "--ignore-submodules=none"];
  const args = ["log", "--stdin", "--no-walk=unsorted", ...format, ...options.flags, "--", ...options.paths ?? []];
  const { stdout } = await git.run(args, { ...options, input: `${ids.join("\n")}
` });
  const records = [];
  for (let start = 0; start < stdout.length; ) {
    const end = stdout.indexOf(RECORD_START, start) + 1 || stdout.length;
    records.push(stdout.subarray(start, end));
    start = end;
  }
  return records;
}

// src/series/log-record.ts
var INDENT = "    ";
var LABELLED_MARKER = /^(-(?:<{7}|>{7}|\|{7})) [0-9a-f]{4,} \(.*/s;
function parseLogRecord(record) {
  const text = decodeText(record);
  const diffStart = text.indexOf("\ndiff --git ") + 1 || text.length;
  const [first, ...header] = text.slice(0, diffStart).split("\n");
  const sections = [{ title: "", lines: [] }];
  for (const line of header) {
    if (line.startsWith(INDENT)) sections[sections.length - 1].lines.push(line.slice(INDENT.length));
    else if (/^Notes.*:$/.test(line)) sections.push({ title: line.slice(0, -1), lines: [] });
  }
  const [{ lines: message }, ...notes] = sections.map(({ title, lines }) => ({ title, lines: tidyMessage(lines) }));
  const merge = header[0].startsWith("Merge: ");
  const files = parsePatch(text.slice(diffStart));
  return {
    id: first.split(" ")[1],
    author: header.find((line) => line.startsWith("Author: "))?.slice("Author: ".length) ?? "",
    message,
    notes,
    files: merge ? files.map(withoutMarkerLabels) : files,
    merge,
    changeId: changeIdIn(message)
  };
}
function withoutMarkerLabels(file) {
  const unlabelled = (line) => line.replace(LABELLED_MARKER, "$1\n");
  return { ...file, hunks: file.hunks.map((hunk) => ({ ...hunk, lines: hunk.lines.map(unlabelled) })) };
}
function filesUnlikeAnyParent(diffs, parentCount) {
  if (diffs.length < parentCount) return [];
  const changed = diffs.map((files) => new Set(files.map(pathOf)));
  return diffs[0].filter((file) => changed.every((paths) => paths.has(pathOf(file))));
}

// src/series/range.ts
async function readRange(workspace, name, range, options) {
  const { git } = workspace;
  const commits = await listCommits(git, range, { abbrev: options.abbrev, ...options.likeGit });
  checkCommitCount(name, commits.length, options.limits);
  const shallow = new Set(workspace.shallowCommits);
  if (commits.some(({ id }) => shallow.has(id)))
    throw new UserError(`${name} reaches the end of this shallow clone's history. Run git fetch --unshallow first.`);
  const [patches, base] = await Promise.all([
    readPatches(workspace, name, commits, options),
    options.likeGit ? null : forkPoint(git, range, commits)
  ]);
  if (options.likeGit) return { patches, base, head: range.head };
  return { patches, base, head: range.head, trees: { base: await treeishOf(git, base), head: range.head } };
}
async function readPatches({ git }, name, commits, { merges, likeGit, notesFlags = [], limits, onProgress }) {
  const formatOf = ({ parents }) => {
    if (parents.length < 2) return "no merge";
    return merges === "remerge" && parents.length > 2 ? "combined" : merges;
  };
  let [bytes, done] = [0, 0];
  const watch = (_, chunk) => {
    bytes += chunk.length;
    checkPatchBytes(name, bytes, limits);
    for (let at = chunk.indexOf(RECORD_START); at >= 0; at = chunk.indexOf(RECORD_START, at + 1)) done++;
    onProgress?.({ step: `Reading ${name}`, done, total: commits.length });
  };
  const read = async ([format, group]) => {
    if (format === "off") return [];
    const flags = [...notesFlags, ...likeGit ? [] : ["--no-expand-tabs", "--no-mailmap"]];
    if (format !== "no merge") flags.push(`--diff-merges=${format === "combined" ? "separate" : format}`);
    const ids = group.map(({ id }) => id);
    return readLog(git, ids, { ...likeGit, flags, watch });
  };
  const records = (await Promise.all([...groupBy(commits, formatOf)].map(read))).flat();
  const patchesOf = groupBy(records.map(parseLogRecord), (patch) => patch.id);
  return commits.flatMap((commit) => {
    const patches = (patchesOf.get(commit.id) ?? []).map((patch) => ({ ...patch, shortId: commit.shortId }));
    if (formatOf(commit) !== "combined" || !patches.length) return patches;
    const diffs = patches.map((patch) => patch.files);
    return [{ ...patches[0], files: filesUnlikeAnyParent(diffs, commit.parents.length) }];
  }).filter((patch) => likeGit || !patch.merge || patch.files.length);
}

export {
  readRange
};
