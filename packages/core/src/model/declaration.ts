import { ownOptions } from '../declare/arguments'
import { configAndExtras, declaredConfig, fieldDefs, ownFields } from '../declare/rule'
import { derivedType } from '../declare/type'
import type { Config } from '../def/config'
import type { Class, ClassStyle, FieldedDef, HasDef, ModelDef, ObjectDef, Rule } from '../def/def'
import { freezeDef } from '../def/notes'
import { DECLARATION, PARSER } from '../def/symbols'
import { modelParser } from '../kinds/object/parser'
import { MODEL_STYLE, ROOT_STYLE } from './styles'

/** What a generated base class was declared with. */
export interface Declaration {
  /** The name of the base, and of a subclass that has none. */
  readonly name: string
  readonly fields: Readonly<Record<string, HasDef>>
  readonly config: Config
  readonly rules: readonly Rule[]
  readonly root: boolean
  readonly style: ClassStyle
}

/** A generated base class, or a subclass of one. */
export type Declared = Class & { readonly [DECLARATION]: Declaration; readonly def: ModelDef }

/** The declaration that the arguments of `Model` or `t.object` make. */
export function declareModel(fields: Declaration['fields'], config: Config | undefined): Declaration {
  return {
    name: 'Model',
    fields: ownFields(fields),
    config: ownOptions(config),
    rules: [],
    root: false,
    style: MODEL_STYLE,
  }
}

/** The declaration that the arguments of `RootModel` make. */
export function declareRoot(root: HasDef, config: Config | undefined): Declaration {
  return { ...declareModel({ root }, config), name: 'RootModel', root: true, style: ROOT_STYLE }
}

/** Whether a class is a generated base, not one that a user wrote. */
export function isGenerated(type: object): boolean {
  return Object.hasOwn(type, DECLARATION)
}

/** A class's config. Its `id` belongs to the base and to the class that extends it, but not to that one's children. */
export function configOf(type: Declared): Config {
  const { config } = type[DECLARATION]
  if (config.id === undefined || isGenerated(type) || isGenerated(Object.getPrototypeOf(type))) return config
  const { id: _, ...inherited } = config
  return Object.freeze(inherited)
}

/** The def of a class whose instances are built as its declaration says. */
export function describeClass(type: Class, declaration: Declaration): ModelDef {
  const { config, rules, root, style } = declaration
  const name = config.id ?? (type.name || declaration.name)
  return freezeDef({
    kind: 'model',
    name,
    class: type,
    fields: fieldDefs(name, declaration.fields),
    ...configAndExtras(config),
    rules,
    root,
    style,
    [PARSER]: modelParser,
  })
}

/** The def of a `t.object` with a declaration's fields, config and rules. */
export function describeObject({ fields, config, rules }: Pick<Declaration, 'fields' | 'config' | 'rules'>): ObjectDef {
  const name = config.id ?? 'Object'
  return {
    kind: 'object',
    name,
    fields: fieldDefs(name, fields),
    ...configAndExtras(config),
    rules,
    [PARSER]: modelParser,
  }
}

/** The declaration that a def stands for, as far as deriving another needs it. */
export function declarationFrom(def: FieldedDef): Declaration {
  const fields = Object.fromEntries(Object.entries(def.fields).map(([name, type]) => [name, derivedType(type)]))
  const style = def.kind === 'model' ? def.style : MODEL_STYLE
  return { name: def.name, fields, config: declaredConfig(def), rules: def.rules, root: false, style }
}
