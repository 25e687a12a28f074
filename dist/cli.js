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

// src/collections.ts
function append(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
function groupBy(values, keyOf2) {
  const groups = /* @__PURE__ */ new Map();
  for (const value of values) append(groups, keyOf2(value), value);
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
  for (const list of lists) for (const value of list) all[at++] = value;
  return all;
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
  "src/collections.ts"() {
    "use strict";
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
function withSingleSpaces(line) {
  return line.replace(/[ \t\r\n\v\f]+/g, " ").replace(/ $/, "");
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

// src/git/tree-files.ts
async function filesAt(objects, treeish, paths) {
  const files = /* @__PURE__ */ new Map();
  const visit = async (tree, prefix, below) => {
    const nodes = await readTree(objects, tree);
    const visits = [...byFirstName(below, prefix)].map(async ([name, group]) => {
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
async function withFiles(objects, treeish, files) {
  const rewrite = async (tree, prefix, paths) => {
    const nodes = tree ? await readTree(objects, tree) : /* @__PURE__ */ new Map();
    for (const [name, group] of byFirstName(paths, prefix)) {
      const [node, path] = [nodes.get(name), prefix + name];
      const folder = node?.mode === FOLDER_MODE ? node.id : void 0;
      const deeper = group.filter((each) => each !== path);
      if (folder || files.has(path)) nodes.delete(name);
      const inside = await rewrite(folder, `${path}/`, deeper);
      const file = files.get(path);
      if (inside.size) nodes.set(name, { mode: FOLDER_MODE, id: await writeTree(objects, inside) });
      else if (file) nodes.set(name, file);
    }
    return nodes;
  };
  return files.size ? writeTree(objects, await rewrite(treeish, "", [...files.keys()])) : treeish;
}
function withoutFiles(objects, treeish, paths) {
  return withFiles(objects, treeish, new Map(paths.map((path) => [path, void 0])));
}
async function treeOf(objects, treeish) {
  return (await objects.read(`${treeish}^{tree}`)).id;
}
function byFirstName(paths, prefix) {
  return groupBy(paths, (path) => path.slice(prefix.length).split("/", 1)[0]);
}
async function readTree(objects, treeish) {
  const { id, data } = await objects.read(`${treeish}^{tree}`);
  const nodes = /* @__PURE__ */ new Map();
  for (let at = 0; at < data.length; ) {
    const [space, nameEnd] = [data.indexOf(32, at), data.indexOf(0, at)];
    const mode = data.toString("latin1", at, space).replace(/^0/, "");
    at = nameEnd + 1 + id.length / 2;
    nodes.set(decodeText(data.subarray(space + 1, nameEnd)), { mode, id: data.toString("hex", nameEnd + 1, at) });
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
var FOLDER_MODE;
var init_tree_files = __esm({
  "src/git/tree-files.ts"() {
    "use strict";
    init_collections();
    init_text();
    FOLDER_MODE = "40000";
  }
});

// src/git/attributes.ts
async function attributeFiles({ objects }, commit, paths) {
  const folders = paths.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)));
  const names = unique(["", ...folders]).map((folder) => `${folder}.gitattributes`);
  return [...(await filesAt(objects, commit, names)).values()].filter(({ mode }) => mode.startsWith("100"));
}
async function markedPaths(workspace, commit, paths, mark) {
  const { git, objects } = workspace;
  const files = paths.length ? await attributeFiles(workspace, commit, paths) : [];
  const texts = await Promise.all(files.map(async ({ id }) => (await objects.read(id)).data.toString()));
  const settings = texts.flatMap((text) => text.split("\n")).filter((line) => CLUES[mark].test(line));
  if (!settings.some((line) => mayMatch(line, paths))) return [];
  const env = workspace.newIndex();
  const entries2 = files.map(({ mode, id, path }) => `${mode} ${id}	${path}\0`);
  await git.run(["update-index", "-z", "--index-info"], { env, input: encodeText(entries2.join("")) });
  const names = unique(MARKS[mark].map((setting) => setting.split(" ")[0]));
  const asked = paths.filter((path) => !/(^|\/)\.\.(\/|$)|^\//.test(path));
  const input = encodeText(asked.map((path) => `${path}\0`).join(""));
  const answers = await git.text(["check-attr", "--cached", "--stdin", "-z", ...names], { env, input });
  const marked = [...answers.matchAll(/([^\0]*)\0([^\0]*)\0([^\0]*)\0/g)].filter(
    ([, , name, value]) => MARKS[mark].includes(`${name} ${value}`)
  );
  return unique(marked.map(([, path]) => path));
}
function mayMatch(line, paths) {
  const [pattern] = line.trim().split(/\s/, 1);
  const parts = pattern.split(/[*?/]/);
  return /["[\\]/.test(pattern) || paths.some((path) => parts.every((part) => path.includes(part)));
}
var MARKS, CLUES;
var init_attributes = __esm({
  "src/git/attributes.ts"() {
    "use strict";
    init_collections();
    init_text();
    init_tree_files();
    MARKS = {
      generated: ["linguist-generated set", "linguist-generated true", "diff unset"],
      union: ["merge union"]
    };
    CLUES = { generated: /linguist-generated|\s-diff\b|\sbinary\b/, union: /merge=union/ };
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
  const reversed2 = [];
  const waiting = [];
  const flush = () => {
    for (const line of waiting.splice(0)) reversed2.push(line);
  };
  for (const line of lines) {
    if (line[0] === " ") flush();
    if (line[0] === "-") waiting.push(`+${line.slice(1)}`);
    else reversed2.push(line[0] === "+" ? `-${line.slice(1)}` : line);
  }
  flush();
  return reversed2;
}
var NO_NEWLINE, SUBMODULE_MODE;
var init_hunk = __esm({
  "src/hunks/hunk.ts"() {
    "use strict";
    NO_NEWLINE = "\\ No newline at end of file\n";
    SUBMODULE_MODE = "160000";
  }
});

// src/hunks/slide.ts
function slideRuns(tokens, runs, otherSide2, awkwardness) {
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
      opposite ??= new Set(otherSide2.map((run2) => run2.gap));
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
    const gap = [before.subarray(beforeFrom, beforeAt), after.subarray(afterFrom, afterAt)];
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
  const changes = diffArrays([...before], [...after], { maxEditLength: MAX_EDIT_LENGTH });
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
    const part = (tokens) => tokens.subarray(cut(tokens, slice), cut(tokens, slice + 1));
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

// src/hunks/tokens.ts
function tokensFor(lineCount) {
  return lineCount < MANY_LINES ? new FewTokens() : new ManyTokens();
}
var FIRST_SLOTS, MANY_LINES, FewTokens, ManyTokens;
var init_tokens = __esm({
  "src/hunks/tokens.ts"() {
    "use strict";
    FIRST_SLOTS = 64;
    MANY_LINES = 5e4;
    FewTokens = class {
      #tokens = /* @__PURE__ */ new Map();
      get size() {
        return this.#tokens.size;
      }
      of(line) {
        const known = this.#tokens.get(line);
        return known ?? this.#tokens.set(line, this.size).size - 1;
      }
    };
    ManyTokens = class {
      #lines = [];
      #hashes = new Int32Array(FIRST_SLOTS / 2);
      /** An open-addressed table of tokens plus one. It is never more than half full. */
      #slots = new Int32Array(FIRST_SLOTS);
      /** Nobody can write lines that collide on purpose. Tokens do not depend on it. */
      #seed = Math.random() * 2 ** 32 | 0;
      get size() {
        return this.#lines.length;
      }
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
          if (this.#hashes[token2] === hash && this.#lines[token2] === line) return token2;
        }
        const token = this.#lines.push(line) - 1;
        this.#hashes[token] = hash;
        this.#slots[slot] = token + 1;
        if (this.size === this.#hashes.length) this.#grow();
        return token;
      }
      #grow() {
        const hashes = new Int32Array(2 * this.size);
        hashes.set(this.#hashes);
        const slots = new Int32Array(2 * hashes.length);
        const mask = slots.length - 1;
        for (let token = 0; token < this.size; token++) {
          let slot = hashes[token] & mask;
          while (slots[slot]) slot = slot + 1 & mask;
          slots[slot] = token + 1;
        }
        this.#hashes = hashes;
        this.#slots = slots;
      }
    };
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
    init_tokens();
    Differ = class {
      #tokens;
      /** For each token, the last search in whose other side it was seen. It saves building a set for every search. */
      #seenIn = new Uint32Array(0);
      #search = 0;
      /** `lineCount` is roughly how many lines it will be given. */
      constructor(lineCount = 0) {
        this.#tokens = tokensFor(lineCount);
      }
      tokenize(lines) {
        const tokens = new Int32Array(lines.length);
        for (let at = 0; at < lines.length; at++) tokens[at] = this.#tokens.of(lines[at]);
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
        if (this.#seenIn.length < this.#tokens.size) this.#seenIn = new Uint32Array(this.#tokens.size);
        const [seenIn, search] = [this.#seenIn, ++this.#search];
        for (let at = prefix; at < other.length - suffix; at++) seenIn[other[at]] = search;
        const lines = new Int32Array(tokens.length - prefix - suffix);
        let count2 = 0;
        for (let at = prefix; at < tokens.length - suffix; at++) if (seenIn[tokens[at]] === search) lines[count2++] = at;
        return lines.subarray(0, count2);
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
  const parts = [];
  for (const file of files) {
    if (parts.length) parts.push(["\n"]);
    parts.push(splitLines(` ## ${fileHeading(file)} ##
`));
    const name = (version) => version ? quotePath(version.path) : "/dev/null";
    if (file.binary) parts.push([` Binary files ${name(file.before)} and ${name(file.after)} differ
`]);
    for (const { heading, lines } of file.hunks)
      parts.push(
        splitLines(heading ? `@@ ${pathOf(file)}: ${heading}
` : "@@\n"),
        printedLines(lines, ` ${NO_NEWLINE}`)
      );
  }
  return joined(parts);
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
    init_collections();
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
function simplifierOf({ ignoreWhitespace, ignoreSpaceChange }) {
  if (ignoreWhitespace) return withoutWhitespace;
  return ignoreSpaceChange ? withSingleSpaces : void 0;
}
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
  const differ = new Differ(earlier.length + later.length);
  const simplify = simplifierOf(options);
  const tokenize = (lines) => differ.tokenize(simplify ? lines.map(simplify) : lines);
  const placement = { before: blockBoundaries(earlier), after: blockBoundaries(later) };
  return differ.edits(tokenize(earlier), tokenize(later), placement).map((edit) => ({
    beforeStart: edit.beforeStart + above,
    beforeEnd: edit.beforeEnd + above,
    afterStart: edit.afterStart + above,
    afterEnd: edit.afterEnd + above
  }));
}
function signedLines(before, after, edits = findEdits(before, after)) {
  const lines = [];
  const whole = { beforeStart: 0, beforeEnd: before.length, afterStart: 0, afterEnd: after.length, edits };
  walkSpan(whole, (sign, at) => lines.push(sign + (sign === "-" ? before : after)[at]));
  return lines;
}
function stretchesAround(lines, matters, context = DEFAULT_CONTEXT) {
  const stretches = [];
  for (let at = 0; at < lines.length; at++) {
    if (!matters(lines[at])) continue;
    const [last, end] = [stretches.at(-1), Math.min(lines.length, at + 1 + context)];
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
  const size = texts.reduce((most, { tokens }) => tokens.reduce((a, b) => Math.max(a, b + 1), most), 0);
  const eachDistinct = distinctCounter(size);
  const latest = new Int32Array(size).fill(-1);
  const total = texts.reduce((sum2, { tokens }) => sum2 + tokens.length, 0);
  const [previous, textOf3, countOf] = [new Int32Array(total), new Int32Array(total), new Int32Array(total)];
  let links = 0;
  for (const [index, { tokens }] of texts.entries()) {
    eachDistinct(tokens, (token, count2) => {
      previous[links] = latest[token];
      textOf3[links] = index;
      countOf[links] = count2;
      latest[token] = links++;
    });
  }
  return (tokens) => {
    const shared = new Int32Array(texts.length);
    eachDistinct(tokens, (token, count2) => {
      for (let link = latest[token]; link >= 0; link = previous[link])
        shared[textOf3[link]] += Math.min(count2, countOf[link]);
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
var import_promises, MAX_SAVING, LINES_BETWEEN_BREATHS;
var init_costs = __esm({
  "src/pairing/costs.ts"() {
    "use strict";
    import_promises = require("node:timers/promises");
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
async function pairByContent(before, after, { creationFactor, onProgress }, settled2 = []) {
  const hunks = [...before, ...after].flatMap(({ files }) => files.flatMap((file) => file.hunks));
  const differ = new Differ(sum(hunks, ({ lines }) => lines.length));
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
  const links = [...settled2];
  const pairEqual = (keyOf2) => {
    const waiting = groupBy(unlinked(links, "before", before.length), (i) => keyOf2(beforeKeys[i], before[i]));
    for (const index of unlinked(links, "after", after.length)) {
      const match2 = waiting.get(keyOf2(afterKeys[index], after[index]))?.shift();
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
  return links.slice(settled2.length).concat(assigned.map(([row, column]) => ({ before: [rows[row]], after: [columns[column]] })));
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

// src/pairing/by-name.ts
function pairByHeader(before, after, settled2) {
  return namesakes({ before, after }, settled2, (patch) => patch.headerId);
}
function pairByName(before, after, paired, settled2) {
  const subjects = [soleBearers(before, before.keys(), subjectOf), soleBearers(after, after.keys(), subjectOf)];
  const [beforeTaken, afterTaken] = [
    new Set([...settled2, ...paired].map((link) => link.before[0])),
    new Set([...settled2, ...paired].map((link) => link.after[0]))
  ];
  const isLeftOver = (index, taken) => index !== void 0 && !taken.has(index);
  const links = paired.filter(
    (link) => !isLeftOver(subjects[1].get(subjectOf(before[link.before[0]])), afterTaken) || !isLeftOver(subjects[0].get(subjectOf(after[link.after[0]])), beforeTaken)
  );
  const leftOverBy = (nameOf2) => namesakes({ before, after }, [...settled2, ...links], nameOf2);
  const soleSubject = (patch) => subjects.every((side) => side.has(subjectOf(patch))) ? subjectOf(patch) : void 0;
  const shareFile = (link) => {
    const paths = new Set(before[link.before[0]].files.map(pathOf));
    return after[link.after[0]].files.some((file) => paths.has(pathOf(file)));
  };
  links.push(...leftOverBy((patch) => patch.changeId));
  links.push(...leftOverBy(soleSubject));
  links.push(...leftOverBy(withoutVersions).filter(shareFile));
  return links;
}
function withoutVersions(patch) {
  const general = subjectOf(patch).replace(VERSION, "\0");
  return general === subjectOf(patch) ? void 0 : general;
}
function namesakes(series, links, nameOf2) {
  const [before, after] = ["before", "after"].map(
    (side) => soleBearers(series[side], unlinked(links, side, series[side].length), nameOf2)
  );
  return [...before].flatMap(([name, index]) => {
    const match2 = after.get(name);
    return match2 === void 0 ? [] : { before: [index], after: [match2] };
  });
}
function soleBearers(patches, candidates, nameOf2) {
  const bearers = /* @__PURE__ */ new Map();
  for (const [name, indexes] of groupBy(candidates, (index) => nameOf2(patches[index])))
    if (name && indexes.length === 1) bearers.set(name, indexes[0]);
  return bearers;
}
var VERSION;
var init_by_name = __esm({
  "src/pairing/by-name.ts"() {
    "use strict";
    init_collections();
    init_hunk();
    init_series();
    init_links();
    VERSION = /(?<=\b(?:from|to) )\S*\d\S*|\bv?\d+(?:\.\d+)+\S*|\bv\d+\b/gi;
  }
});

// src/pairing/effect.ts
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
var PUNCTUATION_WEIGHT, WORD_WEIGHT;
var init_effect = __esm({
  "src/pairing/effect.ts"() {
    "use strict";
    init_hunk();
    [PUNCTUATION_WEIGHT, WORD_WEIGHT] = [1, 4];
  }
});

// src/pairing/regroup.ts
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
var MAX_PASSES, FIXUP_PREFIXES;
var init_regroup = __esm({
  "src/pairing/regroup.ts"() {
    "use strict";
    init_collections();
    init_series();
    init_effect();
    init_links();
    MAX_PASSES = 4;
    FIXUP_PREFIXES = /^((fixup|squash|amend)! )+/;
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
      /** How many lines have been taken. */
      get position() {
        return this.#at;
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

// src/hunks/parse-names.ts
function atFileNames(reader) {
  return reader.peek().startsWith("--- ") && reader.peek(1).startsWith("+++ ");
}
function readFileNames(reader) {
  return ["--- ", "+++ "].map((prefix) => {
    const text = reader.takeAfter(prefix) ?? "";
    const end = text.includes("	") ? text.indexOf("	") : text.search(BEFORE_LABEL);
    const name = end < 0 ? text : text.slice(0, end);
    return { name: unquotePath(text.includes("	") ? name : name.trimEnd()), label: text.slice(name.length) };
  });
}
function withoutFolders(name, count2) {
  let start = 0;
  for (let left = count2; left > 0 && name.includes("/", start); left--) start = name.indexOf("/", start) + 1;
  return name.slice(start);
}
var NO_FILE, BEFORE_LABEL;
var init_parse_names = __esm({
  "src/hunks/parse-names.ts"() {
    "use strict";
    init_quoting();
    NO_FILE = "/dev/null";
    BEFORE_LABEL = / (?=\d{4}-\d\d-\d\d \d\d:\d\d|[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d|\((?:revision \d+|working copy|nonexistent)\))/;
  }
});

// src/hunks/parse-plain.ts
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
  const named2 = after.name === NO_FILE || after.name.startsWith(`${before.name}.`) ? before : after;
  const level = strip ?? (hasPrefix(named2, folders) ? 1 : 0);
  const version = { path: withoutFolders(named2.name.replace(/\/+/g, "/"), level).replace(/^(\.\/)+/, "") };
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
  "src/hunks/parse-plain.ts"() {
    "use strict";
    init_parse_hunks();
    init_parse_names();
    MISSING_LABEL = /\b(1970-01-01|1969-12-31)\b|(Jan [ 0]1|Dec 31) [\d:]{8} 19(69|70)\b|\((nonexistent|\S{1,20} 0)\)/;
    CUSTOMARY_PREFIX = /^[ab]$|.[-_]v?\d+\.\d/;
  }
});

// src/hunks/parse.ts
function parsePatch(text) {
  return parseDiff(text).files;
}
function parseDiff(text, strip) {
  const reader = new LineReader(text);
  const found = [];
  const gaps = [{ start: 0, end: 0 }];
  while (reader.peek()) {
    const file = readFile(reader, strip);
    if (file) {
      found.push(file);
      gaps.push({ start: reader.position, end: reader.position });
    } else {
      passOver(reader);
      gaps[gaps.length - 1].end = reader.position;
    }
  }
  const folders = comparedFolders(found.filter((file) => "names" in file));
  const files = found.map((file) => "names" in file ? placePlainFile(file, folders, strip) : file);
  return { files, gaps, folders };
}
function readFile(reader, strip) {
  const line = reader.peek();
  if (line.startsWith("diff --git ")) return atLevel(readGitFile(reader), line, strip);
  return atFileNames(reader) && reader.peek(2).startsWith("@@") ? readPlainFile(reader) : void 0;
}
function passOver(reader) {
  const line = reader.peek();
  if (/^diff --(cc|combined) /.test(line)) throw reader.error("a combined diff of a merge is not a patch");
  if (UNTOLD_CHANGE.test(line)) throw reader.error(UNTOLD_REASON);
  if (atFileNames(reader)) throw reader.error(`${UNTOLD_REASON}: no hunk follows these file names`);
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
  for (let match2 = EXTENDED_HEADER.exec(reader.peek()); match2; match2 = EXTENDED_HEADER.exec(reader.peek())) {
    header.set(match2[1], match2[2]);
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
  "src/hunks/parse.ts"() {
    "use strict";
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
      start(args, { env, cwd = this.cwd, config = {} } = {}) {
        const settings = Object.entries(config).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
        const options = { cwd, env: { ...this.#env, LC_ALL: "C", LANGUAGE: "C", ...env }, windowsHide: true };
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
              options.watch?.(chunk);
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
async function filesChangedBy(git, ids) {
  if (!ids.length) return [];
  const args = [...DIFF_TREE, "-z", "--stdin", "--root", "--no-commit-id", "-m"];
  return parseRaw(await git.text(args, { input: `${ids.join("\n")}
` }));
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

// src/comparison/base-change.ts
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
var init_base_change = __esm({
  "src/comparison/base-change.ts"() {
    "use strict";
    init_collections();
    init_trees();
    init_hunk();
  }
});

// src/comparison/comparison.ts
function hasNewCode(file) {
  return !(file.conflicted && file.resolved);
}
var init_comparison = __esm({
  "src/comparison/comparison.ts"() {
    "use strict";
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
      const end = skip(changeEnd, true);
      const own = end - from === lines.length ? lines : lines.slice(from, end);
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
  const { lines } = piece;
  const isChanged = (line) => line[0] !== " ";
  const key = keys.get(piece) ?? lines.slice(lines.findIndex(isChanged), lines.findLastIndex(isChanged) + 1).join("\n");
  keys.set(piece, key);
  return key;
}
var keys;
var init_split = __esm({
  "src/hunks/split.ts"() {
    "use strict";
    init_hunk();
    keys = /* @__PURE__ */ new WeakMap();
  }
});

// src/comparison/facts.ts
function kindOf(mode = "") {
  return KINDS[mode] ?? "file";
}
function factsOf(file) {
  const { before, after } = file;
  const facts = [];
  const modes = modeChange(file);
  if (!before) facts.push(`new ${kindOf(after?.mode)}`);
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
function isMarked(line) {
  return line[0] !== " " && line[1] !== " ";
}
function withoutConflictMarkers(hunk) {
  return { ...hunk, lines: hunk.lines.filter((line) => !CONFLICT_MARKER.test(line.slice(1))) };
}
function dualDiff(match2, context, omitted = /* @__PURE__ */ new Set()) {
  const strays = (side) => new Set(side?.pieces.filter((piece) => !side.shared.has(piece)).map(changeKey));
  const [beforeStrays, afterStrays] = [strays(match2.before), strays(match2.after)];
  const [earlierFile, laterFile] = [match2.before?.file.after, match2.after?.file.after];
  const renamed = !!earlierFile && !!laterFile && earlierFile.path !== laterFile.path && match2.before?.file.before?.path === match2.after?.file.before?.path;
  const rowsFor = (side, name, otherStrays) => {
    const tagOf = (piece) => `${side?.shared.get(piece) ?? (otherStrays.has(changeKey(piece)) ? name : "")}`;
    return rowsOf(side, omitted, tagOf, side && renamed ? [`named ${pathOf(side.file)}`] : []);
  };
  const before = rowsFor(match2.before, "before", afterStrays);
  const after = rowsFor(match2.after, "after", beforeStrays);
  const edits = findEdits(before.keys, after.keys);
  const [placeInBefore, placeInAfter] = [locator(before), locator(after)];
  const stretches = [];
  for (const span of spansOf(edits, before.texts.length, context)) {
    let open2;
    walkSpan(span, (sign, at) => {
      const text = (sign === "-" ? before : after).texts[at];
      if (text === HUNK_START) {
        if (open2?.at(-1)?.[1] !== "\\" || open2.at(-1)?.endsWith(NO_NEWLINE)) open2 = void 0;
        return;
      }
      if (!open2) {
        open2 = [];
        stretches.push({ path: match2.path, ...(sign === "-" ? placeInBefore : placeInAfter)(at), lines: open2 });
      }
      open2.push(sign + text);
    });
  }
  const differing = stretches.filter(({ lines }) => lines.some((line) => line[0] !== " "));
  const matters = ({ lines }) => lines.some(isMarked);
  return { hunks: differing.filter(matters), contextOnly: differing.filter((hunk) => !matters(hunk)) };
}
function lastResort(match2, { contextOnly }) {
  if (contextOnly.length) return contextOnly;
  const fact = (sign, side) => side ? [`${sign}\\ ${side.file.before?.id ? `content ${blobsOf(side.file)}` : "kept as it is"}
`] : [];
  return [{ path: match2.path, line: null, heading: "", lines: [...fact("-", match2.before), ...fact("+", match2.after)] }];
}
function locator({ texts, hunks }) {
  let [passed, hunk, line] = [0, -1, 0];
  return (row) => {
    for (; passed < row; passed++) {
      if (texts[passed] === HUNK_START) line = hunks[++hunk].afterStart;
      else if (texts[passed][0] === " " || texts[passed][0] === "+") line++;
    }
    return hunk < 0 ? { line: null, heading: "" } : { line, heading: hunks[hunk].heading };
  };
}
function rowsOf(side, omitted, tagOf, moreFacts) {
  const kept = side?.pieces.filter((piece) => !omitted.has(piece)) ?? [];
  const whole = kept.length === side?.pieces.length;
  if (!side || !whole && !kept.length && !(side.file.before && side.file.after))
    return { texts: [], keys: [], hunks: [] };
  const hunks = whole ? side.file.hunks : coalesceHunks(selectHunks(side.pieces, (piece) => !omitted.has(piece)));
  const facts = [...factsOf(side.file), ...moreFacts].map((fact) => `\\ ${fact}
`);
  const texts = joined([facts, ...hunks.flatMap(({ lines }) => [[HUNK_START], printedLines(lines)])]);
  const tags = kept.map(tagOf);
  if (!tags.some(Boolean)) return { texts, keys: texts, hunks };
  let pieceIndex = 0;
  let tag;
  const keys2 = texts.map((text) => {
    if (text[0] === " " || text === HUNK_START) tag = void 0;
    else if (text[0] !== "\\") tag ??= tags[pieceIndex++];
    return tag ? `${text}\0${tag}` : text;
  });
  return { texts, keys: keys2, hunks };
}
var HUNK_START, CONFLICT_MARKER;
var init_dual_diff = __esm({
  "src/comparison/dual-diff.ts"() {
    "use strict";
    init_collections();
    init_diff();
    init_hunk();
    init_print();
    init_split();
    init_facts();
    HUNK_START = "@";
    CONFLICT_MARKER = /^-(<{7}|={7}|>{7}|\|{7})\r?\n$/;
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

// src/comparison/renamed-files.ts
function renamedNewFiles(before, after) {
  const [earlier, later] = [before, after].map((files) => files.filter((file) => !file.before));
  if (!earlier.length || !later.length || earlier.length * later.length > MAX_PAIRS) return [];
  const laterLines = later.map(linesOf);
  const pairs = earlier.flatMap((file) => {
    const lines = linesOf(file);
    return later.map((other, index) => ({
      files: [file, other],
      likeness: sameId(file.after?.id, other.after?.id) ? 1 : likeness(lines, laterLines[index])
    }));
  });
  return pairs.filter((pair) => pair.likeness >= MIN_LIKENESS).sort((a, b) => b.likeness - a.likeness).map(({ files }) => files);
}
function linesOf({ hunks }) {
  return new Set(hunks.flatMap(({ lines }) => lines));
}
function likeness(first, second) {
  const larger = Math.max(first.size, second.size, 1);
  if (Math.min(first.size, second.size) < MIN_LIKENESS * larger) return 0;
  return sum(first, (line) => Number(second.has(line))) / larger;
}
var MAX_PAIRS, MIN_LIKENESS;
var init_renamed_files = __esm({
  "src/comparison/renamed-files.ts"() {
    "use strict";
    init_collections();
    init_hunk();
    MAX_PAIRS = 2500;
    MIN_LIKENESS = 0.5;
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
  const pairOn = (keyOf2, beforeKeyOf = keyOf2) => {
    const waiting = groupBy(later, keyOf2);
    for (const file of earlier) {
      const match2 = waiting.get(beforeKeyOf(file))?.shift();
      if (match2 && earlier.delete(file) && later.delete(match2)) pairs.push([file, match2]);
    }
  };
  pairOn((file) => `${file.before?.path}\0${file.after?.path}`);
  pairOn(pathOf);
  const origin = (file) => file.before?.path ?? pathOf(file);
  pairOn(origin, (file) => renames.get(origin(file)) ?? origin(file));
  for (const [file, match2] of renamedNewFiles([...earlier], [...later]))
    if (earlier.delete(file) && later.delete(match2)) pairs.push([file, match2]);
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
  const sameData = !before.binaryData || !after.binaryData || before.binaryData === after.binaryData;
  if (before.binary || after.binary) return decidedBy(() => sameStart && sameResult && sameData);
  if (sameStart && fromMail && before.before?.id) return decidedBy(() => cancelOut(before.hunks, after.hunks));
  if (isSubmodule(before) || isSubmodule(after))
    return decidedBy(() => sameStart && sameResult && cancelOut(before.hunks, after.hunks));
  if (sameStart && !fromMail && before.after?.id && after.after?.id) return decidedBy(() => sameResult);
  if (!beforePieces.length || !afterPieces.length)
    return { samePlace: samePosition, sameContent: (allShared) => allShared };
  const startOf = async (file) => file.before ? readBlob(file.before.id) : "";
  const [source, target] = await Promise.all([startOf(before), startOf(after)]);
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
    init_renamed_files();
    MAX_RIVALS = 50;
  }
});

// src/comparison/message-diff.ts
function messageDiff(patches, link, context = DEFAULT_CONTEXT2) {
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
  const commitsOf = ({ before, after }) => [
    ...before.map((index) => patches.before[index]),
    ...after.map((index) => patches.after[index])
  ];
  const hasLanded = (link) => landed.has(commitsOf(link)[0]);
  const matchesOf = [];
  for (const link of links) {
    options.onProgress?.({ step: "Comparing commits", done: matchesOf.length, total: links.length });
    const files = (side) => isGroup(link) ? combinePatches(patches[side], link[side]).files : link[side].flatMap((index) => patches[side][index].files);
    matchesOf.push(hasLanded(link) ? [] : await matchFiles(files("before"), files("after"), evidence));
  }
  const moved = findMoves(matchesOf.map((matches2, index) => links[index].before.length ? matches2 : []));
  const omitted = new Set(moved.flatMap(({ lost, gained }) => [lost, gained]));
  const movesOf = describeMoves(moved, links, options.context);
  const paired = links.filter(isPaired);
  const inOrder = new Set(longestIncreasing(paired.map((link) => link.before[0])).map((index) => paired[index]));
  return links.map((link, index) => {
    const message = hasLanded(link) ? [] : messageDiff(patches, link, options.context);
    const status = hasLanded(link) ? "landed" : statusOf(link, matchesOf[index], message);
    const { hunks, ...shown } = diffFiles(matchesOf[index], status, omitted, options.context);
    const ofMerge = commitsOf(link).some(({ merge: merge2 }) => merge2);
    return {
      status,
      before: link.before.map((at) => commitOf(patches.before, at)),
      after: link.after.map((at) => commitOf(patches.after, at)),
      reordered: isPaired(link) && !inOrder.has(link),
      message,
      ...shown,
      hunks: ofMerge ? hunks.map(withoutConflictMarkers).filter(({ lines }) => lines.some(isMarked)) : hunks,
      excluded: [],
      moves: movesOf.get(index) ?? []
    };
  });
}
function commitOf(patches, index) {
  const { id, shortId: shortId2, merge: merge2, files } = patches[index];
  return { id, shortId: shortId2, position: index + 1, subject: subjectOf(patches[index]), merge: merge2, empty: !files.length };
}
function statusOf(link, matches2, message) {
  if (!link.before.length) return "added";
  if (!link.after.length) return "dropped";
  if (isGroup(link)) return link.before.length > 1 ? "squashed" : "split";
  if (matches2.some((match2) => !match2.same)) return "modified";
  return message.length ? "reworded" : "unchanged";
}
function diffFiles(matches2, status, omitted, context) {
  if (status === "unchanged" || status === "reworded") return { rewritten: false, hunks: [], contextOnly: 0 };
  let contextOnly = 0;
  const hunks = matches2.flatMap((match2) => {
    const dual = dualDiff(match2, context, omitted);
    const movedAway = [match2.before, match2.after].some((side) => side?.pieces.some((piece) => omitted.has(piece)));
    if (!match2.same && !dual.hunks.length && !movedAway) return lastResort(match2, dual);
    contextOnly += dual.contextOnly.length + (match2.same ? dual.hunks.length : 0);
    return match2.same ? [] : dual.hunks;
  });
  const differing = sum(hunks, ({ lines }) => lines.length - countSign(lines, " "));
  const keptPieces = matches2.flatMap(({ after }) => after?.pieces.filter((piece) => !omitted.has(piece)) ?? []);
  const laterChanges = sum(keptPieces, ({ lines }) => lines.length - countSign(lines, " "));
  if (status === "modified" && differing > laterChanges) {
    const later = matches2.flatMap(
      (match2) => dualDiff({ ...match2, before: void 0 }, context, omitted).hunks
    );
    const length = sum(later, ({ lines }) => lines.length + 1);
    if (length && differing > length) return { rewritten: true, hunks: later, contextOnly: 0 };
  }
  return { rewritten: false, hunks, contextOnly };
}
function describeMoves(moved, links, context) {
  const moves = [];
  for (const group of groupBy(moved, ({ from, to, match: match2 }) => `${from} ${to} ${match2.path}`).values()) {
    const { from, to, match: match2 } = group[0];
    const { path } = match2;
    const gained = new Set(group.map((piece) => piece.gained));
    const others = new Set(match2.after?.pieces.filter((piece) => !gained.has(piece)));
    const { hunks } = dualDiff({ ...match2, before: void 0 }, context, others);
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

// src/comparison/landed.ts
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
var LINES_LOOKED_FOR;
var init_landed = __esm({
  "src/comparison/landed.ts"() {
    "use strict";
    init_alignment();
    init_apply();
    init_hunk();
    LINES_LOOKED_FOR = 20;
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
async function countCommits(git, range) {
  return Number(await git.text(["rev-list", "--count", ...rangeArguments(range), "--"]));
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
async function commitTree({ objects }, treeish, message, ...parents) {
  const headers = [
    `tree ${await treeOf(objects, treeish)}`,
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
var EMPTY_TREES, THROWAWAY_IDENTITY;
var init_commits = __esm({
  "src/git/commits.ts"() {
    "use strict";
    init_text();
    init_tree_files();
    EMPTY_TREES = [
      "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
      "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"
    ];
    THROWAWAY_IDENTITY = "range-diff <range-diff@invalid> 4000000000 +0000";
  }
});

// src/git/conflicts.ts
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
    const isOfNewFile = sides.some((side) => fields[typeAt + 1].includes(` added in ${side} inside`));
    if (type.startsWith("CONFLICT")) notices.push({ kind: KINDS2[type] ?? "other", paths, isOfNewFile });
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
var KINDS2;
var init_conflicts = __esm({
  "src/git/conflicts.ts"() {
    "use strict";
    init_collections();
    KINDS2 = {
      "CONFLICT (contents)": "lines",
      "CONFLICT (directory rename suggested)": "folder"
    };
  }
});

// src/git/replay.ts
function replay(workspace, change, onto) {
  const known = replays.get(workspace) ?? /* @__PURE__ */ new Map();
  const key = `${change.base} ${change.head} ${onto}`;
  const result = known.get(key) ?? replayWith(workspace, change, onto);
  replays.set(workspace, known.set(key, result));
  result.catch(() => known.delete(key));
  return result;
}
async function replayWith(workspace, { base, head }, onto, config) {
  if (base === onto) return { tree: head, conflicts: [] };
  const root = await commitTree(workspace, base, "base");
  const sides = await Promise.all([commitTree(workspace, onto, "onto", root), commitTree(workspace, head, "own", root)]);
  return merge(workspace, sides, config);
}
async function unionTrees(workspace, change, onto) {
  const config = { "core.attributesFile": workspace.path("union") };
  (0, import_node_fs.writeFileSync)(workspace.path("union"), "* merge=union\n");
  const rebased = await replayWith(workspace, change, onto, config);
  const merged = await replayWith(workspace, { base: change.base, head: onto }, change.head, config);
  return [rebased.tree, merged.tree];
}
async function mergeAll(workspace, [first, ...others]) {
  let merged = first;
  for (const other of others)
    merged = await commitTree(workspace, (await merge(workspace, [merged, other])).tree, "merge", merged, other);
  return merged;
}
async function treesOf(workspace, forkPoints2, head) {
  return { base: forkPoints2.length ? await mergeAll(workspace, forkPoints2) : emptyTreeLike(head), head };
}
async function merge({ git }, sides, config) {
  const flags = ["--write-tree", "--allow-unrelated-histories", "-z"];
  const { stdout, status } = await git.run(["merge-tree", ...flags, ...sides], { allow: [1], config });
  const [tree, ...fields] = decodeText(stdout).split("\0");
  return { tree, conflicts: status ? parseConflicts(fields, sides) : [] };
}
var import_node_fs, replays;
var init_replay = __esm({
  "src/git/replay.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    init_text();
    init_commits();
    init_conflicts();
    replays = /* @__PURE__ */ new WeakMap();
  }
});

// src/comparison/landed-parent.ts
async function findLandedParent(workspace, series, holder) {
  const { objects } = workspace;
  const { commits = [], trees } = series;
  const origin = commits.at(0)?.parents.at(0);
  if (!trees || !origin || origin === holder) return void 0;
  let tries = 0;
  for await (const last of plausibleEnds(workspace, series, origin, holder)) {
    if (tries++ === MAX_TRIES) break;
    const run2 = runUpTo(last, commits);
    const ids = new Set(run2.map(({ id }) => id));
    const outside = run2.flatMap(({ parents }) => parents).filter((parent) => !ids.has(parent));
    const change = { base: outside.includes(trees.base) ? trees.base : outside.at(-1) ?? origin, head: last.id };
    if (last.tree === await treeOf(objects, change.base)) continue;
    if (!await holds(workspace, holder, change)) continue;
    const past = await replay(workspace, change, trees.base);
    if (!past.conflicts.length) return { change, commits: ids, base: past.tree };
  }
  return void 0;
}
async function holds(workspace, holder, change) {
  const { tree, conflicts } = await replay(workspace, change, holder);
  const [replayed, own] = await Promise.all([tree, holder].map((end) => treeOf(workspace.objects, end)));
  return !conflicts.length && replayed === own;
}
function carries({ patches }, commits) {
  const own = groupBy(patches.map(effectOf), sizeOf);
  return commits.map(effectOf).every(
    (effect) => own.get(sizeOf(effect))?.some((other) => {
      const difference = new Map(effect);
      addEffect(difference, other, -1);
      return !sizeOf(difference);
    })
  );
}
async function* plausibleEnds({ git, objects }, { commits = [], patches }, origin, holder) {
  const touches = groupBy(
    patches.flatMap(({ files }) => unique(files.flatMap(pathsOf))),
    (path) => path
  );
  const changes = new Map((await changesAt(git, origin, holder, [...touches.keys()])).map((each) => [each.path, each]));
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
    if (!texts.has(path)) texts.set(path, await objects.findText(change.after?.id));
    const text = texts.get(path);
    return text === void 0 || mayHaveAdded(text, file);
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
var MAX_TRIES;
var init_landed_parent = __esm({
  "src/comparison/landed-parent.ts"() {
    "use strict";
    init_collections();
    init_replay();
    init_tree_files();
    init_trees();
    init_hunk();
    init_effect();
    init_landed();
    MAX_TRIES = 8;
  }
});

// src/comparison/landed-earlier.ts
async function findLandedAndEdited({ before, after, workspace, fetchBaseHistory }, { files }) {
  const paths = before.patches[0].files.flatMap(pathsOf);
  const mayHaveLanded = paths.length > 0 && paths.every((path) => files.has(path));
  if (!workspace || !before.base || !after.base || !mayHaveLanded) return /* @__PURE__ */ new Set();
  if (fetchBaseHistory && !await fetchBaseHistory(before.base, after.base)) return /* @__PURE__ */ new Set();
  const pathspecs = paths.slice(0, MAX_PATHS).map((path) => `:(literal)${path}`);
  const touching = await workspace.git.lines([
    "rev-list",
    "--reverse",
    after.base,
    `^${before.base}`,
    "--",
    ...pathspecs
  ]);
  let landed = /* @__PURE__ */ new Set();
  for (const holder of touching.slice(0, MAX_HOLDERS)) {
    const parent = await findLandedParent(workspace, before, holder);
    if (parent && parent.commits.size > landed.size) landed = parent.commits;
  }
  return landed;
}
var MAX_HOLDERS, MAX_PATHS;
var init_landed_earlier = __esm({
  "src/comparison/landed-earlier.ts"() {
    "use strict";
    init_hunk();
    init_landed_parent();
    MAX_HOLDERS = 5;
    MAX_PATHS = 20;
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
function patchMeter(side, limits) {
  const maxLines = limits.maxPatchMib * LINES_PER_MIB;
  let [bytes, lines] = [0, 0];
  return (piece) => {
    bytes += piece.length;
    checkPatchBytes(side, bytes, limits);
    for (let at = piece.indexOf(NEWLINE); at >= 0; at = piece.indexOf(NEWLINE, at + 1)) lines++;
    if (lines > maxLines)
      throw new LimitError(
        `${side} is over the limit of ${maxLines} lines of patches. Narrow the range or raise max-patch-mib.`
      );
  };
}
var DEFAULT_LIMITS, LINES_PER_MIB, NEWLINE, LimitError;
var init_limits = __esm({
  "src/limits.ts"() {
    "use strict";
    init_errors();
    DEFAULT_LIMITS = { maxCommits: 5e3, maxPatchMib: 256 };
    LINES_PER_MIB = 2e4;
    NEWLINE = 10;
    LimitError = class extends UserError {
      name = "LimitError";
    };
  }
});

// src/hunks/three-way.ts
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
      const edits = inside.filter((claim) => claim.editor === editor).map(({ edit }) => shifted2(edit, -at.ancestor, -at[editor])).sort((a, b) => a.beforeStart - b.beforeStart);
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
function shifted2(edit, beforeBy, afterBy) {
  return {
    beforeStart: edit.beforeStart + beforeBy,
    beforeEnd: edit.beforeEnd + beforeBy,
    afterStart: edit.afterStart + afterBy,
    afterEnd: edit.afterEnd + afterBy
  };
}
function reachOf(edit, before, after) {
  const { beforeStart, beforeEnd, afterStart, afterEnd } = edit;
  let [up, down] = [0, 0];
  if (beforeStart === beforeEnd || afterStart === afterEnd) {
    const agree2 = (at, other) => at >= 0 && at < before.length && before[at] === after[other];
    const above = (by) => agree2(beforeStart - by, afterStart - by) && agree2(beforeEnd - by, afterEnd - by);
    const below = (by) => agree2(beforeEnd + by, afterEnd + by) && agree2(beforeStart + by, afterStart + by);
    while (up < MAX_SLIDE && above(up + 1)) up++;
    while (down < MAX_SLIDE && below(down)) down++;
  }
  return { start: beforeStart - up, end: beforeEnd + down };
}
var EDITORS, MAX_SLIDE;
var init_three_way = __esm({
  "src/hunks/three-way.ts"() {
    "use strict";
    init_diff();
    EDITORS = ["own", "base"];
    MAX_SLIDE = 20;
  }
});

// src/hunks/both-kept.ts
function shapesOf(region) {
  const readings = [region, reread(region)];
  const found = (onClash) => readings.flatMap((reading) => combine(partsOf(reading), onClash) ?? []);
  const byLines = found();
  return byLines.length ? byLines : found(byWords);
}
function matchShape({ places, words }, text, from) {
  let at = from;
  for (const choices of places) {
    const found = choices.find((choice2) => text.startsWith(choice2, at));
    if (found === void 0) return void 0;
    at += found.length;
  }
  const matched = text.slice(from, at);
  const endsLine = at === from || at === text.length || matched.endsWith("\n");
  return endsLine && wordsOf(matched).length === words ? splitLines(matched) : void 0;
}
function reread({ ancestor, own, base }, placing) {
  const differ = new Differ();
  const editsTo = (text) => differ.edits(
    differ.tokenize(ancestor),
    differ.tokenize(text),
    placing && { before: placing(ancestor), after: placing(text) }
  );
  return { ancestor, own, base, edits: { own: editsTo(own), base: editsTo(base) } };
}
function onLineEnds(words) {
  const startsLine = (at) => at === 0 || words[at - 1] === "\n";
  return (start, end) => Number(!startsLine(start) || !startsLine(end));
}
function byWords(lines) {
  const [ancestor, own, base] = [lines.ancestor, lines.own, lines.base].map((text) => wordsOf(text.join("")));
  if (ancestor.length + own.length + base.length > MAX_WORDS) return void 0;
  const parts = partsOf(reread({ ancestor, own, base }, onLineEnds));
  const startsLine = (at) => at === 0 || parts[at - 1].ancestor.at(-1) === "\n";
  const shapes = parts.map((part, at) => startsLine(at) ? atLineStart(part, parts.at(at + 1)) : combine([part]));
  return inARow(shapes);
}
function atLineStart(part, next) {
  if (part.ancestor.length) return combine([part]);
  const [own, base] = [part.own.includes("\n"), part.base.includes("\n")];
  const isPrefix = [part.own, part.base].some((words) => words.length && words.at(-1) !== "\n");
  const lineIsGone = !!next?.ancestor.includes("\n") && (!next.own.length || !next.base.length);
  if (isPrefix && lineIsGone) return void 0;
  if (own === base) return combine([part]);
  return shapeOf([own ? part.own.concat(part.base) : part.base.concat(part.own)]);
}
function combine(parts, onClash) {
  return inARow(
    parts.map((part) => {
      const choices = choicesFor(part);
      return choices ? shapeOf(choices) : onClash?.(part);
    })
  );
}
function inARow(shapes) {
  if (!shapes.every((shape) => shape !== void 0)) return void 0;
  return { places: shapes.flatMap(({ places }) => places), words: sum(shapes, ({ words }) => words) };
}
function shapeOf(choices) {
  return { places: [choices.map((choice2) => choice2.join(""))], words: sum(choices[0], (unit) => wordsOf(unit).length) };
}
function choicesFor({ ancestor, own, base, edits }) {
  const onlyRemoves = (editor) => edits[editor].every((edit) => edit.afterStart === edit.afterEnd);
  if (!edits.base.length) return [own];
  if (!edits.own.length) return [base];
  if (own.length === base.length && own.every((unit, at) => unit === base[at])) return [own];
  if (!ancestor.length) return [base.concat(own), own.concat(base)];
  return onlyRemoves("own") && onlyRemoves("base") ? [[]] : void 0;
}
var WORD, MAX_WORDS, wordsOf;
var init_both_kept = __esm({
  "src/hunks/both-kept.ts"() {
    "use strict";
    init_collections();
    init_differ();
    init_text();
    init_three_way();
    WORD = /[\p{L}\p{N}\p{M}_]+| +|./gsu;
    MAX_WORDS = 2e4;
    wordsOf = (text) => text.match(WORD) ?? [];
  }
});

// src/hunks/resolution.ts
function checkResolution(versions, later) {
  const regions = regionsOf(versions);
  const draft = layOut(regions, () => void 0);
  const guess = lineMapper(findEdits(draft.lines, later));
  const find = resolutionFinder(later);
  let drift = 0;
  const { placed, lines } = layOut(regions, (index, start) => {
    const next = regions.at(index + 1)?.ancestor.at(0);
    const found = find(shapesOf(regions[index]), [start + drift, guess(draft.placed[index].start)], next);
    if (found) drift = found.start - start;
    return found?.lines;
  });
  const edits = findEdits(lines, later);
  const disturbed = disturbedBy(edits, placed);
  const inLater = lineMapper(edits);
  return {
    resolved: placed.filter((each) => isConflict(each.region) && !disturbed.has(each)).map(({ start }) => inLater(start)),
    departures: departuresOf(edits, [...disturbed], lines)
  };
}
function layOut(regions, resolve4) {
  const lines = [];
  const placed = regions.map((region, index) => {
    const start = lines.length;
    const settled2 = isConflict(region) ? resolve4(index, start) : region.edits.own.length ? region.own : region.base;
    for (const line of settled2 ?? region.base.concat(region.own)) lines.push(line);
    return { region, start, end: lines.length, open: !settled2 };
  });
  return { placed, lines };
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
function resolutionFinder(later) {
  const text = later.join("");
  const offsets = [0];
  for (const line of later) offsets.push(offsets[offsets.length - 1] + line.length);
  return (shapes, [exact, rough], next) => {
    const starts = [exact, rough];
    for (let by = 1; by <= MAX_DRIFT && shapes.length; by++) starts.push(rough - by, rough + by);
    for (const start of starts.filter((line) => line >= 0 && line <= later.length)) {
      const matches2 = shapes.map((shape) => matchShape(shape, text, offsets[start])).filter((lines2) => !!lines2);
      const lines = matches2.find(({ length }) => later.at(start + length) === next) ?? matches2.at(0);
      if (lines) return { start, lines };
    }
    return void 0;
  };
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
function departuresOf(edits, disturbed, expected) {
  const spans = [
    ...edits.map((edit) => ({
      start: edit.beforeStart,
      end: edit.beforeEnd,
      growth: edit.afterEnd - edit.afterStart - (edit.beforeEnd - edit.beforeStart),
      region: void 0
    })),
    ...disturbed.map((each) => ({ ...each, growth: 0 }))
  ].sort((a, b) => a.start - b.start);
  const departures = [];
  for (let next = 0, growth = 0; next < spans.length; ) {
    const start = spans[next].start + growth;
    const pieces = [];
    let [copied, end, conflict] = [spans[next].start, spans[next].end, false];
    const copyUpTo = (line) => {
      const lines = expected.slice(copied, line);
      pieces.push({ ancestor: lines, own: lines, base: lines });
    };
    for (; next < spans.length && spans[next].start <= end; next++) {
      const span = spans[next];
      end = Math.max(end, span.end);
      growth += span.growth;
      if (!span.region) continue;
      copyUpTo(span.start);
      pieces.push(span.region);
      copied = span.end;
      conflict ||= isConflict(span.region);
    }
    copyUpTo(end);
    const joined2 = (version) => pieces.flatMap((piece) => piece[version]);
    const versions = { ancestor: joined2("ancestor"), own: joined2("own"), base: joined2("base") };
    departures.push({ ...versions, start, end: end + growth, conflict });
  }
  return departures;
}
var MAX_DRIFT, isConflict;
var init_resolution = __esm({
  "src/hunks/resolution.ts"() {
    "use strict";
    init_both_kept();
    init_diff();
    init_three_way();
    MAX_DRIFT = 100;
    isConflict = ({ edits }) => edits.own.length > 0 && edits.base.length > 0;
  }
});

// src/comparison/conflict-choice.ts
function describeChoice(conflict, later, binary) {
  const { ancestor, base, own, places, paths } = conflict;
  if (!places.length) return "conflict: a folder was renamed in ways that git cannot follow";
  const inTheWay = places.some((place) => !paths.includes(place)) && !(base && own);
  const deed = (file) => {
    if (!file) return inTheWay ? "has a folder here" : ancestor ? "deleted it" : "lacks it";
    if (!ancestor)
      return `added it as ${withArticle(binary && file.mode === "100644" ? "binary file" : kindOf(file.mode))}`;
    if (file.path !== ancestor.path) return `renamed it to ${file.path}`;
    if (file.mode !== ancestor.mode) return `made it ${withArticle(kindOf(file.mode))}`;
    if (file.id === ancestor.id) return "renamed it";
    if (file.mode === SUBMODULE_MODE) return `set the submodule to ${file.id.slice(0, SHOWN_ID_LENGTH2)}`;
    return binary ? "changed its content" : "edited it";
  };
  return `conflict: the earlier version ${deed(own)}, the base ${deed(base)}; ${choice(conflict, later)}`;
}
function choice({ base, own }, later) {
  if (!later) return "now it is deleted";
  if (own && base && own.path !== base.path) return `now it is named ${later.path}`;
  const equals = (file) => file?.id === later.id && file.mode === later.mode;
  if (equals(own)) return "the earlier version\u2019s is kept";
  if (equals(base)) return "the base\u2019s is kept";
  if (later.mode === SUBMODULE_MODE) return `now it is set to ${later.id.slice(0, SHOWN_ID_LENGTH2)}`;
  const modesDiffer = [own, base].some((file) => file && file.mode !== later.mode);
  return modesDiffer ? `now it is ${withArticle(kindOf(later.mode))}, unlike either` : "it is kept with new content";
}
function withArticle(noun) {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}
var SHOWN_ID_LENGTH2;
var init_conflict_choice = __esm({
  "src/comparison/conflict-choice.ts"() {
    "use strict";
    init_hunk();
    init_facts();
    SHOWN_ID_LENGTH2 = 7;
  }
});

// src/comparison/departures.ts
function departureHunks(path, departures, later, context) {
  const rows = [];
  let line = 0;
  const copyUpTo = (end) => {
    for (; line < end; line++) rows.push({ text: `  ${later[line]}`, line, conflict: false });
  };
  for (const departure of departures) {
    copyUpTo(departure.start);
    for (const text of dualLines(departure, later.slice(departure.start, departure.end))) {
      rows.push({ text, line, conflict: departure.conflict });
      if (text[0] !== "-" && text[1] !== "-") line++;
    }
  }
  if (departures.length) copyUpTo(later.length);
  return stretchesAround(rows, ({ text }) => isMarked(text), context).map(({ start, end }) => {
    const own = rows.slice(start, end);
    return {
      path,
      line: own[0].line + 1,
      heading: headingAbove(later, own[0].line),
      lines: own.flatMap(({ text }) => printedLines([text], `${text[0]}\\ No newline at end of file
`)),
      conflict: own.some(({ conflict }) => conflict) || void 0
    };
  });
}
function dualLines({ ancestor, own, base }, later) {
  const [earlierPatch, laterPatch] = [signedLines(ancestor, own), signedLines(base, later)];
  const lines = signedLines(earlierPatch, laterPatch).flatMap((line) => {
    if (line[1] !== " ") return line;
    return line[0] === "-" ? [] : ` ${line.slice(1)}`;
  });
  return lines.some(isMarked) ? lines : lines.map((line) => line[1] === " " ? line : `+${line.slice(1)}`);
}
function headingAbove(lines, at) {
  const above = lines.slice(Math.max(0, at - MAX_HEADING_DISTANCE), at);
  return (above.findLast((line) => /^[A-Za-z_$]/.test(line)) ?? "").slice(0, MAX_HEADING_LENGTH).trimEnd();
}
var MAX_HEADING_LENGTH, MAX_HEADING_DISTANCE;
var init_departures = __esm({
  "src/comparison/departures.ts"() {
    "use strict";
    init_diff();
    init_print();
    init_dual_diff();
    MAX_HEADING_LENGTH = 80;
    MAX_HEADING_DISTANCE = 500;
  }
});

// src/comparison/conflicted-files.ts
var conflicted_files_exports = {};
__export(conflicted_files_exports, {
  judgeConflicts: () => judgeConflicts
});
async function judgeConflicts(workspace, [before, after], replayed, context) {
  const outcomes = await findOutcomes(workspace, replayed, after.head);
  const files = [];
  for (const outcome of outcomes) files.push(await judge(workspace, outcome, context));
  const open2 = outcomes.filter(
    (outcome, index) => !files[index].resolved && !outcome.conflict.unmoved && isAboutLines(outcome)
  );
  const unions = await findUnions(workspace, [before, after], open2);
  return {
    files: files.map(
      (file) => unions.includes(file.path) ? { ...file, resolved: true, facts: ["merged as a union"], hunks: [] } : file
    ),
    laterPaths: outcomes.flatMap(({ later }) => later?.path ?? [])
  };
}
async function findOutcomes({ objects }, { tree, conflicts }, head) {
  const candidates = conflicts.map(
    ({ own, paths, places, unmoved }) => places.length ? [own?.path, ...paths, unmoved].filter((path) => path !== void 0) : []
  );
  const [inReplay, inHead] = await Promise.all([tree, head].map((end) => filesAt(objects, end, candidates.flat())));
  return conflicts.map((conflict, index) => {
    const paths = candidates[index].filter((path) => path !== conflict.unmoved || !inReplay.has(path));
    const later = paths.flatMap((path) => inHead.get(path) ?? []).at(0);
    return { conflict, merged: inReplay.get(conflict.paths[0]), later };
  });
}
function isAboutLines({ conflict: { kinds, ancestor, base, own }, later }) {
  const modesMerge = !!ancestor || base?.mode === own?.mode;
  return !!later && !kinds.includes("other") && modesMerge && [ancestor, base, own, later].every(isRegular);
}
async function judge(workspace, outcome, context) {
  const { conflict, merged, later } = outcome;
  const path = later?.path ?? conflict.own?.path ?? conflict.paths[0];
  const onlyFolder = conflict.kinds.every((kind) => kind === "folder");
  const common = { path, conflicted: true, excluded: false };
  const followed = conflict.unmoved && (path === conflict.unmoved ? "stays in a folder that was renamed" : "follows its folder\u2019s rename");
  const modeChanged = later && merged && later.mode !== merged.mode;
  const news = [
    ...conflict.unmoved && !conflict.isNew ? [`conflict: renamed into a folder that was renamed too; now it is named ${path}`] : [],
    ...modeChanged ? [`mode changed from ${merged.mode} to ${later.mode}`] : []
  ];
  if (onlyFolder && followed && later?.id === merged?.id && !news.length)
    return { ...common, resolved: true, resolvedAt: [], facts: [followed], hunks: [] };
  const start = conflict.base || !conflict.isNew ? merged : void 0;
  const three = onlyFolder ? { ancestor: start, base: start, own: merged } : conflict;
  const [ancestor, base, own, text] = await Promise.all(
    [three.ancestor, three.base, three.own, later].map((file) => readLines(workspace, file))
  );
  const checkable = onlyFolder ? !!later && !!merged : isAboutLines(outcome);
  if (checkable && ancestor && base && own && text) {
    const { resolved, departures: departures2 } = checkResolution({ ancestor, base, own }, text);
    return {
      ...common,
      resolved: !departures2.length && !news.length,
      resolvedAt: resolved.map((line) => line + 1),
      facts: news,
      hunks: departureHunks(path, departures2, text, context)
    };
  }
  const facts = [describeChoice(conflict, later, !base || !own)];
  const kept = conflict.own ? own : base;
  const isAsItWas = !later || [conflict.own, conflict.base].some((file) => file?.id === later.id);
  const versions = kept && { ancestor: conflict.own ? [] : kept, base: conflict.own ? [] : kept, own: kept };
  const departures = versions && text && !isAsItWas ? checkResolution(versions, text).departures : [];
  return {
    ...common,
    resolved: false,
    resolvedAt: [],
    facts,
    hunks: departureHunks(path, departures, text ?? [], context)
  };
}
async function readLines({ objects }, file) {
  if (!file) return [];
  if (!isRegular(file)) return void 0;
  const { data } = await objects.read(file.id);
  const isText = data.length <= MAX_CHECKED_BYTES && !data.subarray(0, BINARY_PROBE_BYTES).includes(0);
  return isText ? splitLines(decodeText(data)) : void 0;
}
async function findUnions(workspace, [before, after], outcomes) {
  const laterFiles = new Map(outcomes.flatMap(({ later }) => later ? [[later.path, later]] : []));
  const marked = await markedPaths(workspace, after.base, [...laterFiles.keys()], "union");
  if (!marked.length) return [];
  const trees = await unionTrees(workspace, before, after.base);
  const unions = await Promise.all(trees.map((tree) => filesAt(workspace.objects, tree, marked)));
  const equals = (a, b) => !!a && a.id === b?.id && a.mode === b.mode;
  const texts = await Promise.all(marked.map((path) => readLines(workspace, laterFiles.get(path))));
  return marked.filter((path, at) => texts[at] && unions.some((files) => equals(files.get(path), laterFiles.get(path))));
}
var BINARY_PROBE_BYTES, MAX_CHECKED_BYTES, isRegular;
var init_conflicted_files = __esm({
  "src/comparison/conflicted-files.ts"() {
    "use strict";
    init_attributes();
    init_replay();
    init_tree_files();
    init_resolution();
    init_text();
    init_conflict_choice();
    init_departures();
    BINARY_PROBE_BYTES = 8e3;
    MAX_CHECKED_BYTES = 32 * 2 ** 20;
    isRegular = (file) => !file || file.mode.startsWith("100");
  }
});

// src/comparison/net-diff.ts
async function readNetDiff(workspace, [before, after], later, options) {
  const atFork = await holdAgainst(workspace, before, later, [], options);
  const { tip, trees } = after;
  if (!tip || atFork.files.some(hasNewCode)) return atFork;
  const mergesAlike = before.trees.base === trees.base && later.base === trees.base;
  const needsTip = tip !== later.base && !mergesAlike;
  const earlierTip = before.tip === tip || before.tip === before.trees.base ? void 0 : before.tip;
  if (!needsTip && !earlierTip) return atFork;
  const merged = await replay(workspace, trees, tip);
  const asMerged = { base: tip, head: merged.tree };
  const atTip = needsTip ? await holdAgainst(workspace, before, asMerged, merged.conflicts, options) : atFork;
  if (atTip.files.some(hasNewCode)) return { ...atTip, atTip: true };
  if (earlierTip) {
    const brought = await replay(workspace, before.trees, earlierTip);
    const then = { ...before, commits: [], trees: { base: earlierTip, head: brought.tree } };
    const { files, patch } = await holdAgainst(
      workspace,
      then,
      asMerged,
      [...merged.conflicts, ...brought.conflicts],
      options
    );
    const clean = files.filter((file) => !file.conflicted);
    if (clean.length) return { files: clean, patch, atTip: true };
  }
  return atFork.files.length || !atTip.files.length ? atFork : { ...atTip, atTip: true };
}
async function holdAgainst(workspace, before, later, unmerged, { limits, context, patch }) {
  const { git, objects } = workspace;
  const diff = (trees, flags) => diffTrees(git, trees, flags, { watch: patchMeter("the net diff", limits) });
  const { tree, conflicts: all } = await replayPastLandedParent(workspace, before, later.base);
  const passedOver = new Set(unmerged.flatMap(({ paths, places }) => [...paths, ...places]));
  const conflicts = all.filter(({ paths }) => !paths.every((path) => passedOver.has(path)));
  const { files: conflicted, laterPaths } = conflicts.length ? await (await Promise.resolve().then(() => (init_conflicted_files(), conflicted_files_exports))).judgeConflicts(
    workspace,
    [before.trees, later],
    { tree, conflicts },
    context
  ) : { files: [], laterPaths: [] };
  const cleanTrees = await allInOrder([
    withoutFiles(objects, tree, [...passedOver, ...all.flatMap(({ places }) => places)]),
    withoutFiles(objects, later.head, [...passedOver, ...laterPaths])
  ]);
  const clean = await diff(cleanTrees, ["--find-renames", ...context === void 0 ? [] : [`--unified=${context}`]]);
  const files = [...[...groupBy(clean, pathOf).values()].map(cleanFile), ...conflicted];
  if (!patch) return { files };
  const conflictedPaths = /* @__PURE__ */ new Set([...conflicts.flatMap(({ paths }) => paths), ...laterPaths]);
  const unreplayed = conflicts.length ? await diff([before.trees.head, later.head], ["--binary"]) : [];
  const replayed = await diff(cleanTrees, ["--find-renames", "--binary"]);
  return { files, patch: [...replayed, ...unreplayed.filter((file) => conflictedPaths.has(pathOf(file)))] };
}
async function replayPastLandedParent(workspace, series, onto) {
  const whole = await replay(workspace, series.trees, onto);
  const parent = whole.conflicts.length ? await findLandedParent(workspace, series, onto) : void 0;
  if (!parent) return whole;
  const rest = await replay(workspace, { base: parent.base, head: series.trees.head }, onto);
  const conflicted = new Set(whole.conflicts.flatMap(({ paths }) => paths));
  const conflicts = rest.conflicts.filter(({ paths }) => paths.some((path) => conflicted.has(path)));
  const places = [...whole.conflicts, ...conflicts].flatMap(({ places: places2, paths }) => [...places2, ...paths]);
  const files = await filesAt(workspace.objects, rest.tree, places);
  const replacements = new Map(places.map((place) => [place, files.get(place)]));
  return { tree: await withFiles(workspace.objects, whole.tree, replacements), conflicts };
}
function cleanFile(patches) {
  const hunks = patches.flatMap((patch) => patch.hunks);
  const count2 = (sign) => sum(hunks, ({ lines }) => countSign(lines, sign));
  return {
    path: pathOf(patches[0]),
    conflicted: false,
    excluded: false,
    facts: patches.flatMap(factsOf),
    added: count2("+"),
    removed: count2("-"),
    hunks
  };
}
var init_net_diff = __esm({
  "src/comparison/net-diff.ts"() {
    "use strict";
    init_collections();
    init_replay();
    init_tree_files();
    init_trees();
    init_hunk();
    init_limits();
    init_comparison();
    init_facts();
    init_landed_parent();
  }
});

// src/comparison/compare.ts
async function compareSides(sides, options) {
  const { before, after, workspace } = sides;
  const patches = { before: before.patches, after: after.patches };
  const { later, landed } = await pastLandedParent(sides);
  const baseChange = readBaseChange(workspace?.git, before, later);
  const evidence = baseChange.then(
    ({ renames }) => ({
      readBlob: async (id) => workspace?.objects.findText(id),
      renames,
      fromMail: Boolean(before.mail ?? after.mail)
    })
  );
  const findEntries = async () => {
    const linked = await linkCommits(sides, landed, options, baseChange, evidence);
    return buildEntries(patches, linked.links, linked.landed, await evidence, options);
  };
  const base = after.tip ?? after.trees?.base;
  const touched = unique([...before.patches, ...after.patches].flatMap(({ files }) => files.flatMap(pathsOf)));
  const [net, entries2, generated] = await allInOrder([
    workspace && hasTrees(before) && hasTrees(after) && later.trees ? readNetDiff(workspace, [before, after], later.trees, options) : void 0,
    findEntries(),
    workspace && base ? markedPaths(workspace, base, touched, "generated") : [],
    evidence
  ]);
  const changed = net ? net.files.length > 0 : !await sameByText(sides, entries2, await evidence);
  const comparison = {
    version: 1,
    verdict: changed ? "changed" : verdictOnSameCode(entries2),
    resolvedOnly: changed && !!net && !net.files.some(hasNewCode),
    basis: net ? "replay" : "patches",
    before: endsOf(before),
    after: endsOf(later),
    entries: entries2,
    netDiff: net?.files ?? null,
    atTip: net?.atTip,
    generated: generated.length ? generated : void 0,
    outsidePaths: 0
  };
  return { comparison, patches, netPatch: net?.patch };
}
function hasTrees(series) {
  return series.trees !== void 0;
}
async function pastLandedParent({ before, after, workspace }) {
  const parent = workspace && after.tip ? await findLandedParent(workspace, after, after.tip) : void 0;
  if (!workspace || !parent || !after.trees) return { later: after, landed: [] };
  const landed = after.patches.filter(({ id }) => parent.commits.has(id));
  const bothHaveIt = carries(before, landed);
  const bothBringIt = bothHaveIt && !(before.trees && await holds(workspace, before.trees.base, parent.change));
  const [real, past] = await Promise.all([after.trees.base, parent.base].map((end) => treeOf(workspace.objects, end)));
  const moved = { ...after, base: parent.change.head, trees: { ...after.trees, base: parent.base } };
  return { later: bothBringIt || real === past ? after : moved, landed: bothHaveIt ? [] : landed };
}
async function linkCommits(sides, laterLanded, { creationFactor = DEFAULT_CREATION_FACTOR, classic, onProgress }, baseChange, evidence) {
  const [before, after] = [sides.before.patches, sides.after.patches];
  const listed = (links2) => inListingOrder(links2, before.length, after.length);
  if (classic)
    return { links: listed(await pairByContent(before, after, { creationFactor, onProgress })), landed: /* @__PURE__ */ new Set() };
  const apart = laterLanded.map((patch) => ({ before: [], after: [after.indexOf(patch)] }));
  const settled2 = [...apart, ...pairByHeader(before, after, apart)];
  const byContent = await pairByContent(before, after, { creationFactor, onProgress }, settled2);
  const links = [...settled2, ...pairByName(before, after, byContent, settled2)];
  const leftOver = unlinked(links, "before", before.length);
  const landed = await findLanded(before, leftOver, await baseChange, (await evidence).readBlob);
  if (leftOver.includes(0) && !landed.has(0)) {
    const ids = await findLandedAndEdited(sides, await baseChange);
    for (const index of leftOver) if (ids.has(before[index].id)) landed.add(index);
  }
  return {
    links: listed(regroup({ before, after }, links, landed)),
    landed: /* @__PURE__ */ new Set([...laterLanded, ...[...landed].map((index) => before[index])])
  };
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
function endsOf({ base, head, mail }) {
  return { base, head, mailVersion: mail?.version };
}
var init_compare = __esm({
  "src/comparison/compare.ts"() {
    "use strict";
    init_collections();
    init_attributes();
    init_tree_files();
    init_hunk();
    init_by_content();
    init_by_name();
    init_links();
    init_regroup();
    init_combine2();
    init_base_change();
    init_comparison();
    init_entries();
    init_file_match();
    init_landed();
    init_landed_earlier();
    init_landed_parent();
    init_net_diff();
  }
});

// src/request.ts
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
  "src/request.ts"() {
    "use strict";
    init_errors();
    init_limits();
    COUNTS = ["creationFactor", "context", "abbrev", "maxCommits", "maxPatchMib"];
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

// src/git/shallow.ts
async function isBaseCutOff({ git, shallowCommits }, { head, excluded }) {
  if (!shallowCommits.length || !excluded.length) return false;
  const list = async (tips, others) => {
    const lines = await git.lines(["rev-list", "--timestamp", "--parents", ...tips, "--not", ...others, "--"]);
    return lines.map((line) => line.split(" ")).map(([time, id, parent]) => ({ time: Number(time), id, isRoot: !parent }));
  };
  const [own, onlyInBase] = await Promise.all([list([head], excluded), list(excluded, [head])]);
  const cutOff = new Set(shallowCommits);
  const cuts = onlyInBase.filter(({ id }) => cutOff.has(id));
  return cuts.some((cut) => own.some(({ time, isRoot }) => isRoot || time <= cut.time));
}
var init_shallow = __esm({
  "src/git/shallow.ts"() {
    "use strict";
  }
});

// src/git/objects.ts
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
var import_node_fs2, import_node_path2, NEWLINE2, MAX_QUOTED_LENGTH, ObjectStore;
var init_objects = __esm({
  "src/git/objects.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path2 = require("node:path");
    init_text();
    init_process();
    NEWLINE2 = 10;
    MAX_QUOTED_LENGTH = 300;
    ObjectStore = class {
      #git;
      #folder;
      #format;
      #session;
      #complaint = "";
      /** `format` is `sha1` or `sha256`. */
      constructor(git, folder, format) {
        this.#git = git;
        this.#folder = folder;
        this.#format = format;
      }
      /** Nothing if the id, which may be abbreviated, names no blob. */
      async findText(id) {
        const object = id && /^[0-9a-f]+$/.test(id) ? await this.#ask(id) : void 0;
        return object?.type === "blob" ? decodeText(object.data) : void 0;
      }
      /** `name` is an id, perhaps with a suffix such as `^{tree}`. */
      async read(name) {
        const object = await this.#ask(name);
        if (object) return object;
        throw new GitError(`git cat-file failed: ${this.#complaint.trim() || `${name} is missing`}`);
      }
      /** Stores a loose object, as gitformat-loose(5) describes it, and returns its id. */
      async write(type, data) {
        const [{ createHash: createHash2 }, { deflateSync }] = await Promise.all([Promise.resolve().then(() => __toESM(require("node:crypto"), 1)), Promise.resolve().then(() => __toESM(require("node:zlib"), 1))]);
        const whole = Buffer.concat([Buffer.from(`${type} ${data.length}\0`), data]);
        const id = createHash2(this.#format).update(whole).digest("hex");
        const folder = (0, import_node_path2.join)(this.#folder, id.slice(0, 2));
        const file = (0, import_node_path2.join)(folder, id.slice(2));
        (0, import_node_fs2.mkdirSync)(folder, { recursive: true });
        if (!(0, import_node_fs2.existsSync)(file)) (0, import_node_fs2.writeFileSync)(file, deflateSync(whole));
        return id;
      }
      async close() {
        this.#session?.child.stdin.end();
        await this.#session?.ended;
      }
      #ask(name) {
        this.#session ??= this.#open();
        const { child, waiting } = this.#session;
        child.stdin.write(`${name}
`);
        return new Promise((resolve4) => waiting.push(resolve4));
      }
      #open() {
        const child = this.#git.start(["cat-file", "--batch"]);
        const waiting = [];
        this.#complaint = "";
        child.stderr.on("data", (chunk) => {
          this.#complaint = (this.#complaint + chunk.toString()).replaceAll("\n", " ").slice(-MAX_QUOTED_LENGTH);
        });
        child.stdout.on(
          "data",
          splitAnswers((object) => waiting.shift()?.(object))
        );
        const ended = new Promise((resolve4) => child.on("close", resolve4).on("error", resolve4)).then(() => {
          this.#session = void 0;
          for (const answer of waiting.splice(0)) answer(void 0);
        });
        return { child, waiting, ended };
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
var import_node_fs3, import_node_os, import_node_path3, KEPT_SETTINGS, KEPT_VARIABLES, Workspace;
var init_workspace = __esm({
  "src/git/workspace.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path3 = require("node:path");
    init_objects();
    init_process();
    KEPT_SETTINGS = /^((remote|credential|http|url|protocol|ssh)\.|core\.(sshcommand|abbrev)$)/;
    KEPT_VARIABLES = /^GIT_(EXEC_PATH|ALTERNATE_OBJECT_DIRECTORIES|ASKPASS|SSH|SSL_|PROXY_|HTTP_|TRACE$|TRACE2)/;
    Workspace = class {
      directory;
      git;
      objects;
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
        return (0, import_node_path3.join)(this.directory, name);
      }
      /** For when git is shown the user's work tree, whose attributes must not choose how a merge is redone. */
      ignoreMergeAttributes() {
        (0, import_node_fs3.writeFileSync)(this.path("info/attributes"), "* !merge\n");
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
        await this.objects.close();
        process.off("exit", this.#remove);
        this.#remove();
      }
    };
  }
});

// src/git/log.ts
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
var RECORD_START, FORMAT;
var init_log = __esm({
  "src/git/log.ts"() {
    "use strict";
    RECORD_START = "\ncommit ";
    FORMAT = ["--pretty=medium", "--patch", "--full-index", "--find-renames", "--ignore-submodules=none"];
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
  if (options.likeGit) workspace.ignoreMergeAttributes();
  const findEnds = async () => {
    if (options.likeGit) return { bases: [] };
    const bases2 = await forkPoints(git, range, commits);
    const trees2 = await treesOf(workspace, bases2, range.head);
    options.onTrees?.(trees2);
    return { bases: bases2, trees: trees2 };
  };
  const [patches, { bases, trees }] = await allInOrder([readPatches(workspace, name, commits, options), findEnds()]);
  return { patches, base: bases.at(0) ?? null, head: range.head, trees, commits, tip: range.tip };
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
  const read = async ([format, group]) => {
    if (format === "off") return;
    const flags = [...notesFlags, ...likeGit ? [] : ["--no-expand-tabs", "--no-mailmap"]];
    if (format !== "no merge" && format !== "octopus")
      flags.push(`--diff-merges=${format === "combined" ? "separate" : format}`);
    const ids = group.map(({ id }) => id).reverse();
    await readLog(git, ids, { ...likeGit, flags, watch, onRecord });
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

// src/series/revisions.ts
function isRange(text) {
  return text.includes("..") || PARENT_SUFFIX.test(text);
}
async function resolveRanges(git, texts, base) {
  const ends = texts.map(endsOf2);
  const ids = await requireCommits(git, [...ends.flat(), ...base === void 0 ? [] : [base]]);
  const tip = base === void 0 ? void 0 : ids.pop();
  return Promise.all(
    ends.map(async ({ length }) => {
      const [head, ...excluded] = ids.splice(0, length);
      return { head, tip, excluded: excluded.length ? excluded : await git.lines(["rev-parse", `${head}^@`]) };
    })
  );
}
function endsOf2(text) {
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
    if (repository && await findCommit(repository.git, side)) return { kind: "commit", name: side };
    throw new UserError(`'${side}' is not a file, a branch or a range such as main..topic. Check the name.`);
  }
  if (repository && await isRevision(repository, side)) {
    const asRevision = isRange(side) ? "spell the range with commit ids" : `BASE..${side} for the revision`;
    throw new UserError(
      `'${side}' is ambiguous: it is both a file and a revision. Write ./${side} for the file, or ${asRevision}.`
    );
  }
  const path = (0, import_node_path4.resolve)(cwd, file.name);
  if (file.folder) return { kind: "folder", name: file.name, path, version: versionIn(file.name, file.ref) };
  checkPatchBytes(file.name, file.size, limits);
  return fromContent({ name: file.name, data: await readAll(file.name, (0, import_node_fs4.createReadStream)(path), limits) }, file.ref);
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
function findFile(cwd, side) {
  const cuts = [...side.matchAll(/#/g)].map((match2) => match2.index);
  for (const cut of [side.length, ...cuts.reverse()].filter(Boolean)) {
    const name = side.slice(0, cut);
    try {
      const stats = (0, import_node_fs4.statSync)((0, import_node_path4.resolve)(cwd, name));
      const ref = cut < side.length ? side.slice(cut + 1) : void 0;
      const folder = stats.isDirectory();
      if (ref === void 0 || !folder || VERSION2.test(ref)) return { name, ref, size: stats.size, folder };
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
var import_node_fs4, import_node_path4, STASH, VERSION2;
var init_sources = __esm({
  "src/series/sources.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path4 = require("node:path");
    init_errors();
    init_repository();
    init_limits();
    init_revisions();
    STASH = /^(refs\/)?stash(@\{[^}]*\}|\^\{\/.*\})?$/s;
    VERSION2 = /^v\d{1,9}(\.\d{1,3})?$/i;
  }
});

// src/git/snapshots.ts
async function workTreeSnapshot(repository, workspace) {
  const index = workspace.newIndex();
  if ((0, import_node_fs5.existsSync)(repository.indexFile)) {
    (0, import_node_fs5.copyFileSync)(repository.indexFile, index.GIT_INDEX_FILE);
    const { atime, mtime } = (0, import_node_fs5.statSync)(repository.indexFile);
    (0, import_node_fs5.utimesSync)(index.GIT_INDEX_FILE, atime, mtime);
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
var import_node_fs5;
var init_snapshots = __esm({
  "src/git/snapshots.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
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
  const named2 = base === void 0 ? void 0 : await requireCommit(repository.git, base);
  const stated = sides.map((side) => side.trees?.base ?? side.base ?? named2);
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
  return fits ? { ...series, base, trees: { base, head: await commitTree(workspace, tree, "mail", base) } } : series;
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

// src/series/default-branch.ts
var default_branch_exports = {};
__export(default_branch_exports, {
  baseOfCommits: () => baseOfCommits,
  defaultBranches: () => defaultBranches,
  refOf: () => refOf,
  requireBase: () => requireBase,
  shortRef: () => shortRef
});
function refOf(git, name) {
  return git.text(["rev-parse", "--verify", "--quiet", "--symbolic-full-name", name], { allow: [1, 128] });
}
async function defaultBranches(git, remotes = ["upstream", "origin"]) {
  const places = [
    ...remotes.map((remote) => ["HEAD", "main", "master"].map((name) => `refs/remotes/${remote}/${name}`)),
    ["refs/heads/main", "refs/heads/master"]
  ];
  const lines = await git.lines(["for-each-ref", "--format=%(refname) %(symref)", ...places.flat()]);
  const targets = new Map(lines.map((line) => line.split(" ")).map(([ref, target]) => [ref, target || ref]));
  return places.flatMap((refs) => refs.flatMap((ref) => targets.get(ref) ?? []).slice(0, 1));
}
function shortRef(ref) {
  return ref.replace(/^refs\/(heads|remotes)\//, "");
}
async function requireBase(git, base) {
  if (await findCommit(git, base)) return base;
  throw new UserError(`cannot find the commit '${base}' that --base names. Check the name, or fetch it first.`);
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
  throw new UserError(
    `'${inBase}' has no commits that ${shortRef(branch)} lacks. Name an earlier base with --base, or write BASE..${inBase}, or ${inBase}^! for that commit alone.`
  );
}
var init_default_branch = __esm({
  "src/series/default-branch.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_repository();
  }
});

// src/series/last-push.ts
var last_push_exports = {};
__export(last_push_exports, {
  rangesSinceLastPush: () => rangesSinceLastPush
});
async function rangesSinceLastPush({ git, config }, named2) {
  const head = await refOf(git, "HEAD");
  if (!head.startsWith("refs/heads/"))
    throw new UserError("no branch is checked out, so there is no last push. Name the two sides; see --help.");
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
  if (!pushed)
    throw new UserError(
      `'${branch}' has not been pushed, so it has no earlier version. Name the two sides; see --help.`
    );
  if (named2 === void 0 && defaults.includes(pushed)) return { sides: [`HEAD..${pushed}`, `${pushed}..HEAD`] };
  const base = named2 === void 0 ? defaults.find((ref) => ref !== head) : await requireBase(git, named2);
  if (base === void 0)
    throw new UserError(`cannot tell the default branch of '${remote}'. Name the base with --base.`);
  return { sides: [`${base}..${pushed}`, `${base}..HEAD`], base };
}
var init_last_push = __esm({
  "src/series/last-push.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_config();
    init_default_branch();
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

// src/series/mail/files.ts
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
  const isText = (byte) => byte >= 9 && byte < 127;
  if (a === 255 && b === 254 || isText(a) && b === 0 && isText(c) && d === 0) return "utf-16le";
  if (a === 254 && b === 255 || a === 0 && isText(b) && c === 0 && isText(d)) return "utf-16be";
  return void 0;
}
var import_node_buffer2, import_node_zlib, PATCH_FILE_NAME, CLOSED_FORMATS, Unpacker;
var init_files = __esm({
  "src/series/mail/files.ts"() {
    "use strict";
    import_node_buffer2 = require("node:buffer");
    import_node_zlib = require("node:zlib");
    init_errors();
    init_text();
    init_limits();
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
      #bytes = 0;
      constructor(side, limits) {
        this.#side = side;
        this.#limits = limits;
      }
      count(bytes) {
        this.#bytes += bytes;
        checkPatchBytes(this.#side, this.#bytes, this.#limits);
      }
      text({ name, data }, where = { file: name, line: 1 }) {
        const content = data[0] === 31 && data[1] === 139 ? this.#gunzip(data, where) : data;
        const start = Buffer.from(content.subarray(0, 300)).toString("latin1");
        const format = Object.keys(CLOSED_FORMATS).find((key) => CLOSED_FORMATS[key].test(start));
        if (format) throw mailError(where, `${name} is a ${format} file, which is not read here. Unpack it first.`);
        return decodeFile(content, where);
      }
      #gunzip(data, where) {
        const room = Math.floor(this.#limits.maxPatchMib * 2 ** 20) - this.#bytes + data.length;
        let content;
        try {
          content = (0, import_node_zlib.gunzipSync)(data, { maxOutputLength: Math.min(room, import_node_buffer2.constants.MAX_LENGTH) });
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
function statOf(path) {
  try {
    return (0, import_node_fs6.statSync)(path);
  } catch {
    return void 0;
  }
}
function readFolder(name, path, unpacker) {
  const read = (member) => {
    const stats = statOf((0, import_node_path5.join)(path, member));
    const file = (0, import_node_path5.join)(name, member);
    if (!stats?.isFile()) throw new UserError(`${file} is not a file that can be read. Mend it or remove it.`);
    unpacker.count(stats.size);
    const text = unpacker.text({ name: file, data: (0, import_node_fs6.readFileSync)((0, import_node_path5.join)(path, member)) });
    return { name: file, text, nested: member.includes("/") };
  };
  const entries2 = (0, import_node_fs6.readdirSync)(path);
  const hasOwnPatches = entries2.some((entry) => PATCH_FILE_NAME.test(entry));
  const quilt = [".", ...hasOwnPatches ? [] : PATCH_FOLDERS].find(
    (sub) => statOf((0, import_node_path5.join)(path, sub, "series"))?.isFile()
  );
  if (quilt) {
    const listed = parseSeriesFile(read((0, import_node_path5.join)(quilt, "series")), (patch) => !!statOf((0, import_node_path5.join)(path, quilt, patch)));
    return {
      kind: "quilt",
      files: listed.map(({ patch, application }) => ({ ...read((0, import_node_path5.join)(quilt, patch)), application }))
    };
  }
  const members = filesBelow(path);
  const inMaildir = (member) => [...MAILDIR_FOLDERS, "tmp"].some((sub) => member.startsWith(`${sub}/`));
  const isMaildir = entries2.includes("cur") && !members.some((member) => PATCH_FILE_NAME.test(member) && !inMaildir(member));
  if (!isMaildir) return { kind: "files", files: members.sort(inNameOrder).map(read) };
  const delivered = members.filter((member) => MAILDIR_FOLDERS.includes(member.split("/")[0]));
  return { kind: "maildir", files: delivered.sort((a, b) => inNameOrder((0, import_node_path5.basename)(a), (0, import_node_path5.basename)(b))).map(read) };
}
function filesBelow(top, prefix = "") {
  const entries2 = (0, import_node_fs6.readdirSync)((0, import_node_path5.join)(top, prefix), { withFileTypes: true });
  const names = new Set(entries2.map(({ name }) => name));
  return entries2.flatMap((entry) => {
    const { name } = entry;
    const hidden = name.startsWith("._") || name.startsWith(".") && !PATCH_FILE_NAME.test(name);
    const backup = BACKUP_SUFFIX.test(name) && names.has(name.replace(BACKUP_SUFFIX, ""));
    if (hidden || backup) return [];
    return entry.isDirectory() ? filesBelow(top, `${prefix}${name}/`) : prefix + name;
  });
}
function parseSeriesFile({ name, text }, exists) {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const refuse = (problem) => mailError({ file: name, line: index + 1 }, problem);
    const [patch, ...options] = line.split(/(?:^|\s)#/)[0].replace(/(\s-p)\s+/, "$1").trim().split(/\s+/);
    if (!patch) return [];
    if ((0, import_node_path5.isAbsolute)(patch) || (0, import_node_path5.normalize)(patch).split(/[/\\]/)[0] === "..")
      throw refuse(`${patch} lies outside the folder. Copy it into the folder.`);
    if (!exists(patch)) throw refuse(`${patch} is listed here but does not exist. Add it, or remove this line.`);
    const unknown = options.find((option) => !/^(-p\d{1,3}|-pab|-R|--reverse)$/.test(option));
    if (unknown) throw refuse(`the option ${unknown} is not known. Only -pN and -R are read.`);
    const level = options.findLast((option) => /^-p\d/.test(option))?.slice(2);
    const reverse = options.includes("-R") || options.includes("--reverse");
    return { patch, application: { strip: Number(level ?? 1), reverse } };
  });
}
var import_node_fs6, import_node_path5, PATCH_FOLDERS, MAILDIR_FOLDERS, BACKUP_SUFFIX, inNameOrder;
var init_folder = __esm({
  "src/series/mail/folder.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path5 = require("node:path");
    init_errors();
    init_files();
    PATCH_FOLDERS = ["debian/patches", "patches"];
    MAILDIR_FOLDERS = ["cur", "new"];
    BACKUP_SUFFIX = /(~|\.orig|\.rej|\.bak)$/;
    inNameOrder = new Intl.Collator("en", { numeric: true }).compare;
  }
});

// src/series/mail/headers.ts
function readHeaders(text, wanted = () => true) {
  const fields = [];
  let at = 0;
  for (; ; ) {
    FIELD.lastIndex = at;
    const name = FIELD.exec(text)?.[1].toLowerCase();
    if (!name || !wanted(name)) break;
    const valueStart = FIELD.lastIndex;
    let end = valueStart;
    do
      end = text.indexOf("\n", end) + 1 || text.length;
    while (text[end] === " " || text[end] === "	");
    fields.push({ name, value: text.slice(valueStart, end).trim(), text: text.slice(at, end) });
    at = end;
  }
  return { fields, body: text.slice(text[at] === "\n" ? at + 1 : at) };
}
function fieldOf(fields, name) {
  const lines = fields.find((field) => field.name === name)?.value.split("\n");
  return lines?.map((line) => line.trim()).join(" ");
}
function parameterOf(field, name) {
  const match2 = new RegExp(`;\\s*${name}\\*?\\s*=\\s*(?:"([^"]*)"|([^;\\s]+))`, "i").exec(field ?? "");
  return match2?.[1] ?? match2?.[2];
}
function authorOf(field) {
  const [, phrase, address] = /^([^<]*(?:"[^"<]*<[^"]*"[^<]*)?)<([^<>]*)>$/.exec(field.slice(0, 1e3)) ?? [];
  if (address !== void 0) {
    const unquoted = phrase.replace(/"((?:[^"\\]|\\.)*)"/g, (_, inner) => inner.replace(/\\(.)/g, "$1"));
    return `${(0, import_postal_mime.decodeWords)(unquoted).trim() || address} <${address}>`;
  }
  const [first] = (0, import_postal_mime.addressParser)(field.replace(/^(\S+) at (\S+\.\S+)/, "$1@$2"));
  return first?.address ? `${first.name || first.address} <${first.address}>` : (0, import_postal_mime.decodeWords)(field);
}
function inCharset(text, charset = "utf-8") {
  try {
    return /^(utf-?8|us-ascii)$/i.test(charset) ? text : new TextDecoder(charset).decode(encodeText(text));
  } catch {
    return text;
  }
}
var import_postal_mime, FIELD;
var init_headers = __esm({
  "src/series/mail/headers.ts"() {
    "use strict";
    import_postal_mime = require("./vendor/postal-mime.js");
    init_text();
    FIELD = /(?:>From [^\n]*\n)?(?!Index: )([!-9;-~]+):/y;
  }
});

// src/series/mail/mailbox.ts
function isExported(text) {
  return SEPARATOR.test(text) || HG_START.test(text) || LOG_START.test(text);
}
function splitMailbox(file, text) {
  const lines = splitLines(text.includes("\n") ? text : text.replaceAll("\r", "\n"));
  const first = lines.findIndex((line) => /\S/.test(line));
  if (first < 0) return [];
  refuseUnreadable(file, lines, first);
  const exported = HG_START.test(lines[first]);
  const startsMessage = (at) => exported && HG_START.test(lines[at]) || SEPARATOR.test(lines[at]) && startsHeaders(lines.at(at + 1));
  const starts = [...lines.keys()].filter((at) => at === first || startsMessage(at));
  return starts.map((start, index) => {
    const sender = SEPARATOR.exec(lines[start])?.[1];
    const own = withUnixLineEnds(lines.slice(sender ? start + 1 : start, starts.at(index + 1)).join(""), lines[start]);
    const escaped = sender !== void 0 && !GIT_SEPARATOR.test(lines[start]);
    return {
      file,
      line: start + (sender ? 2 : 1),
      text: escaped ? own.replace(/(?<=\n)>(>*From )/g, "$1") : own,
      commit: COMMIT_ID.exec(sender ?? "")?.[0],
      last: index === starts.length - 1,
      alone: starts.length === 1
    };
  });
}
function refuseUnreadable(file, lines, first) {
  const refuse = (at, problem) => {
    if (at >= 0) throw mailError({ file, line: at + 1 }, problem);
  };
  refuse(
    lines.findIndex((line) => line.startsWith("\x1B[") && /^.\[[\d;]*m(diff|@@|---) /.test(line)),
    "the diff has terminal colour codes. Save it with --no-color."
  );
  const startsCommit = (at) => LOG_START.test(lines[at] + lines.at(at + 1));
  if (!startsCommit(first)) return;
  refuse(
    lines.findIndex((_, at) => at > first && startsCommit(at)),
    "git log does not say in which order its commits apply. Save them with git format-patch --stdout."
  );
}
function startsHeaders(line) {
  return line === void 0 || !line.endsWith("\n") || HEADER_LINE.test(line) || line.startsWith(">From ");
}
function withUnixLineEnds(text, sample) {
  return sample.endsWith("\r\n") ? text.replaceAll("\r\n", "\n") : text;
}
var HG_START, LOG_START, SEPARATOR, HEADER_LINE, COMMIT_ID, GIT_SEPARATOR;
var init_mailbox = __esm({
  "src/series/mail/mailbox.ts"() {
    "use strict";
    init_text();
    init_files();
    HG_START = /^# HG changeset patch[ \t\r]*\n/;
    LOG_START = /^commit ([0-9a-f]{7,64})\b[^\n]*\n(?:Merge|Author):/;
    SEPARATOR = /^From (\S+) +\S.{0,100}\d:\d\d/;
    HEADER_LINE = /^[!-9;-~]+:/;
    COMMIT_ID = /^(?!0+$)([0-9a-f]{40}|[0-9a-f]{64})$/;
    GIT_SEPARATOR = / Mon Sep 17 00:00:00 2001\s*$/;
  }
});

// src/series/mail/description.ts
function describe(fields, text) {
  const lines = text.split("\n");
  const below = lines.slice(lines.findLastIndex((line) => SCISSORS.test(line)) + 1).join("\n");
  const body = below.replace(/^\n+/, "");
  return fromMercurial(body) ?? fromLog(body) ?? fromFields(fields, body);
}
function fromMercurial(text) {
  const header = HG_HEADER.exec(text);
  if (!header) return void 0;
  const user = /^# User (.*)/m.exec(header[1])?.[1];
  return {
    author: user && authorOf(user.trim()),
    lines: text.slice(header.index + header[0].length).split("\n"),
    whole: true,
    commit: /^# Node ID ([0-9a-f]{40})\b/m.exec(header[1])?.[1]
  };
}
function fromLog(text) {
  const commit = LOG_START.exec(text)?.[1];
  if (!commit) return void 0;
  const { fields, body } = readHeaders(text.slice(text.indexOf("\n") + 1));
  const lines = body.split("\n");
  const end = lines.findIndex((line) => line !== "" && !/^( {4}|\t)/.test(line));
  const message = lines.slice(0, end < 0 ? void 0 : end).map((line) => line.replace(/^ {4}/, ""));
  return { author: fieldOf(fields, "author"), lines: message, whole: true, commit };
}
function fromFields(outer, text) {
  const pasted = text.replace(/^>?From [0-9a-f]{40,64} Mon Sep 17 .*\n/, "");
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
    subject: subject && (0, import_postal_mime2.decodeWords)(subject),
    lines: tidyMessage(paragraphs.map(tidyMessage).flatMap((lines) => lines.length ? [...lines, ""] : []))
  };
}
var import_postal_mime2, SCISSORS, HG_HEADER, BODY_FIELDS, PATCH_FIELD;
var init_description = __esm({
  "src/series/mail/description.ts"() {
    "use strict";
    import_postal_mime2 = require("./vendor/postal-mime.js");
    init_series();
    init_headers();
    init_mailbox();
    SCISSORS = /^[-# ]{0,80}-- ?(>8|8<) ?--[- ]*$/;
    HG_HEADER = /^# HG changeset patch[ \t]*\n((?:#[^\n]*\n)*)/m;
    BODY_FIELDS = ["from", "subject", "date"];
    PATCH_FIELD = /^(origin|bug(-.+)?|forwarded|last-update|applied-upstream|(reviewed|acked|signed-off)-by)$/;
  }
});

// src/series/mail/unread.ts
function otherFormatAt(lines, at) {
  const [line, next = ""] = [lines[at], lines.at(at + 1)];
  if (line.startsWith("***************") && /^\*\*\* \d+(,\d+)? \*{4}/.test(next)) return "a context diff";
  if (/^\d+(,\d+)?[acd]\d+(,\d+)?\n/.test(line) && /^[<>]/.test(next)) return "a normal diff";
  return void 0;
}
function startsProperties(lines, at) {
  return /^_{67}\n/.test(lines.at(at + 1) ?? "") && lines[at].includes(": ");
}
function isEnglishNotice(line) {
  return ENGLISH_NOTICES.some((notice) => notice.test(line));
}
function isProse(line) {
  return !FILLER.test(line) && !ANNOUNCEMENTS.some((kind) => kind.test(line));
}
function isNotice(line) {
  return UNTOLD_CHANGE.test(line) || isEnglishNotice(line) || ED_COMMAND.test(line);
}
function findUnread(lines, diffStart, { gaps, folders }) {
  const roots = /* @__PURE__ */ new Set([...folders, "a", "b"]);
  for (let at = diffStart - 1; at >= 0 && !/^(---)?\s*$/.test(lines[at]); at--)
    if (namesComparedFile(lines[at], roots)) return { at, problem: UNTOLD };
  for (const [index, gap] of gaps.entries()) {
    const [start, end] = [diffStart + gap.start, diffStart + gap.end];
    for (let at2 = start; at2 < end; at2++) {
      const problem = problemAt(lines, at2, roots);
      if (problem) return { at: at2, problem };
    }
    const own = lines.slice(start, end);
    const beforeFile = index < gaps.length - 1;
    const at = unmetAnnouncement(own, beforeFile ? lines[end] : void 0) ?? (index && beforeFile ? wedged(own) : void 0);
    if (at !== void 0) return { at: start + at, problem: UNTOLD };
  }
  return void 0;
}
function problemAt(lines, at, roots) {
  const line = lines[at];
  const format = ED_COMMAND.test(line) ? "an ed script" : otherFormatAt(lines, at);
  if (format) return `this is ${format}, and only unified diffs are read. Make it again with diff -u.`;
  if (startsProperties(lines, at) || line.includes("' (properties changed"))
    return "this diff changes a file's properties, which cannot be compared. Leave them out (svn diff --ignore-properties).";
  return isEnglishNotice(line) || namesComparedFile(line, roots) ? UNTOLD : void 0;
}
function namesComparedFile(line, roots) {
  if (/^([\s>#]|diff |\*\*\* |--- |=== )/.test(line) || line.length > 2e3) return false;
  const words = line.split(/[\s'"\u00ab\u00bb\u201e\u201c\u201d\u2018\u2019]+/);
  const inRoot = (word) => [...word.matchAll(/\//g)].some(({ index }) => roots.has(word.slice(0, index)));
  if (words.filter(inRoot).length > 1) return true;
  if (words.some((word) => /.(\.orig|\.old|~)$/.test(word) && words.includes(word.replace(/(\.orig|\.old|~)$/, ""))))
    return true;
  const [place, name = ""] = line.split(/: |\uff1a/, 2).map((text) => text.trim());
  const placeWords = place.split(/[\s'"\u00ab\u00bb\u201e\u201c\u201d\u2018\u2019\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7af]+/);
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
var SHOW_ALL, UNTOLD, ENGLISH_NOTICES, ED_COMMAND, ANNOUNCEMENTS, FILLER;
var init_unread = __esm({
  "src/series/mail/unread.ts"() {
    "use strict";
    init_parse();
    SHOW_ALL = "Make the patch with git diff --binary, or take this part out of both sides.";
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
    ED_COMMAND = /^\d+(,\d+)?[acd]\n/;
    ANNOUNCEMENTS = [/^Index: \S/, /^diff (-|\S+ \S+\n)/, /^(=== (added|removed|renamed|modified) |==== \/\/)/];
    FILLER = /^([\s#=?*_-]|RCS file: |retrieving revision |index |(new|deleted) file mode |only in patch\d:|unchanged:|reverted:)/;
  }
});

// src/series/mail/layout.ts
function layoutOf(lines, fromGit) {
  const first = (test, from = 0) => {
    let at = from;
    while (at < lines.length && !test(at)) at++;
    return at;
  };
  const opens = (at) => opensDiff(lines, at);
  const belongsToDiff = (at) => opens(at) || isNotice(lines[at]) || /^@@ -\d/.test(lines[at]);
  const endsDiffstat = (at) => DIFFSTAT.test(lines[at]) && !!lines.at(at - 1)?.includes(" | ");
  const rule = first((at) => RULE.test(lines[at]));
  const afterRule = first(belongsToDiff, rule);
  const diffAboveRule = first(opens) < rule && !(fromGit && first(endsDiffstat, rule) < afterRule);
  const diffStart = afterRule < lines.length && !diffAboveRule ? afterRule : first(belongsToDiff);
  const end = Math.min(rule, diffStart);
  const signature = lines.findLastIndex((line) => SIGNATURE.test(line));
  const signed = signature > lines.findLastIndex((line) => /^[-+](?!- ?\n)/.test(line));
  return {
    messageEnd: end < lines.length ? end : first((at) => SIGNATURE.test(lines[at])),
    diffStart,
    diffstat: lines.slice(diffStart < lines.length ? end : 0, diffStart).findLast((line) => DIFFSTAT.test(line)),
    signature: signed ? lines.at(signature + 1) ?? "" : void 0
  };
}
function opensDiff(lines, at) {
  const [line, next = ""] = [lines[at], lines.at(at + 1)];
  if (line.startsWith("diff -")) return /^diff (--git "?a\/|-r [0-9a-f]{12} )/.test(line) || AFTER_COMMAND.test(next);
  if (line.startsWith("Index: ")) return /^(={10}|diff |--- |\*\*\* )/.test(next);
  if (line.startsWith("--- ")) return next.startsWith("+++ ");
  const bazaarOrPerforce = /^(=== (added|removed|renamed|modified) \w+ '|==== \/\/)/.test(line);
  return bazaarOrPerforce || startsProperties(lines, at) || otherFormatAt(lines, at) !== void 0;
}
var RULE, SIGNATURE, DIFFSTAT, AFTER_COMMAND;
var init_layout = __esm({
  "src/series/mail/layout.ts"() {
    "use strict";
    init_unread();
    RULE = /^---[ \t]*\n/;
    SIGNATURE = /^-- ?\n$/;
    DIFFSTAT = /^ \d+ files? changed/;
    AFTER_COMMAND = /^(--- |\*\*\* |index |(old|new) mode |(new|deleted) file |(dis)?similarity |(rename|copy) from |Binary file|\d+(,\d+)?[acd])/;
  }
});

// src/series/mail/mime.ts
async function partsOf2(entity, where, unpacker, depth = 0) {
  if (depth > MAX_NESTING) throw mailError(where, "this mail is nested too deeply. Save its patch as a file.");
  const { fields, body } = entity;
  const contentType = fieldOf(fields, "content-type");
  const type = contentType?.split(";")[0].trim().toLowerCase() ?? "text/plain";
  const sections = type.startsWith("multipart/") ? splitAt(parameterOf(contentType, "boundary"), body) : [];
  if (sections.length) {
    const parts = [];
    for (const section of sections) parts.push(...await partsOf2(readHeaders(section), where, unpacker, depth + 1));
    const plain = parts.filter((part) => part.type !== "text/html");
    return type === "multipart/alternative" && plain.length ? plain : parts;
  }
  if (NEVER_A_PATCH.test(type)) return [];
  const name = parameterOf(fieldOf(fields, "content-disposition"), "filename") ?? parameterOf(contentType, "name");
  const fileName = name && (0, import_postal_mime3.decodeWords)(name);
  const encoding = /^(base64|quoted-printable)/i.exec(fieldOf(fields, "content-transfer-encoding") ?? "")?.[0];
  let decoded = body;
  try {
    const data = encoding && await decodeTransfer(body, encoding, where);
    if (data) decoded = unpacker.text({ name: fileName ?? "an attachment", data }, where);
  } catch (failure) {
    if (!(failure instanceof UserError) || failure instanceof LimitError) throw failure;
    return [{ type, fileName, text: "", failure }];
  }
  const text = withUnixLineEnds(decoded, /^(diff |---|@@ |Index: )[^\n]*\n/m.exec(decoded)?.[0] ?? "");
  const says = (parameter) => parameterOf(contentType, parameter)?.toLowerCase();
  const flowed = says("format") === "flowed";
  return [{ type, fileName, charset: says("charset"), text: flowed ? unflow(text, says("delsp") === "yes") : text }];
}
function splitAt(boundary, body) {
  const sections = [];
  for (const line of boundary === void 0 ? [] : splitLines(body)) {
    const mark = line.startsWith("--") ? line.trimEnd() : "";
    if (mark === `--${boundary}--`) break;
    if (mark === `--${boundary}`) sections.push([]);
    else sections.at(-1)?.push(line);
  }
  return sections.map((lines) => lines.join(""));
}
async function decodeTransfer(body, encoding, where) {
  const headers = `Content-Type: application/octet-stream
Content-Transfer-Encoding: ${encoding}

`;
  try {
    const { attachments } = await import_postal_mime3.default.parse(Buffer.from(encodeText(headers + body)));
    const content = attachments.at(0)?.content ?? "";
    return typeof content === "string" ? encodeText(content) : new Uint8Array(content);
  } catch (error) {
    throw mailError(where, `this mail cannot be read (${messageOf(error)}). Save it again.`);
  }
}
function unflow(text, deleteSpace) {
  const lines = splitLines(text).map((line) => {
    const content = line.startsWith(" ") ? line.slice(1) : line;
    const runsOn = content.endsWith(" \n") && content !== " \n" && content !== "-- \n" && !line.startsWith(">");
    if (!runsOn) return content;
    return deleteSpace ? content.slice(0, -2) : chomp(content);
  });
  return lines.join("");
}
var import_postal_mime3, MAX_NESTING, NEVER_A_PATCH;
var init_mime = __esm({
  "src/series/mail/mime.ts"() {
    "use strict";
    import_postal_mime3 = __toESM(require("./vendor/postal-mime.js"), 1);
    init_errors();
    init_text();
    init_limits();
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
  const text = tags.slice(0, last + 1).join(" ");
  const [, number, total] = ([...text.matchAll(NUMBER)].at(-1) ?? []).map(Number);
  const version = tags.slice(0, last + 1).findLast((tag) => VERSION3.test(tag));
  return {
    title: tagged ? subject.slice(leads[last].index + leads[last][0].length) : subject,
    tagged,
    answers,
    version: version ? Number(VERSION3.exec(version)?.[1]) : void 0,
    number: total === 0 ? void 0 : number,
    total: total || void 0,
    resent: RESENT.test(text),
    aside: ASIDE.test(text)
  };
}
var LEAD, PATCH_WORD, NUMBER, VERSION3, RESENT, ASIDE, TAG_WORDS, isOnlyTagWords, announcesPatch;
var init_subject = __esm({
  "src/series/mail/subject.ts"() {
    "use strict";
    LEAD = /\s*(?:((?:\[[^\]]*\])+):?|(re|aw|sv|vs|antw|odp|res|\u56de\u590d|\u7b54\u590d)(?:\[\d+\])?\s?[:\uff1a]|(?:fwd?|wg|ping)\s?:)\s*/giy;
    PATCH_WORD = /PATCH|(?<![\w-])[Pp]atch(set|v\d+)?(?![\w-])/;
    NUMBER = /(?<![\d./])(\d{1,9})(?: ?\/ ?| of )(\d{1,9}|[nx]\b)(?![\d./])/gi;
    VERSION3 = /(?:(?<![a-z\d])|PATCH|RFC)(?:v|version |take ?)(\d{1,9}(?:\.\d{1,3})?)(?![a-z\d.])/i;
    RESENT = /\b(resend|resent|repost)\b/i;
    ASIDE = /\b(ping|cover|patch ?set)/i;
    TAG_WORDS = /patch(set)?|rf[ct]|resend|resent|repost|ping|v\d+|\d{1,9}(\/| of )\d+|[[\]\s,]/gi;
    isOnlyTagWords = (tag) => !tag.replace(TAG_WORDS, "");
    announcesPatch = (tag) => PATCH_WORD.test(tag) || tag.search(NUMBER) >= 0;
  }
});

// src/series/mail/letter.ts
async function readLetters(file, text, unpacker, depth = 0) {
  const letters = [];
  for (const source of splitMailbox(file, text)) {
    if (depth > MAX_NESTING) throw mailError(source, "this mail is nested too deeply. Save its patch as a file.");
    const headers = headersOf(source.text);
    const parts = await partsOf2(headers, source, unpacker);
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
function hintsAtDiff({ lines }) {
  const hints = (line) => HUNK_HEADER.test(line) || line.includes("attachment was scrubbed");
  return lines.some((line) => !line.startsWith(">") && hints(line));
}
function headersOf(text) {
  const headers = readHeaders(text);
  const known = headers.fields.some(({ name }) => /^(from|subject|description|author)$/.test(name));
  return known ? headers : { fields: [], body: text };
}
function holdsDiff({ text }) {
  const lines = splitLines(text);
  return HUNK_HEADER.test(text) || layoutOf(lines, false).diffStart < lines.length;
}
function failureOf(part, source) {
  const lacksDiff = PATCH_FILE_NAME.test(part.fileName ?? "") && part.text.trim() && !holdsDiff(part);
  if (!lacksDiff) return part.failure;
  return mailError(source, `found no diff in the attachment ${part.fileName}. Only unified diffs are read.`);
}
function letterOf(source, { fields, body }, allParts) {
  const isInlineText = ({ type, fileName }) => type === "text/plain" && !fileName;
  const parts = allParts.filter((part, index) => index === 0 || isInlineText(part) || holdsDiff(part));
  const text = parts.map((part) => part.text.endsWith("\n") ? part.text : `${part.text}
`).join("\n");
  const lines = splitLines(text);
  const fromGit = source.commit !== void 0;
  const layout = layoutOf(lines, fromGit);
  const charset = parts.at(0)?.charset;
  const header = (name) => {
    const value = fieldOf(fields, name);
    return value && !(0, import_node_buffer3.isUtf8)(encodeText(value)) ? inCharset(value, charset) : value;
  };
  const description = describe(fields, inCharset(lines.slice(0, layout.messageEnd).join(""), charset));
  const { answers, ...outer } = parseSubject((0, import_postal_mime4.decodeWords)(header("subject") ?? ""), fromGit);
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
    lines,
    firstLine: verbatim ? source.line + splitLines(source.text.slice(0, source.text.length - body.length)).length : void 0,
    hasDiff: layout.diffStart < lines.length,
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
var import_node_buffer3, import_postal_mime4, HUNK_HEADER;
var init_letter = __esm({
  "src/series/mail/letter.ts"() {
    "use strict";
    import_node_buffer3 = require("node:buffer");
    import_postal_mime4 = require("./vendor/postal-mime.js");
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
function inSeriesOrder(name, members, totals) {
  if (totals.length > 1)
    throw new UserError(`${name} holds several series, of ${totals.join(" and ")} patches. Save each on its own.`);
  const [total = 0] = totals;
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

// src/series/mail/patch.ts
function isEmptyCommit(letter) {
  const { source, signature } = letter;
  if (letter.hasDiff || letter.diffstat) return false;
  if (source.commit) return signature !== void 0 || !source.last;
  return letter.tagged && /^\d+\.\d+\.\d+/.test(signature ?? "") && !hintsAtDiff(letter);
}
function patchOf(letter, application) {
  const { source, lines, diffStart } = letter;
  if (letter.failure) throw letter.failure;
  if (!letter.hasDiff && !isEmptyCommit(letter)) throw errorAt(letter, lines.length - 1, whyNoDiff(letter));
  const diff = parse(letter, application?.strip);
  const unread = letter.hasDiff && findUnread(lines, diffStart, diff);
  if (unread) throw errorAt(letter, unread.at, unread.problem);
  const hollow = diff.files.findIndex(lacksContent);
  if (hollow >= 0) throw errorAt(letter, diffStart + diff.gaps[hollow].end, UNTOLD);
  if (letter.hasDiff && !diff.files.length) throw errorAt(letter, diffStart, UNTOLD);
  if (!application && fallsShort(letter, diff.files)) throw errorAt(letter, lines.length - 1, CUT_OFF);
  const files = application?.reverse ? diff.files.map((file) => reversed(file, letter)) : diff.files;
  return newPatch(letter.commit ?? hashOf(source.text), letter.author, letter.message, files);
}
function hashOf(text) {
  return (0, import_node_crypto.createHash)("sha1").update(encodeText(text)).digest("hex");
}
function newPatch(id, author, message, files) {
  const shortId2 = id.slice(0, SHORT_ID_LENGTH);
  return { id, shortId: shortId2, author, message, notes: [], files, merge: false, changeId: changeIdIn(message) };
}
function parse(letter, strip) {
  try {
    return parseDiff(letter.lines.slice(letter.diffStart).join(""), strip);
  } catch (error) {
    if (!(error instanceof PatchSyntaxError)) throw error;
    const problem = error.reason.startsWith(UNTOLD_REASON) ? UNTOLD : `${error.reason}. ${ADVICE}`;
    throw errorAt(letter, letter.diffStart + error.line - 1, problem);
  }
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
function fallsShort({ diffstat, signature, source }, files) {
  if (!diffstat || signature !== void 0 || !source.last) return false;
  const stated = (word) => Number(new RegExp(`(\\d{1,10}) ${word}`).exec(diffstat)?.[1] ?? 0);
  const found = (sign) => sum(files, ({ hunks }) => sum(hunks, ({ lines }) => countSign(lines, sign)));
  const lacking = [stated("file") - files.length, stated("insertion") - found("+"), stated("deletion") - found("-")];
  return lacking.some((count2) => count2 > 0) && lacking.every((count2) => count2 >= 0);
}
function reversed(file, { source }) {
  if (file.copied) throw mailError(source, "a copy cannot be reversed. Take -R out of the series file.");
  return { ...file, before: file.after, after: file.before, binaryData: void 0, hunks: reverseHunks(file.hunks) };
}
var import_node_crypto, SHORT_ID_LENGTH, ADVICE, CUT_OFF, EMPTY_FILE_IDS;
var init_patch = __esm({
  "src/series/mail/patch.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    init_collections();
    init_hunk();
    init_line_reader();
    init_parse();
    init_text();
    init_series();
    init_files();
    init_letter();
    init_unread();
    SHORT_ID_LENGTH = 7;
    ADVICE = "Get a complete copy of the patch.";
    CUT_OFF = "the patch is cut off: it has less than its diffstat lists. Get a complete copy, or remove a diffstat that is stale.";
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
  const [isRemark, isPatchInReply] = [remarkTest(originals), patchInReplyTest(originals)];
  const members = letters.flatMap((letter) => {
    if (letter.reply)
      return isPatchInReply(letter) ? { ...letter, number: letter.number || void 0, resent: true } : [];
    return covers.has(letter) || !isRemark(letter) ? letter : [];
  });
  const versioned = withCoverVersions(members, covers);
  const telling = versioned.filter((letter) => !covers.has(letter) || letter.version !== void 0);
  const versions = unique(telling.map(versionOf)).sort((a, b) => a - b);
  const list = versions.map((version) => `v${version}`).join(", ");
  if (wanted === void 0 && versions.length > 1)
    throw new UserError(
      `${name} holds several versions of a series (${list}). Name one, as in ${name}#v${versions.at(-1)}.`
    );
  if (wanted !== void 0 && !versions.includes(wanted))
    throw new UserError(`${name} has no v${wanted}. ${list ? `It holds ${list}.` : "It holds no patch."}`);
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
  const stray = others.find((file) => !/^readme/i.test((0, import_node_path6.basename)(file.name)));
  if (stray)
    throw new UserError(`${stray.name} is not a patch. Name the folder that holds the patches, not all of ${name}.`);
}
function inFileOrder(files) {
  const patches = files.filter(mustHoldPatch).flatMap((file) => {
    if (!file.letters.length) return emptyPatch(file);
    const letters = file.letters.filter((letter) => letter.hasDiff || letter.number !== 0 && !letter.reply);
    return letters.map((letter) => named(patchOf(letter, file.application), file.name));
  });
  return { patches, base: baseCommitIn(files.flatMap((file) => file.letters)), head: null, mail: {} };
}
function mustHoldPatch({ name, application }) {
  return application !== void 0 || PATCH_FILE_NAME.test(name);
}
function isCollection(files) {
  const own = files.filter((file) => mustHoldPatch(file) || file.letters.some(showsChange));
  if (!own.every((file) => mustHoldPatch(file) && file.letters.length === 1)) return false;
  const letters = own.map((file) => file.letters[0]);
  const repeats = (values) => unique(values).length < values.length;
  const places = own.flatMap(({ name }) => NUMBERED_NAME.exec((0, import_node_path6.basename)(name))?.[2] ?? []);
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
  return { patches, base: baseCommitIn(all), head: null, mail: { version: posting.version } };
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
    const name = NUMBERED_NAME.exec((0, import_node_path6.basename)(file.name));
    if (file.letters.length || !name || Number(name[1] ?? version) !== version) return [];
    return { patch: emptyPatch(file), number: numbered ? Number(name[2]) : void 0 };
  });
}
function emptyPatch({ name }) {
  return named(newPatch(hashOf((0, import_node_path6.basename)(name)), "", [], []), name);
}
function named(patch, file) {
  if (patch.message.length) return patch;
  return {
    ...patch,
    message: [
      (0, import_node_path6.basename)(file).replace(PATCH_FILE_NAME, "").replace(/^(v[\d.]+-)?\d+[-_](?=.)/, "")
    ]
  };
}
function baseCommitIn(letters) {
  for (const { lines } of letters) {
    const line = lines.findLast((line2) => /^base-commit: [0-9a-f]{40,64}\n/.test(line2));
    if (line) return line.slice("base-commit: ".length, -1);
  }
  return null;
}
var import_node_path6, NO_PATCH, NUMBERED_NAME;
var init_series2 = __esm({
  "src/series/mail/series.ts"() {
    "use strict";
    import_node_path6 = require("node:path");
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

// src/series/read.ts
async function withSides(request, use) {
  const cwd = (0, import_node_path7.resolve)(request.cwd ?? ".");
  const repository = await findRepository(cwd);
  const { sources, base } = await identifySides(request, cwd, repository);
  const bundles = await parseBundles(sources, repository);
  const objectFormat = repository?.objectFormat ?? [...bundles.values()].at(0)?.objectFormat;
  const workspace = objectFormat ? new Workspace({ objectFormat, repository }) : void 0;
  let earlyReplay;
  try {
    const [ranges, likeGit] = await allInOrder([
      rangesOf(sources, bundles, base, { repository, workspace }),
      gitsView(request, repository)
    ]);
    const options = { ...request, likeGit };
    const ends = [];
    const read = (source, index) => {
      const onTrees = (trees) => {
        ends[index] = trees;
        if (workspace && ends[0] && ends[1]) earlyReplay = replay(workspace, ends[0], ends[1].base).catch(() => {
        });
      };
      return readSource(source, { repository, workspace, range: ranges.get(source), options: { ...options, onTrees } });
    };
    let [before, after] = await allInOrder(sources.map(read));
    if (before.mail || after.mail) {
      const { alongsideMail: alongsideMail2 } = await Promise.resolve().then(() => (init_alongside(), alongside_exports));
      const place = request.gitPaths ? {} : { repository, workspace, base: request.base };
      [before, after] = await alongsideMail2([before, after], place);
    }
    if (request.worktree) {
      const { withWorkTree: withWorkTree2 } = await Promise.resolve().then(() => (init_uncommitted(), uncommitted_exports));
      after = await withWorkTree2(...inRepository("--worktree", { repository, workspace }), after, options);
    }
    return await use({ before, after, workspace, workTree: repository?.workTree });
  } catch (error) {
    if (repository && error instanceof GitError) await requireGitVersion(repository.git);
    throw error;
  } finally {
    await earlyReplay;
    await workspace?.close();
  }
}
async function identifySides(request, cwd, repository) {
  const { before, after, limits } = request;
  if (before === void 0 && after === void 0) {
    const { rangesSinceLastPush: rangesSinceLastPush2 } = await Promise.resolve().then(() => (init_last_push(), last_push_exports));
    const { sides, base: base2 } = await rangesSinceLastPush2(
      requireRepository(repository, "comparing with the last push"),
      request.base
    );
    return { sources: sides.map((name) => ({ kind: "range", name })), base: base2 };
  }
  if (before === void 0 || after === void 0) throw new UserError("give both sides, before and after, or neither.");
  const sources = await allInOrder([before, after].map((name) => identifySource(name, { cwd, repository, limits })));
  const commits = sources.flatMap(({ kind, name }) => kind === "commit" ? name : []);
  const base = repository && commits.length ? await (await Promise.resolve().then(() => (init_default_branch(), default_branch_exports))).baseOfCommits(repository, commits, request.base) : request.base;
  const isForMail = request.base !== void 0 && sources.some(({ kind }) => kind === "mail" || kind === "folder");
  return {
    sources: sources.map(
      (source) => source.kind === "commit" ? { kind: "range", name: `${base}..${source.name}` } : source
    ),
    base: isForMail ? void 0 : base
  };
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
  if (repository?.workTree) return { paths, cwd: repository.git.cwd, env: { GIT_WORK_TREE: repository.workTree.top } };
  const head = repository && await findCommit(repository.git, "HEAD");
  return { paths, config: head ? { "mailmap.blob": `${head}:.mailmap` } : {} };
}
function inRepository(subject, place) {
  return [requireRepository(place.repository, subject), place.workspace];
}
async function rangesOf(sources, bundles, base, { repository, workspace }) {
  const named2 = sources.filter(({ kind }) => kind === "range");
  const names = named2.map(({ name }) => name);
  const resolved = names.length ? await resolveRanges(requireRepository(repository, `'${names[0]}'`).git, names, base) : [];
  const ranges = new Map(named2.map((source, index) => [source, resolved[index]]));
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
  if (workspace && range) {
    if (await isBaseCutOff(workspace, range))
      throw new UserError(
        `this shallow clone cannot tell where ${source.name} starts. Run git fetch --unshallow first.`
      );
    return readRange(workspace, source.name, range, options);
  }
  return (await Promise.resolve().then(() => (init_uncommitted(), uncommitted_exports))).readStash(
    ...inRepository(`'${source.name}'`, context),
    source.name,
    options
  );
}
var import_node_path7;
var init_read = __esm({
  "src/series/read.ts"() {
    "use strict";
    import_node_path7 = require("node:path");
    init_collections();
    init_errors();
    init_process();
    init_replay();
    init_repository();
    init_shallow();
    init_workspace();
    init_range();
    init_revisions();
    init_sources();
  }
});

// src/view/changed-lines.ts
function directionOf(line, dual) {
  const [outer, inner] = dual ? [line[0], line[1]] : ["+", line[0]];
  if (outer === " " || inner !== "+" && inner !== "-") return void 0;
  return outer === inner ? "added" : "removed";
}
function textOf2(line, dual) {
  return line.slice(dual ? 2 : 1);
}
function isFact(line, dual) {
  return dual ? line[0] !== " " && line[1] === "\\" : line[0] === "\\";
}
function isInLater(line, dual) {
  const inner = line[dual ? 1 : 0];
  return !(dual && line[0] === "-") && (inner === " " || inner === "+");
}
function sizeOfPieces(pieces) {
  const count2 = (direction) => sum(pieces, ({ lines, dual }) => sum(lines, (line) => Number(directionOf(line, dual) === direction)));
  return { added: count2("added"), removed: count2("removed") };
}
function sizeOf2(file) {
  return file.conflicted ? sizeOfPieces(file.hunks.map(({ lines }) => ({ lines, dual: true }))) : file;
}
function recut(piece, lines, context) {
  const { dual } = piece;
  const matters = (line) => !!directionOf(line, dual) || isFact(line, dual);
  let [counted, number] = [0, piece.line ?? 1];
  return stretchesAround(lines, matters, context).map(({ start, end }) => {
    for (; counted < start; counted++) number += Number(isInLater(lines[counted], dual));
    return { ...piece, line: start ? number : piece.line, lines: lines.slice(start, end) };
  });
}
var init_changed_lines = __esm({
  "src/view/changed-lines.ts"() {
    "use strict";
    init_collections();
    init_diff();
  }
});

// src/view/whitespace.ts
function loosen(lines, dual, simplify = withoutWhitespace) {
  const unchanged = { lines, count: 0 };
  if (!lines.some((line) => line[0] === "-") || !lines.some((line) => line[0] === "+")) return unchanged;
  const [before, after] = ["+", "-"].map(
    (other) => lines.filter((line) => line[0] !== other).map((line) => line.slice(1))
  );
  const keyOf2 = dual ? (line) => line[0] + simplify(line.slice(1)) : simplify;
  const edits = findEdits(before.map(keyOf2), after.map(keyOf2));
  const loose = signedLines(before, after, edits);
  let [count2, at] = [0, 0];
  for (const line of loose) {
    if (line[0] === " " && line.slice(1) !== before[at] && !(dual && line[1] === " ")) count2++;
    if (line[0] !== "+") at++;
  }
  return count2 ? { lines: loose, count: count2 } : unchanged;
}
function loosenFully(lines, dual) {
  const between = loosen(lines, dual);
  if (!dual) return between;
  const runs = [];
  for (const line of between.lines) {
    if (runs.at(-1)?.[0][0] === line[0]) runs[runs.length - 1].push(line);
    else runs.push([line]);
  }
  let { count: count2 } = between;
  const loose = runs.flatMap((run2) => {
    const outer = run2[0][0];
    if (outer === " " || run2.some((line) => line[1] === "\\")) return run2;
    const within = loosen(
      run2.map((line) => line.slice(1)),
      false
    );
    count2 += within.count;
    return within.lines.map((line) => (line[0] === " " ? " " : outer) + line);
  });
  return { lines: loose, count: count2 };
}
var init_whitespace = __esm({
  "src/view/whitespace.ts"() {
    "use strict";
    init_diff();
    init_text();
  }
});

// src/view/narrow.ts
function narrow({ comparison, patches, netPatch }, filter, options) {
  const names = /* @__PURE__ */ new Map();
  for (const file of [...patches.before, ...patches.after].flatMap(({ files }) => files))
    if (pathsOf(file).length > 1) append(names, pathOf(file), pathsOf(file)[0]);
  for (const { path, facts = [] } of comparison.netDiff ?? [])
    for (const fact of facts)
      if (fact.startsWith("renamed from ")) append(names, path, fact.slice("renamed from ".length));
  const isWanted = (path) => [path, ...names.get(path) ?? []].some(filter.wanted);
  const isExcluded = (path) => [path, ...names.get(path) ?? []].every(filter.excluded);
  const simplify = simplifierOf(options);
  const shown = (hunks) => hunks.filter(({ path }) => isWanted(path) && !isExcluded(path)).flatMap((hunk) => simplify ? looseDual(hunk, simplify, options.context) : hunk);
  const narrowEntry = (entry) => ({
    ...entry,
    hunks: shown(entry.hunks),
    moves: entry.moves.filter(({ path }) => isWanted(path)).map((move) => ({ ...move, hunks: shown(move.hunks) })),
    excluded: unique(entry.hunks.map(({ path }) => path)).filter((path) => isWanted(path) && isExcluded(path))
  });
  const touchesWanted = (entry) => ["before", "after"].some(
    (side) => entry[side].some(({ position }) => patches[side][position - 1].files.flatMap(pathsOf).some(filter.wanted))
  );
  const narrowFile = (file) => {
    if (isExcluded(file.path)) return { ...file, excluded: true, hunks: [] };
    if (file.conflicted) return { ...file, hunks: shown(file.hunks) };
    if (!simplify) return file;
    const hunks = file.hunks.flatMap((hunk) => loosePlain(hunk, options));
    const count2 = (sign) => sum(hunks, ({ lines }) => countSign(lines, sign));
    const facts = file.facts.length || hunks.length ? file.facts : ["only whitespace changed"];
    return { ...file, facts, added: count2("+"), removed: count2("-"), hunks };
  };
  const netDiff = comparison.netDiff?.filter(({ path }) => isWanted(path)).map(narrowFile) ?? null;
  return {
    ...comparison,
    entries: comparison.entries.filter((entry) => !options.paths?.length || touchesWanted(entry)).map(narrowEntry),
    netDiff,
    named: filter.named.length ? filter.named : void 0,
    outsidePaths: (comparison.netDiff?.length ?? 0) - (netDiff?.length ?? 0),
    netPatch: netPatch && printPatch(netPatch.filter((file) => pathsOf(file).some(filter.wanted)))
  };
}
function looseDual(hunk, simplify, context) {
  const { lines, count: count2 } = loosen(hunk.lines, true, simplify);
  return count2 ? recut({ ...hunk, dual: true }, lines, context).map(({ dual: _, ...own }) => own) : [hunk];
}
function loosePlain({ lines, heading, beforeStart, afterStart }, options) {
  const [before, after] = ["+", "-"].map(
    (other) => lines.filter((line) => line[0] !== other).map((line) => line.slice(1))
  );
  return diffLines(before, after, options).map((hunk) => ({
    ...hunk,
    heading,
    beforeStart: hunk.beforeStart + beforeStart - 1,
    afterStart: hunk.afterStart + afterStart - 1
  }));
}
var init_narrow = __esm({
  "src/view/narrow.ts"() {
    "use strict";
    init_collections();
    init_diff();
    init_hunk();
    init_print();
    init_changed_lines();
    init_whitespace();
  }
});

// src/view/path-filter.ts
async function pathFilter({ paths = [], exclude = [] }, workTree) {
  if (!paths.length && !exclude.length) return { wanted: () => true, named: [], excluded: () => false };
  const { default: picomatch } = await Promise.resolve().then(() => __toESM(require("./vendor/picomatch.js"), 1));
  const glob = (pattern, options) => picomatch(pattern, { dot: true, nonegate: true, noextglob: true, windows: false, ...options });
  const specs = paths.map((text) => parsePathspec(text, workTree, glob));
  const [positive, negative] = [false, true].map((negated) => specs.filter((spec) => spec.negated === negated));
  const globs = exclude.map((pattern) => {
    const name = pattern.replace(/\/$/, "");
    const anchored = name.includes("/") ? name.replace(/^\.?\//, "") : `**/${name}`;
    return glob(`${anchored}{,/**}`, {});
  });
  return {
    wanted: (path) => (!positive.length || positive.some(({ test }) => test(path))) && !negative.some(({ test }) => test(path)),
    named: positive.map(({ pattern }) => pattern),
    excluded: (path) => globs.some((test) => test(path))
  };
}
function parsePathspec(text, workTree, glob) {
  const [, long = "", short = "", rest] = /^(?::\(([^)]*)\)|:([/!^]*):?)?(.*)$/s.exec(text) ?? [];
  const magic = [...long.split(",").filter(Boolean), ...[...short].map((sign) => sign === "/" ? "top" : "exclude")];
  const unknown = magic.find((word) => !KNOWN_MAGIC.includes(word));
  if (unknown) throw new UserError(`the pathspec magic '${unknown}' is not supported. Use ${KNOWN_MAGIC.join(", ")}.`);
  const fromTop = workTree && (0, import_node_path8.isAbsolute)(rest) ? (0, import_node_path8.relative)((0, import_node_fs7.realpathSync)(workTree.top), realPath(rest)).replaceAll(import_node_path8.sep, "/") : void 0;
  const prefix = magic.includes("top") ? "" : workTree?.prefix ?? "";
  const pattern = import_node_path8.posix.normalize(fromTop ?? import_node_path8.posix.join(prefix, rest)).replace(/\/$/, "");
  if (/^\.\.(\/|$)/.test(pattern) || (0, import_node_path8.isAbsolute)(fromTop ?? rest))
    throw new UserError(`the path '${text}' is outside the repository. Give one inside it.`);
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
  const folder = (0, import_node_path8.dirname)(path);
  if (folder === path) return path;
  return (0, import_node_path8.join)((0, import_node_fs7.existsSync)(folder) ? (0, import_node_fs7.realpathSync)(folder) : realPath(folder), (0, import_node_path8.basename)(path));
}
var import_node_fs7, import_node_path8, KNOWN_MAGIC;
var init_path_filter = __esm({
  "src/view/path-filter.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path8 = require("node:path");
    init_errors();
    KNOWN_MAGIC = ["top", "exclude", "literal", "glob", "icase"];
  }
});

// src/view/visible.ts
function visible(text) {
  if (PLAIN_ASCII.test(text)) return text;
  return text.replace(EMOJI_OR_INVISIBLE, (character, emoji) => emoji ?? spelled(character));
}
function visibleLines(text) {
  return text.split("\n").map(visible).join("\n");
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
  "src/view/visible.ts"() {
    "use strict";
    INVISIBLE = /[^\P{Cc}\t]|[\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]|[^\P{Zs} ]/u;
    EMOJI = new RegExp("\\p{Extended_Pictographic}[\\ufe0f\\p{Emoji_Modifier}]?(?:\\u200d\\p{Extended_Pictographic}\\ufe0f?)*", "u");
    EMOJI_OR_INVISIBLE = new RegExp(`(${EMOJI.source})|${INVISIBLE.source}`, "gu");
    PLAIN_ASCII = /^[\t -~]*$/;
  }
});

// src/view/wording.ts
function spell(phrase, quote = visible) {
  return phrase.map((part) => typeof part === "string" ? part : quote(part.quoted)).join("");
}
function count(amount, noun, plural = `${noun}s`) {
  return `${amount} ${amount === 1 ? noun : plural}`;
}
function shortId(id) {
  return id.slice(0, 7);
}
function sideNames({ before, after }, options) {
  const versioned = before.mailVersion !== after.mailVersion && !before.head && !after.head;
  const name = (given, version, fallback) => given ? nameOf(given) : [versioned ? `v${version ?? 1}` : fallback];
  if (options.beforeName && options.beforeName === options.afterName) return [["before"], ["after"]];
  return [name(options.beforeName, before.mailVersion, "before"), name(options.afterName, after.mailVersion, "after")];
}
function nameOf(side) {
  return [/^v\d+$/.test(side) ? side : { quoted: side }];
}
function headline(comparison, options) {
  const [before, after] = sideNames(comparison, options);
  const words = verdictWords(comparison);
  const clauses = [
    comparison.doubt ? [comparison.doubt] : [],
    [tally(comparison.entries)],
    baseMove(comparison, options)
  ];
  clauses.push(...options.remarks ?? []);
  if (comparison.basis === "patches") clauses.push(["the verdict rests on patch text alone"]);
  const oneName = options.afterName && options.beforeName === options.afterName ? nameOf(options.afterName) : void 0;
  const sides = before[0] === "before" ? oneName : [...before, " \u2192 ", ...after];
  return {
    verdict: sides ? [...sides, ": ", words] : [words[0].toUpperCase(), words.slice(1)],
    rest: [extent(comparison), ...clauses.filter((clause) => clause.length).flatMap((clause) => [" \xB7 ", ...clause])]
  };
}
function verdictWords({ verdict, resolvedOnly, doubt, netDiff }) {
  if (resolvedOnly) return "conflicts resolved, no new code";
  return doubt && !netDiff?.some(hasNewCode) ? "assume that the code changed" : VERDICTS[verdict];
}
function extent({ verdict, resolvedOnly, doubt, netDiff, outsidePaths, atTip }) {
  if (verdict !== "changed" || !netDiff) return "";
  if (resolvedOnly) return ` \xB7 both sides kept in ${count(netDiff.length + outsidePaths, "file")}`;
  const fresh = netDiff.filter(hasNewCode);
  const places = [
    ...fresh.length ? [netSize(fresh)] : [],
    ...outsidePaths ? [`${count(outsidePaths, "file")} outside the paths shown`] : []
  ];
  if (!places.length) return doubt ? "" : ": the earlier series conflicts with the new base";
  return ` in ${places.join(", and ")}${atTip ? ", once merged into the base" : ""}`;
}
function netSize(files) {
  const sizes = files.map(sizeOf2);
  const lines = lineCounts({ added: sum(sizes, ({ added }) => added), removed: sum(sizes, ({ removed }) => removed) });
  const conflicts = files.filter((file) => file.conflicted).length;
  const allConflicted = conflicts === files.length;
  const size = count(files.length, allConflicted ? "conflicted file" : "file") + (lines && ` (${lines})`);
  return conflicts && !allConflicted ? `${size}, ${conflicts} of them conflicted` : size;
}
function lineCounts({ added, removed }) {
  return added + removed ? `+${added} \u2212${removed}` : "";
}
function statusWord({ status, reordered, after }) {
  if (status === "added" && after[0].merge) return "merge";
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
  const commits = parts.join(", ").replace(/^\d+/, (first) => count(Number(first), "commit"));
  const merges = groups.get("merge")?.length;
  return [commits, merges && count(merges, "merge")].filter(Boolean).join(", ") || "no commits";
}
function baseMove({ before, after, entries: entries2 }, { baseName }) {
  if (!before.base || !after.base || before.base === after.base || before.head && before.head === after.head)
    return [];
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
    ...leadCommit(entry).merge && entry.status !== "added" ? ["merge commit"] : [],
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
  const named2 = paths.slice(0, MAX_PATHS_NAMED).flatMap((path) => [", ", { quoted: path }]);
  const more = paths.length - MAX_PATHS_NAMED;
  return [...named2.slice(1), ...more > 0 ? [` and ${more} more`] : []];
}
var VERDICTS, STATUSES, MAX_PATHS_NAMED;
var init_wording = __esm({
  "src/view/wording.ts"() {
    "use strict";
    init_collections();
    init_comparison();
    init_changed_lines();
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

// src/view/sections.ts
function netFileDiff(file) {
  const { path } = file;
  const facts = (file.facts ?? []).map((fact) => `\\ ${fact}
`);
  const factsAlone = facts.length ? [{ path, line: null, heading: "", dual: false, lines: facts }] : [];
  if (file.excluded || file.conflicted && file.resolved) return { path, deleted: false, pieces: [] };
  if (file.conflicted) {
    const pieces2 = file.hunks.map((hunk) => dualPiece(hunk, hunk.conflict ? "conflict" : void 0));
    return { path, deleted: false, pieces: [...factsAlone, ...pieces2] };
  }
  const changesType = file.facts.includes("deleted") && file.facts.length > 1 && file.facts.some((fact) => fact.startsWith("new "));
  const pieces = file.hunks.map(({ afterStart, afterCount, beforeCount, heading, lines }) => ({
    path,
    line: beforeCount && afterCount ? afterStart : null,
    heading,
    dual: false,
    lines: printedLines(lines)
  }));
  return {
    path,
    deleted: file.facts.includes("deleted") && !changesType,
    pieces: changesType ? [...factsAlone, ...pieces] : pieces
  };
}
function entryFileDiffs(entry) {
  const plain = entry.status === "added" || entry.rewritten;
  const plainPiece = (hunk) => ({
    ...hunk,
    dual: false,
    lines: hunk.lines.map((line) => line.slice(1))
  });
  const pieces = [
    ...entry.hunks.map((hunk) => plain ? plainPiece(hunk) : dualPiece(hunk)),
    ...entry.moves.flatMap(({ hunks, position }) => hunks.map((hunk) => dualPiece(hunk, `moved from ${position}`)))
  ];
  return [...groupBy(pieces, ({ path }) => path)].map(([path, own]) => {
    const facts = own.flatMap(({ line, lines }) => line === null ? lines.slice(0, 4) : []);
    const has = (fact) => facts.some((line) => fact.test(line));
    return { path, pieces: own, deleted: has(/^\+?\\ deleted\n/) && !has(/^.?\\ new /) };
  });
}
function dualPiece(hunk, tag) {
  const { lines } = hunk;
  const isStray = (line) => line[0] !== " " && line[1] === " ";
  if (!lines.some(isStray)) return { ...hunk, dual: true, tag };
  const shown = [];
  for (let start = 0, end = 0; end <= lines.length; end++) {
    if (end < lines.length && lines[end][0] !== " ") continue;
    const run2 = lines.slice(start, end + 1);
    const replaced = run2.some((line) => line.startsWith("+ "));
    for (const line of run2) {
      if (!isStray(line)) shown.push(line);
      else if (line[0] === "+" || !replaced) shown.push(` ${line.slice(1)}`);
    }
    start = end + 1;
  }
  return { ...hunk, dual: true, tag, lines: shown };
}
function sectionOf(files, notes = []) {
  return {
    blocks: files.flatMap(({ shown }) => shown),
    notes,
    inFull: files.flatMap(({ shown, pieces }) => shown === pieces ? [] : pieces)
  };
}
function entryNotes(entry, files, listed) {
  const leftOut = files.flatMap(({ path, quiet, whitespace, pieces }) => {
    const what = quiet ? [quiet, lineCounts(sizeOfPieces(pieces))].filter(Boolean).join(", ") : whitespaceRemark(whitespace);
    return what && !listed.has(path) ? [[{ quoted: path }, `: ${what}.`]] : [];
  });
  const excluded = entry.excluded.filter((path) => !listed.has(path));
  const shows2 = files.some(({ shown }) => shown.length);
  return [
    ...entry.rewritten && shows2 ? [["Rewritten: this is the new patch, which is shorter than the difference."]] : [],
    ...leftOut,
    ...excluded.length ? [["Changed, but excluded from view: ", ...pathList(excluded), "."]] : []
  ];
}
function whitespaceRemark(lines) {
  return lines ? `${count(lines, "line")} changed in whitespace only` : "";
}
function messageBlocks({ status, message }) {
  const block = (lines2, position) => ({
    path: null,
    line: null,
    heading: position ? `commit message of ${position}` : "commit message",
    dual: false,
    lines: lines2
  });
  if (status !== "added") return message.map((hunk) => block(hunk.lines, hunk.heading));
  const lines = message.flatMap((hunk) => hunk.lines);
  const body = lines.includes("+\n") ? lines.slice(lines.indexOf("+\n") + 1) : [];
  return body.length ? [block(body.map((line) => ` ${line.slice(1)}`))] : [];
}
function titleOf({ path, line, tag, heading }) {
  return [path && line ? `${path}:${line}` : path, tag && `(${tag})`, heading.trimEnd()].filter(Boolean).join(" ");
}
var init_sections = __esm({
  "src/view/sections.ts"() {
    "use strict";
    init_collections();
    init_print();
    init_changed_lines();
    init_wording();
  }
});

// src/view/file-lines.ts
function fileLine(file, { path, quiet, deleted, whitespace, shown, pieces }) {
  const resolvedAt = file.conflicted && file.resolvedAt || [];
  const facts = file.conflicted && !file.resolved && !quiet ? [] : file.facts ?? [];
  const neededDecision = file.conflicted && !file.resolved && (!resolvedAt.length || file.hunks.some(({ conflict }) => conflict));
  const why = file.excluded ? "excluded from view" : quiet;
  const words = [
    lineCounts(sizeOf2(file)),
    ...facts,
    neededDecision ? "conflicted" : "",
    resolvedRemark(resolvedAt, neededDecision),
    why === "deleted" ? "" : why,
    whitespaceRemark(whitespace)
  ].filter((word) => !!word);
  return {
    path,
    exists: !deleted && !facts.includes("deleted") && !file.facts?.at(0)?.endsWith("now it is deleted"),
    line: firstChange(pieces) ?? resolvedAt.at(0),
    remarks: (words.length ? words : [hasNewCode(file) ? "changed" : "conflict resolved"]).map(phraseOf),
    quiet: shown.length ? void 0 : why ?? (hasNewCode(file) ? void 0 : "resolved"),
    standsIn: !shown.length || whitespace > 0 || facts.length > 0
  };
}
function resolvedRemark(lines, areOthers) {
  if (!lines.length) return "";
  const conflicts = count(lines.length, areOthers ? "other conflict" : "conflict");
  const places = `${lines.length > 1 ? "lines" : "line"} ${lines.join(", ")}`;
  return `${conflicts} resolved${lines.length > MAX_CONFLICTS_NAMED ? "" : ` at ${places}`}`;
}
function phraseOf(fact) {
  const [, words, path] = /^((?:renamed|copied) from )(.*)$/s.exec(fact) ?? [];
  if (path) return [words, { quoted: path }];
  return fact.startsWith("conflict: ") && fact.includes("named") ? [{ quoted: fact }] : [fact];
}
function firstChange(pieces) {
  for (const { lines, line, dual } of pieces) {
    const at = lines.findIndex((each) => directionOf(each, dual));
    if (at < 0 || line === null) continue;
    const above = lines.slice(0, at).filter((each) => isInLater(each, dual)).length;
    const endsThere = !lines.slice(at).some((each) => isInLater(each, dual));
    return Math.max(1, line + above - Number(endsThere));
  }
  return void 0;
}
function countOfMore(files) {
  const kinds = ["deleted", "generated", "resolved"].flatMap((kind) => {
    const amount = files.filter(({ quiet }) => quiet === kind).length;
    return amount ? `${amount === files.length ? "all" : amount} ${kind}` : [];
  });
  return [count(files.length, "more file"), ...kinds].join(", ");
}
var MAX_FILES_LISTED, MAX_CONFLICTS_NAMED;
var init_file_lines = __esm({
  "src/view/file-lines.ts"() {
    "use strict";
    init_comparison();
    init_changed_lines();
    init_sections();
    init_wording();
    MAX_FILES_LISTED = 10;
    MAX_CONFLICTS_NAMED = 5;
  }
});

// src/view/moved-lines.ts
function foldMovedLines(pieces) {
  const removed = runsOf(pieces, "removed");
  const added = removed.length ? runsOf(pieces, "added") : [];
  const sources = /* @__PURE__ */ new Map();
  for (const run2 of added.length ? removed : [])
    for (let offset = 0; offset + MIN_MOVED_LINES <= run2.texts.length; offset++)
      append(sources, keyAt(run2, offset), { run: run2, offset });
  const taken = new Map(removed.map((run2) => [run2, new Uint8Array(run2.texts.length)]));
  const folds = /* @__PURE__ */ new Map();
  for (const run2 of added) {
    for (let at = 0; at + MIN_MOVED_LINES <= run2.texts.length; at++) {
      const rivals = (sources.get(keyAt(run2, at)) ?? []).slice(0, MAX_RIVALS3).map(({ run: source2, offset: offset2 }) => {
        const used = taken.get(source2);
        let length2 = 0;
        while (used?.[offset2 + length2] === 0 && source2.texts[offset2 + length2] === run2.texts[at + length2]) length2++;
        return { source: source2, offset: offset2, length: length2 };
      });
      const best = rivals.sort((a, b) => b.length - a.length).at(0);
      if (!best || best.length < MIN_MOVED_LINES) continue;
      const { source, offset, length } = best;
      taken.get(source)?.fill(1, offset, offset + length);
      const [from, to] = [source.piece.path, `${run2.piece.path}:${run2.line + at}`];
      append(folds, run2.piece, { at: run2.at + at, length, words: `${length} lines moved here from ${from}` });
      append(folds, source.piece, { at: source.at + offset, length, words: `${length} lines moved to ${to}` });
      at += length - 1;
    }
  }
  return new Map([...folds].map(([piece, own]) => [piece, folded(piece, own)]));
}
function keyAt({ texts }, at) {
  return texts[at] + texts[at + MIN_MOVED_LINES / 2] + texts[at + MIN_MOVED_LINES - 1];
}
function runsOf(pieces, direction) {
  const runs = [];
  for (const piece of pieces) {
    const { lines, dual } = piece;
    let [start, line] = [0, piece.line ?? 1];
    for (let at = 0; at <= lines.length; at++) {
      if (at < lines.length && directionOf(lines[at], dual) === direction) continue;
      if (at - start >= MIN_MOVED_LINES)
        runs.push({ piece, at: start, line, texts: lines.slice(start, at).map((each) => textOf2(each, dual)) });
      for (; start <= at && start < lines.length; start++) line += Number(isInLater(lines[start], dual));
    }
  }
  return runs;
}
function folded(piece, folds) {
  const parts = [];
  let next = 0;
  for (const { at, length, words } of folds.toSorted((a, b) => a.at - b.at)) {
    parts.push(piece.lines.slice(next, at), [`${piece.dual ? piece.lines[at][0] : ""}\\ ${words}
`]);
    next = at + length;
  }
  return { ...piece, lines: [...parts, piece.lines.slice(next)].flat() };
}
var MIN_MOVED_LINES, MAX_RIVALS3;
var init_moved_lines = __esm({
  "src/view/moved-lines.ts"() {
    "use strict";
    init_collections();
    init_changed_lines();
    MIN_MOVED_LINES = 10;
    MAX_RIVALS3 = 20;
  }
});

// src/view/condense.ts
function condenser(comparison) {
  const [generated, named2] = [new Set(comparison.generated), new Set(comparison.named)];
  const alone = (file) => {
    const { path, deleted, pieces } = file;
    const whole = { ...file, whitespace: 0, shown: pieces };
    if (named2.has(path)) return whole;
    if (deleted) return { ...whole, quiet: "deleted", shown: [] };
    if (LOCK_FILES.has(import_node_path9.posix.basename(path))) return { ...whole, quiet: "lock file", shown: [] };
    if (generated.has(path)) return { ...whole, quiet: "generated", shown: [] };
    const loose = pieces.map(({ lines, dual }) => loosenFully(lines, dual));
    const whitespace = sum(loose, ({ count: count2 }) => count2);
    if (whitespace < MIN_WHITESPACE_LINES) return whole;
    return {
      ...file,
      whitespace,
      shown: pieces.flatMap((piece, at) => loose[at].count ? recut(piece, loose[at].lines) : piece)
    };
  };
  return (files) => {
    const condensed = files.map(alone);
    const movable = condensed.flatMap(
      ({ path, quiet, pieces, shown }) => named2.has(path) ? [] : quiet === "deleted" ? pieces : shown
    );
    const folded3 = foldMovedLines(movable);
    return condensed.map(
      (file) => file.shown.some((piece) => folded3.has(piece)) ? { ...file, shown: file.shown.map((piece) => folded3.get(piece) ?? piece) } : file
    );
  };
}
var import_node_path9, LOCK_FILES, MIN_WHITESPACE_LINES;
var init_condense = __esm({
  "src/view/condense.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
    init_collections();
    init_changed_lines();
    init_moved_lines();
    init_whitespace();
    LOCK_FILES = /* @__PURE__ */ new Set([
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
    MIN_WHITESPACE_LINES = 10;
  }
});

// src/view/view.ts
function viewOf(comparison) {
  const condense = condenser(comparison);
  const netDiff = comparison.netDiff ?? [];
  const condensed = condense(netDiff.map(netFileDiff));
  const files = netDiff.map((file, index) => fileLine(file, condensed[index]));
  const net = sectionOf(condensed);
  const conflicted = new Set(netDiff.filter((file) => file.conflicted).map(({ path }) => path));
  const quiet = new Set(files.filter((file) => file.quiet).map(({ path }) => path));
  const listed = new Set(files.filter((file) => file.standsIn).map(({ path }) => path));
  const commits = comparison.entries.map((entry) => {
    const diffs = entryFileDiffs(entry).filter(({ path }) => !conflicted.has(path));
    const own = condense(diffs.map((diff) => quiet.has(diff.path) ? { ...diff, deleted: true } : diff));
    return { entry, message: messageBlocks(entry), code: sectionOf(own, entryNotes(entry, own, listed)) };
  });
  const commitBlocks = commits.flatMap(({ code: code2 }) => code2.blocks);
  const muchLonger = heightOf(commitBlocks) > LONGER_FACTOR * heightOf(net.blocks) + LONGER_LINES;
  const lead = netDiff.length && (muchLonger || !shows(commitBlocks, net.blocks)) ? "net" : "commits";
  const withCode = commits.filter(({ code: code2 }) => code2.blocks.length).length;
  return {
    files: [...files.filter((file) => !file.quiet), ...files.filter((file) => file.quiet)],
    net,
    commits,
    lead,
    otherAdds: withCode > 1
  };
}
function heightOf(blocks) {
  return sum(blocks, ({ lines }) => lines.length + 1);
}
function shows(blocks, others) {
  const missing = /* @__PURE__ */ new Map();
  const tally2 = (from, amount) => {
    for (const { path, lines, dual, tag } of from) {
      if (tag?.startsWith("moved")) continue;
      for (const line of lines) {
        const text = textOf2(line, dual);
        const kind = directionOf(line, dual) ?? (/^ (conflict: |\d+ lines moved)/.test(text) ? "words" : void 0);
        if (!kind) continue;
        const key = kind === "words" ? `${path}\0${text.replace(/:\d+\n$/, "")}` : `${path}\0${kind}\0${text}`;
        if (amount > 0 || missing.has(key)) missing.set(key, (missing.get(key) ?? 0) + amount);
      }
    }
  };
  if (heightOf(blocks) * 8 < heightOf(others)) return false;
  tally2(others, 1);
  tally2(blocks, -1);
  return [...missing.values()].every((amount) => amount <= 0);
}
var LONGER_FACTOR, LONGER_LINES;
var init_view = __esm({
  "src/view/view.ts"() {
    "use strict";
    init_collections();
    init_changed_lines();
    init_condense();
    init_file_lines();
    init_sections();
    [LONGER_FACTOR, LONGER_LINES] = [1.5, 12];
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
    const scores = after.slice(next, next + MAX_RIVALS4).map((rival) => likeness2(row.text, rival.text));
    const best = Math.max(...scores);
    if (best < (before.length === 1 && after.length === 1 ? 0 : 0.4)) continue;
    next += scores.indexOf(best);
    row.counterpart = after[next++];
    row.counterpart.counterpart = row;
  }
}
function likeness2(first, second) {
  const [a, b] = [withoutWhitespace(first), withoutWhitespace(second)];
  if (a === b) return 1;
  const [prefix, suffix] = commonEnds(a, b);
  return (prefix + suffix) / Math.max(a.length, b.length);
}
var MAX_RIVALS4;
var init_rows = __esm({
  "src/render/rows.ts"() {
    "use strict";
    init_collections();
    init_text();
    init_visible();
    MAX_RIVALS4 = 8;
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

// src/render/text/classic.ts
var classic_exports = {};
__export(classic_exports, {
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
    const stat = statLines([{ name: "a => b", added: lines("+"), removed: lines("-") }], palette);
    if (options.show === "stat") return stat;
    const diff = hunks.flatMap((hunk) => [
      palette.hunkHeader(shown(hunk.heading)),
      ...hunk.lines.map((line) => palette.dualLine(line[0], shown(chomp(line).slice(1))))
    ]);
    return options.show === "stat and diffs" ? [...stat, "", ...diff] : diff;
  };
  return entries2.filter((entry) => !options.only || entry[options.only]).map((entry) => {
    const header = pairLine(entry, shown((entry.before ?? entry.after)?.subject ?? ""));
    return `${[header, ...details2(entry)].join(`
${INDENT2}`)}
`;
  }).join("");
}
var init_classic = __esm({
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

// src/render/markdown/budget.ts
function bytesOf(text) {
  return Buffer.byteLength(text);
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
var init_budget = __esm({
  "src/render/markdown/budget.ts"() {
    "use strict";
  }
});

// src/render/markdown/inline.ts
function codeElement(text) {
  return `<code>${escapeHtml(excerpt(visible(text), 0, MAX_QUOTED_LENGTH2))}</code>`;
}
function code(text, maxLength = MAX_QUOTED_LENGTH2) {
  const shown = excerpt(visible(text), 0, maxLength);
  if (UNFIT_FOR_A_SPAN.test(shown)) {
    const escaped = shown.replace(/[&<>`*_~|\\[\]$:]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return `<code>${escaped.replace(AUTOLINK, "<wbr>$&")}</code>`;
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
function details(summary, body) {
  return `<details><summary>${summary}</summary>

${body}

</details>`;
}
var MAX_QUOTED_LENGTH2, AUTOLINK, UNFIT_FOR_A_SPAN;
var init_inline = __esm({
  "src/render/markdown/inline.ts"() {
    "use strict";
    init_visible();
    init_wording();
    MAX_QUOTED_LENGTH2 = 200;
    AUTOLINK = /@|(?<=www)\.|&#58;/gi;
    UNFIT_FOR_A_SPAN = /\||`{40}|^\s*$/;
  }
});

// src/render/markdown/fence.ts
function fencedTitle(title) {
  return tamed(`@@ ${excerpt(visible(title), 0, MAX_LINE_LENGTH)} @@`);
}
function fencedRows(rows) {
  return tamed(rows.map((row) => prefixOf(row) + clip(row)).join("\n"));
}
function isClipped({ text }) {
  return text.length > MAX_LINE_LENGTH;
}
function tamed(text) {
  return text.replace(LONG_BACKTICK_RUN, (run2) => `<${run2.length} backticks>`);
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

// src/render/markdown/chunks.ts
function chunksOf(block) {
  const { lines, dual } = block;
  const windows = [];
  const rowsAt = (from, length) => {
    const [index, offset] = [Math.floor(from / WINDOW_LINES), from % WINDOW_LINES];
    windows[index] ??= rowsOf2(lines.slice(from - offset, from - offset + WINDOW_LINES), dual);
    return windows[index].slice(offset, offset + length);
  };
  const size = lines.length > MAX_WHOLE_LINES ? CHUNK_LINES : MAX_WHOLE_LINES;
  return Array.from(
    { length: Math.ceil(lines.length / size) },
    (_, index) => new Chunk(block, index * size, Math.min(size, lines.length - index * size), rowsAt)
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
    const { block, from, text } = chunk;
    const last = index ? chunks[index - 1] : void 0;
    if (last?.block === block && last.from + last.length === from) return text;
    const above = sum(block.lines.slice(0, from), (line) => Number(isInLater(line, block.dual)));
    const place = from ? { ...block, line: (block.line ?? 1) + above, tag: "continued" } : block;
    return [fencedTitle(titleOf(place)), text];
  });
  return fence("diff", texts.join("\n"));
}
var MAX_WHOLE_LINES, CHUNK_LINES, WINDOW_LINES, Chunk;
var init_chunks = __esm({
  "src/render/markdown/chunks.ts"() {
    "use strict";
    init_collections();
    init_changed_lines();
    init_sections();
    init_rows();
    init_fence();
    [MAX_WHOLE_LINES, CHUNK_LINES] = [40, 20];
    WINDOW_LINES = 50 * CHUNK_LINES;
    Chunk = class {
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
  }
});

// src/render/links.ts
function fileUrl({ path, exists, line }, { fileUrl: root }) {
  if (!root || !exists || path.split("/").some((name) => name === ".." || name === ".")) return void 0;
  const escaped = Buffer.from(encodeText(path)).toString("latin1").replace(/[^\w./-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
  return root + escaped + (line ? `?plain=1#L${line}` : "");
}
var init_links2 = __esm({
  "src/render/links.ts"() {
    "use strict";
    init_text();
  }
});

// src/render/markdown/files.ts
function fileItem(file, options) {
  const url = fileUrl(file, options);
  const name = url ? `[${code(file.path)}](${url})` : code(file.path);
  return `- ${[name, ...file.remarks.map(inline)].join(" \xB7 ")}`;
}
var init_files2 = __esm({
  "src/render/markdown/files.ts"() {
    "use strict";
    init_links2();
    init_inline();
  }
});

// src/render/markdown/parts.ts
function netParts({ net }) {
  return net.blocks.length ? [{ chunks: net.blocks.flatMap(chunksOf), notes: [] }] : [];
}
function commitParts({ commits }) {
  const differing = commits.filter(({ code: { blocks, notes } }) => blocks.length || notes.length);
  const needsTitles = commits.filter(({ entry }) => entry.hunks.length || entry.moves.length).length > 1;
  return differing.map(({ entry, code: { blocks, notes } }) => {
    const { position, subject } = leadCommit(entry);
    const title = needsTitles ? `**${position}.** ${code(subject)} \xB7 ${entry.status}` : void 0;
    return { title, chunks: blocks.flatMap(chunksOf), notes };
  });
}
function messageParts({ commits }) {
  const changes = commits.flatMap(
    ({ entry, message }) => message.map((block) => ({ block, entry, changed: block.lines.filter((line) => line[0] !== " ") }))
  );
  const alike = groupBy(changes, ({ block, changed }) => changed.join("") || block);
  const blocks = [...alike.values()].map((group) => {
    const [{ block, entry, changed }] = group;
    const { position, subject } = leadCommit(entry);
    const positions = group.map((each) => leadCommit(each.entry).position);
    if (group.length > 1) return { ...block, heading: `each message of ${spansOf2(positions)}`, lines: changed };
    return entry.status === "split" ? block : { ...block, heading: `message of ${position}. ${subject}` };
  });
  return blocks.length ? [{ chunks: blocks.flatMap(chunksOf), notes: [] }] : [];
}
function spansOf2(positions) {
  const all = new Set(positions.toSorted((a, b) => a - b));
  const [firsts, lasts] = [-1, 1].map((step) => [...all].filter((position) => !all.has(position + step)));
  return firsts.map((first, at) => first === lasts[at] ? first : `${first}\u2013${lasts[at]}`).join(", ");
}
function renderParts(parts, shown, withBare = true) {
  return parts.flatMap(({ title, chunks, notes }) => {
    const own = chunks.filter(shown);
    if (chunks.length ? !own.length : !withBare) return [];
    const small = notes.length && own.at(0) === chunks.at(0) ? `<sub>${notes.map(inline).join(" ")}</sub>` : "";
    return [title, own.length ? fenceOf(own) : "", small].filter((paragraph) => !!paragraph);
  });
}
var init_parts = __esm({
  "src/render/markdown/parts.ts"() {
    "use strict";
    init_collections();
    init_wording();
    init_chunks();
    init_inline();
  }
});

// src/render/markdown/folds.ts
function listFold(summary, items, head) {
  return {
    items,
    render: (chosen) => {
      const lines = items.filter((item) => chosen.has(item)).map(({ text }) => text);
      if (!lines.length) return items.length ? `<p>${summary}</p>` : "";
      return details(summary, [...head ? [head] : [], ...lines].join("\n"));
    }
  };
}
function partsFold(summary, parts) {
  const items = smallestFirst(parts.map(({ chunks }) => chunks));
  return {
    items,
    render: (chosen) => {
      const body = renderParts(parts, (chunk) => chosen.has(chunk)).join("\n\n");
      const lines = linesIn(items.filter((chunk) => chosen.has(chunk)));
      return body && details(lines ? `${summary} \xB7 ${count(lines, "line")}` : summary, body);
    }
  };
}
function reviewFold({ logins, name, comparison, isReport }) {
  const who = logins.flatMap((login) => [", ", { quoted: login }]).slice(1);
  const news = newsOf(comparison) + (isReport && comparison?.netDiff?.length ? ", as below" : "");
  const summary = `${spell(["Since ", ...who, " reviewed ", ...nameOf(name)], codeElement)}: ${news}`;
  const view = comparison && !isReport ? viewOf(comparison) : void 0;
  const parts = view ? netParts(view) : [];
  const files = (view?.files ?? []).filter((file) => file.standsIn).map((file) => ({ text: fileItem(file, {}) }));
  return {
    items: [...smallestFirst(parts.map(({ chunks }) => chunks)), ...files],
    render: (chosen) => {
      const list = files.filter((file) => chosen.has(file)).map(({ text }) => text);
      const body = [list.join("\n"), ...renderParts(parts, (chunk) => chosen.has(chunk))].filter(Boolean).join("\n\n");
      const isCut = [...files, ...parts.flatMap(({ chunks }) => chunks)].some((item) => !chosen.has(item));
      return body ? details(summary + (isCut ? " \xB7 cut to fit" : ""), body) : `<p>${summary}</p>`;
    }
  };
}
function newsOf(comparison) {
  if (!comparison || comparison.doubt && !comparison.netDiff?.length)
    return "<b>not known</b>, so assume that the code changed";
  if (comparison.resolvedOnly) return "conflicts resolved, nothing new";
  return comparison.verdict === "changed" ? `<b>code changed</b>${extent(comparison)}` : "the code is the same";
}
var init_folds = __esm({
  "src/render/markdown/folds.ts"() {
    "use strict";
    init_view();
    init_wording();
    init_budget();
    init_chunks();
    init_files2();
    init_inline();
    init_parts();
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
  const short = runsOf2(entries2, ["unchanged"]);
  const runs = short.length > MAX_UNFOLDED_ROWS ? runsOf2(entries2, ["unchanged", "reworded"]) : short;
  return runs.map((run2) => `| ${(run2.length > 1 ? foldedCells(run2) : entryCells(run2[0], commitUrl)).join(" | ")} |`);
}
function runsOf2(entries2, folded3) {
  const runs = [];
  const folds = (entry) => !!entry && !entry.reordered && folded3.includes(entry.status);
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
function fitReport(comparison, options, view = viewOf(comparison)) {
  const first = layOut2(comparison, view, options);
  if (first.leadIsWhole || view.lead === "net" || !view.net.blocks.length) return first;
  const second = layOut2(comparison, { ...view, lead: "net", otherAdds: true }, options);
  return second.leadIsWhole ? second : first;
}
function arrange({ verdict, resolvedOnly }, view) {
  const [net, commits, messages] = [netParts(view), commitParts(view), messageParts(view)];
  const [messageFold, commitFold] = [
    partsFold("<b>Commit messages</b>", messages),
    partsFold("<b>Commit by commit</b>", commits)
  ];
  if (resolvedOnly) return { lead: [], folds: [messageFold, commitFold] };
  if (verdict !== "changed") return { lead: messages, folds: [commitFold] };
  const other = view.lead === "net" ? commitFold : partsFold(NET_TITLE, net);
  return { lead: view.lead === "net" ? net : commits, folds: [messageFold, ...view.otherAdds ? [other] : []] };
}
function layOut2(comparison, view, options) {
  const { maxBytes = Infinity, elsewhere = "The text and HTML formats have it all." } = options;
  const { verdict, rest } = headline(comparison, options);
  const firstLine = `**${inline(verdict)}**${inline(rest)}`;
  const brief = comparison.verdict === "unchanged";
  const [before, after] = sideNames(comparison, options).map(inline);
  const legend = `<sub>Lines that a patch adds or removes: ${MARKERS["-"]} only in ${before} \xB7 ${MARKERS["+"]} only in ${after} \xB7 ${MARKERS[" "]} the rest</sub>`;
  const head = tableHead(before, after);
  const rows = (brief ? [] : tableRows(comparison.entries, options.commitUrl)).map((text) => ({ text }));
  const files = view.files.map((file) => ({ text: fileItem(file, options) }));
  const [openRows, openFiles] = [rows.slice(0, MAX_OPEN_ROWS), files.slice(0, MAX_FILES_LISTED)];
  const moreRows = listFold(count(rows.length - MAX_OPEN_ROWS, "more row"), rows.slice(MAX_OPEN_ROWS), head);
  const moreFiles = listFold(countOfMore(view.files.slice(MAX_FILES_LISTED)), files.slice(MAX_FILES_LISTED));
  const reviews = (options.reviews ?? []).map(reviewFold);
  const { lead, folds } = arrange(comparison, view);
  const leadChunks = smallestFirst(lead.map(({ chunks }) => chunks));
  const openDiffs = (shown) => {
    const diffs = renderParts(lead, shown, lead.length <= MAX_FILES_LISTED);
    return leadChunks.some((chunk) => shown(chunk) && chunk.block.dual) ? [legend, ...diffs] : diffs;
  };
  const singles = 2 + reviews.length + folds.length + [moreRows, moreFiles, "the rest", options.footer].length;
  const room = FIRST_SCREEN_LINES - 2 * singles - (openRows.length + 3) - (openFiles.length + 1);
  const open2 = chooseFirst(leadChunks.slice(0, room), maxBytes, (chosen2) => {
    const diffs = openDiffs((chunk) => chosen2.has(chunk));
    return sum(diffs, (paragraph) => paragraph.split("\n").length + 1) <= room;
  });
  const restOfLead = partsFold(
    open2.size ? "<b>The rest of the diff</b>" : "<b>The diff</b>",
    lead.flatMap((part) => {
      const chunks = part.chunks.filter((chunk) => !open2.has(chunk));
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
    const lines = (items) => items.filter((item) => chosen2.has(item)).map(({ text }) => text);
    const cuts = describeCuts(optional, leadChunks, chosen2);
    const paragraphs = [
      firstLine,
      ...reviews.map((fold) => fold.render(chosen2)),
      lines(openRows).length > 0 && [head, ...lines(openRows)].join("\n"),
      moreRows.render(chosen2),
      lines(openFiles).join("\n"),
      moreFiles.render(chosen2),
      cuts && `> **Cut to fit:** ${cuts}. ${elsewhere}`,
      ...openDiffs((chunk) => open2.has(chunk) && chosen2.has(chunk)),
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
  return { text: `${firstLine}

> **Cut to fit:** all details. ${elsewhere}`, cut: true, leadIsWhole: false };
}
function describeCuts(optional, lead, chosen) {
  const missing = optional.filter((item) => !chosen.has(item));
  const allChunks = missing.filter((item) => item instanceof Chunk);
  const chunks = lead.filter((chunk) => !chosen.has(chunk));
  const paths = unique(chunks.flatMap(({ block }) => block.path ?? []));
  const cuts = [
    chunks.length && `${count(linesIn(chunks), "line")} of ${paths.length ? inline(pathList(paths)) : "commit messages"}`,
    allChunks.length > chunks.length && `${count(linesIn(allChunks) - linesIn(chunks), "line")} of the folded extras`,
    missing.length > allChunks.length && `${count(missing.length - allChunks.length, "row")} of the lists`,
    [...chosen].some((item) => item instanceof Chunk && item.clipped) && "parts of very long lines"
  ];
  return cuts.filter(Boolean).join("; ");
}
var FIRST_SCREEN_LINES, MAX_OPEN_ROWS, NET_TITLE;
var init_markdown = __esm({
  "src/render/markdown/markdown.ts"() {
    "use strict";
    init_collections();
    init_file_lines();
    init_view();
    init_wording();
    init_budget();
    init_chunks();
    init_fence();
    init_files2();
    init_folds();
    init_inline();
    init_parts();
    init_table();
    FIRST_SCREEN_LINES = 150;
    MAX_OPEN_ROWS = 15;
    NET_TITLE = "<b>Net diff:</b> what changed in the end, without the base\u2019s changes";
  }
});

// src/render/html/diff.ts
function blockHtml(block) {
  const rows = rowsOf2(block.lines, block.dual);
  const slices = [];
  for (let at = 0; at < rows.length; at += SLICE_ROWS) {
    const slice = rows.slice(at, at + SLICE_ROWS);
    slices.push(
      `<div class="rows" style="--height:${slice.length * ROW_HEIGHT}px">${slice.map(rowHtml).join("")}</div>`
    );
  }
  return `<div class="diff"><h3>${escapeHtml(visible(titleOf(block)))}</h3>${slices.join("")}</div>`;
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
  const [words, otherWords] = [text, other].map((line) => line.match(WORD2) ?? []);
  const offsets = [0];
  for (const word of words) offsets.push(offsets[offsets.length - 1] + word.length);
  const differ = new Differ();
  return differ.edits(differ.tokenize(words), differ.tokenize(otherWords)).map((edit) => [offsets[edit.beforeStart], offsets[edit.beforeEnd]]);
}
var ROW_HEIGHT, SLICE_ROWS, WORD2, MAX_LENGTH_DIFFED, OUTER_CLASSES, INNER_CLASSES;
var init_diff2 = __esm({
  "src/render/html/diff.ts"() {
    "use strict";
    init_collections();
    init_differ();
    init_sections();
    init_visible();
    init_rows();
    ROW_HEIGHT = 20;
    SLICE_ROWS = 200;
    WORD2 = /[\p{L}\p{N}\p{M}_]+|\s+|./gsu;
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
.reworded, .reordered, .landed, .merge { --status: var(--link) }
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
  const { entries: entries2, resolvedOnly } = comparison;
  const view = viewOf(comparison);
  const netFirst = view.lead === "net";
  const { verdict, rest } = headline(comparison, options);
  const [before, after] = sideNames(comparison, options).map(inline2);
  const stops = entries2.flatMap((entry, index) => entry.status === "unchanged" ? [] : anchorOf(index));
  const hasNet = view.net.blocks.length + view.net.inFull.length > 0;
  if (hasNet) stops.splice(netFirst ? 0 : stops.length, 0, "net-diff");
  const places = new Map(stops.map((id, at) => [id, at]));
  const navigation = (id) => {
    const at = places.get(id) ?? Number.NaN;
    const links = Object.entries({ previous: stops[at - 1], next: stops[at + 1], commits: "commits" });
    return `<nav>${links.flatMap(([text, target]) => target ? `<a href="#${target}">${text}</a>` : []).join(" ")}</nav>`;
  };
  const sections = view.commits.map(({ entry, message, code: code2 }, index) => {
    const header = entryHeader(entry, navigation(anchorOf(index)), options);
    const section = { ...code2, blocks: [...message, ...code2.blocks] };
    return sectionHtml(anchorOf(index), header, section, netFirst || !!resolvedOnly);
  });
  if (hasNet) {
    const header = `<h2>Net diff</h2>${navigation("net-diff")}<p>What changed in the end, without the base\u2019s changes</p>`;
    sections.splice(netFirst ? 0 : sections.length, 0, sectionHtml("net-diff", header, view.net, !netFirst));
  }
  const pairing = entries2.length ? pairingHtml(entries2, [before, after]) : "";
  const legend = `<span class="earlier"><i>-</i> only in ${before}</span> \xB7 <span class="later"><i>+</i> only in ${after}</span>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(spell(verdict))}</title>
<style>${STYLE}</style>
<h1><b>${inline2(verdict)}</b>${inline2(rest)}</h1>
${entries2.length > MAX_OPEN_COMMITS ? folded2(count(entries2.length, "commit"), pairing) : pairing}
${filesHtml(view.files, options)}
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
function filesHtml(files, options) {
  const item = (file) => {
    const [name, url] = [inline2([{ quoted: file.path }]), fileUrl(file, options)];
    return `<li>${[url ? `<a href="${escapeHtml(url)}">${name}</a>` : name, ...file.remarks.map(inline2)].join(" \xB7 ")}</li>`;
  };
  const list = (own) => own.length ? `<ul class="files">${own.map(item).join("\n")}</ul>` : "";
  const more = files.slice(MAX_FILES_LISTED);
  return list(files.slice(0, MAX_FILES_LISTED)) + folded2(countOfMore(more), list(more));
}
function folded2(summary, html) {
  return html && `<details><summary>${summary}</summary>${html}</details>`;
}
function sectionHtml(id, header, { blocks, notes, inFull }, isFolded) {
  const height = HEADER_HEIGHT + ROW_HEIGHT * (isFolded ? 1 : heightOf(blocks));
  const diffs = (own) => own.map(blockHtml).join("");
  const shown = diffs(blocks) + notes.map((note) => `<p>${inline2(note)}</p>`).join("");
  const body = (isFolded ? folded2("Show the diff", shown) : shown) + folded2("The files that are shortened, in full", diffs(inFull));
  return `<section id="${id}" style="--height:${height}px"><header>${header}</header>${body}</section>`;
}
var HEADER_HEIGHT, MAX_OPEN_COMMITS, inline2;
var init_html = __esm({
  "src/render/html/html.ts"() {
    "use strict";
    init_file_lines();
    init_view();
    init_visible();
    init_wording();
    init_links2();
    init_diff2();
    init_pairing();
    init_style();
    HEADER_HEIGHT = 60;
    MAX_OPEN_COMMITS = 20;
    inline2 = (phrase) => spell(phrase, (text) => `<code>${escapeHtml(visible(text))}</code>`);
  }
});

// src/cli/pull-address.ts
function isWebAddress(text) {
  return /^(https?:\/\/|(www\.)?github\.com\/)/i.test(text);
}
function parsePullAddress(text) {
  const url = parseUrl(text.includes("://") ? text : `https://${text}`);
  const [, repository, number] = PULL_PAGE.exec(url?.pathname ?? "") ?? [];
  if (url && repository) return { origin: originOf(url), repository, number: Number(number) };
  const shown = url ? url.origin + url.pathname : text;
  throw new UserError(`'${shown}' is not the address of a pull request. Expected https://HOST/OWNER/NAME/pull/NUMBER.`);
}
async function addressInClone(number) {
  const git = new Git(process.cwd(), process.env);
  for (const remote of ["upstream", "origin"]) {
    const text = await git.text(["remote", "get-url", remote]).catch((error) => {
      if (error instanceof GitError) return void 0;
      throw error;
    });
    if (text === void 0) continue;
    const url = parseUrl(text.includes("://") ? text : `ssh://${text.replace(/:\/?/, "/")}`);
    const repository = REPOSITORY.exec(url?.pathname ?? "")?.[1];
    if (url?.hostname && repository) return { origin: originOf(url), repository, number };
    throw new UserError(
      `the remote '${remote}' is not a repository on GitHub. Give the pull request's address instead of --pr.`
    );
  }
  throw new UserError(
    "--pr needs a clone with a remote named upstream or origin. Give the pull request's address instead."
  );
}
function parseUrl(text) {
  return URL.canParse(text) ? new URL(text) : void 0;
}
function originOf({ protocol, host, hostname }) {
  if (/^((www|ssh)\.)?github\.com$/i.test(hostname)) return "https://github.com";
  if (protocol === "http:" && LOOPBACK.test(hostname)) return `http://${host}`;
  return `https://${protocol.startsWith("http") ? host : hostname.toLowerCase()}`;
}
var NAME, PULL_PAGE, REPOSITORY, LOOPBACK;
var init_pull_address = __esm({
  "src/cli/pull-address.ts"() {
    "use strict";
    init_errors();
    init_process();
    NAME = String.raw`(?!\.+(?:/|$))[\w.-]+`;
    PULL_PAGE = new RegExp(String.raw`^/(${NAME}/${NAME})/pull/(\d{1,9})(?:/|$|\.(?:diff|patch)$)`);
    REPOSITORY = new RegExp(`^/(${NAME}/${NAME}?)(?:\\.git)?/?$`);
    LOOPBACK = /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1\])$/;
  }
});

// src/classic.ts
var classic_exports2 = {};
__export(classic_exports2, {
  classicEntries: () => classicEntries,
  compareClassic: () => compareClassic
});
function compareClassic(options) {
  const { merges = "off", paths = [] } = options;
  return withSides(
    { ...sidesRequest({ ...options, merges }), gitPaths: paths },
    (sides) => classicEntries(sides, options)
  );
}
async function classicEntries(sides, options) {
  const { creationFactor = DEFAULT_CREATION_FACTOR, paths = [], onProgress } = options;
  const [before, after] = await Promise.all(
    [sides.before, sides.after].map((side) => narrowed(side, paths, sides.workTree))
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
}
async function narrowed({ patches, mail }, paths, workTree) {
  if (!mail || !paths.length) return patches;
  const { wanted } = await pathFilter({ paths }, workTree);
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
var init_classic2 = __esm({
  "src/classic.ts"() {
    "use strict";
    init_entries();
    init_diff();
    init_hunk();
    init_text();
    init_by_content();
    init_links();
    init_request();
    init_patch_text();
    init_read();
    init_path_filter();
    MAX_HEADING_BYTES = 80;
  }
});

// src/pull/heads.ts
function headsOf({ pushes, pull }) {
  let iteration = 1;
  return [...pushes, void 0].map((departure, index) => {
    const arrival = index ? pushes[index - 1] : void 0;
    if (arrival?.forced) iteration++;
    const id = departure ? departure.before : pull.head;
    return {
      id,
      start: arrival?.earliest ?? pull.opened,
      end: departure?.time ?? pull.closed,
      iteration,
      arrival,
      departure
    };
  });
}
function currentHead(past) {
  return headsOf(past)[past.pushes.length];
}
function iterationsOf(past) {
  return headsOf(past).filter(({ departure }) => !departure || departure.forced);
}
function endsOfPush(past, index) {
  const [before, after] = headsOf(past).slice(index);
  return [before, { ...after, id: past.pushes[index].after ?? after.id }];
}
function isNumbered({ timeline, activity }) {
  return timeline === "read" || activity === "read";
}
function isLastOfIteration({ departure }) {
  return !departure || !!departure.forced;
}
var init_heads = __esm({
  "src/pull/heads.ts"() {
    "use strict";
  }
});

// src/pull/past.ts
var JUST_NOW;
var init_past = __esm({
  "src/pull/past.ts"() {
    "use strict";
    JUST_NOW = Number.MAX_SAFE_INTEGER;
  }
});

// src/pull/reviews.ts
function sameLogin(first, second = "") {
  const plain = (login) => login.toLowerCase().replace(/\[bot\]$/, "");
  return plain(first) === plain(second);
}
function peerReviews({ reviews, pull }) {
  return reviews.filter(({ byBot, login }) => !byBot && !sameLogin(login, pull.author));
}
function lastReview(past, login) {
  return login ? past.reviews.findLast((review) => sameLogin(review.login, login)) : peerReviews(past).at(-1);
}
function seenBy(past, { time, commit }) {
  const heads = headsOf(past);
  const hasActivity = past.activity === "read";
  const seen = (head, certain) => ({ head, time: Math.min(time, head.end), certain });
  const cameBefore = ({ arrival }) => {
    if (!arrival || arrival.time < time) return true;
    return !hasActivity && arrival.earliest < time && !arrival.forced && !arrival.announced;
  };
  const atThatTime = heads.findLast(({ arrival }) => !arrival || arrival.time < time) ?? heads[0];
  const lastOfIteration = heads.find((head) => head.iteration === atThatTime.iteration && isLastOfIteration(head)) ?? atThatTime;
  const namesakes2 = heads.filter(({ id }) => commit && id === commit);
  const baseChangedAfter = (since) => [...past.retargets, ...past.baseRewrites].some((change) => change.time > since && change.time < time);
  const own = namesakes2.findLast(cameBefore);
  if (own) {
    const replacedAfter = own.departure?.earliest ?? Infinity;
    const mayBeMoved = replacedAfter < time && !namesakes2.every(cameBefore);
    return seen(own, !mayBeMoved && !(own.end >= time && baseChangedAfter(replacedAfter)));
  }
  if (namesakes2.length || !commit) {
    const isOnRecord = hasActivity && !!commit && (atThatTime.departure?.earliest ?? Infinity) >= time;
    return seen(hasActivity ? atThatTime : lastOfIteration, isOnRecord);
  }
  const unrecorded = { ...lastOfIteration, id: commit, start: atThatTime.start, departure: void 0 };
  return {
    ...seen(unrecorded, !hasActivity && !!lastOfIteration.id && !baseChangedAfter(atThatTime.start)),
    within: lastOfIteration.id ?? void 0
  };
}
var init_reviews = __esm({
  "src/pull/reviews.ts"() {
    "use strict";
    init_heads();
  }
});

// src/pull/record.ts
function recordedPushes(pull, timeline, activity) {
  const updates = activity.filter(
    ({ time, before, after }) => before && after && time > pull.opened && time <= pull.closed
  );
  let next = 0;
  const onlyInTimeline = timeline.filter((event) => {
    const found = updates.findIndex(
      (update, at) => at >= next && update.forced && agree(update.before, event.before) && agree(update.after, event.after)
    );
    next = Math.max(next, found + 1);
    return found < 0;
  });
  return [...onlyInTimeline, ...updates].sort((a, b) => a.time - b.time).map((push) => ({ ...push, earliest: push.time }));
}
function completed(past, news, reported) {
  const told = withEventRetarget(news.push ? withEventPush(past, news.push) : past, news.retarget);
  const pushes = withoutHoles(withLastSeenHead(told, reported), told.pull);
  return { ...told, pushes, reviews: completeReviews(past.reviews, news.review) };
}
function withLastSeenHead(past, reported) {
  const { pushes } = past;
  const at = pushes.findIndex(({ announced, forced }) => announced && forced === void 0);
  if (at < 0 || pushes[at].inferred) return pushes;
  const { before, earliest, time } = pushes[at];
  const review = lastReview(past);
  const reviewed = review && review.time > earliest ? review.commit : void 0;
  const head = isNumbered(past) ? reviewed : reported ?? reviewed;
  if (!head || head === past.pull.head || pushes.some((push) => push.before === head || push.after === head))
    return pushes;
  const previous = at ? pushes[at - 1].after : null;
  const toHead = previous ? [{ before: previous, after: head, forced: false, earliest, time, inferred: true }] : [];
  const fromHead = { before: head, after: before, earliest, time, inferred: isNumbered(past) || void 0 };
  return pushes.toSpliced(at, 0, ...toHead, fromHead);
}
function withEventPush(past, event) {
  const { pushes, pull } = past;
  const { before, after } = event;
  const last = pushes.at(-1);
  const isAhead = before === pull.head && !pushes.some((push2) => push2.before === after);
  const head = isAhead ? after : pull.head;
  const found = pushes.findLastIndex(
    (push2) => (push2.after ? push2.after === after : !!before && push2.before === before) && agree(push2.before, before)
  );
  const isSuperseded = after === head && !agree(last?.after, after);
  if (found >= 0 && !isSuperseded) {
    const push2 = { ...pushes[found], before: before ?? pushes[found].before, after, announced: true };
    return { ...past, pull: { ...pull, head }, pushes: pushes.with(found, push2) };
  }
  const wasOpenedWith = !before && past.activity === "read" && (pushes.at(0)?.before ?? head) === after;
  if (wasOpenedWith) return past;
  const at = placeFor(pushes, event, head);
  const previous = at ? pushes[at - 1] : void 0;
  const [earliest, latest] = [previous?.time ?? pull.opened, pushes.at(at)?.time ?? JUST_NOW];
  const time = event.time && event.time > earliest ? Math.min(event.time, latest) : latest;
  const guess = before ? {} : { before: previous?.after ?? null, inferred: true };
  const push = { before: before ?? null, after, earliest, time, announced: true, ...guess };
  return { ...past, pull: { ...pull, head }, pushes: pushes.toSpliced(at, 0, push) };
}
function placeFor(pushes, { before, after }, head) {
  if (after === head) return pushes.length;
  const [next, previous] = [
    pushes.findLastIndex((push) => push.before === after),
    pushes.findLastIndex((push) => push.after === before)
  ];
  if (next >= 0) return next;
  if (previous >= 0) return previous + 1;
  return pushes.at(-1)?.after === head ? pushes.length - 1 : pushes.length;
}
function withoutHoles(pushes, pull) {
  const lastRecorded = pushes.findLastIndex(({ forced }) => forced);
  return pushes.flatMap((push, index) => {
    const next = pushes.at(index + 1);
    const own = { ...push, forced: push.forced ?? (push.before && index > lastRecorded ? void 0 : false) };
    const [before, after] = [push.after, next ? next.before : pull.head];
    if (agree(before, after)) return own;
    const forced = index < lastRecorded ? false : void 0;
    return [own, { before, after, forced, earliest: push.earliest, time: next?.time ?? JUST_NOW, inferred: true }];
  });
}
function withEventRetarget(past, news) {
  const { pull } = past;
  const isOnRecord = past.retargets.some(({ from, to }) => from === news?.from && to === news.to) && past.retargets.at(-1)?.to === pull.target;
  const retargets = news && !isOnRecord ? [...past.retargets, { ...news, time: JUST_NOW }] : past.retargets;
  if (news?.from === pull.target && !isOnRecord)
    return { ...past, retargets, pull: { ...pull, target: news.to }, tip: void 0 };
  const last = retargets.at(-1)?.to ?? pull.target;
  return {
    ...past,
    retargets: last === pull.target ? retargets : [...retargets, { from: last, to: pull.target, time: JUST_NOW }]
  };
}
function completeReviews(reviews, news) {
  if (!news) return reviews;
  if (!reviews.some(({ id }) => id === news.id)) return [...reviews, news].sort((a, b) => a.time - b.time);
  return reviews.map(
    (review) => review.id === news.id && news.state === "DISMISSED" ? { ...review, state: news.state } : review
  );
}
var agree;
var init_record = __esm({
  "src/pull/record.ts"() {
    "use strict";
    init_heads();
    init_past();
    init_reviews();
    agree = (first, second) => !first || !second || first === second;
  }
});

// src/pull/tips.ts
function targetsOf({ retargets, pull }) {
  return [...retargets, void 0].map((next, index) => ({
    branch: next?.from ?? pull.target,
    start: index ? retargets[index - 1].time : -Infinity,
    end: next?.time ?? Infinity
  }));
}
function candidateTips(past, bases, baseline) {
  const { target } = past.pull;
  if (baseline.kind === "current") {
    const id = bases.get(target)?.tip;
    return { runs: id ? [[{ id, branch: target }]] : [], onRecord: true };
  }
  const [start, end] = baseline.kind === "at" ? [baseline.time, baseline.time] : [baseline.start, baseline.end];
  const parts = targetsOf(past).filter((each) => each.start < end && (each.end > start || each.end === end)).map((each) => {
    const during = { ...each, start: Math.max(start, each.start), end: Math.min(end, each.end) };
    const base = bases.get(each.branch) ?? NO_RECORD;
    const recorded = recordedTips(base, during);
    const runs2 = recorded ?? standIns(past, base, during, each);
    return { runs: runs2.map((run2) => run2.map((id) => ({ id, branch: each.branch }))), onRecord: !!recorded };
  });
  const runs = parts.flatMap((part) => part.runs).filter((run2) => run2.length);
  return {
    runs: runs.filter((_, at) => at < RUNS_AT_EACH_END || at >= runs.length - RUNS_AT_EACH_END),
    onRecord: parts.every((part) => part.onRecord)
  };
}
function recordedTips({ updates, tip }, { start, end }) {
  const last = updates.findLast(({ time }) => time < start);
  const within = updates.filter(({ time }) => time >= start && time <= end && start < end);
  const first = last?.after ?? last?.before ?? (within.at(0)?.before === null ? within[0].after : void 0);
  if (!first) return void 0;
  const runs = [[first]];
  for (const { before, after, forced } of within) {
    if (after && (forced || !before)) runs.push([after]);
    else if (after) runs[runs.length - 1].push(after);
  }
  const trails = end === Infinity && tip && tip !== runs.at(-1)?.at(-1);
  return trails ? [...runs, [tip]] : runs;
}
function standIns(past, { tip, updates }, during, target) {
  const rewrites = past.baseRewrites.filter(({ time }) => time >= during.start && time <= target.end);
  const lost = rewrites.filter(({ time }) => time <= during.end && during.start < during.end);
  const next = rewrites.at(lost.length)?.before ?? updates.find(({ time }) => time >= during.end)?.before;
  const rough = target.end === Infinity ? past.pull.roughTip : void 0;
  const last = next ? [next] : [rough, tip];
  return [...lost.map(({ before }) => [before]), last].map((run2) => run2.filter((id) => typeof id === "string"));
}
function bestTip(measured, ofEquals) {
  const inOrder = ofEquals === "latest" ? measured.toReversed() : measured;
  return inOrder.toSorted((a, b) => (a.length || Infinity) - (b.length || Infinity) || 0).at(0);
}
function knownTips(past, bases) {
  const targets = targetsOf(past);
  const rewritten = past.baseRewrites.map(({ time, before }) => [
    before,
    targets.findLast(({ start }) => start <= time)?.branch
  ]);
  const recorded = [...bases].flatMap(
    ([branch, { updates, tip }]) => [tip, ...updates.flatMap(({ before, after }) => [before, after])].map((id) => [id, branch])
  );
  return new Map([...rewritten, ...recorded].flatMap(([id, branch]) => id && branch ? [[id, branch]] : []));
}
var RUNS_AT_EACH_END, NO_RECORD;
var init_tips = __esm({
  "src/pull/tips.ts"() {
    "use strict";
    RUNS_AT_EACH_END = 3;
    NO_RECORD = { updates: [], activity: "absent" };
  }
});

// src/github/api-error.ts
function refusalOf(error) {
  const { response } = error;
  return { status: response?.status, headers: response?.headers, message: messageOf(error) };
}
function isApiError(error, ...statuses) {
  return error instanceof ApiError && error.isRefusal(...statuses);
}
function unlessMissing(error) {
  if (error instanceof ApiError && error.isMissing) return void 0;
  throw error;
}
function rateLimitMs({ status = 0, headers = {}, message }) {
  const tooQuickly = /submitted too quickly/i.test(message);
  if (![200, 403, 429].includes(status) && !tooQuickly) return void 0;
  const [retryAfter, reset] = [Number(headers["retry-after"]), Number(headers["x-ratelimit-reset"])];
  if (retryAfter >= 0) return retryAfter * 1e3;
  if (tooQuickly) return TOO_QUICKLY_MS;
  if (String(headers["x-ratelimit-remaining"]) === "0" && reset > 0)
    return Math.max(0, reset * 1e3 - Date.now()) + 1e3;
  return status === 429 || /secondary rate|rate.limit/i.test(message) ? SECONDARY_LIMIT_MS : void 0;
}
function adviceOn(status, limitMs, advice) {
  if (limitMs !== void 0)
    return `This is a rate limit, which ends in ${Math.ceil(limitMs / 1e3)} s. ${advice.limited}`;
  if (status === void 0 || status >= 500) return "Run this again when GitHub is back.";
  if (status === 401) return advice.unauthorized;
  return status === 403 ? advice.forbidden : "";
}
var SECONDARY_LIMIT_MS, TOO_QUICKLY_MS, MAX_QUOTED_LENGTH3, ApiError;
var init_api_error = __esm({
  "src/github/api-error.ts"() {
    "use strict";
    init_errors();
    SECONDARY_LIMIT_MS = 6e4;
    TOO_QUICKLY_MS = 5e3;
    MAX_QUOTED_LENGTH3 = 300;
    ApiError = class extends UserError {
      name = "ApiError";
      status;
      /** GitHub's own words. */
      reason;
      /** How long a rate limit lasts, if that is what this is. */
      limitMs;
      constructor(request, refusal, advice) {
        const [reason, limitMs] = [refusal.message.slice(0, MAX_QUOTED_LENGTH3), rateLimitMs(refusal)];
        const outcome = refusal.status === void 0 ? "got no answer" : `was answered with ${refusal.status}`;
        super(`${request} ${outcome} (${reason}). ${adviceOn(refusal.status, limitMs, advice)}`.trimEnd());
        this.status = refusal.status;
        this.reason = reason;
        this.limitMs = limitMs;
      }
      /** A rate limit can have the same status as a refusal, and is none. */
      isRefusal(...statuses) {
        return this.limitMs === void 0 && statuses.includes(this.status ?? 0);
      }
      /** GitHub gave up on a diff, as it will every time. */
      get isTooLarge() {
        return /taking too long to generate/i.test(this.reason);
      }
      /** There is no such thing. GitHub says 422 of an id that names no commit. */
      get isMissing() {
        return this.status === 404 || this.status === 410 || this.status === 422 && /no commit found/i.test(this.reason);
      }
      /** The same request may well work later. */
      get isPassing() {
        if (this.isTooLarge) return false;
        if (this.status === 200 && /something went wrong|timeout/i.test(this.reason)) return true;
        return this.limitMs !== void 0 || this.status === void 0 || this.status >= 500;
      }
    };
  }
});

// src/github/activity.ts
async function readActivity(client, branch, since, repository) {
  const updates = [];
  const commit = (id) => isNullId(id) ? null : id;
  let pages = 0;
  try {
    for await (const page2 of client.pages("/activity", { ref: `refs/heads/${branch}` }, repository)) {
      for (const { before, after, timestamp, activity_type } of page2)
        updates.push({
          time: Date.parse(timestamp),
          before: commit(before),
          after: commit(after),
          forced: activity_type === "force_push"
        });
      if (++pages === MAX_PAGES || (updates.at(-1)?.time ?? 0) < since) break;
    }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    if (error.isRefusal(403, 404, 410)) return { updates: [], activity: "absent" };
    client.warn(`The activity of ${branch} could not be read: ${error.message}`);
    return { updates: [], activity: "failed" };
  }
  return { updates: updates.reverse(), activity: updates.length ? "read" : "absent" };
}
var MAX_PAGES;
var init_activity = __esm({
  "src/github/activity.ts"() {
    "use strict";
    init_process();
    init_api_error();
    MAX_PAGES = 10;
  }
});

// src/github/commits.ts
async function readRelation(client, base, head) {
  const second = await readPage(client, base, head, 2).catch((error) => {
    if (isApiError(error, 404, 422) || isTooLarge(error)) return void 0;
    throw error;
  });
  return second ?? readPage(client, base, head, 1).catch((error) => isTooLarge(error) ? "too large" : unlessMissing(error));
}
async function readPage(client, base, head, page2) {
  const found = await client.get(`/compare/${base}...${head}`, { per_page: 1, page: page2 });
  const { merge_base_commit: fork, ahead_by: ahead, behind_by: behind } = found;
  return fork && ahead !== void 0 && behind !== void 0 ? { forkPoint: fork.sha, ahead, behind } : void 0;
}
function isTooLarge(error) {
  return error instanceof ApiError && (error.isTooLarge || error.isRefusal(422) && !error.isMissing);
}
function resolveCommit(client, revision) {
  return client.get("/commits/{revision}", { revision, per_page: 1 }).then(({ sha }) => sha, unlessMissing);
}
function branchTip(client, branch) {
  const ref = `heads/${branch}`.split("/").map(encodeURIComponent).join("/");
  return client.get(`/git/ref/${ref}`).then(({ object }) => object.sha, unlessMissing);
}
var init_commits2 = __esm({
  "src/github/commits.ts"() {
    "use strict";
    init_api_error();
  }
});

// src/github/pulls.ts
function pullOf({ number, draft, user, created_at, closed_at, head, base }) {
  return {
    number,
    author: user?.login,
    byBot: user?.type === "Bot",
    draft: Boolean(draft),
    opened: Date.parse(created_at) || 0,
    closed: closed_at ? Date.parse(closed_at) : Infinity,
    head: head.sha,
    branch: head.ref,
    repository: head.repo?.full_name,
    target: base.ref,
    roughTip: base.sha
  };
}
async function readPull(client, number) {
  const pull = await client.get(`/pulls/${number}`).catch(unlessMissing);
  if (pull) return pull;
  throw new UserError(`${client.site.repository} has no pull request ${number}. ${client.site.advice.missing}`);
}
function pullsFrom(client, owner, branch, state) {
  return client.get("/pulls", { head: `${owner}:${branch}`, state });
}
async function defaultBranch(client) {
  return (await client.get("")).default_branch;
}
var init_pulls = __esm({
  "src/github/pulls.ts"() {
    "use strict";
    init_errors();
    init_api_error();
  }
});

// src/github/reviews.ts
function reviewOf({ id, user, state, submitted_at, commit_id }) {
  if (!submitted_at) return void 0;
  return {
    id: String(id),
    time: Date.parse(submitted_at),
    login: user?.login ?? GHOST,
    byBot: user?.type === "Bot",
    canPush: false,
    state: state.toUpperCase(),
    commit: commit_id
  };
}
async function listReviews(client, number) {
  const reviews = [];
  for await (const page2 of client.pages(`/pulls/${number}/reviews`)) reviews.push(...page2);
  return reviews;
}
var GHOST;
var init_reviews2 = __esm({
  "src/github/reviews.ts"() {
    "use strict";
    GHOST = "ghost";
  }
});

// src/github/documents.ts
var TIMELINE;
var init_documents = __esm({
  "src/github/documents.ts"() {
    "use strict";
    TIMELINE = `query($owner: String!, $name: String!, $number: Int!, $cursor: String) {
  viewer { login }
  repository(owner: $owner, name: $name) {
    pullRequest(number: $number) {
      headRefOid
      baseRefName
      baseRef { target { oid } }
      timelineItems(first: 100, after: $cursor, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT, BASE_REF_FORCE_PUSHED_EVENT,
          BASE_REF_CHANGED_EVENT, AUTOMATIC_BASE_CHANGE_SUCCEEDED_EVENT, PULL_REQUEST_REVIEW]) {
        pageInfo { hasNextPage endCursor }
        nodes {
          __typename
          ... on HeadRefForcePushedEvent { createdAt beforeCommit { oid } afterCommit { oid } }
          ... on BaseRefForcePushedEvent { createdAt beforeCommit { oid } afterCommit { oid } }
          ... on BaseRefChangedEvent { createdAt oldBase: previousRefName newBase: currentRefName }
          ... on AutomaticBaseChangeSucceededEvent { createdAt oldBase newBase }
          ... on PullRequestReview { id: fullDatabaseId state submittedAt authorCanPushToRepository author { __typename login } commit { oid } }
        }
      }
    }
  }
}`;
  }
});

// src/github/timeline.ts
async function readTimeline(client, number) {
  const [owner, name] = client.site.repository.split("/");
  const items = [];
  for (let cursor = null; ; ) {
    const page2 = await client.graphql(TIMELINE, { owner, name, number, cursor });
    const { timelineItems, headRefOid, baseRefName, baseRef } = page2.repository.pullRequest;
    items.push(...timelineItems.nodes ?? []);
    cursor = timelineItems.pageInfo.endCursor;
    if (timelineItems.pageInfo.hasNextPage) continue;
    return {
      ...listsOf(items),
      head: headRefOid,
      target: baseRefName,
      tip: baseRef?.target?.oid,
      viewer: page2.viewer.login
    };
  }
}
function listsOf(items) {
  const [forcePushes, baseRewrites] = [[], []];
  const retargets = [];
  const reviews = [];
  for (const item of items) {
    if (!item) continue;
    if ("beforeCommit" in item) {
      const list = item.__typename === "HeadRefForcePushedEvent" ? forcePushes : baseRewrites;
      list.push({
        time: Date.parse(item.createdAt),
        before: item.beforeCommit?.oid ?? null,
        after: item.afterCommit?.oid ?? null,
        forced: true
      });
    } else if ("oldBase" in item) {
      retargets.push({ time: Date.parse(item.createdAt), from: item.oldBase, to: item.newBase });
    } else if (item.submittedAt) {
      const { id, state, submittedAt, author, commit } = item;
      const byBot = author?.__typename === "Bot";
      reviews.push({
        id: String(id),
        state,
        time: Date.parse(submittedAt),
        login: author ? author.login + (byBot ? "[bot]" : "") : GHOST,
        byBot,
        canPush: !!author && item.authorCanPushToRepository,
        commit: commit?.oid ?? null
      });
    }
  }
  return { forcePushes, baseRewrites, retargets, reviews: reviews.sort((a, b) => a.time - b.time) };
}
var init_timeline = __esm({
  "src/github/timeline.ts"() {
    "use strict";
    init_documents();
    init_reviews2();
  }
});

// src/github/past.ts
async function readRecord(client, pull) {
  const { updates, activity } = pull.repository ? await readActivity(client, pull.branch, pull.opened, pull.repository) : { updates: [], activity: "absent" };
  try {
    const { forcePushes, viewer, head, target, ...lists } = await readTimeline(client, pull.number);
    const pushes = recordedPushes(pull, forcePushes, updates);
    return { past: { ...lists, pull: { ...pull, head, target }, pushes, timeline: "read", activity }, viewer };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const isAbsent = error.isRefusal(404, 410);
    if (!isAbsent) client.warn(`The timeline could not be read: ${error.message}`);
    const listed = isAbsent ? await listReviews(client, pull.number).catch(unlessRefused) : [];
    const reviews = listed.flatMap((review) => reviewOf(review) ?? []).sort((a, b) => a.time - b.time);
    const pushes = recordedPushes(pull, [], updates);
    const timeline = isAbsent ? "absent" : "failed";
    return { past: { pull, pushes, retargets: [], baseRewrites: [], reviews, timeline, activity } };
  }
}
function unlessRefused(error) {
  if (isApiError(error, 403, 404)) return [];
  throw error;
}
async function readBases(client, past, since) {
  const read = async (branch) => {
    const record = await readActivity(client, branch, since);
    const isTarget = branch === past.pull.target;
    const last = record.updates.at(-1);
    const recorded = last?.after ?? last?.before ?? void 0;
    const known = isTarget ? past.tip : recorded;
    const tip = known ?? await branchTip(client, branch) ?? recorded ?? await headOfPullFrom(client, branch);
    return [branch, { ...record, tip }];
  };
  const branches = targetsOf(past).flatMap(({ branch, end }) => end >= since ? branch : []);
  return new Map(await allInOrder(unique(branches).map(read)));
}
async function headOfPullFrom(client, branch) {
  const [owner] = client.site.repository.split("/");
  return (await pullsFrom(client, owner, branch, "all")).at(0)?.head.sha;
}
var init_past2 = __esm({
  "src/github/past.ts"() {
    "use strict";
    init_collections();
    init_record();
    init_tips();
    init_activity();
    init_api_error();
    init_commits2();
    init_pulls();
    init_reviews2();
    init_timeline();
  }
});

// src/git/fetch.ts
function remoteConfig(url, authorization) {
  const header = authorization ? [[`http.${url}.extraheader`, `Authorization: ${authorization}`]] : [];
  return [
    [`remote.${REMOTE}.url`, url],
    [`remote.${REMOTE}.promisor`, "true"],
    [`remote.${REMOTE}.partialclonefilter`, "blob:none"],
    ...header,
    ["http.lowspeedlimit", "1"],
    ["http.lowspeedtime", "60"],
    ["protocol.version", "2"]
  ];
}
function isLostObject(error) {
  return error instanceof GitError && /not our ref|unadvertised object/.test(error.message);
}
var REMOTE, FETCH, IDS_PER_FETCH, FIRST_BASE_DEPTH, DEPTH_GROWTH, WHOLE_HISTORY, whileFetching, Fetcher;
var init_fetch = __esm({
  "src/git/fetch.ts"() {
    "use strict";
    init_collections();
    init_hunk();
    init_attributes();
    init_commits();
    init_process();
    init_tree_files();
    init_trees();
    REMOTE = "origin";
    FETCH = ["fetch", "--quiet", "--no-tags", "--no-write-fetch-head", "--recurse-submodules=no", "--stdin"];
    IDS_PER_FETCH = 2e4;
    [FIRST_BASE_DEPTH, DEPTH_GROWTH, WHOLE_HISTORY] = [16, 4, 2 ** 31 - 1];
    whileFetching = (error, usualMs) => {
      if (!(error instanceof GitError) || isLostObject(error) || /Authentication failed|could not read Username|not found/.test(error.message))
        return void 0;
      return /^git fetch|promisor|^git cat-file/.test(error.message) ? usualMs : void 0;
    };
    Fetcher = class {
      #workspace;
      #retrier;
      constructor(workspace, retrier) {
        this.#workspace = workspace;
        this.#retrier = retrier;
      }
      /** Takes three fetches for any number of ranges. */
      async fetch(remotes) {
        const { git } = this.#workspace;
        const tips = remotes.map(({ tip }) => tip);
        const depth = Math.max(...remotes.map(({ length }) => length)) + 1;
        await this.#deepen(unique([...remotes.map(({ head }) => head), ...tips]), depth);
        const ranges = await this.#meetBases(remotes);
        const sides = await Promise.all(ranges.map((range) => listCommits(git, range)));
        const commits = sides.flat();
        const ends = unique([...remotes.map(({ base }) => base), ...sides.flatMap(boundaryOf), ...tips]);
        const endTrees = await git.lines(["rev-list", "--no-walk", "--no-commit-header", "--format=%T", ...ends, "--"]);
        await this.#fetchObjects([...endTrees, ...commits.map(({ tree }) => tree)]);
        await this.#fetchObjects(await this.#touchedBlobs(remotes, commits, ends));
        return ranges;
      }
      /** The last `depth` commits up to `head`, with their trees. */
      async fetchHistory(head, depth) {
        await this.#deepen([head], depth + 1);
        const format = ["--no-commit-header", "--format=%T", `--max-count=${2 * depth + 1}`];
        await this.#fetchObjects(await this.#workspace.git.lines(["rev-list", ...format, head, "--"]));
      }
      /** What a server would say of two commits, from the commits alone. Nothing if they share no history. */
      async relate(base, head) {
        const { git } = this.#workspace;
        for (let depth = FIRST_BASE_DEPTH; ; depth *= DEPTH_GROWTH) {
          await this.#deepen(unique([base, head]), Math.min(depth, WHOLE_HISTORY));
          const apart = await git.lines(["rev-list", "--left-right", `${base}...${head}`, "--"]);
          const cutOff = new Set(this.#workspace.shallowCommits);
          if (depth < WHOLE_HISTORY && apart.some((line) => cutOff.has(line.slice(1)))) continue;
          const forkPoint = await git.text(["merge-base", base, head], { allow: [1] });
          const ahead = apart.filter((line) => line[0] === ">").length;
          return forkPoint ? { forkPoint, ahead, behind: apart.length - ahead } : void 0;
        }
      }
      /** A range that merged its base meets the base in several places, and git must see how those are connected. */
      async #meetBases(remotes) {
        const ranges = remotes.map(({ head, base }) => ({ head, excluded: [base] }));
        for (let depth = FIRST_BASE_DEPTH; depth < WHOLE_HISTORY; depth *= DEPTH_GROWTH) {
          const counts = await Promise.all(ranges.map((range) => countCommits(this.#workspace.git, range)));
          const tangled = [...remotes.entries()].filter(([index, { length }]) => counts[index] > length);
          if (!tangled.length) break;
          for (const [index, { head, base, tip }] of tangled) ranges[index] = { head, excluded: unique([base, tip]) };
          await this.#deepen(unique(tangled.flatMap(([index]) => ranges[index].excluded)), depth);
          if (!this.#workspace.shallowCommits.length) break;
        }
        return ranges;
      }
      async #deepen(ids, depth) {
        await this.#run(ids, ["--filter=tree:0", `--depth=${depth}`]);
        const { git, shallowCommits } = this.#workspace;
        if (!shallowCommits.length) return;
        const [present, raw] = await Promise.all([
          this.#presentObjects(),
          git.text(["cat-file", "--batch"], { input: `${shallowCommits.join("\n")}
` })
        ]);
        const complete = /* @__PURE__ */ new Set();
        for (const [, id, parents] of raw.matchAll(/^(\w+) commit \d+\ntree \w+\n((?:parent \w+\n)*)/gm))
          if (parents.split("\n").every((line) => !line || present.has(line.slice("parent ".length)))) complete.add(id);
        this.#workspace.shallowCommits = shallowCommits.filter((id) => !complete.has(id));
      }
      /** Every version that the commits and the `ends` of the ranges have of the files that the ranges touch. */
      async #touchedBlobs(remotes, commits, ends) {
        const workspace = this.#workspace;
        const { git, objects } = workspace;
        const ids = (merges) => unique(commits.filter(({ parents }) => parents.length > 1 === merges).map(({ id }) => id));
        const [own, merged, ...whole] = await Promise.all([
          filesChangedBy(git, ids(false)),
          filesChangedBy(git, ids(true)),
          ...remotes.map(({ base, head }) => changedFiles(git, base, head))
        ]);
        const touched = own.concat(...whole);
        const paths = new Set(touched.map(({ path }) => path));
        const changes = touched.concat(merged.filter(({ path }) => paths.has(path)));
        const atEnds = await Promise.all(
          ends.map(async (end) => [
            ...(await filesAt(objects, end, [...paths])).values(),
            ...await attributeFiles(workspace, end, [...paths])
          ])
        );
        const files = [...changes.flatMap(({ before, after }) => [before, after]), ...atEnds.flat()];
        return files.flatMap((file) => file && file.mode !== SUBMODULE_MODE ? file.id : []);
      }
      async #fetchObjects(ids) {
        const present = await this.#presentObjects();
        const missing = unique(ids).filter((id) => !present.has(id));
        for (let at = 0; at < missing.length; at += IDS_PER_FETCH)
          await this.#run(missing.slice(at, at + IDS_PER_FETCH), ["--filter=blob:none"]);
      }
      /** Asking git about a missing object would fetch it, and for a commit all of history with it. */
      async #presentObjects() {
        return new Set(
          await this.#workspace.git.lines([
            "cat-file",
            "--batch-all-objects",
            "--unordered",
            "--batch-check=%(objectname)"
          ])
        );
      }
      async #run(ids, flags) {
        const options = { input: `${ids.join("\n")}
`, config: { "fetch.negotiationAlgorithm": "noop" } };
        await this.#retrier.run(() => this.#workspace.git.run([...FETCH, ...flags, REMOTE], options), whileFetching);
      }
    };
  }
});

// src/pull/sides.ts
function nameOfCommit(id) {
  return id?.slice(0, SHORT_ID_LENGTH2) ?? "unknown";
}
function sideOf(past, { id, iteration }, baseline) {
  return { name: isNumbered(past) ? `v${iteration}` : nameOfCommit(id), head: id, baseline };
}
function laterSide(past, head) {
  const isCurrent = head.id === past.pull.head && past.pull.closed === Infinity;
  return isCurrent ? sideOf(past, head, { kind: "current" }) : otherSide(past, head);
}
function reviewedSide(past, review) {
  const { head, time, certain, within } = seenBy(past, review);
  return { ...sideOf(past, head, { kind: "at", time }), doubt: certain ? void 0 : UNKNOWN_REVIEWED_HEAD, within };
}
function earlierSide(past, head) {
  const seen = peerReviews(past).map((review) => seenBy(past, review)).findLast((each) => each.head.id === head.id && each.time <= head.end);
  const side = otherSide(past, head);
  return seen ? { ...side, baseline: { kind: "at", time: seen.time } } : side;
}
function otherSide(past, head) {
  const { start, end, departure } = head;
  const isLastOfClosed = !departure && past.pull.closed !== Infinity && head.id === currentHead(past).id;
  const side = sideOf(past, head, { kind: "during", start, end, ofEquals: isLastOfClosed ? "earliest" : "latest" });
  return departure?.inferred && departure.forced ? { ...side, doubt: INFERRED_HEAD } : side;
}
function distinctlyNamed([before, after]) {
  if (before.name !== after.name || before.head === after.head) return [before, after];
  return [
    { ...before, name: nameOfCommit(before.head) },
    { ...after, name: nameOfCommit(after.head) }
  ];
}
var INFERRED_HEAD, UNKNOWN_REVIEWED_HEAD, SHORT_ID_LENGTH2;
var init_sides = __esm({
  "src/pull/sides.ts"() {
    "use strict";
    init_heads();
    init_reviews();
    INFERRED_HEAD = "GitHub has no record yet of the head before a push";
    UNKNOWN_REVIEWED_HEAD = "GitHub has no record of the head that was reviewed";
    SHORT_ID_LENGTH2 = 7;
  }
});

// src/remote/fork-points.ts
async function measurePair(remote, pair, pull) {
  const [before, after] = await allInOrder([measure(remote, pair[0], pull), measure(remote, pair[1], pull)]);
  const inBase = [before, after].some(
    ({ length }, at) => !length && pair[at].foreign && pair[at].baseline.kind !== "named"
  );
  if (!inBase) return [before, after];
  const [left, right] = await allInOrder([
    rangeFrom(remote, after.head, before.head),
    rangeFrom(remote, before.head, after.head)
  ]);
  if (!left || !right) return [before, after];
  return [
    { ...before, ...left, branch: void 0 },
    { ...after, ...right, branch: void 0 }
  ];
}
async function measure(remote, side, pull) {
  const { name, head, baseline, within } = side;
  if (!head) throw new Incomparable(`GitHub no longer has ${name}.`);
  const { runs, onRecord } = await candidatesFor(remote, side, pull);
  const ofEquals = baseline.kind === "during" ? baseline.ofEquals : "latest";
  const tried = await allInOrder(runs.map((run2) => tryRun(remote, run2, head, ofEquals)));
  const best = bestTip(tried.flat(), ofEquals);
  if (!best) {
    if (!await resolveCommit(remote.client, head))
      throw new Incomparable(`GitHub no longer has ${head.startsWith(name) ? head : `${name} (${head})`}.`);
    throw new Incomparable(
      `${name} shares no history with its base, or GitHub no longer has that base. Give each side as BASE..HEAD.`
    );
  }
  const strays = within !== void 0 && (await remote.relation(head, within))?.behind !== 0;
  const tipOnRecord = onRecord && tried.every((ranges) => ranges.length);
  return {
    ...best,
    branch: best.branch || void 0,
    name,
    tipOnRecord,
    doubt: strays ? UNKNOWN_REVIEWED_HEAD : side.doubt
  };
}
async function candidatesFor({ client }, { baseline }, pull) {
  if (baseline.kind === "named") return { runs: [[{ id: baseline.commit, branch: "" }]], onRecord: true };
  if (pull && baseline.kind !== "default branch") return candidateTips(pull.past, pull.bases, baseline);
  const branch = await defaultBranch(client);
  const id = await branchTip(client, branch);
  return { runs: id ? [[{ id, branch }]] : [], onRecord: true };
}
async function tryRun(remote, run2, head, ofEquals) {
  const ranges = [];
  const tips = run2.filter((_, at) => at === 0 || at >= run2.length - MAX_STEPS_BACK);
  for (const [at, { id, branch }] of [...tips.entries()].reverse()) {
    if (ranges.at(0)?.length && (at > 0 || ofEquals === "latest")) continue;
    const range = await rangeFrom(remote, id, head);
    if (range) ranges.unshift({ ...range, branch });
  }
  return ranges;
}
async function rangeFrom(remote, tip, head) {
  const relation = await remote.relation(tip, head);
  return relation && { head, tip, base: relation.forkPoint, length: relation.ahead };
}
var Incomparable, MAX_STEPS_BACK;
var init_fork_points = __esm({
  "src/remote/fork-points.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_commits2();
    init_pulls();
    init_sides();
    init_tips();
    Incomparable = class extends UserError {
      name = "Incomparable";
    };
    MAX_STEPS_BACK = 3;
  }
});

// src/remote/comparer.ts
function causeOf(error) {
  if (error instanceof Incomparable || error instanceof LimitError) return { cause: error.message };
  if (isLostObject(error)) return { cause: `GitHub no longer has a commit that is needed (${messageOf(error)}).` };
  throw error;
}
var MAX_BASE_HISTORY, rangeKey, keyOf, Comparer;
var init_comparer = __esm({
  "src/remote/comparer.ts"() {
    "use strict";
    init_collections();
    init_compare();
    init_comparison();
    init_errors();
    init_fetch();
    init_past2();
    init_limits();
    init_range();
    init_fork_points();
    MAX_BASE_HISTORY = 200;
    rangeKey = ({ base, head, length }) => `${base}..${head} ${length}`;
    keyOf = (side) => `${rangeKey(side)} ${side.branch && side.tip}`;
    Comparer = class _Comparer {
      /** Absent where there is no pull request. */
      pull;
      #remote;
      #options;
      #ranges = /* @__PURE__ */ new Map();
      #compared = /* @__PURE__ */ new Map();
      constructor(remote, options, pull) {
        this.#remote = remote;
        this.#options = options;
        this.pull = pull;
      }
      /** Finds the fork points of all these pairs, and fetches them together. */
      static async prepare(remote, past, pairs, options) {
        const times = pairs.flat().map(({ baseline }) => {
          if (baseline.kind === "at") return baseline.time;
          return baseline.kind === "during" ? baseline.start : Infinity;
        });
        const pull = past && { past, bases: await readBases(remote.client, past, Math.min(...times)) };
        const comparer = new _Comparer(remote, options, pull);
        await comparer.prefetch(pairs);
        return comparer;
      }
      async prefetch(pairs) {
        const measured = await allInOrder(pairs.map((pair) => this.#measure(pair).catch(causeOf)));
        await this.#fetch(measured.filter((each) => Array.isArray(each))).catch(causeOf);
      }
      async compare(pair) {
        try {
          const [before, after] = await this.#measure(pair);
          const [key, forAnyTip] = [keyOf(before), rangeKey(before)].map((earlier) => `${earlier} ${keyOf(after)}`);
          const known = this.#compared.get(key) ?? this.#compared.get(forAnyTip);
          const compared = known ?? await this.#use([before, after], {}, (sides) => compareSides(sides, this.#options));
          const { netDiff, atTip } = compared.comparison;
          this.#compared.set(netDiff?.some(hasNewCode) && !atTip ? forAnyTip : key, compared);
          return { ...compared, before, after };
        } catch (error) {
          return causeOf(error);
        }
      }
      /** Lends the two series, read with other options, to `use`. */
      async withSides(pair, options, use) {
        return this.#use(await this.#measure(pair), options, use);
      }
      async #measure(pair) {
        const measured = await measurePair(this.#remote, pair, this.pull);
        for (const { name, length } of measured) checkCommitCount(name, length, this.#options.limits);
        return measured;
      }
      async #fetch(pairs) {
        if (!pairs.length) return void 0;
        return this.#remote.fetching(pairs[0][0].head, async ({ fetcher, workspace }) => {
          const sides = [...new Map(pairs.flat().map((side) => [keyOf(side), side])).values()];
          if (sides.every((side) => this.#ranges.has(keyOf(side)))) return workspace;
          this.#remote.log.info(
            `Fetching ${unique(sides.map(({ name, base, head }) => `${name} (${base}..${head})`)).join(", ")}`
          );
          const ranges = await fetcher.fetch(sides);
          for (const [index, side] of sides.entries())
            this.#ranges.set(keyOf(side), { ...ranges[index], tip: side.branch && side.tip });
          return workspace;
        });
      }
      async #fetchHistory(from, to) {
        const relation = await this.#remote.relation(from, to);
        if (!relation || relation.behind || relation.ahead < 2 || relation.ahead > MAX_BASE_HISTORY) return false;
        await this.#remote.fetching(to, ({ fetcher }) => fetcher.fetchHistory(to, relation.ahead));
        return true;
      }
      async #use(pair, more, use) {
        const workspace = await this.#fetch([pair]);
        const ranges = pair.map((side) => this.#ranges.get(keyOf(side)));
        return this.#remote.retrier.run(async () => {
          const [before, after] = await allInOrder(
            ranges.map((range, index) => readRange(workspace, pair[index].name, range, { ...this.#options, ...more }))
          );
          return use({ before, after, workspace, fetchBaseHistory: (from, to) => this.#fetchHistory(from, to) });
        }, whileFetching);
      }
    };
  }
});

// src/pull/catch-up.ts
function isCatchUpTheReport(own, catchUp) {
  return FINDINGS.indexOf(catchUp) >= FINDINGS.indexOf(own);
}
var FINDINGS;
var init_catch_up = __esm({
  "src/pull/catch-up.ts"() {
    "use strict";
    init_heads();
    init_reviews();
    FINDINGS = ["same", "resolved", "changed"];
  }
});

// src/pull/comments.ts
var init_comments = __esm({
  "src/pull/comments.ts"() {
    "use strict";
  }
});

// src/pull/plan.ts
var LOST_CATCH_UP;
var init_plan = __esm({
  "src/pull/plan.ts"() {
    "use strict";
    init_catch_up();
    init_comments();
    init_heads();
    init_reviews();
    init_sides();
    LOST_CATCH_UP = "an earlier force-push went unreported and cannot be compared";
  }
});

// src/remote/findings.ts
function findingOf({ verdict, resolvedOnly }) {
  if (verdict !== "changed") return "same";
  return resolvedOnly ? "resolved" : "changed";
}
function withDoubts(comparison, doubts) {
  const doubt = unique(doubts.filter(Boolean)).join(", and ");
  return doubt ? { ...comparison, verdict: "changed", resolvedOnly: false, doubt } : comparison;
}
function failedRecords({ timeline, activity }, bases) {
  const records = [
    [timeline, "the timeline"],
    [activity, "the branch\u2019s activity"],
    ...[...bases?.values() ?? []].map((base) => [base.activity, "the base\u2019s activity"])
  ];
  return records.flatMap(([state, name]) => state === "failed" ? `${name} could not be read` : []);
}
async function carryOut(remote, comparer, plan) {
  const own = await comparer.compare(plan.own);
  if ("cause" in own) return own;
  const attempt = plan.catchUp && await catchUpOn(comparer, plan.catchUp, own);
  if (attempt && "cause" in attempt) remote.log.warning(`Could not catch up on earlier force-pushes: ${attempt.cause}`);
  const catchUp = attempt && !("cause" in attempt) ? attempt : void 0;
  const report = catchUp && isCatchUpTheReport(findingOf(own.comparison), findingOf(catchUp.comparison)) ? catchUp : own;
  const { pull } = comparer;
  const restsOnRecord = plan.own.some(({ baseline }) => baseline.kind !== "named");
  const comparison = withDoubts(report.comparison, [
    ...plan.doubts,
    ...pull && restsOnRecord ? failedRecords(pull.past, pull.bases) : [],
    ...[own, catchUp].flatMap((each) => [each?.before.doubt, each?.after.doubt]),
    attempt && !catchUp ? LOST_CATCH_UP : void 0
  ]);
  const remarks = await baseRemarks(remote, comparer, { ...report, comparison });
  const unreported = count(plan.catchUp?.pushes ?? 0, "earlier force-push", "earlier force-pushes");
  if (report === catchUp) remarks.push([`includes ${unreported} that went unreported`]);
  else if (catchUp && findingOf(catchUp.comparison) === "same")
    remarks.push([`undoes ${unreported} that went unreported, back to `, ...nameOf(catchUp.before.name)]);
  if (plan.remark) remarks.push([plan.remark]);
  const { before, after } = report;
  const { url } = remote.client.site;
  const options = {
    beforeName: before.name,
    afterName: after.name,
    baseName: pull && after.branch,
    commitUrl: `${url}/commit/`,
    fileUrl: `${url}/blob/${after.head}/`,
    remarks
  };
  return { ...report, comparison, options };
}
async function catchUpOn(comparer, { pair, stretches }, own) {
  const isSame = (outcome2) => !("cause" in outcome2) && !outcome2.before.doubt && findingOf(outcome2.comparison) === "same";
  const outcome = await comparer.compare(pair);
  if (!stretches || !isSame(own) || isSame(outcome)) return outcome;
  await comparer.prefetch(stretches);
  for (const stretch of stretches) if (!isSame(await comparer.compare(stretch))) return outcome;
  return void 0;
}
async function baseRemarks(remote, { pull }, { before, after, comparison }) {
  if (!pull || !before.branch || !after.branch) return [];
  const remarks = [];
  const retargeted = before.branch !== after.branch;
  if (retargeted) remarks.push(["base changed from ", { quoted: before.branch }, " to ", { quoted: after.branch }]);
  const formerTips = knownTips(pull.past, pull.bases).set(before.base, before.branch);
  const added = comparison.entries.flatMap((entry) => entry.status === "added" ? entry.after : []);
  const last = added.findLastIndex(({ id }) => formerTips.has(id));
  if (last >= 0) {
    const branch = { quoted: formerTips.get(added[last].id) ?? before.branch };
    const source = branch.quoted === after.branch ? ["that ", branch, " once had"] : ["from the former base ", branch];
    remarks.push([`brings ${count(last + 1, "commit")} `, ...source]);
  }
  const mayHaveLeft = comparison.verdict !== "changed" && before.base !== after.base && !retargeted;
  const gone = mayHaveLeft ? (await remote.relation(before.base, after.base))?.behind : 0;
  if (gone) remarks.push([`${count(gone, "commit")} of the former base left behind`]);
  return remarks;
}
var init_findings = __esm({
  "src/remote/findings.ts"() {
    "use strict";
    init_collections();
    init_catch_up();
    init_plan();
    init_tips();
    init_wording();
  }
});

// src/remote/past.ts
async function completePast(remote, record, news = {}, lastSeen) {
  const past = completed(record, news, lastSeen);
  const settle = async (push) => {
    if (push.forced !== void 0 || !push.before || !push.after) return push;
    return { ...push, forced: (await remote.relation(push.before, push.after))?.behind !== 0 };
  };
  return { ...past, pushes: await allInOrder(past.pushes.map(settle)) };
}
var init_past3 = __esm({
  "src/remote/past.ts"() {
    "use strict";
    init_collections();
    init_record();
  }
});

// src/github/client.ts
var import_promises2, import_github, OCTOKIT_OPTIONS, TIMEOUT_MS, WRITE_INTERVAL_MS, MAX_AT_ONCE, ANONYMOUS, Client;
var init_client = __esm({
  "src/github/client.ts"() {
    "use strict";
    import_promises2 = require("node:timers/promises");
    import_github = require("./vendor/github.js");
    init_api_error();
    OCTOKIT_OPTIONS = /^(url|baseUrl|method|headers|request|mediaType|data)$/;
    TIMEOUT_MS = 3e4;
    WRITE_INTERVAL_MS = 1e3;
    MAX_AT_ONCE = 3;
    ANONYMOUS = {
      auth: "none",
      authStrategy: () => ({
        hook: (request, options) => request(options)
      })
    };
    Client = class {
      site;
      /** Tells the user of a failure that the run goes on without. */
      warn;
      #octokit;
      #retrier;
      #queue = [];
      #underWay = 0;
      #lastWrite = 0;
      constructor(site, retrier, warn) {
        this.site = site;
        this.warn = warn;
        this.#retrier = retrier;
        const ignore = () => {
        };
        this.#octokit = (0, import_github.getOctokit)(site.token ?? "", {
          ...site.token ? {} : ANONYMOUS,
          baseUrl: site.apiUrl,
          log: { debug: ignore, info: ignore, warn: ignore, error: ignore }
        });
      }
      /** `path` lies below the repository, and may name `{parameters}`. */
      async get(path, parameters = {}) {
        return (await this.#retried(() => this.#send("GET", this.#below(path), parameters))).data;
      }
      /** Follows the `Link` header for as long as the caller asks for more. */
      async *pages(path, parameters = {}, repository) {
        const url = this.#below(path, repository);
        for (let query = { ...parameters, per_page: 100 }; query; ) {
          const asked = query;
          const { data, headers } = await this.#retried(() => this.#send("GET", url, asked));
          yield data;
          const next = /<[^<>?]*\?([^<>]+)>;\s*rel="next"/.exec(String(headers.link))?.[1];
          query = next ? Object.fromEntries([...new URLSearchParams(next)].filter(([name]) => !OCTOKIT_OPTIONS.test(name))) : void 0;
        }
      }
      /** A failed request may have taken effect, so before each repeat `findDone` can return what it made. */
      write(method, path, parameters, findDone) {
        return this.#retried(async (isRepeat) => {
          const done = isRepeat ? await findDone?.() : void 0;
          return done ?? (await this.#paced(() => this.#send(method, this.#below(path), parameters))).data;
        });
      }
      async graphql(query, variables = {}) {
        const url = this.site.graphqlUrl;
        const refused = (refusal) => new ApiError("GraphQL", refusal, this.site.advice);
        if (!url || !this.site.token) throw refused({ status: 404, message: "GraphQL is not on offer" });
        const ask = async () => {
          const reply = await this.#send("POST", url, {
            query,
            variables
          });
          const { data, errors = [] } = reply.data;
          if (data && !errors.length) return data;
          const message = errors.map(({ type, message: message2 }) => type ? `${type}: ${message2}` : message2).join("; ");
          throw refused({ ...reply, message: message || "no data" });
        };
        return this.#retried(query.startsWith("mutation") ? () => this.#paced(ask) : ask);
      }
      /** The account behind a personal token. An app's token gets a 403. */
      async user() {
        return (await this.#retried(() => this.#send("GET", "/user", {}))).data;
      }
      #below(path, repository = this.site.repository) {
        return `/repos/${repository}${path}`;
      }
      async #send(method, url, parameters) {
        try {
          const reply = await this.#octokit.request(`${method} ${url}`, {
            ...parameters,
            request: { signal: AbortSignal.timeout(TIMEOUT_MS) }
          });
          if (typeof reply.data !== "object" || !reply.data) throw new Error("the answer broke off");
          return reply;
        } catch (error) {
          const filledIn = url.replace(/\{\+?(\w+)\}/g, (_, name) => String(parameters[name]));
          throw new ApiError(`${method} ${filledIn}`, refusalOf(error), this.site.advice);
        }
      }
      /** A request keeps its turn while it waits, so that a rate limit is met by few requests and waited out once. */
      async #retried(task) {
        if (this.#underWay < MAX_AT_ONCE) this.#underWay++;
        else await new Promise((resolve4) => this.#queue.push(resolve4));
        try {
          return await this.#retrier.run(
            task,
            (error, usualMs) => error instanceof ApiError && error.isPassing ? error.limitMs ?? usualMs : void 0
          );
        } finally {
          const next = this.#queue.shift();
          if (next) next();
          else this.#underWay--;
        }
      }
      async #paced(write) {
        await (0, import_promises2.setTimeout)(Math.max(0, this.#lastWrite + WRITE_INTERVAL_MS - Date.now()));
        return write().finally(() => {
          this.#lastWrite = Date.now();
        });
      }
    };
  }
});

// src/retry.ts
var import_promises3, MAX_TRIES2, FIRST_PAUSE_MS, TOTAL_WAIT_MS, Retrier;
var init_retry = __esm({
  "src/retry.ts"() {
    "use strict";
    import_promises3 = require("node:timers/promises");
    init_errors();
    MAX_TRIES2 = 4;
    FIRST_PAUSE_MS = 1e3;
    TOTAL_WAIT_MS = 1e5;
    Retrier = class {
      #report;
      #leftMs = TOTAL_WAIT_MS;
      #pausedUntil = 0;
      constructor(report) {
        this.#report = report;
      }
      async run(task, rule) {
        for (let tries = 1; ; tries++) {
          while (Date.now() < this.#pausedUntil) await (0, import_promises3.setTimeout)(this.#pausedUntil - Date.now());
          try {
            return await task(tries > 1);
          } catch (error) {
            const waitMs = rule(error, FIRST_PAUSE_MS * 2 ** (tries - 1));
            if (waitMs === void 0 || tries === MAX_TRIES2 || !this.#pause(waitMs)) throw error;
            this.#report(`Trying again in ${Math.ceil(waitMs / 1e3)} s: ${messageOf(error)}`);
          }
        }
      }
      /** Only what goes beyond a pause that is under way costs anything. False if the allowance does not cover it. */
      #pause(waitMs) {
        const now = Date.now();
        const moreMs = Math.max(0, now + waitMs - Math.max(now, this.#pausedUntil));
        if (moreMs > this.#leftMs) return false;
        this.#leftMs -= moreMs;
        this.#pausedUntil = Math.max(this.#pausedUntil, now + waitMs);
        return true;
      }
    };
  }
});

// src/remote/remote.ts
function credentialsOf(token) {
  return Buffer.from(`x-access-token:${token}`).toString("base64");
}
var SHA1_LENGTH, Remote;
var init_remote = __esm({
  "src/remote/remote.ts"() {
    "use strict";
    init_fetch();
    init_process();
    init_workspace();
    init_client();
    init_commits2();
    init_retry();
    SHA1_LENGTH = 40;
    Remote = class {
      client;
      retrier;
      log;
      #options;
      #relations = /* @__PURE__ */ new Map();
      #scratch;
      #lastFetch = Promise.resolve();
      constructor(site, log, options) {
        this.log = log;
        this.retrier = new Retrier(log.info);
        this.client = new Client(site, this.retrier, log.warning);
        this.#options = options;
      }
      /** Nothing if either commit is gone, or if they share no history. No question is asked twice. */
      relation(base, head) {
        const key = `${base}...${head}`;
        const relation = this.#relations.get(key) ?? this.#relate(base, head);
        this.#relations.set(key, relation);
        return relation;
      }
      /** Lends the scratch repository to one fetch at a time. `commit` is any id, and tells the object format. */
      fetching(commit, use) {
        this.#scratch ??= this.#open(commit);
        const scratch = this.#scratch;
        const result = this.#lastFetch.then(async () => use(await scratch));
        this.#lastFetch = result.catch(() => {
        });
        return result;
      }
      async close() {
        await this.#lastFetch;
        await (await this.#scratch?.catch(() => void 0))?.workspace.close();
      }
      async #relate(base, head) {
        if (base === head) return { forkPoint: head, ahead: 0, behind: 0 };
        const relation = await readRelation(this.client, base, head);
        if (relation !== "too large") return relation;
        return this.fetching(head, ({ fetcher }) => fetcher.relate(base, head)).catch((error) => {
          if (isLostObject(error)) return void 0;
          throw error;
        });
      }
      /** Git gets the token in its environment. */
      async #open(commit) {
        const { url, token } = this.client.site;
        const workspace = new Workspace({
          objectFormat: commit.length === SHA1_LENGTH ? "sha1" : "sha256",
          config: [
            ...this.#options.config ?? [],
            ...remoteConfig(`${url}.git`, token && `basic ${credentialsOf(token)}`)
          ],
          env: { GIT_TERMINAL_PROMPT: "0", GCM_INTERACTIVE: "Never" },
          parentDirectory: this.#options.parentDirectory
        });
        await requireGitVersion(workspace.git);
        return { workspace, fetcher: new Fetcher(workspace, this.retrier) };
      }
    };
  }
});

// src/pull/requests.ts
function needsPull(name) {
  return ITERATION.test(name) || REVIEW.test(name);
}
function sideAs(role, past, head) {
  return role === "after" ? laterSide(past, head) : otherSide(past, head);
}
function sideOfName(past, name, role, reviewer) {
  if (ITERATION.test(name)) {
    requireNumbers(past, name);
    const iterations = iterationsOf(past);
    const head = iterations.find(({ iteration }) => `v${iteration}` === name);
    if (head) return sideAs(role, past, head);
    const known = iterations.map(({ iteration, id }) => `v${iteration} (${id ? nameOfCommit(id) : "lost"})`);
    throw new UserError(`there is no iteration ${name}. This pull request has ${known.join(", ")}.`);
  }
  const login = REVIEW.exec(name)?.[1] ?? reviewer;
  const review = lastReview(past, login);
  if (review) return reviewedSide(past, review);
  if (past.timeline === "failed") throw unreadable(name);
  const nobody = login ? `${login} has not` : "nobody has";
  throw new UserError(`${nobody} reviewed this pull request. Name an iteration such as v1 instead.`);
}
function sideOfCommit(past, id, name, role) {
  const own = { name: id.startsWith(name) ? nameOfCommit(id) : name, head: id, foreign: true };
  if (!past) return { ...own, baseline: { kind: "default branch" } };
  const head = headsOf(past).findLast((each) => each.id === id);
  if (head) return { ...sideAs(role, past, head), doubt: void 0 };
  const { opened: start, closed: end } = past.pull;
  return { ...own, baseline: { kind: "during", start, end, ofEquals: "latest" } };
}
function withDefaults(past, before, after) {
  if (before) return [before, after ?? laterSide(past, currentHead(past))];
  const number = after?.name.match(ITERATION) ? Number(after.name.slice(1)) : currentHead(past).iteration;
  const forced = past.pushes.flatMap((push, index) => push.forced ? index : []);
  if (number < 2) {
    requireNumbers(past, "the last force-push");
    const reason = forced.length ? "v1 is the first iteration" : `pull request ${past.pull.number} has not been force-pushed`;
    throw new UserError(`${reason}, so there is no earlier one. Name a commit or a range as before.`);
  }
  const [earlier, later] = endsOfPush(past, forced[number - 2]);
  return [earlierSide(past, earlier), after ?? laterSide(past, later)];
}
function requireNumbers(past, subject) {
  if (!isNumbered(past)) throw unreadable(subject);
}
function unreadable(subject) {
  return new UserError(
    `finding ${subject} needs the pull request's timeline, which is not available. Name commits or ranges instead.`
  );
}
var ITERATION, REVIEW;
var init_requests = __esm({
  "src/pull/requests.ts"() {
    "use strict";
    init_errors();
    init_heads();
    init_reviews();
    init_sides();
    ITERATION = /^v\d+$/;
    REVIEW = /^review(?::@?(.+))?$/;
  }
});

// src/remote/requests.ts
async function planRequest(remote, past, request) {
  const resolveEnd = async (name, role) => {
    if (past && needsPull(name)) return sideOfName(past, name, role, request.reviewer);
    const id = isObjectId(name) ? name : await resolveCommit(remote.client, name);
    if (id) return sideOfCommit(past, id, name, role);
    const advice = needsPull(name) ? "Iterations and reviews need pull-request." : "Check the name.";
    throw new UserError(`cannot find the commit, branch or tag '${name}'. ${advice}`);
  };
  const resolveSide = async (role) => {
    const text = request[role];
    const ends = text?.split("..") ?? [];
    if (ends.length < 2) return text ? resolveEnd(text, role) : void 0;
    if (ends.length > 2 || ends.some((end) => !end || end.startsWith(".")))
      throw new UserError(`'${text}' is not a range. Write BASE..HEAD, with both ends and two dots.`);
    const [base, head] = await allInOrder(ends.map((end) => resolveEnd(end, role)));
    if (!base.head) throw new UserError(`GitHub no longer has ${base.name}. Name another base.`);
    return { ...head, baseline: { kind: "named", commit: base.head }, doubt: head.doubt ?? base.doubt };
  };
  const [before, after] = await allInOrder([resolveSide("before"), resolveSide("after")]);
  const pair = before && after ? [before, after] : past && withDefaults(past, before, after);
  if (!pair) throw new UserError("there is nothing to compare. Give pull-request, or both before and after.");
  const overtaken = !before && !after && pair[1].head !== past?.pull.head;
  return {
    own: distinctlyNamed(pair),
    reviewers: [],
    doubts: [],
    isLatest: false,
    ifSame: "report",
    remark: overtaken ? "commits pushed since then are not included" : void 0
  };
}
var init_requests2 = __esm({
  "src/remote/requests.ts"() {
    "use strict";
    init_collections();
    init_errors();
    init_process();
    init_commits2();
    init_requests();
    init_sides();
  }
});

// src/cli/site.ts
async function siteOf({ origin, repository }) {
  const { host } = new URL(origin);
  const token = await findToken(host);
  const howTo = tokenAdvice(host);
  return {
    apiUrl: isCloud(host) ? `https://api.${host}` : `${origin}/api/v3`,
    graphqlUrl: isCloud(host) ? `https://api.${host}/graphql` : `${origin}/api/graphql`,
    repository,
    url: `${origin}/${repository}`,
    token,
    advice: {
      unauthorized: token ? `The token was refused. ${howTo}` : `This needs a token. ${howTo}`,
      forbidden: token ? "The token must be able to read contents and pull requests." : `This needs a token. ${howTo}`,
      missing: token ? "Check the address, and that the token may read it." : `If it is private, it needs a token. ${howTo}`,
      limited: token ? "Try again after that." : `A token raises the limit. ${howTo}`
    }
  };
}
function tokenAdvice(host) {
  return isCloud(host) ? `Run gh auth login${host === "github.com" ? "" : ` --hostname ${host}`}, or set GH_TOKEN.` : `Run gh auth login --hostname ${host}, or set GH_HOST=${host} and GH_ENTERPRISE_TOKEN.`;
}
async function findToken(host) {
  const { env } = process;
  const isNamedServer = env.GH_HOST?.toLowerCase() === host;
  const variables = isCloud(host) ? CLOUD_VARIABLES : isNamedServer ? SERVER_VARIABLES : [];
  return variables.map((name) => env[name]?.trim()).find(Boolean) ?? storedToken(host);
}
function storedToken(host) {
  const hidden = [...CLOUD_VARIABLES, ...SERVER_VARIABLES];
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !hidden.includes(name.toUpperCase())));
  return new Promise((resolve4) => {
    (0, import_node_child_process3.execFile)(
      "gh",
      ["auth", "token", "--hostname", host],
      { env, timeout: GH_TIMEOUT_MS, windowsHide: true },
      (error, stdout) => resolve4(error ? void 0 : stdout.trim() || void 0)
    );
  });
}
var import_node_child_process3, CLOUD_VARIABLES, SERVER_VARIABLES, GH_TIMEOUT_MS, isCloud;
var init_site = __esm({
  "src/cli/site.ts"() {
    "use strict";
    import_node_child_process3 = require("node:child_process");
    CLOUD_VARIABLES = ["GH_TOKEN", "GITHUB_TOKEN"];
    SERVER_VARIABLES = ["GH_ENTERPRISE_TOKEN", "GITHUB_ENTERPRISE_TOKEN"];
    GH_TIMEOUT_MS = 2e4;
    isCloud = (host) => host === "github.com" || host.endsWith(".ghe.com");
  }
});

// src/cli/pull.ts
var pull_exports = {};
__export(pull_exports, {
  withPull: () => withPull
});
async function withPull({ flags, operands, paths }, terminal2, use) {
  if (flags.base !== void 0 || flags.worktree)
    throw new UserError("--base and --worktree are not for a pull request. Write a side as BASE..HEAD instead.");
  const address = flags.pr === void 0 ? parsePullAddress(operands[0]) : await addressInClone(flags.pr);
  const [before, after, stray] = operands.slice(flags.pr === void 0 ? 1 : 0);
  if (stray !== void 0)
    throw new UserError(`'${stray}' is one argument too many. If it is a path, put it after --; see --help.`);
  terminal2.showStatus(`Reading pull request ${address.number}`);
  const { remote, pull } = await open(address, terminal2);
  try {
    const past = await completePast(remote, (await readRecord(remote.client, pullOf(pull))).past);
    const howTo = tokenAdvice(new URL(address.origin).host);
    if (!remote.client.site.token) {
      const missing = isNumbered(past) ? "changes of the base branch" : "its force-pushes";
      terminal2.warn(`without a token, GitHub does not tell ${missing}. ${howTo}`);
    }
    const plan = await planRequest(remote, past, { before, after });
    const prepare = (options) => Comparer.prepare(remote, past, [plan.own], { ...options, ...sidesRequest(options) });
    return await use({
      compare: async (options) => {
        const findings = await carryOut(remote, await prepare(options), plan);
        if ("cause" in findings) throw new UserError(findings.cause);
        const filter = await pathFilter({ paths });
        return { comparison: narrow(findings, filter, { ...options, paths }), names: findings.options };
      },
      classic: async (options) => {
        const reading = { likeGit: { paths: paths ?? [] }, merges: options.merges ?? "off" };
        return (await prepare(options)).withSides(plan.own, reading, (sides) => classicEntries(sides, options));
      }
    });
  } finally {
    await remote.close();
  }
}
async function open(address, terminal2) {
  const [site, own] = await Promise.all([
    siteOf(address),
    readConfig(new Git(".", process.env)).catch(() => [])
  ]);
  const config = [...own.filter(([key]) => NETWORK_SETTINGS.test(key)), ["http.followredirects", "false"]];
  const log = {
    info: (text) => terminal2.showStatus(text),
    warning: (text) => terminal2.warn(text)
  };
  const first = new Remote(site, log, { config });
  const pull = await readPull(first.client, address.number);
  const repository = pull.base.repo?.full_name ?? site.repository;
  const renamed = { ...site, repository, url: `${address.origin}/${repository}` };
  return { remote: repository === site.repository ? first : new Remote(renamed, log, { config }), pull };
}
var NETWORK_SETTINGS;
var init_pull = __esm({
  "src/cli/pull.ts"() {
    "use strict";
    init_classic2();
    init_errors();
    init_config();
    init_process();
    init_past2();
    init_pulls();
    init_heads();
    init_comparer();
    init_findings();
    init_past3();
    init_remote();
    init_requests2();
    init_request();
    init_narrow();
    init_path_filter();
    init_pull_address();
    init_site();
    NETWORK_SETTINGS = /^http\.(.*\.)?(proxy\w*|ssl\w+|schannel\w+|version)$/;
  }
});

// src/cli/three-dots.ts
var three_dots_exports = {};
__export(three_dots_exports, {
  rebaseWarning: () => rebaseWarning
});
async function rebaseWarning(left, right) {
  const git = new Git(".", process.env);
  const [base] = await defaultBranches(git);
  if (!base) return void 0;
  const amountOf = async (...revisions) => Number(await git.text(["rev-list", "--count", "--end-of-options", ...revisions, "--"]));
  const [all, own, ...ofEach] = await Promise.all([
    amountOf(`${left}...${right}`),
    amountOf(`${left}...${right}`, `^${base}`),
    ...[left, right].map((side) => amountOf(`${base}..${side}`))
  ]);
  if (all === own || !ofEach.every(Boolean)) return void 0;
  return `${left}...${right} takes in ${count(all - own, "commit")} of ${shortRef(base)}. To compare each side from its fork point, run: range-diff ${left} ${right}`;
}
var init_three_dots = __esm({
  "src/cli/three-dots.ts"() {
    "use strict";
    init_process();
    init_default_branch();
    init_wording();
  }
});

// src/cli/main.ts
var import_node_os2 = require("node:os");

// src/compare.ts
init_compare();
init_request();
init_read();
init_narrow();
init_path_filter();
async function compare(options = {}) {
  return withSides(sidesRequest(options), async (sides) => {
    const filter = await pathFilter(options, sides.workTree);
    return narrow(await compareSides(sides, { ...options, limits: limitsOf(options) }), filter, options);
  });
}

// src/cli/main.ts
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
  const choice2 = choices.find((each) => each === text);
  if (choice2 === void 0) throw new UserError(`${name} must be one of ${choices.join(", ")}, not '${text}'.`);
  return choice2;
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
  "--no-patch": { show: "commits", withDiffs: false },
  "--patch": { withDiffs: true },
  "--stat": { show: "stat" },
  "--ignore-all-space": { ignoreWhitespace: true },
  "--ignore-space-change": { ignoreSpaceChange: true },
  "--no-notes": { notes: [] },
  "--remerge-diff": { merges: "remerge" },
  "--no-diff-merges": { merges: "off" },
  "--no-abbrev": { abbrev: 64 },
  "--no-pager": { noPager: true },
  "--help": { help: true },
  "--version": { version: true }
};
var SHORT_NAMES = {
  s: "--no-patch",
  p: "--patch",
  u: "--patch",
  w: "--ignore-all-space",
  b: "--ignore-space-change",
  h: "--help"
};
var WITHOUT_EFFECT = /^(-[MC]\d*%?|--(find-(renames|copies)|submodule)(=.*)?|--(diff-algorithm|max-memory)=.+|--(no-)?(ext-diff|textconv|indent-heuristic)|--(no-renames|patience|histogram|minimal))$/;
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
  "--unified": (value, name) => ({ context: parseCount(name, value), withDiffs: true }),
  "--max-commits": (value, name) => ({ maxCommits: parseCount(name, value) }),
  "--max-patch-mib": (value, name) => ({ maxPatchMib: parseCount(name, value) }),
  "--pr": (value, name) => ({ pr: parseCount(name, value.replace(/^#/, "")) }),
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
    else if (!WITHOUT_EFFECT.test(arg)) flags = { ...flags, ...readOption(arg, flags, () => waiting.shift()) };
  }
  checkCombination(flags);
  if (flags.withDiffs && flags.show === "stat") flags = { ...flags, show: "stat and diffs" };
  return { flags, operands, paths: split < args.length ? args.slice(split + 1) : void 0 };
}
function expandShort(arg) {
  const [, letters, context] = /^-(?=.)([spuwbh]*)(?:U(.*))?$/.exec(arg) ?? [];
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
  if (name === "--patch" && flags.show === "commits") return { ...SWITCHES[name], show: "diffs" };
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
       range-diff [options] <pull request's URL> [<before> [<after>]]
       range-diff [options] --pr=<number> [<before> [<after>]]
       range-diff [options]

Compares two versions of a series of commits. With no arguments, it shows what
a force-push of the current branch would change.

A side is a branch (from its fork point), a range (A..B, C^!, C^-), a mailbox
or a folder of patches (FILE#v2 picks a version), a patch, a bundle (FILE or
FILE#ref), a stash entry (stash@{N}, stash^{/text}), or - for standard input.

A side of a pull request is an iteration (v2), review, review:LOGIN, a commit
or a range. Without any, the last force-push is shown.

Output
  --format=<format>       text (the default), markdown, html, json, or patch
                          (the net diff, for git apply)
  --classic               git's pairing and git's text, with nothing added
  --cover-letter[=<n>]    a "Range-diff against v<n>:" block for a mail
  --interdiff[=<n>]       the net diff as an "Interdiff against v<n>:" block
  --exit-code             exit with 1 if the code changed; errors exit with 2
  -s, --no-patch          list the commits without their diffs
  --stat                  a diffstat in place of the diffs
  -p, --patch             show the diffs, also beside --stat
  --left-only             leave out the commits that only <after> has
  --right-only            leave out the commits that only <before> has
  -U<n>, --unified=<n>    lines of context (3)
  -w, --ignore-all-space  hide changes of whitespace; the verdict counts them
  -b, --ignore-space-change
                          hide only changes in the amount of whitespace
  --abbrev[=<n>]          the least length of commit ids
  --color[=<when>]        always, never or auto; also --no-color and NO_COLOR
  --no-dual-color         colour by the outer sign alone; --dual-color undoes it
  --no-pager              never start a pager

Input
  --creation-factor=<n>   the cost of leaving a commit unpaired, in percent (60)
  --worktree              add uncommitted changes to <after>
  --base=<commit>         the base branch, or where mail applies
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
var import_node_fs8 = require("node:fs");
init_errors();
init_process();
init_repository();
init_request();
init_revisions();
init_sources();
var PATCH_FILE = /\.(patch|diff|eml|mbox)$/i;
async function readOperands({ operands, paths, flags }) {
  if (!operands.length) return { paths };
  const { sides, used, dotted, base = flags.base } = await findSides(operands);
  const rest = operands.slice(used);
  if (rest.length && [...sides, rest[0]].every((name) => PATCH_FILE.test(name) && (0, import_node_fs8.existsSync)(name)))
    throw new UserError(
      `there are ${operands.length} patch files, but only two sides. Name the two folders that hold them.`
    );
  const stray = paths ? rest.at(0) : rest.find((path) => !(0, import_node_fs8.existsSync)(path) && !/^:|[*?[]/.test(path));
  if (stray !== void 0)
    throw new UserError(`'${stray}' is one argument too many. If it is a path, put it after --; see --help.`);
  if (sides.every((side) => side === "-"))
    throw new UserError("only one side can be standard input. Save the other to a file.");
  const read = async (side) => side === "-" ? { name: "standard input", data: await readAll("standard input", process.stdin, limitsOf(flags)) } : side;
  return { before: await read(sides[0]), after: await read(sides[1]), paths: paths ?? rest, base, dotted };
}
async function findSides(operands) {
  const [first, second, third] = operands;
  const symmetric = (0, import_node_fs8.existsSync)(first) ? null : /^(.*?)\.\.\.(.*)$/s.exec(first);
  if (symmetric) {
    const [left, right] = [symmetric[1] || "HEAD", symmetric[2] || "HEAD"];
    return { sides: [`${right}..${left}`, `${left}..${right}`], used: 1, dotted: [left, right] };
  }
  if (operands.length < 2)
    throw new UserError(`'${first}' is only one side. Give two sides, or REV1...REV2, or BASE REV1 REV2; see --help.`);
  if (operands.length > 2 && !await isOnlyPath(third) && await areRevisions([first, second]))
    return { sides: [`${first}..${second}`, `${first}..${third}`], used: 3, base: first };
  return { sides: [first, second], used: 2 };
}
async function areRevisions(names) {
  if (names.some((name) => name === "-" || isRange(name)) || names.every((name) => name.startsWith("stash")))
    return false;
  const files = names.filter((name) => (0, import_node_fs8.existsSync)(name.replace(/#.*/s, "")));
  const git = new Git(".", process.env);
  return (await Promise.all(files.map((name) => findCommit(git, name)))).every(Boolean);
}
async function isOnlyPath(name) {
  return (0, import_node_fs8.existsSync)(name) && !await findCommit(new Git(".", process.env), name);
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
init_changed_lines();
init_file_lines();
init_sections();
init_view();
init_visible();
init_wording();
init_rows();
init_pair_line();
init_palette();
init_stat();
var SELF_EXPLANATORY = ["unchanged", "modified", "dropped", "added"];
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
  const entryLines = ({ entry, message, code: code2 }) => {
    const remarks = [statusWord(entry)].filter((word) => !SELF_EXPLANATORY.includes(word)).concat(remarksOn(entry));
    const headers = Array.from({ length: Math.max(entry.before.length, entry.after.length) }, (_, at) => {
      const [before, after] = [entry.before, entry.after].map((side) => side.at(at) ?? side.at(0));
      const subject = visible((entry.status === "squashed" ? before : after ?? before)?.subject ?? "");
      return pairLine(
        { before, after, equal: entry.status === "unchanged" },
        subject + (remarks.length ? ` [${remarks.join("; ")}]` : "")
      );
    });
    if (!withDiffs || resolvedOnly) return headers;
    const { blocks, notes } = view.lead === "commits" ? code2 : { blocks: [], notes: [] };
    return headers.concat(diffLines2([...message, ...blocks], notes, palette));
  };
  const titled = (title, lines) => lines.length ? [palette.paint("meta", title)].concat(lines) : [];
  const [listed, more] = [view.files.slice(0, MAX_FILES_LISTED), view.files.slice(MAX_FILES_LISTED)];
  const paragraphs = [[palette.paint("meta", spell(verdict)) + spell(rest)]];
  if (withDiffs) paragraphs.push(listed.map(fileText).concat(more.length ? ` and ${countOfMore(more)}` : []));
  paragraphs.push(view.commits.filter(({ entry }) => !only || entry[only].length).flatMap(entryLines));
  if (withStat && netDiff?.length) paragraphs.push(titled("Net diff", statLines(netDiff.map(statOf2), palette)));
  if (withDiffs && view.lead === "net") paragraphs.push(titled("Net diff", diffLines2(view.net.blocks, [], palette)));
  if (withDiffs) paragraphs.push(titled("Also changed", more.filter((file) => file.standsIn).map(fileText)));
  return paragraphs.flatMap((lines) => lines.length ? `${lines.join("\n")}
` : []).join("\n");
}
function fileText({ path, remarks }) {
  return ` ${[visible(path), ...remarks.map((remark) => spell(remark))].join(" \xB7 ")}`;
}
function diffLines2(blocks, notes, palette) {
  const diff = blocks.flatMap(
    (block) => [palette.hunkHeader(visible(titleOf(block)))].concat(
      rowsOf2(block.lines, block.dual).map(
        ({ outer, inner, text }) => outer ? palette.dualLine(outer, inner + text) : palette.plainLine(inner + text)
      )
    )
  );
  return diff.concat(notes.map((note) => palette.paint("contextDimmed", `(${spell(note)})`))).map((line) => INDENT2 + line);
}
function statOf2(file) {
  const state = file.conflicted ? file.resolved ? " (resolved)" : " (conflicted)" : "";
  return { ...sizeOf2(file), name: visible(file.path) + state };
}

// src/cli/output.ts
init_wording();
async function produceOutput(flags, subject, terminal2) {
  const { format = "text", coverLetter, interdiff, exitCode } = flags;
  const forMail = coverLetter || interdiff;
  const options = { ...flags, patch: format === "patch" || interdiff, onProgress: terminal2.onProgress };
  const classicText = async () => {
    const { renderClassic: renderClassic2 } = await Promise.resolve().then(() => (init_classic(), classic_exports));
    const color = !forMail && await terminal2.colors(flags);
    return renderClassic2(await subject.classic(options), {
      ...flags,
      color,
      terminal: terminal2.isInteractive || !!forMail
    });
  };
  const isClassicText = flags.classic && format === "text" && !forMail;
  if (isClassicText && !exitCode) return { text: await classicText() };
  const { comparison, names } = await subject.compare(options);
  if (isClassicText) return { text: await classicText(), comparison };
  const warning = options.patch && conflictWarning(comparison);
  if (warning) terminal2.warn(warning);
  if (!forMail) return { text: await render(comparison, { ...flags, ...names }, terminal2), comparison };
  const version = flags.against ?? comparison.before.mailVersion ?? 1;
  const blocks = interdiff ? [interdiffBlock(version, comparison)] : [];
  if (coverLetter)
    blocks.push(
      rangeDiffBlock(version, flags.classic ? await classicText() : renderText(comparison, { ...flags, color: false }))
    );
  return { text: blocks.join("\n"), comparison };
}
async function render(comparison, flags, terminal2) {
  const { format = "text", only } = flags;
  const listed = { ...comparison, entries: comparison.entries.filter((entry) => !only || entry[only].length) };
  switch (format) {
    case "text":
      return renderText(comparison, { ...flags, color: await terminal2.colors(flags) });
    case "markdown":
      return (await Promise.resolve().then(() => (init_markdown(), markdown_exports))).renderMarkdown(listed, flags);
    case "html":
      return (await Promise.resolve().then(() => (init_html(), html_exports))).renderHtml(listed, flags);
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

// src/cli/main.ts
init_pull_address();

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
var DEFAULT_COLUMNS = 80;
var CLEAR_LINE = "\r\x1B[K";
var Terminal = class {
  isInteractive = Boolean(process.stdout.isTTY);
  #git = new Git(process.cwd(), process.env);
  /** Mail can be compared where git is not installed. */
  #config = readConfig(this.#git).catch(() => []);
  #progressShown = false;
  onProgress = process.stderr.isTTY ? throttleProgress(PROGRESS_INTERVAL_MS, (text) => this.showStatus(text)) : void 0;
  /** One line that the next replaces. Only a terminal gets it. */
  showStatus(text) {
    if (!process.stderr.isTTY) return;
    this.#progressShown = true;
    const short = visible(text).replace(/\b([0-9a-f]{7})[0-9a-f]{33,}/g, "$1");
    process.stderr.write(CLEAR_LINE + short.slice(0, (process.stderr.columns || DEFAULT_COLUMNS) - 1));
  }
  warn(message) {
    this.complain(`warning: ${message}`);
  }
  complain(message) {
    this.clearProgress();
    process.stderr.write(`range-diff: ${visibleLines(message)}
`);
  }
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
      const keys2 = [slot, ...slot === "context" ? ["plain"] : []].map((name) => `color.diff.${name.toLowerCase()}`);
      const key = keys2.find((each) => configValue(config, each) !== void 0);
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
  const print = (subject) => produceOutput(flags, subject, terminal2);
  const isPull = flags.pr !== void 0 || isWebAddress(args.operands.at(0) ?? "");
  const { text, comparison } = isPull ? await (await Promise.resolve().then(() => (init_pull(), pull_exports))).withPull(args, terminal2, print) : await withLocalSides(args, terminal2, print);
  terminal2.clearProgress();
  if (flags.exitCode && comparison?.verdict === "changed") process.exitCode = EXIT_CHANGED;
  await terminal2.print(
    terminal2.isInteractive && (flags.format ?? "text") !== "text" ? visibleLines(text) : text,
    !flags.noPager
  );
}
async function withLocalSides(args, terminal2, use) {
  const { dotted, ...sides } = await readOperands(args);
  const output = await use({
    compare: async (options) => ({ comparison: await compare({ ...options, ...sides }), names: {} }),
    classic: async (options) => (await Promise.resolve().then(() => (init_classic2(), classic_exports2))).compareClassic({ ...options, ...sides })
  });
  const warning = dotted && !args.flags.classic && await (await Promise.resolve().then(() => (init_three_dots(), three_dots_exports))).rebaseWarning(...dotted);
  if (warning) terminal2.warn(warning);
  return output;
}
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(signal, () => process.exit(128 + import_node_os2.constants.signals[signal]));
var terminal = new Terminal();
run(terminal).catch((error) => {
  terminal.complain(describeFailure(error));
  process.exitCode = EXIT_ERROR;
});
