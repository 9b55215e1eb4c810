import { type Config, Model, RootModel, t, toCamel, toConstantCase, toSnake } from '@modelcast/core'
import fc from 'fast-check'
import { arrayOf, unionOf } from './containers'
import { type Features, REFUSED } from './features'
import { leaf } from './leaves'
import { withFieldModifiers } from './modifiers'
import { ALIASES, FIELD_NAMES, LITERALS } from './names'
import { modified, type Recipe, show, showOptions, sometimes, type Untyped, type Workshop } from './recipe'

/** The ways in which fields are declared. The engine takes another route for each. */
type Form = 'object' | 'class' | 'extended' | 'private state' | 'computed'

interface Shape {
  readonly form: Form
  readonly fields: readonly (readonly [string, Recipe])[]
  readonly config: Config
  readonly hooks: { readonly rule?: 'first field' | 'all fields' | undefined; readonly prepare?: boolean | undefined }
}

function frozenness({ frozen }: Features): fc.Arbitrary<Config | undefined> {
  return frozen === true ? fc.constant({ frozen }) : sometimes(6, frozen === 'some' && { frozen: true })
}

function configs(features: Features): fc.Arbitrary<Config> {
  const rare = sometimes<Config>(
    3,
    { populateByName: true },
    { pathsByAlias: false },
    { validateAssignment: true },
    { validateDefault: true },
    { instances: 'copy' },
    { instances: 'deep-copy' },
    { instances: 'revalidate' },
    { strings: { maxLength: 40 } },
    { numbers: { max: 1000 } },
    { bytes: { encoding: 'hex' } },
    { coerceNumbersToString: true },
    { hideInput: true },
    { messages: { missing: 'Fill this in' } },
    features.strict && { strict: true },
    features.oneWay && { emptyAsAbsent: true },
  )
  const extra = sometimes<Config>(
    4,
    { extra: 'forbid' },
    features.extras && { extra: 'allow' },
    features.extras && { extra: t.int() },
  )
  const aliases = sometimes<Config>(5, ...[toSnake, toCamel, toConstantCase].map((to) => ({ aliasGenerator: to })))
  return fc.tuple(extra, aliases, frozenness(features), rare, rare).map((parts) => Object.assign({}, ...parts))
}

const SELF: Recipe = { text: 't.lazy(() => Self)', build: (workshop) => t.lazy(workshop.self as () => void) }
const RECURSIONS = [
  modified(SELF, 'optional'),
  modified(modified(SELF, 'nullable'), 'default', null),
  modified(arrayOf(SELF), 'default', []),
  unionOf([leaf('int', 1), SELF]),
]

function fieldLists(parts: fc.Arbitrary<Recipe>, features: Features): fc.Arbitrary<Shape['fields']> {
  const aliasing = sometimes<(key: string) => unknown>(
    3,
    (key) => key,
    (key) => ({ input: [key, `${key} too`], output: key }),
    (key) => ({ path: [`in ${key}`, key] }),
    features.oneWay && ((key) => ({ input: key })),
    features.oneWay && ((key) => ({ output: key })),
  )
  const field = fc.record({
    name: fc.constantFrom(...FIELD_NAMES),
    key: fc.constantFrom(...ALIASES),
    alias: aliasing,
    recipe: withFieldModifiers(parts, features),
  })
  const isClash = (a: { name: string; key: string }, b: typeof a): boolean => a.name === b.name || a.key === b.key
  return fc
    .tuple(
      fc.uniqueArray(field, { maxLength: 5, size: 'max', comparator: isClash }),
      sometimes(6, ...(features.recursion ? RECURSIONS : [])),
    )
    .map(([fields, next]) => [
      ...fields.map(({ name, key, alias, recipe }) => [name, alias ? modified(recipe, 'alias', alias(key)) : recipe]),
      ...(next ? [['next', next]] : []),
    ]) as fc.Arbitrary<Shape['fields']>
}

function shapes(parts: fc.Arbitrary<Recipe>, features: Features, forms: Form[]): fc.Arbitrary<Shape> {
  const hooks = fc.record({
    rule: sometimes<'first field' | 'all fields'>(5, 'first field', 'all fields'),
    prepare: sometimes(8, true),
  })
  return fc.record({
    form: fc.constantFrom(...forms.filter((form) => features.oneWay || form !== 'computed')),
    fields: fieldLists(parts, features),
    config: configs(features),
    hooks: features.callbacks ? hooks : fc.constant({}),
  })
}

function named(type: Untyped, workshop: Workshop): Untyped {
  return Object.defineProperty(type, 'name', { value: workshop.nextName() })
}

function subclass(Base: Untyped, form: Form): Untyped {
  if (form === 'private state') {
    return class extends Base {
      #reads = 0
      read(): number {
        return ++this.#reads
      }
    }
  }
  return class extends Base {
    get derived(): number {
      return 1
    }
  }
}

function buildShape({ form, fields, config: given, hooks }: Shape, workshop: Workshop): Untyped {
  const entries = fields.map(([name, recipe]) => [name, recipe.build({ ...workshop, self: () => type })])
  const config: Config = {
    ...given,
    ...(hooks.prepare && { prepare: workshop.counted('prepare', (input) => input) }),
    ...(form === 'computed' && { computed: { derived: t.int() } }),
  }
  const own = form === 'extended' ? entries.splice(1) : []
  let base: Untyped = (form === 'object' ? t.object : (Model as Untyped))(Object.fromEntries(entries), config)
  if (form === 'extended') base = named(class extends base {}, workshop).extend(Object.fromEntries(own))

  const test = workshop.counted('rule', (values) => !Object.values(values).some((value) => REFUSED.includes(value)))
  const first = fields[0]?.[0]
  const rule = workshop.waits ? 'ruleAsync' : 'rule'
  if (hooks.rule === 'all fields') base = base[rule](test)
  else if (hooks.rule && first !== undefined) base = base[rule]([first], test, { at: first })
  const type: Untyped = form === 'object' ? base : named(subclass(base, form), workshop)
  return type
}

function recipeFor(shape: Shape): Recipe {
  const { form, fields, config, hooks } = shape
  const list = fields.map(([name, { text }]) => `${show(name)}: ${text}`).join(', ')
  const notes = [form !== 'object' && form !== 'class' && form, hooks.prepare && 'prepare']
  const remark = [...notes, hooks.rule && `a rule on ${hooks.rule}`].filter(Boolean).join(', ')
  return {
    text: `${form === 'object' ? 't.object' : 'Model'}({ ${list} }${showOptions(config)}${remark && ` /* ${remark} */`})`,
    build: (workshop) => buildShape(shape, workshop),
  }
}

const CLASS_FORMS: Form[] = ['class', 'extended', 'private state', 'computed']

/** Model classes whose fields are of the types `parts`. */
export function models(parts: fc.Arbitrary<Recipe>, features: Features): fc.Arbitrary<Recipe> {
  return shapes(parts, features, CLASS_FORMS).map(recipeFor)
}

/** Model classes and `t.object`s. */
export function objects(parts: fc.Arbitrary<Recipe>, features: Features): fc.Arbitrary<Recipe> {
  return shapes(parts, features, [...CLASS_FORMS, 'object', 'object']).map(recipeFor)
}

/** Root models around `parts`. */
export function rootModels(parts: fc.Arbitrary<Recipe>, features: Features): fc.Arbitrary<Recipe> {
  return fc.tuple(parts, frozenness(features)).map(([root, config = {}]) => ({
    text: `RootModel(${root.text}${showOptions(config)})`,
    build: (workshop) => named(class extends (RootModel as Untyped)(root.build(workshop), config) {}, workshop),
  }))
}

/** Unions of models and objects that the field `kind` tells apart. */
export function taggedUnions(parts: fc.Arbitrary<Recipe>, features: Features): fc.Arbitrary<Recipe> {
  const member = fc.tuple(fc.constantFrom(...LITERALS), shapes(parts, features, ['class', 'class', 'object']))
  const members = fc.uniqueArray(member, { minLength: 2, maxLength: 3, selector: ([tag]) => tag })
  return fc.tuple(members, fc.constantFrom('kind', 'the "kind"')).map(([chosen, key]) => {
    const tagged = chosen.map(([tag, shape]) =>
      recipeFor({ ...shape, fields: [['kind', modified(leaf('literal', tag, tag), 'alias', key)], ...shape.fields] }),
    )
    return unionOf(tagged, { discriminator: 'kind' })
  })
}

/** Smart unions of two models or objects, of which the second has all the fields of the first and more. */
export function overlappingUnions(parts: fc.Arbitrary<Recipe>, features: Features): fc.Arbitrary<Recipe> {
  return shapes(parts, features, ['class', 'object']).map((shape) =>
    unionOf([recipeFor({ ...shape, fields: shape.fields.slice(1) }), recipeFor(shape)]),
  )
}
