import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'

/**
 * Lends `use` the address of a proxy that makes Gitea 1.25 page its timelines as 1.26 does, even if no page is asked
 * for. It also lowers the size of a page to twenty, as an admin may.
 */
export async function asLaterVersion(gitea, use) {
  const proxy = createServer((request, response) => {
    const url = new URL(request.url, gitea.url)
    if (url.pathname.endsWith('/timeline') && !url.searchParams.has('page')) url.searchParams.set('page', '1')
    if (url.searchParams.has('page')) url.searchParams.set('limit', Math.min(20, url.searchParams.get('limit') ?? 20))
    const { method, headers } = request
    request.pipe(
      forward(url, { method, headers }, (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers))),
    )
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  return use(`http://127.0.0.1:${proxy.address().port}`).finally(() => proxy.close().closeAllConnections())
}
