import { type Def, fieldsOf, reaches } from '@modelcast/core/kit'
import { findNodeAtOffset, getNodePath, getNodeValue, type Node, parseTree } from 'jsonc-parser'
import type { Issue } from 'modelcast'
import { type Place, placesIn } from '../../text/place'

/**
 * Gives a function that turns an issue's `position` in JSON text into the stretch that an editor underlines. An issue
 * about a map's key has the position of that key's value, so the caller says which those are.
 */
export function jsonLocator(text: string, def: Def): (issue: Issue, isAboutKey?: boolean) => Place {
  const placeOf = placesIn(text)
  const root = treeOf(text)

  return (issue, isAboutKey = false) => {
    const offset = issue.position?.offset ?? 0
    const found = root && findNodeAtOffset(root, offset)
    const isSyntaxError = issue.code === 'json_invalid' && found?.type !== 'string'
    if (found?.offset !== offset || isSyntaxError) return placeOf(offset, 1)

    const node = culpritIn(found, issue, def)
    const place = placeOf(node.offset, node.length)
    const isShort = issue.code !== 'missing' && place.startLineNumber === place.endLineNumber
    if (!isAboutKey && (!node.children || isShort)) return place
    // To underline all of a long container would hide the issues inside it.
    const key = node.parent?.type === 'property' ? node.parent.children?.[0] : undefined
    return key ? placeOf(key.offset, key.length) : placeOf(node.offset, 1)
  }
}

/** A position stops at the object that has a wrong tag, and at the array that holds a dataclass's fields. */
function culpritIn(start: Node, { code, path, params, input }: Issue, def: Def): Node {
  let node = start
  for (const step of path.slice(getNodePath(start).length)) {
    const next = node.type === 'array' ? itemAt(node, step, def, input) : valueAt(node, step)
    if (!next) return node
    node = next
  }
  return (code === 'union_tag_invalid' && valueAt(node, params.discriminator)) || node
}

function valueAt(object: Node, key: unknown): Node | undefined {
  return object.children?.filter(({ children }) => children?.[0]?.value === key).at(-1)?.children?.[1]
}

/** The item at an index, or that of a positional field. Where two dataclasses have that field, the input decides. */
function itemAt(array: Node, step: string | number, def: Def, input: unknown): Node | undefined {
  if (typeof step === 'number') return array.children?.[step]
  const items: Node[] = []
  reaches(def, (each) => {
    if (each.kind !== 'model') return false
    const isNamed = (name: string): boolean => name === step || fieldsOf(each).byName.get(name)?.inputKeys[0] === step
    const item = array.children?.[each.style.positional?.(each).findIndex(isNamed) ?? -1]
    if (item) items.push(item)
    return false
  })
  return items.find((item) => getNodeValue(item) === input) ?? items[0]
}

function treeOf(text: string): Node | undefined {
  try {
    return parseTree(text)
  } catch {
    // The text is nested too deeply for the stack.
    return undefined
  }
}
