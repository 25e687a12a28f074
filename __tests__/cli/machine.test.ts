// What the command meets on a user's machine: programs in the checkout, proxies, and private certificates.
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { ApiError, refusalOf } from '../../src/forge/dialect/api-error.js'
import { cli, SIDES } from '../support/product.js'
import { adds, amended } from '../support/pull.js'
import { cleanEnv, Repo, twoVersions } from '../support/repo.js'
import { scratch } from '../support/temporary.js'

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

const changed = () => twoVersions({ old: [adds('a', 'old')], new: [adds('a', 'new')] })

test('a relative TMPDIR works', () => {
  const repo = changed()
  mkdirSync(join(repo.dir, 'below'))
  expect(cli({ dir: join(repo.dir, 'below') }, SIDES, { env: { TMPDIR: '.' } }).stdout).toContain('Code changed')
})

test.runIf(process.platform === 'linux')('so does a repository in a folder with a Latin-1 name', () => {
  const [repo, parent] = [changed(), scratch()]
  const folder = Buffer.from(`${parent}/caf\xe9`, 'latin1')
  cpSync(repo.dir, join(parent, 'copy'), { recursive: true })
  mkdirSync(join(parent, 'copy/below'))
  renameSync(join(parent, 'copy'), folder)
  symlinkSync(folder, join(parent, 'link'))
  expect(cli({ dir: join(parent, 'link/below') }, SIDES).stdout).toContain('Code changed')
})

test('and a partial clone that names its remote only in extensions.partialClone', () => {
  const [repo, clone] = [changed(), new Repo(scratch())]
  repo.git('config', 'uploadpack.allowFilter', 'true')
  clone.git('clone', '--quiet', '--bare', '--filter=blob:none', pathToFileURL(repo.dir).href, '.')
  clone.git('config', '--unset', 'remote.origin.promisor')
  clone.git('config', '--unset', 'remote.origin.partialclonefilter')
  clone.git('config', 'extensions.partialClone', 'origin')
  expect(cli(clone, SIDES).stdout).toContain('Code changed')
})

test('a Subversion diff of a property alone is told how to leave it out', () => {
  const dir = scratch()
  const header = `Index: f\n${'='.repeat(67)}\n--- f\t(revision 1)\n+++ f\t(working copy)\n`
  writeFileSync(join(dir, 'v1'), `${header}\nProperty changes on: f\n${'_'.repeat(67)}\nAdded: svn:executable\n`)
  expect(cli({ dir }, ['v1', 'v1']).stderr).toContain('svn diff --ignore-properties')
})
