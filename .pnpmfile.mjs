// Before 1.0, each minor release leaves a caret range, and changesets answers that with a major release of every peer.
// So the workspace's own peer ranges are open, and they are closed here, in what is published.

/** @param {{ version: string, peerDependencies?: Record<string, string> }} manifest */
function beforePacking(manifest) {
  const peers = manifest.peerDependencies ?? {}
  for (const name of Object.keys(peers)) if (name.startsWith('@modelcast/')) peers[name] = `^${manifest.version}`
  return manifest
}

export const hooks = { beforePacking }
