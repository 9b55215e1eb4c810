import { defOf } from '../declare/def-of'
import { SOURCE } from '../declare/features'
import { TypeObject } from '../declare/type'
import { isObject, isPlain, modelOf } from '../def/classify'
import { MAX_DEPTH } from '../def/limits'
import { type AsyncOptions, modeOf } from '../engine/options'
import { addParts } from '../engine/parts'
import { ownValues } from '../instance/own-values'
import type { Issue } from '../issues/issue'
import { sendable } from '../issues/sendable'
import type { FormValues } from '../typing/form-values'
import type { Infer } from '../typing/infer'
import type { StandardProps } from '../typing/standard-schema'
import type { AnyType } from '../typing/type'

type Result<Value> = ReturnType<StandardProps<unknown, Value>['validate']>

/** What `formSchema` gives: a Standard Schema from a form's values to a type's. */
export interface FormSchema<T> {
  readonly '~standard': Omit<StandardProps<FormValues<T>, Infer<T>>, 'validate'> & {
    /** It gives a Promise only for a type that has a check that waits. */
    readonly validate: (
      ...args: Parameters<StandardProps<unknown, unknown>['validate']>
    ) => Result<Infer<T>> | Promise<Result<Infer<T>>>
  }
}

/**
 * A type as the Standard Schema of a form, for react-hook-form or TanStack Form. It reads fields by name under
 * `source: 'form'`, and puts each issue at the path of its input.
 *
 * @example
 * const form = useForm({ resolver: standardSchemaResolver(formSchema(SignUp, { messages: en })) })
 */
export function formSchema<T extends AnyType>(
  type: T,
  options: Omit<AsyncOptions, 'source' | 'byAlias'> = {},
): FormSchema<T> {
  // A wrong option throws now, not when someone submits the form.
  modeOf(options)
  addParts(SOURCE)
  const standard = new TypeObject(defOf(type))['~standard']
  return {
    '~standard': {
      version: standard.version,
      vendor: standard.vendor,
      validate(values, given) {
        const libraryOptions = { ...options, ...given?.libraryOptions, source: 'form', byAlias: false }
        const result = standard.validate(opened(values, new Set()), { libraryOptions }) as Result<Infer<T>>
        return result instanceof Promise ? result.then(atInputs<Infer<T>>) : atInputs(result)
      },
    },
  }
}

/** Values with each instance as a plain object. A form edits the instance that it was given, so that holds what was typed. */
function opened(value: unknown, outer: Set<object>): unknown {
  // The parse reports a cycle, or too deep a value.
  if (!isObject(value) || outer.has(value) || outer.size > MAX_DEPTH) return value
  const model = modelOf(value)
  const parts = model ? ownValues(model, value) : value
  if (!Array.isArray(parts) && !isPlain(parts)) return value
  outer.add(value)
  const result = Array.isArray(parts)
    ? parts.map((item) => opened(item, outer))
    : Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, opened(part, outer)]))
  outer.delete(value)
  return model?.root ? (result as { root: unknown }).root : result
}

function atInputs<Value>(result: Result<Value>): Result<Value> {
  return result.issues ? { issues: result.issues.map(atTag) } : result
}

/** A union has no input of its own, so the issue of its tag belongs to the tag's. */
function atTag(issue: Issue): Issue {
  const { discriminator } = issue.params
  const isOfTag = issue.code.startsWith('union_tag_') && typeof discriminator === 'string'
  return isOfTag ? sendable({ ...issue, path: [...issue.path, discriminator] }) : issue
}
