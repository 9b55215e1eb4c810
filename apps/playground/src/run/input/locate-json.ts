import { findNodeAtOffset, type Node, parseTree } from 'jsonc-parser'
import type { Issue } from 'modelcast'
import { type Place, placesIn } from '../text/place'

type Located = Pick<Issue, 'code' | 'position'>

/** Gives a function that widens an issue's position in JSON text to the stretch that an editor underlines. */
export function locatorFor(text: string): (issue: Located) => Place {
  const placeOf = placesIn(text)
  const root = treeOf(text)

  return ({ code, position }) => {
    const offset = position?.offset ?? 0
    const node = root && findNodeAtOffset(root, offset)
    const isSyntaxError = code === 'json_invalid' && node?.type !== 'string'
    if (node?.offset !== offset || isSyntaxError) return placeOf(offset, 1)

    const place = placeOf(offset, node.length)
    if (!node.children || (code !== 'missing' && place.startLineNumber === place.endLineNumber)) return place
    // To underline all of a long container would hide the issues inside it.
    const key = node.parent?.type === 'property' ? node.parent.children?.[0] : undefined
    return key ? placeOf(key.offset, key.length) : placeOf(offset, 1)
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
