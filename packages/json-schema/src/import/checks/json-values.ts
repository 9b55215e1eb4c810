import { descend, isObject, type Values } from '@modelcast/core/kit'

/** Whether a value has at most this many levels of arrays and objects. */
export function isWithinDepth(value: unknown, levels: number): boolean {
  return !isObject(value) || (levels > 0 && Object.values(value).every((item) => isWithinDepth(item, levels - 1)))
}

/** Text that two JSON values share when JSON Schema holds them equal: the order of keys plays no part. */
export function canonical(value: unknown, depth = 0): string {
  if (!isObject(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value)
  const next = descend(depth)
  if (Array.isArray(value)) return `[${value.map((item) => canonical(item, next))}]`
  const keys = Object.keys(value).sort()
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical((value as Values)[key], next)}`)}}`
}
