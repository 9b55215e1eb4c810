const SHARED = Symbol.for('modelcast.shared')

/** A value that all copies of core in a process have in common, made on first use. */
export function shared<T>(name: string, create: () => T): T {
  const host = globalThis as { [SHARED]?: Record<string, unknown> }
  host[SHARED] ??= {}
  host[SHARED][name] ??= create()
  return host[SHARED][name] as T
}
