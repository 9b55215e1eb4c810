/** Makes a request, a POST if it has a body. An object goes as JSON, and a string as JSON text. */
export type Send = (
  path: string,
  body?: unknown,
  headers?: Record<string, string>,
) => Promise<{ status: number; text: string; json: unknown }>

/** A client of the server at an address. */
export function sender(address: string): Send {
  return async (path, body, headers) => {
    const isForm = body instanceof FormData || body instanceof URLSearchParams
    const response = await fetch(address + path, {
      headers: { ...(body !== undefined && !isForm && { 'content-type': 'application/json' }), ...headers },
      ...(body !== undefined && {
        method: 'POST',
        body: isForm || typeof body === 'string' ? body : JSON.stringify(body),
      }),
    })
    const text = await response.text()
    const isJson = text && response.headers.get('content-type')?.includes('json')
    return { status: response.status, text, json: isJson ? JSON.parse(text) : undefined }
  }
}

/** A multipart form. An array repeats its key. */
export function formOf(fields: Record<string, string | File | (string | File)[]>): FormData {
  const form = new FormData()
  for (const [key, values] of Object.entries(fields)) for (const value of [values].flat()) form.append(key, value)
  return form
}
