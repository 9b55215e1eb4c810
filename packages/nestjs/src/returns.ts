import { type AnyType, type Type, typeOf } from '@modelcast/core'
import { type Class, checkOptions, isObject } from '@modelcast/core/kit'
import { checkedReply } from '@modelcast/http'
import { toJsonValue } from '@modelcast/json'
import { type ExecutionContext, type NestInterceptor, UseInterceptors } from '@nestjs/common'
import { map } from 'rxjs'

/** Options of `Returns`. */
export interface ReturnsOptions {
  /** The status that the type is for, where a route has several replies. The default is any other. */
  readonly status?: number | undefined
  /** What the OpenAPI document says of the reply. */
  readonly description?: string | undefined
}

/** What one `@Returns` said. */
export interface Reply extends ReturnsOptions {
  readonly type: Type
}

interface HostResponse {
  readonly statusCode: number
  header(name: string, value: string): unknown
}

/** The key of a handler's replies in its metadata. */
export const REPLIES = 'modelcast:replies'

/**
 * Checks what a handler returns, writes only the type's own fields, and describes the reply in the OpenAPI document.
 * @example
 * class UsersController {
 *   \@Returns(User) \@Get(':id') find() {}
 * }
 */
export function Returns(type: AnyType | Class, options: ReturnsOptions = {}): MethodDecorator {
  checkOptions(options, { status: 'number', description: 'string' })
  const reply: Reply = { ...options, type: typeOf(type as AnyType) }
  return (target, key, descriptor) => {
    const handler = descriptor.value as object
    const known: Reply[] | undefined = Reflect.getOwnMetadata(REPLIES, handler)
    if (known) return void known.push(reply)
    const replies = [reply]
    Reflect.defineMetadata(REPLIES, replies, handler)
    // As the route's own interceptor it needs no set-up, and runs before a global one wraps or caches the reply.
    UseInterceptors(replyInterceptor(replies))(target, key, descriptor)
  }
}

function replyInterceptor(replies: readonly Reply[]): NestInterceptor {
  return { intercept: (context, next) => next.handle().pipe(map((value) => write(replies, value, context))) }
}

function write(replies: readonly Reply[], value: unknown, context: ExecutionContext): unknown {
  const http = context.getType() === 'http' ? context.switchToHttp() : undefined
  const response = http?.getResponse<HostResponse>()
  const status = response?.statusCode
  const reply = replies.find((one) => one.status === status) ?? replies.find((one) => one.status === undefined)
  if (!reply) throw new TypeError(`${context.getHandler().name} has no @Returns for the status ${status}.`)
  const json = checkedReply(reply.type, value, http?.getRequest(), toJsonValue)
  if (isObject(json) || json === undefined || !response) return json
  // The adapters would send a string as it is, and nothing for null.
  response.header('Content-Type', 'application/json; charset=utf-8')
  return json === null || typeof json === 'string' ? JSON.stringify(json) : json
}
