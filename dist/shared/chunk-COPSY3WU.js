import {
  count
} from "./chunk-DKYEEUU3.js";
import {
  sum
} from "./chunk-5O4V2CFF.js";

// src/render/text/pair-line.ts
var INDENT = "    ";
function pairLines(commits, palette) {
  const width = String(commits.reduce((most, { position }) => Math.max(most, position), 0) + 1).length;
  const dashes = "-".repeat(commits.at(0)?.shortId.length ?? 0);
  const column = (commit) => `${String(commit?.position ?? "-").padStart(width)}:  ${commit?.shortId ?? dashes}`;
  return ({ before, after, equal }, subject) => {
    const [left, right] = [`${column(before)} `, ` ${column(after)}`];
    if (!before) return palette.paint("new", `${left}>${right} ${subject}`);
    if (!after) return palette.paint("old", `${left}<${right} ${subject}`);
    if (equal) return palette.paint("commit", `${left}=${right} ${subject}`);
    const parts = [
      ["old", left],
      ["commit", "!"],
      ["new", right],
      ["commit", ` ${subject}`]
    ];
    return parts.map(([slot, text]) => palette.paint(slot, text)).join("");
  };
}

// src/render/text/palette.ts
var DEFAULT_COLORS = {
  context: "",
  old: "\x1B[31m",
  new: "\x1B[32m",
  frag: "\x1B[36m",
  func: "",
  meta: "\x1B[1m",
  commit: "\x1B[33m",
  whitespace: "\x1B[41m",
  contextDimmed: "\x1B[2m",
  oldDimmed: "\x1B[2;31m",
  newDimmed: "\x1B[2;32m",
  contextBold: "\x1B[1m",
  oldBold: "\x1B[1;31m",
  newBold: "\x1B[1;32m"
};
var [RESET, REVERSE] = ["\x1B[m", "\x1B[7m"];
var SIGN_SLOTS = { "-": "old", "+": "new" };
var Palette = class {
  #colors;
  #dual;
  constructor({ color, dualColor = true }) {
    if (color) this.#colors = { ...DEFAULT_COLORS, ...color === true ? {} : color };
    this.#dual = dualColor;
  }
  paint(slot, text) {
    return this.#colors ? this.#colors[slot] + text + RESET : text;
  }
  hunkHeader(heading) {
    return this.#marker("frag", "@@") + (heading && this.paint("context", " ") + this.paint("func", heading));
  }
  /** A line of an ordinary diff, with its sign. */
  plainLine(line) {
    return this.#beforeCr(SIGN_SLOTS[line[0]] ?? "context", line);
  }
  /** A line of a diff of diffs: its outer sign, and a line of a patch. */
  dualLine(outer, line) {
    if (!this.#colors) return outer + line;
    if (!this.#dual) return outer === "+" ? this.#addedLine(line) : this.plainLine(outer + line);
    const [side, inner] = [SIGN_SLOTS[outer], SIGN_SLOTS[line[0]] ?? "context"];
    const weight = side === void 0 ? "" : side === "old" ? "Dimmed" : "Bold";
    const slot = line[0] === "@" ? "frag" : `${inner}${weight}`;
    if (!side) return this.#beforeCr(slot, outer + line);
    return this.#marker(side, outer) + (line && this.#beforeCr(slot, line));
  }
  #marker(slot, text) {
    return (this.#colors && this.#dual ? REVERSE : "") + this.paint(slot, text);
  }
  #beforeCr(slot, line) {
    return line.endsWith("\r") ? `${this.paint(slot, line.slice(0, -1))}\r` : this.paint(slot, line);
  }
  /** Spaces before a tab in the indent, and whitespace at the end, stand out. */
  #addedLine(line) {
    let end = line.length;
    while (end && " 	\r".includes(line[end - 1])) end--;
    const indent = /^[ \t]*\t/.exec(line.slice(0, end))?.[0] ?? "";
    const part = (slot, text) => text && this.paint(slot, text);
    const shownIndent = indent.replace(/ +/g, (spaces) => this.paint("whitespace", spaces));
    return this.paint("new", "+") + shownIndent + part("new", line.slice(indent.length, end)) + part("whitespace", line.slice(end));
  }
};

// src/render/text/stat.ts
var COLUMNS = 80;
var LEAST_BAR = 10;
function statLines(files, palette) {
  const most = (amountOf) => files.reduce((max, file) => Math.max(max, amountOf(file)), 0);
  const [nameWidth, largest] = [most((file) => file.name.length), most((file) => file.added + file.removed)];
  const numberWidth = String(largest).length;
  const room = Math.max(LEAST_BAR, COLUMNS - nameWidth - numberWidth - 6);
  const scaled = (lines) => largest <= room || !lines ? lines : 1 + Math.floor(lines * (room - 1) / largest);
  const bars = files.map(({ name, added: added2, removed: removed2 }) => {
    const length = Math.max(scaled(added2 + removed2), Math.sign(added2) + Math.sign(removed2));
    const plus = added2 < removed2 ? scaled(added2) : length - scaled(removed2);
    const bar = (slot, sign, times) => times ? palette.paint(slot, sign.repeat(times)) : "";
    const total = String(added2 + removed2).padStart(numberWidth);
    return ` ${name.padEnd(nameWidth)} | ${total} ${bar("new", "+", plus)}${bar("old", "-", length - plus)}`.trimEnd();
  });
  const [added, removed] = [sum(files, (file) => file.added), sum(files, (file) => file.removed)];
  const totals = [
    ` ${count(files.length, "file")} changed`,
    ...added ? [`${count(added, "insertion")}(+)`] : [],
    ...removed ? [`${count(removed, "deletion")}(-)`] : []
  ];
  return [...bars, totals.join(", ")];
}

export {
  INDENT,
  pairLines,
  DEFAULT_COLORS,
  Palette,
  statLines
};
