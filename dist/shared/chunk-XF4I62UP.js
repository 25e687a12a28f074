import {
  combinePatches,
  diffLines,
  findEdits,
  spansOf,
  walkSpan
} from "./chunk-BXXIQ7VL.js";
import {
  Differ
} from "./chunk-4PH3F6ZR.js";
import {
  readRange
} from "./chunk-SWDNCQNS.js";
import {
  Git,
  configValue,
  findCommit,
  findRepository,
  requireCommit,
  requireRepository
} from "./chunk-I6BNS36N.js";
import {
  changesText,
  descriptionText
} from "./chunk-ULUMN2RP.js";
import {
  printedLines
} from "./chunk-PCD3MH3X.js";
import {
  DEFAULT_LIMITS,
  checkPatchBytes
} from "./chunk-6F57ZSXJ.js";
import {
  subjectOf
} from "./chunk-DUIFI3MF.js";
import {
  NO_NEWLINE,
  SUBMODULE_MODE,
  append,
  countSign,
  groupBy,
  longestIncreasing,
  modeChange,
  pathOf,
  pathsOf,
  recountHunks,
  sameId,
  sum
} from "./chunk-5O4V2CFF.js";
import {
  UserError
} from "./chunk-LDBGAWIP.js";
import {
  decodeText,
  splitLines,
  withoutWhitespace
} from "./chunk-KTZMKE2H.js";
import {
  __commonJS,
  __toESM
} from "./chunk-5HNUH4K6.js";

// node_modules/munkres-js/munkres.js
var require_munkres = __commonJS({
  "node_modules/munkres-js/munkres.js"(exports, module) {
    var MAX_SIZE = parseInt(Number.MAX_SAFE_INTEGER / 2) || (1 << 26) * (1 << 26);
    var DEFAULT_PAD_VALUE = 0;
    function Munkres() {
      this.C = null;
      this.row_covered = [];
      this.col_covered = [];
      this.n = 0;
      this.Z0_r = 0;
      this.Z0_c = 0;
      this.marked = null;
      this.path = null;
    }
    Munkres.prototype.pad_matrix = function(matrix, pad_value) {
      pad_value = pad_value || DEFAULT_PAD_VALUE;
      var max_columns = 0;
      var total_rows = matrix.length;
      var i;
      for (i = 0; i < total_rows; ++i)
        if (matrix[i].length > max_columns)
          max_columns = matrix[i].length;
      total_rows = max_columns > total_rows ? max_columns : total_rows;
      var new_matrix = [];
      for (i = 0; i < total_rows; ++i) {
        var row = matrix[i] || [];
        var new_row = row.slice();
        while (total_rows > new_row.length)
          new_row.push(pad_value);
        new_matrix.push(new_row);
      }
      return new_matrix;
    };
    Munkres.prototype.compute = function(cost_matrix, options) {
      options = options || {};
      options.padValue = options.padValue || DEFAULT_PAD_VALUE;
      this.C = this.pad_matrix(cost_matrix, options.padValue);
      this.n = this.C.length;
      this.original_length = cost_matrix.length;
      this.original_width = cost_matrix[0].length;
      var nfalseArray = [];
      while (nfalseArray.length < this.n)
        nfalseArray.push(false);
      this.row_covered = nfalseArray.slice();
      this.col_covered = nfalseArray.slice();
      this.Z0_r = 0;
      this.Z0_c = 0;
      this.path = this.__make_matrix(this.n * 2, 0);
      this.marked = this.__make_matrix(this.n, 0);
      var step = 1;
      var steps = {
        1: this.__step1,
        2: this.__step2,
        3: this.__step3,
        4: this.__step4,
        5: this.__step5,
        6: this.__step6
      };
      while (true) {
        var func = steps[step];
        if (!func)
          break;
        step = func.apply(this);
      }
      var results = [];
      for (var i = 0; i < this.original_length; ++i)
        for (var j = 0; j < this.original_width; ++j)
          if (this.marked[i][j] == 1)
            results.push([i, j]);
      return results;
    };
    Munkres.prototype.__make_matrix = function(n, val) {
      var matrix = [];
      for (var i = 0; i < n; ++i) {
        matrix[i] = [];
        for (var j = 0; j < n; ++j)
          matrix[i][j] = val;
      }
      return matrix;
    };
    Munkres.prototype.__step1 = function() {
      for (var i = 0; i < this.n; ++i) {
        var minval = Math.min.apply(Math, this.C[i]);
        for (var j = 0; j < this.n; ++j)
          this.C[i][j] -= minval;
      }
      return 2;
    };
    Munkres.prototype.__step2 = function() {
      for (var i = 0; i < this.n; ++i) {
        for (var j = 0; j < this.n; ++j) {
          if (this.C[i][j] === 0 && !this.col_covered[j] && !this.row_covered[i]) {
            this.marked[i][j] = 1;
            this.col_covered[j] = true;
            this.row_covered[i] = true;
            break;
          }
        }
      }
      this.__clear_covers();
      return 3;
    };
    Munkres.prototype.__step3 = function() {
      var count = 0;
      for (var i = 0; i < this.n; ++i) {
        for (var j = 0; j < this.n; ++j) {
          if (this.marked[i][j] == 1 && this.col_covered[j] == false) {
            this.col_covered[j] = true;
            ++count;
          }
        }
      }
      return count >= this.n ? 7 : 4;
    };
    Munkres.prototype.__step4 = function() {
      var done = false;
      var row = -1, col = -1, star_col = -1;
      while (!done) {
        var z = this.__find_a_zero();
        row = z[0];
        col = z[1];
        if (row < 0)
          return 6;
        this.marked[row][col] = 2;
        star_col = this.__find_star_in_row(row);
        if (star_col >= 0) {
          col = star_col;
          this.row_covered[row] = true;
          this.col_covered[col] = false;
        } else {
          this.Z0_r = row;
          this.Z0_c = col;
          return 5;
        }
      }
    };
    Munkres.prototype.__step5 = function() {
      var count = 0;
      this.path[count][0] = this.Z0_r;
      this.path[count][1] = this.Z0_c;
      var done = false;
      while (!done) {
        var row = this.__find_star_in_col(this.path[count][1]);
        if (row >= 0) {
          count++;
          this.path[count][0] = row;
          this.path[count][1] = this.path[count - 1][1];
        } else {
          done = true;
        }
        if (!done) {
          var col = this.__find_prime_in_row(this.path[count][0]);
          count++;
          this.path[count][0] = this.path[count - 1][0];
          this.path[count][1] = col;
        }
      }
      this.__convert_path(this.path, count);
      this.__clear_covers();
      this.__erase_primes();
      return 3;
    };
    Munkres.prototype.__step6 = function() {
      var minval = this.__find_smallest();
      for (var i = 0; i < this.n; ++i) {
        for (var j = 0; j < this.n; ++j) {
          if (this.row_covered[i])
            this.C[i][j] += minval;
          if (!this.col_covered[j])
            this.C[i][j] -= minval;
        }
      }
      return 4;
    };
    Munkres.prototype.__find_smallest = function() {
      var minval = MAX_SIZE;
      for (var i = 0; i < this.n; ++i)
        for (var j = 0; j < this.n; ++j)
          if (!this.row_covered[i] && !this.col_covered[j]) {
            if (minval > this.C[i][j])
              minval = this.C[i][j];
          }
      return minval;
    };
    Munkres.prototype.__find_a_zero = function() {
      for (var i = 0; i < this.n; ++i)
        for (var j = 0; j < this.n; ++j)
          if (this.C[i][j] === 0 && !this.row_covered[i] && !this.col_covered[j])
            return [i, j];
      return [-1, -1];
    };
    Munkres.prototype.__find_star_in_row = function(row) {
      for (var j = 0; j < this.n; ++j)
        if (this.marked[row][j] == 1)
          return j;
      return -1;
    };
    Munkres.prototype.__find_star_in_col = function(col) {
      for (var i = 0; i < this.n; ++i)
        if (this.marked[i][col] == 1)
          return i;
      return -1;
    };
    Munkres.prototype.__find_prime_in_row = function(row) {
      for (var j = 0; j < this.n; ++j)
        if (this.marked[row][j] == 2)
          return j;
      return -1;
    };
    Munkres.prototype.__convert_path = function(path, count) {
      for (var i = 0; i <= count; ++i)
        this.marked[path[i][0]][path[i][1]] = this.marked[path[i][0]][path[i][1]] == 1 ? 0 : 1;
    };
    Munkres.prototype.__clear_covers = function() {
      for (var i = 0; i < this.n; ++i) {
        this.row_covered[i] = false;
        this.col_covered[i] = false;
      }
    };
    Munkres.prototype.__erase_primes = function() {
      for (var i = 0; i < this.n; ++i)
        for (var j = 0; j < this.n; ++j)
          if (this.marked[i][j] == 2)
            this.marked[i][j] = 0;
    };
    function make_cost_matrix(profit_matrix, inversion_function) {
      var i, j;
      if (!inversion_function) {
        var maximum = -1 / 0;
        for (i = 0; i < profit_matrix.length; ++i)
          for (j = 0; j < profit_matrix[i].length; ++j)
            if (profit_matrix[i][j] > maximum)
              maximum = profit_matrix[i][j];
        inversion_function = function(x) {
          return maximum - x;
        };
      }
      var cost_matrix = [];
      for (i = 0; i < profit_matrix.length; ++i) {
        var row = profit_matrix[i];
        cost_matrix[i] = [];
        for (j = 0; j < row.length; ++j)
          cost_matrix[i][j] = inversion_function(profit_matrix[i][j]);
      }
      return cost_matrix;
    }
    function format_matrix(matrix) {
      var columnWidths = [];
      var i, j;
      for (i = 0; i < matrix.length; ++i) {
        for (j = 0; j < matrix[i].length; ++j) {
          var entryWidth = String(matrix[i][j]).length;
          if (!columnWidths[j] || entryWidth >= columnWidths[j])
            columnWidths[j] = entryWidth;
        }
      }
      var formatted = "";
      for (i = 0; i < matrix.length; ++i) {
        for (j = 0; j < matrix[i].length; ++j) {
          var s = String(matrix[i][j]);
          while (s.length < columnWidths[j])
            s = " " + s;
          formatted += s;
          if (j != matrix[i].length - 1)
            formatted += " ";
        }
        if (i != matrix[i].length - 1)
          formatted += "\n";
      }
      return formatted;
    }
    function computeMunkres(cost_matrix, options) {
      var m = new Munkres();
      return m.compute(cost_matrix, options);
    }
    computeMunkres.version = "1.2.2";
    computeMunkres.format_matrix = format_matrix;
    computeMunkres.make_cost_matrix = make_cost_matrix;
    computeMunkres.Munkres = Munkres;
    if (typeof module !== "undefined" && module.exports) {
      module.exports = computeMunkres;
    }
  }
});

// src/comparison/request.ts
var COUNTS = ["creationFactor", "context", "abbrev", "maxCommits", "maxPatchMib"];
function limitsOf({ maxCommits, maxPatchMib }) {
  return { maxCommits: maxCommits ?? DEFAULT_LIMITS.maxCommits, maxPatchMib: maxPatchMib ?? DEFAULT_LIMITS.maxPatchMib };
}
function sidesRequest(options) {
  for (const name of COUNTS) {
    const value = options[name] ?? 0;
    if (!Number.isInteger(value) || value < 0) throw new UserError(`${name} must be a whole number, not ${value}.`);
  }
  const notes = options.notes ?? [""];
  return {
    ...options,
    limits: limitsOf(options),
    merges: options.merges ?? "remerge",
    notesFlags: ["--no-notes", ...notes.map((ref) => ref ? `--notes=${ref}` : "--notes")]
  };
}

// src/pairing/links.ts
function unlinked(links, side, count) {
  const taken = new Set(links.flatMap((link) => link[side]));
  return Array.from({ length: count }, (_, index) => index).filter((index) => !taken.has(index));
}
function inListingOrder(links, beforeCount, afterCount) {
  const byFirstAfter = new Map(links.map((link) => [link.after[0], link]));
  for (const index of unlinked(links, "after", afterCount)) byFirstAfter.set(index, { before: [], after: [index] });
  const dropped = new Set(unlinked(links, "before", beforeCount));
  const listed = /* @__PURE__ */ new Set();
  const order = [];
  for (let afterAt = 0, beforeAt = 0; afterAt <= afterCount; afterAt++) {
    for (; listed.has(beforeAt) || dropped.has(beforeAt); beforeAt++)
      if (dropped.has(beforeAt)) order.push({ before: [beforeAt], after: [] });
    const link = byFirstAfter.get(afterAt);
    if (link) order.push(link);
    for (const index of link?.before ?? []) listed.add(index);
  }
  return order;
}

// node_modules/munkres/dist/munkres.mjs
function flipH(matrix) {
  const Y = matrix.length;
  for (let y = 0; y < Y; ++y) {
    matrix[y].reverse();
  }
}
function isBigInt(value) {
  return typeof value === "bigint";
}
function entries(array) {
  const N = array.length;
  const out = new Array(N);
  for (let i = 0; i < N; ++i) {
    out[i] = [i, array[i]];
  }
  return out;
}
function getMin(array) {
  const N = array.length;
  if (N <= 0) {
    return void 0;
  }
  let min = array[0];
  for (let i = 1; i < N; ++i) {
    if (min > array[i]) {
      min = array[i];
    }
  }
  return min;
}
function partitionByMin(indices, values, min = 0, max = indices.length) {
  let mid = min + 1;
  let minIndex = indices[min];
  for (let pos = mid; pos < max; ++pos) {
    const index = indices[pos];
    if (values[index] > values[minIndex]) {
      continue;
    }
    if (values[index] < values[minIndex]) {
      minIndex = index;
      mid = min;
    }
    indices[pos] = indices[mid];
    indices[mid++] = index;
  }
  return mid;
}
function step4B$1(unmatched, matrix, dualX, dualY, starsX, starsY) {
  if (unmatched <= 0) {
    return;
  }
  const Y = dualY.length;
  const slack = new Uint32Array(Y);
  const slackV = new Array(Y);
  const slackX = new Uint32Array(Y);
  for (let x = 0; unmatched > 0; ++x) {
    if (starsX[x] !== -1) {
      continue;
    }
    const N = matchB$1(x, matrix, dualX, dualY, starsY, slack, slackV, slackX);
    --unmatched;
    step6B$1(x, N, dualX, dualY, slack, slackV, starsY);
    step5B(slack[N - 1], slackX, starsX, starsY);
  }
}
function step5B(y, primeY, starsX, starsY) {
  do {
    const x = primeY[y];
    const sy = starsX[x];
    starsX[x] = y;
    starsY[y] = x;
    y = sy;
  } while (y !== -1);
}
function step6B$1(x, N, dualX, dualY, slack, slackV, starsY) {
  const sum2 = slackV[slack[N - 1]];
  let min = sum2;
  for (let i = 0; i < N; ++i) {
    const y = slack[i];
    dualX[x] += min;
    min = sum2 - slackV[y];
    dualY[y] -= min;
    x = starsY[y];
  }
}
function matchB$1(x, matrix, dualX, dualY, starsY, slack, slackV, slackX) {
  const Y = slack.length;
  let dx = dualX[x];
  for (let y = 0; y < Y; ++y) {
    slack[y] = y;
    slackV[y] = matrix[y][x] - dualY[y] - dx;
    slackX[y] = x;
  }
  let zeros = partitionByMin(slack, slackV, 0);
  let zero = slackV[slack[0]];
  let steps = 1;
  for (let y = slack[0]; starsY[y] !== -1; y = slack[steps++]) {
    x = starsY[y];
    dx = dualX[x] - zero;
    for (let i = zeros; i < Y; ++i) {
      y = slack[i];
      const value = matrix[y][x] - dualY[y] - dx;
      if (value >= slackV[y]) {
        continue;
      }
      slackX[y] = x;
      slackV[y] = value;
      if (value === zero) {
        slack[i] = slack[zeros];
        slack[zeros++] = y;
      }
    }
    if (steps >= zeros) {
      zeros = partitionByMin(slack, slackV, zeros);
      zero = slackV[slack[steps]];
    }
  }
  return steps;
}
function exec$2(matrix) {
  const Y = matrix.length;
  const X = matrix[0]?.length ?? 0;
  if (Y <= 0 || X <= 0) {
    return { dualX: [], dualY: [], matrix, starsX: [], starsY: [] };
  }
  const dualX = new Array(X);
  const dualY = new Array(Y);
  step1$1(matrix, dualX, dualY);
  const starsX = new Array(X).fill(-1);
  const starsY = new Array(Y).fill(-1);
  const stars = steps2To3$1(matrix, dualX, dualY, starsX, starsY);
  Y <= X ? (
    // @ts-expect-error ts(2769)
    step4$1(Y - stars, matrix, dualX, dualY, starsX, starsY)
  ) : (
    // @ts-expect-error ts(2769)
    step4B$1(X - stars, matrix, dualX, dualY, starsX, starsY)
  );
  return { dualX, dualY, matrix, starsX, starsY };
}
function step1$1(matrix, dualX, dualY) {
  const X = dualX.length;
  const Y = dualY.length;
  if (Y > X) {
    dualY.fill(isBigInt(matrix[0][0]) ? 0n : 0);
  } else {
    for (let y = 0; y < Y; ++y) {
      dualY[y] = getMin(matrix[y]);
    }
  }
  if (Y < X) {
    dualX.fill(isBigInt(matrix[0][0]) ? 0n : 0);
    return;
  }
  let dy = dualY[0];
  let row = matrix[0];
  for (let x = 0; x < X; ++x) {
    dualX[x] = row[x] - dy;
  }
  for (let y = 1; y < Y; ++y) {
    dy = dualY[y];
    row = matrix[y];
    for (let x = 0; x < X; ++x) {
      const dx = row[x] - dy;
      if (dx < dualX[x]) {
        dualX[x] = dx;
      }
    }
  }
}
function steps2To3$1(matrix, dualX, dualY, starsX, starsY) {
  const X = dualX.length;
  const Y = dualY.length;
  const S = Y <= X ? Y : X;
  let stars = 0;
  for (let y = 0; y < Y && stars < S; ++y) {
    const dy = dualY[y];
    const row = matrix[y];
    for (let x = 0; x < X; ++x) {
      if (starsX[x] === -1 && dy === row[x] - dualX[x]) {
        starsX[x] = y;
        starsY[y] = x;
        ++stars;
        break;
      }
    }
  }
  return stars;
}
function step4$1(unmatched, matrix, dualX, dualY, starsX, starsY) {
  if (unmatched <= 0) {
    return;
  }
  const X = dualX.length;
  const slack = new Uint32Array(X);
  const slackV = new Array(X);
  const slackY = new Uint32Array(X);
  for (let y = 0; unmatched > 0; ++y) {
    if (starsY[y] !== -1) {
      continue;
    }
    const N = match$1(y, matrix, dualX, dualY, starsX, slack, slackV, slackY);
    --unmatched;
    step6$1(y, N, dualX, dualY, slack, slackV, starsX);
    step5(slack[N - 1], slackY, starsX, starsY);
  }
}
function step5(x, primeX, starsX, starsY) {
  do {
    const y = primeX[x];
    const sx = starsY[y];
    starsX[x] = y;
    starsY[y] = x;
    x = sx;
  } while (x !== -1);
}
function step6$1(y, N, dualX, dualY, slack, slackV, starsX) {
  const sum2 = slackV[slack[--N]];
  dualY[y] += sum2;
  for (let i = 0; i < N; ++i) {
    const x = slack[i];
    y = starsX[x];
    const min = sum2 - slackV[x];
    dualX[x] -= min;
    dualY[y] += min;
  }
}
function match$1(y, matrix, dualX, dualY, starsX, slack, slackV, slackY) {
  const X = slack.length;
  let dy = dualY[y];
  let row = matrix[y];
  for (let x = 0; x < X; ++x) {
    slack[x] = x;
    slackV[x] = row[x] - dualX[x] - dy;
    slackY[x] = y;
  }
  let zeros = partitionByMin(slack, slackV, 0);
  let zero = slackV[slack[0]];
  let steps = 1;
  for (let x = slack[0]; starsX[x] !== -1; x = slack[steps++]) {
    y = starsX[x];
    dy = dualY[y] - zero;
    row = matrix[y];
    for (let i = zeros; i < X; ++i) {
      x = slack[i];
      const value = row[x] - dualX[x] - dy;
      if (value >= slackV[x]) {
        continue;
      }
      slackY[x] = y;
      slackV[x] = value;
      if (value === zero) {
        slack[i] = slack[zeros];
        slack[zeros++] = x;
      }
    }
    if (steps >= zeros) {
      zeros = partitionByMin(slack, slackV, zeros);
      zero = slackV[slack[steps]];
    }
  }
  return steps;
}
function step4B(unmatched, matrix, dualX, dualY, starsX, starsY) {
  if (unmatched <= 0) {
    return;
  }
  const Y = dualY.length;
  const slack = new Uint32Array(Y);
  const slackV = new Array(Y);
  const slackX = new Uint32Array(Y);
  for (let x = 0; unmatched > 0; ++x) {
    if (starsX[x] !== -1) {
      continue;
    }
    const N = matchB(x, matrix, dualX, dualY, starsY, slack, slackV, slackX);
    --unmatched;
    step6B(x, N, dualX, dualY, slack, slackV, starsY);
    step5B(slack[N - 1], slackX, starsX, starsY);
  }
}
function step6B(x, N, dualX, dualY, slack, slackV, starsY) {
  const sum2 = slackV[slack[N - 1]];
  let min = sum2;
  for (let i = 0; i < N; ++i) {
    const y = slack[i];
    dualX[x] = dualX[x] + min || 0;
    min = sum2 - slackV[y] || 0;
    dualY[y] = dualY[y] - min || 0;
    x = starsY[y];
  }
}
function matchB(x, matrix, dualX, dualY, starsY, slack, slackV, slackX) {
  const Y = slack.length;
  let dx = dualX[x];
  for (let y = 0; y < Y; ++y) {
    slack[y] = y;
    slackV[y] = matrix[y][x] - (dx + dualY[y] || 0) || 0;
    slackX[y] = x;
  }
  let zeros = partitionByMin(slack, slackV, 0);
  let zero = slackV[slack[0]];
  let steps = 1;
  for (let y = slack[0]; starsY[y] !== -1; y = slack[steps++]) {
    x = starsY[y];
    dx = dualX[x];
    for (let i = zeros; i < Y; ++i) {
      y = slack[i];
      const value = (matrix[y][x] - (dx + dualY[y] || 0) || 0) + zero || 0;
      if (value >= slackV[y]) {
        continue;
      }
      slackX[y] = x;
      slackV[y] = value;
      if (value === zero) {
        slack[i] = slack[zeros];
        slack[zeros++] = y;
      }
    }
    if (steps >= zeros) {
      zeros = partitionByMin(slack, slackV, zeros);
      zero = slackV[slack[steps]];
    }
  }
  return steps;
}
function exec$1(matrix) {
  const Y = matrix.length;
  const X = matrix[0]?.length ?? 0;
  if (Y <= 0 || X <= 0) {
    return { dualX: [], dualY: [], matrix, starsX: [], starsY: [] };
  }
  const dualX = new Array(X);
  const dualY = new Array(Y);
  step1(matrix, dualX, dualY);
  const starsX = new Array(X).fill(-1);
  const starsY = new Array(Y).fill(-1);
  const stars = steps2To3(matrix, dualX, dualY, starsX, starsY);
  Y <= X ? step4(Y - stars, matrix, dualX, dualY, starsX, starsY) : step4B(X - stars, matrix, dualX, dualY, starsX, starsY);
  return { dualX, dualY, matrix, starsX, starsY };
}
function step1(matrix, dualX, dualY) {
  const X = dualX.length;
  const Y = dualY.length;
  if (Y > X) {
    dualY.fill(0);
  } else {
    for (let y = 0; y < Y; ++y) {
      dualY[y] = getMin(matrix[y]);
    }
  }
  if (Y < X) {
    dualX.fill(0);
    return;
  }
  let dy = dualY[0];
  let row = matrix[0];
  for (let x = 0; x < X; ++x) {
    dualX[x] = row[x] - dy || 0;
  }
  for (let y = 1; y < Y; ++y) {
    dy = dualY[y];
    row = matrix[y];
    for (let x = 0; x < X; ++x) {
      const dx = row[x] - dy || 0;
      if (dx < dualX[x]) {
        dualX[x] = dx;
      }
    }
  }
}
function steps2To3(matrix, dualX, dualY, starsX, starsY) {
  const X = dualX.length;
  const Y = dualY.length;
  const S = Y <= X ? Y : X;
  let stars = 0;
  for (let y = 0; y < Y && stars < S; ++y) {
    const dy = dualY[y];
    const row = matrix[y];
    for (let x = 0; x < X; ++x) {
      if (starsX[x] === -1 && row[x] === (dualX[x] + dy || 0)) {
        starsX[x] = y;
        starsY[y] = x;
        ++stars;
        break;
      }
    }
  }
  return stars;
}
function step4(unmatched, matrix, dualX, dualY, starsX, starsY) {
  if (unmatched <= 0) {
    return;
  }
  const X = dualX.length;
  const slack = new Uint32Array(X);
  const slackV = new Array(X);
  const slackY = new Uint32Array(X);
  for (let y = 0; unmatched > 0; ++y) {
    if (starsY[y] !== -1) {
      continue;
    }
    const N = match(y, matrix, dualX, dualY, starsX, slack, slackV, slackY);
    --unmatched;
    step6(y, N, dualX, dualY, slack, slackV, starsX);
    step5(slack[N - 1], slackY, starsX, starsY);
  }
}
function step6(y, N, dualX, dualY, slack, slackV, starsX) {
  const sum2 = slackV[slack[--N]];
  dualY[y] = dualY[y] + sum2 || 0;
  for (let i = 0; i < N; ++i) {
    const x = slack[i];
    y = starsX[x];
    const min = sum2 - slackV[x] || 0;
    dualX[x] = dualX[x] - min || 0;
    dualY[y] = dualY[y] + min || 0;
  }
}
function match(y, matrix, dualX, dualY, starsX, slack, slackV, slackY) {
  const X = slack.length;
  let dy = dualY[y];
  let row = matrix[y];
  for (let x = 0; x < X; ++x) {
    slack[x] = x;
    slackV[x] = row[x] - (dualX[x] + dy || 0) || 0;
    slackY[x] = y;
  }
  let zeros = partitionByMin(slack, slackV, 0);
  let zero = slackV[slack[0]];
  let steps = 1;
  for (let x = slack[0]; starsX[x] !== -1; x = slack[steps++]) {
    y = starsX[x];
    dy = dualY[y];
    row = matrix[y];
    for (let i = zeros; i < X; ++i) {
      x = slack[i];
      const value = (row[x] - (dualX[x] + dy || 0) || 0) + zero || 0;
      if (value >= slackV[x]) {
        continue;
      }
      slackY[x] = y;
      slackV[x] = value;
      if (value === zero) {
        slack[i] = slack[zeros];
        slack[zeros++] = x;
      }
    }
    if (steps >= zeros) {
      zeros = partitionByMin(slack, slackV, zeros);
      zero = slackV[slack[steps]];
    }
  }
  return steps;
}
function exec(matrix) {
  return isBigInt((matrix[0] ?? [])[0]) ? exec$2(matrix) : exec$1(matrix);
}
function toPairs(matching) {
  if (matching.starsY.length <= matching.starsX.length) {
    return entries(matching.starsY);
  }
  const pairs = entries(matching.starsX);
  flipH(pairs);
  return pairs;
}
function munkres(costMatrix) {
  return toPairs(exec(costMatrix));
}

// src/pairing/assignment.ts
var import_munkres_js = __toESM(require_munkres(), 1);
var LARGEST_SMALL_GROUP = 60;
function assign(rows, columnCount) {
  return connectedRows(rows, columnCount).flatMap((group) => {
    const used = /* @__PURE__ */ new Set();
    for (const row of group) for (const column of rows[row].columns) used.add(column);
    const columns = [...used].sort((a, b) => a - b);
    const place = new Map(columns.map((column, index) => [column, index]));
    const size = Math.max(group.length, columns.length);
    const scale = size * size + 1;
    const costs = group.map((row, rowPlace) => {
      const line = new Float64Array(columns.length);
      rows[row].columns.forEach((column, choice) => {
        const columnPlace = place.get(column) ?? 0;
        line[columnPlace] = Math.abs(rowPlace - columnPlace) - rows[row].savings[choice] * scale;
      });
      return line;
    });
    const cells = size > LARGEST_SMALL_GROUP ? munkres(costs) : (0, import_munkres_js.default)(costs.map((line) => [...line]));
    return cells.filter(([row, column]) => costs[row][column] < 0).map(([row, column]) => [group[row], columns[column]]);
  });
}
function connectedRows(rows, columnCount) {
  const leader = Int32Array.from({ length: columnCount }, (_, column) => column);
  const find = (column) => {
    let at = column;
    for (; leader[at] !== at; at = leader[at]) leader[at] = leader[leader[at]];
    return at;
  };
  for (const { columns } of rows) for (const column of columns) leader[find(column)] = find(columns[0]);
  const withChoices = [...rows.keys()].filter((row) => rows[row].columns.length);
  return [...groupBy(withChoices, (row) => find(rows[row].columns[0])).values()];
}

// src/pairing/costs.ts
import { setImmediate as breathe } from "node:timers/promises";
var MAX_SAVING = 2 ** 31 - 1;
var LINES_BETWEEN_BREATHS = 1e6;
function pairCost(differ, before, after) {
  let cost = 0;
  for (const span of spansOf(differ.edits(before, after), before.length)) {
    cost += 1 + span.beforeEnd - span.beforeStart;
    for (const edit of span.edits) cost += edit.afterEnd - edit.afterStart;
  }
  return cost;
}
async function worthwhilePairs(differ, before, after, onProgress) {
  const sharedWith = indexTokens(after);
  const rows = [];
  let work = 0;
  for (const text of before) {
    const shared = sharedWith(text.tokens);
    const [columns, savings] = [[], []];
    for (let column = 0; column < after.length; column++) {
      const other = after[column];
      const lines = text.tokens.length + other.tokens.length;
      const apart = text.alone + other.alone;
      if (lines - 2 * shared[column] >= apart) continue;
      work += lines;
      const saving = apart - pairCost(differ, text.tokens, other.tokens);
      if (saving <= 0) continue;
      columns.push(column);
      savings.push(Math.min(saving, MAX_SAVING));
    }
    rows.push({ columns: Int32Array.from(columns), savings: Int32Array.from(savings) });
    work += after.length;
    if (work < LINES_BETWEEN_BREATHS) continue;
    work = 0;
    onProgress?.({ step: "Pairing commits", done: rows.length, total: before.length });
    await breathe();
  }
  return rows;
}
function indexTokens(texts) {
  const occurrences = /* @__PURE__ */ new Map();
  for (const [index, { tokens }] of texts.entries()) {
    eachDistinct(tokens, (token, count) => {
      append(occurrences, token, index);
      append(occurrences, token, count);
    });
  }
  return (tokens) => {
    const shared = new Int32Array(texts.length);
    eachDistinct(tokens, (token, count) => {
      const found = occurrences.get(token);
      for (let at = 0; found && at < found.length; at += 2) shared[found[at]] += Math.min(count, found[at + 1]);
    });
    return shared;
  };
}
function eachDistinct(tokens, visit) {
  const sorted = tokens.toSorted();
  for (let start = 0, end = 1; end <= sorted.length; end++) {
    if (end < sorted.length && sorted[end] === sorted[start]) continue;
    visit(sorted[start], end - start);
    start = end;
  }
}

// src/pairing/by-content.ts
var DEFAULT_CREATION_FACTOR = 60;
async function pairByContent(before, after, { creationFactor, onProgress }) {
  const differ = new Differ();
  const costed = (patch) => {
    if (!patch.files.length) return { tokens: differ.tokenize(descriptionText(patch)), alone: 0 };
    const text = changesText(patch);
    const size = text.length - (patch.files.length - 1);
    return { tokens: differ.tokenize(text), alone: Math.floor(size * creationFactor / 100) };
  };
  const [beforeTexts, afterTexts] = [before.map(costed), after.map(costed)];
  const [beforeKeys, afterKeys] = [beforeTexts, afterTexts].map(
    (texts) => texts.map(({ tokens }) => Buffer.from(tokens.buffer).toString("latin1"))
  );
  const links = [];
  const pairEqual = (keyOf) => {
    const waiting = groupBy(unlinked(links, "before", before.length), (i) => keyOf(beforeKeys[i], before[i]));
    for (const index of unlinked(links, "after", after.length)) {
      const match2 = waiting.get(keyOf(afterKeys[index], after[index]))?.shift();
      if (match2 !== void 0) links.push({ before: [match2], after: [index] });
    }
  };
  pairEqual((key, patch) => `${subjectOf(patch)}
${key}`);
  pairEqual((key) => key);
  const rows = unlinked(links, "before", before.length);
  const columns = unlinked(links, "after", after.length);
  const choices = await worthwhilePairs(
    differ,
    rows.map((index) => beforeTexts[index]),
    columns.map((index) => afterTexts[index]),
    onProgress
  );
  const assigned = assign(choices, columns.length);
  return links.concat(assigned.map(([row, column]) => ({ before: [rows[row]], after: [columns[column]] })));
}

// src/series/read.ts
import { resolve as resolve2 } from "node:path";

// src/git/workspace.ts
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// src/git/blobs.ts
var BlobReader = class {
  #git;
  #session;
  #last = Promise.resolve();
  constructor(git) {
    this.#git = git;
  }
  /** Nothing if the id, which may be abbreviated, names no blob. */
  read(id) {
    if (!id || !/^[0-9a-f]+$/.test(id)) return Promise.resolve(void 0);
    const result = this.#last.then(() => this.#ask(id));
    this.#last = result;
    return result;
  }
  async close() {
    const session = this.#session;
    this.#session = void 0;
    session?.child.stdin.end();
    session?.child.stdout.destroy();
    await session?.ended;
  }
  async #ask(id) {
    this.#session ??= this.#open();
    this.#session.child.stdin.write(`${id}
`);
    const received = [];
    let [bytes, total] = [0, Infinity];
    let header = [];
    while (bytes < total) {
      const { done, value } = await this.#session.chunks.next();
      if (done) return this.close().then(() => void 0);
      received.push(value);
      bytes += value.length;
      if (header.length || !value.includes(10)) continue;
      const start = Buffer.concat(received);
      header = start.toString("latin1", 0, start.indexOf(10)).split(" ");
      total = start.indexOf(10) + 1 + (header.length === 3 ? Number(header[2]) + 1 : 0);
    }
    if (header[1] !== "blob") return void 0;
    return decodeText(Buffer.concat(received).subarray(total - 1 - Number(header[2]), total - 1));
  }
  #open() {
    const child = this.#git.start(["cat-file", "--batch"]);
    child.stderr.resume();
    const ended = new Promise((resolve3) => child.on("exit", resolve3).on("error", resolve3));
    return { child, chunks: child.stdout[Symbol.asyncIterator](), ended };
  }
};

// src/git/workspace.ts
var KEPT_SETTINGS = /^((remote|credential|http|url|protocol|ssh)\.|core\.(sshcommand|abbrev)$)/;
var KEPT_VARIABLES = /^GIT_(EXEC_PATH|ALTERNATE_OBJECT_DIRECTORIES|ASKPASS|SSH|SSL_|PROXY_|HTTP_|TRACE$|TRACE2)/;
var THROWAWAY_IDENTITY = Object.fromEntries(
  ["AUTHOR", "COMMITTER"].flatMap((role) => [
    [`GIT_${role}_NAME`, "range-diff"],
    [`GIT_${role}_EMAIL`, "range-diff@invalid"],
    [`GIT_${role}_DATE`, "1000000000 +0000"]
  ])
);
var Workspace = class {
  directory;
  git;
  blobs;
  #indexes = 0;
  #remove = () => rmSync(this.directory, { recursive: true, force: true, maxRetries: 3 });
  constructor({ objectFormat, repository, config = [], env, parentDirectory = tmpdir() }) {
    this.directory = mkdtempSync(join(parentDirectory, "range-diff-"));
    process.once("exit", this.#remove);
    for (const folder of ["objects/info", "objects/pack", "refs", "info"])
      mkdirSync(this.path(folder), { recursive: true });
    const extension = objectFormat === "sha1" ? "" : `[extensions]
objectFormat = ${objectFormat}
`;
    writeFileSync(this.path("config"), `[core]
repositoryFormatVersion = 1
bare = true
${extension}`);
    writeFileSync(this.path("HEAD"), "ref: refs/heads/none\n");
    writeFileSync(this.path("info/attributes"), "* !merge\n");
    if (repository) {
      writeFileSync(this.path("objects/info/alternates"), `${repository.objects}
`);
      if (repository.notesRefs) writeFileSync(this.path("packed-refs"), `${repository.notesRefs}
`);
      if (existsSync(repository.shallowFile)) copyFileSync(repository.shallowFile, this.path("shallow"));
    }
    const settings = [
      ...[...repository?.config ?? [], ...config].filter(([key]) => KEPT_SETTINGS.test(key)),
      ["core.attributesFile", this.path("none")],
      ["core.fsync", "none"],
      ["gc.auto", "0"],
      ["maintenance.auto", "false"]
    ];
    this.git = new Git(repository?.git.cwd ?? this.directory, {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
      ...THROWAWAY_IDENTITY,
      ...asVariables(settings),
      GIT_DIR: this.directory,
      GIT_CONFIG_GLOBAL: this.path("none"),
      GIT_CONFIG_NOSYSTEM: "1",
      GIT_ATTR_NOSYSTEM: "1",
      GIT_FLUSH: "0",
      ...env
    });
    this.blobs = new BlobReader(this.git);
  }
  path(name) {
    return join(this.directory, name);
  }
  /** The environment that points git at an index file which nothing else uses. */
  newIndex() {
    return { GIT_INDEX_FILE: this.path(`index-${this.#indexes++}`) };
  }
  /** The commits whose parents git does not look at. */
  get shallowCommits() {
    const file = this.path("shallow");
    return existsSync(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : [];
  }
  set shallowCommits(ids) {
    if (ids.length) writeFileSync(this.path("shallow"), `${ids.join("\n")}
`);
    else rmSync(this.path("shallow"), { force: true });
  }
  async close() {
    await this.blobs.close();
    process.off("exit", this.#remove);
    this.#remove();
  }
};
function isInherited(name) {
  return !/^(GIT|INPUT)_/i.test(name) || KEPT_VARIABLES.test(name);
}
function asVariables(config) {
  const pairs = config.flatMap(([key, value], i) => [
    [`GIT_CONFIG_KEY_${i}`, key],
    [`GIT_CONFIG_VALUE_${i}`, value]
  ]);
  return { ...Object.fromEntries(pairs), GIT_CONFIG_COUNT: String(config.length) };
}

// src/series/last-push.ts
async function rangesSinceLastPush({ git, config }, base) {
  const refOf = (name) => git.text(["rev-parse", "--verify", "--quiet", "--symbolic-full-name", name], { allow: [1, 128] });
  const firstRef = async (names) => (await Promise.all(names.map(refOf))).filter(Boolean);
  const head = await refOf("HEAD");
  if (!head.startsWith("refs/heads/"))
    throw new UserError("no branch is checked out, so there is no last push. Name the two sides; see --help.");
  const branch = head.slice("refs/heads/".length);
  const tracked = configValue(config, `branch.${branch}.remote`);
  const remote = tracked && tracked !== "." ? tracked : "origin";
  const pushRemote = configValue(config, `branch.${branch}.pushremote`) ?? configValue(config, "remote.pushdefault") ?? remote;
  const [defaultBranch] = await firstRef(["HEAD", "main", "master"].map((name) => `refs/remotes/${remote}/${name}`));
  const ownName = `refs/remotes/${pushRemote}/${branch}`;
  const candidates = await firstRef(["@{push}", ownName, "@{upstream}"]);
  const pushed = candidates.find((ref) => ref === ownName || ref.startsWith("refs/remotes/") && ref !== defaultBranch);
  if (!pushed)
    throw new UserError(
      `'${branch}' has not been pushed, so it has no earlier version. Name the two sides; see --help.`
    );
  if (base === void 0 && !defaultBranch)
    throw new UserError(`cannot tell the default branch of '${remote}'. Name the base with --base.`);
  if (base === void 0 && pushed === defaultBranch) return [`HEAD..${pushed}`, `${pushed}..HEAD`];
  if (base !== void 0 && !await findCommit(git, base))
    throw new UserError(`cannot find the commit '${base}' that --base names. Check the name, or fetch it first.`);
  return [`${base ?? defaultBranch}..${pushed}`, `${base ?? defaultBranch}..HEAD`];
}

// src/series/revisions.ts
var PARENT_SUFFIX = /^(.+)\^(?:!|-(\d*))$/s;
function isRange(text) {
  return text.includes("..") || PARENT_SUFFIX.test(text);
}
async function resolveRange(git, text) {
  const [, commit, parent] = PARENT_SUFFIX.exec(text) ?? [];
  if (commit) {
    const head2 = await requireCommit(git, commit);
    if (parent === void 0) return { head: head2, excluded: await git.lines(["rev-parse", `${head2}^@`]) };
    return { head: head2, excluded: [await requireCommit(git, `${commit}^${parent || 1}`)] };
  }
  if (text.includes("..."))
    throw new UserError(`'${text}' names both sides. Give it alone, or write one side with two dots.`);
  const dots = text.indexOf("..");
  const ends = [text.slice(0, dots), text.slice(dots + 2)];
  const [base, head] = await Promise.all(ends.map((end) => requireCommit(git, end || "HEAD")));
  return { head, excluded: [base] };
}

// src/series/sources.ts
import { createReadStream, statSync } from "node:fs";
import { resolve } from "node:path";
var STASH = /^(refs\/)?stash(@\{[^}]*\}|\^\{\/.*\})?$/s;
async function identifySource(side, surroundings) {
  if (typeof side !== "string") return fromContent(side);
  const { cwd, repository, limits } = surroundings;
  const file = findFile(cwd, side);
  if (!file) {
    if (STASH.test(side)) return { kind: "stash", name: side };
    if (isRange(side) && !/^\.\.[/\\]|[/\\]\.\.[/\\]/.test(side)) return { kind: "range", name: side };
    if (repository && await findCommit(repository.git, side))
      throw new UserError(
        `'${side}' is one commit, not a range. Write BASE..${side}, or ${side}^! for that commit alone.`
      );
    throw new UserError(`'${side}' is neither a file nor a range such as main..topic. Check the name.`);
  }
  if (repository && await isRevision(repository, side)) {
    const asRevision = isRange(side) ? "spell the range with commit ids" : `BASE..${side} for the revision`;
    throw new UserError(
      `'${side}' is ambiguous: it is both a file and a revision. Write ./${side} for the file, or ${asRevision}.`
    );
  }
  const path = resolve(cwd, file.name);
  if (file.folder) return { kind: "folder", name: side, path };
  checkPatchBytes(file.name, file.size, limits);
  return fromContent({ name: file.name, data: await readAll(file.name, createReadStream(path), limits) }, file.ref);
}
async function readAll(name, stream, limits) {
  const chunks = [];
  let bytes = 0;
  for await (const chunk of stream) {
    bytes += chunk.length;
    checkPatchBytes(name, bytes, limits);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
function fromContent(content, ref) {
  const start = Buffer.from(content.data.subarray(0, 20)).toString("latin1");
  if (/^# v\d+ git bundle\n/.test(start)) return { kind: "bundle", ...content, ref };
  if (ref !== void 0) throw new UserError(`${content.name} is not a git bundle, so '#${ref}' names nothing in it.`);
  return { kind: "mail", ...content };
}
function findFile(cwd, side) {
  const cuts = [...side.matchAll(/#/g)].map((match2) => match2.index);
  for (const cut of [side.length, ...cuts.reverse()].filter(Boolean)) {
    const name = side.slice(0, cut);
    try {
      const stats = statSync(resolve(cwd, name));
      const ref = cut < side.length ? side.slice(cut + 1) : void 0;
      if (ref === void 0 || !stats.isDirectory()) return { name, ref, size: stats.size, folder: stats.isDirectory() };
    } catch {
    }
  }
  return void 0;
}
async function isRevision({ git }, side) {
  if (/^\.{1,2}([/\\]|$)/.test(side)) return false;
  if (!isRange(side)) return await findCommit(git, side) !== void 0;
  return resolveRange(git, side).then(
    () => true,
    () => false
  );
}

// src/series/read.ts
async function withSides(request, use) {
  const cwd = resolve2(request.cwd ?? ".");
  const repository = await findRepository(cwd);
  const names = await sideNames(request, repository);
  const sources = await Promise.all(
    names.map((name) => identifySource(name, { cwd, repository, limits: request.limits }))
  );
  const bundles = await parseBundles(sources, repository);
  const objectFormat = repository?.objectFormat ?? [...bundles.values()].at(0)?.objectFormat;
  const workspace = objectFormat ? new Workspace({ objectFormat, repository }) : void 0;
  try {
    if (workspace && bundles.size) await (await import("./bundle-ACFEVE3A.js")).unbundle(workspace, [...bundles.values()]);
    const options = { ...request, likeGit: await gitsView(request, repository) };
    const read = (source) => readSource(source, { repository, workspace, bundle: bundles.get(source), options });
    let [before, after] = await Promise.all(sources.map(read));
    if (before.mail || after.mail) {
      const { alongsideMail } = await import("./alongside-2PU5YK2D.js");
      const place = request.gitPaths ? {} : { repository, workspace, base: request.base };
      [before, after] = await alongsideMail([before, after], place);
    } else if (request.base !== void 0 && request.before !== void 0) {
      throw new UserError("--base is for mail, or for when no sides are given. Write the base into each range instead.");
    }
    if (request.worktree) {
      const { withWorkTree } = await import("./uncommitted-GSEZAKUL.js");
      after = await withWorkTree(...inRepository("--worktree", { repository, workspace }), after, options);
    }
    return await use({ before, after, workspace, prefix: repository?.workTree?.prefix ?? "" });
  } finally {
    await workspace?.close();
  }
}
async function sideNames({ before, after, base }, repository) {
  if (before !== void 0 && after !== void 0) return [before, after];
  if (before !== void 0 || after !== void 0) throw new UserError("give both sides, before and after, or neither.");
  return rangesSinceLastPush(requireRepository(repository, "comparing with the last push"), base);
}
async function parseBundles(sources, repository) {
  const bundles = /* @__PURE__ */ new Map();
  for (const source of sources) {
    if (source.kind !== "bundle") continue;
    const bundle = (await import("./bundle-ACFEVE3A.js")).parseBundle(source, source.ref);
    const { objectFormat } = repository ?? [...bundles.values(), bundle][0];
    if (bundle.objectFormat !== objectFormat)
      throw new UserError(
        `${bundle.name} has ${bundle.objectFormat} objects, which cannot be mixed with ${objectFormat}.`
      );
    bundles.set(source, bundle);
  }
  return bundles;
}
async function gitsView({ gitPaths: paths }, repository) {
  if (!paths) return void 0;
  if (repository?.workTree) return { paths, env: { GIT_WORK_TREE: repository.workTree.top } };
  const head = repository && await findCommit(repository.git, "HEAD");
  return { paths, config: head ? { "mailmap.blob": `${head}:.mailmap` } : {} };
}
function inRepository(subject, place) {
  return [requireRepository(place.repository, subject), place.workspace];
}
async function readSource(source, context) {
  const { bundle, options } = context;
  if (source.kind === "mail" || source.kind === "folder")
    return (await import("./series-IGCUV7TY.js")).readMail(source, options.limits);
  if (bundle && context.workspace) {
    const range = await (await import("./bundle-ACFEVE3A.js")).rangeOfBundle(context.workspace, bundle);
    return readRange(context.workspace, source.name, range, options);
  }
  const [repository, workspace] = inRepository(`'${source.name}'`, context);
  if (source.kind === "stash")
    return (await import("./uncommitted-GSEZAKUL.js")).readStash(repository, workspace, source.name, options);
  return readRange(workspace, source.name, await resolveRange(repository.git, source.name), options);
}

// src/hunks/split.ts
function splitHunks(hunks) {
  const pieces = [];
  for (const { lines, heading, ...start } of hunks) {
    const skip = (from, context) => {
      let at = from;
      while (at < lines.length && lines[at][0] === " " === context) at++;
      return at;
    };
    let { beforeStart, afterStart } = start;
    for (let from = 0; skip(from, true) < lines.length; ) {
      const changeEnd = skip(skip(from, true), false);
      const own = lines.slice(from, skip(changeEnd, true));
      const [beforeCount, afterCount] = [own.length - countSign(own, "+"), own.length - countSign(own, "-")];
      pieces.push({ beforeStart, beforeCount, afterStart, afterCount, heading, lines: own });
      const shared = from + own.length - changeEnd;
      beforeStart += beforeCount - shared;
      afterStart += afterCount - shared;
      from = changeEnd;
    }
  }
  return pieces;
}
function coalesceHunks(hunks) {
  const joined = [];
  let beforeEnd = -Infinity;
  for (const hunk of hunks) {
    const overlap = beforeEnd - hunk.beforeStart;
    if (overlap < 0) joined.push({ ...hunk, lines: [...hunk.lines] });
    else for (const line of hunk.lines.slice(overlap)) joined[joined.length - 1].lines.push(line);
    beforeEnd = hunk.beforeStart + hunk.beforeCount;
  }
  return recountHunks(joined);
}
function selectHunks(hunks, keep) {
  return recountHunks(hunks.filter(keep));
}
function changeOf({ beforeStart, lines }) {
  const parts = { above: [], removed: [], added: [], below: [] };
  let context = parts.above;
  for (const line of lines) {
    if (line[0] !== " ") context = parts.below;
    const part = line[0] === "-" ? parts.removed : line[0] === "+" ? parts.added : context;
    part.push(line.slice(1));
  }
  return { at: beforeStart - 1 + parts.above.length, ...parts };
}
function changeKey(piece) {
  return piece.lines.filter((line) => line[0] !== " ").join("\n");
}

// src/hunks/apply.ts
function applyHunks(text, hunks) {
  const before = splitLines(text);
  const parts = [];
  let at = 0;
  const mismatch = () => new UserError(`the patch does not apply at line ${at + 1}. It was made for another version of the text.`);
  for (const hunk of coalesceHunks(hunks)) {
    if (hunk.beforeStart - 1 > before.length) throw mismatch();
    while (at < hunk.beforeStart - 1) parts.push(before[at++]);
    for (const line of hunk.lines) {
      if (line[0] !== "+" && before[at] !== line.slice(1)) throw mismatch();
      if (line[0] !== "+") at++;
      if (line[0] !== "-") parts.push(line.slice(1));
    }
  }
  return parts.concat(before.slice(at)).join("");
}

// src/comparison/facts.ts
var KINDS = {
  "100755": "executable file",
  "120000": "symbolic link",
  [SUBMODULE_MODE]: "submodule"
};
var SHOWN_ID_LENGTH = 12;
function factsOf(file) {
  const { before, after } = file;
  const facts = [];
  const modes = modeChange(file);
  if (!before) facts.push(`new ${KINDS[after?.mode ?? ""] ?? "file"}`);
  if (!after) facts.push("deleted");
  if (before && pathsOf(file).length > 1) facts.push(`${file.copied ? "copied" : "renamed"} from ${before.path}`);
  if (modes) facts.push(`mode changed from ${modes[0]} to ${modes[1]}`);
  if (file.binary) facts.push(`binary content ${blobsOf(file)}`);
  return facts;
}
function blobsOf({ before, after }) {
  return [before, after].flatMap((version) => version ? version.id?.slice(0, SHOWN_ID_LENGTH) ?? "unknown" : []).join(" \u2192 ");
}

// src/comparison/dual-diff.ts
var HUNK_START = "@";
function dualDiff(match2, options, omitted = /* @__PURE__ */ new Set()) {
  const strays = (side) => new Set(side?.pieces.filter((piece) => !side.shared.has(piece)).map(changeKey));
  const [beforeStrays, afterStrays] = [strays(match2.before), strays(match2.after)];
  const rowsFor = (side, name, otherStrays) => {
    const tagOf = (piece) => `${side?.shared.get(piece) ?? (otherStrays.has(changeKey(piece)) ? name : "")}`;
    return side ? rowsOf(side, omitted, tagOf, options) : [];
  };
  const before = rowsFor(match2.before, "before", afterStrays);
  const after = rowsFor(match2.after, "after", beforeStrays);
  const edits = findEdits(...[before, after].map((rows) => rows.map((row) => row.key)));
  const stretches = [];
  for (const span of spansOf(edits, before.length, options.context)) {
    let open;
    walkSpan(span, (sign, at) => {
      const { text, line, heading } = (sign === "-" ? before : after)[at];
      if (text === HUNK_START) {
        if (open?.at(-1)?.[1] !== "\\" || open.at(-1)?.endsWith(NO_NEWLINE)) open = void 0;
        return;
      }
      if (!open) {
        open = [];
        stretches.push({ path: match2.path, line, heading, lines: open });
      }
      open.push(sign + text);
    });
  }
  const differing = stretches.filter(({ lines }) => lines.some((line) => line[0] !== " "));
  const matters = ({ lines }) => lines.some((line) => line[0] !== " " && line[1] !== " ");
  return { hunks: differing.filter(matters), contextOnly: differing.filter((hunk) => !matters(hunk)) };
}
function lastResort(match2, { contextOnly }) {
  if (contextOnly.length) return contextOnly;
  const fact = (sign, side) => side ? [`${sign}\\ ${side.file.before?.id ? `content ${blobsOf(side.file)}` : "kept as it is"}
`] : [];
  return [{ path: match2.path, line: null, heading: "", lines: [...fact("-", match2.before), ...fact("+", match2.after)] }];
}
function rowsOf(side, omitted, tagOf, options) {
  const kept = side.pieces.filter((piece) => !omitted.has(piece));
  const whole = kept.length === side.pieces.length;
  if (!whole && !kept.length && !(side.file.before && side.file.after)) return [];
  const hunks = whole ? side.file.hunks : coalesceHunks(selectHunks(side.pieces, (piece) => !omitted.has(piece)));
  const rows = factsOf(side.file).map(
    (fact) => ({ text: `\\ ${fact}
`, key: `\\${fact}`, line: null, heading: "" })
  );
  let pieceIndex = 0;
  for (const { afterStart, heading, lines } of hunks) {
    let line = afterStart;
    let tag;
    rows.push({ text: HUNK_START, key: HUNK_START, line, heading });
    for (const text of printedLines(lines)) {
      if (text[0] === " ") tag = void 0;
      else if (text !== NO_NEWLINE) tag ??= tagOf(kept[pieceIndex++]);
      const content = options.ignoreWhitespace ? text[0] + withoutWhitespace(text.slice(1)) : text;
      rows.push({ text, key: tag ? `${content}\0${tag}` : content, line, heading });
      if (text[0] === " " || text[0] === "+") line++;
    }
  }
  return rows;
}

// src/hunks/alignment.ts
var Alignment = class {
  #source;
  #target;
  /** Indexed by source line + 1, with the two edges of the text as lines that always survive. */
  #targetLine = [-1];
  constructor(source, target) {
    this.#source = splitLines(source);
    this.#target = target;
    const targetLines = splitLines(target);
    let next = 0;
    for (const edit of findEdits(this.#source, targetLines)) {
      while (next < edit.afterStart) this.#targetLine.push(next++);
      for (let at = edit.beforeStart; at < edit.beforeEnd; at++) this.#targetLine.push(void 0);
      next = edit.afterEnd;
    }
    while (next <= targetLines.length) this.#targetLine.push(next++);
  }
  /** Nothing if the lines that the change removes, or both neighbours of an insertion, did not survive. */
  place({ at, removed }) {
    const [above, own] = [this.#targetLine[at], this.#targetLine[at + 1]];
    if (removed.length) {
      if (own === void 0) return void 0;
      const intact = removed.every(
        (line, i) => this.#source[at + i] === line && this.#targetLine[at + 1 + i] === own + i
      );
      return intact ? { first: own, last: own } : void 0;
    }
    if (at > this.#source.length || above === void 0 && own === void 0) return void 0;
    return { first: this.#survivor(at, -1) + 1, last: this.#survivor(at + 1, 1) };
  }
  /** The target with the source's hunks applied, if each change has exactly one place there. */
  transplant(hunks) {
    const moved = [];
    for (const piece of splitHunks(hunks)) {
      const place = this.place(changeOf(piece));
      if (!place || place.first !== place.last) return void 0;
      moved.push({ beforeStart: place.first + 1, heading: "", lines: piece.lines.filter((line) => line[0] !== " ") });
    }
    return applyHunks(this.#target, recountHunks(moved));
  }
  #survivor(from, step) {
    for (let at = from; ; at += step) {
      const line = this.#targetLine[at];
      if (line !== void 0) return line;
    }
  }
};

// src/comparison/file-match.ts
async function matchFiles(before, after, evidence) {
  const matches = [];
  for (const [earlier, later] of lineUp(before, after, evidence.renames)) {
    const alone = (file) => file && { file, pieces: splitHunks(file.hunks), shared: /* @__PURE__ */ new Map() };
    const path = pathOf(later ?? earlier);
    if (earlier && later) matches.push({ path, ...await matchFile(earlier, later, evidence) });
    else matches.push({ path, before: alone(earlier), after: alone(later), same: false });
  }
  return matches.sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
}
function lineUp(before, after, renames) {
  const [earlier, later] = [new Set(before), new Set(after)];
  const pairs = [];
  const pairOn = (keyOf, beforeKeyOf = keyOf) => {
    const waiting = groupBy(later, keyOf);
    for (const file of earlier) {
      const match2 = waiting.get(beforeKeyOf(file))?.shift();
      if (match2 && earlier.delete(file) && later.delete(match2)) pairs.push([file, match2]);
    }
  };
  pairOn((file) => `${file.before?.path}\0${file.after?.path}`);
  pairOn(pathOf);
  const origin = (file) => file.before?.path ?? pathOf(file);
  pairOn(origin, (file) => renames.get(origin(file)) ?? origin(file));
  for (const file of earlier) pairs.push([file, void 0]);
  for (const file of later) pairs.push([void 0, file]);
  return pairs;
}
async function matchFile(before, after, evidence) {
  const pieces = [splitHunks(before.hunks), splitHunks(after.hunks)];
  const { samePlace, sameContent } = await weighContent(before, after, pieces, evidence);
  const [beforeShared, afterShared] = sharePieces(...pieces, samePlace);
  const allShared = beforeShared.size === pieces[0].length && afterShared.size === pieces[1].length;
  return {
    before: { file: before, pieces: pieces[0], shared: beforeShared },
    after: { file: after, pieces: pieces[1], shared: afterShared },
    same: sameFacts(before, after, evidence.renames) && sameContent(allShared)
  };
}
function sameFacts(before, after, renames) {
  const samePath = (end) => before[end]?.path === after[end]?.path || !!after[end] && renames.get(before[end]?.path ?? "") === after[end].path;
  const mode = (file) => file.before ? modeChange(file)?.[1] : file.after?.mode ?? "100644";
  return samePath("before") && samePath("after") && before.copied === after.copied && mode(before) === mode(after);
}
async function weighContent(before, after, [beforePieces, afterPieces], { readBlob, trustText }) {
  const sameEnd = (end) => !before[end] && !after[end] || sameId(before[end]?.id, after[end]?.id);
  const [sameStart, sameResult] = [sameEnd("before"), sameEnd("after")];
  const samePosition = (a, b) => a.at === b.at;
  const opaque = [before, after].some((file) => file.binary || (file.after ?? file.before)?.mode === SUBMODULE_MODE);
  if (opaque || sameStart && before.after?.id && after.after?.id)
    return { samePlace: samePosition, sameContent: () => sameStart && sameResult };
  if (!beforePieces.length || !afterPieces.length)
    return { samePlace: samePosition, sameContent: (allShared) => allShared };
  const startOf = async (file) => file.before ? readBlob(file.before.id) : "";
  const source = await startOf(before);
  const target = source === void 0 ? void 0 : await startOf(after);
  if (source === void 0 || target === void 0) {
    const conclusive = sameStart || sameResult;
    return {
      samePlace: sameStart ? samePosition : conclusive ? () => true : similarContext,
      sameContent: (allShared) => allShared && (conclusive || trustText)
    };
  }
  const alignment = new Alignment(source, target);
  const sameOutcome = () => {
    try {
      return alignment.transplant(before.hunks) === applyHunks(target, after.hunks);
    } catch {
      return false;
    }
  };
  return {
    samePlace: (a, b) => {
      const place = alignment.place(a);
      return !!place && place.first <= b.at && b.at <= place.last;
    },
    // One change can be written as different hunks, so where they differ, the resulting text decides.
    sameContent: (allShared) => allShared || sameOutcome()
  };
}
function similarContext(a, b) {
  const agreement = (first, second) => {
    const compared2 = Math.min(3, first.length, second.length);
    return { compared: compared2, equal: first.slice(0, compared2).filter((line) => second.slice(0, 3).includes(line)).length };
  };
  const sides = [agreement(a.above.toReversed(), b.above.toReversed()), agreement(a.below, b.below)];
  const [equal, compared] = [sides[0].equal + sides[1].equal, sides[0].compared + sides[1].compared];
  if (!compared) return a.above.length + a.below.length + b.above.length + b.below.length === 0;
  const sameNeighbour = a.above.at(-1) === b.above.at(-1) || a.below.at(0) === b.below.at(0);
  return sameNeighbour && sides.some((side) => side.equal === side.compared) && 3 * equal >= 2 * compared;
}
var MAX_RIVALS = 50;
function sharePieces(before, after, samePlace) {
  const shared = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const waiting = groupBy(after.keys(), (index) => changeKey(after[index]));
  let last = -1;
  for (const piece of before) {
    const rivals = waiting.get(changeKey(piece));
    if (!rivals) continue;
    while (rivals[0] <= last) rivals.shift();
    const change = changeOf(piece);
    const index = rivals.slice(0, MAX_RIVALS).find((rival) => samePlace(change, changeOf(after[rival])));
    if (index === void 0) continue;
    shared[0].set(piece, index);
    shared[1].set(after[index], index);
    last = index;
  }
  return shared;
}

// src/comparison/message-diff.ts
var DEFAULT_CONTEXT = 1;
function messageDiff(patches, link, { context = DEFAULT_CONTEXT }) {
  const [before, after] = ["before", "after"].map((side) => link[side].map((at) => patches[side][at]));
  const namesake = (own, others) => own.find((patch) => others.some((other) => subjectOf(other) === subjectOf(patch))) ?? own.at(0);
  const [earlier, heir] = [namesake(before, after), namesake(after, before)];
  return after.flatMap((later, index) => {
    const showAuthor = earlier !== void 0 && later.author !== earlier.author;
    const hunks = diffLines(earlier && later === heir ? textOf(earlier, showAuthor) : [], textOf(later, showAuthor), {
      context
    });
    return after.length > 1 ? hunks.map((hunk) => ({ ...hunk, heading: `${link.after[index] + 1}` })) : hunks;
  });
}
function textOf({ author, message, notes }, showAuthor) {
  return [
    ...showAuthor ? [`Author: ${author}`, ""] : [],
    ...message,
    ...notes.flatMap(({ title, lines }) => ["", `${title}:`, ...lines])
  ].map((line) => `${line}
`);
}

// src/comparison/moves.ts
var MAX_RIVALS2 = 20;
function findMoves(entries2) {
  const strays = (match2, side) => {
    if (match2.same || !side) return [];
    const kind = side.file.before ? Boolean(side.file.after) : side.file.after?.mode;
    return side.pieces.filter((piece) => !side.shared.has(piece)).map((piece) => [`${match2.path}\0${kind}\0${changeKey(piece)}`, piece]);
  };
  const losses = /* @__PURE__ */ new Map();
  for (const [from, matches] of entries2.entries())
    for (const [key, lost] of matches.flatMap((match2) => strays(match2, match2.before)))
      append(losses, key, { from, lost });
  const moves = [];
  for (const [to, matches] of entries2.entries()) {
    for (const match2 of matches) {
      for (const [key, gained] of strays(match2, match2.after)) {
        const rivals = losses.get(key) ?? [];
        const at = rivals.slice(0, MAX_RIVALS2).findIndex(({ from, lost }) => from !== to && similarContext(changeOf(lost), changeOf(gained)));
        if (at >= 0) moves.push({ ...rivals.splice(at, 1)[0], to, gained, match: match2 });
      }
    }
  }
  return moves;
}

// src/comparison/entries.ts
async function buildEntries(patches, links, landed, evidence, options) {
  const matchesOf = [];
  for (const link of links) {
    options.onProgress?.({ step: "Comparing commits", done: matchesOf.length, total: links.length });
    const files = (side) => isGroup(link) ? combinePatches(patches[side], link[side]).files : link[side].flatMap((index) => patches[side][index].files);
    matchesOf.push(landed.has(link.before[0]) ? [] : await matchFiles(files("before"), files("after"), evidence));
  }
  const moved = findMoves(matchesOf.map((matches, index) => isPaired(links[index]) ? matches : []));
  const omitted = new Set(moved.flatMap(({ lost, gained }) => [lost, gained]));
  const movesOf = describeMoves(moved, links, options);
  const paired = links.filter(isPaired);
  const inOrder = new Set(longestIncreasing(paired.map((link) => link.before[0])).map((index) => paired[index]));
  return links.map((link, index) => {
    const message = messageDiff(patches, link, options);
    const status = statusOf(link, landed, matchesOf[index], message);
    return {
      status,
      before: link.before.map((at) => commitOf(patches.before, at)),
      after: link.after.map((at) => commitOf(patches.after, at)),
      reordered: isPaired(link) && !inOrder.has(link),
      message,
      ...showFiles(matchesOf[index], status, omitted, options),
      moves: movesOf.get(index) ?? []
    };
  });
}
var isPaired = ({ before, after }) => before.length > 0 && after.length > 0;
var isGroup = ({ before, after }) => before.length > 1 || after.length > 1;
function commitOf(patches, index) {
  const { id, shortId, merge, files } = patches[index];
  return { id, shortId, position: index + 1, subject: subjectOf(patches[index]), merge, empty: !files.length };
}
function statusOf(link, landed, matches, message) {
  if (!link.before.length) return "added";
  if (!link.after.length) return landed.has(link.before[0]) ? "landed" : "dropped";
  if (isGroup(link)) return link.before.length > 1 ? "squashed" : "split";
  if (matches.some((match2) => !match2.same)) return "modified";
  return message.length ? "reworded" : "unchanged";
}
function pathsIn({ before, after }) {
  return [before, after].flatMap((side) => side ? pathsOf(side.file) : []);
}
function showFiles(matches, status, omitted, options) {
  const wanted = matches.filter((match2) => pathsIn(match2).some(options.filter.wanted));
  const isExcluded = (match2) => pathsIn(match2).every(options.filter.excluded);
  const excluded = wanted.filter((match2) => !match2.same && isExcluded(match2)).map((match2) => match2.path);
  const shown = wanted.filter((match2) => !isExcluded(match2));
  if (status === "unchanged" || status === "reworded") return { rewritten: false, hunks: [], contextOnly: 0, excluded };
  let contextOnly = 0;
  const hunks = shown.flatMap((match2) => {
    const dual = dualDiff(match2, options, omitted);
    const movedAway = [match2.before, match2.after].some((side) => side?.pieces.some((piece) => omitted.has(piece)));
    if (!match2.same && !dual.hunks.length && !movedAway && !options.ignoreWhitespace) return lastResort(match2, dual);
    contextOnly += dual.contextOnly.length + (match2.same ? dual.hunks.length : 0);
    return match2.same ? [] : dual.hunks;
  });
  if (status === "modified") {
    const differing = sum(hunks, ({ lines }) => lines.filter((line) => line[0] !== " ").length);
    const later = shown.flatMap((match2) => dualDiff({ ...match2, before: void 0 }, options, omitted).hunks);
    const length = sum(later, ({ lines }) => lines.length + 1);
    if (length && differing > length) return { rewritten: true, hunks: later, contextOnly: 0, excluded };
  }
  return { rewritten: false, hunks, contextOnly, excluded };
}
function describeMoves(moved, links, options) {
  const moves = [];
  for (const group of groupBy(moved, ({ from, to, match: match2 }) => `${from} ${to} ${match2.path}`).values()) {
    const { from, to, match: match2 } = group[0];
    const { path } = match2;
    if (!options.filter.wanted(path)) continue;
    const gained = new Set(group.map((piece) => piece.gained));
    const others = new Set(match2.after?.pieces.filter((piece) => !gained.has(piece)));
    const hunks = options.filter.excluded(path) ? [] : dualDiff({ ...match2, before: void 0 }, options, others).hunks;
    moves.push([from, { direction: "to", position: links[to].after[0] + 1, path, hunks: [] }]);
    moves.push([to, { direction: "from", position: links[from].before[0] + 1, path, hunks }]);
  }
  return new Map([...groupBy(moves, ([index]) => index)].map(([index, own]) => [index, own.map(([, move]) => move)]));
}

// src/comparison/path-filter.ts
import { posix } from "node:path";
var KNOWN_MAGIC = ["top", "exclude", "literal", "glob", "icase"];
async function pathFilter({ paths = [], exclude = [] }, prefix) {
  if (!paths.length && !exclude.length) return { wanted: () => true, excluded: () => false };
  const { default: picomatch } = await import("./picomatch-TSCZAXZV.js");
  const glob = (pattern, options) => picomatch(pattern, { dot: true, nonegate: true, noextglob: true, windows: false, ...options });
  const specs = paths.map((text) => parsePathspec(text, prefix, glob));
  const [positive, negative] = [false, true].map((negated) => specs.filter((spec) => spec.negated === negated));
  const globs = exclude.map((pattern) => {
    const name = pattern.replace(/\/$/, "");
    const anchored = name.includes("/") ? name.replace(/^\.?\//, "") : `**/${name}`;
    return glob(`${anchored}{,/**}`, {});
  });
  return {
    wanted: (path) => (!positive.length || positive.some(({ test }) => test(path))) && !negative.some(({ test }) => test(path)),
    excluded: (path) => globs.some((test) => test(path))
  };
}
function parsePathspec(text, prefix, glob) {
  const [, long = "", short = "", rest] = /^(?::\(([^)]*)\)|:([/!^]*):?)?(.*)$/s.exec(text) ?? [];
  const magic = [...long.split(",").filter(Boolean), ...[...short].map((sign) => sign === "/" ? "top" : "exclude")];
  const unknown = magic.find((word) => !KNOWN_MAGIC.includes(word));
  if (unknown) throw new UserError(`the pathspec magic '${unknown}' is not supported. Use ${KNOWN_MAGIC.join(", ")}.`);
  const pattern = posix.join(magic.includes("top") ? "" : prefix, rest).replace(/\/$/, "");
  if (/^(\.\.(\/|$)|\/)/.test(pattern) || posix.isAbsolute(rest))
    throw new UserError(
      `the path '${text}' is absolute or outside the repository. Give it relative to the current directory.`
    );
  const nocase = magic.includes("icase");
  const fold = (path) => nocase ? path.toLowerCase() : path;
  const wildcard = magic.includes("literal") ? () => false : glob(pattern, { bash: !magic.includes("glob"), nocase });
  return {
    negated: magic.includes("exclude"),
    test: (path) => pattern === "." || `${fold(path)}/`.startsWith(`${fold(pattern)}/`) || wildcard(path)
  };
}

export {
  limitsOf,
  sidesRequest,
  isRange,
  readAll,
  unlinked,
  inListingOrder,
  DEFAULT_CREATION_FACTOR,
  pairByContent,
  withSides,
  splitHunks,
  coalesceHunks,
  selectHunks,
  factsOf,
  dualDiff,
  lastResort,
  applyHunks,
  Alignment,
  matchFiles,
  buildEntries,
  commitOf,
  pathFilter
};
