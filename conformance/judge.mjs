// Runs a case of the corpus on a modelcast module. It uses nothing of Node's, so that any runtime can load it.

/** @typedef {{ kind: string, [setting: string]: any }} Spec */
/** @typedef {{ type: Spec, input: unknown, strict?: true, value?: unknown, issues?: [string, unknown[]][] }} Case */

/**
 * The type that a spec describes.
 * @param {any} api
 * @param {Spec} spec
 * @returns {any}
 */
export function typeFor(api, spec) {
  const { Model, t } = api
  // `modelcast/mini` has a function in the place of each method.
  const modified = (/** @type {any} */ type, /** @type {string} */ name, /** @type {unknown[]} */ ...args) =>
    name in type ? type[name](...args) : api[name === 'default' ? 'withDefault' : name](type, ...args)
  const nested = (/** @type {Spec} */ inner) => typeFor(api, inner)
  switch (spec.kind) {
    case 'model': {
      const fields = {}
      for (const [name, field] of Object.entries(spec.fields)) {
        fields[name] = nested(field.type)
        if ('default' in field) fields[name] = modified(fields[name], 'default', field.default)
        if (field.alias) fields[name] = modified(fields[name], 'alias', field.alias)
      }
      return class extends Model(fields, spec.config) {}
    }
    case 'nullable':
      return modified(nested(spec.of), 'nullable')
    case 'literal':
      return t.literal(...spec.values)
    case 'enum':
      return t.enum(spec.values)
    case 'map':
      return t.map(nested(spec.key), nested(spec.of))
    case 'refused':
      return modified(t.int(), 'check', () => 'Refused')
    case 'datetime':
      return t.datetime(spec.options && { min: new Date(spec.options.min), max: new Date(spec.options.max) })
    case 'tuple':
      return t.tuple(spec.items.map(nested))
    case 'union':
      return t.union(spec.members.map(nested), { discriminator: spec.discriminator })
    default:
      return spec.of ? t[spec.kind](nested(spec.of), spec.options) : t[spec.kind](spec.options)
  }
}

/**
 * A value as the corpus records it: its JSON form, but a duration in seconds and a decimal without trailing zeros.
 * @param {any} api
 * @param {Spec} spec
 * @param {any} type
 * @param {any} value
 * @returns {unknown}
 */
function recordedForm(api, spec, type, value) {
  if (spec.kind === 'duration') return value.total('seconds')
  const written = JSON.parse(JSON.stringify(api.construct(api.RootModel(type), { root: value })))
  return spec.kind === 'decimal' ? written.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1') : written
}

/**
 * What the corpus expects of a case, and what the module does with it.
 * @param {any} api
 * @param {Case} testCase
 * @returns {{ expected: object, actual: object }}
 */
export function judge(api, { type: spec, input, strict, ...expected }) {
  const type = typeFor(api, spec)
  const result = strict ? api.safeFromJson(type, JSON.stringify(input), { strict }) : type.safeParse(input)
  if (result.success) return { expected, actual: { value: recordedForm(api, spec, type, result.data) } }
  // The corpus lists a code and a path once, though two members of a union may word it differently.
  const distinct = new Map(result.issues.map(({ code, path }) => [JSON.stringify([code, path]), [code, path]]))
  return { expected, actual: { issues: [...distinct.values()] } }
}

/**
 * The cases in the text of a corpus.
 * @param {string} text
 * @returns {Case[]}
 */
export function readCases(text) {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
}
