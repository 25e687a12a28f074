import {
  commonPrefix,
  entrySection,
  isDual,
  netDiffAddsSomething,
  netSection
} from "./chunk-JLDEQDOV.js";
import {
  count,
  excerpt,
  headline,
  leadCommit,
  netSize,
  pathList,
  remarksOn,
  sideNames,
  spell,
  statusWord,
  visible
} from "./chunk-CBNYJKSE.js";
import {
  sum,
  unique
} from "./chunk-5O4V2CFF.js";

// src/render/markdown/fence.ts
var MARKERS = { "-": "\u{1F534}", "+": "\u{1F7E9}", " ": "\u2B1C" };
var MAX_LINE_LENGTH = 400;
var CONTEXT_BEFORE_DIFFERENCE = 40;
var LONG_BACKTICK_RUN = /`{100,}/g;
function fencedBlock({ title, rows }) {
  const lines = [`@@ ${excerpt(title, 0, MAX_LINE_LENGTH)} @@`, ...rows.map((row) => prefixOf(row) + clip(row))];
  return {
    text: lines.join("\n").replace(LONG_BACKTICK_RUN, (run) => `<${run.length} backticks>`),
    clipped: rows.some((row) => row.text.length > MAX_LINE_LENGTH)
  };
}
function fence(language, text) {
  const longest = (text.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const backticks = "`".repeat(longest + 1);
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
  const difference = commonPrefix(text, counterpart ?? "");
  const from = difference < MAX_LINE_LENGTH / 2 ? 0 : difference - CONTEXT_BEFORE_DIFFERENCE;
  return excerpt(text, from, from + MAX_LINE_LENGTH);
}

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

// src/render/markdown/inline.ts
var MAX_QUOTED_LENGTH = 200;
var AUTOLINK = /www(?=\.)|https?(?=&#58;)|\w(?=@)/gi;
function codeElement(text, maxLength = MAX_QUOTED_LENGTH) {
  const escaped = excerpt(visible(text), 0, maxLength).replace(
    /[&<>`*_~|\\[\]$:]/g,
    (sign) => `&#${sign.charCodeAt(0)};`
  );
  return `<code>${escaped.replace(AUTOLINK, "$&<wbr>")}</code>`;
}
function code(text, maxLength = MAX_QUOTED_LENGTH) {
  return /[`|\\]/.test(text) || !text.trim() ? codeElement(text, maxLength) : `\`${excerpt(visible(text), 0, maxLength)}\``;
}
function inline(phrase) {
  return spell(phrase, code);
}
function details(summary, body, open = false) {
  return `<details${open ? " open" : ""}><summary>${summary}</summary>

${body}

</details>`;
}

// src/render/markdown/table.ts
var MAX_COMMITS_IN_CELL = 8;
function commitLink({ id, shortId }, commitUrl) {
  return commitUrl ? `[\`${shortId}\`](${commitUrl}${id})` : `\`${shortId}\``;
}
function tableRows(entries, commitUrl) {
  const runs = [];
  const stayed = (entry) => !!entry && statusWord(entry) === "unchanged";
  for (const entry of entries) {
    if (stayed(entry) && stayed(runs.at(-1)?.[0])) runs[runs.length - 1].push(entry);
    else runs.push([entry]);
  }
  return runs.map((run) => `| ${(run.length > 1 ? foldedCells(run) : entryCells(run[0], commitUrl)).join(" | ")} |`);
}
function entryCells(entry, commitUrl) {
  const commits = (side) => {
    const listed = side.slice(0, MAX_COMMITS_IN_CELL).map((commit) => `${commit.position}&nbsp;${commitLink(commit, commitUrl)}`);
    return listed.concat(side.length > listed.length ? `and ${side.length - listed.length} more` : []).join("<br>");
  };
  const word = statusWord(entry);
  const remarks = remarksOn(entry).join("; ");
  return [
    word === "unchanged" ? word : `**${word}**`,
    code(leadCommit(entry).subject) + (remarks && `<br><sub>${remarks}</sub>`),
    commits(entry.before),
    commits(entry.after)
  ];
}
function foldedCells(run) {
  const span = (side) => `${run[0][side][0].position}\u2013${run[run.length - 1][side][0].position}`;
  return ["unchanged", count(run.length, "commit"), span("before"), span("after")];
}

// src/render/markdown/markdown.ts
var [MAX_OPEN_LINES, MAX_OPEN_TOTAL] = [40, 100];
var TABLE_SHARE = 0.4;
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
  const [before, after] = sideNames(comparison, options).map(inline);
  const rows = brief ? [] : tableRows(comparison.entries, options.commitUrl);
  const rowCount = largestThatFits(
    rows.length,
    (amount) => sum(rows.slice(0, amount), bytesOf) <= maxBytes * TABLE_SHARE
  );
  const table = [`| | Commit | ${before} | ${after} |`, "|---|---|---|---|", ...rows.slice(0, rowCount)].join("\n");
  const parts = partsOf(comparison, options);
  const candidates = parts.flatMap((part) => part.candidates);
  const legend = `<sub>${MARKERS["-"]} only in ${before} \xB7 ${MARKERS["+"]} only in ${after} \xB7 ${MARKERS[" "]} in both</sub>`;
  const compose = (chosen) => {
    const cuts = describeCuts(candidates, chosen, rows.length - rowCount);
    const paragraphs = [
      firstLine,
      cuts && `> **Cut to fit:** ${cuts}. ${elsewhere}`,
      rowCount > 0 && table,
      ...renderParts(parts, chosen),
      [...chosen].some(({ block }) => isDual(block)) && legend,
      !brief && options.footer
    ];
    return { text: paragraphs.filter(Boolean).join("\n\n"), cut: cuts !== "" };
  };
  const report = compose(chooseHunks(candidates, maxBytes, (chosen) => bytesOf(compose(chosen).text) <= maxBytes));
  if (bytesOf(report.text) <= maxBytes) return report;
  return { text: `${firstLine}

> **Cut to fit:** all details. ${elsewhere}`, cut: true };
}
function partsOf(comparison, { earlier }) {
  const part = (summary, section, entry) => section.blocks.length || section.notes.length ? [{ summary, candidates: candidatesOf(section), notes: section.notes, entry }] : [];
  const parts = comparison.entries.flatMap((entry) => {
    const { position, subject } = leadCommit(entry);
    return part(`${position} ${entry.status}: ${codeElement(subject)}`, entrySection(entry), entry);
  });
  if (netDiffAddsSomething(comparison))
    parts.push(
      ...part(
        "<b>Net diff:</b> what changed in the end, without the base\u2019s changes",
        netSection(comparison.netDiff ?? [])
      )
    );
  if (earlier) {
    const files = earlier.comparison.netDiff ?? [];
    const title = `<b>${spell(earlier.title, codeElement)}:</b>`;
    const outcome = earlier.comparison.verdict === "changed" ? `code changed in ${netSize(files)}` : "no code change";
    parts.push({
      summary: `${title} ${outcome}`,
      candidates: candidatesOf(netSection(files)),
      notes: netSection(files).notes
    });
  }
  return parts;
}
function renderParts(parts, chosen) {
  const alone = parts.filter((part) => part.entry).length === 1;
  let openLines = 0;
  return parts.flatMap(({ summary, candidates, notes, entry }) => {
    const shown = candidates.filter((candidate) => chosen.has(candidate));
    const missing = candidates.length - shown.length;
    if (entry && missing && !shown.length) return [];
    const small = [...notes.map(inline), ...missing ? [`Cut to fit: ${count(missing, "hunk")}.`] : []];
    const body = [
      ...shown.length ? [fence("diff", shown.map(({ text }) => text).join("\n"))] : [],
      ...small.length ? [`<sub>${small.join(" ")}</sub>`] : []
    ].join("\n\n");
    if (!body) return `<p>${summary}</p>`;
    const lines = sum(shown, ({ block }) => block.rows.length + 1);
    const open = !!entry && lines <= MAX_OPEN_LINES && openLines + lines <= MAX_OPEN_TOTAL;
    if (open) openLines += lines;
    if (open && alone && body.startsWith("`")) return body;
    return details(open || !lines ? summary : `${summary} \xB7 ${count(lines, "line")}`, body, open);
  });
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

export {
  renderMarkdown,
  fitReport
};
