#!/usr/bin/env node
import {
  compare,
  renderJson,
  renderPatch,
  renderText
} from "./shared/chunk-6VZZ7ILX.js";
import {
  DEFAULT_COLORS
} from "./shared/chunk-COPSY3WU.js";
import "./shared/chunk-447MEB5Y.js";
import {
  pathList,
  spell,
  visible
} from "./shared/chunk-DKYEEUU3.js";
import "./shared/chunk-DNZQWJW2.js";
import {
  isRange,
  limitsOf,
  readAll
} from "./shared/chunk-XF4I62UP.js";
import "./shared/chunk-BXXIQ7VL.js";
import "./shared/chunk-4PH3F6ZR.js";
import "./shared/chunk-SWDNCQNS.js";
import "./shared/chunk-HBLPEHE7.js";
import {
  Git,
  configValue,
  configuredColor,
  findCommit,
  isOff,
  readConfig
} from "./shared/chunk-I6BNS36N.js";
import "./shared/chunk-ULUMN2RP.js";
import "./shared/chunk-PCD3MH3X.js";
import "./shared/chunk-6F57ZSXJ.js";
import "./shared/chunk-DUIFI3MF.js";
import "./shared/chunk-QGTMECZN.js";
import "./shared/chunk-5O4V2CFF.js";
import {
  UserError,
  describeFailure
} from "./shared/chunk-LDBGAWIP.js";
import {
  chomp,
  encodeText,
  splitLines
} from "./shared/chunk-KTZMKE2H.js";
import "./shared/chunk-5HNUH4K6.js";

// src/cli/main.ts
import { constants } from "node:os";

// src/values.ts
function parseCount(name, text) {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new UserError(`${name} must be a whole number, not '${text}'.`);
}
function oneOf(name, text, choices) {
  const choice = choices.find((each) => each === text);
  if (choice === void 0) throw new UserError(`${name} must be one of ${choices.join(", ")}, not '${text}'.`);
  return choice;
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
  "--no-patch": { show: "commits" },
  "--stat": { show: "stat" },
  "--ignore-all-space": { ignoreWhitespace: true },
  "--no-notes": { notes: [] },
  "--remerge-diff": { merges: "remerge" },
  "--no-diff-merges": { merges: "off" },
  "--no-abbrev": { abbrev: 64 },
  "--no-pager": { noPager: true },
  "--help": { help: true },
  "--version": { version: true }
};
var SHORT_NAMES = { s: "--no-patch", w: "--ignore-all-space", h: "--help" };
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
  "--unified": (value, name) => ({ context: parseCount(name, value) }),
  "--max-commits": (value, name) => ({ maxCommits: parseCount(name, value) }),
  "--max-patch-mib": (value, name) => ({ maxPatchMib: parseCount(name, value) }),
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
    else flags = { ...flags, ...readOption(arg, flags, () => waiting.shift()) };
  }
  checkCombination(flags);
  return { flags, operands, paths: split < args.length ? args.slice(split + 1) : void 0 };
}
function expandShort(arg) {
  const [, letters, context] = /^-(?=.)([swh]*)(?:U(.*))?$/.exec(arg) ?? [];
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
       range-diff [options]

Compares two versions of a series of commits. With no arguments, it shows what
a force-push of the current branch would change.

A side is a range (A..B, C^!, C^-), a mailbox, a patch, a folder of patches, a
bundle (FILE or FILE#ref), a stash entry (stash@{N}, stash^{/text}), or - for
standard input.

Output
  --format=<format>       text (the default), markdown, html, json, or patch
                          (the net diff, for git apply)
  --classic               git's pairing and git's text, with nothing added
  --cover-letter[=<n>]    a "Range-diff against v<n>:" block for a mail
  --interdiff[=<n>]       the net diff as an "Interdiff against v<n>:" block
  --exit-code             exit with 1 if the code changed; errors exit with 2
  -s, --no-patch          list the commits without their diffs
  --stat                  a diffstat in place of the diffs
  --left-only             leave out the commits that only <after> has
  --right-only            leave out the commits that only <before> has
  -U<n>, --unified=<n>    lines of context (3)
  -w, --ignore-all-space  hide changes of whitespace; the verdict counts them
  --abbrev[=<n>]          the least length of commit ids
  --color[=<when>]        always, never or auto; also --no-color and NO_COLOR
  --no-dual-color         colour by the outer sign alone; --dual-color undoes it
  --no-pager              never start a pager

Input
  --creation-factor=<n>   the cost of leaving a commit unpaired, in percent (60)
  --worktree              add uncommitted changes to <after>
  --base=<commit>         the base when no sides are given, or for mail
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
import { existsSync } from "node:fs";
async function readOperands({ operands, paths, flags }) {
  if (!operands.length) return { paths };
  const { sides, used } = await findSides(operands);
  const rest = operands.slice(used);
  const stray = paths ? rest.at(0) : rest.find((path) => !existsSync(path) && !/^:|[*?[]/.test(path));
  if (stray !== void 0)
    throw new UserError(`'${stray}' is one argument too many. If it is a path, put it after --; see --help.`);
  if (sides.every((side) => side === "-"))
    throw new UserError("only one side can be standard input. Save the other to a file.");
  const read = async (side) => side === "-" ? { name: "standard input", data: await readAll("standard input", process.stdin, limitsOf(flags)) } : side;
  return { before: await read(sides[0]), after: await read(sides[1]), paths: paths ?? rest };
}
async function findSides(operands) {
  const [first, second, third] = operands;
  const symmetric = existsSync(first) ? null : /^(.*?)\.\.\.(.*)$/s.exec(first);
  if (symmetric) {
    const [left, right] = [symmetric[1] || "HEAD", symmetric[2] || "HEAD"];
    return { sides: [`${right}..${left}`, `${left}..${right}`], used: 1 };
  }
  if (operands.length < 2)
    throw new UserError(`'${first}' is only one side. Give two sides, or REV1...REV2, or BASE REV1 REV2; see --help.`);
  if (operands.length > 2 && await areRevisions([first, second]))
    return { sides: [`${first}..${second}`, `${first}..${third}`], used: 3 };
  return { sides: [first, second], used: 2 };
}
async function areRevisions(names) {
  if (names.some((name) => name === "-" || isRange(name)) || names.every((name) => name.startsWith("stash")))
    return false;
  const files = names.filter((name) => existsSync(name.replace(/#.*/s, "")));
  const git = new Git(".", process.env);
  return (await Promise.all(files.map((name) => findCommit(git, name)))).every(Boolean);
}

// src/render/text/cover-letter.ts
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

// src/cli/output.ts
async function produceOutput(flags, terminal2) {
  const { format = "text", coverLetter, interdiff, exitCode } = flags;
  const forMail = coverLetter || interdiff;
  const options = { ...flags, patch: format === "patch" || interdiff, onProgress: terminal2.onProgress };
  const classicText = async () => {
    const [{ compareClassic }, { renderClassic }] = await Promise.all([
      import("./shared/classic-HMGHDC6C.js"),
      import("./shared/classic-VOM5EGB2.js")
    ]);
    const color = !forMail && await terminal2.colors(flags);
    return renderClassic(await compareClassic(options), {
      ...flags,
      color,
      terminal: terminal2.isInteractive || !!forMail
    });
  };
  if (flags.classic && format === "text" && !forMail)
    return { text: await classicText(), comparison: exitCode ? await compare(options) : void 0 };
  const comparison = await compare(options);
  const warning = options.patch ? conflictWarning(comparison) : void 0;
  if (!forMail) return { text: await render(comparison, flags, terminal2), comparison, warning };
  const version = flags.against ?? comparison.before.mailVersion ?? 1;
  const blocks = interdiff ? [interdiffBlock(version, comparison)] : [];
  if (coverLetter)
    blocks.push(
      rangeDiffBlock(version, flags.classic ? await classicText() : renderText(comparison, { ...flags, color: false }))
    );
  return { text: blocks.join("\n"), comparison, warning };
}
async function render(comparison, flags, terminal2) {
  const { format = "text", only } = flags;
  const listed = { ...comparison, entries: comparison.entries.filter((entry) => !only || entry[only].length) };
  switch (format) {
    case "text":
      return renderText(comparison, { ...flags, color: await terminal2.colors(flags) });
    case "markdown":
      return (await import("./shared/markdown-ZF3EQ7O7.js")).renderMarkdown(listed);
    case "html":
      return (await import("./shared/html-CDGLF42O.js")).renderHtml(listed);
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

// src/cli/terminal.ts
import { spawn } from "node:child_process";
import { once } from "node:events";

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
var PROGRESS_INTERVAL_MS = 500;
var CLEAR_LINE = "\r\x1B[K";
var Terminal = class {
  isInteractive = Boolean(process.stdout.isTTY);
  #git = new Git(".", process.env);
  /** Mail can be compared where git is not installed. */
  #config = readConfig(this.#git).catch(() => []);
  #progressShown = false;
  onProgress = process.stderr.isTTY ? throttleProgress(PROGRESS_INTERVAL_MS, (text) => {
    this.#progressShown = true;
    process.stderr.write(CLEAR_LINE + visible(text));
  }) : void 0;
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
      const keys = [slot, ...slot === "context" ? ["plain"] : []].map((name) => `color.diff.${name.toLowerCase()}`);
      const key = keys.find((each) => configValue(config, each) !== void 0);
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
    const error = await new Promise((resolve) => process.stdout.write(bytes, resolve));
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
  const pager = spawn(command, {
    shell,
    stdio: ["pipe", "inherit", "inherit"],
    env: { LESS: "FRX", LV: "-c", ...process.env }
  });
  pager.stdin.on("error", () => {
  }).end(bytes);
  process.removeAllListeners("SIGINT").on("SIGINT", () => {
  });
  return once(pager, "close").then(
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
  const { text, comparison, warning } = await produceOutput({ ...flags, ...await readOperands(args) }, terminal2);
  terminal2.clearProgress();
  if (warning) complain(`warning: ${warning}`);
  if (flags.exitCode && comparison?.verdict === "changed") process.exitCode = EXIT_CHANGED;
  await terminal2.print(
    terminal2.isInteractive && (flags.format ?? "text") !== "text" ? visibleLines(text) : text,
    !flags.noPager
  );
}
function visibleLines(text) {
  return text.split("\n").map(visible).join("\n");
}
function complain(message) {
  process.stderr.write(`range-diff: ${visibleLines(message)}
`);
}
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
var terminal = new Terminal();
try {
  await run(terminal);
} catch (error) {
  terminal.clearProgress();
  complain(describeFailure(error));
  process.exitCode = EXIT_ERROR;
}
