import { quote } from '@modelcast/core/kit'
import { type Compiler, cached } from '../compiler/compiler'
import { isInside } from '../compiler/syntax'
import { siteOf } from '../reading/declarations'
import type { Field, Shape } from '../reading/shape'
import { hasFlag, wireKeysOf } from '../reading/wire-keys'
import type { Rule } from './rule'

/** Two fields on one wire name. */
export const aliasCollision: Rule = {
  name: 'alias-collision',
  code: 770005,
  declaration(declaration, { c, report }) {
    const { call, shape, parent, name } = declaration
    for (const [pair, { key, first, second }] of collisionsIn(c, shape)) {
      if (parent && collisionsIn(c, parent.shape).has(pair)) continue
      const isWritten = ({ declaration }: Field): boolean => call.arguments.some((node) => isInside(declaration, node))
      const [other, field] = isWritten(first) && !isWritten(second) ? [second, first] : [first, second]
      report(
        siteOf(declaration, field),
        `${name}.${field.name}: the wire name ${quote(key)} is already used by ${name}.${other.name}. Give one of them another alias.`,
      )
    }
  },
}

interface Collision {
  readonly key: string
  readonly first: Field
  readonly second: Field
}

const collisionsIn = cached((c: Compiler, shape: Shape) => {
  const collisions = new Map<string, Collision>()
  const claim = (owners: Map<string, Field>, key: string, second: Field, counts: (field: Field) => boolean): void => {
    const first = owners.get(key) ?? second
    if (first === second || !counts(first)) owners.set(key, second)
    else if (counts(second)) collisions.set(JSON.stringify([first.name, second.name].sort()), { key, first, second })
  }
  const readers = new Map<string, Field>()
  const writers = new Map<string, Field>()
  const around = new Map<string, Field>()
  for (const field of [...shape.fields.values(), ...shape.computed.values()]) {
    const keys = wireKeysOf(c, field)
    if (!keys) continue
    if (shape.fields.get(field.name) === field) for (const key of keys.inputKeys) claim(readers, key, field, () => true)
    claim(writers, keys.outputKey, field, (one) => !hasFlag(c, one, 'excluded'))
    for (const index of keys.path?.slice(1).keys() ?? [])
      around.set(keys.path?.slice(0, index + 1).join('.') ?? '', field)
  }
  // A key cannot both hold one field and be the object around another.
  for (const [key, field] of around) {
    for (const owners of [readers, writers]) claim(new Map(owners), key, field, () => true)
  }
  return collisions
})
