import { classify, isObject, modelOf, setOwn } from '../def/classify'
import type { ModelDef, Values } from '../def/def'
import { fieldsOf } from '../kinds/object/fields'
import { profileOf } from './class-profile'

/** Sets a field, or removes it if it was absent. It is false if the object does not allow that. */
export function putBack(target: object, name: string, value: unknown): boolean {
  return value === undefined ? Reflect.deleteProperty(target, name) : Reflect.set(target, name, value)
}

type Entries = [key: unknown, value: unknown][]

/** Notes the contents of some values at every depth, and gives the function that puts them back. */
export function remember(values: unknown[]): () => void {
  const contents = new Map<unknown, Entries | undefined>(values.map((value) => [value, undefined]))
  for (const [part] of contents) {
    const entries = entriesOf(part)
    contents.set(part, entries)
    // What a model with a constructor holds is looked after when that model is copied.
    if (classify(part) === 'model' && profileOf(modelOf(part as object) as ModelDef).hasConstructor) continue
    for (const [, item] of entries) if (isObject(item) && !contents.has(item)) contents.set(item, undefined)
  }
  return () => {
    for (const [part, before = []] of contents) {
      const [was, is] = [before.flat(), entriesOf(part).flat()]
      if (was.length !== is.length || was.some((item, index) => !Object.is(item, is[index])))
        refill(part as never, before)
    }
  }
}

function entriesOf(part: unknown): Entries {
  const sort = classify(part)
  if (sort === 'date') return [['time', Number(part)]]
  if (sort === 'set' || sort === 'map') return [...(part as Map<unknown, unknown>).entries()]
  if (sort === 'array' || sort === 'plain') return dataEntries(part as object)
  if (sort !== 'model') return []
  return fieldsOf(modelOf(part as object) as ModelDef).stored.map(({ name }) => [name, (part as Values)[name]])
}

function refill(part: Date & Set<unknown> & Map<unknown, unknown> & Values, entries: Entries): void {
  const sort = classify(part)
  if (sort === 'array') Reflect.set(part, 'length', 0)
  else if (sort === 'plain') for (const [key] of dataEntries(part)) delete part[key as string]
  else if (sort === 'set' || sort === 'map') part.clear()
  for (const [key, value] of entries) {
    if (sort === 'date') part.setTime(value as number)
    else if (sort === 'set') part.add(value)
    else if (sort === 'map') part.set(key, value)
    else if (sort !== 'model') setOwn(part, key as string, value)
    else if (!Object.is(part[key as string], value)) putBack(part, key as string, value)
  }
}

/** A getter is not run: it may give something new each time, and has no contents to put back. */
function dataEntries(holder: object): Entries {
  const properties = Object.entries(Object.getOwnPropertyDescriptors(holder))
  return properties.flatMap(
    ([key, property]): Entries => (property.enumerable && 'value' in property ? [[key, property.value]] : []),
  )
}
