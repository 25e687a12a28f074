// A real, throw-away Gitea on loopback. The program is $GITEA, or `gitea` on the PATH.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { runAction } from '../github/runner.js'
import { cleanEnv } from '../repo.js'

export const PASSWORD = 'throw-away-password'
const PROGRAM = process.env.GITEA ?? 'gitea'
/** Gitea refuses to run as root. */
const ACCOUNT = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {}
const PATIENCE_MS = 90_000

/** Nothing that reaches beyond loopback is turned on. */
const settingsFor = (dir, port) => `
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
PATH = ${join(dir, 'gitea.db')}
SQLITE_JOURNAL_MODE = WAL
SQLITE_TIMEOUT = 20000
[security]
INSTALL_LOCK = true
PASSWORD_HASH_ALGO = pbkdf2_v1
[picture]
DISABLE_GRAVATAR = true
ENABLE_FEDERATED_AVATAR = false
[cron]
ENABLED = false
[cron.update_checker]
ENABLED = false
[actions]
DEFAULT_ACTIONS_URL = self
[queue]
TYPE = channel
[indexer]
ISSUE_INDEXER_TYPE = db
[log]
MODE = file
LEVEL = Warn
ROOT_PATH = ${dir}
`

/** Asks until `find` gives something. */
export async function until(what, find) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(100)) {
    const found = await find()
    if (found) return found
  }
  throw new Error(`Waited in vain for ${what}.`)
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

export class Gitea {
  /** Jobs that were taken from the server and that no test has asked for yet. */
  #waiting = []
  #runner
  #process
  // The account that Gitea runs as cannot enter the tests' own temporary folder.
  #dir = mkdtempSync('/tmp/range-diff-gitea-')

  async start() {
    const port = await freePort()
    this.url = `http://127.0.0.1:${port}`
    const config = join(this.#dir, 'app.ini')
    writeFileSync(config, settingsFor(this.#dir, port))
    if (ACCOUNT.uid) for (const path of [this.#dir, config]) chownSync(path, ACCOUNT.uid, ACCOUNT.gid)
    const where = ['--work-path', this.#dir, '--config', config]
    const options = { cwd: this.#dir, env: { PATH: process.env.PATH, HOME: this.#dir }, ...ACCOUNT }
    this.#process = spawn(PROGRAM, [...where, 'web'], { ...options, stdio: 'ignore' })
    await once(this.#process, 'spawn').catch((cause) => {
      throw new Error(
        'Cannot start gitea. Put it on the PATH or name it in GITEA: https://docs.gitea.com/installation',
        { cause },
      )
    })
    await until('Gitea to start', () =>
      fetch(`${this.url}/api/healthz`).then(
        ({ ok }) => ok,
        () => false,
      ),
    )
    const account = ['--username', 'admin1', '--password', PASSWORD, '--email', 'admin@example.invalid']
    await promisify(execFile)(PROGRAM, [...where, 'admin', 'user', 'create', '--admin', ...account], options)
    this.admin = await this.#signIn('admin1')
    const { token } = await this.api(this.admin, 'POST', '/admin/actions/runners/registration-token')
    this.#runner = (await this.#asRunner('Register', { name: 'tests', token, labels: ['ubuntu-latest'] })).runner
  }

  async stop() {
    if (this.#process?.kill('SIGKILL')) await once(this.#process, 'exit')
    rmSync(this.#dir, { recursive: true, force: true, maxRetries: 5 })
  }

  /** Throws unless the answer is a success. `path` lies below /api/v1. */
  async api(user, method, path, body) {
    const headers = { 'content-type': 'application/json', authorization: user.authorization }
    const reply = await fetch(`${this.url}/api/v1${path}`, { method, headers, body: body && JSON.stringify(body) })
    const text = await reply.text()
    if (!reply.ok) throw new Error(`${method} ${path}: ${reply.status} ${text}`)
    return text && JSON.parse(text)
  }

  async user(login) {
    const account = {
      username: login,
      email: `${login}@example.invalid`,
      password: PASSWORD,
      must_change_password: false,
    }
    await this.api(this.admin, 'POST', '/admin/users', account)
    return this.#signIn(login)
  }

  async #signIn(login) {
    const withPassword = { authorization: `Basic ${btoa(`${login}:${PASSWORD}`)}` }
    const { sha1 } = await this.api(withPassword, 'POST', `/users/${login}/tokens`, { name: 'all', scopes: ['all'] })
    return { login, token: sha1, authorization: `token ${sha1}` }
  }

  /** Force-pushes a commit of a local repository, and waits until the server has taken note of it. */
  async push(user, repo, repository, branch, id) {
    const header = `http.extraheader=Authorization: ${user.authorization}`
    const args = ['-c', header, 'push', '--quiet', `${this.url}/${repository}.git`, `+${id}:refs/heads/${branch}`]
    await promisify(execFile)('git', args, { cwd: repo.dir, env: cleanEnv })
    await until(`the feed to show ${branch} at ${id}`, async () => {
      const entries = await this.api(user, 'GET', `/repos/${repository}/activities/feeds?limit=50`)
      const newest = entries
        .filter(({ ref_name }) => ref_name === `refs/heads/${branch}`)
        .sort((a, b) => b.id - a.id)[0]
      return newest?.content.includes(`...${id}`) || newest?.content.includes(`"HeadCommit":{"Sha1":"${id}`)
    })
  }

  async #asRunner(method, body) {
    const identity = this.#runner && { 'x-runner-uuid': this.#runner.uuid, 'x-runner-token': this.#runner.token }
    const headers = { 'content-type': 'application/json', ...identity }
    const url = `${this.url}/api/actions/runner.v1.RunnerService/${method}`
    const reply = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) })
    if (!reply.ok) throw new Error(`${method}: ${reply.status} ${await reply.text()}`)
    return reply.json()
  }

  /** Waits for a repository's next job, and takes it as a runner does. */
  nextJob(repository) {
    return until(`a job in ${repository}`, async () => {
      const { task } = await this.#asRunner('FetchTask', {}).catch(() => ({}))
      if (task) this.#waiting.push(task)
      const index = this.#waiting.findIndex(({ context }) => context.repository === repository)
      return index >= 0 && this.#waiting.splice(index, 1)[0]
    })
  }

  /** Runs the built Action with a job's own payload and token, and with the variables of Gitea's runner. */
  async run({ id, context, secrets }, inputs = {}, url = this.url) {
    const env = {
      GITEA_ACTIONS: 'true',
      GITHUB_SERVER_URL: url,
      GITHUB_API_URL: `${url}/api/v1`,
      GITHUB_GRAPHQL_URL: '',
      GITHUB_EVENT_NAME: context.event_name,
      GITHUB_REPOSITORY: context.repository,
      GITHUB_RUN_ID: context.run_id,
    }
    const run = await runAction(context.event, { token: secrets.GITEA_TOKEN, ...inputs }, env)
    await this.#asRunner('UpdateTask', { state: { id, result: 'RESULT_SUCCESS', stoppedAt: new Date() } })
    return run
  }
}
