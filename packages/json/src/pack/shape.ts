import type { Contents, Node } from './format'

const isPairs = (list: unknown): list is unknown[][] => Array.isArray(list) && list.every(Array.isArray)
const isEntries = (list: unknown): boolean => isPairs(list) && list.every(([key]) => typeof key === 'string')
const isContents = (contents: Partial<Contents> | undefined): boolean =>
  isEntries(contents?.fields) && isEntries(contents?.extras) && Array.isArray(contents?.unset)

/** Whether an array is a node of the format, without a look at its parts. What was stored may have been damaged. */
export function isNode(node: readonly unknown[]): node is Node {
  const [tag, body, name] = node
  switch (tag) {
    case 'array':
    case 'set':
      return Array.isArray(body)
    case 'map':
      return isPairs(body)
    case 'record':
      return isEntries(body)
    case 'object':
    case 'model':
      return isContents(body as Contents) && (tag === 'object' || typeof name === 'string')
    default:
      return tag === 'member' || tag === 'secret' || tag === 'custom'
  }
}
