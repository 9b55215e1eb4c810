import { ownOptions } from '../../declare/arguments'
import { attachModifiers } from '../../declare/methods'
import { fieldDefs, ownFields, type RuleArguments, ruleFrom } from '../../declare/rule'
import { TypeObject } from '../../declare/type'
import type { Config } from '../../def/config'
import type { HasDef, ObjectDef } from '../../def/def'
import { PARSER } from '../../def/symbols'
import type { Exact, FieldTypes, NoConfig } from '../../typing/fields'
import type { ObjectOf } from '../../typing/model'
import { modelParser } from './parser'

class ObjectType extends TypeObject {
  declare readonly def: ObjectDef
  readonly fields: Readonly<Record<string, HasDef>>

  constructor(def: ObjectDef, fields: Readonly<Record<string, HasDef>>) {
    super(def)
    this.fields = fields
  }

  rule(...args: RuleArguments): ObjectType {
    return new ObjectType({ ...this.def, rules: [...this.def.rules, ruleFrom(args)] }, this.fields)
  }

  ruleAsync(...args: RuleArguments): ObjectType {
    return new ObjectType({ ...this.def, rules: [...this.def.rules, ruleFrom(args, true)] }, this.fields)
  }
}

/** A plain object with these fields. It takes a model's config, but has no class. */
export function object<F extends FieldTypes, const C = NoConfig>(fields: F, config?: Exact<C>): ObjectOf<F, C>
export function object(given: FieldTypes, config?: Config): unknown {
  attachModifiers()
  const name = config?.id ?? 'Object'
  const fields = ownFields(given)
  return new ObjectType(
    {
      kind: 'object',
      name,
      fields: fieldDefs(name, fields),
      config: ownOptions(config),
      rules: [],
      [PARSER]: modelParser,
    },
    fields,
  )
}
