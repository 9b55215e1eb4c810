/** The bytes on the heap and in buffers. */
export function bytesInUse(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** The bytes that are still reachable. It needs `--expose-gc`. */
export function bytesAlive(): number {
  // Caches that are held weakly take more than one collection to empty.
  for (let pass = 0; pass < 4; pass++) (globalThis.gc as () => void)()
  return bytesInUse()
}
