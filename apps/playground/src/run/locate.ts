import { type Node, parseTree } from 'jsonc-parser'
import type { Issue } from 'modelcast'
import { LINE_BREAK, type Place, placeAt, placesIn } from '../text/place'

type Located = Pick<Issue, 'code' | 'path' | 'params'>

/** Gives a function that finds the place of an issue in the JSON text that it came from. */
export function locatorFor(text: string): (issue: Located) => Place {
  const placeOf = placesIn(text)
  const root = treeOf(text)

  return ({ code, path, params }) => {
    if (code === 'json_invalid' && path.length === 0 && params.line) {
      // The issue counts characters, and the editor UTF-16 units.
      const line = text.split(LINE_BREAK)[Number(params.line) - 1] ?? ''
      return placeAt(Number(params.line), [...line].slice(0, Number(params.column) - 1).join('').length + 1)
    }
    if (!root) return placeAt(1, 1)
    const { node, isExact } = descend(root, path)
    const key = node.parent?.type === 'property' ? node.parent.children?.[0] : undefined
    if (key && isExact && code === 'extra_forbidden') return placeOf(key.offset, key.length)

    const place = placeOf(node.offset, node.length)
    if (!node.children || (isExact && place.startLineNumber === place.endLineNumber)) return place
    // To underline all of a long container would hide the issues inside it.
    return key ? placeOf(key.offset, key.length) : placeOf(node.offset, 1)
  }
}

function treeOf(text: string): Node | undefined {
  try {
    return parseTree(text)
  } catch {
    // The text is nested too deeply for the stack.
    return undefined
  }
}

/** The value at a path, or the nearest one above it where the path leads to nothing. */
function descend(root: Node, path: Located['path']): { node: Node; isExact: boolean } {
  let node = root
  for (const step of path) {
    // Of two equal keys, the last one counts.
    const child =
      node.type === 'array'
        ? node.children?.[Number(step)]
        : node.children?.findLast((property) => property.children?.[0]?.value === String(step))?.children?.[1]
    if (!child) return { node, isExact: false }
    node = child
  }
  return { node, isExact: true }
}
