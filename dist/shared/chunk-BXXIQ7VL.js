import {
  Differ,
  blockBoundaries
} from "./chunk-4PH3F6ZR.js";
import {
  pathOf,
  recountHunks,
  sameId
} from "./chunk-5O4V2CFF.js";
import {
  splitLines,
  withoutWhitespace
} from "./chunk-KTZMKE2H.js";

// src/hunks/diff.ts
var DEFAULT_CONTEXT = 3;
function diffText(before, after, options = {}) {
  return diffLines(splitLines(before), splitLines(after), options);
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
  diffText,
  diffLines,
  findEdits,
  spansOf,
  walkSpan,
  combinePatches
};
