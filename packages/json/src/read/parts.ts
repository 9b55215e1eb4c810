import { type Def, entryDefs, type Field, fieldsOf, hasFields, itemDef, withDelegates } from '@modelcast/core/kit'

/** What one step of a path leads to. */
export interface Parts {
  readonly defs: Def[]
  /** Whether the step is a declared field's. */
  readonly isField: boolean
  /** The field, where the step is its name and not a key of the input, as under `pathsByAlias: false`. */
  readonly named: Field | undefined
}

/** Follows a step from these types. The path is that of an `'issue'`, or the keys of the `'input'`. */
export function partsAt(holders: readonly Def[], step: string | number, origin: 'issue' | 'input'): Parts {
  const defs: Def[] = []
  let isField = false
  let named: Field | undefined
  for (const def of openedUp(holders)) {
    if (hasFields(def)) {
      const isByName = origin === 'issue' && def.config.pathsByAlias === false
      const { parsed } = fieldsOf(def)
      const field = parsed.find(({ name, inputKeys }) =>
        isByName ? name === step : inputKeys.includes(step as string),
      )
      if (!field) continue
      defs.push(field.def)
      isField = true
      if (isByName) named ??= field
    } else {
      const part = itemDef(def, Number(step)) ?? entryDefs(def).value
      if (part) defs.push(part)
    }
  }
  return { defs, isField, named }
}

function openedUp(defs: readonly Def[]): Def[] {
  return withDelegates(defs).flatMap((def) => (def.kind === 'secret' ? openedUp([def.content]) : def))
}
