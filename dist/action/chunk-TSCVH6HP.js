import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  UserError
} from "./chunk-3HJWSF2L.js";

// src/limits.ts
var DEFAULT_LIMITS = { maxCommits: 5e3, maxPatchMib: 256 };
var LimitError = class extends UserError {
  name = "LimitError";
};
function checkCommitCount(side, count, { maxCommits }) {
  if (count <= maxCommits) return;
  throw new LimitError(
    `${side} has ${count} commits, over the limit of ${maxCommits}. Narrow the range or raise max-commits.`
  );
}
function checkPatchBytes(side, bytes, { maxPatchMib }) {
  if (bytes <= maxPatchMib * 2 ** 20) return;
  throw new LimitError(
    `${side} is over the limit of ${maxPatchMib} MiB of patches. Narrow the range or raise max-patch-mib.`
  );
}

export {
  DEFAULT_LIMITS,
  LimitError,
  checkCommitCount,
  checkPatchBytes
};
