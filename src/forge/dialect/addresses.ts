import { createHash } from 'node:crypto'
import type { Advice, PullLinks } from '../forge.js'

// What all forges' web addresses have in common.

/** An owner's or a repository's name, as part of a regular expression. */
export const NAME = String.raw`(?!\.+(?:/|$))[\w.-]+`
const LOOPBACK = /^(localhost|.*\.localhost|127(\.\d+){3}|\[::1\])$/

export function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined
}

/** Where a server's pages are. A token never crosses a network in the clear, and the port of SSH is not that of the web. */
export function originOf({ protocol, host, hostname }: URL): string {
  if (protocol === 'http:' && LOOPBACK.test(hostname)) return `http://${host}`
  return `https://${protocol.startsWith('http') ? host : hostname.toLowerCase()}`
}

/** What to tell a user of the command. `howTo` says how to give it a token. */
export function adviceInTerminal(hasToken: boolean, howTo: string): Advice {
  return {
    unauthorized: hasToken ? `The token was refused. ${howTo}` : `This needs a token. ${howTo}`,
    forbidden: hasToken ? 'The token must be able to read contents and pull requests.' : `This needs a token. ${howTo}`,
    missing: hasToken
      ? 'Check the address, and that the token may read it.'
      : `If it is private, it needs a token. ${howTo}`,
    limited: hasToken ? 'Try again after that.' : `A token raises the limit. ${howTo}`,
  }
}

/** The forges differ in the address of a pull request, and in the hash that stands for a file's path. */
export function pullLinksOf(repository: string, pull: string, hash: 'sha1' | 'sha256'): PullLinks {
  return {
    line: (path, line) => `${pull}/files#diff-${createHash(hash).update(path).digest('hex')}R${line}`,
    range: (from, to) => `${pull}/files/${from}..${to}`,
    comparison: (from, to) => `${repository}/compare/${from}..${to}`,
  }
}
