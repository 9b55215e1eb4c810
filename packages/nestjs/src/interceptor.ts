import { memoize } from '@modelcast/core/kit'
import { typeIn } from '@modelcast/http'
import type { CallHandler, ExecutionContext, NestInterceptor, Type } from '@nestjs/common'
import { RESPONSE_PASSTHROUGH_METADATA } from '@nestjs/common/constants.js'
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js'
import { MetadataScanner, Reflector } from '@nestjs/core'
import type { Observable } from 'rxjs'
import { REPLIES } from './returns'
import { type RouteArgument, routeArgumentsOf } from './route-arguments'
import { scopes, setUp } from './scope'

/**
 * Gives `ModelPipe` the request: as the context of checks, and for forms and uploads.
 * It also refuses a route whose models would not be checked.
 * @example
 * app.useGlobalInterceptors(new ModelInterceptor(app.get(Reflector)))
 */
export class ModelInterceptor implements NestInterceptor {
  readonly #reflector: Reflector
  readonly #routesOf = memoize((_: Type) => new Map<object, RouteArgument[]>())

  constructor(reflector: Reflector = new Reflector()) {
    this.#reflector = reflector
  }

  /** Called by NestJS for each request. */
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle()
    const routes = this.#routesOf(context.getClass())
    const routeArguments = routes.get(context.getHandler()) ?? this.#checkedArguments(context)
    routes.set(context.getHandler(), routeArguments)
    // `handle` binds the rest of the request to the async context that it is called in.
    return scopes.run({ request: context.switchToHttp().getRequest(), routeArguments }, () => next.handle())
  }

  #checkedArguments(context: ExecutionContext): RouteArgument[] {
    const [controller, handler] = [context.getClass(), context.getHandler()]
    const { prototype } = controller
    // A decorator may have put a function of another name in the method's place.
    const method =
      new MetadataScanner().getAllMethodNames(prototype).find((name) => prototype[name] === handler) ?? handler.name
    const found = routeArgumentsOf(controller, method)
    const place = `${controller.name}.${method}`
    if (found.some(({ part, metatype }) => part === 'header' && typeIn(metatype))) {
      throw new TypeError(
        `${place}: NestJS runs no pipe on @Headers(). Use a decorator of your own, with new ModelPipe(Type).`,
      )
    }
    const lacksPipe = ({ part, metatype, schema, pipes }: RouteArgument): boolean =>
      Boolean(part && !schema && pipes.length === 0 && typeIn(metatype))
    if (!setUp.hasPipe && found.some(lacksPipe)) {
      throw new TypeError(`${place}: nothing validates its models. Add app.useGlobalPipes(new ModelPipe()).`)
    }
    const sendsItself =
      found.some(({ kind }) => kind === RouteParamtypes.RESPONSE || kind === RouteParamtypes.NEXT) &&
      !Reflect.getMetadata(RESPONSE_PASSTHROUGH_METADATA, controller, method)
    if (sendsItself && this.#reflector.get(REPLIES, handler)) {
      throw new TypeError(
        `${place}: @Returns cannot check what a handler sends itself. Use @Res({ passthrough: true }).`,
      )
    }
    return found
  }
}
