import {
  decodeText,
  encodeText
} from "./chunk-KTZMKE2H.js";

// src/hunks/quoting.ts
var ESCAPES = {
  a: "\x07",
  b: "\b",
  t: "	",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
  '"': '"',
  "\\": "\\"
};
var LETTERS = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, letter]));
var SPECIAL = /[^ -~]|["\\]/g;
var asBytes = (text) => Buffer.from(encodeText(text)).toString("latin1");
function quotePath(path) {
  const escaped = asBytes(path).replace(
    SPECIAL,
    (byte) => `\\${LETTERS.get(byte) ?? byte.charCodeAt(0).toString(8).padStart(3, "0")}`
  );
  return escaped === path ? path : `"${escaped}"`;
}
function unquotePath(text) {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return text;
  const bytes = asBytes(text.slice(1, -1)).replace(
    /\\([0-3][0-7]{2}|.)/g,
    (_, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : ESCAPES[code] ?? code
  );
  return decodeText(Buffer.from(bytes, "latin1"));
}

export {
  quotePath,
  unquotePath
};
