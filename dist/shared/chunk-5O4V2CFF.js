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

export {
  NO_NEWLINE,
  SUBMODULE_MODE,
  pathOf,
  pathsOf,
  modeChange,
  sameId,
  countSign,
  recountHunks,
  reverseHunks,
  append,
  groupBy,
  sum,
  unique,
  longestIncreasing
};
