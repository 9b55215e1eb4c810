import type { AnyType, ParseResult, Type, ValidationError } from '@modelcast/core'
import { typeOf } from '@modelcast/core'
import { type Class, checkOptions, defOf, isPlain, memoize, waits } from '@modelcast/core/kit'
import { detailOf, ERROR_FORMATS, type ErrorFormat, type Part, parsePart, sourceOf, typeIn } from '@modelcast/http'
import {
  type ArgumentMetadata,
  BadRequestException,
  type HttpException,
  type PipeTransform,
  UnprocessableEntityException,
} from '@nestjs/common'
import { erasure, released, withhold } from './erased'
import { holderOf, type RouteArgument } from './route-arguments'
import { type Scope, scopes, setUp } from './scope'
import { withUploads } from './uploads'

/** Options of `ModelPipe`. */
export interface ModelPipeOptions {
  /**
   * How a bad request is answered: `'host'` is NestJS's own 400, and `'fastapi'` a 422 with FastAPI's `detail`.
   * @default 'host'
   */
  readonly errors?: 'host' | 'fastapi' | undefined
}

const PARTS = { body: 'body', query: 'query', param: 'path', custom: undefined } as const

const declaredType = /* @__PURE__ */ memoize((declared: object) => typeIn(declared) ?? null)

/**
 * Parses each `@Body()`, `@Query()` and `@Param()` whose declared type is a model, or one parameter as a given type.
 * @example
 * app.useGlobalPipes(new ModelPipe())
 * class UsersController {
 *   create(@Body(new ModelPipe(t.array(User))) users: User[]) {}
 * }
 */
export class ModelPipe implements PipeTransform {
  /** @internal */
  readonly type: Type | undefined
  /** @internal */
  readonly errors: ErrorFormat | undefined

  constructor(options?: ModelPipeOptions)
  constructor(type: AnyType | Class, options?: ModelPipeOptions)
  constructor(...given: unknown[]) {
    const hasType = given.length > 0 && !isPlain(given[0])
    const options = (given[Number(hasType)] ?? {}) as ModelPipeOptions
    checkOptions(options, { errors: ERROR_FORMATS })
    this.type = hasType ? typeOf(given[0] as AnyType) : undefined
    this.errors = options.errors
    setUp.hasPipe ||= !hasType
  }

  /** Called by NestJS for each parameter. */
  transform(given: unknown, metadata: ArgumentMetadata): unknown {
    const scope = scopes.getStore()
    if (scope) scope.errors = this.errors ?? scope.errors
    // NestJS does not say which parameter this is, and two of them may look alike.
    const candidates = scope?.routeArguments.filter((argument) => isDescribedBy(argument, metadata)) ?? []
    const all = (test: (pipe: unknown) => boolean): boolean =>
      candidates.length > 0 && candidates.every(({ pipes }) => pipes.some(test))
    if (!this.type && all((pipe) => pipe instanceof ModelPipe) && !all((pipe) => pipe === this)) return given

    const declared = metadata.schema ?? (metadata.type === 'custom' ? undefined : metadata.metatype)
    const type = this.type ?? (declared && declaredType(declared))
    if (type) return parseArgument(type, released(given), metadata, scope, scope?.errors ?? this.errors)

    const error = metadata.schema || all((pipe) => pipe !== this) ? undefined : erasure(metadata)
    if (error && scope) throw error
    return error ? withhold(released(given), error) : given
  }
}

function isDescribedBy(argument: RouteArgument, { type, data, metatype, schema }: ArgumentMetadata): boolean {
  const { part } = argument
  return part === PARTS[type] && argument.data === data && argument.metatype === metatype && argument.schema === schema
}

async function parseArgument(
  type: Type,
  value: unknown,
  metadata: ArgumentMetadata,
  scope: Scope | undefined,
  errors: ErrorFormat | undefined,
): Promise<unknown> {
  if (!scope && waits(defOf(type))) {
    throw new TypeError('A check that waits needs the request. Add app.useGlobalInterceptors(new ModelInterceptor()).')
  }
  const request = scope?.request
  const part = PARTS[metadata.type]
  const key = part && metadata.data
  const source = part && sourceOf(part, request?.headers['content-type'])

  // A query's key may be spread over several, as in `filter[name]`.
  const whole = !key ? value : part === 'query' && value === undefined ? request?.query : { [key]: value }
  const input =
    source === 'form' && request
      ? await withUploads(whole, request)
      : source === 'query'
        ? { ...(whole as object) }
        : whole
  const parsed = parsePart(key ? holderOf(type, key) : type, input, source, request)
  const result: ParseResult<unknown> = parsed instanceof Promise ? await parsed : parsed
  if (!result.success) throw exceptionFor(result.error, part ?? 'body', errors)
  return key ? (result.data as { value: unknown }).value : result.data
}

/** The 400 has the messages that NestJS's own pipe for a Standard Schema gives. */
function exceptionFor(error: ValidationError, part: Part, errors: ErrorFormat | undefined): HttpException {
  if (errors === 'fastapi') return new UnprocessableEntityException(detailOf([{ part, error }]))
  return new BadRequestException(
    error.detail().map(({ loc, msg }) => (loc.length > 0 ? `${loc.join('.')}: ${msg}` : msg)),
  )
}
