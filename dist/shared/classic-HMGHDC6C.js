import {
  DEFAULT_CREATION_FACTOR,
  commitOf,
  inListingOrder,
  pairByContent,
  pathFilter,
  sidesRequest,
  withSides
} from "./chunk-XF4I62UP.js";
import {
  findEdits,
  spansOf,
  walkSpan
} from "./chunk-BXXIQ7VL.js";
import "./chunk-4PH3F6ZR.js";
import "./chunk-SWDNCQNS.js";
import "./chunk-HBLPEHE7.js";
import "./chunk-I6BNS36N.js";
import {
  wholeText
} from "./chunk-ULUMN2RP.js";
import "./chunk-PCD3MH3X.js";
import "./chunk-6F57ZSXJ.js";
import "./chunk-DUIFI3MF.js";
import "./chunk-QGTMECZN.js";
import {
  pathsOf
} from "./chunk-5O4V2CFF.js";
import "./chunk-LDBGAWIP.js";
import {
  decodeText,
  encodeText
} from "./chunk-KTZMKE2H.js";
import "./chunk-5HNUH4K6.js";

// src/comparison/classic.ts
var MAX_HEADING_BYTES = 80;
function compareClassic(options) {
  const { creationFactor = DEFAULT_CREATION_FACTOR, merges = "off", paths = [], onProgress } = options;
  return withSides({ ...sidesRequest({ ...options, merges }), gitPaths: paths }, async (sides) => {
    const [before, after] = await Promise.all(
      [sides.before, sides.after].map((side) => narrowed(side, paths, sides.prefix))
    );
    const links = await pairByContent(before, after, { creationFactor, onProgress });
    return inListingOrder(links, before.length, after.length).map((link) => {
      const [earlier, later] = [link.before.at(0), link.after.at(0)];
      return {
        before: earlier === void 0 ? void 0 : commitOf(before, earlier),
        after: later === void 0 ? void 0 : commitOf(after, later),
        ...earlier === void 0 || later === void 0 ? { equal: false, hunks: [] } : diffTexts(wholeText(before[earlier]), wholeText(after[later]), options)
      };
    });
  });
}
async function narrowed({ patches, mail }, paths, prefix) {
  if (!mail || !paths.length) return patches;
  const { wanted } = await pathFilter({ paths }, prefix);
  return patches.map((patch) => ({ ...patch, files: patch.files.filter((file) => pathsOf(file).some(wanted)) })).filter((patch) => patch.files.length);
}
function diffTexts(before, after, options) {
  const equal = before.length === after.length && before.every((line, at) => line === after[at]);
  let [heading, scanned] = ["", 0];
  const hunks = spansOf(equal ? [] : findEdits(before, after, options), before.length, options.context).map((span) => {
    while (scanned < span.beforeStart) heading = headingIn(before[scanned++]) ?? heading;
    const lines = [];
    walkSpan(span, (sign, at) => lines.push(sign + (sign === "-" ? before : after)[at]));
    return { heading, lines };
  });
  return { equal, hunks };
}
function headingIn(line) {
  const match = /^(?: ## ([^\n]*) ##\r?|[^\n]?@@ ([^\n]*))\n/.exec(line);
  if (!match) return void 0;
  const cut = decodeText(encodeText(match[1] ?? match[2]).subarray(0, MAX_HEADING_BYTES));
  return cut.replace(/[\udc80-\udcff].*/su, "").replace(/[ \t\r]+$/, "");
}
export {
  compareClassic
};
