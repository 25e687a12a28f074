import {
  commonPrefix,
  entrySection,
  isDual,
  netDiffAddsSomething,
  netSection
} from "./chunk-447MEB5Y.js";
import {
  count,
  escapeHtml,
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
} from "./chunk-DKYEEUU3.js";
import {
  groupBy,
  sum,
  unique
} from "./chunk-5O4V2CFF.js";

// src/render/markdown/inline.ts
var MAX_QUOTED_LENGTH = 200;
var AUTOLINK = /www(?=\.)|https?(?=&#58;)|\w(?=@)/gi;
var UNFIT_FOR_A_SPAN = /\||`{40}|^\s*$/;
function codeElement(text) {
  return `<code>${escapeHtml(excerpt(visible(text), 0, MAX_QUOTED_LENGTH))}</code>`;
}
function code(text, maxLength = MAX_QUOTED_LENGTH) {
  const shown = excerpt(visible(text), 0, maxLength);
  if (UNFIT_FOR_A_SPAN.test(shown)) {
    const escaped = shown.replace(/[&<>`*_~|\\[\]$:]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return `<code>${escaped.replace(AUTOLINK, "$&<wbr>")}</code>`;
  }
  const [backticks, padding] = [backticksAround(shown, 1), shown.includes("`") ? " " : ""];
  return backticks + padding + shown + padding + backticks;
}
function backticksAround(text, least) {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
function inline(phrase) {
  return spell(phrase, code);
}
function details(summary, body, open = false) {
  return `<details${open ? " open" : ""}><summary>${summary}</summary>

${body}

</details>`;
}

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

// src/render/markdown/parts.ts
var [MAX_OPEN_LINES, MAX_OPEN_TOTAL] = [50, 100];
function partsOf(comparison, earlier) {
  const { entries, netDiff, verdict } = comparison;
  const part = (summary, section, inTable, urgent) => ({
    summary,
    candidates: candidatesOf(section),
    notes: section.notes,
    inTable,
    urgent
  });
  const reworded = entries.filter(({ status }) => status === "reworded");
  const together = new Set(reworded.length > 1 ? reworded : []);
  const parts = entries.flatMap((entry) => {
    const section = entrySection(entry);
    if (together.has(entry) || !(section.blocks.length || section.notes.length)) return [];
    const { position, subject } = leadCommit(entry);
    const urgent = verdict !== "changed" || section.blocks.some(({ path }) => path !== null);
    return part(`${position}. ${codeElement(subject)} \xB7 ${entry.status}`, section, true, urgent);
  });
  if (netDiff && netDiffAddsSomething(comparison)) {
    const summary = "<b>Net diff:</b> what changed in the end, without the base\u2019s changes";
    parts.push(part(summary, netSection(netDiff), false, !parts.some(({ urgent }) => urgent)));
  }
  if (together.size) {
    const section = { blocks: messageBlocks(reworded), notes: [] };
    parts.push(
      part(`<b>Messages</b> of the ${reworded.length} reworded commits`, section, false, verdict !== "changed")
    );
  }
  if (earlier) {
    const files = earlier.comparison.netDiff ?? [];
    const outcome = earlier.comparison.verdict === "changed" ? `code changed in ${netSize(files)}` : "no code change";
    parts.push(part(`<b>${spell(earlier.title, codeElement)}:</b> ${outcome}`, netSection(files), false, false));
  }
  return parts;
}
function messageBlocks(entries) {
  const changes = entries.flatMap(
    (entry) => entrySection(entry).blocks.map((block) => ({
      block,
      commit: leadCommit(entry),
      changed: block.rows.filter(({ inner }) => inner !== " ")
    }))
  );
  const alike = groupBy(changes, ({ changed }) => changed.map(({ inner, text }) => inner + text).join("\n"));
  return [...alike.values()].map(([{ block, commit, changed }, ...others]) => {
    if (!others.length) return { ...block, title: `${commit.position}. ${visible(commit.subject)}` };
    const positions = [commit, ...others.map((other) => other.commit)].map(({ position }) => position);
    return { ...block, title: `each of ${spansOf(positions)}`, rows: changed };
  });
}
function spansOf(positions) {
  const all = new Set(positions);
  const [firsts, lasts] = [-1, 1].map((step) => [...all].filter((position) => !all.has(position + step)));
  return firsts.map((first, at) => first === lasts[at] ? first : `${first}\u2013${lasts[at]}`).join(", ");
}
function renderParts(parts, chosen) {
  const alone = parts.filter(({ inTable }) => inTable).length === 1;
  let openLines = 0;
  return parts.flatMap(({ summary, candidates, notes, inTable, urgent }) => {
    const shown = candidates.filter((candidate) => chosen.has(candidate));
    const missing = candidates.length - shown.length;
    if (inTable && missing && !shown.length) return [];
    const small = [...notes.map(inline), ...missing ? [`Cut to fit: ${count(missing, "hunk")}.`] : []];
    const body = [
      ...shown.length ? [fence("diff", shown.map(({ text }) => text).join("\n"))] : [],
      ...small.length ? [`<sub>${small.join(" ")}</sub>`] : []
    ].join("\n\n");
    if (!body) return `<p>${summary}</p>`;
    const lines = sum(shown, ({ block }) => block.rows.length + 1);
    const open = urgent && lines <= MAX_OPEN_LINES && openLines + lines <= MAX_OPEN_TOTAL;
    if (open) openLines += lines;
    if (open && inTable && alone && shown.length) return body;
    return details(open || !lines ? summary : `${summary} \xB7 ${count(lines, "line")}`, body, open);
  });
}

// src/render/markdown/table.ts
var MAX_COMMITS_IN_CELL = 8;
var MAX_UNFOLDED_ROWS = 10;
function commitLink({ id, shortId }, commitUrl) {
  return commitUrl ? `[\`${shortId}\`](${commitUrl}${id})` : `\`${shortId}\``;
}
function tableRows(entries, commitUrl) {
  const short = runsOf(entries, ["unchanged"]);
  const runs = short.length > MAX_UNFOLDED_ROWS ? runsOf(entries, ["unchanged", "reworded"]) : short;
  return runs.map((run) => `| ${(run.length > 1 ? foldedCells(run) : entryCells(run[0], commitUrl)).join(" | ")} |`);
}
function runsOf(entries, folded) {
  const runs = [];
  const folds = (entry) => !!entry && !entry.reordered && folded.includes(entry.status);
  for (const entry of entries) {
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
    word === "unchanged" ? word : `**${word}**`,
    [code(subject), ...small.filter(Boolean).map((line) => `<sub>${line}</sub>`)].join("<br>"),
    commits(entry.before),
    commits(entry.after)
  ];
}
function foldedCells(run) {
  const span = (side) => `${run[0][side][0].position}\u2013${run[run.length - 1][side][0].position}`;
  const groups = groupBy(run, ({ status }) => status);
  const parts = [...groups].map(([status, group]) => `${group.length} ${status}`);
  const what = count(run.length, "commit") + (groups.size > 1 ? `: ${parts.join(", ")}` : "");
  return [groups.size > 1 ? "same code" : run[0].status, what, span("before"), span("after")];
}

// src/render/markdown/markdown.ts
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
  const table = [`| | Commit | ${before} | ${after} |`, "|:--|:--|--:|--:|", ...rows.slice(0, rowCount)].join("\n");
  const parts = partsOf(comparison, options.earlier);
  const candidates = parts.flatMap((part) => part.candidates);
  const legend = `<sub>Lines of the patch: ${MARKERS["-"]} only in ${before} \xB7 ${MARKERS["+"]} only in ${after} \xB7 ${MARKERS[" "]} in both</sub>`;
  const compose = (chosen) => {
    const cuts = describeCuts(candidates, chosen, rows.length - rowCount);
    const paragraphs = [
      firstLine,
      rowCount > 0 && table,
      cuts && `> **Cut to fit:** ${cuts}. ${elsewhere}`,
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
