import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { cleanEnv } from '../repo.js'
import { answerArtifacts } from './artifacts.js'
import { answerGraphql } from './graphql.js'
import { CREDENTIALS, REPOSITORY, TOKEN } from './identity.js'
import { answerRest } from './rest.js'

const GIT_PATH = `/${REPOSITORY}.git`

/** How many runs each stand-in is serving. Its packs must not be replaced under one. */
const serving = new Map()

/**
 * Listens on loopback for as long as `use` runs. A reply is `{ status, headers, json }`, with git's `packet` in place of
 * `json` for a fetch, or `{ drop: true }`, or `{ cut: true }`.
 */
export async function serve(hub, use) {
  // GitHub's repositories have bitmaps, which change what git sends. Borrowed objects have those of their own repository.
  const isBorrowed = existsSync(join(hub.repo.dir, '.git/objects/info/alternates'))
  if (!isBorrowed && !serving.has(hub)) hub.repo.git('repack', '-adkqb')
  serving.set(hub, (serving.get(hub) ?? 0) + 1)
  const server = createServer(async (incoming, response) => {
    const { method, headers } = incoming
    const url = new URL(incoming.url, `http://${headers.host}`)
    const body = await buffer(incoming)
    const request = { method, url, headers, body, text: body.toString(), line: `${method} ${url.pathname}` }
    hub.requests.push(request.line)
    if (headers.authorization) hub.credentials.add(headers.authorization)
    let reply
    for (const fault of hub.faults) reply ??= await fault(request)
    if (!reply && url.pathname.startsWith(GIT_PATH)) return serveGit(hub, request, response)
    reply ??= await answer(hub, request)
    if (reply.drop) return response.destroy()
    if (reply.cut) {
      response.writeHead(200, { 'content-type': 'application/json', 'content-length': 999 })
      return response.write('{', () => response.socket.end())
    }
    response.writeHead(reply.status ?? 200, { 'content-type': 'application/json', ...reply.headers })
    response.end(reply.packet ?? JSON.stringify(reply.json))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    return await use(server.address().port)
  } finally {
    server.close().closeAllConnections()
    if (serving.get(hub) > 1) serving.set(hub, serving.get(hub) - 1)
    else serving.delete(hub)
  }
}

function answer(hub, request) {
  if (!request.url.pathname.startsWith('/api/')) return answerArtifacts(hub, request)
  const { authorization } = request.headers
  const isOpen = hub.isPublic && !authorization && request.method === 'GET'
  if (!isOpen && authorization !== `token ${TOKEN}`) return { status: 401, json: { message: 'Bad credentials' } }
  return request.url.pathname === '/api/graphql' ? answerGraphql(hub, request) : answerRest(hub, request)
}

function serveGit(hub, { method, url, headers, body }, response) {
  if (!hub.isPublic && headers.authorization !== `basic ${CREDENTIALS}`) return response.writeHead(401).end()
  const backend = spawn('git', ['-c', 'uploadpack.allowFilter=true', 'http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...cleanEnv,
      GIT_PROJECT_ROOT: hub.repo.dir,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol'],
      PATH_INFO: url.pathname.slice(GIT_PATH.length),
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: method,
      CONTENT_TYPE: headers['content-type'],
      HTTP_CONTENT_ENCODING: headers['content-encoding'],
    },
  })
  backend.stdin.on('error', () => {}).end(body)
  let head = Buffer.alloc(0)
  backend.stdout.on('data', (chunk) => {
    hub.gitBytes += chunk.length
    if (response.headersSent) return response.write(chunk)
    head = Buffer.concat([head, chunk])
    const end = head.indexOf('\r\n\r\n')
    if (end < 0) return
    const fields = Object.fromEntries(
      head
        .toString('latin1', 0, end)
        .split('\r\n')
        .map((line) => line.split(': ')),
    )
    response.writeHead(Number.parseInt(fields.Status ?? '200', 10), fields).write(head.subarray(end + 4))
  })
  backend.on('close', () => response.end())
}
