import { defOf } from '../../declare/def-of'
import { isObject } from '../../def/classify'
import type { Config } from '../../def/config'
import type { Def, FieldedDef } from '../../def/def'
import { noted } from '../../def/notes'
import { type Traits, traitsOf } from '../../def/traits'
import { parts } from '../../engine/parts'
import { within } from '../../issues/definition-error'
import { configApplier } from './apply-config'

/** A field with everything about it worked out. */
export interface Field extends Readonly<Traits> {
  readonly name: string
  /** Its type, with the model's default options written in. */
  readonly def: Def
  /** The keys that it is read from, in order of preference. There is at least one. */
  readonly inputKeys: readonly [string, ...string[]]
  /** The key that it is written under. */
  readonly outputKey: string
  /** Where it is in nested objects, if its alias is a path. Its keys are then that path with dots, as a form has it. */
  readonly path?: readonly string[] | undefined
}

/** The fields of a model or a `t.object`, in declared order. */
export interface Fields {
  /** Those that are read from an input. */
  readonly parsed: readonly Field[]
  /** Those that an instance keeps: all but a dataclass's `initOnly` ones. */
  readonly stored: readonly Field[]
  /** The getters that are written after them. */
  readonly computed: readonly Field[]
  readonly byName: ReadonlyMap<string, Field>
  /** Those whose alias is a path. */
  readonly nested: readonly Field[]
  /** The type of the extras, if they have one, with the model's default options written in. */
  readonly extras: Def | undefined
}

/** Resolves a def's fields. This is where a wrong declaration throws its `DefinitionError`. */
export const fieldsOf: (def: FieldedDef) => Fields = /* @__PURE__ */ noted('fields', (def: FieldedDef): Fields => {
  const { diagnostics } = parts
  within(def.name, () => diagnostics?.checkModel(def))
  const applyConfig = configApplier(def.config)

  function resolve(name: string, isComputed: boolean): Field {
    return within(`${def.name}.${name}`, () => {
      const declared = isComputed ? defOf(def.config.computed?.[name]) : (def.fields[name] as Def)
      const field = resolveField(name, applyConfig(declared), def.config)
      diagnostics?.checkField(def, field, isComputed)
      return field
    })
  }

  const parsed = Object.keys(def.fields).map((name) => resolve(name, false))
  const computed = Object.keys(def.config.computed ?? {}).map((name) => resolve(name, true))
  const byName = new Map<string, Field>()
  for (const field of parsed) byName.set(field.name, field)
  const initOnly = def.kind === 'model' ? def.style.initOnly?.(def) : undefined
  const fields = {
    parsed,
    stored: initOnly?.length ? parsed.filter(({ name }) => !initOnly.includes(name)) : parsed,
    computed,
    byName,
    extras: def.extras && applyConfig(def.extras),
    nested: parsed.concat(computed).filter((field) => field.path),
  }
  diagnostics?.checkFields(def, fields)
  return fields
})

function resolveField(name: string, def: Def, { aliasGenerator, populateByName }: Config): Field {
  const traits = traitsOf(def)
  const path =
    isObject(traits.alias) && 'path' in traits.alias && Array.isArray(traits.alias.path) ? traits.alias.path : undefined
  const own = path?.join('.') ?? traits.alias
  const given = typeof own === 'string' ? { input: own, output: own } : own
  const generate =
    typeof aliasGenerator === 'function' ? { input: aliasGenerator, output: aliasGenerator } : aliasGenerator
  const input = given?.input ?? generate?.input?.(name) ?? name
  const outputKey = given?.output ?? generate?.output?.(name) ?? name
  const inputKeys = Array.isArray(input) ? [...input] : [input]
  if (populateByName && inputKeys.length > 0 && !inputKeys.includes(name)) inputKeys.push(name)
  const { presence, catches, alias, readonly, excluded } = traits
  return {
    name,
    def,
    inputKeys: inputKeys as [string],
    outputKey,
    path: path && path.length > 1 ? path : undefined,
    presence,
    default: traits.default,
    catches,
    alias,
    readonly,
    excluded,
  }
}

/** Whether some field is an accessor that watches assignments, through `validateAssignment` or `.readonly()`. */
export function hasGuards(def: FieldedDef): boolean {
  return Boolean(def.config.validateAssignment) || fieldsOf(def).stored.some((field) => field.readonly)
}

/** The keys that computed fields are written under, by name or by alias. */
export function computedKeys(def: FieldedDef): string[] {
  return fieldsOf(def).computed.flatMap(({ name, outputKey }) => [name, outputKey])
}
