// What the command meets on a user's machine: programs in the checkout, proxies, and private certificates.
import { once } from 'node:events'
import { existsSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { ApiError, refusalOf } from '../../src/forge/dialect/api-error.js'
import { cli, SIDES } from '../support/product.js'
import { adds, amended } from '../support/pull.js'
import { cleanEnv, twoVersions } from '../support/repo.js'

test('a program named git in the checkout is never run', () => {
  const repo = twoVersions({ old: [adds('a')], new: [adds('a')] })
  writeFileSync(join(repo.dir, 'git'), '#!/bin/sh\n: > was-run\n', { mode: 0o755 })
  const { status } = cli(repo, SIDES, { env: { PATH: `.${delimiter}${cleanEnv.PATH}` } })
  expect([status, existsSync(join(repo.dir, 'was-run'))]).toEqual([0, false])
})

test('a server in no_proxy is reached without the proxy', async () => {
  let connections = 0
  const proxy = createServer().on('connection', (socket) => {
    connections++
    socket.destroy()
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  const address = `http://127.0.0.1:${proxy.address().port}`
  const env = { http_proxy: address, https_proxy: address, no_proxy: '127.0.0.1' }
  const { status } = await amended()
    .hub.command((url) => [url, '-s'], { env })
    .finally(() => proxy.close())
  expect({ status, connections }).toEqual({ status: 0, connections: 0 })
})

test('a certificate that is not trusted is named as the cause, and not tried again', () => {
  const cause = Object.assign(new Error('self-signed certificate'), { code: 'DEPTH_ZERO_SELF_SIGNED_CERT' })
  const error = new ApiError('GET /user', refusalOf(new Error('fetch failed', { cause })), {})
  expect([error.kind, error.message]).toEqual(['other', expect.stringContaining('NODE_EXTRA_CA_CERTS')])
})
