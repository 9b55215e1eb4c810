/** How one library writes what the generated project needs. Both say the same thing about the same data. */
export interface Dialect {
  readonly header: string
  /** Field types that need no other model, each with a valid value. */
  readonly scalars: readonly string[]
  list(item: string): string
  tag(value: string): string
  tagged(members: readonly string[]): string
  /** A model, with a label that is worked out from its fields. */
  model(name: string, fields: readonly string[], parent?: string): string
  /** A subset of a model's fields, all optional. */
  patch(name: string, model: string): string
  /** An expression that makes a checked value from an object that is written in code. */
  create(model: string, init: string): string
  /** An expression for the label of a value. */
  label(model: string, value: string): string
  /** The type of what a model is made from. */
  init(model: string): string
}

/** A value for each of a dialect's `scalars`, or nothing where the field may be left out. */
export const VALUES: readonly (string | undefined)[] = [
  "'Ada'",
  '3',
  undefined,
  '9.5',
  undefined,
  "'open'",
  'new Date()',
  undefined,
  'null',
  "'ada@example.com'",
  "{ key: 'value' }",
  "'AB-12'",
  '{ lat: 1, lng: 2 }',
]

const block = (fields: readonly string[]): string => `{\n${fields.map((field) => `  ${field},\n`).join('')}}`

const modelcast: Dialect = {
  header: "import { type Init, Model, t } from 'modelcast'",
  scalars: [
    't.string({ minLength: 1, maxLength: 80 })',
    't.int({ min: 0, max: 1000 })',
    't.string().optional()',
    't.number({ gt: 0 })',
    't.boolean().default(false)',
    "t.enum(['open', 'closed', 'archived'])",
    't.datetime()',
    't.array(t.string(), { maxLength: 10 }).default([])',
    't.string().nullable()',
    't.email()',
    't.record(t.string())',
    "t.string({ pattern: /^[A-Z]{2}-\\d+$/ }).check((code) => !code.endsWith('0'))",
    't.object({ lat: t.number(), lng: t.number() })',
  ],
  list: (item) => `t.array(${item})`,
  tag: (value) => `t.literal('${value}')`,
  tagged: (members) => `t.union([${members.join(', ')}], { discriminator: 'kind' })`,
  model: (name, fields, parent) =>
    `export class ${name} extends ${parent ? `${parent}.extend` : 'Model'}(${block(fields)}) {
  label${name}(): string {
    return this.kind + this.id.toFixed()
  }
}`,
  patch: (name, model) => `export class ${name} extends ${model}.omit('id').partial() {}`,
  create: (model, init) => `new ${model}(${init})`,
  label: (model, value) => `${value}.label${model}()`,
  init: (model) => `Init<${model}>`,
}

const zod: Dialect = {
  header: "import * as z from 'zod'",
  scalars: [
    'z.string().min(1).max(80)',
    'z.int().min(0).max(1000)',
    'z.string().optional()',
    'z.number().gt(0)',
    'z.boolean().default(false)',
    "z.enum(['open', 'closed', 'archived'])",
    'z.coerce.date<Date>()',
    'z.array(z.string()).max(10).default([])',
    'z.string().nullable()',
    'z.email()',
    'z.record(z.string(), z.string())',
    "z.string().regex(/^[A-Z]{2}-\\d+$/).refine((code) => !code.endsWith('0'))",
    'z.object({ lat: z.number(), lng: z.number() })',
  ],
  list: (item) => `z.array(${item})`,
  tag: (value) => `z.literal('${value}')`,
  tagged: (members) => `z.discriminatedUnion('kind', [${members.join(', ')}])`,
  model: (name, fields, parent) =>
    `export const ${name} = ${parent ? `${parent}.extend` : 'z.object'}(${block(fields)})
export type ${name} = z.infer<typeof ${name}>
export function label${name}(value: ${name}): string {
  return value.kind + value.id.toFixed()
}`,
  patch: (name, model) =>
    `export const ${name} = ${model}.omit({ id: true }).partial()\nexport type ${name} = z.infer<typeof ${name}>`,
  create: (model, init) => `${model}.decode(${init})`,
  label: (model, value) => `label${model}(${value})`,
  init: (model) => `z.input<typeof ${model}>`,
}

/** The libraries that the project is written in. */
export const DIALECTS = { modelcast, zod }
