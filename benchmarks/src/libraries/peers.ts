import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

/** The folder of the peers that are not in the workspace. The path is from dist, where this file is built to. */
export const PEERS: string = fileURLToPath(new URL('../peers/', import.meta.url))

/** Loads one of those peers. */
export const requirePeer: NodeJS.Require = createRequire(PEERS)
