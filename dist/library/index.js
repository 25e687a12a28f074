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

// src/basics/errors.ts
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
var UserError;
var init_errors = __esm({
  "src/basics/errors.ts"() {
    "use strict";
    UserError = class extends Error {
      name = "UserError";
    };
  }
});

// src/basics/collections.ts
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
function joined(lists) {
  const all = new Array(sum(lists, ({ length }) => length));
  let at = 0;
  for (const list2 of lists) for (const value of list2) all[at++] = value;
  return all;
}
function once(make) {
  let value;
  return () => {
    value ??= make();
    return value;
  };
}
function memoized(make) {
  const values = /* @__PURE__ */ new Map();
  return (key) => {
    const value = values.get(key) ?? make(key);
    values.set(key, value);
    return value;
  };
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
async function allInOrder(tasks) {
  const failure = (await Promise.allSettled(tasks)).find((result) => result.status === "rejected");
  if (failure) throw failure.reason;
  return Promise.all(tasks);
}
var init_collections = __esm({
  "src/basics/collections.ts"() {
    "use strict";
  }
});

// src/text/text.ts
import { isUtf8 } from "node:buffer";
function decodeText(data) {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  if (isUtf8(bytes)) return bytes.toString();
  const parts = [];
  let validFrom = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    if (lead < 128) continue;
    const length = lead >= 240 ? 4 : lead >= 224 ? 3 : 2;
    if ((bytes[at + 1] & 192) === 128 && isUtf8(bytes.subarray(at, at + length))) {
      at += length - 1;
    } else {
      parts.push(bytes.toString("utf8", validFrom, at), String.fromCharCode(ESCAPE_BASE + lead));
      validFrom = at + 1;
    }
  }
  return parts.join("") + bytes.toString("utf8", validFrom);
}
function encodeText(text2) {
  if (!ESCAPED_BYTE.test(text2)) return Buffer.from(text2);
  const parts = text2.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, i) => i % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))
  );
}
function splitLines(text2) {
  let count3 = 0;
  for (let start = 0; start < text2.length; count3++) start = text2.indexOf("\n", start) + 1 || text2.length;
  const lines2 = new Array(count3);
  for (let start = 0, at = 0; at < count3; at++) {
    const end = text2.indexOf("\n", start) + 1 || text2.length;
    lines2[at] = text2.slice(start, end);
    start = end;
  }
  return lines2;
}
function hasNewline(line) {
  return line[line.length - 1] === "\n";
}
function chomp(line) {
  return hasNewline(line) ? line.slice(0, -1) : line;
}
function replaced(line, pattern, by) {
  return line.length > MAX_SIMPLIFIED_LENGTH ? line : line.replace(pattern, by);
}
function withoutWhitespace(line) {
  return replaced(line, /[ \t\r\n\v\f]+/g, "");
}
function withSingleSpaces(line) {
  return replaced(line, /[ \t\r\n\v\f]+/g, " ").replace(/ $/, "");
}
function wordsOf(text2) {
  return text2.match(/[\p{L}\p{N}\p{M}_]+| +|./gsu) ?? [];
}
function withoutLayout(line) {
  if (line.length > MAX_SIMPLIFIED_LENGTH) return line;
  let start = 0;
  let end = line.length;
  while (start < end && isSpace(line.charCodeAt(start))) start++;
  while (start < end && isSpace(line.charCodeAt(end - 1))) end--;
  const inner = line.slice(start, end);
  return / {2}|[\t-\r]/.test(inner) ? withSingleSpaces(inner) : inner;
}
function isSpace(code2) {
  return code2 === 32 || code2 >= 9 && code2 <= 13;
}
function hasWord(line) {
  return /[\p{L}\p{N}]/u.test(line);
}
function onlyWords(line) {
  return replaced(line, /[^\p{L}\p{N}]+/gu, "");
}
var ESCAPE_BASE, ESCAPED_BYTE, MAX_SIMPLIFIED_LENGTH;
var init_text = __esm({
  "src/text/text.ts"() {
    "use strict";
    ESCAPE_BASE = 56320;
    ESCAPED_BYTE = /([\udc80-\udcff])/u;
    MAX_SIMPLIFIED_LENGTH = 2 ** 20;
  }
});

// src/text/signs.ts
function signOf(line) {
  return line[0];
}
function withoutSign(line) {
  return line.slice(1);
}
function isAdded(line) {
  return line[0] === "+";
}
function isRemoved(line) {
  return line[0] === "-";
}
function isContext(line) {
  return line[0] === " ";
}
function isRemark(line) {
  return line[0] === "\\";
}
function outerSign(line) {
  return line[0];
}
function innerSign(line) {
  return line[1];
}
function isMarked(line) {
  return line[0] !== " " && line[1] !== " ";
}
function dualDirection(line) {
  if (line[0] === " " || line[0] === GONE_FROM_BOTH || line[1] !== "+" && line[1] !== "-") return void 0;
  return line[0] === line[1] ? "added" : "removed";
}
function isInLaterFile(line) {
  if (line[0] === "-") return line[1] === "-";
  return line[0] !== GONE_FROM_BOTH && (line[1] === " " || line[1] === "+");
}
var GONE_FROM_BOTH, NEW_IN_BASE;
var init_signs = __esm({
  "src/text/signs.ts"() {
    "use strict";
    GONE_FROM_BOTH = "#";
    NEW_IN_BASE = "=";
  }
});

// src/text/hunk.ts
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
function countSign(lines2, sign) {
  let count3 = 0;
  for (const line of lines2) if (signOf(line) === sign) count3++;
  return count3;
}
function changesIn({ lines: lines2, beforeCount, afterCount }) {
  return lines2.length - beforeCount + (lines2.length - afterCount);
}
function countChangedLines(hunks) {
  const count3 = (sign) => sum(hunks, ({ lines: lines2 }) => countSign(lines2, sign));
  return { added: count3("+"), removed: count3("-") };
}
function recountHunks(hunks) {
  let growth = 0;
  return hunks.map(({ beforeStart, heading, lines: lines2 }) => {
    const beforeCount = lines2.length - countSign(lines2, "+");
    const afterCount = lines2.length - countSign(lines2, "-");
    const afterStart = beforeStart + growth;
    growth += afterCount - beforeCount;
    return { beforeStart, beforeCount, afterStart, afterCount, heading, lines: lines2 };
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
function reverseLines(lines2) {
  const reversed2 = [];
  const waiting = [];
  const flush = () => {
    for (const line of waiting.splice(0)) reversed2.push(line);
  };
  for (const line of lines2) {
    if (isContext(line)) flush();
    if (isRemoved(line)) waiting.push(`+${withoutSign(line)}`);
    else reversed2.push(isAdded(line) ? `-${withoutSign(line)}` : line);
  }
  flush();
  return reversed2;
}
var NO_NEWLINE, SUBMODULE_MODE;
var init_hunk = __esm({
  "src/text/hunk.ts"() {
    "use strict";
    init_collections();
    init_signs();
    NO_NEWLINE = "\\ No newline at end of file\n";
    SUBMODULE_MODE = "160000";
  }
});

// src/text/patch/line-reader.ts
var PatchSyntaxError, UntoldChange, LineReader;
var init_line_reader = __esm({
  "src/text/patch/line-reader.ts"() {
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
    UntoldChange = class extends PatchSyntaxError {
    };
    LineReader = class {
      #lines;
      #at = 0;
      constructor(lines2) {
        this.#lines = lines2;
      }
      /** How many lines have been taken. */
      get position() {
        return this.#at;
      }
      get remaining() {
        return Math.max(0, this.#lines.length - this.#at);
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
      error(reason, Kind = PatchSyntaxError) {
        return new Kind(Math.min(this.#at + 1, this.#lines.length), reason);
      }
    };
  }
});

// src/text/patch/parse-hunks.ts
function readHunks(reader) {
  const hunks = [];
  let beforeEnd = 1;
  while (reader.peek().startsWith("@@")) {
    const match3 = HEADER.exec(reader.peek());
    if (!match3) throw reader.error('expected a hunk header such as "@@ -1,2 +1,3 @@"');
    const [beforeCount, afterCount] = [Number(match3[2] ?? 1), Number(match3[4] ?? 1)];
    const beforeStart = Number(match3[1]) + (beforeCount ? 0 : 1);
    const afterStart = Number(match3[3]) + (afterCount ? 0 : 1);
    if (beforeStart < beforeEnd) throw reader.error("this hunk starts before the file does, or inside the last hunk");
    reader.take();
    const lines2 = readHunkLines(reader, beforeCount, afterCount);
    hunks.push({ beforeStart, beforeCount, afterStart, afterCount, heading: match3[5], lines: lines2 });
    beforeEnd = beforeStart + beforeCount;
  }
  if (hunks.length && continuesHunk(reader)) throw reader.error("the hunk has more lines than its header says");
  return hunks;
}
function readHunkLines(reader, beforeCount, afterCount) {
  const lines2 = new Array(Math.min(Math.max(beforeCount, afterCount), reader.remaining));
  let [beforeLeft, afterLeft, count3] = [beforeCount, afterCount, 0];
  while (beforeLeft || afterLeft) {
    const raw = reader.peek();
    if (!hasNewline(raw)) throw reader.error("the patch is cut off inside a hunk");
    const line = raw === "\n" || raw === "\r\n" || raw.startsWith("	") ? ` ${raw}` : raw;
    const sign = signOf(line);
    if (sign !== " " && sign !== "-" && sign !== "+")
      throw reader.error("the hunk has fewer lines than its header says");
    if (sign !== "+") beforeLeft--;
    if (sign !== "-") afterLeft--;
    if (beforeLeft < 0 || afterLeft < 0) throw reader.error("the hunk does not match the counts in its header");
    reader.take();
    lines2[count3++] = reader.takeAfter("\\") === void 0 ? line : chomp(line);
  }
  return lines2;
}
function continuesHunk(reader) {
  return /^(\+|-(?!-)| +\S)/.test(reader.peek());
}
var HEADER;
var init_parse_hunks = __esm({
  "src/text/patch/parse-hunks.ts"() {
    "use strict";
    init_signs();
    init_text();
    HEADER = /^@@ -(\d{1,10})(?:,(\d{1,10}))? \+(\d{1,10})(?:,(\d{1,10}))? @@ ?([^\n]*)/;
  }
});

// src/text/patch/quoting.ts
function quotePath(path) {
  const escaped = asBytes(path).replace(
    SPECIAL,
    (byte) => `\\${LETTERS.get(byte) ?? byte.charCodeAt(0).toString(8).padStart(3, "0")}`
  );
  return escaped === path ? path : `"${escaped}"`;
}
function unquotePath(text2) {
  if (text2.length < 2 || !text2.startsWith('"') || !text2.endsWith('"')) return text2;
  const bytes = asBytes(text2.slice(1, -1)).replace(
    /\\([0-3][0-7]{2}|.)/g,
    (_, code2) => code2.length === 3 ? String.fromCharCode(Number.parseInt(code2, 8)) : ESCAPES[code2] ?? code2
  );
  return decodeText(Buffer.from(bytes, "latin1"));
}
var ESCAPES, LETTERS, SPECIAL, asBytes;
var init_quoting = __esm({
  "src/text/patch/quoting.ts"() {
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
    asBytes = (text2) => Buffer.from(encodeText(text2)).toString("latin1");
  }
});

// src/text/patch/parse-names.ts
function atFileNames(reader) {
  return reader.peek().startsWith("--- ") && reader.peek(1).startsWith("+++ ");
}
function readFileNames(reader) {
  return ["--- ", "+++ "].map((prefix) => {
    const text2 = reader.takeAfter(prefix) ?? "";
    const end = text2.includes("	") ? endAtTab(text2) : text2.search(BEFORE_LABEL);
    const name = end < 0 ? text2 : text2.slice(0, end);
    return { name: unquotePath(text2.includes("	") ? name : name.trimEnd()), label: text2.slice(name.length) };
  });
}
function endAtTab(text2) {
  const beforeLabel = text2.search(/\t(?=\s|$|\(|\d{1,4}[-/. ]|[A-Z][a-z]{2} )/);
  return beforeLabel < 0 ? text2.indexOf("	") : beforeLabel;
}
function withoutFolders(name, count3) {
  let start = 0;
  for (let left = count3; left > 0 && name.includes("/", start); left--) start = name.indexOf("/", start) + 1;
  return name.slice(start);
}
function isSvnlookHeader(line, next) {
  return /^(Added|Deleted|Modified|Copied): \S/.test(line) && /^={60,}\r?\n/.test(next);
}
var NO_FILE, BEFORE_LABEL;
var init_parse_names = __esm({
  "src/text/patch/parse-names.ts"() {
    "use strict";
    init_quoting();
    NO_FILE = "/dev/null";
    BEFORE_LABEL = / (?=\d{4}-\d\d-\d\d \d\d:\d\d|[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d|\((?:revision \d+|working copy|nonexistent)\))/;
  }
});

// src/text/patch/parse-plain.ts
function readPlainFile(reader) {
  return { names: readFileNames(reader), hunks: readHunks(reader) };
}
function comparedFolders(files) {
  const folders = /* @__PURE__ */ new Set();
  for (const { names } of files) {
    if (names.some(({ name }) => name === NO_FILE)) continue;
    const [before, after] = names.map(({ name }) => name.split("/"));
    if (before.at(-1) !== after.at(-1)) continue;
    while (before.length && before.at(-1) === after.at(-1)) {
      before.pop();
      after.pop();
    }
    if (before.length && after.length) folders.add(before.join("/")).add(after.join("/"));
  }
  return folders;
}
function placePlainFile({ names, hunks }, folders, strip) {
  const [before, after] = names;
  const [startsEmpty, endsEmpty] = [hunks.every((hunk) => !hunk.beforeCount), hunks.every((hunk) => !hunk.afterCount)];
  const created = isMissing(before, after, startsEmpty);
  const deleted = !created && isMissing(after, before, endsEmpty);
  const named3 = after.name === NO_FILE || after.name.startsWith(`${before.name}.`) ? before : after;
  const level = strip ?? (hasPrefix(named3, folders) ? 1 : 0);
  const version = { path: withoutFolders(named3.name.replace(/\/+/g, "/"), level).replace(/^(\.\/)+/, "") };
  return { before: created ? null : version, after: deleted ? null : version, copied: false, binary: false, hunks };
}
function isMissing(file, other, empty) {
  const [dated, otherDated] = [file, other].map(({ label }) => MISSING_LABEL.test(label));
  const revisionZero = file.label.endsWith(" 0)");
  return file.name === NO_FILE || empty && dated && (revisionZero || !otherDated);
}
function hasPrefix({ name, label }, folders) {
  const [top] = name.split("/", 1);
  return folders.has(top) || CUSTOMARY_PREFIX.test(top) && !label.endsWith(")");
}
var MISSING_LABEL, CUSTOMARY_PREFIX;
var init_parse_plain = __esm({
  "src/text/patch/parse-plain.ts"() {
    "use strict";
    init_parse_hunks();
    init_parse_names();
    MISSING_LABEL = /\b(1970-01-01|1969-12-31)\b|(Jan [ 0]1|Dec 31) [\d:]{8} 19(69|70)\b|\((nonexistent|\S{1,20} 0)\)/;
    CUSTOMARY_PREFIX = /^[ab]$|.[-_]v?\d+\.\d/;
  }
});

// src/text/patch/parse.ts
function parsePatch(text2) {
  return parseDiff(splitLines(text2)).files;
}
function parseDiff(lines2, strip) {
  const reader = new LineReader(lines2);
  const found2 = [];
  const gaps = [{ start: 0, end: 0 }];
  while (reader.peek()) {
    const file = readFile(reader, strip);
    if (file) {
      found2.push(file);
      gaps.push({ start: reader.position, end: reader.position });
    } else {
      passOver(reader);
      gaps[gaps.length - 1].end = reader.position;
    }
  }
  const folders = comparedFolders(found2.filter((file) => "names" in file));
  const files = found2.map((file) => "names" in file ? placePlainFile(file, folders, strip) : file);
  return { files, gaps, folders };
}
function readFile(reader, strip) {
  const line = reader.peek();
  if (line.startsWith("diff --git ")) return atLevel(readGitFile(reader), line, strip);
  if (isSvnlookHeader(line, reader.peek(1))) return readSvnlookFile(reader);
  return atFileNames(reader) && reader.peek(2).startsWith("@@") ? readPlainFile(reader) : void 0;
}
function readSvnlookFile(reader) {
  const [, verb, path] = /^(\w+): (.*?)\r?\n/.exec(reader.take()) ?? [];
  reader.take();
  const hasNames = atFileNames(reader);
  const hasHunks = hasNames && reader.peek(2).startsWith("@@");
  if (!hasHunks && verb !== "Deleted") throw reader.error(`${UNTOLD_REASON}: no hunk follows this header`, UntoldChange);
  const plain = hasNames ? readPlainFile(reader) : void 0;
  if (plain && verb !== "Deleted" && verb !== "Added") return plain;
  if (!plain) reader.takeAfter("(Binary files differ)");
  const [before, after] = verb === "Deleted" ? [{ path }, null] : [null, { path }];
  return { before, after, copied: false, binary: false, hunks: plain?.hunks ?? [] };
}
function passOver(reader) {
  const line = reader.peek();
  if (/^diff --(cc|combined) /.test(line)) throw reader.error("a combined diff of a merge is not a patch");
  if (UNTOLD_CHANGE.test(line)) throw reader.error(UNTOLD_REASON, UntoldChange);
  if (atFileNames(reader)) throw reader.error(`${UNTOLD_REASON}: no hunk follows these file names`, UntoldChange);
  if (/^(@@ -\d|\+\+\+ \S)/.test(line)) throw reader.error("this part of a diff has no file header above it");
  reader.take();
}
function atLevel(file, header, strip = 1) {
  if (strip === 1) return file;
  const prefix = /^diff --git "?a\//.test(header) ? "b/" : "";
  const moved = (version) => version && { ...version, path: withoutFolders(prefix + version.path, strip) };
  return { ...file, before: moved(file.before), after: moved(file.after) };
}
function readGitFile(reader) {
  const repeated = repeatedPath(reader.takeAfter("diff --git ") ?? "");
  const header = /* @__PURE__ */ new Map();
  for (let match3 = EXTENDED_HEADER.exec(reader.peek()); match3; match3 = EXTENDED_HEADER.exec(reader.peek())) {
    header.set(match3[1], match3[2]);
    reader.take();
  }
  const [, beforeId, afterId, mode] = /^(\w+)\.\.(\w+)(?: (\d+))?/.exec(header.get("index") ?? "") ?? [];
  const { name, ...content } = readContent(reader);
  const path = name && name !== repeated ? withoutFolders(name, 1) : repeated;
  const moved = (end) => {
    const name2 = header.get(`rename ${end}`) ?? header.get(`copy ${end}`);
    return name2 === void 0 ? path : unquotePath(name2);
  };
  const [beforePath, afterPath] = [moved("from"), moved("to")];
  if (!beforePath || !afterPath) throw reader.error("the header above does not name one file");
  const [created, deleted] = [header.get("new file mode"), header.get("deleted file mode")];
  if (created && deleted) throw reader.error("the header above both creates and deletes its file");
  const changesContent = beforeId !== void 0 && !created && !deleted;
  const changesEntry = created || deleted || header.has("new mode") || beforePath !== afterPath || header.has("remerge");
  if (!content.binary && !content.hunks.length && (changesContent || !changesEntry))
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
    if (withoutFolders(first, 1) === withoutFolders(second, 1)) return withoutFolders(first, 1);
  }
  return void 0;
}
function readContent(reader) {
  if (reader.takeAfter("Binary file") !== void 0) return { binary: true, hunks: [] };
  if (reader.takeAfter("GIT binary patch") !== void 0)
    return { binary: true, binaryData: readBinaryBlocks(reader), hunks: [] };
  if (!reader.peek().startsWith("--- ")) return { binary: false, hunks: [] };
  if (!atFileNames(reader)) throw reader.error('expected a "+++" line after this one');
  const [before, after] = readFileNames(reader);
  const hunks = readHunks(reader);
  if (!hunks.length) throw reader.error("expected a hunk after the file names");
  return { name: after.name === NO_FILE ? before.name : after.name, binary: false, hunks };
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
var EXTENDED_HEADER, UNTOLD_CHANGE, UNTOLD_REASON;
var init_parse = __esm({
  "src/text/patch/parse.ts"() {
    "use strict";
    init_text();
    init_line_reader();
    init_parse_hunks();
    init_parse_names();
    init_parse_plain();
    init_quoting();
    EXTENDED_HEADER = /^((?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index|remerge) ([^\n]*)/;
    UNTOLD_CHANGE = /^(Binary files .* differ\n|Only in [^\s:]+: .*\n|Submodule \S+ [0-9a-f]{7,}\.\.)/;
    UNTOLD_REASON = "this diff names a change without showing it";
  }
});

// src/text/patch/print.ts
function printPatch(files) {
  return files.map((file) => printHeader(file) + printContent(file)).join("");
}
function hunkHeader(hunk) {
  const range = (start, count3) => count3 === 1 ? `${start}` : `${count3 ? start : start - 1},${count3}`;
  const heading = hunk.heading && ` ${hunk.heading}`;
  return `@@ -${range(hunk.beforeStart, hunk.beforeCount)} +${range(hunk.afterStart, hunk.afterCount)} @@${heading}`;
}
function printedLines(lines2, marker = NO_NEWLINE) {
  if (lines2.every(hasNewline)) return lines2;
  return lines2.flatMap((line) => hasNewline(line) ? line : [`${line}
`, marker]);
}
function printHeader(file) {
  const { before, after } = file;
  const [from, to] = [before?.path ?? pathOf(file), pathOf(file)];
  const lines2 = [`diff --git ${quotePath(`a/${from}`)} ${quotePath(`b/${to}`)}`];
  const modes = modeChange(file);
  if (!before) lines2.push(`new file mode ${after?.mode ?? REGULAR_MODE}`);
  if (!after) lines2.push(`deleted file mode ${before?.mode ?? REGULAR_MODE}`);
  if (modes) lines2.push(`old mode ${modes[0]}`, `new mode ${modes[1]}`);
  const verb = file.copied ? "copy" : "rename";
  if (from !== to) lines2.push(`${verb} from ${quotePath(from)}`, `${verb} to ${quotePath(to)}`);
  const none = (before?.id ?? after?.id)?.replace(/./g, "0");
  const mode = before && after?.mode && !modes ? ` ${after.mode}` : "";
  if (none) lines2.push(`index ${before?.id ?? none}..${after?.id ?? none}${mode}`);
  return `${lines2.join("\n")}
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
  "src/text/patch/print.ts"() {
    "use strict";
    init_hunk();
    init_text();
    init_quoting();
    REGULAR_MODE = "100644";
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
function tidyMessage(lines2) {
  const trimmed2 = lines2.map((line) => {
    let end = line.length;
    while (end && " 	\r\n".includes(line[end - 1])) end--;
    return line.slice(0, end);
  });
  return trimmed2.slice(trimmed2.findIndex(Boolean), trimmed2.findLastIndex(Boolean) + 1);
}
var init_series = __esm({
  "src/series/series.ts"() {
    "use strict";
  }
});

// node_modules/picomatch/lib/constants.js
var require_constants = __commonJS({
  "node_modules/picomatch/lib/constants.js"(exports, module) {
    "use strict";
    var WIN_SLASH = "\\\\/";
    var WIN_NO_SLASH = `[^${WIN_SLASH}]`;
    var DEFAULT_MAX_EXTGLOB_RECURSION = 0;
    var DOT_LITERAL = "\\.";
    var PLUS_LITERAL = "\\+";
    var QMARK_LITERAL = "\\?";
    var SLASH_LITERAL = "\\/";
    var ONE_CHAR = "(?=.)";
    var QMARK = "[^/]";
    var END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
    var START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
    var DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
    var NO_DOT = `(?!${DOT_LITERAL})`;
    var NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
    var NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
    var NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
    var QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
    var STAR = `${QMARK}*?`;
    var SEP = "/";
    var POSIX_CHARS = {
      DOT_LITERAL,
      PLUS_LITERAL,
      QMARK_LITERAL,
      SLASH_LITERAL,
      ONE_CHAR,
      QMARK,
      END_ANCHOR,
      DOTS_SLASH,
      NO_DOT,
      NO_DOTS,
      NO_DOT_SLASH,
      NO_DOTS_SLASH,
      QMARK_NO_DOT,
      STAR,
      START_ANCHOR,
      SEP
    };
    var WINDOWS_CHARS = {
      ...POSIX_CHARS,
      SLASH_LITERAL: `[${WIN_SLASH}]`,
      QMARK: WIN_NO_SLASH,
      STAR: `${WIN_NO_SLASH}*?`,
      DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
      NO_DOT: `(?!${DOT_LITERAL})`,
      NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
      NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
      QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
      START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
      END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
      SEP: "\\"
    };
    var POSIX_REGEX_SOURCE = {
      __proto__: null,
      alnum: "a-zA-Z0-9",
      alpha: "a-zA-Z",
      ascii: "\\x00-\\x7F",
      blank: " \\t",
      cntrl: "\\x00-\\x1F\\x7F",
      digit: "0-9",
      graph: "\\x21-\\x7E",
      lower: "a-z",
      print: "\\x20-\\x7E ",
      punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
      space: " \\t\\r\\n\\v\\f",
      upper: "A-Z",
      word: "A-Za-z0-9_",
      xdigit: "A-Fa-f0-9"
    };
    module.exports = {
      DEFAULT_MAX_EXTGLOB_RECURSION,
      MAX_LENGTH: 1024 * 64,
      POSIX_REGEX_SOURCE,
      // regular expressions
      REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
      REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
      REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
      REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
      REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
      REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
      // Replace globs with equivalent patterns to reduce parsing time.
      REPLACEMENTS: {
        __proto__: null,
        "***": "*",
        "**/**": "**",
        "**/**/**": "**"
      },
      // Digits
      CHAR_0: 48,
      /* 0 */
      CHAR_9: 57,
      /* 9 */
      // Alphabet chars.
      CHAR_UPPERCASE_A: 65,
      /* A */
      CHAR_LOWERCASE_A: 97,
      /* a */
      CHAR_UPPERCASE_Z: 90,
      /* Z */
      CHAR_LOWERCASE_Z: 122,
      /* z */
      CHAR_LEFT_PARENTHESES: 40,
      /* ( */
      CHAR_RIGHT_PARENTHESES: 41,
      /* ) */
      CHAR_ASTERISK: 42,
      /* * */
      // Non-alphabetic chars.
      CHAR_AMPERSAND: 38,
      /* & */
      CHAR_AT: 64,
      /* @ */
      CHAR_BACKWARD_SLASH: 92,
      /* \ */
      CHAR_CARRIAGE_RETURN: 13,
      /* \r */
      CHAR_CIRCUMFLEX_ACCENT: 94,
      /* ^ */
      CHAR_COLON: 58,
      /* : */
      CHAR_COMMA: 44,
      /* , */
      CHAR_DOT: 46,
      /* . */
      CHAR_DOUBLE_QUOTE: 34,
      /* " */
      CHAR_EQUAL: 61,
      /* = */
      CHAR_EXCLAMATION_MARK: 33,
      /* ! */
      CHAR_FORM_FEED: 12,
      /* \f */
      CHAR_FORWARD_SLASH: 47,
      /* / */
      CHAR_GRAVE_ACCENT: 96,
      /* ` */
      CHAR_HASH: 35,
      /* # */
      CHAR_HYPHEN_MINUS: 45,
      /* - */
      CHAR_LEFT_ANGLE_BRACKET: 60,
      /* < */
      CHAR_LEFT_CURLY_BRACE: 123,
      /* { */
      CHAR_LEFT_SQUARE_BRACKET: 91,
      /* [ */
      CHAR_LINE_FEED: 10,
      /* \n */
      CHAR_NO_BREAK_SPACE: 160,
      /* \u00A0 */
      CHAR_PERCENT: 37,
      /* % */
      CHAR_PLUS: 43,
      /* + */
      CHAR_QUESTION_MARK: 63,
      /* ? */
      CHAR_RIGHT_ANGLE_BRACKET: 62,
      /* > */
      CHAR_RIGHT_CURLY_BRACE: 125,
      /* } */
      CHAR_RIGHT_SQUARE_BRACKET: 93,
      /* ] */
      CHAR_SEMICOLON: 59,
      /* ; */
      CHAR_SINGLE_QUOTE: 39,
      /* ' */
      CHAR_SPACE: 32,
      /*   */
      CHAR_TAB: 9,
      /* \t */
      CHAR_UNDERSCORE: 95,
      /* _ */
      CHAR_VERTICAL_LINE: 124,
      /* | */
      CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
      /* \uFEFF */
      /**
       * Create EXTGLOB_CHARS
       */
      extglobChars(chars) {
        return {
          "!": { type: "negate", open: "(?:(?!(?:", close: `))${chars.STAR})` },
          "?": { type: "qmark", open: "(?:", close: ")?" },
          "+": { type: "plus", open: "(?:", close: ")+" },
          "*": { type: "star", open: "(?:", close: ")*" },
          "@": { type: "at", open: "(?:", close: ")" }
        };
      },
      /**
       * Create GLOB_CHARS
       */
      globChars(win32) {
        return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
      }
    };
  }
});

// node_modules/picomatch/lib/utils.js
var require_utils = __commonJS({
  "node_modules/picomatch/lib/utils.js"(exports) {
    "use strict";
    var {
      REGEX_BACKSLASH,
      REGEX_REMOVE_BACKSLASH,
      REGEX_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_GLOBAL
    } = require_constants();
    exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
    exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
    exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
    exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
    exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
    exports.isWindows = () => {
      if (typeof navigator !== "undefined" && navigator.platform) {
        const platform = navigator.platform.toLowerCase();
        return platform === "win32" || platform === "windows";
      }
      if (typeof process !== "undefined" && process.platform) {
        return process.platform === "win32";
      }
      return false;
    };
    exports.removeBackslashes = (str) => {
      return str.replace(REGEX_REMOVE_BACKSLASH, (match3) => {
        return match3 === "\\" ? "" : match3;
      });
    };
    exports.escapeLast = (input2, char, lastIdx) => {
      const idx = input2.lastIndexOf(char, lastIdx);
      if (idx === -1) return input2;
      if (input2[idx - 1] === "\\") return exports.escapeLast(input2, char, idx - 1);
      return `${input2.slice(0, idx)}\\${input2.slice(idx)}`;
    };
    exports.removePrefix = (input2, state = {}) => {
      let output = input2;
      if (output.startsWith("./")) {
        output = output.slice(2);
        state.prefix = "./";
      }
      return output;
    };
    exports.wrapOutput = (input2, state = {}, options = {}) => {
      const prepend = options.contains ? "" : "^";
      const append2 = options.contains ? "" : "$";
      let output = `${prepend}(?:${input2})${append2}`;
      if (state.negated === true) {
        output = `(?:^(?!${output}).*$)`;
      }
      return output;
    };
    exports.basename = (path, { windows } = {}) => {
      const segs = path.split(windows ? /[\\/]/ : "/");
      const last = segs[segs.length - 1];
      if (last === "") {
        return segs[segs.length - 2];
      }
      return last;
    };
  }
});

// node_modules/picomatch/lib/scan.js
var require_scan = __commonJS({
  "node_modules/picomatch/lib/scan.js"(exports, module) {
    "use strict";
    var utils = require_utils();
    var {
      CHAR_ASTERISK,
      /* * */
      CHAR_AT,
      /* @ */
      CHAR_BACKWARD_SLASH,
      /* \ */
      CHAR_COMMA,
      /* , */
      CHAR_DOT,
      /* . */
      CHAR_EXCLAMATION_MARK,
      /* ! */
      CHAR_FORWARD_SLASH,
      /* / */
      CHAR_LEFT_CURLY_BRACE,
      /* { */
      CHAR_LEFT_PARENTHESES,
      /* ( */
      CHAR_LEFT_SQUARE_BRACKET,
      /* [ */
      CHAR_PLUS,
      /* + */
      CHAR_QUESTION_MARK,
      /* ? */
      CHAR_RIGHT_CURLY_BRACE,
      /* } */
      CHAR_RIGHT_PARENTHESES,
      /* ) */
      CHAR_RIGHT_SQUARE_BRACKET
      /* ] */
    } = require_constants();
    var isPathSeparator = (code2) => {
      return code2 === CHAR_FORWARD_SLASH || code2 === CHAR_BACKWARD_SLASH;
    };
    var depth = (token) => {
      if (token.isPrefix !== true) {
        token.depth = token.isGlobstar ? Infinity : 1;
      }
    };
    var scan = (input2, options) => {
      const opts = options || {};
      const length = input2.length - 1;
      const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
      const slashes = [];
      const tokens = [];
      const parts = [];
      let str = input2;
      let index = -1;
      let start = 0;
      let lastIndex = 0;
      let isBrace = false;
      let isBracket = false;
      let isGlob = false;
      let isExtglob = false;
      let isGlobstar = false;
      let braceEscaped = false;
      let backslashes = false;
      let negated = false;
      let negatedExtglob = false;
      let finished = false;
      let braces = 0;
      let prev;
      let code2;
      let token = { value: "", depth: 0, isGlob: false };
      const eos = () => index >= length;
      const peek = () => str.charCodeAt(index + 1);
      const advance = () => {
        prev = code2;
        return str.charCodeAt(++index);
      };
      while (index < length) {
        code2 = advance();
        let next;
        if (code2 === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          code2 = advance();
          if (code2 === CHAR_LEFT_CURLY_BRACE) {
            braceEscaped = true;
          }
          continue;
        }
        if (braceEscaped === true || code2 === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          while (eos() !== true && (code2 = advance())) {
            if (code2 === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (code2 === CHAR_LEFT_CURLY_BRACE) {
              braces++;
              continue;
            }
            if (braceEscaped !== true && code2 === CHAR_DOT && (code2 = advance()) === CHAR_DOT) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (braceEscaped !== true && code2 === CHAR_COMMA) {
              isBrace = token.isBrace = true;
              isGlob = token.isGlob = true;
              finished = true;
              if (scanToEnd === true) {
                continue;
              }
              break;
            }
            if (code2 === CHAR_RIGHT_CURLY_BRACE) {
              braces--;
              if (braces === 0) {
                braceEscaped = false;
                isBrace = token.isBrace = true;
                finished = true;
                break;
              }
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_FORWARD_SLASH) {
          slashes.push(index);
          tokens.push(token);
          token = { value: "", depth: 0, isGlob: false };
          if (finished === true) continue;
          if (prev === CHAR_DOT && index === start + 1) {
            start += 2;
            continue;
          }
          lastIndex = index + 1;
          continue;
        }
        if (opts.noext !== true) {
          const isExtglobChar = code2 === CHAR_PLUS || code2 === CHAR_AT || code2 === CHAR_ASTERISK || code2 === CHAR_QUESTION_MARK || code2 === CHAR_EXCLAMATION_MARK;
          if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
            isGlob = token.isGlob = true;
            isExtglob = token.isExtglob = true;
            finished = true;
            if (code2 === CHAR_EXCLAMATION_MARK && index === start) {
              negatedExtglob = true;
            }
            if (scanToEnd === true) {
              let parens = 0;
              while (eos() !== true && (code2 = advance())) {
                if (code2 === CHAR_BACKWARD_SLASH) {
                  backslashes = token.backslashes = true;
                  advance();
                  continue;
                }
                if (code2 === CHAR_LEFT_PARENTHESES) {
                  parens++;
                  continue;
                }
                if (code2 === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                  finished = true;
                  break;
                }
              }
              continue;
            }
            break;
          }
        }
        if (code2 === CHAR_ASTERISK) {
          if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_QUESTION_MARK) {
          isGlob = token.isGlob = true;
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (code2 === CHAR_LEFT_SQUARE_BRACKET) {
          while (eos() !== true && (next = advance())) {
            if (next === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }
            if (next === CHAR_RIGHT_SQUARE_BRACKET) {
              isBracket = token.isBracket = true;
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
        if (opts.nonegate !== true && code2 === CHAR_EXCLAMATION_MARK && index === start) {
          negated = token.negated = true;
          start++;
          continue;
        }
        if (opts.noparen !== true && code2 === CHAR_LEFT_PARENTHESES) {
          isGlob = token.isGlob = true;
          if (scanToEnd === true) {
            let parens = 1;
            while (eos() !== true && (code2 = advance())) {
              if (code2 === CHAR_BACKWARD_SLASH) {
                backslashes = token.backslashes = true;
                advance();
                continue;
              }
              if (code2 === CHAR_LEFT_PARENTHESES) {
                parens++;
                continue;
              }
              if (code2 === CHAR_RIGHT_PARENTHESES && --parens === 0) {
                finished = true;
                break;
              }
            }
            continue;
          }
          break;
        }
        if (isGlob === true) {
          finished = true;
          if (scanToEnd === true) {
            continue;
          }
          break;
        }
      }
      if (opts.noext === true) {
        isExtglob = false;
        isGlob = false;
      }
      let base = str;
      let prefix = "";
      let glob = "";
      if (start > 0) {
        prefix = str.slice(0, start);
        str = str.slice(start);
        lastIndex -= start;
      }
      if (base && isGlob === true && lastIndex > 0) {
        base = str.slice(0, lastIndex);
        glob = str.slice(lastIndex);
      } else if (isGlob === true) {
        base = "";
        glob = str;
      } else {
        base = str;
      }
      if (base && base !== "" && base !== "/" && base !== str) {
        if (isPathSeparator(base.charCodeAt(base.length - 1))) {
          base = base.slice(0, -1);
        }
      }
      if (opts.unescape === true) {
        if (glob) glob = utils.removeBackslashes(glob);
        if (base && backslashes === true) {
          base = utils.removeBackslashes(base);
        }
      }
      const state = {
        prefix,
        input: input2,
        start,
        base,
        glob,
        isBrace,
        isBracket,
        isGlob,
        isExtglob,
        isGlobstar,
        negated,
        negatedExtglob
      };
      if (opts.tokens === true) {
        state.maxDepth = 0;
        if (!isPathSeparator(code2)) {
          tokens.push(token);
        }
        state.tokens = tokens;
      }
      if (opts.parts === true || opts.tokens === true) {
        let prevIndex;
        for (let idx = 0; idx < slashes.length; idx++) {
          const n2 = prevIndex !== void 0 ? prevIndex + 1 : start;
          const i = slashes[idx];
          const value2 = input2.slice(n2, i);
          if (opts.tokens) {
            if (idx === 0 && start !== 0) {
              tokens[idx].isPrefix = true;
              tokens[idx].value = prefix;
            } else {
              tokens[idx].value = value2;
            }
            depth(tokens[idx]);
            state.maxDepth += tokens[idx].depth;
          }
          if (i >= start) {
            parts.push(value2);
            prevIndex = i;
          }
        }
        const n = prevIndex !== void 0 ? prevIndex + 1 : start;
        const value = input2.slice(n);
        parts.push(value);
        if (opts.tokens && prevIndex && prevIndex + 1 < input2.length) {
          tokens[tokens.length - 1].value = value;
          depth(tokens[tokens.length - 1]);
          state.maxDepth += tokens[tokens.length - 1].depth;
        }
        state.slashes = slashes;
        state.parts = parts;
      }
      return state;
    };
    module.exports = scan;
  }
});

// node_modules/picomatch/lib/parse.js
var require_parse = __commonJS({
  "node_modules/picomatch/lib/parse.js"(exports, module) {
    "use strict";
    var constants3 = require_constants();
    var utils = require_utils();
    var {
      MAX_LENGTH,
      POSIX_REGEX_SOURCE,
      REGEX_NON_SPECIAL_CHARS,
      REGEX_SPECIAL_CHARS_BACKREF,
      REPLACEMENTS
    } = constants3;
    var expandRange = (args, options) => {
      if (typeof options.expandRange === "function") {
        return options.expandRange(...args, options);
      }
      args.sort();
      const value = `[${args.join("-")}]`;
      try {
        new RegExp(value);
      } catch (ex) {
        return args.map((v) => utils.escapeRegex(v)).join("..");
      }
      return value;
    };
    var syntaxError = (type, char) => {
      return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
    };
    var splitTopLevel = (input2) => {
      const parts = [];
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let value = "";
      let escaped = false;
      for (const ch of input2) {
        if (escaped === true) {
          value += ch;
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          value += ch;
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          value += ch;
          continue;
        }
        if (quote === 0) {
          if (ch === "[") {
            bracket++;
          } else if (ch === "]" && bracket > 0) {
            bracket--;
          } else if (bracket === 0) {
            if (ch === "(") {
              paren++;
            } else if (ch === ")" && paren > 0) {
              paren--;
            } else if (ch === "|" && paren === 0) {
              parts.push(value);
              value = "";
              continue;
            }
          }
        }
        value += ch;
      }
      parts.push(value);
      return parts;
    };
    var isPlainBranch = (branch) => {
      let escaped = false;
      for (const ch of branch) {
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (/[?*+@!()[\]{}]/.test(ch)) {
          return false;
        }
      }
      return true;
    };
    var normalizeSimpleBranch = (branch) => {
      let value = branch.trim();
      let changed = true;
      while (changed === true) {
        changed = false;
        if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
          value = value.slice(2, -1);
          changed = true;
        }
      }
      if (!isPlainBranch(value)) {
        return;
      }
      return value.replace(/\\(.)/g, "$1");
    };
    var hasRepeatedCharPrefixOverlap = (branches) => {
      const values = branches.map(normalizeSimpleBranch).filter(Boolean);
      for (let i = 0; i < values.length; i++) {
        for (let j = i + 1; j < values.length; j++) {
          const a = values[i];
          const b = values[j];
          const char = a[0];
          if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
            continue;
          }
          if (a === b || a.startsWith(b) || b.startsWith(a)) {
            return true;
          }
        }
      }
      return false;
    };
    var parseRepeatedExtglob = (pattern, requireEnd = true) => {
      if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") {
        return;
      }
      let bracket = 0;
      let paren = 0;
      let quote = 0;
      let escaped = false;
      for (let i = 1; i < pattern.length; i++) {
        const ch = pattern[i];
        if (escaped === true) {
          escaped = false;
          continue;
        }
        if (ch === "\\") {
          escaped = true;
          continue;
        }
        if (ch === '"') {
          quote = quote === 1 ? 0 : 1;
          continue;
        }
        if (quote === 1) {
          continue;
        }
        if (ch === "[") {
          bracket++;
          continue;
        }
        if (ch === "]" && bracket > 0) {
          bracket--;
          continue;
        }
        if (bracket > 0) {
          continue;
        }
        if (ch === "(") {
          paren++;
          continue;
        }
        if (ch === ")") {
          paren--;
          if (paren === 0) {
            if (requireEnd === true && i !== pattern.length - 1) {
              return;
            }
            return {
              type: pattern[0],
              body: pattern.slice(2, i),
              end: i
            };
          }
        }
      }
    };
    var buildCharClassStar = (chars) => {
      const source = chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`;
      return `${source}*`;
    };
    var getStarExtglobSequenceChars = (pattern) => {
      let index = 0;
      const chars = [];
      while (index < pattern.length) {
        const match3 = parseRepeatedExtglob(pattern.slice(index), false);
        if (!match3 || match3.type !== "*") {
          return;
        }
        const branches = splitTopLevel(match3.body).map((branch2) => branch2.trim());
        if (branches.length !== 1) {
          return;
        }
        const branch = normalizeSimpleBranch(branches[0]);
        if (!branch || branch.length !== 1) {
          return;
        }
        chars.push(branch);
        index += match3.end + 1;
      }
      if (chars.length < 1) {
        return;
      }
      return chars;
    };
    var repeatedExtglobRecursion = (pattern) => {
      let depth = 0;
      let value = pattern.trim();
      let match3 = parseRepeatedExtglob(value);
      while (match3) {
        depth++;
        value = match3.body.trim();
        match3 = parseRepeatedExtglob(value);
      }
      return depth;
    };
    var analyzeRepeatedExtglob = (body, options) => {
      if (options.maxExtglobRecursion === false) {
        return { risky: false };
      }
      const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants3.DEFAULT_MAX_EXTGLOB_RECURSION;
      const branches = splitTopLevel(body).map((branch) => branch.trim());
      if (branches.length > 1) {
        if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) {
          return { risky: true };
        }
      }
      const safeChars = [];
      let sawStarSequence = false;
      let combinable = true;
      for (const branch of branches) {
        const chars = getStarExtglobSequenceChars(branch);
        if (chars) {
          sawStarSequence = true;
          safeChars.push(...chars);
          continue;
        }
        const literal = normalizeSimpleBranch(branch);
        if (literal && literal.length === 1) {
          safeChars.push(literal);
          continue;
        }
        combinable = false;
        if (repeatedExtglobRecursion(branch) > max) {
          return { risky: true };
        }
      }
      if (sawStarSequence) {
        return combinable ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) } : { risky: true };
      }
      return { risky: false };
    };
    var parse2 = (input2, options) => {
      if (typeof input2 !== "string") {
        throw new TypeError("Expected a string");
      }
      input2 = REPLACEMENTS[input2] || input2;
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      let len = input2.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      const bos = { type: "bos", value: "", output: opts.prepend || "" };
      const tokens = [bos];
      const capture = opts.capture ? "" : "?:";
      const PLATFORM_CHARS = constants3.globChars(opts.windows);
      const EXTGLOB_CHARS = constants3.extglobChars(PLATFORM_CHARS);
      const {
        DOT_LITERAL,
        PLUS_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOT_SLASH,
        NO_DOTS_SLASH,
        QMARK,
        QMARK_NO_DOT,
        STAR,
        START_ANCHOR
      } = PLATFORM_CHARS;
      const globstar = (opts2) => {
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const nodot = opts.dot ? "" : NO_DOT;
      const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
      let star = opts.bash === true ? globstar(opts) : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      if (typeof opts.noext === "boolean") {
        opts.noextglob = opts.noext;
      }
      const state = {
        input: input2,
        index: -1,
        start: 0,
        dot: opts.dot === true,
        consumed: "",
        output: "",
        prefix: "",
        backtrack: false,
        negated: false,
        brackets: 0,
        braces: 0,
        parens: 0,
        quotes: 0,
        globstar: false,
        tokens
      };
      input2 = utils.removePrefix(input2, state);
      len = input2.length;
      const extglobs = [];
      const braces = [];
      const stack = [];
      let prev = bos;
      let value;
      const eos = () => state.index === len - 1;
      const peek = state.peek = (n = 1) => input2[state.index + n];
      const advance = state.advance = () => input2[++state.index] || "";
      const remaining = () => input2.slice(state.index + 1);
      const consume = (value2 = "", num = 0) => {
        state.consumed += value2;
        state.index += num;
      };
      const append2 = (token) => {
        state.output += token.output != null ? token.output : token.value;
        consume(token.value);
      };
      const negate = () => {
        let count3 = 1;
        while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
          advance();
          state.start++;
          count3++;
        }
        if (count3 % 2 === 0) {
          return false;
        }
        state.negated = true;
        state.start++;
        return true;
      };
      const increment = (type) => {
        state[type]++;
        stack.push(type);
      };
      const decrement = (type) => {
        state[type]--;
        stack.pop();
      };
      const push = (tok) => {
        if (prev.type === "globstar") {
          const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
          const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
          if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
            state.output = state.output.slice(0, -prev.output.length);
            prev.type = "star";
            prev.value = "*";
            prev.output = star;
            state.output += prev.output;
          }
        }
        if (extglobs.length && tok.type !== "paren") {
          extglobs[extglobs.length - 1].inner += tok.value;
        }
        if (tok.value || tok.output) append2(tok);
        if (prev && prev.type === "text" && tok.type === "text") {
          prev.output = (prev.output || prev.value) + tok.value;
          prev.value += tok.value;
          return;
        }
        tok.prev = prev;
        tokens.push(tok);
        prev = tok;
      };
      const extglobOpen = (type, value2) => {
        const token = { ...EXTGLOB_CHARS[value2], conditions: 1, inner: "" };
        token.prev = prev;
        token.parens = state.parens;
        token.output = state.output;
        token.startIndex = state.index;
        token.tokensIndex = tokens.length;
        const output = (opts.capture ? "(" : "") + token.open;
        increment("parens");
        push({ type, value: value2, output: state.output ? "" : ONE_CHAR });
        push({ type: "paren", extglob: true, value: advance(), output });
        extglobs.push(token);
      };
      const extglobClose = (token) => {
        const literal = input2.slice(token.startIndex, state.index + 1);
        const body = input2.slice(token.startIndex + 2, state.index);
        const analysis = analyzeRepeatedExtglob(body, opts);
        if ((token.type === "plus" || token.type === "star") && analysis.risky) {
          const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
          const open = tokens[token.tokensIndex];
          open.type = "text";
          open.value = literal;
          open.output = safeOutput || utils.escapeRegex(literal);
          for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
            tokens[i].value = "";
            tokens[i].output = "";
            delete tokens[i].suffix;
          }
          state.output = token.output + open.output;
          state.backtrack = true;
          push({ type: "paren", extglob: true, value, output: "" });
          decrement("parens");
          return;
        }
        let output = token.close + (opts.capture ? ")" : "");
        let rest;
        if (token.type === "negate") {
          let extglobStar = star;
          if (token.inner && token.inner.length > 1 && token.inner.includes("/")) {
            extglobStar = globstar(opts);
          }
          if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
            output = token.close = `)$))${extglobStar}`;
          }
          if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
            const expression = parse2(rest, { ...options, fastpaths: false }).output;
            output = token.close = `)${expression})${extglobStar})`;
          }
          if (token.prev.type === "bos") {
            state.negatedExtglob = true;
          }
        }
        push({ type: "paren", extglob: true, value, output });
        decrement("parens");
      };
      if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input2)) {
        let backslashes = false;
        let output = input2.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
          if (first === "\\") {
            backslashes = true;
            return m;
          }
          if (first === "?") {
            if (esc) {
              return esc + first + (rest ? QMARK.repeat(rest.length) : "");
            }
            if (index === 0) {
              return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
            }
            return QMARK.repeat(chars.length);
          }
          if (first === ".") {
            return DOT_LITERAL.repeat(chars.length);
          }
          if (first === "*") {
            if (esc) {
              return esc + first + (rest ? star : "");
            }
            return star;
          }
          return esc ? m : `\\${m}`;
        });
        if (backslashes === true) {
          if (opts.unescape === true) {
            output = output.replace(/\\/g, "");
          } else {
            output = output.replace(/\\+/g, (m) => {
              return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
            });
          }
        }
        if (output === input2 && opts.contains === true) {
          state.output = input2;
          return state;
        }
        state.output = utils.wrapOutput(output, state, options);
        return state;
      }
      while (!eos()) {
        value = advance();
        if (value === "\0") {
          continue;
        }
        if (value === "\\") {
          const next = peek();
          if (next === "/" && opts.bash !== true) {
            continue;
          }
          if (next === "." || next === ";") {
            continue;
          }
          if (!next) {
            value += "\\";
            push({ type: "text", value });
            continue;
          }
          const match3 = /^\\+/.exec(remaining());
          let slashes = 0;
          if (match3 && match3[0].length > 2) {
            slashes = match3[0].length;
            state.index += slashes;
            if (slashes % 2 !== 0) {
              value += "\\";
            }
          }
          if (opts.unescape === true) {
            value = advance();
          } else {
            value += advance();
          }
          if (state.brackets === 0) {
            push({ type: "text", value });
            continue;
          }
        }
        if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
          if (opts.posix !== false && value === ":") {
            const inner = prev.value.slice(1);
            if (inner.includes("[")) {
              prev.posix = true;
              if (inner.includes(":")) {
                const idx = prev.value.lastIndexOf("[");
                const pre = prev.value.slice(0, idx);
                const rest2 = prev.value.slice(idx + 2);
                const posix3 = POSIX_REGEX_SOURCE[rest2];
                if (posix3) {
                  prev.value = pre + posix3;
                  state.backtrack = true;
                  advance();
                  if (!bos.output && tokens.indexOf(prev) === 1) {
                    bos.output = ONE_CHAR;
                  }
                  continue;
                }
              }
            }
          }
          if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") {
            value = `\\${value}`;
          }
          if (value === "]" && (prev.value === "[" || prev.value === "[^")) {
            value = `\\${value}`;
          }
          if (opts.posix === true && value === "!" && prev.value === "[") {
            value = "^";
          }
          prev.value += value;
          append2({ value });
          continue;
        }
        if (state.quotes === 1 && value !== '"') {
          value = utils.escapeRegex(value);
          prev.value += value;
          append2({ value });
          continue;
        }
        if (value === '"') {
          state.quotes = state.quotes === 1 ? 0 : 1;
          if (opts.keepQuotes === true) {
            push({ type: "text", value });
          }
          continue;
        }
        if (value === "(") {
          increment("parens");
          push({ type: "paren", value });
          continue;
        }
        if (value === ")") {
          if (state.parens === 0 && opts.strictBrackets === true) {
            throw new SyntaxError(syntaxError("opening", "("));
          }
          const extglob = extglobs[extglobs.length - 1];
          if (extglob && state.parens === extglob.parens + 1) {
            extglobClose(extglobs.pop());
            continue;
          }
          push({ type: "paren", value, output: state.parens ? ")" : "\\)" });
          decrement("parens");
          continue;
        }
        if (value === "[") {
          if (opts.nobracket === true || !remaining().includes("]")) {
            if (opts.nobracket !== true && opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("closing", "]"));
            }
            value = `\\${value}`;
          } else {
            increment("brackets");
          }
          push({ type: "bracket", value });
          continue;
        }
        if (value === "]") {
          if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          if (state.brackets === 0) {
            if (opts.strictBrackets === true) {
              throw new SyntaxError(syntaxError("opening", "["));
            }
            push({ type: "text", value, output: `\\${value}` });
            continue;
          }
          decrement("brackets");
          const prevValue = prev.value.slice(1);
          if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) {
            value = `/${value}`;
          }
          prev.value += value;
          append2({ value });
          if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
            continue;
          }
          const escaped = utils.escapeRegex(prev.value);
          state.output = state.output.slice(0, -prev.value.length);
          if (opts.literalBrackets === true) {
            state.output += escaped;
            prev.value = escaped;
            continue;
          }
          prev.value = `(${capture}${escaped}|${prev.value})`;
          state.output += prev.value;
          continue;
        }
        if (value === "{" && opts.nobrace !== true) {
          increment("braces");
          const open = {
            type: "brace",
            value,
            output: "(",
            outputIndex: state.output.length,
            tokensIndex: state.tokens.length
          };
          braces.push(open);
          push(open);
          continue;
        }
        if (value === "}") {
          const brace = braces[braces.length - 1];
          if (opts.nobrace === true || !brace) {
            push({ type: "text", value, output: value });
            continue;
          }
          let output = ")";
          if (brace.dots === true) {
            const arr = tokens.slice();
            const range = [];
            for (let i = arr.length - 1; i >= 0; i--) {
              tokens.pop();
              if (arr[i].type === "brace") {
                break;
              }
              if (arr[i].type !== "dots") {
                range.unshift(arr[i].value);
              }
            }
            output = expandRange(range, opts);
            state.backtrack = true;
          }
          if (brace.comma !== true && brace.dots !== true) {
            const out = state.output.slice(0, brace.outputIndex);
            const toks = state.tokens.slice(brace.tokensIndex);
            brace.value = brace.output = "\\{";
            value = output = "\\}";
            state.output = out;
            for (const t of toks) {
              state.output += t.output || t.value;
            }
          }
          push({ type: "brace", value, output });
          decrement("braces");
          braces.pop();
          continue;
        }
        if (value === "|") {
          if (extglobs.length > 0) {
            extglobs[extglobs.length - 1].conditions++;
          }
          push({ type: "text", value });
          continue;
        }
        if (value === ",") {
          let output = value;
          const brace = braces[braces.length - 1];
          if (brace && stack[stack.length - 1] === "braces") {
            brace.comma = true;
            output = "|";
          }
          push({ type: "comma", value, output });
          continue;
        }
        if (value === "/") {
          if (prev.type === "dot" && state.index === state.start + 1) {
            state.start = state.index + 1;
            state.consumed = "";
            state.output = "";
            tokens.pop();
            prev = bos;
            continue;
          }
          push({ type: "slash", value, output: SLASH_LITERAL });
          continue;
        }
        if (value === ".") {
          if (state.braces > 0 && prev.type === "dot") {
            if (prev.value === ".") prev.output = DOT_LITERAL;
            const brace = braces[braces.length - 1];
            prev.type = "dots";
            prev.output += value;
            prev.value += value;
            brace.dots = true;
            continue;
          }
          if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
            push({ type: "text", value, output: DOT_LITERAL });
            continue;
          }
          push({ type: "dot", value, output: DOT_LITERAL });
          continue;
        }
        if (value === "?") {
          const isGroup2 = prev && prev.value === "(";
          if (!isGroup2 && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("qmark", value);
            continue;
          }
          if (prev && prev.type === "paren") {
            const next = peek();
            let output = value;
            if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) {
              output = `\\${value}`;
            }
            push({ type: "text", value, output });
            continue;
          }
          if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
            push({ type: "qmark", value, output: QMARK_NO_DOT });
            continue;
          }
          push({ type: "qmark", value, output: QMARK });
          continue;
        }
        if (value === "!") {
          if (opts.noextglob !== true && peek() === "(") {
            if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
              extglobOpen("negate", value);
              continue;
            }
          }
          if (opts.nonegate !== true && state.index === 0) {
            negate();
            continue;
          }
        }
        if (value === "+") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            extglobOpen("plus", value);
            continue;
          }
          if (prev && prev.value === "(" || opts.regex === false) {
            push({ type: "plus", value, output: PLUS_LITERAL });
            continue;
          }
          if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
            push({ type: "plus", value });
            continue;
          }
          push({ type: "plus", value: PLUS_LITERAL });
          continue;
        }
        if (value === "@") {
          if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
            push({ type: "at", extglob: true, value, output: "" });
            continue;
          }
          push({ type: "text", value });
          continue;
        }
        if (value !== "*") {
          if (value === "$" || value === "^") {
            value = `\\${value}`;
          }
          const match3 = REGEX_NON_SPECIAL_CHARS.exec(remaining());
          if (match3) {
            value += match3[0];
            state.index += match3[0].length;
          }
          push({ type: "text", value });
          continue;
        }
        if (prev && (prev.type === "globstar" || prev.star === true)) {
          prev.type = "star";
          prev.star = true;
          prev.value += value;
          prev.output = star;
          state.backtrack = true;
          state.globstar = true;
          consume(value);
          continue;
        }
        let rest = remaining();
        if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
          extglobOpen("star", value);
          continue;
        }
        if (prev.type === "star") {
          if (opts.noglobstar === true) {
            consume(value);
            continue;
          }
          const prior = prev.prev;
          const before = prior.prev;
          const isStart = prior.type === "slash" || prior.type === "bos";
          const afterStar = before && (before.type === "star" || before.type === "globstar");
          if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
            push({ type: "star", value, output: "" });
            continue;
          }
          const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
          const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
          if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
            push({ type: "star", value, output: "" });
            continue;
          }
          while (rest.slice(0, 3) === "/**") {
            const after = input2[state.index + 4];
            if (after && after !== "/") {
              break;
            }
            rest = rest.slice(3);
            consume("/**", 3);
          }
          const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
          if (prior.type === "bos" && eos()) {
            prev.type = "globstar";
            prev.value += value;
            prev.output = globstar(opts);
            state.output = prev.output;
            state.globstar = true;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
            prev.value += value;
            state.globstar = true;
            state.output += prior.output + prev.output;
            consume(value);
            continue;
          }
          if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
            const end = rest[1] !== void 0 ? "|$" : "";
            state.output = state.output.slice(0, -(prior.output + prev.output).length);
            prior.output = `(?:${prior.output}`;
            prev.type = "globstar";
            prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
            prev.value += value;
            state.output += prior.output + prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          if (prior.type === "bos" && rest[0] === "/") {
            prev.type = "globstar";
            prev.value += value;
            prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
            state.output = prev.output;
            state.globstar = true;
            consume(value + advance());
            push({ type: "slash", value: "/", output: "" });
            continue;
          }
          state.output = state.output.slice(0, -prev.output.length);
          prev.type = "globstar";
          prev.output = globstar(opts);
          prev.value += value;
          state.output += prev.output;
          state.globstar = true;
          consume(value);
          continue;
        }
        const token = { type: "star", value, output: star };
        if (opts.bash === true) {
          token.output = ".*?";
          if (prev.type === "bos" || prev.type === "slash") {
            token.output = nodot + token.output;
          }
          push(token);
          continue;
        }
        if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
          token.output = value;
          push(token);
          continue;
        }
        if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
          if (prev.type === "dot") {
            state.output += NO_DOT_SLASH;
            prev.output += NO_DOT_SLASH;
          } else if (opts.dot === true) {
            state.output += NO_DOTS_SLASH;
            prev.output += NO_DOTS_SLASH;
          } else {
            state.output += nodot;
            prev.output += nodot;
          }
          if (peek() !== "*") {
            state.output += ONE_CHAR;
            prev.output += ONE_CHAR;
          }
        }
        push(token);
      }
      while (state.brackets > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
        state.output = utils.escapeLast(state.output, "[");
        decrement("brackets");
      }
      while (state.parens > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
        state.output = utils.escapeLast(state.output, "(");
        decrement("parens");
      }
      while (state.braces > 0) {
        if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
        state.output = utils.escapeLast(state.output, "{");
        decrement("braces");
      }
      if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) {
        push({ type: "maybe_slash", value: "", output: `${SLASH_LITERAL}?` });
      }
      if (state.backtrack === true) {
        state.output = "";
        for (const token of state.tokens) {
          state.output += token.output != null ? token.output : token.value;
          if (token.suffix) {
            state.output += token.suffix;
          }
        }
      }
      return state;
    };
    parse2.fastpaths = (input2, options) => {
      const opts = { ...options };
      const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
      const len = input2.length;
      if (len > max) {
        throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
      }
      input2 = REPLACEMENTS[input2] || input2;
      const {
        DOT_LITERAL,
        SLASH_LITERAL,
        ONE_CHAR,
        DOTS_SLASH,
        NO_DOT,
        NO_DOTS,
        NO_DOTS_SLASH,
        STAR,
        START_ANCHOR
      } = constants3.globChars(opts.windows);
      const nodot = opts.dot ? NO_DOTS : NO_DOT;
      const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
      const capture = opts.capture ? "" : "?:";
      const state = { negated: false, prefix: "" };
      let star = opts.bash === true ? ".*?" : STAR;
      if (opts.capture) {
        star = `(${star})`;
      }
      const globstar = (opts2) => {
        if (opts2.noglobstar === true) return star;
        return `(${capture}(?:(?!${START_ANCHOR}${opts2.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
      };
      const create = (str) => {
        switch (str) {
          case "*":
            return `${nodot}${ONE_CHAR}${star}`;
          case ".*":
            return `${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*.*":
            return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "*/*":
            return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
          case "**":
            return nodot + globstar(opts);
          case "**/*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
          case "**/*.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
          case "**/.*":
            return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
          default: {
            const match3 = /^(.*?)\.(\w+)$/.exec(str);
            if (!match3) return;
            const source2 = create(match3[1]);
            if (!source2) return;
            return source2 + DOT_LITERAL + match3[2];
          }
        }
      };
      const output = utils.removePrefix(input2, state);
      let source = create(output);
      if (source && opts.strictSlashes !== true) {
        source += `${SLASH_LITERAL}?`;
      }
      return source;
    };
    module.exports = parse2;
  }
});

// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJS({
  "node_modules/picomatch/lib/picomatch.js"(exports, module) {
    "use strict";
    var scan = require_scan();
    var parse2 = require_parse();
    var utils = require_utils();
    var constants3 = require_constants();
    var isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
    var picomatch = (glob, options, returnState = false) => {
      if (Array.isArray(glob)) {
        const fns = glob.map((input2) => picomatch(input2, options, returnState));
        const arrayMatcher = (str) => {
          for (const isMatch of fns) {
            const state2 = isMatch(str);
            if (state2) return state2;
          }
          return false;
        };
        return arrayMatcher;
      }
      const isState = isObject(glob) && glob.tokens && glob.input;
      if (glob === "" || typeof glob !== "string" && !isState) {
        throw new TypeError("Expected pattern to be a non-empty string");
      }
      const opts = options || {};
      const posix3 = opts.windows;
      const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
      const state = regex.state;
      delete regex.state;
      let isIgnored = () => false;
      if (opts.ignore) {
        const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
        isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
      }
      const matcher = (input2, returnObject = false) => {
        const { isMatch, match: match3, output } = picomatch.test(input2, regex, options, { glob, posix: posix3 });
        const result = { glob, state, regex, posix: posix3, input: input2, output, match: match3, isMatch };
        if (typeof opts.onResult === "function") {
          opts.onResult(result);
        }
        if (isMatch === false) {
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (isIgnored(input2)) {
          if (typeof opts.onIgnore === "function") {
            opts.onIgnore(result);
          }
          result.isMatch = false;
          return returnObject ? result : false;
        }
        if (typeof opts.onMatch === "function") {
          opts.onMatch(result);
        }
        return returnObject ? result : true;
      };
      if (returnState) {
        matcher.state = state;
      }
      return matcher;
    };
    picomatch.test = (input2, regex, options, { glob, posix: posix3 } = {}) => {
      if (typeof input2 !== "string") {
        throw new TypeError("Expected input to be a string");
      }
      if (input2 === "") {
        return { isMatch: false, output: "" };
      }
      const opts = options || {};
      const format2 = opts.format || (posix3 ? utils.toPosixSlashes : null);
      let match3 = input2 === glob;
      let output = match3 && format2 ? format2(input2) : input2;
      if (match3 === false) {
        output = format2 ? format2(input2) : input2;
        match3 = output === glob;
      }
      if (match3 === false || opts.capture === true) {
        if (opts.matchBase === true || opts.basename === true) {
          match3 = picomatch.matchBase(input2, regex, options, posix3);
        } else {
          match3 = regex.exec(output);
        }
      }
      return { isMatch: Boolean(match3), match: match3, output };
    };
    picomatch.matchBase = (input2, glob, options, posix3 = options && options.windows) => {
      const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
      return regex.test(utils.basename(input2, { windows: posix3 }));
    };
    picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
    picomatch.parse = (pattern, options) => {
      if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
      return parse2(pattern, { ...options, fastpaths: false });
    };
    picomatch.scan = (input2, options) => scan(input2, options);
    picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
      if (returnOutput === true) {
        return state.output;
      }
      const opts = options || {};
      const prepend = opts.contains ? "" : "^";
      const append2 = opts.contains ? "" : "$";
      let source = `${prepend}(?:${state.output})${append2}`;
      if (state && state.negated === true) {
        source = `^(?!${source}).*$`;
      }
      const regex = picomatch.toRegex(source, options);
      if (returnState === true) {
        regex.state = state;
      }
      return regex;
    };
    picomatch.makeRe = (input2, options = {}, returnOutput = false, returnState = false) => {
      if (!input2 || typeof input2 !== "string") {
        throw new TypeError("Expected a non-empty string");
      }
      let parsed = { negated: false, fastpaths: true };
      if (options.fastpaths !== false && (input2[0] === "." || input2[0] === "*")) {
        parsed.output = parse2.fastpaths(input2, options);
      }
      if (!parsed.output) {
        parsed = parse2(input2, options);
      }
      return picomatch.compileRe(parsed, options, returnOutput, returnState);
    };
    picomatch.toRegex = (source, options) => {
      try {
        const opts = options || {};
        return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
      } catch (err) {
        if (options && options.debug === true) throw err;
        return /$^/;
      }
    };
    picomatch.constants = constants3;
    module.exports = picomatch;
  }
});

// node_modules/picomatch/index.js
var require_picomatch2 = __commonJS({
  "node_modules/picomatch/index.js"(exports, module) {
    "use strict";
    var pico = require_picomatch();
    var utils = require_utils();
    function picomatch(glob, options, returnState = false) {
      if (options && (options.windows === null || options.windows === void 0)) {
        options = { ...options, windows: utils.isWindows() };
      }
      return pico(glob, options, returnState);
    }
    Object.assign(picomatch, pico);
    module.exports = picomatch;
  }
});

// node_modules/munkres-js/munkres.js
var require_munkres = __commonJS({
  "node_modules/munkres-js/munkres.js"(exports, module) {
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
      var count3 = 0;
      for (var i = 0; i < this.n; ++i) {
        for (var j = 0; j < this.n; ++j) {
          if (this.marked[i][j] == 1 && this.col_covered[j] == false) {
            this.col_covered[j] = true;
            ++count3;
          }
        }
      }
      return count3 >= this.n ? 7 : 4;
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
      var count3 = 0;
      this.path[count3][0] = this.Z0_r;
      this.path[count3][1] = this.Z0_c;
      var done = false;
      while (!done) {
        var row = this.__find_star_in_col(this.path[count3][1]);
        if (row >= 0) {
          count3++;
          this.path[count3][0] = row;
          this.path[count3][1] = this.path[count3 - 1][1];
        } else {
          done = true;
        }
        if (!done) {
          var col = this.__find_prime_in_row(this.path[count3][0]);
          count3++;
          this.path[count3][0] = this.path[count3 - 1][0];
          this.path[count3][1] = col;
        }
      }
      this.__convert_path(this.path, count3);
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
    Munkres.prototype.__convert_path = function(path, count3) {
      for (var i = 0; i <= count3; ++i)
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
    if (typeof module !== "undefined" && module.exports) {
      module.exports = computeMunkres;
    }
  }
});

// src/basics/interrupt.ts
function expectLongWork() {
  watchdog ??= startWatchdog?.();
  watchdog?.unref();
}
var temporaryFolders, startWatchdog, watchdog;
var init_interrupt = __esm({
  "src/basics/interrupt.ts"() {
    "use strict";
    temporaryFolders = /* @__PURE__ */ new Set();
  }
});

// src/basics/limits.ts
function checkCommitCount(side2, count3, { maxCommits }) {
  if (count3 <= maxCommits) return;
  throw new LimitError(
    `${side2} has ${count3} commits, over the limit of ${maxCommits}. Narrow the range or raise max-commits.`
  );
}
function checkPatchBytes(side2, bytes, { maxPatchMib }) {
  if (bytes <= maxPatchMib * 2 ** 20) return;
  throw new LimitError(
    `${side2} is over the limit of ${maxPatchMib} MiB of patches. Narrow the range or raise max-patch-mib.`
  );
}
function patchMeter(side2, limits) {
  const maxLines = limits.maxPatchMib * LINES_PER_MIB;
  let [bytes, lines2] = [0, 0];
  return (piece) => {
    bytes += piece.length;
    checkPatchBytes(side2, bytes, limits);
    const plain = new Uint8Array(piece.buffer, piece.byteOffset, piece.length);
    for (let at = plain.indexOf(NEWLINE); at >= 0; at = plain.indexOf(NEWLINE, at + 1)) lines2++;
    if (lines2 > LINES_OF_LONG_WORK || bytes > BYTES_OF_LONG_WORK) expectLongWork();
    if (lines2 > maxLines)
      throw new LimitError(
        `${side2} is over the limit of ${maxLines} lines of patches. Narrow the range or raise max-patch-mib.`
      );
  };
}
var LINES_PER_MIB, NEWLINE, LINES_OF_LONG_WORK, BYTES_OF_LONG_WORK, LimitError;
var init_limits = __esm({
  "src/basics/limits.ts"() {
    "use strict";
    init_errors();
    init_interrupt();
    LINES_PER_MIB = 2e4;
    NEWLINE = 10;
    [LINES_OF_LONG_WORK, BYTES_OF_LONG_WORK] = [15e4, 2 ** 24];
    LimitError = class extends UserError {
      name = "LimitError";
    };
  }
});

// src/series/mail/files.ts
import { constants as constants2 } from "node:buffer";
import { gunzipSync } from "node:zlib";
function mailError({ file, line }, problem) {
  return new UserError(`${file}:${line}: ${problem}`);
}
function decodeFile(data, where) {
  const encoding = utf16Encoding(data);
  if (!encoding)
    return decodeText(data).replace(/^\ufeff/, "").replace(/\n\ufeff(?=From |diff |--- |Index: |# HG )/g, "\n");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(data);
  } catch {
    throw mailError(where, "the file starts as UTF-16 but is cut off or damaged. Save it again.");
  }
}
function utf16Encoding([a, b, c, d]) {
  const isText2 = (byte) => byte >= 9 && byte < 127;
  if (a === 255 && b === 254 || isText2(a) && b === 0 && isText2(c) && d === 0) return "utf-16le";
  if (a === 254 && b === 255 || a === 0 && isText2(b) && c === 0 && isText2(d)) return "utf-16be";
  return void 0;
}
var PATCH_FILE_NAME, CLOSED_FORMATS, Unpacker;
var init_files = __esm({
  "src/series/mail/files.ts"() {
    "use strict";
    init_errors();
    init_limits();
    init_text();
    PATCH_FILE_NAME = /\.(patch|diff|dpatch|debdiff)(\.(txt|gz))?$/i;
    CLOSED_FORMATS = {
      xz: /^\xfd7zXZ/,
      bzip2: /^BZh\d1AY&SY/,
      zstd: /^\(\xb5\/\xfd/,
      zip: /^PK[^ -~]{2}/,
      "7z": /^7z\xbc\xaf/,
      tar: /^.{257}ustar(\0| {2}\0)/s,
      "git bundle": /^# v\d+ git bundle\n/
    };
    Unpacker = class {
      #side;
      #limits;
      #countLines;
      #bytes = 0;
      constructor(side2, limits) {
        this.#side = side2;
        this.#limits = limits;
        this.#countLines = patchMeter(side2, limits);
      }
      count(bytes) {
        this.#bytes += bytes;
        checkPatchBytes(this.#side, this.#bytes, this.#limits);
      }
      text({ name, data }, where = { file: name, line: 1 }) {
        const content = data[0] === 31 && data[1] === 139 ? this.#gunzip(data, where) : data;
        const start = Buffer.from(content.subarray(0, 300)).toString("latin1");
        const format2 = Object.keys(CLOSED_FORMATS).find((key) => CLOSED_FORMATS[key].test(start));
        if (format2) throw mailError(where, `${name} is a ${format2} file, which is not read here. Unpack it first.`);
        this.#countLines(content);
        return decodeFile(content, where);
      }
      #gunzip(data, where) {
        const room = Math.floor(this.#limits.maxPatchMib * 2 ** 20) - this.#bytes + data.length;
        let content;
        try {
          content = gunzipSync(data, { maxOutputLength: Math.min(room, constants2.MAX_LENGTH) });
        } catch (error) {
          if (error instanceof RangeError) this.count(Infinity);
          throw mailError(where, "the gzip data is cut off or damaged. Download it again.");
        }
        this.count(content.length - data.length);
        return content;
      }
    };
  }
});

// src/series/mail/folder.ts
import { readdirSync, readFileSync as readFileSync3, statSync as statSync4 } from "node:fs";
import { basename as basename2, isAbsolute as isAbsolute4, join as join7, normalize } from "node:path";
function statOf(path) {
  try {
    return statSync4(path);
  } catch {
    return void 0;
  }
}
function readFolder(name, path, unpacker) {
  const read = (member) => {
    const stats = statOf(join7(path, member));
    const file = join7(name, member);
    if (!stats?.isFile()) throw new UserError(`${file} is not a file that can be read. Mend it or remove it.`);
    unpacker.count(stats.size);
    const text2 = unpacker.text({ name: file, data: readFileSync3(join7(path, member)) });
    return { name: file, text: text2, nested: member.includes("/") };
  };
  const entries2 = readdirSync(path);
  const hasOwnPatches = entries2.some((entry) => PATCH_FILE_NAME.test(entry));
  const quilt = [".", ...hasOwnPatches ? [] : PATCH_FOLDERS].find(
    (sub) => statOf(join7(path, sub, "series"))?.isFile()
  );
  if (quilt) {
    const listed = parseSeriesFile(read(join7(quilt, "series")), (patch) => !!statOf(join7(path, quilt, patch)));
    return {
      kind: "quilt",
      files: listed.map(({ patch, application }) => ({ ...read(join7(quilt, patch)), application }))
    };
  }
  const members = filesBelow(path);
  const inMaildir = (member) => [...MAILDIR_FOLDERS, "tmp"].some((sub) => member.startsWith(`${sub}/`));
  const isMaildir = entries2.includes("cur") && !members.some((member) => PATCH_FILE_NAME.test(member) && !inMaildir(member));
  if (!isMaildir) return { kind: "files", files: members.sort(inNameOrder).map(read) };
  const delivered = members.filter((member) => MAILDIR_FOLDERS.includes(member.split("/")[0]));
  return { kind: "maildir", files: delivered.sort((a, b) => inNameOrder(basename2(a), basename2(b))).map(read) };
}
function filesBelow(top, prefix = "") {
  const entries2 = readdirSync(join7(top, prefix), { withFileTypes: true });
  const names = new Set(entries2.map(({ name }) => name));
  return entries2.flatMap((entry) => {
    const { name } = entry;
    const hidden = name.startsWith("._") || name.startsWith(".") && !PATCH_FILE_NAME.test(name);
    const backup = BACKUP_SUFFIX.test(name) && names.has(name.replace(BACKUP_SUFFIX, ""));
    if (hidden || backup) return [];
    return entry.isDirectory() ? filesBelow(top, `${prefix}${name}/`) : prefix + name;
  });
}
function parseSeriesFile({ name, text: text2 }, exists) {
  return text2.split(/\r\n?|\n/).flatMap((line, index) => {
    const refuse = (problem) => mailError({ file: name, line: index + 1 }, problem);
    const [patch, ...options] = line.split(/(?:^|\s)#/)[0].replace(/(\s-p)\s+/, "$1").trim().split(/\s+/);
    if (!patch) return [];
    if (isAbsolute4(patch) || normalize(patch).split(/[/\\]/)[0] === "..")
      throw refuse(`${patch} lies outside the folder. Copy it into the folder.`);
    if (!exists(patch)) throw refuse(`${patch} is listed here but does not exist. Add it, or remove this line.`);
    const unknown = options.find((option) => !/^(-p\d{1,3}|-pab|-R|--reverse)$/.test(option));
    if (unknown) throw refuse(`the option ${unknown} is not known. Only -pN and -R are read.`);
    const level = options.findLast((option) => /^-p\d/.test(option))?.slice(2);
    const reverse = options.includes("-R") || options.includes("--reverse");
    return { patch, application: { strip: Number(level ?? 1), reverse } };
  });
}
var PATCH_FOLDERS, MAILDIR_FOLDERS, BACKUP_SUFFIX, inNameOrder;
var init_folder = __esm({
  "src/series/mail/folder.ts"() {
    "use strict";
    init_errors();
    init_files();
    PATCH_FOLDERS = ["debian/patches", "patches"];
    MAILDIR_FOLDERS = ["cur", "new"];
    BACKUP_SUFFIX = /(~|\.orig|\.rej|\.bak)$/;
    inNameOrder = new Intl.Collator("en", { numeric: true }).compare;
  }
});

// node_modules/postal-mime/dist/esm/decode-strings.js
function decodeBase64(base64) {
  let len = base64.length;
  while (len > 0 && base64.charAt(len - 1) === "=") {
    len--;
  }
  if (len % 4 === 1) {
    len--;
  }
  const remainder = len % 4;
  const bufferLength = Math.floor(len / 4) * 3 + (remainder ? remainder - 1 : 0);
  const arrayBuffer = new ArrayBuffer(bufferLength);
  const bytes = new Uint8Array(arrayBuffer);
  let p = 0;
  for (let i = 0; i < len; i += 4) {
    let encoded1 = base64Lookup[base64.charCodeAt(i)];
    let encoded2 = base64Lookup[base64.charCodeAt(i + 1)];
    let encoded3 = base64Lookup[base64.charCodeAt(i + 2)];
    let encoded4 = base64Lookup[base64.charCodeAt(i + 3)];
    bytes[p++] = encoded1 << 2 | encoded2 >> 4;
    if (p < bufferLength) {
      bytes[p++] = (encoded2 & 15) << 4 | encoded3 >> 2;
    }
    if (p < bufferLength) {
      bytes[p++] = (encoded3 & 3) << 6 | encoded4 & 63;
    }
  }
  return arrayBuffer;
}
function normalizeCharset(charset) {
  return charset.replace(/^(?:x-ms-|x-|cs)/, "").replace(/[\s._-]+/g, "");
}
function resolveLabel(charset) {
  charset = (charset || "utf8").trim().toLowerCase();
  if (ENCODING_LABELS.has(charset)) {
    return charset;
  }
  const utf16 = UTF16_LABELS.get(charset);
  if (utf16) {
    return utf16;
  }
  const normalized = normalizeCharset(charset);
  const codePage = normalized.match(codePagePattern);
  const alias = codePage && codePageAliases.get(codePage[1]) || charsetAliases.get(normalized) || normalized;
  return ENCODING_LABELS.has(alias) ? alias : null;
}
function tryDecoder(label) {
  if (REPLACEMENT_LABELS.has(label)) {
    return replacementDecoder;
  }
  let decoder = decoders.get(label);
  if (decoder === void 0) {
    decoder = null;
    try {
      decoder = new TextDecoder(label);
    } catch {
    }
    decoders.set(label, decoder);
  }
  return decoder;
}
function findDecoder(charset) {
  const label = resolveLabel(charset);
  return label ? tryDecoder(label) : null;
}
function getDecoder(charset) {
  return findDecoder(charset) || tryDecoder("windows-1252") || utf8Decoder;
}
function bomByteOrder(bytes) {
  if (bytes[0] === 254 && bytes[1] === 255) {
    return "utf-16be";
  }
  if (bytes[0] === 255 && bytes[1] === 254) {
    return "utf-16le";
  }
  return null;
}
function isUtf82(bytes) {
  for (let i = 0; i < bytes.length; ) {
    const lead = bytes[i];
    if (lead < 128) {
      i++;
      continue;
    }
    let count3;
    if (lead >= 194 && lead <= 223) {
      count3 = 1;
    } else if (lead >= 224 && lead <= 239) {
      count3 = 2;
    } else if (lead >= 240 && lead <= 244) {
      count3 = 3;
    } else {
      return false;
    }
    if (i + count3 >= bytes.length) {
      return false;
    }
    const second = bytes[i + 1];
    const min = lead === 224 ? 160 : lead === 240 ? 144 : 128;
    const max = lead === 237 ? 159 : lead === 244 ? 143 : 191;
    if (second < min || second > max) {
      return false;
    }
    for (let k = 2; k <= count3; k++) {
      if ((bytes[i + k] & 192) !== 128) {
        return false;
      }
    }
    i += count3 + 1;
  }
  return true;
}
function decodeUtf8OrWindows1252(bytes, utf8 = utf8Decoder) {
  const view = bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
  return isUtf82(view) ? utf8.decode(view) : getDecoder("windows-1252").decode(view);
}
function decodeCharset(bytes, charset) {
  const view = bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
  const label = resolveLabel(charset);
  let decoder = label ? tryDecoder(label) : null;
  if (label && UTF16_UNORDERED_LABELS.has(label)) {
    const order = bomByteOrder(view);
    decoder = order && tryDecoder(order) || decoder;
  }
  return decoder ? decoder.decode(view) : decodeUtf8OrWindows1252(view);
}
function sniffHtmlCharset(bytes) {
  const head = utf8Decoder.decode(bytes.subarray(0, META_PRESCAN_BYTES)).toLowerCase();
  let pos = 0;
  while ((pos = head.indexOf("<meta", pos)) >= 0) {
    let end = head.indexOf(">", pos);
    if (end < 0) {
      end = head.length;
    }
    const match3 = CHARSET_ATTRIBUTE.exec(head.slice(pos, end));
    if (match3) {
      return match3[1];
    }
    pos = end;
  }
  return null;
}
function decodeText2(bytes, charset, html) {
  const view = new Uint8Array(bytes);
  if (charset) {
    return decodeCharset(view, charset);
  }
  const sniffed = html ? sniffHtmlCharset(view) : null;
  const decoder = sniffed ? findDecoder(sniffed) : null;
  if (!decoder || UTF16_ENCODINGS.has(decoder.encoding)) {
    return decodeUtf8OrWindows1252(view);
  }
  return (decoder.encoding === "x-user-defined" ? getDecoder("windows-1252") : decoder).decode(view);
}
async function blobToArrayBuffer(blob) {
  if ("arrayBuffer" in blob) {
    return await blob.arrayBuffer();
  }
  const fr = new FileReader();
  return new Promise((resolve3, reject) => {
    fr.onload = () => {
      resolve3(fr.result);
    };
    fr.onerror = () => {
      reject(fr.error);
    };
    fr.readAsArrayBuffer(blob);
  });
}
function hexNibble(c) {
  if (c >= 48 && c <= 57) {
    return c - 48;
  }
  if (c >= 97 && c <= 102) {
    return c - 97 + 10;
  }
  if (c >= 65 && c <= 70) {
    return c - 65 + 10;
  }
  return -1;
}
function foldLineBreaks(str) {
  return str.replace(/[\r\n]+/g, " ");
}
function decodeWord(charset, encoding, str) {
  let splitPos = charset.indexOf("*");
  if (splitPos >= 0) {
    charset = charset.slice(0, splitPos);
  }
  encoding = encoding.toUpperCase();
  let byteStr;
  if (encoding === "Q") {
    str = str.replace(/=\s+([0-9a-fA-F])/g, "=$1").replace(/[_\s]/g, " ");
    let buf = textEncoder.encode(str);
    let encodedBytes = [];
    for (let i = 0, len = buf.length; i < len; i++) {
      let c = buf[i];
      if (i <= len - 2 && c === 61) {
        let high = hexNibble(buf[i + 1]);
        let low = hexNibble(buf[i + 2]);
        if (high >= 0 && low >= 0) {
          encodedBytes.push(high << 4 | low);
          i += 2;
          continue;
        }
      }
      encodedBytes.push(c);
    }
    byteStr = new ArrayBuffer(encodedBytes.length);
    let dataView = new DataView(byteStr);
    for (let i = 0, len = encodedBytes.length; i < len; i++) {
      dataView.setUint8(i, encodedBytes[i]);
    }
  } else if (encoding === "B") {
    byteStr = decodeBase64(str.replace(/[^a-zA-Z0-9\+\/=]+/g, ""));
  } else {
    byteStr = textEncoder.encode(str);
  }
  return foldLineBreaks(decodeCharset(byteStr, charset));
}
function isEncodedWordsOnly(str) {
  return ENCODED_WORDS_ONLY_REGEX.test(str);
}
function splitEncodedWords(str) {
  const tokens = [];
  ENCODED_WORD_REGEX.lastIndex = 0;
  let pos = 0;
  let match3;
  while (match3 = ENCODED_WORD_REGEX.exec(str)) {
    if (match3.index > pos) {
      tokens.push({ text: str.substring(pos, match3.index) });
    }
    tokens.push({ charset: match3[1], encoding: match3[2], encodedText: match3[3] });
    pos = match3.index + match3[0].length;
  }
  if (pos < str.length) {
    tokens.push({ text: str.substring(pos) });
  }
  return tokens;
}
function canJoinWords(left, right) {
  const encoding = left.encoding.toUpperCase();
  if (left.charset !== right.charset || encoding !== right.encoding.toUpperCase()) {
    return false;
  }
  if (encoding === "B") {
    return left.encodedText.length % 4 === 0 && !left.padded;
  }
  return true;
}
function renderTokens(tokens, joinWords) {
  let result = "";
  let pending = null;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token.text !== void 0) {
      const nextToken = tokens[i + 1];
      if (pending && nextToken && nextToken.text === void 0 && WORD_SEPARATOR_REGEX.test(token.text)) {
        continue;
      }
      if (pending) {
        result += decodeWord(pending.charset, pending.encoding, pending.encodedText);
        pending = null;
      }
      result += token.text;
      continue;
    }
    if (pending && joinWords && canJoinWords(pending, token)) {
      pending.encodedText += token.encodedText;
      pending.padded = token.encodedText.endsWith("=");
      continue;
    }
    if (pending) {
      result += decodeWord(pending.charset, pending.encoding, pending.encodedText);
    }
    pending = {
      charset: token.charset,
      encoding: token.encoding,
      encodedText: token.encodedText,
      padded: token.encodedText.endsWith("=")
    };
  }
  if (pending) {
    result += decodeWord(pending.charset, pending.encoding, pending.encodedText);
  }
  return result;
}
function decodeWords(str) {
  const tokens = splitEncodedWords((str || "").toString());
  const result = renderTokens(tokens, true);
  return result.indexOf("\uFFFD") < 0 ? result : renderTokens(tokens, false);
}
function decodeURIComponentWithCharset(encodedStr, charset) {
  charset = charset || "utf-8";
  let encodedBytes = [];
  for (let i = 0; i < encodedStr.length; i++) {
    let c = encodedStr.charAt(i);
    const high = c === "%" ? hexNibble(encodedStr.charCodeAt(i + 1)) : -1;
    const low = high >= 0 ? hexNibble(encodedStr.charCodeAt(i + 2)) : -1;
    if (low >= 0) {
      encodedBytes.push(high << 4 | low);
      i += 2;
    } else if (c.charCodeAt(0) > 126) {
      const bytes = textEncoder.encode(c);
      for (let j = 0; j < bytes.length; j++) {
        encodedBytes.push(bytes[j]);
      }
    } else {
      encodedBytes.push(c.charCodeAt(0));
    }
  }
  const byteStr = new ArrayBuffer(encodedBytes.length);
  const dataView = new DataView(byteStr);
  for (let i = 0, len = encodedBytes.length; i < len; i++) {
    dataView.setUint8(i, encodedBytes[i]);
  }
  return decodeCharset(byteStr, charset);
}
function decodeParameterValueContinuations(header) {
  let paramKeys = /* @__PURE__ */ new Map();
  Object.keys(header.params).forEach((key) => {
    let match3 = key.match(/\*((\d+)\*?)?$/);
    if (!match3) {
      return;
    }
    let actualKey = key.slice(0, match3.index).toLowerCase();
    let nr = Number(match3[2]) || 0;
    let paramVal = paramKeys.get(actualKey);
    if (!paramVal) {
      paramVal = {
        charset: null,
        values: []
      };
      paramKeys.set(actualKey, paramVal);
    }
    let value = header.params[key];
    let encoded = match3[0].charAt(match3[0].length - 1) === "*";
    if (nr === 0 && encoded && (match3 = value.match(/^([^']*)'[^']*'(.*)$/))) {
      paramVal.charset = match3[1] || "utf-8";
      value = match3[2];
    }
    paramVal.values.push({ nr, value, encoded });
    delete header.params[key];
  });
  paramKeys.forEach((paramVal, key) => {
    if (Object.prototype.hasOwnProperty.call(header.params, key)) {
      return;
    }
    let result = "";
    let pending = "";
    for (let part of paramVal.values.sort((a, b) => a.nr - b.nr)) {
      if (part.encoded) {
        pending += part.value;
        continue;
      }
      if (pending) {
        result += decodeURIComponentWithCharset(pending, paramVal.charset);
        pending = "";
      }
      result += part.value;
    }
    if (pending) {
      result += decodeURIComponentWithCharset(pending, paramVal.charset);
    }
    header.params[key] = result;
  });
}
var textEncoder, isWsp, base64Chars, base64Lookup, charsetAliases, codePageAliases, codePagePattern, ENCODING_LABELS, REPLACEMENT_LABELS, replacementDecoder, UTF16_LABELS, decoders, utf8Decoder, UTF16_ENCODINGS, UTF16_UNORDERED_LABELS, META_PRESCAN_BYTES, CHARSET_ATTRIBUTE, ENCODED_WORD_PATTERN, ENCODED_WORD_REGEX, WORD_SEPARATOR_REGEX, ENCODED_WORDS_ONLY_REGEX;
var init_decode_strings = __esm({
  "node_modules/postal-mime/dist/esm/decode-strings.js"() {
    textEncoder = new TextEncoder();
    isWsp = (c) => c === 32 || c === 9;
    base64Chars = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    base64Lookup = new Uint8Array(256);
    for (let i = 0; i < base64Chars.length; i++) {
      base64Lookup[base64Chars.charCodeAt(i)] = i;
    }
    charsetAliases = /* @__PURE__ */ new Map([
      // Hebrew. The logical and explicit ordering variants share the iso-8859-8 index.
      ["iso88598i", "iso-8859-8"],
      ["iso88598e", "iso-8859-8"],
      // Japanese. WHATWG shift_jis is the Windows-31J index, so cp932 text decodes
      // identically, including the NEC and IBM extension rows.
      ["shiftjis", "shift_jis"],
      ["windows31j", "shift_jis"],
      ["mskanji", "shift_jis"],
      ["eucjp", "euc-jp"],
      // ISO-2022-JP, including the -1 / -2 supersets. Escape sequences outside plain
      // ISO-2022-JP (JIS X 0212, the non-Japanese G2 sets, and the SO/SI katakana shifts
      // cp50222 uses) decode to replacement characters, but the Japanese text around them
      // still comes out right.
      ["iso2022jp", "iso-2022-jp"],
      ["iso2022jp1", "iso-2022-jp"],
      ["iso2022jp2", "iso-2022-jp"],
      ["junet", "iso-2022-jp"],
      // Korean. The WHATWG euc-kr index is the extended cp949 / UHC index.
      ["euckr", "euc-kr"],
      ["uhc", "euc-kr"],
      // Thai.
      ["tis620", "windows-874"]
    ]);
    codePageAliases = /* @__PURE__ */ new Map([
      ["932", "shift_jis"],
      ["936", "gbk"],
      ["949", "euc-kr"],
      ["950", "big5"],
      ["874", "windows-874"],
      // Microsoft's EUC-JP and ISO-2022-JP variants. euc-jp and iso-2022-jp cover
      // everything they can express.
      ["51932", "euc-jp"],
      ["50220", "iso-2022-jp"],
      ["50221", "iso-2022-jp"],
      ["50222", "iso-2022-jp"]
    ]);
    codePagePattern = /^(?:cp|windows|ms|ibm)(\d+)$/;
    ENCODING_LABELS = new Set([
      // UTF-8
      "unicode-1-1-utf-8 unicode11utf8 unicode20utf8 utf-8 utf8 x-unicode20utf8",
      // IBM866
      "866 cp866 csibm866 ibm866",
      // ISO-8859-2
      "csisolatin2 iso-8859-2 iso-ir-101 iso8859-2 iso88592 iso_8859-2 iso_8859-2:1987 l2 latin2",
      // ISO-8859-3
      "csisolatin3 iso-8859-3 iso-ir-109 iso8859-3 iso88593 iso_8859-3 iso_8859-3:1988 l3 latin3",
      // ISO-8859-4
      "csisolatin4 iso-8859-4 iso-ir-110 iso8859-4 iso88594 iso_8859-4 iso_8859-4:1988 l4 latin4",
      // ISO-8859-5
      "csisolatincyrillic cyrillic iso-8859-5 iso-ir-144 iso8859-5 iso88595 iso_8859-5 iso_8859-5:1988",
      // ISO-8859-6
      "arabic asmo-708 csiso88596e csiso88596i csisolatinarabic ecma-114 iso-8859-6 iso-8859-6-e",
      "iso-8859-6-i iso-ir-127 iso8859-6 iso88596 iso_8859-6 iso_8859-6:1987",
      // ISO-8859-7
      "csisolatingreek ecma-118 elot_928 greek greek8 iso-8859-7 iso-ir-126 iso8859-7 iso88597 iso_8859-7",
      "iso_8859-7:1987 sun_eu_greek",
      // ISO-8859-8
      "csiso88598e csisolatinhebrew hebrew iso-8859-8 iso-8859-8-e iso-ir-138 iso8859-8 iso88598 iso_8859-8",
      "iso_8859-8:1988 visual",
      // ISO-8859-8-I
      "csiso88598i iso-8859-8-i logical",
      // ISO-8859-10
      "csisolatin6 iso-8859-10 iso-ir-157 iso8859-10 iso885910 l6 latin6",
      // ISO-8859-13
      "iso-8859-13 iso8859-13 iso885913",
      // ISO-8859-14
      "iso-8859-14 iso8859-14 iso885914",
      // ISO-8859-15
      "csisolatin9 iso-8859-15 iso8859-15 iso885915 iso_8859-15 l9",
      // ISO-8859-16
      "iso-8859-16",
      // KOI8-R
      "cskoi8r koi koi8 koi8-r koi8_r",
      // KOI8-U
      "koi8-ru koi8-u",
      // macintosh
      "csmacintosh mac macintosh x-mac-roman",
      // windows-874
      "dos-874 iso-8859-11 iso8859-11 iso885911 tis-620 windows-874",
      // windows-1250
      "cp1250 windows-1250 x-cp1250",
      // windows-1251
      "cp1251 windows-1251 x-cp1251",
      // windows-1252
      "ansi_x3.4-1968 ascii cp1252 cp819 csisolatin1 ibm819 iso-8859-1 iso-ir-100 iso8859-1 iso88591",
      "iso_8859-1 iso_8859-1:1987 l1 latin1 us-ascii windows-1252 x-cp1252",
      // windows-1253
      "cp1253 windows-1253 x-cp1253",
      // windows-1254
      "cp1254 csisolatin5 iso-8859-9 iso-ir-148 iso8859-9 iso88599 iso_8859-9 iso_8859-9:1989 l5 latin5",
      "windows-1254 x-cp1254",
      // windows-1255
      "cp1255 windows-1255 x-cp1255",
      // windows-1256
      "cp1256 windows-1256 x-cp1256",
      // windows-1257
      "cp1257 windows-1257 x-cp1257",
      // windows-1258
      "cp1258 windows-1258 x-cp1258",
      // x-mac-cyrillic
      "x-mac-cyrillic x-mac-ukrainian",
      // GBK
      "chinese csgb2312 csiso58gb231280 gb2312 gb_2312 gb_2312-80 gbk iso-ir-58 x-gbk",
      // gb18030
      "gb18030",
      // Big5
      "big5 big5-hkscs cn-big5 csbig5 x-x-big5",
      // EUC-JP
      "cseucpkdfmtjapanese euc-jp x-euc-jp",
      // ISO-2022-JP
      "csiso2022jp iso-2022-jp",
      // Shift_JIS
      "csshiftjis ms932 ms_kanji shift-jis shift_jis sjis windows-31j x-sjis",
      // EUC-KR
      "cseuckr csksc56011987 euc-kr iso-ir-149 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 ksc_5601",
      "windows-949",
      // replacement
      "csiso2022kr hz-gb-2312 iso-2022-cn iso-2022-cn-ext iso-2022-kr replacement",
      // x-user-defined
      "x-user-defined"
    ].join(" ").split(" "));
    REPLACEMENT_LABELS = /* @__PURE__ */ new Set([
      "csiso2022kr",
      "hz-gb-2312",
      "iso-2022-cn",
      "iso-2022-cn-ext",
      "iso-2022-kr",
      "replacement"
    ]);
    replacementDecoder = {
      encoding: "replacement",
      decode: (input2) => input2 && input2.byteLength ? "\uFFFD" : ""
    };
    UTF16_LABELS = /* @__PURE__ */ new Map([
      ["utf-16", "utf-16"],
      ["utf16", "utf-16"],
      ["utf_16", "utf-16"],
      ["utf-16le", "utf-16le"],
      ["utf-16be", "utf-16be"]
    ]);
    decoders = /* @__PURE__ */ new Map();
    utf8Decoder = new TextDecoder();
    UTF16_ENCODINGS = /* @__PURE__ */ new Set(["utf-16le", "utf-16be"]);
    UTF16_UNORDERED_LABELS = /* @__PURE__ */ new Set(["utf-16"]);
    META_PRESCAN_BYTES = 1024;
    CHARSET_ATTRIBUTE = /charset\s*=\s*["']?\s*([^\s"';>]+)/;
    ENCODED_WORD_PATTERN = "=\\?([^?\\s]+)\\?([QqBb])\\?([^?]*)\\?=";
    ENCODED_WORD_REGEX = new RegExp(ENCODED_WORD_PATTERN, "g");
    WORD_SEPARATOR_REGEX = /^[ \t\r\n]+$/;
    ENCODED_WORDS_ONLY_REGEX = new RegExp(`^(?:${ENCODED_WORD_PATTERN}\\s*)+$`);
  }
});

// node_modules/postal-mime/dist/esm/pass-through-decoder.js
var PassThroughDecoder;
var init_pass_through_decoder = __esm({
  "node_modules/postal-mime/dist/esm/pass-through-decoder.js"() {
    init_decode_strings();
    PassThroughDecoder = class {
      constructor() {
        this.chunks = [];
        this.runBuffer = null;
        this.runStart = 0;
        this.runEnd = 0;
        this.pendingLineBreak = null;
      }
      // Whether the bytes sit in the run's buffer right at the end of the run
      continuesRun(bytes) {
        return bytes.buffer === this.runBuffer && bytes.byteOffset === this.runEnd;
      }
      flushRun() {
        if (this.runBuffer && this.runEnd > this.runStart) {
          this.chunks.push(new Uint8Array(this.runBuffer, this.runStart, this.runEnd - this.runStart));
        }
        this.runBuffer = null;
      }
      update(line, lineBreak) {
        const pending = this.pendingLineBreak;
        if (pending && this.continuesRun(pending) && line.buffer === this.runBuffer && line.byteOffset === this.runEnd + pending.byteLength) {
          this.runEnd = line.byteOffset + line.byteLength;
        } else {
          this.flushRun();
          if (pending) {
            this.chunks.push(pending);
          }
          this.runBuffer = line.buffer;
          this.runStart = line.byteOffset;
          this.runEnd = line.byteOffset + line.byteLength;
        }
        this.pendingLineBreak = lineBreak;
      }
      // A part ended by the end of the message has no boundary to own its final line
      // break, so there it stays content
      finalize(boundaryEnded = false) {
        const pending = this.pendingLineBreak;
        if (!boundaryEnded && pending) {
          if (this.continuesRun(pending)) {
            this.runEnd += pending.byteLength;
          } else {
            this.flushRun();
            this.chunks.push(pending);
          }
        }
        this.flushRun();
        return blobToArrayBuffer(new Blob(this.chunks, { type: "application/octet-stream" }));
      }
    };
  }
});

// node_modules/postal-mime/dist/esm/chunk-writer.js
var ChunkWriter;
var init_chunk_writer = __esm({
  "node_modules/postal-mime/dist/esm/chunk-writer.js"() {
    init_decode_strings();
    ChunkWriter = class {
      constructor(maxChunkSize = 100 * 1024) {
        this.maxChunkSize = maxChunkSize;
        this.buffer = null;
        this.bufferPos = 0;
        this.chunks = [];
      }
      writeByte(byte) {
        if (!this.buffer || this.bufferPos >= this.buffer.length) {
          this.flush();
          this.buffer ??= new Uint8Array(this.maxChunkSize);
        }
        this.buffer[this.bufferPos++] = byte;
      }
      // Copied in runs rather than a byte at a time
      writeBytes(bytes, start = 0, end = bytes.length) {
        while (start < end) {
          if (!this.buffer || this.bufferPos >= this.buffer.length) {
            this.flush();
            this.buffer ??= new Uint8Array(this.maxChunkSize);
          }
          const count3 = Math.min(end - start, this.buffer.length - this.bufferPos);
          this.buffer.set(bytes.subarray(start, start + count3), this.bufferPos);
          this.bufferPos += count3;
          start += count3;
        }
      }
      /**
       * Keeps a buffer the caller hands over and will not touch again. A large one is kept as
       * a chunk of its own instead of being copied, a small one is copied like any other write.
       */
      append(bytes) {
        if (bytes.length >= this.maxChunkSize / 2) {
          this.flush();
          this.chunks.push(bytes);
        } else {
          this.writeBytes(bytes);
        }
      }
      flush() {
        if (this.buffer && this.bufferPos) {
          this.chunks.push(this.buffer.slice(0, this.bufferPos));
          this.bufferPos = 0;
        }
      }
      finalize() {
        this.flush();
        return blobToArrayBuffer(new Blob(this.chunks, { type: "application/octet-stream" }));
      }
    };
  }
});

// node_modules/postal-mime/dist/esm/base64-decoder.js
var Base64Decoder;
var init_base64_decoder = __esm({
  "node_modules/postal-mime/dist/esm/base64-decoder.js"() {
    init_decode_strings();
    init_chunk_writer();
    Base64Decoder = class {
      constructor(opts) {
        opts = opts || {};
        this.decoder = opts.decoder || new TextDecoder();
        this.maxChunkSize = 100 * 1024;
        this.output = new ChunkWriter();
        this.remainder = "";
      }
      pushChunk(base64Str) {
        if (base64Str.length) {
          this.output.append(new Uint8Array(decodeBase64(base64Str)));
        }
      }
      flushRemainder() {
        this.pushChunk(this.remainder);
        this.remainder = "";
      }
      update(buffer) {
        let str = this.decoder.decode(buffer).replace(/[^a-zA-Z0-9+/=]+/g, "");
        let start = 0;
        let end;
        while ((end = str.indexOf("=", start)) >= 0) {
          this.remainder += str.substring(start, end);
          this.flushRemainder();
          start = end + 1;
        }
        this.remainder += str.substring(start);
        if (this.remainder.length >= this.maxChunkSize) {
          const alignedLength = Math.floor(this.remainder.length / 4) * 4;
          this.pushChunk(this.remainder.substring(0, alignedLength));
          this.remainder = this.remainder.substring(alignedLength);
        }
      }
      finalize() {
        this.flushRemainder();
        return this.output.finalize();
      }
    };
  }
});

// node_modules/postal-mime/dist/esm/qp-decoder.js
var CHR_EQUALS, QPDecoder;
var init_qp_decoder = __esm({
  "node_modules/postal-mime/dist/esm/qp-decoder.js"() {
    init_decode_strings();
    init_chunk_writer();
    CHR_EQUALS = 61;
    QPDecoder = class {
      constructor() {
        this.output = new ChunkWriter();
        this.pendingLineBreak = null;
      }
      writeLineBreak() {
        if (this.pendingLineBreak) {
          this.output.writeBytes(this.pendingLineBreak);
        }
      }
      // Quoted-printable source is 7 bit by definition, so it is decoded byte by byte and
      // the result is handed on as bytes. Running the body charset over the encoded source
      // instead corrupted every part whose charset was not ASCII compatible: the same
      // content that decoded correctly in base64 came out as mojibake in quoted-printable.
      //
      // As in PassThroughDecoder, a hard line break is only written once the next line
      // arrives, so the CRLF that belongs to a following boundary is not decoded as content,
      // and the break written is the one the line came with.
      update(line, lineBreak) {
        this.writeLineBreak();
        let len = line.length;
        while (len > 0 && isWsp(line[len - 1])) {
          len--;
        }
        const softBreak = len > 0 && line[len - 1] === CHR_EQUALS;
        if (softBreak) {
          len--;
        }
        let literalStart = 0;
        for (let i = 0; i < len; i++) {
          if (line[i] !== CHR_EQUALS || i + 2 >= len) {
            continue;
          }
          const high = hexNibble(line[i + 1]);
          const low = hexNibble(line[i + 2]);
          if (high < 0 || low < 0) {
            continue;
          }
          this.output.writeBytes(line, literalStart, i);
          this.output.writeByte(high << 4 | low);
          i += 2;
          literalStart = i + 1;
        }
        this.output.writeBytes(line, literalStart, len);
        this.pendingLineBreak = softBreak ? null : lineBreak;
      }
      // see PassThroughDecoder.finalize
      finalize(boundaryEnded = false) {
        if (!boundaryEnded) {
          this.writeLineBreak();
        }
        return this.output.finalize();
      }
    };
  }
});

// node_modules/postal-mime/dist/esm/errors.js
function createError(code2, message) {
  const error = new ERROR_TYPES[code2](message);
  error.code = code2;
  return error;
}
var ERROR_TYPES;
var init_errors2 = __esm({
  "node_modules/postal-mime/dist/esm/errors.js"() {
    ERROR_TYPES = {
      EINVALIDOPTION: TypeError,
      EINVALIDINPUT: TypeError,
      EPARSERREUSED: Error,
      EMAXNESTINGDEPTH: Error,
      EMAXHEADERSIZE: Error,
      EMAXPARTCOUNT: Error,
      EMAXFORWARDEDADDRESSES: Error
    };
  }
});

// node_modules/postal-mime/dist/esm/mime-node.js
var headerDecoder, FLOWED_JOIN_INTERVAL, HEADER_LINE_MIN_COST, trimWsp, FIELD_START, CONTENT_HEADERS, MimeNode;
var init_mime_node = __esm({
  "node_modules/postal-mime/dist/esm/mime-node.js"() {
    init_decode_strings();
    init_pass_through_decoder();
    init_base64_decoder();
    init_qp_decoder();
    init_errors2();
    headerDecoder = new TextDecoder("utf-8", { ignoreBOM: true });
    FLOWED_JOIN_INTERVAL = 4096;
    HEADER_LINE_MIN_COST = 64;
    trimWsp = (str) => {
      let start = 0;
      let end = str.length;
      while (start < end && isWsp(str.charCodeAt(start))) {
        start++;
      }
      while (end > start && isWsp(str.charCodeAt(end - 1))) {
        end--;
      }
      return str.slice(start, end);
    };
    FIELD_START = /^(?:From |[!-9;-~]*[ \t]*:)/;
    CONTENT_HEADERS = /* @__PURE__ */ new Set([
      "content-type",
      "content-transfer-encoding",
      "content-disposition",
      "content-id",
      "content-description"
    ]);
    MimeNode = class {
      constructor(options) {
        this.options = options;
        this.postalMime = options.postalMime;
        const limits = this.postalMime.limits;
        this.postalMime.counters.partCount++;
        if (this.postalMime.counters.partCount > limits.maxPartCount) {
          throw createError("EMAXPARTCOUNT", `Maximum MIME part count of ${limits.maxPartCount} parts exceeded`);
        }
        this.childNodes = [];
        this.finalizedChildCount = 0;
        if (options.parentNode) {
          this.parentNode = options.parentNode;
          this.depth = this.parentNode.depth + 1;
          if (this.depth > limits.maxNestingDepth) {
            throw createError("EMAXNESTINGDEPTH", `Maximum MIME nesting depth of ${limits.maxNestingDepth} levels exceeded`);
          }
          options.parentNode.childNodes.push(this);
        } else {
          this.depth = 0;
        }
        this.state = "header";
        this.headerLines = [];
        const parentMultipartType = options.parentMultipartType || null;
        const defaultContentType = parentMultipartType === "digest" ? "message/rfc822" : "text/plain";
        this.contentType = {
          value: defaultContentType,
          parsed: { value: defaultContentType, params: {} },
          multipart: false
        };
        this.contentTransferEncoding = {
          value: "8bit",
          encoding: ""
        };
        this.contentDisposition = {
          value: "",
          parsed: { value: "", params: {} }
        };
        this.headers = [];
        this.rawHeaderLines = [];
        this.contentDecoder = null;
        this.content = null;
      }
      // `transferEncoding` is the lowercased token of the header, see processHeaders. It is
      // matched whole: `x-base64` or `7bit-base64` is no encoding Python or mailparser
      // decode, and decoding it here rendered as markup a body every other reader keeps as
      // inert base64
      setupContentDecoder(transferEncoding) {
        if (transferEncoding === "base64") {
          this.contentDecoder = new Base64Decoder();
        } else if (transferEncoding === "quoted-printable") {
          this.contentDecoder = new QPDecoder();
        } else {
          this.contentDecoder = new PassThroughDecoder();
        }
      }
      // `boundaryEnded` tells that the part was ended by a multipart boundary, which owns
      // the line break after the last line of the part (RFC 2046 5.1.1)
      async finalize(boundaryEnded = false) {
        if (this.state === "finished") {
          return;
        }
        if (this.state === "header") {
          this.endHeaders();
        }
        let boundaries = this.postalMime.boundaries;
        for (let i = boundaries.length - 1; i >= 0; i--) {
          let boundary = boundaries[i];
          if (boundary.node === this) {
            boundaries.splice(i, 1);
            break;
          }
        }
        await this.finalizeChildNodes(boundaryEnded);
        this.content = this.contentDecoder ? await this.contentDecoder.finalize(boundaryEnded) : null;
        this.contentDecoder = null;
        this.state = "finished";
      }
      async finalizeChildNodes(boundaryEnded = false) {
        while (this.finalizedChildCount < this.childNodes.length) {
          await this.childNodes[this.finalizedChildCount++].finalize(boundaryEnded);
        }
      }
      // Strip RFC 822 comments (parenthesized text) from structured header values.
      //
      // Inside an unquoted parameter value a parenthesis that continues the current token is
      // content, because `filename=Invoice(1).pdf` is a filename and not a token followed by
      // a comment, and deleting the parens silently renames the attachment.
      stripComments(str) {
        let result = "";
        let depth = 0;
        let escaped = false;
        let inQuote = false;
        let commentStart = -1;
        let inParameterValue = false;
        let runStart = 0;
        const drop = (i) => {
          result += str.slice(runStart, i);
          runStart = i + 1;
        };
        let keptAny = false;
        let endsWithWsp = false;
        const keep = (i) => {
          keptAny = true;
          endsWithWsp = isWsp(str.charCodeAt(i));
        };
        const opensComment = () => !inParameterValue || !keptAny || endsWithWsp;
        for (let i = 0; i < str.length; i++) {
          const chr = str.charAt(i);
          if (escaped) {
            escaped = false;
          } else if (chr === "\\") {
            escaped = true;
          } else if (chr === '"' && depth === 0) {
            inQuote = !inQuote;
          } else if (!inQuote) {
            if (chr === "(" && opensComment()) {
              if (depth === 0) {
                commentStart = i;
              }
              depth++;
              drop(i);
              continue;
            }
            if (chr === ")" && depth > 0) {
              depth--;
              drop(i);
              continue;
            }
            if (depth === 0) {
              if (chr === "=") {
                inParameterValue = true;
              } else if (chr === ";") {
                inParameterValue = false;
              }
            }
          }
          if (depth === 0) {
            keep(i);
          } else {
            drop(i);
          }
        }
        if (depth === 0) {
          return result + str.slice(runStart);
        }
        return str.indexOf(";", commentStart) < 0 ? result + str.slice(runStart) : str;
      }
      parseStructuredHeader(str) {
        str = this.stripComments(str);
        let response = {
          value: "",
          params: {}
        };
        let key = false;
        let value = "";
        let stage = "value";
        let pendingSpace = "";
        let quoteClosed = false;
        let quote = false;
        let escaped = false;
        let chr;
        const flushSpace = () => {
          if (value.length) {
            value += pendingSpace;
          }
          pendingSpace = "";
        };
        let runStart = -1;
        const closeRun = (end) => {
          if (runStart >= 0) {
            value += str.slice(runStart, end);
            runStart = -1;
          }
        };
        const addChr = (i) => {
          if (runStart < 0) {
            flushSpace();
            runStart = i;
          }
        };
        const takeValue = () => {
          const result = value;
          value = "";
          pendingSpace = "";
          quoteClosed = false;
          return result;
        };
        const storeParam = (name, result) => {
          if (name && !Object.prototype.hasOwnProperty.call(response.params, name)) {
            response.params[name] = result;
          }
        };
        const storeValue = () => {
          const result = takeValue();
          if (key === false) {
            response.value = result;
          } else {
            storeParam(key, result);
          }
        };
        const storeEmptyKey = () => {
          storeParam(takeValue().trim().toLowerCase(), "");
        };
        for (let i = 0, len = str.length; i < len; i++) {
          chr = str.charAt(i);
          switch (stage) {
            case "key":
              if (chr === "=") {
                closeRun(i);
                key = takeValue().trim().toLowerCase();
                stage = "value";
                break;
              }
              if (chr === ";") {
                closeRun(i);
                storeEmptyKey();
                break;
              }
              if (runStart < 0) {
                runStart = i;
              }
              break;
            case "value":
              if (quoteClosed && chr !== ";") {
                escaped = false;
                break;
              }
              if (escaped) {
                addChr(i);
              } else if (quote && chr === "\\") {
                closeRun(i);
                escaped = true;
                continue;
              } else if (quote && chr === quote) {
                closeRun(i);
                quote = false;
                quoteClosed = true;
              } else if (!quote && chr === '"') {
                closeRun(i);
                quote = chr;
                flushSpace();
              } else if (!quote && chr === ";") {
                closeRun(i);
                storeValue();
                stage = "key";
              } else if (!quote && (chr === " " || chr === "	")) {
                closeRun(i);
                pendingSpace += chr;
              } else {
                addChr(i);
              }
              escaped = false;
              break;
          }
        }
        closeRun(str.length);
        if (stage === "value") {
          storeValue();
        } else {
          storeEmptyKey();
        }
        if (response.value) {
          response.value = response.value.toLowerCase();
        }
        decodeParameterValueContinuations(response);
        return response;
      }
      // Unfolds format=flowed text (RFC 3676 4.1). A line is read as its quote marks, one
      // space of stuffing and its content, in that order, and a line whose content ends in a
      // space is flowed: the next line of the same quote depth continues its paragraph. The
      // paragraph ends at a fixed line, at a change of quote depth and at the signature
      // separator, which is neither flowed nor fixed. Joining a quoted paragraph used to
      // leave the quote marks of the continuation lines inside the text, so a quoted reply
      // read `> one > two` instead of `> one two`.
      //
      // The quote marks and stuffing of the first line of a paragraph are kept as they were
      // written, so a fixed quoted line comes out exactly as it went in. An unquoted stuffed
      // line loses its stuffing, which is all the stuffing is for.
      decodeFlowedText(str, delSp) {
        const chunks = [];
        let parts = [];
        let flowed = false;
        let depth = 0;
        for (let lineStart = 0; lineStart <= str.length; ) {
          let lineEnd = str.indexOf("\n", lineStart);
          if (lineEnd < 0) {
            lineEnd = str.length;
          }
          const line = str.slice(lineStart, lineEnd);
          let quoteDepth = 0;
          while (line.charCodeAt(quoteDepth) === 62) {
            quoteDepth++;
          }
          const contentStart = line.charCodeAt(quoteDepth) === 32 ? quoteDepth + 1 : quoteDepth;
          const content = line.slice(contentStart);
          const isSignature = content === "-- ";
          if (flowed && quoteDepth === depth && !isSignature) {
            if (delSp) {
              const last = parts[parts.length - 1];
              parts[parts.length - 1] = last.slice(0, -1);
            }
            parts.push(content);
          } else {
            if (lineStart) {
              parts.push("\n");
            }
            parts.push(quoteDepth ? line : content);
          }
          flowed = !isSignature && content.endsWith(" ");
          depth = quoteDepth;
          if (parts.length >= FLOWED_JOIN_INTERVAL) {
            const last = parts.pop();
            chunks.push(parts.join(""));
            parts = [last];
          }
          lineStart = lineEnd + 1;
        }
        chunks.push(parts.join(""));
        return chunks.join("");
      }
      getTextContent() {
        if (!this.content) {
          return "";
        }
        let str = decodeText2(this.content, this.contentType.parsed.params.charset, this.contentType.parsed.value === "text/html").replace(/\r\n/g, "\n");
        if (this.contentType.parsed.value === "text/plain" && /^flowed$/i.test(this.contentType.parsed.params.format)) {
          str = this.decodeFlowedText(str, /^yes$/i.test(this.contentType.parsed.params.delsp));
        }
        return str;
      }
      processHeaders() {
        let foldedLines = [];
        for (let line of this.headerLines) {
          if (foldedLines.length && /^[ \t]/.test(line)) {
            foldedLines[foldedLines.length - 1].push(line);
          } else {
            foldedLines.push([line]);
          }
        }
        let seenContentHeaders = /* @__PURE__ */ new Set();
        for (let parts of foldedLines) {
          let rawLine = parts.join("\n");
          let sep2 = rawLine.indexOf(":");
          let rawKey = sep2 < 0 ? rawLine : rawLine.slice(0, sep2);
          this.rawHeaderLines.push({
            key: rawKey.toLowerCase(),
            line: rawLine
          });
          let unfoldedLine = parts.join("");
          sep2 = unfoldedLine.indexOf(":");
          let key = sep2 < 0 ? unfoldedLine : unfoldedLine.slice(0, sep2);
          let value = sep2 < 0 ? "" : trimWsp(foldLineBreaks(unfoldedLine.slice(sep2 + 1)));
          this.headers.push({ key: key.toLowerCase(), originalKey: key, value });
          const lowerKey = key.toLowerCase();
          if (CONTENT_HEADERS.has(lowerKey) && !seenContentHeaders.has(lowerKey)) {
            seenContentHeaders.add(lowerKey);
            switch (lowerKey) {
              case "content-type":
                this.contentType.value = value;
                break;
              case "content-transfer-encoding":
                this.contentTransferEncoding.value = value;
                break;
              case "content-disposition":
                this.contentDisposition.value = value;
                break;
              case "content-id":
                this.contentId = value;
                break;
              case "content-description":
                this.contentDescription = value;
                break;
            }
          }
        }
        this.contentType.parsed = this.parseStructuredHeader(this.contentType.value);
        this.contentType.multipart = /^multipart\//i.test(this.contentType.parsed.value) ? this.contentType.parsed.value.slice(this.contentType.parsed.value.indexOf("/") + 1) : false;
        let boundary = this.contentType.multipart ? (this.contentType.parsed.params.boundary || "").trimEnd() : "";
        if (/[^\x00-\x7f]/.test(boundary)) {
          boundary = "";
        }
        if (this.contentType.multipart && !boundary) {
          this.contentType.parsed.value = "text/plain";
          this.contentType.multipart = false;
        }
        if (this.contentType.multipart) {
          this.postalMime.boundaries.push({
            value: textEncoder.encode(boundary),
            node: this
          });
        }
        this.contentDisposition.parsed = this.parseStructuredHeader(this.contentDisposition.value);
        const disposition = this.contentDisposition.parsed.value;
        const dispositionEnd = disposition.search(/[ \t]/);
        if (dispositionEnd >= 0) {
          this.contentDisposition.parsed.value = disposition.slice(0, dispositionEnd);
        }
        this.contentTransferEncoding.encoding = (this.stripComments(this.contentTransferEncoding.value).toLowerCase().match(/^[ \t]*([\w-]+)/) || ["", ""])[1];
        this.setupContentDecoder(this.contentTransferEncoding.encoding);
        this.headerLines = [];
      }
      // Ends the header section and sets up the body
      endHeaders() {
        this.state = "body";
        this.processHeaders();
      }
      // Returns true when the line was not consumed: the headers ended with the line before
      // it, and the parser has to read it again, since the boundary this part declares was
      // not known yet when the line was checked for one
      feed(line, lineBreak) {
        switch (this.state) {
          case "header": {
            if (!line.length) {
              this.endHeaders();
              return false;
            }
            this.postalMime.counters.headerSize += Math.max(line.length, HEADER_LINE_MIN_COST);
            const maxHeadersSize = this.postalMime.limits.maxHeadersSize;
            if (this.postalMime.counters.headerSize > maxHeadersSize) {
              throw createError("EMAXHEADERSIZE", `Maximum header size of ${maxHeadersSize} bytes exceeded`);
            }
            const text2 = decodeUtf8OrWindows1252(line, headerDecoder);
            if (!isWsp(line[0]) && !FIELD_START.test(text2)) {
              this.endHeaders();
              return true;
            }
            this.headerLines.push(text2);
            break;
          }
          case "body":
            if (this.contentDecoder) {
              this.contentDecoder.update(line, lineBreak);
            }
            break;
        }
        return false;
      }
    };
  }
});

// node_modules/postal-mime/dist/esm/html-entities.js
var htmlEntities;
var init_html_entities = __esm({
  "node_modules/postal-mime/dist/esm/html-entities.js"() {
    htmlEntities = {
      "&AElig": "\xC6",
      "&AElig;": "\xC6",
      "&AMP": "&",
      "&AMP;": "&",
      "&Aacute": "\xC1",
      "&Aacute;": "\xC1",
      "&Abreve;": "\u0102",
      "&Acirc": "\xC2",
      "&Acirc;": "\xC2",
      "&Acy;": "\u0410",
      "&Afr;": "\u{1D504}",
      "&Agrave": "\xC0",
      "&Agrave;": "\xC0",
      "&Alpha;": "\u0391",
      "&Amacr;": "\u0100",
      "&And;": "\u2A53",
      "&Aogon;": "\u0104",
      "&Aopf;": "\u{1D538}",
      "&ApplyFunction;": "\u2061",
      "&Aring": "\xC5",
      "&Aring;": "\xC5",
      "&Ascr;": "\u{1D49C}",
      "&Assign;": "\u2254",
      "&Atilde": "\xC3",
      "&Atilde;": "\xC3",
      "&Auml": "\xC4",
      "&Auml;": "\xC4",
      "&Backslash;": "\u2216",
      "&Barv;": "\u2AE7",
      "&Barwed;": "\u2306",
      "&Bcy;": "\u0411",
      "&Because;": "\u2235",
      "&Bernoullis;": "\u212C",
      "&Beta;": "\u0392",
      "&Bfr;": "\u{1D505}",
      "&Bopf;": "\u{1D539}",
      "&Breve;": "\u02D8",
      "&Bscr;": "\u212C",
      "&Bumpeq;": "\u224E",
      "&CHcy;": "\u0427",
      "&COPY": "\xA9",
      "&COPY;": "\xA9",
      "&Cacute;": "\u0106",
      "&Cap;": "\u22D2",
      "&CapitalDifferentialD;": "\u2145",
      "&Cayleys;": "\u212D",
      "&Ccaron;": "\u010C",
      "&Ccedil": "\xC7",
      "&Ccedil;": "\xC7",
      "&Ccirc;": "\u0108",
      "&Cconint;": "\u2230",
      "&Cdot;": "\u010A",
      "&Cedilla;": "\xB8",
      "&CenterDot;": "\xB7",
      "&Cfr;": "\u212D",
      "&Chi;": "\u03A7",
      "&CircleDot;": "\u2299",
      "&CircleMinus;": "\u2296",
      "&CirclePlus;": "\u2295",
      "&CircleTimes;": "\u2297",
      "&ClockwiseContourIntegral;": "\u2232",
      "&CloseCurlyDoubleQuote;": "\u201D",
      "&CloseCurlyQuote;": "\u2019",
      "&Colon;": "\u2237",
      "&Colone;": "\u2A74",
      "&Congruent;": "\u2261",
      "&Conint;": "\u222F",
      "&ContourIntegral;": "\u222E",
      "&Copf;": "\u2102",
      "&Coproduct;": "\u2210",
      "&CounterClockwiseContourIntegral;": "\u2233",
      "&Cross;": "\u2A2F",
      "&Cscr;": "\u{1D49E}",
      "&Cup;": "\u22D3",
      "&CupCap;": "\u224D",
      "&DD;": "\u2145",
      "&DDotrahd;": "\u2911",
      "&DJcy;": "\u0402",
      "&DScy;": "\u0405",
      "&DZcy;": "\u040F",
      "&Dagger;": "\u2021",
      "&Darr;": "\u21A1",
      "&Dashv;": "\u2AE4",
      "&Dcaron;": "\u010E",
      "&Dcy;": "\u0414",
      "&Del;": "\u2207",
      "&Delta;": "\u0394",
      "&Dfr;": "\u{1D507}",
      "&DiacriticalAcute;": "\xB4",
      "&DiacriticalDot;": "\u02D9",
      "&DiacriticalDoubleAcute;": "\u02DD",
      "&DiacriticalGrave;": "`",
      "&DiacriticalTilde;": "\u02DC",
      "&Diamond;": "\u22C4",
      "&DifferentialD;": "\u2146",
      "&Dopf;": "\u{1D53B}",
      "&Dot;": "\xA8",
      "&DotDot;": "\u20DC",
      "&DotEqual;": "\u2250",
      "&DoubleContourIntegral;": "\u222F",
      "&DoubleDot;": "\xA8",
      "&DoubleDownArrow;": "\u21D3",
      "&DoubleLeftArrow;": "\u21D0",
      "&DoubleLeftRightArrow;": "\u21D4",
      "&DoubleLeftTee;": "\u2AE4",
      "&DoubleLongLeftArrow;": "\u27F8",
      "&DoubleLongLeftRightArrow;": "\u27FA",
      "&DoubleLongRightArrow;": "\u27F9",
      "&DoubleRightArrow;": "\u21D2",
      "&DoubleRightTee;": "\u22A8",
      "&DoubleUpArrow;": "\u21D1",
      "&DoubleUpDownArrow;": "\u21D5",
      "&DoubleVerticalBar;": "\u2225",
      "&DownArrow;": "\u2193",
      "&DownArrowBar;": "\u2913",
      "&DownArrowUpArrow;": "\u21F5",
      "&DownBreve;": "\u0311",
      "&DownLeftRightVector;": "\u2950",
      "&DownLeftTeeVector;": "\u295E",
      "&DownLeftVector;": "\u21BD",
      "&DownLeftVectorBar;": "\u2956",
      "&DownRightTeeVector;": "\u295F",
      "&DownRightVector;": "\u21C1",
      "&DownRightVectorBar;": "\u2957",
      "&DownTee;": "\u22A4",
      "&DownTeeArrow;": "\u21A7",
      "&Downarrow;": "\u21D3",
      "&Dscr;": "\u{1D49F}",
      "&Dstrok;": "\u0110",
      "&ENG;": "\u014A",
      "&ETH": "\xD0",
      "&ETH;": "\xD0",
      "&Eacute": "\xC9",
      "&Eacute;": "\xC9",
      "&Ecaron;": "\u011A",
      "&Ecirc": "\xCA",
      "&Ecirc;": "\xCA",
      "&Ecy;": "\u042D",
      "&Edot;": "\u0116",
      "&Efr;": "\u{1D508}",
      "&Egrave": "\xC8",
      "&Egrave;": "\xC8",
      "&Element;": "\u2208",
      "&Emacr;": "\u0112",
      "&EmptySmallSquare;": "\u25FB",
      "&EmptyVerySmallSquare;": "\u25AB",
      "&Eogon;": "\u0118",
      "&Eopf;": "\u{1D53C}",
      "&Epsilon;": "\u0395",
      "&Equal;": "\u2A75",
      "&EqualTilde;": "\u2242",
      "&Equilibrium;": "\u21CC",
      "&Escr;": "\u2130",
      "&Esim;": "\u2A73",
      "&Eta;": "\u0397",
      "&Euml": "\xCB",
      "&Euml;": "\xCB",
      "&Exists;": "\u2203",
      "&ExponentialE;": "\u2147",
      "&Fcy;": "\u0424",
      "&Ffr;": "\u{1D509}",
      "&FilledSmallSquare;": "\u25FC",
      "&FilledVerySmallSquare;": "\u25AA",
      "&Fopf;": "\u{1D53D}",
      "&ForAll;": "\u2200",
      "&Fouriertrf;": "\u2131",
      "&Fscr;": "\u2131",
      "&GJcy;": "\u0403",
      "&GT": ">",
      "&GT;": ">",
      "&Gamma;": "\u0393",
      "&Gammad;": "\u03DC",
      "&Gbreve;": "\u011E",
      "&Gcedil;": "\u0122",
      "&Gcirc;": "\u011C",
      "&Gcy;": "\u0413",
      "&Gdot;": "\u0120",
      "&Gfr;": "\u{1D50A}",
      "&Gg;": "\u22D9",
      "&Gopf;": "\u{1D53E}",
      "&GreaterEqual;": "\u2265",
      "&GreaterEqualLess;": "\u22DB",
      "&GreaterFullEqual;": "\u2267",
      "&GreaterGreater;": "\u2AA2",
      "&GreaterLess;": "\u2277",
      "&GreaterSlantEqual;": "\u2A7E",
      "&GreaterTilde;": "\u2273",
      "&Gscr;": "\u{1D4A2}",
      "&Gt;": "\u226B",
      "&HARDcy;": "\u042A",
      "&Hacek;": "\u02C7",
      "&Hat;": "^",
      "&Hcirc;": "\u0124",
      "&Hfr;": "\u210C",
      "&HilbertSpace;": "\u210B",
      "&Hopf;": "\u210D",
      "&HorizontalLine;": "\u2500",
      "&Hscr;": "\u210B",
      "&Hstrok;": "\u0126",
      "&HumpDownHump;": "\u224E",
      "&HumpEqual;": "\u224F",
      "&IEcy;": "\u0415",
      "&IJlig;": "\u0132",
      "&IOcy;": "\u0401",
      "&Iacute": "\xCD",
      "&Iacute;": "\xCD",
      "&Icirc": "\xCE",
      "&Icirc;": "\xCE",
      "&Icy;": "\u0418",
      "&Idot;": "\u0130",
      "&Ifr;": "\u2111",
      "&Igrave": "\xCC",
      "&Igrave;": "\xCC",
      "&Im;": "\u2111",
      "&Imacr;": "\u012A",
      "&ImaginaryI;": "\u2148",
      "&Implies;": "\u21D2",
      "&Int;": "\u222C",
      "&Integral;": "\u222B",
      "&Intersection;": "\u22C2",
      "&InvisibleComma;": "\u2063",
      "&InvisibleTimes;": "\u2062",
      "&Iogon;": "\u012E",
      "&Iopf;": "\u{1D540}",
      "&Iota;": "\u0399",
      "&Iscr;": "\u2110",
      "&Itilde;": "\u0128",
      "&Iukcy;": "\u0406",
      "&Iuml": "\xCF",
      "&Iuml;": "\xCF",
      "&Jcirc;": "\u0134",
      "&Jcy;": "\u0419",
      "&Jfr;": "\u{1D50D}",
      "&Jopf;": "\u{1D541}",
      "&Jscr;": "\u{1D4A5}",
      "&Jsercy;": "\u0408",
      "&Jukcy;": "\u0404",
      "&KHcy;": "\u0425",
      "&KJcy;": "\u040C",
      "&Kappa;": "\u039A",
      "&Kcedil;": "\u0136",
      "&Kcy;": "\u041A",
      "&Kfr;": "\u{1D50E}",
      "&Kopf;": "\u{1D542}",
      "&Kscr;": "\u{1D4A6}",
      "&LJcy;": "\u0409",
      "&LT": "<",
      "&LT;": "<",
      "&Lacute;": "\u0139",
      "&Lambda;": "\u039B",
      "&Lang;": "\u27EA",
      "&Laplacetrf;": "\u2112",
      "&Larr;": "\u219E",
      "&Lcaron;": "\u013D",
      "&Lcedil;": "\u013B",
      "&Lcy;": "\u041B",
      "&LeftAngleBracket;": "\u27E8",
      "&LeftArrow;": "\u2190",
      "&LeftArrowBar;": "\u21E4",
      "&LeftArrowRightArrow;": "\u21C6",
      "&LeftCeiling;": "\u2308",
      "&LeftDoubleBracket;": "\u27E6",
      "&LeftDownTeeVector;": "\u2961",
      "&LeftDownVector;": "\u21C3",
      "&LeftDownVectorBar;": "\u2959",
      "&LeftFloor;": "\u230A",
      "&LeftRightArrow;": "\u2194",
      "&LeftRightVector;": "\u294E",
      "&LeftTee;": "\u22A3",
      "&LeftTeeArrow;": "\u21A4",
      "&LeftTeeVector;": "\u295A",
      "&LeftTriangle;": "\u22B2",
      "&LeftTriangleBar;": "\u29CF",
      "&LeftTriangleEqual;": "\u22B4",
      "&LeftUpDownVector;": "\u2951",
      "&LeftUpTeeVector;": "\u2960",
      "&LeftUpVector;": "\u21BF",
      "&LeftUpVectorBar;": "\u2958",
      "&LeftVector;": "\u21BC",
      "&LeftVectorBar;": "\u2952",
      "&Leftarrow;": "\u21D0",
      "&Leftrightarrow;": "\u21D4",
      "&LessEqualGreater;": "\u22DA",
      "&LessFullEqual;": "\u2266",
      "&LessGreater;": "\u2276",
      "&LessLess;": "\u2AA1",
      "&LessSlantEqual;": "\u2A7D",
      "&LessTilde;": "\u2272",
      "&Lfr;": "\u{1D50F}",
      "&Ll;": "\u22D8",
      "&Lleftarrow;": "\u21DA",
      "&Lmidot;": "\u013F",
      "&LongLeftArrow;": "\u27F5",
      "&LongLeftRightArrow;": "\u27F7",
      "&LongRightArrow;": "\u27F6",
      "&Longleftarrow;": "\u27F8",
      "&Longleftrightarrow;": "\u27FA",
      "&Longrightarrow;": "\u27F9",
      "&Lopf;": "\u{1D543}",
      "&LowerLeftArrow;": "\u2199",
      "&LowerRightArrow;": "\u2198",
      "&Lscr;": "\u2112",
      "&Lsh;": "\u21B0",
      "&Lstrok;": "\u0141",
      "&Lt;": "\u226A",
      "&Map;": "\u2905",
      "&Mcy;": "\u041C",
      "&MediumSpace;": "\u205F",
      "&Mellintrf;": "\u2133",
      "&Mfr;": "\u{1D510}",
      "&MinusPlus;": "\u2213",
      "&Mopf;": "\u{1D544}",
      "&Mscr;": "\u2133",
      "&Mu;": "\u039C",
      "&NJcy;": "\u040A",
      "&Nacute;": "\u0143",
      "&Ncaron;": "\u0147",
      "&Ncedil;": "\u0145",
      "&Ncy;": "\u041D",
      "&NegativeMediumSpace;": "\u200B",
      "&NegativeThickSpace;": "\u200B",
      "&NegativeThinSpace;": "\u200B",
      "&NegativeVeryThinSpace;": "\u200B",
      "&NestedGreaterGreater;": "\u226B",
      "&NestedLessLess;": "\u226A",
      "&NewLine;": "\n",
      "&Nfr;": "\u{1D511}",
      "&NoBreak;": "\u2060",
      "&NonBreakingSpace;": "\xA0",
      "&Nopf;": "\u2115",
      "&Not;": "\u2AEC",
      "&NotCongruent;": "\u2262",
      "&NotCupCap;": "\u226D",
      "&NotDoubleVerticalBar;": "\u2226",
      "&NotElement;": "\u2209",
      "&NotEqual;": "\u2260",
      "&NotEqualTilde;": "\u2242\u0338",
      "&NotExists;": "\u2204",
      "&NotGreater;": "\u226F",
      "&NotGreaterEqual;": "\u2271",
      "&NotGreaterFullEqual;": "\u2267\u0338",
      "&NotGreaterGreater;": "\u226B\u0338",
      "&NotGreaterLess;": "\u2279",
      "&NotGreaterSlantEqual;": "\u2A7E\u0338",
      "&NotGreaterTilde;": "\u2275",
      "&NotHumpDownHump;": "\u224E\u0338",
      "&NotHumpEqual;": "\u224F\u0338",
      "&NotLeftTriangle;": "\u22EA",
      "&NotLeftTriangleBar;": "\u29CF\u0338",
      "&NotLeftTriangleEqual;": "\u22EC",
      "&NotLess;": "\u226E",
      "&NotLessEqual;": "\u2270",
      "&NotLessGreater;": "\u2278",
      "&NotLessLess;": "\u226A\u0338",
      "&NotLessSlantEqual;": "\u2A7D\u0338",
      "&NotLessTilde;": "\u2274",
      "&NotNestedGreaterGreater;": "\u2AA2\u0338",
      "&NotNestedLessLess;": "\u2AA1\u0338",
      "&NotPrecedes;": "\u2280",
      "&NotPrecedesEqual;": "\u2AAF\u0338",
      "&NotPrecedesSlantEqual;": "\u22E0",
      "&NotReverseElement;": "\u220C",
      "&NotRightTriangle;": "\u22EB",
      "&NotRightTriangleBar;": "\u29D0\u0338",
      "&NotRightTriangleEqual;": "\u22ED",
      "&NotSquareSubset;": "\u228F\u0338",
      "&NotSquareSubsetEqual;": "\u22E2",
      "&NotSquareSuperset;": "\u2290\u0338",
      "&NotSquareSupersetEqual;": "\u22E3",
      "&NotSubset;": "\u2282\u20D2",
      "&NotSubsetEqual;": "\u2288",
      "&NotSucceeds;": "\u2281",
      "&NotSucceedsEqual;": "\u2AB0\u0338",
      "&NotSucceedsSlantEqual;": "\u22E1",
      "&NotSucceedsTilde;": "\u227F\u0338",
      "&NotSuperset;": "\u2283\u20D2",
      "&NotSupersetEqual;": "\u2289",
      "&NotTilde;": "\u2241",
      "&NotTildeEqual;": "\u2244",
      "&NotTildeFullEqual;": "\u2247",
      "&NotTildeTilde;": "\u2249",
      "&NotVerticalBar;": "\u2224",
      "&Nscr;": "\u{1D4A9}",
      "&Ntilde": "\xD1",
      "&Ntilde;": "\xD1",
      "&Nu;": "\u039D",
      "&OElig;": "\u0152",
      "&Oacute": "\xD3",
      "&Oacute;": "\xD3",
      "&Ocirc": "\xD4",
      "&Ocirc;": "\xD4",
      "&Ocy;": "\u041E",
      "&Odblac;": "\u0150",
      "&Ofr;": "\u{1D512}",
      "&Ograve": "\xD2",
      "&Ograve;": "\xD2",
      "&Omacr;": "\u014C",
      "&Omega;": "\u03A9",
      "&Omicron;": "\u039F",
      "&Oopf;": "\u{1D546}",
      "&OpenCurlyDoubleQuote;": "\u201C",
      "&OpenCurlyQuote;": "\u2018",
      "&Or;": "\u2A54",
      "&Oscr;": "\u{1D4AA}",
      "&Oslash": "\xD8",
      "&Oslash;": "\xD8",
      "&Otilde": "\xD5",
      "&Otilde;": "\xD5",
      "&Otimes;": "\u2A37",
      "&Ouml": "\xD6",
      "&Ouml;": "\xD6",
      "&OverBar;": "\u203E",
      "&OverBrace;": "\u23DE",
      "&OverBracket;": "\u23B4",
      "&OverParenthesis;": "\u23DC",
      "&PartialD;": "\u2202",
      "&Pcy;": "\u041F",
      "&Pfr;": "\u{1D513}",
      "&Phi;": "\u03A6",
      "&Pi;": "\u03A0",
      "&PlusMinus;": "\xB1",
      "&Poincareplane;": "\u210C",
      "&Popf;": "\u2119",
      "&Pr;": "\u2ABB",
      "&Precedes;": "\u227A",
      "&PrecedesEqual;": "\u2AAF",
      "&PrecedesSlantEqual;": "\u227C",
      "&PrecedesTilde;": "\u227E",
      "&Prime;": "\u2033",
      "&Product;": "\u220F",
      "&Proportion;": "\u2237",
      "&Proportional;": "\u221D",
      "&Pscr;": "\u{1D4AB}",
      "&Psi;": "\u03A8",
      "&QUOT": '"',
      "&QUOT;": '"',
      "&Qfr;": "\u{1D514}",
      "&Qopf;": "\u211A",
      "&Qscr;": "\u{1D4AC}",
      "&RBarr;": "\u2910",
      "&REG": "\xAE",
      "&REG;": "\xAE",
      "&Racute;": "\u0154",
      "&Rang;": "\u27EB",
      "&Rarr;": "\u21A0",
      "&Rarrtl;": "\u2916",
      "&Rcaron;": "\u0158",
      "&Rcedil;": "\u0156",
      "&Rcy;": "\u0420",
      "&Re;": "\u211C",
      "&ReverseElement;": "\u220B",
      "&ReverseEquilibrium;": "\u21CB",
      "&ReverseUpEquilibrium;": "\u296F",
      "&Rfr;": "\u211C",
      "&Rho;": "\u03A1",
      "&RightAngleBracket;": "\u27E9",
      "&RightArrow;": "\u2192",
      "&RightArrowBar;": "\u21E5",
      "&RightArrowLeftArrow;": "\u21C4",
      "&RightCeiling;": "\u2309",
      "&RightDoubleBracket;": "\u27E7",
      "&RightDownTeeVector;": "\u295D",
      "&RightDownVector;": "\u21C2",
      "&RightDownVectorBar;": "\u2955",
      "&RightFloor;": "\u230B",
      "&RightTee;": "\u22A2",
      "&RightTeeArrow;": "\u21A6",
      "&RightTeeVector;": "\u295B",
      "&RightTriangle;": "\u22B3",
      "&RightTriangleBar;": "\u29D0",
      "&RightTriangleEqual;": "\u22B5",
      "&RightUpDownVector;": "\u294F",
      "&RightUpTeeVector;": "\u295C",
      "&RightUpVector;": "\u21BE",
      "&RightUpVectorBar;": "\u2954",
      "&RightVector;": "\u21C0",
      "&RightVectorBar;": "\u2953",
      "&Rightarrow;": "\u21D2",
      "&Ropf;": "\u211D",
      "&RoundImplies;": "\u2970",
      "&Rrightarrow;": "\u21DB",
      "&Rscr;": "\u211B",
      "&Rsh;": "\u21B1",
      "&RuleDelayed;": "\u29F4",
      "&SHCHcy;": "\u0429",
      "&SHcy;": "\u0428",
      "&SOFTcy;": "\u042C",
      "&Sacute;": "\u015A",
      "&Sc;": "\u2ABC",
      "&Scaron;": "\u0160",
      "&Scedil;": "\u015E",
      "&Scirc;": "\u015C",
      "&Scy;": "\u0421",
      "&Sfr;": "\u{1D516}",
      "&ShortDownArrow;": "\u2193",
      "&ShortLeftArrow;": "\u2190",
      "&ShortRightArrow;": "\u2192",
      "&ShortUpArrow;": "\u2191",
      "&Sigma;": "\u03A3",
      "&SmallCircle;": "\u2218",
      "&Sopf;": "\u{1D54A}",
      "&Sqrt;": "\u221A",
      "&Square;": "\u25A1",
      "&SquareIntersection;": "\u2293",
      "&SquareSubset;": "\u228F",
      "&SquareSubsetEqual;": "\u2291",
      "&SquareSuperset;": "\u2290",
      "&SquareSupersetEqual;": "\u2292",
      "&SquareUnion;": "\u2294",
      "&Sscr;": "\u{1D4AE}",
      "&Star;": "\u22C6",
      "&Sub;": "\u22D0",
      "&Subset;": "\u22D0",
      "&SubsetEqual;": "\u2286",
      "&Succeeds;": "\u227B",
      "&SucceedsEqual;": "\u2AB0",
      "&SucceedsSlantEqual;": "\u227D",
      "&SucceedsTilde;": "\u227F",
      "&SuchThat;": "\u220B",
      "&Sum;": "\u2211",
      "&Sup;": "\u22D1",
      "&Superset;": "\u2283",
      "&SupersetEqual;": "\u2287",
      "&Supset;": "\u22D1",
      "&THORN": "\xDE",
      "&THORN;": "\xDE",
      "&TRADE;": "\u2122",
      "&TSHcy;": "\u040B",
      "&TScy;": "\u0426",
      "&Tab;": "	",
      "&Tau;": "\u03A4",
      "&Tcaron;": "\u0164",
      "&Tcedil;": "\u0162",
      "&Tcy;": "\u0422",
      "&Tfr;": "\u{1D517}",
      "&Therefore;": "\u2234",
      "&Theta;": "\u0398",
      "&ThickSpace;": "\u205F\u200A",
      "&ThinSpace;": "\u2009",
      "&Tilde;": "\u223C",
      "&TildeEqual;": "\u2243",
      "&TildeFullEqual;": "\u2245",
      "&TildeTilde;": "\u2248",
      "&Topf;": "\u{1D54B}",
      "&TripleDot;": "\u20DB",
      "&Tscr;": "\u{1D4AF}",
      "&Tstrok;": "\u0166",
      "&Uacute": "\xDA",
      "&Uacute;": "\xDA",
      "&Uarr;": "\u219F",
      "&Uarrocir;": "\u2949",
      "&Ubrcy;": "\u040E",
      "&Ubreve;": "\u016C",
      "&Ucirc": "\xDB",
      "&Ucirc;": "\xDB",
      "&Ucy;": "\u0423",
      "&Udblac;": "\u0170",
      "&Ufr;": "\u{1D518}",
      "&Ugrave": "\xD9",
      "&Ugrave;": "\xD9",
      "&Umacr;": "\u016A",
      "&UnderBar;": "_",
      "&UnderBrace;": "\u23DF",
      "&UnderBracket;": "\u23B5",
      "&UnderParenthesis;": "\u23DD",
      "&Union;": "\u22C3",
      "&UnionPlus;": "\u228E",
      "&Uogon;": "\u0172",
      "&Uopf;": "\u{1D54C}",
      "&UpArrow;": "\u2191",
      "&UpArrowBar;": "\u2912",
      "&UpArrowDownArrow;": "\u21C5",
      "&UpDownArrow;": "\u2195",
      "&UpEquilibrium;": "\u296E",
      "&UpTee;": "\u22A5",
      "&UpTeeArrow;": "\u21A5",
      "&Uparrow;": "\u21D1",
      "&Updownarrow;": "\u21D5",
      "&UpperLeftArrow;": "\u2196",
      "&UpperRightArrow;": "\u2197",
      "&Upsi;": "\u03D2",
      "&Upsilon;": "\u03A5",
      "&Uring;": "\u016E",
      "&Uscr;": "\u{1D4B0}",
      "&Utilde;": "\u0168",
      "&Uuml": "\xDC",
      "&Uuml;": "\xDC",
      "&VDash;": "\u22AB",
      "&Vbar;": "\u2AEB",
      "&Vcy;": "\u0412",
      "&Vdash;": "\u22A9",
      "&Vdashl;": "\u2AE6",
      "&Vee;": "\u22C1",
      "&Verbar;": "\u2016",
      "&Vert;": "\u2016",
      "&VerticalBar;": "\u2223",
      "&VerticalLine;": "|",
      "&VerticalSeparator;": "\u2758",
      "&VerticalTilde;": "\u2240",
      "&VeryThinSpace;": "\u200A",
      "&Vfr;": "\u{1D519}",
      "&Vopf;": "\u{1D54D}",
      "&Vscr;": "\u{1D4B1}",
      "&Vvdash;": "\u22AA",
      "&Wcirc;": "\u0174",
      "&Wedge;": "\u22C0",
      "&Wfr;": "\u{1D51A}",
      "&Wopf;": "\u{1D54E}",
      "&Wscr;": "\u{1D4B2}",
      "&Xfr;": "\u{1D51B}",
      "&Xi;": "\u039E",
      "&Xopf;": "\u{1D54F}",
      "&Xscr;": "\u{1D4B3}",
      "&YAcy;": "\u042F",
      "&YIcy;": "\u0407",
      "&YUcy;": "\u042E",
      "&Yacute": "\xDD",
      "&Yacute;": "\xDD",
      "&Ycirc;": "\u0176",
      "&Ycy;": "\u042B",
      "&Yfr;": "\u{1D51C}",
      "&Yopf;": "\u{1D550}",
      "&Yscr;": "\u{1D4B4}",
      "&Yuml;": "\u0178",
      "&ZHcy;": "\u0416",
      "&Zacute;": "\u0179",
      "&Zcaron;": "\u017D",
      "&Zcy;": "\u0417",
      "&Zdot;": "\u017B",
      "&ZeroWidthSpace;": "\u200B",
      "&Zeta;": "\u0396",
      "&Zfr;": "\u2128",
      "&Zopf;": "\u2124",
      "&Zscr;": "\u{1D4B5}",
      "&aacute": "\xE1",
      "&aacute;": "\xE1",
      "&abreve;": "\u0103",
      "&ac;": "\u223E",
      "&acE;": "\u223E\u0333",
      "&acd;": "\u223F",
      "&acirc": "\xE2",
      "&acirc;": "\xE2",
      "&acute": "\xB4",
      "&acute;": "\xB4",
      "&acy;": "\u0430",
      "&aelig": "\xE6",
      "&aelig;": "\xE6",
      "&af;": "\u2061",
      "&afr;": "\u{1D51E}",
      "&agrave": "\xE0",
      "&agrave;": "\xE0",
      "&alefsym;": "\u2135",
      "&aleph;": "\u2135",
      "&alpha;": "\u03B1",
      "&amacr;": "\u0101",
      "&amalg;": "\u2A3F",
      "&amp": "&",
      "&amp;": "&",
      "&and;": "\u2227",
      "&andand;": "\u2A55",
      "&andd;": "\u2A5C",
      "&andslope;": "\u2A58",
      "&andv;": "\u2A5A",
      "&ang;": "\u2220",
      "&ange;": "\u29A4",
      "&angle;": "\u2220",
      "&angmsd;": "\u2221",
      "&angmsdaa;": "\u29A8",
      "&angmsdab;": "\u29A9",
      "&angmsdac;": "\u29AA",
      "&angmsdad;": "\u29AB",
      "&angmsdae;": "\u29AC",
      "&angmsdaf;": "\u29AD",
      "&angmsdag;": "\u29AE",
      "&angmsdah;": "\u29AF",
      "&angrt;": "\u221F",
      "&angrtvb;": "\u22BE",
      "&angrtvbd;": "\u299D",
      "&angsph;": "\u2222",
      "&angst;": "\xC5",
      "&angzarr;": "\u237C",
      "&aogon;": "\u0105",
      "&aopf;": "\u{1D552}",
      "&ap;": "\u2248",
      "&apE;": "\u2A70",
      "&apacir;": "\u2A6F",
      "&ape;": "\u224A",
      "&apid;": "\u224B",
      "&apos;": "'",
      "&approx;": "\u2248",
      "&approxeq;": "\u224A",
      "&aring": "\xE5",
      "&aring;": "\xE5",
      "&ascr;": "\u{1D4B6}",
      "&ast;": "*",
      "&asymp;": "\u2248",
      "&asympeq;": "\u224D",
      "&atilde": "\xE3",
      "&atilde;": "\xE3",
      "&auml": "\xE4",
      "&auml;": "\xE4",
      "&awconint;": "\u2233",
      "&awint;": "\u2A11",
      "&bNot;": "\u2AED",
      "&backcong;": "\u224C",
      "&backepsilon;": "\u03F6",
      "&backprime;": "\u2035",
      "&backsim;": "\u223D",
      "&backsimeq;": "\u22CD",
      "&barvee;": "\u22BD",
      "&barwed;": "\u2305",
      "&barwedge;": "\u2305",
      "&bbrk;": "\u23B5",
      "&bbrktbrk;": "\u23B6",
      "&bcong;": "\u224C",
      "&bcy;": "\u0431",
      "&bdquo;": "\u201E",
      "&becaus;": "\u2235",
      "&because;": "\u2235",
      "&bemptyv;": "\u29B0",
      "&bepsi;": "\u03F6",
      "&bernou;": "\u212C",
      "&beta;": "\u03B2",
      "&beth;": "\u2136",
      "&between;": "\u226C",
      "&bfr;": "\u{1D51F}",
      "&bigcap;": "\u22C2",
      "&bigcirc;": "\u25EF",
      "&bigcup;": "\u22C3",
      "&bigodot;": "\u2A00",
      "&bigoplus;": "\u2A01",
      "&bigotimes;": "\u2A02",
      "&bigsqcup;": "\u2A06",
      "&bigstar;": "\u2605",
      "&bigtriangledown;": "\u25BD",
      "&bigtriangleup;": "\u25B3",
      "&biguplus;": "\u2A04",
      "&bigvee;": "\u22C1",
      "&bigwedge;": "\u22C0",
      "&bkarow;": "\u290D",
      "&blacklozenge;": "\u29EB",
      "&blacksquare;": "\u25AA",
      "&blacktriangle;": "\u25B4",
      "&blacktriangledown;": "\u25BE",
      "&blacktriangleleft;": "\u25C2",
      "&blacktriangleright;": "\u25B8",
      "&blank;": "\u2423",
      "&blk12;": "\u2592",
      "&blk14;": "\u2591",
      "&blk34;": "\u2593",
      "&block;": "\u2588",
      "&bne;": "=\u20E5",
      "&bnequiv;": "\u2261\u20E5",
      "&bnot;": "\u2310",
      "&bopf;": "\u{1D553}",
      "&bot;": "\u22A5",
      "&bottom;": "\u22A5",
      "&bowtie;": "\u22C8",
      "&boxDL;": "\u2557",
      "&boxDR;": "\u2554",
      "&boxDl;": "\u2556",
      "&boxDr;": "\u2553",
      "&boxH;": "\u2550",
      "&boxHD;": "\u2566",
      "&boxHU;": "\u2569",
      "&boxHd;": "\u2564",
      "&boxHu;": "\u2567",
      "&boxUL;": "\u255D",
      "&boxUR;": "\u255A",
      "&boxUl;": "\u255C",
      "&boxUr;": "\u2559",
      "&boxV;": "\u2551",
      "&boxVH;": "\u256C",
      "&boxVL;": "\u2563",
      "&boxVR;": "\u2560",
      "&boxVh;": "\u256B",
      "&boxVl;": "\u2562",
      "&boxVr;": "\u255F",
      "&boxbox;": "\u29C9",
      "&boxdL;": "\u2555",
      "&boxdR;": "\u2552",
      "&boxdl;": "\u2510",
      "&boxdr;": "\u250C",
      "&boxh;": "\u2500",
      "&boxhD;": "\u2565",
      "&boxhU;": "\u2568",
      "&boxhd;": "\u252C",
      "&boxhu;": "\u2534",
      "&boxminus;": "\u229F",
      "&boxplus;": "\u229E",
      "&boxtimes;": "\u22A0",
      "&boxuL;": "\u255B",
      "&boxuR;": "\u2558",
      "&boxul;": "\u2518",
      "&boxur;": "\u2514",
      "&boxv;": "\u2502",
      "&boxvH;": "\u256A",
      "&boxvL;": "\u2561",
      "&boxvR;": "\u255E",
      "&boxvh;": "\u253C",
      "&boxvl;": "\u2524",
      "&boxvr;": "\u251C",
      "&bprime;": "\u2035",
      "&breve;": "\u02D8",
      "&brvbar": "\xA6",
      "&brvbar;": "\xA6",
      "&bscr;": "\u{1D4B7}",
      "&bsemi;": "\u204F",
      "&bsim;": "\u223D",
      "&bsime;": "\u22CD",
      "&bsol;": "\\",
      "&bsolb;": "\u29C5",
      "&bsolhsub;": "\u27C8",
      "&bull;": "\u2022",
      "&bullet;": "\u2022",
      "&bump;": "\u224E",
      "&bumpE;": "\u2AAE",
      "&bumpe;": "\u224F",
      "&bumpeq;": "\u224F",
      "&cacute;": "\u0107",
      "&cap;": "\u2229",
      "&capand;": "\u2A44",
      "&capbrcup;": "\u2A49",
      "&capcap;": "\u2A4B",
      "&capcup;": "\u2A47",
      "&capdot;": "\u2A40",
      "&caps;": "\u2229\uFE00",
      "&caret;": "\u2041",
      "&caron;": "\u02C7",
      "&ccaps;": "\u2A4D",
      "&ccaron;": "\u010D",
      "&ccedil": "\xE7",
      "&ccedil;": "\xE7",
      "&ccirc;": "\u0109",
      "&ccups;": "\u2A4C",
      "&ccupssm;": "\u2A50",
      "&cdot;": "\u010B",
      "&cedil": "\xB8",
      "&cedil;": "\xB8",
      "&cemptyv;": "\u29B2",
      "&cent": "\xA2",
      "&cent;": "\xA2",
      "&centerdot;": "\xB7",
      "&cfr;": "\u{1D520}",
      "&chcy;": "\u0447",
      "&check;": "\u2713",
      "&checkmark;": "\u2713",
      "&chi;": "\u03C7",
      "&cir;": "\u25CB",
      "&cirE;": "\u29C3",
      "&circ;": "\u02C6",
      "&circeq;": "\u2257",
      "&circlearrowleft;": "\u21BA",
      "&circlearrowright;": "\u21BB",
      "&circledR;": "\xAE",
      "&circledS;": "\u24C8",
      "&circledast;": "\u229B",
      "&circledcirc;": "\u229A",
      "&circleddash;": "\u229D",
      "&cire;": "\u2257",
      "&cirfnint;": "\u2A10",
      "&cirmid;": "\u2AEF",
      "&cirscir;": "\u29C2",
      "&clubs;": "\u2663",
      "&clubsuit;": "\u2663",
      "&colon;": ":",
      "&colone;": "\u2254",
      "&coloneq;": "\u2254",
      "&comma;": ",",
      "&commat;": "@",
      "&comp;": "\u2201",
      "&compfn;": "\u2218",
      "&complement;": "\u2201",
      "&complexes;": "\u2102",
      "&cong;": "\u2245",
      "&congdot;": "\u2A6D",
      "&conint;": "\u222E",
      "&copf;": "\u{1D554}",
      "&coprod;": "\u2210",
      "&copy": "\xA9",
      "&copy;": "\xA9",
      "&copysr;": "\u2117",
      "&crarr;": "\u21B5",
      "&cross;": "\u2717",
      "&cscr;": "\u{1D4B8}",
      "&csub;": "\u2ACF",
      "&csube;": "\u2AD1",
      "&csup;": "\u2AD0",
      "&csupe;": "\u2AD2",
      "&ctdot;": "\u22EF",
      "&cudarrl;": "\u2938",
      "&cudarrr;": "\u2935",
      "&cuepr;": "\u22DE",
      "&cuesc;": "\u22DF",
      "&cularr;": "\u21B6",
      "&cularrp;": "\u293D",
      "&cup;": "\u222A",
      "&cupbrcap;": "\u2A48",
      "&cupcap;": "\u2A46",
      "&cupcup;": "\u2A4A",
      "&cupdot;": "\u228D",
      "&cupor;": "\u2A45",
      "&cups;": "\u222A\uFE00",
      "&curarr;": "\u21B7",
      "&curarrm;": "\u293C",
      "&curlyeqprec;": "\u22DE",
      "&curlyeqsucc;": "\u22DF",
      "&curlyvee;": "\u22CE",
      "&curlywedge;": "\u22CF",
      "&curren": "\xA4",
      "&curren;": "\xA4",
      "&curvearrowleft;": "\u21B6",
      "&curvearrowright;": "\u21B7",
      "&cuvee;": "\u22CE",
      "&cuwed;": "\u22CF",
      "&cwconint;": "\u2232",
      "&cwint;": "\u2231",
      "&cylcty;": "\u232D",
      "&dArr;": "\u21D3",
      "&dHar;": "\u2965",
      "&dagger;": "\u2020",
      "&daleth;": "\u2138",
      "&darr;": "\u2193",
      "&dash;": "\u2010",
      "&dashv;": "\u22A3",
      "&dbkarow;": "\u290F",
      "&dblac;": "\u02DD",
      "&dcaron;": "\u010F",
      "&dcy;": "\u0434",
      "&dd;": "\u2146",
      "&ddagger;": "\u2021",
      "&ddarr;": "\u21CA",
      "&ddotseq;": "\u2A77",
      "&deg": "\xB0",
      "&deg;": "\xB0",
      "&delta;": "\u03B4",
      "&demptyv;": "\u29B1",
      "&dfisht;": "\u297F",
      "&dfr;": "\u{1D521}",
      "&dharl;": "\u21C3",
      "&dharr;": "\u21C2",
      "&diam;": "\u22C4",
      "&diamond;": "\u22C4",
      "&diamondsuit;": "\u2666",
      "&diams;": "\u2666",
      "&die;": "\xA8",
      "&digamma;": "\u03DD",
      "&disin;": "\u22F2",
      "&div;": "\xF7",
      "&divide": "\xF7",
      "&divide;": "\xF7",
      "&divideontimes;": "\u22C7",
      "&divonx;": "\u22C7",
      "&djcy;": "\u0452",
      "&dlcorn;": "\u231E",
      "&dlcrop;": "\u230D",
      "&dollar;": "$",
      "&dopf;": "\u{1D555}",
      "&dot;": "\u02D9",
      "&doteq;": "\u2250",
      "&doteqdot;": "\u2251",
      "&dotminus;": "\u2238",
      "&dotplus;": "\u2214",
      "&dotsquare;": "\u22A1",
      "&doublebarwedge;": "\u2306",
      "&downarrow;": "\u2193",
      "&downdownarrows;": "\u21CA",
      "&downharpoonleft;": "\u21C3",
      "&downharpoonright;": "\u21C2",
      "&drbkarow;": "\u2910",
      "&drcorn;": "\u231F",
      "&drcrop;": "\u230C",
      "&dscr;": "\u{1D4B9}",
      "&dscy;": "\u0455",
      "&dsol;": "\u29F6",
      "&dstrok;": "\u0111",
      "&dtdot;": "\u22F1",
      "&dtri;": "\u25BF",
      "&dtrif;": "\u25BE",
      "&duarr;": "\u21F5",
      "&duhar;": "\u296F",
      "&dwangle;": "\u29A6",
      "&dzcy;": "\u045F",
      "&dzigrarr;": "\u27FF",
      "&eDDot;": "\u2A77",
      "&eDot;": "\u2251",
      "&eacute": "\xE9",
      "&eacute;": "\xE9",
      "&easter;": "\u2A6E",
      "&ecaron;": "\u011B",
      "&ecir;": "\u2256",
      "&ecirc": "\xEA",
      "&ecirc;": "\xEA",
      "&ecolon;": "\u2255",
      "&ecy;": "\u044D",
      "&edot;": "\u0117",
      "&ee;": "\u2147",
      "&efDot;": "\u2252",
      "&efr;": "\u{1D522}",
      "&eg;": "\u2A9A",
      "&egrave": "\xE8",
      "&egrave;": "\xE8",
      "&egs;": "\u2A96",
      "&egsdot;": "\u2A98",
      "&el;": "\u2A99",
      "&elinters;": "\u23E7",
      "&ell;": "\u2113",
      "&els;": "\u2A95",
      "&elsdot;": "\u2A97",
      "&emacr;": "\u0113",
      "&empty;": "\u2205",
      "&emptyset;": "\u2205",
      "&emptyv;": "\u2205",
      "&emsp13;": "\u2004",
      "&emsp14;": "\u2005",
      "&emsp;": "\u2003",
      "&eng;": "\u014B",
      "&ensp;": "\u2002",
      "&eogon;": "\u0119",
      "&eopf;": "\u{1D556}",
      "&epar;": "\u22D5",
      "&eparsl;": "\u29E3",
      "&eplus;": "\u2A71",
      "&epsi;": "\u03B5",
      "&epsilon;": "\u03B5",
      "&epsiv;": "\u03F5",
      "&eqcirc;": "\u2256",
      "&eqcolon;": "\u2255",
      "&eqsim;": "\u2242",
      "&eqslantgtr;": "\u2A96",
      "&eqslantless;": "\u2A95",
      "&equals;": "=",
      "&equest;": "\u225F",
      "&equiv;": "\u2261",
      "&equivDD;": "\u2A78",
      "&eqvparsl;": "\u29E5",
      "&erDot;": "\u2253",
      "&erarr;": "\u2971",
      "&escr;": "\u212F",
      "&esdot;": "\u2250",
      "&esim;": "\u2242",
      "&eta;": "\u03B7",
      "&eth": "\xF0",
      "&eth;": "\xF0",
      "&euml": "\xEB",
      "&euml;": "\xEB",
      "&euro;": "\u20AC",
      "&excl;": "!",
      "&exist;": "\u2203",
      "&expectation;": "\u2130",
      "&exponentiale;": "\u2147",
      "&fallingdotseq;": "\u2252",
      "&fcy;": "\u0444",
      "&female;": "\u2640",
      "&ffilig;": "\uFB03",
      "&fflig;": "\uFB00",
      "&ffllig;": "\uFB04",
      "&ffr;": "\u{1D523}",
      "&filig;": "\uFB01",
      "&fjlig;": "fj",
      "&flat;": "\u266D",
      "&fllig;": "\uFB02",
      "&fltns;": "\u25B1",
      "&fnof;": "\u0192",
      "&fopf;": "\u{1D557}",
      "&forall;": "\u2200",
      "&fork;": "\u22D4",
      "&forkv;": "\u2AD9",
      "&fpartint;": "\u2A0D",
      "&frac12": "\xBD",
      "&frac12;": "\xBD",
      "&frac13;": "\u2153",
      "&frac14": "\xBC",
      "&frac14;": "\xBC",
      "&frac15;": "\u2155",
      "&frac16;": "\u2159",
      "&frac18;": "\u215B",
      "&frac23;": "\u2154",
      "&frac25;": "\u2156",
      "&frac34": "\xBE",
      "&frac34;": "\xBE",
      "&frac35;": "\u2157",
      "&frac38;": "\u215C",
      "&frac45;": "\u2158",
      "&frac56;": "\u215A",
      "&frac58;": "\u215D",
      "&frac78;": "\u215E",
      "&frasl;": "\u2044",
      "&frown;": "\u2322",
      "&fscr;": "\u{1D4BB}",
      "&gE;": "\u2267",
      "&gEl;": "\u2A8C",
      "&gacute;": "\u01F5",
      "&gamma;": "\u03B3",
      "&gammad;": "\u03DD",
      "&gap;": "\u2A86",
      "&gbreve;": "\u011F",
      "&gcirc;": "\u011D",
      "&gcy;": "\u0433",
      "&gdot;": "\u0121",
      "&ge;": "\u2265",
      "&gel;": "\u22DB",
      "&geq;": "\u2265",
      "&geqq;": "\u2267",
      "&geqslant;": "\u2A7E",
      "&ges;": "\u2A7E",
      "&gescc;": "\u2AA9",
      "&gesdot;": "\u2A80",
      "&gesdoto;": "\u2A82",
      "&gesdotol;": "\u2A84",
      "&gesl;": "\u22DB\uFE00",
      "&gesles;": "\u2A94",
      "&gfr;": "\u{1D524}",
      "&gg;": "\u226B",
      "&ggg;": "\u22D9",
      "&gimel;": "\u2137",
      "&gjcy;": "\u0453",
      "&gl;": "\u2277",
      "&glE;": "\u2A92",
      "&gla;": "\u2AA5",
      "&glj;": "\u2AA4",
      "&gnE;": "\u2269",
      "&gnap;": "\u2A8A",
      "&gnapprox;": "\u2A8A",
      "&gne;": "\u2A88",
      "&gneq;": "\u2A88",
      "&gneqq;": "\u2269",
      "&gnsim;": "\u22E7",
      "&gopf;": "\u{1D558}",
      "&grave;": "`",
      "&gscr;": "\u210A",
      "&gsim;": "\u2273",
      "&gsime;": "\u2A8E",
      "&gsiml;": "\u2A90",
      "&gt": ">",
      "&gt;": ">",
      "&gtcc;": "\u2AA7",
      "&gtcir;": "\u2A7A",
      "&gtdot;": "\u22D7",
      "&gtlPar;": "\u2995",
      "&gtquest;": "\u2A7C",
      "&gtrapprox;": "\u2A86",
      "&gtrarr;": "\u2978",
      "&gtrdot;": "\u22D7",
      "&gtreqless;": "\u22DB",
      "&gtreqqless;": "\u2A8C",
      "&gtrless;": "\u2277",
      "&gtrsim;": "\u2273",
      "&gvertneqq;": "\u2269\uFE00",
      "&gvnE;": "\u2269\uFE00",
      "&hArr;": "\u21D4",
      "&hairsp;": "\u200A",
      "&half;": "\xBD",
      "&hamilt;": "\u210B",
      "&hardcy;": "\u044A",
      "&harr;": "\u2194",
      "&harrcir;": "\u2948",
      "&harrw;": "\u21AD",
      "&hbar;": "\u210F",
      "&hcirc;": "\u0125",
      "&hearts;": "\u2665",
      "&heartsuit;": "\u2665",
      "&hellip;": "\u2026",
      "&hercon;": "\u22B9",
      "&hfr;": "\u{1D525}",
      "&hksearow;": "\u2925",
      "&hkswarow;": "\u2926",
      "&hoarr;": "\u21FF",
      "&homtht;": "\u223B",
      "&hookleftarrow;": "\u21A9",
      "&hookrightarrow;": "\u21AA",
      "&hopf;": "\u{1D559}",
      "&horbar;": "\u2015",
      "&hscr;": "\u{1D4BD}",
      "&hslash;": "\u210F",
      "&hstrok;": "\u0127",
      "&hybull;": "\u2043",
      "&hyphen;": "\u2010",
      "&iacute": "\xED",
      "&iacute;": "\xED",
      "&ic;": "\u2063",
      "&icirc": "\xEE",
      "&icirc;": "\xEE",
      "&icy;": "\u0438",
      "&iecy;": "\u0435",
      "&iexcl": "\xA1",
      "&iexcl;": "\xA1",
      "&iff;": "\u21D4",
      "&ifr;": "\u{1D526}",
      "&igrave": "\xEC",
      "&igrave;": "\xEC",
      "&ii;": "\u2148",
      "&iiiint;": "\u2A0C",
      "&iiint;": "\u222D",
      "&iinfin;": "\u29DC",
      "&iiota;": "\u2129",
      "&ijlig;": "\u0133",
      "&imacr;": "\u012B",
      "&image;": "\u2111",
      "&imagline;": "\u2110",
      "&imagpart;": "\u2111",
      "&imath;": "\u0131",
      "&imof;": "\u22B7",
      "&imped;": "\u01B5",
      "&in;": "\u2208",
      "&incare;": "\u2105",
      "&infin;": "\u221E",
      "&infintie;": "\u29DD",
      "&inodot;": "\u0131",
      "&int;": "\u222B",
      "&intcal;": "\u22BA",
      "&integers;": "\u2124",
      "&intercal;": "\u22BA",
      "&intlarhk;": "\u2A17",
      "&intprod;": "\u2A3C",
      "&iocy;": "\u0451",
      "&iogon;": "\u012F",
      "&iopf;": "\u{1D55A}",
      "&iota;": "\u03B9",
      "&iprod;": "\u2A3C",
      "&iquest": "\xBF",
      "&iquest;": "\xBF",
      "&iscr;": "\u{1D4BE}",
      "&isin;": "\u2208",
      "&isinE;": "\u22F9",
      "&isindot;": "\u22F5",
      "&isins;": "\u22F4",
      "&isinsv;": "\u22F3",
      "&isinv;": "\u2208",
      "&it;": "\u2062",
      "&itilde;": "\u0129",
      "&iukcy;": "\u0456",
      "&iuml": "\xEF",
      "&iuml;": "\xEF",
      "&jcirc;": "\u0135",
      "&jcy;": "\u0439",
      "&jfr;": "\u{1D527}",
      "&jmath;": "\u0237",
      "&jopf;": "\u{1D55B}",
      "&jscr;": "\u{1D4BF}",
      "&jsercy;": "\u0458",
      "&jukcy;": "\u0454",
      "&kappa;": "\u03BA",
      "&kappav;": "\u03F0",
      "&kcedil;": "\u0137",
      "&kcy;": "\u043A",
      "&kfr;": "\u{1D528}",
      "&kgreen;": "\u0138",
      "&khcy;": "\u0445",
      "&kjcy;": "\u045C",
      "&kopf;": "\u{1D55C}",
      "&kscr;": "\u{1D4C0}",
      "&lAarr;": "\u21DA",
      "&lArr;": "\u21D0",
      "&lAtail;": "\u291B",
      "&lBarr;": "\u290E",
      "&lE;": "\u2266",
      "&lEg;": "\u2A8B",
      "&lHar;": "\u2962",
      "&lacute;": "\u013A",
      "&laemptyv;": "\u29B4",
      "&lagran;": "\u2112",
      "&lambda;": "\u03BB",
      "&lang;": "\u27E8",
      "&langd;": "\u2991",
      "&langle;": "\u27E8",
      "&lap;": "\u2A85",
      "&laquo": "\xAB",
      "&laquo;": "\xAB",
      "&larr;": "\u2190",
      "&larrb;": "\u21E4",
      "&larrbfs;": "\u291F",
      "&larrfs;": "\u291D",
      "&larrhk;": "\u21A9",
      "&larrlp;": "\u21AB",
      "&larrpl;": "\u2939",
      "&larrsim;": "\u2973",
      "&larrtl;": "\u21A2",
      "&lat;": "\u2AAB",
      "&latail;": "\u2919",
      "&late;": "\u2AAD",
      "&lates;": "\u2AAD\uFE00",
      "&lbarr;": "\u290C",
      "&lbbrk;": "\u2772",
      "&lbrace;": "{",
      "&lbrack;": "[",
      "&lbrke;": "\u298B",
      "&lbrksld;": "\u298F",
      "&lbrkslu;": "\u298D",
      "&lcaron;": "\u013E",
      "&lcedil;": "\u013C",
      "&lceil;": "\u2308",
      "&lcub;": "{",
      "&lcy;": "\u043B",
      "&ldca;": "\u2936",
      "&ldquo;": "\u201C",
      "&ldquor;": "\u201E",
      "&ldrdhar;": "\u2967",
      "&ldrushar;": "\u294B",
      "&ldsh;": "\u21B2",
      "&le;": "\u2264",
      "&leftarrow;": "\u2190",
      "&leftarrowtail;": "\u21A2",
      "&leftharpoondown;": "\u21BD",
      "&leftharpoonup;": "\u21BC",
      "&leftleftarrows;": "\u21C7",
      "&leftrightarrow;": "\u2194",
      "&leftrightarrows;": "\u21C6",
      "&leftrightharpoons;": "\u21CB",
      "&leftrightsquigarrow;": "\u21AD",
      "&leftthreetimes;": "\u22CB",
      "&leg;": "\u22DA",
      "&leq;": "\u2264",
      "&leqq;": "\u2266",
      "&leqslant;": "\u2A7D",
      "&les;": "\u2A7D",
      "&lescc;": "\u2AA8",
      "&lesdot;": "\u2A7F",
      "&lesdoto;": "\u2A81",
      "&lesdotor;": "\u2A83",
      "&lesg;": "\u22DA\uFE00",
      "&lesges;": "\u2A93",
      "&lessapprox;": "\u2A85",
      "&lessdot;": "\u22D6",
      "&lesseqgtr;": "\u22DA",
      "&lesseqqgtr;": "\u2A8B",
      "&lessgtr;": "\u2276",
      "&lesssim;": "\u2272",
      "&lfisht;": "\u297C",
      "&lfloor;": "\u230A",
      "&lfr;": "\u{1D529}",
      "&lg;": "\u2276",
      "&lgE;": "\u2A91",
      "&lhard;": "\u21BD",
      "&lharu;": "\u21BC",
      "&lharul;": "\u296A",
      "&lhblk;": "\u2584",
      "&ljcy;": "\u0459",
      "&ll;": "\u226A",
      "&llarr;": "\u21C7",
      "&llcorner;": "\u231E",
      "&llhard;": "\u296B",
      "&lltri;": "\u25FA",
      "&lmidot;": "\u0140",
      "&lmoust;": "\u23B0",
      "&lmoustache;": "\u23B0",
      "&lnE;": "\u2268",
      "&lnap;": "\u2A89",
      "&lnapprox;": "\u2A89",
      "&lne;": "\u2A87",
      "&lneq;": "\u2A87",
      "&lneqq;": "\u2268",
      "&lnsim;": "\u22E6",
      "&loang;": "\u27EC",
      "&loarr;": "\u21FD",
      "&lobrk;": "\u27E6",
      "&longleftarrow;": "\u27F5",
      "&longleftrightarrow;": "\u27F7",
      "&longmapsto;": "\u27FC",
      "&longrightarrow;": "\u27F6",
      "&looparrowleft;": "\u21AB",
      "&looparrowright;": "\u21AC",
      "&lopar;": "\u2985",
      "&lopf;": "\u{1D55D}",
      "&loplus;": "\u2A2D",
      "&lotimes;": "\u2A34",
      "&lowast;": "\u2217",
      "&lowbar;": "_",
      "&loz;": "\u25CA",
      "&lozenge;": "\u25CA",
      "&lozf;": "\u29EB",
      "&lpar;": "(",
      "&lparlt;": "\u2993",
      "&lrarr;": "\u21C6",
      "&lrcorner;": "\u231F",
      "&lrhar;": "\u21CB",
      "&lrhard;": "\u296D",
      "&lrm;": "\u200E",
      "&lrtri;": "\u22BF",
      "&lsaquo;": "\u2039",
      "&lscr;": "\u{1D4C1}",
      "&lsh;": "\u21B0",
      "&lsim;": "\u2272",
      "&lsime;": "\u2A8D",
      "&lsimg;": "\u2A8F",
      "&lsqb;": "[",
      "&lsquo;": "\u2018",
      "&lsquor;": "\u201A",
      "&lstrok;": "\u0142",
      "&lt": "<",
      "&lt;": "<",
      "&ltcc;": "\u2AA6",
      "&ltcir;": "\u2A79",
      "&ltdot;": "\u22D6",
      "&lthree;": "\u22CB",
      "&ltimes;": "\u22C9",
      "&ltlarr;": "\u2976",
      "&ltquest;": "\u2A7B",
      "&ltrPar;": "\u2996",
      "&ltri;": "\u25C3",
      "&ltrie;": "\u22B4",
      "&ltrif;": "\u25C2",
      "&lurdshar;": "\u294A",
      "&luruhar;": "\u2966",
      "&lvertneqq;": "\u2268\uFE00",
      "&lvnE;": "\u2268\uFE00",
      "&mDDot;": "\u223A",
      "&macr": "\xAF",
      "&macr;": "\xAF",
      "&male;": "\u2642",
      "&malt;": "\u2720",
      "&maltese;": "\u2720",
      "&map;": "\u21A6",
      "&mapsto;": "\u21A6",
      "&mapstodown;": "\u21A7",
      "&mapstoleft;": "\u21A4",
      "&mapstoup;": "\u21A5",
      "&marker;": "\u25AE",
      "&mcomma;": "\u2A29",
      "&mcy;": "\u043C",
      "&mdash;": "\u2014",
      "&measuredangle;": "\u2221",
      "&mfr;": "\u{1D52A}",
      "&mho;": "\u2127",
      "&micro": "\xB5",
      "&micro;": "\xB5",
      "&mid;": "\u2223",
      "&midast;": "*",
      "&midcir;": "\u2AF0",
      "&middot": "\xB7",
      "&middot;": "\xB7",
      "&minus;": "\u2212",
      "&minusb;": "\u229F",
      "&minusd;": "\u2238",
      "&minusdu;": "\u2A2A",
      "&mlcp;": "\u2ADB",
      "&mldr;": "\u2026",
      "&mnplus;": "\u2213",
      "&models;": "\u22A7",
      "&mopf;": "\u{1D55E}",
      "&mp;": "\u2213",
      "&mscr;": "\u{1D4C2}",
      "&mstpos;": "\u223E",
      "&mu;": "\u03BC",
      "&multimap;": "\u22B8",
      "&mumap;": "\u22B8",
      "&nGg;": "\u22D9\u0338",
      "&nGt;": "\u226B\u20D2",
      "&nGtv;": "\u226B\u0338",
      "&nLeftarrow;": "\u21CD",
      "&nLeftrightarrow;": "\u21CE",
      "&nLl;": "\u22D8\u0338",
      "&nLt;": "\u226A\u20D2",
      "&nLtv;": "\u226A\u0338",
      "&nRightarrow;": "\u21CF",
      "&nVDash;": "\u22AF",
      "&nVdash;": "\u22AE",
      "&nabla;": "\u2207",
      "&nacute;": "\u0144",
      "&nang;": "\u2220\u20D2",
      "&nap;": "\u2249",
      "&napE;": "\u2A70\u0338",
      "&napid;": "\u224B\u0338",
      "&napos;": "\u0149",
      "&napprox;": "\u2249",
      "&natur;": "\u266E",
      "&natural;": "\u266E",
      "&naturals;": "\u2115",
      "&nbsp": "\xA0",
      "&nbsp;": "\xA0",
      "&nbump;": "\u224E\u0338",
      "&nbumpe;": "\u224F\u0338",
      "&ncap;": "\u2A43",
      "&ncaron;": "\u0148",
      "&ncedil;": "\u0146",
      "&ncong;": "\u2247",
      "&ncongdot;": "\u2A6D\u0338",
      "&ncup;": "\u2A42",
      "&ncy;": "\u043D",
      "&ndash;": "\u2013",
      "&ne;": "\u2260",
      "&neArr;": "\u21D7",
      "&nearhk;": "\u2924",
      "&nearr;": "\u2197",
      "&nearrow;": "\u2197",
      "&nedot;": "\u2250\u0338",
      "&nequiv;": "\u2262",
      "&nesear;": "\u2928",
      "&nesim;": "\u2242\u0338",
      "&nexist;": "\u2204",
      "&nexists;": "\u2204",
      "&nfr;": "\u{1D52B}",
      "&ngE;": "\u2267\u0338",
      "&nge;": "\u2271",
      "&ngeq;": "\u2271",
      "&ngeqq;": "\u2267\u0338",
      "&ngeqslant;": "\u2A7E\u0338",
      "&nges;": "\u2A7E\u0338",
      "&ngsim;": "\u2275",
      "&ngt;": "\u226F",
      "&ngtr;": "\u226F",
      "&nhArr;": "\u21CE",
      "&nharr;": "\u21AE",
      "&nhpar;": "\u2AF2",
      "&ni;": "\u220B",
      "&nis;": "\u22FC",
      "&nisd;": "\u22FA",
      "&niv;": "\u220B",
      "&njcy;": "\u045A",
      "&nlArr;": "\u21CD",
      "&nlE;": "\u2266\u0338",
      "&nlarr;": "\u219A",
      "&nldr;": "\u2025",
      "&nle;": "\u2270",
      "&nleftarrow;": "\u219A",
      "&nleftrightarrow;": "\u21AE",
      "&nleq;": "\u2270",
      "&nleqq;": "\u2266\u0338",
      "&nleqslant;": "\u2A7D\u0338",
      "&nles;": "\u2A7D\u0338",
      "&nless;": "\u226E",
      "&nlsim;": "\u2274",
      "&nlt;": "\u226E",
      "&nltri;": "\u22EA",
      "&nltrie;": "\u22EC",
      "&nmid;": "\u2224",
      "&nopf;": "\u{1D55F}",
      "&not": "\xAC",
      "&not;": "\xAC",
      "&notin;": "\u2209",
      "&notinE;": "\u22F9\u0338",
      "&notindot;": "\u22F5\u0338",
      "&notinva;": "\u2209",
      "&notinvb;": "\u22F7",
      "&notinvc;": "\u22F6",
      "&notni;": "\u220C",
      "&notniva;": "\u220C",
      "&notnivb;": "\u22FE",
      "&notnivc;": "\u22FD",
      "&npar;": "\u2226",
      "&nparallel;": "\u2226",
      "&nparsl;": "\u2AFD\u20E5",
      "&npart;": "\u2202\u0338",
      "&npolint;": "\u2A14",
      "&npr;": "\u2280",
      "&nprcue;": "\u22E0",
      "&npre;": "\u2AAF\u0338",
      "&nprec;": "\u2280",
      "&npreceq;": "\u2AAF\u0338",
      "&nrArr;": "\u21CF",
      "&nrarr;": "\u219B",
      "&nrarrc;": "\u2933\u0338",
      "&nrarrw;": "\u219D\u0338",
      "&nrightarrow;": "\u219B",
      "&nrtri;": "\u22EB",
      "&nrtrie;": "\u22ED",
      "&nsc;": "\u2281",
      "&nsccue;": "\u22E1",
      "&nsce;": "\u2AB0\u0338",
      "&nscr;": "\u{1D4C3}",
      "&nshortmid;": "\u2224",
      "&nshortparallel;": "\u2226",
      "&nsim;": "\u2241",
      "&nsime;": "\u2244",
      "&nsimeq;": "\u2244",
      "&nsmid;": "\u2224",
      "&nspar;": "\u2226",
      "&nsqsube;": "\u22E2",
      "&nsqsupe;": "\u22E3",
      "&nsub;": "\u2284",
      "&nsubE;": "\u2AC5\u0338",
      "&nsube;": "\u2288",
      "&nsubset;": "\u2282\u20D2",
      "&nsubseteq;": "\u2288",
      "&nsubseteqq;": "\u2AC5\u0338",
      "&nsucc;": "\u2281",
      "&nsucceq;": "\u2AB0\u0338",
      "&nsup;": "\u2285",
      "&nsupE;": "\u2AC6\u0338",
      "&nsupe;": "\u2289",
      "&nsupset;": "\u2283\u20D2",
      "&nsupseteq;": "\u2289",
      "&nsupseteqq;": "\u2AC6\u0338",
      "&ntgl;": "\u2279",
      "&ntilde": "\xF1",
      "&ntilde;": "\xF1",
      "&ntlg;": "\u2278",
      "&ntriangleleft;": "\u22EA",
      "&ntrianglelefteq;": "\u22EC",
      "&ntriangleright;": "\u22EB",
      "&ntrianglerighteq;": "\u22ED",
      "&nu;": "\u03BD",
      "&num;": "#",
      "&numero;": "\u2116",
      "&numsp;": "\u2007",
      "&nvDash;": "\u22AD",
      "&nvHarr;": "\u2904",
      "&nvap;": "\u224D\u20D2",
      "&nvdash;": "\u22AC",
      "&nvge;": "\u2265\u20D2",
      "&nvgt;": ">\u20D2",
      "&nvinfin;": "\u29DE",
      "&nvlArr;": "\u2902",
      "&nvle;": "\u2264\u20D2",
      "&nvlt;": "<\u20D2",
      "&nvltrie;": "\u22B4\u20D2",
      "&nvrArr;": "\u2903",
      "&nvrtrie;": "\u22B5\u20D2",
      "&nvsim;": "\u223C\u20D2",
      "&nwArr;": "\u21D6",
      "&nwarhk;": "\u2923",
      "&nwarr;": "\u2196",
      "&nwarrow;": "\u2196",
      "&nwnear;": "\u2927",
      "&oS;": "\u24C8",
      "&oacute": "\xF3",
      "&oacute;": "\xF3",
      "&oast;": "\u229B",
      "&ocir;": "\u229A",
      "&ocirc": "\xF4",
      "&ocirc;": "\xF4",
      "&ocy;": "\u043E",
      "&odash;": "\u229D",
      "&odblac;": "\u0151",
      "&odiv;": "\u2A38",
      "&odot;": "\u2299",
      "&odsold;": "\u29BC",
      "&oelig;": "\u0153",
      "&ofcir;": "\u29BF",
      "&ofr;": "\u{1D52C}",
      "&ogon;": "\u02DB",
      "&ograve": "\xF2",
      "&ograve;": "\xF2",
      "&ogt;": "\u29C1",
      "&ohbar;": "\u29B5",
      "&ohm;": "\u03A9",
      "&oint;": "\u222E",
      "&olarr;": "\u21BA",
      "&olcir;": "\u29BE",
      "&olcross;": "\u29BB",
      "&oline;": "\u203E",
      "&olt;": "\u29C0",
      "&omacr;": "\u014D",
      "&omega;": "\u03C9",
      "&omicron;": "\u03BF",
      "&omid;": "\u29B6",
      "&ominus;": "\u2296",
      "&oopf;": "\u{1D560}",
      "&opar;": "\u29B7",
      "&operp;": "\u29B9",
      "&oplus;": "\u2295",
      "&or;": "\u2228",
      "&orarr;": "\u21BB",
      "&ord;": "\u2A5D",
      "&order;": "\u2134",
      "&orderof;": "\u2134",
      "&ordf": "\xAA",
      "&ordf;": "\xAA",
      "&ordm": "\xBA",
      "&ordm;": "\xBA",
      "&origof;": "\u22B6",
      "&oror;": "\u2A56",
      "&orslope;": "\u2A57",
      "&orv;": "\u2A5B",
      "&oscr;": "\u2134",
      "&oslash": "\xF8",
      "&oslash;": "\xF8",
      "&osol;": "\u2298",
      "&otilde": "\xF5",
      "&otilde;": "\xF5",
      "&otimes;": "\u2297",
      "&otimesas;": "\u2A36",
      "&ouml": "\xF6",
      "&ouml;": "\xF6",
      "&ovbar;": "\u233D",
      "&par;": "\u2225",
      "&para": "\xB6",
      "&para;": "\xB6",
      "&parallel;": "\u2225",
      "&parsim;": "\u2AF3",
      "&parsl;": "\u2AFD",
      "&part;": "\u2202",
      "&pcy;": "\u043F",
      "&percnt;": "%",
      "&period;": ".",
      "&permil;": "\u2030",
      "&perp;": "\u22A5",
      "&pertenk;": "\u2031",
      "&pfr;": "\u{1D52D}",
      "&phi;": "\u03C6",
      "&phiv;": "\u03D5",
      "&phmmat;": "\u2133",
      "&phone;": "\u260E",
      "&pi;": "\u03C0",
      "&pitchfork;": "\u22D4",
      "&piv;": "\u03D6",
      "&planck;": "\u210F",
      "&planckh;": "\u210E",
      "&plankv;": "\u210F",
      "&plus;": "+",
      "&plusacir;": "\u2A23",
      "&plusb;": "\u229E",
      "&pluscir;": "\u2A22",
      "&plusdo;": "\u2214",
      "&plusdu;": "\u2A25",
      "&pluse;": "\u2A72",
      "&plusmn": "\xB1",
      "&plusmn;": "\xB1",
      "&plussim;": "\u2A26",
      "&plustwo;": "\u2A27",
      "&pm;": "\xB1",
      "&pointint;": "\u2A15",
      "&popf;": "\u{1D561}",
      "&pound": "\xA3",
      "&pound;": "\xA3",
      "&pr;": "\u227A",
      "&prE;": "\u2AB3",
      "&prap;": "\u2AB7",
      "&prcue;": "\u227C",
      "&pre;": "\u2AAF",
      "&prec;": "\u227A",
      "&precapprox;": "\u2AB7",
      "&preccurlyeq;": "\u227C",
      "&preceq;": "\u2AAF",
      "&precnapprox;": "\u2AB9",
      "&precneqq;": "\u2AB5",
      "&precnsim;": "\u22E8",
      "&precsim;": "\u227E",
      "&prime;": "\u2032",
      "&primes;": "\u2119",
      "&prnE;": "\u2AB5",
      "&prnap;": "\u2AB9",
      "&prnsim;": "\u22E8",
      "&prod;": "\u220F",
      "&profalar;": "\u232E",
      "&profline;": "\u2312",
      "&profsurf;": "\u2313",
      "&prop;": "\u221D",
      "&propto;": "\u221D",
      "&prsim;": "\u227E",
      "&prurel;": "\u22B0",
      "&pscr;": "\u{1D4C5}",
      "&psi;": "\u03C8",
      "&puncsp;": "\u2008",
      "&qfr;": "\u{1D52E}",
      "&qint;": "\u2A0C",
      "&qopf;": "\u{1D562}",
      "&qprime;": "\u2057",
      "&qscr;": "\u{1D4C6}",
      "&quaternions;": "\u210D",
      "&quatint;": "\u2A16",
      "&quest;": "?",
      "&questeq;": "\u225F",
      "&quot": '"',
      "&quot;": '"',
      "&rAarr;": "\u21DB",
      "&rArr;": "\u21D2",
      "&rAtail;": "\u291C",
      "&rBarr;": "\u290F",
      "&rHar;": "\u2964",
      "&race;": "\u223D\u0331",
      "&racute;": "\u0155",
      "&radic;": "\u221A",
      "&raemptyv;": "\u29B3",
      "&rang;": "\u27E9",
      "&rangd;": "\u2992",
      "&range;": "\u29A5",
      "&rangle;": "\u27E9",
      "&raquo": "\xBB",
      "&raquo;": "\xBB",
      "&rarr;": "\u2192",
      "&rarrap;": "\u2975",
      "&rarrb;": "\u21E5",
      "&rarrbfs;": "\u2920",
      "&rarrc;": "\u2933",
      "&rarrfs;": "\u291E",
      "&rarrhk;": "\u21AA",
      "&rarrlp;": "\u21AC",
      "&rarrpl;": "\u2945",
      "&rarrsim;": "\u2974",
      "&rarrtl;": "\u21A3",
      "&rarrw;": "\u219D",
      "&ratail;": "\u291A",
      "&ratio;": "\u2236",
      "&rationals;": "\u211A",
      "&rbarr;": "\u290D",
      "&rbbrk;": "\u2773",
      "&rbrace;": "}",
      "&rbrack;": "]",
      "&rbrke;": "\u298C",
      "&rbrksld;": "\u298E",
      "&rbrkslu;": "\u2990",
      "&rcaron;": "\u0159",
      "&rcedil;": "\u0157",
      "&rceil;": "\u2309",
      "&rcub;": "}",
      "&rcy;": "\u0440",
      "&rdca;": "\u2937",
      "&rdldhar;": "\u2969",
      "&rdquo;": "\u201D",
      "&rdquor;": "\u201D",
      "&rdsh;": "\u21B3",
      "&real;": "\u211C",
      "&realine;": "\u211B",
      "&realpart;": "\u211C",
      "&reals;": "\u211D",
      "&rect;": "\u25AD",
      "&reg": "\xAE",
      "&reg;": "\xAE",
      "&rfisht;": "\u297D",
      "&rfloor;": "\u230B",
      "&rfr;": "\u{1D52F}",
      "&rhard;": "\u21C1",
      "&rharu;": "\u21C0",
      "&rharul;": "\u296C",
      "&rho;": "\u03C1",
      "&rhov;": "\u03F1",
      "&rightarrow;": "\u2192",
      "&rightarrowtail;": "\u21A3",
      "&rightharpoondown;": "\u21C1",
      "&rightharpoonup;": "\u21C0",
      "&rightleftarrows;": "\u21C4",
      "&rightleftharpoons;": "\u21CC",
      "&rightrightarrows;": "\u21C9",
      "&rightsquigarrow;": "\u219D",
      "&rightthreetimes;": "\u22CC",
      "&ring;": "\u02DA",
      "&risingdotseq;": "\u2253",
      "&rlarr;": "\u21C4",
      "&rlhar;": "\u21CC",
      "&rlm;": "\u200F",
      "&rmoust;": "\u23B1",
      "&rmoustache;": "\u23B1",
      "&rnmid;": "\u2AEE",
      "&roang;": "\u27ED",
      "&roarr;": "\u21FE",
      "&robrk;": "\u27E7",
      "&ropar;": "\u2986",
      "&ropf;": "\u{1D563}",
      "&roplus;": "\u2A2E",
      "&rotimes;": "\u2A35",
      "&rpar;": ")",
      "&rpargt;": "\u2994",
      "&rppolint;": "\u2A12",
      "&rrarr;": "\u21C9",
      "&rsaquo;": "\u203A",
      "&rscr;": "\u{1D4C7}",
      "&rsh;": "\u21B1",
      "&rsqb;": "]",
      "&rsquo;": "\u2019",
      "&rsquor;": "\u2019",
      "&rthree;": "\u22CC",
      "&rtimes;": "\u22CA",
      "&rtri;": "\u25B9",
      "&rtrie;": "\u22B5",
      "&rtrif;": "\u25B8",
      "&rtriltri;": "\u29CE",
      "&ruluhar;": "\u2968",
      "&rx;": "\u211E",
      "&sacute;": "\u015B",
      "&sbquo;": "\u201A",
      "&sc;": "\u227B",
      "&scE;": "\u2AB4",
      "&scap;": "\u2AB8",
      "&scaron;": "\u0161",
      "&sccue;": "\u227D",
      "&sce;": "\u2AB0",
      "&scedil;": "\u015F",
      "&scirc;": "\u015D",
      "&scnE;": "\u2AB6",
      "&scnap;": "\u2ABA",
      "&scnsim;": "\u22E9",
      "&scpolint;": "\u2A13",
      "&scsim;": "\u227F",
      "&scy;": "\u0441",
      "&sdot;": "\u22C5",
      "&sdotb;": "\u22A1",
      "&sdote;": "\u2A66",
      "&seArr;": "\u21D8",
      "&searhk;": "\u2925",
      "&searr;": "\u2198",
      "&searrow;": "\u2198",
      "&sect": "\xA7",
      "&sect;": "\xA7",
      "&semi;": ";",
      "&seswar;": "\u2929",
      "&setminus;": "\u2216",
      "&setmn;": "\u2216",
      "&sext;": "\u2736",
      "&sfr;": "\u{1D530}",
      "&sfrown;": "\u2322",
      "&sharp;": "\u266F",
      "&shchcy;": "\u0449",
      "&shcy;": "\u0448",
      "&shortmid;": "\u2223",
      "&shortparallel;": "\u2225",
      "&shy": "\xAD",
      "&shy;": "\xAD",
      "&sigma;": "\u03C3",
      "&sigmaf;": "\u03C2",
      "&sigmav;": "\u03C2",
      "&sim;": "\u223C",
      "&simdot;": "\u2A6A",
      "&sime;": "\u2243",
      "&simeq;": "\u2243",
      "&simg;": "\u2A9E",
      "&simgE;": "\u2AA0",
      "&siml;": "\u2A9D",
      "&simlE;": "\u2A9F",
      "&simne;": "\u2246",
      "&simplus;": "\u2A24",
      "&simrarr;": "\u2972",
      "&slarr;": "\u2190",
      "&smallsetminus;": "\u2216",
      "&smashp;": "\u2A33",
      "&smeparsl;": "\u29E4",
      "&smid;": "\u2223",
      "&smile;": "\u2323",
      "&smt;": "\u2AAA",
      "&smte;": "\u2AAC",
      "&smtes;": "\u2AAC\uFE00",
      "&softcy;": "\u044C",
      "&sol;": "/",
      "&solb;": "\u29C4",
      "&solbar;": "\u233F",
      "&sopf;": "\u{1D564}",
      "&spades;": "\u2660",
      "&spadesuit;": "\u2660",
      "&spar;": "\u2225",
      "&sqcap;": "\u2293",
      "&sqcaps;": "\u2293\uFE00",
      "&sqcup;": "\u2294",
      "&sqcups;": "\u2294\uFE00",
      "&sqsub;": "\u228F",
      "&sqsube;": "\u2291",
      "&sqsubset;": "\u228F",
      "&sqsubseteq;": "\u2291",
      "&sqsup;": "\u2290",
      "&sqsupe;": "\u2292",
      "&sqsupset;": "\u2290",
      "&sqsupseteq;": "\u2292",
      "&squ;": "\u25A1",
      "&square;": "\u25A1",
      "&squarf;": "\u25AA",
      "&squf;": "\u25AA",
      "&srarr;": "\u2192",
      "&sscr;": "\u{1D4C8}",
      "&ssetmn;": "\u2216",
      "&ssmile;": "\u2323",
      "&sstarf;": "\u22C6",
      "&star;": "\u2606",
      "&starf;": "\u2605",
      "&straightepsilon;": "\u03F5",
      "&straightphi;": "\u03D5",
      "&strns;": "\xAF",
      "&sub;": "\u2282",
      "&subE;": "\u2AC5",
      "&subdot;": "\u2ABD",
      "&sube;": "\u2286",
      "&subedot;": "\u2AC3",
      "&submult;": "\u2AC1",
      "&subnE;": "\u2ACB",
      "&subne;": "\u228A",
      "&subplus;": "\u2ABF",
      "&subrarr;": "\u2979",
      "&subset;": "\u2282",
      "&subseteq;": "\u2286",
      "&subseteqq;": "\u2AC5",
      "&subsetneq;": "\u228A",
      "&subsetneqq;": "\u2ACB",
      "&subsim;": "\u2AC7",
      "&subsub;": "\u2AD5",
      "&subsup;": "\u2AD3",
      "&succ;": "\u227B",
      "&succapprox;": "\u2AB8",
      "&succcurlyeq;": "\u227D",
      "&succeq;": "\u2AB0",
      "&succnapprox;": "\u2ABA",
      "&succneqq;": "\u2AB6",
      "&succnsim;": "\u22E9",
      "&succsim;": "\u227F",
      "&sum;": "\u2211",
      "&sung;": "\u266A",
      "&sup1": "\xB9",
      "&sup1;": "\xB9",
      "&sup2": "\xB2",
      "&sup2;": "\xB2",
      "&sup3": "\xB3",
      "&sup3;": "\xB3",
      "&sup;": "\u2283",
      "&supE;": "\u2AC6",
      "&supdot;": "\u2ABE",
      "&supdsub;": "\u2AD8",
      "&supe;": "\u2287",
      "&supedot;": "\u2AC4",
      "&suphsol;": "\u27C9",
      "&suphsub;": "\u2AD7",
      "&suplarr;": "\u297B",
      "&supmult;": "\u2AC2",
      "&supnE;": "\u2ACC",
      "&supne;": "\u228B",
      "&supplus;": "\u2AC0",
      "&supset;": "\u2283",
      "&supseteq;": "\u2287",
      "&supseteqq;": "\u2AC6",
      "&supsetneq;": "\u228B",
      "&supsetneqq;": "\u2ACC",
      "&supsim;": "\u2AC8",
      "&supsub;": "\u2AD4",
      "&supsup;": "\u2AD6",
      "&swArr;": "\u21D9",
      "&swarhk;": "\u2926",
      "&swarr;": "\u2199",
      "&swarrow;": "\u2199",
      "&swnwar;": "\u292A",
      "&szlig": "\xDF",
      "&szlig;": "\xDF",
      "&target;": "\u2316",
      "&tau;": "\u03C4",
      "&tbrk;": "\u23B4",
      "&tcaron;": "\u0165",
      "&tcedil;": "\u0163",
      "&tcy;": "\u0442",
      "&tdot;": "\u20DB",
      "&telrec;": "\u2315",
      "&tfr;": "\u{1D531}",
      "&there4;": "\u2234",
      "&therefore;": "\u2234",
      "&theta;": "\u03B8",
      "&thetasym;": "\u03D1",
      "&thetav;": "\u03D1",
      "&thickapprox;": "\u2248",
      "&thicksim;": "\u223C",
      "&thinsp;": "\u2009",
      "&thkap;": "\u2248",
      "&thksim;": "\u223C",
      "&thorn": "\xFE",
      "&thorn;": "\xFE",
      "&tilde;": "\u02DC",
      "&times": "\xD7",
      "&times;": "\xD7",
      "&timesb;": "\u22A0",
      "&timesbar;": "\u2A31",
      "&timesd;": "\u2A30",
      "&tint;": "\u222D",
      "&toea;": "\u2928",
      "&top;": "\u22A4",
      "&topbot;": "\u2336",
      "&topcir;": "\u2AF1",
      "&topf;": "\u{1D565}",
      "&topfork;": "\u2ADA",
      "&tosa;": "\u2929",
      "&tprime;": "\u2034",
      "&trade;": "\u2122",
      "&triangle;": "\u25B5",
      "&triangledown;": "\u25BF",
      "&triangleleft;": "\u25C3",
      "&trianglelefteq;": "\u22B4",
      "&triangleq;": "\u225C",
      "&triangleright;": "\u25B9",
      "&trianglerighteq;": "\u22B5",
      "&tridot;": "\u25EC",
      "&trie;": "\u225C",
      "&triminus;": "\u2A3A",
      "&triplus;": "\u2A39",
      "&trisb;": "\u29CD",
      "&tritime;": "\u2A3B",
      "&trpezium;": "\u23E2",
      "&tscr;": "\u{1D4C9}",
      "&tscy;": "\u0446",
      "&tshcy;": "\u045B",
      "&tstrok;": "\u0167",
      "&twixt;": "\u226C",
      "&twoheadleftarrow;": "\u219E",
      "&twoheadrightarrow;": "\u21A0",
      "&uArr;": "\u21D1",
      "&uHar;": "\u2963",
      "&uacute": "\xFA",
      "&uacute;": "\xFA",
      "&uarr;": "\u2191",
      "&ubrcy;": "\u045E",
      "&ubreve;": "\u016D",
      "&ucirc": "\xFB",
      "&ucirc;": "\xFB",
      "&ucy;": "\u0443",
      "&udarr;": "\u21C5",
      "&udblac;": "\u0171",
      "&udhar;": "\u296E",
      "&ufisht;": "\u297E",
      "&ufr;": "\u{1D532}",
      "&ugrave": "\xF9",
      "&ugrave;": "\xF9",
      "&uharl;": "\u21BF",
      "&uharr;": "\u21BE",
      "&uhblk;": "\u2580",
      "&ulcorn;": "\u231C",
      "&ulcorner;": "\u231C",
      "&ulcrop;": "\u230F",
      "&ultri;": "\u25F8",
      "&umacr;": "\u016B",
      "&uml": "\xA8",
      "&uml;": "\xA8",
      "&uogon;": "\u0173",
      "&uopf;": "\u{1D566}",
      "&uparrow;": "\u2191",
      "&updownarrow;": "\u2195",
      "&upharpoonleft;": "\u21BF",
      "&upharpoonright;": "\u21BE",
      "&uplus;": "\u228E",
      "&upsi;": "\u03C5",
      "&upsih;": "\u03D2",
      "&upsilon;": "\u03C5",
      "&upuparrows;": "\u21C8",
      "&urcorn;": "\u231D",
      "&urcorner;": "\u231D",
      "&urcrop;": "\u230E",
      "&uring;": "\u016F",
      "&urtri;": "\u25F9",
      "&uscr;": "\u{1D4CA}",
      "&utdot;": "\u22F0",
      "&utilde;": "\u0169",
      "&utri;": "\u25B5",
      "&utrif;": "\u25B4",
      "&uuarr;": "\u21C8",
      "&uuml": "\xFC",
      "&uuml;": "\xFC",
      "&uwangle;": "\u29A7",
      "&vArr;": "\u21D5",
      "&vBar;": "\u2AE8",
      "&vBarv;": "\u2AE9",
      "&vDash;": "\u22A8",
      "&vangrt;": "\u299C",
      "&varepsilon;": "\u03F5",
      "&varkappa;": "\u03F0",
      "&varnothing;": "\u2205",
      "&varphi;": "\u03D5",
      "&varpi;": "\u03D6",
      "&varpropto;": "\u221D",
      "&varr;": "\u2195",
      "&varrho;": "\u03F1",
      "&varsigma;": "\u03C2",
      "&varsubsetneq;": "\u228A\uFE00",
      "&varsubsetneqq;": "\u2ACB\uFE00",
      "&varsupsetneq;": "\u228B\uFE00",
      "&varsupsetneqq;": "\u2ACC\uFE00",
      "&vartheta;": "\u03D1",
      "&vartriangleleft;": "\u22B2",
      "&vartriangleright;": "\u22B3",
      "&vcy;": "\u0432",
      "&vdash;": "\u22A2",
      "&vee;": "\u2228",
      "&veebar;": "\u22BB",
      "&veeeq;": "\u225A",
      "&vellip;": "\u22EE",
      "&verbar;": "|",
      "&vert;": "|",
      "&vfr;": "\u{1D533}",
      "&vltri;": "\u22B2",
      "&vnsub;": "\u2282\u20D2",
      "&vnsup;": "\u2283\u20D2",
      "&vopf;": "\u{1D567}",
      "&vprop;": "\u221D",
      "&vrtri;": "\u22B3",
      "&vscr;": "\u{1D4CB}",
      "&vsubnE;": "\u2ACB\uFE00",
      "&vsubne;": "\u228A\uFE00",
      "&vsupnE;": "\u2ACC\uFE00",
      "&vsupne;": "\u228B\uFE00",
      "&vzigzag;": "\u299A",
      "&wcirc;": "\u0175",
      "&wedbar;": "\u2A5F",
      "&wedge;": "\u2227",
      "&wedgeq;": "\u2259",
      "&weierp;": "\u2118",
      "&wfr;": "\u{1D534}",
      "&wopf;": "\u{1D568}",
      "&wp;": "\u2118",
      "&wr;": "\u2240",
      "&wreath;": "\u2240",
      "&wscr;": "\u{1D4CC}",
      "&xcap;": "\u22C2",
      "&xcirc;": "\u25EF",
      "&xcup;": "\u22C3",
      "&xdtri;": "\u25BD",
      "&xfr;": "\u{1D535}",
      "&xhArr;": "\u27FA",
      "&xharr;": "\u27F7",
      "&xi;": "\u03BE",
      "&xlArr;": "\u27F8",
      "&xlarr;": "\u27F5",
      "&xmap;": "\u27FC",
      "&xnis;": "\u22FB",
      "&xodot;": "\u2A00",
      "&xopf;": "\u{1D569}",
      "&xoplus;": "\u2A01",
      "&xotime;": "\u2A02",
      "&xrArr;": "\u27F9",
      "&xrarr;": "\u27F6",
      "&xscr;": "\u{1D4CD}",
      "&xsqcup;": "\u2A06",
      "&xuplus;": "\u2A04",
      "&xutri;": "\u25B3",
      "&xvee;": "\u22C1",
      "&xwedge;": "\u22C0",
      "&yacute": "\xFD",
      "&yacute;": "\xFD",
      "&yacy;": "\u044F",
      "&ycirc;": "\u0177",
      "&ycy;": "\u044B",
      "&yen": "\xA5",
      "&yen;": "\xA5",
      "&yfr;": "\u{1D536}",
      "&yicy;": "\u0457",
      "&yopf;": "\u{1D56A}",
      "&yscr;": "\u{1D4CE}",
      "&yucy;": "\u044E",
      "&yuml": "\xFF",
      "&yuml;": "\xFF",
      "&zacute;": "\u017A",
      "&zcaron;": "\u017E",
      "&zcy;": "\u0437",
      "&zdot;": "\u017C",
      "&zeetrf;": "\u2128",
      "&zeta;": "\u03B6",
      "&zfr;": "\u{1D537}",
      "&zhcy;": "\u0436",
      "&zigrarr;": "\u21DD",
      "&zopf;": "\u{1D56B}",
      "&zscr;": "\u{1D4CF}",
      "&zwj;": "\u200D",
      "&zwnj;": "\u200C"
    };
  }
});

// node_modules/postal-mime/dist/esm/text-format.js
function decodeHTMLEntities(str) {
  return str.replace(/&(#\d+|#x[a-f0-9]+|[a-z]+\d*);?/gi, (match3, entity) => {
    if (typeof htmlEntities[match3] === "string") {
      return htmlEntities[match3];
    }
    if (entity.charAt(0) !== "#" || match3.charAt(match3.length - 1) !== ";") {
      return match3;
    }
    let codePoint;
    if (entity.charAt(1).toLowerCase() === "x") {
      codePoint = parseInt(entity.slice(2), 16);
    } else {
      codePoint = parseInt(entity.slice(1), 10);
    }
    let output = "";
    if (codePoint === 0 || codePoint >= 55296 && codePoint <= 57343 || codePoint > 1114111) {
      return "\uFFFD";
    }
    codePoint = C1_ENTITY_REPLACEMENTS.get(codePoint) ?? codePoint;
    if (codePoint > 65535) {
      codePoint -= 65536;
      output += String.fromCharCode(codePoint >>> 10 & 1023 | 55296);
      codePoint = 56320 | codePoint & 1023;
    }
    output += String.fromCharCode(codePoint);
    return output;
  });
}
function escapeHtml2(str) {
  return str.trim().replace(/[<>"'?&]/g, (c) => "&#x" + hexByte(c.charCodeAt(0)) + ";");
}
function encodeMailto(address) {
  return address.replace(MAILTO_UNSAFE, (run) => Array.from(textEncoder.encode(run), (byte) => PERCENT_ENCODED[byte]).join(""));
}
function textToHtml(str) {
  let html = escapeHtml2(str).replace(/\n/g, "<br />");
  return "<div>" + html + "</div>";
}
function createFinder(str, regex) {
  let searchedFrom = Infinity;
  let found2 = null;
  return (pos) => {
    if (pos < searchedFrom || found2 && pos > found2.index) {
      regex.lastIndex = pos;
      found2 = regex.exec(str);
      searchedFrom = pos;
    }
    return found2;
  };
}
function throughLastTag(str, process2) {
  const end = str.lastIndexOf(">") + 1;
  return process2(str.slice(0, end)) + str.slice(end);
}
function replaceClosedTags(str, pattern, replacement) {
  return throughLastTag(str, (head) => head.replace(pattern, replacement));
}
function replaceTags(str, prefix, pattern, replacement) {
  const parts = [];
  let copied = 0;
  let searchFrom = 0;
  while (true) {
    prefix.lastIndex = searchFrom;
    const candidate = prefix.exec(str);
    if (!candidate) {
      break;
    }
    const start = candidate.index;
    const gt = str.indexOf(">", start);
    if (gt < 0) {
      break;
    }
    pattern.lastIndex = start;
    const match3 = pattern.exec(str);
    if (!match3) {
      searchFrom = gt + 1;
      continue;
    }
    parts.push(str.slice(copied, start), replacement(...match3));
    copied = searchFrom = start + match3[0].length;
  }
  parts.push(str.slice(copied));
  return parts.join("");
}
function replaceBlocks(str, open, openToGt, close, closeToGt, replacement) {
  const nextGt = createFinder(str, />/g);
  const nextClose = createFinder(str, close);
  const parts = [];
  let copied = 0;
  let searchFrom = 0;
  while (true) {
    open.lastIndex = searchFrom;
    const opener = open.exec(str);
    if (!opener) {
      break;
    }
    const start = opener.index;
    searchFrom = start + 1;
    let from = start + opener[0].length;
    if (openToGt) {
      const gt = nextGt(from);
      if (!gt) {
        break;
      }
      from = gt.index + 1;
    }
    const closer = nextClose(from);
    if (!closer) {
      break;
    }
    let end = closer.index + closer[0].length;
    if (closeToGt) {
      const gt = nextGt(end);
      if (!gt) {
        break;
      }
      end = gt.index + 1;
    }
    parts.push(str.slice(copied, start), replacement);
    copied = searchFrom = end;
  }
  parts.push(str.slice(copied));
  return parts.join("");
}
function stripThroughLastTag(str, prefix) {
  const limit = str.lastIndexOf(">");
  let last = -1;
  prefix.lastIndex = 0;
  let match3;
  while ((match3 = prefix.exec(str)) && match3.index < limit) {
    last = match3.index;
  }
  return last < 0 ? str : str.slice(str.indexOf(">", last) + 1);
}
function stripFromFirstTag(str, prefix) {
  prefix.lastIndex = 0;
  const match3 = prefix.exec(str);
  return match3 && match3.index < str.lastIndexOf(">") ? str.slice(0, match3.index) : str;
}
function htmlToText(str) {
  str = str.replace(/\r\n|[\n\r\u2028\u2029]/g, "");
  str = replaceBlocks(str, /<!--/g, false, /-->/g, false, " ");
  str = replaceClosedTags(str, /<br\b[^>]*>/gi, "\n");
  str = replaceClosedTags(str, /<\/?(p|div|table|tr|td|th)\b[^>]*>/gi, "\n\n");
  str = replaceBlocks(str, /<script\b/gi, true, /<\/script\b/gi, true, " ");
  str = replaceBlocks(str, /<style\b/gi, true, /<\/style\b/gi, true, " ");
  str = stripThroughLastTag(str, /<body\b/gi);
  str = stripThroughLastTag(str, /<\/head\b/gi);
  str = stripThroughLastTag(str, /<!doctype\b/gi);
  str = stripFromFirstTag(str, /<\/body\b/gi);
  str = stripFromFirstTag(str, /<\/html\b/gi);
  str = throughLastTag(str, (head) => replaceTags(head, /<a\b/gi, /<a\b[^>]*href\s*=\s*["']?([^\s"']+)[^>]*>/iy, (match3, href) => ` (${href}) `));
  str = replaceClosedTags(str, /<\/?(span|em|i|strong|b|u|a)\b[^>]*>/gi, "");
  str = replaceTags(str, /<li\b/gi, /<li\b[^>]*>[\n\u0001\s]*/iy, () => "* ");
  str = replaceClosedTags(str, /<hr\b[^>]*>/g, "\n-------------\n");
  str = replaceClosedTags(str, /<[^>]*>/g, " ");
  str = str.replace(/\u0001/g, "\n").replace(/[ \t]+/g, " ").replace(/^\s+$/gm, "").replace(/\n\n+/g, "\n\n").replace(/^\n+/, "\n").replace(/\n+$/, "\n");
  str = decodeHTMLEntities(str);
  return str;
}
function formatDate(date) {
  if (typeof Intl === "undefined") {
    return date;
  }
  const parsed = new Date(date);
  if (isNaN(parsed.getTime())) {
    return date;
  }
  dateFormatter ??= new Intl.DateTimeFormat("default", {
    year: "numeric",
    month: "numeric",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
    second: "numeric",
    hour12: false
  });
  return dateFormatter.format(parsed);
}
function formatTextAddress(address) {
  return (address.name ? [address.name, `<${address.address}>`] : [address.address]).join(" ");
}
function formatTextAddresses(addresses) {
  let parts = [];
  let processAddress = (address, partCounter) => {
    if (partCounter) {
      parts.push(", ");
    }
    if (address.group) {
      let groupStart = `${address.name}:`;
      let groupEnd = `;`;
      parts.push(groupStart);
      address.group.forEach(processAddress);
      parts.push(groupEnd);
    } else {
      parts.push(formatTextAddress(address));
    }
  };
  addresses.forEach(processAddress);
  return parts.join("");
}
function formatHtmlAddress(address) {
  return `<a href="mailto:${escapeHtml2(encodeMailto(address.address))}" class="postal-email-address">${escapeHtml2(address.name || `<${address.address}>`)}</a>`;
}
function formatHtmlAddresses(addresses) {
  let parts = [];
  let processAddress = (address, partCounter) => {
    if (partCounter) {
      parts.push('<span class="postal-email-address-separator">, </span>');
    }
    if (address.group) {
      let groupStart = `<span class="postal-email-address-group">${escapeHtml2(address.name)}:</span>`;
      let groupEnd = `<span class="postal-email-address-group">;</span>`;
      parts.push(groupStart);
      address.group.forEach(processAddress);
      parts.push(groupEnd);
    } else {
      parts.push(formatHtmlAddress(address));
    }
  };
  addresses.forEach(processAddress);
  return parts.join(" ");
}
function foldLines(str, lineLength, afterSpace) {
  str = (str || "").toString();
  lineLength = lineLength || 76;
  let pos = 0, len = str.length, result = "", line, match3;
  while (pos < len) {
    line = str.slice(pos, pos + lineLength);
    if (line.length < lineLength) {
      result += line;
      break;
    }
    if (match3 = line.match(/^[^\n\r]*(\r?\n|\r)/)) {
      line = match3[0];
      result += line;
      pos += line.length;
      continue;
    } else if ((match3 = line.match(/(\s+)[^\s]*$/)) && match3[0].length - (afterSpace ? (match3[1] || "").length : 0) < line.length) {
      line = line.slice(0, line.length - (match3[0].length - (afterSpace ? (match3[1] || "").length : 0)));
    } else if (match3 = str.slice(pos + line.length).match(/^[^\s]+(\s*)/)) {
      line = line + match3[0].slice(0, match3[0].length - (!afterSpace ? (match3[1] || "").length : 0));
    }
    result += line;
    pos += line.length;
    if (pos < len) {
      result += "\r\n";
    }
  }
  return result;
}
function formatTextHeader(message) {
  let rows = [];
  if (message.from) {
    rows.push({ key: "From", val: formatTextAddresses([message.from]) });
  }
  if (message.subject) {
    rows.push({ key: "Subject", val: message.subject });
  }
  if (message.date) {
    rows.push({ key: "Date", val: formatDate(message.date) });
  }
  if (message.to && message.to.length) {
    rows.push({ key: "To", val: formatTextAddresses(message.to) });
  }
  if (message.cc && message.cc.length) {
    rows.push({ key: "Cc", val: formatTextAddresses(message.cc) });
  }
  if (message.bcc && message.bcc.length) {
    rows.push({ key: "Bcc", val: formatTextAddresses(message.bcc) });
  }
  let maxKeyLength = rows.map((r) => r.key.length).reduce((acc, cur) => {
    return cur > acc ? cur : acc;
  }, 0);
  const lines2 = rows.flatMap((row) => {
    let sepLen = maxKeyLength - row.key.length;
    let prefix = `${row.key}: ${" ".repeat(sepLen)}`;
    let emptyPrefix = `${" ".repeat(row.key.length + 1)} ${" ".repeat(sepLen)}`;
    let foldedLines = foldLines(row.val, 80, true).split(/\r?\n/).map((line) => line.trim());
    return foldedLines.map((line, i) => `${i ? emptyPrefix : prefix}${line}`);
  });
  let maxLineLength = lines2.map((r) => r.length).reduce((acc, cur) => {
    return cur > acc ? cur : acc;
  }, 0);
  let lineMarker = "-".repeat(maxLineLength);
  let template = `
${lineMarker}
${lines2.join("\n")}
${lineMarker}
`;
  return template;
}
function formatHtmlHeader(message) {
  let rows = [];
  if (message.from) {
    rows.push(
      // through the plural formatter, because `From:` may hold RFC 5322 group syntax
      // and a group has no address of its own
      `<div class="postal-email-header-key">From</div><div class="postal-email-header-value">${formatHtmlAddresses([message.from])}</div>`
    );
  }
  if (message.subject) {
    rows.push(`<div class="postal-email-header-key">Subject</div><div class="postal-email-header-value postal-email-header-subject">${escapeHtml2(message.subject)}</div>`);
  }
  if (message.date) {
    rows.push(`<div class="postal-email-header-key">Date</div><div class="postal-email-header-value postal-email-header-date" data-date="${escapeHtml2(message.date)}">${escapeHtml2(formatDate(message.date))}</div>`);
  }
  if (message.to && message.to.length) {
    rows.push(`<div class="postal-email-header-key">To</div><div class="postal-email-header-value">${formatHtmlAddresses(message.to)}</div>`);
  }
  if (message.cc && message.cc.length) {
    rows.push(`<div class="postal-email-header-key">Cc</div><div class="postal-email-header-value">${formatHtmlAddresses(message.cc)}</div>`);
  }
  if (message.bcc && message.bcc.length) {
    rows.push(`<div class="postal-email-header-key">Bcc</div><div class="postal-email-header-value">${formatHtmlAddresses(message.bcc)}</div>`);
  }
  let template = `<div class="postal-email-header">${rows.length ? '<div class="postal-email-header-row">' : ""}${rows.join('</div>\n<div class="postal-email-header-row">')}${rows.length ? "</div>" : ""}</div>`;
  return template;
}
var C1_ENTITY_REPLACEMENTS, hexByte, MAILTO_UNSAFE, PERCENT_ENCODED, dateFormatter;
var init_text_format = __esm({
  "node_modules/postal-mime/dist/esm/text-format.js"() {
    init_html_entities();
    init_decode_strings();
    C1_ENTITY_REPLACEMENTS = /* @__PURE__ */ new Map([
      [128, 8364],
      [130, 8218],
      [131, 402],
      [132, 8222],
      [133, 8230],
      [134, 8224],
      [135, 8225],
      [136, 710],
      [137, 8240],
      [138, 352],
      [139, 8249],
      [140, 338],
      [142, 381],
      [145, 8216],
      [146, 8217],
      [147, 8220],
      [148, 8221],
      [149, 8226],
      [150, 8211],
      [151, 8212],
      [152, 732],
      [153, 8482],
      [154, 353],
      [155, 8250],
      [156, 339],
      [158, 382],
      [159, 376]
    ]);
    hexByte = (value) => value.toString(16).toUpperCase().padStart(2, "0");
    MAILTO_UNSAFE = /[^A-Za-z0-9\-._~!$'()*+,;:@]+/g;
    PERCENT_ENCODED = Array.from({ length: 256 }, (_, byte) => "%" + hexByte(byte));
    dateFormatter = null;
  }
});

// node_modules/postal-mime/dist/esm/address-parser.js
function isAddrSpec(value) {
  return ADDR_SPEC.test(value) || LITERAL_ADDR_SPEC.test(value);
}
function domainAt(address) {
  const literal = address.charAt(address.length - 1) === "]" ? DOMAIN_LITERAL_TAIL.exec(address) : null;
  return literal ? address.length - literal[1].length - 1 : address.lastIndexOf("@");
}
function quoteLocalPart(address) {
  const lastAt = domainAt(address);
  if (lastAt < 0) {
    return address;
  }
  const user = address.substring(0, lastAt);
  if (/^[^\s"(),:;<>@[\\\]]+$/.test(user) || /^"(?:[^"\\]|\\[\s\S])*"$/.test(user)) {
    return address;
  }
  return '"' + user.replace(/["\\]/g, "\\$&") + '"@' + address.substring(lastAt + 1);
}
function isSpaceCode(code2) {
  return code2 === 32 || code2 >= 9 && code2 <= 13 || code2 === 160 || code2 === 5760 || code2 >= 8192 && code2 <= 8202 || code2 === 8232 || code2 === 8233 || code2 === 8239 || code2 === 8287 || code2 === 12288 || code2 === 65279;
}
function isWordCode(code2) {
  return code2 >= 48 && code2 <= 57 || code2 >= 65 && code2 <= 90 || code2 >= 97 && code2 <= 122 || code2 === 95;
}
function isBoundary(text2, at) {
  return isWordCode(text2.charCodeAt(at - 1)) !== isWordCode(text2.charCodeAt(at));
}
function indexOfAt(text2, from, to) {
  for (let i = from; i < to; i++) {
    if (text2.charCodeAt(i) === 64) {
      return i;
    }
  }
  return -1;
}
function joinAtSpacing(value, at) {
  if (at < 0) {
    return value;
  }
  let start = at;
  while (start > 0 && isSpaceCode(value.charCodeAt(start - 1))) {
    start--;
  }
  let end = at + 1;
  while (end < value.length && isSpaceCode(value.charCodeAt(end))) {
    end++;
  }
  return start === at && end === at + 1 ? value : value.slice(0, start) + "@" + value.slice(end);
}
function collapseAtSpacing(value) {
  const quoted = LEADING_QUOTED_STRING.exec(value);
  if (quoted) {
    let at2 = quoted[0].length;
    while (at2 < value.length && isSpaceCode(value.charCodeAt(at2))) {
      at2++;
    }
    if (value.charAt(at2) === "@" && value.indexOf("@", at2 + 1) < 0) {
      return joinAtSpacing(value, at2);
    }
  }
  const at = value.indexOf("@");
  if (at < 0 || value.indexOf("@", at + 1) >= 0 || value.lastIndexOf('"') > at) {
    return value;
  }
  return joinAtSpacing(value, at);
}
function looseAddressStart(text2) {
  const len = text2.length;
  let pos = 0;
  while (pos < len) {
    while (pos < len && isSpaceCode(text2.charCodeAt(pos))) {
      pos++;
    }
    if (pos >= len) {
      break;
    }
    const runStart = pos;
    let runEnd = pos;
    while (runEnd < len && !isSpaceCode(text2.charCodeAt(runEnd))) {
      runEnd++;
    }
    let at = indexOfAt(text2, runStart, runEnd);
    if (at >= 0) {
      let lastBoundary = -1;
      for (let k = runEnd; k > runStart; k--) {
        if (isBoundary(text2, k)) {
          lastBoundary = k;
          break;
        }
      }
      let atomStart = runStart;
      while (lastBoundary >= 0 && at >= 0) {
        if (at > atomStart && runEnd > at + 1 && lastBoundary > at + 1) {
          for (let start = atomStart; start < at; start++) {
            if (isBoundary(text2, start)) {
              if (start > runStart) {
                return start;
              }
              let padded = runStart;
              while (padded > 0 && isSpaceCode(text2.charCodeAt(padded - 1))) {
                padded--;
              }
              return padded;
            }
          }
        }
        atomStart = at + 1;
        at = indexOfAt(text2, atomStart, runEnd);
      }
    }
    pos = runEnd;
  }
  return -1;
}
function recoverAddrSpec(address, text2) {
  address = collapseAtSpacing(address);
  if (!HAS_WHITESPACE.test(address)) {
    return { address, text: text2 };
  }
  let rest;
  const quoted = address.match(QUOTED_LOCAL_ADDR);
  if (quoted) {
    if (!quoted[2]) {
      return { address, text: text2 };
    }
    address = quoted[1];
    rest = [quoted[2]];
  } else {
    if (address.indexOf('"') >= 0) {
      return { address, text: text2 };
    }
    const parts = address.split(/\s+/);
    let addrIndex = parts.findIndex(isAddrSpec);
    if (addrIndex < 0) {
      addrIndex = parts.findIndex((part) => LOOSE_ADDR_SPEC.test(part));
    }
    if (addrIndex < 0) {
      return { address, text: text2 };
    }
    address = parts.splice(addrIndex, 1)[0];
    rest = parts;
  }
  return {
    address,
    text: [text2, ...rest].filter((part) => part).join(" ")
  };
}
function stripAddressComments(address) {
  const comments = [];
  let result = "";
  let comment = "";
  let depth = 0;
  let closer = "";
  let lastChar = "";
  let pendingSpace = false;
  let firstChar = "";
  let quoteSeen = false;
  let routeEnd = -1;
  for (let i = 0, len = address.length; i < len; i++) {
    const chr = address.charAt(i);
    if (depth) {
      if (chr === "\\" && i < len - 1) {
        comment += address.charAt(++i);
      } else if (chr === "(") {
        depth++;
        comment += chr;
      } else if (chr === ")" && !--depth) {
        comments.push(comment.trim());
        comment = "";
        pendingSpace = lastChar !== "@";
      } else {
        comment += chr;
      }
      continue;
    }
    if (pendingSpace && chr !== "(") {
      pendingSpace = false;
      if (chr !== "@" && chr !== "<" && !isSpaceCode(address.charCodeAt(i))) {
        result += " ";
        lastChar = " ";
      }
    }
    if (closer) {
      if (chr === "\\" && closer === '"' && i < len - 1) {
        result += chr + address.charAt(++i);
        lastChar = address.charAt(i);
        continue;
      }
      if (chr === closer) {
        closer = "";
      }
    } else if (chr === '"') {
      closer = '"';
      quoteSeen = true;
    } else if (chr === ":" && routeEnd < 0 && firstChar === "@" && !quoteSeen) {
      routeEnd = result.length + 1;
    } else if (chr === "[") {
      closer = "]";
    } else if (chr === "(") {
      depth = 1;
      continue;
    } else if (chr === "<") {
      result = "";
      lastChar = "";
      comments.length = 0;
      firstChar = "";
      quoteSeen = false;
      routeEnd = -1;
      continue;
    }
    result += chr;
    lastChar = chr;
    if (!firstChar && !isSpaceCode(address.charCodeAt(i))) {
      firstChar = chr;
    }
  }
  if (routeEnd >= 0 && result.indexOf("@", routeEnd) >= 0) {
    result = result.slice(routeEnd);
  }
  if (depth) {
    comments.push(comment.trim());
  }
  return { address: result.trim(), comments: comments.filter((text2) => text2) };
}
function collectAddressParts(tokens, from, to) {
  let state = "text";
  let data = {
    address: [],
    comment: [],
    text: [],
    textWasQuoted: [],
    // Track which text tokens came from inside quotes
    // For a text run that is a quoted local part followed by the unquoted '@' and domain
    // of an addr-spec, '"user"@example.com', the length of the local part, -1 otherwise
    quotedLocalAt: []
  };
  let lastTextPureQuoted = false;
  let i;
  let insideQuotes = false;
  const lastChars = { address: "", comment: "", text: "" };
  for (i = from; i < to; i++) {
    const value = tokens.value(i);
    const prevOperator = i > from ? tokens.operatorAt(i - 1) : "";
    const prevNoBreak = i > from && tokens.noBreak(i - 1);
    if (tokens.isOperator(i)) {
      switch (value) {
        case "<":
          state = "address";
          insideQuotes = false;
          break;
        case "(":
          state = "comment";
          insideQuotes = false;
          break;
        case '"':
          insideQuotes = !insideQuotes;
          state = "text";
          break;
        default:
          state = "text";
          insideQuotes = false;
          break;
      }
    } else {
      const opensAfterEmptyQuotedString = prevOperator === '"' && prevNoBreak && i > from + 1 && tokens.operatorAt(i - 2) === '"';
      const joins = prevNoBreak && data[state].length && (prevOperator !== ")" || lastChars[state] === "@" || value.charAt(0) === "@");
      if (joins) {
        const last = data[state].length - 1;
        if (state === "text" && !insideQuotes) {
          if (lastTextPureQuoted && value.charAt(0) === "@") {
            data.quotedLocalAt[last] = data.text[last].length;
          }
          lastTextPureQuoted = false;
        }
        data[state][last] += value;
        if (state === "text" && insideQuotes) {
          data.textWasQuoted[last] = true;
        }
      } else {
        data[state].push(value);
        if (state === "text") {
          data.textWasQuoted.push(insideQuotes || opensAfterEmptyQuotedString);
          data.quotedLocalAt.push(opensAfterEmptyQuotedString && value.charAt(0) === "@" ? 0 : -1);
          lastTextPureQuoted = insideQuotes;
        }
      }
      lastChars[state] = value.charAt(value.length - 1);
    }
  }
  let textFromComment = false;
  if (!data.text.length && data.comment.length) {
    data.text = data.comment;
    data.comment = [];
    textFromComment = true;
  }
  return { data, textFromComment };
}
function groupName(tokens, from, to) {
  return decodeWords(collectAddressParts(tokens, from, to).data.text.join(" "));
}
function _handleAddress(tokens, from, to) {
  const collected = collectAddressParts(tokens, from, to);
  const data = collected.data;
  let textFromComment = collected.textFromComment;
  let i;
  const addressComments = [];
  const addressParts = [];
  for (const part of data.address) {
    const stripped = stripAddressComments(part);
    for (const comment of stripped.comments) {
      addressComments.push(comment);
    }
    if (stripped.address) {
      addressParts.push(stripped.address);
    }
  }
  data.address = addressParts;
  if (!data.address.length && data.text.length && !textFromComment) {
    const candidates = data.text.map((part) => collapseAtSpacing(part));
    for (i = 0; i < data.text.length; i++) {
      const local = data.quotedLocalAt[i];
      const quotedLocal = data.textWasQuoted[i] && local >= 0 && QUOTED_LOCAL_DOMAIN.test(data.text[i].slice(local)) ? quoteLocalPart(data.text[i]) : "";
      if (quotedLocal || !data.textWasQuoted[i] && isAddrSpec(candidates[i])) {
        data.address = [quotedLocal || candidates[i]];
        data.text.splice(i, 1);
        data.textWasQuoted.splice(i, 1);
        data.quotedLocalAt.splice(i, 1);
        break;
      }
    }
    if (!data.address.length) {
      for (i = 0; i < data.text.length; i++) {
        if (!data.textWasQuoted[i]) {
          const part = candidates[i];
          const start = looseAddressStart(part);
          if (start >= 0) {
            LOOSE_TEXT_ADDR.lastIndex = start;
            const match3 = LOOSE_TEXT_ADDR.exec(part);
            if (match3) {
              data.address = [match3[0].trim()];
              data.text[i] = (part.slice(0, start) + " " + part.slice(start + match3[0].length)).trim();
              break;
            }
          }
          data.text[i] = data.text[i].trim();
        }
      }
    }
  }
  if (!data.text.length && data.comment.length) {
    data.text = data.comment;
    data.comment = [];
  }
  if (data.address.length > 1) {
    data.text = data.text.concat(data.address.splice(1));
  }
  const addressFromQuotedText = !data.address.length && data.textWasQuoted.some((wasQuoted) => wasQuoted);
  let text2 = data.text.join(" ");
  let addressValue = data.address.join(" ");
  if (!addressValue && isEncodedWordsOnly(text2.trim())) {
    return { address: "", name: decodeWords(text2) };
  }
  if (addressFromQuotedText && text2.indexOf("@") >= 0) {
    addressValue = quoteLocalPart(joinAtSpacing(text2, domainAt(text2)));
    text2 = "";
  }
  ({ address: addressValue, text: text2 } = recoverAddrSpec(addressValue, text2));
  if (!text2 && addressComments.length) {
    text2 = addressComments.join(" ");
    textFromComment = true;
  }
  const rawName = text2 || addressValue || "";
  const address = {
    address: addressValue || (textFromComment ? "" : text2) || "",
    name: decodeWords(rawName)
  };
  if (address.address === rawName || address.address === address.name) {
    if (address.address.match(/@/)) {
      address.name = "";
    } else {
      address.address = "";
    }
  }
  return address;
}
function mergeNameFragments(list2) {
  const merged = [];
  for (let i = list2.length - 1; i >= 0; i--) {
    const current = list2[i];
    const next = merged.length ? merged[merged.length - 1] : null;
    if (next && current.address === "" && current.name && !current.group && next.address && next.name) {
      next.name = current.name + ", " + next.name;
    } else {
      merged.push(current);
    }
  }
  return merged.reverse();
}
function parseAddressList(str) {
  const tokens = new Tokenizer(str).tokenize();
  const parsedAddresses = [];
  let group = null;
  let members = [];
  let from = 0;
  for (let i = 0, len = tokens.length; i <= len; i++) {
    const operator = i < len ? tokens.operatorAt(i) : "";
    if (i < len && operator !== "," && operator !== ";" && operator !== ":") {
      continue;
    }
    if (operator === ":") {
      if (!group) {
        group = { name: groupName(tokens, from, i), group: [] };
        members = [];
      }
      from = i + 1;
      continue;
    }
    if (i > from) {
      (group ? members : parsedAddresses).push(_handleAddress(tokens, from, i));
    }
    from = i + 1;
    if (group && (operator === ";" || i === len)) {
      group.group = mergeNameFragments(members);
      parsedAddresses.push(group);
      group = null;
    }
  }
  return mergeNameFragments(parsedAddresses);
}
function addressParser(str, options) {
  const parsedAddresses = parseAddressList(str);
  if (options && options.flatten) {
    let addresses = [];
    let walkAddressList = (list2) => {
      list2.forEach((address) => {
        if (address.group) {
          return walkAddressList(address.group);
        } else {
          addresses.push(address);
        }
      });
    };
    walkAddressList(parsedAddresses);
    return addresses;
  }
  return parsedAddresses;
}
var TOKEN_OPERATOR, TOKEN_NO_BREAK, TOKEN_DIRTY, TOKEN_ESCAPES, TOKEN_STARTS_ESCAPED, TokenList, HAS_WHITESPACE, QUOTED_LOCAL_ADDR, ADDR_SPEC, LITERAL_ADDR_SPEC, QUOTED_LOCAL_DOMAIN, LOOSE_ADDR_SPEC, LOOSE_TEXT_ADDR, DOMAIN_LITERAL_TAIL, LEADING_QUOTED_STRING, Tokenizer, address_parser_default;
var init_address_parser = __esm({
  "node_modules/postal-mime/dist/esm/address-parser.js"() {
    init_decode_strings();
    TOKEN_OPERATOR = 1;
    TOKEN_NO_BREAK = 2;
    TOKEN_DIRTY = 4;
    TOKEN_ESCAPES = 8;
    TOKEN_STARTS_ESCAPED = 16;
    TokenList = class {
      constructor(str) {
        this.str = str;
        this.slots = new Int32Array(48);
        this.length = 0;
        this.cleaned = /* @__PURE__ */ new Map();
      }
      /**
       * Appends a token
       *
       * @param kind Kind and flags of the token
       * @param start Offset of its first character
       * @param end Offset just past its last character
       * @return Index of the token
       */
      push(kind, start, end) {
        if ((this.length + 1) * 3 > this.slots.length) {
          const grown = new Int32Array(this.slots.length * 2);
          grown.set(this.slots);
          this.slots = grown;
        }
        const at = this.length * 3;
        this.slots[at] = kind;
        this.slots[at + 1] = start;
        this.slots[at + 2] = end;
        return this.length++;
      }
      /**
       * The character of an operator token, an empty string for a text run
       */
      operatorAt(index) {
        const at = index * 3;
        return this.slots[at] & TOKEN_OPERATOR ? this.str.charAt(this.slots[at + 1]) : "";
      }
      /**
       * Whether a token is an operator
       */
      isOperator(index) {
        return (this.slots[index * 3] & TOKEN_OPERATOR) !== 0;
      }
      /**
       * Whether the next character continues the run of a token without whitespace in between
       */
      noBreak(index) {
        return (this.slots[index * 3] & TOKEN_NO_BREAK) !== 0;
      }
      /**
       * Value of a token
       */
      value(index) {
        const cleaned = this.cleaned.get(index);
        if (cleaned !== void 0) {
          return cleaned;
        }
        return this.str.slice(this.slots[index * 3 + 1], this.slots[index * 3 + 2]);
      }
    };
    HAS_WHITESPACE = /\s/;
    QUOTED_LOCAL_ADDR = /^("(?:[^"\\]|\\[\s\S])*"@\S+)(?:\s+([\s\S]+))?$/;
    ADDR_SPEC = /^[^@\s]+@[^@\s]+$/;
    LITERAL_ADDR_SPEC = /^[^@\s]+@\[[^[\]\\\s]*\]$/;
    QUOTED_LOCAL_DOMAIN = /^@(?:[^@\s"]+|\[[^[\]\\\s]*\])$/;
    LOOSE_ADDR_SPEC = /^[^@\s]+@\S+$/;
    LOOSE_TEXT_ADDR = /\s*\b[^@\s]+@[^\s]+\b\s*/y;
    DOMAIN_LITERAL_TAIL = /@(\[[^[\]\\]*\])$/;
    LEADING_QUOTED_STRING = /^"(?:[^"\\]|\\[\s\S])*"/;
    Tokenizer = class {
      /**
       * @param str Address field string
       */
      constructor(str) {
        this.str = (str || "").toString();
        this.operatorCurrent = "";
        this.operatorExpecting = "";
        this.node = -1;
        this.escaped = false;
        this.inDomainLiteral = false;
        this.afterAt = false;
        this.inGroup = false;
        this.innerQuoted = false;
        this.innerComment = 0;
        this.innerLiteral = false;
        this.innerEscaped = false;
        this.list = new TokenList(this.str);
        this.operators = {
          '"': '"',
          "(": ")",
          "<": ">",
          ",": "",
          // A group is read in the same pass as the rest of the list, so its ':' only marks
          // where the name ends and its members are tokenized like any other address
          ":": "",
          // Semicolons are not a legal delimiter per the RFC2822 grammar other
          // than for terminating a group, but they are also not valid for any
          // other use in this context.  Given that some mail clients have
          // historically allowed the semicolon as a delimiter equivalent to the
          // comma in their UI, it makes sense to treat them the same as a comma
          // when used outside of a group.
          ";": ""
        };
      }
      /**
       * Tokenizes the original input string
       *
       * @return An array of operator|text tokens
       */
      tokenize() {
        const str = this.str;
        const len = str.length;
        for (let i = 0; i < len; i++) {
          this.checkChar(str.charAt(i), i);
        }
        this.closeText(len);
        const list2 = this.list;
        const slots = list2.slots;
        let kept = 0;
        for (let i = 0, count3 = list2.length; i < count3; i++) {
          const kind = slots[i * 3];
          let start = slots[i * 3 + 1];
          let end = slots[i * 3 + 2];
          if (kind & TOKEN_DIRTY) {
            const value = this.cleanValue(start, end, kind).trim();
            if (!value) {
              continue;
            }
            list2.cleaned.set(kept, value);
          } else if (!(kind & TOKEN_OPERATOR)) {
            while (start < end && isSpaceCode(str.charCodeAt(start))) {
              start++;
            }
            while (end > start && isSpaceCode(str.charCodeAt(end - 1))) {
              end--;
            }
            if (start === end) {
              continue;
            }
          }
          slots[kept * 3] = kind;
          slots[kept * 3 + 1] = start;
          slots[kept * 3 + 2] = end;
          kept++;
        }
        list2.length = kept;
        return list2;
      }
      /**
       * Ends the text run being collected, if there is one
       *
       * @param end Offset just past its last character
       */
      closeText(end) {
        if (this.node >= 0) {
          this.list.slots[this.node * 3 + 2] = end;
          this.node = -1;
        }
      }
      /**
       * Rebuilds the value of a text run that is no plain slice of the field, applying the
       * rules checkChar collects characters by: an escaping backslash is dropped, a line break
       * reads as a space and any other control character is left out
       *
       * @param start Offset of the first character of the run
       * @param end Offset just past its last character
       * @param kind Kind and flags of the run
       * @return Value of the run
       */
      cleanValue(start, end, kind) {
        const str = this.str;
        const escapes = (kind & TOKEN_ESCAPES) !== 0;
        let escaped = (kind & TOKEN_STARTS_ESCAPED) !== 0;
        let value = "";
        for (let i = start; i < end; i++) {
          const chr = str.charAt(i);
          if (escapes && !escaped && chr === "\\") {
            escaped = true;
            continue;
          }
          escaped = false;
          if (chr === "\n") {
            value += " ";
          } else if (chr.charCodeAt(0) >= 33 || chr === " " || chr === "	") {
            value += chr;
          }
        }
        return value;
      }
      /**
       * Checks if a character is an operator or text and acts accordingly
       *
       * @param chr Character from the address field
       * @param i Offset of the character in the field
       */
      checkChar(chr, i) {
        if (!this.escaped && !this.operatorExpecting) {
          if (!this.inDomainLiteral && chr === "[" && this.afterAt) {
            this.inDomainLiteral = true;
          } else if (this.inDomainLiteral && (chr === "]" || chr === "," || chr === ";")) {
            this.inDomainLiteral = false;
          }
        }
        let nested = false;
        if (this.operatorExpecting === ">") {
          nested = this.trackInner(chr);
          if (!nested && chr === ";" && this.inGroup) {
            this.closeText(i);
            this.operatorExpecting = "";
            this.resetInner();
          }
        } else if (this.operatorExpecting === ")" && !this.escaped) {
          if (chr === "(") {
            this.innerComment++;
          } else if (chr === ")" && this.innerComment) {
            this.innerComment--;
            nested = true;
          }
        }
        if (this.escaped) {
        } else if (chr === this.operatorExpecting && !nested) {
          const nextChr = this.str.charAt(i + 1);
          this.closeText(i);
          this.list.push(nextChr && ![" ", "	", "\r", "\n", ",", ";"].includes(nextChr) ? TOKEN_OPERATOR | TOKEN_NO_BREAK : TOKEN_OPERATOR, i, i + 1);
          if (chr !== ")") {
            this.afterAt = false;
          }
          this.operatorExpecting = "";
          this.escaped = false;
          this.resetInner();
          return;
        } else if (!this.operatorExpecting && !(this.inDomainLiteral && chr === ":") && chr in this.operators) {
          this.closeText(i);
          this.list.push(TOKEN_OPERATOR, i, i + 1);
          if (chr === ":") {
            this.inGroup = true;
          } else if (chr === ";") {
            this.inGroup = false;
          }
          if (chr !== "(") {
            this.afterAt = false;
          }
          this.operatorExpecting = this.operators[chr];
          this.escaped = false;
          this.resetInner();
          return;
        } else if ((this.operatorExpecting === '"' || this.operatorExpecting === ")") && chr === "\\") {
          this.escaped = true;
          if (this.node >= 0) {
            this.list.slots[this.node * 3] |= TOKEN_DIRTY;
          }
          return;
        }
        if (this.node < 0) {
          this.node = this.list.push((this.operatorExpecting === '"' || this.operatorExpecting === ")" ? TOKEN_ESCAPES : 0) | (this.escaped ? TOKEN_STARTS_ESCAPED : 0), i, i);
        }
        if (chr === "\n") {
          chr = " ";
          this.list.slots[this.node * 3] |= TOKEN_DIRTY;
        }
        if (chr.charCodeAt(0) >= 33 || chr === " " || chr === "	") {
          if (!this.operatorExpecting && chr !== " " && chr !== "	") {
            this.afterAt = chr === "@";
          }
        } else {
          this.list.slots[this.node * 3] |= TOKEN_DIRTY;
        }
        this.escaped = false;
      }
      /**
       * Tracks the quoted strings, comments and domain literals inside an angle-addr, which its
       * closer must not be read from. A backslash escapes the next character inside a quoted
       * string and a comment. A domain literal opens right after an "@" and ends at the "]".
       * dtext holds the list separators as well, and inside the brackets they never split the
       * list anyway.
       *
       * @param chr Character from the address field
       * @return true while the character sits inside one of them, the one that closes it included
       */
      trackInner(chr) {
        if (this.innerEscaped) {
          this.innerEscaped = false;
          return true;
        }
        if (this.innerQuoted) {
          if (chr === "\\") {
            this.innerEscaped = true;
          } else if (chr === '"') {
            this.innerQuoted = false;
          }
          return true;
        }
        if (this.innerComment) {
          if (chr === "\\") {
            this.innerEscaped = true;
          } else if (chr === "(") {
            this.innerComment++;
          } else if (chr === ")") {
            this.innerComment--;
          }
          return true;
        }
        if (this.innerLiteral) {
          if (chr === "]") {
            this.innerLiteral = false;
          }
          return true;
        }
        if (chr === '"') {
          this.innerQuoted = true;
          return true;
        }
        if (chr === "(") {
          this.innerComment = 1;
          return true;
        }
        if (chr === "[" && this.afterAt) {
          this.innerLiteral = true;
          return true;
        }
        if (!isSpaceCode(chr.charCodeAt(0))) {
          this.afterAt = chr === "@";
        }
        return false;
      }
      /**
       * Forgets the nesting collected for the operator that just opened or ended
       */
      resetInner() {
        this.innerQuoted = false;
        this.innerComment = 0;
        this.innerLiteral = false;
        this.innerEscaped = false;
      }
    };
    address_parser_default = addressParser;
  }
});

// node_modules/postal-mime/dist/esm/base64-encoder.js
function base64ArrayBuffer(arrayBuffer) {
  let base64 = "";
  const encodings = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const bytes = new Uint8Array(arrayBuffer);
  const byteLength = bytes.byteLength;
  const byteRemainder = byteLength % 3;
  const mainLength = byteLength - byteRemainder;
  let a, b, c, d;
  let chunk;
  for (let i = 0; i < mainLength; i = i + 3) {
    chunk = bytes[i] << 16 | bytes[i + 1] << 8 | bytes[i + 2];
    a = (chunk & 16515072) >> 18;
    b = (chunk & 258048) >> 12;
    c = (chunk & 4032) >> 6;
    d = chunk & 63;
    base64 += encodings[a] + encodings[b] + encodings[c] + encodings[d];
  }
  if (byteRemainder === 1) {
    chunk = bytes[mainLength];
    a = (chunk & 252) >> 2;
    b = (chunk & 3) << 4;
    base64 += encodings[a] + encodings[b] + "==";
  } else if (byteRemainder === 2) {
    chunk = bytes[mainLength] << 8 | bytes[mainLength + 1];
    a = (chunk & 64512) >> 10;
    b = (chunk & 1008) >> 4;
    c = (chunk & 15) << 2;
    base64 += encodings[a] + encodings[b] + encodings[c] + "=";
  }
  return base64;
}
var init_base64_encoder = __esm({
  "node_modules/postal-mime/dist/esm/base64-encoder.js"() {
  }
});

// node_modules/postal-mime/dist/esm/otp-token.js
function match2(cursor, re) {
  re.lastIndex = cursor.pos;
  const result = re.exec(cursor.input);
  if (result) {
    cursor.pos = re.lastIndex;
  }
  return result;
}
function parseString(cursor) {
  const result = match2(cursor, STRING);
  return result && result[1].replace(/\\(["\\])/g, "$1");
}
function isDisplayString(cursor) {
  const result = match2(cursor, DISPLAY_STRING);
  if (!result) {
    return false;
  }
  try {
    decodeURIComponent(result[1]);
    return true;
  } catch {
    return false;
  }
}
function parseBareItem(cursor) {
  const c = cursor.input.charAt(cursor.pos);
  switch (c) {
    case '"':
      return parseString(cursor) ?? false;
    case ":":
      return !!match2(cursor, BYTE_SEQUENCE);
    case "?":
      return !!match2(cursor, BOOLEAN);
    case "@":
      return !!match2(cursor, DATE);
    case "%":
      return isDisplayString(cursor);
  }
  return !!match2(cursor, c === "-" || c >= "0" && c <= "9" ? NUMBER : TOKEN);
}
function parseStringItem(value) {
  const cursor = { input: value, pos: 0 };
  match2(cursor, SPACES);
  const item = parseString(cursor);
  if (item === null) {
    return null;
  }
  const params = /* @__PURE__ */ new Map();
  while (cursor.input[cursor.pos] === ";") {
    cursor.pos++;
    match2(cursor, SPACES);
    const key = match2(cursor, KEY);
    if (!key) {
      return null;
    }
    let paramValue = true;
    if (cursor.input[cursor.pos] === "=") {
      cursor.pos++;
      paramValue = parseBareItem(cursor);
      if (paramValue === false) {
        return null;
      }
    }
    params.set(key[0], paramValue);
  }
  match2(cursor, SPACES);
  return cursor.pos === cursor.input.length ? { value: item, params } : null;
}
function isOtpOrigin(origin) {
  let url;
  try {
    url = new URL(origin);
  } catch {
    return false;
  }
  if (url.origin !== origin || !/^([a-z0-9_-]+\.)*[a-z0-9_-]+$|^\[[0-9a-f:.]+\]$/.test(url.hostname)) {
    return false;
  }
  const isLoopback = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  return url.protocol === "https:" || url.protocol === "http:" && isLoopback;
}
function getOtp(headers) {
  let otpHeader;
  for (const header of headers) {
    if (header.key === "otp-token") {
      if (otpHeader) {
        return void 0;
      }
      otpHeader = header;
    }
  }
  if (!otpHeader || otpHeader.value.length > MAX_FIELD_LENGTH) {
    return void 0;
  }
  const parsed = parseStringItem(otpHeader.value);
  const origin = parsed?.params.get("origin");
  if (!parsed?.value || typeof origin !== "string" || !isOtpOrigin(origin)) {
    return void 0;
  }
  return { code: parsed.value, origin };
}
var MAX_FIELD_LENGTH, NUMBER, STRING, TOKEN, BYTE_SEQUENCE, BOOLEAN, DATE, DISPLAY_STRING, KEY, SPACES;
var init_otp_token = __esm({
  "node_modules/postal-mime/dist/esm/otp-token.js"() {
    MAX_FIELD_LENGTH = 8192;
    NUMBER = /-?(?:\d{1,12}\.\d{1,3}|\d{1,15})/y;
    STRING = /"((?:[\x20\x21\x23-\x5b\x5d-\x7e]|\\["\\])*)"/y;
    TOKEN = /[A-Za-z*][!#$%&'*+\-.^_`|~0-9A-Za-z:/]*/y;
    BYTE_SEQUENCE = /:[A-Za-z0-9+/=]*:/y;
    BOOLEAN = /\?[01]/y;
    DATE = /@-?\d{1,15}/y;
    DISPLAY_STRING = /%"((?:[\x20\x21\x23\x24\x26-\x7e]|%[0-9a-f]{2})*)"/y;
    KEY = /[a-z*][a-z0-9_\-.*]*/y;
    SPACES = / */y;
  }
});

// node_modules/postal-mime/dist/esm/postal-mime.js
function isReadableStream(value) {
  return !!value && typeof value.getReader === "function";
}
function isBlob(value) {
  return value instanceof Blob || Object.prototype.toString.call(value) === "[object Blob]";
}
function isArrayBuffer(value) {
  const tag = Object.prototype.toString.call(value);
  return tag === "[object ArrayBuffer]" || tag === "[object SharedArrayBuffer]";
}
function parseAttachmentEncoding(value) {
  const encoding = String(value || "").replace(/[-_\s]/g, "").toLowerCase() || "arraybuffer";
  if (!ATTACHMENT_ENCODINGS.has(encoding)) {
    throw createError("EINVALIDOPTION", `Unknown attachment encoding ${encoding}`);
  }
  return encoding;
}
function renderEntry(textEntry, textType, convert) {
  if (textEntry.type === "subMessage") {
    return textType === "html" ? formatHtmlHeader(textEntry.value) : formatTextHeader(textEntry.value);
  }
  if (!convert) {
    return textEntry.value;
  }
  return textType === "html" ? textToHtml(textEntry.value) : htmlToText(textEntry.value);
}
function countAddresses(addresses) {
  if (!addresses) {
    return 0;
  }
  let count3 = 0;
  for (const address of Array.isArray(addresses) ? addresses : [addresses]) {
    count3 += 1 + (address.group ? address.group.length : 0);
  }
  return count3;
}
function parseLimitOption(value, defaultValue, name, min = 0) {
  if (value === void 0 || value === null) {
    return defaultValue;
  }
  if (typeof value !== "number" || !Number.isInteger(value) || value < min) {
    throw createError("EINVALIDOPTION", `${name} must be a ${min ? "positive" : "non-negative"} integer`);
  }
  return value;
}
function parseLimits(options) {
  return {
    maxNestingDepth: parseLimitOption(options.maxNestingDepth, MAX_NESTING_DEPTH, "maxNestingDepth"),
    maxHeadersSize: parseLimitOption(options.maxHeadersSize, MAX_HEADERS_SIZE, "maxHeadersSize"),
    // The root part is always counted, so a limit of zero can parse nothing, not even
    // an empty message, and it threw EMAXPARTCOUNT from the constructor, where only
    // EINVALIDOPTION is thrown
    maxPartCount: parseLimitOption(options.maxPartCount, MAX_PART_COUNT, "maxPartCount", 1),
    // A limit of 0 disables inline parsing entirely, so every message/rfc822 part
    // becomes an attachment.
    maxRfc822NestingDepth: parseLimitOption(options.maxRfc822NestingDepth, MAX_RFC822_NESTING_DEPTH, "maxRfc822NestingDepth"),
    maxForwardedAddresses: parseLimitOption(options.maxForwardedAddresses, MAX_FORWARDED_ADDRESSES, "maxForwardedAddresses")
  };
}
var ATTACHMENT_ENCODINGS, LINE_FEED, MAX_NESTING_DEPTH, MAX_HEADERS_SIZE, MAX_PART_COUNT, MAX_RFC822_NESTING_DEPTH, MAX_FORWARDED_ADDRESSES, PostalMime;
var init_postal_mime = __esm({
  "node_modules/postal-mime/dist/esm/postal-mime.js"() {
    init_mime_node();
    init_text_format();
    init_address_parser();
    init_decode_strings();
    init_base64_encoder();
    init_errors2();
    init_otp_token();
    ATTACHMENT_ENCODINGS = /* @__PURE__ */ new Set(["arraybuffer", "base64", "utf8"]);
    LINE_FEED = new Uint8Array([10]);
    MAX_NESTING_DEPTH = 256;
    MAX_HEADERS_SIZE = 2 * 1024 * 1024;
    MAX_PART_COUNT = 1e4;
    MAX_RFC822_NESTING_DEPTH = 10;
    MAX_FORWARDED_ADDRESSES = 1e4;
    PostalMime = class _PostalMime {
      /**
       * Parses a raw email message
       *
       * @param buf Raw email message
       * @param options Parser options
       * @returns The parsed email
       */
      // async so that an invalid option rejects the returned promise instead of throwing
      // synchronously, which would escape a `.catch()` chain
      static async parse(buf, options) {
        const parser = new _PostalMime(options);
        return parser.parse(buf);
      }
      constructor(options, parent) {
        this.options = options || {};
        this.rfc822NestingDepth = parent ? parent.rfc822NestingDepth + 1 : 0;
        this.limits = parent ? parent.limits : parseLimits(this.options);
        this.counters = parent ? parent.counters : { headerSize: 0, partCount: 0, forwardedAddresses: 0 };
        this.root = this.currentNode = new MimeNode({ postalMime: this });
        this.boundaries = [];
        this.textContent = {};
        this.textMap = /* @__PURE__ */ new Map();
        this.textTypes = /* @__PURE__ */ new Set();
        this.attachments = [];
        this.forceRfc822Attachments = false;
        this.attachmentEncoding = parseAttachmentEncoding(this.options.attachmentEncoding);
        this.started = false;
      }
      /** @internal */
      async finalize() {
        await this.root.finalize();
      }
      /** @internal */
      async processLine(line, lineBreak, isFinal) {
        let boundaries = this.boundaries;
        if (boundaries.length && line.length > 2 && line[0] === 45 && line[1] === 45) {
          for (let i = 0; i < boundaries.length; i++) {
            let boundary = boundaries[i];
            if (line.length < boundary.value.length + 2) {
              continue;
            }
            let boundaryMatches = true;
            for (let j = 0; j < boundary.value.length; j++) {
              if (line[j + 2] !== boundary.value[j]) {
                boundaryMatches = false;
                break;
              }
            }
            if (!boundaryMatches) {
              continue;
            }
            let boundaryEnd = boundary.value.length + 2;
            let isTerminator = false;
            if (line.length >= boundary.value.length + 4 && line[boundary.value.length + 2] === 45 && line[boundary.value.length + 3] === 45) {
              isTerminator = true;
              boundaryEnd = boundary.value.length + 4;
            }
            let hasValidTrailing = true;
            for (let j = boundaryEnd; j < line.length; j++) {
              if (!isWsp(line[j])) {
                hasValidTrailing = false;
                break;
              }
            }
            if (!hasValidTrailing) {
              continue;
            }
            if (isTerminator) {
              await boundary.node.finalize(true);
              this.currentNode = boundary.node.parentNode || this.root;
            } else {
              await boundary.node.finalizeChildNodes(true);
              this.currentNode = new MimeNode({
                postalMime: this,
                parentNode: boundary.node,
                parentMultipartType: boundary.node.contentType.multipart
              });
            }
            if (isFinal) {
              return this.finalize();
            }
            return;
          }
        }
        if (this.currentNode.feed(line, lineBreak)) {
          return this.processLine(line, lineBreak, isFinal);
        }
        if (isFinal) {
          return this.finalize();
        }
      }
      // Reads the next line without its line break. The break itself, the exact bytes between
      // the line and the next one, is returned alongside, because the body decoders write it
      // back out: a part has to keep the line endings it was sent with, see PassThroughDecoder.
      /** @internal */
      readLine() {
        let startPos = this.readPos;
        let endPos = this.readPos;
        while (this.readPos < this.av.length) {
          const c = this.av[this.readPos++];
          if (c !== 13 && c !== 10) {
            endPos = this.readPos;
          }
          if (c === 10) {
            return {
              bytes: new Uint8Array(this.buf, startPos, endPos - startPos),
              lineBreak: this.av.subarray(endPos, this.readPos),
              done: this.readPos >= this.av.length
            };
          }
        }
        return {
          bytes: new Uint8Array(this.buf, startPos, endPos - startPos),
          lineBreak: LINE_FEED,
          done: this.readPos >= this.av.length
        };
      }
      // Records a text part or a nested message under the node that selects it
      /** @internal */
      addTextEntry(selector, textType, item) {
        let textEntry = this.textMap.get(selector);
        if (!textEntry) {
          textEntry = {};
          this.textMap.set(selector, textEntry);
        }
        const entries2 = textEntry[textType] || [];
        textEntry[textType] = entries2;
        entries2.push(item);
        this.textTypes.add(textType);
      }
      // Sorts every leaf of the tree into text content, nested messages and attachments.
      // `alternative` is the closest enclosing multipart/alternative, if any: its text parts
      // are collected under the alternative itself, so that the body is assembled from one
      // representation of it rather than from every one. `related` tells whether the part
      // sits inside a multipart/related, where a Content-ID makes it an inline resource
      /** @internal */
      async collectNode(node, alternative, related) {
        if (!node.contentType.multipart) {
          const inlineRfc822 = this.isInlineMessageRfc822(node);
          const rfc822DepthExceeded = inlineRfc822 && this.rfc822NestingDepth >= this.limits.maxRfc822NestingDepth;
          if (inlineRfc822 && !rfc822DepthExceeded) {
            await this.collectSubMessage(node);
          } else if (this.isInlineTextNode(node)) {
            const textType = node.contentType.parsed.value === "text/html" ? "html" : "plain";
            this.addTextEntry(alternative || node, textType, { type: "text", value: node.getTextContent() });
          } else if (node.content) {
            this.collectAttachment(node, node.content, related, rfc822DepthExceeded);
          }
        } else if (node.contentType.multipart === "alternative") {
          alternative = node;
        } else if (node.contentType.multipart === "related") {
          related = true;
        }
        for (let childNode of node.childNodes) {
          await this.collectNode(childNode, alternative, related);
        }
      }
      // Parses an inline message/rfc822 part with a nested parser and takes over its text
      // parts and attachments
      /** @internal */
      async collectSubMessage(node) {
        const subParser = new _PostalMime({
          // Options that decide how a part is classified stay with the parser that
          // was configured, the limits and their counters come from this parser.
          // Attachments are encoded by the parent parser, so raw buffers are kept here.
          attachmentEncoding: "arraybuffer"
        }, this);
        const subMessage = await subParser.parse(node.content || new ArrayBuffer(0));
        this.counters.forwardedAddresses += countAddresses(subMessage.from) + countAddresses(subMessage.to) + countAddresses(subMessage.cc) + countAddresses(subMessage.bcc);
        if (this.counters.forwardedAddresses > this.limits.maxForwardedAddresses) {
          throw createError("EMAXFORWARDEDADDRESSES", `Maximum forwarded address count of ${this.limits.maxForwardedAddresses} addresses exceeded`);
        }
        const hasPlain = subParser.textTypes.has("plain");
        const hasHtml = subParser.textTypes.has("html");
        if (hasPlain || !hasHtml) {
          this.addTextEntry(node, "plain", { type: "subMessage", value: subMessage });
        }
        if (hasHtml) {
          this.addTextEntry(node, "html", { type: "subMessage", value: subMessage });
        }
        subParser.textMap.forEach((subTextEntry, subTextNode) => {
          this.textMap.set(subTextNode, subTextEntry);
        });
        for (let attachment of subMessage.attachments) {
          this.attachments.push(attachment);
        }
      }
      /** @internal */
      collectAttachment(node, content, related, rfc822DepthExceeded) {
        const filename = node.contentDisposition.parsed.params.filename || node.contentType.parsed.params.name || null;
        const attachment = {
          // An RFC 2231 filename is percent decoded without folding, since the same decoder
          // produces the boundary, so the fold happens here, see foldLineBreaks
          filename: filename ? decodeWords(foldLineBreaks(filename)) : null,
          mimeType: node.contentType.parsed.value,
          disposition: node.contentDisposition.parsed.value || null
        };
        if (related && node.contentId && !rfc822DepthExceeded) {
          attachment.related = true;
        }
        if (rfc822DepthExceeded) {
          attachment.rfc822DepthExceeded = true;
        }
        if (node.contentDescription) {
          attachment.description = decodeWords(node.contentDescription);
        }
        if (node.contentId) {
          attachment.contentId = node.contentId;
        }
        switch (node.contentType.parsed.value) {
          // Special handling for calendar events
          case "text/calendar":
          case "application/ics": {
            if (node.contentType.parsed.params.method) {
              attachment.method = node.contentType.parsed.params.method.toString().toUpperCase().trim();
            }
            const decodedText = node.getTextContent();
            let end = decodedText.length;
            while (end > 0 && decodedText.charCodeAt(end - 1) === 10) {
              end--;
            }
            attachment.content = textEncoder.encode(decodedText.slice(0, end) + "\n");
            break;
          }
          // Regular attachments
          default:
            attachment.content = content;
        }
        this.attachments.push(attachment);
      }
      // Joins the collected text parts into the plain and html bodies
      /** @internal */
      renderTextContent() {
        const textContent = {};
        this.textMap.forEach((mapEntry) => {
          this.textTypes.forEach((textType) => {
            const output = textContent[textType] || [];
            textContent[textType] = output;
            const ownEntries = mapEntry[textType];
            const entries2 = ownEntries || mapEntry[textType === "html" ? "plain" : "html"] || [];
            for (const textEntry of entries2) {
              output.push(renderEntry(textEntry, textType, !ownEntries));
            }
          });
        });
        Object.keys(textContent).forEach((textType) => {
          this.textContent[textType] = textContent[textType].join("\n");
        });
      }
      /** @internal */
      isInlineTextNode(node) {
        if (node.contentDisposition.parsed.value === "attachment") {
          return false;
        }
        switch (node.contentType.parsed.value) {
          case "text/html":
          case "text/plain":
            return true;
          case "text/calendar":
          case "text/csv":
          default:
            return false;
        }
      }
      /** @internal */
      isInlineMessageRfc822(node) {
        if (this.forceRfc822Attachments || node.contentType.parsed.value !== "message/rfc822") {
          return false;
        }
        const encoding = node.contentTransferEncoding.encoding;
        if (encoding === "base64" || encoding === "quoted-printable") {
          return false;
        }
        let disposition = node.contentDisposition.parsed.value || (this.options.rfc822Attachments ? "attachment" : "inline");
        return disposition === "inline";
      }
      // A delivery status or feedback report carries the offending message as a part. It is
      // evidence rather than content, so it is not inlined into the body of the report
      /** @internal */
      hasReportParts() {
        let found2 = false;
        let walk = (node) => {
          if (!node.contentType.multipart) {
            if (["message/delivery-status", "message/feedback-report"].includes(node.contentType.parsed.value)) {
              found2 = true;
            }
          }
          for (let childNode of node.childNodes) {
            walk(childNode);
          }
        };
        walk(this.root);
        return found2;
      }
      /** @internal */
      async resolveStream(stream) {
        let chunkLen = 0;
        let chunks = [];
        const reader = stream.getReader();
        while (true) {
          const { done, value } = await reader.read();
          if (done) {
            break;
          }
          if (!ArrayBuffer.isView(value)) {
            const error = createError("EINVALIDINPUT", "Stream chunks must be Uint8Array values");
            reader.cancel(error).catch(() => {
            });
            throw error;
          }
          chunks.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
          chunkLen += value.byteLength;
        }
        const result = new Uint8Array(chunkLen);
        let chunkPointer = 0;
        for (let chunk of chunks) {
          result.set(chunk, chunkPointer);
          chunkPointer += chunk.length;
        }
        return result;
      }
      /** @internal */
      async resolveInput(buf) {
        let input2 = buf;
        if (isReadableStream(input2)) {
          input2 = await this.resolveStream(input2);
        }
        input2 = input2 || new ArrayBuffer(0);
        if (typeof input2 === "string") {
          input2 = textEncoder.encode(input2);
        }
        if (isBlob(input2)) {
          input2 = await blobToArrayBuffer(input2);
        }
        if (ArrayBuffer.isView(input2)) {
          return input2.buffer.slice(input2.byteOffset, input2.byteOffset + input2.byteLength);
        }
        if (!isArrayBuffer(input2)) {
          throw createError("EINVALIDINPUT", "Unsupported email input type");
        }
        return input2;
      }
      // Properties are added in the order the output has always had them, so the required
      // ones are filled in below rather than in the literal
      /** @internal */
      buildMessage() {
        const headers = this.root.headers;
        const message = {
          headers: headers.map((entry) => ({
            key: entry.key,
            originalKey: entry.originalKey,
            value: entry.value
          }))
        };
        for (const key of ["from", "sender"]) {
          const addressHeader = headers.find((line) => line.key === key);
          if (addressHeader && addressHeader.value) {
            const addresses = address_parser_default(addressHeader.value);
            if (addresses && addresses.length) {
              message[key] = addresses[0];
            }
          }
        }
        for (const [key, camelKey] of [
          ["delivered-to", "deliveredTo"],
          ["return-path", "returnPath"]
        ]) {
          const addressHeader = headers.find((line) => line.key === key);
          if (addressHeader && addressHeader.value) {
            const addresses = address_parser_default(addressHeader.value);
            if (addresses && addresses.length && addresses[0].address) {
              message[camelKey] = addresses[0].address;
            }
          }
        }
        for (const [key, camelKey] of [
          ["to", "to"],
          ["cc", "cc"],
          ["bcc", "bcc"],
          ["reply-to", "replyTo"]
        ]) {
          const addresses = [];
          for (const entry of headers) {
            if (entry.key === key && entry.value) {
              for (const address of address_parser_default(entry.value)) {
                addresses.push(address);
              }
            }
          }
          if (addresses.length) {
            message[camelKey] = addresses;
          }
        }
        for (const [key, camelKey] of [
          ["subject", "subject"],
          ["message-id", "messageId"],
          ["in-reply-to", "inReplyTo"],
          ["references", "references"]
        ]) {
          const header = headers.find((line) => line.key === key);
          if (header && header.value) {
            message[camelKey] = decodeWords(header.value);
          }
        }
        let dateHeader = headers.find((line) => line.key === "date");
        if (dateHeader) {
          let date = new Date(dateHeader.value);
          message.date = date.toString() === "Invalid Date" ? dateHeader.value : date.toISOString();
        }
        const otp = getOtp(headers);
        if (otp) {
          message.otp = otp;
        }
        if (this.textContent.html) {
          message.html = this.textContent.html;
        }
        if (this.textContent.plain) {
          message.text = this.textContent.plain;
        }
        message.attachments = this.attachments;
        message.headerLines = this.root.rawHeaderLines.slice();
        return message;
      }
      // Every attachment holds binary content at this point, since nested parsers are
      // created with the arraybuffer encoding. The string check narrows the public content
      // type rather than handling a reachable case
      /** @internal */
      encodeAttachments() {
        switch (this.attachmentEncoding) {
          case "arraybuffer":
            break;
          case "base64":
            for (let attachment of this.attachments) {
              if (attachment.content && typeof attachment.content !== "string") {
                attachment.content = base64ArrayBuffer(attachment.content);
                attachment.encoding = "base64";
              }
            }
            break;
          case "utf8": {
            let attachmentDecoder = new TextDecoder("utf8");
            for (let attachment of this.attachments) {
              if (attachment.content && typeof attachment.content !== "string") {
                attachment.content = attachmentDecoder.decode(attachment.content);
                attachment.encoding = "utf8";
              }
            }
            break;
          }
        }
      }
      /**
       * Parses a raw email message. A parser instance can be used once
       *
       * @param buf Raw email message
       * @returns The parsed email
       */
      async parse(buf) {
        if (this.started) {
          throw createError("EPARSERREUSED", "Can not reuse parser, create a new PostalMime object");
        }
        this.started = true;
        this.buf = await this.resolveInput(buf);
        this.av = new Uint8Array(this.buf);
        this.readPos = 0;
        while (this.readPos < this.av.length) {
          const line = this.readLine();
          await this.processLine(line.bytes, line.lineBreak, line.done);
        }
        this.forceRfc822Attachments = Boolean(this.options.forceRfc822Attachments) || this.hasReportParts();
        await this.collectNode(this.root, false, false);
        if (this.rfc822NestingDepth === 0) {
          this.renderTextContent();
        }
        const message = this.buildMessage();
        this.encodeAttachments();
        return message;
      }
    };
  }
});

// src/series/mail/headers.ts
function readHeaders(text2, wanted = () => true) {
  const fields = [];
  let at = 0;
  for (; ; ) {
    FIELD.lastIndex = at;
    const name = FIELD.exec(text2)?.[1].toLowerCase();
    if (!name || !wanted(name)) break;
    const valueStart = FIELD.lastIndex;
    let end = valueStart;
    do
      end = text2.indexOf("\n", end) + 1 || text2.length;
    while (text2[end] === " " || text2[end] === "	");
    fields.push({ name, value: text2.slice(valueStart, end).trim(), text: text2.slice(at, end) });
    at = end;
  }
  return { fields, body: text2.slice(text2[at] === "\n" ? at + 1 : at) };
}
function fieldOf(fields, name) {
  const lines2 = fields.find((field) => field.name === name)?.value.split("\n");
  return lines2?.map((line) => line.trim()).join(" ");
}
function parameterOf(field, name) {
  const match3 = new RegExp(`;\\s*${name}\\*?\\s*=\\s*(?:"([^"]*)"|([^;\\s]+))`, "i").exec(field ?? "");
  return match3?.[1] ?? match3?.[2];
}
function authorOf(field) {
  const [, phrase, address] = /^([^<]*(?:"[^"<]*<[^"]*"[^<]*)?)<([^<>]*)>$/.exec(field.slice(0, 1e3)) ?? [];
  if (address !== void 0) {
    const unquoted = phrase.replace(/"((?:[^"\\]|\\.)*)"/g, (_, inner) => inner.replace(/\\(.)/g, "$1"));
    return `${decodeWords(unquoted).trim() || address} <${address}>`;
  }
  const [first] = address_parser_default(field.replace(/^(\S+) at (\S+\.\S+)/, "$1@$2"));
  return first?.address ? `${first.name || first.address} <${first.address}>` : decodeWords(field);
}
function inCharset(text2, charset = "utf-8") {
  try {
    return /^(utf-?8|us-ascii)$/i.test(charset) ? text2 : new TextDecoder(charset).decode(encodeText(text2));
  } catch {
    return text2;
  }
}
var FIELD;
var init_headers = __esm({
  "src/series/mail/headers.ts"() {
    "use strict";
    init_postal_mime();
    init_text();
    FIELD = /(?:>From [^\n]*\n)?(?!Index: )([!-9;-~]+):/y;
  }
});

// src/series/mail/unread.ts
function otherFormatAt(lines2, at) {
  const [line, next = ""] = [lines2[at], lines2.at(at + 1)];
  if (line.startsWith("***************") && /^\*\*\* \d+(,\d+)? \*{4}/.test(next)) return "a context diff";
  if (/^\d+(,\d+)?[acd]\d+(,\d+)?\n/.test(line) && /^[<>]/.test(next)) return "a normal diff";
  return void 0;
}
function startsProperties(lines2, at) {
  return /^_{67}\n/.test(lines2.at(at + 1) ?? "") && lines2[at].includes(": ");
}
function whyUntold(lines2, at) {
  const isAboutProperties = lines2.slice(at, at + LINES_TO_PROPERTIES).some((_, below) => startsProperties(lines2, at + below));
  return isAboutProperties ? PROPERTIES : UNTOLD;
}
function isEnglishNotice(line) {
  return ENGLISH_NOTICES.some((notice) => notice.test(line));
}
function isProse(line) {
  return !FILLER2.test(line) && !ANNOUNCEMENTS.some((kind) => kind.test(line));
}
function isNotice(line) {
  return UNTOLD_CHANGE.test(line) || isEnglishNotice(line) || ED_COMMAND.test(line);
}
function findUnread(lines2, diffStart, { gaps, folders }) {
  const roots = /* @__PURE__ */ new Set([...folders, "a", "b"]);
  for (let at = diffStart - 1; at >= 0 && !/^(---)?\s*$/.test(lines2[at]); at--)
    if (namesComparedFile(lines2[at], roots)) return { at, problem: UNTOLD };
  for (const [index, gap] of gaps.entries()) {
    const [start, end] = [diffStart + gap.start, diffStart + gap.end];
    for (let at2 = start; at2 < end; at2++) {
      const problem = problemAt(lines2, at2, roots);
      if (problem) return { at: at2, problem };
    }
    const own = lines2.slice(start, end);
    const beforeFile = index < gaps.length - 1;
    const at = unmetAnnouncement(own, beforeFile ? lines2[end] : void 0) ?? (index && beforeFile ? wedged(own) : void 0);
    if (at !== void 0) return { at: start + at, problem: whyUntold(lines2, start + at) };
  }
  return void 0;
}
function problemAt(lines2, at, roots) {
  const line = lines2[at];
  const format2 = ED_COMMAND.test(line) ? "an ed script" : otherFormatAt(lines2, at);
  if (format2) return `this is ${format2}, and only unified diffs are read. Make it again with diff -u.`;
  if (startsProperties(lines2, at) || line.includes("' (properties changed")) return PROPERTIES;
  return isEnglishNotice(line) || namesComparedFile(line, roots) ? UNTOLD : void 0;
}
function namesComparedFile(line, roots) {
  if (/^([\s>#]|diff |\*\*\* |--- |=== )/.test(line) || line.length > 2e3) return false;
  const words = line.split(/[\s'"«»„“”‘’]+/);
  const inRoot = (word) => [...word.matchAll(/\//g)].some(({ index }) => roots.has(word.slice(0, index)));
  if (words.filter(inRoot).length > 1) return true;
  if (words.some((word) => /.(\.orig|\.old|~)$/.test(word) && words.includes(word.replace(/(\.orig|\.old|~)$/, ""))))
    return true;
  const [place, name = ""] = line.split(/: |：/, 2).map((text2) => text2.trim());
  const placeWords = place.split(/[\s'"«»„“”‘’\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7af]+/);
  if (!name || placeWords.length < 2 || placeWords.length > 5) return false;
  return (name.includes(" ") ? placeWords.slice(-1) : placeWords).some((word) => inRoot(`${word}/`));
}
function unmetAnnouncement(gap, nextFile) {
  for (const kind of ANNOUNCEMENTS) {
    const first = gap.findIndex((line) => kind.test(line));
    if (first < 0) continue;
    const rest = gap.slice(first + 1);
    const interrupted = rest.some(isProse);
    const superseded = [...rest, nextFile ?? ""].some((line) => kind.test(line) && line !== gap[first]);
    if (nextFile === void 0 || interrupted || superseded) return first;
  }
  return void 0;
}
function wedged(gap) {
  if (gap.some((line) => !line.trim() || /^--+ ?\n/.test(line))) return void 0;
  const at = gap.findIndex(isProse);
  return at < 0 ? void 0 : at;
}
var SHOW_ALL, PROPERTIES, UNTOLD, ENGLISH_NOTICES, LINES_TO_PROPERTIES, ED_COMMAND, ANNOUNCEMENTS, FILLER2;
var init_unread = __esm({
  "src/series/mail/unread.ts"() {
    "use strict";
    init_parse();
    SHOW_ALL = "Make the patch with git diff --binary, or take this part out of both sides.";
    PROPERTIES = "this diff changes a file's properties, which cannot be compared. Leave them out (svn diff --ignore-properties).";
    UNTOLD = `${UNTOLD_REASON}. ${SHOW_ALL}`;
    ENGLISH_NOTICES = [
      /^(Files|Symbolic links) .* differ\n/,
      /^File .{1,500} while file /,
      /^Binary file .* has changed\n/,
      /^Only in [^:]+: \S+\n/,
      /^Common subdirectories: /,
      /^Cannot display: /,
      /^=== (renamed \w+|(added|removed|modified) (directory|symlink)) '/
    ];
    LINES_TO_PROPERTIES = 6;
    ED_COMMAND = /^\d+(,\d+)?[acd]\n/;
    ANNOUNCEMENTS = [/^Index: \S/, /^diff (-|\S+ \S+\n)/, /^(=== (added|removed|renamed|modified) |==== \/\/)/];
    FILLER2 = /^([\s#=?*_-]|RCS file: |retrieving revision |index |(new|deleted) file mode |only in patch\d:|unchanged:|reverted:)/;
  }
});

// src/series/mail/logs.ts
function findLog(text2, first) {
  for (const { start, problem } of LOG_FORMATS) {
    const isAtTop = new RegExp(start.source, "y").test(text2.slice(first, first + 2e3));
    const [, second] = isAtTop ? text2.matchAll(start) : [];
    if (second) return { offset: second.index, problem };
  }
  return void 0;
}
function findLogEntryAmongFiles(lines2, diffStart, { files, gaps }) {
  const pathOfEntry = (file) => Buffer.from(pathOf(file));
  for (let index = 1; index < files.length; index++) {
    const [start, end] = [diffStart + gaps[index].start, diffStart + gaps[index].end];
    const between = lines2.slice(start, end);
    const prose = between.findIndex((line) => /^[^\s#=-]/.test(line) && !line.startsWith("Index: "));
    if (prose < 0 || !lines2[end].startsWith("diff --git ") || between.some(isNotice)) continue;
    const isSetApart = !between[0].trim() && !between[between.length - 1].trim();
    const startsOver = Buffer.compare(pathOfEntry(files[index]), pathOfEntry(files[index - 1])) <= 0;
    const namesCommit = /^(commit )?[0-9a-f]{7,64}\b/.test(between[prose]);
    if (!isSetApart || startsOver || namesCommit)
      return { at: start + prose, problem: `text between two files looks like another commit, and ${GIT_LOG}` };
  }
  return void 0;
}
var GIT_LOG, LOG_FORMATS;
var init_logs = __esm({
  "src/series/mail/logs.ts"() {
    "use strict";
    init_hunk();
    init_unread();
    GIT_LOG = "git log does not say in which order its commits apply. Save them with git format-patch --stdout.";
    LOG_FORMATS = [
      {
        start: /^(?:[*|\\/ ]*\* +)?commit [0-9a-f]{7,64}\b[^\n]*\n[|\\/ ]*(?:Merge:|Author:|tree |gpg:)/gm,
        problem: GIT_LOG
      },
      {
        start: /^changeset: +\d+:[0-9a-f]{12}/gm,
        problem: "hg log does not say in which order its changesets apply. Save them with hg export."
      },
      {
        start: /^-{72}\r?\nr\d+ \| /gm,
        problem: "svn log does not say in which order its revisions apply. Save each with svn diff -c, in a folder of patches."
      }
    ];
  }
});

// src/series/mail/mailbox.ts
function isExported(text2) {
  return SEPARATOR.test(text2) || HG_START.test(text2) || LOG_START.test(text2);
}
function splitMailbox(file, content) {
  const text2 = content.includes("\n") ? content : content.replaceAll("\r", "\n");
  const firstLetter = text2.search(/\S/);
  if (firstLetter < 0) return [];
  const first = text2.lastIndexOf("\n", firstLetter) + 1;
  refuseUnreadable(file, text2, first);
  const exported = HG_START.test(lineAt(text2, first));
  const startsMessage = (at) => {
    const line2 = lineAt(text2, at);
    return exported && HG_START.test(line2) || SEPARATOR.test(line2) && startsHeaders(lineAt(text2, at + line2.length));
  };
  const candidates = [...text2.matchAll(/\n(?=From |# HG )/g)].map(({ index }) => index + 1);
  const starts = [first, ...candidates.filter((at) => at > first && startsMessage(at))];
  let line = 1;
  return starts.map((start, index) => {
    line += countLines(text2, index ? starts[index - 1] : 0, start);
    const opening = lineAt(text2, start);
    const sender = SEPARATOR.exec(opening)?.[1];
    const own = withUnixLineEnds(text2.slice(sender ? start + opening.length : start, starts.at(index + 1)), opening);
    const escaped = sender !== void 0 && !GIT_SEPARATOR.test(opening);
    return {
      file,
      line: line + (sender ? 1 : 0),
      text: escaped ? own.replace(/(?<=\n)>(>*From )/g, "$1") : own,
      commit: COMMIT_ID.exec(sender ?? "")?.[0],
      last: index === starts.length - 1,
      alone: starts.length === 1
    };
  });
}
function lineAt(text2, start) {
  return text2.slice(start, text2.indexOf("\n", start) + 1 || text2.length);
}
function countLines(text2, from, to) {
  let count3 = 0;
  for (let at = text2.indexOf("\n", from); at >= 0 && at < to; at = text2.indexOf("\n", at + 1)) count3++;
  return count3;
}
function refuseUnreadable(file, text2, first) {
  const refuse = (offset, problem) => mailError({ file, line: countLines(text2, 0, offset) + 1 }, problem);
  const coloured = text2.includes("\x1B[") ? text2.search(new RegExp("^\\p{Cc}\\[[\\d;]*m(diff|@@|---) ", "mu")) : -1;
  if (coloured >= 0) throw refuse(coloured, "the diff has terminal colour codes. Save it with --no-color.");
  const log = findLog(text2, first);
  if (log) throw refuse(log.offset, log.problem);
}
function startsHeaders(line) {
  return !line.endsWith("\n") || HEADER_LINE.test(line) || line.startsWith(">From ");
}
function withUnixLineEnds(text2, sample) {
  return sample.endsWith("\r\n") ? text2.replaceAll("\r\n", "\n") : text2;
}
var HG_START, LOG_START, SEPARATOR, HEADER_LINE, COMMIT_ID, GIT_SEPARATOR;
var init_mailbox = __esm({
  "src/series/mail/mailbox.ts"() {
    "use strict";
    init_files();
    init_logs();
    HG_START = /^# HG changeset patch[ \t\r]*\n/;
    LOG_START = /^commit ([0-9a-f]{7,64})\b[^\n]*\n(?:Merge|Author):/;
    SEPARATOR = /^From (\S+) +\S.{0,100}\d:\d\d/;
    HEADER_LINE = /^[!-9;-~]+:/;
    COMMIT_ID = /^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/;
    GIT_SEPARATOR = / Mon Sep 17 00:00:00 2001\s*$/;
  }
});

// src/series/mail/description.ts
function describe(fields, text2) {
  const lines2 = text2.split("\n");
  const below = lines2.slice(lines2.findLastIndex((line) => SCISSORS.test(line)) + 1).join("\n");
  const body = below.replace(/^\n+/, "");
  return fromMercurial(body) ?? fromLog(body) ?? fromFields(fields, body);
}
function fromMercurial(text2) {
  const header = HG_HEADER.exec(text2);
  if (!header) return void 0;
  const user = /^# User (.*)/m.exec(header[1])?.[1];
  return {
    author: user && authorOf(user.trim()),
    lines: text2.slice(header.index + header[0].length).split("\n"),
    whole: true,
    commit: /^# Node ID ([0-9a-f]{40})\b/m.exec(header[1])?.[1]
  };
}
function fromLog(text2) {
  const commit = LOG_START.exec(text2)?.[1];
  if (!commit) return void 0;
  const { fields, body } = readHeaders(text2.slice(text2.indexOf("\n") + 1));
  const lines2 = body.split("\n");
  const end = lines2.findIndex((line) => line !== "" && !/^( {4}|\t)/.test(line));
  const message = lines2.slice(0, end < 0 ? void 0 : end).map((line) => line.replace(/^ {4}/, ""));
  return { author: fieldOf(fields, "author"), lines: message, whole: true, commit };
}
function fromFields(outer, text2) {
  const pasted = text2.replace(/^>?From [0-9a-f]{40,64} Mon Sep 17 .*\n/, "");
  const inner = readHeaders(pasted, (name) => BODY_FIELDS.includes(name));
  const author = fieldOf(inner.fields, "from") ?? fieldOf(outer, "author");
  const [summary, ...details2] = outer.find(({ name }) => name === "description")?.value.split("\n") ?? [];
  const paragraphs = [
    summary !== void 0 && fieldOf(outer, "subject") ? [summary] : [],
    details2.map((line) => line.slice(1).replace(/^\.$/, "")),
    inner.body.split("\n"),
    outer.filter(({ name }) => PATCH_FIELD.test(name)).flatMap((field) => field.text.trimEnd().split("\n"))
  ];
  const subject = fieldOf(inner.fields, "subject") ?? (fieldOf(outer, "subject") ? void 0 : summary);
  return {
    author: author && authorOf(author),
    subject: subject && decodeWords(subject),
    lines: tidyMessage(paragraphs.map(tidyMessage).flatMap((lines2) => lines2.length ? [...lines2, ""] : []))
  };
}
var SCISSORS, HG_HEADER, BODY_FIELDS, PATCH_FIELD;
var init_description = __esm({
  "src/series/mail/description.ts"() {
    "use strict";
    init_postal_mime();
    init_series();
    init_headers();
    init_mailbox();
    SCISSORS = /^[-# ]{0,80}-- ?(>8|8<) ?--[- ]*$/;
    HG_HEADER = /^# HG changeset patch[ \t]*\n((?:#[^\n]*\n)*)/m;
    BODY_FIELDS = ["from", "subject", "date"];
    PATCH_FIELD = /^(origin|bug(-.+)?|forwarded|last-update|applied-upstream|(reviewed|acked|signed-off)-by)$/;
  }
});

// src/series/mail/layout.ts
function layoutOf(lines2, fromGit) {
  const first = (test, from = 0) => {
    let at = from;
    while (at < lines2.length && !test(at)) at++;
    return at;
  };
  const opens = (at) => opensDiff(lines2, at);
  const belongsToDiff = (at) => opens(at) || isNotice(lines2[at]) || /^@@ -\d/.test(lines2[at]);
  const endsDiffstat = (at) => DIFFSTAT.test(lines2[at]) && !!lines2.at(at - 1)?.includes(" | ");
  const rule = first((at) => RULE.test(lines2[at]));
  const afterRule = first(belongsToDiff, rule);
  const diffAboveRule = first(opens) < rule && !(fromGit && first(endsDiffstat, rule) < afterRule);
  const diffStart = afterRule < lines2.length && !diffAboveRule ? afterRule : first(belongsToDiff);
  const end = Math.min(rule, diffStart);
  const signature = lines2.findLastIndex((line) => line.length <= "-- \n".length && SIGNATURE.test(line));
  const signed = signature >= 0 && signature > lines2.findLastIndex((line) => /^[-+](?!- ?\n)/.test(line));
  return {
    messageEnd: end < lines2.length ? end : first((at) => SIGNATURE.test(lines2[at])),
    diffStart,
    diffstat: lines2.slice(diffStart < lines2.length ? end : 0, diffStart).findLast((line) => DIFFSTAT.test(line)),
    signature: signed ? lines2.at(signature + 1) ?? "" : void 0
  };
}
function opensDiff(lines2, at) {
  const [line, next = ""] = [lines2[at], lines2.at(at + 1)];
  if (line.startsWith("diff -")) return /^diff (--git "?a\/|-r [0-9a-f]{12} )/.test(line) || AFTER_COMMAND.test(next);
  if (line.startsWith("Index: ")) return /^(={10}|diff |--- |\*\*\* )/.test(next);
  if (isSvnlookHeader(line, next)) return true;
  if (line.startsWith("--- ")) return next.startsWith("+++ ");
  const bazaarOrPerforce = /^(=== (added|removed|renamed|modified) \w+ '|==== \/\/)/.test(line);
  return bazaarOrPerforce || startsProperties(lines2, at) || otherFormatAt(lines2, at) !== void 0;
}
var RULE, SIGNATURE, DIFFSTAT, AFTER_COMMAND;
var init_layout = __esm({
  "src/series/mail/layout.ts"() {
    "use strict";
    init_parse_names();
    init_unread();
    RULE = /^---[ \t]*\n/;
    SIGNATURE = /^-- ?\n$/;
    DIFFSTAT = /^ \d+ files? changed/;
    AFTER_COMMAND = /^(--- |\*\*\* |index |(old|new) mode |(new|deleted) file |(dis)?similarity |(rename|copy) from |Binary file|\d+(,\d+)?[acd])/;
  }
});

// src/series/mail/mime.ts
async function mimePartsOf(entity, where, unpacker, depth = 0) {
  if (depth > MAX_NESTING) throw mailError(where, "this mail is nested too deeply. Save its patch as a file.");
  const { fields, body } = entity;
  const contentType = fieldOf(fields, "content-type");
  const type = contentType?.split(";")[0].trim().toLowerCase() ?? "text/plain";
  const sections = type.startsWith("multipart/") ? splitAt(parameterOf(contentType, "boundary"), body) : [];
  if (sections.length) {
    const parts = [];
    for (const section of sections) parts.push(...await mimePartsOf(readHeaders(section), where, unpacker, depth + 1));
    const plain = parts.filter((part) => part.type !== "text/html");
    return type === "multipart/alternative" && plain.length ? plain : parts;
  }
  if (NEVER_A_PATCH.test(type)) return [];
  const name = parameterOf(fieldOf(fields, "content-disposition"), "filename") ?? parameterOf(contentType, "name");
  const fileName = name && decodeWords(name);
  const encoding = /^(base64|quoted-printable)/i.exec(fieldOf(fields, "content-transfer-encoding") ?? "")?.[0];
  let decoded = body;
  try {
    const data = encoding && await decodeTransfer(body, encoding, where);
    if (data) decoded = unpacker.text({ name: fileName ?? "an attachment", data }, where);
  } catch (failure) {
    if (!(failure instanceof UserError) || failure instanceof LimitError) throw failure;
    return [{ type, fileName, text: "", failure }];
  }
  const text2 = withUnixLineEnds(decoded, /^(diff |---|@@ |Index: )[^\n]*\n/m.exec(decoded)?.[0] ?? "");
  const says = (parameter) => parameterOf(contentType, parameter)?.toLowerCase();
  const flowed = says("format") === "flowed";
  return [{ type, fileName, charset: says("charset"), text: flowed ? unflow(text2, says("delsp") === "yes") : text2 }];
}
function splitAt(boundary, body) {
  const sections = [];
  for (const line of boundary === void 0 ? [] : splitLines(body)) {
    const mark = line.startsWith("--") ? line.trimEnd() : "";
    if (mark === `--${boundary}--`) break;
    if (mark === `--${boundary}`) sections.push([]);
    else sections.at(-1)?.push(line);
  }
  return sections.map((lines2) => lines2.join(""));
}
async function decodeTransfer(body, encoding, where) {
  const headers = `Content-Type: application/octet-stream
Content-Transfer-Encoding: ${encoding}

`;
  try {
    const { attachments } = await PostalMime.parse(Buffer.from(encodeText(headers + body)));
    const content = attachments.at(0)?.content ?? "";
    return typeof content === "string" ? encodeText(content) : new Uint8Array(content);
  } catch (error) {
    throw mailError(where, `this mail cannot be read (${messageOf(error)}). Save it again.`);
  }
}
function unflow(text2, deleteSpace) {
  const lines2 = splitLines(text2).map((line) => {
    const content = line.startsWith(" ") ? line.slice(1) : line;
    const runsOn = content.endsWith(" \n") && content !== " \n" && content !== "-- \n" && !line.startsWith(">");
    if (!runsOn) return content;
    return deleteSpace ? content.slice(0, -2) : chomp(content);
  });
  return lines2.join("");
}
var MAX_NESTING, NEVER_A_PATCH;
var init_mime = __esm({
  "src/series/mail/mime.ts"() {
    "use strict";
    init_postal_mime();
    init_errors();
    init_limits();
    init_text();
    init_files();
    init_headers();
    init_mailbox();
    MAX_NESTING = 20;
    NEVER_A_PATCH = /^(image|audio|video)\/|signature$|pgp-keys$/;
  }
});

// src/series/mail/subject.ts
function parseSubject(subject, fromGit = false) {
  const leads = [...subject.matchAll(LEAD)];
  const tags = leads.map((lead) => lead[1] ?? "");
  const announcing = tags.findIndex(announcesPatch);
  let last = announcing >= 0 ? announcing : tags.findIndex((tag) => /\bRFC\b/.test(tag) || tag && isOnlyTagWords(tag));
  const tagged = last >= 0;
  const answers = leads.slice(0, tagged ? last : void 0).some((lead) => lead[2]);
  while (tagged && !fromGit && tags.at(last + 1) && isOnlyTagWords(tags[last + 1])) last++;
  const text2 = tags.slice(0, last + 1).join(" ");
  const [, number, total] = ([...text2.matchAll(NUMBER2)].at(-1) ?? []).map(Number);
  const version = tags.slice(0, last + 1).findLast((tag) => VERSION3.test(tag));
  return {
    title: tagged ? subject.slice(leads[last].index + leads[last][0].length) : subject,
    tagged,
    answers,
    version: version ? Number(VERSION3.exec(version)?.[1]) : void 0,
    number: total === 0 ? void 0 : number,
    total: total || void 0,
    resent: RESENT.test(text2),
    aside: ASIDE.test(text2)
  };
}
var LEAD, PATCH_WORD, NUMBER2, VERSION3, RESENT, ASIDE, TAG_WORDS, isOnlyTagWords, announcesPatch;
var init_subject = __esm({
  "src/series/mail/subject.ts"() {
    "use strict";
    LEAD = /\s*(?:((?:\[[^\]]*\])+):?|(re|aw|sv|vs|antw|odp|res|回复|答复)(?:\[\d+\])?\s?[:：]|(?:fwd?|wg|ping)\s?:)\s*/giy;
    PATCH_WORD = /PATCH|(?<![\w-])[Pp]atch(set|v\d+)?(?![\w-])/;
    NUMBER2 = /(?<![\d./])(\d{1,9})(?: ?\/ ?| of )(\d{1,9}|[nx]\b)(?![\d./])/gi;
    VERSION3 = /(?:(?<![a-z\d])|PATCH|RFC)(?:v|version |take ?)(\d{1,9}(?:\.\d{1,3})?)(?![a-z\d.])/i;
    RESENT = /\b(resend|resent|repost)\b/i;
    ASIDE = /\b(ping|cover|patch ?set)/i;
    TAG_WORDS = /patch(set)?|rf[ct]|resend|resent|repost|ping|v\d+|\d{1,9}(\/| of )\d+|[[\]\s,]/gi;
    isOnlyTagWords = (tag) => !tag.replace(TAG_WORDS, "");
    announcesPatch = (tag) => PATCH_WORD.test(tag) || tag.search(NUMBER2) >= 0;
  }
});

// src/series/mail/letter.ts
import { isUtf8 as isUtf83 } from "node:buffer";
async function readLetters(file, text2, unpacker, depth = 0) {
  const letters = [];
  for (const source of splitMailbox(file, text2)) {
    if (depth > MAX_NESTING) throw mailError(source, "this mail is nested too deeply. Save its patch as a file.");
    const headers = headersOf(source.text);
    const parts = await mimePartsOf(headers, source, unpacker);
    const attached = parts.filter((part) => part.type === "message/rfc822" || part.fileName && isExported(part.text));
    const own = parts.filter((part) => !attached.includes(part));
    const carrier = letterOf(source, headers, own);
    if (carrier.hasDiff || carrier.failure || !attached.length || carrier.number === 0) letters.push(carrier);
    for (const part of attached) {
      const name = `${file}:${source.line}: ${part.fileName ?? "attached mail"}`;
      for (const letter of await readLetters(name, part.text, unpacker, depth + 1))
        letters.push(carried(letter, attached.length > 1 ? { ...carrier, number: void 0 } : carrier));
    }
  }
  return letters;
}
function hintsAtDiff({ lines: lines2 }) {
  const hints = (line) => HUNK_HEADER.test(line) || line.includes("attachment was scrubbed");
  return lines2.some((line) => !line.startsWith(">") && hints(line));
}
function headersOf(text2) {
  const headers = readHeaders(text2);
  const known = headers.fields.some(({ name }) => /^(from|subject|description|author)$/.test(name));
  return known ? headers : { fields: [], body: text2 };
}
function holdsDiff({ text: text2 }) {
  if (HUNK_HEADER.test(text2)) return true;
  const lines2 = splitLines(text2);
  return layoutOf(lines2, false).diffStart < lines2.length;
}
function failureOf(part, source) {
  const lacksDiff = PATCH_FILE_NAME.test(part.fileName ?? "") && part.text.trim() && !holdsDiff(part);
  if (!lacksDiff) return part.failure;
  return mailError(source, `found no diff in the attachment ${part.fileName}. Only unified diffs are read.`);
}
function letterOf(source, { fields, body }, allParts) {
  const isInlineText = ({ type, fileName }) => type === "text/plain" && !fileName;
  const parts = allParts.filter((part, index) => index === 0 || isInlineText(part) || holdsDiff(part));
  const text2 = parts.map((part) => part.text.endsWith("\n") ? part.text : `${part.text}
`).join("\n");
  const lines2 = splitLines(text2);
  const fromGit = source.commit !== void 0;
  const layout = layoutOf(lines2, fromGit);
  const charset = parts.at(0)?.charset;
  const header = (name) => {
    const value = fieldOf(fields, name);
    return value && !isUtf83(encodeText(value)) ? inCharset(value, charset) : value;
  };
  const description = describe(fields, inCharset(lines2.slice(0, layout.messageEnd).join(""), charset));
  const { answers, ...outer } = parseSubject(decodeWords(header("subject") ?? ""), fromGit);
  const inner = description.subject === void 0 ? void 0 : parseSubject(description.subject, true);
  const inReplyTo = idIn(header("in-reply-to"));
  const keptAsPatch = source.alone && PATCH_FILE_NAME.test(source.file);
  const reply = answers && !keptAsPatch && (outer.tagged || !fromGit && inReplyTo !== void 0);
  const tag = inner?.tagged && (reply || !outer.tagged) ? { ...inner, version: inner.version ?? outer.version } : outer;
  const title = inner?.title ?? outer.title;
  const from = header("from");
  const sender = from === void 0 ? void 0 : authorOf(from);
  const verbatim = parts.length === 1 && parts[0].text === body;
  return {
    ...tag,
    ...layout,
    title,
    source,
    commit: source.commit ?? description.commit,
    author: description.author ?? sender ?? "",
    message: tidyMessage(description.whole ? description.lines : [title, "", ...description.lines]),
    lines: lines2,
    firstLine: verbatim ? source.line + splitLines(source.text.slice(0, source.text.length - body.length)).length : void 0,
    hasDiff: layout.diffStart < lines2.length,
    sender,
    messageId: idIn(header("message-id")),
    inReplyTo,
    reply,
    enclosed: inner !== void 0 || parts.some((part) => part.fileName && holdsDiff(part)),
    failure: allParts.map((part) => failureOf(part, source)).find(Boolean)
  };
}
function idIn(field) {
  return field && (/<([^<>]*)>/.exec(field)?.[1] ?? field);
}
function carried(letter, { sender, inReplyTo, reply, version, number, total }) {
  const place = letter.number === void 0 && number ? { number, total } : {};
  return { ...letter, ...place, sender, inReplyTo, reply, version: letter.version ?? version, enclosed: true };
}
var HUNK_HEADER;
var init_letter = __esm({
  "src/series/mail/letter.ts"() {
    "use strict";
    init_postal_mime();
    init_text();
    init_series();
    init_description();
    init_files();
    init_headers();
    init_layout();
    init_mailbox();
    init_mime();
    init_subject();
    HUNK_HEADER = /@@ -\d+(,\d+)? \+\d+(,\d+)? @@/;
  }
});

// src/series/mail/order.ts
function inSeriesOrder(name, given, totals) {
  if (totals.length > 1)
    throw new UserError(`${name} holds several series, of ${totals.join(" and ")} patches. Save each on its own.`);
  const [total = 0] = totals;
  const members = total === 1 && given.length === 1 ? [{ ...given[0], number: given[0].number ?? 1 }] : given;
  const byNumber = groupBy(members, (member) => member.number);
  const missing = [];
  for (let number = 1; number <= total && missing.length < MOST_LISTED; number++)
    if (!byNumber.has(number)) missing.push(`${number}/${total}`);
  if (missing.length)
    throw new UserError(
      `${name} is missing patch ${missing.join(", ")}. Add it, or if it is an empty commit, run git format-patch with --always.`
    );
  const numbers = unique(members.flatMap((member) => member.number ?? [])).sort((a, b) => a - b);
  const copies = [...numbers.map((number) => byNumber.get(number) ?? []), ...copiesAmong(byNumber.get(void 0) ?? [])];
  return copies.map(lastCopy);
}
function copiesAmong(unnumbered) {
  const groups = [];
  const [byIdentity, byTitle] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const resentTitles = new Set(unnumbered.flatMap(({ letter }) => letter?.resent ? letter.title : []));
  for (const member of unnumbered) {
    const { messageId, commit, title = "" } = member.letter ?? {};
    const id = messageId ?? commit;
    const identity = id && `${id}
${title}
${printPatch(member.patch.files)}`;
    const known = identity && byIdentity.get(identity) || resentTitles.has(title) && byTitle.get(title);
    const group = known || [];
    if (!known) groups.push(group);
    group.push(member);
    if (identity) byIdentity.set(identity, group);
    byTitle.set(title, group);
  }
  return groups;
}
function lastCopy([first, ...copies]) {
  const rival = copies.find((copy) => printPatch(copy.patch.files) !== printPatch(first.patch.files));
  const source = (rival?.letter ?? first.letter)?.source;
  const which = first.letter?.total ? `patch ${first.number}/${first.letter.total}` : "this patch";
  if (rival && source) throw mailError(source, `there are several versions of ${which}. Keep one.`);
  return (copies.findLast((copy) => !copy.letter?.reply) ?? first).patch;
}
var MOST_LISTED;
var init_order = __esm({
  "src/series/mail/order.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_print();
    init_files();
    MOST_LISTED = 10;
  }
});

// src/series/mail/diffstat.ts
function filesShortOfDiffstat({ diffstat, signature, source, lines: lines2, diffStart }, files) {
  if (!diffstat || signature !== void 0 || !source.last) return [];
  const stated = (word) => Number(new RegExp(`(\\d{1,10}) ${word}`).exec(diffstat)?.[1] ?? 0);
  const found2 = (sign, among = files) => sum(among, ({ hunks }) => sum(hunks, (hunk) => countSign(hunk.lines, sign)));
  const lacking = [stated("file") - files.length, stated("insertion") - found2("+"), stated("deletion") - found2("-")];
  if (!lacking.some((count3) => count3 > 0) || lacking.some((count3) => count3 < 0)) return [];
  const short = lines2.slice(0, diffStart).flatMap((line) => {
    const [, name, amount] = /^ (\S.*?) +\| +(\d+|Bin)/.exec(line) ?? [];
    if (!name) return [];
    const end = name.replace(/\{[^{}]* => ([^{}]*)\}/, "$1").replace(/^.* => /, "").replace(/^\.\.\./, "");
    const own = files.filter((file) => pathOf(file).endsWith(end) || end.endsWith(pathOf(file)));
    return !own.length || found2("+", own) + found2("-", own) < Number(amount) ? name : [];
  });
  return short.length ? short : ["some file"];
}
var init_diffstat = __esm({
  "src/series/mail/diffstat.ts"() {
    "use strict";
    init_collections();
    init_hunk();
  }
});

// src/series/mail/patch.ts
import { createHash as createHash2 } from "node:crypto";
function isEmptyCommit(letter) {
  const { source, signature } = letter;
  if (letter.hasDiff || letter.diffstat) return false;
  if (source.commit) return signature !== void 0 || !source.last;
  return letter.tagged && /^\d+\.\d+\.\d+/.test(signature ?? "") && !hintsAtDiff(letter);
}
function patchOf(letter, application) {
  const { source, lines: lines2, diffStart } = letter;
  if (letter.failure) throw letter.failure;
  if (!letter.hasDiff && !isEmptyCommit(letter)) throw errorAt(letter, lines2.length - 1, whyNoDiff(letter));
  const diff = parse(letter, application?.strip);
  const logEntry = letter.sender === void 0 && findLogEntryAmongFiles(lines2, diffStart, diff);
  const unread = letter.hasDiff && (logEntry || findUnread(lines2, diffStart, diff));
  if (unread) throw errorAt(letter, unread.at, unread.problem);
  const hollow = diff.files.findIndex(lacksContent);
  if (hollow >= 0)
    throw errorAt(letter, diffStart + diff.gaps[hollow].end, whyUntold(lines2, diffStart + diff.gaps[hollow].end));
  if (letter.hasDiff && !diff.files.length) throw errorAt(letter, diffStart, whyUntold(lines2, diffStart));
  const mayLack = application ? [] : filesShortOfDiffstat(letter, diff.files);
  const files = application?.reverse ? diff.files.map((file) => reversed(file, letter)) : diff.files;
  const patch = newPatch(letter.commit ?? hashOf(source.text), letter.author, letter.message, files);
  return mayLack.length ? { ...patch, mayLack } : patch;
}
function hashOf(text2) {
  const hash = createHash2("sha1");
  for (let at = 0, end = 0; at < text2.length; at = end) {
    end = at + HASHED_AT_ONCE + Number((text2.codePointAt(at + HASHED_AT_ONCE - 1) ?? 0) > 65535);
    hash.update(encodeText(text2.slice(at, end)));
  }
  return hash.digest("hex");
}
function newPatch(id, author, message, files) {
  const shortId2 = id.slice(0, SHORT_ID_LENGTH);
  return { id, shortId: shortId2, author, message, notes: [], files, merge: false, changeId: changeIdIn(message) };
}
function parse(letter, strip) {
  try {
    return parseDiff(letter.diffStart ? letter.lines.slice(letter.diffStart) : letter.lines, strip);
  } catch (error) {
    if (!(error instanceof PatchSyntaxError)) throw error;
    const at = letter.diffStart + error.line - 1;
    throw errorAt(
      letter,
      at,
      error instanceof UntoldChange ? whyUntold(letter.lines, at) : causeOfDamage(letter, at) ?? `${error.reason}. ${ADVICE}`
    );
  }
}
function causeOfDamage({ lines: lines2, diffStart }, at) {
  const nearby = lines2.slice(Math.max(diffStart, at - 20), at + 20);
  const hasSignedLines = nearby.some((line2) => /^[-+](?!-- |\+\+ )/.test(line2));
  if (nearby.includes("~\n") || !hasSignedLines && nearby.some((line2) => /\[-.*-\]|\{\+.*\+\}/.test(line2)))
    return WORD_DIFF;
  if (lines2[at]?.startsWith("\xA0"))
    return "spaces have become non-breaking ones, as when a patch is copied from a web page. Download it as plain text.";
  const [line = "", next = ""] = lines2.slice(at, at + 2);
  const isStray = /^[^-+ @\\\n]/.test(line) && !/^(diff |Index: )/.test(line);
  if (isStray && /^[-+ ]/.test(lines2[at - 1] ?? "") && /^([-+](?!-)| |@@)/.test(next))
    return "this line of a hunk has no sign. A mail program may have wrapped a long line, or dropped a leading space. Get the patch as an attachment.";
  return void 0;
}
function errorAt({ source, firstLine }, at, problem) {
  if (firstLine !== void 0) return mailError({ ...source, line: firstLine + Math.max(at, 0) }, problem);
  return mailError(source, `at line ${at + 1} of the decoded text, ${problem}`);
}
function whyNoDiff(letter) {
  if (hintsAtDiff(letter)) return "the diff is indented, in HTML or left out. Get the patch as plain text.";
  return letter.sender === void 0 ? `found no patch here. ${ADVICE}` : `the mail ends before its diff. ${ADVICE}`;
}
function lacksContent({ before, after, binary, hunks }) {
  const id = before || binary || hunks.length ? void 0 : after?.id;
  return id !== void 0 && !EMPTY_FILE_IDS.some((empty) => sameId(id, empty));
}
function reversed(file, { source }) {
  if (file.copied) throw mailError(source, "a copy cannot be reversed. Take -R out of the series file.");
  return { ...file, before: file.after, after: file.before, binaryData: void 0, hunks: reverseHunks(file.hunks) };
}
var HASHED_AT_ONCE, SHORT_ID_LENGTH, ADVICE, WORD_DIFF, EMPTY_FILE_IDS;
var init_patch = __esm({
  "src/series/mail/patch.ts"() {
    "use strict";
    init_hunk();
    init_line_reader();
    init_parse();
    init_text();
    init_series();
    init_diffstat();
    init_files();
    init_letter();
    init_logs();
    init_unread();
    HASHED_AT_ONCE = 2 ** 20;
    SHORT_ID_LENGTH = 7;
    ADVICE = "Get a complete copy of the patch.";
    WORD_DIFF = "this is a word diff, which cannot be read back. Make it again without --word-diff.";
    EMPTY_FILE_IDS = [
      "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391",
      "473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813"
    ];
  }
});

// src/series/mail/thread.ts
function pickPosting(name, letters, wanted) {
  const originals = letters.filter((letter) => !letter.reply);
  const covers = new Set(originals.filter(coverTest(originals)));
  const [isRemark2, isPatchInReply] = [remarkTest(originals), patchInReplyTest(originals)];
  const members = letters.flatMap((letter) => {
    if (letter.reply)
      return isPatchInReply(letter) ? { ...letter, number: letter.number || void 0, resent: true } : [];
    return covers.has(letter) || !isRemark2(letter) ? letter : [];
  });
  const versioned = withCoverVersions(members, covers);
  const telling2 = versioned.filter((letter) => !covers.has(letter) || letter.version !== void 0);
  const versions = unique(telling2.map(versionOf)).sort((a, b) => a - b);
  const list2 = versions.map((version) => `v${version}`).join(", ");
  if (wanted === void 0 && versions.length > 1)
    throw new UserError(
      `${name} holds several versions of a series (${list2}). Name one, as in ${name}#v${versions.at(-1)}.`
    );
  if (wanted !== void 0 && !versions.includes(wanted))
    throw new UserError(`${name} has no v${wanted}. ${list2 ? `It holds ${list2}.` : "It holds no patch."}`);
  const only = versions.length <= 1;
  const own = only ? versioned : versioned.filter((letter) => versionOf(letter) === wanted);
  return {
    version: wanted ?? own.find((letter) => letter.version !== void 0)?.version,
    patches: own.filter((letter) => !covers.has(letter)),
    covers: own.filter((letter) => covers.has(letter)),
    only
  };
}
function coverTest(originals) {
  const numbered = originals.filter((letter) => letter.number && letter.hasDiff);
  const answered = new Set(numbered.map((letter) => letter.inReplyTo));
  const firstPatches = new Set(numbered.filter((letter) => letter.number === 1));
  const aboveFirstPatch = new Set(originals.filter((_, index) => firstPatches.has(originals[index + 1])));
  return (letter) => {
    if (letter.number !== void 0) return letter.number === 0;
    if (letter.hasDiff || letter.failure || !letter.tagged) return false;
    const introduces = aboveFirstPatch.has(letter) || letter.messageId !== void 0 && answered.has(letter.messageId);
    return introduces || letter.aside || hasShortlog(letter);
  };
}
function remarkTest(originals) {
  const place = (letter) => `${versionOf(letter)} ${letter.number ?? letter.title}`;
  const withDiff = originals.filter((letter) => letter.hasDiff);
  const [taken, versions] = [new Set(withDiff.map(place)), new Set(withDiff.map(versionOf))];
  return (letter) => {
    if (letter.hasDiff || letter.commit || letter.failure || hintsAtDiff(letter)) return false;
    if (letter.aside || hasShortlog(letter)) return true;
    if (letter.diffstat) return false;
    if (!letter.tagged) return true;
    const followsUp = letter.inReplyTo !== void 0 && !letter.number && versions.has(versionOf(letter));
    return taken.has(place(letter)) || followsUp && !isEmptyCommit(letter);
  };
}
function patchInReplyTest(originals) {
  const patches = originals.filter((letter) => letter.hasDiff);
  const senders = new Set(patches.map(addressOf));
  const versions = unique(patches.map(versionOf));
  return (reply) => {
    if (!reply.hasDiff) return reply.failure !== void 0 && senders.has(addressOf(reply));
    if (versions.every((version) => version < versionOf(reply))) return true;
    const remarks = reply.lines.slice(0, reply.diffStart).filter((line) => !line.startsWith(">"));
    const whole = reply.enclosed || remarks.some((line) => OFFERS_PATCH.test(line));
    return whole && (senders.has(addressOf(reply)) || !versions.includes(versionOf(reply)));
  };
}
function addressOf({ sender = "" }) {
  return sender.slice(sender.lastIndexOf("<") + 1).toLowerCase();
}
function withCoverVersions(members, covers) {
  const byId = groupBy(covers, (cover) => cover.messageId);
  const stated = new Set(members.map(({ version, number }) => `${version} ${number}`));
  let above;
  return members.map((letter) => {
    if (covers.has(letter)) above = letter;
    if (covers.has(letter) || letter.version !== void 0) return letter;
    const cover = (letter.inReplyTo ? byId.get(letter.inReplyTo)?.at(0) : void 0) ?? above;
    const fits = cover && letter.number && (cover.total ?? letter.total) === letter.total;
    return fits && !stated.has(`${cover.version} ${letter.number}`) ? { ...letter, version: cover.version } : letter;
  });
}
var SHORTLOG, OFFERS_PATCH, versionOf, hasShortlog;
var init_thread = __esm({
  "src/series/mail/thread.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_letter();
    init_patch();
    SHORTLOG = /^\S.* \(\d+\):\n/;
    OFFERS_PATCH = /^(---\n|Signed-off-by: )|\b(updated|revised|new|corrected|fixed) (patch|version)\b/i;
    versionOf = (letter) => letter.version ?? 1;
    hasShortlog = (letter) => letter.lines.some((line) => SHORTLOG.test(line));
  }
});

// src/series/mail/series.ts
var series_exports = {};
__export(series_exports, {
  readMail: () => readMail
});
import { basename as basename3 } from "node:path";
async function readMail(source, limits) {
  const unpacker = new Unpacker(source.name, limits);
  if (source.kind === "mail") unpacker.count(source.data.length);
  const { kind, files } = source.kind === "folder" ? readFolder(source.name, source.path, unpacker) : { kind: "mailbox", files: [{ name: source.name, text: unpacker.text(source) }] };
  const read = [];
  for (const file of files) read.push({ ...file, letters: await readLetters(file.name, file.text, unpacker) });
  if (kind === "quilt" && source.version !== void 0)
    throw new UserError(`${source.name} is a quilt series, which has no versions. Leave out #v${source.version}.`);
  const looseFiles = kind === "files";
  if (looseFiles) refuseSourceTree(source.name, read);
  const byFile = kind === "quilt" || looseFiles && source.version === void 0 && isCollection(read);
  const series = byFile ? inFileOrder(read) : fromPosting(source, read, looseFiles);
  checkCommitCount(source.name, series.patches.length, limits);
  return series;
}
function refuseSourceTree(name, files) {
  const isMailOrPatch = (letter) => letter.hasDiff || letter.sender !== void 0;
  const others = files.filter((file) => file.nested && file.letters.length && !file.letters.some(isMailOrPatch));
  const stray = others.find((file) => !/^readme/i.test(basename3(file.name)));
  if (stray)
    throw new UserError(`${stray.name} is not a patch. Name the folder that holds the patches, not all of ${name}.`);
}
function inFileOrder(files) {
  const patches = files.filter(mustHoldPatch).flatMap((file) => {
    if (!file.letters.length) return emptyPatch(file);
    const letters = file.letters.filter((letter) => letter.hasDiff || letter.number !== 0 && !letter.reply);
    return letters.map((letter) => named(patchOf(letter, file.application), file.name));
  });
  return { patches, forkPoint: baseCommitIn(files.flatMap((file) => file.letters)), head: null, mail: {} };
}
function mustHoldPatch({ name, application }) {
  return application !== void 0 || PATCH_FILE_NAME.test(name);
}
function isCollection(files) {
  const own = files.filter((file) => mustHoldPatch(file) || file.letters.some(showsChange));
  if (!own.every((file) => mustHoldPatch(file) && file.letters.length === 1)) return false;
  const letters = own.map((file) => file.letters[0]);
  const repeats = (values) => unique(values).length < values.length;
  const places = own.flatMap(({ name }) => NUMBERED_NAME.exec(basename3(name))?.[2] ?? []);
  if (letters.some((letter) => letter.number === 0) || repeats(places)) return false;
  if (repeats(letters.flatMap((letter) => letter.title || []))) return false;
  const origins = unique(letters.map(({ version, total }) => `${version} ${total}`));
  return origins.length > 1 || repeats(letters.flatMap((letter) => letter.number ?? []));
}
function showsChange(letter) {
  return letter.hasDiff || letter.tagged || hintsAtDiff(letter);
}
function fromPosting(source, files, looseFiles) {
  const letters = files.flatMap((file) => file.letters);
  const posting = pickPosting(source.name, letters, source.version);
  if (looseFiles) refusePassedOver(files, posting);
  const all = [...posting.covers, ...posting.patches];
  const totals = unique(all.flatMap((letter) => letter.total ?? []));
  if (letters.length && !posting.patches.length && !totals.length)
    throw source.kind === "mail" ? mailError(letters[0].source, NO_PATCH) : new UserError(
      `the folder ${source.name} has no patch. Name a folder from git format-patch or quilt, or a Maildir.`
    );
  const members = posting.patches.map((letter) => {
    const patch = patchOf(letter);
    return { letter, number: letter.number, patch: looseFiles ? named(patch, letter.source.file) : patch };
  });
  if (looseFiles) members.push(...emptyCommits(files, posting));
  const pickedOut = source.kind === "mail" && posting.only && !posting.covers.length && isOneMail(posting.patches);
  const patches = inSeriesOrder(source.name, members, pickedOut && totals.length === 1 ? [] : totals);
  return { patches, forkPoint: baseCommitIn(all), head: null, mail: { version: posting.version } };
}
function isOneMail(letters) {
  return unique(letters.map((letter) => letter.number)).length === 1;
}
function refusePassedOver(files, { patches, covers, only }) {
  const used = new Set([...patches, ...covers].map((letter) => letter.source));
  for (const { name, letters } of files.filter(mustHoldPatch)) {
    const accounted = letters.some((letter) => used.has(letter.source) || !only && (letter.hasDiff || letter.tagged));
    if (letters.length && !accounted) throw mailError({ file: name, line: 1 }, NO_PATCH);
  }
}
function emptyCommits(files, { version = 1, patches }) {
  const numbered = patches.some((letter) => letter.number);
  return files.flatMap((file) => {
    const name = NUMBERED_NAME.exec(basename3(file.name));
    if (file.letters.length || !name || Number(name[1] ?? version) !== version) return [];
    return { patch: emptyPatch(file), number: numbered ? Number(name[2]) : void 0 };
  });
}
function emptyPatch({ name }) {
  return named(newPatch(hashOf(basename3(name)), "", [], []), name);
}
function named(patch, file) {
  if (patch.message.length) return patch;
  return {
    ...patch,
    message: [
      basename3(file).replace(PATCH_FILE_NAME, "").replace(/^(v[\d.]+-)?\d+[-_](?=.)/, "")
    ]
  };
}
function baseCommitIn(letters) {
  for (const { lines: lines2 } of letters) {
    const line = lines2.findLast((line2) => /^base-commit: [0-9a-f]{40,64}\n/.test(line2));
    if (line) return line.slice("base-commit: ".length, -1);
  }
  return null;
}
var NO_PATCH, NUMBERED_NAME;
var init_series2 = __esm({
  "src/series/mail/series.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_limits();
    init_files();
    init_folder();
    init_letter();
    init_order();
    init_patch();
    init_thread();
    NO_PATCH = "found no patch. Expected a mailbox, a patch from git format-patch, a unified diff or a bundle.";
    NUMBERED_NAME = /^(?:v([\d.]+)-)?(\d{4})-/;
  }
});

// src/library/index.ts
init_errors();

// src/text/diff/diff.ts
init_collections();
init_text();

// src/text/diff/differ.ts
init_collections();

// src/text/diff/sieve.ts
var Sieve = class {
  /** For each token, the number of the last call in whose other text it occurred. */
  #seenIn = new Uint32Array(0);
  #question = 0;
  #keptLines = new Int32Array(0);
  #keptTokens = new Int32Array(0);
  /** The tokens between the common ends that `other` has there too. All are below `tokenCount`. */
  keepShared(tokens, other, prefix, suffix, tokenCount) {
    if (this.#seenIn.length < tokenCount) this.#seenIn = new Uint32Array(tokenCount);
    if (this.#keptLines.length < tokens.length) {
      this.#keptLines = new Int32Array(tokens.length);
      this.#keptTokens = new Int32Array(tokens.length);
    }
    const [seenIn, question] = [this.#seenIn, ++this.#question];
    for (let at = prefix; at < other.length - suffix; at++) seenIn[other[at]] = question;
    let count3 = 0;
    for (let at = prefix; at < tokens.length - suffix; at++) {
      if (seenIn[tokens[at]] !== question) continue;
      this.#keptLines[count3] = at;
      this.#keptTokens[count3++] = tokens[at];
    }
    return this.#keptTokens.subarray(0, count3);
  }
  /** Where a token of the last answer stands in its text. */
  lineOf(index) {
    return this.#keptLines[index];
  }
};

// src/text/diff/slide.ts
var MAX_PLACES_WEIGHED = 100;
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
      opposite ??= new Set(otherSide.map((run) => run.gap));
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
function blockBoundaries(lines2) {
  const isBlank = (at) => at < 0 || at >= lines2.length || !/\S/.test(lines2[at]);
  const cut = (at) => {
    let first = at;
    while (first < lines2.length && first < at + 3 && isBlank(first)) first++;
    const indent = /^[ \t]*/.exec(lines2.at(first) ?? "")?.[0].replaceAll("	", "        ").length ?? 0;
    const blankness = isBlank(at - 1) ? 0 : isBlank(at) ? 1 : 2;
    return 5 * Math.min(indent, 40) + blankness;
  };
  return (start, end) => cut(start) + cut(end);
}

// node_modules/diff/libesm/diff/base.js
var Diff = class {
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

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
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
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}

// src/text/diff/subsequence.ts
init_collections();

// src/text/diff/search.ts
var UNREACHED = -1;
var furthest = new Int32Array(0);
var rowStart = (edits) => edits * (edits + 1) >> 1;
function search(before, after, maxEdits) {
  const [width, height] = [before.length, after.length];
  const limit = Math.min(maxEdits, width + height);
  if (furthest.length < rowStart(limit + 1)) furthest = new Int32Array(rowStart(limit + 1));
  const table = furthest;
  for (let edits = 0; edits <= limit; edits++) {
    const row = rowStart(edits);
    const rowAbove = row - edits;
    let left = UNREACHED;
    for (let column = 0, diagonal = -edits; column <= edits; column++, diagonal += 2) {
      const right = column < edits ? table[rowAbove + column] : UNREACHED;
      let x = edits ? startOfStep(left, right, diagonal, width, height) : 0;
      let y = x - diagonal;
      left = right;
      if (x !== UNREACHED) for (; x < width && y < height && before[x] === after[y]; y++) x++;
      table[row + column] = x;
      if (x === width && y === height) return pathTo(edits, column, width, height);
    }
  }
  let [best, bestProgress] = [0, -1];
  for (let column = 0; column <= limit; column++) {
    const x = table[rowStart(limit) + column];
    const progress = 2 * x - (2 * column - limit);
    if (x !== UNREACHED && progress > bestProgress) [best, bestProgress] = [column, progress];
  }
  return pathTo(limit, best, width, height);
}
function startOfStep(left, right, diagonal, width, height) {
  const byRemoval = left !== UNREACHED && left < width ? left + 1 : UNREACHED;
  const byInsertion = right - diagonal <= height ? right : UNREACHED;
  return Math.max(byInsertion, byRemoval);
}
function pathTo(lastEdits, lastColumn, width, height) {
  const before = furthest[rowStart(lastEdits) + lastColumn];
  const after = before - (2 * lastColumn - lastEdits);
  const replay2 = (onMatch) => {
    const matches2 = [];
    for (let [edits, column] = [lastEdits, lastColumn]; edits >= 0; edits--) {
      const above = rowStart(edits - 1) + column;
      const left = column > 0 ? furthest[above - 1] : UNREACHED;
      const right = column < edits ? furthest[above] : UNREACHED;
      const diagonal = 2 * column - edits;
      const start = edits ? startOfStep(left, right, diagonal, width, height) : 0;
      const count3 = furthest[rowStart(edits) + column] - start;
      if (count3) matches2.push(start, start - diagonal, count3);
      const cameByInsertion = right === start && start - diagonal <= height;
      if (!cameByInsertion) column--;
    }
    for (let at = matches2.length - 3; at >= 0; at -= 3) onMatch(matches2[at], matches2[at + 1], matches2[at + 2]);
  };
  return { before, after, isComplete: before === width && after === height, replay: replay2 };
}

// src/text/diff/subsequence.ts
var SHORT_INPUT = 64;
var MAX_EXACT_EDITS = 1500;
var LOOK_AHEAD = 128;
function matchTokens(before, after, onMatch) {
  const [prefix] = commonEnds(before, after);
  if (prefix === Math.min(before.length, after.length)) {
    if (prefix) onMatch(0, 0, prefix);
  } else if (before.length + after.length <= SHORT_INPUT) {
    matchShort(before, after, onMatch);
  } else {
    const exact = search(before, after, MAX_EXACT_EDITS);
    if (exact.isComplete) exact.replay(onMatch);
    else matchInSteps(before, after, onMatch);
  }
}
function matchInSteps(before, after, onMatch) {
  let [beforeFrom, afterFrom] = [0, 0];
  for (const [beforeAt, afterAt] of [...anchors(before, after), [before.length, after.length]]) {
    while (beforeFrom < beforeAt && afterFrom < afterAt) {
      const step = search(before.subarray(beforeFrom, beforeAt), after.subarray(afterFrom, afterAt), LOOK_AHEAD);
      step.replay((beforeStart, afterStart, count3) => onMatch(beforeFrom + beforeStart, afterFrom + afterStart, count3));
      beforeFrom += step.before;
      afterFrom += step.after;
    }
    if (beforeAt < before.length) onMatch(beforeAt, afterAt, 1);
    beforeFrom = beforeAt + 1;
    afterFrom = afterAt + 1;
  }
}
function matchShort(before, after, onMatch) {
  let [beforeAt, afterAt] = [0, 0];
  for (const { added, removed, count: count3 } of diffArrays([...before], [...after])) {
    if (!added && !removed) onMatch(beforeAt, afterAt, count3);
    if (!added) beforeAt += count3;
    if (!removed) afterAt += count3;
  }
}
function anchors(before, after) {
  const size = [before, after].reduce((most, tokens) => tokens.reduce((a, b) => Math.max(a, b + 1), most), 0);
  const [inBefore, inAfter] = [solePositions(before, size), solePositions(after, size)];
  const shared = [];
  for (let at = 0; at < before.length; at++)
    if (inBefore[before[at]] > 0 && inAfter[before[at]] > 0) shared.push([at, inAfter[before[at]] - 1]);
  return longestIncreasing(shared.map(([, afterAt]) => afterAt)).map((index) => shared[index]);
}
function solePositions(tokens, size) {
  const positions = new Int32Array(size);
  for (let at = 0; at < tokens.length; at++) positions[tokens[at]] = positions[tokens[at]] ? -1 : at + 1;
  return positions;
}

// src/text/diff/tokens.ts
var FIRST_SLOTS = 64;
var MANY_LINES = 5e4;
function tokensFor(lineCount) {
  return lineCount < MANY_LINES ? new FewTokens() : new ManyTokens();
}
var FewTokens = class {
  lines = [];
  #tokens = /* @__PURE__ */ new Map();
  of(line) {
    const known = this.#tokens.get(line);
    if (known !== void 0) return known;
    this.#tokens.set(line, this.lines.length);
    return this.lines.push(line) - 1;
  }
};
var ManyTokens = class {
  lines = [];
  #hashes = new Int32Array(FIRST_SLOTS / 2);
  /** An open-addressed table of tokens plus one. It is never more than half full. */
  #slots = new Int32Array(FIRST_SLOTS);
  /** Nobody can write lines that collide on purpose. Tokens do not depend on it. */
  #seed = Math.random() * 2 ** 32 | 0;
  of(line) {
    let hash = this.#seed;
    for (let at = 0; at < line.length; at++) {
      hash = Math.imul(hash ^ line.charCodeAt(at), 2654435761);
      hash ^= hash >>> 15;
    }
    const mask = this.#slots.length - 1;
    let slot = hash & mask;
    for (; this.#slots[slot]; slot = slot + 1 & mask) {
      const token2 = this.#slots[slot] - 1;
      if (this.#hashes[token2] === hash && this.lines[token2] === line) return token2;
    }
    const token = this.lines.push(line) - 1;
    this.#hashes[token] = hash;
    this.#slots[slot] = token + 1;
    if (this.lines.length === this.#hashes.length) this.#grow();
    return token;
  }
  #grow() {
    const hashes = new Int32Array(2 * this.lines.length);
    hashes.set(this.#hashes);
    const slots = new Int32Array(2 * hashes.length);
    const mask = slots.length - 1;
    for (let token = 0; token < this.lines.length; token++) {
      let slot = hashes[token] & mask;
      while (slots[slot]) slot = slot + 1 & mask;
      slots[slot] = token + 1;
    }
    this.#hashes = hashes;
    this.#slots = slots;
  }
};

// src/text/diff/differ.ts
var Differ = class {
  #tokens;
  #sieves = [new Sieve(), new Sieve()];
  /** `lineCount` is roughly how many lines it will be given. */
  constructor(lineCount = 0) {
    this.#tokens = tokensFor(lineCount);
  }
  tokenize(lines2) {
    const tokens = new Int32Array(lines2.length);
    const known = this.#tokens.lines;
    for (let at = 0, next = 0; at < lines2.length; next = tokens[at++] + 1)
      tokens[at] = next < known.length && known[next] === lines2[at] ? next : this.#tokens.of(lines2[at]);
    return tokens;
  }
  edits(before, after, placement) {
    const [prefix, suffix] = commonEnds(before, after);
    const [beforeSieve, afterSieve] = this.#sieves;
    const beforeTokens = beforeSieve.keepShared(before, after, prefix, suffix, this.#tokens.lines.length);
    const afterTokens = afterSieve.keepShared(after, before, prefix, suffix, this.#tokens.lines.length);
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
    matchTokens(beforeTokens, afterTokens, (beforeStart, afterStart, count3) => {
      for (let i = 0; i < count3; i++) keep(beforeSieve.lineOf(beforeStart + i), afterSieve.lineOf(afterStart + i));
    });
    keep(before.length - suffix, after.length - suffix);
    const slidRemoved = slideRuns(before, removed, added, placement?.before);
    return joinRuns(slidRemoved, slideRuns(after, added, slidRemoved, placement?.after));
  }
};
function joinRuns(removed, added) {
  const edits = [];
  let [nextRemoved, nextAdded, removedLines, addedLines] = [0, 0, 0, 0];
  const length = (run) => run.end - run.start;
  while (nextRemoved < removed.length || nextAdded < added.length) {
    const gap = Math.min(removed.at(nextRemoved)?.gap ?? Infinity, added.at(nextAdded)?.gap ?? Infinity);
    const beforeStart = gap + removedLines;
    const afterStart = gap + addedLines;
    if (removed.at(nextRemoved)?.gap === gap) removedLines += length(removed[nextRemoved++]);
    if (added.at(nextAdded)?.gap === gap) addedLines += length(added[nextAdded++]);
    edits.push({ beforeStart, beforeEnd: gap + removedLines, afterStart, afterEnd: gap + addedLines });
  }
  return edits;
}

// src/text/diff/diff.ts
var DEFAULT_CONTEXT = 3;
var ROOM_TO_SLIDE = 128;
function simplifierOf({ ignoreWhitespace: ignoreWhitespace2, ignoreSpaceChange }) {
  if (ignoreWhitespace2) return withoutWhitespace;
  return ignoreSpaceChange ? withSingleSpaces : void 0;
}
function diffText(before, after, options = {}) {
  return diffLines(splitLines(before), splitLines(after), options);
}
function diffLines(before, after, options = {}) {
  return spansOf(findEdits(before, after, options), before.length, options.context).map((span) => {
    const lines2 = [];
    walkSpan(span, (sign, at) => lines2.push(sign + (sign === "-" ? before : after)[at]));
    return {
      beforeStart: span.beforeStart + 1,
      beforeCount: span.beforeEnd - span.beforeStart,
      afterStart: span.afterStart + 1,
      afterCount: span.afterEnd - span.afterStart,
      heading: "",
      lines: lines2
    };
  });
}
function findEdits(before, after, options = {}) {
  const [above, below] = commonEnds(before, after).map((length) => Math.max(0, length - ROOM_TO_SLIDE));
  const [beforeMiddle, afterMiddle] = [before, after].map((lines2) => lines2.slice(above, lines2.length - below));
  const differ = new Differ(beforeMiddle.length + afterMiddle.length);
  const simplify = simplifierOf(options);
  const tokenize = (lines2) => differ.tokenize(simplify ? lines2.map(simplify) : lines2);
  const placement = { before: blockBoundaries(beforeMiddle), after: blockBoundaries(afterMiddle) };
  return differ.edits(tokenize(beforeMiddle), tokenize(afterMiddle), placement).map((edit) => ({
    beforeStart: edit.beforeStart + above,
    beforeEnd: edit.beforeEnd + above,
    afterStart: edit.afterStart + above,
    afterEnd: edit.afterEnd + above
  }));
}
function stretchesAround(lines2, matters, context = DEFAULT_CONTEXT) {
  const stretches = [];
  for (let at = 0; at < lines2.length; at++) {
    if (!matters(lines2[at], at)) continue;
    const last = stretches.at(-1);
    const end = Math.min(lines2.length, at + 1 + context);
    if (last && at - context <= last.end) last.end = end;
    else stretches.push({ start: Math.max(0, at - context), end });
  }
  return stretches;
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

// src/library/index.ts
init_hunk();

// src/text/patch/apply.ts
init_errors();
init_signs();
init_text();

// src/text/patch/split.ts
init_hunk();
init_signs();
function splitHunks(hunks) {
  const pieces = [];
  for (const hunk of hunks) {
    const { lines: lines2, heading } = hunk;
    let { beforeStart, afterStart } = hunk;
    let from = 0;
    let at = endOfContext(lines2, 0);
    while (at < lines2.length) {
      let added = 0;
      let removed = 0;
      for (; at < lines2.length && !isContext(lines2[at]); at++) {
        if (isAdded(lines2[at])) added++;
        if (isRemoved(lines2[at])) removed++;
      }
      const end = endOfContext(lines2, at);
      const own = end - from === lines2.length ? lines2 : lines2.slice(from, end);
      const beforeCount = own.length - added;
      const afterCount = own.length - removed;
      pieces.push({ beforeStart, beforeCount, afterStart, afterCount, heading, lines: own });
      beforeStart += at - from - added;
      afterStart += at - from - removed;
      from = at;
      at = end;
    }
  }
  return pieces;
}
function endOfContext(lines2, from) {
  let at = from;
  while (at < lines2.length && isContext(lines2[at])) at++;
  return at;
}
function coalesceHunks(hunks) {
  const joined2 = [];
  let beforeEnd = -Infinity;
  for (const hunk of hunks) {
    const overlap = beforeEnd - hunk.beforeStart;
    if (overlap < 0) joined2.push({ ...hunk, lines: [...hunk.lines] });
    else for (const line of hunk.lines.slice(overlap)) joined2[joined2.length - 1].lines.push(line);
    beforeEnd = hunk.beforeStart + hunk.beforeCount;
  }
  return recountHunks(joined2);
}
function selectHunks(hunks, keep) {
  return recountHunks(hunks.filter(keep));
}
function changeOf({ beforeStart, heading, lines: lines2 }) {
  const parts = {
    above: [],
    removed: [],
    below: []
  };
  let context = parts.above;
  for (const line of lines2) {
    if (!isContext(line)) context = parts.below;
    if (!isAdded(line)) (isRemoved(line) ? parts.removed : context).push(withoutSign(line));
  }
  return { at: beforeStart - 1 + parts.above.length, heading, ...parts };
}
function changeKey({ lines: lines2 }) {
  return lines2.filter((line) => !isContext(line)).join("\n");
}

// src/text/patch/apply.ts
function applyHunks(text2, hunks) {
  const before = splitLines(text2);
  const parts = [];
  let at = 0;
  const mismatch = () => new UserError(`the patch does not apply at line ${at + 1}. It was made for another version of the text.`);
  for (const hunk of coalesceHunks(hunks)) {
    if (hunk.beforeStart - 1 > before.length) throw mismatch();
    while (at < hunk.beforeStart - 1) parts.push(before[at++]);
    for (const line of hunk.lines) {
      if (!isAdded(line) && before[at] !== withoutSign(line)) throw mismatch();
      if (!isAdded(line)) at++;
      if (!isRemoved(line)) parts.push(withoutSign(line));
    }
  }
  return parts.concat(before.slice(at)).join("");
}
var LINES_LOOKED_FOR = 20;
function mayHaveAdded(text2, { hunks }) {
  const added = hunks.flatMap(({ lines: lines2 }) => lines2).filter(isAdded);
  return added.slice(0, LINES_LOOKED_FOR).every((line) => text2.includes(withoutSign(line)));
}

// src/library/index.ts
init_parse();
init_print();
init_text();

// src/report/view/narrow.ts
init_collections();

// src/compare/dual-hunks.ts
init_print();
init_signs();
init_text();
var MAX_HEADING_LENGTH = 80;
var MAX_REMOVED_BETWEEN = 10;
var MAX_HEADING_DISTANCE = 500;
function cutIntoHunks(path, lines2, firstLine, context, matters = isMarked) {
  let [counted, line] = [0, firstLine];
  let [heading, headingAt] = ["", -Infinity];
  return joinAcrossRemovals(stretchesAround(lines2, matters, context), lines2).map(({ start, end }) => {
    for (; counted < start; counted++) {
      if (!isInLaterFile(lines2[counted])) continue;
      if (/^..[A-Za-z_$]/.test(lines2[counted])) [heading, headingAt] = [lines2[counted], line];
      line++;
    }
    const text2 = line - headingAt > MAX_HEADING_DISTANCE ? "" : withoutSign(withoutSign(heading));
    const place = { path, line, heading: text2.slice(0, MAX_HEADING_LENGTH).trimEnd() };
    const own = lines2.slice(start, end);
    const printed = own.every(hasNewline) ? own : own.flatMap((each) => printedLines([each], `${publishedSign(each)}\\ No newline at end of file
`));
    return { hunk: { ...place, ...publishedLines(printed) }, start, end };
  });
}
function joinAcrossRemovals(stretches, lines2) {
  const joined2 = [];
  for (const { start, end } of stretches) {
    const last = joined2.at(-1);
    const isSamePlace = last && start - last.end <= MAX_REMOVED_BETWEEN && !lines2.slice(last.end, start).some(isInLaterFile);
    if (isSamePlace) joined2[joined2.length - 1] = { start: last.start, end };
    else joined2.push({ start, end });
  }
  return joined2;
}
function publishedSign(line) {
  const sign = outerSign(line);
  return sign === GONE_FROM_BOTH ? "-" : sign === NEW_IN_BASE ? " " : sign;
}
function publishedLines(lines2) {
  const [back, newInBase] = [[], []];
  const published = lines2.map((line, index) => {
    const sign = outerSign(line);
    if (sign === "-" && innerSign(line) === "-") back.push(index);
    if (sign === NEW_IN_BASE) newInBase.push(index);
    return sign === NEW_IN_BASE || sign === GONE_FROM_BOTH ? publishedSign(line) + withoutSign(line) : line;
  });
  return { lines: published, ...back.length > 0 && { back }, ...newInBase.length > 0 && { newInBase } };
}
function workingLines({ lines: lines2, back, newInBase }) {
  if (!newInBase && !lines2.some((line) => line.startsWith("--"))) return lines2;
  const [isBack, isNew] = [new Set(back), new Set(newInBase)];
  return lines2.map((line, index) => {
    if (isNew.has(index)) return NEW_IN_BASE + withoutSign(line);
    return line.startsWith("--") && !isBack.has(index) ? GONE_FROM_BOTH + withoutSign(line) : line;
  });
}

// src/report/view/narrow.ts
init_hunk();
init_print();
init_signs();

// src/report/view/changed-lines.ts
init_collections();
init_signs();
function directionOf(line, dual) {
  if (dual) return dualDirection(line);
  return isAdded(line) ? "added" : isRemoved(line) ? "removed" : void 0;
}
function textOf(line, dual) {
  return line.slice(dual ? 2 : 1);
}
function isRemarkOfOneSide(line, dual) {
  return dual ? outerSign(line) !== " " && innerSign(line) === "\\" : isRemark(line);
}
function isInAfter(line, dual) {
  return dual ? isInLaterFile(line) : isContext(line) || isAdded(line);
}
function lineNumberAt({ line, lines: lines2, dual, folds }, index) {
  const folded2 = [...folds ?? []].filter(([at, { direction }]) => at < index && direction === "added");
  const shown = sum(lines2.slice(0, index), (each) => Number(isInAfter(each, dual)));
  return (line ?? 1) + shown + sum(folded2, ([, { length }]) => length);
}
function sizeOfHunks(hunks) {
  const count3 = (direction) => sum(hunks, ({ lines: lines2, dual }) => sum(lines2, (line) => Number(directionOf(line, dual) === direction)));
  return { added: count3("added"), removed: count3("removed") };
}
function sizeOf(file) {
  return file.conflicted ? sizeOfHunks(file.hunks.map((hunk) => ({ lines: workingLines(hunk), dual: true }))) : file;
}
function recut(hunk, lines2, context) {
  const { dual } = hunk;
  const matters = (line) => !!directionOf(line, dual) || isRemarkOfOneSide(line, dual);
  let [counted, number] = [0, hunk.line ?? 1];
  return stretchesAround(lines2, matters, context).map(({ start, end }) => {
    for (; counted < start; counted++) number += Number(isInAfter(lines2[counted], dual));
    return {
      ...hunk,
      line: start && hunk.line !== null ? number : hunk.line,
      earlierLine: start ? void 0 : hunk.earlierLine,
      lines: lines2.slice(start, end)
    };
  });
}
function totalSize(files) {
  const sizes = files.map(sizeOf);
  return { added: sum(sizes, ({ added }) => added), removed: sum(sizes, ({ removed }) => removed) };
}

// src/compare/file-kinds.ts
import { posix } from "node:path";
var LOCK_FILES = /* @__PURE__ */ new Set([
  ".terraform.lock.hcl",
  "bun.lock",
  "Cargo.lock",
  "Cartfile.resolved",
  "Chart.lock",
  "composer.lock",
  "conan.lock",
  "deno.lock",
  "flake.lock",
  "Gemfile.lock",
  "go.sum",
  "go.work.sum",
  "Gopkg.lock",
  "gradle.lockfile",
  "mix.lock",
  "MODULE.bazel.lock",
  "npm-shrinkwrap.json",
  "package-lock.json",
  "Package.resolved",
  "packages.lock.json",
  "paket.lock",
  "pdm.lock",
  "Pipfile.lock",
  "pixi.lock",
  "pnpm-lock.yaml",
  "Podfile.lock",
  "poetry.lock",
  "pubspec.lock",
  "renv.lock",
  "stack.yaml.lock",
  "uv.lock",
  "yarn.lock"
]);
function isLockFile(path) {
  return LOCK_FILES.has(posix.basename(path));
}
var INDENTED_LANGUAGES = /\.(py[iwx]?|ipynb|bzl|star|gd|ya?ml|mk|mak|coffee|elm|fs[ix]?|l?hs|nim|haml|jade|pug|sass|slim|styl|rst)$/;
var INDENTED_FILES = /^((gnu)?makefile(\..*)?|justfile|build(\.bazel)?|workspace|sconstruct|sconscript|snakefile|tiltfile)$/;
function hasMeaningfulIndents(path) {
  const name = posix.basename(path).toLowerCase();
  return INDENTED_LANGUAGES.test(name) || INDENTED_FILES.test(name);
}

// src/report/view/whitespace.ts
init_signs();
init_text();
function ignoreWhitespace(lines2, dual, simplify) {
  const unchanged = { lines: lines2, count: 0 };
  const directions = lines2.map((line) => whichTextHas(line, dual));
  if (!directions.includes("removed") || !directions.includes("added")) return unchanged;
  const changed = lines2.filter((_, at) => directions[at] === "removed" || directions[at] === "added");
  if (!hasTwoSpellings(changed, dual, simplify)) return unchanged;
  const before = lines2.filter((_, at) => directions[at] === "removed" || directions[at] === "both");
  const after = lines2.filter((_, at) => directions[at] === "added" || directions[at] === "both");
  const texts = [before, after].map((side2) => side2.map((line) => textOf(line, dual)));
  const keys = texts.map((side2) => side2.map(simplify));
  const result = [];
  let [count3, inBefore] = [0, 0];
  const whole = { beforeStart: 0, beforeEnd: before.length, afterStart: 0, afterEnd: after.length };
  walkSpan({ ...whole, edits: findEdits(keys[0], keys[1]) }, (sign, at) => {
    if (sign === " " && texts[0][inBefore] !== texts[1][at]) count3++;
    if (sign !== "+") inBefore++;
    const line = (sign === "-" ? before : after)[at];
    result.push(
      dual ? DUAL_SIGNS[sign][lineKindOf(line)] + textOf(line, true) : signOf(line) === "\\" ? line : sign + withoutSign(line)
    );
  });
  return count3 ? { lines: result, count: count3 } : unchanged;
}
function layoutRemoverFor(path) {
  if (!hasMeaningfulIndents(path)) return withoutLayout;
  return (line) => line.trim() ? line.slice(0, line.length - line.trimStart().length) + withoutLayout(line) : "";
}
function isWhitespaceOnly(file) {
  if (file.conflicted || file.fileFacts.length || !file.hunks.length) return false;
  const simplify = layoutRemoverFor(file.path);
  return file.hunks.every(({ lines: lines2 }) => {
    const [before, after] = ["+", "-"].map(
      (other) => lines2.filter((line) => signOf(line) !== other && /^.\s*\S/.test(line))
    );
    const isAlike = (line, at) => simplify(withoutSign(line)) === simplify(withoutSign(after[at]));
    return before.length === after.length && before.every(isAlike);
  });
}
function whichTextHas(line, dual) {
  const direction = directionOf(line, dual);
  if (direction || !dual) return direction ?? "both";
  if (innerSign(line) === "\\") return outerSign(line) === "+" ? "added" : outerSign(line) === "-" ? "removed" : "both";
  return innerSign(line) === "-" || outerSign(line) === GONE_FROM_BOTH ? "neither" : "both";
}
function lineKindOf(line) {
  return innerSign(line) === "+" ? "patch" : innerSign(line) === "\\" ? "remark" : "base";
}
var DUAL_SIGNS = {
  "-": { patch: "-+", base: "+-", remark: "-\\" },
  " ": { patch: " +", base: "  ", remark: " \\" },
  "+": { patch: "++", base: "--", remark: "+\\" }
};
function hasTwoSpellings(lines2, dual, simplify) {
  const spellings = /* @__PURE__ */ new Map();
  return lines2.some((line) => {
    const text2 = textOf(line, dual);
    const key = simplify(text2);
    const known = spellings.get(key);
    if (known === void 0) spellings.set(key, text2);
    return known !== void 0 && known !== text2;
  });
}

// src/report/view/narrow.ts
function narrow({ comparison, patches }, filter, options) {
  const names = /* @__PURE__ */ new Map();
  for (const file of [...patches.before, ...patches.after].flatMap(({ files }) => files))
    if (pathsOf(file).length > 1) append(names, pathOf(file), pathsOf(file)[0]);
  for (const { path, fileFacts } of comparison.netDiff ?? [])
    for (const fact of fileFacts) if (fact.kind === "renamed") append(names, path, fact.from);
  if (options.paths?.length) {
    const touched = [...patches.before, ...patches.after].flatMap(({ files }) => files.flatMap(pathsOf));
    for (const pathspec of filter.unmatched([...touched, ...(comparison.netDiff ?? []).map(({ path }) => path)]))
      options.onWarning?.(`'${pathspec}' matches no file that either side changes. Check the path.`);
  }
  const isWanted = (path) => [path, ...names.get(path) ?? []].some(filter.wanted);
  const isExcluded = (path) => [path, ...names.get(path) ?? []].every(filter.excluded);
  const simplify = simplifierOf(options);
  const shown = (hunks) => hunks.filter(({ path }) => isWanted(path) && !isExcluded(path)).flatMap((hunk) => simplify ? dualIgnoringWhitespace(hunk, simplify, options.context) : hunk);
  const narrowEntry = (entry) => ({
    ...entry,
    hunks: shown(entry.hunks),
    differences: entry.differences?.filter(({ path }) => isWanted(path)).map(narrowFile),
    moves: entry.moves.filter(({ path }) => isWanted(path)).map((move) => ({ ...move, hunks: shown(move.hunks) })),
    excluded: unique(entry.hunks.map(({ path }) => path)).filter((path) => isWanted(path) && isExcluded(path))
  });
  const touchesWanted = (entry) => ["before", "after"].some(
    (side2) => entry[side2].some(({ position }) => patches[side2][position - 1].files.flatMap(pathsOf).some(filter.wanted))
  );
  const narrowFile = (file) => {
    if (isExcluded(file.path))
      return { ...file, excluded: true, hunks: [], ...file.conflicted && { resolvedHunks: [] } };
    if (file.conflicted) return { ...file, hunks: shown(file.hunks) };
    if (!simplify) return file;
    const hunks = file.hunks.flatMap((hunk) => plainIgnoringWhitespace(hunk, options));
    const isEmpty = !file.fileFacts.length && !hunks.length;
    const fileFacts = isEmpty ? [{ kind: "whitespace only" }] : file.fileFacts;
    return { ...file, fileFacts, ...countChangedLines(hunks), hunks };
  };
  const netDiff = comparison.netDiff?.filter(({ path }) => isWanted(path)).map(narrowFile) ?? null;
  return {
    ...comparison,
    // A backport's first line is made from its entries, so it keeps them all.
    entries: comparison.entries.filter((entry) => !options.paths?.length || comparison.backport || touchesWanted(entry)).map(narrowEntry),
    netDiff,
    named: filter.named.length ? filter.named : void 0,
    outsidePaths: (comparison.netDiff?.length ?? 0) - (netDiff?.length ?? 0)
  };
}
async function netPatchOf({ readPatch }, { wanted }) {
  return readPatch && printPatch((await readPatch()).filter((file) => pathsOf(file).some(wanted)));
}
function dualIgnoringWhitespace(hunk, simplify, context) {
  const { lines: lines2, count: count3 } = ignoreWhitespace(workingLines(hunk), true, simplify);
  if (!count3) return [hunk];
  return recut({ ...hunk, dual: true }, lines2, context).map((part, index) => ({
    ...hunk,
    line: part.line,
    fileFacts: index ? void 0 : hunk.fileFacts,
    back: void 0,
    newInBase: void 0,
    ...publishedLines(part.lines)
  }));
}
function plainIgnoringWhitespace({ lines: lines2, heading, beforeStart, afterStart }, options) {
  const [before, after] = ["+", "-"].map(
    (other) => lines2.filter((line) => signOf(line) !== other).map((line) => withoutSign(line))
  );
  return diffLines(before, after, options).map((hunk) => ({
    ...hunk,
    heading,
    beforeStart: hunk.beforeStart + beforeStart - 1,
    afterStart: hunk.afterStart + afterStart - 1
  }));
}

// src/options/kinds.ts
init_errors();
var isText = (value) => typeof value === "string";
var text = { noun: "a string", accepts: isText, parse: (typed) => typed };
function count(prefix = "") {
  return {
    noun: "a whole number",
    accepts: (value) => Number.isInteger(value) && Number(value) >= 0,
    parse: (typed, name) => {
      const digits = typed.startsWith(prefix) ? typed.slice(prefix.length) : typed;
      if (/^\d{1,9}$/.test(digits)) return Number(digits);
      throw new UserError(`${name} must be a whole number, not '${digits}'.`);
    }
  };
}
function choice(choices, otherNames = {}) {
  return {
    ...text,
    parse: (typed, name) => {
      const chosen = Object.hasOwn(otherNames, typed) ? otherNames[typed] : choices.find((each) => each === typed);
      if (chosen === void 0) throw new UserError(`${name} must be one of ${choices.join(", ")}, not '${typed}'.`);
      return chosen;
    }
  };
}
var yesOrNo = {
  noun: "true or false",
  accepts: (value) => typeof value === "boolean",
  parse: (typed, name) => choice(["false", "true"]).parse(typed.toLowerCase(), name) === "true"
};
function list(parse2) {
  return { noun: "an array of strings", accepts: (value) => Array.isArray(value) && value.every(isText), parse: parse2 };
}
var lines = list((typed) => typed.split("\n").flatMap((line) => line.trim() || []));
function someOf(choices) {
  return list(
    (typed, name) => typed.split(/[\s,]+/).flatMap((word) => word && word !== "none" ? choice(choices).parse(word, name) : [])
  );
}
var side = {
  ...text,
  noun: "a string or { name, data }",
  accepts: (value) => isText(value) || value.data instanceof Uint8Array
};
var listener = { noun: "a function", accepts: (value) => typeof value === "function" };

// src/options/table.ts
function onOff(flag, help) {
  return { kind: yesOrNo, switches: { [flag]: true }, help };
}
function valued(kind, flag, help) {
  return { kind, flags: [flag], help };
}
function input(name, kind, fallback) {
  return { input: name, kind, default: fallback };
}
var MERGE_FORMATS = ["off", "remerge", "first-parent", "separate", "combined"];
var SHORT_FORMATS = { none: "off", r: "remerge", 1: "first-parent", m: "separate", on: "separate" };
var mergeFormat = choice(MERGE_FORMATS, {
  ...SHORT_FORMATS,
  c: "combined",
  cc: "combined",
  "dense-combined": "combined"
});
var notesRefs = list((ref, _, previous = [""]) => [.../* @__PURE__ */ new Set([...previous, ref])]);
var versionOrNone = {
  ...count(),
  parse: (typed, name, previous) => typed ? count("v").parse(typed, name) : previous
};
var format = choice(["text", "markdown", "html", "json", "patch"]);
var INPUT = {
  before: { kind: side, input: "before" },
  after: { kind: side, input: "after" },
  cwd: { kind: text },
  creationFactor: {
    ...valued(count(), "--creation-factor=<n>", "the cost of leaving a commit unpaired, in percent (60)"),
    ...input("creation-factor", count(), 60)
  },
  worktree: onOff("--worktree", "add uncommitted changes to <after>"),
  backportOf: {
    ...valued(text, "--backport-of=<branch>", "compare one side, a backport, with its originals there"),
    input: "backport-of"
  },
  base: valued(text, "--base=<commit>", "the base branch, or where mail applies"),
  notes: {
    ...valued(notesRefs, "--notes[=<ref>]", "compare these notes too; --no-notes compares none"),
    default: [""],
    switches: { "--no-notes": [] }
  },
  merges: {
    kind: mergeFormat,
    default: "remerge",
    flags: ["--diff-merges=<format>"],
    switches: { "--remerge-diff": "remerge", "--no-diff-merges": "off" },
    help: "remerge (the default; also --remerge-diff), off (the default with --classic), first-parent, separate or combined"
  },
  maxCommits: {
    ...valued(count(), "--max-commits=<n>", "refuse a side with more commits (5000)"),
    ...input("max-commits", count(), 5e3)
  },
  maxPatchMib: {
    ...valued(count(), "--max-patch-mib=<n>", "refuse a side with more MiB of patches (256)"),
    ...input("max-patch-mib", count(), 256)
  }
};
var OUTPUT = {
  classic: onOff("--classic", "git's pairing and git's text, with nothing added"),
  leftOnly: onOff("--left-only", "leave out the commits that only <after> has"),
  rightOnly: onOff("--right-only", "leave out the commits that only <before> has"),
  context: valued(count(), "--unified=<n>", "lines of context (3)"),
  ignoreWhitespace: onOff("--ignore-all-space", "hide changes of whitespace; the verdict counts them"),
  ignoreSpaceChange: onOff("--ignore-space-change", "hide only changes in the amount of whitespace"),
  abbrev: {
    ...valued(count(), "--abbrev[=<n>]", "the least length of commit ids"),
    switches: { "--abbrev": void 0, "--no-abbrev": 64 }
  },
  paths: { kind: lines },
  exclude: input("exclude", lines, []),
  patch: { kind: yesOrNo },
  onProgress: { kind: listener },
  onWarning: { kind: listener }
};
var PRINTING = {
  format: valued(
    format,
    "--format=<format>",
    "text (the default), markdown, html, json, or patch (the net diff, for git apply)"
  ),
  coverLetter: onOff("--cover-letter", 'a "Range-diff against v<n>:" block for a mail'),
  interdiff: onOff("--interdiff", 'the net diff as an "Interdiff against v<n>:" block'),
  against: { kind: versionOrNone, flags: ["--cover-letter[=<n>]", "--interdiff[=<n>]"] },
  exitCode: onOff("--exit-code", "exit with 1 if the code changed; errors exit with 2"),
  noPatch: {
    kind: yesOrNo,
    switches: { "--no-patch": true, "--stat": false },
    help: "list the commits without their diffs"
  },
  stat: { kind: yesOrNo, switches: { "--stat": true, "--no-patch": false }, help: "a diffstat in place of the diffs" },
  withDiffs: {
    kind: yesOrNo,
    switches: { "--patch": true, "--unified": true, "--no-patch": false },
    help: "show the diffs, also beside --stat"
  },
  color: {
    ...valued(
      choice(["always", "never", "auto"]),
      "--color[=<when>]",
      "always, never or auto; also --no-color and NO_COLOR"
    ),
    switches: { "--color": "always", "--no-color": "never" }
  },
  dualColor: {
    kind: yesOrNo,
    switches: { "--no-dual-color": false, "--dual-color": true },
    help: "colour by the outer sign alone; --dual-color undoes it"
  },
  noPager: onOff("--no-pager", "never start a pager"),
  help: onOff("--help"),
  version: onOff("--version")
};
var PULL_REQUEST = {
  token: { kind: text, input: "token" },
  pullRequest: { kind: count("#"), flags: ["--pr=<number>"], input: "pull-request" },
  status: {
    ...onOff("--status", "for a pull request: what is left for each reviewer to read"),
    ...input("status", yesOrNo, false)
  },
  comment: input("comment", choice(["new", "update", "none"]), "new"),
  onPush: input("on-push", choice(["force", "merges", "any"]), "force"),
  skip: input("skip", someOf(["drafts", "bots", "unchanged"]), []),
  htmlReport: input("html-report", choice(["auto", "always", "never"]), "auto"),
  approvals: input("approvals", choice(["ignore", "check", "dismiss"]), "ignore"),
  approvalsByOwner: input("approvals-by-owner", yesOrNo, false),
  requestReview: input("request-review", yesOrNo, false),
  trustOwnPushes: input("trust-own-pushes", yesOrNo, true),
  trustResolutions: input("trust-resolutions", yesOrNo, false)
};
var LIBRARY_OPTIONS = { ...INPUT, ...OUTPUT };
var OPTIONS = { ...PRINTING, ...LIBRARY_OPTIONS, ...PULL_REQUEST };
var HELP_SECTIONS = {
  Output: Object.values({ ...PRINTING, ...OUTPUT }),
  Input: Object.values({ ...INPUT, ...PULL_REQUEST })
};
function flagName(usage) {
  return usage.replace(/[[=].*/, "");
}
var ALL_FLAGS = [
  ...Object.values(OPTIONS).flatMap(({ flags = [] }) => flags),
  ...Object.values(OPTIONS).flatMap(({ switches = {} }) => Object.keys(switches))
];

// src/options/layers.ts
function settingsOf(options) {
  const { maxCommits = OPTIONS.maxCommits.default, maxPatchMib = OPTIONS.maxPatchMib.default } = options;
  const { merges = OPTIONS.merges.default, notes = OPTIONS.notes.default, abbrev, onProgress } = options;
  const { creationFactor = OPTIONS.creationFactor.default, classic, context } = options;
  const limits = { maxCommits, maxPatchMib };
  const notesFlags = ["--no-notes", ...notes.map((ref) => ref ? `--notes=${ref}` : "--notes")];
  return {
    reading: { limits, merges, notesFlags, abbrev, onProgress },
    comparing: { limits, creationFactor, classic, context, onProgress }
  };
}
function viewOptionsOf({
  paths,
  context,
  ignoreWhitespace: ignoreWhitespace2,
  ignoreSpaceChange,
  onWarning
}) {
  return { paths, context, ignoreWhitespace: ignoreWhitespace2, ignoreSpaceChange, onWarning };
}
async function asAsked(compared, filter, options) {
  const netPatch = options.patch ? await netPatchOf(compared, filter) : void 0;
  return { ...narrow(compared, filter, viewOptionsOf(options)), netPatch };
}
function listedSide({ leftOnly, rightOnly }) {
  return leftOnly ? "before" : rightOnly ? "after" : void 0;
}

// src/report/links.ts
init_text();
function fileUrl({ path, exists, line }, { fileUrl: root, sourceQuery = "?plain=1" }) {
  if (!root || !exists || path.split("/").some((name) => name === ".." || name === ".")) return void 0;
  const escaped = Buffer.from(encodeText(path)).toString("latin1").replace(/[^\w./-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
  return root + escaped + (line ? `${sourceQuery}#L${line}` : "");
}

// src/report/view/captions.ts
init_signs();

// src/report/view/visible.ts
init_collections();
var INVISIBLE = String.raw`[^\P{Cc}\t]|[\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]|[^\P{Zs} ]`;
var EMOJI = String.raw`\p{Extended_Pictographic}[\ufe0f\p{Emoji_Modifier}]?(?:\u200d\p{Extended_Pictographic}\ufe0f?)*`;
var emojiOrInvisible = once(() => new RegExp(`(${EMOJI})|${INVISIBLE}`, "gu"));
var PLAIN_ASCII = /^[\t -~]*$/;
function visible(text2) {
  if (PLAIN_ASCII.test(text2)) return text2;
  return text2.replace(emojiOrInvisible(), (character, emoji) => emoji ?? spelled(character));
}
function spelled(character) {
  if (character === "\r") return "\u240D";
  const code2 = character.codePointAt(0) ?? 0;
  const hex = code2.toString(16).toUpperCase();
  return code2 >= 56448 && code2 <= 56575 ? `<0x${hex.slice(2)}>` : `<U+${hex.padStart(4, "0")}>`;
}
function visibleSpaces(text2) {
  return text2.replaceAll(" ", "\xB7").replaceAll("	", "\u2192	");
}
function excerpt(text2, from, to) {
  const part = text2.slice(from, to).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
  return (from > 0 ? "\u2026" : "") + part + (to < text2.length ? "\u2026" : "");
}
function escapeHtml(text2) {
  return text2.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

// src/report/view/phrases.ts
var MAX_PATHS_NAMED = 10;
function spell(phrase, quote = visible) {
  const strong = (words) => quote === visible ? words : `<b>${words}</b>`;
  return phrase.map((part) => typeof part === "string" ? part : "quoted" in part ? quote(part.quoted) : strong(part.strong)).join("");
}
function count2(amount, noun, plural = `${noun}s`) {
  return `${amount} ${amount === 1 ? noun : plural}`;
}
function shortId(id) {
  return id.slice(0, 7);
}
function lineCounts({ added, removed }) {
  return added + removed ? `+${added} \u2212${removed}` : "";
}
function pathList(paths) {
  const named3 = paths.slice(0, MAX_PATHS_NAMED).flatMap((path) => [", ", { quoted: path }]);
  const more = paths.length - MAX_PATHS_NAMED;
  return [...named3.slice(1), ...more > 0 ? [` and ${more} more`] : []];
}
function capitalized(words) {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
function nameList(logins) {
  return logins.flatMap((login, at) => [at ? at < logins.length - 1 ? ", " : " and " : "", { quoted: login }]);
}

// src/report/view/wording.ts
init_collections();

// src/report/view/backport.ts
init_collections();

// src/compare/backport/originals.ts
init_collections();
init_series();
var IDS = /\b[0-9a-f]{7,64}\b/gi;
var NUMBERS = /#(\d+)\b/g;
var MIN_ID_LENGTH = 7;
var SOURCE_LINE = /cherry[ -]?pick|back-?port|upstream|\b(rebased|ported|picked|copied)[ -]from\b|\boriginal[ -]commit\b/i;
var REVERT_LINE = /\brevert/i;
var FIXES_LINE = /^Fixes:/i;
function pullNumberIn(subject) {
  const [, merged, squashed] = /^Merge pull request #(\d+)\b|\(#(\d+)\)$/.exec(subject) ?? [];
  return merged || squashed ? Number(merged ?? squashed) : void 0;
}
function idsIn(lines2) {
  return lines2.flatMap((line) => line.toLowerCase().match(IDS) ?? []);
}
function isSourceLine(line) {
  return SOURCE_LINE.test(line) && !REVERT_LINE.test(line) && !FIXES_LINE.test(line);
}
function subjectKey(subject) {
  const words = subject.replace(/^(\s*(\[[^\]]*\]|\([^)]*\)):?)+/, "").replace(/( ?\(#\d+\))+$/, "");
  return words.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();
}
var OriginalFinder = class {
  #commits;
  #order;
  #byShortId = /* @__PURE__ */ new Map();
  #byNumber = /* @__PURE__ */ new Map();
  #bySubject = /* @__PURE__ */ new Map();
  constructor(commits) {
    this.#commits = commits;
    this.#order = new Map(commits.map((commit, index) => [commit, index]));
    for (const commit of commits) {
      const subject = subjectOf(commit);
      const number = pullNumberIn(subject);
      append(this.#byShortId, commit.id.slice(0, MIN_ID_LENGTH), commit);
      append(this.#bySubject, subjectKey(subject), commit);
      if (number !== void 0) append(this.#byNumber, number, commit);
    }
  }
  /** The originals of a commit, in the branch's order. The first of three rules that finds any counts. */
  originalsOf(copy) {
    const subject = subjectOf(copy);
    const byNumber = REVERT_LINE.test(subject) ? [] : this.#withNumbers([subject]);
    return this.#firstFound([this.namedBy(copy), this.#namesakeOf(copy), byNumber]);
  }
  /** The originals that the title of a pull request names, or else its description. */
  originalsInDescription(text2) {
    const message = text2.split(/\r?\n/).filter((line) => !REVERT_LINE.test(line));
    return this.#firstFound([
      this.namedBy({ id: "", message }),
      this.#withNumbers(message.slice(0, 1)),
      this.#withNumbers(message)
    ]);
  }
  /** The commits that a message names by id as its originals. */
  namedBy({ message }) {
    return this.#withIds(idsIn(message.filter(isSourceLine)));
  }
  inBranchOrder(commits) {
    return unique(commits).sort((a, b) => this.#indexOf(a) - this.#indexOf(b));
  }
  /** For each commit of the branch, the later ones that revert it or name it in a `Fixes:` line. */
  followUps() {
    const found2 = /* @__PURE__ */ new Map();
    for (const commit of this.#commits) {
      if (!commit.message.some((line) => REVERT_LINE.test(line) || FIXES_LINE.test(line))) continue;
      const isOlder = (other) => this.#indexOf(other) < this.#indexOf(commit);
      const reverted = this.#revertedBy(commit, isOlder);
      const fixed = this.#withIds(idsIn(commit.message.filter((line) => FIXES_LINE.test(line)))).filter(
        (other) => isOlder(other) && !reverted.includes(other)
      );
      for (const other of unique(reverted)) append(found2, other, { kind: "revert", commit });
      for (const other of unique(fixed)) append(found2, other, { kind: "fix", commit });
    }
    return found2;
  }
  /** Git's revert names an id. A squashed revert of a pull request may keep only its number, or only its subject. */
  #revertedBy(commit, isOlder) {
    const subject = subjectOf(commit);
    const callsItselfRevert = REVERT_LINE.test(subject) || commit.message.some((line) => /^\W*(this (\w+ )?)?reverts\b/i.test(line));
    const lines2 = commit.message.filter(
      (line, at, all) => REVERT_LINE.test(line) || REVERT_LINE.test(all[at - 1] ?? "")
    );
    const quoted = /["“`](.+)["”`]/.exec(subject)?.[1] ?? subject.replace(/^\W*revert\w*\W*/i, "");
    const bySubject = (this.#bySubject.get(subjectKey(quoted)) ?? []).filter(isOlder).slice(-1);
    const rules = [
      this.#withIds(idsIn(lines2)),
      this.#withNumbers(lines2.filter((line) => REVERT_LINE.test(line))),
      bySubject
    ];
    return callsItselfRevert ? this.#firstFound(rules.map((commits) => commits.filter(isOlder))) : [];
  }
  /** The one commit with that subject. Of several, it is the one by the same author at the same time, or else to the letter. */
  #namesakeOf(copy) {
    const subject = subjectOf(copy);
    const alike = this.#bySubject.get(subjectKey(subject)) ?? [];
    const choices = [
      alike,
      alike.filter(({ authorship }) => authorship && authorship === copy.authorship),
      alike.filter((commit) => subjectOf(commit) === subject)
    ];
    return subjectKey(subject) && choices.find(({ length }) => length === 1) || [];
  }
  #firstFound(rules) {
    return this.inBranchOrder(rules.find(({ length }) => length) ?? []);
  }
  #withNumbers(lines2) {
    return [...lines2.join("\n").matchAll(NUMBERS)].flatMap(([, number]) => this.#byNumber.get(Number(number)) ?? []);
  }
  /** An id may be abbreviated. One that fits several commits names none. */
  #withIds(ids) {
    return ids.flatMap((id) => {
      const fitting = (this.#byShortId.get(id.slice(0, MIN_ID_LENGTH)) ?? []).filter(
        (commit) => commit.id.startsWith(id)
      );
      return fitting.length === 1 ? fitting : [];
    });
  }
  #indexOf(commit) {
    return this.#order.get(commit) ?? -1;
  }
};
function withoutOriginalIds(message) {
  return tidyMessage(message.filter((line, at) => !at || !isSourceLine(line) || !idsIn([line]).length));
}

// src/compare/comparison.ts
function hasNewCode(file) {
  return !(file.conflicted && file.resolved);
}
function namesOf({ path, fileFacts }) {
  return [
    path,
    ...fileFacts.flatMap((fact) => fact.kind === "renamed" || fact.kind === "carried over" ? fact.from ?? [] : [])
  ];
}

// src/report/view/backport.ts
var FLAW_WORDS = {
  "of the branch": {
    verdict: "was probably started from the wrong branch",
    tally: "not copied, but taken over from there",
    note: "this is the branch\u2019s own commit, and no copy of it"
  },
  "picked twice": {
    verdict: "copies a commit a second time",
    tally: "picked before",
    note: "its original was picked before"
  },
  "taken back": {
    verdict: "copies a commit that was changed again before it was merged",
    tally: "changed again before the merge",
    note: "its original was changed again in its own pull request, so the branch never had this code"
  },
  "taken out": {
    verdict: "copies a commit that was taken out again",
    tally: "taken out again there",
    note: "the change of its original was taken out of the branch again"
  },
  "out of order": {
    verdict: "copies commits in another order",
    tally: "out of order",
    note: "its original is older than that of a commit above"
  },
  "not combined": {
    verdict: "names originals that conflict with each other",
    tally: "with originals that conflict",
    note: "its originals conflict with each other, so all of it counts as new"
  }
};
var MAX_COPIES_LISTED = 10;
function describeBackport(comparison, { branch, followUps, lacks }) {
  const { verdict, resolvedOnly, entries: entries2, netDiff, outsidePaths, conflictMarkers } = comparison;
  const amount = unique(entries2.flatMap(({ before }) => before.map(({ id }) => id))).length;
  const originals = amount > 1 ? "the originals" : "the original";
  const flawed = groupBy(entries2, ({ flaw }) => flaw);
  const flaws = Object.keys(FLAW_WORDS).filter((flaw) => flawed.has(flaw));
  const codeDiffers = !!netDiff?.length || outsidePaths > 0;
  const words = () => {
    if (verdict !== "changed") return entries2.length ? `same as ${originals}` : "no commits";
    if (resolvedOnly) return "conflicts resolved, no new code";
    if (!amount && !outsidePaths) return `no original found${codeDiffers ? ", so all of it is new code" : ""}`;
    if (codeDiffers) return `differs from ${originals}${conflictMarkers ? ", and has conflict markers" : ""}`;
    if (followUps.some(({ kind }) => kind === "revert")) return "copies a commit that was reverted";
    return flaws.length ? FLAW_WORDS[flaws[0]].verdict : `not proved to be the same as ${originals}`;
  };
  const commitsIn = (group = []) => group.flatMap(({ after }) => after).length;
  const kinds = groupBy(entries2, (entry) => copyKindOf(entry, comparison));
  const tally2 = COPY_KINDS.filter((kind) => kinds.has(kind)).map((kind, at) => {
    const commits = commitsIn(kinds.get(kind));
    return `${at ? commits : count2(commits, "commit")} ${kind}`;
  });
  const flawsToCount = entries2.length === 1 && !codeDiffers ? [] : flaws;
  const fixes = followUps.filter(({ kind }) => kind === "fix").length;
  return {
    verdict: [`Backport: ${words()}`],
    clauses: [
      tally2.length ? [tally2.join(", ")] : [],
      ["compared with ", { quoted: branch }],
      ...flawsToCount.map((flaw) => [`${count2(commitsIn(flawed.get(flaw)), "commit")} ${FLAW_WORDS[flaw].tally}`]),
      fixes ? [`lacks ${count2(fixes, "later fix", "later fixes")}`] : [],
      lacks ? [`lacks ${count2(lacks.length, "commit")} of the same merge`] : []
    ]
  };
}
var COPY_KINDS = ["adapted", "without an original", "cut differently", "copied exactly", "empty"];
function copyKindOf({ status, after }, { backport, netDiff, outsidePaths }) {
  if (status === "unchanged") return "copied exactly";
  if (status === "added" && after[0].empty) return "empty";
  if (!backport?.byCommit && !netDiff?.length && !outsidePaths) return "cut differently";
  return status === "added" ? "without an original" : "adapted";
}
function copyWord(entry, comparison) {
  const kind = copyKindOf(entry, comparison);
  const word = kind === "copied exactly" ? "same" : kind === "without an original" ? "no original" : kind;
  const isResolved = kind === "adapted" && !entry.differences?.some(hasNewCode);
  if (isResolved && !entry.flaw) return { word: "conflicts resolved", needsLook: false };
  return {
    word: entry.flaw ? `${word} \u26A0\uFE0F` : word,
    needsLook: !!entry.flaw || kind === "adapted" || kind === "without an original"
  };
}
function originalNotes({ before, after }) {
  return before.flatMap(({ subject }) => {
    const number = pullNumberIn(subject);
    if (subject !== after[0].subject) return [["original: ", { quoted: subject }]];
    return number === void 0 ? [] : [["from pull request ", { quoted: `#${number}` }]];
  });
}
function sharedCopies({ backport, entries: entries2 }) {
  const exact = entries2.filter(({ status, flaw }) => status === "unchanged" && !flaw);
  const shared = backport && entries2.length > MAX_COPIES_LISTED ? exact : [];
  return { entries: new Set(shared), words: `${count2(shared.length, "commit")} copied exactly` };
}
function sizeOfCopy({ differences = [] }) {
  return lineCounts(totalSize(differences));
}
function inOrderOfNeed(comparison) {
  const { backport, entries: entries2 } = comparison;
  if (!backport || entries2.length <= MAX_COPIES_LISTED) return entries2;
  const ranked = entries2.map((entry) => {
    const { added, removed } = totalSize(entry.differences ?? []);
    const tests = [
      !!entry.flaw,
      entry.status === "modified" && copyWord(entry, comparison).needsLook,
      entry.status === "added",
      true
    ];
    return { entry, rank: tests.indexOf(true), size: added + removed };
  });
  return ranked.sort((a, b) => a.rank - b.rank || a.size - b.size).map(({ entry }) => entry);
}

// src/report/view/wording.ts
var UPDATE_TERMS = {
  base: "the base",
  earlier: "the earlier version",
  asInBase: "the pull request no longer changes it",
  newInBase: "is new in the base",
  oldLine: "is an old line that the base has replaced or removed",
  revives: "brings back lines that the base removed",
  deleted: "deleted",
  took: { own: "kept its own version", base: "took the base's version" }
};
var BACKPORT_TERMS = {
  base: "the target branch",
  earlier: "the original",
  asInBase: "the backport does not change it",
  newInBase: "is only on the target branch",
  oldLine: "is only on the branch of the original",
  revives: "brings lines that the target branch lacks",
  deleted: "missing from the backport",
  took: { own: "took the original's version", base: "kept the target branch's version" }
};
function termsOf({ backport }) {
  return backport ? BACKPORT_TERMS : UPDATE_TERMS;
}
function hasMailVersions({ before, after }) {
  return before.mailVersion !== after.mailVersion && !before.head && !after.head;
}
function sideNames(comparison, options) {
  const { before, after } = comparison;
  if (comparison.backport) return [["original"], ["backport"]];
  const versioned = hasMailVersions(comparison);
  const name = (given, version, fallback) => given ? nameOf(given) : [versioned ? `v${version ?? 1}` : fallback];
  if (options.beforeName && options.beforeName === options.afterName) return [["before"], ["after"]];
  return [name(options.beforeName, before.mailVersion, "before"), name(options.afterName, after.mailVersion, "after")];
}
function nameOf(side2) {
  return [/^v\d+(\.\d+)?$/.test(side2) ? side2 : { quoted: side2 }];
}
function statusWord({ status, reordered, before, after }) {
  if (status === "dropped" && before[0].merge) return "flattened";
  if (status === "added" && after[0].merge) return "merge";
  return status === "unchanged" && reordered ? "reordered" : status;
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
  const remarks = [
    ...leadCommit(entry).merge && entry.status !== "added" ? ["merge commit"] : [],
    ...[...entry.before, ...entry.after].every(({ empty }) => empty) ? ["empty commit"] : [],
    ...entry.status === "landed" ? ["now in the base"] : [],
    ...entry.flaw ? [FLAW_WORDS[entry.flaw].note] : [],
    ...entry.inBase ? ["already in the base"] : [],
    ...entry.reordered && entry.status !== "unchanged" ? ["reordered"] : [],
    ...regrouped && (entry.hunks.length || entry.excluded.length) ? ["also modified"] : [],
    ...entry.rewritten && !entry.differences ? ["rewritten"] : [],
    ...moved("to"),
    ...moved("from")
  ].map((words) => [words]);
  return entry.author ? [["written by ", { quoted: entry.author }], ...remarks] : remarks;
}
function needsTable(entries2) {
  if (entries2.some((entry) => remarksOn(entry).length)) return true;
  if (entries2.length === 1) return entries2[0].before.length !== 1 || entries2[0].after.length !== 1;
  return !entries2.every((entry, at) => statusWord(entry) === (at < entries2.length - 1 ? "unchanged" : "merge"));
}
function entryRuns(entries2, folded2) {
  const runs = [];
  const folds = (entry) => !!entry && !entry.reordered && !entry.flaw && folded2.includes(entry.status);
  for (const entry of entries2) {
    if (folds(entry) && folds(runs.at(-1)?.[0])) runs[runs.length - 1].push(entry);
    else runs.push([entry]);
  }
  return runs;
}
function spanOf(run, side2) {
  return `${run[0][side2][0].position}\u2013${run[run.length - 1][side2][0].position}`;
}

// src/report/view/captions.ts
var CAPTIONS = {
  net: "Net diff",
  aboutNet: "what changed in the end, without the base\u2019s changes",
  commit: "Commit",
  messages: "Commit messages",
  byCommit: "Commit by commit",
  diff: "The diff",
  restOfDiff: "The rest of the diff",
  showDiff: "Show the diff",
  inFull: "The files that are shortened, in full",
  alsoChanged: "Also changed",
  continued: "continued",
  sameCode: "same code",
  cut: "Cut to fit",
  allIsCut: "all details",
  moreRow: "more row",
  howToRead: "How to read this",
  stale: "Stale approvals",
  refused: "Could not compare",
  unknown: "could not compare, so assume that the code changed",
  afterUnknown: "review the whole pull request again",
  signs: "Key: 1st sign: only in the old (-) or new (+) patch. 2nd: it adds (+) or removes (-).",
  nameToUnfold: "To see the conflicts that are folded or resolved, name their file after --.",
  versions: "Versions",
  askForMore: "Comment `/range-diff review` for all that is new to you.",
  askForHelp: "Comment `/range-diff help` to see what you can ask for.",
  takenBack: "This change of the base was taken back, so there is nothing to read here.",
  status: "review status",
  help: "How to ask for a comparison",
  command: "To see the same in your clone, install the command once and run it:"
};
var GUTTER = { "-": "\u{1F534}", "+": "\u{1F7E9}", " ": "\u2B1C" };
var BASE_GUTTER = { [NEW_IN_BASE]: "\u{1F7E6}", [GONE_FROM_BOTH]: "\u23EA" };
var ROUTINE_TITLES = {
  "given up": "What was given up in conflicts",
  indented: "Conflicts in which only whitespace is new",
  resolved: "Resolved conflicts"
};
function gutterKey(comparison, options, scope, blocks) {
  const [[before, after], terms] = [sideNames(comparison, options), termsOf(comparison)];
  const who = scope === "net" ? "The pull request as a whole" : "The commit";
  const has = (signs, among = blocks) => among.some(({ lines: lines2 }) => lines2.some((line) => line.startsWith(signs)));
  const conflicts = blocks.filter(({ conflict }) => conflict);
  const sentences = [
    `${who} adds ${GUTTER["+"]}, removes ${GUTTER["-"]} or leaves ${GUTTER[" "]} each line.`,
    has("-+") && `-${GUTTER["+"]} is no longer added.`,
    has("+-") && `-${GUTTER["-"]} is now removed.`,
    has("--") && `+${GUTTER["-"]} is no longer removed, so the file has it.`,
    has(NEW_IN_BASE, conflicts) && `${BASE_GUTTER[NEW_IN_BASE]} ${terms.newInBase}.`,
    has(GONE_FROM_BOTH, conflicts) && `${BASE_GUTTER[GONE_FROM_BOTH]} ${terms.oldLine}.`,
    (has(" -") || has(GONE_FROM_BOTH)) && "Grey lines (#) are in neither version."
  ];
  return ["Green and red lines changed from ", ...before, " to ", ...after, `. ${sentences.filter(Boolean).join(" ")}`];
}
var ABOUT_GUTTER = `Where a diff has a gutter, that says what the pull request, or the commit that is shown, does to the line: ${GUTTER["+"]} adds it, ${GUTTER["-"]} removes it, ${GUTTER[" "]} leaves it alone. So a green line with ${GUTTER["-"]} was removed before and is back. A line that starts with \`#\` is removed by both versions.`;
function pointTo(elsewhere, link2) {
  if (typeof elsewhere === "object") return `The ${link2(elsewhere)} has ${elsewhere.hasAll ? "it all" : "more"}.`;
  return {
    footer: `The command in \u201C${CAPTIONS.howToRead}\u201D shows it all.`,
    "html-path": "The file that the `html-path` output names has it all.",
    command: "The command shows it all.",
    "other formats": "The text and HTML formats have it all."
  }[elsewhere];
}
function describeCuts(cuts) {
  const { lines: lines2, paths, foldedLines, rows, clipped } = cuts;
  const clauses = [
    lines2 ? [`${count2(lines2, "line")} of `, ...paths.length ? pathList(paths) : ["commit messages"]] : [],
    foldedLines ? [`${count2(foldedLines, "line")} of the folded extras`] : [],
    rows ? [`${count2(rows, "row")} of the lists`] : [],
    clipped ? ["parts of very long lines"] : []
  ];
  return clauses.flatMap((clause) => clause.length ? ["; ", ...clause] : []).slice(1);
}

// src/report/view/file-lines.ts
init_collections();

// src/compare/facts.ts
init_hunk();
function factsOf(file) {
  const { before, after } = file;
  const facts = [];
  const modes = modeChange(file);
  if (!before) facts.push({ kind: "created", mode: after?.mode ?? "100644" });
  if (!after) facts.push({ kind: "deleted" });
  if (before && pathsOf(file).length > 1) facts.push({ kind: file.copied ? "copied" : "renamed", from: before.path });
  if (modes) facts.push({ kind: "mode changed", from: modes[0], to: modes[1] });
  if (file.binary) facts.push({ kind: "binary content", blobs: blobsOf(file) });
  return facts;
}
function blobsOf({ before, after }) {
  return [before, after].flatMap((version) => version ? [version.id ?? null] : []);
}
function isDeletion(facts) {
  const has = (kind) => facts.some((fact) => fact.kind === kind);
  return has("deleted") && !has("created") && !has("not removed");
}

// src/report/view/facts.ts
init_hunk();
var FILE_KINDS = {
  "100755": "executable file",
  "120000": "symbolic link",
  [SUBMODULE_MODE]: "submodule"
};
var [BLOB_ID_LENGTH, COMMIT_ID_LENGTH] = [12, 7];
var nounForMode = (mode = "") => FILE_KINDS[mode] ?? "file";
var withArticle = (noun) => `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
function describeFact(fact) {
  switch (fact.kind) {
    case "created":
      return [`new ${nounForMode(fact.mode)}`];
    case "deleted":
    case "merged as a union":
      return [fact.kind];
    case "renamed":
    case "copied":
      return [`${fact.kind} from `, { quoted: fact.from }];
    case "mode changed":
      return [`mode changed from ${fact.from} to ${fact.to}`];
    case "binary content":
    case "content":
      return [`${fact.kind} ${fact.blobs.map((id) => id?.slice(0, BLOB_ID_LENGTH) ?? "unknown").join(" \u2192 ")}`];
    case "named":
      return ["named ", { quoted: fact.path }];
    case "carried over":
      return ["the earlier version changed ", fact.from ? { quoted: fact.from } : "another file", ", not this file"];
    case "untouched":
      return ["kept as it is"];
    case "not removed":
      return ["the original removes it, and the backport keeps it"];
    case "whitespace only":
      return ["only whitespace changed"];
    case "folder renamed":
      return [fact.follows ? "follows its folder\u2019s rename" : "stays in a folder that was renamed"];
    case "folder conflict":
      return ["conflict: renamed into a folder that was renamed too; now it is named ", { quoted: fact.path }];
    case "folder split":
      return ["conflict: a folder was renamed in ways that git cannot follow"];
    case "conflict":
      return [
        "conflict: the earlier version ",
        ...describeDeed(fact.own),
        ", the base ",
        ...describeDeed(fact.base),
        "; ",
        ...describeChoice(fact.choice)
      ];
    case "backport conflict":
      return [
        "conflict: the original ",
        ...describeDeed(fact.own),
        ", but ",
        describeTarget(fact.base),
        "; ",
        ...describeBackportChoice(fact.choice)
      ];
    case "stored":
      return [fact.hasPath ? { quoted: fact.sentence } : fact.sentence];
  }
}
function describeDeed(deed) {
  switch (deed.kind) {
    case "has folder":
      return ["has a folder here"];
    case "deleted":
    case "lacks":
    case "edited":
      return [`${deed.kind} it`];
    case "changed binary":
      return ["changed its content"];
    case "added":
      return [
        `added it as ${withArticle(deed.binary && deed.mode === "100644" ? "binary file" : nounForMode(deed.mode))}`
      ];
    case "renamed":
      return deed.to === void 0 ? ["renamed it"] : ["renamed it to ", { quoted: deed.to }];
    case "mode changed":
      return [`made it ${withArticle(nounForMode(deed.mode))}`];
    case "submodule set":
      return [`set the submodule to ${deed.id.slice(0, COMMIT_ID_LENGTH)}`];
  }
}
function describeChoice(choice2) {
  switch (choice2.kind) {
    case "deleted":
      return ["now it is deleted"];
    case "own kept":
      return ["the earlier version\u2019s is kept"];
    case "base kept":
      return ["the base\u2019s is kept"];
    case "new content":
      return ["it is kept with new content"];
    case "named":
      return ["now it is named ", { quoted: choice2.path }];
    case "submodule set":
      return [`now it is set to ${choice2.id.slice(0, COMMIT_ID_LENGTH)}`];
    case "new mode":
      return [`now it is ${withArticle(nounForMode(choice2.mode))}, unlike either`];
  }
}
function describeTarget({ kind }) {
  if (kind === "deleted" || kind === "lacks") return "the target branch does not have this file";
  return kind === "has folder" ? "the target branch has a folder here" : "the target branch has another version of it";
}
function describeBackportChoice(choice2) {
  if (choice2.kind === "deleted") return ["the backport does not have it"];
  if (choice2.kind === "own kept") return ["the backport has the original\u2019s version"];
  return choice2.kind === "base kept" ? ["the backport leaves it alone"] : describeChoice(choice2);
}
function sentenceOf(fact) {
  return spell(describeFact(fact), (path) => path);
}
function linesWithFacts({ fileFacts = [], lines: lines2 }) {
  return fileFacts.length ? [...fileFacts.map(({ sign, fact }) => `${sign}\\ ${sentenceOf(fact)}
`), ...lines2] : lines2;
}

// src/report/view/sections.ts
init_collections();
init_print();
init_signs();
function netFileDiff(file, terms) {
  const { path, fileFacts } = file;
  if (file.excluded) return { path, hunks: [] };
  const factLines = fileFacts.map((fact) => `\\ ${sentenceOf(fact)}
`);
  const facts = factLines.length ? [{ path, line: null, heading: "", dual: false, lines: factLines }] : [];
  if (file.conflicted) {
    const hunks2 = [...file.hunks, ...file.resolvedHunks ?? []].map(
      (hunk) => shownDualHunk(hunk, conflictTag(hunk, terms))
    );
    return { path, hunks: file.resolved ? hunks2 : [...facts, ...hunks2] };
  }
  const hunks = file.hunks.map(({ afterStart, afterCount, beforeCount, heading, lines: lines2 }) => ({
    path,
    line: beforeCount && afterCount ? afterStart : null,
    heading,
    dual: false,
    lines: printedLines(lines2)
  }));
  const changesType = fileFacts.some(({ kind }) => kind === "deleted") && !isDeletion(fileFacts);
  const oneLine = oneLineFor(file);
  return { path, oneLine, hunks: changesType ? [...facts, ...hunks] : hunks };
}
function oneLineFor({ inBase, onlyUndoes, fileFacts }) {
  if (inBase) return "already in the base";
  if (fileFacts.some((fact) => fact.kind === "not removed" && !fact.isEdited)) return "left as it was";
  if (onlyUndoes) return "only undoes work on the base";
  return isDeletion(fileFacts) ? "deleted" : void 0;
}
function conflictTag({ conflict, took, routine, displaced, revives, earlierLine, lines: lines2 }, terms) {
  const decision = () => {
    if (took) return terms.took[took];
    if (routine) return routine === "indented" ? "both sides kept, with other whitespace" : "both sides kept";
    if (displaced) return "some lines are not new, but now stand in another block";
    return lines2.some(isMarked) ? void 0 : "the same lines, among new neighbours";
  };
  const words = [
    earlierLine && `lines of ${terms.earlier}`,
    conflict && ["conflict", decision()].filter(Boolean).join(": "),
    revives && terms.revives
  ];
  return words.filter(Boolean).join("; ") || void 0;
}
function entryFileDiffs(entry) {
  const isPlain = entry.status === "added" || entry.rewritten;
  const plainHunk = (hunk) => ({
    ...hunk,
    dual: false,
    lines: linesWithFacts(hunk).map(withoutSign)
  });
  const movedHunks = entry.moves.flatMap(
    ({ hunks, position }) => hunks.map((hunk) => shownDualHunk(hunk, `moved from ${position}`))
  );
  const shown = [...entry.hunks.map((hunk) => isPlain ? plainHunk(hunk) : shownDualHunk(hunk)), ...movedHunks];
  const originals = groupBy([...entry.hunks, ...entry.moves.flatMap(({ hunks }) => hunks)], ({ path }) => path);
  return [...groupBy(shown, ({ path }) => path)].map(([path, hunks]) => {
    const facts = (originals.get(path) ?? []).flatMap(({ fileFacts = [] }) => fileFacts);
    const laterFacts = facts.filter(({ sign, fact }) => sign === "+" || fact.kind === "created").map(({ fact }) => fact);
    return { path, hunks, oneLine: isDeletion(laterFacts) ? "deleted" : void 0 };
  });
}
function shownDualHunk(hunk, tag) {
  const { path, line, earlierLine, heading, conflict, routine } = hunk;
  const lines2 = withPlainContext(linesWithFacts({ ...hunk, lines: workingLines(hunk) }));
  return { path, line, earlierLine, heading, conflict, routine, dual: true, tag, lines: lines2 };
}
function withPlainContext(lines2) {
  const isSignedContext = (line) => publishedSign(line) !== " " && innerSign(line) === " ";
  if (!lines2.some(isSignedContext)) return lines2;
  const shown = [];
  for (let start = 0, end = 0; end <= lines2.length; end++) {
    if (end < lines2.length && outerSign(lines2[end]) !== " ") continue;
    const run = lines2.slice(start, end + 1);
    const hasLaterContext = run.some((line) => isSignedContext(line) && outerSign(line) === "+");
    for (const line of run) {
      if (!isSignedContext(line)) shown.push(line);
      else if (outerSign(line) === "+" || !hasLaterContext) shown.push(` ${withoutSign(line)}`);
    }
    start = end + 1;
  }
  return shown;
}
function sectionOf(files, notes = []) {
  return {
    blocks: files.flatMap(({ shown }) => shown),
    routine: files.flatMap(({ routine }) => routine),
    notes,
    inFull: files.flatMap(({ isShortened, hunks }) => isShortened ? hunks : [])
  };
}
function entryNotes(entry, files, listed) {
  const leftOut = files.flatMap(({ path, oneLine, whitespace, hunks }) => {
    const what = oneLine ? [oneLine, lineCounts(sizeOfHunks(hunks))].filter(Boolean).join(", ") : whitespaceRemark(whitespace);
    return what && !listed.has(path) ? [[{ quoted: path }, `: ${what}.`]] : [];
  });
  const excluded = entry.excluded.filter((path) => !listed.has(path));
  const shows = files.some(({ shown }) => shown.length);
  return [
    ...entry.rewritten && shows ? [["Rewritten: this is the new patch, which is shorter than the difference."]] : [],
    ...leftOut,
    ...excluded.length ? [["Changed, but excluded from view: ", ...pathList(excluded), "."]] : []
  ];
}
function whitespaceRemark(lines2) {
  return lines2 ? `${count2(lines2, "line")} changed in whitespace only` : "";
}
function titleOf({ path, line, tag, heading }) {
  return [path && line ? `${path}:${line}` : path, tag && `(${tag})`, heading.trimEnd()].filter(Boolean).join(" ");
}

// src/report/view/file-lines.ts
var MAX_FILES_LISTED = 10;
var MAX_CONFLICTS_NAMED = 5;
function fileLine(file, { path, oneLine, whitespace, shown, routine, hunks }, terms) {
  const asInBase = file.conflicted && file.asInBase;
  const resolvedAt = file.conflicted && !asInBase && file.resolvedAt || [];
  const diffHasFacts = file.conflicted && !file.resolved && !oneLine;
  const facts = diffHasFacts ? [] : file.fileFacts;
  const neededDecision = file.conflicted && !file.resolved && (!resolvedAt.length || file.hunks.some(({ conflict }) => conflict));
  const reason = file.excluded ? "excluded from view" : oneLine;
  const remarks = [
    [lineCounts(sizeOf(file))],
    ...facts.map((fact) => fact.kind === "deleted" ? [terms.deleted] : describeFact(fact)),
    [neededDecision ? decisionRemark(file, terms) : ""],
    [asInBase ? terms.asInBase : ""],
    [resolvedRemark(resolvedAt, neededDecision)],
    [reason === "deleted" ? "" : reason ?? ""],
    [whitespaceRemark(whitespace)],
    [routine.some((hunk) => hunk.routine !== "resolved") ? `${shown.length ? "partly " : ""}folded` : ""]
  ].filter(([first]) => first !== "");
  return {
    path,
    exists: !isGone(file.fileFacts),
    line: firstChange(hunks.filter((hunk) => hunk.routine !== "resolved")) ?? resolvedAt.at(0),
    remarks: remarks.length ? remarks : [[hasNewCode(file) ? "changed" : "conflict resolved"]],
    whyNotShown: shown.length ? void 0 : reason ?? (hasNewCode(file) ? routine.at(0)?.routine : "resolved"),
    saysMore: !shown.length || whitespace > 0 || facts.length > 0
  };
}
function isGone(facts) {
  const endsDeleted = (fact) => "choice" in fact ? fact.choice.kind === "deleted" : fact.kind === "stored" && fact.isDeleted;
  return isDeletion(facts) || facts.some(endsDeleted);
}
function decisionRemark({ hunks, asInBase }, terms) {
  const where = asInBase ? "" : " there";
  const wordsFor = ({ took, routine }) => took ? terms.took[took] : routine && "kept both sides, with other whitespace";
  const [decision, ...others] = unique(hunks.filter(({ conflict }) => conflict).map(wordsFor));
  return decision && !others.length ? `conflicted, and ${decision}${where}` : "conflicted";
}
function resolvedRemark(lines2, areOthers) {
  if (!lines2.length) return "";
  const conflicts = count2(lines2.length, areOthers ? "other conflict" : "conflict");
  const places = `${lines2.length > 1 ? "lines" : "line"} ${lines2.join(", ")}`;
  return `${conflicts} resolved${lines2.length > MAX_CONFLICTS_NAMED ? "" : ` at ${places}`}`;
}
function firstChange(hunks) {
  for (const { lines: lines2, line, dual } of hunks) {
    const at = lines2.findIndex((each) => directionOf(each, dual));
    if (at < 0 || line === null) continue;
    const above = lines2.slice(0, at).filter((each) => isInAfter(each, dual)).length;
    const endsThere = !lines2.slice(at).some((each) => isInAfter(each, dual));
    return Math.max(1, line + above - Number(endsThere));
  }
  return void 0;
}
function countOfMore(files) {
  const kinds = ["deleted", "generated", "resolved"].flatMap((kind) => {
    const amount = files.filter(({ whyNotShown }) => whyNotShown === kind).length;
    return amount ? `${amount === files.length ? "all" : amount} ${kind}` : [];
  });
  return [count2(files.length, "more file"), ...kinds].join(", ");
}

// src/report/view/headline.ts
init_collections();

// src/report/view/doubts.ts
var SENTENCES = {
  "unrecorded push": "the server has no record yet of the head before a push",
  "unrecorded review": "the server has no record of the head that was reviewed",
  "unrecorded former base": "the server has no record of where the former base branch stood",
  "unknown head": "the server\u2019s records disagree about which commit is the head",
  "unread timeline": "the timeline could not be read",
  "unread pushes": "the branch\u2019s activity could not be read",
  "unread base": "the base\u2019s activity could not be read",
  "unread comments": "our earlier comments could not be read",
  "lost catch-up": "an earlier force-push went unreported and cannot be compared",
  "cut-off mail": "a patch has less than its diffstat lists, and may have been cut off",
  "unrecorded tip": "the server has no record of the base that was approved",
  "flawed backport": "a commit is no exact copy of its original"
};
function describeDoubts(doubts) {
  return doubts.map((doubt) => typeof doubt === "string" ? SENTENCES[doubt] : doubt.stored).join(", and ") || void 0;
}

// src/report/view/headline.ts
var VERDICTS = {
  changed: "code changed",
  reorganized: "no code change, commits reorganized",
  reworded: "no code change, commits reworded",
  unchanged: "no code change"
};
var STATUS_ORDER = [
  "modified",
  "added",
  "dropped",
  "squashed",
  "split",
  "landed",
  "reworded",
  "reordered",
  "unchanged"
];
function headline(comparison, options) {
  if (comparison.backport) {
    const { verdict, clauses: clauses2 } = describeBackport(comparison, comparison.backport);
    return {
      verdict,
      rest: [
        extent(comparison),
        ...separated([comparison.resolvedOnly ? [bothSidesKept(comparison)] : [], ...clauses2])
      ]
    };
  }
  const remarks = options.remarks ?? [];
  const idle = remarks.find(({ kind }) => kind === "nothing pushed");
  if (idle)
    return {
      verdict: describeRemark(idle),
      rest: separated(remarks.filter((each) => each !== idle).map(describeRemark))
    };
  const { basis, entries: entries2 } = comparison;
  const doubt = describeDoubts(comparison.doubts);
  const words = verdictWords(comparison);
  const clauses = [
    comparison.resolvedOnly ? [bothSidesKept(comparison)] : [],
    doubt ? [
      `${doubt}, so this report may miss changes: review ${comparison.after.head ? "the whole pull request" : "all of it"} again`
    ] : [],
    [options.event ? `${options.event}: ${tally(entries2)}` : tally(entries2)],
    baseMove(comparison, options),
    ...remarks.map(describeRemark),
    basis === "patches" ? ["judged by the patch text alone, because the patches could not be applied"] : []
  ];
  const sides = sidesPhrase(comparison, options);
  return {
    verdict: sides ? [...sides, ": ", words] : [capitalized(words)],
    rest: [extent(comparison), ...separated(clauses)]
  };
}
function separated(clauses) {
  return clauses.filter((clause) => clause.length).flatMap((clause) => [" \xB7 ", ...clause]);
}
function sidesPhrase(comparison, options) {
  const { beforeName, afterName } = options;
  if (afterName && beforeName === afterName) return nameOf(afterName);
  if (!beforeName && !hasMailVersions(comparison)) return void 0;
  const [before, after] = sideNames(comparison, options);
  return [...before, " \u2192 ", ...after];
}
function verdictWords({ verdict, resolvedOnly, doubts, netDiff, undoes, conflictMarkers }) {
  if (resolvedOnly) return "conflicts resolved, no new code";
  if (doubts.length && !netDiff?.some(hasNewCode)) return "assume that the code changed";
  const warnings = [undoes && "undoes work on the base", conflictMarkers && "has conflict markers"].filter(Boolean);
  return warnings.length ? `code changed, and ${warnings.join(" and ")}` : VERDICTS[verdict];
}
function bothSidesKept({ netDiff, outsidePaths }) {
  return `both sides kept in ${count2((netDiff?.length ?? 0) + outsidePaths, "file")}`;
}
function extent(comparison, lead = comparison.undoes || comparison.conflictMarkers ? " \xB7 " : " in ") {
  const { verdict, resolvedOnly, netDiff, outsidePaths, atTip } = comparison;
  if (verdict !== "changed" || resolvedOnly || !netDiff) return "";
  const withNewCode = netDiff.filter(hasNewCode);
  const isAll = !outsidePaths && !comparison.doubts.length && withNewCode.length === netDiff.length;
  const places = [
    ...withNewCode.length ? [netSize(withNewCode, termsOf(comparison), isAll)] : [],
    ...outsidePaths ? [`${count2(outsidePaths, "file")} outside the paths shown`] : []
  ];
  return places.length ? `${lead}${places.join(", and ")}${atTip ? ", as it would be merged into the base today" : ""}` : "";
}
function netSize(files, { base }, isAll) {
  const lines2 = lineCounts(totalSize(files));
  const size = count2(files.length, "file") + (lines2 && ` (${lines2})`);
  const conflicts = files.filter((file) => file.conflicted).length;
  if (!conflicts) return isAll && files.every(isWhitespaceOnly) ? `${size}, whitespace only` : size;
  return conflicts === files.length ? `${size} that conflicted with ${base}` : `${size}, of which ${conflicts} conflicted with ${base}`;
}
function tally(entries2) {
  const groups = groupBy(entries2, statusWord);
  const describe2 = (word, group) => {
    const [from, to] = [sum(group, (entry) => entry.before.length), sum(group, (entry) => entry.after.length)];
    if (word === "squashed" || word === "split") return { amount: from, what: `${word} into ${to}` };
    const copies = group.filter(({ inBase }) => inBase).length;
    if (copies)
      return {
        amount: group.length,
        what: `added (${copies < group.length ? `${copies} of them ` : ""}already in the base)`
      };
    return { amount: group.length, what: word === "landed" ? "landed in the base" : word };
  };
  const parts = STATUS_ORDER.flatMap((word) => groups.has(word) ? describe2(word, groups.get(word) ?? []) : []);
  const commits = parts.map(({ amount, what }, at) => `${at ? amount : count2(amount, "commit")} ${what}`);
  const merges = groups.get("merge")?.length;
  const flattened = groups.get("flattened")?.length;
  return [...commits, merges && count2(merges, "merge commit"), flattened && `${count2(flattened, "merge")} flattened`].filter(Boolean).join(", ") || "no commits";
}
function baseMove({ before, after, entries: entries2 }, { baseName }) {
  const isSameHead = before.head && before.head === after.head;
  if (!before.base || !after.base || before.base === after.base || isSameHead) return [];
  const merged = entries2.some((entry) => entry.before.length && entry.before[0].id === entry.after.at(0)?.id);
  return [merged ? "brought up to date by a merge of " : "rebased onto ", { quoted: baseName ?? shortId(after.base) }];
}
function describeRemark(remark) {
  const unreported = (pushes) => `${count2(pushes, "earlier force-push", "earlier force-pushes")} that went unreported`;
  switch (remark.kind) {
    case "retargeted":
      return ["base changed from ", { quoted: remark.from }, " to ", { quoted: remark.to }];
    case "brings former base": {
      const branch = { quoted: remark.branch };
      const source = remark.isTarget ? ["that ", branch, " once had"] : ["from the former base ", branch];
      return [`now also brings ${count2(remark.commits, "commit")} `, ...source];
    }
    case "restacked":
      return ["before that it was based on another version of ", { quoted: remark.branch }];
    case "catches up":
      return [`also covers ${unreported(remark.pushes)}`];
    case "takes back":
      return [`takes back ${unreported(remark.pushes)}, so the code is again that of `, ...nameOf(remark.to)];
    case "since review":
      return ["from the last review by ", { quoted: remark.login }];
    case "nothing pushed":
      return ["Nothing has been pushed since ", ...nameOf(remark.label)];
    case "overtaken":
      return ["commits pushed since then are not included"];
  }
}

// src/report/view/view.ts
init_collections();
init_hunk();

// src/report/view/condense.ts
init_collections();

// src/report/view/moved-lines.ts
init_collections();
var MIN_MOVED_LINES = 10;
var MAX_RIVALS = 20;
function foldMovedLines(hunks) {
  const { removed = [], added = [] } = Object.fromEntries(groupBy(hunks.flatMap(lineRunsOf), (run) => run.direction));
  const sources = /* @__PURE__ */ new Map();
  for (const run of added.length ? removed : [])
    for (let offset = 0; offset + MIN_MOVED_LINES <= run.texts.length; offset++)
      append(sources, keyAt(run, offset), { run, offset });
  const taken = new Map(removed.map((run) => [run, new Uint8Array(run.texts.length)]));
  const folds = /* @__PURE__ */ new Map();
  for (const run of added) {
    for (let at = 0; at + MIN_MOVED_LINES <= run.texts.length; at++) {
      const alike = sources.get(keyAt(run, at));
      if (!alike) continue;
      const rivals = alike.slice(0, MAX_RIVALS).map(({ run: source2, offset: offset2 }) => {
        const used = taken.get(source2);
        let length2 = 0;
        while (used?.[offset2 + length2] === 0 && source2.texts[offset2 + length2] === run.texts[at + length2]) length2++;
        return { source: source2, offset: offset2, length: length2 };
      });
      const [{ source, offset, length }] = rivals.sort((a, b) => b.length - a.length);
      if (length < MIN_MOVED_LINES) continue;
      taken.get(source)?.fill(1, offset, offset + length);
      const [from, to] = [source.hunk.path, run.hunk.path];
      append(folds, run.hunk, {
        at: run.at + at,
        run: { direction: "added", length, otherPath: from },
        words: `${length} lines moved here from ${from}`
      });
      append(folds, source.hunk, {
        at: source.at + offset,
        run: { direction: "removed", length, otherPath: to },
        words: `${length} lines moved to ${to}:${run.line + at}`
      });
      at += length - 1;
    }
  }
  return new Map([...folds].map(([hunk, own]) => [hunk, withFolds(hunk, own)]));
}
function keyAt({ texts }, at) {
  return texts[at] + texts[at + MIN_MOVED_LINES / 2] + texts[at + MIN_MOVED_LINES - 1];
}
function lineRunsOf(hunk) {
  const { lines: lines2, dual } = hunk;
  const runs = [];
  let line = hunk.line ?? 1;
  for (let at = 0, end = 0; at < lines2.length; at = end) {
    const direction = directionOf(lines2[at], dual);
    do
      end++;
    while (direction && end < lines2.length && directionOf(lines2[end], dual) === direction);
    if (direction && end - at >= MIN_MOVED_LINES)
      runs.push({ hunk, direction, at, line, texts: lines2.slice(at, end).map((each) => textOf(each, dual)) });
    if (isInAfter(lines2[at], dual)) line += end - at;
  }
  return runs;
}
function withFolds(hunk, folds) {
  const lines2 = [];
  const runs = /* @__PURE__ */ new Map();
  let next = 0;
  for (const { at, run, words } of folds.toSorted((a, b) => a.at - b.at)) {
    while (next < at) lines2.push(hunk.lines[next++]);
    runs.set(lines2.length, run);
    lines2.push(`${hunk.dual ? " " : ""}\\ ${words}
`);
    next += run.length;
  }
  return { ...hunk, lines: lines2.concat(hunk.lines.slice(next)), folds: runs };
}

// src/report/view/condense.ts
var MIN_WHITESPACE_LINES = 10;
var MAX_HAND_EDITED_LINES = 4;
function isSmallConflict({ hunks }) {
  const { added, removed } = sizeOfHunks(hunks.filter(({ routine }) => routine !== "resolved"));
  return hunks.some(({ conflict, routine }) => conflict && !routine) && added + removed <= MAX_HAND_EDITED_LINES;
}
function condenser(comparison) {
  const [generated, named3] = [new Set(comparison.generated), new Set(comparison.named)];
  const alone = (file) => {
    const { path } = file;
    const whole = { ...file, whitespace: 0, shown: file.hunks, routine: [], isShortened: false };
    if (named3.has(path)) return { ...whole, oneLine: void 0 };
    const oneLine = file.oneLine ?? (isLockFile(path) && !isSmallConflict(file) ? "lock file" : generated.has(path) ? "generated" : void 0);
    if (oneLine) return { ...whole, oneLine, shown: [], isShortened: true };
    const [hunks, routine] = [false, true].map((isRoutine) => file.hunks.filter((hunk) => !!hunk.routine === isRoutine));
    const withoutWhitespace2 = hunks.map(
      ({ lines: lines2, dual, conflict }) => conflict ? { lines: lines2, count: 0 } : ignoreWhitespace(lines2, dual, layoutRemoverFor(path))
    );
    const whitespace = sum(withoutWhitespace2, ({ count: count3 }) => count3);
    if (whitespace < MIN_WHITESPACE_LINES) return { ...whole, shown: hunks, routine };
    return {
      ...file,
      whitespace,
      routine,
      isShortened: true,
      shown: hunks.flatMap(
        (hunk, at) => withoutWhitespace2[at].count ? recut(hunk, withoutWhitespace2[at].lines) : hunk
      )
    };
  };
  return (files) => {
    const condensed = files.map(alone);
    const movable = condensed.flatMap(
      ({ path, oneLine, hunks, shown }) => named3.has(path) ? [] : oneLine === "deleted" ? hunks : shown
    );
    const folded2 = foldMovedLines(movable);
    return condensed.map(
      (file) => file.shown.some((hunk) => folded2.has(hunk)) ? { ...file, isShortened: true, shown: file.shown.map((hunk) => folded2.get(hunk) ?? hunk) } : file
    );
  };
}

// src/report/view/messages.ts
init_collections();
init_signs();
function messageBlocks({ status, message }) {
  const block = (lines3, position) => ({
    path: null,
    line: null,
    heading: position ? `commit message of ${position}` : "commit message",
    dual: false,
    lines: lines3
  });
  if (status !== "added") return message.map((hunk) => block(hunk.lines, hunk.heading));
  const lines2 = message.flatMap((hunk) => hunk.lines);
  const body = lines2.includes("+\n") ? lines2.slice(lines2.indexOf("+\n") + 1) : [];
  return body.length ? [block(body.map((line) => ` ${withoutSign(line)}`))] : [];
}
function allMessageBlocks(commits) {
  const changes = commits.flatMap(
    ({ entry, message }) => message.map((block) => ({ block, entry, changed: block.lines.filter((line) => !isContext(line)) }))
  );
  const alike = groupBy(changes, ({ block, changed }) => changed.join("") || block);
  return [...alike.values()].map((group) => {
    const [{ block, entry, changed }] = group;
    const { position, subject } = leadCommit(entry);
    const positions = group.map((each) => leadCommit(each.entry).position);
    if (group.length > 1) return { ...block, heading: `each message of ${positionList(positions)}`, lines: changed };
    return entry.status === "split" ? block : { ...block, heading: `message of ${position}. ${subject}` };
  });
}
function positionList(positions) {
  const all = new Set(positions.toSorted((a, b) => a - b));
  const [firsts, lasts] = [-1, 1].map((step) => [...all].filter((position) => !all.has(position + step)));
  return firsts.map((first, at) => first === lasts[at] ? first : `${first}\u2013${lasts[at]}`).join(", ");
}

// src/report/view/view.ts
var [LONGER_FACTOR, LONGER_LINES] = [1.5, 12];
function viewOf(comparison) {
  const condense = condenser(comparison);
  const netDiff = comparison.netDiff ?? [];
  const terms = termsOf(comparison);
  const condensed = condense(netDiff.map((file) => netFileDiff(file, terms)));
  const files = netDiff.map((file, index) => fileLine(file, condensed[index], terms));
  const net = sectionOf(condensed);
  const conflicted = new Set(netDiff.filter((file) => file.conflicted).map(({ path }) => path));
  const oneLines = new Map(condensed.map(({ path, oneLine }) => [path, oneLine]));
  const listed = new Set(files.filter((file) => file.saysMore).map(({ path }) => path));
  const codeOf = (entry) => {
    if (entry.differences) {
      const own2 = condense(entry.differences.map((file) => netFileDiff(file, terms)));
      const unshown = entry.differences.map((file, at) => fileLine(file, own2[at], terms)).filter(({ saysMore }) => saysMore);
      const notes = unshown.map(
        ({ path, remarks }) => [{ quoted: path }, ...remarks.flatMap((remark) => [" \xB7 ", ...remark]), "."]
      );
      return sectionOf(own2, comparison.entries.length > 1 ? notes : []);
    }
    const diffs = entryFileDiffs(entry).filter(({ path }) => !conflicted.has(path));
    const own = condense(diffs.map((diff) => ({ ...diff, oneLine: oneLines.get(diff.path) ?? diff.oneLine })));
    return sectionOf(own, entryNotes(entry, own, listed));
  };
  const codes = comparison.entries.map((entry) => once(() => codeOf(entry)));
  const isDull = (entry) => !!entry.inBase || comparison.verdict !== "changed" && statusWord(entry) === "flattened";
  const commits = comparison.entries.map(
    (entry, index) => ({
      entry,
      word: comparison.backport ? copyWord(entry, comparison).word : statusWord(entry),
      message: messageBlocks(entry),
      code: isDull(entry) ? () => ({ ...sectionOf([]), inFull: wholeDiffOf(entry) }) : codes[index]
    })
  );
  const isByCommit = !!comparison.backport?.byCommit && comparison.entries.length > 1;
  return {
    files: isByCommit ? [] : [...files.filter((file) => !file.whyNotShown), ...files.filter((file) => file.whyNotShown)],
    net,
    commits,
    lead: !netDiff.length || isByCommit || canStandFor(net, codes) ? "commits" : "net",
    offersOtherDiff: () => !isByCommit && codes.filter((code2) => code2().blocks.length).length > 1
  };
}
function wholeDiffOf(entry) {
  return entryFileDiffs(entry).flatMap(({ hunks }) => hunks);
}
function heightOf(blocks) {
  return sum(blocks, ({ lines: lines2 }) => lines2.length + 1);
}
function countChanges(blocks) {
  return sum(blocks, ({ lines: lines2, dual }) => sum(lines2, (line) => Number(directionOf(line, dual) !== void 0)));
}
function canStandFor(net, codes) {
  if (net.blocks.some(({ dual }) => dual)) return false;
  const netPaths = new Set(net.blocks.map(({ path }) => path));
  const changesOtherFile = ({ blocks: blocks2 }) => countChanges(blocks2.filter(({ path }) => !netPaths.has(path))) > 0;
  if (codes.some((code2) => changesOtherFile(code2()))) return false;
  const blocks = codes.flatMap((code2) => code2().blocks);
  const muchLonger = heightOf(blocks) > LONGER_FACTOR * heightOf(net.blocks) + LONGER_LINES;
  return !muchLonger && showSameChanges(blocks, net.blocks);
}
function showSameChanges(commits, net) {
  if (countChanges(commits) !== countChanges(net)) return false;
  const balance = /* @__PURE__ */ new Map();
  const remarks = /* @__PURE__ */ new Set();
  const tally2 = (blocks, amount) => {
    for (const { path, lines: lines2, dual, folds } of blocks) {
      for (const [index, line] of lines2.entries()) {
        const fold = folds?.get(index);
        const direction = fold?.direction ?? directionOf(line, dual);
        const key = `${path}\0${direction}\0${fold ? JSON.stringify(fold) : textOf(line, dual)}`;
        if (direction) balance.set(key, (balance.get(key) ?? 0) + amount);
        else if (amount < 0) remarks.delete(key);
        else if (isRemarkOfOneSide(line, dual) && !line.endsWith(NO_NEWLINE)) remarks.add(key);
      }
    }
  };
  tally2(net, 1);
  tally2(commits, -1);
  return !remarks.size && [...balance.values()].every((amount) => amount === 0);
}

// src/report/view/warnings.ts
var MAX_COMMITS_NAMED = 20;
function warningsOf({ undoes, backport }) {
  if (undoes) {
    const { files, commits } = undoes;
    const source = commits.length ? `, made by ${commits.length > 1 ? "these commits" : "this commit"}:` : ".";
    return [warning(["Merging this would undo changes that the base has in ", ...pathList(files), source], commits)];
  }
  const followUps = ["revert", "fix"].flatMap((kind) => {
    const commits = backport?.followUps.filter((followUp) => followUp.kind === kind) ?? [];
    if (!backport || !commits.length) return [];
    const what = kind === "revert" ? "reverted" : "fixed";
    return warning([{ quoted: backport.branch }, ` has since ${what} what this copies. The backport lacks:`], commits);
  });
  const lacks = backport?.lacks ? [warning(["The backport lacks these commits, which were merged together with its originals:"], backport.lacks)] : [];
  return [...followUps, ...lacks];
}
function warning(intro, commits) {
  const unnamed = commits.length - MAX_COMMITS_NAMED;
  return {
    intro,
    commits: commits.slice(0, MAX_COMMITS_NAMED),
    more: unnamed > 0 ? [`and ${count2(unnamed, "more commit")}`] : []
  };
}

// src/report/rows.ts
init_collections();
init_signs();
init_text();

// src/report/view/changed-words.ts
init_collections();

// src/text/merge/line-map.ts
var NONE = -1;
var LineMap = class {
  toBefore;
  toAfter;
  edits;
  constructor({ before, after, edits }) {
    this.toBefore = new Int32Array(after.length).fill(NONE);
    this.toAfter = new Int32Array(before.length).fill(NONE);
    this.edits = edits;
    let [from, to] = [0, 0];
    for (const edit of [...edits, void 0]) {
      for (const end = edit?.afterStart ?? after.length; to < end; from++, to++) {
        this.toBefore[to] = from;
        this.toAfter[from] = to;
      }
      from = edit?.beforeEnd ?? from;
      to = edit?.afterEnd ?? to;
    }
  }
  adds(afterLine) {
    return this.toBefore[afterLine] === NONE;
  }
  removes(beforeLine) {
    return this.toAfter[beforeLine] === NONE;
  }
  /** Takes a line of the second text for one that was removed and added again. */
  unlink(afterLine) {
    if (!this.adds(afterLine)) this.toAfter[this.toBefore[afterLine]] = NONE;
    this.toBefore[afterLine] = NONE;
  }
};
function patchBetween(before, after) {
  return { before, after, edits: findEdits(before, after) };
}
function indexesOf(start, end, isWanted = () => true) {
  return Array.from({ length: end - start }, (_, offset) => start + offset).filter(isWanted);
}

// src/report/view/changed-words.ts
init_text();
var MAX_LENGTH_DIFFED = 2e5;
var MIN_KEPT_SHARE = 0.7;
function changedSpans(text2, other) {
  if (text2.length + other.length > MAX_LENGTH_DIFFED) {
    const [prefix, suffix] = commonEnds(text2, other);
    const insidePair = (at) => Number(/[\udc00-\udfff]/.test(text2.charAt(at)));
    return [[prefix - insidePair(prefix), text2.length - suffix + insidePair(text2.length - suffix)]];
  }
  const [words, otherWords] = [wordsOf(text2), wordsOf(other)];
  const offsets = [0];
  for (const word of words) offsets.push(offsets[offsets.length - 1] + word.length);
  const differ = new Differ();
  return differ.edits(differ.tokenize(words), differ.tokenize(otherWords)).map((edit) => [offsets[edit.beforeStart], offsets[edit.beforeEnd]]);
}
function changedSpansIfRefilled(sides) {
  if (sum(sides.flat(), ({ length }) => length) > MAX_LENGTH_DIFFED) return void 0;
  const words = sides.map(
    (lines2) => lines2.flatMap((line, row) => [...line.matchAll(/\S+/g)].map(({ 0: text2, index }) => ({ text: text2, row, start: index })))
  );
  const [before, after] = words.map((side2) => side2.map(({ text: text2 }) => text2));
  if (!before.length || !after.length) return void 0;
  const map = new LineMap(patchBetween(before, after));
  const kept = words[0].flatMap(({ row }, at) => map.removes(at) ? [] : [[row, words[1][map.toAfter[at]].row]]);
  const isRefilled = kept.some(([from, to], at) => at > 0 && from === kept[at - 1][0] !== (to === kept[at - 1][1]));
  if (!isRefilled || kept.length < MIN_KEPT_SHARE * Math.max(before.length, after.length)) return void 0;
  return words.map((side2, isAfter) => {
    const spans = sides[isAfter].map(() => []);
    for (const [at, { text: text2, row, start }] of side2.entries())
      if (isAfter ? map.adds(at) : map.removes(at)) spans[row].push([start, start + text2.length]);
    return spans;
  });
}
function markSpans(text2, spans, mark, plain = (words) => words) {
  let [marked, next] = ["", 0];
  for (const [start, end] of spans) {
    if (start >= end) continue;
    marked += plain(text2.slice(next, start)) + mark(text2.slice(start, end));
    next = end;
  }
  return marked + plain(text2.slice(next));
}

// src/report/rows.ts
var MAX_RIVALS2 = 8;
var MIN_LIKENESS = 0.4;
var LONG_LINE = 200;
function rowsOf({ lines: lines2, dual, conflict }) {
  const raw = lines2.map((line) => {
    const plain = dual ? withoutSign(line) : line;
    const outer = dual ? publishedSign(line) : "";
    return {
      outer,
      direction: directionOf(line, dual),
      inner: signOf(plain),
      gutter: conflict && BASE_GUTTER[outerSign(line)] || dual && GUTTER[signOf(plain)] || "",
      text: chomp(withoutSign(plain)),
      counterpart: void 0,
      respaced: void 0,
      shown: ""
    };
  });
  for (let start = 0, end = 0; end <= raw.length; end++) {
    if (end < raw.length && (differs(raw[end]) || raw[end].inner === "-")) continue;
    if (end - start > 1) findCounterparts(raw.slice(start, end));
    start = end + 1;
  }
  const allCrlf = raw.every(({ inner, text: text2 }) => inner === "\\" || text2.endsWith("\r"));
  for (const row of raw) {
    const text2 = visible(allCrlf ? row.text.replace(/\r$/, "") : row.text);
    row.shown = !differs(row) || row.inner === "\\" ? text2 : markWhitespace(text2, row);
  }
  return raw.map(({ outer, direction, inner, gutter, shown, counterpart }) => ({
    outer,
    gutter,
    direction,
    inner,
    text: shown,
    counterpart: counterpart?.shown
  }));
}
function differs({ outer, inner }) {
  return (outer || inner) !== " ";
}
function markWhitespace(shown, { text: text2, respaced: other = text2 }) {
  if (text2 !== other && text2.trim() !== other.trim()) return visibleSpaces(shown);
  let end = shown.length;
  while (end && " 	\u240D".includes(shown[end - 1])) end--;
  if (end === shown.length && text2 === other) return shown;
  const start = text2.trimEnd() === other.trimEnd() ? 0 : Math.min(end, shown.length - shown.trimStart().length);
  return visibleSpaces(shown.slice(0, start)) + shown.slice(start, end) + visibleSpaces(shown.slice(end));
}
function findCounterparts(run) {
  const lost = [];
  const gained = [];
  for (const row of run)
    if (row.direction) (row.direction === "added" ? gained : lost).push({ row, packed: withoutWhitespace(row.text) });
  const leastLikeness = lost.length === 1 && gained.length === 1 ? 0 : MIN_LIKENESS;
  let next = 0;
  for (const own of lost) {
    let best = next;
    let bestLikeness = -1;
    for (let at = next; at < Math.min(gained.length, next + MAX_RIVALS2); at++) {
      const likeness = shareOfText(own, gained[at]);
      if (likeness <= bestLikeness) continue;
      best = at;
      bestLikeness = likeness;
    }
    if (bestLikeness < leastLikeness) continue;
    const other = gained[best];
    own.row.counterpart = other.row;
    other.row.counterpart = own.row;
    if (own.packed === other.packed && withoutLayout(own.row.text) === withoutLayout(other.row.text)) {
      own.row.respaced = other.row.text;
      other.row.respaced = own.row.text;
    }
    next = best + 1;
  }
}
function shareOfText(first, second) {
  if (first.packed === second.packed) return 1;
  const [prefix, suffix] = commonEnds(first.packed, second.packed);
  const atEnds = (prefix + suffix) / Math.max(first.packed.length, second.packed.length);
  if (atEnds >= MIN_LIKENESS || first.row.text.length < LONG_LINE) return atEnds;
  const [words, others] = [first, second].map(({ row }) => new Set(row.text.split(/\W+/)));
  return [...words].filter((word) => others.has(word)).length / Math.max(words.size, others.size);
}
function marksOf(rows) {
  const marks = rows.map(({ text: text2, counterpart }) => counterpart === void 0 ? [] : changedSpans(text2, counterpart));
  for (const { start, end } of stretchesAround(rows, ({ direction }) => !!direction, 0)) {
    const run = Array.from({ length: end - start }, (_, offset) => start + offset);
    const sides = ["removed", "added"].map(
      (direction) => run.filter((at) => rows[at].direction === direction)
    );
    const refilled = changedSpansIfRefilled(sides.map((side2) => side2.map((at) => rows[at].text)));
    for (const [side2, spans] of refilled?.entries() ?? [])
      for (const [index, at] of sides[side2].entries()) marks[at] = spans[index];
  }
  return marks;
}

// src/report/html/diff.ts
var ROW_HEIGHT = 20;
var SLICE_ROWS = 200;
var LOOKS = { added: ["add", "+"], removed: ["del", "-"] };
function blockHtml(block) {
  const rows = rowsOf(block);
  const marks = marksOf(rows);
  let next = block.line ?? block.earlierLine;
  const numberOf = (at) => {
    if (next === void 0) return "";
    const fold = block.folds?.get(at);
    if (fold?.direction === "added") next += fold.length;
    const isInFile = block.earlierLine ? " +".includes(rows[at].inner) : isInAfter(block.lines[at], block.dual);
    return isInFile ? next++ : "";
  };
  const html = rows.map((row, at) => rowHtml(row, numberOf(at), marks[at]));
  const slices = [];
  for (let at = 0; at < html.length; at += SLICE_ROWS) {
    const slice = html.slice(at, at + SLICE_ROWS);
    slices.push(`<div class="rows" style="--height:${slice.length * ROW_HEIGHT}px">${slice.join("")}</div>`);
  }
  return `<div class="diff"><h3>${escapeHtml(visible(titleOf(block)))}</h3>${slices.join("")}</div>`;
}
function rowHtml({ outer, inner, direction, gutter, text: text2 }, number, marks) {
  const plainLook = inner === "\\" ? ["fact", outer.trim()] : inner === "-" ? ["gone", "#"] : ["", ""];
  const [look, sign] = direction ? LOOKS[direction] : plainLook;
  const content = markSpans(text2, marks, (words) => `<mark>${escapeHtml(words)}</mark>`, escapeHtml);
  return `<div class="${look}"><i>${number}</i><b>${sign}</b>${gutter && `<b>${gutter}</b>`}${content}</div>
`;
}

// src/report/html/style.ts
var COMMIT_HEIGHT = 28;
var STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f6f8fa; --border: #d1d9e0; --text: #1f2328; --muted: #59636e; --link: #0969da;
  --green: #116329; --green-back: #dafbe1; --green-word: #aceebb;
  --red: #a40e26; --red-back: #ffebe9; --red-word: #ffcecb;
  --amber: #8a5700; --amber-back: #fff8c5; --purple: #8250df;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --panel: #151b23; --border: #3d444d; --text: #f0f6fc; --muted: #9198a1; --link: #4493f8;
    --green: #7ee787; --green-back: #12301f; --green-word: #1b5430;
    --red: #ffa198; --red-back: #3a181d; --red-word: #70252a;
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
.reworded, .reordered, .landed, .merge, .flattened { --status: var(--link) }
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
summary { padding: 4px 12px; color: var(--muted); cursor: pointer }
.files { margin: 8px 0; padding-left: 20px; overflow-wrap: anywhere }
nav { margin-left: auto; white-space: nowrap; word-spacing: 8px }
.diff { border-top: 1px solid var(--border); tab-size: 4 }
.diff h3 { margin: 0; padding: 2px 12px; color: var(--purple); font: inherit; overflow-wrap: anywhere }
.rows { content-visibility: auto; contain-intrinsic-size: auto var(--height) }
.rows div { padding-left: 68px; text-indent: -68px; white-space: pre-wrap; overflow-wrap: anywhere }
.rows i, .rows b { display: inline-block; width: 20px; text-indent: 0; text-align: center; font: inherit; user-select: none }
.rows i { width: 48px; padding-right: 4px; text-align: right; color: var(--muted) }
.add { color: var(--green); background: var(--green-back); --word: var(--green-word) }
.del { color: var(--red); background: var(--red-back); --word: var(--red-word) }
.fact { color: var(--amber); background: var(--amber-back) }
.gone { color: var(--muted) }
mark { border-radius: 2px; background: var(--word); color: inherit }
`;

// src/report/html/pairing.ts
function anchorOf(entryIndex) {
  return `commit-${entryIndex + 1}`;
}
function pairingHtml(entries2, titles) {
  const [before, after] = ["before", "after"].map(
    (side2) => entries2.flatMap((entry, index) => entry[side2].map((commit) => ({ commit, entry, index }))).sort((a, b) => a.commit.position - b.commit.position)
  );
  const list2 = (items, told) => {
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
  const lines2 = entries2.flatMap(
    (entry) => entry.before.flatMap(
      (from) => entry.after.map((to) => {
        const [left, right] = [heights.get(from), heights.get(to)];
        return `<path class="${statusWord(entry)}" d="M0 ${left}C50 ${left} 50 ${right} 100 ${right}"/>`;
      })
    )
  );
  const height = Math.max(before.length, after.length) * COMMIT_HEIGHT;
  return `<div class="pairing" id="commits"><h2>${titles[0]}</h2><span></span><h2>${titles[1]}</h2>
${list2(before, (entry) => !entry.after.length)}
<svg height="${height}" viewBox="0 0 100 ${height}" preserveAspectRatio="none" aria-hidden="true">${lines2.join("")}</svg>
${list2(after, () => true)}</div>`;
}

// src/report/html/html.ts
var HEADER_HEIGHT = 60;
var MAX_OPEN_COMMITS = 20;
var inline = (phrase) => spell(phrase, (text2) => `<code>${escapeHtml(visible(text2))}</code>`);
function renderHtml(comparison, options = {}) {
  const { entries: entries2, resolvedOnly } = comparison;
  const view = viewOf(comparison);
  const netFirst = view.lead === "net";
  const { verdict, rest } = headline(comparison, options);
  const stops = entries2.flatMap((entry, index) => entry.status === "unchanged" ? [] : anchorOf(index));
  const hasNet = view.net.blocks.length + view.net.routine.length + view.net.inFull.length > 0;
  if (hasNet) stops.splice(netFirst ? 0 : stops.length, 0, "net-diff");
  const places = new Map(stops.map((id, at) => [id, at]));
  const navigation = (id) => {
    const at = places.get(id) ?? Number.NaN;
    const links = Object.entries({ previous: stops[at - 1], next: stops[at + 1], commits: "commits" });
    return `<nav>${links.flatMap(([text2, target]) => target ? `<a href="#${target}">${text2}</a>` : []).join(" ")}</nav>`;
  };
  const sections = view.commits.map(({ entry, message, code: code2 }, index) => {
    const header = entryHeader(entry, navigation(anchorOf(index)), options);
    const section = { ...code2(), blocks: [...message, ...code2().blocks] };
    return sectionHtml(
      anchorOf(index),
      header + keyHtml(comparison, options, "commits", section),
      section,
      netFirst || !!resolvedOnly
    );
  });
  if (hasNet) {
    const header = `<h2>${CAPTIONS.net}</h2>${navigation("net-diff")}<p>${capitalized(CAPTIONS.aboutNet)}</p>`;
    sections.splice(
      netFirst ? 0 : sections.length,
      0,
      sectionHtml("net-diff", header + keyHtml(comparison, options, "net", view.net), view.net, !netFirst)
    );
  }
  const pairing = entries2.length ? pairingHtml(entries2, sideNames(comparison, options).map(inline)) : "";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(spell(verdict))}</title>
<style>${STYLE}</style>
<h1><b>${inline(verdict)}</b>${inline(rest)}</h1>
${warningsOf(comparison).map(warningHtml).join("")}${entries2.length > MAX_OPEN_COMMITS ? folded(count2(entries2.length, "commit"), pairing) : pairing}
${filesHtml(view.files, options)}
${sections.join("\n")}
</html>
`;
}
function keyHtml(comparison, options, scope, { blocks, routine }) {
  const duals = [...blocks, ...routine].filter(({ dual }) => dual);
  return duals.length ? `<p>${inline(gutterKey(comparison, options, scope, duals))}</p>` : "";
}
function warningHtml({ intro, commits, more }) {
  const items = commits.map(({ id, subject }) => inline([{ quoted: shortId(id) }, " ", { quoted: subject }]));
  return `<p>${inline(intro)}</p><ul>${[...items, ...more].map((item) => `<li>${item}</li>`).join("")}</ul>
`;
}
function entryHeader(entry, navigation, { commitUrl }) {
  const link2 = ({ id, shortId: shortId2, position }) => {
    const name = `<code>${escapeHtml(shortId2)}</code>`;
    return `${position}&nbsp;${commitUrl ? `<a href="${escapeHtml(commitUrl + id)}">${name}</a>` : name}`;
  };
  const commits = [entry.before, entry.after].flatMap((side2) => side2.length ? side2.map(link2).join(", ") : []);
  const word = statusWord(entry);
  const title = `<span class="status ${word}">${word}</span> ${escapeHtml(visible(leadCommit(entry).subject))}`;
  return `<h2>${title}</h2>${navigation}<p>${[commits.join(" \u2192 "), ...remarksOn(entry).map(inline)].join(" \xB7 ")}</p>`;
}
function filesHtml(files, options) {
  const item = (file) => {
    const [name, url] = [inline([{ quoted: file.path }]), fileUrl(file, options)];
    return `<li>${[url ? `<a href="${escapeHtml(url)}">${name}</a>` : name, ...file.remarks.map(inline)].join(" \xB7 ")}</li>`;
  };
  const list2 = (own) => own.length ? `<ul class="files">${own.map(item).join("\n")}</ul>` : "";
  const more = files.slice(MAX_FILES_LISTED);
  return list2(files.slice(0, MAX_FILES_LISTED)) + folded(countOfMore(more), list2(more));
}
function folded(summary, html) {
  return html && `<details><summary>${summary}</summary>${html}</details>`;
}
function sectionHtml(id, header, { blocks, routine, notes, inFull }, isFolded) {
  const height = HEADER_HEIGHT + ROW_HEIGHT * (isFolded ? 1 : heightOf(blocks));
  const diffs = (own) => own.map(blockHtml).join("");
  const shown = diffs(blocks) + notes.map((note) => `<p>${inline(note)}</p>`).join("");
  const routineFolds = Object.entries(ROUTINE_TITLES).map(
    ([kind, title]) => folded(title, diffs(routine.filter((block) => block.routine === kind)))
  );
  const body = (isFolded ? folded(CAPTIONS.showDiff, shown) : shown) + routineFolds.join("") + folded(CAPTIONS.inFull, diffs(inFull));
  return `<section id="${id}" style="--height:${height}px"><header>${header}</header>${body}</section>`;
}

// src/report/markdown/markdown.ts
init_collections();

// src/report/markdown/budget.ts
function bytesOf(text2) {
  return Buffer.byteLength(text2);
}
function chooseFirst(items, maxBytes, fits) {
  let [most, bytes] = [0, 0];
  for (; most < items.length && bytes <= maxBytes; most++) bytes += bytesOf(items[most].text);
  const first = (amount) => new Set(items.slice(0, amount));
  return first(largestThatFits(most, (amount) => fits(first(amount))));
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

// src/report/markdown/chunks.ts
init_collections();

// src/report/markdown/inline.ts
var MAX_QUOTED_LENGTH = 200;
var AUTOLINK = /&#64;|(?<=www)\.|&#58;/gi;
var UNFIT_FOR_A_SPAN = /\||`{40}|^\s*$/;
function codeElement(text2) {
  return `<code>${escapeHtml(excerpt(visible(text2), 0, MAX_QUOTED_LENGTH))}</code>`;
}
function code(text2, maxLength = MAX_QUOTED_LENGTH) {
  const shown = excerpt(visible(text2), 0, maxLength);
  if (UNFIT_FOR_A_SPAN.test(shown)) {
    const escaped = shown.replace(/[&<>`*_~|\\[\]$:@#]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return `<code>${escaped.replace(AUTOLINK, "<wbr>$&")}</code>`;
  }
  const [backticks, padding] = [backticksAround(shown, 1), shown.includes("`") ? " " : ""];
  return backticks + padding + shown + padding + backticks;
}
function backticksAround(text2, least) {
  return "`".repeat((text2.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
function inline2(phrase) {
  return spell(phrase, code);
}
function details(summary, body) {
  return `<details><summary>${summary}</summary>

${body}

</details>`;
}

// src/report/markdown/fence.ts
var MAX_LINE_LENGTH = 400;
var CLIP_CONTEXT = 40;
var MAX_CLIPPED_LENGTH = 4e3;
var LONG_BACKTICK_RUN = /`{100,}/g;
function fencedTitle(title) {
  return tamed(`@@ ${excerpt(visible(title), 0, MAX_LINE_LENGTH)} @@`);
}
function fencedRows(rows) {
  return tamed(rows.map((row) => prefixOf(row) + clip(row)).join("\n"));
}
function isClipped({ text: text2 }) {
  return text2.length > MAX_LINE_LENGTH;
}
function tamed(text2) {
  return text2.replace(LONG_BACKTICK_RUN, (run) => `<${run.length} backticks>`);
}
function fence(language, text2) {
  const backticks = backticksAround(text2, 3);
  return `${backticks}${language}
${text2}
${backticks}`;
}
function prefixOf({ outer, inner, direction, gutter }) {
  if (inner === "\\") return `!${outer === "-" ? " before:" : outer === "+" ? " after:" : ""}`;
  if (!outer) return inner;
  const sign = direction ? SIGNS[direction] : inner === "-" ? "#" : " ";
  return `${sign}${gutter} `;
}
var SIGNS = { added: "+", removed: "-" };
function clip({ text: text2, counterpart }) {
  if (text2.length <= MAX_LINE_LENGTH) return text2;
  const edits = counterpart === void 0 ? [] : changedSpans(text2, counterpart);
  const windows = [];
  for (const [start, end] of edits) {
    const [from, to] = [Math.max(0, start - CLIP_CONTEXT), Math.min(end, start + MAX_LINE_LENGTH) + CLIP_CONTEXT];
    const last = windows.at(-1);
    if (last && from <= last.to) last.to = to;
    else windows.push({ from, to });
  }
  if (!windows.length) return excerpt(text2, 0, MAX_LINE_LENGTH);
  const parts = windows.map(({ from, to }, at) => excerpt(text2, from, to).slice(at ? "\u2026".length : 0));
  return excerpt(parts.join(""), 0, MAX_CLIPPED_LENGTH);
}

// src/report/markdown/chunks.ts
var [MAX_WHOLE_LINES, CHUNK_LINES] = [40, 20];
var WINDOW_LINES = 50 * CHUNK_LINES;
var Chunk = class {
  block;
  from;
  length;
  #rowsAt;
  #text;
  constructor(block, from, length, rowsAt) {
    this.block = block;
    this.from = from;
    this.length = length;
    this.#rowsAt = rowsAt;
  }
  get text() {
    this.#text ??= fencedRows(this.#rowsAt(this.from, this.length));
    return this.#text;
  }
  get clipped() {
    return this.#rowsAt(this.from, this.length).some(isClipped);
  }
};
function chunksOf(block) {
  const { lines: lines2 } = block;
  const windows = [];
  const rowsAt = (from, length) => {
    const [index, offset] = [Math.floor(from / WINDOW_LINES), from % WINDOW_LINES];
    windows[index] ??= rowsOf({ ...block, lines: lines2.slice(from - offset, from - offset + WINDOW_LINES) });
    return windows[index].slice(offset, offset + length);
  };
  const size = lines2.length > MAX_WHOLE_LINES ? CHUNK_LINES : MAX_WHOLE_LINES;
  return Array.from(
    { length: Math.ceil(lines2.length / size) },
    (_, index) => new Chunk(block, index * size, Math.min(size, lines2.length - index * size), rowsAt)
  );
}
function smallestFirst(parts) {
  const files = parts.flatMap((chunks) => [...groupBy(chunks, ({ block }) => block.path).values()]);
  const sized = files.map((chunks) => ({ chunks, size: linesIn(chunks) }));
  return sized.sort((a, b) => a.size - b.size).flatMap(({ chunks }) => chunks);
}
function linesIn(chunks) {
  return sum(chunks, ({ length }) => length);
}
function fenceOf(chunks) {
  const texts = chunks.flatMap((chunk, index) => {
    const { block, from, text: text2 } = chunk;
    const last = index ? chunks[index - 1] : void 0;
    if (last?.block === block && last.from + last.length === from) return text2;
    const place = from ? { ...block, line: block.line && lineNumberAt(block, from), tag: CAPTIONS.continued } : block;
    return [fencedTitle(titleOf(place)), text2];
  });
  return fence("diff", texts.join("\n"));
}

// src/report/view/reviews.ts
function sinceReview(logins, name, comparison, isReport) {
  const who = logins.flatMap((login) => [", ", { quoted: login }]).slice(1);
  const asBelow = isReport && comparison?.netDiff?.length ? ", as below" : "";
  return ["Since ", ...who, " reviewed ", ...nameOf(name), ": ", ...describeChange(comparison), asBelow];
}
function describeChange(comparison) {
  if (!comparison || comparison.doubts.length && !comparison.netDiff?.length)
    return [{ strong: "not known" }, ", so assume that the code changed"];
  if (comparison.resolvedOnly) return ["conflicts resolved, nothing new"];
  if (comparison.verdict !== "changed") return ["the code is the same"];
  return [
    { strong: "code changed" },
    extent(comparison, " in "),
    comparison.undoes ? ", and undoes work on the base" : ""
  ];
}

// src/report/markdown/lists.ts
init_collections();
var MAX_COMMITS_IN_CELL = 8;
var MAX_UNFOLDED_ROWS = 10;
function commitLink({ id, shortId: shortId2 }, commitUrl) {
  return commitUrl ? `[\`${shortId2}\`](${commitUrl}${id})` : `\`${shortId2}\``;
}
function tableHead(before, after) {
  const strut = "\xA0".repeat(40);
  return `| | ${CAPTIONS.commit}${strut} | ${before} | ${after} |
|:--|:--|--:|--:|`;
}
function tableRows(entries2, commitUrl) {
  if (!needsTable(entries2)) return [];
  const short = entryRuns(entries2, ["unchanged"]);
  const runs = short.length > MAX_UNFOLDED_ROWS ? entryRuns(entries2, ["unchanged", "reworded"]) : short;
  return runs.map((run) => `| ${(run.length > 1 ? foldedCells(run) : entryCells(run[0], commitUrl)).join(" | ")} |`);
}
function backportRows(comparison, commitUrl) {
  const rowOf = (entry) => {
    const { word, needsLook } = copyWord(entry, comparison);
    const subjects = entry.after.slice(0, MAX_COMMITS_IN_CELL).map(({ subject }) => code(subject));
    const small = [...originalNotes(entry), ...remarksOn(entry)].map((note) => `<sub>${inline2(note)}</sub>`);
    const links = [entry.before, entry.after].map(
      (side2) => side2.slice(0, MAX_COMMITS_IN_CELL).map((commit) => commitLink(commit, commitUrl)).join("<br>")
    );
    const shownWord = word.replaceAll(" ", "&nbsp;");
    const size = comparison.entries.length > 1 && sizeOfCopy(entry).replace(" ", "&nbsp;");
    return `| ${[[needsLook ? `**${shownWord}**` : shownWord, ...size ? [size] : []].join("<br>"), [...subjects, ...small].join("<br>"), ...links].join(" | ")} |`;
  };
  const shared = sharedCopies(comparison);
  const open = inOrderOfNeed(comparison).filter((entry) => !shared.entries.has(entry)).map(rowOf);
  return {
    open: shared.entries.size ? [`| same | ${shared.words} | | |`, ...open] : open,
    more: [...shared.entries].map(rowOf)
  };
}
function entryCells(entry, commitUrl) {
  const commits = (side2) => {
    const listed = side2.slice(0, MAX_COMMITS_IN_CELL).map((commit) => `${commit.position}&nbsp;${commitLink(commit, commitUrl)}`);
    return listed.concat(side2.length > listed.length ? `and ${side2.length - listed.length} more` : []).join("<br>");
  };
  const word = statusWord(entry);
  const { subject } = leadCommit(entry);
  const members = [entry.before, entry.after].flatMap(
    (side2) => side2.length > 1 ? side2.slice(0, MAX_COMMITS_IN_CELL) : []
  );
  const small = [
    ...members.flatMap(
      (member) => member.subject === subject ? [] : `${member.position}&nbsp;${code(member.subject)}`
    ),
    remarksOn(entry).map(inline2).join("; ")
  ];
  return [
    word === "unchanged" || word === "reworded" ? word : `**${word}**`,
    [code(subject), ...small.filter(Boolean).map((line) => `<sub>${line}</sub>`)].join("<br>"),
    commits(entry.before),
    commits(entry.after)
  ];
}
function foldedCells(run) {
  const groups = groupBy(run, ({ status }) => status);
  const parts = [...groups].map(([status, group]) => `${group.length} ${status}`);
  const what = count2(run.length, "commit") + (groups.size > 1 ? `: ${parts.join(", ")}` : "");
  return [
    groups.size > 1 ? CAPTIONS.sameCode.replace(" ", "&nbsp;") : run[0].status,
    what,
    spanOf(run, "before"),
    spanOf(run, "after")
  ];
}
function warningLists(comparison, commitUrl) {
  const item = ({ id, subject }) => `${commitLink({ id, shortId: shortId(id) }, commitUrl)} ${code(subject)}`;
  return warningsOf(comparison).map(({ intro, commits, more }) => [`\u26A0\uFE0F ${inline2(intro)}`, ...commits.map(item), ...more].join("\n- ")).join("\n\n");
}
function fileItem(file, options) {
  const url = fileUrl(file, options);
  const name = url ? `[${code(file.path)}](${url})` : code(file.path);
  return `- ${[name, ...file.remarks.map(inline2)].join(" \xB7 ")}`;
}

// src/report/markdown/parts.ts
function partsOfBlocks(blocks) {
  return blocks.length ? [{ chunks: blocks.flatMap(chunksOf), notes: [] }] : [];
}
function netParts({ net }) {
  return partsOfBlocks([...net.blocks, ...net.routine.filter(({ routine }) => routine !== "resolved")]);
}
function commitParts({ commits }, order) {
  const byEntry = new Map(commits.map((commit) => [commit.entry, commit]));
  const differing = order.flatMap((entry) => byEntry.get(entry) ?? []).filter(({ code: code2 }) => code2().blocks.length || code2().notes.length);
  const areCopies = commits.length > 1 && commits.some(({ entry }) => entry.differences);
  const needsTitles = areCopies || commits.filter(({ entry }) => entry.hunks.length || entry.moves.length).length > 1;
  return differing.map((commit) => {
    const { entry } = commit;
    const { blocks, notes } = commit.code();
    const { position, subject } = leadCommit(entry);
    const title = needsTitles ? `**${position}.** ${code(subject)} \xB7 ${commit.word}` : void 0;
    return { title, chunks: blocks.flatMap(chunksOf), notes };
  });
}
function renderParts(parts, shown, withBare = true) {
  return parts.flatMap(({ title, chunks, notes }) => {
    const own = chunks.filter(shown);
    if (chunks.length ? !own.length : !withBare) return [];
    const small = notes.length && own.at(0) === chunks.at(0) ? `<sub>${notes.map(inline2).join(" ")}</sub>` : "";
    return [title, own.length ? fenceOf(own) : "", small].filter((paragraph) => !!paragraph);
  });
}

// src/report/markdown/folds.ts
function listFold(summary, items, head) {
  return {
    items,
    render: (chosen) => {
      const lines2 = items.filter((item) => chosen.has(item)).map(({ text: text2 }) => text2);
      if (!lines2.length) return items.length ? `<p>${summary}</p>` : "";
      return details(summary, [...head ? [head] : [], ...lines2].join("\n"));
    }
  };
}
function partsFold(summary, parts, keyFor) {
  const items = smallestFirst(parts.map(({ chunks }) => chunks));
  return {
    items,
    render: (chosen) => {
      const shown = items.filter((chunk) => chosen.has(chunk));
      const body = [...keyFor?.(shown) ?? [], ...renderParts(parts, (chunk) => chosen.has(chunk))].join("\n\n");
      const lines2 = linesIn(shown);
      return body && details(lines2 ? `${summary} \xB7 ${count2(lines2, "line")}` : summary, body);
    }
  };
}
function reviewFold({ logins, name, comparison, isReport }) {
  const summary = spell(sinceReview(logins, name, comparison, isReport), codeElement);
  const view = comparison && !isReport ? viewOf(comparison) : void 0;
  const parts = view ? netParts(view) : [];
  const files = (view?.files ?? []).filter((file) => file.saysMore).map((file) => ({ text: fileItem(file, {}) }));
  return {
    items: [...smallestFirst(parts.map(({ chunks }) => chunks)), ...files],
    render: (chosen) => {
      const list2 = files.filter((file) => chosen.has(file)).map(({ text: text2 }) => text2);
      const body = [list2.join("\n"), ...renderParts(parts, (chunk) => chosen.has(chunk))].filter(Boolean).join("\n\n");
      const isCut = [...files, ...parts.flatMap(({ chunks }) => chunks)].some((item) => !chosen.has(item));
      return body ? details(summary + (isCut ? ` \xB7 ${CAPTIONS.cut.toLowerCase()}` : ""), body) : `<p>${summary}</p>`;
    }
  };
}

// src/report/view/versions.ts
var ABOUT_VERSIONS = "A force-push starts the next version, and an ordinary push adds a point: v1.0 is the pull request as it was opened, and v1.1 follows it.";
var COMMAND_FORMS = Object.entries({
  "/range-diff": "the last force-push, or what is new since your review if there was none",
  "/range-diff review": "what is new since your last review",
  "/range-diff review:LOGIN": "what is new since someone else\u2019s",
  "/range-diff v1.0": "from that version to the current one",
  "/range-diff v1.0 v2": "from one version to another. Without a point, a version is the last of its number"
}).map(([form, meaning]) => [{ quoted: form }, `: ${meaning}`]);
function describeVersion({ id, label, madeBy, reviewers }) {
  return [
    ...nameOf(label),
    ` \xB7 ${madeBy}`,
    id ? "" : " \xB7 lost",
    ...reviewers.length ? [" \xB7 reviewed by ", ...nameList(reviewers)] : []
  ];
}

// src/report/markdown/versions.ts
var MAX_LISTED = 30;
function versionItem(version, commitUrl) {
  const { id } = version;
  return `- ${inline2(describeVersion(version))}${id ? ` \xB7 ${commitLink({ id, shortId: shortId(id) }, commitUrl)}` : ""}`;
}
function versionList(versions, commitUrl) {
  return [ABOUT_VERSIONS, ...versions.slice(-MAX_LISTED).map((version) => versionItem(version, commitUrl))].join("\n");
}

// src/report/markdown/markdown.ts
var FIRST_SCREEN_LINES = 150;
var MAX_OPEN_ROWS = 15;
var bold = (words) => `<b>${words}</b>`;
var linkTo = ({ kind, url }) => `[${kind}](${url})`;
function renderMarkdown(comparison, options = {}) {
  return `${fitReport(comparison, { ...options, maxBytes: (options.maxBytes ?? Infinity) - 1 }).text}
`;
}
function fitReport(comparison, options, view = viewOf(comparison)) {
  const first = layOut(comparison, view, options);
  if (first.leadIsWhole || view.lead === "net" || !view.net.blocks.length || comparison.backport) return first;
  const second = layOut(comparison, { ...view, lead: "net", offersOtherDiff: () => true }, options);
  return second.leadIsWhole ? second : first;
}
function keyWriter(comparison, options, scope) {
  return (chunks) => {
    const blocks = unique(chunks.map(({ block }) => block)).filter(({ dual }) => dual);
    return blocks.length ? [`<sub>${inline2(gutterKey(comparison, options, scope, blocks))}</sub>`] : [];
  };
}
function arrange(comparison, view, options) {
  const { verdict, resolvedOnly, backport, netDiff } = comparison;
  const [net, commits, messages] = [
    partsOfBlocks(view.net.blocks),
    commitParts(view, inOrderOfNeed(comparison)),
    partsOfBlocks(allMessageBlocks(view.commits))
  ];
  const messageFold = partsFold(bold(CAPTIONS.messages), messages);
  const commitFold = partsFold(bold(CAPTIONS.byCommit), commits, keyWriter(comparison, options, "commits"));
  const netFold = partsFold(
    `${bold(`${CAPTIONS.net}:`)} ${CAPTIONS.aboutNet}`,
    net,
    keyWriter(comparison, options, "net")
  );
  const routineFolds = Object.entries(ROUTINE_TITLES).map(
    ([kind, title]) => partsFold(
      bold(title),
      partsOfBlocks(view.net.routine.filter(({ routine }) => routine === kind)),
      keyWriter(comparison, options, "net")
    )
  );
  if (resolvedOnly || backport && !netDiff?.length)
    return { lead: net, folds: [...routineFolds, messageFold, commitFold] };
  if (verdict !== "changed") return { lead: messages, folds: [commitFold] };
  const [lead, other] = view.lead === "net" ? [net, commitFold] : [commits, netFold];
  return { lead, folds: [...routineFolds, messageFold, ...view.offersOtherDiff() ? [other] : []] };
}
function layOut(comparison, view, options) {
  const { maxBytes = Infinity, link: link2, statusUrl } = options;
  const links = [link2 && linkTo(link2), statusUrl && `[${CAPTIONS.status}](${statusUrl})`];
  const elsewhere = pointTo(options.elsewhere ?? "other formats", linkTo);
  const { verdict, rest } = headline(comparison, options);
  const firstLine = [`**${inline2(verdict)}**${inline2(rest)}`, ...links].filter(Boolean).join(" \xB7 ");
  const brief = comparison.verdict === "unchanged" && !comparison.backport;
  const [before, after] = sideNames(comparison, options).map(inline2);
  const warnings = warningLists(comparison, options.commitUrl);
  const head = tableHead(before, after);
  const table = comparison.backport ? backportRows(comparison, options.commitUrl) : { open: brief ? [] : tableRows(comparison.entries, options.commitUrl), more: [] };
  const rows = [...table.open, ...table.more].map((text2) => ({ text: text2 }));
  const openCount = Math.min(MAX_OPEN_ROWS, table.open.length);
  const files = view.files.map((file) => ({ text: fileItem(file, options) }));
  const [openRows, openFiles] = [rows.slice(0, openCount), files.slice(0, MAX_FILES_LISTED)];
  const moreRows = listFold(count2(rows.length - openCount, CAPTIONS.moreRow), rows.slice(openCount), head);
  const moreFiles = listFold(countOfMore(view.files.slice(MAX_FILES_LISTED)), files.slice(MAX_FILES_LISTED));
  const reviews = (options.reviews ?? []).map(reviewFold);
  const { lead, folds } = arrange(comparison, view, options);
  const leadChunks = comparison.backport ? lead.flatMap(({ chunks }) => smallestFirst([chunks])) : smallestFirst(lead.map(({ chunks }) => chunks));
  const openDiffs = (shown) => {
    const diffs = renderParts(lead, shown, lead.length <= MAX_FILES_LISTED);
    return [...keyWriter(comparison, options, view.lead)(leadChunks.filter(shown)), ...diffs];
  };
  const singles = 2 + reviews.length + folds.filter(({ items }) => items.length).length + 1 + [moreRows, moreFiles, "the rest", options.footer].length;
  const room = FIRST_SCREEN_LINES - 2 * singles - (openRows.length + 3) - (openFiles.length + 1) - (warnings ? warnings.split("\n").length + 1 : 0);
  const open = chooseFirst(leadChunks.slice(0, room), maxBytes, (chosen2) => {
    const diffs = openDiffs((chunk) => chosen2.has(chunk));
    return sum(diffs, (paragraph) => paragraph.split("\n").length + 1) <= room;
  });
  const restOfLead = partsFold(
    bold(open.size ? CAPTIONS.restOfDiff : CAPTIONS.diff),
    lead.flatMap((part) => {
      const chunks = part.chunks.filter((chunk) => !open.has(chunk));
      const isBare = !part.chunks.length && lead.length > MAX_FILES_LISTED;
      return chunks.length || isBare ? { ...part, chunks, notes: chunks[0] === part.chunks[0] ? part.notes : [] } : [];
    })
  );
  const optional = [
    ...openFiles,
    ...openRows,
    ...leadChunks,
    ...[moreFiles, moreRows, ...reviews, ...folds].flatMap(({ items }) => items)
  ];
  const compose = (chosen2) => {
    const lines2 = (items) => items.filter((item) => chosen2.has(item)).map(({ text: text2 }) => text2);
    const cuts = inline2(cutsOf(optional, leadChunks, chosen2));
    const paragraphs = [
      firstLine,
      warnings,
      options.versions && versionList(options.versions, options.commitUrl),
      ...reviews.map((fold) => fold.render(chosen2)),
      lines2(openRows).length > 0 && [head, ...lines2(openRows)].join("\n"),
      moreRows.render(chosen2),
      lines2(openFiles).join("\n"),
      moreFiles.render(chosen2),
      cuts && `> **${CAPTIONS.cut}:** ${cuts}. ${elsewhere}`,
      ...openDiffs((chunk) => open.has(chunk) && chosen2.has(chunk)),
      ...[restOfLead, ...folds].map((fold) => fold.render(chosen2)),
      !brief && options.footer
    ];
    return { text: paragraphs.filter(Boolean).join("\n\n"), cut: cuts !== "" };
  };
  const fits = (chosen2) => bytesOf(compose(chosen2).text) <= maxBytes;
  const chosen = maxBytes === Infinity ? new Set(optional) : chooseFirst(optional, maxBytes, fits);
  const report = compose(chosen);
  if (bytesOf(report.text) <= maxBytes)
    return { ...report, leadIsWhole: leadChunks.every((chunk) => chosen.has(chunk)) };
  return {
    text: `${firstLine}

> **${CAPTIONS.cut}:** ${CAPTIONS.allIsCut}. ${elsewhere}`,
    cut: true,
    leadIsWhole: false
  };
}
function cutsOf(optional, lead, chosen) {
  const missing = optional.filter((item) => !chosen.has(item));
  const allChunks = missing.filter((item) => item instanceof Chunk);
  const chunks = lead.filter((chunk) => !chosen.has(chunk));
  return describeCuts({
    lines: linesIn(chunks),
    paths: unique(chunks.flatMap(({ block }) => block.path ?? [])),
    foldedLines: linesIn(allChunks) - linesIn(chunks),
    rows: missing.length - allChunks.length,
    clipped: [...chosen].some((item) => item instanceof Chunk && item.clipped)
  });
}

// src/report/text/pair-line.ts
var INDENT = "    ";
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
    return parts.map(([slot, text2]) => palette.paint(slot, text2)).join("");
  };
}

// src/report/text/palette.ts
init_signs();
var DEFAULT_COLORS = {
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
var [RESET, REVERSE, END_REVERSE] = ["\x1B[m", "\x1B[7m", "\x1B[27m"];
var SIGN_SLOTS = { "-": "old", "+": "new" };
var Palette = class {
  #colors;
  #dual;
  constructor({ color, dualColor = true }) {
    if (color) this.#colors = { ...DEFAULT_COLORS, ...color === true ? {} : color };
    this.#dual = dualColor;
  }
  paint(slot, text2) {
    return this.#colors ? this.#colors[slot] + text2 + RESET : text2;
  }
  /** Each row's text, with its changed words in reverse video. A line that is new as a whole needs no such mark. */
  changedWords(rows) {
    const marks = this.#colors ? marksOf(rows) : [];
    return rows.map(({ text: text2 }, at) => {
      const marked = markSpans(text2, marks[at] ?? [], (words) => REVERSE + words + END_REVERSE);
      return marked === REVERSE + text2 + END_REVERSE ? text2 : marked;
    });
  }
  hunkHeader(heading) {
    return this.#marker("frag", "@@") + (heading && this.paint("context", " ") + this.paint("func", heading));
  }
  /** A line of an ordinary diff, with its sign. */
  plainLine(line) {
    return this.#beforeCr(SIGN_SLOTS[signOf(line)] ?? "context", line);
  }
  /** A line of a diff of diffs: its outer sign, and a line of a patch. */
  dualLine(outer, line) {
    if (!this.#colors) return outer + line;
    if (!this.#dual) return outer === "+" ? this.#addedLine(line) : this.plainLine(outer + line);
    const [side2, inner] = [SIGN_SLOTS[outer], SIGN_SLOTS[signOf(line)] ?? "context"];
    const weight = side2 === void 0 ? "" : side2 === "old" ? "Dimmed" : "Bold";
    const slot = signOf(line) === "@" ? "frag" : `${inner}${weight}`;
    if (!side2) return this.#beforeCr(slot, outer + line);
    return this.#marker(side2, outer) + (line && this.#beforeCr(slot, line));
  }
  #marker(slot, text2) {
    return (this.#colors && this.#dual ? REVERSE : "") + this.paint(slot, text2);
  }
  #beforeCr(slot, line) {
    return line.endsWith("\r") ? `${this.paint(slot, line.slice(0, -1))}\r` : this.paint(slot, line);
  }
  /** Spaces before a tab in the indent, and whitespace at the end, stand out. */
  #addedLine(line) {
    let end = line.length;
    while (end && " 	\r".includes(line[end - 1])) end--;
    const indent = /^[ \t]*\t/.exec(line.slice(0, end))?.[0] ?? "";
    const part = (slot, text2) => text2 && this.paint(slot, text2);
    const shownIndent = indent.replace(/ +/g, (spaces) => this.paint("whitespace", spaces));
    return this.paint("new", "+") + shownIndent + part("new", line.slice(indent.length, end)) + part("whitespace", line.slice(end));
  }
};

// src/report/text/stat.ts
init_collections();
var COLUMNS = 80;
var LEAST_BAR = 10;
function statLines(files, palette) {
  const most = (amountOf) => files.reduce((max, file) => Math.max(max, amountOf(file)), 0);
  const [nameWidth, largest] = [most((file) => file.name.length), most((file) => file.added + file.removed)];
  const numberWidth = String(largest).length;
  const room = Math.max(LEAST_BAR, COLUMNS - nameWidth - numberWidth - 6);
  const scaled = (lines2) => largest <= room || !lines2 ? lines2 : 1 + Math.floor(lines2 * (room - 1) / largest);
  const bars = files.map(({ name, added: added2, removed: removed2 }) => {
    const length = Math.max(scaled(added2 + removed2), Math.sign(added2) + Math.sign(removed2));
    const plus = added2 < removed2 ? scaled(added2) : length - scaled(removed2);
    const bar = (slot, sign, times) => times ? palette.paint(slot, sign.repeat(times)) : "";
    const total = String(added2 + removed2).padStart(numberWidth);
    return ` ${name.padEnd(nameWidth)} | ${total} ${bar("new", "+", plus)}${bar("old", "-", length - plus)}`.trimEnd();
  });
  const [added, removed] = [sum(files, (file) => file.added), sum(files, (file) => file.removed)];
  const totals = [
    ` ${count2(files.length, "file")} changed`,
    ...added ? [`${count2(added, "insertion")}(+)`] : [],
    ...removed ? [`${count2(removed, "deletion")}(-)`] : []
  ];
  return [...bars, totals.join(", ")];
}

// src/report/text/text.ts
var SELF_EXPLANATORY = ["unchanged", "modified", "dropped", "added", "same"];
var MAX_UNCHANGED_LISTED = 5;
function renderText(comparison, options = {}) {
  const { entries: entries2, netDiff, resolvedOnly } = comparison;
  const { show = "diffs", only } = options;
  const [withDiffs, withStat] = [show.endsWith("diffs"), show.startsWith("stat")];
  const view = viewOf(comparison);
  const palette = new Palette(options);
  const { verdict, rest } = headline(comparison, options);
  const pairLine = pairLines(
    entries2.flatMap((entry) => [...entry.before, ...entry.after]),
    palette
  );
  const entryLines = ({ entry, word, message, code: code2 }) => {
    const remarks = [word, sizeOfCopy(entry)].filter((each) => each && !SELF_EXPLANATORY.includes(each)).concat(remarksOn(entry).map((remark) => spell(remark)));
    const headers = Array.from({ length: Math.max(entry.before.length, entry.after.length) }, (_, at) => {
      const [before, after] = [entry.before, entry.after].map((side2) => side2.at(at) ?? side2.at(0));
      const subject = visible((entry.status === "squashed" ? before : after ?? before)?.subject ?? "");
      return pairLine(
        { before, after, equal: entry.status === "unchanged" },
        subject + (remarks.length ? ` [${remarks.join("; ")}]` : "")
      );
    });
    if (!withDiffs || resolvedOnly || comparison.backport && !netDiff?.length) return headers;
    const { blocks: blocks2, notes } = view.lead === "commits" ? code2() : { blocks: [], notes: [] };
    return headers.concat(blockLines([...comparison.backport ? [] : message, ...blocks2], notes, palette));
  };
  const titled = (title, lines2) => lines2.length ? [palette.paint("meta", title)].concat(lines2) : [];
  const [listed, more] = [view.files.slice(0, MAX_FILES_LISTED), view.files.slice(MAX_FILES_LISTED)];
  const paragraphs = [
    wrappedHeadline(spell(verdict), spell(rest), palette, options.width),
    ...warningsOf(comparison).map(warningLines)
  ];
  if (withDiffs) paragraphs.push(listed.map(fileText).concat(more.length ? ` and ${countOfMore(more)}` : []));
  const commits = new Map(view.commits.map((commit) => [commit.entry, commit]));
  const shared = sharedCopies(comparison);
  const isShared = (entry) => show !== "commits" && shared.entries.has(entry);
  if (entries2.some(isShared)) paragraphs.push([palette.paint("commit", shared.words)]);
  const runLines = (run) => {
    if (run.length <= MAX_UNCHANGED_LISTED || show === "commits")
      return run.flatMap((entry) => entryLines(commits.get(entry)));
    return [
      palette.paint(
        "commit",
        `${spanOf(run, "before")} = ${spanOf(run, "after")}: ${count2(run.length, "commit")} unchanged`
      )
    ];
  };
  paragraphs.push(
    entryRuns(
      inOrderOfNeed(comparison).filter((entry) => (!only || entry[only].length) && !isShared(entry)),
      ["unchanged"]
    ).flatMap(runLines)
  );
  if (withStat && netDiff?.length) paragraphs.push(titled(CAPTIONS.net, statLines(netDiff.map(diffstatOf), palette)));
  if (withDiffs && view.lead === "net") paragraphs.push(titled(CAPTIONS.net, blockLines(view.net.blocks, [], palette)));
  if (withDiffs) paragraphs.push(titled(CAPTIONS.alsoChanged, more.filter((file) => file.saysMore).map(fileText)));
  const blocks = view.lead === "net" ? view.net.blocks : view.commits.flatMap(({ code: code2 }) => code2().blocks);
  const hasSigns = (view.lead === "net" || !resolvedOnly) && blocks.some(({ dual }) => dual);
  const hints = [hasSigns && CAPTIONS.signs, view.net.routine.length > 0 && CAPTIONS.nameToUnfold];
  if (withDiffs) paragraphs.push(hints.flatMap((hint) => hint ? palette.paint("contextDimmed", hint) : []));
  return paragraphs.flatMap((lines2) => lines2.length ? `${lines2.join("\n")}
` : []).join("\n");
}
function wrappedHeadline(verdict, rest, palette, width = Infinity) {
  const lines2 = [];
  for (const word of (verdict + rest).split(" ")) {
    const longer = `${lines2.at(-1)} ${word}`;
    if (lines2.length && longer.length <= width) lines2[lines2.length - 1] = longer;
    else lines2.push(word);
  }
  let boldLeft = verdict.length;
  return lines2.map((line) => {
    const bold2 = line.slice(0, Math.max(0, boldLeft));
    boldLeft -= line.length + 1;
    return (bold2 && palette.paint("meta", bold2)) + line.slice(bold2.length);
  });
}
function warningLines({ intro, commits, more }) {
  const items = commits.map(({ id, subject }) => `${shortId(id)} ${visible(subject)}`);
  return [spell(intro), ...[...items, ...more].map((item) => ` ${item}`)];
}
function fileText({ path, remarks }) {
  return ` ${[visible(path), ...remarks.map((remark) => spell(remark))].join(" \xB7 ")}`;
}
function blockLines(blocks, notes, palette) {
  const diff = blocks.flatMap((block) => {
    const rows = rowsOf(block);
    const lines2 = palette.changedWords(rows).map((text2, at) => {
      const { outer, inner } = rows[at];
      return outer ? palette.dualLine(outer, inner + text2) : palette.plainLine(inner + text2);
    });
    return [palette.hunkHeader(visible(titleOf(block)))].concat(lines2);
  });
  return diff.concat(notes.map((note) => palette.paint("contextDimmed", `(${spell(note)})`))).map((line) => INDENT + line);
}
function diffstatOf(file) {
  const state = file.conflicted ? file.resolved ? " (resolved)" : " (conflicted)" : "";
  return { ...sizeOf(file), name: visible(file.path) + state };
}

// src/report/view/json-report.ts
init_errors();
init_signs();
function toReport({ doubts, ...comparison }) {
  const withSentences = (hunk) => hunk.fileFacts ? shiftLines(hunk, linesWithFacts(hunk)) : hunk;
  const netDiff = comparison.netDiff?.map(
    ({ fileFacts, ...file }) => ({
      ...file,
      facts: fileFacts.map(sentenceOf),
      ...fileFacts.length ? { fileFacts } : {}
    })
  );
  return {
    ...comparison,
    doubt: describeDoubts(doubts),
    entries: mapHunks(comparison, withSentences),
    netDiff: netDiff ?? null
  };
}
function fromReport({ doubt, ...report }) {
  const netDiff = report.netDiff?.map(
    ({ facts = [], fileFacts, ...file }) => ({ ...file, fileFacts: fileFacts ?? facts.map(parseStoredFact) })
  );
  const doubts = doubt ? [{ stored: doubt }] : [];
  return { ...report, doubts, entries: mapHunks(report, withoutSentences), netDiff: netDiff ?? null };
}
function mapHunks({ entries: entries2 }, change) {
  return entries2.map((entry) => ({
    ...entry,
    hunks: entry.hunks.map(change),
    moves: entry.moves.map((move) => ({ ...move, hunks: move.hunks.map(change) }))
  }));
}
function shiftLines(hunk, lines2) {
  const shift = lines2.length - hunk.lines.length;
  return { ...hunk, lines: lines2, ...hunk.back && { back: hunk.back.map((index) => index + shift) } };
}
function withoutSentences(hunk) {
  const fileFacts = hunk.fileFacts ?? (hunk.line === null ? parseLeadingFacts(hunk.lines) : []);
  return fileFacts.length ? { ...shiftLines(hunk, hunk.lines.slice(fileFacts.length)), fileFacts } : hunk;
}
function parseLeadingFacts(lines2) {
  const end = lines2.findIndex((line) => innerSign(line) !== "\\");
  return lines2.slice(0, end < 0 ? lines2.length : end).map((line) => ({ sign: outerSign(line), fact: parseStoredFact(line.slice("+\\ ".length, -1)) }));
}
var STORED_MODES = {
  "new file": "100644",
  "new executable file": "100755",
  "new symbolic link": "120000",
  "new submodule": "160000"
};
function parseStoredFact(sentence) {
  const [, verb, from] = /^(renamed|copied) from (.*)$/s.exec(sentence) ?? [];
  if (verb === "renamed" || verb === "copied") return { kind: verb, from };
  if (sentence === "deleted") return { kind: "deleted" };
  if (Object.hasOwn(STORED_MODES, sentence)) return { kind: "created", mode: STORED_MODES[sentence] };
  return {
    kind: "stored",
    sentence,
    hasPath: sentence.includes("named"),
    isDeleted: sentence.endsWith("now it is deleted")
  };
}
function jsonText(report) {
  return `${JSON.stringify(report, null, 2)}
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

// src/basics/did-you-mean.ts
function didYouMean(typed, known) {
  const allowed = Math.min(3, Math.max(1, Math.floor(typed.replace(/^-+/, "").length / 3)));
  const near = known.filter((name) => Math.abs(name.length - typed.length) <= allowed).map((name) => ({ name, distance: editDistance(typed.toLowerCase(), name.toLowerCase()) })).filter(({ distance }) => distance <= allowed).sort((a, b) => a.distance - b.distance);
  const best = near.at(0)?.name ?? known.find((name) => typed.length > 4 && name.startsWith(typed));
  return best ? ` Did you mean '${best}'?` : "";
}
function editDistance(first, second) {
  const rows = [Array.from({ length: second.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= first.length; i++) {
    rows.push([i]);
    for (let j = 1; j <= second.length; j++) {
      const isSwap = i > 1 && j > 1 && first[i - 1] === second[j - 2] && first[i - 2] === second[j - 1];
      const replaced2 = rows[i - 1][j - 1] + Number(first[i - 1] !== second[j - 1]);
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        replaced2,
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity
      );
    }
  }
  return rows[first.length][second.length];
}

// src/library/checked-options.ts
init_errors();
var camelCase = (flag) => flagName(flag).slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
var MEANINGS = new Map(
  Object.entries(LIBRARY_OPTIONS).flatMap(([main, { kind, flags = [], switches = {} }]) => [
    ...Object.entries(switches).map(([flag, sets]) => [
      camelCase(flag),
      { main, kind: yesOrNo, sets }
    ]),
    ...[...flags.map(camelCase), main].map((name) => [name, { main, kind }])
  ])
);
function checkedOptions(given) {
  const onWarning = typeof given.onWarning === "function" ? given.onWarning : (message) => process.emitWarning(message);
  const checked = { onWarning };
  for (const [name, value] of Object.entries(given)) {
    if (value === void 0 || value === null) continue;
    const meaning = MEANINGS.get(name);
    if (!meaning) {
      onWarning(`compare() has no option '${name}', and ignores it.${didYouMean(name, [...MEANINGS.keys()])}`);
      continue;
    }
    const { main, kind, sets } = meaning;
    if (!kind.accepts(value)) throw new UserError(`${name} must be ${kind.noun}, not ${JSON.stringify(value)}.`);
    const parsed = typeof value === "string" ? kind.parse?.(value, name) : value;
    if (name === main) checked[main] = parsed;
    else if (value !== false) checked[main] ??= sets ?? parsed;
  }
  if (given.leftOnly && given.rightOnly)
    throw new UserError("leftOnly and rightOnly cannot be used together. Choose one.");
  return checked;
}

// src/git/path-filter.ts
init_errors();
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, posix as posix2, relative, sep } from "node:path";
var KNOWN_MAGIC = ["top", "exclude", "literal", "glob", "icase"];
async function pathFilter({ paths = [], exclude = [] }, workTree) {
  if (!paths.length && !exclude.length)
    return { wanted: () => true, named: [], unmatched: () => [], excluded: () => false };
  const { default: picomatch } = await Promise.resolve().then(() => __toESM(require_picomatch2(), 1));
  const glob = (pattern, options) => picomatch(pattern, { dot: true, nonegate: true, noextglob: true, windows: false, ...options });
  const specs = paths.map((text2) => parsePathspec(text2, workTree, glob));
  const [positive, negative] = [false, true].map((negated) => specs.filter((spec) => spec.negated === negated));
  const globs = exclude.map((pattern) => {
    const name = pattern.replace(/\/$/, "");
    const anchored = name.includes("/") ? name.replace(/^\.?\//, "") : `**/${name}`;
    return glob(`${anchored}{,/**}`, {});
  });
  return {
    wanted: (path) => (!positive.length || positive.some(({ test }) => test(path))) && !negative.some(({ test }) => test(path)),
    named: positive.map(({ pattern }) => pattern),
    unmatched: (all) => paths.filter((_, at) => !specs[at].negated && !all.some(specs[at].test)),
    excluded: (path) => globs.some((test) => test(path))
  };
}
function parsePathspec(text2, workTree, glob) {
  const [, long = "", short = "", rest] = /^(?::\(([^)]*)\)|:([/!^]*):?)?(.*)$/s.exec(text2) ?? [];
  const magic = [...long.split(",").filter(Boolean), ...[...short].map((sign) => sign === "/" ? "top" : "exclude")];
  const unknown = magic.find((word) => !KNOWN_MAGIC.includes(word));
  if (unknown) throw new UserError(`the pathspec magic '${unknown}' is not supported. Use ${KNOWN_MAGIC.join(", ")}.`);
  const fromTop = workTree && isAbsolute(rest) ? relative(realpathSync(workTree.top), realPath(rest)).replaceAll(sep, "/") : void 0;
  const prefix = magic.includes("top") ? "" : workTree?.prefix ?? "";
  const pattern = posix2.normalize(fromTop ?? posix2.join(prefix, rest)).replace(/\/$/, "");
  if (/^\.\.(\/|$)/.test(pattern) || isAbsolute(fromTop ?? rest))
    throw new UserError(`the path '${text2}' is outside the repository. Give one inside it.`);
  const nocase = magic.includes("icase");
  const fold = (path) => nocase ? path.toLowerCase() : path;
  const wildcard = magic.includes("literal") ? () => false : glob(pattern, { bash: !magic.includes("glob"), nocase });
  return {
    pattern,
    negated: magic.includes("exclude"),
    test: (path) => pattern === "." || `${fold(path)}/`.startsWith(`${fold(pattern)}/`) || wildcard(path)
  };
}
function realPath(path) {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(existsSync(folder) ? realpathSync(folder) : realPath(folder), basename(path));
}

// src/series/patch-text.ts
init_collections();
init_hunk();
init_print();
init_quoting();
init_text();
function descriptionText({ author, message, notes }) {
  const indented = (lines2) => lines2.map((line) => line ? `    ${line}
` : "\n");
  return [
    " ## Metadata ##\n",
    `Author: ${author}
`,
    "\n",
    " ## Commit message ##\n",
    ...indented(message),
    ...notes.flatMap(({ title, lines: lines2 }) => ["\n", "\n", ` ## ${title} ##
`, ...indented(lines2)])
  ];
}
function changesText({ files }, { ignoreHeadings = false } = {}) {
  const parts = [];
  for (const file of files) {
    if (parts.length) parts.push(["\n"]);
    parts.push(splitLines(` ## ${fileHeading(file)} ##
`));
    const name = (version) => version ? quotePath(version.path) : "/dev/null";
    if (file.binary) parts.push([` Binary files ${name(file.before)} and ${name(file.after)} differ
`]);
    for (const { heading, lines: lines2 } of file.hunks)
      parts.push(
        splitLines(heading && !ignoreHeadings ? `@@ ${pathOf(file)}: ${heading}
` : "@@\n"),
        printedLines(lines2, ` ${NO_NEWLINE}`)
      );
  }
  return joined(parts);
}
function fileHeading(file) {
  const modes = modeChange(file);
  const name = pathsOf(file).join(" => ") + (file.before ? "" : " (new)") + (file.after ? "" : " (deleted)");
  return modes ? `${name} (mode change ${modes.join(" => ")})` : name;
}

// src/compare/classic.ts
init_hunk();
init_text();

// src/compare/commits/entries.ts
init_collections();

// src/series/combine.ts
init_hunk();

// src/text/patch/combine.ts
init_hunk();
init_signs();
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
    const texts = (lines2) => lines2.map((line) => line.text);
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
  for (const { beforeStart, heading, lines: lines2 } of hunks) {
    if (beforeStart < lineNumber) return void 0;
    while (lineNumber < beforeStart) woven.push(advance(beforeStart - lineNumber));
    for (const line of lines2) {
      const text2 = withoutSign(line);
      if (isAdded(line)) {
        woven.push({ text: text2, heading, inBefore: false, inAfter: included, alive: true });
        continue;
      }
      const passed = advance(1);
      const cell = typeof passed === "number" ? { text: text2, heading, inBefore: true, inAfter: true, alive: true } : passed;
      if (cell.text !== text2) return void 0;
      if (isRemoved(line)) cell.alive = false;
      if (isRemoved(line) && included) cell.inAfter = false;
      woven.push(cell);
    }
  }
  return woven.concat(weave.slice(next));
}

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

// src/compare/commits/entries.ts
init_series();
init_hunk();
init_signs();

// src/compare/verdict/patches/file-match.ts
init_collections();

// src/git/tree-files.ts
init_collections();
init_text();
var FOLDER_MODE = "40000";
async function filesAt(objects, treeish, paths) {
  const files = /* @__PURE__ */ new Map();
  const visit = async (tree, prefix, below) => {
    const groups = byFirstName(below, prefix);
    const nodes = await readTree(objects, tree, [...groups.keys()]);
    const visits = [...groups].map(async ([name, group]) => {
      const [node, path] = [nodes.get(name), prefix + name];
      const deeper = group.filter((each) => each !== path);
      if (node?.mode === FOLDER_MODE) return deeper.length ? visit(node.id, `${path}/`, deeper) : void 0;
      if (node && deeper.length < group.length) files.set(path, { path, ...node });
    });
    await Promise.all(visits);
  };
  if (paths.length) await visit(treeish, "", paths);
  return files;
}
async function changesAt(objects, ends, paths) {
  const [before, after] = await allInOrder(ends.map((end) => filesAt(objects, end, paths)));
  const changes = paths.map((path) => ({ path, before: before.get(path) ?? null, after: after.get(path) ?? null }));
  const differing = changes.filter(({ before: before2, after: after2 }) => before2?.id !== after2?.id || before2?.mode !== after2?.mode);
  return new Map(differing.map((change) => [change.path, change]));
}
async function withoutFiles(objects, treeish, paths) {
  const rewrite = async (tree, prefix, below) => {
    const nodes = await readTree(objects, tree);
    for (const [name, group] of byFirstName(below, prefix)) {
      const [node, path] = [nodes.get(name), prefix + name];
      const deeper = group.filter((each) => each !== path);
      if (node?.mode === FOLDER_MODE) {
        const inside = await rewrite(node.id, `${path}/`, deeper);
        if (inside.size) nodes.set(name, { mode: FOLDER_MODE, id: await writeTree(objects, inside) });
        else nodes.delete(name);
      } else if (group.includes(path)) nodes.delete(name);
    }
    return nodes;
  };
  return paths.length ? writeTree(objects, await rewrite(treeish, "", paths)) : treeish;
}
async function treeOf(objects, treeish) {
  return (await objects.read(`${treeish}^{tree}`)).id;
}
function byFirstName(paths, prefix) {
  return groupBy(paths, (path) => path.slice(prefix.length).split("/", 1)[0]);
}
async function readTree(objects, treeish, only) {
  const { id, data } = await objects.read(`${treeish}^{tree}`);
  const bytes = data.toString("latin1");
  const wanted = only && new Set(only.map((name) => Buffer.from(encodeText(name)).toString("latin1")));
  const nodes = /* @__PURE__ */ new Map();
  for (let at = 0, end = 0; at < bytes.length && nodes.size !== wanted?.size; at = end) {
    const nameStart = bytes.indexOf(" ", at) + 1;
    const nameEnd = bytes.indexOf("\0", nameStart);
    end = nameEnd + 1 + id.length / 2;
    if (wanted && !wanted.has(bytes.slice(nameStart, nameEnd))) continue;
    const mode = bytes.slice(at, nameStart - 1).replace(/^0/, "");
    nodes.set(decodeText(data.subarray(nameStart, nameEnd)), { mode, id: data.toString("hex", nameEnd + 1, end) });
  }
  return nodes;
}
function writeTree(objects, nodes) {
  const entries2 = [...nodes].map(([name, { mode, id }]) => ({
    key: encodeText(mode === FOLDER_MODE ? `${name}/` : name),
    parts: [encodeText(`${mode} ${name}\0`), Buffer.from(id, "hex")]
  }));
  entries2.sort((a, b) => Buffer.compare(a.key, b.key));
  return objects.write("tree", Buffer.concat(entries2.flatMap(({ parts }) => parts)));
}

// src/compare/verdict/patches/file-match.ts
init_hunk();

// src/compare/verdict/patches/renamed-files.ts
init_collections();
init_hunk();
var MAX_PAIRS = 2500;
var MIN_LIKENESS2 = 0.5;
function renamedNewFiles(before, after) {
  const [newBefore, newAfter] = [before, after].map((files) => files.filter((file) => !file.before));
  if (!newBefore.length || !newAfter.length || newBefore.length * newAfter.length > MAX_PAIRS) return [];
  const afterLines = newAfter.map(distinctLines);
  const pairs = newBefore.flatMap((file) => {
    const lines2 = distinctLines(file);
    return newAfter.map((other, index) => ({
      files: [file, other],
      shareOfLines: sameId(file.after?.id, other.after?.id) ? 1 : shareOfLines(lines2, afterLines[index])
    }));
  });
  return pairs.filter((pair) => pair.shareOfLines >= MIN_LIKENESS2).sort((a, b) => b.shareOfLines - a.shareOfLines).map(({ files }) => files);
}
function distinctLines({ hunks }) {
  return new Set(hunks.flatMap(({ lines: lines2 }) => lines2));
}
function shareOfLines(first, second) {
  const larger = Math.max(first.size, second.size, 1);
  if (Math.min(first.size, second.size) < MIN_LIKENESS2 * larger) return 0;
  return sum(first, (line) => Number(second.has(line))) / larger;
}

// src/compare/verdict/patches/same-content.ts
init_hunk();
import { isDeepStrictEqual } from "node:util";

// src/text/patch/alignment.ts
init_hunk();
init_signs();
init_text();
var Alignment = class {
  #source;
  #target;
  #edits;
  constructor(source, target) {
    this.#source = splitLines(source);
    this.#target = target;
    this.#edits = findEdits(this.#source, splitLines(target));
  }
  /** Nothing if the lines that the change removes, or both neighbours of an insertion, did not survive. */
  place({ at, removed }) {
    if (at < 0 || at > this.#source.length) return void 0;
    const [above, own] = [this.#follow(at - 1), this.#follow(at)];
    if (!removed.length) return above.survives || own.survives ? { first: above.end, last: own.start } : void 0;
    const intact = removed.every((line, i) => {
      const { survives, start } = this.#follow(at + i);
      return survives && start === own.start + i && this.#source[at + i] === line;
    });
    return intact ? { first: own.start, last: own.start } : void 0;
  }
  /** The target with the source's hunks applied, if each change has exactly one place there. */
  transplant(hunks) {
    const moved = [];
    for (const piece of splitHunks(hunks)) {
      const place = this.place(changeOf(piece));
      if (!place || place.first !== place.last) return void 0;
      moved.push({ beforeStart: place.first + 1, heading: "", lines: piece.lines.filter((line) => !isContext(line)) });
    }
    return applyHunks(this.#target, recountHunks(moved));
  }
  /**
   * For a line that survives, the lines of the target before which it starts and ends. For one that does not, where
   * the next survivor starts and the last one ended. The two edges of the text count as lines that survive.
   */
  #follow(line) {
    let [passed, ahead] = [0, this.#edits.length];
    while (passed < ahead) {
      const middle = passed + ahead >>> 1;
      if (this.#edits[middle].beforeStart <= line) passed = middle + 1;
      else ahead = middle;
    }
    const edit = passed ? this.#edits[passed - 1] : void 0;
    if (edit && line < edit.beforeEnd) return { survives: false, start: edit.afterEnd, end: edit.afterStart };
    const start = edit ? line - edit.beforeEnd + edit.afterEnd : line;
    return { survives: true, start, end: start + 1 };
  }
};
var MAX_HUNKS_SEARCHED = 32;
function haveOnePlace([first, second], texts) {
  if (first.length !== second.length || first.length > MAX_HUNKS_SEARCHED) return false;
  return first.every(({ heading, lines: lines2 }, index) => {
    const other = second[index];
    const isEqual = lines2.length === other.lines.length && lines2.every((line, at) => line === other.lines[at]);
    if (!isEqual || heading !== other.heading) return false;
    const expected = lines2.map((line) => isAdded(line) ? "" : withoutSign(line)).join("");
    return texts.every((text2) => {
      const at = text2.indexOf(expected);
      return at >= 0 && !text2.includes(expected, at + 1);
    });
  });
}

// src/compare/verdict/patches/same-content.ts
var samePosition = (a, b) => a.at === b.at;
var anyPlace = () => true;
async function compareContent(before, after, { readBlob, fromMail }) {
  const byIds = decideByIds(before, after, fromMail);
  if (byIds !== void 0) return { samePlace: samePosition, sameContent: () => byIds };
  if (!before.hunks.length || !after.hunks.length)
    return { samePlace: samePosition, sameContent: (allShared) => allShared() };
  const startOf = async (file) => file.before ? readBlob(file.before) : "";
  const [source, target] = await Promise.all([startOf(before), startOf(after)]);
  if (source === void 0 || target === void 0) return testsByText(before, after, fromMail);
  if (!fromMail && haveOnePlace([before.hunks, after.hunks], [source, target]))
    return { samePlace: anyPlace, sameContent: () => true };
  return testsByAlignment([before.hunks, after.hunks], [source, target]);
}
function haveSameBlob(before, after, end) {
  return !before[end] && !after[end] || sameId(before[end]?.id, after[end]?.id);
}
function decideByIds(before, after, fromMail) {
  const [sameStart, sameResult] = [haveSameBlob(before, after, "before"), haveSameBlob(before, after, "after")];
  const isSubmodule = (file) => (file.after ?? file.before)?.mode === SUBMODULE_MODE;
  if (before.binary || after.binary) {
    const sameData = !before.binaryData || !after.binaryData || before.binaryData === after.binaryData;
    return sameStart && sameResult && sameData;
  }
  if (fromMail && sameStart && before.before?.id) return cancelOut(before.hunks, after.hunks);
  if (isSubmodule(before) || isSubmodule(after)) return sameStart && sameResult && cancelOut(before.hunks, after.hunks);
  if (!fromMail && sameStart && before.after?.id && after.after?.id) return sameResult;
  return void 0;
}
function testsByAlignment([before, after], [source, target]) {
  const alignment = new Alignment(source, target);
  const giveSameText = () => {
    try {
      return alignment.transplant(before) === applyHunks(target, after);
    } catch {
      return false;
    }
  };
  return {
    samePlace: (a, b) => {
      const place = alignment.place(a);
      return !!place && place.first <= b.at && b.at <= place.last;
    },
    // One change can be written as different hunks, so where the hunks differ, the resulting text decides.
    sameContent: (allShared) => allShared() || giveSameText()
  };
}
function testsByText(before, after, fromMail) {
  if (haveSameBlob(before, after, "before")) return { samePlace: samePosition, sameContent: (allShared) => allShared() };
  if (haveSameBlob(before, after, "after")) return { samePlace: anyPlace, sameContent: (allShared) => allShared() };
  return { samePlace: samePlaceByText, sameContent: (allShared) => allShared() && fromMail };
}
function cancelOut(first, second) {
  if (isDeepStrictEqual(first, second)) return true;
  return combineSteps([reverseHunks(recountHunks(first)), second].map((hunks) => ({ hunks, included: true })))?.length === 0;
}
function samePlaceByText(a, b) {
  const hasContext = a.above.length + a.below.length > 0;
  const [shorter, longer] = [a.heading.trimEnd(), b.heading.trimEnd()].sort((x, y) => x.length - y.length);
  return longer.startsWith(shorter) && similarContext(a, b) && (hasContext || a.at === b.at);
}
function similarContext(a, b) {
  const agreement = (first, second) => {
    const compared2 = Math.min(3, first.length, second.length);
    return { compared: compared2, equal: first.slice(0, compared2).filter((line) => second.slice(0, 3).includes(line)).length };
  };
  const sides = [agreement(a.above.slice(-3).reverse(), b.above.slice(-3).reverse()), agreement(a.below, b.below)];
  const [equal, compared] = [sides[0].equal + sides[1].equal, sides[0].compared + sides[1].compared];
  if (!compared) return a.above.length + a.below.length + b.above.length + b.below.length === 0;
  const sameNeighbour = a.above.at(-1) === b.above.at(-1) || a.below.at(0) === b.below.at(0);
  return sameNeighbour && sides.some((side2) => side2.equal === side2.compared) && 3 * equal >= 2 * compared;
}

// src/compare/verdict/patches/file-match.ts
function matchContextOf({ before, after, workspace }, renames) {
  const readBlob = async (file) => workspace?.objects.findText(file);
  const commits = new Set(after.commits?.map(({ id }) => id));
  return {
    readBlob,
    readFileAt: async (commit, path) => workspace && commits.has(commit) ? readBlob((await filesAt(workspace.objects, commit, [path])).get(path)) : void 0,
    renames,
    fromMail: Boolean(before.mail ?? after.mail)
  };
}
async function matchFiles(before, after, matchContext) {
  const matches2 = [];
  for (const [beforeFiles, afterFiles] of lineUp(before, after, matchContext.renames)) {
    const alone = (file) => file && { file, pieces: once(() => splitHunks(file.hunks)), shared: () => /* @__PURE__ */ new Set() };
    const path = pathOf(afterFiles ?? beforeFiles);
    if (beforeFiles && afterFiles) matches2.push({ path, ...await matchFile(beforeFiles, afterFiles, matchContext) });
    else matches2.push({ path, before: alone(beforeFiles), after: alone(afterFiles), same: false });
  }
  return matches2.sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
}
function lineUp(before, after, renames) {
  const [beforeFiles, afterFiles] = [new Set(before), new Set(after)];
  const pairs = [];
  const pairOn = (keyOf, beforeKeyOf = keyOf) => {
    const waiting = groupBy(afterFiles, keyOf);
    for (const file of beforeFiles) {
      const match3 = waiting.get(beforeKeyOf(file))?.shift();
      if (match3 && beforeFiles.delete(file) && afterFiles.delete(match3)) pairs.push([file, match3]);
    }
  };
  pairOn((file) => `${file.before?.path}\0${file.after?.path}`);
  pairOn(pathOf);
  const origin = (file) => file.before?.path ?? pathOf(file);
  pairOn(origin, (file) => renames.get(origin(file)) ?? origin(file));
  for (const [file, match3] of renamedNewFiles([...beforeFiles], [...afterFiles]))
    if (beforeFiles.delete(file) && afterFiles.delete(match3)) pairs.push([file, match3]);
  for (const file of beforeFiles) pairs.push([file, void 0]);
  for (const file of afterFiles) pairs.push([void 0, file]);
  return pairs;
}
async function matchFile(before, after, matchContext) {
  const pieces = [before, after].map(({ hunks }) => once(() => splitHunks(hunks)));
  const { samePlace, sameContent } = await compareContent(before, after, matchContext);
  const shared = once(() => sharePieces(pieces[0](), pieces[1](), samePlace));
  const allShared = () => shared().size === pieces[0]().length + pieces[1]().length;
  return {
    before: { file: before, pieces: pieces[0], shared },
    after: { file: after, pieces: pieces[1], shared },
    same: sameFacts(before, after, matchContext.renames) && sameContent(allShared)
  };
}
function sameFacts(before, after, renames) {
  const samePath = (end) => before[end]?.path === after[end]?.path || !!after[end] && renames.get(before[end]?.path ?? "") === after[end].path;
  const mode = (file) => file.before ? modeChange(file)?.[1] : file.after?.mode ?? "100644";
  return samePath("before") && samePath("after") && before.copied === after.copied && mode(before) === mode(after);
}
var MAX_RIVALS3 = 50;
function sharePieces(before, after, samePlace) {
  const shared = /* @__PURE__ */ new Set();
  const waiting = groupBy(after.keys(), (index) => changeKey(after[index]));
  let last = -1;
  for (const piece of before) {
    const rivals = waiting.get(changeKey(piece));
    if (!rivals) continue;
    while (rivals[0] <= last) rivals.shift();
    const change = changeOf(piece);
    const index = rivals.slice(0, MAX_RIVALS3).find((rival) => samePlace(change, changeOf(after[rival])));
    if (index === void 0) continue;
    shared.add(piece).add(after[index]);
    last = index;
  }
  return shared;
}

// src/compare/commits/dual-diff.ts
init_collections();
import { isDeepStrictEqual as isDeepStrictEqual2 } from "node:util";
init_hunk();

// src/text/merge/four-way.ts
init_collections();
init_text();

// src/text/merge/dual-lines.ts
init_collections();
init_signs();
var MAX_OLD_LINES = 3;
function dualLinesOf(four, additions, removedEarlier, options) {
  const { texts, beforePatch, afterPatch, baseMove: baseMove2 } = four;
  const lostAt = lostAbove(four, additions, options);
  const oldLinesAt = oldLinesAbove(four, options);
  const keptFrom = new Int32Array(texts.after.length).fill(NONE);
  additions.kept.forEach((line, ownLine) => {
    if (line !== NONE) keptFrom[line] = ownLine;
  });
  const lines2 = [];
  const inOwn = new Int32Array(sum(Object.values(texts), ({ length }) => length)).fill(NONE);
  let lost;
  let [nextLost, nextInBase] = [0, 0];
  const showLostAbove = (ownLine) => {
    for (; lost && nextLost < lost.length && lost[nextLost].ownLine < ownLine; nextLost++) {
      inOwn[lines2.length] = lost[nextLost].ownLine;
      lines2.push(lost[nextLost].text);
    }
  };
  const showOldLines = () => {
    if (!oldLinesAt.size) return;
    for (const old of oldLinesAt.get(nextInBase) ?? []) lines2.push(`${GONE_FROM_BOTH}-${texts.ancestor[old]}`);
    oldLinesAt.delete(nextInBase);
  };
  const contextSigns = (baseLine) => {
    if (removedEarlier.has(baseLine)) return "--";
    return options.withBaseEdits && baseMove2.adds(baseLine) ? `${NEW_IN_BASE} ` : "  ";
  };
  for (let line = 0; line <= texts.after.length; line++) {
    lost = lostAt.get(line);
    nextLost = 0;
    for (; nextInBase < texts.base.length && afterPatch.removes(nextInBase); nextInBase++) {
      const isNewlyRemoved = !removedEarlier.has(nextInBase);
      const ownLine = baseMove2.adds(nextInBase) ? NONE : beforePatch.toAfter[baseMove2.toBefore[nextInBase]];
      if (isNewlyRemoved) showLostAbove(ownLine === NONE ? Infinity : ownLine);
      showOldLines();
      lines2.push((isNewlyRemoved ? "+-" : " -") + texts.base[nextInBase]);
    }
    showLostAbove(Infinity);
    if (line === texts.after.length || !afterPatch.adds(line)) showOldLines();
    if (line === texts.after.length) break;
    inOwn[lines2.length] = keptFrom[line];
    if (afterPatch.adds(line)) lines2.push((additions.inBoth[line] ? " +" : "++") + texts.after[line]);
    else lines2.push(contextSigns(nextInBase++) + texts.after[line]);
  }
  return { lines: lines2, inOwn };
}
function oldLinesAbove({ beforePatch, afterPatch, baseMove: baseMove2, push }, { withBaseEdits }) {
  const isGone2 = (line) => beforePatch.removes(line) || push.removes(beforePatch.toAfter[line]);
  const edits = (withBaseEdits ? baseMove2.edits : []).flatMap(
    ({ beforeStart, beforeEnd, afterStart, afterEnd }) => {
      const old = indexesOf(beforeStart, beforeEnd);
      const isBesideOwnEdits = !old.some((line) => beforePatch.removes(line));
      const isOverwritten = afterStart < afterEnd && indexesOf(afterStart, afterEnd).every((line) => afterPatch.removes(line));
      const isWorthShowing = withBaseEdits === "own" || old.length <= MAX_OLD_LINES && (isBesideOwnEdits || isOverwritten);
      return isWorthShowing && old.some(isGone2) ? [[afterStart, old]] : [];
    }
  );
  return new Map(edits);
}
function lostAbove(four, { inBoth, kept }, { excerpts, checkPlacement }) {
  const { texts, beforePatch, afterPatch, baseMove: baseMove2, push } = four;
  const lost = /* @__PURE__ */ new Map();
  const isNew = (line) => afterPatch.adds(line) && !inBoth[line];
  const placeFrom = (start) => {
    let line = start;
    while (line < texts.after.length && push.adds(line) && !afterPatch.adds(line) && baseMove2.adds(afterPatch.toBefore[line]))
      line++;
    return line < texts.after.length && isNew(line) ? line : start;
  };
  const removalsAt = new Map(excerpts ? beforePatch.edits.map((edit) => [edit.afterStart, edit]) : []);
  let [next, place] = [0, NONE];
  for (let line = 0; line <= texts.own.length; line++) {
    const edit = removalsAt.get(line);
    if (edit)
      for (const unseen of indexesOf(edit.beforeStart, edit.beforeEnd, (each) => baseMove2.removes(each)))
        append(lost, next, { text: `${GONE_FROM_BOTH}-${texts.ancestor[unseen]}`, ownLine: line });
    if (line === texts.own.length) break;
    const now = beforePatch.adds(line) ? kept[line] : push.toAfter[line];
    if (now !== NONE) {
      next = Math.max(next, now + 1);
      place = NONE;
    } else if (beforePatch.adds(line)) {
      if (place === NONE) place = placeFrom(next);
      append(lost, place, { text: `-+${texts.own[line]}`, ownLine: line });
    }
  }
  for (const [start, run] of checkPlacement ? lost : [])
    if (run.every(({ text: text2 }, at) => isNew(start + at) && text2 === `-+${texts.after[start + at]}`)) lost.delete(start);
  return lost;
}

// src/text/merge/edited-lines.ts
init_collections();
init_text();
var MAX_COMBINATIONS = 4e4;
var MIN_LIKENESS3 = 0.3;
var PUNCTUATION_WEIGHT = 0.25;
function pairEditedLines(before, after, edits) {
  const removed = edits.flatMap((edit) => indexesOf(edit.beforeStart, edit.beforeEnd));
  const added = edits.flatMap((edit) => indexesOf(edit.afterStart, edit.afterEnd));
  if (removed.length * added.length > MAX_COMBINATIONS) return /* @__PURE__ */ new Map();
  const beforeWords = new Map(removed.map((line) => [line, weighWords(before[line])]));
  const afterWords = new Map(added.map((line) => [line, weighWords(after[line])]));
  const score = (from, to) => shareOfWords(beforeWords.get(from), afterWords.get(to));
  const bestForAdded = new Map(added.map((to) => [to, mostAlike(removed, (from) => score(from, to))]));
  const bestForRemoved = new Map(removed.map((from) => [from, mostAlike(added, (to) => score(from, to))]));
  const isClearPair = ([from, to]) => [bestForRemoved.get(from), bestForAdded.get(to)].every((best) => best?.length === 1) && bestForRemoved.get(from)?.[0] === to;
  const hasNoBetterPartner = ([from, to]) => {
    const [forRemoved = [], forAdded = []] = [bestForRemoved.get(from), bestForAdded.get(to)];
    return (!forRemoved.length || forRemoved.includes(to)) && (!forAdded.length || forAdded.includes(from));
  };
  const pairs = edits.flatMap((edit) => {
    const clear = indexesOf(edit.afterStart, edit.afterEnd).map((to) => [bestForAdded.get(to)?.[0] ?? -1, to]).filter((pair) => pair[0] >= edit.beforeStart && pair[0] < edit.beforeEnd && isClearPair(pair));
    const doCross = longestIncreasing(clear.map(([from]) => from)).length < clear.length;
    if (doCross) return [];
    return [...clear, ...gapsAround(edit, clear).flatMap(pairByPosition).filter(hasNoBetterPartner)];
  });
  return new Map(pairs.map(([from, to]) => [to, from]));
}
function splitAtPairs(edits, pairs) {
  return edits.flatMap((edit) => {
    const own = indexesOf(edit.afterStart, edit.afterEnd).flatMap((to) => {
      const from = pairs.get(to);
      return from === void 0 ? [] : [[from, to]];
    });
    const single = own.map(([from, to]) => ({
      beforeStart: from,
      beforeEnd: from + 1,
      afterStart: to,
      afterEnd: to + 1
    }));
    const gaps = gapsAround(edit, own).filter((gap) => gap.beforeStart < gap.beforeEnd || gap.afterStart < gap.afterEnd);
    return [...single, ...gaps].sort((a, b) => a.beforeStart - b.beforeStart || a.afterStart - b.afterStart);
  });
}
function gapsAround(edit, pairs) {
  const starts = [[edit.beforeStart - 1, edit.afterStart - 1], ...pairs];
  const ends = [...pairs, [edit.beforeEnd, edit.afterEnd]];
  return starts.map(([from, to], at) => ({
    beforeStart: from + 1,
    beforeEnd: ends[at][0],
    afterStart: to + 1,
    afterEnd: ends[at][1]
  }));
}
function pairByPosition({ beforeStart, beforeEnd, afterStart, afterEnd }) {
  if (beforeEnd - beforeStart !== afterEnd - afterStart) return [];
  return indexesOf(beforeStart, beforeEnd).map((from) => [from, from - beforeStart + afterStart]);
}
function mostAlike(candidates, scoreOf) {
  const scores = candidates.map(scoreOf);
  const best = scores.reduce((most, score) => Math.max(most, score), MIN_LIKENESS3);
  return candidates.filter((_, at) => scores[at] === best);
}
function weighWords(line) {
  const weights = /* @__PURE__ */ new Map();
  for (const word of wordsOf(line).filter((each) => each.trim()))
    weights.set(word, (weights.get(word) ?? 0) + (/[\p{L}\p{N}_]/u.test(word) ? 1 : PUNCTUATION_WEIGHT));
  return weights;
}
function shareOfWords(first = /* @__PURE__ */ new Map(), second = /* @__PURE__ */ new Map()) {
  const shared = sum(first, ([word, weight]) => Math.min(weight, second.get(word) ?? 0));
  return shared && 2 * shared / sum([...first.values(), ...second.values()], (weight) => weight);
}

// src/text/merge/three-way.ts
var EDITORS = ["own", "base"];
function regionsOf(versions) {
  const claims = EDITORS.flatMap(
    (editor) => findEdits(versions.ancestor, versions[editor]).map((edit) => ({
      editor,
      edit,
      ...reachOf(edit, versions.ancestor, versions[editor])
    }))
  );
  return cutAt(versions, claims, (claim, end) => claim.start <= end);
}
function partsOf(region) {
  const claims = EDITORS.flatMap(
    (editor) => region.edits[editor].map((edit) => ({ editor, edit, start: edit.beforeStart, end: edit.beforeEnd }))
  );
  return cutAt(region, claims, (claim, end, start) => claim.start < end || claim.end === start);
}
function cutAt(versions, claims, joins) {
  const groups = [];
  for (const claim of claims.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = groups.at(-1);
    if (last && joins(claim, last.end, last.start)) {
      last.end = Math.max(last.end, claim.end);
      last.claims.push(claim);
    } else groups.push({ start: claim.start, end: claim.end, claims: [claim] });
  }
  const regions = [];
  const at = { ancestor: 0, own: 0, base: 0 };
  const take = (end, inside) => {
    if (end === at.ancestor && !inside.length) return;
    const [own, base] = EDITORS.map((editor) => {
      const edits = inside.filter((claim) => claim.editor === editor).map(({ edit }) => shifted(edit, -at.ancestor, -at[editor])).sort((a, b) => a.beforeStart - b.beforeStart);
      const last = edits.at(-1);
      const length = end - at.ancestor + (last ? last.afterEnd - last.beforeEnd : 0);
      at[editor] += length;
      return { edits, text: versions[editor].slice(at[editor] - length, at[editor]) };
    });
    const ancestor = versions.ancestor.slice(at.ancestor, end);
    regions.push({ ancestor, own: own.text, base: base.text, edits: { own: own.edits, base: base.edits } });
    at.ancestor = end;
  };
  for (const group of groups) {
    take(group.start, []);
    take(group.end, group.claims);
  }
  take(versions.ancestor.length, []);
  return regions;
}
function shifted(edit, beforeBy, afterBy) {
  return {
    beforeStart: edit.beforeStart + beforeBy,
    beforeEnd: edit.beforeEnd + beforeBy,
    afterStart: edit.afterStart + afterBy,
    afterEnd: edit.afterEnd + afterBy
  };
}
var MAX_SLIDE = 20;
function reachOf(edit, before, after) {
  const { beforeStart, beforeEnd, afterStart, afterEnd } = edit;
  let [up, down] = [0, 0];
  if (beforeStart === beforeEnd || afterStart === afterEnd) {
    const agree = (at, other) => at >= 0 && at < before.length && before[at] === after[other];
    const above = (by) => agree(beforeStart - by, afterStart - by) && agree(beforeEnd - by, afterEnd - by);
    const below = (by) => agree(beforeEnd + by, afterEnd + by) && agree(beforeStart + by, afterStart + by);
    while (up < MAX_SLIDE && above(up + 1)) up++;
    while (down < MAX_SLIDE && below(down)) down++;
  }
  return { start: beforeStart - up, end: beforeEnd + down };
}

// src/text/merge/placement.ts
var OUTSIDE = -1;
var TAB_WIDTH = 8;
function findMisplacedLines(sides, merged) {
  const mergedTexts = merged.map(({ text: text2 }) => text2);
  const mergedParents = parentsOf(mergedTexts);
  return EDITORS.flatMap((editor) => {
    const texts = sides[editor];
    const parents = parentsOf(texts);
    const bySource = new Map(merged.map((line) => [line.source[editor], line]));
    const sourceOf = (index) => index === OUTSIDE ? OUTSIDE : merged[index].source[editor];
    const isNew = (line) => !!line && EDITORS.some((side2) => line.source[side2] === void 0);
    const isMisplaced = ({ text: text2, source, changedBy }, index) => {
      const at = source[editor];
      if (at === void 0 || !text2.trim()) return false;
      const isOwnWork = changedBy.includes(editor);
      if (isOwnWork && isAnnotation(text2) && sourceOf(targetOf(mergedTexts, index)) !== targetOf(texts, at)) return true;
      if (indentOf(text2) !== indentOf(texts[at])) return false;
      const sideChoseParent = isOwnWork || isNew(bySource.get(parents[at]));
      return sideChoseParent && sourceOf(mergedParents[index]) !== parents[at];
    };
    return merged.flatMap((line, index) => isMisplaced(line, index) ? { index, editor } : []);
  });
}
var CONTINUATION = /^\s*(\}\s*)?(else|elif|elsif|elseif|except|catch|rescue|finally)\b/;
var FILLER = /^\s*([)\]}]|#(?!\[)|\/[/*])/;
var startsStatement = (line) => !CONTINUATION.test(line) && !FILLER.test(line);
function parentsOf(lines2) {
  const open = [];
  return lines2.map((line, index) => {
    if (!line.trim()) return OUTSIDE;
    const indent = indentOf(line);
    while (open.length && open[open.length - 1].indent > indent) open.pop();
    const sibling = open.at(-1)?.indent === indent ? open.pop() : void 0;
    const parent = open.at(-1)?.index ?? OUTSIDE;
    const statement = startsStatement(line) ? index : sibling?.statement ?? parent;
    const endsHeader = /^\s*[)\]]/.test(line);
    open.push({ indent, index: endsHeader ? sibling?.index ?? OUTSIDE : index, statement });
    return CONTINUATION.test(line) ? statement : parent;
  });
}
function dependentLines(above, text2, start) {
  const least = above.reduce((indent, line) => line.trim() ? Math.min(indent, indentOf(line)) : indent, Infinity);
  const isLast = (line) => line.trim() !== "" && indentOf(line) <= least && startsStatement(line) && !isAnnotation(line);
  let last = start;
  while (last < text2.length && !isLast(text2[last])) last++;
  return text2.slice(start, last + 1);
}
function indentOf(line) {
  return line.slice(0, line.length - line.trimStart().length).replaceAll("	", " ".repeat(TAB_WIDTH)).length;
}
function isAnnotation(line) {
  return /^\s*(@|#\[)/.test(line);
}
function targetOf(lines2, index) {
  for (let at = index + 1; at < lines2.length; at++) if (!isAnnotation(lines2[at])) return at;
  return OUTSIDE;
}
function findDisplacedLines({
  texts,
  beforePatch,
  afterPatch,
  baseMove: baseMove2,
  push
}) {
  const { own, base, after } = texts;
  const [editedOwn, editedBase] = [
    pairEditedLines(own, after, push.edits),
    pairEditedLines(base, after, afterPatch.edits)
  ];
  const merged = after.map((text2, at) => {
    const inOwn = push.adds(at) ? void 0 : push.toBefore[at];
    const inBase = afterPatch.adds(at) ? void 0 : afterPatch.toBefore[at];
    const wasAdded = {
      own: inOwn !== void 0 && beforePatch.adds(inOwn),
      base: inBase !== void 0 && baseMove2.adds(inBase)
    };
    return {
      text: text2,
      source: { own: inOwn ?? editedOwn.get(at), base: inBase ?? editedBase.get(at) },
      changedBy: EDITORS.filter((editor) => wasAdded[editor])
    };
  });
  return findMisplacedLines({ own, base }, merged).filter(
    ({ index, editor }) => merged[index].changedBy.includes(editor)
  );
}

// src/text/merge/four-way.ts
function diffPatches(beforePatch, afterPatch, options = {}) {
  const four = {
    texts: { ancestor: beforePatch.before, own: beforePatch.after, base: afterPatch.before, after: afterPatch.after },
    beforePatch: new LineMap(beforePatch),
    afterPatch: new LineMap(afterPatch),
    baseMove: new LineMap(patchBetween(beforePatch.before, afterPatch.before)),
    push: new LineMap(patchBetween(beforePatch.after, afterPatch.after))
  };
  const displaced = options.checkPlacement ? findDisplacedLines(four) : [];
  for (const { index, editor } of displaced) (editor === "own" ? four.push : four.afterPatch).unlink(index);
  const additions = matchAdditions(four, new Set(displaced.map(({ index }) => index)));
  return { ...dualLinesOf(four, additions, matchRemovals(four, options), options), hasDisplaced: displaced.length > 0 };
}
function matchAdditions(four, displaced) {
  const { texts, beforePatch, afterPatch, baseMove: baseMove2, push } = four;
  const found2 = {
    inBoth: new Uint8Array(texts.after.length),
    kept: new Int32Array(texts.own.length).fill(NONE)
  };
  const addedOnlyInOwn = /* @__PURE__ */ new Map();
  const addedOnlyInAfter = [];
  for (let line = 0; line < texts.after.length; line++) {
    const ownLine = push.toBefore[line];
    if (ownLine === NONE) continue;
    if (beforePatch.adds(ownLine) && afterPatch.adds(line)) link(found2, ownLine, line);
    else if (beforePatch.adds(ownLine) && baseMove2.adds(afterPatch.toBefore[line])) found2.kept[ownLine] = line;
    else if (beforePatch.adds(ownLine)) append(addedOnlyInOwn, texts.after[line], ownLine);
    else if (afterPatch.adds(line) && !baseMove2.removes(beforePatch.toBefore[ownLine])) addedOnlyInAfter.push(line);
  }
  for (const line of addedOnlyInAfter) {
    const ownLine = addedOnlyInOwn.get(texts.after[line])?.shift();
    if (ownLine === void 0) continue;
    found2.inBoth[line] = 1;
    found2.kept[ownLine] = push.toAfter[ownLine];
  }
  for (const stretch of stretchesThatBaseRewrote(four)) {
    const linked = (line) => found2.inBoth[found2.kept[line]] === 1;
    const own = indexesOf(stretch.beforeStart, stretch.beforeEnd, (line) => beforePatch.adds(line) && !linked(line));
    const isFree = (line) => afterPatch.adds(line) && !found2.inBoth[line] && !displaced.has(line);
    const after = indexesOf(stretch.afterStart, stretch.afterEnd, isFree);
    if (!own.length || !after.length) continue;
    const [ownTexts, afterTexts] = [own.map((line) => texts.own[line]), after.map((line) => texts.after[line])];
    for (const [at, from] of new LineMap(patchBetween(ownTexts, afterTexts)).toBefore.entries())
      if (from !== NONE) link(found2, own[from], after[at]);
  }
  return found2;
}
function link({ inBoth, kept }, ownLine, afterLine) {
  inBoth[afterLine] = 1;
  kept[ownLine] = afterLine;
}
function stretchesThatBaseRewrote({ texts, afterPatch, baseMove: baseMove2, push }) {
  if (!baseMove2.edits.length) return [];
  const stretches = [];
  for (const edit of push.edits) {
    const last = stretches.at(-1);
    const between = last && texts.after.slice(last.afterEnd, edit.afterStart);
    if (last && !between?.some((line) => hasWord(line)))
      stretches[stretches.length - 1] = { ...last, beforeEnd: edit.beforeEnd, afterEnd: edit.afterEnd };
    else stretches.push(edit);
  }
  const isNewInBase = (line) => !afterPatch.adds(line) && baseMove2.adds(afterPatch.toBefore[line]);
  return stretches.filter(({ afterStart, afterEnd }) => indexesOf(afterStart, afterEnd, isNewInBase).length);
}
function matchRemovals(four, { sameReplacements, withBaseEdits }) {
  const { texts, beforePatch, afterPatch, baseMove: baseMove2, push } = four;
  const removed = /* @__PURE__ */ new Set();
  baseMove2.toAfter.forEach((baseLine, line) => {
    if (baseLine !== NONE && beforePatch.removes(line)) removed.add(baseLine);
  });
  for (const baseLine of [...removed].filter((line) => !afterPatch.removes(line))) {
    const ownLine = push.toBefore[afterPatch.toAfter[baseLine]];
    const twin = ownLine === NONE || beforePatch.adds(ownLine) ? NONE : baseMove2.toAfter[beforePatch.toBefore[ownLine]];
    if (twin !== NONE && afterPatch.removes(twin) && removed.delete(baseLine)) removed.add(twin);
  }
  const isReplaced = withBaseEdits === "base" && beforePatch.edits.some((edit) => edit.afterStart < edit.afterEnd);
  for (const [baseLine, line] of withBaseEdits && !isReplaced ? pairEditedLines(texts.ancestor, texts.base, baseMove2.edits) : []) {
    const isNewToAuthor = !afterPatch.removes(baseLine) && push.adds(afterPatch.toAfter[baseLine]);
    if (beforePatch.removes(line) && isNewToAuthor) removed.add(baseLine);
  }
  for (const edit of sameReplacements ? baseMove2.edits : []) {
    const replaced2 = indexesOf(edit.beforeStart, edit.beforeEnd, (line) => beforePatch.removes(line));
    const replacedNow = indexesOf(edit.afterStart, edit.afterEnd, (line) => afterPatch.removes(line));
    if (replaced2.length) for (const line of replacedNow) removed.add(line);
  }
  return removed;
}

// src/compare/commits/dual-diff.ts
init_print();
init_signs();
init_text();

// src/compare/commits/patch-texts.ts
init_collections();
init_signs();
var GAP = "\n\0";
function omittedPieces({ pieces }, omitted) {
  return omitted.size ? pieces().filter((piece) => omitted.has(piece)) : [];
}
function textsOf(side2, omitted, { start, only } = {}) {
  const [before, after] = [[], []];
  const edits = [];
  const keep = (line) => {
    before.push(line);
    after.push(line);
  };
  const hasOmitted = omittedPieces(side2, omitted).length > 0;
  let read = 0;
  let nextPiece = 0;
  for (const hunk of side2.file.hunks) {
    const isWanted = !only || only.has(hunk);
    if (start && (hunk.beforeStart - 1 < read || hunk.beforeStart - 1 > start.length)) return void 0;
    if (start) while (read < hunk.beforeStart - 1) keep(start[read++]);
    else if (isWanted) keep(GAP);
    let isInPiece = false;
    let isOmitted = false;
    for (const line of hunk.lines) {
      const isInStart = start && !isAdded(line);
      const text2 = isInStart ? start[read++] : withoutSign(line);
      if (isInStart && !(text2?.length === line.length - 1 && line.endsWith(text2))) return void 0;
      const startsPiece = !isContext(line) && !isInPiece;
      isInPiece = !isContext(line);
      if (startsPiece) isOmitted = hasOmitted && omitted.has(side2.pieces()[nextPiece++]);
      if (!isWanted) continue;
      if (!isInPiece || isOmitted) {
        if (!isRemoved(line)) keep(text2);
        continue;
      }
      if (startsPiece) edits.push({ beforeStart: before.length, beforeEnd: 0, afterStart: after.length, afterEnd: 0 });
      (isAdded(line) ? after : before).push(text2);
      const edit = edits[edits.length - 1];
      edit.beforeEnd = before.length;
      edit.afterEnd = after.length;
    }
  }
  if (start) while (read < start.length) keep(start[read++]);
  return { before, after, edits };
}
function trimmed(patches, margin) {
  const [shared, sharedAtEnd] = commonEnds(patches[0].before, patches[1].before);
  const areEqual2 = patches.every(({ before }) => before.length === shared);
  const above = patches.map(({ edits }) => edits.at(0)?.beforeStart ?? Infinity);
  const below = patches.map(({ before, edits }) => before.length - (edits.at(-1)?.beforeEnd ?? 0));
  const skipped = Math.max(0, Math.min(shared, ...above) - margin);
  const dropped = Math.max(0, Math.min(areEqual2 ? shared - skipped : sharedAtEnd, ...below) - margin);
  if (!skipped && !dropped) return { skipped, patches: [...patches] };
  const cut = (lines2) => lines2.slice(skipped, lines2.length - dropped);
  return {
    skipped,
    patches: patches.map(({ before, after, edits }) => ({
      before: cut(before),
      after: cut(after),
      edits: edits.map((edit) => shifted(edit, -skipped, -skipped))
    }))
  };
}

// src/compare/commits/dual-diff.ts
var OPPOSITE = { "+": "-", "-": "+", " ": " " };
async function dualDiff(match3, options) {
  const { path, before, after } = match3;
  const { omitted } = options;
  if (!before) return after ? wholePatch(path, after, "+", omitted) : [];
  const texts = await wholeTexts(before, after, options);
  if (!after && !texts) return wholePatch(path, before, "-", omitted);
  const diff = (rules) => texts ? diffWholeTexts(path, texts, rules, options.context) : diffExcerpts(path, before, after, rules, options);
  const hunks = [...differingFacts(match3), ...diff({ sameReplacements: true })];
  const hasMoved = [before, after].some((side2) => side2 && omittedPieces(side2, omitted).length);
  if (hunks.length || hasMoved) return hunks;
  const strict = diff({ checkPlacement: true });
  return strict.length ? strict : [contentIds(match3)];
}
function wholePatch(path, side2, sign, omitted) {
  const { file, pieces } = side2;
  const isWhole = !omittedPieces(side2, omitted).length;
  const keptPieces = isWhole ? [] : pieces().filter((piece) => !omitted.has(piece));
  const createsOrDeletes = !file.before || !file.after;
  if (!isWhole && !keptPieces.length && createsOrDeletes) return [];
  const hunks = isWhole ? file.hunks.map((hunk) => wholeHunk(path, hunk, sign)) : keptPieces.map((piece) => lonePiece(path, piece, sign));
  const fileFacts = factsOf(file).map((fact) => ({ sign, fact }));
  if (!fileFacts.length) return hunks;
  const [first, others] = createsOrDeletes && hunks.length ? [hunks[0], hunks.slice(1)] : [{ lines: [] }, hunks];
  return [{ ...first, path, line: null, heading: "", fileFacts }, ...others];
}
function wholeHunk(path, hunk, sign) {
  const { heading } = hunk;
  if (sign === "+")
    return { path, line: hunk.afterStart, heading, lines: printedLines(hunk.lines).map((line) => `+${line}`) };
  const inOrder = reverseHunks([hunk])[0].lines.map((line) => OPPOSITE[signOf(line)] + withoutSign(line));
  return { path, line: null, heading, ...publishedLines(printedLines(inOrder).map((line) => `-${line}`)) };
}
function lonePiece(path, piece, sign) {
  const [{ start, end }] = stretchesAround(piece.lines, (line) => !isContext(line));
  return wholeHunk(path, { ...piece, afterStart: piece.afterStart + start, lines: piece.lines.slice(start, end) }, sign);
}
async function wholeTexts(before, after, { omitted, readBlob, readInAfter }) {
  const untouched = (text2) => {
    const lines2 = text2 === void 0 ? void 0 : splitLines(text2);
    return lines2 && { before: lines2, after: lines2, edits: [] };
  };
  const linesOf2 = memoized(async (id) => {
    const text2 = await readBlob([before.file.before, after?.file.before].find((file) => file?.id === id));
    return text2 === void 0 ? void 0 : splitLines(text2);
  });
  const read = async (side2) => {
    const { file } = side2;
    if (file.binary) return void 0;
    if (side2 === after && file.before && !file.hunks.length) return untouched(await readInAfter?.(pathOf(file)));
    const start = file.before ? await linesOf2(file.before.id) : [];
    return start && textsOf(side2, omitted, { start });
  };
  const onlyEditsLines = before.file.hunks.length > 0 && !factsOf(before.file).length;
  if (!after && !onlyEditsLines) return void 0;
  const afterTexts = after ? await read(after) : untouched(await readInAfter?.(pathOf(before.file)));
  const beforeTexts = afterTexts && await read(before);
  return beforeTexts && afterTexts && [beforeTexts, afterTexts];
}
function diffWholeTexts(path, texts, rules, context) {
  const { patches, skipped } = trimmed(texts, MAX_HEADING_DISTANCE + (context ?? 0));
  return cutIntoHunks(path, diffPatches(patches[0], patches[1], rules).lines, skipped + 1, context).map(
    ({ hunk }) => hunk
  );
}
function diffExcerpts(path, before, after, rules, { omitted, context }) {
  const inAfter = new Set(after.file.hunks.flatMap(({ lines: lines3 }) => lines3.map(withoutSign)));
  const hasCounterpart = ({ lines: lines3 }) => !before.file.before || lines3.some((line) => hasWord(line) && inAfter.has(withoutSign(line)));
  const placed = new Set(before.file.hunks.filter(hasCounterpart));
  const [beforeTexts, afterTexts] = [textsOf(before, omitted, { only: placed }), textsOf(after, omitted)];
  const { lines: lines2 } = diffPatches(beforeTexts, afterTexts, { ...rules, excerpts: true });
  const gaps = lines2.flatMap((line, index) => line.endsWith(GAP) ? index : []);
  const hunks = after.file.hunks.flatMap(({ afterStart, heading }, at) => {
    const own = lines2.slice(at ? gaps[at] : 0, gaps.at(at + 1)).filter((line) => !line.endsWith(GAP));
    return cutIntoHunks(path, own, afterStart, context).map(({ hunk }) => ({
      ...hunk,
      heading: hunk.heading || heading
    }));
  });
  const unplaced = before.file.hunks.filter((hunk) => !placed.has(hunk) || !after.file.hunks.length);
  const lonePieces = before.pieces().filter((piece) => !omitted.has(piece) && unplaced.some((hunk) => holdsPiece(hunk, piece)));
  return [...hunks, ...lonePieces.map((piece) => lonePiece(path, piece, "-"))];
}
function holdsPiece({ beforeStart, beforeCount }, piece) {
  return piece.beforeStart >= beforeStart && piece.beforeStart + piece.beforeCount <= beforeStart + beforeCount;
}
function differingFacts({ path, before, after }) {
  const [beforeName, afterName] = [before?.file.after?.path, after?.file.after?.path];
  const isRenamed = beforeName && afterName && beforeName !== afterName && before?.file.before?.path === after?.file.before?.path;
  const [beforeFacts, afterFacts] = [before, after].map(
    (side2) => side2 ? [...factsOf(side2.file), ...isRenamed ? [{ kind: "named", path: pathOf(side2.file) }] : []] : []
  );
  const isIn = (facts, fact) => facts.some((each) => isDeepStrictEqual2(each, fact));
  const fileFacts = [
    ...beforeFacts.map((fact) => ({ sign: isIn(afterFacts, fact) ? " " : "-", fact })),
    ...afterFacts.filter((fact) => !isIn(beforeFacts, fact)).map((fact) => ({ sign: "+", fact }))
  ];
  return fileFacts.some(({ sign }) => sign !== " ") ? [{ path, line: null, heading: "", fileFacts, lines: [] }] : [];
}
function contentIds({ path, before, after }) {
  const factOf = (sign, side2) => [
    { sign, fact: side2?.file.before?.id ? { kind: "content", blobs: blobsOf(side2.file) } : { kind: "untouched" } }
  ];
  return { path, line: null, heading: "", fileFacts: [...factOf("-", before), ...factOf("+", after)], lines: [] };
}
function countContextOnly({ before, after }) {
  if (!before?.file.before || !after) return 0;
  const changesOf2 = ({ lines: lines2 }) => lines2.filter((line) => isAdded(line) || isRemoved(line)).join("");
  const sizes = new Set(before.file.hunks.map(changesIn));
  const changes = once(() => new Set(before.file.hunks.map(changesOf2)));
  const withSameEdits = after.file.hunks.filter((hunk) => sizes.has(changesIn(hunk)) && changes().has(changesOf2(hunk)));
  if (!withSameEdits.length) return 0;
  const texts = new Set(before.file.hunks.map(({ lines: lines2 }) => lines2.join("")));
  return withSameEdits.filter(({ lines: lines2 }) => !texts.has(lines2.join(""))).length;
}

// src/compare/commits/message-diff.ts
init_series();
var MESSAGE_CONTEXT = 1;
function messageDiff(patches, link2, context = MESSAGE_CONTEXT) {
  const [before, after] = ["before", "after"].map((side2) => link2[side2].map((at) => patches[side2][at]));
  const namesake = (own, others) => own.find((patch) => others.some((other) => subjectOf(other) === subjectOf(patch))) ?? own.at(0);
  const [original, heir] = [namesake(before, after), namesake(after, before)];
  return after.flatMap((rewritten, index) => {
    const showAuthor = original !== void 0 && rewritten.author !== original.author;
    const hunks = diffLines(
      original && rewritten === heir ? messageLines(original, showAuthor) : [],
      messageLines(rewritten, showAuthor),
      {
        context
      }
    );
    return after.length > 1 ? hunks.map((hunk) => ({ ...hunk, heading: `${link2.after[index] + 1}` })) : hunks;
  });
}
function messageLines({ author, message, notes }, showAuthor) {
  return [
    ...showAuthor ? [`Author: ${author}`, ""] : [],
    ...message,
    ...notes.flatMap(({ title, lines: lines2 }) => ["", `${title}:`, ...lines2])
  ].map((line) => `${line}
`);
}

// src/compare/commits/moves.ts
init_collections();
var MAX_RIVALS4 = 20;
function findMoves(entries2) {
  const unsharedPieces = (match3, side2) => {
    if (match3.same || !side2) return [];
    const kind = side2.file.before ? Boolean(side2.file.after) : side2.file.after?.mode;
    return side2.pieces().filter((piece) => !side2.shared().has(piece)).map((piece) => [`${match3.path}\0${kind}\0${changeKey(piece)}`, piece]);
  };
  const losses = /* @__PURE__ */ new Map();
  for (const [from, matches2] of entries2.entries())
    for (const [key, lost] of matches2.flatMap((match3) => unsharedPieces(match3, match3.before)))
      append(losses, key, { from, lost });
  const moves = [];
  for (const [to, matches2] of entries2.entries()) {
    for (const match3 of matches2) {
      for (const [key, gained] of unsharedPieces(match3, match3.after)) {
        const rivals = losses.get(key) ?? [];
        const at = rivals.slice(0, MAX_RIVALS4).findIndex(({ from, lost }) => from !== to && similarContext(changeOf(lost), changeOf(gained)));
        if (at >= 0) moves.push({ ...rivals.splice(at, 1)[0], to, gained, match: match3 });
      }
    }
  }
  return moves;
}

// src/compare/commits/entries.ts
async function buildEntries(patches, links, landed, matchContext, options) {
  const commitsOf = ({ before, after }) => [
    ...before.map((index) => patches.before[index]),
    ...after.map((index) => patches.after[index])
  ];
  const hasLanded = (link2) => landed.has(commitsOf(link2)[0]);
  const matchesOf = [];
  for (const link2 of links) {
    options.onProgress?.({ step: "Comparing commits", done: matchesOf.length, total: links.length });
    const files = (side2) => isGroup(link2) ? combinePatches(patches[side2], link2[side2]).files : link2[side2].flatMap((index) => patches[side2][index].files);
    matchesOf.push(hasLanded(link2) ? [] : await matchFiles(files("before"), files("after"), matchContext));
  }
  const differing = matchesOf.filter((matches2) => matches2.some(({ same }) => !same));
  const moved = findMoves(
    matchesOf.map((matches2, index) => links[index].before.length && differing.length > 1 ? matches2 : [])
  );
  const omitted = new Set(moved.flatMap(({ lost, gained }) => [lost, gained]));
  const movesOf = describeMoves(moved, links);
  const paired = links.filter(isPaired);
  const inOrder = new Set(longestIncreasing(paired.map((link2) => link2.before[0])).map((index) => paired[index]));
  const nameOf2 = ({ author }) => author.replace(/ *<[^<]*>$/, "");
  const laterAuthors = new Set(patches.after.map(nameOf2));
  const entries2 = [];
  for (const [index, link2] of links.entries()) {
    const message = hasLanded(link2) ? [] : messageDiff(patches, link2, options.context);
    const status = hasLanded(link2) ? "landed" : statusOf(link2, matchesOf[index], message);
    const lastCommit = link2.after.length ? patches.after[link2.after[link2.after.length - 1]].id : void 0;
    const { hunks, ...shown } = await diffFiles(matchesOf[index], status, {
      context: options.context,
      omitted,
      readBlob: matchContext.readBlob,
      readInAfter: lastCommit === void 0 ? void 0 : (path) => matchContext.readFileAt(lastCommit, path)
    });
    const author = nameOf2(commitsOf(link2)[0]);
    const ofMerge = commitsOf(link2).some(({ merge: merge2 }) => merge2);
    entries2.push({
      status,
      before: link2.before.map((at) => commitOf(patches.before, at)),
      after: link2.after.map((at) => commitOf(patches.after, at)),
      reordered: isPaired(link2) && !inOrder.has(link2),
      author: status === "dropped" && !laterAuthors.has(author) ? author : void 0,
      message,
      ...shown,
      hunks: ofMerge ? withoutConflictMarkers(hunks) : hunks,
      excluded: [],
      moves: movesOf.get(index) ?? []
    });
  }
  return entries2;
}
function withoutConflictMarkers(hunks) {
  const hasStart = ({ lines: lines2 }) => lines2.some((line) => /^.-<{7}\r?\n$/.test(line));
  const conflicted = new Set(hunks.filter(hasStart).map(({ path }) => path));
  return hunks.flatMap((hunk) => {
    if (!conflicted.has(hunk.path)) return hunk;
    const lines2 = workingLines(hunk).filter((line) => !/^.-(<{7}|={7}|>{7}|\|{7})\r?\n$/.test(line));
    return lines2.some(isMarked) || hunk.fileFacts ? { ...hunk, back: void 0, ...publishedLines(lines2) } : [];
  });
}
var isPaired = ({ before, after }) => before.length > 0 && after.length > 0;
var isGroup = ({ before, after }) => before.length > 1 || after.length > 1;
function commitOf(patches, index) {
  const { id, shortId: shortId2, merge: merge2, files } = patches[index];
  return { id, shortId: shortId2, position: index + 1, subject: subjectOf(patches[index]), merge: merge2, empty: !files.length };
}
function statusOf(link2, matches2, message) {
  if (!link2.before.length) return "added";
  if (!link2.after.length) return "dropped";
  if (isGroup(link2)) return link2.before.length > 1 ? "squashed" : "split";
  if (matches2.some((match3) => !match3.same)) return "modified";
  return message.length ? "reworded" : "unchanged";
}
async function diffFiles(matches2, status, options) {
  if (status === "unchanged" || status === "reworded") return { rewritten: false, hunks: [], contextOnly: 0 };
  const perFile = [];
  for (const match3 of matches2) if (!match3.same) perFile.push(await dualDiff(match3, options));
  const hunks = perFile.flat();
  const heightOf2 = ({ lines: lines2, fileFacts = [] }) => lines2.length + fileFacts.length;
  const differing = sum(hunks, (hunk) => heightOf2(hunk) - countSign(hunk.lines, " "));
  const afterChanges = sum(
    matches2,
    ({ after }) => after ? sum(after.file.hunks, changesIn) - sum(omittedPieces(after, options.omitted), changesIn) : 0
  );
  if (status === "modified" && differing > afterChanges) {
    const patch = matches2.flatMap(({ path, after }) => after ? wholePatch(path, after, "+", options.omitted) : []);
    const length = sum(patch, (hunk) => heightOf2(hunk) + 1);
    if (length && differing > length) return { rewritten: true, hunks: patch, contextOnly: 0 };
  }
  return { rewritten: false, hunks, contextOnly: sum(matches2, countContextOnly) };
}
function describeMoves(moved, links) {
  const moves = [];
  for (const group of groupBy(moved, ({ from, to, match: match3 }) => `${from} ${to} ${match3.path}`).values()) {
    const { from, to, match: match3 } = group[0];
    const { path } = match3;
    const gained = new Set(group.map((piece) => piece.gained));
    const others = new Set(match3.after?.pieces().filter((piece) => !gained.has(piece)));
    const hunks = match3.after ? wholePatch(path, match3.after, "+", others) : [];
    moves.push([from, { direction: "to", position: links[to].after[0] + 1, path, hunks: [] }]);
    moves.push([to, { direction: "from", position: links[from].before[0] + 1, path, hunks }]);
  }
  return new Map([...groupBy(moves, ([index]) => index)].map(([index, own]) => [index, own.map(([, move]) => move)]));
}

// src/compare/commits/pairing/by-content.ts
init_collections();
init_series();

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

// src/compare/commits/pairing/assignment.ts
var import_munkres_js = __toESM(require_munkres(), 1);
init_collections();
var LARGEST_SMALL_GROUP = 60;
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
      rows[row].columns.forEach((column, choice2) => {
        const columnPlace = place.get(column) ?? 0;
        line[columnPlace] = Math.abs(rowPlace - columnPlace) - rows[row].savings[choice2] * scale;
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

// src/compare/commits/pairing/costs.ts
import { setImmediate as breathe } from "node:timers/promises";
var MAX_SAVING = 2 ** 31 - 1;
var LINES_BETWEEN_BREATHS = 1e6;
function pairCost(differ, before, after) {
  let cost = 0;
  for (const span of spansOf(differ.edits(before, after), before.length)) {
    cost += 1 + span.beforeEnd - span.beforeStart;
    for (const edit of span.edits) cost += edit.afterEnd - edit.afterStart;
  }
  return cost;
}
function leastCost(lines2, shared) {
  const differing = lines2 - 2 * shared;
  return differing && differing + 1 + Math.min(shared, DEFAULT_CONTEXT);
}
async function worthwhilePairs(differ, before, after, onProgress) {
  const sharedWith2 = indexTokens(after);
  const rows = [];
  let work = 0;
  for (const text2 of before) {
    const shared = sharedWith2(text2.tokens);
    const [columns, savings] = [[], []];
    for (let column = 0; column < after.length; column++) {
      const other = after[column];
      const lines2 = text2.tokens.length + other.tokens.length;
      const apart = text2.alone + other.alone;
      if (leastCost(lines2, shared[column]) >= apart) continue;
      work += lines2;
      const saving = apart - pairCost(differ, text2.tokens, other.tokens);
      if (saving <= 0) continue;
      columns.push(column);
      savings.push(Math.min(saving, MAX_SAVING));
    }
    rows.push({ columns: Int32Array.from(columns), savings: Int32Array.from(savings) });
    work += after.length;
    if (work < LINES_BETWEEN_BREATHS) continue;
    work = 0;
    onProgress?.({ step: "Pairing commits", done: rows.length, total: before.length });
    await breathe();
  }
  return rows;
}
function indexTokens(texts) {
  const size = texts.reduce((most, { tokens }) => tokens.reduce((a, b) => Math.max(a, b + 1), most), 0);
  const eachDistinct = distinctCounter(size);
  const latest = new Int32Array(size).fill(-1);
  const total = texts.reduce((sum2, { tokens }) => sum2 + tokens.length, 0);
  const [previous, textOf3, countOf] = [new Int32Array(total), new Int32Array(total), new Int32Array(total)];
  let links = 0;
  for (const [index, { tokens }] of texts.entries()) {
    eachDistinct(tokens, (token, count3) => {
      previous[links] = latest[token];
      textOf3[links] = index;
      countOf[links] = count3;
      latest[token] = links++;
    });
  }
  return (tokens) => {
    const shared = new Int32Array(texts.length);
    eachDistinct(tokens, (token, count3) => {
      for (let link2 = latest[token]; link2 >= 0; link2 = previous[link2])
        shared[textOf3[link2]] += Math.min(count3, countOf[link2]);
    });
    return shared;
  };
}
function distinctCounter(size) {
  const counts = new Int32Array(size);
  return (tokens, visit) => {
    for (const token of tokens) if (token < size) counts[token]++;
    for (const token of tokens) {
      if (token >= size || !counts[token]) continue;
      visit(token, counts[token]);
      counts[token] = 0;
    }
  };
}

// src/compare/commits/pairing/links.ts
function unlinked(links, side2, count3) {
  const taken = new Set(links.flatMap((link2) => link2[side2]));
  return Array.from({ length: count3 }, (_, index) => index).filter((index) => !taken.has(index));
}
function inListingOrder(links, beforeCount, afterCount) {
  const byFirstAfter = new Map(links.map((link2) => [link2.after[0], link2]));
  for (const index of unlinked(links, "after", afterCount)) byFirstAfter.set(index, { before: [], after: [index] });
  const dropped = new Set(unlinked(links, "before", beforeCount));
  const listed = /* @__PURE__ */ new Set();
  const order = [];
  for (let afterAt = 0, beforeAt = 0; afterAt <= afterCount; afterAt++) {
    for (; listed.has(beforeAt) || dropped.has(beforeAt); beforeAt++)
      if (dropped.has(beforeAt)) order.push({ before: [beforeAt], after: [] });
    const link2 = byFirstAfter.get(afterAt);
    if (link2) order.push(link2);
    for (const index of link2?.before ?? []) listed.add(index);
  }
  return order;
}

// src/compare/commits/pairing/by-content.ts
async function pairByContent(before, after, { creationFactor, ignoreHeadings, needsNoCosts, onProgress }, settled2 = []) {
  const textOf3 = (patch) => patch.files.length ? changesText(patch, { ignoreHeadings }) : descriptionText(patch);
  const [beforeKeys, afterKeys] = [before, after].map((patches) => patches.map((patch) => textOf3(patch).join("")));
  const links = [...settled2];
  const waiting = groupBy(unlinked(links, "before", before.length), (index) => beforeKeys[index]);
  const pairEqual = (fits) => {
    for (const index of unlinked(links, "after", after.length)) {
      const rivals = waiting.get(afterKeys[index]) ?? [];
      const at = rivals.findIndex((rival) => fits(before[rival], after[index]));
      if (at >= 0) links.push({ before: rivals.splice(at, 1), after: [index] });
    }
  };
  pairEqual((earlier2, later2) => subjectOf(earlier2) === subjectOf(later2));
  pairEqual(() => true);
  const rows = unlinked(links, "before", before.length);
  const columns = unlinked(links, "after", after.length);
  const [earlier, later] = [rows.map((index) => before[index]), columns.map((index) => after[index])];
  if (!rows.length || !columns.length || needsNoCosts?.(earlier, later)) return links.slice(settled2.length);
  const hunks = [...earlier, ...later].flatMap(({ files }) => files.flatMap((file) => file.hunks));
  const differ = new Differ(sum(hunks, ({ lines: lines2 }) => lines2.length));
  const costed = (patch) => {
    const text2 = textOf3(patch);
    const size = patch.files.length && text2.length - (patch.files.length - 1);
    return { tokens: differ.tokenize(text2), alone: Math.floor(size * creationFactor / 100) };
  };
  const choices = await worthwhilePairs(differ, earlier.map(costed), later.map(costed), onProgress);
  const assigned = assign(choices, columns.length);
  return links.slice(settled2.length).concat(assigned.map(([row, column]) => ({ before: [rows[row]], after: [columns[column]] })));
}

// src/compare/compare.ts
init_collections();

// src/git/attributes.ts
init_collections();
init_text();
var MARKS = ["linguist-generated set", "linguist-generated true", "diff unset"];
var CLUE = /linguist-generated|\s-diff\b|\sbinary\b/;
async function attributeFiles({ objects }, commit, paths) {
  const folders = paths.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)));
  const names = unique(["", ...folders]).map((folder) => `${folder}.gitattributes`);
  return [...(await filesAt(objects, commit, names)).values()].filter(({ mode }) => mode.startsWith("100"));
}
async function generatedPaths(workspace, commit, paths) {
  const { git, objects } = workspace;
  const files = paths.length ? await attributeFiles(workspace, commit, paths) : [];
  const texts = await Promise.all(files.map(async ({ id }) => (await objects.read(id)).data.toString()));
  const settings = texts.flatMap((text2) => text2.split("\n")).filter((line) => CLUE.test(line));
  if (!settings.some((line) => mayMatch(line, paths))) return [];
  const env = workspace.newIndex();
  const entries2 = files.map(({ mode, id, path }) => `${mode} ${id}	${path}\0`);
  await git.run(["update-index", "-z", "--index-info"], { env, input: encodeText(entries2.join("")) });
  const names = unique(MARKS.map((setting) => setting.split(" ")[0]));
  const asked = paths.filter((path) => !/(^|\/)\.\.(\/|$)|^\//.test(path));
  const input2 = encodeText(asked.map((path) => `${path}\0`).join(""));
  const answers = await git.text(["check-attr", "--cached", "--stdin", "-z", ...names], { env, input: input2 });
  const marked = [...answers.matchAll(/([^\0]*)\0([^\0]*)\0([^\0]*)\0/g)].filter(
    ([, , name, value]) => MARKS.includes(`${name} ${value}`)
  );
  return unique(marked.map(([, path]) => path));
}
function mayMatch(line, paths) {
  const [pattern] = line.trim().split(/\s/, 1);
  const parts = pattern.split(/[*?/]/);
  return /["[\\]/.test(pattern) || paths.some((path) => parts.every((part) => path.includes(part)));
}

// src/compare/compare.ts
init_hunk();

// src/compare/commits/base-change.ts
init_collections();

// src/git/trees.ts
init_parse();
init_text();

// src/git/process.ts
init_errors();
import { spawn } from "node:child_process";

// src/basics/programs.ts
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute as isAbsolute2, join as join2 } from "node:path";
var SUFFIXES = process.platform === "win32" ? [".exe", ".com"] : [""];
var found = /* @__PURE__ */ new Map();
function findProgram(name) {
  const searchPath = process.env.PATH ?? "";
  const key = `${name}\0${searchPath}`;
  if (!found.has(key)) {
    const folders = searchPath.split(delimiter).map((folder) => folder.replace(/^"(.*)"$/, "$1"));
    const candidates = folders.filter(isAbsolute2).flatMap((folder) => SUFFIXES.map((end) => join2(folder, name + end)));
    found.set(key, candidates.find(isExecutableFile));
  }
  return found.get(key);
}
function isExecutableFile(path) {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

// src/git/process.ts
init_text();
var GitError = class extends UserError {
  name = "GitError";
  /** Such as `fetch`. */
  command;
  /** Git's own words. */
  said;
  constructor(command, said) {
    super(`git ${command} failed: ${said}`);
    this.command = command;
    this.said = said;
  }
};
var GitMissing = class extends GitError {
  constructor(cwd, cause) {
    super("", cause);
    this.message = `cannot run git in ${cwd} (${cause}). Install git 2.38 or later.`;
  }
};
var Git = class {
  cwd;
  #env;
  constructor(cwd, env) {
    this.cwd = cwd;
    this.#env = env;
  }
  start(args, { env, cwd = this.cwd, config = {} } = {}) {
    const settings = Object.entries(config).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
    const options = { cwd, env: { ...this.#env, LC_ALL: "C", LANGUAGE: "C", ...env }, windowsHide: true };
    const program = findProgram("git");
    if (!program) throw new GitMissing(cwd, "it is not on the PATH");
    const child = spawn(program, [...settings, ...args], options);
    child.stdin.on("error", () => {
    });
    return child;
  }
  /** Hands over the output as it comes, and returns the exit code. `receive` stops git by throwing. */
  stream(args, options, receive) {
    return new Promise((resolve3, reject) => {
      const child = this.start(args, options);
      const stderr = [];
      child.stdout.on("data", (chunk) => {
        try {
          options.watch?.(chunk);
          receive(chunk);
        } catch (error) {
          child.kill();
          child.stdout.destroy();
          reject(error);
        }
      });
      child.stderr.on("data", (chunk) => stderr.push(chunk));
      child.on("error", (cause) => reject(new GitMissing(this.cwd, cause.message)));
      child.on("close", (status, signal) => {
        if (status === 0 || status && options.allow?.includes(status)) return resolve3(status);
        const said = Buffer.concat(stderr).toString().trim().split("\n").slice(-4).join(" ");
        reject(new GitError(args[0], said || signal || `exit code ${status}`));
      });
      if (options.input === void 0) child.stdin.destroy();
      else child.stdin.end(options.input);
    });
  }
  async run(args, options = {}) {
    const chunks = [];
    const status = await this.stream(args, options, (chunk) => chunks.push(chunk));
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
async function requireGitVersion(git) {
  const found2 = await git.text(["version"]);
  const [major, minor] = (/(\d+)\.(\d+)/.exec(found2) ?? []).slice(1).map(Number);
  if (major < 2 || major === 2 && minor < 38)
    throw new UserError(`git 2.38 or later is needed to replay commits, but this is ${found2}. Upgrade git.`);
}
function isObjectId(text2) {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text2);
}
function isNullId(id) {
  return /^0+$/.test(id);
}

// src/git/trees.ts
function filesOfChanges(changes) {
  return changes.flatMap(({ before, after }) => [before, after]);
}
var DIFF_TREE = ["diff-tree", "-r", "--ignore-submodules=none"];
async function changedFiles(git, from, to, flags = []) {
  return parseRaw(await git.text([...DIFF_TREE, "-z", from, to, ...flags]));
}
async function filesChangedByEach(git, commits) {
  const input2 = commits.map(({ id, parents }) => `${[id, ...parents.slice(0, 1)].join(" ")}
`).join("");
  const fields = (await git.text([...DIFF_TREE, "-z", "--stdin", "--root", "--always"], { input: input2 })).split("\0");
  let next = 0;
  return new Map(
    commits.map(({ id }) => {
      const start = ++next;
      while (fields[next]?.startsWith(":")) next += 2;
      return [id, parseRaw(fields.slice(start, next).join("\0"))];
    })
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

// src/compare/commits/base-change.ts
init_hunk();
async function readBaseChange(workspace, before, to) {
  const from = before.trees?.start;
  if (!workspace || !from || !to || from === to) return { files: /* @__PURE__ */ new Map(), renames: /* @__PURE__ */ new Map() };
  const touched = unique(before.patches.flatMap((patch) => patch.files.flatMap(pathsOf)));
  const files = await changesAt(workspace.objects, [from, to], touched);
  const lostOne = before.patches.some(
    (patch) => patch.files.some((file) => file.before && files.get(file.before.path)?.after === null)
  );
  const renames = /* @__PURE__ */ new Map();
  for (const { before: old, path } of lostOne ? await changedFiles(workspace.git, from, to, ["--find-renames"]) : [])
    if (old && old.path !== path) renames.set(old.path, path);
  return { files, renames };
}

// src/compare/commits/landed/in-base.ts
init_collections();

// src/git/replay.ts
init_collections();
init_text();

// src/git/commits.ts
init_text();
import { isDeepStrictEqual as isDeepStrictEqual3 } from "node:util";
async function listCommits(git, range, options = {}) {
  const abbrev = options.abbrev === void 0 ? [] : [`--abbrev=${options.abbrev}`];
  const format2 = ["--reverse", "--date-order", "--no-commit-header", "--format=%H %h %T %P", ...abbrev];
  const lines2 = await git.lines(
    ["rev-list", ...format2, ...rangeArguments(range), "--", ...options.paths ?? []],
    options
  );
  return lines2.map((line) => {
    const [id, shortId2, tree, ...parents] = line.trim().split(" ");
    return { id, shortId: shortId2, tree, parents };
  });
}
function rangeArguments({ head, otherHead, excluded }) {
  return [...otherHead ? [otherHead] : [], head, ...excluded.map((id) => `^${id}`)];
}
function boundaryOf(commits) {
  const outside = new Set(commits.flatMap((commit) => commit.parents));
  for (const { id } of commits) outside.delete(id);
  return [...outside];
}
async function mergeBases(git, head, others) {
  return others.length ? git.lines(["merge-base", "--all", head, ...others], { allow: [1] }) : [];
}
async function listOwnCommits(git, range, options = {}) {
  const commits = await listCommits(git, range, options);
  const startsAtExcluded = range.excluded.length === 1 && !range.otherHead && commits.every(({ parents }) => parents.length > 0) && isDeepStrictEqual3(boundaryOf(commits), range.excluded);
  const forkPoints = startsAtExcluded ? [...range.excluded] : await mergeBases(git, range.head, range.excluded);
  const listed = new Set(commits.map(({ id }) => id));
  const isSuspect = ({ parents }) => parents.every((parent) => !listed.has(parent) && !forkPoints.includes(parent));
  const suspects = forkPoints.length ? commits.filter(isSuspect).map(({ id }) => id) : [];
  const notBehind = suspects.length ? await git.lines(["merge-base", "--independent", ...suspects, ...forkPoints]) : [];
  if (suspects.every((id) => notBehind.includes(id) && !forkPoints.includes(id))) return { commits, forkPoints };
  const inBase = new Set(await git.lines(["rev-list", ...forkPoints, "--"]));
  return { commits: commits.filter(({ id }) => !inBase.has(id)), forkPoints };
}
var EMPTY_TREES = [
  "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
  "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"
];
var THROWAWAY_IDENTITY = "range-diff <range-diff@invalid> 4000000000 +0000";
function commitTree({ objects }, tree, message, ...parents) {
  const headers = [
    `tree ${tree}`,
    ...parents.flatMap((parent) => EMPTY_TREES.includes(parent) ? [] : `parent ${parent}`),
    `author ${THROWAWAY_IDENTITY}`,
    `committer ${THROWAWAY_IDENTITY}`
  ];
  return objects.write("commit", encodeText(`${headers.join("\n")}

${message}
`));
}
async function changeIdHeader({ objects }, id) {
  const { data } = await objects.read(id);
  return /^change-id (.+)$/m.exec(data.toString("latin1", 0, data.indexOf("\n\n") + 1 || data.length))?.[1];
}
function emptyTreeLike(id) {
  return EMPTY_TREES[id.length === EMPTY_TREES[0].length ? 0 : 1];
}
async function readMessage({ objects }, id) {
  const text2 = decodeText((await objects.read(id)).data);
  return text2.slice(text2.indexOf("\n\n") + 2).trim().split(/\r?\n/);
}

// src/git/conflicts.ts
init_collections();
var KINDS = {
  "CONFLICT (contents)": "lines",
  "CONFLICT (directory rename suggested)": "folder"
};
function parseConflicts(fields, sides) {
  const movedAside = new RegExp(`~(${sides.join("|")})$`);
  const ownName = (place) => place.replace(movedAside, "");
  const stagesEnd = fields.indexOf("");
  const staged = fields.slice(0, stagesEnd).map((field) => {
    const [mode, id, stage] = field.split(/[ \t]/, 3);
    const place = field.slice(field.indexOf("	") + 1);
    return { mode, id, stage: Number(stage), place, path: ownName(place) };
  });
  const notices = [];
  for (let at = stagesEnd + 1; Number(fields[at]) > 0; at += Number(fields[at]) + 3) {
    const typeAt = at + 1 + Number(fields[at]);
    const [paths, type] = [fields.slice(at + 1, typeAt).map(ownName), fields[typeAt]];
    const isOfNewFile = sides.some((side2) => fields[typeAt + 1].includes(` added in ${side2} inside`));
    if (type.startsWith("CONFLICT")) notices.push({ kind: KINDS[type] ?? "other", paths, isOfNewFile });
  }
  const conflicts = connected(notices, staged).map(conflictOf);
  return conflicts.length ? conflicts : [{ kinds: ["other"], paths: ["."], places: [] }];
}
function connected(notices, staged) {
  const groupOf = /* @__PURE__ */ new Map();
  for (const notice of notices) {
    const joined2 = unique(notice.paths.flatMap((path) => groupOf.get(path) ?? []));
    const group = { notices: [...joined2.flatMap((each) => each.notices), notice], staged: [] };
    for (const path of group.notices.flatMap(({ paths }) => paths)) groupOf.set(path, group);
  }
  for (const file of staged) {
    const group = groupOf.get(file.path) ?? { notices: [{ kind: "other", paths: [file.path] }], staged: [] };
    groupOf.set(file.path, group);
    group.staged.push(file);
  }
  return unique(groupOf.values());
}
function conflictOf({ notices, staged }) {
  const [ancestor, base, own] = [1, 2, 3].map((stage) => staged.find((file) => file.stage === stage));
  const paths = unique(staged.length ? staged.map(({ path }) => path) : notices.flatMap((notice) => notice.paths));
  return {
    kinds: unique(notices.map(({ kind }) => kind)),
    paths,
    places: unique(staged.map(({ place }) => place)),
    unmoved: notices.find(({ kind }) => kind === "folder")?.paths.find((path) => !paths.includes(path)),
    isNew: notices.some(({ isOfNewFile }) => isOfNewFile),
    ancestor,
    base,
    own
  };
}

// src/git/replay.ts
var replays = /* @__PURE__ */ new WeakMap();
function replay(workspace, change, onto) {
  const known = replays.get(workspace) ?? /* @__PURE__ */ new Map();
  const key = `${change.forkPoints ?? change.start} ${change.head} ${onto}`;
  const result = known.get(key) ?? replayWith(workspace, change, onto);
  replays.set(workspace, known.set(key, result));
  result.catch(() => known.delete(key));
  return result;
}
async function hasChange(workspace, holder, change) {
  const { tree, conflicts } = await replay(workspace, change, holder);
  const [replayed, own] = await Promise.all([tree, holder].map((end) => treeOf(workspace.objects, end)));
  return !conflicts.length && replayed === own;
}
async function replayWith(workspace, { start, head, forkPoints }, onto) {
  if (start === onto) return { tree: head, conflicts: [] };
  if (forkPoints) {
    const standIn = await commitTree(workspace, await treeOf(workspace.objects, onto), "onto", ...forkPoints);
    return merge(workspace, [standIn, head]);
  }
  const trees = await allInOrder([start, onto, head].map((end) => treeOf(workspace.objects, end)));
  const root = await commitTree(workspace, trees[0], "base");
  const sides = [
    await commitTree(workspace, trees[1], "onto", root),
    await commitTree(workspace, trees[2], "own", root)
  ];
  return merge(workspace, sides);
}
async function mergeAll(workspace, [first, ...others]) {
  let merged = first;
  for (const other of others)
    merged = await commitTree(workspace, (await merge(workspace, [merged, other])).tree, "merge", merged, other);
  return merged;
}
async function treesOf(workspace, forkPoints, head) {
  if (forkPoints.length > 1) return { start: await mergeAll(workspace, forkPoints), head, forkPoints };
  return { start: forkPoints.at(0) ?? emptyTreeLike(head), head };
}
async function merge({ git }, sides) {
  const flags = ["--write-tree", "--allow-unrelated-histories", "-z"];
  const { stdout, status } = await git.run(["merge-tree", ...flags, ...sides], { allow: [1] });
  const [tree, ...fields] = decodeText(stdout).split("\0");
  return { tree, conflicts: status ? parseConflicts(fields, sides) : [] };
}

// src/compare/commits/landed/in-base.ts
init_hunk();

// src/compare/commits/landed/reversible.ts
init_hunk();
var IRREVERSIBLE = /* @__PURE__ */ Symbol("irreversible");
async function findReversible(workspace, patches, candidates, baseChange) {
  const base = new BaseFiles(baseChange, async (file) => workspace?.objects.findText(file));
  const reversible = /* @__PURE__ */ new Set();
  for (const index of candidates.toReversed()) if (await base.tryToReverse(patches[index])) reversible.add(index);
  return reversible;
}
var BaseFiles = class {
  #changes;
  #readBlob;
  #reversed = /* @__PURE__ */ new Map();
  /** What the commit that is being tried has done so far. It is kept only if the whole commit can be reversed. */
  #pending = /* @__PURE__ */ new Map();
  constructor({ files }, readBlob) {
    this.#changes = files;
    this.#readBlob = readBlob;
  }
  /** Takes the commit's change out, and says whether that was possible. If it was not, nothing is changed. */
  async tryToReverse({ files, merge: merge2 }) {
    if (!files.length || merge2) return false;
    this.#pending.clear();
    for (const file of files.toReversed()) {
      const original = await this.#reverseFile(file).catch(() => IRREVERSIBLE);
      if (original === IRREVERSIBLE) return false;
      if (file.after) this.#pending.set(file.after.path, null);
      if (file.before && !file.copied) this.#pending.set(file.before.path, original);
    }
    for (const [path, file] of this.#pending) this.#reversed.set(path, file);
    return true;
  }
  #fileAt(path) {
    const layer = [this.#pending, this.#reversed].find((files) => files.has(path));
    return layer ? layer.get(path) : this.#changes.get(path)?.after;
  }
  /** The file as the base would have it without this patch. */
  async #reverseFile(file) {
    const { before, after } = file;
    const now = this.#fileAt(pathOf(file));
    if (!after) return now === null ? before : IRREVERSIBLE;
    if (!now) return IRREVERSIBLE;
    const isRename = before !== null && before.path !== after.path && !file.copied;
    const oldNameRemains = isRename && this.#fileAt(before.path) !== null;
    const setsMode = after.mode !== void 0 && (!before || modeChange(file) !== void 0);
    if (oldNameRemains || setsMode && now.mode !== after.mode) return IRREVERSIBLE;
    const mode = before?.mode ?? now.mode;
    if (sameId(now.id, after.id)) return before && { mode, id: before.id };
    if (file.binary || after.mode === SUBMODULE_MODE) return IRREVERSIBLE;
    if (!file.hunks.length) return before ? { ...now, mode } : IRREVERSIBLE;
    const text2 = await this.#reverseLines(file, now.text ?? await this.#readBlob(now));
    return text2 === void 0 ? IRREVERSIBLE : before && { mode, text: text2 };
  }
  /** The text without the patch's edits. Undefined if it lacks them, or if it had them at the fork point already. */
  async #reverseLines(file, text2) {
    if (text2 === void 0 || !mayHaveAdded(text2, file)) return void 0;
    const unpatched = file.before ? await this.#readBlob(file.before) : "";
    if (unpatched === void 0) return void 0;
    const patched = applyHunks(unpatched, file.hunks);
    const reverseIn = (target) => new Alignment(patched, target).transplant(reverseHunks(file.hunks));
    const reversed2 = reverseIn(text2);
    if (reversed2 === void 0) return void 0;
    const atForkPoint = await this.#readBlob(this.#changes.get(pathOf(file))?.before);
    const hadIt = atForkPoint !== void 0 && mayHaveAdded(atForkPoint, file) && reverseIn(atForkPoint) !== void 0;
    return hadIt ? void 0 : reversed2;
  }
};

// src/compare/commits/landed/in-base.ts
async function markInBase(comparison, sides) {
  const { entries: entries2, netDiff } = comparison;
  const { before, after, workspace } = sides;
  if (!netDiff?.length || !workspace || !before.trees || !after.trees || !after.tip) return comparison;
  const indexOf = (entry) => entry.after[0].position - 1;
  const added = entries2.filter(({ status }) => status === "added").map(indexOf);
  if (!added.length || after.tip === after.trees.start) return comparison;
  const inBase = await findReversible(
    workspace,
    after.patches,
    added,
    await readBaseChange(workspace, after, after.tip)
  );
  if (!inBase.size || await hasChange(workspace, after.tip, after.trees)) return comparison;
  const paths = [...inBase].flatMap((index) => after.patches[index].files.flatMap(pathsOf));
  const merges = await allInOrder([
    replay(workspace, before.trees, after.tip),
    replay(workspace, after.trees, after.tip)
  ]);
  const differing = await changesAt(workspace.objects, [merges[0].tree, merges[1].tree], paths);
  const conflicted = merges.flatMap(({ conflicts }) => conflicts.flatMap((conflict) => conflict.paths));
  const onlyInBase = new Set(paths.filter((path) => !differing.has(path) && !conflicted.includes(path)));
  const isInBase = (entry) => entry.status === "added" && inBase.has(indexOf(entry));
  return {
    ...comparison,
    entries: entries2.map((entry) => isInBase(entry) ? { ...entry, inBase: true } : entry),
    netDiff: netDiff.map((file) => !file.conflicted && onlyInBase.has(file.path) ? { ...file, inBase: true } : file)
  };
}

// src/series/base-history.ts
init_collections();

// src/git/commit-graph.ts
init_collections();
var CommitGraph = class _CommitGraph {
  #parents;
  /** The commits whose parents were not fetched. */
  #cutOff;
  /** Ancestors that a server has told of. Git does not see them. */
  #toldOf;
  #dates;
  constructor(parents, cutOff, toldOf = /* @__PURE__ */ new Map(), dates = /* @__PURE__ */ new Map()) {
    this.#dates = dates;
    this.#parents = parents;
    this.#toldOf = toldOf;
    this.#cutOff = cutOff;
  }
  /** Reads all that the workspace has of the history of these commits. */
  static async read({ git, shallowCommits, ancestorsToldOf }, heads) {
    const lines2 = await git.lines(["rev-list", "--timestamp", "--parents", "--stdin"], {
      input: `${heads.join("\n")}
`
    });
    const rows = lines2.map((line) => line.split(" "));
    return new _CommitGraph(
      new Map(rows.map(([, id, ...parents]) => [id, parents])),
      shallowCommits,
      ancestorsToldOf,
      new Map(rows.map(([date, id]) => [id, Number(date)]))
    );
  }
  /** These commits and all of their ancestors. */
  ancestorsOf(heads) {
    const reached = new Set(heads);
    for (const id of reached) for (const parent of this.#parentsOf(id)) reached.add(parent);
    return reached;
  }
  /** Nothing if git finds the same merge bases of two commits here as it would in a full clone. */
  gapBetween(older, newer) {
    const [ofOlder, ofNewer] = [this.ancestorsOf([older]), this.ancestorsOf([newer])];
    if (ofOlder.has(newer) || ofNewer.has(older)) return void 0;
    const gap = this.#gapBehind(newer, older) ?? this.#gapBehind(older, newer);
    return gap ?? this.#gapAmong(this.#newestOf([...ofOlder].filter((id) => ofNewer.has(id))));
  }
  /** Nothing if git sees enough history to find the fork points of a range, and to redo each of the merges in it. */
  gapIn(range) {
    const boundary = boundaryOf(range);
    let gap = this.#gapAmong(this.#newestOf(boundary));
    for (const { parents } of range.filter((commit) => commit.parents.length > 1)) {
      const behind = parents.map((parent) => this.ancestorsOf([parent])).map((ancestors) => this.#newestOf(boundary.filter((id) => ancestors.has(id))));
      for (const [at, firsts] of behind.entries())
        for (const first of firsts)
          for (const second of behind.slice(at + 1).flat()) gap ??= this.#gapAmong([first, second]);
    }
    return gap;
  }
  /** Nothing if the merge bases of two commits are known, and so are the commits that only one of them has. */
  gapToRelate(base, head) {
    let gap = this.#gapBehind(head, base) ?? this.#gapBehind(base, head) ?? this.gapBetween(base, head);
    const inBase = this.ancestorsOf([base]);
    const forkPoints = this.#newestOf([...this.ancestorsOf([head])].filter((id) => inBase.has(id)));
    for (const id of this.#oldestOf(this.onlyIn(head, base)))
      for (const forkPoint of forkPoints) gap ??= this.gapBetween(id, forkPoint);
    return gap;
  }
  /** The commits that `head` has, and that `other` is not known to have. */
  onlyIn(head, other) {
    const known = /* @__PURE__ */ new Set([other]);
    for (const id of known)
      for (const older of [...this.#parentsOf(id), ...this.#toldOf.get(id) ?? []]) known.add(older);
    return new Set([...this.ancestorsOf([head])].filter((id) => !known.has(id)));
  }
  /**
   * Whether every commit that seems to be only in `head` is really missing from `bases`. One of them could be in the
   * part of the base's history that was not fetched, unless every cut in that history lies behind it.
   */
  showsOwnCommits(bases, head) {
    const inBase = this.ancestorsOf(bases);
    const cuts = this.#cutOff.filter((id) => inBase.has(id));
    const own = new Set([...this.ancestorsOf([head])].filter((id) => !inBase.has(id)));
    return this.#oldestOf(own).every((id) => {
      const behind = this.ancestorsOf(this.#parentsOf(id));
      return cuts.every((cut) => behind.has(cut));
    });
  }
  #gapBehind(head, have) {
    const own = this.onlyIn(head, have);
    return this.#cutOff.some((id) => own.has(id)) ? { head, have } : void 0;
  }
  /** Dates only choose which gap comes first: that from the oldest commit to the newest holds most of the others. */
  #gapAmong(unsorted) {
    const commits = unsorted.toSorted((a, b) => (this.#dates.get(a) ?? 0) - (this.#dates.get(b) ?? 0));
    let gap;
    for (const [at, older] of commits.entries())
      for (const newer of commits.slice(at + 1).reverse()) gap ??= this.gapBetween(older, newer);
    return gap;
  }
  #oldestOf(commits) {
    return [...commits].filter((id) => !this.#parentsOf(id).some((parent) => commits.has(parent)));
  }
  /** Those of the commits that are not an ancestor of another. */
  #newestOf(commits) {
    const older = this.ancestorsOf(unique(commits.flatMap((id) => this.#parentsOf(id))));
    return commits.filter((id) => !older.has(id));
  }
  #parentsOf(id) {
    return this.#parents.get(id) ?? [];
  }
};
async function findGap(workspace, range) {
  const hasMerge = range.some(({ parents }) => parents.length > 1);
  if (!hasMerge || !workspace.shallowCommits.length) return void 0;
  const heads = range.map(({ id }) => id);
  return (await CommitGraph.read(workspace, heads)).gapIn(range);
}
async function isBaseCutOff(workspace, { head, excluded }) {
  if (!workspace.shallowCommits.length || !excluded.length) return false;
  return !(await CommitGraph.read(workspace, [head, ...excluded])).showsOwnCommits(excluded, head);
}

// src/series/base-history.ts
var MAX_BASE_COMMITS = 200;
async function sharedWith(history, other, { head, commits }) {
  const forkPoints = await history.forkPoints(other, head, commits.length);
  const graph = new CommitGraph(new Map(commits.map(({ id, parents }) => [id, parents])), []);
  return { forkPoints, shared: graph.ancestorsOf(forkPoints) };
}
async function movedForwards(history, before, after) {
  const [earlier, later] = [before, after].map(
    ({ trees, forkPoint }) => trees?.forkPoints ?? (forkPoint ? [forkPoint] : [])
  );
  for (const from of earlier) {
    const distances = await allInOrder(later.map((to) => history.distance(from, to)));
    if (distances.every((distance) => distance === void 0)) return false;
  }
  return earlier.length > 0;
}
function localBaseHistory({ git }) {
  return {
    distance: async (from, to) => {
      const descends = (await mergeBases(git, to, [from])).includes(from);
      return descends ? Number(await git.text(["rev-list", "--count", `${from}..${to}`, "--"])) : void 0;
    },
    forkPoints: (other, head) => mergeBases(git, head, [other]),
    fetchRange: async (from, to) => ({ head: to, excluded: [from] }),
    fetchFiles: async () => {
    }
  };
}

// src/compare/commits/landed/landed.ts
init_hunk();
async function findLanded(sides, indexes, betweenForkPoints) {
  const merged = await findMerged(sides, indexes, betweenForkPoints);
  const others = indexes.filter((index) => !merged.has(index));
  const reversible = await findReversible(sides.workspace, sides.before.patches, others, betweenForkPoints);
  return /* @__PURE__ */ new Set([...merged, ...await confirmAtTip(sides, reversible)]);
}
async function confirmAtTip({ before, after, workspace, baseHistory }, atForkPoint) {
  if (!atForkPoint.size || !after.tip || after.tip === after.forkPoint || !before.forkPoint || !after.forkPoint)
    return atForkPoint;
  const upToTip = await readBaseChange(workspace, before, after.tip);
  const atTip = await findReversible(workspace, before.patches, [...atForkPoint].reverse(), upToTip);
  if (atTip.size === atForkPoint.size) return atForkPoint;
  const movedForwards2 = await baseHistory?.distance(before.forkPoint, after.forkPoint) !== void 0;
  return movedForwards2 ? atForkPoint : atTip;
}
async function findMerged({ before, after, baseHistory }, candidates, { files }) {
  const showing = candidates.filter(
    (index) => before.patches[index].files.flatMap(pathsOf).some((path) => files.has(path))
  );
  const { head, commits } = before;
  if (!showing.length || !baseHistory || !head || !commits || !after.forkPoint) return /* @__PURE__ */ new Set();
  const { shared } = await sharedWith(baseHistory, after.forkPoint, { head, commits });
  return new Set(showing.filter((index) => shared.has(before.patches[index].id)));
}

// src/compare/commits/pairing/by-name.ts
init_collections();
init_series();
init_hunk();
var VERSION = /(?<=\b(?:from|to) )\S*\d\S*|\bv?\d+(?:\.\d+)+\S*|\bv\d+\b/gi;
function pairByHeader(before, after, settled2) {
  return namesakes({ before, after }, settled2, (patch) => patch.headerId);
}
function pairByName(before, after, paired, settled2) {
  const subjects = [soleBearers(before, before.keys(), subjectOf), soleBearers(after, after.keys(), subjectOf)];
  const [beforeTaken, afterTaken] = [
    new Set([...settled2, ...paired].map((link2) => link2.before[0])),
    new Set([...settled2, ...paired].map((link2) => link2.after[0]))
  ];
  const isLeftOver = (index, taken) => index !== void 0 && !taken.has(index);
  const links = paired.filter(
    (link2) => !isLeftOver(subjects[1].get(subjectOf(before[link2.before[0]])), afterTaken) || !isLeftOver(subjects[0].get(subjectOf(after[link2.after[0]])), beforeTaken)
  );
  const leftOverBy = (nameOf2) => namesakes({ before, after }, [...settled2, ...links], nameOf2);
  const soleSubject = (patch) => subjects.every((side2) => side2.has(subjectOf(patch))) ? subjectOf(patch) : void 0;
  const shareFile = (link2) => {
    const paths = new Set(before[link2.before[0]].files.map(pathOf));
    return after[link2.after[0]].files.some((file) => paths.has(pathOf(file)));
  };
  links.push(...leftOverBy((patch) => patch.changeId));
  links.push(...leftOverBy(soleSubject));
  links.push(...leftOverBy(withoutVersions).filter(shareFile));
  return links;
}
function isSoleNamesake(series, leftOver) {
  if (leftOver.some((patches) => patches.length !== 1)) return false;
  const [subject, other] = leftOver.map(([patch]) => subjectOf(patch));
  return subject !== "" && subject === other && series.every((patches) => patches.filter((patch) => subjectOf(patch) === subject).length === 1);
}
function withoutVersions(patch) {
  const general = subjectOf(patch).replace(VERSION, "\0");
  return general === subjectOf(patch) ? void 0 : general;
}
function namesakes(series, links, nameOf2) {
  const [before, after] = ["before", "after"].map(
    (side2) => soleBearers(series[side2], unlinked(links, side2, series[side2].length), nameOf2)
  );
  return [...before].flatMap(([name, index]) => {
    const match3 = after.get(name);
    return match3 === void 0 ? [] : { before: [index], after: [match3] };
  });
}
function soleBearers(patches, candidates, nameOf2) {
  const bearers = /* @__PURE__ */ new Map();
  for (const [name, indexes] of groupBy(candidates, (index) => nameOf2(patches[index])))
    if (name && indexes.length === 1) bearers.set(name, indexes[0]);
  return bearers;
}

// src/compare/commits/pairing/regroup.ts
init_collections();

// src/series/effect.ts
init_hunk();
init_signs();
init_text();
var [PUNCTUATION_WEIGHT2, WORD_WEIGHT] = [1, 4];
function effectOf({ files }) {
  const effect = /* @__PURE__ */ new Map();
  const count3 = (path, what, amount) => {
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
      count3(version.path, "\0exists", direction * PUNCTUATION_WEIGHT2);
      if (modeChange(file) || !file.before) count3(path, `\0mode ${version.mode}`, direction * PUNCTUATION_WEIGHT2);
      if (file.binary) count3(path, `\0blob ${version.id}`, direction * WORD_WEIGHT);
    }
    for (const line of file.hunks.flatMap((hunk) => hunk.lines)) {
      if (isContext(line)) continue;
      const weight = hasWord(line) ? WORD_WEIGHT : PUNCTUATION_WEIGHT2;
      count3(path, withoutSign(line), isAdded(line) ? weight : -weight);
    }
  }
  for (const [key, amount] of effect) if (!amount) effect.delete(key);
  return effect;
}
function effectBeyond(patch, other) {
  const textOf3 = (file) => file && `${pathOf(file)}\0${file.hunks.map(({ lines: lines2 }) => lines2.join("\0")).join("\0")}`;
  const isAlike = patch.files.map((file, at) => textOf3(file) === textOf3(other.files.at(at)));
  const [effect, ofOther] = [patch, other].map(
    ({ files }) => effectOf({ files: files.map((file, at) => isAlike[at] ? { ...file, hunks: [] } : file) })
  );
  addEffect(effect, ofOther, -1);
  return effect;
}
function weightOf(effect) {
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

// src/compare/commits/pairing/regroup.ts
init_series();
init_hunk();
var MAX_PASSES = 4;
var FIXUP_PREFIXES = /^((fixup|squash|amend)! )+/;
function regroup(series, links, settled2) {
  const free = (current) => ({
    before: unlinked(current, "before", series.before.length).filter((index) => !settled2.has(index)),
    after: unlinked(current, "after", series.after.length)
  });
  const [before, after] = [series.before, series.after].map(
    (patches) => patches.map((patch) => once(() => effectOf(patch)))
  );
  const squashed = gather(series, { before, after }, links, free(links), "before");
  return gather(series, { before, after }, squashed, free(squashed), "after");
}
function gather(series, effectsBySide, links, free, many) {
  if (!free[many].length) return [...links];
  const one = many === "before" ? "after" : "before";
  const isPair = (link2) => link2.before.length === 1 && link2.after.length === 1;
  const [effects, hostEffects] = [effectsBySide[many], effectsBySide[one]];
  const pathsIn = (side2, index) => series[side2][index].files.flatMap(pathsOf);
  const freePaths = new Set(free[many].flatMap((index) => pathsIn(many, index)));
  const hostOf = (index, partner) => {
    const members = new Set(partner === void 0 ? [] : [partner]);
    const paths = [...pathsIn(one, index), ...[...members].flatMap((member) => pathsIn(many, member))];
    if (!paths.some((path) => freePaths.has(path))) return { index, partner, members, unexplained: /* @__PURE__ */ new Map() };
    const unexplained = partner === void 0 ? new Map(hostEffects[index]()) : effectBeyond(series[one][index], series[many][partner]);
    return { index, partner, members, unexplained };
  };
  const hosts = [
    ...links.filter(isPair).map((link2) => hostOf(link2[one][0], link2[many][0])),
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
    const isMostlyExplained = () => 2 * weightOf(host.unexplained) <= weightOf(hostEffects[host.index]());
    if (host.partner === void 0 && (host.members.size < 2 || !isMostlyExplained())) return [];
    const members = [...host.members].sort((a, b) => a - b);
    return [many === "before" ? { before: members, after: [host.index] } : { before: [host.index], after: members }];
  });
  return [...links.filter((link2) => !isPair(link2)), ...grouped];
}
function takeIn(hosts, candidates, effects, isFixup) {
  const hostsWith = /* @__PURE__ */ new Map();
  for (const host of hosts) for (const [key, amount] of host.unexplained) if (amount) append(hostsWith, key, host);
  const tryToPlace = (index) => {
    const effect = effects[index]();
    let best;
    for (const host of new Set([...effect.keys()].flatMap((key) => hostsWith.get(key) ?? []))) {
      const gain = shrinkage(host.unexplained, effect, -1);
      const fits = gain >= 0 || gain > -weightOf(effect) && isFixup(index, host);
      if (fits && (!best || gain > best.gain)) best = { host, gain };
    }
    if (!best) return false;
    for (const key of effect.keys()) if (!best.host.unexplained.get(key)) append(hostsWith, key, best.host);
    addEffect(best.host.unexplained, effect, -1);
    best.host.members.add(index);
    return true;
  };
  let waiting = candidates;
  for (let pass = 0, count3 = 0; pass < MAX_PASSES && count3 !== waiting.length; pass++) {
    count3 = waiting.length;
    waiting = waiting.filter((index) => !tryToPlace(index));
  }
}
function releaseIdle(host, effects, isFixup) {
  for (const index of host.members) {
    if (index === host.partner || isFixup(index, host) || shrinkage(host.unexplained, effects[index](), 1) < 0) continue;
    addEffect(host.unexplained, effects[index](), 1);
    host.members.delete(index);
  }
}

// src/compare/verdict/landed-parent.ts
init_collections();
init_hunk();
var MAX_TRIES = 8;
async function movePastLandedParent({ before, after, workspace }) {
  const { tip, trees } = after;
  if (!workspace || !tip || !trees) return { after, parentCommits: [] };
  const parent = await findLandedParent(workspace, after, tip);
  if (!parent || await hasChange(workspace, tip, trees)) return { after, parentCommits: [] };
  const commits = after.patches.filter(({ id }) => parent.commits.has(id));
  const bothHaveIt = hasCommits(before, commits);
  const bothBringIt = bothHaveIt && !(before.trees && await hasChange(workspace, before.trees.start, parent.change));
  const [atForkPoint, pastParent] = await Promise.all(
    [trees.start, parent.tree].map((end) => treeOf(workspace.objects, end))
  );
  const moved = { ...after, forkPoint: parent.change.head, trees: { start: parent.tree, head: trees.head } };
  return { after: bothBringIt || atForkPoint === pastParent ? after : moved, parentCommits: bothHaveIt ? [] : commits };
}
async function findLandedParent(workspace, series, holder) {
  const { objects } = workspace;
  const { commits = [], trees } = series;
  const origin = commits.at(0)?.parents.at(0);
  if (!trees || !origin || origin === holder) return void 0;
  let tries = 0;
  for await (const last of plausibleEnds(workspace, series, origin, holder)) {
    if (tries++ === MAX_TRIES) break;
    const run = runUpTo(last, commits);
    const ids = new Set(run.map(({ id }) => id));
    const parentsOutside = run.flatMap(({ parents }) => parents).filter((parent) => !ids.has(parent));
    const change = {
      start: parentsOutside.includes(trees.start) ? trees.start : parentsOutside.at(-1) ?? origin,
      head: last.id
    };
    if (last.tree === await treeOf(objects, change.start)) continue;
    if (!await hasChange(workspace, holder, change)) continue;
    const rebased = await replay(workspace, change, trees.start);
    if (!rebased.conflicts.length) return { change, commits: ids, tree: rebased.tree };
  }
  return void 0;
}
function hasCommits({ patches }, commits) {
  const own = groupBy(patches.map(effectOf), weightOf);
  return commits.map(effectOf).every(
    (effect) => own.get(weightOf(effect))?.some((other) => {
      const difference = new Map(effect);
      addEffect(difference, other, -1);
      return !weightOf(difference);
    })
  );
}
async function* plausibleEnds({ objects }, { commits = [], patches }, origin, holder) {
  const touches = groupBy(
    patches.flatMap(({ files }) => unique(files.flatMap(pathsOf))),
    (path) => path
  );
  const changes = await changesAt(objects, [origin, holder], [...touches.keys()]);
  const filesOf = new Map(patches.map(({ id, files }) => [id, files]));
  const mayBeHeld = (path) => changes.has(path) || (touches.get(path)?.length ?? 0) > 1;
  if (!changes.size) return;
  const ruledOut = /* @__PURE__ */ new Set();
  for (const { id, parents } of commits) {
    const paths = (filesOf.get(id) ?? []).flatMap(pathsOf);
    if (parents.some((parent) => ruledOut.has(parent)) || !paths.every(mayBeHeld)) ruledOut.add(id);
  }
  const firstIds = new Map(
    patches.flatMap(({ files }) => files.map((file) => [pathOf(file), file.before?.id])).reverse()
  );
  const texts = /* @__PURE__ */ new Map();
  const mayEndAs = async (file) => {
    const [path, change] = [pathOf(file), changes.get(pathOf(file))];
    if (!change) return file.after?.id === firstIds.get(path);
    if (!texts.has(path)) texts.set(path, await objects.findText(change.after));
    const text2 = texts.get(path);
    return text2 === void 0 || mayHaveAdded(text2, file);
  };
  for (const commit of commits.filter(({ id }) => !ruledOut.has(id)).reverse()) {
    const verdicts = await Promise.all((filesOf.get(commit.id) ?? []).map(mayEndAs));
    if (verdicts.every(Boolean)) yield commit;
  }
}
function runUpTo(last, commits) {
  const reached = /* @__PURE__ */ new Set([last.id]);
  for (const { id, parents } of commits.toReversed())
    if (reached.has(id)) for (const parent of parents) reached.add(parent);
  return commits.filter(({ id }) => reached.has(id));
}

// src/compare/verdict/net-diff.ts
init_collections();
init_hunk();

// src/compare/verdict/carried-files.ts
init_collections();
init_hunk();

// src/compare/verdict/replay-diff.ts
init_collections();
init_limits();
init_hunk();

// src/compare/verdict/conflicted-files.ts
init_collections();
import { isDeepStrictEqual as isDeepStrictEqual4 } from "node:util";

// src/git/text-files.ts
init_text();
var BINARY_PROBE_BYTES = 8e3;
var MAX_TEXT_BYTES = 32 * 2 ** 20;
function isRegular(file) {
  return !file || file.mode.startsWith("100");
}
async function readLines({ objects }, file) {
  if (!file) return [];
  if (!isRegular(file)) return void 0;
  const { data } = await objects.read(file.id);
  const isText2 = data.length <= MAX_TEXT_BYTES && !data.subarray(0, BINARY_PROBE_BYTES).includes(0);
  return isText2 ? splitLines(decodeText(data)) : void 0;
}

// src/text/merge/resolution.ts
init_collections();
init_text();

// src/text/merge/both-kept.ts
init_collections();
init_text();
var MAX_WORDS = 2e4;
function templatesOf(region, whole) {
  const readings = [region, diffAgain(region)].map((reading) => ({ reading, pairs: editedLinesOf(reading) }));
  const byLines = readings.map(({ reading, pairs }) => templateOf(reading, whole, pairs)).filter((found2) => !!found2);
  if (byLines.length) return byLines;
  return readings.map(({ reading, pairs }) => {
    const [own, base] = EDITORS.map((editor) => splitAtPairs(reading.edits[editor], pairs[editor]));
    return templateOf({ ...reading, edits: { own, base } }, whole, pairs, mergeWords);
  }).filter((found2) => !!found2);
}
function matchTemplate(region, template, text2, start) {
  const merged = [];
  for (const choices of template) {
    const from = start + merged.length;
    const fits = ({ matches: matches2 }, at) => from + at < text2.length && matches2(text2[from + at]);
    const chosen = choices.find((choice2) => choice2.every(fits));
    if (!chosen) return void 0;
    for (const [at, { source, changedBy }] of chosen.entries())
      merged.push({ text: text2[from + at], source, changedBy });
  }
  const end = start + merged.length;
  const below = dependentLines(region.own.concat(region.base), text2, end);
  for (const [at, line] of below.entries())
    merged.push({ text: line, source: { own: region.own.length + at, base: region.base.length + at }, changedBy: [] });
  const sides = { own: region.own.concat(below), base: region.base.concat(below) };
  return findMisplacedLines(sides, merged).length ? void 0 : text2.slice(start, end);
}
function diffAgain({ ancestor, own, base }) {
  const differ = new Differ();
  const editsTo = (text2) => differ.edits(differ.tokenize(ancestor), differ.tokenize(text2));
  return { ancestor, own, base, edits: { own: editsTo(own), base: editsTo(base) } };
}
function editedLinesOf(region) {
  const [own, base] = EDITORS.map((editor) => pairEditedLines(region.ancestor, region[editor], region.edits[editor]));
  return { own, base };
}
function templateOf(region, whole, pairs, mergeLine) {
  const template = [];
  const at = { ancestor: 0, own: 0, base: 0 };
  for (const part of partsOf(region)) {
    const orders = ordersFor(part, whole);
    const isOneEditedLine = EDITORS.every(
      (editor) => part.ancestor.length === 1 && part[editor].length === 1 && pairs[editor].has(at[editor])
    );
    const matches2 = !orders && isOneEditedLine ? mergeLine?.(part) : void 0;
    if (orders) template.push(orders.map((order) => order.flatMap((editor) => linesOf(part, editor, at, pairs))));
    else if (matches2) template.push([[{ matches: matches2, source: { own: at.own, base: at.base }, changedBy: EDITORS }]]);
    else return void 0;
    for (const version of ["ancestor", ...EDITORS]) at[version] += part[version].length;
  }
  return template;
}
function linesOf(part, editor, at, pairs) {
  const other = editor === "own" ? "base" : "own";
  const changedBy = EDITORS.filter((side2) => part.edits[side2].length);
  const sidesAgree = areEqual(part.own, part.base);
  return part[editor].map((text2, offset) => {
    const inAncestor = part.edits[other].length ? void 0 : pairs[editor].get(at[editor] + offset);
    const offsetInOther = sidesAgree ? offset : inAncestor === void 0 ? void 0 : inAncestor - at.ancestor;
    return {
      matches: (line) => line === text2,
      source: {
        [editor]: at[editor] + offset,
        [other]: offsetInOther === void 0 ? void 0 : at[other] + offsetInOther
      },
      changedBy: sidesAgree ? changedBy : [editor]
    };
  });
}
function mergeWords(line) {
  const [ancestor, own, base] = [line.ancestor, line.own, line.base].map(([text2]) => wordsOf(text2));
  if (ancestor.length + own.length + base.length > MAX_WORDS) return void 0;
  const words = diffAgain({ ancestor, own, base });
  const places = partsOf(words).map(
    (part) => ordersFor(part, words)?.map((order) => order.flatMap((editor) => part[editor]))
  );
  if (!places.every((choices) => choices !== void 0)) return void 0;
  return (text2) => fitsWords(places, text2);
}
function fitsWords(places, line) {
  let at = 0;
  for (const choices of places) {
    const found2 = choices.map((words) => words.join("")).find((choice2) => line.startsWith(choice2, at));
    if (found2 === void 0) return false;
    at += found2.length;
  }
  return at === line.length && wordsOf(line).length === sum(places, ([words]) => words.length);
}
function removesWhatMoved({ ancestor, edits }, whole) {
  const [byOwn, byBase] = EDITORS.map(
    (editor) => new Set(edits[editor].flatMap((edit) => ancestor.slice(edit.beforeStart, edit.beforeEnd)))
  );
  const byBoth = [...byOwn].filter((unit) => byBase.has(unit) && hasWord(unit));
  if (!byBoth.length) return false;
  const [inAncestor, ...inSides] = [whole.ancestor, whole.own, whole.base].map(unitsByText);
  return byBoth.some((unit) => {
    const timesIn = (units) => units.get(unit.trim())?.length ?? 0;
    return inSides.filter((side2) => timesIn(side2) < timesIn(inAncestor)).length === 1;
  });
}
var groupedUnits = /* @__PURE__ */ new WeakMap();
function unitsByText(units) {
  const grouped = groupedUnits.get(units) ?? groupBy(units, (unit) => unit.trim());
  groupedUnits.set(units, grouped);
  return grouped;
}
function ordersFor(part, whole) {
  const { ancestor, own, base, edits } = part;
  const onlyRemoves = (editor) => edits[editor].every((edit) => edit.afterStart === edit.afterEnd);
  if (removesWhatMoved(part, whole)) return void 0;
  if (!edits.base.length || areEqual(own, base)) return [["own"]];
  if (!edits.own.length) return [["base"]];
  if (!ancestor.length)
    return [
      ["base", "own"],
      ["own", "base"]
    ];
  return EDITORS.every(onlyRemoves) ? [[]] : void 0;
}
function areEqual(first, second) {
  return first.length === second.length && first.every((unit, at) => unit === second[at]);
}

// src/text/merge/resolution.ts
var MAX_DRIFT = 100;
var isConflict = ({ edits }) => edits.own.length > 0 && edits.base.length > 0;
function checkResolution(versions, after) {
  const regions = regionsOf(versions);
  const draft = expectedText(regions, () => void 0);
  const guess = lineMapper(findEdits(draft.lines, after));
  const known = new Map(regions.filter(isConflict).map((region) => [region, templatesOf(region, versions)]));
  const templates = (region) => known.get(region) ?? [];
  let drift = 0;
  const { placed, lines: lines2 } = expectedText(regions, (index, start) => {
    const next = regions.at(index + 1)?.ancestor.at(0);
    const places = [start + drift, guess(draft.placed[index].start)];
    const found2 = findResolution(regions[index], templates(regions[index]), after, places, next);
    if (found2) drift = found2.start - start;
    return found2?.lines;
  });
  const edits = findEdits(lines2, after);
  const disturbed = disturbedBy(edits, placed);
  const inAfter = lineMapper(edits);
  const resolved = [];
  for (const each of placed.filter((one) => isConflict(one.region) && !disturbed.has(one))) {
    const start = inAfter(each.start);
    if (templates(each.region).some((template) => matchTemplate(each.region, template, after, start)))
      resolved.push({
        ...each.region,
        start,
        end: start + each.end - each.start,
        conflict: true,
        ownIndexes: ownIndexesOf(each)
      });
    else disturbed.add(each);
  }
  const ownIndexes = placed.flatMap(
    (each) => each.region.edits.base.length ? new Array(each.end - each.start).fill(void 0) : ownIndexesOf(each)
  );
  return {
    resolved,
    deviations: deviationsOf(edits, unique([...disturbed, ...rewrittenAround(placed, edits)]), lines2, ownIndexes)
  };
}
function expectedText(regions, resolve3) {
  const lines2 = [];
  let ownEnd = 0;
  const placed = regions.map((region, index) => {
    const start = lines2.length;
    const settled2 = isConflict(region) ? resolve3(index, start) : region.edits.own.length ? region.own : region.base;
    for (const line of settled2 ?? region.base.concat(region.own)) lines2.push(line);
    ownEnd += region.own.length;
    return { region, start, end: lines2.length, ownStart: ownEnd - region.own.length, open: !settled2 };
  });
  return { placed, lines: lines2 };
}
function ownIndexesOf({ region, ownStart }) {
  return region.own.map((_, at) => ownStart + at);
}
function lineMapper(edits) {
  let next = 0;
  return (line) => {
    while (next < edits.length && edits[next].beforeEnd <= line) next++;
    const [passed, ahead] = [next ? edits[next - 1] : void 0, edits.at(next)];
    if (ahead && ahead.beforeStart < line) return ahead.afterStart;
    return passed ? line + passed.afterEnd - passed.beforeEnd : line;
  };
}
function findResolution(region, templates, after, [exact, rough], next) {
  const starts = [exact, rough];
  for (let by = 1; by <= MAX_DRIFT && templates.length; by++) starts.push(rough - by, rough + by);
  for (const start of starts.filter((line) => line >= 0 && line <= after.length)) {
    const matches2 = templates.map((each) => matchTemplate(region, each, after, start)).filter((lines3) => !!lines3);
    const lines2 = matches2.find(({ length }) => after.at(start + length) === next) ?? matches2.at(0);
    if (lines2) return { start, lines: lines2 };
  }
  return void 0;
}
function disturbedBy(edits, placed) {
  const disturbed = /* @__PURE__ */ new Set();
  let first = 0;
  for (const each of placed.filter(({ region }) => region.edits.own.length)) {
    while (first < edits.length && edits[first].beforeEnd < each.start) first++;
    const hits = ({ beforeStart, beforeEnd }) => isConflict(each.region) ? beforeStart < each.end && each.start < beforeEnd : beforeStart <= each.end;
    if (each.open || edits.slice(first, first + 2).some(hits)) disturbed.add(each);
  }
  return disturbed;
}
function rewrittenAround(placed, edits) {
  const isVague = ({ region }) => !region.edits.own.length && (region.edits.base.length > 0 || !region.base.some(hasWord));
  const isEdited = ({ start, end }) => edits.some((edit) => edit.beforeStart <= end && start <= edit.beforeEnd);
  return placed.flatMap(
    ({ open }, index) => (open ? [-1, 1] : []).flatMap((step) => {
      const neighbours = [];
      for (let at = index + step; placed[at] && isVague(placed[at]); at += step) neighbours.push(placed[at]);
      const farthest = neighbours.findLastIndex(isEdited);
      return farthest > 0 ? neighbours.slice(0, farthest + 1) : [];
    })
  );
}
function deviationsOf(edits, disturbed, expected, inOwn) {
  const spans = [
    ...edits.map((edit) => ({
      start: edit.beforeStart,
      end: edit.beforeEnd,
      growth: edit.afterEnd - edit.afterStart - (edit.beforeEnd - edit.beforeStart),
      region: void 0
    })),
    ...disturbed.map((each) => ({ ...each, growth: 0 }))
  ].sort((a, b) => a.start - b.start);
  const deviations = [];
  for (let next = 0, growth = 0; next < spans.length; ) {
    const start = spans[next].start + growth;
    const pieces = [];
    let [copied, end, conflict] = [spans[next].start, spans[next].end, false];
    const copyUpTo = (line) => {
      const lines2 = expected.slice(copied, line);
      pieces.push({ ancestor: lines2, own: lines2, base: lines2, ownIndexes: inOwn.slice(copied, line) });
    };
    for (; next < spans.length && spans[next].start <= end; next++) {
      const span = spans[next];
      end = Math.max(end, span.end);
      growth += span.growth;
      if (!span.region) continue;
      copyUpTo(span.start);
      pieces.push({ ...span.region, ownIndexes: ownIndexesOf(span) });
      copied = span.end;
      conflict ||= isConflict(span.region);
    }
    copyUpTo(end);
    const joined2 = (version) => pieces.flatMap((piece) => piece[version]);
    const versions = { ancestor: joined2("ancestor"), own: joined2("own"), base: joined2("base") };
    const ownIndexes = pieces.flatMap((piece) => piece.ownIndexes);
    deviations.push({ ...versions, ownIndexes, start, end: end + growth, conflict });
  }
  return deviations;
}

// src/compare/conflicts/conflict-choice.ts
init_hunk();
function conflictFact(conflict, after, binary) {
  if (!conflict.places.length) return { kind: "folder split" };
  const [own, base] = [conflict.own, conflict.base].map((file) => deedOf(conflict, file, binary));
  return { kind: "conflict", own, base, choice: choiceOf(conflict, after) };
}
function deedOf({ ancestor, base, own, places, paths }, file, binary) {
  const wasMovedAside = places.some((place) => !paths.includes(place)) && !(base && own);
  if (!file) return { kind: wasMovedAside ? "has folder" : ancestor ? "deleted" : "lacks" };
  if (!ancestor) return { kind: "added", mode: file.mode, binary };
  if (file.path !== ancestor.path) return { kind: "renamed", to: file.path };
  if (file.mode !== ancestor.mode) return { kind: "mode changed", mode: file.mode };
  if (file.id === ancestor.id) return { kind: "renamed" };
  if (file.mode === SUBMODULE_MODE) return { kind: "submodule set", id: file.id };
  return { kind: binary ? "changed binary" : "edited" };
}
function choiceOf({ base, own }, after) {
  if (!after) return { kind: "deleted" };
  if (own && base && own.path !== base.path) return { kind: "named", path: after.path };
  const isKept = (file) => file?.id === after.id && file.mode === after.mode;
  if (isKept(own)) return { kind: "own kept" };
  if (isKept(base)) return { kind: "base kept" };
  if (after.mode === SUBMODULE_MODE) return { kind: "submodule set", id: after.id };
  const modesDiffer = [own, base].some((file) => file && file.mode !== after.mode);
  return modesDiffer ? { kind: "new mode", mode: after.mode } : { kind: "new content" };
}

// src/compare/conflicts/conflict-hunks.ts
init_collections();
init_signs();
init_text();

// src/compare/conflicts/neighbours.ts
init_signs();
init_text();
var OLD_LINE = `${GONE_FROM_BOTH}-`;
var PASSED_OVER = [
  ["++", " -", OLD_LINE],
  ["++", " -", OLD_LINE, "+-", "--"]
];
function runsOf(lines2, inOwn, own) {
  const signsOf = (at) => inOwn.has(at) ? lines2[at].slice(0, 2) : void 0;
  const added = [...inOwn.keys()].filter((at) => innerSign(lines2[at]) === "+");
  const [firsts, lasts] = [-1, 1].map((step) => added.filter((at) => signsOf(at + step) !== signsOf(at)));
  return firsts.map((first, index) => {
    const last = lasts[index];
    const [top, bottom] = [inOwn.get(first) ?? 0, inOwn.get(last) ?? 0];
    const isLost = !isInLaterFile(lines2[first]);
    const filled = (texts) => texts.filter((text2) => text2.trim()).length;
    const hasHoles = isLost && filled(own.slice(top, bottom + 1)) !== filled(lines2.slice(first, last + 1).map(textOf2));
    const keeps = (at, ownAt, step) => PASSED_OVER.some((signs) => {
      const read = (line) => signs.includes(line.slice(0, 2)) ? "" : textOf2(line);
      return nearestWords(lines2, at, step, read) === nearestWords(own, ownAt, step, (line) => line);
    });
    return { first, last, isLost, isInPlace: !hasHoles && (keeps(first, top, -1) || keeps(last, bottom, 1)) };
  });
}
function textOf2(dualLine) {
  return withoutSign(withoutSign(dualLine));
}
function nearestWords(lines2, from, step, read) {
  for (let at = from + step; at >= 0 && at < lines2.length; at += step)
    if (hasWord(read(lines2[at]))) return onlyWords(read(lines2[at]));
  return "";
}

// src/compare/conflicts/conflict-hunks.ts
var MIN_ROUTINE_LINES = 10;
var CONFLICT_CONTEXT = 2;
function conflictHunks(texts, { deviations, resolved }, context = CONFLICT_CONTEXT) {
  const isResolved = new Set(resolved);
  const stretches = [...deviations, ...resolved].sort((a, b) => a.start - b.start || a.end - b.end).map(
    (stretch) => diffStretch(
      stretch,
      isResolved.has(stretch) ? { conflict: true, routine: "resolved" } : decisionOn(stretch, texts),
      texts
    )
  );
  const hunksFor = (wantsResolved) => hunksOf(
    texts,
    stretches.map((each) => each.decision.routine === "resolved" === wantsResolved ? each : asContext(each)),
    context
  );
  const [inAncestor, inBase] = [texts.ancestor, texts.base].map((lines2) => new Set(lines2.map(onlyWords)));
  const isRevived = (line) => line.startsWith("++") && hasWord(line) && inAncestor.has(onlyWords(line)) && !inBase.has(onlyWords(line));
  const hunks = hunksFor(false).map(
    (hunk) => hunk.lines.some(isRevived) ? { ...hunk, revives: true } : hunk
  );
  return { hunks, resolvedHunks: texts.asInBase ? [] : hunksFor(true) };
}
function decisionOn(stretch, texts) {
  const after = texts.after.slice(stretch.start, stretch.end);
  if (!stretch.conflict && !texts.asInBase) return {};
  const took = texts.asInBase ? "base" : EDITORS.find((editor) => stretch[editor].join("") === after.join(""));
  const { ancestor, own } = texts.asInBase ? texts : stretch;
  if (took === "base" && sizeOfPatch(ancestor, own) >= MIN_ROUTINE_LINES)
    return { conflict: true, took, routine: "given up" };
  const isIndented = !took && !hasMeaningfulIndents(texts.path) && isOnlyIndented(stretch, after);
  return { conflict: true, took, routine: isIndented ? "indented" : void 0 };
}
function sizeOfPatch(before, after) {
  return sum(findEdits(before, after), (edit) => edit.beforeEnd - edit.beforeStart + edit.afterEnd - edit.afterStart);
}
function isOnlyIndented(stretch, after) {
  const known = /* @__PURE__ */ new Set([...stretch.own, ...stretch.base]);
  if (after.filter((line) => !known.has(line)).length < MIN_ROUTINE_LINES) return false;
  const [ancestor, own, base, text2] = [stretch.ancestor, stretch.own, stretch.base, after].map(
    (lines2) => lines2.map(withoutLayout)
  );
  return !checkResolution({ ancestor, own, base }, text2).deviations.length;
}
function diffStretch({ ancestor, own, base, start, end, ownIndexes }, decision, { after, asInBase }) {
  const { took, routine, conflict } = decision;
  const isResolved = routine === "resolved";
  const withBaseEdits = conflict && (took ?? "mixed");
  const later = after.slice(start, end);
  const patches = [patchBetween(ancestor, own), patchBetween(asInBase ? later : base, later)];
  const { lines: lines2, inOwn, hasDisplaced } = diffPatches(...patches, {
    checkPlacement: !isResolved && took !== "own",
    withBaseEdits
  });
  const showsNothing = !isResolved && !lines2.some(dualDirection);
  const inPatch = (line) => innerSign(line) !== " ";
  const ends = showsNothing ? [Math.max(0, lines2.findIndex(inPatch)), lines2.findLastIndex(inPatch)] : [];
  const rows = lines2.map((line, at) => ({
    line,
    ownLine: ownIndexes[inOwn[at]],
    isShown: isResolved || ends.includes(at)
  }));
  return {
    start,
    end,
    decision: { ...decision, displaced: hasDisplaced || void 0 },
    // Nothing is lost where the author's own version is kept, however the two patches are aligned.
    rows: rows.filter(({ line }) => took !== "own" || !line.startsWith("-+"))
  };
}
function asContext(stretch) {
  const plain = (line) => isMarked(line) ? ` ${innerSign(line) === "+" ? "+" : " "}${line.slice(2)}` : line;
  return {
    ...stretch,
    rows: stretch.rows.filter(({ line }) => isInLaterFile(line)).map(({ line }) => ({ line: plain(line) }))
  };
}
function hunksOf(texts, stretches, context) {
  const decisions = stretches.map(({ decision }) => decision);
  const { lines: lines2, inOwn, stretchAt, shown } = dualFile(texts.after, stretches);
  const runs = runsOf(lines2, inOwn, texts.own);
  for (const { first, last, isLost, isInPlace } of runs)
    if (!isLost && !isInPlace && lines2.slice(first, last + 1).some(hasWord)) shown.add(first).add(last);
  const misplaced = new Set(runs.filter((run) => run.isLost && !run.isInPlace).map(({ first }) => stretchAt[first]));
  for (const [at, line] of lines2.entries()) {
    const stretch = stretchAt[at];
    const isShort = stretch !== void 0 && stretches[stretch].rows.length < MIN_ROUTINE_LINES;
    if (isShort && misplaced.has(stretch) && outerSign(line) === NEW_IN_BASE) shown.add(at);
  }
  const standsApart = (stretch) => stretch !== void 0 && (misplaced.has(stretch) || decisions[stretch].routine === "given up");
  const isTakenOut = (at) => lines2[at].startsWith("-+") && standsApart(stretchAt[at]);
  const kept = [...lines2.keys()].filter((at) => !isTakenOut(at));
  const matters = (line, at) => isMarked(line) || shown.has(kept[at]);
  const later = cutIntoHunks(
    texts.path,
    kept.map((at) => lines2[at]),
    1,
    context,
    matters
  ).map(({ hunk, start, end }) => ({
    hunk,
    about: kept.slice(start, end).flatMap((at, offset) => matters(lines2[at], start + offset) ? stretchAt[at] ?? [] : [])
  }));
  const lost = new Map([...inOwn].flatMap(([at, ownLine]) => isTakenOut(at) ? [[ownLine, stretchAt[at] ?? 0]] : []));
  return [...earlierHunks(texts, lost, context), ...later].sort((a, b) => a.about[0] - b.about[0]).map(({ hunk, about }) => ({ ...hunk, ...jointDecision(unique(about).map((stretch) => decisions[stretch])) }));
}
function dualFile(after, stretches) {
  const file = { lines: [], stretchAt: [], inOwn: /* @__PURE__ */ new Map(), shown: /* @__PURE__ */ new Set() };
  const { lines: lines2, stretchAt, inOwn, shown } = file;
  let copied = 0;
  const copyUpTo = (end) => {
    for (; copied < end; copied++) lines2.push(`  ${after[copied]}`);
  };
  for (const [index, { start, end, rows }] of stretches.entries()) {
    copyUpTo(start);
    for (const { line, ownLine, isShown } of rows) {
      if (ownLine !== void 0) inOwn.set(lines2.length, ownLine);
      if (isShown) shown.add(lines2.length);
      stretchAt[lines2.length] = index;
      lines2.push(line);
    }
    copied = end;
  }
  copyUpTo(after.length);
  return file;
}
function earlierHunks({ path, ancestor, own }, lost, context) {
  if (!lost.size) return [];
  const lines2 = [];
  const ownLineAt = [];
  const whole = { beforeStart: 0, beforeEnd: ancestor.length, afterStart: 0, afterEnd: own.length };
  let ownLine = 0;
  walkSpan({ ...whole, edits: findEdits(ancestor, own) }, (sign, at) => {
    ownLineAt.push(sign === "-" ? ownLine : ownLine++);
    lines2.push(sign === "-" ? ` -${ancestor[at]}` : `${lost.has(at) ? "-+" : ` ${sign}`}${own[at]}`);
  });
  return cutIntoHunks(path, lines2, 1, context).map(({ hunk, start, end }) => ({
    hunk: { ...hunk, line: null, earlierLine: ownLineAt[start] + 1 },
    about: ownLineAt.slice(start, end).flatMap((line) => lost.get(line) ?? [])
  }));
}
function jointDecision(decisions) {
  const conflicts = decisions.filter(({ conflict }) => conflict);
  const agreed = (values) => unique(values).length === 1 ? values[0] : void 0;
  if (!conflicts.length) return {};
  return {
    conflict: true,
    took: agreed(conflicts.map(({ took }) => took)),
    displaced: conflicts.find(({ displaced }) => displaced)?.displaced,
    routine: agreed(decisions.map(({ routine }) => routine))
  };
}

// src/compare/verdict/conflicted-files.ts
async function judgeConflicts(workspace, replayed, after, context) {
  const settledConflicts = await findSettled(workspace, replayed, after);
  const files = [];
  for (const settled2 of settledConflicts) files.push(await judgeConflict(workspace, settled2, context));
  const afterPaths = settledConflicts.flatMap(({ after: after2 }) => after2?.path ?? []);
  const others = unique(settledConflicts.flatMap(({ othersAsInBase }) => othersAsInBase)).filter(
    (path) => !files.some((file) => file.path === path)
  );
  for (const path of others)
    files.push({ path, conflicted: true, excluded: false, resolved: false, asInBase: true, fileFacts: [], hunks: [] });
  return { files, afterPaths: [...afterPaths, ...others] };
}
async function findSettled({ objects }, { tree, conflicts }, { start, head }) {
  const candidates = conflicts.map(
    ({ own, paths, places, unmoved }) => places.length ? [own?.path, ...paths, unmoved].filter((path) => path !== void 0) : []
  );
  const [inReplay, inBase, inHead] = await Promise.all(
    [tree, start, head].map((end) => filesAt(objects, end, candidates.flat()))
  );
  return conflicts.map((conflict, index) => {
    const areTwoFiles = !!conflict.base && !!conflict.own && !conflict.ancestor;
    const paths = candidates[index].filter((path) => path !== conflict.unmoved || !(inReplay.has(path) || areTwoFiles));
    const after = paths.flatMap((path) => inHead.get(path) ?? []).at(0);
    const isAsInBase = (path) => inHead.has(path) && isDeepStrictEqual4(inHead.get(path), inBase.get(path));
    const othersAsInBase = conflict.places.filter((path) => path !== after?.path && isAsInBase(path));
    return {
      conflict,
      merged: inReplay.get(conflict.paths[0]),
      after,
      asInBase: after && isAsInBase(after.path) || void 0,
      othersAsInBase
    };
  });
}
function isAboutLines({ conflict: { kinds, ancestor, base, own }, after }) {
  const modesMerge = !!ancestor || base?.mode === own?.mode;
  return !!after && !kinds.includes("other") && modesMerge && [ancestor, base, own, after].every(isRegular);
}
async function judgeConflict(workspace, settled2, context) {
  const { conflict, merged, after, asInBase } = settled2;
  const path = after?.path ?? conflict.own?.path ?? conflict.paths[0];
  const common = { path, conflicted: true, excluded: false, asInBase };
  const fileFacts = factsBesideLines(settled2, path);
  const isOnlyAboutFolder = conflict.kinds.every((kind) => kind === "folder");
  if (isOnlyAboutFolder && conflict.unmoved && after?.id === merged?.id && !fileFacts.length) {
    const fact = { kind: "folder renamed", follows: path !== conflict.unmoved };
    return { ...common, resolved: true, resolvedAt: [], fileFacts: [fact], hunks: [] };
  }
  const start = conflict.base || !conflict.isNew ? merged : void 0;
  const three = isOnlyAboutFolder ? { ancestor: start, base: start, own: merged } : conflict;
  const [ancestor, base, own, text2] = await Promise.all(
    [three.ancestor, three.base, three.own, after].map((file) => readLines(workspace, file))
  );
  const canCheckLines = isOnlyAboutFolder ? !!after && !!merged : isAboutLines(settled2);
  if (canCheckLines && ancestor && base && own && text2) {
    const resolution = checkResolution({ ancestor, base, own }, text2);
    return {
      ...common,
      resolved: !resolution.deviations.length && !fileFacts.length,
      resolvedAt: resolution.resolved.map(({ start: start2 }) => start2 + 1),
      fileFacts,
      ...conflictHunks({ path, ancestor, own, base, after: text2, asInBase }, resolution, context)
    };
  }
  const kept = conflict.own ? own : base;
  const isKeptAsItWas = !after || [conflict.own, conflict.base].some((file) => file?.id === after.id);
  const versions = kept && { ancestor: conflict.own ? [] : kept, base: conflict.own ? [] : kept, own: kept };
  const edits = versions && text2 && !isKeptAsItWas ? conflictHunks({ ...versions, path, after: text2 }, checkResolution(versions, text2), context).hunks : [];
  return {
    ...common,
    resolved: false,
    resolvedAt: [],
    fileFacts: [conflictFact(conflict, after, !base || !own), ...factsBesideName(conflict, after, !text2)],
    hunks: isKeptAsItWas || text2 ? edits : await linkTarget(workspace, after)
  };
}
function factsBesideName({ own, base }, after, isBinary) {
  if (!own || !base || !after || own.path === base.path) return [];
  const facts = [];
  if (after.mode !== own.mode && after.mode !== base.mode)
    facts.push({ kind: "mode changed", from: own.mode, to: after.mode });
  if (isBinary && after.id !== own.id && after.id !== base.id)
    facts.push({ kind: "binary content", blobs: [own.id, after.id] });
  return facts;
}
async function linkTarget({ objects }, file) {
  const target = file?.mode === "120000" ? await objects.findText(file) : void 0;
  if (!file || target === void 0) return [];
  return [
    { path: file.path, line: 1, heading: "", lines: target.split("\n").map((line) => `++${line}
`), conflict: true }
  ];
}
function factsBesideLines({ conflict, merged, after }, path) {
  const facts = [];
  if (conflict.unmoved && !conflict.isNew) facts.push({ kind: "folder conflict", path });
  if (after && merged && after.mode !== merged.mode)
    facts.push({ kind: "mode changed", from: merged.mode, to: after.mode });
  return facts;
}

// src/compare/verdict/replay-diff.ts
async function diffAgainstReplay(workspace, before, after, ignored, options) {
  const { objects } = workspace;
  const { tree, conflicts: all } = await replay(workspace, before, after.start);
  const passedOver = new Set(ignored.flatMap(({ paths, places }) => [...paths, ...places]));
  const conflicts = all.filter(({ paths }) => !paths.every((path) => passedOver.has(path)));
  const { files: conflicted, afterPaths } = await judgeConflicts(workspace, { tree, conflicts }, after, options.context);
  const cleanTrees = await allInOrder([
    withoutFiles(objects, tree, [...passedOver, ...all.flatMap(({ places }) => places)]),
    withoutFiles(objects, after.head, [...passedOver, ...afterPaths])
  ]);
  const clean = await diffCleanTrees(workspace, cleanTrees, options);
  const readPatch = async () => {
    const paths = /* @__PURE__ */ new Set([...conflicts.flatMap((conflict) => conflict.paths), ...afterPaths]);
    const unreplayed = paths.size ? await readDiff(workspace, [before.head, after.head], ["--binary"], options) : [];
    return [...await clean.readPatch(), ...unreplayed.filter((file) => paths.has(pathOf(file)))];
  };
  return { files: [...clean.files, ...conflicted], readPatch };
}
async function diffCleanTrees(workspace, ends, options) {
  const trees = await allInOrder(ends.map((end) => treeOf(workspace.objects, end)));
  if (trees[0] === trees[1]) return { files: [], readPatch: async () => [] };
  const files = cleanFiles(await readDiff(workspace, ends, ["--find-renames"], options));
  const fileFacts = [{ kind: "content", blobs: trees }];
  return {
    files: files.length ? files : [{ path: ".", conflicted: false, excluded: false, fileFacts, added: 0, removed: 0, hunks: [] }],
    readPatch: () => readDiff(workspace, ends, ["--find-renames", "--binary"], options)
  };
}
function readDiff({ git }, ends, flags, { limits, context }) {
  const unified = context === void 0 || flags.includes("--binary") ? [] : [`--unified=${context}`];
  return diffTrees(git, ends, [...flags, ...unified], { watch: patchMeter("the net diff", limits) });
}
function cleanFiles(patch) {
  return [...groupBy(patch, pathOf).values()].map(cleanFile);
}
function cleanFile(patches) {
  const hunks = patches.flatMap((patch) => patch.hunks);
  return {
    path: pathOf(patches[0]),
    conflicted: false,
    excluded: false,
    fileFacts: patches.flatMap(factsOf),
    ...countChangedLines(hunks),
    hunks
  };
}

// src/compare/verdict/carried-files.ts
async function compareCarriedFiles(sides, onto) {
  const { workspace, history, before, after, afterWithoutParent, isRetargeted, options } = sides;
  const { git } = workspace;
  if (onto === before.trees.start || !isRetargeted && before.trees.start === after.trees.start) return void 0;
  const replayed = (await replay(workspace, before.trees, onto)).tree;
  const [reviewed, replayedChanges] = await allInOrder([
    changedFiles(git, before.trees.start, before.trees.head),
    changedFiles(git, onto, replayed)
  ]);
  const carried2 = carriedPaths(reviewed, replayedChanges);
  if (!carried2.size || !isRetargeted && await movedForwards(history, before, after)) return void 0;
  const later = onto === afterWithoutParent.start ? after.trees.head : (await replay(workspace, after.trees, onto)).tree;
  const readPatch = async (flags) => (await readDiff(workspace, [onto, later], flags, options)).filter((file) => carried2.has(pathOf(file)));
  const renames = await changedFiles(git, before.trees.head, replayed, ["--find-renames"]);
  const files = cleanFiles(await readPatch([])).map((file) => {
    const from = renames.find(({ path, before: before2 }) => path === file.path && before2?.path !== path)?.before?.path;
    return { ...file, fileFacts: [{ kind: "carried over", from }, ...file.fileFacts] };
  });
  return { files, readPatch: () => readPatch(["--binary"]) };
}
function carriedPaths(reviewed, replayed) {
  const carried2 = new Set(replayed.map(({ path }) => path));
  const hasEditLeft = reviewed.some(({ path }) => !carried2.has(path));
  const inNewBase = new Set(replayed.filter(({ before }) => before).map(({ path }) => path));
  for (const { path, before } of reviewed) {
    const mayBeRenamed = hasEditLeft && !before && inNewBase.has(path);
    if (!mayBeRenamed) carried2.delete(path);
  }
  return carried2;
}

// src/compare/verdict/file-versions.ts
init_hunk();
init_print();
init_signs();
function chooseVersion(shown, atTip) {
  if (!hasNewCode(atTip)) return shown;
  if (!hasNewCode(shown)) return atTip;
  if (showsAllOf(shown, atTip)) return shown;
  const takeFromTip = consumerOf(changesOf(atTip));
  const isMissing2 = (hunk) => changedLines(hunk).map(takeFromTip).includes(false);
  const fileFacts = shown.fileFacts.filter((fact) => !takeFromTip(JSON.stringify(fact)));
  const rest = shown.conflicted ? { ...shown, fileFacts, resolvedAt: void 0, resolvedHunks: void 0, hunks: shown.hunks.filter(isMissing2) } : { ...shown, fileFacts, hunks: shown.hunks.filter(isMissing2) };
  return joinFiles([atTip, rest]);
}
function joinFiles(files) {
  const [first] = files;
  if (files.length === 1) return first;
  const fileFacts = files.flatMap((file) => file.fileFacts);
  const clean = files.filter((file) => !file.conflicted);
  if (clean.length === files.length) {
    const hunks2 = clean.flatMap((file) => file.hunks).sort((a, b) => a.afterStart - b.afterStart);
    return { ...clean[0], fileFacts, hunks: hunks2, ...countChangedLines(hunks2) };
  }
  const resolvedAt = files.flatMap((file) => file.conflicted && file.resolvedAt || []);
  const hunks = files.flatMap(dualHunksOf);
  return {
    path: first.path,
    conflicted: true,
    excluded: false,
    resolved: !files.some(hasNewCode),
    resolvedAt,
    resolvedHunks: files.flatMap((file) => file.conflicted && file.resolvedHunks || []),
    fileFacts,
    hunks
  };
}
function showsAllOf(shown, other) {
  return changesOf(other).every(consumerOf(changesOf(shown)));
}
function consumerOf(changes) {
  const counts = /* @__PURE__ */ new Map();
  for (const change of changes) counts.set(change, (counts.get(change) ?? 0) + 1);
  return (change) => {
    const left = counts.get(change) ?? 0;
    counts.set(change, left - 1);
    return left > 0;
  };
}
function changesOf(file) {
  const hunks = file.hunks;
  return [...file.fileFacts.map((fact) => JSON.stringify(fact)), ...hunks.flatMap(changedLines)];
}
function changedLines(hunk) {
  if (!("path" in hunk)) return hunk.lines.filter((line) => !isContext(line));
  return workingLines(hunk).flatMap((line) => {
    const direction = dualDirection(line);
    return direction ? (direction === "added" ? "+" : "-") + withoutSign(withoutSign(line)) : [];
  });
}
function dualHunksOf(file) {
  if (file.conflicted) return file.hunks;
  return file.hunks.map(({ afterStart, heading, lines: lines2 }) => ({
    path: file.path,
    line: afterStart,
    heading,
    lines: printedLines(lines2).map((line) => (isContext(line) ? " " : "+") + line)
  }));
}

// src/compare/verdict/veto.ts
init_collections();
async function compareGitsMerges(sides, known) {
  const { workspace, before, after, afterWithoutParent, options } = sides;
  const { tip } = after;
  if (!tip) return void 0;
  const [earlier, later] = await allInOrder([before, after].map((side2) => endsOffTip(sides, side2, tip)));
  if (!earlier || !later) return void 0;
  if (earlier.start === later.start && before.trees.start === afterWithoutParent.start) return void 0;
  const merges = await allInOrder([replay(workspace, earlier, tip), replay(workspace, later, tip)]);
  const conflicted = merges.flatMap(
    ({ conflicts }) => conflicts.flatMap(({ paths, places, unmoved }) => [...paths, ...places, ...unmoved ? [unmoved] : []])
  );
  const differing = (await changedFiles(workspace.git, merges[0].tree, merges[1].tree)).map(({ path }) => path);
  const leftOut = /* @__PURE__ */ new Set([...conflicted, ...differing.filter((path) => known.has(path))]);
  if (differing.every((path) => leftOut.has(path))) return void 0;
  const [from, to] = await allInOrder(merges.map(({ tree }) => withoutFiles(workspace.objects, tree, [...leftOut])));
  return diffCleanTrees(workspace, [from, to], options);
}
async function endsOffTip(sides, { commits, trees }, tip) {
  if (!commits) return void 0;
  const { forkPoints, shared } = await sharedWith(sides.history, tip, { head: trees.head, commits });
  const descends = (trees.forkPoints ?? [trees.start]).every((id) => shared.has(id));
  return descends ? treesOf(sides.workspace, forkPoints, trees.head) : void 0;
}

// src/compare/verdict/net-diff.ts
var NOTHING = { files: [], readPatch: async () => [] };
async function readNetDiff(sides) {
  const [atForkPoint, ...atTips] = await allInOrder([
    compareAtForkPoint(sides),
    compareAtTip(sides),
    compareMerges(sides)
  ]);
  let net = atForkPoint;
  const add = async (atTip = NOTHING) => {
    net = join3(net, await withoutRenamedTwins(sides, atTip, net), true);
  };
  for (const atTip of atTips) await add(atTip);
  const known = new Set(net.files.filter(hasNewCode).flatMap(namesOf));
  await add(await compareGitsMerges(sides, known));
  for (const onto of unique([sides.afterWithoutParent.start, sides.after.tip]))
    if (onto) net = join3(net, await compareCarriedFiles(sides, onto), onto !== sides.afterWithoutParent.start);
  return net;
}
function compareAtForkPoint({ workspace, before, afterWithoutParent, options }) {
  return diffAgainstReplay(workspace, before.trees, afterWithoutParent, [], options);
}
async function compareAtTip({
  workspace,
  before,
  after,
  afterWithoutParent,
  options
}) {
  const { tip, trees } = after;
  const shareForkPoint = before.trees.start === trees.start && afterWithoutParent.start === trees.start;
  if (!tip || tip === afterWithoutParent.start || shareForkPoint) return NOTHING;
  const merged = await replay(workspace, trees, tip);
  return diffAgainstReplay(workspace, before.trees, { start: tip, head: merged.tree }, merged.conflicts, options);
}
async function compareMerges({ workspace, before, after, options }) {
  const [oldTip, tip] = [before.tip, after.tip];
  if (!tip || !oldTip || oldTip === tip || oldTip === before.trees.start) return NOTHING;
  const [then, now] = await allInOrder([replay(workspace, before.trees, oldTip), replay(workspace, after.trees, tip)]);
  const broughtThen = { start: oldTip, head: then.tree };
  const ignored = [...then.conflicts, ...now.conflicts];
  const diff = await diffAgainstReplay(workspace, broughtThen, { start: tip, head: now.tree }, ignored, options);
  return { ...diff, files: diff.files.filter((file) => !file.conflicted) };
}
async function withoutRenamedTwins(sides, atTip, known) {
  const pathsAtTip = atTip.files.map(({ path }) => path);
  const goneAtTip = known.files.filter(({ path }) => !pathsAtTip.includes(path));
  if (!goneAtTip.length) return atTip;
  const inHead = await filesAt(sides.workspace.objects, sides.afterWithoutParent.head, pathsAtTip);
  const files = atTip.files.filter(
    (file) => inHead.has(file.path) || file.fileFacts.length || !goneAtTip.some((other) => showsAllOf(other, file))
  );
  return { ...atTip, files };
}
function join3(known, more, isAtTip) {
  if (!more) return known;
  const files = new Map(known.files.map((file) => [file.path, file]));
  const taken = /* @__PURE__ */ new Set();
  for (const file of more.files) {
    const shown = files.get(file.path);
    const chosen = shown ? chooseVersion(shown, file) : file;
    if (chosen !== shown) taken.add(file.path);
    files.set(file.path, chosen);
  }
  if (!taken.size) return known;
  const readPatch = async () => [
    ...(await known.readPatch()).filter((file) => !taken.has(pathOf(file))),
    ...(await more.readPatch()).filter((file) => taken.has(pathOf(file)))
  ];
  const pathsAtTip = isAtTip ? [...known.pathsAtTip ?? [], ...taken] : known.pathsAtTip;
  return { files: [...files.values()], readPatch, pathsAtTip };
}

// src/compare/verdict/verdict.ts
init_collections();
function judge({ netDiff, samePatches = false, entries: entries2, doubts }) {
  if (doubts.length) return { verdict: "changed", resolvedOnly: false };
  if (netDiff?.length) return { verdict: "changed", resolvedOnly: !netDiff.some(hasNewCode) };
  const isSame2 = netDiff !== null || samePatches;
  return { verdict: isSame2 ? whatBecameOfCommits(entries2) : "changed", resolvedOnly: false };
}
function whatBecameOfCommits(entries2) {
  const inPlace = entries2.every(
    ({ status, reordered }) => !reordered && (status === "unchanged" || status === "reworded")
  );
  if (!inPlace) return "reorganized";
  return entries2.some(({ status }) => status === "reworded") ? "reworded" : "unchanged";
}

// src/compare/verdict/patches/unapplied-mail.ts
async function haveSamePatches({ before, after }, entries2, context) {
  if (whatBecameOfCommits(entries2) !== "reorganized") return true;
  const totals = [before, after].map((series) => combinePatches(series.patches));
  if (!totals.every(({ exact }) => exact)) return false;
  return (await matchFiles(totals[0].files, totals[1].files, context)).every((match3) => match3.same);
}
function mayBeCutDifferently({ before, after }) {
  const [first, second] = [before, after].map(({ patches }) => patches.flatMap(({ mayLack = [] }) => mayLack).sort());
  return first.join("\0") !== second.join("\0");
}

// src/compare/warnings/conflict-markers.ts
init_collections();
function markConflictMarkers(comparison) {
  const { netDiff, entries: entries2 } = comparison;
  const fromCommits = () => [
    ...groupBy(
      entries2.flatMap(({ hunks }) => hunks),
      ({ path }) => path
    )
  ].map(([path, hunks]) => ({ path, hunks }));
  const paths = (netDiff ?? fromCommits()).filter(({ hunks }) => addsMarkers(hunks)).map(({ path }) => path);
  return paths.length ? { ...comparison, conflictMarkers: paths } : comparison;
}
function addsMarkers(hunks) {
  const suspects = hunks.filter(({ lines: lines2 }) => lines2.some((line) => /^.{1,2}[<>]{7}/.test(line))).flatMap(changedLines);
  return [/^\+<{7}\s/, /^\+>{7}(\s|$)/].every((marker) => suspects.some((line) => marker.test(line)));
}

// src/compare/warnings/undone.ts
init_collections();
init_hunk();

// src/text/merge/undone-edits.ts
init_text();
function findUndoneEdits({ ancestor, own, base }, after, { isElsewhere, passing }) {
  const afterPatch = new LineMap(patchBetween(base, after));
  const addedLater = new Set(afterPatch.edits.flatMap(({ afterStart, afterEnd }) => after.slice(afterStart, afterEnd)));
  const touched = patchBetween(ancestor, base).edits.filter(({ beforeStart, beforeEnd, afterStart, afterEnd }) => {
    const added = base.slice(afterStart, afterEnd);
    const removed = ancestor.slice(beforeStart, beforeEnd);
    if (added.some(isNotBlank)) return telling(added).some((offset) => afterPatch.removes(afterStart + offset));
    return telling(removed).some((offset) => addedLater.has(removed[offset]));
  });
  if (!touched.length) return [];
  const [beforePatch, push] = [patchBetween(ancestor, own), patchBetween(own, after)].map((patch) => new LineMap(patch));
  return touched.flatMap((edit) => {
    const removed = ancestor.slice(edit.beforeStart, edit.beforeEnd);
    const added = base.slice(edit.afterStart, edit.afterEnd);
    const place = placeInOwn(edit, beforePatch);
    if (!place || ![...removed, ...added].some(isNotBlank) || push.edits.some((each) => disturbs(each, place)))
      return [];
    const newLines = telling(added).map((offset) => edit.afterStart + offset);
    const isLost = (line) => afterPatch.removes(line) && !passing.has(base[line]) && !isElsewhere(base[line], removed);
    const oldLines = telling(removed).map((offset) => push.toAfter[beforePatch.toAfter[edit.beforeStart + offset]]);
    const isBack = (line) => afterPatch.adds(line) && !passing.has(after[line]);
    const isUndone = newLines.length ? newLines.some(isLost) : oldLines.some(isBack);
    return isUndone ? { removed, added } : [];
  });
}
var isNotBlank = (line) => /\S/.test(line);
function telling(lines2) {
  const withWords = [...lines2.keys()].filter((at) => hasWord(lines2[at]));
  return withWords.length ? withWords : [...lines2.keys()].filter((at) => isNotBlank(lines2[at]));
}
function placeInOwn({ beforeStart, beforeEnd }, beforePatch) {
  if (beforeStart < beforeEnd) {
    for (let line = beforeStart; line < beforeEnd; line++) if (beforePatch.removes(line)) return void 0;
    return { start: beforePatch.toAfter[beforeStart], end: beforePatch.toAfter[beforeEnd - 1] + 1 };
  }
  if (beforePatch.removes(beforeStart - 1) && beforePatch.removes(beforeStart)) return void 0;
  let [above, below] = [beforeStart - 1, beforeStart];
  while (beforePatch.removes(above)) above--;
  while (beforePatch.removes(below)) below++;
  const end = below < beforePatch.toAfter.length ? beforePatch.toAfter[below] : beforePatch.toBefore.length;
  return { start: above < 0 ? 0 : beforePatch.toAfter[above] + 1, end };
}
function disturbs({ beforeStart, beforeEnd, afterStart, afterEnd }, { start, end }) {
  return afterStart < afterEnd ? beforeStart <= end && start <= beforeEnd : beforeStart < end && start < beforeEnd;
}

// src/compare/warnings/undone.ts
init_signs();

// src/compare/warnings/undone-commits.ts
init_series();
init_text();
async function findBaseCommits({ before, after, workspace, baseHistory }, distance, files) {
  if (!workspace || !baseHistory || !before.forkPoint || !after.forkPoint || distance > MAX_BASE_COMMITS) return [];
  const commits = await listCommits(workspace.git, await baseHistory.fetchRange(before.forkPoint, after.forkPoint));
  const allPaths = files.flatMap(({ paths }) => paths);
  const changesBy = /* @__PURE__ */ new Map();
  for (const commit of commits.filter(({ parents }) => parents.length === 1))
    changesBy.set(commit, await changesAt(workspace.objects, [commit.parents[0], commit.id], allPaths));
  const toRead = files.flatMap(
    ({ paths, edits }) => edits ? [...changesBy.values()].flatMap((changes) => paths.flatMap((path) => changes.get(path) ?? [])) : []
  );
  await baseHistory.fetchFiles(filesOfChanges(toRead));
  const found2 = /* @__PURE__ */ new Set();
  for (const { paths, edits } of files) {
    const touching = [...changesBy].flatMap(
      ([commit, changes]) => paths.flatMap((path) => changes.get(path) ?? []).map((change) => ({ commit, change }))
    );
    for (const { commit, change } of touching)
      if (!edits || touching.length === 1 || await madeAnyOf(workspace, change, edits)) found2.add(commit);
  }
  const named3 = async ({ id }) => ({
    id,
    subject: subjectOf({ message: await readMessage(workspace, id) })
  });
  return Promise.all(commits.filter((commit) => found2.has(commit)).map(named3));
}
async function madeAnyOf(workspace, change, undone) {
  const [before = [], after = []] = await Promise.all(
    [change.before, change.after].map((file) => readLines(workspace, file ?? void 0))
  );
  const { edits } = patchBetween(before, after);
  const added = new Set(edits.flatMap((edit) => after.slice(edit.afterStart, edit.afterEnd)));
  const removed = new Set(edits.flatMap((edit) => before.slice(edit.beforeStart, edit.beforeEnd)));
  const isIn = (lines2, line) => hasWord(line) && lines2.has(line);
  return undone.some(
    (edit) => edit.added.some((line) => isIn(added, line)) || edit.removed.some((line) => isIn(removed, line))
  );
}

// src/compare/warnings/undone.ts
async function markUndoneWork(comparison, sides) {
  const { before, after, workspace, baseHistory } = sides;
  const generated = new Set(comparison.generated);
  const candidates = (comparison.netDiff ?? []).filter(
    (file) => hasNewCode(file) && !isLockFile(file.path) && !generated.has(file.path)
  );
  const forkPointMoved = before.forkPoint && after.forkPoint && before.forkPoint !== after.forkPoint;
  if (!candidates.length || !forkPointMoved || !workspace || !before.forkPoint || !after.forkPoint) return comparison;
  const versions = await readFourFiles(workspace, before, after, candidates);
  const isElsewhere = addedLineFinder(after);
  const undone = [];
  for (const [netFile, files] of versions) {
    const edits = await undoneIn(workspace, files, { isElsewhere, passing: passingLines(before, files) });
    if (!edits) continue;
    const isWhole = isSame(files.own, files.after) && isSame(files.own, files.ancestor);
    const paths = unique([files.ancestor, files.base].flatMap((file) => file?.path ?? []));
    undone.push({ netFile, paths, edits: isWhole || !edits.length ? void 0 : edits });
  }
  const distance = undone.length ? await baseHistory?.distance(before.forkPoint, after.forkPoint) : void 0;
  if (distance === void 0) return comparison;
  const holdsNothingElse = (file) => {
    const files = versions.get(file);
    return !!files && isSame(files.own, files.after) && undone.some(({ netFile }) => netFile === file);
  };
  return {
    ...comparison,
    netDiff: (comparison.netDiff ?? []).map(
      (file) => !file.conflicted && holdsNothingElse(file) ? { ...file, onlyUndoes: true } : file
    ),
    undoes: {
      files: undone.map(({ netFile }) => netFile.path),
      commits: await findBaseCommits(sides, distance, undone)
    }
  };
}
function isSame(first, second) {
  return first?.id === second?.id && first?.mode === second?.mode;
}
async function readFourFiles({ git, objects }, before, after, netFiles) {
  if (!before.trees || !after.trees) return /* @__PURE__ */ new Map();
  const [beforeOrigins, afterOrigins] = [originalPaths(before), originalPaths(after)];
  const paths = netFiles.flatMap(({ path }) => [path, beforeOrigins.get(path) ?? path, afterOrigins.get(path) ?? path]);
  const ends = [before.trees.start, before.trees.head, after.trees.start, after.trees.head];
  const [ancestors, owns, bases, afters] = await Promise.all(ends.map((end) => filesAt(objects, end, unique(paths))));
  const mayBeRenamed = netFiles.some(
    ({ path }) => bases.has(path) && afters.has(path) && !ancestors.has(path) && !owns.has(path)
  );
  const baseChanges = mayBeRenamed ? await changedFiles(git, ends[0], ends[2], ["--find-renames"]) : [];
  const oldFiles = new Map(
    baseChanges.flatMap(({ path, before: old }) => old && old.path !== path ? [[path, old]] : [])
  );
  const ownsByOldPath = await filesAt(
    objects,
    ends[1],
    [...oldFiles.values()].map(({ path }) => path)
  );
  const found2 = /* @__PURE__ */ new Map();
  for (const netFile of netFiles) {
    const { path } = netFile;
    const old = afters.has(path) ? oldFiles.get(path) : void 0;
    const ancestor = old ?? ancestors.get(beforeOrigins.get(path) ?? path);
    const isBackAtOldName = ancestor?.path === path;
    const base = bases.get(isBackAtOldName ? path : afterOrigins.get(path) ?? path);
    const own = old ? ownsByOldPath.get(old.path) : owns.get(path);
    if (!isSame(ancestor, base)) found2.set(netFile, { ancestor, own, base, after: afters.get(path) });
  }
  return found2;
}
function originalPaths({ patches }) {
  const origins = /* @__PURE__ */ new Map();
  for (const { before, after, copied } of patches.flatMap(({ files }) => files))
    if (before && after && !copied && before.path !== after.path)
      origins.set(after.path, origins.get(before.path) ?? before.path);
  return origins;
}
function addedLineFinder({ patches }) {
  let added;
  return (line, removed) => {
    added ??= new Set(
      patches.flatMap(({ files }) => files.flatMap(({ hunks }) => hunks.flatMap(({ lines: lines2 }) => lines2.filter(isAdded)))).map((each) => withoutSign(each).trim())
    );
    return added.has(line.trim()) && !removed.some((old) => old.trim() === line.trim());
  };
}
function passingLines({ patches }, { ancestor, own }) {
  const lines2 = patches.flatMap(({ files }) => files).filter((file) => pathsOf(file).some((path) => path === own?.path || path === ancestor?.path)).flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.lines));
  const added = new Set(lines2.filter(isAdded).map(withoutSign));
  return new Set(
    lines2.filter(isRemoved).map(withoutSign).filter((line) => added.has(line))
  );
}
async function undoneIn(workspace, files, excuses) {
  const { ancestor, own, base, after } = files;
  const ownDeletedIt = ancestor && !own;
  const ownHadBaseWork = isSame(own, base);
  if (ownDeletedIt || ownHadBaseWork || !own !== !after) return void 0;
  const isUndone = (part) => ancestor?.[part] !== base?.[part] && own?.[part] === ancestor?.[part] && after?.[part] === own?.[part];
  const texts = await Promise.all([ancestor, own, base, after].map((file) => readLines(workspace, file)));
  const hasLines = texts.every((text2) => text2 !== void 0) && texts.some((text2) => text2.length);
  if (!hasLines) return isUndone("id") || isUndone("mode") ? [] : void 0;
  const edits = findUndoneEdits({ ancestor: texts[0], own: texts[1], base: texts[2] }, texts[3], excuses);
  const isModeUndone = ancestor && base && isUndone("mode");
  return edits.length || isModeUndone ? edits : void 0;
}

// src/compare/compare.ts
async function compareSides(sides, options) {
  const { before, after, workspace, baseHistory, isRetargeted } = sides;
  const patches = { before: before.patches, after: after.patches };
  const landed = await movePastLandedParent(sides);
  const afterWithoutParent = landed.after.trees;
  const baseChange = await readBaseChange(workspace, before, afterWithoutParent?.start);
  const matchContext = matchContextOf(sides, baseChange.renames);
  const canReplay = workspace && baseHistory && hasTrees(before) && hasTrees(after) && afterWithoutParent;
  const findEntries = async () => {
    const linked = await linkCommits(sides, landed.parentCommits, options, baseChange);
    return buildEntries(patches, linked.links, linked.landed, matchContext, options);
  };
  const [net, entries2, generated] = await allInOrder([
    canReplay ? readNetDiff({ workspace, history: baseHistory, options, before, after, afterWithoutParent, isRetargeted }) : void 0,
    findEntries(),
    findGenerated(sides)
  ]);
  const evidence = {
    netDiff: net?.files ?? null,
    samePatches: !net && await haveSamePatches(sides, entries2, matchContext),
    entries: entries2,
    doubts: mayBeCutDifferently(sides) ? ["cut-off mail"] : []
  };
  const comparison = {
    version: 1,
    ...judge(evidence),
    doubts: evidence.doubts,
    basis: net ? "replay" : "patches",
    before: endsOf(before),
    after: endsOf(landed.after),
    entries: entries2,
    netDiff: evidence.netDiff,
    atTip: net?.pathsAtTip && true,
    generated: generated.length ? generated : void 0,
    outsidePaths: 0
  };
  const marked = markConflictMarkers(await markUndoneWork(await markInBase(comparison, sides), sides));
  return {
    comparison: marked,
    patches,
    readPatch: net?.readPatch,
    pathsAtTip: net?.pathsAtTip,
    baseRenames: baseChange.renames
  };
}
function hasTrees(series) {
  return series.trees !== void 0;
}
async function findGenerated({ before, after, workspace }) {
  const base = after.tip ?? after.trees?.start;
  const touched = unique([...before.patches, ...after.patches].flatMap(({ files }) => files.flatMap(pathsOf)));
  return workspace && base ? generatedPaths(workspace, base, touched) : [];
}
async function linkCommits(sides, parentCommits, { creationFactor, classic, onProgress }, baseChange) {
  const [before, after] = [sides.before.patches, sides.after.patches];
  const listed = (links2) => inListingOrder(links2, before.length, after.length);
  if (classic)
    return { links: listed(await pairByContent(before, after, { creationFactor, onProgress })), landed: /* @__PURE__ */ new Set() };
  const unpaired = parentCommits.map((patch) => ({ before: [], after: [after.indexOf(patch)] }));
  const settled2 = [...unpaired, ...pairByHeader(before, after, unpaired)];
  const ignoreHeadings = !hasTrees(sides.before) || !hasTrees(sides.after);
  const needsNoCosts = (...leftOver) => isSoleNamesake([before, after], leftOver);
  const byContent = needsNoCosts(before, after) ? [] : await pairByContent(before, after, { creationFactor, ignoreHeadings, needsNoCosts, onProgress }, settled2);
  const links = [...settled2, ...pairByName(before, after, byContent, settled2)];
  const landed = await findLanded(sides, unlinked(links, "before", before.length), baseChange);
  return {
    links: listed(regroup({ before, after }, links, landed)),
    landed: /* @__PURE__ */ new Set([...parentCommits, ...[...landed].map((index) => before[index])])
  };
}
function endsOf({ forkPoint, head, mail }) {
  return { base: forkPoint, head, mailVersion: mail?.version };
}

// src/series/read.ts
init_collections();
init_errors();

// src/basics/folders.ts
import { isAbsolute as isAbsolute3, resolve } from "node:path";
var CURRENT_FOLDER = `/proc/${process.pid}/cwd`;
function absolutePath(path, folder) {
  const start = folder ?? (process.platform === "linux" && process.cwd().includes("\uFFFD") ? CURRENT_FOLDER : ".");
  return start.startsWith(CURRENT_FOLDER) && !isAbsolute3(path) ? `${start}/${path}` : resolve(start, path);
}

// src/git/repository.ts
init_errors();

// src/git/config.ts
var underWay = /* @__PURE__ */ new Map();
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

// src/git/repository.ts
var LOCATIONS = ["objects", "shallow", "index"].flatMap((name) => ["--git-path", name]);
var NOTES_REFS = ["--glob=refs/notes/*", "--symbolic", "--glob=refs/notes/*"];
var WORK_TREE = ["--is-inside-work-tree", "--show-prefix", "--show-cdup"];
async function findRepository(cwd) {
  const git = new Git(cwd, { ...process.env, GIT_OPTIONAL_LOCKS: "0" });
  const [layout, config] = await Promise.allSettled([
    git.text(["rev-parse", "--show-object-format", ...LOCATIONS, ...NOTES_REFS, ...WORK_TREE]),
    readConfig(git)
  ]);
  if (layout.status === "rejected" && meansNoRepository(layout.reason)) return void 0;
  const [objectFormat, objects, shallow, index, ...rest] = settled(layout).split("\n");
  const noteCount = rest.findIndex((line) => !isObjectId(line));
  const [inWorkTree, prefix, up] = rest.slice(2 * noteCount);
  return {
    git,
    config: settled(config),
    objectFormat,
    objects: absolutePath(objects, cwd),
    shallowFile: absolutePath(shallow, cwd),
    indexFile: absolutePath(index, cwd),
    workTree: inWorkTree === "true" ? { top: absolutePath(up ?? "", cwd), prefix } : void 0,
    notesRefs: rest.slice(0, noteCount).map((id, at) => `${id} ${rest[noteCount + at]}`).join("\n")
  };
}
function meansNoRepository(error) {
  return error instanceof GitMissing || error instanceof GitError && /not a git repository/.test(error.said);
}
function settled(result) {
  if (result.status === "rejected") throw result.reason;
  return result.value;
}
function requireRepository(repository, purpose) {
  if (repository) return repository;
  throw new UserError(`${purpose} needs a git repository, and this directory is not in one.`);
}
async function findCommit(git, revision) {
  const verify = (name2) => git.text(["rev-parse", "--verify", "--quiet", "--end-of-options", name2], { allow: [1, 128] });
  const name = revision.startsWith(":/") ? await verify(revision) : revision;
  const id = await verify(`${name}^{commit}`);
  return isObjectId(id) ? id : void 0;
}
async function requireCommit(git, revision, flag) {
  const id = await findCommit(git, revision);
  if (id) return id;
  const advice = await suggestRef(git, revision) || " Check the name, or fetch it first.";
  throw new UserError(`cannot find the commit '${revision}'${flag ? ` that ${flag} names` : ""}.${advice}`);
}
async function suggestRef(git, name) {
  const refs = await git.lines([
    "for-each-ref",
    "--format=%(refname:lstrip=2)",
    "refs/heads",
    "refs/remotes",
    "refs/tags"
  ]);
  const [typed] = name.split(/[~^]|@\{/);
  const onRemote = refs.find((ref) => ref.slice(ref.indexOf("/") + 1) === typed && ref !== typed);
  if (refs.includes(typed)) return "";
  return onRemote ? ` Did you mean '${onRemote}'?` : didYouMean(typed, refs);
}
async function requireCommits(git, revisions) {
  if (revisions.every((revision) => /^[^:\n][^\n]*$/.test(revision))) {
    const input2 = revisions.map((revision) => `${revision}^{commit}
`).join("");
    const ids2 = await git.lines(["cat-file", "--batch-check=%(objectname)"], { input: input2, allow: [128] });
    if (ids2.length === revisions.length && ids2.every(isObjectId)) return ids2;
  }
  const ids = [];
  for (const revision of revisions) ids.push(await requireCommit(git, revision));
  return ids;
}

// src/git/workspace.ts
import { copyFileSync, existsSync as existsSync3, mkdirSync as mkdirSync2, mkdtempSync, readFileSync, rmSync, writeFileSync as writeFileSync2 } from "node:fs";
import { tmpdir } from "node:os";
import { join as join5 } from "node:path";
init_interrupt();

// src/git/objects.ts
init_hunk();
init_text();
import { createHash } from "node:crypto";
import { existsSync as existsSync2, mkdirSync } from "node:fs";
import { join as join4 } from "node:path";
import { deflateSync } from "node:zlib";

// src/git/write-whole.ts
import { renameSync, writeFileSync } from "node:fs";
function writeWhole(path, content) {
  writeFileSync(`${path}.partial`, content);
  renameSync(`${path}.partial`, path);
}

// src/git/objects.ts
var NEWLINE2 = 10;
var MAX_QUOTED_LENGTH2 = 300;
var ObjectStore = class {
  #git;
  #folder;
  #format;
  #session;
  #complaint = "";
  /** `format` is `sha1` or `sha256`. */
  constructor(git, folder, format2) {
    this.#git = git;
    this.#folder = folder;
    this.#format = format2;
  }
  /**
   * A file's content, or nothing if its id, which may be abbreviated, names no blob. A submodule's id is never looked
   * up: it names a commit of another repository, and a partial clone would try to fetch it.
   */
  async findText(file) {
    const id = file?.mode === SUBMODULE_MODE ? void 0 : file?.id;
    const object = id && /^[0-9a-f]+$/.test(id) ? await this.#ask(id) : void 0;
    return object?.type === "blob" ? decodeText(object.data) : void 0;
  }
  /** `name` is an id, perhaps with a suffix such as `^{tree}`. */
  async read(name) {
    const object = await this.#ask(name);
    if (object) return object;
    throw new GitError("cat-file", this.#complaint.trim() || `${name} is missing`);
  }
  /** Stores a loose object, as gitformat-loose(5) describes it, and returns its id. */
  async write(type, data) {
    const whole = Buffer.concat([Buffer.from(`${type} ${data.length}\0`), data]);
    const id = createHash(this.#format).update(whole).digest("hex");
    const folder = join4(this.#folder, id.slice(0, 2));
    const file = join4(folder, id.slice(2));
    mkdirSync(folder, { recursive: true });
    if (!existsSync2(file)) writeWhole(file, deflateSync(whole));
    return id;
  }
  async close() {
    this.#session?.child.stdin.end();
    await this.#session?.ended;
  }
  #ask(name) {
    this.#session ??= this.#open();
    const { child, waiting } = this.#session;
    child.stdin.cork();
    process.nextTick(() => child.stdin.uncork());
    child.stdin.write(`${name}
`);
    return new Promise((resolve3) => waiting.push(resolve3));
  }
  #open() {
    const child = this.#git.start(["cat-file", "--batch"]);
    const waiting = [];
    this.#complaint = "";
    child.stderr.on("data", (chunk) => {
      this.#complaint = (this.#complaint + chunk.toString()).replaceAll("\n", " ").slice(-MAX_QUOTED_LENGTH2);
    });
    child.stdout.on(
      "data",
      splitAnswers((object) => waiting.shift()?.(object))
    );
    const ended = new Promise((resolve3) => child.on("close", resolve3).on("error", resolve3)).then(() => {
      this.#session = void 0;
      for (const answer of waiting.splice(0)) answer(void 0);
    });
    return { child, waiting, ended };
  }
};
function splitAnswers(onAnswer) {
  let pieces = [];
  let [received, needed] = [0, 0];
  return (chunk) => {
    pieces.push(chunk);
    received += chunk.length;
    if (received < needed) return;
    let rest = Buffer.concat(pieces);
    for (let start = rest.indexOf(NEWLINE2) + 1; start; start = rest.indexOf(NEWLINE2) + 1) {
      const [id, type, size] = rest.toString("latin1", 0, start - 1).split(" ");
      needed = size === void 0 ? start : start + Number(size) + 1;
      if (rest.length < needed) break;
      onAnswer(size === void 0 ? void 0 : { id, type, data: rest.subarray(start, needed - 1) });
      rest = rest.subarray(needed);
      needed = 0;
    }
    pieces = [rest];
    received = rest.length;
  };
}

// src/git/workspace.ts
var KEPT_SETTINGS = /^((remote|credential|http|url|protocol|ssh)\.|core\.(sshcommand|abbrev)$)/;
var KEPT_VARIABLES = /^GIT_(EXEC_PATH|ALTERNATE_OBJECT_DIRECTORIES|ASKPASS|SSH|SSL_|PROXY_|HTTP_|TRACE$|TRACE2)/;
var Workspace = class {
  options;
  directory;
  git;
  objects;
  /** The folder of the user's objects, which the workspace borrows. */
  borrowedObjects;
  /** For some commits, ancestors that a server has told of. The history in between may not have been fetched. */
  ancestorsToldOf = /* @__PURE__ */ new Map();
  #indexes = 0;
  #remove = () => {
    try {
      rmSync(this.directory, { recursive: true, force: true, maxRetries: 3 });
    } catch {
    }
  };
  constructor(options) {
    const { objectFormat, repository, config = [], env, parentDirectory = tmpdir() } = options;
    this.options = options;
    this.directory = mkdtempSync(join5(absolutePath(parentDirectory), "range-diff-"));
    this.borrowedObjects = repository?.objects;
    process.once("exit", this.#remove);
    temporaryFolders.add(this.directory);
    for (const folder of ["objects/info", "objects/pack", "refs", "info"])
      mkdirSync2(this.path(folder), { recursive: true });
    const extension = objectFormat === "sha1" ? "" : `[extensions]
objectFormat = ${objectFormat}
`;
    writeFileSync2(this.path("config"), `[core]
repositoryFormatVersion = 1
bare = true
${extension}`);
    writeFileSync2(this.path("HEAD"), "ref: refs/heads/none\n");
    if (repository) {
      writeFileSync2(this.path("objects/info/alternates"), `${repository.objects}
`);
      if (repository.notesRefs) writeFileSync2(this.path("packed-refs"), `${repository.notesRefs}
`);
      if (existsSync3(repository.shallowFile)) copyFileSync(repository.shallowFile, this.path("shallow"));
    }
    const promisor = configValue(repository?.config ?? [], "extensions.partialclone");
    const settings = [
      ...promisor ? [[`remote.${promisor}.promisor`, "true"]] : [],
      ...[...repository?.config ?? [], ...config].filter(([key]) => KEPT_SETTINGS.test(key)),
      ["core.attributesFile", this.path("none")],
      ["core.fsync", "none"],
      ["gc.auto", "0"],
      ["maintenance.auto", "false"]
    ];
    this.git = new Git(repository?.workTree?.top ?? repository?.git.cwd ?? this.directory, {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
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
    this.objects = new ObjectStore(this.git, this.path("objects"), objectFormat);
  }
  path(name) {
    return join5(this.directory, name);
  }
  /** For when git is shown the user's work tree, whose attributes must not choose how a merge is redone. */
  ignoreMergeAttributes() {
    writeWhole(this.path("info/attributes"), "* !merge\n");
  }
  /** The environment that points git at an index file which nothing else uses. */
  newIndex() {
    return { GIT_INDEX_FILE: this.path(`index-${this.#indexes++}`) };
  }
  /** The commits whose parents git does not look at. */
  get shallowCommits() {
    const file = this.path("shallow");
    return existsSync3(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : [];
  }
  set shallowCommits(ids) {
    if (ids.length) writeWhole(this.path("shallow"), `${ids.join("\n")}
`);
    else rmSync(this.path("shallow"), { force: true });
  }
  async close() {
    await this.objects.close();
    process.off("exit", this.#remove);
    temporaryFolders.delete(this.directory);
    this.#remove();
  }
};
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

// src/series/bundle.ts
init_errors();
function parseBundle({ name, data }, ref) {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const headerEnd = bytes.indexOf("\n\n");
  if (headerEnd < 0) throw damaged(name, "it ends inside its header");
  const [signature, ...lines2] = bytes.toString("utf8", 0, headerEnd).split("\n");
  if (!/^# v[23] /.test(signature))
    throw new UserError(`${name} is a '${signature}'. Only versions 2 and 3 can be read.`);
  let objectFormat = "sha1";
  const prerequisites = [];
  const heads = /* @__PURE__ */ new Map();
  for (const line of lines2) {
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

// src/series/default-branch.ts
init_collections();
init_errors();
function refOf(git, name) {
  return git.text(["rev-parse", "--verify", "--quiet", "--symbolic-full-name", name], { allow: [1, 128] });
}
async function defaultBranches(git, remotes = ["upstream", "origin"]) {
  const places = [
    ...remotes.map((remote) => ["HEAD", "main", "master"].map((name) => `refs/remotes/${remote}/${name}`)),
    ["refs/heads/main", "refs/heads/master"]
  ];
  const lines2 = await git.lines(["for-each-ref", "--format=%(refname) %(symref)", ...places.flat()]);
  const targets = new Map(lines2.map((line) => line.split(" ")).map(([ref, target]) => [ref, target || ref]));
  return places.flatMap((refs) => refs.flatMap((ref) => targets.get(ref) ?? []).slice(0, 1));
}
function shortRef(ref) {
  return ref.replace(/^refs\/(heads|remotes)\//, "");
}
async function requireBase(git, base) {
  await requireCommit(git, base, "--base");
  return base;
}
async function baseOfCommits({ git }, names, base) {
  if (base !== void 0) return requireBase(git, base);
  const [branch] = await defaultBranches(git);
  if (!branch)
    throw new UserError(`'${names[0]}' needs a base, and there is no default branch here. Name one with --base.`);
  const own = await allInOrder(
    names.map((name) => git.text(["rev-list", "--max-count=1", "--end-of-options", `${branch}..${name}`, "--"]))
  );
  const inBase = names.find((_, index) => !own[index]);
  if (inBase === void 0) return branch;
  const alone = await findCommit(git, `${inBase}^2`) ? `${inBase}^- for what that merge brought` : `${inBase}^! for that commit alone`;
  throw new UserError(
    `'${inBase}' has no commits that ${shortRef(branch)} lacks. Name an earlier base with --base, or write BASE..${inBase}, or ${alone}.`
  );
}

// src/series/last-push.ts
init_collections();
init_errors();
import { existsSync as existsSync4 } from "node:fs";
import { resolve as resolve2 } from "node:path";
async function rangesSinceLastPush({ git, config }, { base: named3, onWarning }) {
  const head = await refOf(git, "HEAD");
  if (!head.startsWith("refs/heads/")) {
    const folders = await git.lines(["rev-parse", "--git-path", "rebase-merge", "--git-path", "rebase-apply"]);
    throw new UserError(
      folders.some((folder) => existsSync4(resolve2(git.cwd, folder))) ? "a rebase is in progress. Finish it with git rebase --continue, or compare what is done so far: range-diff ORIG_HEAD" : "no branch is checked out, so there is no last push. Name the two sides; see --help."
    );
  }
  const branch = head.slice("refs/heads/".length);
  const tracked = configValue(config, `branch.${branch}.remote`);
  const remote = tracked && tracked !== "." ? tracked : "origin";
  const pushRemote = configValue(config, `branch.${branch}.pushremote`) ?? configValue(config, "remote.pushdefault") ?? remote;
  const defaults = await defaultBranches(git, unique(["upstream", "origin", remote]));
  const ownName = `refs/remotes/${pushRemote}/${branch}`;
  const candidates = await Promise.all(["@{push}", ownName, "@{upstream}"].map((name) => refOf(git, name)));
  const pushed = candidates.find(
    (ref) => ref === ownName || ref.startsWith("refs/remotes/") && !defaults.includes(ref)
  );
  const earlier = pushed ?? await previousVersion(git, branch, defaults);
  if (!pushed)
    onWarning?.(
      `'${branch}' has not been pushed, so it is compared with ${earlier}, where it was before its last change.`
    );
  if (pushed && named3 === void 0 && defaults.includes(pushed))
    return { sides: [`HEAD..${pushed}`, `${pushed}..HEAD`] };
  const base = named3 === void 0 ? defaults.find((ref) => ref !== head) : await requireBase(git, named3);
  if (base === void 0)
    throw new UserError(`cannot tell the default branch of '${remote}'. Name the base with --base.`);
  return { sides: [`${base}..${earlier}`, `${base}..HEAD`], base };
}
async function previousVersion(git, branch, defaults) {
  const previous = `${branch}@{1}`;
  const id = await findCommit(git, previous);
  if (id && await git.text(["rev-list", "--max-count=1", id, "--not", ...defaults, "--"])) return previous;
  throw new UserError(
    `'${branch}' has not been pushed, and its reflog has no earlier version at ${previous}. Name the earlier side; git reflog ${branch} lists them.`
  );
}

// src/git/snapshots.ts
init_text();
import { copyFileSync as copyFileSync2, existsSync as existsSync5, statSync as statSync2, utimesSync } from "node:fs";
async function workTreeSnapshot(repository, workspace) {
  const index = workspace.newIndex();
  if (existsSync5(repository.indexFile)) {
    copyFileSync2(repository.indexFile, index.GIT_INDEX_FILE);
    const { atime, mtime } = statSync2(repository.indexFile);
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

// src/series/mail/alongside.ts
init_hunk();
init_print();
init_series();
async function alongsideMail(sides, { repository, workspace, base }) {
  const mailed = sides.map((side2) => ({ ...side2, patches: side2.patches.map(asMailed) }));
  if (!repository || !workspace) return mailed;
  const named3 = base === void 0 ? void 0 : await requireCommit(repository.git, base);
  const stated = sides.map((side2) => side2.trees?.start ?? side2.forkPoint ?? named3);
  const shared = stated.find(Boolean) ?? await findCommit(repository.git, "HEAD");
  return Promise.all(
    mailed.map((side2, index) => {
      const onto = stated[index] ?? shared;
      return side2.mail && onto ? applied(workspace, side2, onto) : side2;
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
    const found2 = changes.get(file.before?.path ?? pathOf(file))?.before;
    return !file.before?.id || file.copied || sameId(file.before.id, found2?.id);
  });
  return fits ? { ...series, forkPoint: base, trees: { start: base, head: await commitTree(workspace, tree, "mail", base) } } : series;
}

// src/series/range.ts
init_collections();
init_errors();
init_limits();

// src/git/history-index.ts
import { existsSync as existsSync6 } from "node:fs";
import { join as join6 } from "node:path";
var MAX_OBJECTS_PER_MERGE = 5e3;
var written = /* @__PURE__ */ new WeakMap();
var MANY_MERGES = 100;
async function prepareToRedo(workspace, merges) {
  if (merges.length < MANY_MERGES) return [merges];
  await indexHistoryFor(workspace, merges);
  const half = Math.floor(merges.length / 2);
  return [merges.slice(0, half), merges.slice(half)];
}
async function indexHistoryFor(workspace, merges) {
  const { git, borrowedObjects } = workspace;
  if (!borrowedObjects) return;
  if (["commit-graph", "commit-graphs"].some((name) => existsSync6(join6(borrowedObjects, "info", name)))) return;
  const write = async () => {
    const counts = await git.text(["count-objects", "-v"], { env: { GIT_OBJECT_DIRECTORY: borrowedObjects } });
    if (Number(/^in-pack: (\d+)/m.exec(counts)?.[1]) > merges.length * MAX_OBJECTS_PER_MERGE) return;
    await git.run(["commit-graph", "write", "--stdin-commits"], { input: `${merges.join("\n")}
` });
  };
  if (!written.has(workspace))
    written.set(
      workspace,
      write().catch(() => void 0)
    );
  await written.get(workspace);
}

// src/git/log.ts
var RECORD_START = "\ncommit ";
var FORMAT = ["--pretty=medium", "--patch", "--full-index", "--find-renames", "--ignore-submodules=none"];
async function readLog(git, ids, options) {
  const args = ["log", "--stdin", "--no-walk=unsorted", ...FORMAT, ...options.flags, "--", ...options.paths ?? []];
  let searched = [];
  let rest = Buffer.alloc(0);
  await git.stream(args, { ...options, input: `${ids.join("\n")}
` }, (chunk) => {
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

// src/series/log-record.ts
init_hunk();
init_parse();
init_text();
init_series();
var INDENT2 = "    ";
var LABELLED_MARKER = /^(-(?:<{7}|>{7}|\|{7})) [0-9a-f]{4,} \(.*/s;
function parseLogRecord(record) {
  const text2 = decodeText(record);
  const diffStart = text2.indexOf("\ndiff --git ") + 1 || text2.length;
  const [first, ...header] = text2.slice(0, diffStart).split("\n");
  const sections = [{ title: "", lines: [] }];
  for (const line of header) {
    if (line.startsWith(INDENT2)) sections[sections.length - 1].lines.push(line.slice(INDENT2.length));
    else if (/^Notes.*:$/.test(line)) sections.push({ title: line.slice(0, -1), lines: [] });
  }
  const [{ lines: message }, ...notes] = sections.map(({ title, lines: lines2 }) => ({ title, lines: tidyMessage(lines2) }));
  const merge2 = header[0].startsWith("Merge: ");
  const files = parsePatch(text2.slice(diffStart));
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

// src/series/range.ts
async function readRange(workspace, name, range, options) {
  const { git } = workspace;
  const { abbrev, likeGit } = options;
  const { commits, forkPoints } = likeGit ? { commits: await listCommits(git, range, { abbrev, ...likeGit }), forkPoints: [] } : await listOwnCommits(git, range, { abbrev });
  checkCommitCount(name, commits.length, options.limits);
  const shallow = new Set(workspace.shallowCommits);
  if (commits.some(({ id }) => shallow.has(id)) || await findGap(workspace, commits))
    throw new UserError(`${name} reaches the end of this shallow clone's history. Run git fetch --unshallow first.`);
  if (likeGit) workspace.ignoreMergeAttributes();
  const findTrees = async () => {
    if (likeGit) return void 0;
    const head = await mergeAll(workspace, [range.head, ...range.otherHead ? [range.otherHead] : []]);
    return treesOf(workspace, forkPoints, head);
  };
  const [trees, patches] = await allInOrder([findTrees(), readPatches(workspace, name, commits, options)]);
  const tip = range.tip ?? (forkPoints.length > 1 && range.excluded.length === 1 ? range.excluded[0] : void 0);
  return { patches, forkPoint: forkPoints.at(0) ?? null, head: range.head, trees, commits, tip };
}
async function readPatches(workspace, name, commits, { merges, likeGit, notesFlags = [], limits, onProgress }) {
  const { git } = workspace;
  const formatOf = ({ parents }) => {
    if (parents.length < 2) return "no merge";
    return merges === "remerge" && parents.length > 2 ? "octopus" : merges;
  };
  const patchesOf = /* @__PURE__ */ new Map();
  const watch = patchMeter(name, limits);
  const onRecord = (record) => {
    const patch = parseLogRecord(record);
    append(patchesOf, patch.id, patch);
    onProgress?.({ step: `Reading ${name}`, done: patchesOf.size, total: commits.length });
  };
  const read = async ([format2, group]) => {
    if (format2 === "off") return;
    const flags = [...notesFlags, ...likeGit ? [] : ["--no-expand-tabs", "--no-mailmap"]];
    if (format2 !== "no merge" && format2 !== "octopus")
      flags.push(`--diff-merges=${format2 === "combined" ? "separate" : format2}`);
    const ids = group.map(({ id }) => id).reverse();
    const shares = format2 === "remerge" ? await prepareToRedo(workspace, ids) : [ids];
    await allInOrder(shares.map((share) => readLog(git, share, { ...likeGit, flags, watch, onRecord })));
  };
  const [changeIds] = await allInOrder([
    Promise.all(likeGit ? [] : commits.map(({ id }) => changeIdHeader(workspace, id))),
    allInOrder([...groupBy(commits, formatOf)].map(read))
  ]);
  const all = [];
  for (const [index, commit] of commits.entries()) {
    const { id, shortId: shortId2, parents } = commit;
    const own = (patchesOf.get(id) ?? []).map((patch) => ({ ...patch, shortId: shortId2, headerId: changeIds.at(index) }));
    if (formatOf(commit) === "octopus") {
      all.push({
        ...own[0],
        files: await diffTrees(git, [await mergeAll(workspace, parents), id], ["--find-renames"], { watch })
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

// src/series/revisions.ts
var PARENT_SUFFIX = /^(.+)\^(?:!|-(\d*))$/s;
function isRange(text2) {
  return text2.includes("..") || PARENT_SUFFIX.test(text2);
}
async function resolveRanges(git, texts, base) {
  const ends = texts.map(revisionsIn);
  const ids = await requireCommits(git, [...ends.flat(), ...base === void 0 ? [] : [base]]);
  const tip = base === void 0 ? void 0 : ids.pop();
  return Promise.all(
    ends.map(async ({ length }, index) => {
      const [head, other] = ids.splice(0, length);
      if (!other) return { head, tip, excluded: await git.lines(["rev-parse", `${head}^@`]) };
      if (!texts[index].includes("...")) return { head, tip, excluded: [other] };
      const excluded = await git.lines(["merge-base", "--all", other, head], { allow: [1] });
      return { head, tip, excluded, otherHead: excluded.includes(other) ? void 0 : other };
    })
  );
}
function revisionsIn(text2) {
  const [, commit, parent] = PARENT_SUFFIX.exec(text2) ?? [];
  if (commit) return parent === void 0 ? [commit] : [commit, `${commit}^${parent || 1}`];
  const [, from, to] = /^(.*?)\.{2,3}(.*)$/s.exec(text2) ?? [];
  return [to, from].map((end) => end || "HEAD");
}

// src/series/sources.ts
init_errors();
import { createReadStream, readFileSync as readFileSync2, statSync as statSync3 } from "node:fs";
init_limits();
var STASH = /^(refs\/)?stash(@\{[^}]*\}|\^\{\/.*\})?$/s;
var VERSION2 = /^v\d{1,9}(\.\d{1,3})?$/i;
async function identifySource(side2, options) {
  if (typeof side2 !== "string") return fromContent(side2);
  const { cwd, repository, limits } = options;
  const file = findFile(cwd, side2);
  if (!file) {
    if (STASH.test(side2)) return { kind: "stash", name: side2 };
    if (isRange(side2) && !/^\.\.[/\\]|[/\\]\.\.[/\\]/.test(side2)) return { kind: "range", name: side2 };
    if (repository && await findCommit(repository.git, side2)) return { kind: "commit", name: side2 };
    const suggestion = repository && await suggestRef(repository.git, side2);
    throw new UserError(
      `'${side2}' is not a file, a branch or a range such as main..topic.${suggestion || " Check the name."}`
    );
  }
  if (repository && await isRevision(repository, side2)) {
    const asRevision = isRange(side2) ? "spell the range with commit ids" : `BASE..${side2} for the revision`;
    throw new UserError(
      `'${side2}' is ambiguous: it is both a file and a revision. Write ./${side2} for the file, or ${asRevision}.`
    );
  }
  const path = absolutePath(file.name, cwd);
  if (file.folder) return { kind: "folder", name: file.name, path, version: versionIn(file.name, file.ref) };
  checkPatchBytes(file.name, file.size, limits);
  const data = file.size ? readFileSync2(path) : await readAll(file.name, createReadStream(path), limits);
  return fromContent({ name: file.name, data }, file.ref);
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
  return { kind: "mail", ...content, version: versionIn(content.name, ref) };
}
function versionIn(name, ref) {
  if (ref === void 0) return void 0;
  if (VERSION2.test(ref)) return Number(ref.slice(1));
  throw new UserError(
    `${name} is not a git bundle, so '#${ref}' names nothing in it. For one version of a series, write ${name}#v2.`
  );
}
function findFile(cwd, side2) {
  const cuts = [...side2.matchAll(/#/g)].map((match3) => match3.index);
  for (const cut of [side2.length, ...cuts.reverse()].filter(Boolean)) {
    const name = side2.slice(0, cut);
    try {
      const stats = statSync3(absolutePath(name, cwd));
      const ref = cut < side2.length ? side2.slice(cut + 1) : void 0;
      const folder = stats.isDirectory();
      if (ref === void 0 || !folder || VERSION2.test(ref)) return { name, ref, size: stats.size, folder };
    } catch {
    }
  }
  return void 0;
}
async function isRevision({ git }, side2) {
  if (/^\.{1,2}([/\\]|$)/.test(side2)) return false;
  if (!isRange(side2)) return await findCommit(git, side2) !== void 0;
  return resolveRanges(git, [side2]).then(
    () => true,
    () => false
  );
}

// src/series/uncommitted.ts
init_errors();
async function readStash(repository, workspace, name, options) {
  const { id, parents, author, message } = await findStashEntry(repository, name);
  const subject = message.replace(/^(WIP on [^:]*):.*/, "$1");
  const head = await commitTree(workspace, await stashSnapshot(workspace, id, parents), subject, parents[0]);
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
  const format2 = [
    "--walk-reflogs",
    "--no-show-signature",
    "--no-color",
    "--encoding=UTF-8",
    "--format=%H %P%x00%an <%ae>%x00%gs"
  ];
  const entries2 = (await git.lines(["log", ...format2, "refs/stash", "--"])).map((line) => {
    const [ids, author, message] = line.split("\0");
    const [id2, ...parents] = ids.split(" ");
    return { id: id2, parents, author, message };
  });
  const text2 = /\^\{\/(.*)\}$/s.exec(name)?.[1];
  const id = text2 === void 0 ? await findCommit(git, name.replace(/^stash/, "refs/stash")) : void 0;
  const entry = text2 === void 0 ? entries2.find((each) => each.id === id) : entries2.find((each) => each.message.includes(text2)) ?? entries2.find((each) => matches(text2, each.message));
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
  const head = await commitTree(workspace, tree, "Uncommitted changes", parent);
  const { patches } = await readRange(workspace, "the work tree", { head, excluded: [parent] }, options);
  const uncommitted = patches.filter((patch) => patch.files.length).map((patch) => ({
    ...patch,
    id: patch.id.replace(/./g, "0"),
    shortId: patch.shortId.replace(/./g, "0"),
    author: series.patches.at(-1)?.author ?? patch.author
  }));
  return { ...series, patches: [...series.patches, ...uncommitted], trees: series.trees && { ...series.trees, head } };
}

// src/series/read.ts
async function withSides(wanted, use) {
  const cwd = absolutePath(wanted.cwd ?? ".");
  const repository = await findRepository(cwd);
  const { sources, base } = await identifySides(wanted, cwd, repository);
  const bundles = parseBundles(sources, repository);
  const objectFormat = repository?.objectFormat ?? [...bundles.values()].at(0)?.objectFormat;
  const workspace = objectFormat ? new Workspace({ objectFormat, repository }) : void 0;
  try {
    const [ranges, likeGit] = await allInOrder([
      rangesOf(sources, bundles, base, { repository, workspace }),
      gitsView(wanted, repository)
    ]);
    const options = { ...wanted.reading, likeGit };
    const baseHistory = workspace && localBaseHistory(workspace);
    const read = (source) => readSource(source, { repository, workspace, range: ranges.get(source), options });
    let [before, after] = await allInOrder(sources.map(read));
    for (const [index, { patches }] of [before, after].entries()) {
      const lacking = patches.flatMap(({ mayLack = [] }) => mayLack);
      if (lacking.length)
        wanted.onWarning?.(
          `${sources[index].name} has less of ${lacking.join(", ")} than its diffstat lists. The diffstat is stale, or the patch was cut off.`
        );
    }
    if (before.mail || after.mail) {
      const place = wanted.gitPaths ? {} : { repository, workspace, base: wanted.base };
      [before, after] = await alongsideMail([before, after], place);
    }
    if (wanted.worktree) {
      after = await withWorkTree(...inRepository("--worktree", { repository, workspace }), after, options);
    }
    return await use({ before, after, workspace, baseHistory, workTree: repository?.workTree });
  } catch (error) {
    if (repository && error instanceof GitError) await requireGitVersion(repository.git);
    throw error;
  } finally {
    await workspace?.close();
  }
}
async function identifySides(wanted, cwd, repository) {
  const { before, after } = wanted;
  const { limits } = wanted.reading;
  if (before === void 0 && after === void 0) {
    const { sides, base: base2 } = await rangesSinceLastPush(
      requireRepository(repository, "comparing with the last push"),
      wanted
    );
    return { sources: sides.map((name) => ({ kind: "range", name })), base: base2 };
  }
  if (before === void 0 || after === void 0) throw new UserError("give both sides, before and after, or neither.");
  const sources = await allInOrder([before, after].map((name) => identifySource(name, { cwd, repository, limits })));
  const commits = sources.flatMap(({ kind, name }) => kind === "commit" ? name : []);
  const base = repository && commits.length ? await baseOfCommits(repository, commits, wanted.base) : wanted.base;
  const isForMail = wanted.base !== void 0 && sources.some(({ kind }) => kind === "mail" || kind === "folder");
  return {
    sources: sources.map(
      (source) => source.kind === "commit" ? { kind: "range", name: `${base}..${source.name}` } : source
    ),
    base: isForMail ? void 0 : base
  };
}
function parseBundles(sources, repository) {
  const bundles = /* @__PURE__ */ new Map();
  for (const source of sources) {
    if (source.kind !== "bundle") continue;
    const bundle = parseBundle(source, source.ref);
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
  if (repository?.workTree) return { paths, cwd: repository.git.cwd, env: { GIT_WORK_TREE: repository.workTree.top } };
  const head = repository && await findCommit(repository.git, "HEAD");
  return { paths, config: head ? { "mailmap.blob": `${head}:.mailmap` } : {} };
}
function inRepository(purpose, place) {
  return [requireRepository(place.repository, purpose), place.workspace];
}
async function rangesOf(sources, bundles, base, { repository, workspace }) {
  const named3 = sources.filter(({ kind }) => kind === "range");
  const names = named3.map(({ name }) => name);
  const resolved = names.length ? await resolveRanges(requireRepository(repository, `'${names[0]}'`).git, names, base) : [];
  const ranges = new Map(named3.map((source, index) => [source, resolved[index]]));
  if (!workspace || !bundles.size) return ranges;
  await unbundle(workspace, [...bundles.values()]);
  for (const [source, bundle] of bundles) ranges.set(source, await rangeOfBundle(workspace, bundle));
  return ranges;
}
async function readSource(source, context) {
  const { workspace, range, options } = context;
  if (source.kind === "mail" || source.kind === "folder") {
    const { readMail: readMail2 } = await Promise.resolve().then(() => (init_series2(), series_exports));
    return readMail2(source, options.limits);
  }
  if (workspace && range) {
    if (await isBaseCutOff(workspace, range))
      throw new UserError(
        `this shallow clone cannot tell where ${source.name} starts. Run git fetch --unshallow first.`
      );
    return readRange(workspace, source.name, range, options);
  }
  return readStash(...inRepository(`'${source.name}'`, context), source.name, options);
}

// src/library/local-backport.ts
init_errors();

// src/compare/backport/backport.ts
init_collections();

// src/compare/verdict/backport-diff.ts
init_collections();
async function replayOriginals(workspace, originals, onto) {
  const inTurn = await replayInTurn(workspace, originals, onto);
  if (inTurn || originals.length < 2) return inTurn;
  const together = await combine(workspace, originals);
  return together && replayInTurn(workspace, [together], onto);
}
async function diffBackport(workspace, originals, backport, options) {
  const tree = await replayOriginals(workspace, originals, backport.start);
  return tree ? inBackportTerms(workspace, await diffCleanTrees(workspace, [tree, backport.head], options), backport) : void 0;
}
async function diffCopy(workspace, originals, copy, options) {
  const beforeLast = await replayInTurn(workspace, originals.slice(0, -1), copy.start);
  const trees = beforeLast ? originals.at(-1) : await combine(workspace, originals);
  if (!trees) return void 0;
  const diff = await diffAgainstReplay(
    workspace,
    trees,
    { start: beforeLast ?? copy.start, head: copy.head },
    [],
    options
  );
  return inBackportTerms(workspace, diff, copy);
}
async function combine(workspace, [first, ...others]) {
  const head = await replayInTurn(workspace, others, first.head);
  return head ? { start: first.start, head } : void 0;
}
async function replayInTurn(workspace, changes, onto) {
  let tree = onto;
  for (const change of changes) {
    const result = await replay(workspace, change, tree);
    if (result.conflicts.length) return void 0;
    tree = result.tree;
  }
  return tree;
}
async function inBackportTerms({ objects }, diff, { start, head }) {
  const paths = diff.files.map(({ path }) => path);
  const [atStart, atHead] = await allInOrder([start, head].map((end) => filesAt(objects, end, paths)));
  const convert = (fact, path) => {
    if (fact.kind === "conflict") return { ...fact, kind: "backport conflict" };
    if (fact.kind !== "created" || !atStart.has(path)) return fact;
    return { kind: "not removed", isEdited: atStart.get(path)?.id !== atHead.get(path)?.id };
  };
  const files = diff.files.map((file) => ({
    ...file,
    fileFacts: file.fileFacts.map((fact) => convert(fact, file.path))
  }));
  return { ...diff, files };
}

// src/compare/backport/branch.ts
init_errors();
init_limits();
var MAX_BRANCH_COMMITS = 2e5;
function checkBranchLength(name, length) {
  if (length <= MAX_BRANCH_COMMITS) return;
  throw new LimitError(
    `${name} has gained more than ${MAX_BRANCH_COMMITS} commits since the backport's target left it, which is too many to search. Name a branch that is closer to the target.`
  );
}
async function readBranchCommits({ git, shallowCommits }, name, range) {
  const format2 = [
    "--topo-order",
    "--no-commit-header",
    "--format=%x00%H %h %T %at %ct %P%n%ae %at%n%B",
    `--max-count=${MAX_BRANCH_COMMITS + 1}`
  ];
  const records = (await git.text(["rev-list", ...format2, ...rangeArguments(range), "--"])).split("\0").slice(1);
  checkBranchLength(name, records.length);
  const commits = records.reverse().map((record) => {
    const [ids, authorship, ...message] = record.trimEnd().split(/\r?\n/);
    const [id, shortId2, tree, authorTime, commitTime, ...parents] = ids.trim().split(" ");
    return {
      id,
      shortId: shortId2,
      tree,
      parents,
      authorship,
      authorTime: Number(authorTime),
      commitTime: Number(commitTime),
      message
    };
  });
  const cutOff = new Set(shallowCommits);
  if (commits.some(({ id }) => cutOff.has(id)))
    throw new UserError(`${name} reaches the end of this shallow clone's history. Run git fetch --unshallow first.`);
  return commits;
}
function firstParentLine(commits) {
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  const line = [];
  for (let commit = commits.at(-1); commit; commit = byId.get(commit.parents[0])) line.push(commit);
  return line.reverse();
}
function findBringingMerges(commits) {
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  const mainLine = firstParentLine(commits);
  const seen = new Set(mainLine);
  const broughtBy = /* @__PURE__ */ new Map();
  for (const merge2 of mainLine) {
    const waiting = merge2.parents.slice(1);
    for (let id = waiting.pop(); id; id = waiting.pop()) {
      const commit = byId.get(id);
      if (!commit || seen.has(commit)) continue;
      seen.add(commit);
      broughtBy.set(commit, merge2);
      waiting.push(...commit.parents);
    }
  }
  return broughtBy;
}
function changeOfCommit({ id, parents }) {
  return { start: parents.at(0) ?? emptyTreeLike(id), head: id };
}
async function readChanges({ git }, branch, commits, others = []) {
  await branch.fetchTrees([...commits.flatMap(({ id, parents }) => [id, ...parents.slice(0, 1)]), ...others]);
  return filesChangedByEach(git, commits);
}

// src/compare/backport/copies.ts
init_collections();
import { isDeepStrictEqual as isDeepStrictEqual5 } from "node:util";
var MAX_SEARCHED = 1e3;
async function findCopies(search2, { patches, commits = [] }, trees) {
  const { workspace, branch, finder } = search2;
  const own = await readBranchCommits(workspace, "the backport", {
    head: trees.head,
    excluded: commits.length ? boundaryOf(commits) : [trees.head]
  });
  const byId = new Map(own.map((commit) => [commit.id, commit]));
  const named3 = patches.map((patch) => {
    const commit = byId.get(patch.id);
    return { patches: [patch], trees: changeOfCommit(commit), originals: patch.merge ? [] : finder.originalsOf(commit) };
  });
  const unnamed = named3.filter(({ patches: [patch], originals }) => patch.files.length && !originals.length);
  if (!unnamed.length) return named3;
  const whole = { patches, trees, originals: [] };
  const time = byId.get(unnamed[0].patches[0].id)?.authorTime ?? 0;
  const found2 = await findByContent(search2, [whole, ...unnamed.filter(({ patches: [patch] }) => !patch.merge)], time);
  const ofWhole = found2.get(whole);
  const promised = named3.flatMap(({ patches: [patch], originals }) => patch.files.length ? [] : originals);
  if (ofWhole) return [{ ...whole, originals: finder.inBranchOrder([...ofWhole, ...promised]) }];
  const copies = named3.map((copy) => ({ ...copy, originals: found2.get(copy) ?? copy.originals }));
  const described = copies.some(({ originals }) => originals.length) ? [] : finder.originalsInDescription(branch.description ?? "");
  return described.length ? [{ ...whole, originals: described }] : copies;
}
async function findByContent({ workspace, branch, commits }, copies, time) {
  const { git, objects } = workspace;
  const distance = ({ commitTime }) => Math.abs(commitTime - time);
  const nearest = firstParentLine(commits).sort((a, b) => distance(a) - distance(b)).slice(0, MAX_SEARCHED);
  const changesOf2 = await readChanges(workspace, branch, nearest);
  const pathsOf2 = (changes = []) => changes.map(({ path }) => path).join("\0");
  const byPaths = groupBy(nearest, ({ id }) => pathsOf2(changesOf2.get(id)));
  const searches = [];
  for (const copy of copies) {
    const changes = await changedFiles(git, copy.trees.start, copy.trees.head);
    if (changes.length) searches.push({ copy, changes, candidates: byPaths.get(pathsOf2(changes)) ?? [] });
  }
  await branch.fetchFiles(
    filesOfChanges(searches.flatMap(({ candidates }) => candidates.flatMap(({ id }) => changesOf2.get(id) ?? [])))
  );
  const found2 = /* @__PURE__ */ new Map();
  const balances = /* @__PURE__ */ new Map();
  for (const { copy, changes, candidates } of searches) {
    const balance = candidates.length ? await lineBalance(workspace, changes) : void 0;
    for (const candidate of candidates) {
      balances.set(
        candidate,
        balances.get(candidate) ?? await lineBalance(workspace, changesOf2.get(candidate.id) ?? [])
      );
      if (!isDeepStrictEqual5(balance, balances.get(candidate))) continue;
      const replayed = await replayOriginals(workspace, [changeOfCommit(candidate)], copy.trees.start);
      if (!replayed || await treeOf(objects, replayed) !== await treeOf(objects, copy.trees.head)) continue;
      found2.set(copy, [candidate]);
      break;
    }
  }
  return found2;
}
async function lineBalance(workspace, changes) {
  const balance = /* @__PURE__ */ new Map();
  for (const [at, file] of filesOfChanges(changes).entries())
    for (const line of await readLines(workspace, file ?? void 0) ?? [])
      balance.set(line, (balance.get(line) ?? 0) + (at % 2 ? 1 : -1));
  return new Map([...balance].filter(([, amount]) => amount));
}

// src/compare/backport/flaws.ts
init_collections();
init_series();

// src/compare/backport/follow-ups.ts
init_collections();
function findMissingFollowUps(finder, picked, broughtBy) {
  const followUps = finder.followUps();
  const membersOf = groupBy(broughtBy.keys(), (commit) => broughtBy.get(commit));
  const relatives = (commit) => [
    commit,
    broughtBy.get(commit) ?? commit,
    ...membersOf.get(commit) ?? []
  ];
  const included = new Set(picked.flatMap(relatives));
  return picked.flatMap(
    (original) => unique(relatives(original)).flatMap((commit) => followUps.get(commit) ?? []).filter(({ commit }) => !included.has(commit)).map((followUp) => ({ ...followUp, original }))
  );
}

// src/compare/backport/flaws.ts
async function checkOriginals(search2, originals, backport) {
  const { workspace, branch, commits, finder } = search2;
  const tip = branch.gained.head;
  const broughtBy = findBringingMerges(commits);
  const merges = unique(originals.flatMap((original) => broughtBy.get(original) ?? []));
  await fetchChanges(search2, originals, merges, [tip, backport.start, backport.head]);
  const flawOf = /* @__PURE__ */ new Map();
  const followUps = [];
  for (const { kind, commit, original } of findMissingFollowUps(finder, originals, broughtBy)) {
    if (kind === "revert" && await hasChange(workspace, tip, changeOfCommit(original))) continue;
    if (kind === "revert") flawOf.set(original, "taken out");
    if (!followUps.some(({ id }) => id === commit.id)) followUps.push({ kind, ...named2(commit), original: original.id });
  }
  for (const original of originals) {
    const { start, head } = changeOfCommit(original);
    const isLackedBy = (tree) => hasChange(workspace, tree, { start: head, head: start });
    if (await isLackedBy(tip) && !await isLackedBy(backport.head)) flawOf.set(original, "taken out");
  }
  const onTarget = await readBranchCommits(workspace, "the target branch", branch.onTarget);
  const pickedBefore = new Set(onTarget.flatMap((commit) => finder.namedBy(commit)));
  const membersOf = groupBy(finder.inBranchOrder([...broughtBy.keys()]), (commit) => broughtBy.get(commit));
  const copied = new Set(originals);
  const lacks = [];
  for (const merge2 of merges) {
    const members = membersOf.get(merge2) ?? [];
    const picked = members.filter((member) => copied.has(member));
    if (!await mergeHas(search2, merge2, picked)) for (const member of picked) flawOf.set(member, "taken back");
    if (copied.has(merge2)) continue;
    lacks.push(
      ...members.filter((member) => member.parents.length < 2 && !copied.has(member) && !pickedBefore.has(member))
    );
  }
  for (const original of originals) if (pickedBefore.has(original)) flawOf.set(original, "picked twice");
  return { flawOf, followUps, lacks: lacks.length ? lacks.map(named2) : void 0 };
}
function named2(commit) {
  return { id: commit.id, subject: subjectOf(commit) };
}
async function fetchChanges({ workspace, branch }, originals, merges, ends) {
  const aroundMerges = merges.flatMap(({ id, parents }) => [id, parents[0]]);
  const changesOf2 = await readChanges(workspace, branch, originals, [...ends, ...aroundMerges]);
  const changes = [...changesOf2.values()].flat();
  const paths = unique(changes.map(({ path }) => path));
  const elsewhere = await allInOrder([...ends, ...aroundMerges].map((end) => filesAt(workspace.objects, end, paths)));
  await branch.fetchFiles([...filesOfChanges(changes), ...elsewhere.flatMap((files) => [...files.values()])]);
}
async function mergeHas({ workspace }, merge2, picked) {
  for (const start of [merge2.parents[0], changeOfCommit(picked[0]).start]) {
    const head = await replayOriginals(workspace, picked.map(changeOfCommit), start);
    if (head) return hasChange(workspace, merge2.id, { start, head });
  }
  return false;
}

// src/compare/backport/backport.ts
async function compareBackport(workspace, after, branch, { reading, comparing: options }) {
  const trees = after.trees;
  const commits = await readBranchCommits(workspace, branch.name, branch.gained);
  const search2 = { workspace, branch, commits, finder: new OriginalFinder(commits) };
  const copies = await findCopies(search2, after, trees);
  const originals = search2.finder.inBranchOrder(copies.flatMap((copy) => copy.originals));
  const { flawOf, ...findings } = await checkOriginals(search2, originals, trees);
  const whole = await diffBackport(workspace, originals.map(changeOfCommit), trees, options);
  const held = [];
  for (const copy of copies)
    held.push(whole && copies.length === 1 ? whole : await diffOfCopy(workspace, after, copy, options));
  const diffs = held.map((diff, at) => {
    const files = copies[at].patches.flatMap((patch) => patch.files);
    return diff ?? { files: cleanFiles(files), readPatch: async () => files };
  });
  const net = whole ?? joinDiffs(diffs);
  const flaws = flawsOfCopies(search2, copies, flawOf, { isProved: !!whole, files: net.files }).map(
    (flaw, at) => flaw ?? (!whole && !held[at] && copies[at].originals.length ? "not combined" : void 0)
  );
  const patches = await readPatches(workspace, branch.name, originals, { ...reading, merges: "first-parent" });
  const before = { patches, forkPoint: null, head: null };
  const sides = { before, after, workspace };
  const entries2 = await entriesOf(sides, copies, diffs, flaws, options);
  const isReplayedInFull = !!whole && !trees.forkPoints;
  const isUnproved = !isReplayedInFull && !net.files.length || !originals.length && copies.length > 0;
  const generated = await findGenerated(sides);
  const comparison = {
    version: 1,
    ...judge({ netDiff: net.files, entries: entries2, doubts: isUnproved || flaws.some(Boolean) ? ["flawed backport"] : [] }),
    // The entries and the follow-ups say what is wrong with a backport.
    doubts: [],
    basis: "replay",
    before: endsOf(before),
    after: endsOf(after),
    entries: entries2,
    netDiff: net.files,
    backport: { branch: branch.name, ...findings, byCommit: !whole || void 0 },
    generated: generated.length ? generated : void 0,
    outsidePaths: 0
  };
  return {
    comparison: markConflictMarkers(comparison),
    patches: { before: before.patches, after: after.patches },
    readPatch: net.readPatch
  };
}
async function diffOfCopy(workspace, { commits = [] }, { patches, trees, originals }, options) {
  if (originals.length) return diffCopy(workspace, originals.map(changeOfCommit), trees, options);
  const parents = commits.find(({ id }) => id === patches[0].id)?.parents ?? [];
  if (parents.length !== 2) return void 0;
  const own = await treesOf(workspace, await mergeBases(workspace.git, parents[0], [parents[1]]), parents[0]);
  return diffCopy(workspace, [own], { start: parents[1], head: trees.head }, options);
}
function joinDiffs(diffs) {
  const byPath = groupBy(
    diffs.flatMap(({ files }) => files),
    ({ path }) => path
  );
  return {
    files: [...byPath.values()].map(joinFiles),
    readPatch: async () => (await allInOrder(diffs.map(({ readPatch }) => readPatch()))).flat()
  };
}
function flawsOfCopies({ commits, finder }, copies, flawOf, net) {
  const ofBranch = new Set(firstParentLine(commits).map(({ id }) => id));
  const isSame2 = net.isProved && !net.files.length;
  const orderMatters = !net.isProved && !net.files.some(hasNewCode);
  const broughtBy = findBringingMerges(commits);
  const areOneWork = (a, b) => a === b || broughtBy.get(a) === b || broughtBy.get(b) === a;
  const earlier = [];
  return copies.map(({ patches, originals }) => {
    const isRepeat = !isSame2 && originals.some((original) => earlier.some((other) => areOneWork(original, other)));
    const isLate = orderMatters && originals.length > 0 && finder.inBranchOrder([...earlier, originals[0]]).at(-1) !== originals[0];
    earlier.push(...originals);
    if (patches.some(({ id }) => ofBranch.has(id))) return "of the branch";
    if (isRepeat) return "picked twice";
    return originals.map((original) => flawOf.get(original)).find(Boolean) ?? (isLate ? "out of order" : void 0);
  });
}
async function entriesOf(sides, copies, diffs, flaws, options) {
  const indexesIn = ({ patches }, commits) => commits.map(({ id }) => patches.findIndex((patch) => patch.id === id)).filter((index) => index >= 0);
  const after = sides.after.patches.map((patch) => ({ ...patch, message: withoutOriginalIds(patch.message) }));
  const context = matchContextOf(sides, /* @__PURE__ */ new Map());
  const entries2 = [];
  for (const [at, { patches, originals }] of copies.entries()) {
    const link2 = { before: indexesIn(sides.before, originals), after: indexesIn(sides.after, patches) };
    const [entry] = await buildEntries({ before: sides.before.patches, after }, [link2], /* @__PURE__ */ new Set(), context, options);
    const [flaw, differences] = [flaws[at], diffs[at].files];
    if (!link2.before.length) entries2.push({ ...entry, flaw, differences });
    else if (differences.length || flaw === "not combined")
      entries2.push({ ...entry, status: "modified", flaw, differences });
    else entries2.push({ ...entry, status: "unchanged", flaw, hunks: [], rewritten: false });
  }
  return entries2;
}

// src/library/local-backport.ts
async function compareLocalBackport(name, options) {
  const { before, after, base, cwd = ".", worktree } = options;
  const settings = settingsOf(options);
  const side2 = after ?? before ?? "HEAD";
  if (before !== void 0 && after !== void 0 || typeof side2 !== "string" || worktree)
    throw new UserError("--backport-of takes one side, the commits of the backport, such as release..topic.");
  if (!isRange(side2) && base === void 0)
    throw new UserError(
      `--backport-of needs the branch that ${side2} is aimed at. Write RELEASE..${side2}, or add --base=RELEASE.`
    );
  const repository = requireRepository(await findRepository(absolutePath(cwd)), "--backport-of");
  const { git } = repository;
  const head = await findCommit(git, name) ?? await findCommit(git, `refs/remotes/origin/${name}`);
  if (!head)
    throw new UserError(
      `cannot find the branch '${name}' that --backport-of names.${await suggestRef(git, name) || " Check the name, or fetch it first."}`
    );
  const [range] = await resolveRanges(git, [isRange(side2) ? side2 : `${base}..${side2}`], base);
  const target = range.tip ?? range.excluded.at(0);
  if (!target)
    throw new UserError(`${side2} starts at a root commit, so it is no backport. Give a range such as release..topic.`);
  const workspace = new Workspace({ objectFormat: repository.objectFormat, repository });
  try {
    const series = await readRange(workspace, side2, range, { ...settings.reading, merges: "remerge" });
    const branch = {
      name,
      gained: { head, excluded: [target, ...range.excluded] },
      onTarget: { head: target, excluded: [head] },
      fetchTrees: async () => {
      },
      fetchFiles: async () => {
      }
    };
    const compared = await compareBackport(workspace, series, branch, settings);
    return await asAsked(compared, await pathFilter(options, repository.workTree), options);
  } finally {
    await workspace.close();
  }
}

// src/library/local.ts
async function compareLocally(options) {
  const { reading, comparing } = settingsOf(options);
  if (options.backportOf !== void 0) return compareLocalBackport(options.backportOf, options);
  return withSides(sidesToRead(options, reading), async (sides) => {
    const filter = await pathFilter(options, sides.workTree);
    return asAsked(await compareSides(sides, comparing), filter, options);
  });
}
function sidesToRead({ before, after, cwd, base, worktree, onWarning }, reading) {
  return { before, after, cwd, base, worktree, onWarning, reading };
}

// src/library/library.ts
async function compare(options = {}) {
  const comparison = await compareLocally(checkedOptions(options));
  const side2 = listedSide(options);
  return toReport({ ...comparison, entries: comparison.entries.filter((entry) => !side2 || entry[side2].length) });
}
function renderText2(report, options = {}) {
  return renderText(fromReport(report), options);
}
function renderMarkdown2(report, options = {}) {
  return renderMarkdown(fromReport(report), options);
}
function renderHtml2(report, options = {}) {
  return renderHtml(fromReport(report), options);
}
function renderJson(report) {
  return jsonText(report);
}
function renderPatch2(report) {
  return renderPatch(report);
}
export {
  UserError,
  applyHunks,
  coalesceHunks,
  compare,
  decodeText,
  diffText,
  encodeText,
  parsePatch,
  printPatch,
  recountHunks,
  renderHtml2 as renderHtml,
  renderJson,
  renderMarkdown2 as renderMarkdown,
  renderPatch2 as renderPatch,
  renderText2 as renderText,
  reverseHunks,
  selectHunks,
  splitHunks
};
