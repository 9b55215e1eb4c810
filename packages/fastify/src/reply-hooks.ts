import type { Type } from '@modelcast/core'
import { checkedReply, type Write } from '@modelcast/http'
import { toJson, toJsonValue } from '@modelcast/json'
import type { FastifyReply, onSendHookHandler, preSerializationHookHandler } from 'fastify'
import type { RouteModels } from './route-models'

/** The hooks that check and write a route's replies. */
export function replyHooks(replies: RouteModels['replies']): {
  preSerialization: preSerializationHookHandler
  onSend: onSendHookHandler
} {
  /** Fastify's own order: the status, its class, then the default. */
  function modelFor({ statusCode }: FastifyReply): Type | undefined {
    const status = String(statusCode)
    if (replies.has(status)) return replies.get(status)
    return replies.get(replies.has(`${status[0]}xx`) ? `${status[0]}xx` : 'default')
  }

  return {
    preSerialization(_, reply, payload, done) {
      const type = modelFor(reply)
      if (!type) return done(null, payload)
      // Any other media type has a serializer of the app's own.
      if (!mediaTypeOf(reply).includes('json')) return done(null, written(type, payload, reply, toJsonValue))
      const text = written(type, payload, reply, toJson) as string
      reply.serializer(() => {
        // An error in a later hook must not be answered with this text.
        reply.serializer(null as never)
        return text
      })
      done(null, payload)
    },

    // Fastify does not serialize a string or an absent value. An error's own text has a status of 400 or more.
    onSend(_, reply, payload, done) {
      const isBare =
        payload === undefined || (typeof payload === 'string' && mediaTypeOf(reply).startsWith('text/plain'))
      const type = isBare && reply.statusCode < 300 && reply.statusCode !== 204 && modelFor(reply)
      const text = type ? written(type, payload, reply, toJson) : undefined
      if (text !== undefined) reply.type('application/json; charset=utf-8')
      done(null, text ?? payload)
    },
  }
}

function mediaTypeOf(reply: FastifyReply): string {
  return String(reply.getHeader('content-type'))
}

function written<Json>(type: Type, payload: unknown, reply: FastifyReply, write: Write<Json>): Json | undefined {
  try {
    return checkedReply(type, payload, reply.request, write)
  } catch (error) {
    // Without a status of its own, the error would take that of a 404 reply.
    throw Object.assign(error as Error, { statusCode: 500 })
  }
}
