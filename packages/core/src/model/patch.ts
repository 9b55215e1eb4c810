import { parts } from '../engine/parts'
import { instantiateCopy } from '../instance/copying'
import { sendable } from '../issues/sendable'
// A deep patch has a nested patch for each model or `t.object` in its fields. As the update of `copy`, those are merged.

import { defOf } from '../declare/def-of'
import { derivedType } from '../declare/type'
import { getOwn, isObject, modelOf, setOwn } from '../def/classify'
import type { Def, FieldedDef, Values } from '../def/def'
import { hasFields, isRoot, isWrapper, mapChildren } from '../def/kinds'
import { memoize } from '../def/memoize'
import { freezeDef } from '../def/notes'
import { shared } from '../def/shared'
import { concreteFor } from '../def/traverse'
import { VALIDATE } from '../engine/mode'
import { dataOf } from '../engine/run'
import { clone } from '../instance/clone'
import { defaultsOf } from '../instance/defaults-record'
import { namesSet } from '../instance/fields-set'
import { ownValues } from '../instance/own-values'
import type { Issue } from '../issues/issue'
import { ValidationError } from '../issues/validation-error'
import { assemble } from '../kinds/object/trusted'
import { parseUpdate } from '../kinds/object/update'
import type { PartialOptions } from '../typing/patch'
import { baseFor } from './base'
import { type Declaration, declarationFrom, describeObject } from './declaration'
import { allOptional } from './derive'

/** For the def of each nested patch, the def that it patches. */
const patchedBy = (): WeakMap<Def, FieldedDef> => shared('patches', () => new WeakMap())

/** A declaration in which every field is optional, and with `deep` those of nested models and objects too. */
export function patchOf(parent: Declaration, options: PartialOptions = {}): Declaration {
  parts.diagnostics?.checkOptions(options, { deep: 'boolean' })
  if (!options.deep) return allOptional(parent)
  const merged = Object.keys(parent.fields).filter((name) => isMerged(defOf(parent.fields[name])))
  const fields = { ...parent.fields }
  for (const name of merged) fields[name] = derivedType(nestedPatchOf(defOf(fields[name])))
  // A rule would see half a nested value. It runs when the patch is applied.
  const rules = parent.rules.filter((rule) => !(rule.fields ?? merged).some((name) => merged.includes(name)))
  return allOptional({ ...parent, fields, rules })
}

/** Whether a type's values are merged. A hook or a transform that needs the whole value makes it one that is replaced. */
function isMerged(def: Def): boolean {
  if (def.kind === 'lazy') return isMerged(def.get())
  if (isWrapper(def)) return def.kind !== 'after' && def.kind !== 'transform' && isMerged(def.inner)
  return hasFields(def) && !isRoot(def)
}

const nestedPatchOf: (def: Def) => Def = /* @__PURE__ */ memoize((def: Def): Def => {
  if (def.kind === 'lazy') return Object.freeze({ ...def, get: () => nestedPatchOf(def.get()) })
  if (isWrapper(def)) {
    const appliesToParts = def.kind === 'nullable' || def.kind === 'annotated' || def.kind === 'before'
    return appliesToParts ? mapChildren(def, nestedPatchOf) : nestedPatchOf(def.inner)
  }
  const whole = def as FieldedDef
  const declaration = patchOf(declarationFrom(whole), { deep: true })
  const patch = whole.kind === 'model' ? baseFor(declaration).def : freezeDef(describeObject(declaration))
  patchedBy().set(patch, whole)
  return patch
})

/** The values that a parsed patch sets, with each nested patch merged into what `current` holds in its place. */
export function changesOf(patchDef: FieldedDef, patch: object, current: object | undefined, context: unknown): Values {
  const changes: Values = {}
  const issues: Issue[] = []
  for (const name of namesSet(patchDef, patch)) {
    const value = (patch as Values)[name]
    const def = concreteFor(getOwn(patchDef.fields, name), value)
    const isNested = def && isObject(value) && patchedBy().has(def)
    try {
      setOwn(
        changes,
        name,
        isNested ? merge(def as FieldedDef, value, (current as Values | undefined)?.[name], context) : value,
      )
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error
      for (const issue of error.issues) issues.push(sendable({ ...issue, path: [name, ...issue.path] }))
    }
  }
  if (issues.length > 0) throw new ValidationError(issues)
  return changes
}

function merge(patchDef: FieldedDef, patch: object, old: unknown, context: unknown): unknown {
  const declared = patchedBy().get(patchDef) as FieldedDef
  // With nothing to merge into, the patch must be a whole value.
  if (!isObject(old))
    return dataOf(assemble(declared, clone(declared, changesOf(patchDef, patch, undefined, context)), context))
  const def = modelOf(old) ?? declared
  const current = { values: ownValues(def, old), defaults: defaultsOf(old), isCopy: true, original: old }
  return instantiateCopy(def, parseUpdate(def, current, changesOf(patchDef, patch, old, context), VALIDATE, context))
}
