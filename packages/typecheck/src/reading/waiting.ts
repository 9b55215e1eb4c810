import type { Def } from '@modelcast/core'
import { childrenOf } from '@modelcast/core/kit'
import type { Compiler } from '../compiler/compiler'
import { defOfField, shapeBehind } from './defs'
import { hasLayer } from './library'
import { attempt } from './refusal'

/**
 * The place of a check that waits in a stand-in, such as `User.email`, if one can be seen. A value from code does not
 * pass through the first type of a transform, so that one counts only for input from the wire.
 */
export function waitingIn(c: Compiler, start: Def, place: string, isFromCode: boolean): string | undefined {
  const found = new Map([[start, place]])
  const add = (def: Def, at: string): unknown => found.has(def) || found.set(def, at)
  for (const [def, at] of found) {
    if (def.kind === 'checkAsync') return at
    const shape = shapeBehind(def)
    if (def.kind === 'lazy' && !shape) add(attempt(() => def.get()).value ?? def, at)
    else if (def.kind === 'transform' && isFromCode) add(def.inner, at)
    else for (const child of childrenOf(def)) add(child, at)

    if (!shape) continue
    // A deep patch drops the checks on the models that it merges.
    const fields = [...shape.fields.values()].filter(({ type }) => !hasLayer(c, type, 'Patched'))
    for (const field of fields) add(defOfField(c, field), `${shape.name}.${field.name}`)
    if (shape.extras) add(defOfField(c, shape.extras), `The extra of ${shape.name}`)
  }
  return undefined
}
