import {
  INDENT,
  Palette,
  pairLines,
  statLines
} from "./chunk-COPSY3WU.js";
import {
  entrySection,
  netDiffAddsSomething,
  netSection
} from "./chunk-447MEB5Y.js";
import {
  headline,
  remarksOn,
  spell,
  statusWord,
  visible
} from "./chunk-DKYEEUU3.js";
import {
  changedFiles,
  diffTrees
} from "./chunk-DNZQWJW2.js";
import {
  Alignment,
  DEFAULT_CREATION_FACTOR,
  applyHunks,
  buildEntries,
  dualDiff,
  factsOf,
  inListingOrder,
  lastResort,
  limitsOf,
  matchFiles,
  pairByContent,
  pathFilter,
  sidesRequest,
  unlinked,
  withSides
} from "./chunk-XF4I62UP.js";
import {
  combinePatches
} from "./chunk-BXXIQ7VL.js";
import {
  commitTree
} from "./chunk-HBLPEHE7.js";
import {
  printPatch
} from "./chunk-PCD3MH3X.js";
import {
  checkPatchBytes
} from "./chunk-6F57ZSXJ.js";
import {
  subjectOf
} from "./chunk-DUIFI3MF.js";
import {
  SUBMODULE_MODE,
  append,
  countSign,
  groupBy,
  modeChange,
  pathOf,
  pathsOf,
  reverseHunks,
  sameId,
  sum,
  unique
} from "./chunk-5O4V2CFF.js";
import {
  UserError
} from "./chunk-LDBGAWIP.js";
import {
  decodeText
} from "./chunk-KTZMKE2H.js";

// src/pairing/by-name.ts
function pairByName(before, after, paired) {
  const links = [...paired];
  const pairOn = (beforeNames, afterNames) => {
    const beforeFree = new Set(unlinked(links, "before", before.length));
    const afterFree = new Set(unlinked(links, "after", after.length));
    for (const [name, index] of beforeNames) {
      const match = afterNames.get(name);
      if (match !== void 0 && beforeFree.has(index) && afterFree.has(match))
        links.push({ before: [index], after: [match] });
    }
  };
  const changeId = (patch) => patch.changeId;
  pairOn(
    soleBearers(before, unlinked(links, "before", before.length), changeId),
    soleBearers(after, unlinked(links, "after", after.length), changeId)
  );
  pairOn(soleBearers(before, before.keys(), subjectOf), soleBearers(after, after.keys(), subjectOf));
  return links;
}
function soleBearers(patches, candidates, nameOf) {
  const bearers = /* @__PURE__ */ new Map();
  for (const [name, indexes] of groupBy(candidates, (index) => nameOf(patches[index])))
    if (name && indexes.length === 1) bearers.set(name, indexes[0]);
  return bearers;
}

// src/pairing/effect.ts
var [PUNCTUATION_WEIGHT, WORD_WEIGHT] = [1, 4];
function effectOf({ files }) {
  const effect = /* @__PURE__ */ new Map();
  const count = (path, what, amount) => {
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
      count(version.path, "\0exists", direction * PUNCTUATION_WEIGHT);
      if (modeChange(file) || !file.before) count(path, `\0mode ${version.mode}`, direction * PUNCTUATION_WEIGHT);
      if (file.binary) count(path, `\0blob ${version.id}`, direction * WORD_WEIGHT);
    }
    for (const line of file.hunks.flatMap((hunk) => hunk.lines)) {
      if (line[0] === " ") continue;
      const weight = /[\p{L}\p{N}]/u.test(line) ? WORD_WEIGHT : PUNCTUATION_WEIGHT;
      count(path, line.slice(1), line[0] === "+" ? weight : -weight);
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

// src/pairing/regroup.ts
var MAX_PASSES = 4;
var FIXUP_PREFIXES = /^((fixup|squash|amend)! )+/;
function regroup(series, links, settled) {
  const free = (current) => ({
    before: unlinked(current, "before", series.before.length).filter((index) => !settled.has(index)),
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
  for (let pass = 0, count = 0; pass < MAX_PASSES && count !== waiting.length; pass++) {
    count = waiting.length;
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

// src/comparison/base-change.ts
async function readBaseChange(git, before, after) {
  const [from, to] = [before.trees?.base, after.trees?.base];
  if (!git || !from || !to || from === to) return { files: /* @__PURE__ */ new Map(), renames: /* @__PURE__ */ new Map() };
  const files = new Map((await changedFiles(git, from, to)).map((change) => [change.path, change]));
  const lostOne = before.patches.some(
    (patch) => patch.files.some((file) => file.before && files.get(file.before.path)?.after === null)
  );
  const renames = /* @__PURE__ */ new Map();
  for (const { before: old, path } of lostOne ? await changedFiles(git, from, to, ["--find-renames"]) : [])
    if (old && old.path !== path) renames.set(old.path, path);
  return { files, renames };
}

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
    const start = before ? await readBlob(before.id) : "";
    if (start === void 0) return void 0;
    const result = applyHunks(start, file.hunks);
    const undoIn = (text2) => text2 === void 0 ? void 0 : new Alignment(result, text2).transplant(reverseHunks(file.hunks));
    const text = undoIn(now.text ?? await readBlob(now.id));
    if (text === void 0 || undoIn(await readBlob(changes.get(after.path)?.before?.id)) !== void 0)
      return void 0;
    return before && { mode, text };
  };
  const landed = /* @__PURE__ */ new Set();
  for (const index of candidates.toReversed()) {
    const { files, merge } = patches[index];
    const saved = [];
    const set = (path, file) => {
      saved.push([path, undone.get(path)]);
      undone.set(path, file);
    };
    let complete = files.length > 0 && !merge;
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

// src/git/replay.ts
async function replay(git, series, onto) {
  if (series.base === onto) return { tree: series.head, clean: true, conflictedPaths: [] };
  const root = await commitTree(git, series.base, "base");
  const sides = await Promise.all([commitTree(git, onto, "onto", root), commitTree(git, series.head, "series", root)]);
  const args = ["merge-tree", "--write-tree", "--name-only", "--no-messages", "-z", ...sides];
  const { stdout, status } = await git.run(args, { allow: [1] });
  const [tree, ...paths] = decodeText(stdout).split("\0").filter(Boolean);
  const movedAside = new RegExp(`~(${sides.join("|")})$`);
  return { tree, clean: status === 0, conflictedPaths: unique(paths.map((path) => path.replace(movedAside, ""))) };
}

// src/comparison/net-diff.ts
async function readNetDiff(git, [before, after], evidence, options) {
  const { filter } = options;
  const watch = (bytes) => checkPatchBytes("the net diff", bytes, options.limits);
  const diff = (trees, flags) => diffTrees(git, trees, flags, { watch });
  const { tree, clean, conflictedPaths } = await replay(git, before, after.base);
  const conflicted = new Set(conflictedPaths);
  const renames = clean ? ["--find-renames"] : [];
  const isConflicted = (file) => conflicted.has(pathOf(file).replace(/~[0-9a-f]{40,}$/, ""));
  const cleanFiles = async (flags) => (await diff([tree, after.head], [...renames, ...flags])).filter((file) => !isConflicted(file));
  const isWanted = (file) => pathsOf(file).some(filter.wanted);
  const context = options.context === void 0 ? [] : [`--unified=${options.context}`];
  const exact = await cleanFiles(context);
  const shown = options.ignoreWhitespace ? withHunksOf(await cleanFiles([...context, "-w"]), exact) : exact;
  const files = [
    ...shown.filter(isWanted).map((file) => cleanFile(file, filter)),
    ...await conflictedFiles(diff, [before, after], conflictedPaths.filter(filter.wanted), await evidence, options)
  ];
  let patch;
  if (options.patch) {
    const unreplayed = clean ? [] : (await diff([before.head, after.head], ["--binary"])).filter(isConflicted);
    patch = printPatch([...await cleanFiles(["--binary"]), ...unreplayed].filter(isWanted));
  }
  const total = exact.length + conflicted.size;
  return { changed: !clean || total > 0, files, outsidePaths: total - files.length, patch };
}
function withHunksOf(loose, exact) {
  const key = (file) => `${file.before?.path}\0${file.after?.path}`;
  const hunks = new Map(loose.map((file) => [key(file), file.hunks]));
  return exact.map((file) => ({ ...file, hunks: hunks.get(key(file)) ?? [] }));
}
function cleanFile(file, filter) {
  const excluded = pathsOf(file).every(filter.excluded);
  const count = (sign) => sum(file.hunks, ({ lines }) => countSign(lines, sign));
  const facts = factsOf(file);
  return {
    path: pathOf(file),
    conflicted: false,
    excluded,
    facts: facts.length || file.hunks.length ? facts : ["only whitespace changed"],
    added: count("+"),
    removed: count("-"),
    hunks: excluded ? [] : file.hunks
  };
}
async function conflictedFiles(diff, sides, paths, evidence, options) {
  if (!paths.length) return [];
  const [before, after] = await Promise.all(sides.map(({ base, head }) => diff([base, head], ["--find-renames"])));
  const files = [];
  for (const path of paths) {
    const concerns = (file) => pathsOf(file).some((each) => each === path || evidence.renames.get(each) === path);
    const excluded = options.filter.excluded(path);
    const matches = excluded ? [] : await matchFiles(before.filter(concerns), after.filter(concerns), evidence);
    const hunks = matches.flatMap((match) => {
      const dual = dualDiff(match, options);
      return dual.hunks.length ? dual.hunks : lastResort(match, dual);
    });
    files.push({ path, conflicted: true, excluded, hunks });
  }
  return files;
}

// src/comparison/compare.ts
async function compare(options = {}) {
  return withSides(sidesRequest(options), (sides) => compareSides(sides, options));
}
async function compareSides(sides, options) {
  const { before, after, workspace } = sides;
  const shown = { ...options, filter: await pathFilter(options, sides.prefix), limits: limitsOf(options) };
  const baseChange = readBaseChange(workspace?.git, before, after);
  const evidence = baseChange.then(
    ({ renames }) => ({
      readBlob: async (id) => workspace?.blobs.read(id),
      renames,
      trustText: Boolean(before.mail ?? after.mail)
    })
  );
  const findEntries = async () => {
    const { links, landed } = await linkCommits(sides, options, baseChange, evidence);
    return buildEntries({ before: before.patches, after: after.patches }, links, landed, await evidence, shown);
  };
  const [net, entries] = await Promise.all([
    workspace && before.trees && after.trees && readNetDiff(workspace.git, [before.trees, after.trees], evidence, shown),
    findEntries(),
    evidence
  ]);
  const changed = net ? net.changed : !await sameByText(sides, entries, await evidence);
  const touches = (patches, commits) => commits.some(({ position }) => patches[position - 1].files.flatMap(pathsOf).some(shown.filter.wanted));
  return {
    version: 1,
    verdict: changed ? "changed" : verdictOnSameCode(entries),
    basis: net ? "replay" : "patches",
    before: endsOf(before),
    after: endsOf(after),
    entries: entries.filter(
      (entry) => !options.paths?.length || touches(before.patches, entry.before) || touches(after.patches, entry.after)
    ),
    netDiff: net?.files ?? null,
    outsidePaths: net?.outsidePaths ?? 0,
    netPatch: net?.patch
  };
}
async function linkCommits(sides, { creationFactor = DEFAULT_CREATION_FACTOR, classic, onProgress }, baseChange, evidence) {
  const [before, after] = [sides.before.patches, sides.after.patches];
  let links = await pairByContent(before, after, { creationFactor, onProgress });
  let landed = /* @__PURE__ */ new Set();
  if (!classic) {
    links = pairByName(before, after, links);
    landed = await findLanded(
      before,
      unlinked(links, "before", before.length),
      await baseChange,
      (await evidence).readBlob
    );
    links = regroup({ before, after }, links, landed);
  }
  return { links: inListingOrder(links, before.length, after.length), landed };
}
function verdictOnSameCode(entries) {
  const inPlace = entries.every(
    ({ status, reordered }) => !reordered && (status === "unchanged" || status === "reworded")
  );
  if (!inPlace) return "reorganized";
  return entries.some(({ status }) => status === "reworded") ? "reworded" : "unchanged";
}
async function sameByText({ before, after }, entries, evidence) {
  if (verdictOnSameCode(entries) !== "reorganized") return true;
  const [earlier, later] = [before, after].map((series) => combinePatches(series.patches));
  if (!earlier.exact || !later.exact) return false;
  return (await matchFiles(earlier.files, later.files, evidence)).every((match) => match.same);
}
function endsOf({ base, head, mail }) {
  return { base, head, mailVersion: mail?.version };
}

// src/render/data.ts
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

// src/render/text/text.ts
var SELF_EXPLANATORY = ["unchanged", "modified", "dropped", "added"];
function renderText(comparison, options = {}) {
  const { entries, netDiff } = comparison;
  const { show = "diffs", only } = options;
  const palette = new Palette(options);
  const { verdict, rest } = headline(comparison, options);
  const pairLine = pairLines(
    entries.flatMap((entry) => [...entry.before, ...entry.after]),
    palette
  );
  const entryLines = (entry) => {
    const remarks = [statusWord(entry)].filter((word) => !SELF_EXPLANATORY.includes(word)).concat(remarksOn(entry));
    const headers = Array.from({ length: Math.max(entry.before.length, entry.after.length) }, (_, at) => {
      const [before, after] = [entry.before, entry.after].map((side) => side.at(at) ?? side.at(0));
      const subject = visible((entry.status === "squashed" ? before : after ?? before)?.subject ?? "");
      return pairLine(
        { before, after, equal: entry.status === "unchanged" },
        subject + (remarks.length ? ` [${remarks.join("; ")}]` : "")
      );
    });
    return show === "diffs" ? headers.concat(sectionLines(entrySection(entry), palette)) : headers;
  };
  const paragraphs = [
    [palette.paint("meta", spell(verdict)) + spell(rest)],
    entries.filter((entry) => !only || entry[only].length).flatMap(entryLines)
  ];
  const netTitle = [palette.paint("meta", "Net diff")];
  if (netDiff?.length && show === "stat") paragraphs.push(netTitle.concat(statLines(netDiff.map(statOf), palette)));
  if (netDiff && show === "diffs" && netDiffAddsSomething(comparison))
    paragraphs.push(netTitle.concat(sectionLines(netSection(netDiff), palette)));
  return paragraphs.flatMap((lines) => lines.length ? `${lines.join("\n")}
` : []).join("\n");
}
function sectionLines({ blocks, notes }, palette) {
  const diff = blocks.flatMap(({ title, rows }) => [
    palette.hunkHeader(title),
    ...rows.map(
      ({ outer, inner, text }) => outer ? palette.dualLine(outer, inner + text) : palette.plainLine(inner + text)
    )
  ]);
  return [...diff, ...notes.map((note) => palette.paint("contextDimmed", `(${spell(note)})`))].map(
    (line) => INDENT + line
  );
}
function statOf(file) {
  if (file.conflicted) return { name: `${visible(file.path)} (conflicted)`, added: 0, removed: 0 };
  return { ...file, name: visible(file.path) };
}

export {
  compare,
  renderJson,
  renderPatch,
  renderText
};
