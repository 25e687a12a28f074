import {
  count,
  pathList,
  visible,
  visibleSpaces
} from "./chunk-DKYEEUU3.js";
import {
  printedLines
} from "./chunk-PCD3MH3X.js";
import {
  chomp,
  withoutWhitespace
} from "./chunk-KTZMKE2H.js";

// src/render/rows.ts
var MAX_RIVALS = 8;
function rowsOf(lines, dual) {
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
function findCounterparts(run) {
  const free = (outer, inner) => run.filter((row) => row.outer === outer && row.inner === inner && !row.counterpart);
  for (const inner of ["+", "-", " "]) pairAlike(free("-", inner), free("+", inner));
  for (const outer of ["", "+", "-"]) pairAlike(free(outer, "-"), free(outer, "+"));
}
function pairAlike(before, after) {
  let next = 0;
  for (const row of before) {
    const scores = after.slice(next, next + MAX_RIVALS).map((rival) => likeness(row.text, rival.text));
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
  const prefix = commonPrefix(a, b);
  let suffix = 0;
  while (prefix + suffix < Math.min(a.length, b.length) && a.at(-1 - suffix) === b.at(-1 - suffix)) suffix++;
  return (prefix + suffix) / Math.max(a.length, b.length);
}
function commonPrefix(first, second) {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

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
function netDiffAddsSomething({ entries, netDiff }) {
  if (!netDiff?.length) return false;
  const differing = entries.filter((entry) => entry.hunks.length || entry.excluded.length);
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
    rows: rowsOf(lines2, false)
  });
  if (status !== "added") return message.map((hunk) => block(hunk.lines, hunk.heading));
  const lines = message.flatMap((hunk) => hunk.lines);
  const body = lines.includes("+\n") ? lines.slice(lines.indexOf("+\n") + 1) : [];
  return body.length ? [block(body.map((line) => ` ${line.slice(1)}`))] : [];
}
function dualBlock(hunk, plain, tag) {
  const lines = plain ? hunk.lines.map((line) => line.slice(1)) : hunk.lines;
  return { path: hunk.path, title: titleOf(hunk, tag), rows: rowsOf(lines, !plain) };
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
    rows: rowsOf([...index ? [] : factLines, ...printedLines(hunk?.lines ?? [])], false)
  });
  return (hunks.length ? hunks : [void 0]).map(block);
}
function titleOf({ path, line, heading }, tag) {
  return visible([line ? `${path}:${line}` : path, tag && `(${tag})`, heading.trimEnd()].filter(Boolean).join(" "));
}

export {
  commonPrefix,
  entrySection,
  netSection,
  netDiffAddsSomething,
  isDual
};
