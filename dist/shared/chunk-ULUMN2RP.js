import {
  printedLines
} from "./chunk-PCD3MH3X.js";
import {
  quotePath
} from "./chunk-QGTMECZN.js";
import {
  NO_NEWLINE,
  modeChange,
  pathOf,
  pathsOf
} from "./chunk-5O4V2CFF.js";
import {
  splitLines
} from "./chunk-KTZMKE2H.js";

// src/series/patch-text.ts
function descriptionText({ author, message, notes }) {
  const indented = (lines) => lines.map((line) => line ? `    ${line}
` : "\n");
  return [
    " ## Metadata ##\n",
    `Author: ${author}
`,
    "\n",
    " ## Commit message ##\n",
    ...indented(message),
    ...notes.flatMap(({ title, lines }) => ["\n", "\n", ` ## ${title} ##
`, ...indented(lines)])
  ];
}
function changesText({ files }) {
  const text = [];
  const add = (lines) => {
    for (const line of lines) text.push(line);
  };
  for (const file of files) {
    if (text.length) text.push("\n");
    add(splitLines(` ## ${fileHeading(file)} ##
`));
    const name = (version) => version ? quotePath(version.path) : "/dev/null";
    if (file.binary) text.push(` Binary files ${name(file.before)} and ${name(file.after)} differ
`);
    for (const { heading, lines } of file.hunks) {
      add(splitLines(heading ? `@@ ${pathOf(file)}: ${heading}
` : "@@\n"));
      add(printedLines(lines, ` ${NO_NEWLINE}`));
    }
  }
  return text;
}
function wholeText(patch) {
  return descriptionText(patch).concat(patch.files.length ? "\n" : [], changesText(patch));
}
function fileHeading(file) {
  const modes = modeChange(file);
  const name = pathsOf(file).join(" => ") + (file.before ? "" : " (new)") + (file.after ? "" : " (deleted)");
  return modes ? `${name} (mode change ${modes.join(" => ")})` : name;
}

export {
  descriptionText,
  changesText,
  wholeText
};
