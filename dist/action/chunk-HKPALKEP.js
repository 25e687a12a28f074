import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  longestIncreasing,
  pathOf,
  recountHunks,
  sameId
} from "./chunk-DK4O2EE3.js";
import {
  withoutWhitespace
} from "./chunk-3HJWSF2L.js";

// src/hunks/slide.ts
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
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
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

// src/hunks/subsequence.ts
var MAX_EDIT_LENGTH = 1500;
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
  return (beforeStart, afterStart, count) => onMatch(beforeOffset + beforeStart, afterOffset + afterStart, count);
}
function matchExactly(before, after, onMatch) {
  const shorter = Math.min(before.length, after.length);
  let prefix = 0;
  while (prefix < shorter && before[prefix] === after[prefix]) prefix++;
  if (prefix === shorter) {
    if (prefix) onMatch(0, 0, prefix);
    return true;
  }
  const changes = diffArrays(before, after, { maxEditLength: MAX_EDIT_LENGTH });
  let [beforeAt, afterAt] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    if (!added && !removed) onMatch(beforeAt, afterAt, count);
    if (!added) beforeAt += count;
    if (!removed) afterAt += count;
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

// src/hunks/differ.ts
var Differ = class {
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
    const shorter = Math.min(before.length, after.length);
    let [prefix, suffix] = [0, 0];
    while (prefix < shorter && before[prefix] === after[prefix]) prefix++;
    while (prefix + suffix < shorter && before[before.length - 1 - suffix] === after[after.length - 1 - suffix])
      suffix++;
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
      (beforeStart, afterStart, count) => {
        for (let i = 0; i < count; i++) keep(beforeLines[beforeStart + i], afterLines[afterStart + i]);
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
function joinRuns(removed, added) {
  const edits = [];
  let [nextRemoved, nextAdded, removedLines, addedLines] = [0, 0, 0, 0];
  const length = (run) => run.end - run.start;
  while (nextRemoved < removed.length || nextAdded < added.length) {
    const gap = Math.min(removed.at(nextRemoved)?.gap ?? Infinity, added.at(nextAdded)?.gap ?? Infinity);
    const [beforeStart, afterStart] = [gap + removedLines, gap + addedLines];
    if (removed.at(nextRemoved)?.gap === gap) removedLines += length(removed[nextRemoved++]);
    if (added.at(nextAdded)?.gap === gap) addedLines += length(added[nextAdded++]);
    edits.push({ beforeStart, beforeEnd: gap + removedLines, afterStart, afterEnd: gap + addedLines });
  }
  return edits;
}

// src/hunks/diff.ts
var DEFAULT_CONTEXT = 3;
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
  const differ = new Differ();
  const tokenize = (lines) => differ.tokenize(options.ignoreWhitespace ? lines.map(withoutWhitespace) : lines);
  return differ.edits(tokenize(before), tokenize(after), {
    before: blockBoundaries(before),
    after: blockBoundaries(after)
  });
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

// src/series/combine.ts
function combinePatches(patches, members = [...patches.keys()]) {
  const histories = [];
  const byCurrentPath = /* @__PURE__ */ new Map();
  const chosen = new Set(members);
  for (let index = members[0]; index <= (members.at(-1) ?? -1); index++) {
    const included = chosen.has(index);
    const moves = [];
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
  return { files: combined.flatMap(({ files }) => files), exact: combined.every(({ exact }) => exact) };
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

export {
  Differ,
  diffLines,
  findEdits,
  spansOf,
  walkSpan,
  combinePatches
};
