import { type Def, fieldsOf } from '@modelcast/core/kit'
import { EVENTS, type EventName } from '../../../apps/examples/src/webhooks/index'
import { loadSamples } from '../../../apps/examples/src/webhooks/samples'
import type { Workload } from './order'
import type { ObjectShape, Shape } from './shape'

/** The example application's models, with the real payloads of each event. */
export function webhooks(): Workload[] {
  const samples = loadSamples()
  return (Object.keys(EVENTS) as EventName[]).map((name) => ({
    shape: shapeOf(EVENTS[name].def, false),
    texts: samples.filter(({ event }) => event === name).map(({ payload }) => JSON.stringify(payload)),
  }))
}

const objects = new Map<Def, Shape>()

/** Only a repository's dates ever arrive as numbers, so only there do the peers pay for taking both forms. */
function shapeOf(def: Def, orSeconds: boolean): Shape {
  switch (def.kind) {
    case 'string':
      return { kind: 'string', minLength: def.options.minLength, pattern: def.options.pattern as RegExp | undefined }
    case 'int':
      return { kind: 'int', min: def.options.gt === undefined ? def.options.min : def.options.gt + 1 }
    case 'boolean':
      return { kind: 'boolean' }
    case 'datetime':
      return { kind: 'datetime', orSeconds }
    case 'literal':
    case 'enum':
      return { kind: 'enum', values: def.values as [string] }
    case 'array':
      return { kind: 'array', item: shapeOf(def.item, orSeconds) }
    case 'optional':
    case 'nullable':
      return { kind: def.kind, inner: shapeOf(def.inner, orSeconds) }
    case 'default':
      return { kind: 'default', inner: shapeOf(def.inner, orSeconds), value: def.default }
    case 'annotated':
      return shapeOf(def.inner, orSeconds)
    case 'union':
      return {
        kind: 'union',
        tag: def.options.discriminator,
        members: def.members.map((member) => shapeOf(member, false) as ObjectShape),
      }
    case 'model': {
      const fields = (): [string, Shape][] =>
        fieldsOf(def).parsed.map((field) => [field.outputKey, shapeOf(field.def, def.name === 'Repository')])
      if (!objects.has(def)) objects.set(def, { kind: 'object', fields: Object.fromEntries(fields()), isAliased: true })
      return objects.get(def) as Shape
    }
    default:
      throw new Error(`The peers have no counterpart of ${def.kind} yet.`)
  }
}
