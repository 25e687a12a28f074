import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  UserError,
  decodeText
} from "./chunk-3HJWSF2L.js";

// src/git/process.ts
import { spawn } from "node:child_process";
var GitError = class extends UserError {
  name = "GitError";
};
var Git = class {
  cwd;
  #env;
  constructor(cwd, env) {
    this.cwd = cwd;
    this.#env = env;
  }
  start(args, { env, config = {} } = {}) {
    const settings = Object.entries(config).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
    const options = { cwd: this.cwd, env: { ...this.#env, LC_ALL: "C", LANGUAGE: "C", ...env }, windowsHide: true };
    const child = spawn("git", [...settings, ...args], options);
    child.stdin.on("error", () => {
    });
    return child;
  }
  run(args, options = {}) {
    return new Promise((resolve, reject) => {
      const child = this.start(args, options);
      const [stdout, stderr] = [[], []];
      let bytes = 0;
      child.stdout.on("data", (chunk) => {
        stdout.push(chunk);
        bytes += chunk.length;
        try {
          options.watch?.(bytes, chunk);
        } catch (error) {
          child.kill();
          child.stdout.destroy();
          reject(error);
        }
      });
      child.stderr.on("data", (chunk) => stderr.push(chunk));
      child.on("error", (cause) => {
        reject(new GitError(`cannot run git in ${this.cwd} (${cause.message}). Install git 2.38 or later.`, { cause }));
      });
      child.on("close", (status, signal) => {
        if (status === 0 || status && options.allow?.includes(status))
          return resolve({ stdout: Buffer.concat(stdout.splice(0)), status });
        const said = Buffer.concat(stderr).toString().trim().split("\n").slice(-4).join(" ");
        reject(new GitError(`git ${args[0]} failed: ${said || signal || `exit code ${status}`}`));
      });
      child.stdin.end(options.input);
    });
  }
  /** The output without its last newline. */
  async text(args, options) {
    return decodeText((await this.run(args, options)).stdout).replace(/\n$/, "");
  }
  async lines(args, options) {
    return (await this.text(args, options)).split("\n").filter(Boolean);
  }
};
async function requireGitVersion(git) {
  const found = await git.text(["version"]);
  const [major, minor] = (/(\d+)\.(\d+)/.exec(found) ?? []).slice(1).map(Number);
  if (major < 2 || major === 2 && minor < 38)
    throw new UserError(`git 2.38 or later is needed to replay commits, but this is ${found}. Upgrade git.`);
}
function isObjectId(text) {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}
function isNullId(id) {
  return /^0+$/.test(id);
}

// src/git/repository.ts
var LOCATIONS = ["objects", "shallow", "index"].flatMap((name) => ["--git-path", name]);
async function findCommit(git, revision) {
  const verify = (name2) => git.text(["rev-parse", "--verify", "--quiet", "--end-of-options", name2], { allow: [1, 128] });
  const name = revision.startsWith(":/") ? await verify(revision) : revision;
  const id = await verify(`${name}^{commit}`);
  return isObjectId(id) ? id : void 0;
}
async function requireCommit(git, revision) {
  const id = await findCommit(git, revision);
  if (id) return id;
  throw new UserError(`cannot find the commit '${revision}'. Check the name, or fetch it first.`);
}

export {
  GitError,
  Git,
  requireGitVersion,
  isObjectId,
  isNullId,
  findCommit,
  requireCommit
};
