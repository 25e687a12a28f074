import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Differ,
  combinePatches,
  diffLines,
  findEdits,
  spansOf,
  walkSpan
} from "./action/chunk-HKPALKEP.js";
import {
  readRange
} from "./action/chunk-EIPVPENX.js";
import {
  boundaryOf,
  changedFiles,
  commitTree,
  countCommits,
  diffTrees,
  filesChangedBy,
  listCommits
} from "./action/chunk-IKWKR3MI.js";
import {
  Git,
  GitError,
  isNullId,
  isObjectId,
  requireGitVersion
} from "./action/chunk-VNTDUOF4.js";
import {
  changesText,
  descriptionText
} from "./action/chunk-RYCFGDCF.js";
import {
  printPatch,
  printedLines
} from "./action/chunk-25QUMSAU.js";
import {
  DEFAULT_LIMITS,
  LimitError,
  checkCommitCount,
  checkPatchBytes
} from "./action/chunk-TSCVH6HP.js";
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
  reverseHunks,
  sameId,
  subjectOf,
  sum,
  unique
} from "./action/chunk-DK4O2EE3.js";
import {
  UserError,
  chomp,
  decodeText,
  describeFailure,
  messageOf,
  splitLines,
  withoutWhitespace
} from "./action/chunk-3HJWSF2L.js";
import {
  context,
  getInput,
  getOctokit,
  info,
  notice,
  setFailed,
  setOutput,
  setSecret,
  summary,
  warning
} from "./action/chunk-MKV342BY.js";
import {
  __commonJS,
  __toESM
} from "./action/chunk-ASLKMT3E.js";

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
      var count2 = 0;
      for (var i = 0; i < this.n; ++i) {
        for (var j = 0; j < this.n; ++j) {
          if (this.marked[i][j] == 1 && this.col_covered[j] == false) {
            this.col_covered[j] = true;
            ++count2;
          }
        }
      }
      return count2 >= this.n ? 7 : 4;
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
      var count2 = 0;
      this.path[count2][0] = this.Z0_r;
      this.path[count2][1] = this.Z0_c;
      var done = false;
      while (!done) {
        var row = this.__find_star_in_col(this.path[count2][1]);
        if (row >= 0) {
          count2++;
          this.path[count2][0] = row;
          this.path[count2][1] = this.path[count2 - 1][1];
        } else {
          done = true;
        }
        if (!done) {
          var col = this.__find_prime_in_row(this.path[count2][0]);
          count2++;
          this.path[count2][0] = this.path[count2 - 1][0];
          this.path[count2][1] = col;
        }
      }
      this.__convert_path(this.path, count2);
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
    Munkres.prototype.__convert_path = function(path, count2) {
      for (var i = 0; i <= count2; ++i)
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
    eachDistinct(tokens, (token, count2) => {
      append(occurrences, token, index);
      append(occurrences, token, count2);
    });
  }
  return (tokens) => {
    const shared = new Int32Array(texts.length);
    eachDistinct(tokens, (token, count2) => {
      const found = occurrences.get(token);
      for (let at = 0; found && at < found.length; at += 2) shared[found[at]] += Math.min(count2, found[at + 1]);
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

// src/pairing/links.ts
function unlinked(links, side, count2) {
  const taken = new Set(links.flatMap((link) => link[side]));
  return Array.from({ length: count2 }, (_, index) => index).filter((index) => !taken.has(index));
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

// src/values.ts
function parseCount(name, text) {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new UserError(`${name} must be a whole number, not '${text}'.`);
}
function oneOf(name, text, choices) {
  const choice = choices.find((each) => each === text);
  if (choice === void 0) throw new UserError(`${name} must be one of ${choices.join(", ")}, not '${text}'.`);
  return choice;
}

// src/action/inputs.ts
function readInputs() {
  const count2 = (name, text = getInput(name)) => text ? parseCount(name, text) : void 0;
  const choice = (name, choices) => oneOf(name, getInput(name) || choices[0], choices);
  const token = getInput("token");
  if (!token) throw new UserError("token is empty. Leave the input out to use the workflow\u2019s own token.");
  return {
    token,
    pullRequest: count2("pull-request", getInput("pull-request").replace(/^#/, "")),
    before: getInput("before") || void 0,
    after: getInput("after") || void 0,
    creationFactor: count2("creation-factor") ?? DEFAULT_CREATION_FACTOR,
    comment: choice("comment", ["new", "update", "none"]),
    onPush: choice("on-push", ["force", "any"]),
    skip: getInput("skip").split(/[\s,]+/).filter((word) => word && word !== "none").map((word) => oneOf("skip", word, ["drafts", "bots", "unchanged"])),
    exclude: getInput("exclude").split("\n").map((line) => line.trim()).filter(Boolean),
    htmlReport: choice("html-report", ["auto", "always", "never"]),
    limits: {
      maxCommits: count2("max-commits") ?? DEFAULT_LIMITS.maxCommits,
      maxPatchMib: count2("max-patch-mib") ?? DEFAULT_LIMITS.maxPatchMib
    }
  };
}

// src/github/client.ts
import { setTimeout as sleep } from "node:timers/promises";

// src/github/api-error.ts
var SECONDARY_LIMIT_MS = 6e4;
var MAX_QUOTED_LENGTH = 300;
var ApiError = class extends UserError {
  name = "ApiError";
  status;
  /** GitHub's own words. */
  reason;
  /** How long a rate limit lasts, if that is what this is. */
  limitMs;
  constructor(request, refusal) {
    const [reason, limitMs] = [refusal.message.slice(0, MAX_QUOTED_LENGTH), rateLimitMs(refusal)];
    const outcome = refusal.status === void 0 ? "got no answer" : `was answered with ${refusal.status}`;
    super(`${request} ${outcome} (${reason}). ${adviceOn(refusal.status, limitMs)}`.trimEnd());
    this.status = refusal.status;
    this.reason = reason;
    this.limitMs = limitMs;
  }
  /** The same request may well work later. */
  get isPassing() {
    return this.limitMs !== void 0 || this.status === void 0 || this.status >= 500;
  }
};
function refusalOf(error) {
  const { response } = error;
  return { status: response?.status, headers: response?.headers, message: messageOf(error) };
}
function isApiError(error, ...statuses) {
  return error instanceof ApiError && error.limitMs === void 0 && statuses.includes(error.status ?? 0);
}
function unlessMissing(error) {
  if (isApiError(error, 404, 410, 422)) return void 0;
  throw error;
}
function rateLimitMs({ status = 0, headers = {}, message }) {
  if (![200, 403, 429].includes(status)) return void 0;
  const [retryAfter, reset] = [Number(headers["retry-after"]), Number(headers["x-ratelimit-reset"])];
  if (retryAfter >= 0) return retryAfter * 1e3;
  if (String(headers["x-ratelimit-remaining"]) === "0" && reset > 0)
    return Math.max(0, reset * 1e3 - Date.now()) + 1e3;
  return status === 429 || /secondary rate|rate.limit/i.test(message) ? SECONDARY_LIMIT_MS : void 0;
}
function adviceOn(status, limitMs) {
  if (limitMs !== void 0)
    return `This is a rate limit, which ends in ${Math.ceil(limitMs / 1e3)} s. Re-run the job after that.`;
  if (status === void 0 || status >= 500) return "Re-run the job when GitHub is back.";
  if (status === 401) return "Check the token input.";
  return status === 403 ? "The token needs contents: read and pull-requests: write." : "";
}

// src/github/client.ts
var TIMEOUT_MS = 3e4;
var WRITE_INTERVAL_MS = 1e3;
var Client = class {
  site;
  #octokit;
  #retrier;
  #lastWrite = 0;
  constructor(token, site, retrier) {
    this.site = site;
    this.#retrier = retrier;
    const ignore = () => {
    };
    this.#octokit = getOctokit(token, {
      baseUrl: site.apiUrl,
      log: { debug: ignore, info: ignore, warn: ignore, error: ignore }
    });
  }
  /** `path` lies below the repository, and may name `{parameters}`. */
  async get(path, parameters = {}) {
    return (await this.#retried(() => this.#send("GET", this.#below(path), parameters))).data;
  }
  /** Follows the `Link` header for as long as the caller asks for more. */
  async *pages(path, parameters = {}, repository) {
    let url = this.#below(path, repository);
    for (let query = { ...parameters, per_page: 100 }; url; query = {}) {
      const page = url;
      const { data, headers } = await this.#retried(() => this.#send("GET", page, query));
      yield data;
      url = /<([^<>]+)>;\s*rel="next"/.exec(String(headers.link))?.[1];
    }
  }
  /** A failed request may have taken effect, so before each repeat `findDone` can return what it made. */
  write(method, path, parameters, findDone) {
    return this.#retried(async (isRepeat) => {
      const done = isRepeat ? await findDone?.() : void 0;
      return done ?? (await this.#paced(() => this.#send(method, this.#below(path), parameters))).data;
    });
  }
  async graphql(query, variables = {}) {
    const url = this.site.graphqlUrl;
    if (!url) throw new ApiError("GraphQL", { status: 404, message: "this server has no GraphQL API" });
    const ask = async () => {
      const reply = await this.#send("POST", url, {
        query,
        variables
      });
      const { data, errors = [] } = reply.data;
      if (data && !errors.length) return data;
      const message = errors.map(({ type, message: message2 }) => type ? `${type}: ${message2}` : message2).join("; ");
      throw new ApiError("GraphQL", { ...reply, message: message || "no data" });
    };
    return this.#retried(query.startsWith("mutation") ? () => this.#paced(ask) : ask);
  }
  /** The account behind a personal token. An app's token gets a 403. */
  async user() {
    return (await this.#retried(() => this.#send("GET", "/user", {}))).data;
  }
  #below(path, repository = this.site.repository) {
    return `/repos/${repository}${path}`;
  }
  async #send(method, url, parameters) {
    try {
      return await this.#octokit.request(`${method} ${url}`, {
        ...parameters,
        request: { signal: AbortSignal.timeout(TIMEOUT_MS) }
      });
    } catch (error) {
      const filledIn = url.replace(/\{\+?(\w+)\}/g, (_, name) => String(parameters[name]));
      throw new ApiError(`${method} ${filledIn}`, refusalOf(error));
    }
  }
  #retried(task) {
    return this.#retrier.run(
      task,
      (error, usualMs) => error instanceof ApiError && error.isPassing ? error.limitMs ?? usualMs : void 0
    );
  }
  async #paced(write2) {
    await sleep(Math.max(0, this.#lastWrite + WRITE_INTERVAL_MS - Date.now()));
    return write2().finally(() => {
      this.#lastWrite = Date.now();
    });
  }
};

// src/github/commits.ts
var CommitGraph = class {
  #client;
  #relations = /* @__PURE__ */ new Map();
  constructor(client) {
    this.#client = client;
  }
  /** Nothing if either commit is gone, or if they share no history. */
  relation(base, head) {
    const key = `${base}...${head}`;
    const relation = this.#relations.get(key) ?? this.#client.get(`/compare/${key}`, {
      per_page: 1
    }).then(
      (found) => ({ forkPoint: found.merge_base_commit.sha, ahead: found.ahead_by, behind: found.behind_by }),
      unlessMissing
    );
    this.#relations.set(key, relation);
    return relation;
  }
  /** A commit counts as its own ancestor. */
  async isAncestor(ancestor, commit) {
    return ancestor === commit || (await this.relation(ancestor, commit))?.behind === 0;
  }
  /** The commit that a branch, a tag or an abbreviated id names. */
  resolve(revision) {
    return this.#client.get("/commits/{revision}", { revision, per_page: 1 }).then(({ sha }) => sha, unlessMissing);
  }
  branchTip(branch) {
    const ref = `heads/${branch}`.split("/").map(encodeURIComponent).join("/");
    return this.#client.get(`/git/ref/${ref}`).then(({ object }) => object.sha, unlessMissing);
  }
};

// src/retry.ts
import { setTimeout as sleep2 } from "node:timers/promises";
var MAX_TRIES = 4;
var FIRST_PAUSE_MS = 1e3;
var TOTAL_WAIT_MS = 1e5;
var Retrier = class {
  #report;
  #leftMs = TOTAL_WAIT_MS;
  constructor(report2) {
    this.#report = report2;
  }
  async run(task, rule) {
    for (let tries = 1; ; tries++) {
      try {
        return await task(tries > 1);
      } catch (error) {
        const waitMs = rule(error, FIRST_PAUSE_MS * 2 ** (tries - 1));
        if (waitMs === void 0 || waitMs > this.#leftMs || tries === MAX_TRIES) throw error;
        this.#leftMs -= waitMs;
        this.#report(`Trying again in ${Math.ceil(waitMs / 1e3)} s: ${messageOf(error)}`);
        await sleep2(waitMs);
      }
    }
  }
};

// src/render/visible.ts
var INVISIBLE = /[^\P{Cc}\t]|[\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]|[^\P{Zs} ]/u;
var EMOJI = new RegExp("\\p{Extended_Pictographic}[\\ufe0f\\p{Emoji_Modifier}]?(?:\\u200d\\p{Extended_Pictographic}\\ufe0f?)*", "u");
var EMOJI_OR_INVISIBLE = new RegExp(`(${EMOJI.source})|${INVISIBLE.source}`, "gu");
var PLAIN_ASCII = /^[\t -~]*$/;
function visible(text) {
  if (PLAIN_ASCII.test(text)) return text;
  return text.replace(EMOJI_OR_INVISIBLE, (character, emoji) => emoji ?? spelled(character));
}
function spelled(character) {
  if (character === "\r") return "\u240D";
  const code2 = character.codePointAt(0) ?? 0;
  const hex = code2.toString(16).toUpperCase();
  return code2 >= 56448 && code2 <= 56575 ? `<0x${hex.slice(2)}>` : `<U+${hex.padStart(4, "0")}>`;
}
function visibleSpaces(text) {
  return text.replaceAll(" ", "\xB7").replaceAll("	", "\u2192	");
}
function excerpt(text, from, to) {
  const part = text.slice(from, to).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, "");
  return (from > 0 ? "\u2026" : "") + part + (to < text.length ? "\u2026" : "");
}
function escapeHtml(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

// src/action/log.ts
function inert(text) {
  return text.split("\n").map(
    (line) => visible(line).replaceAll("##[", "## [").replace(/^(\s*):(?=:)/, "$1: ")
  ).join("\n");
}
var log = {
  info: (text) => info(inert(text)),
  notice: (text) => notice(inert(text)),
  warning: (text) => warning(inert(text)),
  fail: (text) => setFailed(inert(text))
};

// src/action/job.ts
function startJob(inputs) {
  const repository = `${context.repo.owner}/${context.repo.repo}`;
  const retrier = new Retrier(log.info);
  const site = {
    apiUrl: context.apiUrl.replace(/\/$/, ""),
    graphqlUrl: process.env.GITHUB_GRAPHQL_URL ?? "",
    repository
  };
  const client = new Client(inputs.token, site, retrier);
  const url = `${context.serverUrl.replace(/\/$/, "")}/${repository}`;
  return {
    inputs,
    client,
    graph: new CommitGraph(client),
    retrier,
    url,
    runUrl: `${url}/actions/runs/${context.runId}`
  };
}

// src/render/wording.ts
var VERDICTS = {
  changed: "code changed",
  reorganized: "no code change, commits reorganized",
  reworded: "no code change, commits reworded",
  unchanged: "no code change"
};
var STATUSES = ["modified", "added", "dropped", "squashed", "split", "landed", "reworded"];
var MAX_PATHS_NAMED = 10;
function spell(phrase, quote = visible) {
  return phrase.map((part) => typeof part === "string" ? part : quote(part.quoted)).join("");
}
function count(amount, noun, plural = `${noun}s`) {
  return `${amount} ${amount === 1 ? noun : plural}`;
}
function shortId(id) {
  return id.slice(0, 7);
}
function sideNames({ before, after }, options) {
  const versioned = before.mailVersion !== after.mailVersion && !before.head && !after.head;
  const name = (given, version, fallback) => given ? nameOf(given) : [versioned ? `v${version ?? 1}` : fallback];
  return [name(options.beforeName, before.mailVersion, "before"), name(options.afterName, after.mailVersion, "after")];
}
function nameOf(side) {
  return [/^v\d+$/.test(side) ? side : { quoted: side }];
}
function headline(comparison, options) {
  const [before, after] = sideNames(comparison, options);
  const words = VERDICTS[comparison.verdict];
  const clauses = [[tally(comparison.entries)], baseMove(comparison, options)];
  if (comparison.basis === "patches") clauses.push(["the verdict rests on patch text alone"]);
  return {
    verdict: before[0] === "before" ? [words[0].toUpperCase(), words.slice(1)] : [...before, " \u2192 ", ...after, ": ", words],
    rest: [extent(comparison), ...clauses.filter((clause) => clause.length).flatMap((clause) => [" \xB7 ", ...clause])]
  };
}
function extent({ verdict, netDiff, outsidePaths }) {
  if (verdict !== "changed" || !netDiff) return "";
  if (!outsidePaths)
    return netDiff.length ? ` in ${netSize(netDiff)}` : ": the earlier series conflicts with the new base";
  const outside = `${count(outsidePaths, "file")} outside the paths shown`;
  return netDiff.length ? ` in ${netSize(netDiff)}, and ${outside}` : ` in ${outside}`;
}
function netSize(files) {
  const clean = files.filter((file) => !file.conflicted);
  const [added, removed] = [sum(clean, (file) => file.added), sum(clean, (file) => file.removed)];
  const size = count(clean.length, "file") + (added + removed ? ` (+${added} \u2212${removed})` : "");
  const conflicts = files.length - clean.length;
  if (!conflicts) return size;
  return clean.length ? `${size} and ${conflicts} conflicted` : count(conflicts, "conflicted file");
}
function statusWord({ status, reordered }) {
  return status === "unchanged" && reordered ? "reordered" : status;
}
function tally(entries2) {
  const groups = groupBy(entries2, statusWord);
  const parts = [...STATUSES, "reordered", "unchanged"].flatMap((word) => {
    const group = groups.get(word);
    if (!group) return [];
    const [from, to] = [sum(group, (entry) => entry.before.length), sum(group, (entry) => entry.after.length)];
    return word === "squashed" || word === "split" ? `${from} ${word} into ${to}` : `${group.length} ${word}`;
  });
  return parts.join(", ").replace(/^\d+/, (first) => count(Number(first), "commit")) || "no commits";
}
function baseMove({ before, after, entries: entries2 }, { baseName }) {
  if (!before.base || !after.base || before.base === after.base) return [];
  const merged = entries2.some((entry) => entry.before.length && entry.before[0].id === entry.after.at(0)?.id);
  return [merged ? "brought up to date with " : "rebased onto ", { quoted: baseName ?? shortId(after.base) }];
}
function leadCommit({ before, after }) {
  return after.length === 1 ? after[0] : before[0];
}
function remarksOn(entry) {
  const moved = (direction) => {
    const positions = unique(entry.moves.filter((move) => move.direction === direction).map((move) => move.position));
    return positions.length ? [`changes moved ${direction} ${positions.sort((a, b) => a - b).join(", ")}`] : [];
  };
  const regrouped = entry.status === "squashed" || entry.status === "split";
  return [
    ...leadCommit(entry).merge ? ["merge commit"] : [],
    ...[...entry.before, ...entry.after].every(({ empty }) => empty) ? ["empty commit"] : [],
    ...entry.status === "landed" ? ["now in the base"] : [],
    ...entry.reordered && entry.status !== "unchanged" ? ["reordered"] : [],
    ...regrouped && (entry.hunks.length || entry.excluded.length) ? ["also modified"] : [],
    ...entry.rewritten ? ["rewritten"] : [],
    ...moved("to"),
    ...moved("from")
  ];
}
function pathList(paths) {
  const named = paths.slice(0, MAX_PATHS_NAMED).flatMap((path) => [", ", { quoted: path }]);
  const more = paths.length - MAX_PATHS_NAMED;
  return [...named.slice(1), ...more > 0 ? [` and ${more} more`] : []];
}

// src/render/markdown/inline.ts
var MAX_QUOTED_LENGTH2 = 200;
var AUTOLINK = /www(?=\.)|https?(?=&#58;)|\w(?=@)/gi;
var UNFIT_FOR_A_SPAN = /\||`{40}|^\s*$/;
function codeElement(text) {
  return `<code>${escapeHtml(excerpt(visible(text), 0, MAX_QUOTED_LENGTH2))}</code>`;
}
function code(text, maxLength = MAX_QUOTED_LENGTH2) {
  const shown = excerpt(visible(text), 0, maxLength);
  if (UNFIT_FOR_A_SPAN.test(shown)) {
    const escaped = shown.replace(/[&<>`*_~|\\[\]$:]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return `<code>${escaped.replace(AUTOLINK, "$&<wbr>")}</code>`;
  }
  const [backticks, padding] = [backticksAround(shown, 1), shown.includes("`") ? " " : ""];
  return backticks + padding + shown + padding + backticks;
}
function backticksAround(text, least) {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
function inline(phrase) {
  return spell(phrase, code);
}
function details(summary2, body, open = false) {
  return `<details${open ? " open" : ""}><summary>${summary2}</summary>

${body}

</details>`;
}

// src/render/rows.ts
var MAX_RIVALS = 8;
function rowsOf(lines, dual) {
  const signs = dual ? 2 : 1;
  const raw = lines.map(
    (line) => ({ outer: dual ? line[0] : "", inner: line[signs - 1], text: chomp(line).slice(signs) })
  );
  for (let start = 0, end = 0; end <= raw.length; end++) {
    if (end < raw.length && differs(raw[end])) continue;
    if (end - start > 1) findCounterparts(raw.slice(start, end));
    start = end + 1;
  }
  const allCrlf = raw.every(({ inner, text }) => inner === "\\" || text.endsWith("\r"));
  const shown = (row) => {
    const text = visible(allCrlf ? row.text.replace(/\r$/, "") : row.text);
    if (!differs(row) || row.inner === "\\") return text;
    return markWhitespace(text, row);
  };
  return raw.map((row) => ({ ...row, text: shown(row), counterpart: row.counterpart && shown(row.counterpart) }));
}
function differs({ outer, inner }) {
  return (outer || inner) !== " ";
}
function markWhitespace(shown, { text, counterpart }) {
  const other = counterpart && withoutWhitespace(text) === withoutWhitespace(counterpart.text) ? counterpart.text : text;
  if (text.trim() !== other.trim()) return visibleSpaces(shown);
  let end = shown.length;
  while (end && " 	\u240D".includes(shown[end - 1])) end--;
  const start = text.trimEnd() === other.trimEnd() ? 0 : Math.min(end, shown.length - shown.trimStart().length);
  return visibleSpaces(shown.slice(0, start)) + shown.slice(start, end) + visibleSpaces(shown.slice(end));
}
function findCounterparts(run) {
  const free = (outer, inner) => run.filter((row) => row.outer === outer && row.inner === inner && !row.counterpart);
  for (const inner of ["+", "-", " "]) pairAlike(free("-", inner), free("+", inner));
  for (const outer of ["", "+", "-"]) pairAlike(free(outer, "-"), free(outer, "+"));
}
function pairAlike(before, after) {
  let next = 0;
  for (const row of before) {
    const scores = after.slice(next, next + MAX_RIVALS).map((rival) => likeness(row.text, rival.text));
    const best = Math.max(...scores);
    if (best < (before.length === 1 && after.length === 1 ? 0 : 0.4)) continue;
    next += scores.indexOf(best);
    row.counterpart = after[next++];
    row.counterpart.counterpart = row;
  }
}
function likeness(first, second) {
  const [a, b] = [withoutWhitespace(first), withoutWhitespace(second)];
  if (a === b) return 1;
  const prefix = commonPrefix(a, b);
  let suffix = 0;
  while (prefix + suffix < Math.min(a.length, b.length) && a.at(-1 - suffix) === b.at(-1 - suffix)) suffix++;
  return (prefix + suffix) / Math.max(a.length, b.length);
}
function commonPrefix(first, second) {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

// src/render/sections.ts
function entrySection(entry) {
  const plain = entry.status === "added" || entry.rewritten;
  const arrived = entry.moves.flatMap(
    ({ hunks, position }) => hunks.map((hunk) => dualBlock(hunk, false, `moved from ${position}`))
  );
  const notes = [];
  if (entry.rewritten) notes.push(["Rewritten: this is the new patch, which is shorter than the difference."]);
  if (entry.contextOnly) notes.push([`Left out: ${count(entry.contextOnly, "hunk")} where only the context differs.`]);
  return {
    blocks: [...messageBlocks(entry), ...entry.hunks.map((hunk) => dualBlock(hunk, plain)), ...arrived],
    notes: [...notes, ...excludedNote(entry.excluded)]
  };
}
function netSection(files) {
  const conflicted = files.filter((file) => file.conflicted).map((file) => file.path);
  const why = ". The earlier version does not apply to the new base there, so the two patches are compared.";
  return {
    blocks: files.filter((file) => !file.excluded).flatMap(
      (file) => file.conflicted ? file.hunks.map((hunk) => dualBlock(hunk, false, "conflicted")) : cleanBlocks(file)
    ),
    notes: [
      ...conflicted.length ? [["Conflicted: ", ...pathList(conflicted), why]] : [],
      ...excludedNote(files.filter((file) => file.excluded).map((file) => file.path))
    ]
  };
}
function netDiffAddsSomething({ entries: entries2, netDiff }) {
  if (!netDiff?.length) return false;
  const differing = entries2.filter((entry) => entry.hunks.length || entry.excluded.length);
  if (differing.length !== 1 || differing[0].rewritten) return true;
  const told = /* @__PURE__ */ new Set([...differing[0].hunks.map((hunk) => hunk.path), ...differing[0].excluded]);
  return netDiff.some((file) => file.conflicted || !told.has(file.path));
}
function isDual(block) {
  return block.rows.some((row) => row.outer);
}
function excludedNote(paths) {
  return paths.length ? [["Changed, but excluded from view: ", ...pathList(paths), "."]] : [];
}
function messageBlocks({ status, message }) {
  const block = (lines2, position) => ({
    path: null,
    title: position ? `commit message of ${position}` : "commit message",
    rows: rowsOf(lines2, false)
  });
  if (status !== "added") return message.map((hunk) => block(hunk.lines, hunk.heading));
  const lines = message.flatMap((hunk) => hunk.lines);
  const body = lines.includes("+\n") ? lines.slice(lines.indexOf("+\n") + 1) : [];
  return body.length ? [block(body.map((line) => ` ${line.slice(1)}`))] : [];
}
function dualBlock(hunk, plain, tag) {
  const lines = plain ? hunk.lines.map((line) => line.slice(1)) : hunk.lines;
  return { path: hunk.path, title: titleOf(hunk, tag), rows: rowsOf(lines, !plain) };
}
function cleanBlocks({ path, facts, hunks }) {
  const factLines = facts.map((fact) => `\\ ${fact}
`);
  const block = (hunk, index) => ({
    path,
    title: titleOf({
      path,
      line: hunk?.beforeCount && hunk.afterCount ? hunk.afterStart : null,
      heading: hunk?.heading ?? ""
    }),
    rows: rowsOf([...index ? [] : factLines, ...printedLines(hunk?.lines ?? [])], false)
  });
  return (hunks.length ? hunks : [void 0]).map(block);
}
function titleOf({ path, line, heading }, tag) {
  return visible([line ? `${path}:${line}` : path, tag && `(${tag})`, heading.trimEnd()].filter(Boolean).join(" "));
}

// src/render/markdown/fence.ts
var MARKERS = { "-": "\u{1F534}", "+": "\u{1F7E9}", " ": "\u2B1C" };
var MAX_LINE_LENGTH = 400;
var CONTEXT_BEFORE_DIFFERENCE = 40;
var LONG_BACKTICK_RUN = /`{100,}/g;
function fencedBlock({ title, rows }) {
  const lines = [`@@ ${excerpt(title, 0, MAX_LINE_LENGTH)} @@`, ...rows.map((row) => prefixOf(row) + clip(row))];
  return {
    text: lines.join("\n").replace(LONG_BACKTICK_RUN, (run) => `<${run.length} backticks>`),
    clipped: rows.some((row) => row.text.length > MAX_LINE_LENGTH)
  };
}
function fence(language, text) {
  const backticks = backticksAround(text, 3);
  return `${backticks}${language}
${text}
${backticks}`;
}
function prefixOf({ outer, inner }) {
  const first = inner !== "\\" ? inner : outer === " " ? " " : "!";
  if (!outer) return first;
  const fact = inner === "\\" ? inner : " ";
  return outer === "-" ? `#${MARKERS[outer]}${inner}` : first + MARKERS[outer] + fact;
}
function clip({ text, counterpart }) {
  if (text.length <= MAX_LINE_LENGTH) return text;
  const difference = commonPrefix(text, counterpart ?? "");
  const from = difference < MAX_LINE_LENGTH / 2 ? 0 : difference - CONTEXT_BEFORE_DIFFERENCE;
  return excerpt(text, from, from + MAX_LINE_LENGTH);
}

// src/render/markdown/budget.ts
function bytesOf(text) {
  return Buffer.byteLength(text);
}
function candidatesOf({ blocks }) {
  const soFar = /* @__PURE__ */ new Map();
  return blocks.map((block) => {
    const fenced = fencedBlock(block);
    const bytes = bytesOf(fenced.text);
    const weight = (soFar.get(block.path) ?? 0) + bytes;
    soFar.set(block.path, weight);
    return { ...fenced, block, bytes, weight };
  });
}
function chooseHunks(candidates, maxBytes, fits) {
  let bytes = 0;
  const possible = candidates.toSorted((a, b) => a.weight - b.weight).filter((candidate) => {
    bytes += candidate.bytes;
    return bytes <= maxBytes;
  });
  const first = (amount) => new Set(possible.slice(0, amount));
  return first(largestThatFits(possible.length, (amount) => fits(first(amount))));
}
function largestThatFits(most, fits) {
  if (fits(most)) return most;
  let [low, high] = [0, most];
  while (high - low > 1) {
    const middle = low + high >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

// src/render/markdown/parts.ts
var [MAX_OPEN_LINES, MAX_OPEN_TOTAL] = [50, 100];
function partsOf(comparison, earlier) {
  const { entries: entries2, netDiff, verdict } = comparison;
  const part = (summary2, section, inTable, urgent) => ({
    summary: summary2,
    candidates: candidatesOf(section),
    notes: section.notes,
    inTable,
    urgent
  });
  const reworded = entries2.filter(({ status }) => status === "reworded");
  const together = new Set(reworded.length > 1 ? reworded : []);
  const parts = entries2.flatMap((entry) => {
    const section = entrySection(entry);
    if (together.has(entry) || !(section.blocks.length || section.notes.length)) return [];
    const { position, subject } = leadCommit(entry);
    const urgent = verdict !== "changed" || section.blocks.some(({ path }) => path !== null);
    return part(`${position}. ${codeElement(subject)} \xB7 ${entry.status}`, section, true, urgent);
  });
  if (netDiff && netDiffAddsSomething(comparison)) {
    const summary2 = "<b>Net diff:</b> what changed in the end, without the base\u2019s changes";
    parts.push(part(summary2, netSection(netDiff), false, !parts.some(({ urgent }) => urgent)));
  }
  if (together.size) {
    const section = { blocks: messageBlocks2(reworded), notes: [] };
    parts.push(
      part(`<b>Messages</b> of the ${reworded.length} reworded commits`, section, false, verdict !== "changed")
    );
  }
  if (earlier) {
    const files = earlier.comparison.netDiff ?? [];
    const outcome = earlier.comparison.verdict === "changed" ? `code changed in ${netSize(files)}` : "no code change";
    parts.push(part(`<b>${spell(earlier.title, codeElement)}:</b> ${outcome}`, netSection(files), false, false));
  }
  return parts;
}
function messageBlocks2(entries2) {
  const changes = entries2.flatMap(
    (entry) => entrySection(entry).blocks.map((block) => ({
      block,
      commit: leadCommit(entry),
      changed: block.rows.filter(({ inner }) => inner !== " ")
    }))
  );
  const alike = groupBy(changes, ({ changed }) => changed.map(({ inner, text }) => inner + text).join("\n"));
  return [...alike.values()].map(([{ block, commit, changed }, ...others]) => {
    if (!others.length) return { ...block, title: `${commit.position}. ${visible(commit.subject)}` };
    const positions = [commit, ...others.map((other) => other.commit)].map(({ position }) => position);
    return { ...block, title: `each of ${spansOf2(positions)}`, rows: changed };
  });
}
function spansOf2(positions) {
  const all = new Set(positions);
  const [firsts, lasts] = [-1, 1].map((step) => [...all].filter((position) => !all.has(position + step)));
  return firsts.map((first, at) => first === lasts[at] ? first : `${first}\u2013${lasts[at]}`).join(", ");
}
function renderParts(parts, chosen) {
  const alone = parts.filter(({ inTable }) => inTable).length === 1;
  let openLines = 0;
  return parts.flatMap(({ summary: summary2, candidates, notes, inTable, urgent }) => {
    const shown = candidates.filter((candidate) => chosen.has(candidate));
    const missing = candidates.length - shown.length;
    if (inTable && missing && !shown.length) return [];
    const small = [...notes.map(inline), ...missing ? [`Cut to fit: ${count(missing, "hunk")}.`] : []];
    const body = [
      ...shown.length ? [fence("diff", shown.map(({ text }) => text).join("\n"))] : [],
      ...small.length ? [`<sub>${small.join(" ")}</sub>`] : []
    ].join("\n\n");
    if (!body) return `<p>${summary2}</p>`;
    const lines = sum(shown, ({ block }) => block.rows.length + 1);
    const open = urgent && lines <= MAX_OPEN_LINES && openLines + lines <= MAX_OPEN_TOTAL;
    if (open) openLines += lines;
    if (open && inTable && alone && shown.length) return body;
    return details(open || !lines ? summary2 : `${summary2} \xB7 ${count(lines, "line")}`, body, open);
  });
}

// src/render/markdown/table.ts
var MAX_COMMITS_IN_CELL = 8;
var MAX_UNFOLDED_ROWS = 10;
function commitLink({ id, shortId: shortId2 }, commitUrl) {
  return commitUrl ? `[\`${shortId2}\`](${commitUrl}${id})` : `\`${shortId2}\``;
}
function tableRows(entries2, commitUrl) {
  const short = runsOf(entries2, ["unchanged"]);
  const runs = short.length > MAX_UNFOLDED_ROWS ? runsOf(entries2, ["unchanged", "reworded"]) : short;
  return runs.map((run) => `| ${(run.length > 1 ? foldedCells(run) : entryCells(run[0], commitUrl)).join(" | ")} |`);
}
function runsOf(entries2, folded) {
  const runs = [];
  const folds = (entry) => !!entry && !entry.reordered && folded.includes(entry.status);
  for (const entry of entries2) {
    if (folds(entry) && folds(runs.at(-1)?.[0])) runs[runs.length - 1].push(entry);
    else runs.push([entry]);
  }
  return runs;
}
function entryCells(entry, commitUrl) {
  const commits = (side) => {
    const listed = side.slice(0, MAX_COMMITS_IN_CELL).map((commit) => `${commit.position}&nbsp;${commitLink(commit, commitUrl)}`);
    return listed.concat(side.length > listed.length ? `and ${side.length - listed.length} more` : []).join("<br>");
  };
  const word = statusWord(entry);
  const { subject } = leadCommit(entry);
  const members = [entry.before, entry.after].flatMap(
    (side) => side.length > 1 ? side.slice(0, MAX_COMMITS_IN_CELL) : []
  );
  const small = [
    ...members.flatMap(
      (member) => member.subject === subject ? [] : `${member.position}&nbsp;${code(member.subject)}`
    ),
    remarksOn(entry).join("; ")
  ];
  return [
    word === "unchanged" ? word : `**${word}**`,
    [code(subject), ...small.filter(Boolean).map((line) => `<sub>${line}</sub>`)].join("<br>"),
    commits(entry.before),
    commits(entry.after)
  ];
}
function foldedCells(run) {
  const span = (side) => `${run[0][side][0].position}\u2013${run[run.length - 1][side][0].position}`;
  const groups = groupBy(run, ({ status }) => status);
  const parts = [...groups].map(([status, group]) => `${group.length} ${status}`);
  const what = count(run.length, "commit") + (groups.size > 1 ? `: ${parts.join(", ")}` : "");
  return [groups.size > 1 ? "same code" : run[0].status, what, span("before"), span("after")];
}

// src/render/markdown/markdown.ts
var TABLE_SHARE = 0.4;
function fitReport(comparison, options) {
  const { maxBytes = Infinity, elsewhere = "The text and HTML formats have it all." } = options;
  const { verdict, rest } = headline(comparison, options);
  const remarks = (options.remarks ?? []).map((remark) => ` \xB7 ${inline(remark)}`);
  const firstLine = `**${inline(verdict)}**${inline(rest)}${remarks.join("")}`;
  const brief = comparison.verdict === "unchanged";
  const [before, after] = sideNames(comparison, options).map(inline);
  const rows = brief ? [] : tableRows(comparison.entries, options.commitUrl);
  const rowCount = largestThatFits(
    rows.length,
    (amount) => sum(rows.slice(0, amount), bytesOf) <= maxBytes * TABLE_SHARE
  );
  const table = [`| | Commit | ${before} | ${after} |`, "|:--|:--|--:|--:|", ...rows.slice(0, rowCount)].join("\n");
  const parts = partsOf(comparison, options.earlier);
  const candidates = parts.flatMap((part) => part.candidates);
  const legend = `<sub>Lines of the patch: ${MARKERS["-"]} only in ${before} \xB7 ${MARKERS["+"]} only in ${after} \xB7 ${MARKERS[" "]} in both</sub>`;
  const compose = (chosen) => {
    const cuts = describeCuts(candidates, chosen, rows.length - rowCount);
    const paragraphs = [
      firstLine,
      rowCount > 0 && table,
      cuts && `> **Cut to fit:** ${cuts}. ${elsewhere}`,
      ...renderParts(parts, chosen),
      [...chosen].some(({ block }) => isDual(block)) && legend,
      !brief && options.footer
    ];
    return { text: paragraphs.filter(Boolean).join("\n\n"), cut: cuts !== "" };
  };
  const report2 = compose(chooseHunks(candidates, maxBytes, (chosen) => bytesOf(compose(chosen).text) <= maxBytes));
  if (bytesOf(report2.text) <= maxBytes) return report2;
  return { text: `${firstLine}

> **Cut to fit:** all details. ${elsewhere}`, cut: true };
}
function describeCuts(candidates, chosen, missingRows) {
  const missing = candidates.filter((candidate) => !chosen.has(candidate)).sort((a, b) => b.weight - a.weight);
  const paths = unique(missing.flatMap(({ block }) => block.path ?? []));
  const places = [
    paths.length && inline(pathList(paths)),
    missing.some(({ block }) => block.path === null) && "commit messages"
  ];
  const cuts = [
    missingRows && `the table\u2019s last ${count(missingRows, "row")}`,
    missing.length && `${count(missing.length, "hunk")} of ${places.filter(Boolean).join(", and of ")}`,
    [...chosen].some(({ clipped }) => clipped) && "parts of very long lines"
  ];
  return cuts.filter(Boolean).join("; ");
}

// src/github/activity.ts
var MAX_PAGES = 10;
async function readActivity(client, branch, since, repository) {
  const updates = [];
  const commit = (id) => isNullId(id) ? null : id;
  let pages = 0;
  try {
    for await (const page of client.pages("/activity", { ref: `refs/heads/${branch}` }, repository)) {
      for (const { before, after, timestamp, activity_type } of page)
        updates.push({
          time: Date.parse(timestamp),
          before: commit(before),
          after: commit(after),
          forced: activity_type === "force_push"
        });
      if (++pages === MAX_PAGES || (updates.at(-1)?.time ?? 0) <= since) break;
    }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
  }
  return updates.reverse();
}
function tipAt(updates, time) {
  const last = updates.findLast((update2) => update2.time <= time);
  return last?.after ?? last?.before ?? void 0;
}

// src/github/pulls.ts
async function readPull(client, number) {
  const pull = await client.get(`/pulls/${number}`).catch(unlessMissing);
  if (pull) return pull;
  throw new UserError(`${client.site.repository} has no pull request ${number}. Check the pull-request input.`);
}
function pullsFrom(client, owner, branch, state) {
  return client.get("/pulls", { head: `${owner}:${branch}`, state });
}
async function canWrite(client, login) {
  const found = await client.get("/collaborators/{login}/permission", { login }).catch(unlessMissing);
  return found?.permission === "admin" || found?.permission === "write";
}

// src/github/fork-points.ts
var MAX_FORMER_TIPS = 30;
var ForkPoints = class {
  #client;
  #graph;
  #history;
  #targets;
  #activity = /* @__PURE__ */ new Map();
  constructor(client, graph, history) {
    this.#client = client;
    this.#graph = graph;
    this.#history = history;
    const changes = history.timeline.retargetings;
    this.#targets = [...changes, void 0].map((next, index) => ({
      branch: next?.from ?? changes.at(-1)?.to ?? history.pull.base.ref,
      start: index ? changes[index - 1].time : -Infinity,
      end: next?.time ?? Infinity
    }));
  }
  branchAt(time) {
    return (this.#targets.findLast(({ start }) => start <= time) ?? this.#targets[0]).branch;
  }
  /** The earlier side may still sit on a base that was rewritten or replaced long before. */
  earlier(version, head) {
    return this.#nearest(version, head, this.#history.opened, []);
  }
  /**
   * The later side may sit where the earlier does, but on no other former base: commits that the base has got rid of
   * are the pull request's own if it brings them back.
   */
  later(version, head, earlier) {
    const current = version.end >= this.#history.closed ? [this.#history.pull.base.sha] : [];
    return this.#nearest(version, head, version.start, [...current, ...earlier ? [earlier.base] : []]);
  }
  /** Of the tips that the base had from `since` to the version's end, the one that leaves the fewest commits. */
  async #nearest(version, head, since, more) {
    const targets = this.#targets.filter(({ start, end }) => start <= version.end && end >= since);
    const tips = (await Promise.all(targets.map((target) => this.#tipsOf(target, version, since)))).flat();
    const atStart = tipAt(await this.#updates(this.branchAt(version.start), version.start), version.start);
    const candidates = unique([...tips.toReversed().slice(0, MAX_FORMER_TIPS), ...more, ...atStart ? [atStart] : []]);
    const ranges = (await Promise.all(candidates.map((tip) => rangeFrom(this.#graph, tip, head)))).flatMap(
      (range) => range ?? []
    );
    const [best] = ranges.filter(({ length }) => length).sort((a, b) => a.length - b.length);
    const first = ranges.find(({ tip }) => tip === (atStart ?? more.at(0)));
    return first?.length === 0 ? first : best ?? ranges.at(0);
  }
  /** The tips that the branch lost to force-pushes, then its last tip in the version's time. */
  async #tipsOf(target, version, since) {
    const [from, to] = [Math.max(since, target.start), Math.min(version.end, target.end)];
    const updates = await this.#updates(target.branch, version.start);
    const forced = [...this.#history.timeline.basePushes, ...updates.filter((update2) => update2.forced)];
    const lost2 = forced.filter(({ time }) => time > from && time <= to).sort((a, b) => a.time - b.time);
    const known = to < Number.MAX_SAFE_INTEGER ? tipAt(updates, to) : void 0;
    const last = known ? [known] : await this.#tipsAfter(target, to, updates);
    return [...lost2.flatMap(({ before }) => before ?? []), ...last];
  }
  /** Where the tip at `time` is not on record, later tips stand in: they descend from it. */
  async #tipsAfter({ branch, end }, time, updates) {
    const next = [updates, this.#history.timeline.basePushes].flatMap(
      (list) => list.find((update2) => update2.time > time && update2.time <= end)?.before ?? []
    );
    if (next.length) return next;
    const tip = await this.#graph.branchTip(branch) ?? tipAt(updates, time) ?? await this.#headOfPullFrom(branch);
    return [this.#history.pull.base.sha, ...tip ? [tip] : []];
  }
  /** In a stack, a deleted base branch lives on as the head of its own pull request. */
  async #headOfPullFrom(branch) {
    const [owner] = this.#client.site.repository.split("/");
    return (await pullsFrom(this.#client, owner, branch, "all")).at(0)?.head.sha;
  }
  #updates(branch, since) {
    const known = this.#activity.get(branch);
    if (known && known.since <= since) return known.updates;
    const updates = readActivity(this.#client, branch, since);
    this.#activity.set(branch, { since, updates });
    return updates;
  }
};
async function rangeFrom(graph, tip, head) {
  const relation = await graph.relation(tip, head);
  return relation && { head, tip, base: relation.forkPoint, length: relation.ahead };
}

// src/action/footer.ts
var MAX_ITERATIONS_LISTED = 10;
function footerOf({ before, after }, history, commitUrl) {
  const iterations = (history?.iterations ?? []).filter(({ iteration }) => iteration).slice(-MAX_ITERATIONS_LISTED);
  const listed = iterations.map(
    ({ iteration, head }) => `v${iteration}&nbsp;${head ? commitLink({ id: head, shortId: shortId(head) }, commitUrl) : "(lost)"}`
  );
  const ranges = [before, after].map(({ base, head }) => `${base?.slice(0, 12)}..${head?.slice(0, 12)}`);
  const commands = fence("sh", `git fetch origin ${before.head} ${after.head}
range-diff ${ranges.join(" ")}`);
  if (!listed.length) return details("<sub>Reproduce this</sub>", commands);
  return details("<sub>Iterations, and how to reproduce this</sub>", `${listed.join(" \xB7 ")}

${commands}`);
}

// src/action/ranges.ts
var Incomparable = class extends UserError {
  name = "Incomparable";
};
async function findRanges(job, sides, forkPoints) {
  const { graph } = job;
  const heads = sides.map(({ name, version }) => version.head ?? lost(name));
  const trunk = forkPoints || sides.every(({ base }) => base) ? void 0 : await defaultBranchTip(job);
  const rangeOf = async (index, inPull) => {
    const [{ name, base = trunk }, head] = [sides[index], heads[index]];
    const range = base ? await rangeFrom(graph, base, head) : forkPoints && await inPull(forkPoints);
    if (range) return range;
    if (!await graph.resolve(head)) lost(head.startsWith(name) ? head : `${name} (${head})`);
    throw new Incomparable(
      `${name} shares no history with its base, or GitHub no longer has that base. Give each side as BASE..HEAD.`
    );
  };
  const before = await rangeOf(0, (forks) => forks.earlier(sides[0].version, heads[0]));
  const after = await rangeOf(1, (forks) => forks.later(sides[1].version, heads[1], before));
  const inBase = [before, after].some(
    ({ length }, index) => !length && !sides[index].base && !(forkPoints && sides[index].version.start)
  );
  if (!inBase) return [before, after];
  const [left, right] = await Promise.all([
    rangeFrom(graph, after.head, before.head),
    rangeFrom(graph, before.head, after.head)
  ]);
  return left && right ? [left, right] : [before, after];
}
function lost(what) {
  throw new Incomparable(`GitHub no longer has ${what}.`);
}
async function defaultBranchTip({ client, graph }) {
  return graph.branchTip((await client.get("")).default_branch);
}

// src/pairing/by-name.ts
function pairByName(before, after, paired) {
  const links = [...paired];
  const pairOn = (beforeNames, afterNames) => {
    const beforeFree = new Set(unlinked(links, "before", before.length));
    const afterFree = new Set(unlinked(links, "after", after.length));
    for (const [name, index] of beforeNames) {
      const match2 = afterNames.get(name);
      if (match2 !== void 0 && beforeFree.has(index) && afterFree.has(match2))
        links.push({ before: [index], after: [match2] });
    }
  };
  const changeId = (patch) => patch.changeId;
  pairOn(
    soleBearers(before, unlinked(links, "before", before.length), changeId),
    soleBearers(after, unlinked(links, "after", after.length), changeId)
  );
  pairOn(soleBearers(before, before.keys(), subjectOf), soleBearers(after, after.keys(), subjectOf));
  return links;
}
function soleBearers(patches, candidates, nameOf2) {
  const bearers = /* @__PURE__ */ new Map();
  for (const [name, indexes] of groupBy(candidates, (index) => nameOf2(patches[index])))
    if (name && indexes.length === 1) bearers.set(name, indexes[0]);
  return bearers;
}

// src/pairing/effect.ts
var [PUNCTUATION_WEIGHT, WORD_WEIGHT] = [1, 4];
function effectOf({ files }) {
  const effect = /* @__PURE__ */ new Map();
  const count2 = (path, what, amount) => {
    const key = `${path}\0${what}`;
    effect.set(key, (effect.get(key) ?? 0) + amount);
  };
  for (const file of files) {
    const path = pathOf(file);
    const versions = [
      [file.before, -1],
      [file.after, 1]
    ];
    for (const [version, direction] of versions) {
      if (!version) continue;
      count2(version.path, "\0exists", direction * PUNCTUATION_WEIGHT);
      if (modeChange(file) || !file.before) count2(path, `\0mode ${version.mode}`, direction * PUNCTUATION_WEIGHT);
      if (file.binary) count2(path, `\0blob ${version.id}`, direction * WORD_WEIGHT);
    }
    for (const line of file.hunks.flatMap((hunk) => hunk.lines)) {
      if (line[0] === " ") continue;
      const weight = /[\p{L}\p{N}]/u.test(line) ? WORD_WEIGHT : PUNCTUATION_WEIGHT;
      count2(path, line.slice(1), line[0] === "+" ? weight : -weight);
    }
  }
  for (const [key, amount] of effect) if (!amount) effect.delete(key);
  return effect;
}
function sizeOf(effect) {
  let size = 0;
  for (const amount of effect.values()) size += Math.abs(amount);
  return size;
}
function addEffect(total, part, times) {
  for (const [key, amount] of part) total.set(key, (total.get(key) ?? 0) + times * amount);
}
function shrinkage(total, part, times) {
  let shrunk = 0;
  for (const [key, amount] of part) {
    const current = total.get(key) ?? 0;
    shrunk += Math.abs(current) - Math.abs(current + times * amount);
  }
  return shrunk;
}

// src/pairing/regroup.ts
var MAX_PASSES = 4;
var FIXUP_PREFIXES = /^((fixup|squash|amend)! )+/;
function regroup(series, links, settled) {
  const free = (current) => ({
    before: unlinked(current, "before", series.before.length).filter((index) => !settled.has(index)),
    after: unlinked(current, "after", series.after.length)
  });
  const squashed = gather(series, links, free(links), "before");
  return gather(series, squashed, free(squashed), "after");
}
function gather(series, links, free, many) {
  if (!free[many].length) return [...links];
  const one = many === "before" ? "after" : "before";
  const isPair = (link) => link.before.length === 1 && link.after.length === 1;
  const effects = series[many].map(effectOf);
  const hostOf = (index, partner) => {
    const unexplained = effectOf(series[one][index]);
    if (partner !== void 0) addEffect(unexplained, effects[partner], -1);
    return { index, partner, members: new Set(partner === void 0 ? [] : [partner]), unexplained };
  };
  const hosts = [
    ...links.filter(isPair).map((link) => hostOf(link[one][0], link[many][0])),
    ...free[one].map((index) => hostOf(index))
  ];
  const isFixup = (index, host) => {
    const subject = subjectOf(series[many][index]);
    const target = subject.replace(FIXUP_PREFIXES, "");
    return target !== subject && target === subjectOf(series[one][host.index]);
  };
  takeIn(hosts, free[many], effects, isFixup);
  const grouped = hosts.flatMap((host) => {
    releaseIdle(host, effects, isFixup);
    const mostlyExplained = 2 * sizeOf(host.unexplained) <= sizeOf(effectOf(series[one][host.index]));
    if (host.partner === void 0 && (host.members.size < 2 || !mostlyExplained)) return [];
    const members = [...host.members].sort((a, b) => a - b);
    return [many === "before" ? { before: members, after: [host.index] } : { before: [host.index], after: members }];
  });
  return [...links.filter((link) => !isPair(link)), ...grouped];
}
function takeIn(hosts, candidates, effects, isFixup) {
  const hostsWith = /* @__PURE__ */ new Map();
  for (const host of hosts) for (const [key, amount] of host.unexplained) if (amount) append(hostsWith, key, host);
  const tryToPlace = (index) => {
    const effect = effects[index];
    let best;
    for (const host of new Set([...effect.keys()].flatMap((key) => hostsWith.get(key) ?? []))) {
      const gain = shrinkage(host.unexplained, effect, -1);
      const fits = gain >= 0 || gain > -sizeOf(effect) && isFixup(index, host);
      if (fits && (!best || gain > best.gain)) best = { host, gain };
    }
    if (!best) return false;
    for (const key of effect.keys()) if (!best.host.unexplained.get(key)) append(hostsWith, key, best.host);
    addEffect(best.host.unexplained, effect, -1);
    best.host.members.add(index);
    return true;
  };
  let waiting = candidates;
  for (let pass = 0, count2 = 0; pass < MAX_PASSES && count2 !== waiting.length; pass++) {
    count2 = waiting.length;
    waiting = waiting.filter((index) => !tryToPlace(index));
  }
}
function releaseIdle(host, effects, isFixup) {
  for (const index of host.members) {
    if (index === host.partner || isFixup(index, host) || shrinkage(host.unexplained, effects[index], 1) < 0) continue;
    addEffect(host.unexplained, effects[index], 1);
    host.members.delete(index);
  }
}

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
    const ended = new Promise((resolve) => child.on("exit", resolve).on("error", resolve));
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

// src/comparison/base-change.ts
async function readBaseChange(git, before, after) {
  const [from, to] = [before.trees?.base, after.trees?.base];
  if (!git || !from || !to || from === to) return { files: /* @__PURE__ */ new Map(), renames: /* @__PURE__ */ new Map() };
  const files = new Map((await changedFiles(git, from, to)).map((change) => [change.path, change]));
  const lostOne = before.patches.some(
    (patch) => patch.files.some((file) => file.before && files.get(file.before.path)?.after === null)
  );
  const renames = /* @__PURE__ */ new Map();
  for (const { before: old, path } of lostOne ? await changedFiles(git, from, to, ["--find-renames"]) : [])
    if (old && old.path !== path) renames.set(old.path, path);
  return { files, renames };
}

// src/hunks/split.ts
function splitHunks(hunks) {
  const pieces = [];
  for (const { lines, heading, ...start } of hunks) {
    const skip = (from, context2) => {
      let at = from;
      while (at < lines.length && lines[at][0] === " " === context2) at++;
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
  let context2 = parts.above;
  for (const line of lines) {
    if (line[0] !== " ") context2 = parts.below;
    const part = line[0] === "-" ? parts.removed : line[0] === "+" ? parts.added : context2;
    part.push(line.slice(1));
  }
  return { at: beforeStart - 1 + parts.above.length, ...parts };
}
function changeKey(piece) {
  return piece.lines.filter((line) => line[0] !== " ").join("\n");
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
    return side ? rowsOf2(side, omitted, tagOf, options) : [];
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
function rowsOf2(side, omitted, tagOf, options) {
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
var MAX_RIVALS2 = 50;
function sharePieces(before, after, samePlace) {
  const shared = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const waiting = groupBy(after.keys(), (index) => changeKey(after[index]));
  let last = -1;
  for (const piece of before) {
    const rivals = waiting.get(changeKey(piece));
    if (!rivals) continue;
    while (rivals[0] <= last) rivals.shift();
    const change = changeOf(piece);
    const index = rivals.slice(0, MAX_RIVALS2).find((rival) => samePlace(change, changeOf(after[rival])));
    if (index === void 0) continue;
    shared[0].set(piece, index);
    shared[1].set(after[index], index);
    last = index;
  }
  return shared;
}

// src/comparison/message-diff.ts
var DEFAULT_CONTEXT = 1;
function messageDiff(patches, link, { context: context2 = DEFAULT_CONTEXT }) {
  const [before, after] = ["before", "after"].map((side) => link[side].map((at) => patches[side][at]));
  const namesake = (own, others) => own.find((patch) => others.some((other) => subjectOf(other) === subjectOf(patch))) ?? own.at(0);
  const [earlier, heir] = [namesake(before, after), namesake(after, before)];
  return after.flatMap((later, index) => {
    const showAuthor = earlier !== void 0 && later.author !== earlier.author;
    const hunks = diffLines(earlier && later === heir ? textOf(earlier, showAuthor) : [], textOf(later, showAuthor), {
      context: context2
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
var MAX_RIVALS3 = 20;
function findMoves(entries2) {
  const strays = (match2, side) => {
    if (match2.same || !side) return [];
    const kind = side.file.before ? Boolean(side.file.after) : side.file.after?.mode;
    return side.pieces.filter((piece) => !side.shared.has(piece)).map((piece) => [`${match2.path}\0${kind}\0${changeKey(piece)}`, piece]);
  };
  const losses = /* @__PURE__ */ new Map();
  for (const [from, matches] of entries2.entries())
    for (const [key, lost2] of matches.flatMap((match2) => strays(match2, match2.before)))
      append(losses, key, { from, lost: lost2 });
  const moves = [];
  for (const [to, matches] of entries2.entries()) {
    for (const match2 of matches) {
      for (const [key, gained] of strays(match2, match2.after)) {
        const rivals = losses.get(key) ?? [];
        const at = rivals.slice(0, MAX_RIVALS3).findIndex(({ from, lost: lost2 }) => from !== to && similarContext(changeOf(lost2), changeOf(gained)));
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
  const omitted = new Set(moved.flatMap(({ lost: lost2, gained }) => [lost2, gained]));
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
  const { id, shortId: shortId2, merge, files } = patches[index];
  return { id, shortId: shortId2, position: index + 1, subject: subjectOf(patches[index]), merge, empty: !files.length };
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

// src/comparison/landed.ts
async function findLanded(patches, candidates, { files: changes }, readBlob) {
  const undone = /* @__PURE__ */ new Map();
  const current = (path) => undone.has(path) ? undone.get(path) : changes.get(path)?.after;
  const undo = async (file) => {
    const { before, after } = file;
    const now = current(pathOf(file));
    if (!after) return now === null ? before : void 0;
    if (!now || before && before.path !== after.path && !file.copied && current(before.path) !== null)
      return void 0;
    if ((!before || modeChange(file)) && after.mode && now.mode !== after.mode) return void 0;
    const mode = before?.mode ?? now.mode;
    if (sameId(now.id, after.id)) return before && { mode, id: before.id };
    if (file.binary || after.mode === SUBMODULE_MODE) return void 0;
    if (!file.hunks.length) return before ? { ...now, mode } : void 0;
    const start = before ? await readBlob(before.id) : "";
    if (start === void 0) return void 0;
    const result = applyHunks(start, file.hunks);
    const undoIn = (text2) => text2 === void 0 ? void 0 : new Alignment(result, text2).transplant(reverseHunks(file.hunks));
    const text = undoIn(now.text ?? await readBlob(now.id));
    if (text === void 0 || undoIn(await readBlob(changes.get(after.path)?.before?.id)) !== void 0)
      return void 0;
    return before && { mode, text };
  };
  const landed = /* @__PURE__ */ new Set();
  for (const index of candidates.toReversed()) {
    const { files, merge } = patches[index];
    const saved = [];
    const set = (path, file) => {
      saved.push([path, undone.get(path)]);
      undone.set(path, file);
    };
    let complete = files.length > 0 && !merge;
    for (const file of files.toReversed()) {
      const earlier = complete ? await undo(file).catch(() => void 0) : void 0;
      complete = earlier !== void 0;
      if (earlier === void 0) break;
      if (file.after) set(file.after.path, null);
      if (file.before && !file.copied) set(file.before.path, earlier);
    }
    if (complete) landed.add(index);
    for (const [path, file] of complete ? [] : saved.reverse()) {
      if (file === void 0) undone.delete(path);
      else undone.set(path, file);
    }
  }
  return landed;
}

// src/git/replay.ts
async function replay(git, series, onto) {
  if (series.base === onto) return { tree: series.head, clean: true, conflictedPaths: [] };
  const root = await commitTree(git, series.base, "base");
  const sides = await Promise.all([commitTree(git, onto, "onto", root), commitTree(git, series.head, "series", root)]);
  const args = ["merge-tree", "--write-tree", "--name-only", "--no-messages", "-z", ...sides];
  const { stdout, status } = await git.run(args, { allow: [1] });
  const [tree, ...paths] = decodeText(stdout).split("\0").filter(Boolean);
  const movedAside = new RegExp(`~(${sides.join("|")})$`);
  return { tree, clean: status === 0, conflictedPaths: unique(paths.map((path) => path.replace(movedAside, ""))) };
}

// src/comparison/net-diff.ts
async function readNetDiff(git, [before, after], evidence, options) {
  const { filter } = options;
  const watch = (bytes) => checkPatchBytes("the net diff", bytes, options.limits);
  const diff = (trees, flags) => diffTrees(git, trees, flags, { watch });
  const { tree, clean, conflictedPaths } = await replay(git, before, after.base);
  const conflicted = new Set(conflictedPaths);
  const renames = clean ? ["--find-renames"] : [];
  const isConflicted = (file) => conflicted.has(pathOf(file).replace(/~[0-9a-f]{40,}$/, ""));
  const cleanFiles = async (flags) => (await diff([tree, after.head], [...renames, ...flags])).filter((file) => !isConflicted(file));
  const isWanted = (file) => pathsOf(file).some(filter.wanted);
  const context2 = options.context === void 0 ? [] : [`--unified=${options.context}`];
  const exact = await cleanFiles(context2);
  const shown = options.ignoreWhitespace ? withHunksOf(await cleanFiles([...context2, "-w"]), exact) : exact;
  const files = [
    ...shown.filter(isWanted).map((file) => cleanFile(file, filter)),
    ...await conflictedFiles(diff, [before, after], conflictedPaths.filter(filter.wanted), await evidence, options)
  ];
  let patch;
  if (options.patch) {
    const unreplayed = clean ? [] : (await diff([before.head, after.head], ["--binary"])).filter(isConflicted);
    patch = printPatch([...await cleanFiles(["--binary"]), ...unreplayed].filter(isWanted));
  }
  const total = exact.length + conflicted.size;
  return { changed: !clean || total > 0, files, outsidePaths: total - files.length, patch };
}
function withHunksOf(loose, exact) {
  const key = (file) => `${file.before?.path}\0${file.after?.path}`;
  const hunks = new Map(loose.map((file) => [key(file), file.hunks]));
  return exact.map((file) => ({ ...file, hunks: hunks.get(key(file)) ?? [] }));
}
function cleanFile(file, filter) {
  const excluded = pathsOf(file).every(filter.excluded);
  const count2 = (sign) => sum(file.hunks, ({ lines }) => countSign(lines, sign));
  const facts = factsOf(file);
  return {
    path: pathOf(file),
    conflicted: false,
    excluded,
    facts: facts.length || file.hunks.length ? facts : ["only whitespace changed"],
    added: count2("+"),
    removed: count2("-"),
    hunks: excluded ? [] : file.hunks
  };
}
async function conflictedFiles(diff, sides, paths, evidence, options) {
  if (!paths.length) return [];
  const [before, after] = await Promise.all(sides.map(({ base, head }) => diff([base, head], ["--find-renames"])));
  const files = [];
  for (const path of paths) {
    const concerns = (file) => pathsOf(file).some((each) => each === path || evidence.renames.get(each) === path);
    const excluded = options.filter.excluded(path);
    const matches = excluded ? [] : await matchFiles(before.filter(concerns), after.filter(concerns), evidence);
    const hunks = matches.flatMap((match2) => {
      const dual = dualDiff(match2, options);
      return dual.hunks.length ? dual.hunks : lastResort(match2, dual);
    });
    files.push({ path, conflicted: true, excluded, hunks });
  }
  return files;
}

// src/comparison/path-filter.ts
import { posix } from "node:path";
var KNOWN_MAGIC = ["top", "exclude", "literal", "glob", "icase"];
async function pathFilter({ paths = [], exclude = [] }, prefix) {
  if (!paths.length && !exclude.length) return { wanted: () => true, excluded: () => false };
  const { default: picomatch } = await import("./action/picomatch-ZHJLYL37.js");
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

// src/comparison/request.ts
function limitsOf({ maxCommits, maxPatchMib }) {
  return { maxCommits: maxCommits ?? DEFAULT_LIMITS.maxCommits, maxPatchMib: maxPatchMib ?? DEFAULT_LIMITS.maxPatchMib };
}

// src/comparison/compare.ts
async function compareSides(sides, options) {
  const { before, after, workspace } = sides;
  const shown = { ...options, filter: await pathFilter(options, sides.prefix), limits: limitsOf(options) };
  const baseChange = readBaseChange(workspace?.git, before, after);
  const evidence = baseChange.then(
    ({ renames }) => ({
      readBlob: async (id) => workspace?.blobs.read(id),
      renames,
      trustText: Boolean(before.mail ?? after.mail)
    })
  );
  const findEntries = async () => {
    const { links, landed } = await linkCommits(sides, options, baseChange, evidence);
    return buildEntries({ before: before.patches, after: after.patches }, links, landed, await evidence, shown);
  };
  const [net, entries2] = await Promise.all([
    workspace && before.trees && after.trees && readNetDiff(workspace.git, [before.trees, after.trees], evidence, shown),
    findEntries(),
    evidence
  ]);
  const changed = net ? net.changed : !await sameByText(sides, entries2, await evidence);
  const touches = (patches, commits) => commits.some(({ position }) => patches[position - 1].files.flatMap(pathsOf).some(shown.filter.wanted));
  return {
    version: 1,
    verdict: changed ? "changed" : verdictOnSameCode(entries2),
    basis: net ? "replay" : "patches",
    before: endsOf(before),
    after: endsOf(after),
    entries: entries2.filter(
      (entry) => !options.paths?.length || touches(before.patches, entry.before) || touches(after.patches, entry.after)
    ),
    netDiff: net?.files ?? null,
    outsidePaths: net?.outsidePaths ?? 0,
    netPatch: net?.patch
  };
}
async function linkCommits(sides, { creationFactor = DEFAULT_CREATION_FACTOR, classic, onProgress }, baseChange, evidence) {
  const [before, after] = [sides.before.patches, sides.after.patches];
  let links = await pairByContent(before, after, { creationFactor, onProgress });
  let landed = /* @__PURE__ */ new Set();
  if (!classic) {
    links = pairByName(before, after, links);
    landed = await findLanded(
      before,
      unlinked(links, "before", before.length),
      await baseChange,
      (await evidence).readBlob
    );
    links = regroup({ before, after }, links, landed);
  }
  return { links: inListingOrder(links, before.length, after.length), landed };
}
function verdictOnSameCode(entries2) {
  const inPlace = entries2.every(
    ({ status, reordered }) => !reordered && (status === "unchanged" || status === "reworded")
  );
  if (!inPlace) return "reorganized";
  return entries2.some(({ status }) => status === "reworded") ? "reworded" : "unchanged";
}
async function sameByText({ before, after }, entries2, evidence) {
  if (verdictOnSameCode(entries2) !== "reorganized") return true;
  const [earlier, later] = [before, after].map((series) => combinePatches(series.patches));
  if (!earlier.exact || !later.exact) return false;
  return (await matchFiles(earlier.files, later.files, evidence)).every((match2) => match2.same);
}
function endsOf({ base, head, mail }) {
  return { base, head, mailVersion: mail?.version };
}

// src/git/fetch.ts
var REMOTE = "origin";
var FETCH = ["fetch", "--quiet", "--no-tags", "--no-write-fetch-head", "--recurse-submodules=no", "--stdin"];
var IDS_PER_FETCH = 2e4;
var [FIRST_BASE_DEPTH, DEPTH_GROWTH, WHOLE_HISTORY] = [16, 4, 2 ** 31 - 1];
function remoteConfig(url, authorization) {
  return [
    [`remote.${REMOTE}.url`, url],
    [`remote.${REMOTE}.promisor`, "true"],
    [`remote.${REMOTE}.partialclonefilter`, "blob:none"],
    [`http.${url}.extraheader`, `Authorization: ${authorization}`],
    ["http.lowspeedlimit", "1"],
    ["http.lowspeedtime", "60"],
    ["protocol.version", "2"]
  ];
}
function isLostObject(error) {
  return error instanceof GitError && /not our ref|unadvertised object/.test(error.message);
}
var whileFetching = (error, usualMs) => {
  if (!(error instanceof GitError) || isLostObject(error) || /Authentication failed|could not read Username|not found/.test(error.message))
    return void 0;
  return /^git fetch|promisor/.test(error.message) ? usualMs : void 0;
};
var Fetcher = class {
  #workspace;
  #retrier;
  constructor(workspace, retrier) {
    this.#workspace = workspace;
    this.#retrier = retrier;
  }
  async fetch(remotes) {
    const { git } = this.#workspace;
    const ranges = [];
    for (const remote of remotes) ranges.push(await this.#fetchCommits(remote));
    const sides = await Promise.all(ranges.map((range) => listCommits(git, range)));
    const commits = sides.flat();
    const ends = unique([...remotes.map(({ base }) => base), ...sides.flatMap(boundaryOf)]);
    const endTrees = await git.lines(["rev-list", "--no-walk", "--no-commit-header", "--format=%T", ...ends, "--"]);
    await this.#fetchObjects([...endTrees, ...commits.map(({ tree }) => tree)]);
    await this.#fetchObjects(await this.#touchedBlobs(remotes, commits));
    return ranges;
  }
  async #fetchCommits({ head, tip, base, length }) {
    const { git } = this.#workspace;
    await this.#deepen([head], length + 1);
    let range = { head, excluded: [base] };
    for (let depth = FIRST_BASE_DEPTH; await countCommits(git, range) > length && depth < WHOLE_HISTORY; depth *= DEPTH_GROWTH) {
      range = { head, excluded: unique([base, tip]) };
      await this.#deepen(range.excluded, depth);
      if (!this.#workspace.shallowCommits.length) break;
    }
    return range;
  }
  async #deepen(ids, depth) {
    await this.#run(ids, ["--filter=tree:0", `--depth=${depth}`]);
    const { git, shallowCommits } = this.#workspace;
    if (!shallowCommits.length) return;
    const [present, raw] = await Promise.all([
      this.#presentObjects(),
      git.text(["cat-file", "--batch"], { input: `${shallowCommits.join("\n")}
` })
    ]);
    const complete = /* @__PURE__ */ new Set();
    for (const [, id, parents] of raw.matchAll(/^(\w+) commit \d+\ntree \w+\n((?:parent \w+\n)*)/gm))
      if (parents.split("\n").every((line) => !line || present.has(line.slice("parent ".length)))) complete.add(id);
    this.#workspace.shallowCommits = shallowCommits.filter((id) => !complete.has(id));
  }
  async #touchedBlobs([before, after], commits) {
    const { git } = this.#workspace;
    const ids = (merges) => commits.filter(({ parents }) => parents.length > 1 === merges).map(({ id }) => id);
    const [own, merged, baseChange, ...whole] = await Promise.all([
      filesChangedBy(git, ids(false)),
      filesChangedBy(git, ids(true)),
      changedFiles(git, before.base, after.base),
      ...[before, after].map(({ base, head }) => changedFiles(git, base, head))
    ]);
    const touched = own.concat(...whole);
    const paths = new Set(touched.map(({ path }) => path));
    const changes = touched.concat(merged.concat(baseChange).filter(({ path }) => paths.has(path)));
    return changes.flatMap(
      ({ before: before2, after: after2 }) => [before2, after2].flatMap((file) => file && file.mode !== SUBMODULE_MODE ? file.id : [])
    );
  }
  async #fetchObjects(ids) {
    const present = await this.#presentObjects();
    const missing = unique(ids).filter((id) => !present.has(id));
    for (let at = 0; at < missing.length; at += IDS_PER_FETCH)
      await this.#run(missing.slice(at, at + IDS_PER_FETCH), ["--filter=blob:none"]);
  }
  /** Asking git about a missing object would fetch it, and for a commit all of history with it. */
  async #presentObjects() {
    return new Set(
      await this.#workspace.git.lines([
        "cat-file",
        "--batch-all-objects",
        "--unordered",
        "--batch-check=%(objectname)"
      ])
    );
  }
  async #run(ids, flags) {
    const options = { input: `${ids.join("\n")}
`, config: { "fetch.negotiationAlgorithm": "noop" } };
    await this.#retrier.run(() => this.#workspace.git.run([...FETCH, ...flags, REMOTE], options), whileFetching);
  }
};

// src/progress.ts
function throttleProgress(intervalMs, show) {
  let last = Date.now();
  return ({ step, done, total }) => {
    if (Date.now() - last < intervalMs) return;
    last = Date.now();
    show(`${step}: ${done} of ${total}`);
  };
}

// src/action/remote-comparison.ts
var PROGRESS_INTERVAL_MS = 5e3;
var SHA1_LENGTH = 40;
async function compareRemote({ inputs, url, retrier }, remotes, names) {
  const { limits, creationFactor, exclude } = inputs;
  for (const [index, { length }] of remotes.entries()) checkCommitCount(names[index], length, limits);
  const credentials = Buffer.from(`x-access-token:${inputs.token}`).toString("base64");
  setSecret(credentials);
  const workspace = new Workspace({
    objectFormat: remotes[0].head.length === SHA1_LENGTH ? "sha1" : "sha256",
    config: remoteConfig(`${url}.git`, `basic ${credentials}`),
    env: { GIT_TERMINAL_PROMPT: "0", GCM_INTERACTIVE: "Never" },
    parentDirectory: process.env.RUNNER_TEMP || void 0
  });
  try {
    await requireGitVersion(workspace.git);
    log.info(`Fetching ${remotes.map(({ base, head }, index) => `${names[index]} (${base}..${head})`).join(" and ")}`);
    const ranges = await new Fetcher(workspace, retrier).fetch(remotes);
    const onProgress = throttleProgress(PROGRESS_INTERVAL_MS, log.info);
    return await retrier.run(async () => {
      const [before, after] = await Promise.all(
        ranges.map(
          (range, index) => readRange(workspace, names[index], range, { limits, merges: "remerge", onProgress })
        )
      );
      return compareSides({ before, after, workspace, prefix: "" }, { ...limits, creationFactor, exclude, onProgress });
    }, whileFetching);
  } catch (error) {
    throw isLostObject(error) ? new Incomparable(`GitHub no longer has a commit that is needed (${messageOf(error)}).`) : error;
  } finally {
    await workspace.close();
  }
}

// src/action/findings.ts
async function carryOut(job, { before, after, history, reviewed, remarks }) {
  const forkPoints = history && new ForkPoints(job.client, job.graph, history);
  const compareFrom = async (side) => compareRemote(job, await findRanges(job, [side, after], forkPoints), [side.name, after.name]);
  const comparison = await compareFrom(before);
  const more = [];
  const [oldBase, newBase] = [before.version.start, after.version.end].map((time) => forkPoints?.branchAt(time));
  if (oldBase && newBase && oldBase !== newBase)
    more.push(["base changed from ", { quoted: oldBase }, " to ", { quoted: newBase }]);
  let earlier;
  try {
    const title = reviewed && [
      "Since the last review (",
      { quoted: reviewed.login },
      ", on ",
      ...nameOf(reviewed.name),
      ")"
    ];
    earlier = reviewed && title && { title, comparison: await compareFrom(reviewed) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    log.warning(`The changes since the last review are left out: ${error.message}`);
    more.push(["the last review was of an earlier version, which could not be compared"]);
  }
  const commitUrl = `${job.url}/commit/`;
  return {
    comparison,
    options: {
      beforeName: before.name,
      afterName: after.name,
      baseName: after.base ? void 0 : newBase,
      commitUrl,
      remarks: [...more, ...remarks],
      earlier,
      footer: footerOf(comparison, history, commitUrl)
    }
  };
}

// src/github/documents.ts
var TIMELINE = `query($owner: String!, $name: String!, $number: Int!, $cursor: String) {
  repository(owner: $owner, name: $name) {
    pullRequest(number: $number) {
      timelineItems(first: 100, after: $cursor, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT, BASE_REF_FORCE_PUSHED_EVENT,
          BASE_REF_CHANGED_EVENT, AUTOMATIC_BASE_CHANGE_SUCCEEDED_EVENT, PULL_REQUEST_REVIEW]) {
        pageInfo { hasNextPage endCursor }
        nodes {
          __typename
          ... on HeadRefForcePushedEvent { createdAt beforeCommit { oid } afterCommit { oid } }
          ... on BaseRefForcePushedEvent { createdAt beforeCommit { oid } afterCommit { oid } }
          ... on BaseRefChangedEvent { createdAt oldBase: previousRefName newBase: currentRefName }
          ... on AutomaticBaseChangeSucceededEvent { createdAt oldBase newBase }
          ... on PullRequestReview { submittedAt author { __typename login } commit { oid } }
        }
      }
    }
  }
}`;
var VIEWER = "query { viewer { login } }";
var HIDE_COMMENT = `mutation($id: ID!) {
  minimizeComment(input: { subjectId: $id, classifier: OUTDATED }) { minimizedComment { isMinimized } }
}`;

// src/github/marker.ts
var VERSION = 1;
var MARKER = /\s*<!-- range-diff-action:(\d+) (\{[^\n<>]*\}) -->\s*$/;
var MAX_MARKER_LENGTH = 1e3;
function withMarker(text, marker) {
  return `${text}${text.includes("\n") ? "\n\n" : " "}<!-- range-diff-action:${VERSION} ${JSON.stringify(marker)} -->`;
}
function splitMarker(body) {
  const match2 = MARKER.exec(body.slice(-MAX_MARKER_LENGTH));
  if (!match2) return void 0;
  try {
    const marker = JSON.parse(match2[2]);
    const valid = marker.kind === "push" ? isObjectId(marker.after) : marker.kind === "request";
    return valid ? { text: body.slice(0, -match2[0].length), marker } : void 0;
  } catch {
    return void 0;
  }
}

// src/github/comments.ts
var DEFAULT_LOGIN = "github-actions[bot]";
var Conversation = class {
  #client;
  #path;
  #login;
  constructor(client, number) {
    this.#client = client;
    this.#path = `/issues/${number}/comments`;
  }
  /** Oldest first. Anyone can copy a marker, and all workflows share one account, so both must fit. */
  async ownComments() {
    const own = [];
    for await (const page of this.#client.pages(this.#path)) {
      for (const { id, node_id: nodeId, html_url: url, body, user, minimized } of page) {
        const parts = splitMarker(body ?? "");
        if (parts && await this.#isSelf(user)) own.push({ id, nodeId, url, ...parts, hidden: Boolean(minimized) });
      }
    }
    return own;
  }
  /** Returns the comment's address. */
  async post(text, marker) {
    const findStored = async () => {
      const stored = (await this.ownComments()).find(
        (comment) => JSON.stringify(comment.marker) === JSON.stringify(marker)
      );
      return stored && { html_url: stored.url };
    };
    return (await this.#client.write("POST", this.#path, { body: withMarker(text, marker) }, findStored)).html_url;
  }
  async edit(comment, text, marker) {
    const body = withMarker(text, marker);
    if (body !== withMarker(comment.text, comment.marker))
      await this.#client.write("PATCH", `/issues/comments/${comment.id}`, { body });
    return comment.url;
  }
  async hide({ nodeId }) {
    await this.#client.graphql(HIDE_COMMENT, { id: nodeId });
  }
  async acknowledge(commentId) {
    await this.#client.write("POST", `/issues/comments/${commentId}/reactions`, { content: "eyes" });
  }
  async #isSelf(author) {
    this.#login ??= this.#findLogin();
    const login = await this.#login;
    return author?.login === login || author?.type === "Bot" && author.login === `${login}[bot]`;
  }
  async #findLogin() {
    const viewer = async () => (await this.#client.graphql(VIEWER)).viewer;
    for (const ask of [viewer, () => this.#client.user()]) {
      try {
        return (await ask()).login;
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
      }
    }
    return DEFAULT_LOGIN;
  }
};

// src/action/succession.ts
function isSamePush(first, second) {
  const agree = (a, b) => !a || !b || a === b;
  return first.after === second.after && agree(first.before, second.before) && agree(first.iteration, second.iteration);
}
function isEarlierPush(other, own, head) {
  if (other.iteration && own.iteration && other.iteration !== own.iteration) return other.iteration < own.iteration;
  return own.after === head || other.after === own.before;
}

// src/action/publish.ts
var MAX_BYTES = 65e3;
var MIN_BYTES = 1e3;
var UPDATE_RESERVE = 0.1;
var MAX_HIDDEN_AT_ONCE = 10;
var KEPT_REPORT = "\n\n<!-- range-diff-action:kept -->\n\n---\n\n";
async function publish(job, pull, marker, compose, supersedes = true) {
  if (job.inputs.comment === "none") return;
  const conversation = new Conversation(job.client, pull.number);
  try {
    const own = await conversation.ownComments();
    if (marker.kind === "request") {
      const repeated2 = own.find((comment) => comment.marker.kind === "request" && comment.marker.key === marker.key);
      return await write(conversation, repeated2, marker, compose);
    }
    const automatic = own.filter((comment) => comment.marker.kind === "push");
    const repeated = automatic.find((comment) => isSamePush(comment.marker, marker));
    const earlier = automatic.filter(
      (comment) => comment !== repeated && isEarlierPush(comment.marker, marker, pull.head.sha)
    );
    if (job.inputs.comment === "update") {
      const last = automatic.at(-1);
      if (last && last !== repeated && !earlier.includes(last))
        return log.notice("The comment reports a later push, so it stays. This report is in the job summary.");
      return await update(conversation, last, last === repeated, marker, compose, supersedes);
    }
    await write(conversation, repeated, marker, compose);
    if (supersedes)
      await hide(
        conversation,
        earlier.filter((comment) => !comment.hidden && (marker.changed || !comment.marker.changed))
      );
  } catch (error) {
    if (!isApiError(error, 403, 404, 410)) throw error;
    if (/locked/i.test(error.reason))
      return log.warning("No comment was posted, because the conversation is locked. The report is in the job summary.");
    log.notice(
      `No comment was posted, because the token may not write here (${error.reason}). The report is in the job summary. To get comments, grant pull-requests: write; for pull requests from forks, run on workflow_run or pull_request_target.`
    );
  }
}
function update(conversation, last, isRerun, marker, compose, supersedes) {
  const [newest, older] = last?.marker.changed ? last.text.split(KEPT_REPORT) : [];
  const kept = marker.changed && supersedes ? void 0 : older ?? (isRerun ? void 0 : newest);
  if (!kept) return write(conversation, last, marker, (maxBytes) => compose(maxBytes * (1 - UPDATE_RESERVE)));
  return write(conversation, last, { ...marker, changed: true }, async (maxBytes) => {
    const tail = KEPT_REPORT + (bytesOf(kept) + MIN_BYTES < maxBytes ? kept : kept.split("\n")[0]);
    return await compose(maxBytes - bytesOf(tail)) + tail;
  });
}
async function write(conversation, existing, marker, compose, maxBytes = MAX_BYTES) {
  const text = await compose(maxBytes);
  try {
    setOutput(
      "comment-url",
      await (existing ? conversation.edit(existing, text, marker) : conversation.post(text, marker))
    );
  } catch (error) {
    if (existing && isApiError(error, 404)) return write(conversation, void 0, marker, compose, maxBytes);
    const smaller = Math.min(maxBytes, bytesOf(text)) / 2;
    if (!isApiError(error, 413, 422) || !/too (long|large)/i.test(error.reason) || smaller < MIN_BYTES / 4) throw error;
    log.info("The server takes no comment this long, so it is cut further.");
    return write(conversation, existing, marker, compose, smaller);
  }
}
async function hide(conversation, outdated) {
  try {
    for (const comment of outdated.slice(-MAX_HIDDEN_AT_ONCE)) await conversation.hide(comment);
  } catch (error) {
    log.warning(`Could not hide an earlier comment: ${messageOf(error)}`);
  }
}

// src/action/report-files.ts
import { mkdtempSync as mkdtempSync2, writeFileSync as writeFileSync2 } from "node:fs";
import { tmpdir as tmpdir2 } from "node:os";
import { basename, dirname, join as join2 } from "node:path";

// src/render/data.ts
function renderJson(comparison) {
  return `${JSON.stringify(comparison, null, 2)}
`;
}

// src/render/html/diff.ts
var ROW_HEIGHT = 20;
var SLICE_ROWS = 200;
var WORD = /[\p{L}\p{N}\p{M}_]+|\s+|./gsu;
var MAX_WORDS_DIFFED = 2e3;
var OUTER_CLASSES = { "": "plain", " ": "", "-": "earlier", "+": "later" };
var INNER_CLASSES = { " ": "", "-": "del", "+": "add", "\\": "fact" };
function blockHtml({ title, rows }) {
  const slices = [];
  for (let at = 0; at < rows.length; at += SLICE_ROWS) {
    const slice = rows.slice(at, at + SLICE_ROWS);
    slices.push(
      `<div class="rows" style="--height:${slice.length * ROW_HEIGHT}px">${slice.map(rowHtml).join("")}</div>`
    );
  }
  return `<div class="diff"><h3>${escapeHtml(title)}</h3>${slices.join("")}</div>`;
}
function rowHtml({ outer, inner, text, counterpart }) {
  const classes = `${OUTER_CLASSES[outer]} ${INNER_CLASSES[inner]}`.trim();
  const content = counterpart === void 0 ? escapeHtml(text) : markWords(text, counterpart);
  return `<div class="${classes}"><i>${outer}</i><b>${inner}</b>${content}</div>
`;
}
function markWords(text, other) {
  const [words, otherWords] = [text, other].map((line) => line.match(WORD) ?? []);
  const html = (from, to) => escapeHtml(words.slice(from, to).join(""));
  let marked = "";
  let next = 0;
  for (const [start, end] of changedSpans(words, otherWords)) {
    if (start >= end) continue;
    marked += `${html(next, start)}<mark>${html(start, end)}</mark>`;
    next = end;
  }
  return marked + html(next);
}
function changedSpans(words, other) {
  if (words.length + other.length > MAX_WORDS_DIFFED) {
    const first = words.findIndex((word, at) => word !== other.at(at));
    const last = words.findLastIndex((word, at) => word !== other.at(at - words.length));
    return first < 0 ? [] : [[first, last + 1]];
  }
  const differ = new Differ();
  return differ.edits(differ.tokenize(words), differ.tokenize(other)).map((edit) => [edit.beforeStart, edit.beforeEnd]);
}

// src/render/html/style.ts
var COMMIT_HEIGHT = 28;
var STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --panel: #f6f8fa; --border: #d1d9e0; --text: #1f2328; --muted: #59636e; --link: #0969da;
  --green: #116329; --green-dim: #4a7656; --green-back: #dafbe1; --green-word: #aceebb;
  --red: #a40e26; --red-dim: #96595f; --red-back: #ffebe9; --red-word: #ffcecb;
  --amber: #8a5700; --amber-back: #fff8c5; --purple: #8250df;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --panel: #151b23; --border: #3d444d; --text: #f0f6fc; --muted: #9198a1; --link: #4493f8;
    --green: #7ee787; --green-dim: #6a9f76; --green-back: #12301f; --green-word: #1b5430;
    --red: #ffa198; --red-dim: #b9807d; --red-back: #3a181d; --red-word: #70252a;
    --amber: #e3b341; --amber-back: #352a0e; --purple: #d2a8ff;
  }
}
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 1200px; padding: 16px; background: var(--page); color: var(--text);
  font: 14px/1.5 system-ui, sans-serif }
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }
code, .diff { font: 12px/20px ui-monospace, Menlo, Consolas, "Liberation Mono", monospace }
h1 { margin: 0 0 8px; font-size: 20px; font-weight: 400; overflow-wrap: anywhere }
h1 code { font-size: 90% }
h2 { margin: 0; font-size: 14px; overflow-wrap: anywhere }
p { margin: 8px 0; color: var(--muted); overflow-wrap: anywhere }
.modified { --status: var(--amber) }
.added { --status: var(--green) }
.dropped { --status: var(--red) }
.squashed, .split { --status: var(--purple) }
.reworded, .reordered, .landed { --status: var(--link) }
.unchanged { --status: var(--muted) }
.status { color: var(--status); font-weight: 600 }

.pairing { display: grid; grid-template-columns: minmax(0, 1fr) clamp(36px, 10vw, 120px) minmax(0, 1fr); margin: 16px 0 }
.pairing ol { margin: 0; padding: 0; list-style: none }
.pairing li { height: ${COMMIT_HEIGHT}px; padding: 2px 0 }
.pairing li a { display: flex; gap: 8px; align-items: center; height: 100%; padding: 0 8px; white-space: nowrap;
  border-left: 3px solid var(--status); border-radius: 3px; background: var(--panel); color: var(--text) }
.pairing .unchanged a, .pairing code { color: var(--muted) }
.pairing .position { min-width: 2ch; text-align: right }
.pairing .subject { flex: 1; overflow: hidden; text-overflow: ellipsis }
.pairing .status { font-size: 12px }
.pairing svg { width: 100% }
.pairing path { fill: none; stroke: var(--status); stroke-width: 2; vector-effect: non-scaling-stroke }
.pairing path.unchanged { stroke-width: 1 }
@media (max-width: 700px) { .pairing code, .pairing .status { display: none } }

section { margin: 16px 0; border: 1px solid var(--border); border-radius: 6px; content-visibility: auto;
  contain-intrinsic-size: auto var(--height) }
section header { display: flex; flex-wrap: wrap; gap: 0 16px; padding: 8px 12px; background: var(--panel) }
section header p { flex-basis: 100%; margin: 0 }
section:not(:has(.diff)) { margin: 8px 0 }
section > p { margin: 8px 12px }
nav { margin-left: auto; white-space: nowrap; word-spacing: 8px }
.diff { border-top: 1px solid var(--border); tab-size: 4 }
.diff h3 { margin: 0; padding: 2px 12px; color: var(--purple); font: inherit; overflow-wrap: anywhere }
.rows { content-visibility: auto; contain-intrinsic-size: auto var(--height) }
.rows div { padding-left: 40px; text-indent: -40px; white-space: pre-wrap; overflow-wrap: anywhere }
.rows i, .rows b { display: inline-block; width: 20px; text-indent: 0; text-align: center; font: inherit; user-select: none }
.add { color: var(--green); --back: var(--green-back); --word: var(--green-word) }
.del { color: var(--red); --back: var(--red-back); --word: var(--red-word) }
.fact { color: var(--amber); --back: var(--amber-back) }
.plain, .later { background: var(--back) }
.later { font-weight: 700 }
.earlier { color: var(--muted); --word: var(--panel) }
.earlier.add { color: var(--green-dim) }
.earlier.del { color: var(--red-dim) }
.earlier > i { background: var(--red); color: var(--page) }
.later > i { background: var(--green); color: var(--page) }
mark { border-radius: 2px; background: var(--word, var(--amber-back)); color: inherit }
.earlier mark { outline: 1px solid var(--border) }
.legend i { padding: 0 6px; font-style: normal }
`;

// src/render/html/pairing.ts
function anchorOf(entryIndex) {
  return `commit-${entryIndex + 1}`;
}
function pairingHtml(entries2, titles) {
  const [before, after] = ["before", "after"].map(
    (side) => entries2.flatMap((entry, index) => entry[side].map((commit) => ({ commit, entry, index }))).sort((a, b) => a.commit.position - b.commit.position)
  );
  const list = (items, told) => {
    const html = items.map(({ commit, entry, index }) => {
      const [word, subject] = [statusWord(entry), escapeHtml(visible(commit.subject))];
      const status = word !== "unchanged" && told(entry) ? `<span class="status">${word}</span>` : "";
      const label = `<span class="position">${commit.position}</span> <code>${escapeHtml(commit.shortId)}</code> <span class="subject">${subject}</span>`;
      return `<li class="${word}"><a href="#${anchorOf(index)}" title="${subject}">${label} ${status}</a></li>
`;
    });
    return `<ol>${html.join("")}</ol>`;
  };
  const heights = new Map(
    [before, after].flatMap((items) => items.map(({ commit }, row) => [commit, (row + 0.5) * COMMIT_HEIGHT]))
  );
  const lines = entries2.flatMap(
    (entry) => entry.before.flatMap(
      (from) => entry.after.map((to) => {
        const [left, right] = [heights.get(from), heights.get(to)];
        return `<path class="${statusWord(entry)}" d="M0 ${left}C50 ${left} 50 ${right} 100 ${right}"/>`;
      })
    )
  );
  const height = Math.max(before.length, after.length) * COMMIT_HEIGHT;
  return `<div class="pairing" id="commits"><h2>${titles[0]}</h2><span></span><h2>${titles[1]}</h2>
${list(before, (entry) => !entry.after.length)}
<svg height="${height}" viewBox="0 0 100 ${height}" preserveAspectRatio="none" aria-hidden="true">${lines.join("")}</svg>
${list(after, () => true)}</div>`;
}

// src/render/html/html.ts
var HEADER_HEIGHT = 60;
var inline2 = (phrase) => spell(phrase, (text) => `<code>${escapeHtml(visible(text))}</code>`);
function renderHtml(comparison, options = {}) {
  const { entries: entries2, netDiff } = comparison;
  const { verdict, rest } = headline(comparison, options);
  const [before, after] = sideNames(comparison, options).map(inline2);
  const stops = entries2.flatMap((entry, index) => entry.status === "unchanged" ? [] : anchorOf(index));
  if (netDiff?.length) stops.push("net-diff");
  const places = new Map(stops.map((id, at) => [id, at]));
  const navigation = (id) => {
    const at = places.get(id) ?? Number.NaN;
    const links = Object.entries({ previous: stops[at - 1], next: stops[at + 1], commits: "commits" });
    return `<nav>${links.flatMap(([text, target]) => target ? `<a href="#${target}">${text}</a>` : []).join(" ")}</nav>`;
  };
  const sections = entries2.map(
    (entry, index) => sectionHtml(anchorOf(index), entryHeader(entry, navigation(anchorOf(index)), options), entrySection(entry))
  );
  if (netDiff?.length) {
    const about = `<p>What changed in the end, without the base\u2019s changes: ${netSize(netDiff)}</p>`;
    sections.push(sectionHtml("net-diff", `<h2>Net diff</h2>${navigation("net-diff")}${about}`, netSection(netDiff)));
  }
  const legend = `<span class="earlier"><i>-</i> only in ${before}</span> \xB7 <span class="later"><i>+</i> only in ${after}</span>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(spell(verdict))}</title>
<style>${STYLE}</style>
<h1><b>${inline2(verdict)}</b>${inline2(rest)}</h1>
${netDiff?.length ? '<p><a href="#net-diff">Go to the net diff</a></p>' : ""}
${entries2.length ? pairingHtml(entries2, [before, after]) : ""}
${stops.length ? `<p class="legend">${legend} \xB7 the second sign and the colour are the patch\u2019s own</p>` : ""}
${sections.join("\n")}
</html>
`;
}
function entryHeader(entry, navigation, { commitUrl }) {
  const link = ({ id, shortId: shortId2, position }) => {
    const name = `<code>${escapeHtml(shortId2)}</code>`;
    return `${position}&nbsp;${commitUrl ? `<a href="${escapeHtml(commitUrl + id)}">${name}</a>` : name}`;
  };
  const commits = [entry.before, entry.after].flatMap((side) => side.length ? side.map(link).join(", ") : []);
  const word = statusWord(entry);
  const title = `<span class="status ${word}">${word}</span> ${escapeHtml(visible(leadCommit(entry).subject))}`;
  return `<h2>${title}</h2>${navigation}<p>${[commits.join(" \u2192 "), ...remarksOn(entry)].join(" \xB7 ")}</p>`;
}
function sectionHtml(id, header, { blocks, notes }) {
  const height = HEADER_HEIGHT + ROW_HEIGHT * sum(blocks, ({ rows }) => rows.length + 1);
  const body = [...blocks.map(blockHtml), ...notes.map((note) => `<p>${inline2(note)}</p>`)];
  return `<section id="${id}" style="--height:${height}px"><header>${header}</header>${body.join("")}</section>`;
}

// src/action/report-files.ts
function writeReports(comparison, options) {
  const folder = mkdtempSync2(join2(process.env.RUNNER_TEMP || tmpdir2(), "range-diff-"));
  const [jsonPath, htmlPath] = ["json", "html"].map((extension) => join2(folder, `${basename(folder)}.${extension}`));
  writeFileSync2(jsonPath, renderJson(comparison));
  writeFileSync2(htmlPath, renderHtml(comparison, options));
  setOutput("json-path", jsonPath);
  setOutput("html-path", htmlPath);
  return htmlPath;
}
async function uploadReport(path, runUrl) {
  try {
    if (!process.env.ACTIONS_RUNTIME_TOKEN || !process.env.ACTIONS_RESULTS_URL)
      throw new Error("this runner offers no artifact storage");
    const { default: artifacts } = await import("./action/artifact-QVFTZ2QQ.js");
    const { id } = await artifacts.uploadArtifact(basename(path), [path], dirname(path), { skipArchive: true });
    return `${runUrl}/artifacts/${id}`;
  } catch (error) {
    log.warning(`The HTML report was not uploaded: ${messageOf(error)}. Set html-report: never to stop trying.`);
    return void 0;
  }
}

// src/action/report.ts
var SUMMARY_BYTES = 1e6;
async function report(job, plan) {
  let findings;
  try {
    findings = await carryOut(job, plan);
  } catch (error) {
    if (error instanceof Incomparable || error instanceof LimitError) return reportUnknown(job, plan, error.message);
    throw error;
  }
  const { comparison, options } = findings;
  const changed = comparison.verdict === "changed";
  const { verdict, rest } = headline(comparison, options);
  log.info(spell([...verdict, ...rest]));
  setOutput("verdict", comparison.verdict);
  setOutput("code-changed", changed);
  const compose = composer(job, findings, writeReports(comparison, options));
  const skipped = plan.marker.kind === "push" && comparison.verdict === "unchanged" && job.inputs.skip.includes("unchanged");
  try {
    if (plan.history && !skipped) {
      const elsewhere = `The [job summary](${job.runUrl}) has more.`;
      await publish(job, plan.history.pull, markerOf(plan, changed), (maxBytes) => compose(maxBytes, elsewhere));
    }
  } finally {
    await writeSummary(await compose(SUMMARY_BYTES, "The file that the `html-path` output names has it all."));
  }
}
function composer({ inputs, runUrl }, { comparison, options }, htmlPath) {
  let upload;
  return async (maxBytes, elsewhere) => {
    const { text, cut } = fitReport(comparison, { ...options, maxBytes, elsewhere });
    if (inputs.htmlReport === "always" || inputs.htmlReport === "auto" && cut)
      upload ??= uploadReport(htmlPath, runUrl);
    const url = await upload;
    if (!upload || !url && cut) return text;
    const link = url ? `[HTML report](${url})` : `[job summary](${runUrl})`;
    const remarks = [...options.remarks ?? [], ...cut ? [] : [[link]]];
    return fitReport(comparison, { ...options, maxBytes, remarks, elsewhere: `The ${link} has it all.` }).text;
  };
}
async function reportUnknown(job, plan, cause) {
  const { before, after, history } = plan;
  log.warning(`Could not compare ${before.name} with ${after.name}: ${cause}`);
  setOutput("verdict", "changed");
  const sides = inline([...nameOf(before.name), " \u2192 ", ...nameOf(after.name)]);
  const text = `**${sides}: could not compare, so assume that the code changed** \xB7 ${code(cause, Infinity)}`;
  await writeSummary(text);
  if (history) await publish(job, history.pull, markerOf(plan, true), async () => text, false);
}
function markerOf({ marker }, changed) {
  return marker.kind === "push" ? { ...marker, changed } : marker;
}
async function writeSummary(text) {
  if (process.env.GITHUB_STEP_SUMMARY) await summary.addRaw(text, true).write();
}

// src/github/timeline.ts
async function readTimeline(client, number) {
  const [owner, name] = client.site.repository.split("/");
  const items = [];
  for (let cursor = null, more = true; more; ) {
    const page = await client.graphql(TIMELINE, { owner, name, number, cursor });
    const { nodes, pageInfo } = page.repository.pullRequest.timelineItems;
    items.push(...nodes ?? []);
    cursor = pageInfo.endCursor;
    more = pageInfo.hasNextPage;
  }
  const [pushes, basePushes] = [[], []];
  const retargetings = [];
  const reviews = [];
  for (const item of items) {
    if (!item) continue;
    if ("beforeCommit" in item) {
      const list = item.__typename === "HeadRefForcePushedEvent" ? pushes : basePushes;
      list.push({
        time: Date.parse(item.createdAt),
        before: item.beforeCommit?.oid ?? null,
        after: item.afterCommit?.oid ?? null
      });
    } else if ("oldBase" in item) {
      retargetings.push({ time: Date.parse(item.createdAt), from: item.oldBase, to: item.newBase });
    } else if (item.submittedAt) {
      const { submittedAt, author, commit } = item;
      reviews.push({
        time: Date.parse(submittedAt),
        login: author?.login ?? "ghost",
        byBot: author?.__typename === "Bot",
        commit: commit?.oid ?? null
      });
    }
  }
  return { pushes, basePushes, retargetings, reviews: reviews.sort((a, b) => a.time - b.time) };
}

// src/github/history.ts
var NO_TIMELINE = { pushes: [], basePushes: [], retargetings: [], reviews: [] };
var History = class {
  pull;
  timeline;
  /** The updates of the head branch, where GitHub tells them. */
  activity;
  /** Why the timeline could not be read. Iterations then have no numbers. */
  failure;
  #pushes;
  constructor(pull, timeline, activity) {
    this.pull = pull;
    this.activity = activity;
    this.failure = timeline instanceof ApiError ? timeline : void 0;
    this.timeline = timeline instanceof ApiError ? NO_TIMELINE : timeline;
    const last = this.timeline.pushes.at(-1);
    const later = activity.filter(
      ({ forced, time }) => forced && time > (last?.time ?? this.opened) && time <= this.closed
    );
    const isLast = (update2) => !!last && (last.after ? update2?.after === last.after : update2?.before === last.before);
    this.#pushes = [...this.timeline.pushes, ...later.slice(isLast(later.at(0)) ? 1 : 0)];
  }
  get opened() {
    return Date.parse(this.pull.created_at) || 0;
  }
  get closed() {
    return this.pull.closed_at ? Date.parse(this.pull.closed_at) : Infinity;
  }
  /** Oldest first. The push at index i leads from iteration i + 1 to iteration i + 2. */
  get pushes() {
    return this.#pushes;
  }
  /** Each with its last head. */
  get iterations() {
    return [...this.#pushes, void 0].map((next, index) => ({
      head: next ? next.before : this.pull.head.sha,
      start: index ? this.#pushes[index - 1].time : this.opened,
      end: next?.time ?? this.closed,
      iteration: this.failure ? void 0 : index + 1
    }));
  }
  /** The index of a force-push that an event tells of. One that the timeline does not have yet is added. */
  locate(before, after, beforeIsLost) {
    const index = this.#pushes.findLastIndex(
      (push) => push.after === after && (push.before === before || !push.before || beforeIsLost) || !push.after && push.before === before
    );
    const superseded = index < this.#pushes.length - 1 && after === this.pull.head.sha && this.#pushes.at(-1)?.after !== after;
    if (index < 0 || superseded) return this.#add(before, after);
    this.#pushes[index] = { ...this.#pushes[index], before, after };
    return index;
  }
  /** Adds the push that must have happened if the head does not descend from the last one known. */
  async catchUpWithHead(graph) {
    const [last, head] = [this.#pushes.at(-1)?.after, this.pull.head.sha];
    if (last && last !== head && (await graph.relation(last, head))?.behind) this.#add(last, head);
  }
  #add(before, after) {
    return this.#pushes.push({ time: Number.MAX_SAFE_INTEGER, before, after }) - 1;
  }
  /** The latest iteration that began or ended with this commit. */
  versionAt(head) {
    const version = this.iterations.findLast(
      (each, index) => each.head === head || index > 0 && this.#pushes[index - 1].after === head
    );
    return version && { ...version, head };
  }
  /** The latest review by `login`, or else by anyone but the author and bots. */
  lastReview(login, until = Infinity) {
    const same = (first, second = "") => first.toLowerCase() === second.toLowerCase().replace(/\[bot\]$/, "");
    return this.timeline.reviews.findLast(
      (review) => review.time <= until && (login ? same(review.login, login) : !review.byBot && !same(review.login, this.pull.user?.login))
    );
  }
  /** What a review saw. Its time decides, and its commit counts only if the head of that time had it. */
  async reviewed({ time, commit }, graph) {
    const iterations = this.iterations;
    const version = iterations.findLast(({ start }) => start < time) ?? iterations[0];
    const head = tipAt(this.activity, time) ?? version.head;
    if (!commit || !head) return { ...version, head };
    if (await graph.isAncestor(commit, head)) return { ...version, head: commit };
    const older = this.versionAt(commit);
    return older && older.end <= time ? older : { ...version, head };
  }
};
async function readHistory(client, pull) {
  const { ref, repo } = pull.head;
  const [timeline, activity] = await Promise.all([
    readTimeline(client, pull.number).catch((error) => {
      if (error instanceof ApiError) return error;
      throw error;
    }),
    repo ? readActivity(client, ref, Date.parse(pull.created_at), repo.full_name) : []
  ]);
  return new History(pull, timeline, activity);
}

// src/action/plan.ts
function sideOf(version, name) {
  return {
    version,
    name: name ?? (version.iteration ? `v${version.iteration}` : version.head?.slice(0, 7) ?? "unknown")
  };
}
function distinctlyNamed(before, after) {
  if (before.name !== after.name || before.version.head === after.version.head) return { before, after };
  const byCommit = (side) => ({
    ...side,
    name: sideOf({ ...side.version, iteration: void 0 }).name
  });
  return { before: byCommit(before), after: byCommit(after) };
}

// src/action/push-plan.ts
async function planPush(job, pull, push) {
  const { inputs } = job;
  const [history, markers] = await Promise.all([readHistory(job.client, pull), pushMarkers(job, pull)]);
  const { before, after, forced } = await placePush(job, history, push);
  const identity = { kind: "push", before: before.head, after: push.after, iteration: after.iteration };
  const rerun = markers.find((marker) => isSamePush(marker, identity));
  const catchesUp = forced || inputs.onPush === "any" || !inputs.skip.includes("unchanged");
  const from = rerun ? rerun.from : catchesUp ? firstUnreported(history, markers, after, forced) : void 0;
  if (!forced && !from && (inputs.onPush === "force" || !before.head)) return void 0;
  if (history.failure)
    log.warning(`The timeline is not available, so the push is reported on its own: ${history.failure.message}`);
  const start = from && history.iterations.at(from - 1) || before;
  const missed = (after.iteration ?? 0) - (start.iteration ?? 0) - Number(forced);
  const remarks = from ? [[`includes ${count(missed, "earlier force-push", "earlier force-pushes")} that went unreported`]] : [];
  return {
    ...distinctlyNamed(sideOf(start), sideOf(after)),
    history,
    remarks,
    reviewed: await reviewedBefore(job, history, start, after),
    marker: { ...identity, from }
  };
}
async function pushMarkers({ client, inputs }, { number }) {
  const comments = inputs.comment === "none" ? [] : await new Conversation(client, number).ownComments().catch(() => []);
  return comments.flatMap(({ marker }) => marker.kind === "push" ? marker : []);
}
async function placePush({ graph }, history, push) {
  const { after } = push;
  const recorded = [...history.pushes, ...history.activity].findLast((each) => each.after === after);
  const before = push.before ?? recorded?.before ?? null;
  const relation = before ? await graph.relation(before, after) : void 0;
  const forced = before ? relation?.behind !== 0 : history.pushes.some((each) => each.after === after);
  if (forced) {
    const index = before ? history.locate(before, after, !relation) : history.pushes.findLastIndex((each) => each.after === after);
    const [earlier, later] = history.iterations.slice(index);
    return { before: earlier, after: { ...later, head: after }, forced };
  }
  const time = history.activity.findLast((update2) => update2.after === after)?.time ?? Infinity;
  const version = history.versionAt(after) ?? history.iterations.findLast(({ start }) => start <= time) ?? history.iterations[0];
  return {
    before: { ...version, head: before, end: Math.min(time, version.end) },
    after: { ...version, head: after },
    forced
  };
}
function firstUnreported(history, markers, after, forced) {
  const expected = (after.iteration ?? 0) - Number(forced);
  const reported = markers.map((marker) => marker.iteration ?? history.versionAt(marker.after)?.iteration ?? expected).filter((iteration) => iteration <= expected);
  if (!reported.length) return void 0;
  const unreported = history.iterations.slice(Math.max(...reported) - 1, expected - 1);
  return unreported.find(({ head }) => head)?.iteration;
}
async function reviewedBefore({ graph }, history, start, after) {
  const review = history.lastReview(void 0, after.end);
  if (!review || review.time > start.end) return void 0;
  const version = await history.reviewed(review, graph);
  return version.head === start.head ? void 0 : { ...sideOf(version), login: review.login };
}

// src/action/request-plan.ts
import { createHash } from "node:crypto";
var ALL_TIME = { start: 0, end: Infinity };
async function planRequest(job, request) {
  const history = request.pull && await readHistory(job.client, request.pull);
  await history?.catchUpWithHead(job.graph);
  const named = (text) => text ? resolveSide(job, history, text, request.reviewer) : void 0;
  const [before, after] = await Promise.all([named(request.before), named(request.after)]);
  const sides = before && after ? { before, after } : withDefaults(history, before, after);
  const overtaken = !before && !after && sides.after.version.head !== history?.pull.head.sha;
  const ends = [sides.before, sides.after].map(({ base, version }) => [base, version.head]);
  return {
    ...distinctlyNamed(sides.before, sides.after),
    history,
    remarks: overtaken ? [["commits pushed since then are not included"]] : [],
    marker: { kind: "request", key: requestKey(request.origin, JSON.stringify(ends)) }
  };
}
function requestKey(origin, subject) {
  return createHash("sha256").update(`${origin} ${subject}`).digest("hex").slice(0, 16);
}
function withDefaults(history, before, after) {
  if (!history) throw new UserError("there is nothing to compare. Give pull-request, or both before and after.");
  const { iterations, pushes } = history;
  const current = iterations[iterations.length - 1];
  if (before) return { before, after: sideOf(current) };
  const number = after?.version.iteration ?? iterations.length;
  if (number < 2) {
    requireTimeline(history, "the last force-push");
    const reason = after && pushes.length ? "v1 is the first iteration" : `pull request ${history.pull.number} has not been force-pushed`;
    throw new UserError(`${reason}, so there is no earlier one. Name a commit or a range as before.`);
  }
  return {
    before: sideOf(iterations[number - 2]),
    after: after ?? sideOf({ ...current, head: pushes[number - 2].after ?? current.head })
  };
}
async function resolveSide(job, history, text, reviewer) {
  const ends = text.split("..");
  if (ends.length === 1) return resolveEnd(job, history, text, reviewer);
  if (ends.length > 2 || ends.some((end) => !end || end.startsWith(".")))
    throw new UserError(`'${text}' is not a range. Write BASE..HEAD, with both ends and two dots.`);
  const [base, head] = await Promise.all(ends.map((end) => resolveEnd(job, history, end, reviewer)));
  if (!base.version.head) throw new UserError(`GitHub no longer has ${base.name}. Name another base.`);
  return { ...head, base: base.version.head };
}
async function resolveEnd({ graph }, history, text, reviewer) {
  const review = /^review(?::@?(.+))?$/.exec(text);
  if (history && /^v\d+$/.test(text)) {
    requireTimeline(history, text);
    const { iterations } = history;
    const version2 = iterations.find(({ iteration }) => `v${iteration}` === text);
    if (version2) return sideOf(version2);
    const known = iterations.map(({ iteration, head: head2 }) => `v${iteration} (${head2?.slice(0, 7) ?? "lost"})`);
    throw new UserError(`there is no iteration ${text}. This pull request has ${known.join(", ")}.`);
  }
  if (history && review) {
    requireTimeline(history, text);
    const login = review[1] ?? reviewer;
    const found = history.lastReview(login);
    if (!found)
      throw new UserError(
        `${login ?? "nobody"} has ${login ? "not " : ""}reviewed this pull request. Name an iteration such as v1 instead.`
      );
    return sideOf(await history.reviewed(found, graph));
  }
  const head = isObjectId(text) ? text : await graph.resolve(text);
  if (!head) {
    const advice = !history && (review || /^v\d+$/.test(text)) ? "Iterations and reviews need pull-request." : "Check the name.";
    throw new UserError(`cannot find the commit, branch or tag '${text}'. ${advice}`);
  }
  const version = history?.versionAt(head);
  return version ? sideOf(version) : sideOf({ ...ALL_TIME, head }, head.startsWith(text) ? void 0 : text);
}
function requireTimeline({ failure }, subject) {
  if (failure)
    throw new UserError(
      `finding ${subject} needs the pull request's timeline: ${failure.message} Name commits or ranges instead.`
    );
}

// src/action/trigger.ts
var COMMAND = /^\s*\/range-diff(?=\s|$)([^\n]*)/;
var MAX_REPLY_LENGTH = 5e3;
async function decide(job) {
  const payload = context.payload;
  const { before, after, pullRequest } = job.inputs;
  const { eventName } = context;
  if (eventName === "issue_comment") return onComment(job, payload);
  if (!before && !after) {
    if (eventName === "workflow_run") return onWorkflowRun(job, payload);
    if (payload.pull_request && (pullRequest ?? payload.pull_request.number) === payload.pull_request.number)
      return onPullRequest(job, payload, payload.pull_request);
  }
  const number = pullRequest ?? payload.pull_request?.number;
  const pull = number === void 0 ? void 0 : await readPull(job.client, number);
  return planRequest(job, { pull, before, after, origin: `run ${context.runId}` });
}
async function onPullRequest(job, { before, after, sender }, pull) {
  if (!before || !after) return "This event is not a push.";
  const { head, closed_at } = await readPull(job.client, pull.number);
  return onPush(job, { ...pull, head, closed_at }, { before, after }, sender);
}
async function onWorkflowRun(job, { workflow_run: run, sender }) {
  if (!run?.event.startsWith("pull_request")) return "The run that ended was not for a pull request.";
  const { client, inputs } = job;
  const owner = run.head_repository?.full_name.split("/")[0];
  const listed = inputs.pullRequest ? [await readPull(client, inputs.pullRequest)] : owner ? await pullsFrom(client, owner, run.head_branch, "open") : [];
  const pull = listed.find(({ head }) => head.sha === run.head_sha) ?? (listed.length === 1 ? listed[0] : void 0);
  return pull ? onPush(job, pull, { after: run.head_sha }, sender) : "No open pull request has the head of the run that ended.";
}
async function onPush(job, pull, push, sender) {
  const { skip } = job.inputs;
  if (skip.includes("drafts") && pull.draft) return "Skipped: the pull request is a draft.";
  if (skip.includes("bots") && [pull.user, sender].some((account) => account?.type === "Bot"))
    return "Skipped: a bot opened the pull request or pushed to it.";
  return await planPush(job, pull, push) ?? "This was an ordinary push, not a force-push.";
}
async function onComment(job, { action, issue, comment }) {
  const words = COMMAND.exec(comment?.body ?? "")?.[1].split(/\s+/).filter(Boolean);
  if (action !== "created" || !issue?.pull_request || !comment || !words) return "This is not a /range-diff command.";
  const { login } = comment.user;
  const pull = await readPull(job.client, issue.number);
  if (login !== pull.user?.login && !await canWrite(job.client, login))
    return `${login} is not the author and has no write access.`;
  await new Conversation(job.client, pull.number).acknowledge(comment.id).catch((error) => {
    log.warning(`Could not react to the command: ${messageOf(error)}`);
  });
  const origin = `comment ${comment.id}`;
  try {
    if (words.length > 2) throw new UserError("the command takes at most two words: /range-diff [before [after]].");
    return await planRequest(job, { pull, before: words.at(0), after: words.at(1), reviewer: login, origin });
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof ApiError) throw error;
    log.warning(error.message);
    const reply = `**Could not compare:** ${code(error.message, MAX_REPLY_LENGTH)}`;
    await publish(job, pull, { kind: "request", key: requestKey(origin, "refused") }, async () => reply);
    return "The command could not be followed.";
  }
}

// src/action/main.ts
try {
  setOutput("code-changed", true);
  const job = startJob(readInputs());
  const decision = await decide(job);
  if (typeof decision === "string") log.info(decision);
  else await report(job, decision);
} catch (error) {
  log.fail(describeFailure(error));
}
