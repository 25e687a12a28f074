import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/errors.ts
var UserError = class extends Error {
  name = "UserError";
};
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function describeFailure(error) {
  const expected = error instanceof UserError || error instanceof Error && "syscall" in error;
  return !expected && error instanceof Error && error.stack ? error.stack : messageOf(error);
}

// src/hunks/text.ts
import { isUtf8 } from "node:buffer";
var ESCAPE_BASE = 56320;
var ESCAPED_BYTE = /([\udc80-\udcff])/u;
function decodeText(data) {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  if (isUtf8(bytes)) return bytes.toString();
  const parts = [];
  let validFrom = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at];
    if (lead < 128) continue;
    const length = lead >= 240 ? 4 : lead >= 224 ? 3 : 2;
    if ((bytes[at + 1] & 192) === 128 && isUtf8(bytes.subarray(at, at + length))) {
      at += length - 1;
    } else {
      parts.push(bytes.toString("utf8", validFrom, at), String.fromCharCode(ESCAPE_BASE + lead));
      validFrom = at + 1;
    }
  }
  return parts.join("") + bytes.toString("utf8", validFrom);
}
function encodeText(text) {
  if (!ESCAPED_BYTE.test(text)) return Buffer.from(text);
  const parts = text.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, i) => i % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))
  );
}
function splitLines(text) {
  const lines = [];
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}
function chomp(line) {
  return line.endsWith("\n") ? line.slice(0, -1) : line;
}
function withoutWhitespace(line) {
  return line.replace(/[ \t\r\n\v\f]+/g, "");
}

export {
  UserError,
  messageOf,
  describeFailure,
  decodeText,
  encodeText,
  splitLines,
  chomp,
  withoutWhitespace
};
