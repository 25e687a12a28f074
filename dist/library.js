import {
  renderMarkdown
} from "./shared/chunk-HZFOYGGJ.js";
import {
  renderHtml
} from "./shared/chunk-BTCJ4FNS.js";
import {
  compare,
  renderJson,
  renderPatch,
  renderText
} from "./shared/chunk-6VZZ7ILX.js";
import "./shared/chunk-COPSY3WU.js";
import "./shared/chunk-447MEB5Y.js";
import "./shared/chunk-DKYEEUU3.js";
import "./shared/chunk-DNZQWJW2.js";
import {
  applyHunks,
  coalesceHunks,
  selectHunks,
  splitHunks
} from "./shared/chunk-XF4I62UP.js";
import {
  diffText
} from "./shared/chunk-BXXIQ7VL.js";
import "./shared/chunk-4PH3F6ZR.js";
import "./shared/chunk-SWDNCQNS.js";
import "./shared/chunk-HBLPEHE7.js";
import "./shared/chunk-I6BNS36N.js";
import "./shared/chunk-ULUMN2RP.js";
import {
  printPatch
} from "./shared/chunk-PCD3MH3X.js";
import "./shared/chunk-6F57ZSXJ.js";
import {
  parsePatch
} from "./shared/chunk-DUIFI3MF.js";
import "./shared/chunk-QGTMECZN.js";
import {
  recountHunks,
  reverseHunks
} from "./shared/chunk-5O4V2CFF.js";
import {
  UserError
} from "./shared/chunk-LDBGAWIP.js";
import {
  decodeText,
  encodeText
} from "./shared/chunk-KTZMKE2H.js";
import "./shared/chunk-5HNUH4K6.js";
export {
  UserError,
  applyHunks,
  coalesceHunks,
  compare,
  decodeText,
  diffText,
  encodeText,
  parsePatch,
  printPatch,
  recountHunks,
  renderHtml,
  renderJson,
  renderMarkdown,
  renderPatch,
  renderText,
  reverseHunks,
  selectHunks,
  splitHunks
};
