#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/errors.ts
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function describeFailure(error) {
  const expected = error instanceof UserError || error instanceof Error && "syscall" in error;
  return !expected && error instanceof Error && error.stack ? error.stack : messageOf(error);
}
var UserError;
var init_errors = __esm({
  "src/errors.ts"() {
    "use strict";
    UserError = class extends Error {
      name = "UserError";
    };
  }
});

// src/render/visible.ts
function visible(text) {
  if (PLAIN_ASCII.test(text)) return text;
  return text.replace(EMOJI_OR_INVISIBLE, (character, emoji) => emoji ?? spelled(character));
}
function spelled(character) {
  if (character === "\r") return "\u240D";
  const code2 = character.codePointAt(0) ?? 0;
  const hex = code2.toString(16).toUpperCase();
  return code2 >= 56448 && code2 <= 56575 ? `<0x${hex.slice(2)}>` : `<U+${hex.padStart(4, "0")}>`;
}
function visibleSpaces(text) {
  return text.replaceAll(" ", "\xB7").replaceAll("	", "\u2192	");
}
function excerpt(text, from, to) {
  const part = text.slice(from, to).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
  return (from > 0 ? "\u2026" : "") + part + (to < text.length ? "\u2026" : "");
}
function escapeHtml(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}
var INVISIBLE, EMOJI, EMOJI_OR_INVISIBLE, PLAIN_ASCII;
var init_visible = __esm({
  "src/render/visible.ts"() {
    "use strict";
    INVISIBLE = /[^\P{Cc}\t]|[\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]|[^\P{Zs} ]/u;
    EMOJI = new RegExp("\\p{Extended_Pictographic}[\\ufe0f\\p{Emoji_Modifier}]?(?:\\u200d\\p{Extended_Pictographic}\\ufe0f?)*", "u");
    EMOJI_OR_INVISIBLE = new RegExp(`(${EMOJI.source})|${INVISIBLE.source}`, "gu");
    PLAIN_ASCII = /^[\t -~]*$/;
  }
});

// src/limits.ts
function checkCommitCount(side, count2, { maxCommits }) {
  if (count2 <= maxCommits) return;
  throw new LimitError(
    `${side} has ${count2} commits, over the limit of ${maxCommits}. Narrow the range or raise max-commits.`
  );
}
function checkPatchBytes(side, bytes, { maxPatchMib }) {
  if (bytes <= maxPatchMib * 2 ** 20) return;
  throw new LimitError(
    `${side} is over the limit of ${maxPatchMib} MiB of patches. Narrow the range or raise max-patch-mib.`
  );
}
var DEFAULT_LIMITS, LimitError;
var init_limits = __esm({
  "src/limits.ts"() {
    "use strict";
    init_errors();
    DEFAULT_LIMITS = { maxCommits: 5e3, maxPatchMib: 256 };
    LimitError = class extends UserError {
      name = "LimitError";
    };
  }
});

// src/comparison/request.ts
function limitsOf({ maxCommits, maxPatchMib }) {
  return { maxCommits: maxCommits ?? DEFAULT_LIMITS.maxCommits, maxPatchMib: maxPatchMib ?? DEFAULT_LIMITS.maxPatchMib };
}
function sidesRequest(options) {
  for (const name of COUNTS) {
    const value = options[name] ?? 0;
    if (!Number.isInteger(value) || value < 0) throw new UserError(`${name} must be a whole number, not ${value}.`);
  }
  const notes = options.notes ?? [""];
  return {
    ...options,
    limits: limitsOf(options),
    merges: options.merges ?? "remerge",
    notesFlags: ["--no-notes", ...notes.map((ref) => ref ? `--notes=${ref}` : "--notes")]
  };
}
var COUNTS;
var init_request = __esm({
  "src/comparison/request.ts"() {
    "use strict";
    init_errors();
    init_limits();
    COUNTS = ["creationFactor", "context", "abbrev", "maxCommits", "maxPatchMib"];
  }
});

// src/hunks/text.ts
function decodeText(data) {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  if ((0, import_node_buffer.isUtf8)(bytes)) return bytes.toString();
  const parts = [];
  let validFrom = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    if (lead < 128) continue;
    const length = lead >= 240 ? 4 : lead >= 224 ? 3 : 2;
    if ((bytes[at + 1] & 192) === 128 && (0, import_node_buffer.isUtf8)(bytes.subarray(at, at + length))) {
      at += length - 1;
    } else {
      parts.push(bytes.toString("utf8", validFrom, at), String.fromCharCode(ESCAPE_BASE + lead));
      validFrom = at + 1;
    }
  }
  return parts.join("") + bytes.toString("utf8", validFrom);
}
function encodeText(text) {
  if (!ESCAPED_BYTE.test(text)) return Buffer.from(text);
  const parts = text.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, i) => i % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))
  );
}
function splitLines(text) {
  const lines = [];
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}
function chomp(line) {
  return line.endsWith("\n") ? line.slice(0, -1) : line;
}
function withoutWhitespace(line) {
  return line.replace(/[ \t\r\n\v\f]+/g, "");
}
var import_node_buffer, ESCAPE_BASE, ESCAPED_BYTE;
var init_text = __esm({
  "src/hunks/text.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    ESCAPE_BASE = 56320;
    ESCAPED_BYTE = /([\udc80-\udcff])/u;
  }
});

// src/git/process.ts
async function requireGitVersion(git) {
  const found = await git.text(["version"]);
  const [major, minor] = (/(\d+)\.(\d+)/.exec(found) ?? []).slice(1).map(Number);
  if (major < 2 || major === 2 && minor < 38)
    throw new UserError(`git 2.38 or later is needed to replay commits, but this is ${found}. Upgrade git.`);
}
function isObjectId(text) {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}
function isNullId(id) {
  return /^0+$/.test(id);
}
var import_node_child_process, GitError, Git;
var init_process = __esm({
  "src/git/process.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    init_errors();
    init_text();
    GitError = class extends UserError {
      name = "GitError";
    };
    Git = class {
      cwd;
      #env;
      constructor(cwd, env) {
        this.cwd = cwd;
        this.#env = env;
      }
      start(args, { env, config = {} } = {}) {
        const settings = Object.entries(config).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
        const options = { cwd: this.cwd, env: { ...this.#env, LC_ALL: "C", LANGUAGE: "C", ...env }, windowsHide: true };
        const child = (0, import_node_child_process.spawn)("git", [...settings, ...args], options);
        child.stdin.on("error", () => {
        });
        return child;
      }
      /** Hands over the output as it comes, and returns the exit code. `receive` stops git by throwing. */
      stream(args, options, receive) {
        return new Promise((resolve4, reject) => {
          const child = this.start(args, options);
          const stderr = [];
          child.stdout.on("data", (chunk) => {
            try {
              receive(chunk);
            } catch (error) {
              child.kill();
              child.stdout.destroy();
              reject(error);
            }
          });
          child.stderr.on("data", (chunk) => stderr.push(chunk));
          child.on("error", (cause) => {
            reject(new GitError(`cannot run git in ${this.cwd} (${cause.message}). Install git 2.38 or later.`, { cause }));
          });
          child.on("close", (status, signal) => {
            if (status === 0 || status && options.allow?.includes(status)) return resolve4(status);
            const said = Buffer.concat(stderr).toString().trim().split("\n").slice(-4).join(" ");
            reject(new GitError(`git ${args[0]} failed: ${said || signal || `exit code ${status}`}`));
          });
          if (options.input === void 0) child.stdin.destroy();
          else child.stdin.end(options.input);
        });
      }
      async run(args, options = {}) {
        const chunks = [];
        let bytes = 0;
        const status = await this.stream(args, options, (chunk) => {
          chunks.push(chunk);
          bytes += chunk.length;
          options.watch?.(bytes);
        });
        return { stdout: Buffer.concat(chunks), status };
      }
      /** The output without its last newline. */
      async text(args, options) {
        return decodeText((await this.run(args, options)).stdout).replace(/\n$/, "");
      }
      async lines(args, options) {
        return (await this.text(args, options)).split("\n").filter(Boolean);
      }
    };
  }
});

// src/git/config.ts
function readConfig(git) {
  const config = underWay.get(git.cwd) ?? listConfig(git).finally(() => underWay.delete(git.cwd));
  underWay.set(git.cwd, config);
  return config;
}
async function listConfig(git) {
  const entries2 = (await git.text(["config", "--list", "-z"])).split("\0").filter(Boolean);
  return entries2.map((entry) => {
    const split = entry.indexOf("\n");
    return split < 0 ? [entry, "true"] : [entry.slice(0, split), entry.slice(split + 1)];
  });
}
function configValue(config, key) {
  return config.findLast(([name]) => name === key)?.[1];
}
function isOff(value) {
  return /^(false|no|off|never|0)$/i.test(value ?? "");
}
function configuredColor(git, key) {
  return git.text(["config", "--get-color", key]);
}
var underWay;
var init_config = __esm({
  "src/git/config.ts"() {
    "use strict";
    underWay = /* @__PURE__ */ new Map();
  }
});

// src/git/repository.ts
async function findRepository(cwd) {
  const git = new Git(cwd, { ...process.env, GIT_OPTIONAL_LOCKS: "0" });
  const [layout, config, version] = await Promise.allSettled([
    git.text(["rev-parse", "--show-object-format", ...LOCATIONS, ...NOTES_REFS, ...WORK_TREE]),
    readConfig(git),
    requireGitVersion(git)
  ]);
  if (layout.status === "rejected" && meansNoRepository(layout.reason)) return void 0;
  settled(version);
  const [objectFormat, objects, shallow, index, ...rest] = settled(layout).split("\n");
  const noteCount = rest.findIndex((line) => !isObjectId(line));
  const [inWorkTree, prefix, up] = rest.slice(2 * noteCount);
  return {
    git,
    config: settled(config),
    objectFormat,
    objects: (0, import_node_path.resolve)(cwd, objects),
    shallowFile: (0, import_node_path.resolve)(cwd, shallow),
    indexFile: (0, import_node_path.resolve)(cwd, index),
    workTree: inWorkTree === "true" ? { top: (0, import_node_path.resolve)(cwd, up ?? ""), prefix } : void 0,
    notesRefs: rest.slice(0, noteCount).map((id, at) => `${id} ${rest[noteCount + at]}`).join("\n")
  };
}
function meansNoRepository(error) {
  return error instanceof GitError && (error.cause !== void 0 || /not a git repository/.test(error.message));
}
function settled(result) {
  if (result.status === "rejected") throw result.reason;
  return result.value;
}
function requireRepository(repository, subject) {
  if (repository) return repository;
  throw new UserError(`${subject} needs a git repository, and this directory is not in one.`);
}
async function findCommit(git, revision) {
  const verify = (name2) => git.text(["rev-parse", "--verify", "--quiet", "--end-of-options", name2], { allow: [1, 128] });
  const name = revision.startsWith(":/") ? await verify(revision) : revision;
  const id = await verify(`${name}^{commit}`);
  return isObjectId(id) ? id : void 0;
}
async function requireCommit(git, revision) {
  const id = await findCommit(git, revision);
  if (id) return id;
  throw new UserError(`cannot find the commit '${revision}'. Check the name, or fetch it first.`);
}
async function requireCommits(git, revisions) {
  if (revisions.every((revision) => /^[^:\n][^\n]*$/.test(revision))) {
    const input = revisions.map((revision) => `${revision}^{commit}
`).join("");
    const ids2 = await git.lines(["cat-file", "--batch-check=%(objectname)"], { input, allow: [128] });
    if (ids2.length === revisions.length && ids2.every(isObjectId)) return ids2;
  }
  const ids = [];
  for (const revision of revisions) ids.push(await requireCommit(git, revision));
  return ids;
}
var import_node_path, LOCATIONS, NOTES_REFS, WORK_TREE;
var init_repository = __esm({
  "src/git/repository.ts"() {
    "use strict";
    import_node_path = require("node:path");
    init_errors();
    init_config();
    init_process();
    LOCATIONS = ["objects", "shallow", "index"].flatMap((name) => ["--git-path", name]);
    NOTES_REFS = ["--glob=refs/notes/*", "--symbolic", "--glob=refs/notes/*"];
    WORK_TREE = ["--is-inside-work-tree", "--show-prefix", "--show-cdup"];
  }
});

// src/series/revisions.ts
function isRange(text) {
  return text.includes("..") || PARENT_SUFFIX.test(text);
}
async function resolveRanges(git, texts) {
  const ends = texts.map(endsOf);
  const ids = await requireCommits(git, ends.flat());
  return Promise.all(
    ends.map(async ({ length }) => {
      const [head, ...excluded] = ids.splice(0, length);
      return { head, excluded: excluded.length ? excluded : await git.lines(["rev-parse", `${head}^@`]) };
    })
  );
}
function endsOf(text) {
  const [, commit, parent] = PARENT_SUFFIX.exec(text) ?? [];
  if (commit) return parent === void 0 ? [commit] : [commit, `${commit}^${parent || 1}`];
  if (text.includes("..."))
    throw new UserError(`'${text}' names both sides. Give it alone, or write one side with two dots.`);
  const dots = text.indexOf("..");
  return [text.slice(dots + 2), text.slice(0, dots)].map((end) => end || "HEAD");
}
var PARENT_SUFFIX;
var init_revisions = __esm({
  "src/series/revisions.ts"() {
    "use strict";
    init_errors();
    init_repository();
    PARENT_SUFFIX = /^(.+)\^(?:!|-(\d*))$/s;
  }
});

// src/series/sources.ts
async function identifySource(side, surroundings) {
  if (typeof side !== "string") return fromContent(side);
  const { cwd, repository, limits } = surroundings;
  const file = findFile(cwd, side);
  if (!file) {
    if (STASH.test(side)) return { kind: "stash", name: side };
    if (isRange(side) && !/^\.\.[/\\]|[/\\]\.\.[/\\]/.test(side)) return { kind: "range", name: side };
    if (repository && await findCommit(repository.git, side))
      throw new UserError(
        `'${side}' is one commit, not a range. Write BASE..${side}, or ${side}^! for that commit alone.`
      );
    throw new UserError(`'${side}' is neither a file nor a range such as main..topic. Check the name.`);
  }
  if (repository && await isRevision(repository, side)) {
    const asRevision = isRange(side) ? "spell the range with commit ids" : `BASE..${side} for the revision`;
    throw new UserError(
      `'${side}' is ambiguous: it is both a file and a revision. Write ./${side} for the file, or ${asRevision}.`
    );
  }
  const path = (0, import_node_path2.resolve)(cwd, file.name);
  if (file.folder) return { kind: "folder", name: side, path };
  checkPatchBytes(file.name, file.size, limits);
  return fromContent({ name: file.name, data: await readAll(file.name, (0, import_node_fs.createReadStream)(path), limits) }, file.ref);
}
async function readAll(name, stream, limits) {
  const chunks = [];
  let bytes = 0;
  for await (const chunk of stream) {
    bytes += chunk.length;
    checkPatchBytes(name, bytes, limits);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
function fromContent(content, ref) {
  const start = Buffer.from(content.data.subarray(0, 20)).toString("latin1");
  if (/^# v\d+ git bundle\n/.test(start)) return { kind: "bundle", ...content, ref };
  if (ref !== void 0) throw new UserError(`${content.name} is not a git bundle, so '#${ref}' names nothing in it.`);
  return { kind: "mail", ...content };
}
function findFile(cwd, side) {
  const cuts = [...side.matchAll(/#/g)].map((match2) => match2.index);
  for (const cut of [side.length, ...cuts.reverse()].filter(Boolean)) {
    const name = side.slice(0, cut);
    try {
      const stats = (0, import_node_fs.statSync)((0, import_node_path2.resolve)(cwd, name));
      const ref = cut < side.length ? side.slice(cut + 1) : void 0;
      if (ref === void 0 || !stats.isDirectory()) return { name, ref, size: stats.size, folder: stats.isDirectory() };
    } catch {
    }
  }
  return void 0;
}
async function isRevision({ git }, side) {
  if (/^\.{1,2}([/\\]|$)/.test(side)) return false;
  if (!isRange(side)) return await findCommit(git, side) !== void 0;
  return resolveRanges(git, [side]).then(
    () => true,
    () => false
  );
}
var import_node_fs, import_node_path2, STASH;
var init_sources = __esm({
  "src/series/sources.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path2 = require("node:path");
    init_errors();
    init_repository();
    init_limits();
    init_revisions();
    STASH = /^(refs\/)?stash(@\{[^}]*\}|\^\{\/.*\})?$/s;
  }
});

// src/hunks/hunk.ts
function pathOf(file) {
  return (file.after ?? file.before)?.path ?? "";
}
function pathsOf(file) {
  return file.before && file.before.path !== pathOf(file) ? [file.before.path, pathOf(file)] : [pathOf(file)];
}
function modeChange({ before, after }) {
  return before?.mode && after?.mode && before.mode !== after.mode ? [before.mode, after.mode] : void 0;
}
function sameId(first, second) {
  return !!first && !!second && (first.startsWith(second) || second.startsWith(first));
}
function countSign(lines, sign) {
  let count2 = 0;
  for (const line of lines) if (line[0] === sign) count2++;
  return count2;
}
function recountHunks(hunks) {
  let growth = 0;
  return hunks.map(({ beforeStart, heading, lines }) => {
    const beforeCount = lines.length - countSign(lines, "+");
    const afterCount = lines.length - countSign(lines, "-");
    const afterStart = beforeStart + growth;
    growth += afterCount - beforeCount;
    return { beforeStart, beforeCount, afterStart, afterCount, heading, lines };
  });
}
function reverseHunks(hunks) {
  return hunks.map((hunk) => ({
    beforeStart: hunk.afterStart,
    beforeCount: hunk.afterCount,
    afterStart: hunk.beforeStart,
    afterCount: hunk.beforeCount,
    heading: hunk.heading,
    lines: reverseLines(hunk.lines)
  }));
}
function reverseLines(lines) {
  const reversed = [];
  const waiting = [];
  const flush = () => {
    for (const line of waiting.splice(0)) reversed.push(line);
  };
  for (const line of lines) {
    if (line[0] === " ") flush();
    if (line[0] === "-") waiting.push(`+${line.slice(1)}`);
    else reversed.push(line[0] === "+" ? `-${line.slice(1)}` : line);
  }
  flush();
  return reversed;
}
var NO_NEWLINE, SUBMODULE_MODE;
var init_hunk = __esm({
  "src/hunks/hunk.ts"() {
    "use strict";
    NO_NEWLINE = "\\ No newline at end of file\n";
    SUBMODULE_MODE = "160000";
  }
});

// src/collections.ts
function append(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
function groupBy(values, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}
function sum(values, amountOf) {
  let total = 0;
  for (const value of values) total += amountOf(value);
  return total;
}
function unique(values) {
  return [...new Set(values)];
}
function longestIncreasing(values) {
  const pileTops = [];
  const previous = values.map((value, index) => {
    let [low, high] = [0, pileTops.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (values[pileTops[middle]] < value) low = middle + 1;
      else high = middle;
    }
    pileTops[low] = index;
    return low ? pileTops[low - 1] : void 0;
  });
  const chain = [];
  for (let index = pileTops.at(-1); index !== void 0; index = previous[index]) chain.push(index);
  return chain.reverse();
}
function commonEnds(first, second) {
  const shorter = Math.min(first.length, second.length);
  let prefix = 0;
  let suffix = 0;
  while (prefix < shorter && first[prefix] === second[prefix]) prefix++;
  while (prefix + suffix < shorter && first[first.length - 1 - suffix] === second[second.length - 1 - suffix]) suffix++;
  return [prefix, suffix];
}
var init_collections = __esm({
  "src/collections.ts"() {
    "use strict";
  }
});

// src/hunks/slide.ts
function slideRuns(tokens, runs, otherSide, awkwardness) {
  const placed = [];
  let opposite;
  for (let next = 0; next < runs.length; ) {
    let { start, end, gap } = runs[next++];
    let room = 0;
    for (let length = 0; length !== end - start; ) {
      length = end - start;
      for (; start > 0 && tokens[start - 1] === tokens[end - 1]; gap--) {
        end--;
        if (placed.at(-1)?.end === --start) start = placed.splice(-1)[0].start;
      }
      for (room = 0; end < tokens.length && tokens[start] === tokens[end]; room++, gap++) {
        start++;
        if (runs.at(next)?.start === ++end) end = runs[next++].end;
      }
    }
    let lift = 0;
    if (room) {
      opposite ??= new Set(otherSide.map((run2) => run2.gap));
      while (lift <= room && !opposite.has(gap - lift)) lift++;
      if (lift > room) lift = awkwardness ? bestLift(start, end, room, awkwardness) : 0;
    }
    placed.push({ start: start - lift, end: end - lift, gap: gap - lift });
  }
  return placed;
}
function bestLift(start, end, room, awkwardness) {
  const lifts = Array.from({ length: Math.min(room + 1, MAX_PLACES_WEIGHED) }, (_, lift) => lift);
  const scores = lifts.map((lift) => awkwardness(start - lift, end - lift));
  return scores.indexOf(Math.min(...scores));
}
function blockBoundaries(lines) {
  const isBlank = (at) => at < 0 || at >= lines.length || !/\S/.test(lines[at]);
  const cut = (at) => {
    let first = at;
    while (first < lines.length && first < at + 3 && isBlank(first)) first++;
    const indent = /^[ \t]*/.exec(lines.at(first) ?? "")?.[0].replaceAll("	", "        ").length ?? 0;
    const blankness = isBlank(at - 1) ? 0 : isBlank(at) ? 1 : 2;
    return 5 * Math.min(indent, 40) + blankness;
  };
  return (start, end) => cut(start) + cut(end);
}
var MAX_PLACES_WEIGHED;
var init_slide = __esm({
  "src/hunks/slide.ts"() {
    "use strict";
    MAX_PLACES_WEIGHED = 100;
  }
});

// node_modules/diff/libesm/diff/base.js
var Diff;
var init_base = __esm({
  "node_modules/diff/libesm/diff/base.js"() {
    Diff = class {
      diff(oldStr, newStr, options = {}) {
        let callback;
        if (typeof options === "function") {
          callback = options;
          options = {};
        } else if ("callback" in options) {
          callback = options.callback;
        }
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
      }
      diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
          value = this.postProcess(value, options);
          if (callback) {
            setTimeout(function() {
              callback(value);
            }, 0);
            return void 0;
          } else {
            return value;
          }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
          maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        const execEditLength = () => {
          for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
            let basePath;
            const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
            if (removePath) {
              bestPath[diagonalPath - 1] = void 0;
            }
            let canAdd = false;
            if (addPath) {
              const addPathNewPos = addPath.oldPos - diagonalPath;
              canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
            }
            const canRemove = removePath && removePath.oldPos + 1 < oldLen;
            if (!canAdd && !canRemove) {
              bestPath[diagonalPath] = void 0;
              continue;
            }
            if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
              basePath = this.addToPath(addPath, true, false, 0, options);
            } else {
              basePath = this.addToPath(removePath, false, true, 1, options);
            }
            newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
            if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
              return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
            } else {
              bestPath[diagonalPath] = basePath;
              if (basePath.oldPos + 1 >= oldLen) {
                maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
              }
              if (newPos + 1 >= newLen) {
                minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
              }
            }
          }
          editLength++;
        };
        if (callback) {
          (function exec2() {
            setTimeout(function() {
              if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                return callback(void 0);
              }
              if (!execEditLength()) {
                exec2();
              }
            }, 0);
          })();
        } else {
          while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
            const ret = execEditLength();
            if (ret) {
              return ret;
            }
          }
        }
      }
      addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
          return {
            oldPos: path.oldPos + oldPosInc,
            lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
          };
        } else {
          return {
            oldPos: path.oldPos + oldPosInc,
            lastComponent: { count: 1, added, removed, previousComponent: last }
          };
        }
      }
      extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
          newPos++;
          oldPos++;
          commonCount++;
          if (options.oneChangePerToken) {
            basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
          }
        }
        if (commonCount && !options.oneChangePerToken) {
          basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
      }
      equals(left, right, options) {
        if (options.comparator) {
          return options.comparator(left, right);
        } else {
          return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
        }
      }
      removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
          if (array[i]) {
            ret.push(array[i]);
          }
        }
        return ret;
      }
      // eslint-disable-next-line @typescript-eslint/no-unused-vars
      castInput(value, options) {
        return value;
      }
      // eslint-disable-next-line @typescript-eslint/no-unused-vars
      tokenize(value, options) {
        return Array.from(value);
      }
      join(chars) {
        return chars.join("");
      }
      postProcess(changeObjects, options) {
        return changeObjects;
      }
      get useLongestToken() {
        return false;
      }
      buildValues(lastComponent, newTokens, oldTokens) {
        const components = [];
        let nextComponent;
        while (lastComponent) {
          components.push(lastComponent);
          nextComponent = lastComponent.previousComponent;
          delete lastComponent.previousComponent;
          lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
          const component = components[componentPos];
          if (!component.removed) {
            if (!component.added && this.useLongestToken) {
              let value = newTokens.slice(newPos, newPos + component.count);
              value = value.map(function(value2, i) {
                const oldValue = oldTokens[oldPos + i];
                return oldValue.length > value2.length ? oldValue : value2;
              });
              component.value = this.join(value);
            } else {
              component.value = this.join(newTokens.slice(newPos, newPos + component.count));
            }
            newPos += component.count;
            if (!component.added) {
              oldPos += component.count;
            }
          } else {
            component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
            oldPos += component.count;
          }
        }
        return components;
      }
    };
  }
});

// node_modules/diff/libesm/diff/array.js
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}
var ArrayDiff, arrayDiff;
var init_array = __esm({
  "node_modules/diff/libesm/diff/array.js"() {
    init_base();
    ArrayDiff = class extends Diff {
      tokenize(value) {
        return value.slice();
      }
      join(value) {
        return value;
      }
      removeEmpty(value) {
        return value;
      }
    };
    arrayDiff = new ArrayDiff();
  }
});

// node_modules/diff/libesm/index.js
var init_libesm = __esm({
  "node_modules/diff/libesm/index.js"() {
    init_array();
  }
});

// src/hunks/subsequence.ts
function matchTokens(before, after, onMatch) {
  if (matchExactly(before, after, onMatch)) return;
  let [beforeFrom, afterFrom] = [0, 0];
  for (const [beforeAt, afterAt] of [...anchors(before, after), [before.length, after.length]]) {
    const gap = [before.slice(beforeFrom, beforeAt), after.slice(afterFrom, afterAt)];
    const listener = shifted(onMatch, beforeFrom, afterFrom);
    if (!matchExactly(...gap, listener)) matchInSlices(...gap, listener);
    if (beforeAt < before.length) onMatch(beforeAt, afterAt, 1);
    beforeFrom = beforeAt + 1;
    afterFrom = afterAt + 1;
  }
}
function shifted(onMatch, beforeOffset, afterOffset) {
  return (beforeStart, afterStart, count2) => onMatch(beforeOffset + beforeStart, afterOffset + afterStart, count2);
}
function matchExactly(before, after, onMatch) {
  const [prefix] = commonEnds(before, after);
  if (prefix === Math.min(before.length, after.length)) {
    if (prefix) onMatch(0, 0, prefix);
    return true;
  }
  const changes = diffArrays(before, after, { maxEditLength: MAX_EDIT_LENGTH });
  let [beforeAt, afterAt] = [0, 0];
  for (const { added, removed, count: count2 } of changes ?? []) {
    if (!added && !removed) onMatch(beforeAt, afterAt, count2);
    if (!added) beforeAt += count2;
    if (!removed) afterAt += count2;
  }
  return changes !== void 0;
}
function matchInSlices(before, after, onMatch) {
  const slices = Math.ceil(2 * (before.length + after.length) / MAX_EDIT_LENGTH);
  const cut = (tokens, slice) => Math.floor(tokens.length * slice / slices);
  for (let slice = 0; slice < slices; slice++) {
    const part = (tokens) => tokens.slice(cut(tokens, slice), cut(tokens, slice + 1));
    matchExactly(part(before), part(after), shifted(onMatch, cut(before, slice), cut(after, slice)));
  }
}
function anchors(before, after) {
  const inAfter = solePositions(after);
  const shared = [];
  for (const [token, beforeAt] of solePositions(before)) {
    const afterAt = inAfter.get(token);
    if (beforeAt !== void 0 && afterAt !== void 0) shared.push([beforeAt, afterAt]);
  }
  return longestIncreasing(shared.map(([, afterAt]) => afterAt)).map((index) => shared[index]);
}
function solePositions(tokens) {
  const positions = /* @__PURE__ */ new Map();
  for (const [at, token] of tokens.entries()) positions.set(token, positions.has(token) ? void 0 : at);
  return positions;
}
var MAX_EDIT_LENGTH;
var init_subsequence = __esm({
  "src/hunks/subsequence.ts"() {
    "use strict";
    init_libesm();
    init_collections();
    MAX_EDIT_LENGTH = 1500;
  }
});

// src/hunks/differ.ts
function joinRuns(removed, added) {
  const edits = [];
  let [nextRemoved, nextAdded, removedLines, addedLines] = [0, 0, 0, 0];
  const length = (run2) => run2.end - run2.start;
  while (nextRemoved < removed.length || nextAdded < added.length) {
    const gap = Math.min(removed.at(nextRemoved)?.gap ?? Infinity, added.at(nextAdded)?.gap ?? Infinity);
    const [beforeStart, afterStart] = [gap + removedLines, gap + addedLines];
    if (removed.at(nextRemoved)?.gap === gap) removedLines += length(removed[nextRemoved++]);
    if (added.at(nextAdded)?.gap === gap) addedLines += length(added[nextAdded++]);
    edits.push({ beforeStart, beforeEnd: gap + removedLines, afterStart, afterEnd: gap + addedLines });
  }
  return edits;
}
var Differ;
var init_differ = __esm({
  "src/hunks/differ.ts"() {
    "use strict";
    init_collections();
    init_slide();
    init_subsequence();
    Differ = class {
      #tokenOf = /* @__PURE__ */ new Map();
      /** For each token, the last search in whose other side it was seen. It saves building a set for every search. */
      #seenIn = new Float64Array(0);
      #search = 0;
      tokenize(lines) {
        const tokens = new Int32Array(lines.length);
        for (let at = 0; at < lines.length; at++) {
          let token = this.#tokenOf.get(lines[at]);
          if (token === void 0) {
            token = this.#tokenOf.size;
            this.#tokenOf.set(lines[at], token);
          }
          tokens[at] = token;
        }
        return tokens;
      }
      edits(before, after, placement) {
        const [prefix, suffix] = commonEnds(before, after);
        const beforeLines = this.#matchable(before, after, prefix, suffix);
        const afterLines = this.#matchable(after, before, prefix, suffix);
        const removed = [];
        const added = [];
        let [beforeNext, afterNext, gap] = [prefix, prefix, prefix];
        const keep = (beforeAt, afterAt) => {
          if (beforeAt > beforeNext) removed.push({ start: beforeNext, end: beforeAt, gap });
          if (afterAt > afterNext) added.push({ start: afterNext, end: afterAt, gap });
          beforeNext = beforeAt + 1;
          afterNext = afterAt + 1;
          gap++;
        };
        matchTokens(
          beforeLines.map((at) => before[at]),
          afterLines.map((at) => after[at]),
          (beforeStart, afterStart, count2) => {
            for (let i = 0; i < count2; i++) keep(beforeLines[beforeStart + i], afterLines[afterStart + i]);
          }
        );
        keep(before.length - suffix, after.length - suffix);
        const slidRemoved = slideRuns(before, removed, added, placement?.before);
        return joinRuns(slidRemoved, slideRuns(after, added, slidRemoved, placement?.after));
      }
      /** The lines between the common ends that occur in `other`. Leaving out the rest makes most searches trivial. */
      #matchable(tokens, other, prefix, suffix) {
        if (this.#seenIn.length < this.#tokenOf.size) this.#seenIn = new Float64Array(this.#tokenOf.size);
        const [seenIn, search] = [this.#seenIn, ++this.#search];
        for (let at = prefix; at < other.length - suffix; at++) seenIn[other[at]] = search;
        const lines = [];
        for (let at = prefix; at < tokens.length - suffix; at++) if (seenIn[tokens[at]] === search) lines.push(at);
        return lines;
      }
    };
  }
});

// src/hunks/quoting.ts
function quotePath(path) {
  const escaped = asBytes(path).replace(
    SPECIAL,
    (byte) => `\\${LETTERS.get(byte) ?? byte.charCodeAt(0).toString(8).padStart(3, "0")}`
  );
  return escaped === path ? path : `"${escaped}"`;
}
function unquotePath(text) {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return text;
  const bytes = asBytes(text.slice(1, -1)).replace(
    /\\([0-3][0-7]{2}|.)/g,
    (_, code2) => code2.length === 3 ? String.fromCharCode(Number.parseInt(code2, 8)) : ESCAPES[code2] ?? code2
  );
  return decodeText(Buffer.from(bytes, "latin1"));
}
var ESCAPES, LETTERS, SPECIAL, asBytes;
var init_quoting = __esm({
  "src/hunks/quoting.ts"() {
    "use strict";
    init_text();
    ESCAPES = {
      a: "\x07",
      b: "\b",
      t: "	",
      n: "\n",
      v: "\v",
      f: "\f",
      r: "\r",
      '"': '"',
      "\\": "\\"
    };
    LETTERS = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, letter]));
    SPECIAL = /[^ -~]|["\\]/g;
    asBytes = (text) => Buffer.from(encodeText(text)).toString("latin1");
  }
});

// src/hunks/print.ts
function printPatch(files) {
  return files.map((file) => printHeader(file) + printContent(file)).join("");
}
function hunkHeader(hunk) {
  const range = (start, count2) => count2 === 1 ? `${start}` : `${count2 ? start : start - 1},${count2}`;
  const heading = hunk.heading && ` ${hunk.heading}`;
  return `@@ -${range(hunk.beforeStart, hunk.beforeCount)} +${range(hunk.afterStart, hunk.afterCount)} @@${heading}`;
}
function printedLines(lines, marker = NO_NEWLINE) {
  if (lines.every((line) => line.endsWith("\n"))) return lines;
  return lines.flatMap((line) => line.endsWith("\n") ? line : [`${line}
`, marker]);
}
function printHeader(file) {
  const { before, after } = file;
  const [from, to] = [before?.path ?? pathOf(file), pathOf(file)];
  const lines = [`diff --git ${quotePath(`a/${from}`)} ${quotePath(`b/${to}`)}`];
  const modes = modeChange(file);
  if (!before) lines.push(`new file mode ${after?.mode ?? REGULAR_MODE}`);
  if (!after) lines.push(`deleted file mode ${before?.mode ?? REGULAR_MODE}`);
  if (modes) lines.push(`old mode ${modes[0]}`, `new mode ${modes[1]}`);
  const verb = file.copied ? "copy" : "rename";
  if (from !== to) lines.push(`${verb} from ${quotePath(from)}`, `${verb} to ${quotePath(to)}`);
  const none = (before?.id ?? after?.id)?.replace(/./g, "0");
  const mode = before && after?.mode && !modes ? ` ${after.mode}` : "";
  if (none) lines.push(`index ${before?.id ?? none}..${after?.id ?? none}${mode}`);
  return `${lines.join("\n")}
`;
}
function printContent({ before, after, binary, binaryData, hunks }) {
  const from = before ? quotePath(`a/${before.path}`) : "/dev/null";
  const to = after ? quotePath(`b/${after.path}`) : "/dev/null";
  if (binaryData) return `GIT binary patch
${binaryData}`;
  if (binary) return `Binary files ${from} and ${to} differ
`;
  if (!hunks.length) return "";
  const ended = (name) => name.includes(" ") ? `${name}	` : name;
  const body = hunks.map((hunk) => `${hunkHeader(hunk)}
${printedLines(hunk.lines).join("")}`);
  return `--- ${ended(from)}
+++ ${ended(to)}
${body.join("")}`;
}
var REGULAR_MODE;
var init_print = __esm({
  "src/hunks/print.ts"() {
    "use strict";
    init_hunk();
    init_quoting();
    REGULAR_MODE = "100644";
  }
});

// src/series/patch-text.ts
function descriptionText({ author, message, notes }) {
  const indented = (lines) => lines.map((line) => line ? `    ${line}
` : "\n");
  return [
    " ## Metadata ##\n",
    `Author: ${author}
`,
    "\n",
    " ## Commit message ##\n",
    ...indented(message),
    ...notes.flatMap(({ title, lines }) => ["\n", "\n", ` ## ${title} ##
`, ...indented(lines)])
  ];
}
function changesText({ files }) {
  const text = [];
  const add = (lines) => {
    for (const line of lines) text.push(line);
  };
  for (const file of files) {
    if (text.length) text.push("\n");
    add(splitLines(` ## ${fileHeading(file)} ##
`));
    const name = (version) => version ? quotePath(version.path) : "/dev/null";
    if (file.binary) text.push(` Binary files ${name(file.before)} and ${name(file.after)} differ
`);
    for (const { heading, lines } of file.hunks) {
      add(splitLines(heading ? `@@ ${pathOf(file)}: ${heading}
` : "@@\n"));
      add(printedLines(lines, ` ${NO_NEWLINE}`));
    }
  }
  return text;
}
function wholeText(patch) {
  return descriptionText(patch).concat(patch.files.length ? "\n" : [], changesText(patch));
}
function fileHeading(file) {
  const modes = modeChange(file);
  const name = pathsOf(file).join(" => ") + (file.before ? "" : " (new)") + (file.after ? "" : " (deleted)");
  return modes ? `${name} (mode change ${modes.join(" => ")})` : name;
}
var init_patch_text = __esm({
  "src/series/patch-text.ts"() {
    "use strict";
    init_hunk();
    init_print();
    init_quoting();
    init_text();
  }
});

// src/series/series.ts
function subjectLength(message) {
  return message.includes("") ? message.indexOf("") : message.length;
}
function subjectOf({ message }) {
  return message.slice(0, subjectLength(message)).join(" ");
}
function changeIdIn(message) {
  return message.findLast((line) => /^Change-Id:\s*\S/i.test(line))?.replace(/^Change-Id:\s*/i, "");
}
function tidyMessage(lines) {
  const trimmed = lines.map((line) => {
    let end = line.length;
    while (end && " 	\r\n".includes(line[end - 1])) end--;
    return line.slice(0, end);
  });
  return trimmed.slice(trimmed.findIndex(Boolean), trimmed.findLastIndex(Boolean) + 1);
}
var init_series = __esm({
  "src/series/series.ts"() {
    "use strict";
  }
});

// node_modules/munkres/dist/munkres.mjs
function flipH(matrix) {
  const Y = matrix.length;
  for (let y = 0; y < Y; ++y) {
    matrix[y].reverse();
  }
}
function isBigInt(value) {
  return typeof value === "bigint";
}
function entries(array) {
  const N = array.length;
  const out = new Array(N);
  for (let i = 0; i < N; ++i) {
    out[i] = [i, array[i]];
  }
  return out;
}
function getMin(array) {
  const N = array.length;
  if (N <= 0) {
    return void 0;
  }
  let min = array[0];
  for (let i = 1; i < N; ++i) {
    if (min > array[i]) {
      min = array[i];
    }
  }
  return min;
}
function partitionByMin(indices, values, min = 0, max = indices.length) {
  let mid = min + 1;
  let minIndex = indices[min];
  for (let pos = mid; pos < max; ++pos) {
    const index = indices[pos];
    if (values[index] > values[minIndex]) {
      continue;
    }
    if (values[index] < values[minIndex]) {
      minIndex = index;
      mid = min;
    }
    indices[pos] = indices[mid];
    indices[mid++] = index;
  }
  return mid;
}
function step4B$1(unmatched, matrix, dualX, dualY, starsX, starsY) {
  if (unmatched <= 0) {
    return;
  }
  const Y = dualY.length;
  const slack = new Uint32Array(Y);
  const slackV = new Array(Y);
  const slackX = new Uint32Array(Y);
  for (let x = 0; unmatched > 0; ++x) {
    if (starsX[x] !== -1) {
      continue;
    }
    const N = matchB$1(x, matrix, dualX, dualY, starsY, slack, slackV, slackX);
    --unmatched;
    step6B$1(x, N, dualX, dualY, slack, slackV, starsY);
    step5B(slack[N - 1], slackX, starsX, starsY);
  }
}
function step5B(y, primeY, starsX, starsY) {
  do {
    const x = primeY[y];
    const sy = starsX[x];
    starsX[x] = y;
    starsY[y] = x;
    y = sy;
  } while (y !== -1);
}
function step6B$1(x, N, dualX, dualY, slack, slackV, starsY) {
  const sum2 = slackV[slack[N - 1]];
  let min = sum2;
  for (let i = 0; i < N; ++i) {
    const y = slack[i];
    dualX[x] += min;
    min = sum2 - slackV[y];
    dualY[y] -= min;
    x = starsY[y];
  }
}
function matchB$1(x, matrix, dualX, dualY, starsY, slack, slackV, slackX) {
  const Y = slack.length;
  let dx = dualX[x];
  for (let y = 0; y < Y; ++y) {
    slack[y] = y;
    slackV[y] = matrix[y][x] - dualY[y] - dx;
    slackX[y] = x;
  }
  let zeros = partitionByMin(slack, slackV, 0);
  let zero = slackV[slack[0]];
  let steps = 1;
  for (let y = slack[0]; starsY[y] !== -1; y = slack[steps++]) {
    x = starsY[y];
    dx = dualX[x] - zero;
    for (let i = zeros; i < Y; ++i) {
      y = slack[i];
      const value = matrix[y][x] - dualY[y] - dx;
      if (value >= slackV[y]) {
        continue;
      }
      slackX[y] = x;
      slackV[y] = value;
      if (value === zero) {
        slack[i] = slack[zeros];
        slack[zeros++] = y;
      }
    }
    if (steps >= zeros) {
      zeros = partitionByMin(slack, slackV, zeros);
      zero = slackV[slack[steps]];
    }
  }
  return steps;
}
function exec$2(matrix) {
  const Y = matrix.length;
  const X = matrix[0]?.length ?? 0;
  if (Y <= 0 || X <= 0) {
    return { dualX: [], dualY: [], matrix, starsX: [], starsY: [] };
  }
  const dualX = new Array(X);
  const dualY = new Array(Y);
  step1$1(matrix, dualX, dualY);
  const starsX = new Array(X).fill(-1);
  const starsY = new Array(Y).fill(-1);
  const stars = steps2To3$1(matrix, dualX, dualY, starsX, starsY);
  Y <= X ? (
    // @ts-expect-error ts(2769)
    step4$1(Y - stars, matrix, dualX, dualY, starsX, starsY)
  ) : (
    // @ts-expect-error ts(2769)
    step4B$1(X - stars, matrix, dualX, dualY, starsX, starsY)
  );
  return { dualX, dualY, matrix, starsX, starsY };
}
function step1$1(matrix, dualX, dualY) {
  const X = dualX.length;
  const Y = dualY.length;
  if (Y > X) {
    dualY.fill(isBigInt(matrix[0][0]) ? 0n : 0);
  } else {
    for (let y = 0; y < Y; ++y) {
      dualY[y] = getMin(matrix[y]);
    }
  }
  if (Y < X) {
    dualX.fill(isBigInt(matrix[0][0]) ? 0n : 0);
    return;
  }
  let dy = dualY[0];
  let row = matrix[0];
  for (let x = 0; x < X; ++x) {
    dualX[x] = row[x] - dy;
  }
  for (let y = 1; y < Y; ++y) {
    dy = dualY[y];
    row = matrix[y];
    for (let x = 0; x < X; ++x) {
      const dx = row[x] - dy;
      if (dx < dualX[x]) {
        dualX[x] = dx;
      }
    }
  }
}
function steps2To3$1(matrix, dualX, dualY, starsX, starsY) {
  const X = dualX.length;
  const Y = dualY.length;
  const S = Y <= X ? Y : X;
  let stars = 0;
  for (let y = 0; y < Y && stars < S; ++y) {
    const dy = dualY[y];
    const row = matrix[y];
    for (let x = 0; x < X; ++x) {
      if (starsX[x] === -1 && dy === row[x] - dualX[x]) {
        starsX[x] = y;
        starsY[y] = x;
        ++stars;
        break;
      }
    }
  }
  return stars;
}
function step4$1(unmatched, matrix, dualX, dualY, starsX, starsY) {
  if (unmatched <= 0) {
    return;
  }
  const X = dualX.length;
  const slack = new Uint32Array(X);
  const slackV = new Array(X);
  const slackY = new Uint32Array(X);
  for (let y = 0; unmatched > 0; ++y) {
    if (starsY[y] !== -1) {
      continue;
    }
    const N = match$1(y, matrix, dualX, dualY, starsX, slack, slackV, slackY);
    --unmatched;
    step6$1(y, N, dualX, dualY, slack, slackV, starsX);
    step5(slack[N - 1], slackY, starsX, starsY);
  }
}
function step5(x, primeX, starsX, starsY) {
  do {
    const y = primeX[x];
    const sx = starsY[y];
    starsX[x] = y;
    starsY[y] = x;
    x = sx;
  } while (x !== -1);
}
function step6$1(y, N, dualX, dualY, slack, slackV, starsX) {
  const sum2 = slackV[slack[--N]];
  dualY[y] += sum2;
  for (let i = 0; i < N; ++i) {
    const x = slack[i];
    y = starsX[x];
    const min = sum2 - slackV[x];
    dualX[x] -= min;
    dualY[y] += min;
  }
}
function match$1(y, matrix, dualX, dualY, starsX, slack, slackV, slackY) {
  const X = slack.length;
  let dy = dualY[y];
  let row = matrix[y];
  for (let x = 0; x < X; ++x) {
    slack[x] = x;
    slackV[x] = row[x] - dualX[x] - dy;
    slackY[x] = y;
  }
  let zeros = partitionByMin(slack, slackV, 0);
  let zero = slackV[slack[0]];
  let steps = 1;
  for (let x = slack[0]; starsX[x] !== -1; x = slack[steps++]) {
    y = starsX[x];
    dy = dualY[y] - zero;
    row = matrix[y];
    for (let i = zeros; i < X; ++i) {
      x = slack[i];
      const value = row[x] - dualX[x] - dy;
      if (value >= slackV[x]) {
        continue;
      }
      slackY[x] = y;
      slackV[x] = value;
      if (value === zero) {
        slack[i] = slack[zeros];
        slack[zeros++] = x;
      }
    }
    if (steps >= zeros) {
      zeros = partitionByMin(slack, slackV, zeros);
      zero = slackV[slack[steps]];
    }
  }
  return steps;
}
function step4B(unmatched, matrix, dualX, dualY, starsX, starsY) {
  if (unmatched <= 0) {
    return;
  }
  const Y = dualY.length;
  const slack = new Uint32Array(Y);
  const slackV = new Array(Y);
  const slackX = new Uint32Array(Y);
  for (let x = 0; unmatched > 0; ++x) {
    if (starsX[x] !== -1) {
      continue;
    }
    const N = matchB(x, matrix, dualX, dualY, starsY, slack, slackV, slackX);
    --unmatched;
    step6B(x, N, dualX, dualY, slack, slackV, starsY);
    step5B(slack[N - 1], slackX, starsX, starsY);
  }
}
function step6B(x, N, dualX, dualY, slack, slackV, starsY) {
  const sum2 = slackV[slack[N - 1]];
  let min = sum2;
  for (let i = 0; i < N; ++i) {
    const y = slack[i];
    dualX[x] = dualX[x] + min || 0;
    min = sum2 - slackV[y] || 0;
    dualY[y] = dualY[y] - min || 0;
    x = starsY[y];
  }
}
function matchB(x, matrix, dualX, dualY, starsY, slack, slackV, slackX) {
  const Y = slack.length;
  let dx = dualX[x];
  for (let y = 0; y < Y; ++y) {
    slack[y] = y;
    slackV[y] = matrix[y][x] - (dx + dualY[y] || 0) || 0;
    slackX[y] = x;
  }
  let zeros = partitionByMin(slack, slackV, 0);
  let zero = slackV[slack[0]];
  let steps = 1;
  for (let y = slack[0]; starsY[y] !== -1; y = slack[steps++]) {
    x = starsY[y];
    dx = dualX[x];
    for (let i = zeros; i < Y; ++i) {
      y = slack[i];
      const value = (matrix[y][x] - (dx + dualY[y] || 0) || 0) + zero || 0;
      if (value >= slackV[y]) {
        continue;
      }
      slackX[y] = x;
      slackV[y] = value;
      if (value === zero) {
        slack[i] = slack[zeros];
        slack[zeros++] = y;
      }
    }
    if (steps >= zeros) {
      zeros = partitionByMin(slack, slackV, zeros);
      zero = slackV[slack[steps]];
    }
  }
  return steps;
}
function exec$1(matrix) {
  const Y = matrix.length;
  const X = matrix[0]?.length ?? 0;
  if (Y <= 0 || X <= 0) {
    return { dualX: [], dualY: [], matrix, starsX: [], starsY: [] };
  }
  const dualX = new Array(X);
  const dualY = new Array(Y);
  step1(matrix, dualX, dualY);
  const starsX = new Array(X).fill(-1);
  const starsY = new Array(Y).fill(-1);
  const stars = steps2To3(matrix, dualX, dualY, starsX, starsY);
  Y <= X ? step4(Y - stars, matrix, dualX, dualY, starsX, starsY) : step4B(X - stars, matrix, dualX, dualY, starsX, starsY);
  return { dualX, dualY, matrix, starsX, starsY };
}
function step1(matrix, dualX, dualY) {
  const X = dualX.length;
  const Y = dualY.length;
  if (Y > X) {
    dualY.fill(0);
  } else {
    for (let y = 0; y < Y; ++y) {
      dualY[y] = getMin(matrix[y]);
    }
  }
  if (Y < X) {
    dualX.fill(0);
    return;
  }
  let dy = dualY[0];
  let row = matrix[0];
  for (let x = 0; x < X; ++x) {
    dualX[x] = row[x] - dy || 0;
  }
  for (let y = 1; y < Y; ++y) {
    dy = dualY[y];
    row = matrix[y];
    for (let x = 0; x < X; ++x) {
      const dx = row[x] - dy || 0;
      if (dx < dualX[x]) {
        dualX[x] = dx;
      }
    }
  }
}
function steps2To3(matrix, dualX, dualY, starsX, starsY) {
  const X = dualX.length;
  const Y = dualY.length;
  const S = Y <= X ? Y : X;
  let stars = 0;
  for (let y = 0; y < Y && stars < S; ++y) {
    const dy = dualY[y];
    const row = matrix[y];
    for (let x = 0; x < X; ++x) {
      if (starsX[x] === -1 && row[x] === (dualX[x] + dy || 0)) {
        starsX[x] = y;
        starsY[y] = x;
        ++stars;
        break;
      }
    }
  }
  return stars;
}
function step4(unmatched, matrix, dualX, dualY, starsX, starsY) {
  if (unmatched <= 0) {
    return;
  }
  const X = dualX.length;
  const slack = new Uint32Array(X);
  const slackV = new Array(X);
  const slackY = new Uint32Array(X);
  for (let y = 0; unmatched > 0; ++y) {
    if (starsY[y] !== -1) {
      continue;
    }
    const N = match(y, matrix, dualX, dualY, starsX, slack, slackV, slackY);
    --unmatched;
    step6(y, N, dualX, dualY, slack, slackV, starsX);
    step5(slack[N - 1], slackY, starsX, starsY);
  }
}
function step6(y, N, dualX, dualY, slack, slackV, starsX) {
  const sum2 = slackV[slack[--N]];
  dualY[y] = dualY[y] + sum2 || 0;
  for (let i = 0; i < N; ++i) {
    const x = slack[i];
    y = starsX[x];
    const min = sum2 - slackV[x] || 0;
    dualX[x] = dualX[x] - min || 0;
    dualY[y] = dualY[y] + min || 0;
  }
}
function match(y, matrix, dualX, dualY, starsX, slack, slackV, slackY) {
  const X = slack.length;
  let dy = dualY[y];
  let row = matrix[y];
  for (let x = 0; x < X; ++x) {
    slack[x] = x;
    slackV[x] = row[x] - (dualX[x] + dy || 0) || 0;
    slackY[x] = y;
  }
  let zeros = partitionByMin(slack, slackV, 0);
  let zero = slackV[slack[0]];
  let steps = 1;
  for (let x = slack[0]; starsX[x] !== -1; x = slack[steps++]) {
    y = starsX[x];
    dy = dualY[y];
    row = matrix[y];
    for (let i = zeros; i < X; ++i) {
      x = slack[i];
      const value = (row[x] - (dualX[x] + dy || 0) || 0) + zero || 0;
      if (value >= slackV[x]) {
        continue;
      }
      slackY[x] = y;
      slackV[x] = value;
      if (value === zero) {
        slack[i] = slack[zeros];
        slack[zeros++] = x;
      }
    }
    if (steps >= zeros) {
      zeros = partitionByMin(slack, slackV, zeros);
      zero = slackV[slack[steps]];
    }
  }
  return steps;
}
function exec(matrix) {
  return isBigInt((matrix[0] ?? [])[0]) ? exec$2(matrix) : exec$1(matrix);
}
function toPairs(matching) {
  if (matching.starsY.length <= matching.starsX.length) {
    return entries(matching.starsY);
  }
  const pairs = entries(matching.starsX);
  flipH(pairs);
  return pairs;
}
function munkres(costMatrix) {
  return toPairs(exec(costMatrix));
}
var init_munkres = __esm({
  "node_modules/munkres/dist/munkres.mjs"() {
  }
});

// node_modules/munkres-js/munkres.js
var require_munkres = __commonJS({
  "node_modules/munkres-js/munkres.js"(exports2, module2) {
    var MAX_SIZE = parseInt(Number.MAX_SAFE_INTEGER / 2) || (1 << 26) * (1 << 26);
    var DEFAULT_PAD_VALUE = 0;
    function Munkres() {
      this.C = null;
      this.row_covered = [];
      this.col_covered = [];
      this.n = 0;
      this.Z0_r = 0;
      this.Z0_c = 0;
      this.marked = null;
      this.path = null;
    }
    Munkres.prototype.pad_matrix = function(matrix, pad_value) {
      pad_value = pad_value || DEFAULT_PAD_VALUE;
      var max_columns = 0;
      var total_rows = matrix.length;
      var i;
      for (i = 0; i < total_rows; ++i)
        if (matrix[i].length > max_columns)
          max_columns = matrix[i].length;
      total_rows = max_columns > total_rows ? max_columns : total_rows;
      var new_matrix = [];
      for (i = 0; i < total_rows; ++i) {
        var row = matrix[i] || [];
        var new_row = row.slice();
        while (total_rows > new_row.length)
          new_row.push(pad_value);
        new_matrix.push(new_row);
      }
      return new_matrix;
    };
    Munkres.prototype.compute = function(cost_matrix, options) {
      options = options || {};
      options.padValue = options.padValue || DEFAULT_PAD_VALUE;
      this.C = this.pad_matrix(cost_matrix, options.padValue);
      this.n = this.C.length;
      this.original_length = cost_matrix.length;
      this.original_width = cost_matrix[0].length;
      var nfalseArray = [];
      while (nfalseArray.length < this.n)
        nfalseArray.push(false);
      this.row_covered = nfalseArray.slice();
      this.col_covered = nfalseArray.slice();
      this.Z0_r = 0;
      this.Z0_c = 0;
      this.path = this.__make_matrix(this.n * 2, 0);
      this.marked = this.__make_matrix(this.n, 0);
      var step = 1;
      var steps = {
        1: this.__step1,
        2: this.__step2,
        3: this.__step3,
        4: this.__step4,
        5: this.__step5,
        6: this.__step6
      };
      while (true) {
        var func = steps[step];
        if (!func)
          break;
        step = func.apply(this);
      }
      var results = [];
      for (var i = 0; i < this.original_length; ++i)
        for (var j = 0; j < this.original_width; ++j)
          if (this.marked[i][j] == 1)
            results.push([i, j]);
      return results;
    };
    Munkres.prototype.__make_matrix = function(n, val) {
      var matrix = [];
      for (var i = 0; i < n; ++i) {
        matrix[i] = [];
        for (var j = 0; j < n; ++j)
          matrix[i][j] = val;
      }
      return matrix;
    };
    Munkres.prototype.__step1 = function() {
      for (var i = 0; i < this.n; ++i) {
        var minval = Math.min.apply(Math, this.C[i]);
        for (var j = 0; j < this.n; ++j)
          this.C[i][j] -= minval;
      }
      return 2;
    };
    Munkres.prototype.__step2 = function() {
      for (var i = 0; i < this.n; ++i) {
        for (var j = 0; j < this.n; ++j) {
          if (this.C[i][j] === 0 && !this.col_covered[j] && !this.row_covered[i]) {
            this.marked[i][j] = 1;
            this.col_covered[j] = true;
            this.row_covered[i] = true;
            break;
          }
        }
      }
      this.__clear_covers();
      return 3;
    };
    Munkres.prototype.__step3 = function() {
      var count2 = 0;
      for (var i = 0; i < this.n; ++i) {
        for (var j = 0; j < this.n; ++j) {
          if (this.marked[i][j] == 1 && this.col_covered[j] == false) {
            this.col_covered[j] = true;
            ++count2;
          }
        }
      }
      return count2 >= this.n ? 7 : 4;
    };
    Munkres.prototype.__step4 = function() {
      var done = false;
      var row = -1, col = -1, star_col = -1;
      while (!done) {
        var z = this.__find_a_zero();
        row = z[0];
        col = z[1];
        if (row < 0)
          return 6;
        this.marked[row][col] = 2;
        star_col = this.__find_star_in_row(row);
        if (star_col >= 0) {
          col = star_col;
          this.row_covered[row] = true;
          this.col_covered[col] = false;
        } else {
          this.Z0_r = row;
          this.Z0_c = col;
          return 5;
        }
      }
    };
    Munkres.prototype.__step5 = function() {
      var count2 = 0;
      this.path[count2][0] = this.Z0_r;
      this.path[count2][1] = this.Z0_c;
      var done = false;
      while (!done) {
        var row = this.__find_star_in_col(this.path[count2][1]);
        if (row >= 0) {
          count2++;
          this.path[count2][0] = row;
          this.path[count2][1] = this.path[count2 - 1][1];
        } else {
          done = true;
        }
        if (!done) {
          var col = this.__find_prime_in_row(this.path[count2][0]);
          count2++;
          this.path[count2][0] = this.path[count2 - 1][0];
          this.path[count2][1] = col;
        }
      }
      this.__convert_path(this.path, count2);
      this.__clear_covers();
      this.__erase_primes();
      return 3;
    };
    Munkres.prototype.__step6 = function() {
      var minval = this.__find_smallest();
      for (var i = 0; i < this.n; ++i) {
        for (var j = 0; j < this.n; ++j) {
          if (this.row_covered[i])
            this.C[i][j] += minval;
          if (!this.col_covered[j])
            this.C[i][j] -= minval;
        }
      }
      return 4;
    };
    Munkres.prototype.__find_smallest = function() {
      var minval = MAX_SIZE;
      for (var i = 0; i < this.n; ++i)
        for (var j = 0; j < this.n; ++j)
          if (!this.row_covered[i] && !this.col_covered[j]) {
            if (minval > this.C[i][j])
              minval = this.C[i][j];
          }
      return minval;
    };
    Munkres.prototype.__find_a_zero = function() {
      for (var i = 0; i < this.n; ++i)
        for (var j = 0; j < this.n; ++j)
          if (this.C[i][j] === 0 && !this.row_covered[i] && !this.col_covered[j])
            return [i, j];
      return [-1, -1];
    };
    Munkres.prototype.__find_star_in_row = function(row) {
      for (var j = 0; j < this.n; ++j)
        if (this.marked[row][j] == 1)
          return j;
      return -1;
    };
    Munkres.prototype.__find_star_in_col = function(col) {
      for (var i = 0; i < this.n; ++i)
        if (this.marked[i][col] == 1)
          return i;
      return -1;
    };
    Munkres.prototype.__find_prime_in_row = function(row) {
      for (var j = 0; j < this.n; ++j)
        if (this.marked[row][j] == 2)
          return j;
      return -1;
    };
    Munkres.prototype.__convert_path = function(path, count2) {
      for (var i = 0; i <= count2; ++i)
        this.marked[path[i][0]][path[i][1]] = this.marked[path[i][0]][path[i][1]] == 1 ? 0 : 1;
    };
    Munkres.prototype.__clear_covers = function() {
      for (var i = 0; i < this.n; ++i) {
        this.row_covered[i] = false;
        this.col_covered[i] = false;
      }
    };
    Munkres.prototype.__erase_primes = function() {
      for (var i = 0; i < this.n; ++i)
        for (var j = 0; j < this.n; ++j)
          if (this.marked[i][j] == 2)
            this.marked[i][j] = 0;
    };
    function make_cost_matrix(profit_matrix, inversion_function) {
      var i, j;
      if (!inversion_function) {
        var maximum = -1 / 0;
        for (i = 0; i < profit_matrix.length; ++i)
          for (j = 0; j < profit_matrix[i].length; ++j)
            if (profit_matrix[i][j] > maximum)
              maximum = profit_matrix[i][j];
        inversion_function = function(x) {
          return maximum - x;
        };
      }
      var cost_matrix = [];
      for (i = 0; i < profit_matrix.length; ++i) {
        var row = profit_matrix[i];
        cost_matrix[i] = [];
        for (j = 0; j < row.length; ++j)
          cost_matrix[i][j] = inversion_function(profit_matrix[i][j]);
      }
      return cost_matrix;
    }
    function format_matrix(matrix) {
      var columnWidths = [];
      var i, j;
      for (i = 0; i < matrix.length; ++i) {
        for (j = 0; j < matrix[i].length; ++j) {
          var entryWidth = String(matrix[i][j]).length;
          if (!columnWidths[j] || entryWidth >= columnWidths[j])
            columnWidths[j] = entryWidth;
        }
      }
      var formatted = "";
      for (i = 0; i < matrix.length; ++i) {
        for (j = 0; j < matrix[i].length; ++j) {
          var s = String(matrix[i][j]);
          while (s.length < columnWidths[j])
            s = " " + s;
          formatted += s;
          if (j != matrix[i].length - 1)
            formatted += " ";
        }
        if (i != matrix[i].length - 1)
          formatted += "\n";
      }
      return formatted;
    }
    function computeMunkres(cost_matrix, options) {
      var m = new Munkres();
      return m.compute(cost_matrix, options);
    }
    computeMunkres.version = "1.2.2";
    computeMunkres.format_matrix = format_matrix;
    computeMunkres.make_cost_matrix = make_cost_matrix;
    computeMunkres.Munkres = Munkres;
    if (typeof module2 !== "undefined" && module2.exports) {
      module2.exports = computeMunkres;
    }
  }
});

// src/pairing/assignment.ts
function assign(rows, columnCount) {
  return connectedRows(rows, columnCount).flatMap((group) => {
    const used = /* @__PURE__ */ new Set();
    for (const row of group) for (const column of rows[row].columns) used.add(column);
    const columns = [...used].sort((a, b) => a - b);
    const place = new Map(columns.map((column, index) => [column, index]));
    const size = Math.max(group.length, columns.length);
    const scale = size * size + 1;
    const costs = group.map((row, rowPlace) => {
      const line = new Float64Array(columns.length);
      rows[row].columns.forEach((column, choice) => {
        const columnPlace = place.get(column) ?? 0;
        line[columnPlace] = Math.abs(rowPlace - columnPlace) - rows[row].savings[choice] * scale;
      });
      return line;
    });
    const cells = size > LARGEST_SMALL_GROUP ? munkres(costs) : (0, import_munkres_js.default)(costs.map((line) => [...line]));
    return cells.filter(([row, column]) => costs[row][column] < 0).map(([row, column]) => [group[row], columns[column]]);
  });
}
function connectedRows(rows, columnCount) {
  const leader = Int32Array.from({ length: columnCount }, (_, column) => column);
  const find = (column) => {
    let at = column;
    for (; leader[at] !== at; at = leader[at]) leader[at] = leader[leader[at]];
    return at;
  };
  for (const { columns } of rows) for (const column of columns) leader[find(column)] = find(columns[0]);
  const withChoices = [...rows.keys()].filter((row) => rows[row].columns.length);
  return [...groupBy(withChoices, (row) => find(rows[row].columns[0])).values()];
}
var import_munkres_js, LARGEST_SMALL_GROUP;
var init_assignment = __esm({
  "src/pairing/assignment.ts"() {
    "use strict";
    init_munkres();
    import_munkres_js = __toESM(require_munkres(), 1);
    init_collections();
    LARGEST_SMALL_GROUP = 60;
  }
});

// src/hunks/diff.ts
function diffLines(before, after, options = {}) {
  return spansOf(findEdits(before, after, options), before.length, options.context).map((span) => {
    const lines = [];
    walkSpan(span, (sign, at) => lines.push(sign + (sign === "-" ? before : after)[at]));
    return {
      beforeStart: span.beforeStart + 1,
      beforeCount: span.beforeEnd - span.beforeStart,
      afterStart: span.afterStart + 1,
      afterCount: span.afterEnd - span.afterStart,
      heading: "",
      lines
    };
  });
}
function findEdits(before, after, options = {}) {
  const [above, below] = commonEnds(before, after).map((length) => Math.max(0, length - ROOM_TO_SLIDE));
  const [earlier, later] = [before, after].map((lines) => lines.slice(above, lines.length - below));
  const differ = new Differ();
  const tokenize = (lines) => differ.tokenize(options.ignoreWhitespace ? lines.map(withoutWhitespace) : lines);
  const placement = { before: blockBoundaries(earlier), after: blockBoundaries(later) };
  return differ.edits(tokenize(earlier), tokenize(later), placement).map((edit) => ({
    beforeStart: edit.beforeStart + above,
    beforeEnd: edit.beforeEnd + above,
    afterStart: edit.afterStart + above,
    afterEnd: edit.afterEnd + above
  }));
}
function spansOf(edits, beforeLength, context = DEFAULT_CONTEXT) {
  const spans = [];
  for (let from = 0, to = 1; to <= edits.length; to++) {
    const [first, last] = [edits[from], edits[to - 1]];
    if (to < edits.length && edits[to].beforeStart - last.beforeEnd <= 2 * context) continue;
    const above = Math.min(context, first.beforeStart);
    const below = Math.min(context, beforeLength - last.beforeEnd);
    spans.push({
      beforeStart: first.beforeStart - above,
      beforeEnd: last.beforeEnd + below,
      afterStart: first.afterStart - above,
      afterEnd: last.afterEnd + below,
      edits: edits.slice(from, to)
    });
    from = to;
  }
  return spans;
}
function walkSpan(span, visit) {
  let afterAt = span.afterStart;
  for (const edit of span.edits) {
    while (afterAt < edit.afterStart) visit(" ", afterAt++);
    for (let at = edit.beforeStart; at < edit.beforeEnd; at++) visit("-", at);
    while (afterAt < edit.afterEnd) visit("+", afterAt++);
  }
  while (afterAt < span.afterEnd) visit(" ", afterAt++);
}
var DEFAULT_CONTEXT, ROOM_TO_SLIDE;
var init_diff = __esm({
  "src/hunks/diff.ts"() {
    "use strict";
    init_collections();
    init_differ();
    init_slide();
    init_text();
    DEFAULT_CONTEXT = 3;
    ROOM_TO_SLIDE = 128;
  }
});

// src/pairing/costs.ts
function pairCost(differ, before, after) {
  let cost = 0;
  for (const span of spansOf(differ.edits(before, after), before.length)) {
    cost += 1 + span.beforeEnd - span.beforeStart;
    for (const edit of span.edits) cost += edit.afterEnd - edit.afterStart;
  }
  return cost;
}
async function worthwhilePairs(differ, before, after, onProgress) {
  const sharedWith = indexTokens(after);
  const rows = [];
  let work = 0;
  for (const text of before) {
    const shared = sharedWith(text.tokens);
    const [columns, savings] = [[], []];
    for (let column = 0; column < after.length; column++) {
      const other = after[column];
      const lines = text.tokens.length + other.tokens.length;
      const apart = text.alone + other.alone;
      if (lines - 2 * shared[column] >= apart) continue;
      work += lines;
      const saving = apart - pairCost(differ, text.tokens, other.tokens);
      if (saving <= 0) continue;
      columns.push(column);
      savings.push(Math.min(saving, MAX_SAVING));
    }
    rows.push({ columns: Int32Array.from(columns), savings: Int32Array.from(savings) });
    work += after.length;
    if (work < LINES_BETWEEN_BREATHS) continue;
    work = 0;
    onProgress?.({ step: "Pairing commits", done: rows.length, total: before.length });
    await (0, import_promises.setImmediate)();
  }
  return rows;
}
function indexTokens(texts) {
  const occurrences = /* @__PURE__ */ new Map();
  for (const [index, { tokens }] of texts.entries()) {
    eachDistinct(tokens, (token, count2) => {
      append(occurrences, token, index);
      append(occurrences, token, count2);
    });
  }
  return (tokens) => {
    const shared = new Int32Array(texts.length);
    eachDistinct(tokens, (token, count2) => {
      const found = occurrences.get(token);
      for (let at = 0; found && at < found.length; at += 2) shared[found[at]] += Math.min(count2, found[at + 1]);
    });
    return shared;
  };
}
function eachDistinct(tokens, visit) {
  const sorted = tokens.toSorted();
  for (let start = 0, end = 1; end <= sorted.length; end++) {
    if (end < sorted.length && sorted[end] === sorted[start]) continue;
    visit(sorted[start], end - start);
    start = end;
  }
}
var import_promises, MAX_SAVING, LINES_BETWEEN_BREATHS;
var init_costs = __esm({
  "src/pairing/costs.ts"() {
    "use strict";
    import_promises = require("node:timers/promises");
    init_collections();
    init_diff();
    MAX_SAVING = 2 ** 31 - 1;
    LINES_BETWEEN_BREATHS = 1e6;
  }
});

// src/pairing/links.ts
function unlinked(links, side, count2) {
  const taken = new Set(links.flatMap((link) => link[side]));
  return Array.from({ length: count2 }, (_, index) => index).filter((index) => !taken.has(index));
}
function inListingOrder(links, beforeCount, afterCount) {
  const byFirstAfter = new Map(links.map((link) => [link.after[0], link]));
  for (const index of unlinked(links, "after", afterCount)) byFirstAfter.set(index, { before: [], after: [index] });
  const dropped = new Set(unlinked(links, "before", beforeCount));
  const listed = /* @__PURE__ */ new Set();
  const order = [];
  for (let afterAt = 0, beforeAt = 0; afterAt <= afterCount; afterAt++) {
    for (; listed.has(beforeAt) || dropped.has(beforeAt); beforeAt++)
      if (dropped.has(beforeAt)) order.push({ before: [beforeAt], after: [] });
    const link = byFirstAfter.get(afterAt);
    if (link) order.push(link);
    for (const index of link?.before ?? []) listed.add(index);
  }
  return order;
}
var init_links = __esm({
  "src/pairing/links.ts"() {
    "use strict";
  }
});

// src/pairing/by-content.ts
async function pairByContent(before, after, { creationFactor, onProgress }) {
  const differ = new Differ();
  const costed = (patch) => {
    if (!patch.files.length) return { tokens: differ.tokenize(descriptionText(patch)), alone: 0 };
    const text = changesText(patch);
    const size = text.length - (patch.files.length - 1);
    return { tokens: differ.tokenize(text), alone: Math.floor(size * creationFactor / 100) };
  };
  const [beforeTexts, afterTexts] = [before.map(costed), after.map(costed)];
  const [beforeKeys, afterKeys] = [beforeTexts, afterTexts].map(
    (texts) => texts.map(({ tokens }) => Buffer.from(tokens.buffer).toString("latin1"))
  );
  const links = [];
  const pairEqual = (keyOf) => {
    const waiting = groupBy(unlinked(links, "before", before.length), (i) => keyOf(beforeKeys[i], before[i]));
    for (const index of unlinked(links, "after", after.length)) {
      const match2 = waiting.get(keyOf(afterKeys[index], after[index]))?.shift();
      if (match2 !== void 0) links.push({ before: [match2], after: [index] });
    }
  };
  pairEqual((key, patch) => `${subjectOf(patch)}
${key}`);
  pairEqual((key) => key);
  const rows = unlinked(links, "before", before.length);
  const columns = unlinked(links, "after", after.length);
  const choices = await worthwhilePairs(
    differ,
    rows.map((index) => beforeTexts[index]),
    columns.map((index) => afterTexts[index]),
    onProgress
  );
  const assigned = assign(choices, columns.length);
  return links.concat(assigned.map(([row, column]) => ({ before: [rows[row]], after: [columns[column]] })));
}
var DEFAULT_CREATION_FACTOR;
var init_by_content = __esm({
  "src/pairing/by-content.ts"() {
    "use strict";
    init_collections();
    init_differ();
    init_patch_text();
    init_series();
    init_assignment();
    init_costs();
    init_links();
    DEFAULT_CREATION_FACTOR = 60;
  }
});

// src/hunks/combine.ts
function combineSteps(steps) {
  let weave = [Infinity];
  for (const step of steps) weave &&= weaveIn(weave, step);
  if (!weave) return void 0;
  const hunks = [];
  let stretch = [];
  let offset = 0;
  for (const cell of weave) {
    if (typeof cell !== "number") {
      stretch.push(cell);
      continue;
    }
    const before = stretch.filter((line) => line.inBefore);
    const after = stretch.filter((line) => line.inAfter);
    const texts = (lines) => lines.map((line) => line.text);
    for (const hunk of diffLines(texts(before), texts(after))) {
      const heading = before.at(hunk.beforeStart - 1)?.heading ?? "";
      hunks.push({ ...hunk, heading, beforeStart: hunk.beforeStart + offset });
    }
    offset += before.length + cell;
    stretch = [];
  }
  return recountHunks(hunks);
}
function weaveIn(weave, { hunks, included }) {
  const woven = [];
  let [next, lineNumber] = [0, 1];
  const advance = (most) => {
    for (let cell = weave[next]; ; cell = weave[++next]) {
      if (typeof cell === "number") {
        const passed = Math.min(cell, most);
        if (passed === cell) next++;
        else weave[next] = cell - passed;
        lineNumber += passed;
        return passed;
      }
      if (cell.alive) {
        next++;
        lineNumber++;
        return cell;
      }
      woven.push(cell);
    }
  };
  for (const { beforeStart, heading, lines } of hunks) {
    if (beforeStart < lineNumber) return void 0;
    while (lineNumber < beforeStart) woven.push(advance(beforeStart - lineNumber));
    for (const line of lines) {
      const text = line.slice(1);
      if (line[0] === "+") {
        woven.push({ text, heading, inBefore: false, inAfter: included, alive: true });
        continue;
      }
      const passed = advance(1);
      const cell = typeof passed === "number" ? { text, heading, inBefore: true, inAfter: true, alive: true } : passed;
      if (cell.text !== text) return void 0;
      if (line[0] === "-") cell.alive = false;
      if (line[0] === "-" && included) cell.inAfter = false;
      woven.push(cell);
    }
  }
  return woven.concat(weave.slice(next));
}
var init_combine = __esm({
  "src/hunks/combine.ts"() {
    "use strict";
    init_diff();
    init_hunk();
  }
});

// src/series/combine.ts
function combinePatches(patches, members = [...patches.keys()]) {
  const histories = [];
  const byCurrentPath = /* @__PURE__ */ new Map();
  const chosen = new Set(members);
  let copiesChangedFile = false;
  for (let index = members[0]; index <= (members.at(-1) ?? -1); index++) {
    const included = chosen.has(index);
    const moves = [];
    copiesChangedFile ||= included && patches[index].files.some((file) => file.copied && byCurrentPath.has(pathsOf(file)[0]));
    for (const file of patches[index].files) {
      const from = file.copied || !file.before ? pathOf(file) : file.before.path;
      let history = byCurrentPath.get(from);
      if (!history && !included) continue;
      if (!history) {
        history = [];
        histories.push(history);
      }
      history.push({ file, included });
      if (from === pathOf(file)) byCurrentPath.set(from, history);
      else if (byCurrentPath.delete(from) || included) moves.push([pathOf(file), history]);
    }
    for (const [path, history] of moves) byCurrentPath.set(path, history);
  }
  const combined = histories.map(combineHistory);
  return {
    files: combined.flatMap(({ files }) => files),
    exact: !copiesChangedFile && combined.every(({ exact }) => exact)
  };
}
function combineHistory(history) {
  const steps = history.slice(0, history.findLastIndex(({ included }) => included) + 1);
  const own = steps.filter(({ included }) => included).map(({ file: file2 }) => file2);
  const [first, last] = [own[0], own[own.length - 1]];
  if (!first.before && !last.after) return { files: [], exact: true };
  const binary = own.some((file2) => file2.binary);
  const woven = binary ? [] : combineSteps(steps.map(({ file: file2, included }) => ({ hunks: file2.hunks, included })));
  const hunks = woven ?? own.flatMap((file2) => file2.hunks);
  const before = first.before && {
    path: first.before.path,
    mode: own.find((file2) => file2.before?.mode)?.before?.mode,
    id: own.find((file2) => file2.before?.id)?.before?.id
  };
  const after = last.after && {
    path: last.after.path,
    mode: own.findLast((file2) => file2.after?.mode)?.after?.mode,
    id: own.length === steps.length || binary ? own.findLast((file2) => file2.after?.id)?.after?.id : void 0
  };
  const sameContent = binary ? sameId(before?.id, after?.id) : !hunks.length;
  const undone = sameContent && before?.path === after?.path && before?.mode === after?.mode;
  const binaryData = own.length === 1 ? first.binaryData : void 0;
  const file = { before, after, copied: first.copied, binary: binary && !sameContent, binaryData, hunks };
  return { files: undone ? [] : [file], exact: woven !== void 0 };
}
var init_combine2 = __esm({
  "src/series/combine.ts"() {
    "use strict";
    init_combine();
    init_hunk();
  }
});

// src/git/blobs.ts
var BlobReader;
var init_blobs = __esm({
  "src/git/blobs.ts"() {
    "use strict";
    init_text();
    BlobReader = class {
      #git;
      #session;
      #last = Promise.resolve();
      constructor(git) {
        this.#git = git;
      }
      /** Nothing if the id, which may be abbreviated, names no blob. */
      read(id) {
        if (!id || !/^[0-9a-f]+$/.test(id)) return Promise.resolve(void 0);
        const result = this.#last.then(() => this.#ask(id));
        this.#last = result;
        return result;
      }
      async close() {
        const session = this.#session;
        this.#session = void 0;
        session?.child.stdin.end();
        session?.child.stdout.destroy();
        await session?.ended;
      }
      async #ask(id) {
        this.#session ??= this.#open();
        this.#session.child.stdin.write(`${id}
`);
        const received = [];
        let [bytes, total] = [0, Infinity];
        let header = [];
        while (bytes < total) {
          const { done, value } = await this.#session.chunks.next();
          if (done) return this.close().then(() => void 0);
          received.push(value);
          bytes += value.length;
          if (header.length || !value.includes(10)) continue;
          const start = Buffer.concat(received);
          header = start.toString("latin1", 0, start.indexOf(10)).split(" ");
          total = start.indexOf(10) + 1 + (header.length === 3 ? Number(header[2]) + 1 : 0);
        }
        if (header[1] !== "blob") return void 0;
        return decodeText(Buffer.concat(received).subarray(total - 1 - Number(header[2]), total - 1));
      }
      #open() {
        const child = this.#git.start(["cat-file", "--batch"]);
        child.stderr.resume();
        const ended = new Promise((resolve4) => child.on("exit", resolve4).on("error", resolve4));
        return { child, chunks: child.stdout[Symbol.asyncIterator](), ended };
      }
    };
  }
});

// src/git/workspace.ts
function isInherited(name) {
  return !/^(GIT|INPUT)_/i.test(name) || KEPT_VARIABLES.test(name);
}
function asVariables(config) {
  const pairs = config.flatMap(([key, value], i) => [
    [`GIT_CONFIG_KEY_${i}`, key],
    [`GIT_CONFIG_VALUE_${i}`, value]
  ]);
  return { ...Object.fromEntries(pairs), GIT_CONFIG_COUNT: String(config.length) };
}
var import_node_fs3, import_node_os, import_node_path3, KEPT_SETTINGS, KEPT_VARIABLES, THROWAWAY_IDENTITY, Workspace;
var init_workspace = __esm({
  "src/git/workspace.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path3 = require("node:path");
    init_blobs();
    init_process();
    KEPT_SETTINGS = /^((remote|credential|http|url|protocol|ssh)\.|core\.(sshcommand|abbrev)$)/;
    KEPT_VARIABLES = /^GIT_(EXEC_PATH|ALTERNATE_OBJECT_DIRECTORIES|ASKPASS|SSH|SSL_|PROXY_|HTTP_|TRACE$|TRACE2)/;
    THROWAWAY_IDENTITY = Object.fromEntries(
      ["AUTHOR", "COMMITTER"].flatMap((role) => [
        [`GIT_${role}_NAME`, "range-diff"],
        [`GIT_${role}_EMAIL`, "range-diff@invalid"],
        [`GIT_${role}_DATE`, "4000000000 +0000"]
      ])
    );
    Workspace = class {
      directory;
      git;
      blobs;
      #indexes = 0;
      #remove = () => (0, import_node_fs3.rmSync)(this.directory, { recursive: true, force: true, maxRetries: 3 });
      constructor({ objectFormat, repository, config = [], env, parentDirectory = (0, import_node_os.tmpdir)() }) {
        this.directory = (0, import_node_fs3.mkdtempSync)((0, import_node_path3.join)(parentDirectory, "range-diff-"));
        process.once("exit", this.#remove);
        for (const folder of ["objects/info", "objects/pack", "refs", "info"])
          (0, import_node_fs3.mkdirSync)(this.path(folder), { recursive: true });
        const extension = objectFormat === "sha1" ? "" : `[extensions]
objectFormat = ${objectFormat}
`;
        (0, import_node_fs3.writeFileSync)(this.path("config"), `[core]
repositoryFormatVersion = 1
bare = true
${extension}`);
        (0, import_node_fs3.writeFileSync)(this.path("HEAD"), "ref: refs/heads/none\n");
        (0, import_node_fs3.writeFileSync)(this.path("info/attributes"), "* !merge\n");
        if (repository) {
          (0, import_node_fs3.writeFileSync)(this.path("objects/info/alternates"), `${repository.objects}
`);
          if (repository.notesRefs) (0, import_node_fs3.writeFileSync)(this.path("packed-refs"), `${repository.notesRefs}
`);
          if ((0, import_node_fs3.existsSync)(repository.shallowFile)) (0, import_node_fs3.copyFileSync)(repository.shallowFile, this.path("shallow"));
        }
        const settings = [
          ...[...repository?.config ?? [], ...config].filter(([key]) => KEPT_SETTINGS.test(key)),
          ["core.attributesFile", this.path("none")],
          ["core.fsync", "none"],
          ["gc.auto", "0"],
          ["maintenance.auto", "false"]
        ];
        this.git = new Git(repository?.git.cwd ?? this.directory, {
          ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
          ...THROWAWAY_IDENTITY,
          ...asVariables(settings),
          GIT_DIR: this.directory,
          GIT_CONFIG_GLOBAL: this.path("none"),
          GIT_CONFIG_NOSYSTEM: "1",
          GIT_ATTR_NOSYSTEM: "1",
          GIT_FLUSH: "0",
          // Without this, glibc returns memory to the system after each blob, which nearly doubles the time of a long log.
          MALLOC_TOP_PAD_: String(64 * 2 ** 20),
          ...env
        });
        this.blobs = new BlobReader(this.git);
      }
      path(name) {
        return (0, import_node_path3.join)(this.directory, name);
      }
      /** The environment that points git at an index file which nothing else uses. */
      newIndex() {
        return { GIT_INDEX_FILE: this.path(`index-${this.#indexes++}`) };
      }
      /** The commits whose parents git does not look at. */
      get shallowCommits() {
        const file = this.path("shallow");
        return (0, import_node_fs3.existsSync)(file) ? (0, import_node_fs3.readFileSync)(file, "utf8").split("\n").filter(Boolean) : [];
      }
      set shallowCommits(ids) {
        if (ids.length) (0, import_node_fs3.writeFileSync)(this.path("shallow"), `${ids.join("\n")}
`);
        else (0, import_node_fs3.rmSync)(this.path("shallow"), { force: true });
      }
      async close() {
        await this.blobs.close();
        process.off("exit", this.#remove);
        this.#remove();
      }
    };
  }
});

// src/series/last-push.ts
async function rangesSinceLastPush({ git, config }, base) {
  const refOf = (name) => git.text(["rev-parse", "--verify", "--quiet", "--symbolic-full-name", name], { allow: [1, 128] });
  const firstRef = async (names) => (await Promise.all(names.map(refOf))).filter(Boolean);
  const head = await refOf("HEAD");
  if (!head.startsWith("refs/heads/"))
    throw new UserError("no branch is checked out, so there is no last push. Name the two sides; see --help.");
  const branch = head.slice("refs/heads/".length);
  const tracked = configValue(config, `branch.${branch}.remote`);
  const remote = tracked && tracked !== "." ? tracked : "origin";
  const pushRemote = configValue(config, `branch.${branch}.pushremote`) ?? configValue(config, "remote.pushdefault") ?? remote;
  const [defaultBranch] = await firstRef(["HEAD", "main", "master"].map((name) => `refs/remotes/${remote}/${name}`));
  const ownName = `refs/remotes/${pushRemote}/${branch}`;
  const candidates = await firstRef(["@{push}", ownName, "@{upstream}"]);
  const pushed = candidates.find((ref) => ref === ownName || ref.startsWith("refs/remotes/") && ref !== defaultBranch);
  if (!pushed)
    throw new UserError(
      `'${branch}' has not been pushed, so it has no earlier version. Name the two sides; see --help.`
    );
  if (base === void 0 && !defaultBranch)
    throw new UserError(`cannot tell the default branch of '${remote}'. Name the base with --base.`);
  if (base === void 0 && pushed === defaultBranch) return [`HEAD..${pushed}`, `${pushed}..HEAD`];
  if (base !== void 0 && !await findCommit(git, base))
    throw new UserError(`cannot find the commit '${base}' that --base names. Check the name, or fetch it first.`);
  return [`${base ?? defaultBranch}..${pushed}`, `${base ?? defaultBranch}..HEAD`];
}
var init_last_push = __esm({
  "src/series/last-push.ts"() {
    "use strict";
    init_errors();
    init_config();
    init_repository();
  }
});

// src/git/commits.ts
async function listCommits(git, range, options = {}) {
  const abbrev = options.abbrev === void 0 ? [] : [`--abbrev=${options.abbrev}`];
  const format = ["--reverse", "--date-order", "--no-commit-header", "--format=%H %h %T %P", ...abbrev];
  const lines = await git.lines(
    ["rev-list", ...format, ...rangeArguments(range), "--", ...options.paths ?? []],
    options
  );
  return lines.map((line) => {
    const [id, shortId2, tree, ...parents] = line.trim().split(" ");
    return { id, shortId: shortId2, tree, parents };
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
async function forkPoints(git, range, commits) {
  if (!commits.length) return [range.head];
  const boundary = boundaryOf(commits);
  return boundary.length <= 1 ? boundary : git.lines(["merge-base", "--all", range.head, ...range.excluded]);
}
function commitTree(git, treeish, message, ...parents) {
  const flags = parents.flatMap((parent) => EMPTY_TREES.includes(parent) ? [] : ["-p", parent]);
  return git.text(["commit-tree", "-m", message, ...flags, `${treeish}^{tree}`]);
}
function emptyTreeLike(id) {
  return EMPTY_TREES[id.length === EMPTY_TREES[0].length ? 0 : 1];
}
var EMPTY_TREES;
var init_commits = __esm({
  "src/git/commits.ts"() {
    "use strict";
    EMPTY_TREES = [
      "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
      "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"
    ];
  }
});

// src/git/log.ts
async function readLog(git, ids, options) {
  const args = ["log", "--stdin", "--no-walk=unsorted", ...FORMAT, ...options.flags, "--", ...options.paths ?? []];
  let searched = [];
  let rest = Buffer.alloc(0);
  await git.stream(args, { ...options, input: `${ids.join("\n")}
` }, (chunk) => {
    options.onBytes(chunk.length);
    rest = Buffer.concat([rest, chunk]);
    for (let end = rest.indexOf(RECORD_START) + 1; end; end = rest.indexOf(RECORD_START) + 1) {
      options.onRecord(Buffer.concat([...searched, rest.subarray(0, end)]));
      searched = [];
      rest = rest.subarray(end);
    }
    searched.push(rest.subarray(0, -RECORD_START.length));
    rest = rest.subarray(-RECORD_START.length);
  });
  if (rest.length) options.onRecord(Buffer.concat([...searched, rest]));
}
var RECORD_START, FORMAT;
var init_log = __esm({
  "src/git/log.ts"() {
    "use strict";
    RECORD_START = "\ncommit ";
    FORMAT = ["--pretty=medium", "--patch", "--full-index", "--find-renames", "--ignore-submodules=none"];
  }
});

// src/git/replay.ts
async function replay(git, series, onto) {
  if (series.base === onto) return { tree: series.head, clean: true, conflictedPaths: [] };
  return merge(git, [await commitTree(git, onto, "onto", series.base), series.head]);
}
async function mergeAll(git, [first, ...others]) {
  let merged = first;
  for (const other of others)
    merged = await commitTree(git, (await merge(git, [merged, other])).tree, "merge", merged, other);
  return merged;
}
async function treesOf(git, forkPoints2, head) {
  if (forkPoints2.length <= 1) return { base: forkPoints2.at(0) ?? emptyTreeLike(head), head };
  const base = await mergeAll(git, forkPoints2);
  return { base, head: await commitTree(git, head, "head", base) };
}
async function merge(git, sides) {
  const flags = ["--write-tree", "--allow-unrelated-histories", "--name-only", "--no-messages", "-z"];
  const { stdout, status } = await git.run(["merge-tree", ...flags, ...sides], { allow: [1] });
  const [tree, ...paths] = decodeText(stdout).split("\0").filter(Boolean);
  const movedAside = new RegExp(`~(${sides.join("|")})$`);
  return { tree, clean: status === 0, conflictedPaths: unique(paths.map((path) => path.replace(movedAside, ""))) };
}
var init_replay = __esm({
  "src/git/replay.ts"() {
    "use strict";
    init_collections();
    init_text();
    init_commits();
  }
});

// src/hunks/line-reader.ts
var PatchSyntaxError, LineReader;
var init_line_reader = __esm({
  "src/hunks/line-reader.ts"() {
    "use strict";
    init_errors();
    init_text();
    PatchSyntaxError = class extends UserError {
      name = "PatchSyntaxError";
      /** One-based. */
      line;
      reason;
      constructor(line, reason) {
        super(`line ${line}: ${reason}`);
        this.line = line;
        this.reason = reason;
      }
    };
    LineReader = class {
      #lines;
      #at = 0;
      constructor(text) {
        this.#lines = splitLines(text);
      }
      /** A line with its newline; empty past the end. */
      peek(ahead = 0) {
        return this.#lines.at(this.#at + ahead) ?? "";
      }
      take() {
        return this.#lines.at(this.#at++) ?? "";
      }
      /** Takes the line if it starts with `prefix`, and returns the rest of it. */
      takeAfter(prefix) {
        return this.peek().startsWith(prefix) ? chomp(this.take()).slice(prefix.length) : void 0;
      }
      error(reason) {
        return new PatchSyntaxError(Math.min(this.#at + 1, this.#lines.length), reason);
      }
    };
  }
});

// src/hunks/parse-hunks.ts
function readHunks(reader) {
  const hunks = [];
  let beforeEnd = 1;
  while (reader.peek().startsWith("@@")) {
    const match2 = HEADER.exec(reader.peek());
    if (!match2) throw reader.error('expected a hunk header such as "@@ -1,2 +1,3 @@"');
    const [beforeCount, afterCount] = [Number(match2[2] ?? 1), Number(match2[4] ?? 1)];
    const beforeStart = Number(match2[1]) + (beforeCount ? 0 : 1);
    const afterStart = Number(match2[3]) + (afterCount ? 0 : 1);
    if (beforeStart < beforeEnd) throw reader.error("this hunk starts before the file does, or inside the last hunk");
    reader.take();
    const lines = readBody(reader, beforeCount, afterCount);
    hunks.push({ beforeStart, beforeCount, afterStart, afterCount, heading: match2[5], lines });
    beforeEnd = beforeStart + beforeCount;
  }
  if (hunks.length && continuesHunk(reader)) throw reader.error("the hunk has more lines than its header says");
  return hunks;
}
function readBody(reader, beforeCount, afterCount) {
  const lines = [];
  let [beforeLeft, afterLeft] = [beforeCount, afterCount];
  while (beforeLeft || afterLeft) {
    const raw = reader.peek();
    if (!raw.endsWith("\n")) throw reader.error("the patch is cut off inside a hunk");
    const line = raw === "\n" || raw === "\r\n" ? ` ${raw}` : raw;
    const sign = line[0];
    if (sign !== " " && sign !== "-" && sign !== "+")
      throw reader.error("the hunk has fewer lines than its header says");
    if (sign !== "+") beforeLeft--;
    if (sign !== "-") afterLeft--;
    if (beforeLeft < 0 || afterLeft < 0) throw reader.error("the hunk does not match the counts in its header");
    reader.take();
    lines.push(reader.takeAfter("\\") === void 0 ? line : chomp(line));
  }
  return lines;
}
function continuesHunk(reader) {
  return /^(\+|-(?!-)| +\S)/.test(reader.peek());
}
var HEADER;
var init_parse_hunks = __esm({
  "src/hunks/parse-hunks.ts"() {
    "use strict";
    init_text();
    HEADER = /^@@ -(\d{1,10})(?:,(\d{1,10}))? \+(\d{1,10})(?:,(\d{1,10}))? @@ ?([^\n]*)/;
  }
});

// src/hunks/parse.ts
function parsePatch(text) {
  const reader = new LineReader(text);
  const files = [];
  while (reader.peek()) {
    const line = reader.peek();
    if (line.startsWith("diff --git ")) files.push(readGitFile(reader));
    else if (atFileNames(reader) && reader.peek(2).startsWith("@@")) files.push(readPlainFile(reader));
    else if (/^diff --(cc|combined) /.test(line)) throw reader.error("a combined diff of a merge is not a patch");
    else if (UNTOLD_CHANGE.test(line))
      throw reader.error("this diff names a change without showing it (git diff --binary --submodule=short shows all)");
    else if (/^(@@ -\d|\+\+\+ \S)/.test(line)) throw reader.error("this part of a diff has no file header above it");
    else reader.take();
  }
  return files;
}
function atFileNames(reader) {
  return reader.peek().startsWith("--- ") && reader.peek(1).startsWith("+++ ");
}
function readFileNames(reader) {
  return ["--- ", "+++ "].map((prefix) => unquotePath((reader.takeAfter(prefix) ?? "").split("	")[0]));
}
function readPlainFile(reader) {
  const [before, after] = readFileNames(reader);
  const name = after === NO_FILE ? before : after;
  const prefixed = /^[ab]\//.test(name) || before !== after && withoutPrefix(before) === withoutPrefix(after);
  const version = { path: prefixed ? withoutPrefix(name) : name };
  return {
    before: before === NO_FILE ? null : version,
    after: after === NO_FILE ? null : version,
    copied: false,
    binary: false,
    hunks: readHunks(reader)
  };
}
function readGitFile(reader) {
  const path = repeatedPath(reader.takeAfter("diff --git ") ?? "");
  const header = /* @__PURE__ */ new Map();
  for (let match2 = EXTENDED_HEADER.exec(reader.peek()); match2; match2 = EXTENDED_HEADER.exec(reader.peek())) {
    header.set(match2[1], match2[2]);
    reader.take();
  }
  const [, beforeId, afterId, mode] = /^(\w+)\.\.(\w+)(?: (\d+))?/.exec(header.get("index") ?? "") ?? [];
  const moved = (end) => {
    const name = header.get(`rename ${end}`) ?? header.get(`copy ${end}`);
    return name === void 0 ? path : unquotePath(name);
  };
  const [beforePath, afterPath] = [moved("from"), moved("to")];
  if (!beforePath || !afterPath) throw reader.error("the header above does not name one file");
  const [created, deleted] = [header.get("new file mode"), header.get("deleted file mode")];
  if (created && deleted) throw reader.error("the header above both creates and deletes its file");
  const content = readContent(reader);
  const needsContent = beforeId !== void 0 && !created && !deleted;
  const complete = header.has("new mode") || beforePath !== afterPath || beforeId !== void 0 || header.has("remerge");
  if (!content.binary && !content.hunks.length && (needsContent || !complete))
    throw reader.error("the patch is cut off or damaged after a file header");
  return {
    before: created ? null : { path: beforePath, mode: deleted ?? header.get("old mode") ?? mode, id: beforeId },
    after: deleted ? null : { path: afterPath, mode: created ?? header.get("new mode") ?? mode, id: afterId },
    copied: header.has("copy from"),
    ...content
  };
}
function repeatedPath(names) {
  const middle = names.length >> 1;
  for (let at = names.indexOf(" ", middle - 20); at >= 0 && at <= middle + 20; at = names.indexOf(" ", at + 1)) {
    const [first, second] = [unquotePath(names.slice(0, at)), unquotePath(names.slice(at + 1))];
    if (first === second) return first;
    if (withoutPrefix(first) === withoutPrefix(second)) return withoutPrefix(first);
  }
  return void 0;
}
function readContent(reader) {
  if (reader.takeAfter("Binary files ") !== void 0) return { binary: true, hunks: [] };
  if (reader.takeAfter("GIT binary patch") !== void 0)
    return { binary: true, binaryData: readBinaryBlocks(reader), hunks: [] };
  if (!reader.peek().startsWith("--- ")) return { binary: false, hunks: [] };
  if (!atFileNames(reader)) throw reader.error('expected a "+++" line after this one');
  readFileNames(reader);
  const hunks = readHunks(reader);
  if (!hunks.length) throw reader.error("expected a hunk after the file names");
  return { binary: false, hunks };
}
function readBinaryBlocks(reader) {
  let data = "";
  while (/^(literal|delta) \d+\n/.test(reader.peek())) {
    data += reader.take();
    while (/^[A-Za-z]([!-~]{5}){1,13}\n/.test(reader.peek())) data += reader.take();
    if (reader.peek() !== "\n") throw reader.error("the binary patch is cut off or damaged");
    data += reader.take();
  }
  if (!data) throw reader.error("expected the data of a binary patch");
  return data;
}
var NO_FILE, EXTENDED_HEADER, UNTOLD_CHANGE, withoutPrefix;
var init_parse = __esm({
  "src/hunks/parse.ts"() {
    "use strict";
    init_line_reader();
    init_parse_hunks();
    init_quoting();
    NO_FILE = "/dev/null";
    EXTENDED_HEADER = /^((?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index|remerge) ([^\n]*)/;
    UNTOLD_CHANGE = /^(Binary files .* differ\n|Only in [^\s:]+: .*\n|Submodule \S+ [0-9a-f]{7,}\.\.)/;
    withoutPrefix = (name) => name.slice(name.indexOf("/") + 1);
  }
});

// src/git/trees.ts
async function changedFiles(git, from, to, flags = []) {
  return parseRaw(await git.text([...DIFF_TREE, "-z", from, to, ...flags]));
}
function changesAt(git, from, to, paths) {
  const pathspecs = paths.map((path) => `:(literal)${path}`);
  const all = pathspecs.join(" ");
  return changedFiles(
    git,
    from,
    to,
    all.length <= MAX_PATH_ARGUMENTS_LENGTH && /^[ -~]*$/.test(all) ? ["--", ...pathspecs] : []
  );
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
var DIFF_TREE, MAX_PATH_ARGUMENTS_LENGTH;
var init_trees = __esm({
  "src/git/trees.ts"() {
    "use strict";
    init_parse();
    init_text();
    init_process();
    DIFF_TREE = ["diff-tree", "-r", "--ignore-submodules=none"];
    MAX_PATH_ARGUMENTS_LENGTH = 8e3;
  }
});

// src/series/log-record.ts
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
  const merge2 = header[0].startsWith("Merge: ");
  const files = parsePatch(text.slice(diffStart));
  return {
    id: first.split(" ")[1],
    author: header.find((line) => line.startsWith("Author: "))?.slice("Author: ".length) ?? "",
    message,
    notes,
    files: merge2 ? files.map(withoutMarkerLabels) : files,
    merge: merge2,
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
var INDENT, LABELLED_MARKER;
var init_log_record = __esm({
  "src/series/log-record.ts"() {
    "use strict";
    init_hunk();
    init_parse();
    init_text();
    init_series();
    INDENT = "    ";
    LABELLED_MARKER = /^(-(?:<{7}|>{7}|\|{7})) [0-9a-f]{4,} \(.*/s;
  }
});

// src/series/range.ts
async function readRange(workspace, name, range, options) {
  const { git } = workspace;
  const commits = await listCommits(git, range, { abbrev: options.abbrev, ...options.likeGit });
  checkCommitCount(name, commits.length, options.limits);
  const shallow = new Set(workspace.shallowCommits);
  if (commits.some(({ id }) => shallow.has(id)))
    throw new UserError(`${name} reaches the end of this shallow clone's history. Run git fetch --unshallow first.`);
  const [patches, bases] = await Promise.all([
    readPatches(workspace, name, commits, options),
    options.likeGit ? [] : forkPoints(git, range, commits)
  ]);
  const trees = options.likeGit ? void 0 : await treesOf(git, bases, range.head);
  return { patches, base: bases.at(0) ?? null, head: range.head, trees };
}
async function readPatches({ git }, name, commits, { merges, likeGit, notesFlags = [], limits, onProgress }) {
  const formatOf = ({ parents }) => {
    if (parents.length < 2) return "no merge";
    return merges === "remerge" && parents.length > 2 ? "octopus" : merges;
  };
  const patchesOf = /* @__PURE__ */ new Map();
  let bytes = 0;
  const onBytes = (more) => {
    bytes += more;
    checkPatchBytes(name, bytes, limits);
  };
  const onRecord = (record) => {
    const patch = parseLogRecord(record);
    append(patchesOf, patch.id, patch);
    onProgress?.({ step: `Reading ${name}`, done: patchesOf.size, total: commits.length });
  };
  const read = async ([format, group]) => {
    if (format === "off") return;
    const flags = [...notesFlags, ...likeGit ? [] : ["--no-expand-tabs", "--no-mailmap"]];
    if (format !== "no merge" && format !== "octopus")
      flags.push(`--diff-merges=${format === "combined" ? "separate" : format}`);
    const ids = group.map(({ id }) => id).reverse();
    await readLog(git, ids, { ...likeGit, flags, onBytes, onRecord });
  };
  await Promise.all([...groupBy(commits, formatOf)].map(read));
  const all = [];
  for (const commit of commits) {
    const { id, shortId: shortId2, parents } = commit;
    const own = (patchesOf.get(id) ?? []).map((patch) => ({ ...patch, shortId: shortId2 }));
    if (formatOf(commit) === "octopus") {
      const watch = (more) => checkPatchBytes(name, bytes + more, limits);
      all.push({
        ...own[0],
        files: await diffTrees(git, [await mergeAll(git, parents), id], ["--find-renames"], { watch })
      });
    } else if (formatOf(commit) === "combined" && own.length) {
      all.push({
        ...own[0],
        files: filesUnlikeAnyParent(
          own.map(({ files }) => files),
          parents.length
        )
      });
    } else all.push(...own);
  }
  return all.filter((patch) => likeGit || !patch.merge || patch.files.length);
}
var init_range = __esm({
  "src/series/range.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_commits();
    init_log();
    init_replay();
    init_trees();
    init_limits();
    init_log_record();
  }
});

// src/git/snapshots.ts
async function workTreeSnapshot(repository, workspace) {
  const index = workspace.newIndex();
  if ((0, import_node_fs4.existsSync)(repository.indexFile)) {
    (0, import_node_fs4.copyFileSync)(repository.indexFile, index.GIT_INDEX_FILE);
    const { atime, mtime } = (0, import_node_fs4.statSync)(repository.indexFile);
    (0, import_node_fs4.utimesSync)(index.GIT_INDEX_FILE, atime, mtime);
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
    untrackedCommit ? changedFiles(git, emptyTreeLike(id), untrackedCommit) : []
  ]);
  const inWorkTree = new Set(unstaged.map(({ path }) => path));
  const entries2 = [...staged.filter(({ path }) => !inWorkTree.has(path)), ...untracked].map(
    ({ path, after }) => `${after?.mode ?? 0} ${after?.id ?? id}	${path}\0`
  );
  const env = workspace.newIndex();
  await git.run(["read-tree", id], { env });
  await git.run(["update-index", "-z", "--index-info"], { env, input: encodeText(entries2.join("")) });
  return git.text(["write-tree"], { env });
}
async function patchedTree(workspace, base, patch) {
  const env = workspace.newIndex();
  try {
    await workspace.git.run(["read-tree", base], { env });
    await workspace.git.run(["apply", "--cached", "--allow-empty", "--unidiff-zero", "--whitespace=nowarn"], {
      env,
      input: encodeText(patch)
    });
    return await workspace.git.text(["write-tree"], { env });
  } catch (error) {
    if (error instanceof GitError) return void 0;
    throw error;
  }
}
var import_node_fs4;
var init_snapshots = __esm({
  "src/git/snapshots.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    init_text();
    init_commits();
    init_process();
    init_trees();
  }
});

// src/series/mail/alongside.ts
var alongside_exports = {};
__export(alongside_exports, {
  alongsideMail: () => alongsideMail
});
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
  const tree = exact ? await patchedTree(workspace, base, printPatch(files)) : void 0;
  if (!tree) return series;
  const changes = new Map((await changedFiles(workspace.git, base, tree)).map((change) => [change.path, change]));
  const fits = files.every((file) => {
    const found = changes.get(file.before?.path ?? pathOf(file))?.before;
    return !file.before?.id || file.copied || sameId(file.before.id, found?.id);
  });
  return fits ? { ...series, base, trees: { base, head: await commitTree(workspace.git, tree, "mail", base) } } : series;
}
var init_alongside = __esm({
  "src/series/mail/alongside.ts"() {
    "use strict";
    init_commits();
    init_repository();
    init_snapshots();
    init_trees();
    init_hunk();
    init_print();
    init_combine2();
    init_series();
  }
});

// src/series/uncommitted.ts
var uncommitted_exports = {};
__export(uncommitted_exports, {
  readStash: () => readStash,
  withWorkTree: () => withWorkTree
});
async function readStash(repository, workspace, name, options) {
  const { id, parents, author, message } = await findStashEntry(repository, name);
  const subject = message.replace(/^(WIP on [^:]*):.*/, "$1");
  const head = await commitTree(workspace.git, await stashSnapshot(workspace, id, parents), subject, parents[0]);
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
  const entries2 = (await git.lines(["log", ...format, "refs/stash", "--"])).map((line) => {
    const [ids, author, message] = line.split("\0");
    const [id2, ...parents] = ids.split(" ");
    return { id: id2, parents, author, message };
  });
  const text = /\^\{\/(.*)\}$/s.exec(name)?.[1];
  const id = text === void 0 ? await findCommit(git, name.replace(/^stash/, "refs/stash")) : void 0;
  const entry = text === void 0 ? entries2.find((each) => each.id === id) : entries2.find((each) => each.message.includes(text)) ?? entries2.find((each) => matches(text, each.message));
  if (entry && entry.parents.length > 1) return entry;
  throw new UserError(`no stash entry matches ${name}. The stash has ${entries2.length}; git stash list shows them.`);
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
  const { trees } = series;
  const end = trees && trees.head !== parent ? await commitTree(workspace.git, tree, "head", trees.head) : head;
  return { ...series, patches: [...series.patches, ...uncommitted], trees: trees && { ...trees, head: end } };
}
var init_uncommitted = __esm({
  "src/series/uncommitted.ts"() {
    "use strict";
    init_errors();
    init_commits();
    init_repository();
    init_snapshots();
    init_range();
  }
});

// src/series/bundle.ts
var bundle_exports = {};
__export(bundle_exports, {
  parseBundle: () => parseBundle,
  rangeOfBundle: () => rangeOfBundle,
  unbundle: () => unbundle
});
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
var init_bundle = __esm({
  "src/series/bundle.ts"() {
    "use strict";
    init_errors();
    init_process();
    init_repository();
  }
});

// src/series/mail/mailbox.ts
function mailError({ file, line }, problem) {
  return new UserError(`${file}:${line}: ${problem}`);
}
function splitMailbox({ name, data }) {
  const text = decodeFile(name, data);
  const lines = splitLines(text.includes("\n") ? text : text.replaceAll("\r", "\n"));
  const coloured = lines.findIndex((line) => line.startsWith("\x1B[") && /^.\[[\d;]*m(diff|@@|---) /.test(line));
  if (coloured >= 0)
    throw mailError({ file: name, line: coloured + 1 }, "the diff has terminal colour codes. Save it with --no-color.");
  const starts = [...lines.keys()].filter((at) => SEPARATOR.test(lines[at]) && startsHeaders(lines.at(at + 1)));
  const first = lines.findIndex((line) => /\S/.test(line));
  if (first >= 0 && starts[0] !== first) starts.unshift(first);
  return starts.map((start, index) => {
    const sender = SEPARATOR.exec(lines[start])?.[1];
    const own = lines.slice(sender ? start + 1 : start, starts.at(index + 1));
    return {
      file: name,
      line: start + (sender ? 2 : 1),
      text: withUnixLineEnds(own.join(""), lines[start]),
      commit: /^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/.test(sender ?? "") ? sender : void 0
    };
  });
}
function startsHeaders(line) {
  return line === void 0 || !line.endsWith("\n") || HEADER_LINE.test(line);
}
function withUnixLineEnds(text, sample) {
  return sample.endsWith("\r\n") ? text.replaceAll("\r\n", "\n") : text;
}
function decodeFile(name, data) {
  const encoding = utf16Encoding(data);
  if (!encoding)
    return decodeText(data).replace(/^\ufeff/, "").replace(/\n\ufeff(?=From )/g, "\n");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(data);
  } catch {
    throw mailError({ file: name, line: 1 }, "the file starts as UTF-16 but is cut off or damaged. Save it again.");
  }
}
function utf16Encoding([a, b, c, d]) {
  if (a === 255 && b === 254 || a && b === 0 && c && d === 0) return "utf-16le";
  if (a === 254 && b === 255 || a === 0 && b && c === 0 && d) return "utf-16be";
  return void 0;
}
var SEPARATOR, HEADER_LINE;
var init_mailbox = __esm({
  "src/series/mail/mailbox.ts"() {
    "use strict";
    init_errors();
    init_text();
    SEPARATOR = /^From (\S+) +\S.{0,40}\d:\d\d/;
    HEADER_LINE = /^[!-9;-~]+:/;
  }
});

// src/series/mail/mime.ts
async function decodeMail(raw) {
  const headerEnd = raw.text.indexOf("\n\n") + 1 || raw.text.length;
  const headers = raw.text.slice(0, headerEnd);
  if (!/^[!-9;-~]+:/.test(headers) || !/^(From|Subject):/im.test(headers))
    return { author: "", body: raw.text, bodyLine: raw.line, verbatim: true };
  const verbatim = !/^Content-(Transfer-Encoding:\s*(base64|quoted-printable)|Type:\s*multipart)/im.test(headers);
  const email = await parse(raw, verbatim ? headers : asAttachments(raw.text));
  const header = (name) => email.headers.find(({ key }) => key === name)?.value ?? "";
  return {
    subject: (email.subject ?? "").replace(/\s*\n\s*/g, " "),
    author: authorOf(header("from")),
    body: verbatim ? raw.text.slice(headerEnd + 1) : decodedParts(email),
    charset: /charset="?([\w-]+)/i.exec(header("content-type"))?.[1],
    bodyLine: raw.line + splitLines(headers).length + 1,
    verbatim
  };
}
function authorOf(field) {
  const [first] = (0, import_postal_mime.addressParser)(field);
  return first?.address ? `${first.name || first.address} <${first.address}>` : (0, import_postal_mime.decodeWords)(field);
}
async function parse(raw, text) {
  try {
    return await import_postal_mime.default.parse(Buffer.from(encodeText(text)));
  } catch (error) {
    throw mailError(raw, `this mail cannot be read (${messageOf(error)}). Save it again.`);
  }
}
function asAttachments(text) {
  return `Content-Disposition: attachment
${text.replace(/^(Content-Disposition:\s*)inline/gim, "$1attachment")}`;
}
function decodedParts({ text = "", attachments }) {
  const parts = attachments.filter(({ mimeType }) => /^text\/(?!html)|patch|diff|octet-stream/.test(mimeType)).map(({ content }) => typeof content === "string" ? content : decodeText(new Uint8Array(content))).map((part) => withUnixLineEnds(part, /^(diff|---|@@)[^\n]*\n/m.exec(part)?.[0] ?? ""));
  return [text, ...parts].filter(Boolean).join("\n");
}
var import_postal_mime;
var init_mime = __esm({
  "src/series/mail/mime.ts"() {
    "use strict";
    import_postal_mime = __toESM(require("./vendor/postal-mime.js"), 1);
    init_errors();
    init_text();
    init_mailbox();
  }
});

// src/series/mail/message.ts
async function readPatchMail(source) {
  const mail = await decodeMail(source);
  if (isReply(mail.subject ?? "", source)) return void 0;
  const { title, tagged, ...numbering } = parseSubject(mail.subject ?? "");
  const baseCommit = /^base-commit: ([0-9a-f]{40,64})$/m.exec(mail.body)?.[1];
  if (numbering.number === 0) return { source, baseCommit, ...numbering };
  const lines = splitLines(mail.body);
  const { messageEnd, diffStart } = findParts(lines);
  const fail = (index, problem) => {
    if (mail.verbatim) return mailError({ ...source, line: mail.bodyLine + index }, `${problem}. ${ADVICE}`);
    return mailError(
      { ...source, line: mail.bodyLine },
      `${problem}, at line ${index + 1} of the decoded text. ${ADVICE}`
    );
  };
  let files;
  try {
    files = parsePatch(lines.slice(diffStart).join(""));
  } catch (error) {
    throw error instanceof PatchSyntaxError ? fail(diffStart + error.line - 1, error.reason) : error;
  }
  if (!files.length && !source.commit && (!tagged || REPLY.test(title))) return void 0;
  const signed = lines.findLastIndex((line) => SIGNATURE.test(line)) > lines.findLastIndex((line) => /^[-+](?!- ?\n)/.test(line));
  const shortfall = findShortfall(lines.slice(messageEnd, diffStart), files, signed);
  if (shortfall) throw fail(lines.length - 1, shortfall);
  const id = source.commit ?? (0, import_node_crypto.createHash)("sha1").update(encodeText(source.text)).digest("hex");
  const { author, message } = describe(mail, title, lines.slice(0, messageEnd));
  const shortId2 = id.slice(0, SHORT_ID_LENGTH);
  const patch = { id, shortId: shortId2, author, message, notes: [], files, merge: false, changeId: changeIdIn(message) };
  return { source, patch, baseCommit, ...numbering };
}
function isReply(subject, { commit }) {
  const [, tag = "", rest] = /^\s*(\[[^\]]*\])?(.*)/s.exec(subject) ?? [];
  return REPLY.test(rest) && !PATCH_TAG.test(tag) && (!commit || rest.includes("["));
}
function parseSubject(subject) {
  for (const match2 of subject.matchAll(/\s*\[([^\]]*)\]\s*/gy)) {
    const [, number, total] = (/(\d{1,9})\/(\d{1,9})/.exec(match2[1]) ?? []).map(Number);
    if (!PATCH_TAG.test(match2[1])) continue;
    const version = /(?:\b|PATCH)v(\d{1,9})\b/i.exec(match2[1])?.[1];
    const title = subject.slice(match2.index + match2[0].length);
    return { title, tagged: true, number, total, version: version ? Number(version) : void 0 };
  }
  return { title: subject, tagged: false };
}
function findParts(lines) {
  const first = (test, from = 0) => {
    const at = lines.findIndex((line, index) => index >= from && test(line, index));
    return at < 0 ? lines.length : at;
  };
  const startsDiff = (line, at) => /^(diff -|Index: \S+\n|@@ -\d)/.test(line) || UNTOLD_CHANGE.test(line) || line.startsWith("--- ") && !!lines.at(at + 1)?.startsWith("+++ ");
  const rule = first((line) => /^---[ \t]*\n/.test(line));
  const afterRule = first(startsDiff, rule);
  const diffStart = afterRule < lines.length ? afterRule : first(startsDiff);
  const end = Math.min(rule, diffStart);
  return { messageEnd: end < lines.length ? end : first((line) => SIGNATURE.test(line)), diffStart };
}
function findShortfall(notes, files, signed) {
  const summary = notes.findLast((line) => /^ \d+ files? changed/.test(line));
  if (!files.length && (summary || !signed)) return "the mail ends before its diff";
  if (!summary || signed) return void 0;
  const stated = (word) => Number(new RegExp(`(\\d+) ${word}`).exec(summary)?.[1] ?? 0);
  const found = (sign) => sum(files, ({ hunks }) => sum(hunks, ({ lines }) => countSign(lines, sign)));
  const complete = files.length >= stated("file") && found("+") >= stated("insertion") && found("-") >= stated("deletion");
  return complete ? void 0 : "the patch is cut off: it has less than its diffstat lists";
}
function describe(mail, title, bodyLines) {
  const scissors = bodyLines.findLastIndex((line) => /^[-# ]*-- ?(>8|8<) ?--[- ]*\n/.test(line));
  let body = inCharset(bodyLines.slice(scissors + 1).join(""), mail.charset).replace(/^\n+/, "");
  const fields = /* @__PURE__ */ new Map();
  const field = /^(From|Subject|Date): ([^\n]*(?:\n[ \t][^\n]+)*)\n/;
  for (let match2 = field.exec(body); match2 && !fields.has(match2[1]); match2 = field.exec(body)) {
    fields.set(match2[1], match2[2].replace(/\n[ \t]+/g, " "));
    body = body.slice(match2[0].length);
  }
  const [from, subject] = [fields.get("From"), fields.get("Subject")];
  const rest = tidyMessage(body.replace(/^>(>*From )/gm, "$1").split("\n"));
  return {
    author: from ? authorOf(from) : mail.author,
    message: tidyMessage([subject ? parseSubject((0, import_postal_mime2.decodeWords)(subject)).title : title, "", ...rest])
  };
}
function inCharset(text, charset = "utf-8") {
  const bytes = encodeText(text);
  try {
    return /^(utf-?8|us-ascii)$/i.test(charset) ? text : new TextDecoder(charset).decode(bytes);
  } catch {
    return text;
  }
}
var import_node_crypto, import_postal_mime2, SHORT_ID_LENGTH, SIGNATURE, REPLY, PATCH_TAG, ADVICE;
var init_message = __esm({
  "src/series/mail/message.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_postal_mime2 = require("./vendor/postal-mime.js");
    init_collections();
    init_hunk();
    init_line_reader();
    init_parse();
    init_text();
    init_series();
    init_mailbox();
    init_mime();
    SHORT_ID_LENGTH = 7;
    SIGNATURE = /^-- ?\n$/;
    REPLY = /^\s*(re|aw|sv)\s*:/i;
    PATCH_TAG = /\d\/\d|PATCH|\bRFC\b/i;
    ADVICE = "Get a complete copy of the patch.";
  }
});

// src/series/mail/series.ts
var series_exports = {};
__export(series_exports, {
  readMail: () => readMail
});
async function readMail(source, limits) {
  const files = source.kind === "folder" ? readFolder(source.name, source.path, limits) : [source];
  const messages = files.flatMap(splitMailbox);
  const mails = [];
  for (const message of messages) {
    const mail = await readPatchMail(message);
    if (mail) mails.push(mail);
  }
  if (messages.length && !mails.length)
    throw mailError(
      messages[0],
      "found no patch. Expected a mailbox, a patch from git format-patch, a diff or a bundle."
    );
  checkCommitCount(source.name, mails.filter((mail) => mail.patch).length, limits);
  const versions = unique(mails.map((mail) => mail.version ?? 1)).sort((a, b) => a - b);
  if (versions.length > 1) {
    const list = versions.map((version) => `v${version}`).join(", ");
    throw new UserError(`${source.name} holds several versions of a series (${list}). Save each version on its own.`);
  }
  const pickedOut = source.kind === "mail" && mails.length === 1 && mails[0].patch && SINGLE_PATCH_FILE.test(source.name);
  return {
    patches: (pickedOut ? mails : inSeriesOrder(source.name, mails)).flatMap((mail) => mail.patch ?? []),
    base: mails.find((mail) => mail.baseCommit)?.baseCommit ?? null,
    head: null,
    mail: { version: mails.at(0)?.version }
  };
}
function readFolder(name, path, limits) {
  const entries2 = (0, import_node_fs5.readdirSync)(path).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const members = entries2.filter((entry) => FOLDER_MEMBER.test(entry));
  if (entries2.length && !members.length)
    throw new UserError(
      `the folder ${name} has no .patch, .diff, .eml or .mbox file. Name a folder from git format-patch.`
    );
  checkPatchBytes(
    name,
    sum(members, (member) => (0, import_node_fs5.statSync)((0, import_node_path4.join)(path, member)).size),
    limits
  );
  return members.map((member) => ({ name: (0, import_node_path4.join)(name, member), data: (0, import_node_fs5.readFileSync)((0, import_node_path4.join)(path, member)) }));
}
function inSeriesOrder(name, mails) {
  const totals = unique(mails.flatMap((mail) => mail.total ?? []));
  if (totals.length > 1)
    throw new UserError(
      `${name} holds several series, of ${totals.join(" and ")} patches. Save each version on its own.`
    );
  const byNumber = groupBy(mails, (mail) => mail.number);
  const [total = 0] = totals;
  const missing = [];
  for (let number = 1; number <= total && missing.length < 10; number++)
    if (!byNumber.has(number)) missing.push(`${number}/${total}`);
  if (missing.length) throw new UserError(`${name} is missing patch ${missing.join(", ")}. Add it and try again.`);
  const numbered = [...byNumber].flatMap(([number, [first, ...copies]]) => {
    if (!number) return [];
    const text = ({ patch }) => patch && wholeText(patch).join("");
    const rival = copies.find((copy) => text(copy) !== text(first));
    if (rival) throw mailError(rival.source, `there are several versions of patch ${number}/${total}. Keep one.`);
    return first;
  });
  return [...numbered.sort((a, b) => (a.number ?? 0) - (b.number ?? 0)), ...byNumber.get(void 0) ?? []];
}
var import_node_fs5, import_node_path4, SINGLE_PATCH_FILE, FOLDER_MEMBER;
var init_series2 = __esm({
  "src/series/mail/series.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path4 = require("node:path");
    init_collections();
    init_errors();
    init_limits();
    init_patch_text();
    init_mailbox();
    init_message();
    SINGLE_PATCH_FILE = /\.(patch|diff|eml)$/i;
    FOLDER_MEMBER = /^\d+$|^(?!\.).*\.(patch|diff|eml|mbox|mbx|txt)$/i;
  }
});

// src/series/read.ts
async function withSides(request, use) {
  const cwd = (0, import_node_path5.resolve)(request.cwd ?? ".");
  const repository = await findRepository(cwd);
  const names = await sideNames(request, repository);
  const sources = await Promise.all(
    names.map((name) => identifySource(name, { cwd, repository, limits: request.limits }))
  );
  const bundles = await parseBundles(sources, repository);
  const objectFormat = repository?.objectFormat ?? [...bundles.values()].at(0)?.objectFormat;
  const workspace = objectFormat ? new Workspace({ objectFormat, repository }) : void 0;
  try {
    const [ranges, likeGit] = await Promise.all([
      rangesOf(sources, bundles, { repository, workspace }),
      gitsView(request, repository)
    ]);
    const options = { ...request, likeGit };
    const read = (source) => readSource(source, { repository, workspace, range: ranges.get(source), options });
    let [before, after] = await Promise.all(sources.map(read));
    if (before.mail || after.mail) {
      const { alongsideMail: alongsideMail2 } = await Promise.resolve().then(() => (init_alongside(), alongside_exports));
      const place = request.gitPaths ? {} : { repository, workspace, base: request.base };
      [before, after] = await alongsideMail2([before, after], place);
    } else if (request.base !== void 0 && request.before !== void 0) {
      throw new UserError("--base is for mail, or for when no sides are given. Write the base into each range instead.");
    }
    if (request.worktree) {
      const { withWorkTree: withWorkTree2 } = await Promise.resolve().then(() => (init_uncommitted(), uncommitted_exports));
      after = await withWorkTree2(...inRepository("--worktree", { repository, workspace }), after, options);
    }
    return await use({ before, after, workspace, prefix: repository?.workTree?.prefix ?? "" });
  } finally {
    await workspace?.close();
  }
}
async function sideNames({ before, after, base }, repository) {
  if (before !== void 0 && after !== void 0) return [before, after];
  if (before !== void 0 || after !== void 0) throw new UserError("give both sides, before and after, or neither.");
  return rangesSinceLastPush(requireRepository(repository, "comparing with the last push"), base);
}
async function parseBundles(sources, repository) {
  const bundles = /* @__PURE__ */ new Map();
  for (const source of sources) {
    if (source.kind !== "bundle") continue;
    const bundle = (await Promise.resolve().then(() => (init_bundle(), bundle_exports))).parseBundle(source, source.ref);
    const { objectFormat } = repository ?? [...bundles.values(), bundle][0];
    if (bundle.objectFormat !== objectFormat)
      throw new UserError(
        `${bundle.name} has ${bundle.objectFormat} objects, which cannot be mixed with ${objectFormat}.`
      );
    bundles.set(source, bundle);
  }
  return bundles;
}
async function gitsView({ gitPaths: paths }, repository) {
  if (!paths) return void 0;
  if (repository?.workTree) return { paths, env: { GIT_WORK_TREE: repository.workTree.top } };
  const head = repository && await findCommit(repository.git, "HEAD");
  return { paths, config: head ? { "mailmap.blob": `${head}:.mailmap` } : {} };
}
function inRepository(subject, place) {
  return [requireRepository(place.repository, subject), place.workspace];
}
async function rangesOf(sources, bundles, { repository, workspace }) {
  const named = sources.filter(({ kind }) => kind === "range");
  const names = named.map(({ name }) => name);
  const resolved = names.length ? await resolveRanges(requireRepository(repository, `'${names[0]}'`).git, names) : [];
  const ranges = new Map(named.map((source, index) => [source, resolved[index]]));
  if (!workspace || !bundles.size) return ranges;
  const { unbundle: unbundle2, rangeOfBundle: rangeOfBundle2 } = await Promise.resolve().then(() => (init_bundle(), bundle_exports));
  await unbundle2(workspace, [...bundles.values()]);
  for (const [source, bundle] of bundles) ranges.set(source, await rangeOfBundle2(workspace, bundle));
  return ranges;
}
async function readSource(source, context) {
  const { workspace, range, options } = context;
  if (source.kind === "mail" || source.kind === "folder")
    return (await Promise.resolve().then(() => (init_series2(), series_exports))).readMail(source, options.limits);
  if (workspace && range) return readRange(workspace, source.name, range, options);
  return (await Promise.resolve().then(() => (init_uncommitted(), uncommitted_exports))).readStash(
    ...inRepository(`'${source.name}'`, context),
    source.name,
    options
  );
}
var import_node_path5;
var init_read = __esm({
  "src/series/read.ts"() {
    "use strict";
    import_node_path5 = require("node:path");
    init_errors();
    init_repository();
    init_workspace();
    init_last_push();
    init_range();
    init_revisions();
    init_sources();
  }
});

// src/hunks/split.ts
function splitHunks(hunks) {
  const pieces = [];
  for (const { lines, heading, ...start } of hunks) {
    const skip = (from, context) => {
      let at = from;
      while (at < lines.length && lines[at][0] === " " === context) at++;
      return at;
    };
    let { beforeStart, afterStart } = start;
    for (let from = 0; skip(from, true) < lines.length; ) {
      const changeEnd = skip(skip(from, true), false);
      const own = lines.slice(from, skip(changeEnd, true));
      const [beforeCount, afterCount] = [own.length - countSign(own, "+"), own.length - countSign(own, "-")];
      pieces.push({ beforeStart, beforeCount, afterStart, afterCount, heading, lines: own });
      const shared = from + own.length - changeEnd;
      beforeStart += beforeCount - shared;
      afterStart += afterCount - shared;
      from = changeEnd;
    }
  }
  return pieces;
}
function coalesceHunks(hunks) {
  const joined = [];
  let beforeEnd = -Infinity;
  for (const hunk of hunks) {
    const overlap = beforeEnd - hunk.beforeStart;
    if (overlap < 0) joined.push({ ...hunk, lines: [...hunk.lines] });
    else for (const line of hunk.lines.slice(overlap)) joined[joined.length - 1].lines.push(line);
    beforeEnd = hunk.beforeStart + hunk.beforeCount;
  }
  return recountHunks(joined);
}
function selectHunks(hunks, keep) {
  return recountHunks(hunks.filter(keep));
}
function changeOf({ beforeStart, heading, lines }) {
  const parts = {
    above: [],
    removed: [],
    added: [],
    below: []
  };
  let context = parts.above;
  for (const line of lines) {
    if (line[0] !== " ") context = parts.below;
    const part = line[0] === "-" ? parts.removed : line[0] === "+" ? parts.added : context;
    part.push(line.slice(1));
  }
  return { at: beforeStart - 1 + parts.above.length, heading, ...parts };
}
function changeKey(piece) {
  return piece.lines.filter((line) => line[0] !== " ").join("\n");
}
var init_split = __esm({
  "src/hunks/split.ts"() {
    "use strict";
    init_hunk();
  }
});

// src/comparison/facts.ts
function factsOf(file) {
  const { before, after } = file;
  const facts = [];
  const modes = modeChange(file);
  if (!before) facts.push(`new ${KINDS[after?.mode ?? ""] ?? "file"}`);
  if (!after) facts.push("deleted");
  if (before && pathsOf(file).length > 1) facts.push(`${file.copied ? "copied" : "renamed"} from ${before.path}`);
  if (modes) facts.push(`mode changed from ${modes[0]} to ${modes[1]}`);
  if (file.binary) facts.push(`binary content ${blobsOf(file)}`);
  return facts;
}
function blobsOf({ before, after }) {
  return [before, after].flatMap((version) => version ? version.id?.slice(0, SHOWN_ID_LENGTH) ?? "unknown" : []).join(" \u2192 ");
}
var KINDS, SHOWN_ID_LENGTH;
var init_facts = __esm({
  "src/comparison/facts.ts"() {
    "use strict";
    init_hunk();
    KINDS = {
      "100755": "executable file",
      "120000": "symbolic link",
      [SUBMODULE_MODE]: "submodule"
    };
    SHOWN_ID_LENGTH = 12;
  }
});

// src/comparison/dual-diff.ts
function dualDiff(match2, options, omitted = /* @__PURE__ */ new Set()) {
  const strays = (side) => new Set(side?.pieces.filter((piece) => !side.shared.has(piece)).map(changeKey));
  const [beforeStrays, afterStrays] = [strays(match2.before), strays(match2.after)];
  const rowsFor = (side, name, otherStrays) => {
    const tagOf = (piece) => `${side?.shared.get(piece) ?? (otherStrays.has(changeKey(piece)) ? name : "")}`;
    return side ? rowsOf(side, omitted, tagOf, options) : [];
  };
  const before = rowsFor(match2.before, "before", afterStrays);
  const after = rowsFor(match2.after, "after", beforeStrays);
  const edits = findEdits(...[before, after].map((rows) => rows.map((row) => row.key)));
  const stretches = [];
  for (const span of spansOf(edits, before.length, options.context)) {
    let open;
    walkSpan(span, (sign, at) => {
      const { text, line, heading } = (sign === "-" ? before : after)[at];
      if (text === HUNK_START) {
        if (open?.at(-1)?.[1] !== "\\" || open.at(-1)?.endsWith(NO_NEWLINE)) open = void 0;
        return;
      }
      if (!open) {
        open = [];
        stretches.push({ path: match2.path, line, heading, lines: open });
      }
      open.push(sign + text);
    });
  }
  const differing = stretches.filter(({ lines }) => lines.some((line) => line[0] !== " "));
  const matters = ({ lines }) => lines.some((line) => line[0] !== " " && line[1] !== " ");
  return { hunks: differing.filter(matters), contextOnly: differing.filter((hunk) => !matters(hunk)) };
}
function lastResort(match2, { contextOnly }) {
  if (contextOnly.length) return contextOnly;
  const fact = (sign, side) => side ? [`${sign}\\ ${side.file.before?.id ? `content ${blobsOf(side.file)}` : "kept as it is"}
`] : [];
  return [{ path: match2.path, line: null, heading: "", lines: [...fact("-", match2.before), ...fact("+", match2.after)] }];
}
function rowsOf(side, omitted, tagOf, options) {
  const kept = side.pieces.filter((piece) => !omitted.has(piece));
  const whole = kept.length === side.pieces.length;
  if (!whole && !kept.length && !(side.file.before && side.file.after)) return [];
  const hunks = whole ? side.file.hunks : coalesceHunks(selectHunks(side.pieces, (piece) => !omitted.has(piece)));
  const rows = factsOf(side.file).map(
    (fact) => ({ text: `\\ ${fact}
`, key: `\\${fact}`, line: null, heading: "" })
  );
  let pieceIndex = 0;
  for (const { afterStart, heading, lines } of hunks) {
    let line = afterStart;
    let tag;
    rows.push({ text: HUNK_START, key: HUNK_START, line, heading });
    for (const text of printedLines(lines)) {
      if (text[0] === " ") tag = void 0;
      else if (text !== NO_NEWLINE) tag ??= tagOf(kept[pieceIndex++]);
      const content = options.ignoreWhitespace ? text[0] + withoutWhitespace(text.slice(1)) : text;
      rows.push({ text, key: tag ? `${content}\0${tag}` : content, line, heading });
      if (text[0] === " " || text[0] === "+") line++;
    }
  }
  return rows;
}
var HUNK_START;
var init_dual_diff = __esm({
  "src/comparison/dual-diff.ts"() {
    "use strict";
    init_diff();
    init_hunk();
    init_print();
    init_split();
    init_text();
    init_facts();
    HUNK_START = "@";
  }
});

// src/hunks/apply.ts
function applyHunks(text, hunks) {
  const before = splitLines(text);
  const parts = [];
  let at = 0;
  const mismatch = () => new UserError(`the patch does not apply at line ${at + 1}. It was made for another version of the text.`);
  for (const hunk of coalesceHunks(hunks)) {
    if (hunk.beforeStart - 1 > before.length) throw mismatch();
    while (at < hunk.beforeStart - 1) parts.push(before[at++]);
    for (const line of hunk.lines) {
      if (line[0] !== "+" && before[at] !== line.slice(1)) throw mismatch();
      if (line[0] !== "+") at++;
      if (line[0] !== "-") parts.push(line.slice(1));
    }
  }
  return parts.concat(before.slice(at)).join("");
}
var init_apply = __esm({
  "src/hunks/apply.ts"() {
    "use strict";
    init_errors();
    init_split();
    init_text();
  }
});

// src/hunks/alignment.ts
var Alignment;
var init_alignment = __esm({
  "src/hunks/alignment.ts"() {
    "use strict";
    init_apply();
    init_diff();
    init_hunk();
    init_split();
    init_text();
    Alignment = class {
      #source;
      #target;
      /** Indexed by source line + 1, with the two edges of the text as lines that always survive. */
      #targetLine = [-1];
      constructor(source, target) {
        this.#source = splitLines(source);
        this.#target = target;
        const targetLines = splitLines(target);
        let next = 0;
        for (const edit of findEdits(this.#source, targetLines)) {
          while (next < edit.afterStart) this.#targetLine.push(next++);
          for (let at = edit.beforeStart; at < edit.beforeEnd; at++) this.#targetLine.push(void 0);
          next = edit.afterEnd;
        }
        while (next <= targetLines.length) this.#targetLine.push(next++);
      }
      /** Nothing if the lines that the change removes, or both neighbours of an insertion, did not survive. */
      place({ at, removed }) {
        const [above, own] = [this.#targetLine[at], this.#targetLine[at + 1]];
        if (removed.length) {
          if (own === void 0) return void 0;
          const intact = removed.every(
            (line, i) => this.#source[at + i] === line && this.#targetLine[at + 1 + i] === own + i
          );
          return intact ? { first: own, last: own } : void 0;
        }
        if (at > this.#source.length || above === void 0 && own === void 0) return void 0;
        return { first: this.#survivor(at, -1) + 1, last: this.#survivor(at + 1, 1) };
      }
      /** The target with the source's hunks applied, if each change has exactly one place there. */
      transplant(hunks) {
        const moved = [];
        for (const piece of splitHunks(hunks)) {
          const place = this.place(changeOf(piece));
          if (!place || place.first !== place.last) return void 0;
          moved.push({ beforeStart: place.first + 1, heading: "", lines: piece.lines.filter((line) => line[0] !== " ") });
        }
        return applyHunks(this.#target, recountHunks(moved));
      }
      #survivor(from, step) {
        for (let at = from; ; at += step) {
          const line = this.#targetLine[at];
          if (line !== void 0) return line;
        }
      }
    };
  }
});

// src/comparison/file-match.ts
async function matchFiles(before, after, evidence) {
  const matches2 = [];
  for (const [earlier, later] of lineUp(before, after, evidence.renames)) {
    const alone = (file) => file && { file, pieces: splitHunks(file.hunks), shared: /* @__PURE__ */ new Map() };
    const path = pathOf(later ?? earlier);
    if (earlier && later) matches2.push({ path, ...await matchFile(earlier, later, evidence) });
    else matches2.push({ path, before: alone(earlier), after: alone(later), same: false });
  }
  return matches2.sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
}
function lineUp(before, after, renames) {
  const [earlier, later] = [new Set(before), new Set(after)];
  const pairs = [];
  const pairOn = (keyOf, beforeKeyOf = keyOf) => {
    const waiting = groupBy(later, keyOf);
    for (const file of earlier) {
      const match2 = waiting.get(beforeKeyOf(file))?.shift();
      if (match2 && earlier.delete(file) && later.delete(match2)) pairs.push([file, match2]);
    }
  };
  pairOn((file) => `${file.before?.path}\0${file.after?.path}`);
  pairOn(pathOf);
  const origin = (file) => file.before?.path ?? pathOf(file);
  pairOn(origin, (file) => renames.get(origin(file)) ?? origin(file));
  for (const file of earlier) pairs.push([file, void 0]);
  for (const file of later) pairs.push([void 0, file]);
  return pairs;
}
async function matchFile(before, after, evidence) {
  const pieces = [splitHunks(before.hunks), splitHunks(after.hunks)];
  const { samePlace, sameContent } = await weighContent(before, after, pieces, evidence);
  const [beforeShared, afterShared] = sharePieces(...pieces, samePlace);
  const allShared = beforeShared.size === pieces[0].length && afterShared.size === pieces[1].length;
  return {
    before: { file: before, pieces: pieces[0], shared: beforeShared },
    after: { file: after, pieces: pieces[1], shared: afterShared },
    same: sameFacts(before, after, evidence.renames) && sameContent(allShared)
  };
}
function sameFacts(before, after, renames) {
  const samePath = (end) => before[end]?.path === after[end]?.path || !!after[end] && renames.get(before[end]?.path ?? "") === after[end].path;
  const mode = (file) => file.before ? modeChange(file)?.[1] : file.after?.mode ?? "100644";
  return samePath("before") && samePath("after") && before.copied === after.copied && mode(before) === mode(after);
}
async function weighContent(before, after, [beforePieces, afterPieces], { readBlob, fromMail }) {
  const sameEnd = (end) => !before[end] && !after[end] || sameId(before[end]?.id, after[end]?.id);
  const [sameStart, sameResult] = [sameEnd("before"), sameEnd("after")];
  const samePosition = (a, b) => a.at === b.at;
  const isSubmodule = (file) => (file.after ?? file.before)?.mode === SUBMODULE_MODE;
  const decidedBy = (same) => ({ samePlace: samePosition, sameContent: same });
  if (before.binary || after.binary) return decidedBy(() => sameStart && sameResult);
  if (sameStart && fromMail && before.before?.id) return decidedBy(() => cancelOut(before.hunks, after.hunks));
  if (isSubmodule(before) || isSubmodule(after))
    return decidedBy(() => sameStart && sameResult && cancelOut(before.hunks, after.hunks));
  if (sameStart && !fromMail && before.after?.id && after.after?.id) return decidedBy(() => sameResult);
  if (!beforePieces.length || !afterPieces.length)
    return { samePlace: samePosition, sameContent: (allShared) => allShared };
  const startOf = async (file) => file.before ? readBlob(file.before.id) : "";
  const source = await startOf(before);
  const target = source === void 0 ? void 0 : await startOf(after);
  if (source === void 0 || target === void 0) {
    const conclusive = sameStart || sameResult;
    return {
      samePlace: sameStart ? samePosition : conclusive ? () => true : samePlaceByText,
      sameContent: (allShared) => allShared && (conclusive || fromMail)
    };
  }
  const alignment = new Alignment(source, target);
  const sameOutcome = () => {
    try {
      return alignment.transplant(before.hunks) === applyHunks(target, after.hunks);
    } catch {
      return false;
    }
  };
  return {
    samePlace: (a, b) => {
      const place = alignment.place(a);
      return !!place && place.first <= b.at && b.at <= place.last;
    },
    // One change can be written as different hunks, so where they differ, the resulting text decides.
    sameContent: (allShared) => allShared || sameOutcome()
  };
}
function cancelOut(first, second) {
  return combineSteps([reverseHunks(first), second].map((hunks) => ({ hunks, included: true })))?.length === 0;
}
function samePlaceByText(a, b) {
  const hasContext = a.above.length + a.below.length > 0;
  return a.heading === b.heading && similarContext(a, b) && (hasContext || a.at === b.at);
}
function similarContext(a, b) {
  const agreement = (first, second) => {
    const compared2 = Math.min(3, first.length, second.length);
    return { compared: compared2, equal: first.slice(0, compared2).filter((line) => second.slice(0, 3).includes(line)).length };
  };
  const sides = [agreement(a.above.toReversed(), b.above.toReversed()), agreement(a.below, b.below)];
  const [equal, compared] = [sides[0].equal + sides[1].equal, sides[0].compared + sides[1].compared];
  if (!compared) return a.above.length + a.below.length + b.above.length + b.below.length === 0;
  const sameNeighbour = a.above.at(-1) === b.above.at(-1) || a.below.at(0) === b.below.at(0);
  return sameNeighbour && sides.some((side) => side.equal === side.compared) && 3 * equal >= 2 * compared;
}
function sharePieces(before, after, samePlace) {
  const shared = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const waiting = groupBy(after.keys(), (index) => changeKey(after[index]));
  let last = -1;
  for (const piece of before) {
    const rivals = waiting.get(changeKey(piece));
    if (!rivals) continue;
    while (rivals[0] <= last) rivals.shift();
    const change = changeOf(piece);
    const index = rivals.slice(0, MAX_RIVALS).find((rival) => samePlace(change, changeOf(after[rival])));
    if (index === void 0) continue;
    shared[0].set(piece, index);
    shared[1].set(after[index], index);
    last = index;
  }
  return shared;
}
var MAX_RIVALS;
var init_file_match = __esm({
  "src/comparison/file-match.ts"() {
    "use strict";
    init_collections();
    init_alignment();
    init_apply();
    init_combine();
    init_hunk();
    init_split();
    MAX_RIVALS = 50;
  }
});

// src/comparison/message-diff.ts
function messageDiff(patches, link, { context = DEFAULT_CONTEXT2 }) {
  const [before, after] = ["before", "after"].map((side) => link[side].map((at) => patches[side][at]));
  const namesake = (own, others) => own.find((patch) => others.some((other) => subjectOf(other) === subjectOf(patch))) ?? own.at(0);
  const [earlier, heir] = [namesake(before, after), namesake(after, before)];
  return after.flatMap((later, index) => {
    const showAuthor = earlier !== void 0 && later.author !== earlier.author;
    const hunks = diffLines(earlier && later === heir ? textOf(earlier, showAuthor) : [], textOf(later, showAuthor), {
      context
    });
    return after.length > 1 ? hunks.map((hunk) => ({ ...hunk, heading: `${link.after[index] + 1}` })) : hunks;
  });
}
function textOf({ author, message, notes }, showAuthor) {
  return [
    ...showAuthor ? [`Author: ${author}`, ""] : [],
    ...message,
    ...notes.flatMap(({ title, lines }) => ["", `${title}:`, ...lines])
  ].map((line) => `${line}
`);
}
var DEFAULT_CONTEXT2;
var init_message_diff = __esm({
  "src/comparison/message-diff.ts"() {
    "use strict";
    init_diff();
    init_series();
    DEFAULT_CONTEXT2 = 1;
  }
});

// src/comparison/moves.ts
function findMoves(entries2) {
  const strays = (match2, side) => {
    if (match2.same || !side) return [];
    const kind = side.file.before ? Boolean(side.file.after) : side.file.after?.mode;
    return side.pieces.filter((piece) => !side.shared.has(piece)).map((piece) => [`${match2.path}\0${kind}\0${changeKey(piece)}`, piece]);
  };
  const losses = /* @__PURE__ */ new Map();
  for (const [from, matches2] of entries2.entries())
    for (const [key, lost] of matches2.flatMap((match2) => strays(match2, match2.before)))
      append(losses, key, { from, lost });
  const moves = [];
  for (const [to, matches2] of entries2.entries()) {
    for (const match2 of matches2) {
      for (const [key, gained] of strays(match2, match2.after)) {
        const rivals = losses.get(key) ?? [];
        const at = rivals.slice(0, MAX_RIVALS2).findIndex(({ from, lost }) => from !== to && similarContext(changeOf(lost), changeOf(gained)));
        if (at >= 0) moves.push({ ...rivals.splice(at, 1)[0], to, gained, match: match2 });
      }
    }
  }
  return moves;
}
var MAX_RIVALS2;
var init_moves = __esm({
  "src/comparison/moves.ts"() {
    "use strict";
    init_collections();
    init_split();
    init_file_match();
    MAX_RIVALS2 = 20;
  }
});

// src/comparison/entries.ts
async function buildEntries(patches, links, landed, evidence, options) {
  const matchesOf = [];
  for (const link of links) {
    options.onProgress?.({ step: "Comparing commits", done: matchesOf.length, total: links.length });
    const files = (side) => isGroup(link) ? combinePatches(patches[side], link[side]).files : link[side].flatMap((index) => patches[side][index].files);
    matchesOf.push(landed.has(link.before[0]) ? [] : await matchFiles(files("before"), files("after"), evidence));
  }
  const moved = findMoves(matchesOf.map((matches2, index) => links[index].before.length ? matches2 : []));
  const omitted = new Set(moved.flatMap(({ lost, gained }) => [lost, gained]));
  const movesOf = describeMoves(moved, links, options);
  const paired = links.filter(isPaired);
  const inOrder = new Set(longestIncreasing(paired.map((link) => link.before[0])).map((index) => paired[index]));
  return links.map((link, index) => {
    const message = messageDiff(patches, link, options);
    const status = statusOf(link, landed, matchesOf[index], message);
    return {
      status,
      before: link.before.map((at) => commitOf(patches.before, at)),
      after: link.after.map((at) => commitOf(patches.after, at)),
      reordered: isPaired(link) && !inOrder.has(link),
      message,
      ...showFiles(matchesOf[index], status, omitted, options),
      moves: movesOf.get(index) ?? []
    };
  });
}
function commitOf(patches, index) {
  const { id, shortId: shortId2, merge: merge2, files } = patches[index];
  return { id, shortId: shortId2, position: index + 1, subject: subjectOf(patches[index]), merge: merge2, empty: !files.length };
}
function statusOf(link, landed, matches2, message) {
  if (!link.before.length) return "added";
  if (!link.after.length) return landed.has(link.before[0]) ? "landed" : "dropped";
  if (isGroup(link)) return link.before.length > 1 ? "squashed" : "split";
  if (matches2.some((match2) => !match2.same)) return "modified";
  return message.length ? "reworded" : "unchanged";
}
function pathsIn({ before, after }) {
  return [before, after].flatMap((side) => side ? pathsOf(side.file) : []);
}
function showFiles(matches2, status, omitted, options) {
  const wanted = matches2.filter((match2) => pathsIn(match2).some(options.filter.wanted));
  const isExcluded = (match2) => pathsIn(match2).every(options.filter.excluded);
  const excluded = wanted.filter((match2) => !match2.same && isExcluded(match2)).map((match2) => match2.path);
  const shown = wanted.filter((match2) => !isExcluded(match2));
  if (status === "unchanged" || status === "reworded") return { rewritten: false, hunks: [], contextOnly: 0, excluded };
  let contextOnly = 0;
  const hunks = shown.flatMap((match2) => {
    const dual = dualDiff(match2, options, omitted);
    const movedAway = [match2.before, match2.after].some((side) => side?.pieces.some((piece) => omitted.has(piece)));
    if (!match2.same && !dual.hunks.length && !movedAway && !options.ignoreWhitespace) return lastResort(match2, dual);
    contextOnly += dual.contextOnly.length + (match2.same ? dual.hunks.length : 0);
    return match2.same ? [] : dual.hunks;
  });
  if (status === "modified") {
    const differing = sum(hunks, ({ lines }) => lines.filter((line) => line[0] !== " ").length);
    const later = shown.flatMap((match2) => dualDiff({ ...match2, before: void 0 }, options, omitted).hunks);
    const length = sum(later, ({ lines }) => lines.length + 1);
    if (length && differing > length) return { rewritten: true, hunks: later, contextOnly: 0, excluded };
  }
  return { rewritten: false, hunks, contextOnly, excluded };
}
function describeMoves(moved, links, options) {
  const moves = [];
  for (const group of groupBy(moved, ({ from, to, match: match2 }) => `${from} ${to} ${match2.path}`).values()) {
    const { from, to, match: match2 } = group[0];
    const { path } = match2;
    if (!options.filter.wanted(path)) continue;
    const gained = new Set(group.map((piece) => piece.gained));
    const others = new Set(match2.after?.pieces.filter((piece) => !gained.has(piece)));
    const hunks = options.filter.excluded(path) ? [] : dualDiff({ ...match2, before: void 0 }, options, others).hunks;
    moves.push([from, { direction: "to", position: links[to].after[0] + 1, path, hunks: [] }]);
    moves.push([to, { direction: "from", position: links[from].before[0] + 1, path, hunks }]);
  }
  return new Map([...groupBy(moves, ([index]) => index)].map(([index, own]) => [index, own.map(([, move]) => move)]));
}
var isPaired, isGroup;
var init_entries = __esm({
  "src/comparison/entries.ts"() {
    "use strict";
    init_collections();
    init_hunk();
    init_combine2();
    init_series();
    init_dual_diff();
    init_file_match();
    init_message_diff();
    init_moves();
    isPaired = ({ before, after }) => before.length > 0 && after.length > 0;
    isGroup = ({ before, after }) => before.length > 1 || after.length > 1;
  }
});

// src/comparison/path-filter.ts
async function pathFilter({ paths = [], exclude = [] }, prefix) {
  if (!paths.length && !exclude.length) return { wanted: () => true, excluded: () => false };
  const { default: picomatch } = await Promise.resolve().then(() => __toESM(require("./vendor/picomatch.js"), 1));
  const glob = (pattern, options) => picomatch(pattern, { dot: true, nonegate: true, noextglob: true, windows: false, ...options });
  const specs = paths.map((text) => parsePathspec(text, prefix, glob));
  const [positive, negative] = [false, true].map((negated) => specs.filter((spec) => spec.negated === negated));
  const globs = exclude.map((pattern) => {
    const name = pattern.replace(/\/$/, "");
    const anchored = name.includes("/") ? name.replace(/^\.?\//, "") : `**/${name}`;
    return glob(`${anchored}{,/**}`, {});
  });
  return {
    wanted: (path) => (!positive.length || positive.some(({ test }) => test(path))) && !negative.some(({ test }) => test(path)),
    excluded: (path) => globs.some((test) => test(path))
  };
}
function parsePathspec(text, prefix, glob) {
  const [, long = "", short = "", rest] = /^(?::\(([^)]*)\)|:([/!^]*):?)?(.*)$/s.exec(text) ?? [];
  const magic = [...long.split(",").filter(Boolean), ...[...short].map((sign) => sign === "/" ? "top" : "exclude")];
  const unknown = magic.find((word) => !KNOWN_MAGIC.includes(word));
  if (unknown) throw new UserError(`the pathspec magic '${unknown}' is not supported. Use ${KNOWN_MAGIC.join(", ")}.`);
  const pattern = import_node_path6.posix.join(magic.includes("top") ? "" : prefix, rest).replace(/\/$/, "");
  if (/^(\.\.(\/|$)|\/)/.test(pattern) || import_node_path6.posix.isAbsolute(rest))
    throw new UserError(
      `the path '${text}' is absolute or outside the repository. Give it relative to the current directory.`
    );
  const nocase = magic.includes("icase");
  const fold = (path) => nocase ? path.toLowerCase() : path;
  const wildcard = magic.includes("literal") ? () => false : glob(pattern, { bash: !magic.includes("glob"), nocase });
  return {
    negated: magic.includes("exclude"),
    test: (path) => pattern === "." || `${fold(path)}/`.startsWith(`${fold(pattern)}/`) || wildcard(path)
  };
}
var import_node_path6, KNOWN_MAGIC;
var init_path_filter = __esm({
  "src/comparison/path-filter.ts"() {
    "use strict";
    import_node_path6 = require("node:path");
    init_errors();
    KNOWN_MAGIC = ["top", "exclude", "literal", "glob", "icase"];
  }
});

// src/render/rows.ts
function rowsOf2(lines, dual) {
  const signs = dual ? 2 : 1;
  const raw = lines.map(
    (line) => ({ outer: dual ? line[0] : "", inner: line[signs - 1], text: chomp(line).slice(signs) })
  );
  for (let start = 0, end = 0; end <= raw.length; end++) {
    if (end < raw.length && differs(raw[end])) continue;
    if (end - start > 1) findCounterparts(raw.slice(start, end));
    start = end + 1;
  }
  const allCrlf = raw.every(({ inner, text }) => inner === "\\" || text.endsWith("\r"));
  const shown = (row) => {
    const text = visible(allCrlf ? row.text.replace(/\r$/, "") : row.text);
    if (!differs(row) || row.inner === "\\") return text;
    return markWhitespace(text, row);
  };
  return raw.map((row) => ({ ...row, text: shown(row), counterpart: row.counterpart && shown(row.counterpart) }));
}
function differs({ outer, inner }) {
  return (outer || inner) !== " ";
}
function markWhitespace(shown, { text, counterpart }) {
  const other = counterpart && withoutWhitespace(text) === withoutWhitespace(counterpart.text) ? counterpart.text : text;
  if (text.trim() !== other.trim()) return visibleSpaces(shown);
  let end = shown.length;
  while (end && " 	\u240D".includes(shown[end - 1])) end--;
  const start = text.trimEnd() === other.trimEnd() ? 0 : Math.min(end, shown.length - shown.trimStart().length);
  return visibleSpaces(shown.slice(0, start)) + shown.slice(start, end) + visibleSpaces(shown.slice(end));
}
function findCounterparts(run2) {
  const free = (outer, inner) => run2.filter((row) => row.outer === outer && row.inner === inner && !row.counterpart);
  for (const inner of ["+", "-", " "]) pairAlike(free("-", inner), free("+", inner));
  for (const outer of ["", "+", "-"]) pairAlike(free(outer, "-"), free(outer, "+"));
}
function pairAlike(before, after) {
  let next = 0;
  for (const row of before) {
    const scores = after.slice(next, next + MAX_RIVALS3).map((rival) => likeness(row.text, rival.text));
    const best = Math.max(...scores);
    if (best < (before.length === 1 && after.length === 1 ? 0 : 0.4)) continue;
    next += scores.indexOf(best);
    row.counterpart = after[next++];
    row.counterpart.counterpart = row;
  }
}
function likeness(first, second) {
  const [a, b] = [withoutWhitespace(first), withoutWhitespace(second)];
  if (a === b) return 1;
  const [prefix, suffix] = commonEnds(a, b);
  return (prefix + suffix) / Math.max(a.length, b.length);
}
var MAX_RIVALS3;
var init_rows = __esm({
  "src/render/rows.ts"() {
    "use strict";
    init_collections();
    init_text();
    init_visible();
    MAX_RIVALS3 = 8;
  }
});

// src/render/wording.ts
function spell(phrase, quote = visible) {
  return phrase.map((part) => typeof part === "string" ? part : quote(part.quoted)).join("");
}
function count(amount, noun, plural = `${noun}s`) {
  return `${amount} ${amount === 1 ? noun : plural}`;
}
function shortId(id) {
  return id.slice(0, 7);
}
function sideNames2({ before, after }, options) {
  const versioned = before.mailVersion !== after.mailVersion && !before.head && !after.head;
  const name = (given, version, fallback) => given ? nameOf(given) : [versioned ? `v${version ?? 1}` : fallback];
  return [name(options.beforeName, before.mailVersion, "before"), name(options.afterName, after.mailVersion, "after")];
}
function nameOf(side) {
  return [/^v\d+$/.test(side) ? side : { quoted: side }];
}
function headline(comparison, options) {
  const [before, after] = sideNames2(comparison, options);
  const words = VERDICTS[comparison.verdict];
  const clauses = [[tally(comparison.entries)], baseMove(comparison, options)];
  if (comparison.basis === "patches") clauses.push(["the verdict rests on patch text alone"]);
  return {
    verdict: before[0] === "before" ? [words[0].toUpperCase(), words.slice(1)] : [...before, " \u2192 ", ...after, ": ", words],
    rest: [extent(comparison), ...clauses.filter((clause) => clause.length).flatMap((clause) => [" \xB7 ", ...clause])]
  };
}
function extent({ verdict, netDiff, outsidePaths }) {
  if (verdict !== "changed" || !netDiff) return "";
  if (!outsidePaths)
    return netDiff.length ? ` in ${netSize(netDiff)}` : ": the earlier series conflicts with the new base";
  const outside = `${count(outsidePaths, "file")} outside the paths shown`;
  return netDiff.length ? ` in ${netSize(netDiff)}, and ${outside}` : ` in ${outside}`;
}
function netSize(files) {
  const clean = files.filter((file) => !file.conflicted);
  const [added, removed] = [sum(clean, (file) => file.added), sum(clean, (file) => file.removed)];
  const size = count(clean.length, "file") + (added + removed ? ` (+${added} \u2212${removed})` : "");
  const conflicts = files.length - clean.length;
  if (!conflicts) return size;
  return clean.length ? `${size} and ${conflicts} conflicted` : count(conflicts, "conflicted file");
}
function statusWord({ status, reordered }) {
  return status === "unchanged" && reordered ? "reordered" : status;
}
function tally(entries2) {
  const groups = groupBy(entries2, statusWord);
  const parts = [...STATUSES, "reordered", "unchanged"].flatMap((word) => {
    const group = groups.get(word);
    if (!group) return [];
    const [from, to] = [sum(group, (entry) => entry.before.length), sum(group, (entry) => entry.after.length)];
    return word === "squashed" || word === "split" ? `${from} ${word} into ${to}` : `${group.length} ${word}`;
  });
  return parts.join(", ").replace(/^\d+/, (first) => count(Number(first), "commit")) || "no commits";
}
function baseMove({ before, after, entries: entries2 }, { baseName }) {
  if (!before.base || !after.base || before.base === after.base) return [];
  const merged = entries2.some((entry) => entry.before.length && entry.before[0].id === entry.after.at(0)?.id);
  return [merged ? "brought up to date with " : "rebased onto ", { quoted: baseName ?? shortId(after.base) }];
}
function leadCommit({ before, after }) {
  return after.length === 1 ? after[0] : before[0];
}
function remarksOn(entry) {
  const moved = (direction) => {
    const positions = unique(entry.moves.filter((move) => move.direction === direction).map((move) => move.position));
    return positions.length ? [`changes moved ${direction} ${positions.sort((a, b) => a - b).join(", ")}`] : [];
  };
  const regrouped = entry.status === "squashed" || entry.status === "split";
  return [
    ...leadCommit(entry).merge ? ["merge commit"] : [],
    ...[...entry.before, ...entry.after].every(({ empty }) => empty) ? ["empty commit"] : [],
    ...entry.status === "landed" ? ["now in the base"] : [],
    ...entry.reordered && entry.status !== "unchanged" ? ["reordered"] : [],
    ...regrouped && (entry.hunks.length || entry.excluded.length) ? ["also modified"] : [],
    ...entry.rewritten ? ["rewritten"] : [],
    ...moved("to"),
    ...moved("from")
  ];
}
function pathList(paths) {
  const named = paths.slice(0, MAX_PATHS_NAMED).flatMap((path) => [", ", { quoted: path }]);
  const more = paths.length - MAX_PATHS_NAMED;
  return [...named.slice(1), ...more > 0 ? [` and ${more} more`] : []];
}
var VERDICTS, STATUSES, MAX_PATHS_NAMED;
var init_wording = __esm({
  "src/render/wording.ts"() {
    "use strict";
    init_collections();
    init_visible();
    VERDICTS = {
      changed: "code changed",
      reorganized: "no code change, commits reorganized",
      reworded: "no code change, commits reworded",
      unchanged: "no code change"
    };
    STATUSES = ["modified", "added", "dropped", "squashed", "split", "landed", "reworded"];
    MAX_PATHS_NAMED = 10;
  }
});

// src/render/sections.ts
function entrySection(entry) {
  const plain = entry.status === "added" || entry.rewritten;
  const arrived = entry.moves.flatMap(
    ({ hunks, position }) => hunks.map((hunk) => dualBlock(hunk, false, `moved from ${position}`))
  );
  const notes = [];
  if (entry.rewritten) notes.push(["Rewritten: this is the new patch, which is shorter than the difference."]);
  if (entry.contextOnly) notes.push([`Left out: ${count(entry.contextOnly, "hunk")} where only the context differs.`]);
  return {
    blocks: [...messageBlocks(entry), ...entry.hunks.map((hunk) => dualBlock(hunk, plain)), ...arrived],
    notes: [...notes, ...excludedNote(entry.excluded)]
  };
}
function netSection(files) {
  const conflicted = files.filter((file) => file.conflicted).map((file) => file.path);
  const why = ". The earlier version does not apply to the new base there, so the two patches are compared.";
  return {
    blocks: files.filter((file) => !file.excluded).flatMap(
      (file) => file.conflicted ? file.hunks.map((hunk) => dualBlock(hunk, false, "conflicted")) : cleanBlocks(file)
    ),
    notes: [
      ...conflicted.length ? [["Conflicted: ", ...pathList(conflicted), why]] : [],
      ...excludedNote(files.filter((file) => file.excluded).map((file) => file.path))
    ]
  };
}
function netDiffAddsSomething({ entries: entries2, netDiff }) {
  if (!netDiff?.length) return false;
  const differing = entries2.filter((entry) => entry.hunks.length || entry.excluded.length);
  if (differing.length !== 1 || differing[0].rewritten) return true;
  const told = /* @__PURE__ */ new Set([...differing[0].hunks.map((hunk) => hunk.path), ...differing[0].excluded]);
  return netDiff.some((file) => file.conflicted || !told.has(file.path));
}
function isDual(block) {
  return block.rows.some((row) => row.outer);
}
function excludedNote(paths) {
  return paths.length ? [["Changed, but excluded from view: ", ...pathList(paths), "."]] : [];
}
function messageBlocks({ status, message }) {
  const block = (lines2, position) => ({
    path: null,
    title: position ? `commit message of ${position}` : "commit message",
    rows: rowsOf2(lines2, false)
  });
  if (status !== "added") return message.map((hunk) => block(hunk.lines, hunk.heading));
  const lines = message.flatMap((hunk) => hunk.lines);
  const body = lines.includes("+\n") ? lines.slice(lines.indexOf("+\n") + 1) : [];
  return body.length ? [block(body.map((line) => ` ${line.slice(1)}`))] : [];
}
function dualBlock(hunk, plain, tag) {
  const lines = plain ? hunk.lines.map((line) => line.slice(1)) : hunk.lines;
  return { path: hunk.path, title: titleOf(hunk, tag), rows: rowsOf2(lines, !plain) };
}
function cleanBlocks({ path, facts, hunks }) {
  const factLines = facts.map((fact) => `\\ ${fact}
`);
  const block = (hunk, index) => ({
    path,
    title: titleOf({
      path,
      line: hunk?.beforeCount && hunk.afterCount ? hunk.afterStart : null,
      heading: hunk?.heading ?? ""
    }),
    rows: rowsOf2([...index ? [] : factLines, ...printedLines(hunk?.lines ?? [])], false)
  });
  return (hunks.length ? hunks : [void 0]).map(block);
}
function titleOf({ path, line, heading }, tag) {
  return visible([line ? `${path}:${line}` : path, tag && `(${tag})`, heading.trimEnd()].filter(Boolean).join(" "));
}
var init_sections = __esm({
  "src/render/sections.ts"() {
    "use strict";
    init_print();
    init_rows();
    init_visible();
    init_wording();
  }
});

// src/render/text/pair-line.ts
function pairLines(commits, palette) {
  const width = String(commits.reduce((most, { position }) => Math.max(most, position), 0) + 1).length;
  const dashes = "-".repeat(commits.at(0)?.shortId.length ?? 0);
  const column = (commit) => `${String(commit?.position ?? "-").padStart(width)}:  ${commit?.shortId ?? dashes}`;
  return ({ before, after, equal }, subject) => {
    const [left, right] = [`${column(before)} `, ` ${column(after)}`];
    if (!before) return palette.paint("new", `${left}>${right} ${subject}`);
    if (!after) return palette.paint("old", `${left}<${right} ${subject}`);
    if (equal) return palette.paint("commit", `${left}=${right} ${subject}`);
    const parts = [
      ["old", left],
      ["commit", "!"],
      ["new", right],
      ["commit", ` ${subject}`]
    ];
    return parts.map(([slot, text]) => palette.paint(slot, text)).join("");
  };
}
var INDENT2;
var init_pair_line = __esm({
  "src/render/text/pair-line.ts"() {
    "use strict";
    INDENT2 = "    ";
  }
});

// src/render/text/palette.ts
var DEFAULT_COLORS, RESET, REVERSE, SIGN_SLOTS, Palette;
var init_palette = __esm({
  "src/render/text/palette.ts"() {
    "use strict";
    DEFAULT_COLORS = {
      context: "",
      old: "\x1B[31m",
      new: "\x1B[32m",
      frag: "\x1B[36m",
      func: "",
      meta: "\x1B[1m",
      commit: "\x1B[33m",
      whitespace: "\x1B[41m",
      contextDimmed: "\x1B[2m",
      oldDimmed: "\x1B[2;31m",
      newDimmed: "\x1B[2;32m",
      contextBold: "\x1B[1m",
      oldBold: "\x1B[1;31m",
      newBold: "\x1B[1;32m"
    };
    [RESET, REVERSE] = ["\x1B[m", "\x1B[7m"];
    SIGN_SLOTS = { "-": "old", "+": "new" };
    Palette = class {
      #colors;
      #dual;
      constructor({ color, dualColor = true }) {
        if (color) this.#colors = { ...DEFAULT_COLORS, ...color === true ? {} : color };
        this.#dual = dualColor;
      }
      paint(slot, text) {
        return this.#colors ? this.#colors[slot] + text + RESET : text;
      }
      hunkHeader(heading) {
        return this.#marker("frag", "@@") + (heading && this.paint("context", " ") + this.paint("func", heading));
      }
      /** A line of an ordinary diff, with its sign. */
      plainLine(line) {
        return this.#beforeCr(SIGN_SLOTS[line[0]] ?? "context", line);
      }
      /** A line of a diff of diffs: its outer sign, and a line of a patch. */
      dualLine(outer, line) {
        if (!this.#colors) return outer + line;
        if (!this.#dual) return outer === "+" ? this.#addedLine(line) : this.plainLine(outer + line);
        const [side, inner] = [SIGN_SLOTS[outer], SIGN_SLOTS[line[0]] ?? "context"];
        const weight = side === void 0 ? "" : side === "old" ? "Dimmed" : "Bold";
        const slot = line[0] === "@" ? "frag" : `${inner}${weight}`;
        if (!side) return this.#beforeCr(slot, outer + line);
        return this.#marker(side, outer) + (line && this.#beforeCr(slot, line));
      }
      #marker(slot, text) {
        return (this.#colors && this.#dual ? REVERSE : "") + this.paint(slot, text);
      }
      #beforeCr(slot, line) {
        return line.endsWith("\r") ? `${this.paint(slot, line.slice(0, -1))}\r` : this.paint(slot, line);
      }
      /** Spaces before a tab in the indent, and whitespace at the end, stand out. */
      #addedLine(line) {
        let end = line.length;
        while (end && " 	\r".includes(line[end - 1])) end--;
        const indent = /^[ \t]*\t/.exec(line.slice(0, end))?.[0] ?? "";
        const part = (slot, text) => text && this.paint(slot, text);
        const shownIndent = indent.replace(/ +/g, (spaces) => this.paint("whitespace", spaces));
        return this.paint("new", "+") + shownIndent + part("new", line.slice(indent.length, end)) + part("whitespace", line.slice(end));
      }
    };
  }
});

// src/render/text/stat.ts
function statLines(files, palette) {
  const most = (amountOf) => files.reduce((max, file) => Math.max(max, amountOf(file)), 0);
  const [nameWidth, largest] = [most((file) => file.name.length), most((file) => file.added + file.removed)];
  const numberWidth = String(largest).length;
  const room = Math.max(LEAST_BAR, COLUMNS - nameWidth - numberWidth - 6);
  const scaled = (lines) => largest <= room || !lines ? lines : 1 + Math.floor(lines * (room - 1) / largest);
  const bars = files.map(({ name, added: added2, removed: removed2 }) => {
    const length = Math.max(scaled(added2 + removed2), Math.sign(added2) + Math.sign(removed2));
    const plus = added2 < removed2 ? scaled(added2) : length - scaled(removed2);
    const bar = (slot, sign, times) => times ? palette.paint(slot, sign.repeat(times)) : "";
    const total = String(added2 + removed2).padStart(numberWidth);
    return ` ${name.padEnd(nameWidth)} | ${total} ${bar("new", "+", plus)}${bar("old", "-", length - plus)}`.trimEnd();
  });
  const [added, removed] = [sum(files, (file) => file.added), sum(files, (file) => file.removed)];
  const totals = [
    ` ${count(files.length, "file")} changed`,
    ...added ? [`${count(added, "insertion")}(+)`] : [],
    ...removed ? [`${count(removed, "deletion")}(-)`] : []
  ];
  return [...bars, totals.join(", ")];
}
var COLUMNS, LEAST_BAR;
var init_stat = __esm({
  "src/render/text/stat.ts"() {
    "use strict";
    init_collections();
    init_wording();
    COLUMNS = 80;
    LEAST_BAR = 10;
  }
});

// src/comparison/classic.ts
var classic_exports = {};
__export(classic_exports, {
  compareClassic: () => compareClassic
});
function compareClassic(options) {
  const { creationFactor = DEFAULT_CREATION_FACTOR, merges = "off", paths = [], onProgress } = options;
  return withSides({ ...sidesRequest({ ...options, merges }), gitPaths: paths }, async (sides) => {
    const [before, after] = await Promise.all(
      [sides.before, sides.after].map((side) => narrowed(side, paths, sides.prefix))
    );
    const links = await pairByContent(before, after, { creationFactor, onProgress });
    return inListingOrder(links, before.length, after.length).map((link) => {
      const [earlier, later] = [link.before.at(0), link.after.at(0)];
      return {
        before: earlier === void 0 ? void 0 : commitOf(before, earlier),
        after: later === void 0 ? void 0 : commitOf(after, later),
        ...earlier === void 0 || later === void 0 ? { equal: false, hunks: [] } : diffTexts(wholeText(before[earlier]), wholeText(after[later]), options)
      };
    });
  });
}
async function narrowed({ patches, mail }, paths, prefix) {
  if (!mail || !paths.length) return patches;
  const { wanted } = await pathFilter({ paths }, prefix);
  return patches.map((patch) => ({ ...patch, files: patch.files.filter((file) => pathsOf(file).some(wanted)) })).filter((patch) => patch.files.length);
}
function diffTexts(before, after, options) {
  const equal = before.length === after.length && before.every((line, at) => line === after[at]);
  let [heading, scanned] = ["", 0];
  const hunks = spansOf(equal ? [] : findEdits(before, after, options), before.length, options.context).map((span) => {
    while (scanned < span.beforeStart) heading = headingIn(before[scanned++]) ?? heading;
    const lines = [];
    walkSpan(span, (sign, at) => lines.push(sign + (sign === "-" ? before : after)[at]));
    return { heading, lines };
  });
  return { equal, hunks };
}
function headingIn(line) {
  const match2 = /^(?: ## ([^\n]*) ##\r?|[^\n]?@@ ([^\n]*))\n/.exec(line);
  if (!match2) return void 0;
  const cut = decodeText(encodeText(match2[1] ?? match2[2]).subarray(0, MAX_HEADING_BYTES));
  return cut.replace(/[\udc80-\udcff].*/su, "").replace(/[ \t\r]+$/, "");
}
var MAX_HEADING_BYTES;
var init_classic = __esm({
  "src/comparison/classic.ts"() {
    "use strict";
    init_diff();
    init_hunk();
    init_text();
    init_by_content();
    init_links();
    init_patch_text();
    init_read();
    init_entries();
    init_path_filter();
    init_request();
    MAX_HEADING_BYTES = 80;
  }
});

// src/render/text/classic.ts
var classic_exports2 = {};
__export(classic_exports2, {
  renderClassic: () => renderClassic
});
function renderClassic(entries2, options) {
  const palette = new Palette(options);
  const shown = options.terminal ? visible : (text) => text;
  const commits = entries2.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
  const pairLine = pairLines(commits, palette);
  const details2 = ({ hunks }) => {
    if (!hunks.length || options.show === "commits") return [];
    const lines = (sign) => sum(hunks, (hunk) => countSign(hunk.lines, sign));
    if (options.show === "stat") return statLines([{ name: "a => b", added: lines("+"), removed: lines("-") }], palette);
    return hunks.flatMap((hunk) => [
      palette.hunkHeader(shown(hunk.heading)),
      ...hunk.lines.map((line) => palette.dualLine(line[0], shown(chomp(line).slice(1))))
    ]);
  };
  return entries2.filter((entry) => !options.only || entry[options.only]).map((entry) => {
    const header = pairLine(entry, shown((entry.before ?? entry.after)?.subject ?? ""));
    return `${[header, ...details2(entry)].join(`
${INDENT2}`)}
`;
  }).join("");
}
var init_classic2 = __esm({
  "src/render/text/classic.ts"() {
    "use strict";
    init_collections();
    init_hunk();
    init_text();
    init_visible();
    init_pair_line();
    init_palette();
    init_stat();
  }
});

// src/render/markdown/inline.ts
function codeElement(text) {
  return `<code>${escapeHtml(excerpt(visible(text), 0, MAX_QUOTED_LENGTH))}</code>`;
}
function code(text, maxLength = MAX_QUOTED_LENGTH) {
  const shown = excerpt(visible(text), 0, maxLength);
  if (UNFIT_FOR_A_SPAN.test(shown)) {
    const escaped = shown.replace(/[&<>`*_~|\\[\]$:]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return `<code>${escaped.replace(AUTOLINK, "$&<wbr>")}</code>`;
  }
  const [backticks, padding] = [backticksAround(shown, 1), shown.includes("`") ? " " : ""];
  return backticks + padding + shown + padding + backticks;
}
function backticksAround(text, least) {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run2) => Math.max(most, run2.length + 1), least));
}
function inline(phrase) {
  return spell(phrase, code);
}
function details(summary, body, open = false) {
  return `<details${open ? " open" : ""}><summary>${summary}</summary>

${body}

</details>`;
}
var MAX_QUOTED_LENGTH, AUTOLINK, UNFIT_FOR_A_SPAN;
var init_inline = __esm({
  "src/render/markdown/inline.ts"() {
    "use strict";
    init_visible();
    init_wording();
    MAX_QUOTED_LENGTH = 200;
    AUTOLINK = /www(?=\.)|https?(?=&#58;)|\w(?=@)/gi;
    UNFIT_FOR_A_SPAN = /\||`{40}|^\s*$/;
  }
});

// src/render/markdown/fence.ts
function fencedBlock({ title, rows }) {
  const lines = [`@@ ${excerpt(title, 0, MAX_LINE_LENGTH)} @@`, ...rows.map((row) => prefixOf(row) + clip(row))];
  return {
    text: lines.join("\n").replace(LONG_BACKTICK_RUN, (run2) => `<${run2.length} backticks>`),
    clipped: rows.some((row) => row.text.length > MAX_LINE_LENGTH)
  };
}
function fence(language, text) {
  const backticks = backticksAround(text, 3);
  return `${backticks}${language}
${text}
${backticks}`;
}
function prefixOf({ outer, inner }) {
  const first = inner !== "\\" ? inner : outer === " " ? " " : "!";
  if (!outer) return first;
  const fact = inner === "\\" ? inner : " ";
  return outer === "-" ? `#${MARKERS[outer]}${inner}` : first + MARKERS[outer] + fact;
}
function clip({ text, counterpart }) {
  if (text.length <= MAX_LINE_LENGTH) return text;
  const [difference] = commonEnds(text, counterpart ?? "");
  const from = difference < MAX_LINE_LENGTH / 2 ? 0 : difference - CONTEXT_BEFORE_DIFFERENCE;
  return excerpt(text, from, from + MAX_LINE_LENGTH);
}
var MARKERS, MAX_LINE_LENGTH, CONTEXT_BEFORE_DIFFERENCE, LONG_BACKTICK_RUN;
var init_fence = __esm({
  "src/render/markdown/fence.ts"() {
    "use strict";
    init_collections();
    init_visible();
    init_inline();
    MARKERS = { "-": "\u{1F534}", "+": "\u{1F7E9}", " ": "\u2B1C" };
    MAX_LINE_LENGTH = 400;
    CONTEXT_BEFORE_DIFFERENCE = 40;
    LONG_BACKTICK_RUN = /`{100,}/g;
  }
});

// src/render/markdown/budget.ts
function bytesOf(text) {
  return Buffer.byteLength(text);
}
function candidatesOf({ blocks }) {
  const soFar = /* @__PURE__ */ new Map();
  return blocks.map((block) => {
    const fenced = fencedBlock(block);
    const bytes = bytesOf(fenced.text);
    const weight = (soFar.get(block.path) ?? 0) + bytes;
    soFar.set(block.path, weight);
    return { ...fenced, block, bytes, weight };
  });
}
function chooseHunks(candidates, maxBytes, fits) {
  let bytes = 0;
  const possible = candidates.toSorted((a, b) => a.weight - b.weight).filter((candidate) => {
    bytes += candidate.bytes;
    return bytes <= maxBytes;
  });
  const first = (amount) => new Set(possible.slice(0, amount));
  return first(largestThatFits(possible.length, (amount) => fits(first(amount))));
}
function largestThatFits(most, fits) {
  if (fits(most)) return most;
  let [low, high] = [0, most];
  while (high - low > 1) {
    const middle = low + high >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}
var init_budget = __esm({
  "src/render/markdown/budget.ts"() {
    "use strict";
    init_fence();
  }
});

// src/render/markdown/parts.ts
function partsOf(comparison, earlier) {
  const { entries: entries2, netDiff, verdict } = comparison;
  const part = (summary, section, inTable, urgent) => ({
    summary,
    candidates: candidatesOf(section),
    notes: section.notes,
    inTable,
    urgent
  });
  const reworded = entries2.filter(({ status }) => status === "reworded");
  const together = new Set(reworded.length > 1 ? reworded : []);
  const parts = entries2.flatMap((entry) => {
    if (together.has(entry)) return [];
    const section = entrySection(entry);
    if (!section.blocks.length && !section.notes.length) return [];
    const { position, subject } = leadCommit(entry);
    const urgent = verdict !== "changed" || section.blocks.some(({ path }) => path !== null);
    return part(`${position}. ${codeElement(subject)} \xB7 ${entry.status}`, section, true, urgent);
  });
  if (netDiff && netDiffAddsSomething(comparison)) {
    const summary = "<b>Net diff:</b> what changed in the end, without the base\u2019s changes";
    parts.push(part(summary, netSection(netDiff), false, !parts.some(({ urgent }) => urgent)));
  }
  if (together.size) {
    const section = { blocks: messageBlocks2(reworded), notes: [] };
    parts.push(
      part(`<b>Messages</b> of the ${reworded.length} reworded commits`, section, false, verdict !== "changed")
    );
  }
  if (earlier) {
    const files = earlier.comparison.netDiff ?? [];
    const outcome = earlier.comparison.verdict === "changed" ? `code changed in ${netSize(files)}` : "no code change";
    parts.push(part(`<b>${spell(earlier.title, codeElement)}:</b> ${outcome}`, netSection(files), false, false));
  }
  return parts;
}
function messageBlocks2(entries2) {
  const changes = entries2.flatMap(
    (entry) => entrySection(entry).blocks.map((block) => ({
      block,
      commit: leadCommit(entry),
      changed: block.rows.filter(({ inner }) => inner !== " ")
    }))
  );
  const alike = groupBy(changes, ({ changed }) => changed.map(({ inner, text }) => inner + text).join("\n"));
  return [...alike.values()].map(([{ block, commit, changed }, ...others]) => {
    if (!others.length) return { ...block, title: `${commit.position}. ${visible(commit.subject)}` };
    const positions = [commit, ...others.map((other) => other.commit)].map(({ position }) => position);
    return { ...block, title: `each of ${spansOf2(positions)}`, rows: changed };
  });
}
function spansOf2(positions) {
  const all = new Set(positions);
  const [firsts, lasts] = [-1, 1].map((step) => [...all].filter((position) => !all.has(position + step)));
  return firsts.map((first, at) => first === lasts[at] ? first : `${first}\u2013${lasts[at]}`).join(", ");
}
function renderParts(parts, chosen) {
  const alone = parts.filter(({ inTable }) => inTable).length === 1;
  let openLines = 0;
  return parts.flatMap(({ summary, candidates, notes, inTable, urgent }) => {
    const shown = candidates.filter((candidate) => chosen.has(candidate));
    const missing = candidates.length - shown.length;
    if (inTable && missing && !shown.length) return [];
    const small = [...notes.map(inline), ...missing ? [`Cut to fit: ${count(missing, "hunk")}.`] : []];
    const body = [
      ...shown.length ? [fence("diff", shown.map(({ text }) => text).join("\n"))] : [],
      ...small.length ? [`<sub>${small.join(" ")}</sub>`] : []
    ].join("\n\n");
    if (!body) return `<p>${summary}</p>`;
    const lines = sum(shown, ({ block }) => block.rows.length + 1);
    const open = urgent && lines <= MAX_OPEN_LINES && openLines + lines <= MAX_OPEN_TOTAL;
    if (open) openLines += lines;
    if (open && inTable && alone && shown.length) return body;
    return details(open || !lines ? summary : `${summary} \xB7 ${count(lines, "line")}`, body, open);
  });
}
var MAX_OPEN_LINES, MAX_OPEN_TOTAL;
var init_parts = __esm({
  "src/render/markdown/parts.ts"() {
    "use strict";
    init_collections();
    init_sections();
    init_visible();
    init_wording();
    init_budget();
    init_fence();
    init_inline();
    [MAX_OPEN_LINES, MAX_OPEN_TOTAL] = [50, 100];
  }
});

// src/render/markdown/table.ts
function commitLink({ id, shortId: shortId2 }, commitUrl) {
  return commitUrl ? `[\`${shortId2}\`](${commitUrl}${id})` : `\`${shortId2}\``;
}
function tableHead(before, after) {
  const strut = "\xA0".repeat(40);
  return `| | Commit${strut} | ${before} | ${after} |
|:--|:--|--:|--:|`;
}
function tableRows(entries2, commitUrl) {
  const short = runsOf(entries2, ["unchanged"]);
  const runs = short.length > MAX_UNFOLDED_ROWS ? runsOf(entries2, ["unchanged", "reworded"]) : short;
  return runs.map((run2) => `| ${(run2.length > 1 ? foldedCells(run2) : entryCells(run2[0], commitUrl)).join(" | ")} |`);
}
function runsOf(entries2, folded) {
  const runs = [];
  const folds = (entry) => !!entry && !entry.reordered && folded.includes(entry.status);
  for (const entry of entries2) {
    if (folds(entry) && folds(runs.at(-1)?.[0])) runs[runs.length - 1].push(entry);
    else runs.push([entry]);
  }
  return runs;
}
function entryCells(entry, commitUrl) {
  const commits = (side) => {
    const listed = side.slice(0, MAX_COMMITS_IN_CELL).map((commit) => `${commit.position}&nbsp;${commitLink(commit, commitUrl)}`);
    return listed.concat(side.length > listed.length ? `and ${side.length - listed.length} more` : []).join("<br>");
  };
  const word = statusWord(entry);
  const { subject } = leadCommit(entry);
  const members = [entry.before, entry.after].flatMap(
    (side) => side.length > 1 ? side.slice(0, MAX_COMMITS_IN_CELL) : []
  );
  const small = [
    ...members.flatMap(
      (member) => member.subject === subject ? [] : `${member.position}&nbsp;${code(member.subject)}`
    ),
    remarksOn(entry).join("; ")
  ];
  return [
    word === "unchanged" || word === "reworded" ? word : `**${word}**`,
    [code(subject), ...small.filter(Boolean).map((line) => `<sub>${line}</sub>`)].join("<br>"),
    commits(entry.before),
    commits(entry.after)
  ];
}
function foldedCells(run2) {
  const span = (side) => `${run2[0][side][0].position}\u2013${run2[run2.length - 1][side][0].position}`;
  const groups = groupBy(run2, ({ status }) => status);
  const parts = [...groups].map(([status, group]) => `${group.length} ${status}`);
  const what = count(run2.length, "commit") + (groups.size > 1 ? `: ${parts.join(", ")}` : "");
  return [groups.size > 1 ? "same&nbsp;code" : run2[0].status, what, span("before"), span("after")];
}
var MAX_COMMITS_IN_CELL, MAX_UNFOLDED_ROWS;
var init_table = __esm({
  "src/render/markdown/table.ts"() {
    "use strict";
    init_collections();
    init_wording();
    init_inline();
    MAX_COMMITS_IN_CELL = 8;
    MAX_UNFOLDED_ROWS = 10;
  }
});

// src/render/markdown/markdown.ts
var markdown_exports = {};
__export(markdown_exports, {
  fitReport: () => fitReport,
  renderMarkdown: () => renderMarkdown
});
function renderMarkdown(comparison, options = {}) {
  return `${fitReport(comparison, { ...options, maxBytes: (options.maxBytes ?? Infinity) - 1 }).text}
`;
}
function fitReport(comparison, options) {
  const { maxBytes = Infinity, elsewhere = "The text and HTML formats have it all." } = options;
  const { verdict, rest } = headline(comparison, options);
  const remarks = (options.remarks ?? []).map((remark) => ` \xB7 ${inline(remark)}`);
  const firstLine = `**${inline(verdict)}**${inline(rest)}${remarks.join("")}`;
  const brief = comparison.verdict === "unchanged";
  const [before, after] = sideNames2(comparison, options).map(inline);
  const rows = brief ? [] : tableRows(comparison.entries, options.commitUrl);
  const rowCount = largestThatFits(
    rows.length,
    (amount) => sum(rows.slice(0, amount), bytesOf) <= maxBytes * TABLE_SHARE
  );
  const table = [tableHead(before, after), ...rows.slice(0, rowCount)].join("\n");
  const parts = partsOf(comparison, options.earlier);
  const candidates = parts.flatMap((part) => part.candidates);
  const legend = `<sub>Lines of the patch: ${MARKERS["-"]} only in ${before} \xB7 ${MARKERS["+"]} only in ${after} \xB7 ${MARKERS[" "]} in both</sub>`;
  const compose = (chosen) => {
    const cuts = describeCuts(candidates, chosen, rows.length - rowCount);
    const diffs = renderParts(parts, chosen);
    const key = [...chosen].some(({ block }) => isDual(block)) && legend;
    const paragraphs = [
      firstLine,
      rowCount > 0 && table,
      cuts && `> **Cut to fit:** ${cuts}. ${elsewhere}`,
      ...diffs.length > 1 ? [key, ...diffs] : [...diffs, key],
      !brief && options.footer
    ];
    return { text: paragraphs.filter(Boolean).join("\n\n"), cut: cuts !== "" };
  };
  const report = compose(chooseHunks(candidates, maxBytes, (chosen) => bytesOf(compose(chosen).text) <= maxBytes));
  if (bytesOf(report.text) <= maxBytes) return report;
  return { text: `${firstLine}

> **Cut to fit:** all details. ${elsewhere}`, cut: true };
}
function describeCuts(candidates, chosen, missingRows) {
  const missing = candidates.filter((candidate) => !chosen.has(candidate)).sort((a, b) => b.weight - a.weight);
  const paths = unique(missing.flatMap(({ block }) => block.path ?? []));
  const places = [
    paths.length && inline(pathList(paths)),
    missing.some(({ block }) => block.path === null) && "commit messages"
  ];
  const cuts = [
    missingRows && `the table\u2019s last ${count(missingRows, "row")}`,
    missing.length && `${count(missing.length, "hunk")} of ${places.filter(Boolean).join(", and of ")}`,
    [...chosen].some(({ clipped }) => clipped) && "parts of very long lines"
  ];
  return cuts.filter(Boolean).join("; ");
}
var TABLE_SHARE;
var init_markdown = __esm({
  "src/render/markdown/markdown.ts"() {
    "use strict";
    init_collections();
    init_sections();
    init_wording();
    init_budget();
    init_fence();
    init_inline();
    init_parts();
    init_table();
    TABLE_SHARE = 0.4;
  }
});

// src/render/html/diff.ts
function blockHtml({ title, rows }) {
  const slices = [];
  for (let at = 0; at < rows.length; at += SLICE_ROWS) {
    const slice = rows.slice(at, at + SLICE_ROWS);
    slices.push(
      `<div class="rows" style="--height:${slice.length * ROW_HEIGHT}px">${slice.map(rowHtml).join("")}</div>`
    );
  }
  return `<div class="diff"><h3>${escapeHtml(title)}</h3>${slices.join("")}</div>`;
}
function rowHtml({ outer, inner, text, counterpart }) {
  const classes = `${OUTER_CLASSES[outer]} ${INNER_CLASSES[inner]}`.trim();
  const content = counterpart === void 0 ? escapeHtml(text) : markWords(text, counterpart);
  return `<div class="${classes}"><i>${outer}</i><b>${inner}</b>${content}</div>
`;
}
function markWords(text, other) {
  let marked = "";
  let next = 0;
  for (const [start, end] of changedSpans(text, other)) {
    if (start >= end) continue;
    marked += `${escapeHtml(text.slice(next, start))}<mark>${escapeHtml(text.slice(start, end))}</mark>`;
    next = end;
  }
  return marked + escapeHtml(text.slice(next));
}
function changedSpans(text, other) {
  if (text.length + other.length > MAX_LENGTH_DIFFED) {
    const [prefix, suffix] = commonEnds(text, other);
    const insidePair = (at) => Number(/[\udc00-\udfff]/.test(text.charAt(at)));
    return [[prefix - insidePair(prefix), text.length - suffix + insidePair(text.length - suffix)]];
  }
  const [words, otherWords] = [text, other].map((line) => line.match(WORD) ?? []);
  const offsets = [0];
  for (const word of words) offsets.push(offsets[offsets.length - 1] + word.length);
  const differ = new Differ();
  return differ.edits(differ.tokenize(words), differ.tokenize(otherWords)).map((edit) => [offsets[edit.beforeStart], offsets[edit.beforeEnd]]);
}
var ROW_HEIGHT, SLICE_ROWS, WORD, MAX_LENGTH_DIFFED, OUTER_CLASSES, INNER_CLASSES;
var init_diff2 = __esm({
  "src/render/html/diff.ts"() {
    "use strict";
    init_collections();
    init_differ();
    init_visible();
    ROW_HEIGHT = 20;
    SLICE_ROWS = 200;
    WORD = /[\p{L}\p{N}\p{M}_]+|\s+|./gsu;
    MAX_LENGTH_DIFFED = 4e3;
    OUTER_CLASSES = { "": "plain", " ": "", "-": "earlier", "+": "later" };
    INNER_CLASSES = { " ": "", "-": "del", "+": "add", "\\": "fact" };
  }
});

// src/render/html/style.ts
var COMMIT_HEIGHT, STYLE;
var init_style = __esm({
  "src/render/html/style.ts"() {
    "use strict";
    COMMIT_HEIGHT = 28;
    STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f6f8fa; --border: #d1d9e0; --text: #1f2328; --muted: #59636e; --link: #0969da;
  --green: #116329; --green-dim: #4a7656; --green-back: #dafbe1; --green-word: #aceebb;
  --red: #a40e26; --red-dim: #96595f; --red-back: #ffebe9; --red-word: #ffcecb;
  --amber: #8a5700; --amber-back: #fff8c5; --purple: #8250df;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --panel: #151b23; --border: #3d444d; --text: #f0f6fc; --muted: #9198a1; --link: #4493f8;
    --green: #7ee787; --green-dim: #6a9f76; --green-back: #12301f; --green-word: #1b5430;
    --red: #ffa198; --red-dim: #b9807d; --red-back: #3a181d; --red-word: #70252a;
    --amber: #e3b341; --amber-back: #352a0e; --purple: #d2a8ff;
  }
}
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 1200px; padding: 16px; background: var(--page); color: var(--text);
  font: 14px/1.5 system-ui, sans-serif }
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }
code, .diff { font: 12px/20px ui-monospace, Menlo, Consolas, "Liberation Mono", monospace }
h1 { margin: 0 0 8px; font-size: 20px; font-weight: 400; overflow-wrap: anywhere }
h1 code { font-size: 90% }
h2 { margin: 0; font-size: 14px; overflow-wrap: anywhere }
p { margin: 8px 0; color: var(--muted); overflow-wrap: anywhere }
.modified { --status: var(--amber) }
.added { --status: var(--green) }
.dropped { --status: var(--red) }
.squashed, .split { --status: var(--purple) }
.reworded, .reordered, .landed { --status: var(--link) }
.unchanged { --status: var(--muted) }
.status { color: var(--status); font-weight: 600 }

.pairing { display: grid; grid-template-columns: minmax(0, 1fr) clamp(36px, 10vw, 120px) minmax(0, 1fr); margin: 16px 0 }
.pairing ol { margin: 0; padding: 0; list-style: none }
.pairing li { height: ${COMMIT_HEIGHT}px; padding: 2px 0 }
.pairing li a { display: flex; gap: 8px; align-items: center; height: 100%; padding: 0 8px; white-space: nowrap;
  border-left: 3px solid var(--status); border-radius: 3px; background: var(--panel); color: var(--text) }
.pairing .unchanged a, .pairing code { color: var(--muted) }
.pairing .position { min-width: 2ch; text-align: right }
.pairing .subject { flex: 1; overflow: hidden; text-overflow: ellipsis }
.pairing .status { font-size: 12px }
.pairing svg { width: 100% }
.pairing path { fill: none; stroke: var(--status); stroke-width: 2; vector-effect: non-scaling-stroke }
.pairing path.unchanged { stroke-width: 1 }
@media (max-width: 700px) { .pairing code, .pairing .status { display: none } }

section { margin: 16px 0; border: 1px solid var(--border); border-radius: 6px; content-visibility: auto;
  contain-intrinsic-size: auto var(--height) }
section header { display: flex; flex-wrap: wrap; gap: 0 16px; padding: 8px 12px; background: var(--panel) }
section header p { flex-basis: 100%; margin: 0 }
section:not(:has(.diff)) { margin: 8px 0 }
section > p { margin: 8px 12px }
nav { margin-left: auto; white-space: nowrap; word-spacing: 8px }
.diff { border-top: 1px solid var(--border); tab-size: 4 }
.diff h3 { margin: 0; padding: 2px 12px; color: var(--purple); font: inherit; overflow-wrap: anywhere }
.rows { content-visibility: auto; contain-intrinsic-size: auto var(--height) }
.rows div { padding-left: 40px; text-indent: -40px; white-space: pre-wrap; overflow-wrap: anywhere }
.rows i, .rows b { display: inline-block; width: 20px; text-indent: 0; text-align: center; font: inherit; user-select: none }
.add { color: var(--green); --back: var(--green-back); --word: var(--green-word) }
.del { color: var(--red); --back: var(--red-back); --word: var(--red-word) }
.fact { color: var(--amber); --back: var(--amber-back) }
.plain, .later { background: var(--back) }
.later { font-weight: 700 }
.earlier { color: var(--muted); --word: var(--panel) }
.earlier.add { color: var(--green-dim) }
.earlier.del { color: var(--red-dim) }
.earlier > i { background: var(--red); color: var(--page) }
.later > i { background: var(--green); color: var(--page) }
mark { border-radius: 2px; background: var(--word, var(--amber-back)); color: inherit }
.earlier mark { outline: 1px solid var(--border) }
.legend i { padding: 0 6px; font-style: normal }
`;
  }
});

// src/render/html/pairing.ts
function anchorOf(entryIndex) {
  return `commit-${entryIndex + 1}`;
}
function pairingHtml(entries2, titles) {
  const [before, after] = ["before", "after"].map(
    (side) => entries2.flatMap((entry, index) => entry[side].map((commit) => ({ commit, entry, index }))).sort((a, b) => a.commit.position - b.commit.position)
  );
  const list = (items, told) => {
    const html = items.map(({ commit, entry, index }) => {
      const [word, subject] = [statusWord(entry), escapeHtml(visible(commit.subject))];
      const status = word !== "unchanged" && told(entry) ? `<span class="status">${word}</span>` : "";
      const label = `<span class="position">${commit.position}</span> <code>${escapeHtml(commit.shortId)}</code> <span class="subject">${subject}</span>`;
      return `<li class="${word}"><a href="#${anchorOf(index)}" title="${subject}">${label} ${status}</a></li>
`;
    });
    return `<ol>${html.join("")}</ol>`;
  };
  const heights = new Map(
    [before, after].flatMap((items) => items.map(({ commit }, row) => [commit, (row + 0.5) * COMMIT_HEIGHT]))
  );
  const lines = entries2.flatMap(
    (entry) => entry.before.flatMap(
      (from) => entry.after.map((to) => {
        const [left, right] = [heights.get(from), heights.get(to)];
        return `<path class="${statusWord(entry)}" d="M0 ${left}C50 ${left} 50 ${right} 100 ${right}"/>`;
      })
    )
  );
  const height = Math.max(before.length, after.length) * COMMIT_HEIGHT;
  return `<div class="pairing" id="commits"><h2>${titles[0]}</h2><span></span><h2>${titles[1]}</h2>
${list(before, (entry) => !entry.after.length)}
<svg height="${height}" viewBox="0 0 100 ${height}" preserveAspectRatio="none" aria-hidden="true">${lines.join("")}</svg>
${list(after, () => true)}</div>`;
}
var init_pairing = __esm({
  "src/render/html/pairing.ts"() {
    "use strict";
    init_visible();
    init_wording();
    init_style();
  }
});

// src/render/html/html.ts
var html_exports = {};
__export(html_exports, {
  renderHtml: () => renderHtml
});
function renderHtml(comparison, options = {}) {
  const { entries: entries2, netDiff } = comparison;
  const { verdict, rest } = headline(comparison, options);
  const [before, after] = sideNames2(comparison, options).map(inline2);
  const stops = entries2.flatMap((entry, index) => entry.status === "unchanged" ? [] : anchorOf(index));
  if (netDiff?.length) stops.push("net-diff");
  const places = new Map(stops.map((id, at) => [id, at]));
  const navigation = (id) => {
    const at = places.get(id) ?? Number.NaN;
    const links = Object.entries({ previous: stops[at - 1], next: stops[at + 1], commits: "commits" });
    return `<nav>${links.flatMap(([text, target]) => target ? `<a href="#${target}">${text}</a>` : []).join(" ")}</nav>`;
  };
  const sections = entries2.map(
    (entry, index) => sectionHtml(anchorOf(index), entryHeader(entry, navigation(anchorOf(index)), options), entrySection(entry))
  );
  if (netDiff?.length) {
    const about = `<p>What changed in the end, without the base\u2019s changes: ${netSize(netDiff)}</p>`;
    sections.push(sectionHtml("net-diff", `<h2>Net diff</h2>${navigation("net-diff")}${about}`, netSection(netDiff)));
  }
  const legend = `<span class="earlier"><i>-</i> only in ${before}</span> \xB7 <span class="later"><i>+</i> only in ${after}</span>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(spell(verdict))}</title>
<style>${STYLE}</style>
<h1><b>${inline2(verdict)}</b>${inline2(rest)}</h1>
${netDiff?.length ? '<p><a href="#net-diff">Go to the net diff</a></p>' : ""}
${entries2.length ? pairingHtml(entries2, [before, after]) : ""}
${stops.length ? `<p class="legend">${legend} \xB7 the second sign and the colour are the patch\u2019s own</p>` : ""}
${sections.join("\n")}
</html>
`;
}
function entryHeader(entry, navigation, { commitUrl }) {
  const link = ({ id, shortId: shortId2, position }) => {
    const name = `<code>${escapeHtml(shortId2)}</code>`;
    return `${position}&nbsp;${commitUrl ? `<a href="${escapeHtml(commitUrl + id)}">${name}</a>` : name}`;
  };
  const commits = [entry.before, entry.after].flatMap((side) => side.length ? side.map(link).join(", ") : []);
  const word = statusWord(entry);
  const title = `<span class="status ${word}">${word}</span> ${escapeHtml(visible(leadCommit(entry).subject))}`;
  return `<h2>${title}</h2>${navigation}<p>${[commits.join(" \u2192 "), ...remarksOn(entry)].join(" \xB7 ")}</p>`;
}
function sectionHtml(id, header, { blocks, notes }) {
  const height = HEADER_HEIGHT + ROW_HEIGHT * sum(blocks, ({ rows }) => rows.length + 1);
  const body = [...blocks.map(blockHtml), ...notes.map((note) => `<p>${inline2(note)}</p>`)];
  return `<section id="${id}" style="--height:${height}px"><header>${header}</header>${body.join("")}</section>`;
}
var HEADER_HEIGHT, inline2;
var init_html = __esm({
  "src/render/html/html.ts"() {
    "use strict";
    init_collections();
    init_sections();
    init_visible();
    init_wording();
    init_diff2();
    init_pairing();
    init_style();
    HEADER_HEIGHT = 60;
    inline2 = (phrase) => spell(phrase, (text) => `<code>${escapeHtml(visible(text))}</code>`);
  }
});

// src/cli/main.ts
var import_node_os2 = require("node:os");
init_errors();
init_visible();

// src/cli/arguments.ts
init_errors();

// src/values.ts
init_errors();
function parseCount(name, text) {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new UserError(`${name} must be a whole number, not '${text}'.`);
}
function oneOf(name, text, choices) {
  const choice = choices.find((each) => each === text);
  if (choice === void 0) throw new UserError(`${name} must be one of ${choices.join(", ")}, not '${text}'.`);
  return choice;
}

// src/cli/arguments.ts
var FORMATS = ["text", "markdown", "html", "json", "patch"];
var COLOR_CHOICES = ["always", "never", "auto"];
var SWITCHES = {
  "--classic": { classic: true },
  "--worktree": { worktree: true },
  "--exit-code": { exitCode: true },
  "--no-color": { color: "never" },
  "--dual-color": { dualColor: true },
  "--no-dual-color": { dualColor: false },
  "--left-only": { only: "before" },
  "--right-only": { only: "after" },
  "--no-patch": { show: "commits" },
  "--stat": { show: "stat" },
  "--ignore-all-space": { ignoreWhitespace: true },
  "--no-notes": { notes: [] },
  "--remerge-diff": { merges: "remerge" },
  "--no-diff-merges": { merges: "off" },
  "--no-abbrev": { abbrev: 64 },
  "--no-pager": { noPager: true },
  "--help": { help: true },
  "--version": { version: true }
};
var SHORT_NAMES = { s: "--no-patch", w: "--ignore-all-space", h: "--help" };
var MERGE_FORMATS = {
  off: ["none"],
  remerge: ["r"],
  "first-parent": ["1"],
  separate: ["m", "on"],
  combined: ["c", "dense-combined", "cc"]
};
var WITH_VALUE = {
  "--format": (value, name) => ({ format: oneOf(name, value, FORMATS) }),
  "--creation-factor": (value, name) => ({ creationFactor: parseCount(name, value) }),
  "--unified": (value, name) => ({ context: parseCount(name, value) }),
  "--max-commits": (value, name) => ({ maxCommits: parseCount(name, value) }),
  "--max-patch-mib": (value, name) => ({ maxPatchMib: parseCount(name, value) }),
  "--base": (base) => ({ base }),
  "--diff-merges": (value, name) => {
    const formats = Object.keys(MERGE_FORMATS);
    return { merges: formats.find((format) => MERGE_FORMATS[format].includes(value)) ?? oneOf(name, value, formats) };
  }
};
var against = (value, name) => value === void 0 ? {} : { against: parseCount(name, value.replace(/^v/, "")) };
var WITH_OPTIONAL_VALUE = {
  "--color": (value, name) => ({ color: oneOf(name, value ?? "always", COLOR_CHOICES) }),
  "--abbrev": (value, name) => ({ abbrev: value === void 0 ? void 0 : parseCount(name, value) }),
  "--notes": (value, _, { notes = [""] }) => ({ notes: [.../* @__PURE__ */ new Set([...notes, value ?? ""])] }),
  "--cover-letter": (value, name) => ({ coverLetter: true, ...against(value, name) }),
  "--interdiff": (value, name) => ({ interdiff: true, ...against(value, name) })
};
function parseArguments(args) {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const waiting = args.slice(0, split).flatMap(expandShort);
  const operands = [];
  let flags = {};
  for (let arg = waiting.shift(); arg !== void 0; arg = waiting.shift()) {
    if (arg === "-" || !arg.startsWith("-")) operands.push(arg);
    else flags = { ...flags, ...readOption(arg, flags, () => waiting.shift()) };
  }
  checkCombination(flags);
  return { flags, operands, paths: split < args.length ? args.slice(split + 1) : void 0 };
}
function expandShort(arg) {
  const [, letters, context] = /^-(?=.)([swh]*)(?:U(.*))?$/.exec(arg) ?? [];
  if (letters === void 0) return [arg];
  const unified = context === void 0 ? [] : [context ? `--unified=${context}` : "--unified"];
  return [...[...letters].map((letter) => SHORT_NAMES[letter]), ...unified];
}
function readOption(arg, flags, takeNext) {
  const [, name, value] = /^([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
  if (name in WITH_OPTIONAL_VALUE) return WITH_OPTIONAL_VALUE[name](value, name, flags);
  if (name in WITH_VALUE) {
    const given = value ?? takeNext();
    if (given === void 0) throw new UserError(`${name} needs a value. See --help.`);
    return WITH_VALUE[name](given, name);
  }
  if (!(name in SWITCHES)) throw new UserError(`unknown option '${name}'. See --help.`);
  if (value !== void 0) throw new UserError(`${name} takes no value. See --help.`);
  if (SWITCHES[name].only && flags.only && flags.only !== SWITCHES[name].only)
    throw new UserError("--left-only and --right-only cannot be used together. Choose one.");
  return SWITCHES[name];
}
function checkCombination({ format = "text", coverLetter, interdiff }) {
  if ((coverLetter || interdiff) && format !== "text")
    throw new UserError(`--cover-letter and --interdiff print text for a mail. Leave out --format=${format}.`);
}

// src/cli/help.ts
var HELP = `usage: range-diff [options] <before> <after> [-- <path>...]
       range-diff [options] <rev1>...<rev2>
       range-diff [options] <base> <rev1> <rev2>
       range-diff [options]

Compares two versions of a series of commits. With no arguments, it shows what
a force-push of the current branch would change.

A side is a range (A..B, C^!, C^-), a mailbox, a patch, a folder of patches, a
bundle (FILE or FILE#ref), a stash entry (stash@{N}, stash^{/text}), or - for
standard input.

Output
  --format=<format>       text (the default), markdown, html, json, or patch
                          (the net diff, for git apply)
  --classic               git's pairing and git's text, with nothing added
  --cover-letter[=<n>]    a "Range-diff against v<n>:" block for a mail
  --interdiff[=<n>]       the net diff as an "Interdiff against v<n>:" block
  --exit-code             exit with 1 if the code changed; errors exit with 2
  -s, --no-patch          list the commits without their diffs
  --stat                  a diffstat in place of the diffs
  --left-only             leave out the commits that only <after> has
  --right-only            leave out the commits that only <before> has
  -U<n>, --unified=<n>    lines of context (3)
  -w, --ignore-all-space  hide changes of whitespace; the verdict counts them
  --abbrev[=<n>]          the least length of commit ids
  --color[=<when>]        always, never or auto; also --no-color and NO_COLOR
  --no-dual-color         colour by the outer sign alone; --dual-color undoes it
  --no-pager              never start a pager

Input
  --creation-factor=<n>   the cost of leaving a commit unpaired, in percent (60)
  --worktree              add uncommitted changes to <after>
  --base=<commit>         the base when no sides are given, or for mail
  --notes[=<ref>]         compare these notes too; --no-notes compares none
  --diff-merges=<format>  remerge (the default; also --remerge-diff), off (the
                          default with --classic), first-parent, separate or
                          combined
  --max-commits=<n>       refuse a side with more commits (5000)
  --max-patch-mib=<n>     refuse a side with more MiB of patches (256)

  -h, --help              show this text
  --version               show the version
`;

// src/cli/operands.ts
var import_node_fs2 = require("node:fs");
init_request();
init_errors();
init_process();
init_repository();
init_revisions();
init_sources();
async function readOperands({ operands, paths, flags }) {
  if (!operands.length) return { paths };
  const { sides, used } = await findSides(operands);
  const rest = operands.slice(used);
  const stray = paths ? rest.at(0) : rest.find((path) => !(0, import_node_fs2.existsSync)(path) && !/^:|[*?[]/.test(path));
  if (stray !== void 0)
    throw new UserError(`'${stray}' is one argument too many. If it is a path, put it after --; see --help.`);
  if (sides.every((side) => side === "-"))
    throw new UserError("only one side can be standard input. Save the other to a file.");
  const read = async (side) => side === "-" ? { name: "standard input", data: await readAll("standard input", process.stdin, limitsOf(flags)) } : side;
  return { before: await read(sides[0]), after: await read(sides[1]), paths: paths ?? rest };
}
async function findSides(operands) {
  const [first, second, third] = operands;
  const symmetric = (0, import_node_fs2.existsSync)(first) ? null : /^(.*?)\.\.\.(.*)$/s.exec(first);
  if (symmetric) {
    const [left, right] = [symmetric[1] || "HEAD", symmetric[2] || "HEAD"];
    return { sides: [`${right}..${left}`, `${left}..${right}`], used: 1 };
  }
  if (operands.length < 2)
    throw new UserError(`'${first}' is only one side. Give two sides, or REV1...REV2, or BASE REV1 REV2; see --help.`);
  if (operands.length > 2 && await areRevisions([first, second]))
    return { sides: [`${first}..${second}`, `${first}..${third}`], used: 3 };
  return { sides: [first, second], used: 2 };
}
async function areRevisions(names) {
  if (names.some((name) => name === "-" || isRange(name)) || names.every((name) => name.startsWith("stash")))
    return false;
  const files = names.filter((name) => (0, import_node_fs2.existsSync)(name.replace(/#.*/s, "")));
  const git = new Git(".", process.env);
  return (await Promise.all(files.map((name) => findCommit(git, name)))).every(Boolean);
}

// src/comparison/compare.ts
init_hunk();
init_by_content();

// src/pairing/by-name.ts
init_collections();
init_series();
init_links();
function pairByName(before, after, paired) {
  const subjects = [soleBearers(before, before.keys(), subjectOf), soleBearers(after, after.keys(), subjectOf)];
  const [beforeTaken, afterTaken] = [
    new Set(paired.map((link) => link.before[0])),
    new Set(paired.map((link) => link.after[0]))
  ];
  const isLeftOver = (index, taken) => index !== void 0 && !taken.has(index);
  const links = paired.filter(
    (link) => !isLeftOver(subjects[1].get(subjectOf(before[link.before[0]])), afterTaken) || !isLeftOver(subjects[0].get(subjectOf(after[link.after[0]])), beforeTaken)
  );
  const pairOn = (beforeNames, afterNames) => {
    const beforeFree = new Set(unlinked(links, "before", before.length));
    const afterFree = new Set(unlinked(links, "after", after.length));
    for (const [name, index] of beforeNames) {
      const match2 = afterNames.get(name);
      if (match2 !== void 0 && beforeFree.has(index) && afterFree.has(match2))
        links.push({ before: [index], after: [match2] });
    }
  };
  const changeId = (patch) => patch.changeId;
  pairOn(
    soleBearers(before, unlinked(links, "before", before.length), changeId),
    soleBearers(after, unlinked(links, "after", after.length), changeId)
  );
  pairOn(...subjects);
  return links;
}
function soleBearers(patches, candidates, nameOf2) {
  const bearers = /* @__PURE__ */ new Map();
  for (const [name, indexes] of groupBy(candidates, (index) => nameOf2(patches[index])))
    if (name && indexes.length === 1) bearers.set(name, indexes[0]);
  return bearers;
}

// src/comparison/compare.ts
init_links();

// src/pairing/regroup.ts
init_collections();
init_series();

// src/pairing/effect.ts
init_hunk();
var [PUNCTUATION_WEIGHT, WORD_WEIGHT] = [1, 4];
function effectOf({ files }) {
  const effect = /* @__PURE__ */ new Map();
  const count2 = (path, what, amount) => {
    const key = `${path}\0${what}`;
    effect.set(key, (effect.get(key) ?? 0) + amount);
  };
  for (const file of files) {
    const path = pathOf(file);
    const versions = [
      [file.before, -1],
      [file.after, 1]
    ];
    for (const [version, direction] of versions) {
      if (!version) continue;
      count2(version.path, "\0exists", direction * PUNCTUATION_WEIGHT);
      if (modeChange(file) || !file.before) count2(path, `\0mode ${version.mode}`, direction * PUNCTUATION_WEIGHT);
      if (file.binary) count2(path, `\0blob ${version.id}`, direction * WORD_WEIGHT);
    }
    for (const line of file.hunks.flatMap((hunk) => hunk.lines)) {
      if (line[0] === " ") continue;
      const weight = /[\p{L}\p{N}]/u.test(line) ? WORD_WEIGHT : PUNCTUATION_WEIGHT;
      count2(path, line.slice(1), line[0] === "+" ? weight : -weight);
    }
  }
  for (const [key, amount] of effect) if (!amount) effect.delete(key);
  return effect;
}
function sizeOf(effect) {
  let size = 0;
  for (const amount of effect.values()) size += Math.abs(amount);
  return size;
}
function addEffect(total, part, times) {
  for (const [key, amount] of part) total.set(key, (total.get(key) ?? 0) + times * amount);
}
function shrinkage(total, part, times) {
  let shrunk = 0;
  for (const [key, amount] of part) {
    const current = total.get(key) ?? 0;
    shrunk += Math.abs(current) - Math.abs(current + times * amount);
  }
  return shrunk;
}

// src/pairing/regroup.ts
init_links();
var MAX_PASSES = 4;
var FIXUP_PREFIXES = /^((fixup|squash|amend)! )+/;
function regroup(series, links, settled2) {
  const free = (current) => ({
    before: unlinked(current, "before", series.before.length).filter((index) => !settled2.has(index)),
    after: unlinked(current, "after", series.after.length)
  });
  const squashed = gather(series, links, free(links), "before");
  return gather(series, squashed, free(squashed), "after");
}
function gather(series, links, free, many) {
  if (!free[many].length) return [...links];
  const one = many === "before" ? "after" : "before";
  const isPair = (link) => link.before.length === 1 && link.after.length === 1;
  const effects = series[many].map(effectOf);
  const hostOf = (index, partner) => {
    const unexplained = effectOf(series[one][index]);
    if (partner !== void 0) addEffect(unexplained, effects[partner], -1);
    return { index, partner, members: new Set(partner === void 0 ? [] : [partner]), unexplained };
  };
  const hosts = [
    ...links.filter(isPair).map((link) => hostOf(link[one][0], link[many][0])),
    ...free[one].map((index) => hostOf(index))
  ];
  const isFixup = (index, host) => {
    const subject = subjectOf(series[many][index]);
    const target = subject.replace(FIXUP_PREFIXES, "");
    return target !== subject && target === subjectOf(series[one][host.index]);
  };
  takeIn(hosts, free[many], effects, isFixup);
  const grouped = hosts.flatMap((host) => {
    releaseIdle(host, effects, isFixup);
    const mostlyExplained = 2 * sizeOf(host.unexplained) <= sizeOf(effectOf(series[one][host.index]));
    if (host.partner === void 0 && (host.members.size < 2 || !mostlyExplained)) return [];
    const members = [...host.members].sort((a, b) => a - b);
    return [many === "before" ? { before: members, after: [host.index] } : { before: [host.index], after: members }];
  });
  return [...links.filter((link) => !isPair(link)), ...grouped];
}
function takeIn(hosts, candidates, effects, isFixup) {
  const hostsWith = /* @__PURE__ */ new Map();
  for (const host of hosts) for (const [key, amount] of host.unexplained) if (amount) append(hostsWith, key, host);
  const tryToPlace = (index) => {
    const effect = effects[index];
    let best;
    for (const host of new Set([...effect.keys()].flatMap((key) => hostsWith.get(key) ?? []))) {
      const gain = shrinkage(host.unexplained, effect, -1);
      const fits = gain >= 0 || gain > -sizeOf(effect) && isFixup(index, host);
      if (fits && (!best || gain > best.gain)) best = { host, gain };
    }
    if (!best) return false;
    for (const key of effect.keys()) if (!best.host.unexplained.get(key)) append(hostsWith, key, best.host);
    addEffect(best.host.unexplained, effect, -1);
    best.host.members.add(index);
    return true;
  };
  let waiting = candidates;
  for (let pass = 0, count2 = 0; pass < MAX_PASSES && count2 !== waiting.length; pass++) {
    count2 = waiting.length;
    waiting = waiting.filter((index) => !tryToPlace(index));
  }
}
function releaseIdle(host, effects, isFixup) {
  for (const index of host.members) {
    if (index === host.partner || isFixup(index, host) || shrinkage(host.unexplained, effects[index], 1) < 0) continue;
    addEffect(host.unexplained, effects[index], 1);
    host.members.delete(index);
  }
}

// src/comparison/compare.ts
init_combine2();
init_read();

// src/comparison/base-change.ts
init_collections();
init_trees();
init_hunk();
async function readBaseChange(git, before, after) {
  const [from, to] = [before.trees?.base, after.trees?.base];
  if (!git || !from || !to || from === to) return { files: /* @__PURE__ */ new Map(), renames: /* @__PURE__ */ new Map() };
  const touched = unique(before.patches.flatMap((patch) => patch.files.flatMap(pathsOf)));
  const files = new Map((await changesAt(git, from, to, touched)).map((change) => [change.path, change]));
  const lostOne = before.patches.some(
    (patch) => patch.files.some((file) => file.before && files.get(file.before.path)?.after === null)
  );
  const renames = /* @__PURE__ */ new Map();
  for (const { before: old, path } of lostOne ? await changedFiles(git, from, to, ["--find-renames"]) : [])
    if (old && old.path !== path) renames.set(old.path, path);
  return { files, renames };
}

// src/comparison/compare.ts
init_entries();
init_file_match();

// src/comparison/landed.ts
init_alignment();
init_apply();
init_hunk();
var LINES_LOOKED_FOR = 20;
async function findLanded(patches, candidates, { files: changes }, readBlob) {
  const undone = /* @__PURE__ */ new Map();
  const current = (path) => undone.has(path) ? undone.get(path) : changes.get(path)?.after;
  const undo = async (file) => {
    const { before, after } = file;
    const now = current(pathOf(file));
    if (!after) return now === null ? before : void 0;
    if (!now || before && before.path !== after.path && !file.copied && current(before.path) !== null)
      return void 0;
    if ((!before || modeChange(file)) && after.mode && now.mode !== after.mode) return void 0;
    const mode = before?.mode ?? now.mode;
    if (sameId(now.id, after.id)) return before && { mode, id: before.id };
    if (file.binary || after.mode === SUBMODULE_MODE) return void 0;
    if (!file.hunks.length) return before ? { ...now, mode } : void 0;
    const nowText = now.text ?? await readBlob(now.id);
    if (nowText === void 0 || !mayHaveAdded(nowText, file)) return void 0;
    const start = before ? await readBlob(before.id) : "";
    if (start === void 0) return void 0;
    const result = applyHunks(start, file.hunks);
    const undoIn = (text2) => text2 === void 0 ? void 0 : new Alignment(result, text2).transplant(reverseHunks(file.hunks));
    const text = undoIn(nowText);
    if (text === void 0 || undoIn(await readBlob(changes.get(after.path)?.before?.id)) !== void 0)
      return void 0;
    return before && { mode, text };
  };
  const landed = /* @__PURE__ */ new Set();
  for (const index of candidates.toReversed()) {
    const { files, merge: merge2 } = patches[index];
    const saved = [];
    const set = (path, file) => {
      saved.push([path, undone.get(path)]);
      undone.set(path, file);
    };
    let complete = files.length > 0 && !merge2;
    for (const file of files.toReversed()) {
      const earlier = complete ? await undo(file).catch(() => void 0) : void 0;
      complete = earlier !== void 0;
      if (earlier === void 0) break;
      if (file.after) set(file.after.path, null);
      if (file.before && !file.copied) set(file.before.path, earlier);
    }
    if (complete) landed.add(index);
    for (const [path, file] of complete ? [] : saved.reverse()) {
      if (file === void 0) undone.delete(path);
      else undone.set(path, file);
    }
  }
  return landed;
}
function mayHaveAdded(text, { hunks }) {
  const added = hunks.flatMap(({ lines }) => lines).filter((line) => line[0] === "+");
  return added.slice(0, LINES_LOOKED_FOR).every((line) => text.includes(line.slice(1)));
}

// src/comparison/net-diff.ts
init_collections();
init_replay();
init_trees();
init_hunk();
init_print();
init_limits();
init_dual_diff();
init_facts();
init_file_match();
async function readNetDiff(git, [before, after], evidence, options) {
  const { filter } = options;
  const watch = (bytes) => checkPatchBytes("the net diff", bytes, options.limits);
  const diff = (trees, flags) => diffTrees(git, trees, flags, { watch });
  const { tree, clean, conflictedPaths } = await replay(git, before, after.base);
  const conflicted = new Set(conflictedPaths);
  const renames = clean ? ["--find-renames"] : [];
  const isConflicted = (file) => conflicted.has(pathOf(file).replace(/~[0-9a-f]{40,}$/, ""));
  const cleanFiles = async (flags) => (await diff([tree, after.head], [...renames, ...flags])).filter((file) => !isConflicted(file));
  const isWanted = (file) => pathsOf(file).some(filter.wanted);
  const context = options.context === void 0 ? [] : [`--unified=${options.context}`];
  const exact = await cleanFiles(context);
  const shown = options.ignoreWhitespace ? withHunksOf(await cleanFiles([...context, "-w"]), exact) : exact;
  const files = [
    ...[...groupBy(shown.filter(isWanted), pathOf).values()].map((patches) => cleanFile(patches, filter)),
    ...await conflictedFiles(diff, [before, after], conflictedPaths.filter(filter.wanted), await evidence, options)
  ];
  let patch;
  if (options.patch) {
    const unreplayed = clean ? [] : (await diff([before.head, after.head], ["--binary"])).filter(isConflicted);
    patch = printPatch([...await cleanFiles(["--binary"]), ...unreplayed].filter(isWanted));
  }
  const total = unique(exact.map(pathOf)).length + conflicted.size;
  return { changed: !clean || total > 0, files, outsidePaths: total - files.length, patch };
}
function withHunksOf(loose, exact) {
  const key = (file) => `${file.before?.path}\0${file.after?.path}`;
  const hunks = new Map(loose.map((file) => [key(file), file.hunks]));
  return exact.map((file) => ({ ...file, hunks: hunks.get(key(file)) ?? [] }));
}
function cleanFile(patches, filter) {
  const excluded = patches.flatMap(pathsOf).every(filter.excluded);
  const hunks = patches.flatMap((patch) => patch.hunks);
  const count2 = (sign) => sum(hunks, ({ lines }) => countSign(lines, sign));
  const facts = patches.flatMap(factsOf);
  return {
    path: pathOf(patches[0]),
    conflicted: false,
    excluded,
    facts: facts.length || hunks.length ? facts : ["only whitespace changed"],
    added: count2("+"),
    removed: count2("-"),
    hunks: excluded ? [] : hunks
  };
}
async function conflictedFiles(diff, sides, paths, evidence, options) {
  if (!paths.length) return [];
  const byPath = async ({ base, head }) => {
    const files2 = /* @__PURE__ */ new Map();
    for (const file of await diff([base, head], ["--find-renames"]))
      for (const path of unique(pathsOf(file).flatMap((own) => [own, evidence.renames.get(own) ?? own])))
        append(files2, path, file);
    return files2;
  };
  const [before, after] = await Promise.all(sides.map(byPath));
  const files = [];
  for (const path of paths) {
    const excluded = options.filter.excluded(path);
    const matches2 = excluded ? [] : await matchFiles(before.get(path) ?? [], after.get(path) ?? [], evidence);
    const hunks = matches2.flatMap((match2) => {
      const dual = dualDiff(match2, options);
      return dual.hunks.length ? dual.hunks : lastResort(match2, dual);
    });
    files.push({ path, conflicted: true, excluded, hunks });
  }
  return files;
}

// src/comparison/compare.ts
init_path_filter();
init_request();
async function compare(options = {}) {
  return withSides(sidesRequest(options), (sides) => compareSides(sides, options));
}
async function compareSides(sides, options) {
  const { before, after, workspace } = sides;
  const shown = { ...options, filter: await pathFilter(options, sides.prefix), limits: limitsOf(options) };
  const baseChange = readBaseChange(workspace?.git, before, after);
  const evidence = baseChange.then(
    ({ renames }) => ({
      readBlob: async (id) => workspace?.blobs.read(id),
      renames,
      fromMail: Boolean(before.mail ?? after.mail)
    })
  );
  const findEntries = async () => {
    const { links, landed } = await linkCommits(sides, options, baseChange, evidence);
    return buildEntries({ before: before.patches, after: after.patches }, links, landed, await evidence, shown);
  };
  const [net, entries2] = await Promise.all([
    workspace && before.trees && after.trees && readNetDiff(workspace.git, [before.trees, after.trees], evidence, shown),
    findEntries(),
    evidence
  ]);
  const changed = net ? net.changed : !await sameByText(sides, entries2, await evidence);
  const touches = (patches, commits) => commits.some(({ position }) => patches[position - 1].files.flatMap(pathsOf).some(shown.filter.wanted));
  return {
    version: 1,
    verdict: changed ? "changed" : verdictOnSameCode(entries2),
    basis: net ? "replay" : "patches",
    before: endsOf2(before),
    after: endsOf2(after),
    entries: entries2.filter(
      (entry) => !options.paths?.length || touches(before.patches, entry.before) || touches(after.patches, entry.after)
    ),
    netDiff: net?.files ?? null,
    outsidePaths: net?.outsidePaths ?? 0,
    netPatch: net?.patch
  };
}
async function linkCommits(sides, { creationFactor = DEFAULT_CREATION_FACTOR, classic, onProgress }, baseChange, evidence) {
  const [before, after] = [sides.before.patches, sides.after.patches];
  let links = await pairByContent(before, after, { creationFactor, onProgress });
  let landed = /* @__PURE__ */ new Set();
  if (!classic) {
    links = pairByName(before, after, links);
    landed = await findLanded(
      before,
      unlinked(links, "before", before.length),
      await baseChange,
      (await evidence).readBlob
    );
    links = regroup({ before, after }, links, landed);
  }
  return { links: inListingOrder(links, before.length, after.length), landed };
}
function verdictOnSameCode(entries2) {
  const inPlace = entries2.every(
    ({ status, reordered }) => !reordered && (status === "unchanged" || status === "reworded")
  );
  if (!inPlace) return "reorganized";
  return entries2.some(({ status }) => status === "reworded") ? "reworded" : "unchanged";
}
async function sameByText({ before, after }, entries2, evidence) {
  if (verdictOnSameCode(entries2) !== "reorganized") return true;
  const [earlier, later] = [before, after].map((series) => combinePatches(series.patches));
  if (!earlier.exact || !later.exact) return false;
  return (await matchFiles(earlier.files, later.files, evidence)).every((match2) => match2.same);
}
function endsOf2({ base, head, mail }) {
  return { base, head, mailVersion: mail?.version };
}

// src/render/data.ts
init_errors();
function renderJson(comparison) {
  return `${JSON.stringify(comparison, null, 2)}
`;
}
function renderPatch({ netDiff, netPatch }) {
  if (!netDiff)
    throw new UserError(
      "there is no net diff, because the patches could not be applied. Run this in a repository that has their base, or name it with --base."
    );
  if (netPatch === void 0) throw new UserError("this comparison has no patch. Pass patch: true to compare().");
  return netPatch;
}

// src/render/text/cover-letter.ts
init_text();
init_visible();
function rangeDiffBlock(version, rangeDiff) {
  return `Range-diff against v${version}:
${rangeDiff}`;
}
function interdiffBlock(version, comparison) {
  const lines = splitLines(renderPatch(comparison)).map((line) => `  ${visible(chomp(line))}
`);
  return `Interdiff against v${version}:
${lines.join("")}`;
}

// src/render/text/text.ts
init_sections();
init_visible();
init_wording();
init_pair_line();
init_palette();
init_stat();
var SELF_EXPLANATORY = ["unchanged", "modified", "dropped", "added"];
function renderText(comparison, options = {}) {
  const { entries: entries2, netDiff } = comparison;
  const { show = "diffs", only } = options;
  const palette = new Palette(options);
  const { verdict, rest } = headline(comparison, options);
  const pairLine = pairLines(
    entries2.flatMap((entry) => [...entry.before, ...entry.after]),
    palette
  );
  const entryLines = (entry) => {
    const remarks = [statusWord(entry)].filter((word) => !SELF_EXPLANATORY.includes(word)).concat(remarksOn(entry));
    const headers = Array.from({ length: Math.max(entry.before.length, entry.after.length) }, (_, at) => {
      const [before, after] = [entry.before, entry.after].map((side) => side.at(at) ?? side.at(0));
      const subject = visible((entry.status === "squashed" ? before : after ?? before)?.subject ?? "");
      return pairLine(
        { before, after, equal: entry.status === "unchanged" },
        subject + (remarks.length ? ` [${remarks.join("; ")}]` : "")
      );
    });
    return show === "diffs" ? headers.concat(sectionLines(entrySection(entry), palette)) : headers;
  };
  const paragraphs = [
    [palette.paint("meta", spell(verdict)) + spell(rest)],
    entries2.filter((entry) => !only || entry[only].length).flatMap(entryLines)
  ];
  const netTitle = [palette.paint("meta", "Net diff")];
  if (netDiff?.length && show === "stat") paragraphs.push(netTitle.concat(statLines(netDiff.map(statOf), palette)));
  if (netDiff && show === "diffs" && netDiffAddsSomething(comparison))
    paragraphs.push(netTitle.concat(sectionLines(netSection(netDiff), palette)));
  return paragraphs.flatMap((lines) => lines.length ? `${lines.join("\n")}
` : []).join("\n");
}
function sectionLines({ blocks, notes }, palette) {
  const diff = blocks.flatMap(({ title, rows }) => [
    palette.hunkHeader(title),
    ...rows.map(
      ({ outer, inner, text }) => outer ? palette.dualLine(outer, inner + text) : palette.plainLine(inner + text)
    )
  ]);
  return [...diff, ...notes.map((note) => palette.paint("contextDimmed", `(${spell(note)})`))].map(
    (line) => INDENT2 + line
  );
}
function statOf(file) {
  if (file.conflicted) return { name: `${visible(file.path)} (conflicted)`, added: 0, removed: 0 };
  return { ...file, name: visible(file.path) };
}

// src/cli/output.ts
init_wording();
async function produceOutput(flags, terminal2) {
  const { format = "text", coverLetter, interdiff, exitCode } = flags;
  const forMail = coverLetter || interdiff;
  const options = { ...flags, patch: format === "patch" || interdiff, onProgress: terminal2.onProgress };
  const classicText = async () => {
    const [{ compareClassic: compareClassic2 }, { renderClassic: renderClassic2 }] = await Promise.all([
      Promise.resolve().then(() => (init_classic(), classic_exports)),
      Promise.resolve().then(() => (init_classic2(), classic_exports2))
    ]);
    const color = !forMail && await terminal2.colors(flags);
    return renderClassic2(await compareClassic2(options), {
      ...flags,
      color,
      terminal: terminal2.isInteractive || !!forMail
    });
  };
  if (flags.classic && format === "text" && !forMail)
    return { text: await classicText(), comparison: exitCode ? await compare(options) : void 0 };
  const comparison = await compare(options);
  const warning = options.patch ? conflictWarning(comparison) : void 0;
  if (!forMail) return { text: await render(comparison, flags, terminal2), comparison, warning };
  const version = flags.against ?? comparison.before.mailVersion ?? 1;
  const blocks = interdiff ? [interdiffBlock(version, comparison)] : [];
  if (coverLetter)
    blocks.push(
      rangeDiffBlock(version, flags.classic ? await classicText() : renderText(comparison, { ...flags, color: false }))
    );
  return { text: blocks.join("\n"), comparison, warning };
}
async function render(comparison, flags, terminal2) {
  const { format = "text", only } = flags;
  const listed = { ...comparison, entries: comparison.entries.filter((entry) => !only || entry[only].length) };
  switch (format) {
    case "text":
      return renderText(comparison, { ...flags, color: await terminal2.colors(flags) });
    case "markdown":
      return (await Promise.resolve().then(() => (init_markdown(), markdown_exports))).renderMarkdown(listed);
    case "html":
      return (await Promise.resolve().then(() => (init_html(), html_exports))).renderHtml(listed);
    case "json":
      return renderJson(listed);
    case "patch":
      return renderPatch(comparison);
  }
}
function conflictWarning({ netDiff }) {
  const paths = (netDiff ?? []).filter((file) => file.conflicted).map((file) => file.path);
  if (!paths.length) return void 0;
  return `the earlier series conflicts with the new base in ${spell(pathList(paths))}. There the patch starts from the earlier head, so it includes the base's changes.`;
}

// src/cli/terminal.ts
var import_node_child_process2 = require("node:child_process");
var import_node_events = require("node:events");
init_config();
init_process();
init_text();

// src/progress.ts
function throttleProgress(intervalMs, show) {
  let last = Date.now();
  return ({ step, done, total }) => {
    if (Date.now() - last < intervalMs) return;
    last = Date.now();
    show(`${step}: ${done} of ${total}`);
  };
}

// src/cli/terminal.ts
init_palette();
init_visible();
var PROGRESS_INTERVAL_MS = 500;
var CLEAR_LINE = "\r\x1B[K";
var Terminal = class {
  isInteractive = Boolean(process.stdout.isTTY);
  #git = new Git(process.cwd(), process.env);
  /** Mail can be compared where git is not installed. */
  #config = readConfig(this.#git).catch(() => []);
  #progressShown = false;
  onProgress = process.stderr.isTTY ? throttleProgress(PROGRESS_INTERVAL_MS, (text) => {
    this.#progressShown = true;
    process.stderr.write(CLEAR_LINE + visible(text));
  }) : void 0;
  clearProgress() {
    if (this.#progressShown) process.stderr.write(CLEAR_LINE);
    this.#progressShown = false;
  }
  async colors({ color, dualColor }) {
    const config = await this.#config;
    const setting = configValue(config, "color.diff") ?? configValue(config, "color.ui");
    const byDefault = process.env.NO_COLOR || isOff(setting) ? "never" : setting;
    const when = color ?? (dualColor ? "always" : byDefault);
    if (when === "never" || when !== "always" && (!this.isInteractive || process.env.TERM === "dumb")) return false;
    const configured = Object.keys(DEFAULT_COLORS).flatMap((slot) => {
      const keys = [slot, ...slot === "context" ? ["plain"] : []].map((name) => `color.diff.${name.toLowerCase()}`);
      const key = keys.find((each) => configValue(config, each) !== void 0);
      return key ? configuredColor(this.#git, key).then((sequence) => [slot, sequence]) : [];
    });
    return Object.fromEntries(await Promise.all(configured));
  }
  async print(text, paged) {
    const bytes = encodeText(text);
    const pager = paged && this.isInteractive && bytes.length ? await this.#pager() : void 0;
    if (pager && await page(pager, bytes)) return;
    process.stdout.on("error", () => {
    });
    const error = await new Promise((resolve4) => process.stdout.write(bytes, resolve4));
    if (error && !("code" in error && (error.code === "EPIPE" || error.code === "EOF"))) throw error;
  }
  async #pager() {
    const config = await this.#config;
    const own = configValue(config, "pager.range-diff");
    if (isOff(own)) return void 0;
    const { GIT_PAGER, PAGER } = process.env;
    const command = /^(true|yes|on|1)$/i.test(own ?? "true") ? void 0 : own;
    return (GIT_PAGER ?? command ?? configValue(config, "core.pager") ?? PAGER ?? "less") || void 0;
  }
};
async function page(command, bytes) {
  const shell = !/^[\w-]+$/.test(command);
  const pager = (0, import_node_child_process2.spawn)(command, {
    shell,
    stdio: ["pipe", "inherit", "inherit"],
    env: { LESS: "FRX", LV: "-c", ...process.env }
  });
  pager.stdin.on("error", () => {
  }).end(bytes);
  process.removeAllListeners("SIGINT").on("SIGINT", () => {
  });
  return (0, import_node_events.once)(pager, "close").then(
    ([status]) => status !== 127,
    () => false
  );
}

// src/cli/main.ts
var [EXIT_CHANGED, EXIT_ERROR] = [1, 2];
async function run(terminal2) {
  const args = parseArguments(process.argv.slice(2));
  const { flags } = args;
  if (flags.help || flags.version) return terminal2.print(flags.help ? HELP : `range-diff ${"1.0.0"}
`, false);
  const { text, comparison, warning } = await produceOutput({ ...flags, ...await readOperands(args) }, terminal2);
  terminal2.clearProgress();
  if (warning) complain(`warning: ${warning}`);
  if (flags.exitCode && comparison?.verdict === "changed") process.exitCode = EXIT_CHANGED;
  await terminal2.print(
    terminal2.isInteractive && (flags.format ?? "text") !== "text" ? visibleLines(text) : text,
    !flags.noPager
  );
}
function visibleLines(text) {
  return text.split("\n").map(visible).join("\n");
}
function complain(message) {
  process.stderr.write(`range-diff: ${visibleLines(message)}
`);
}
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(signal, () => process.exit(128 + import_node_os2.constants.signals[signal]));
var terminal = new Terminal();
run(terminal).catch((error) => {
  terminal.clearProgress();
  complain(describeFailure(error));
  process.exitCode = EXIT_ERROR;
});
