import { ownOptions } from '../../declare/arguments'
import { attachModifiers } from '../../declare/methods'
import { ownFields, type RuleArguments, ruleFrom } from '../../declare/rule'
import { TypeObject } from '../../declare/type'
import type { Config } from '../../def/config'
import type { HasDef, ObjectDef } from '../../def/def'
import { type Declaration, declarationFrom, describeObject } from '../../model/declaration'
import { extended, selected } from '../../model/derive'
import { patchOf } from '../../model/patch'
import type { Exact, FieldTypes, NoConfig } from '../../typing/fields'
import type { ObjectOf } from '../../typing/model'
import type { PartialOptions } from '../../typing/patch'

class ObjectType extends TypeObject {
  declare readonly def: ObjectDef
  readonly fields: Readonly<Record<string, HasDef>>

  constructor(declaration: Pick<Declaration, 'fields' | 'config' | 'rules'>) {
    super(describeObject(declaration))
    this.fields = declaration.fields
  }

  rule(...args: RuleArguments): ObjectType {
    return new ObjectType({ ...this.#declaration, rules: [...this.def.rules, ruleFrom(args)] })
  }

  ruleAsync(...args: RuleArguments): ObjectType {
    return new ObjectType({ ...this.#declaration, rules: [...this.def.rules, ruleFrom(args, true)] })
  }

  extend(source: Declaration['fields'] | HasDef, config?: Config): ObjectType {
    return new ObjectType(extended(this.#declaration, source, config))
  }

  pick(...names: string[]): ObjectType {
    return new ObjectType(selected(this.#declaration, names, true))
  }

  omit(...names: string[]): ObjectType {
    return new ObjectType(selected(this.#declaration, names, false))
  }

  partial(options?: PartialOptions): ObjectType {
    return new ObjectType(patchOf(this.#declaration, options))
  }

  get #declaration(): Declaration {
    return { ...declarationFrom(this.def), fields: this.fields }
  }
}

/** The `t.object` for a declaration's fields, config and rules. */
export function objectFor(declaration: Pick<Declaration, 'fields' | 'config' | 'rules'>): HasDef {
  attachModifiers()
  return new ObjectType(declaration)
}

/**
 * A plain object with these fields. It takes a model's config, but has no class.
 *
 * @example
 * const Point = t.object({ x: t.number(), y: t.number() })
 */
export function object<F extends FieldTypes, const C = NoConfig>(fields: F, config?: Exact<C>): ObjectOf<F, C>
export function object(fields: FieldTypes, config?: Config): unknown {
  return objectFor({ fields: ownFields(fields), config: ownOptions(config), rules: [] })
}
