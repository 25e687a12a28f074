import type { ForgeKind } from './forge.js'
import { GITEA } from './gitea/gitea.js'
import { GITHUB } from './github/github.js'

/** They are asked in this order. The last takes whatever no other does. */
export const FORGE_KINDS: readonly ForgeKind[] = [GITEA, GITHUB]
