import type { FastifyRequest } from 'fastify'

/** What `@fastify/multipart` gives for each part. */
type MultipartPart =
  | {
      type: 'file'
      fieldname: string
      filename?: string
      mimetype: string
      toBuffer(): Promise<Uint8Array<ArrayBuffer>>
    }
  | { type: 'field'; fieldname: string; value: unknown; valueTruncated: boolean }

interface MultipartRequest {
  isMultipart?(): boolean | undefined
  parts(options: unknown): AsyncIterable<MultipartPart>
}

/** Whether `@fastify/multipart` has taken the request. */
export function isMultipart(request: FastifyRequest): boolean {
  return Boolean((request as unknown as MultipartRequest).isMultipart?.())
}

/** A multipart body as a `FormData`, within the limits that `@fastify/multipart` was given. */
export async function readMultipart(request: FastifyRequest): Promise<FormData> {
  const { multipartOptions } = request.routeOptions.config as { multipartOptions?: unknown }
  // Under `attachFieldsToBody` the parts have been read already.
  const parts = request.body
    ? (Object.values(request.body).flat() as MultipartPart[])
    : (request as unknown as MultipartRequest).parts(multipartOptions)
  const form = new FormData()
  for await (const part of parts) form.append(part.fieldname, await valueOfPart(part))
  return form
}

async function valueOfPart(part: MultipartPart): Promise<string | File> {
  if (part.type === 'file') return new File([await part.toBuffer()], part.filename ?? '', { type: part.mimetype })
  if (part.type !== 'field') {
    throw new TypeError("A model cannot read a body under attachFieldsToBody: 'keyValues'. Leave that option out.")
  }
  if (part.valueTruncated) throw Object.assign(new Error('A field of the form is too large'), { statusCode: 413 })
  return typeof part.value === 'string' ? part.value : JSON.stringify(part.value)
}
