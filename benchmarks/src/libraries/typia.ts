// typia generates its code from TypeScript types, at build time. So each shape is printed as a type, and compiled.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type TypeScript from 'typescript'
import { mayBeAbsent, type Shape } from '../workloads/shape'
import type { Library } from './library'
import { PEERS, requirePeer } from './peers'

const BUILT = join(PEERS, '.cache')
const ISO_TEXT = 'string & tags.Format<"date-time">'

/** A shape as a type. A check has no form there, so typia skips that work. `datetime` is the type of a datetime. */
function typeOf(shape: Shape, datetime: string): string {
  const inner = (part: Shape): string => typeOf(part, datetime)
  const tagged = (type: string, tags: Record<string, unknown>): string =>
    Object.entries(tags).reduce(
      (text, [tag, value]) => (value === undefined ? text : `${text} & tags.${tag}<${JSON.stringify(value)}>`),
      type,
    )
  switch (shape.kind) {
    case 'string':
      return tagged('string', { MinLength: shape.minLength, Pattern: shape.pattern?.source })
    case 'int':
    case 'number':
      return tagged('number', {
        Type: shape.kind === 'int' ? 'int64' : undefined,
        Minimum: shape.min,
        Maximum: shape.max,
      })
    case 'boolean':
      return 'boolean'
    case 'uuid':
      return tagged('string', { Format: 'uuid' })
    case 'datetime':
      return shape.orSeconds ? `${datetime} | number` : datetime
    case 'enum':
      return shape.values.map((value) => JSON.stringify(value)).join(' | ')
    case 'array':
      return `Array<${inner(shape.item)}>`
    case 'nullable':
      return `${inner(shape.inner)} | null`
    case 'union':
      return shape.members.map(inner).join(' | ')
    case 'object': {
      const properties = Object.entries(shape.fields).map(
        ([key, field]) => `${JSON.stringify(key)}${mayBeAbsent(field) ? '?' : ''}: ${inner(field)}`,
      )
      return `{ ${properties.join('; ')} }`
    }
    default:
      return inner(shape.inner)
  }
}

const libraryFiles = new Map<string, TypeScript.SourceFile | undefined>()

/** Compiles a file with typia's transformer, which the compiler's API takes without a patch. */
function compile(file: string): void {
  const ts: typeof TypeScript = requirePeer('typescript')
  const options = { strict: true, types: [], target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Node16 }
  const host = ts.createCompilerHost(options)
  const getSourceFile: typeof host.getSourceFile = (name, version) => {
    if (!libraryFiles.has(name)) libraryFiles.set(name, host.getSourceFile(name, version))
    return libraryFiles.get(name)
  }
  const program = ts.createProgram([file], options, { ...host, getSourceFile })
  const addDiagnostic = ({ messageText }: TypeScript.Diagnostic): never => {
    throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'))
  }
  // Like modelcast, it is to refuse NaN and the infinities.
  const transformer = requirePeer('typia/lib/transform').default(program, { finite: true }, { addDiagnostic })
  program.emit(program.getSourceFile(file), undefined, undefined, false, { before: [transformer] })
}

/** What one of typia's factories, such as `createAssert`, gives for a shape. The code is kept for the next run. */
function generated<Result>(factory: string, shape: Shape, datetime: string = ISO_TEXT): (input: unknown) => Result {
  const source = `import typia, { tags } from 'typia'\nexport default typia.${factory}<${typeOf(shape, datetime)}>()\n`
  const version: string = requirePeer('typia/package.json').version
  const stem = join(BUILT, `${version}-${createHash('sha1').update(source).digest('hex')}`)
  if (!existsSync(`${stem}.cjs`)) {
    mkdirSync(BUILT, { recursive: true })
    writeFileSync(`${stem}.cts`, source)
    compile(`${stem}.cts`)
  }
  return requirePeer(`${stem}.cjs`).default
}

/** typia. It checks in place, unless `isFresh` has it copy the declared keys. */
export function typia(isFresh: boolean): Library {
  return {
    parser: (shape) => generated(isFresh ? 'misc.createAssertClone' : 'createAssert', shape),
    reader: (shape) => generated('json.createAssertParse', shape),
    messages(shape) {
      const validate = generated<{ errors?: { expected: string }[] }>('createValidate', shape)
      return (input) => validate(input).errors?.map((error) => error.expected) ?? []
    },
    writer: (shape) => generated<string>('json.createStringify', shape, 'Date'),
    isUntidy: true,
  }
}
