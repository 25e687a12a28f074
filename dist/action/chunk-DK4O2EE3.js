import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  UserError,
  chomp,
  decodeText,
  encodeText,
  splitLines
} from "./chunk-3HJWSF2L.js";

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

// src/hunks/hunk.ts
var NO_NEWLINE = "\\ No newline at end of file\n";
var SUBMODULE_MODE = "160000";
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
  let count = 0;
  for (const line of lines) if (line[0] === sign) count++;
  return count;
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

// src/hunks/quoting.ts
var ESCAPES = {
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
var LETTERS = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, letter]));
var SPECIAL = /[^ -~]|["\\]/g;
var asBytes = (text) => Buffer.from(encodeText(text)).toString("latin1");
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
    (_, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : ESCAPES[code] ?? code
  );
  return decodeText(Buffer.from(bytes, "latin1"));
}

// src/hunks/line-reader.ts
var PatchSyntaxError = class extends UserError {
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
var LineReader = class {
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

// src/hunks/parse-hunks.ts
var HEADER = /^@@ -(\d{1,10})(?:,(\d{1,10}))? \+(\d{1,10})(?:,(\d{1,10}))? @@ ?([^\n]*)/;
function readHunks(reader) {
  const hunks = [];
  let beforeEnd = 1;
  while (reader.peek().startsWith("@@")) {
    const match = HEADER.exec(reader.peek());
    if (!match) throw reader.error('expected a hunk header such as "@@ -1,2 +1,3 @@"');
    const [beforeCount, afterCount] = [Number(match[2] ?? 1), Number(match[4] ?? 1)];
    const beforeStart = Number(match[1]) + (beforeCount ? 0 : 1);
    const afterStart = Number(match[3]) + (afterCount ? 0 : 1);
    if (beforeStart < beforeEnd) throw reader.error("this hunk starts before the file does, or inside the last hunk");
    reader.take();
    const lines = readBody(reader, beforeCount, afterCount);
    hunks.push({ beforeStart, beforeCount, afterStart, afterCount, heading: match[5], lines });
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

// src/hunks/parse.ts
var NO_FILE = "/dev/null";
var EXTENDED_HEADER = /^((?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index|remerge) ([^\n]*)/;
function parsePatch(text) {
  const reader = new LineReader(text);
  const files = [];
  while (reader.peek()) {
    const line = reader.peek();
    if (line.startsWith("diff --git ")) files.push(readGitFile(reader));
    else if (atFileNames(reader) && reader.peek(2).startsWith("@@")) files.push(readPlainFile(reader));
    else if (/^diff --(cc|combined) /.test(line)) throw reader.error("a combined diff of a merge is not a patch");
    else if (/^Binary files .* differ$/m.test(line))
      throw reader.error("this diff does not say how the binary file changed");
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
var withoutPrefix = (name) => name.slice(name.indexOf("/") + 1);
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
  for (let match = EXTENDED_HEADER.exec(reader.peek()); match; match = EXTENDED_HEADER.exec(reader.peek())) {
    header.set(match[1], match[2]);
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

export {
  append,
  groupBy,
  sum,
  unique,
  longestIncreasing,
  NO_NEWLINE,
  SUBMODULE_MODE,
  pathOf,
  pathsOf,
  modeChange,
  sameId,
  countSign,
  recountHunks,
  reverseHunks,
  quotePath,
  subjectLength,
  subjectOf,
  changeIdIn,
  tidyMessage,
  PatchSyntaxError,
  parsePatch
};
