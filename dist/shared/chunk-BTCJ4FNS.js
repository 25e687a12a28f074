import {
  entrySection,
  netSection
} from "./chunk-447MEB5Y.js";
import {
  escapeHtml,
  headline,
  leadCommit,
  netSize,
  remarksOn,
  sideNames,
  spell,
  statusWord,
  visible
} from "./chunk-DKYEEUU3.js";
import {
  Differ
} from "./chunk-4PH3F6ZR.js";
import {
  sum
} from "./chunk-5O4V2CFF.js";

// src/render/html/diff.ts
var ROW_HEIGHT = 20;
var SLICE_ROWS = 200;
var WORD = /[\p{L}\p{N}\p{M}_]+|\s+|./gsu;
var MAX_WORDS_DIFFED = 2e3;
var OUTER_CLASSES = { "": "plain", " ": "", "-": "earlier", "+": "later" };
var INNER_CLASSES = { " ": "", "-": "del", "+": "add", "\\": "fact" };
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
  const [words, otherWords] = [text, other].map((line) => line.match(WORD) ?? []);
  const html = (from, to) => escapeHtml(words.slice(from, to).join(""));
  let marked = "";
  let next = 0;
  for (const [start, end] of changedSpans(words, otherWords)) {
    if (start >= end) continue;
    marked += `${html(next, start)}<mark>${html(start, end)}</mark>`;
    next = end;
  }
  return marked + html(next);
}
function changedSpans(words, other) {
  if (words.length + other.length > MAX_WORDS_DIFFED) {
    const first = words.findIndex((word, at) => word !== other.at(at));
    const last = words.findLastIndex((word, at) => word !== other.at(at - words.length));
    return first < 0 ? [] : [[first, last + 1]];
  }
  const differ = new Differ();
  return differ.edits(differ.tokenize(words), differ.tokenize(other)).map((edit) => [edit.beforeStart, edit.beforeEnd]);
}

// src/render/html/style.ts
var COMMIT_HEIGHT = 28;
var STYLE = `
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

// src/render/html/pairing.ts
function anchorOf(entryIndex) {
  return `commit-${entryIndex + 1}`;
}
function pairingHtml(entries, titles) {
  const [before, after] = ["before", "after"].map(
    (side) => entries.flatMap((entry, index) => entry[side].map((commit) => ({ commit, entry, index }))).sort((a, b) => a.commit.position - b.commit.position)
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
  const lines = entries.flatMap(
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

// src/render/html/html.ts
var HEADER_HEIGHT = 60;
var inline = (phrase) => spell(phrase, (text) => `<code>${escapeHtml(visible(text))}</code>`);
function renderHtml(comparison, options = {}) {
  const { entries, netDiff } = comparison;
  const { verdict, rest } = headline(comparison, options);
  const [before, after] = sideNames(comparison, options).map(inline);
  const stops = entries.flatMap((entry, index) => entry.status === "unchanged" ? [] : anchorOf(index));
  if (netDiff?.length) stops.push("net-diff");
  const places = new Map(stops.map((id, at) => [id, at]));
  const navigation = (id) => {
    const at = places.get(id) ?? Number.NaN;
    const links = Object.entries({ previous: stops[at - 1], next: stops[at + 1], commits: "commits" });
    return `<nav>${links.flatMap(([text, target]) => target ? `<a href="#${target}">${text}</a>` : []).join(" ")}</nav>`;
  };
  const sections = entries.map(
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
<h1><b>${inline(verdict)}</b>${inline(rest)}</h1>
${netDiff?.length ? '<p><a href="#net-diff">Go to the net diff</a></p>' : ""}
${entries.length ? pairingHtml(entries, [before, after]) : ""}
${stops.length ? `<p class="legend">${legend} \xB7 the second sign and the colour are the patch\u2019s own</p>` : ""}
${sections.join("\n")}
</html>
`;
}
function entryHeader(entry, navigation, { commitUrl }) {
  const link = ({ id, shortId, position }) => {
    const name = `<code>${escapeHtml(shortId)}</code>`;
    return `${position}&nbsp;${commitUrl ? `<a href="${escapeHtml(commitUrl + id)}">${name}</a>` : name}`;
  };
  const commits = [entry.before, entry.after].flatMap((side) => side.length ? side.map(link).join(", ") : []);
  const word = statusWord(entry);
  const title = `<span class="status ${word}">${word}</span> ${escapeHtml(visible(leadCommit(entry).subject))}`;
  return `<h2>${title}</h2>${navigation}<p>${[commits.join(" \u2192 "), ...remarksOn(entry)].join(" \xB7 ")}</p>`;
}
function sectionHtml(id, header, { blocks, notes }) {
  const height = HEADER_HEIGHT + ROW_HEIGHT * sum(blocks, ({ rows }) => rows.length + 1);
  const body = [...blocks.map(blockHtml), ...notes.map((note) => `<p>${inline(note)}</p>`)];
  return `<section id="${id}" style="--height:${height}px"><header>${header}</header>${body.join("")}</section>`;
}

export {
  renderHtml
};
