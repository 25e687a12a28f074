import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  NO_NEWLINE,
  modeChange,
  pathOf,
  quotePath
} from "./chunk-DK4O2EE3.js";

// src/hunks/print.ts
var REGULAR_MODE = "100644";
function printPatch(files) {
  return files.map((file) => printHeader(file) + printContent(file)).join("");
}
function hunkHeader(hunk) {
  const range = (start, count) => count === 1 ? `${start}` : `${count ? start : start - 1},${count}`;
  const heading = hunk.heading && ` ${hunk.heading}`;
  return `@@ -${range(hunk.beforeStart, hunk.beforeCount)} +${range(hunk.afterStart, hunk.afterCount)} @@${heading}`;
}
function printedLines(lines, marker = NO_NEWLINE) {
  if (lines.every((line) => line.endsWith("\n"))) return lines;
  return lines.flatMap((line) => line.endsWith("\n") ? line : [`${line}
`, marker]);
}
function printHeader(file) {
  const { before, after } = file;
  const [from, to] = [before?.path ?? pathOf(file), pathOf(file)];
  const lines = [`diff --git ${quotePath(`a/${from}`)} ${quotePath(`b/${to}`)}`];
  const modes = modeChange(file);
  if (!before) lines.push(`new file mode ${after?.mode ?? REGULAR_MODE}`);
  if (!after) lines.push(`deleted file mode ${before?.mode ?? REGULAR_MODE}`);
  if (modes) lines.push(`old mode ${modes[0]}`, `new mode ${modes[1]}`);
  const verb = file.copied ? "copy" : "rename";
  if (from !== to) lines.push(`${verb} from ${quotePath(from)}`, `${verb} to ${quotePath(to)}`);
  const none = (before?.id ?? after?.id)?.replace(/./g, "0");
  const mode = before && after?.mode && !modes ? ` ${after.mode}` : "";
  if (none) lines.push(`index ${before?.id ?? none}..${after?.id ?? none}${mode}`);
  return `${lines.join("\n")}
`;
}
function printContent({ before, after, binary, binaryData, hunks }) {
  const from = before ? quotePath(`a/${before.path}`) : "/dev/null";
  const to = after ? quotePath(`b/${after.path}`) : "/dev/null";
  if (binaryData) return `GIT binary patch
${binaryData}`;
  if (binary) return `Binary files ${from} and ${to} differ
`;
  if (!hunks.length) return "";
  const ended = (name) => name.includes(" ") ? `${name}	` : name;
  const body = hunks.map((hunk) => `${hunkHeader(hunk)}
${printedLines(hunk.lines).join("")}`);
  return `--- ${ended(from)}
+++ ${ended(to)}
${body.join("")}`;
}

export {
  printPatch,
  printedLines
};
