import {
  fitReport,
  renderMarkdown
} from "./chunk-HZFOYGGJ.js";
import "./chunk-447MEB5Y.js";
import "./chunk-DKYEEUU3.js";
import "./chunk-PCD3MH3X.js";
import "./chunk-QGTMECZN.js";
import "./chunk-5O4V2CFF.js";
import "./chunk-KTZMKE2H.js";
import "./chunk-5HNUH4K6.js";
export {
  fitReport,
  renderMarkdown
};
