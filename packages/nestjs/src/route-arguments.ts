import { type Type, t } from '@modelcast/core'
import { memoize } from '@modelcast/core/kit'
import type { Part } from '@modelcast/http'
import { PARAMTYPES_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js'
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js'

/** A decorated parameter of a handler. */
export interface RouteArgument {
  readonly kind: RouteParamtypes
  readonly part: Part | undefined
  /** The key in `@Query('limit')`. */
  readonly data: unknown
  readonly metatype: unknown
  readonly schema: unknown
  readonly pipes: readonly unknown[]
}

type Recorded = Pick<RouteArgument, 'data' | 'schema' | 'pipes'> & { readonly index: number }

const PARTS: Partial<Record<RouteParamtypes, Part>> = {
  [RouteParamtypes.BODY]: 'body',
  [RouteParamtypes.QUERY]: 'query',
  [RouteParamtypes.PARAM]: 'path',
  [RouteParamtypes.HEADERS]: 'header',
}

/** The parameters of a controller's method, as its decorators recorded them. */
export function routeArgumentsOf(controller: { prototype: object }, method: string): RouteArgument[] {
  const recorded: Record<string, Recorded> = Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, method) ?? {}
  const metatypes: unknown[] = Reflect.getMetadata(PARAMTYPES_METADATA, controller.prototype, method) ?? []
  return Object.entries(recorded).map(([key, { index, data, schema, pipes }]) => {
    const kind: RouteParamtypes = Number(key.split(':')[0])
    return { kind, part: PARTS[kind], data, metatype: metatypes[index], schema, pipes }
  })
}

const holdersOf = /* @__PURE__ */ memoize((_: Type) => new Map<string, Type>())

/** An object with one key of a type. Through it, `@Query('limit')` has a model's rules for absence, lists and paths. */
export function holderOf(type: Type, key: string): Type {
  const holders = holdersOf(type)
  if (!holders.has(key)) holders.set(key, t.object({ value: type.alias(key) }))
  return holders.get(key) as Type
}
