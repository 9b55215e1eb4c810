import { describeModels, type ErrorFormat, MARK, type OperationModels, type PartModel, typeIn } from '@modelcast/http'
import { type INestApplication, RequestMethod, type Type } from '@nestjs/common'
import { HTTP_CODE_METADATA, METHOD_METADATA, PIPES_METADATA } from '@nestjs/common/constants.js'
import { ApplicationConfig, MetadataScanner, ModulesContainer } from '@nestjs/core'
import { DECORATORS, type OpenAPIObject, type SwaggerDocumentOptions, SwaggerModule } from '@nestjs/swagger'
import { ModelPipe } from './pipe'
import { REPLIES, type Reply } from './returns'
import { holderOf, type RouteArgument, routeArgumentsOf } from './route-arguments'

/**
 * `SwaggerModule.createDocument`, with each route's models described.
 * @example
 * SwaggerModule.setup('docs', app, createDocument(app, new DocumentBuilder().setTitle('Users').build()))
 */
export function createDocument(
  app: INestApplication,
  config: Omit<OpenAPIObject, 'paths'>,
  options?: SwaggerDocumentOptions,
): OpenAPIObject {
  const globalPipes = app.get(ApplicationConfig).getGlobalPipes()
  const extensions = new Map<object, unknown>()
  try {
    for (const [controller, method, handler] of routesOf(app)) {
      if (!extensions.has(handler)) extensions.set(handler, Reflect.getMetadata(DECORATORS.API_EXTENSION, handler))
      const mark = { [MARK]: { models: () => modelsOf(controller, method, handler, globalPipes) } }
      Reflect.defineMetadata(DECORATORS.API_EXTENSION, { ...(extensions.get(handler) as object), ...mark }, handler)
    }
    return describeModels(SwaggerModule.createDocument(app, config, options))
  } finally {
    for (const [handler, original] of extensions) Reflect.defineMetadata(DECORATORS.API_EXTENSION, original, handler)
  }
}

function* routesOf(app: INestApplication): Generator<[controller: Type, method: string, handler: object]> {
  for (const { controllers } of app.get(ModulesContainer).values()) {
    for (const { metatype } of controllers.values()) {
      const { prototype } = metatype as Type
      for (const method of new MetadataScanner().getAllMethodNames(prototype)) {
        if (Reflect.hasMetadata(METHOD_METADATA, prototype[method])) yield [metatype as Type, method, prototype[method]]
      }
    }
  }
}

function modelsOf(controller: Type, method: string, handler: object, globalPipes: readonly unknown[]): OperationModels {
  const listed = (key: string): unknown[] => [controller, handler].flatMap((one) => Reflect.getMetadata(key, one) ?? [])
  const found = routeArgumentsOf(controller, method)
  const replies: Reply[] = Reflect.getMetadata(REPLIES, handler) ?? []
  const isPost = Reflect.getMetadata(METHOD_METADATA, handler) === RequestMethod.POST
  const usualStatus: number = Reflect.getMetadata(HTTP_CODE_METADATA, handler) ?? (isPost ? 201 : 200)
  const consumes = listed(DECORATORS.API_CONSUMES) as string[]
  return {
    parts: found.flatMap(partModelOf),
    replies: replies.map((reply) => ({ ...reply, status: String(reply.status ?? usualStatus) })),
    errors: errorsOf([...globalPipes, ...listed(PIPES_METADATA), ...found.flatMap(({ pipes }) => pipes)]),
    consumes: consumes.length > 0 ? consumes : undefined,
  }
}

function partModelOf({ part, data, metatype, schema, pipes }: RouteArgument): PartModel[] {
  const type = pipes.find(isModelPipe)?.type ?? typeIn(schema ?? metatype)
  if (!part || !type) return []
  return [{ part, type: typeof data === 'string' ? holderOf(type, data) : type }]
}

function errorsOf(pipes: readonly unknown[]): ErrorFormat {
  return pipes.filter(isModelPipe).findLast(({ errors }) => errors)?.errors ?? 'host'
}

function isModelPipe(pipe: unknown): pipe is ModelPipe {
  return pipe instanceof ModelPipe
}
