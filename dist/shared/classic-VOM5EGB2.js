import {
  INDENT,
  Palette,
  pairLines,
  statLines
} from "./chunk-COPSY3WU.js";
import {
  visible
} from "./chunk-DKYEEUU3.js";
import {
  countSign,
  sum
} from "./chunk-5O4V2CFF.js";
import {
  chomp
} from "./chunk-KTZMKE2H.js";
import "./chunk-5HNUH4K6.js";

// src/render/text/classic.ts
function renderClassic(entries, options) {
  const palette = new Palette(options);
  const shown = options.terminal ? visible : (text) => text;
  const commits = entries.flatMap(({ before, after }) => [before ?? [], after ?? []].flat());
  const pairLine = pairLines(commits, palette);
  const details = ({ hunks }) => {
    if (!hunks.length || options.show === "commits") return [];
    const lines = (sign) => sum(hunks, (hunk) => countSign(hunk.lines, sign));
    if (options.show === "stat") return statLines([{ name: "a => b", added: lines("+"), removed: lines("-") }], palette);
    return hunks.flatMap((hunk) => [
      palette.hunkHeader(shown(hunk.heading)),
      ...hunk.lines.map((line) => palette.dualLine(line[0], shown(chomp(line).slice(1))))
    ]);
  };
  return entries.filter((entry) => !options.only || entry[options.only]).map((entry) => {
    const header = pairLine(entry, shown((entry.before ?? entry.after)?.subject ?? ""));
    return `${[header, ...details(entry)].join(`
${INDENT}`)}
`;
  }).join("");
}
export {
  renderClassic
};
