import {
  groupBy,
  sum,
  unique
} from "./chunk-5O4V2CFF.js";

// src/render/visible.ts
var INVISIBLE = /[^\P{Cc}\t]|[\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]|[^\P{Zs} ]/u;
var EMOJI = new RegExp("\\p{Extended_Pictographic}[\\ufe0f\\p{Emoji_Modifier}]?(?:\\u200d\\p{Extended_Pictographic}\\ufe0f?)*", "u");
var EMOJI_OR_INVISIBLE = new RegExp(`(${EMOJI.source})|${INVISIBLE.source}`, "gu");
var PLAIN_ASCII = /^[\t -~]*$/;
function visible(text) {
  if (PLAIN_ASCII.test(text)) return text;
  return text.replace(EMOJI_OR_INVISIBLE, (character, emoji) => emoji ?? spelled(character));
}
function spelled(character) {
  if (character === "\r") return "\u240D";
  const code = character.codePointAt(0) ?? 0;
  const hex = code.toString(16).toUpperCase();
  return code >= 56448 && code <= 56575 ? `<0x${hex.slice(2)}>` : `<U+${hex.padStart(4, "0")}>`;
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

// src/render/wording.ts
var VERDICTS = {
  changed: "code changed",
  reorganized: "no code change, commits reorganized",
  reworded: "no code change, commits reworded",
  unchanged: "no code change"
};
var STATUSES = ["modified", "added", "dropped", "squashed", "split", "landed", "reworded"];
var MAX_PATHS_NAMED = 10;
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
  return [name(options.beforeName, before.mailVersion, "before"), name(options.afterName, after.mailVersion, "after")];
}
function nameOf(side) {
  return [/^v\d+$/.test(side) ? side : { quoted: side }];
}
function headline(comparison, options) {
  const [before, after] = sideNames(comparison, options);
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
function tally(entries) {
  const groups = groupBy(entries, statusWord);
  const parts = [...STATUSES, "reordered", "unchanged"].flatMap((word) => {
    const group = groups.get(word);
    if (!group) return [];
    const [from, to] = [sum(group, (entry) => entry.before.length), sum(group, (entry) => entry.after.length)];
    return word === "squashed" || word === "split" ? `${from} ${word} into ${to}` : `${group.length} ${word}`;
  });
  return parts.join(", ").replace(/^\d+/, (first) => count(Number(first), "commit")) || "no commits";
}
function baseMove({ before, after, entries }, { baseName }) {
  if (!before.base || !after.base || before.base === after.base) return [];
  const merged = entries.some((entry) => entry.before.length && entry.before[0].id === entry.after.at(0)?.id);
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

export {
  visible,
  visibleSpaces,
  excerpt,
  escapeHtml,
  spell,
  count,
  sideNames,
  headline,
  netSize,
  statusWord,
  leadCommit,
  remarksOn,
  pathList
};
