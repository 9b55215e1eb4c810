// A client that knows the API only by the types in `api.ts`, which the test generates from each OpenAPI document.
import createClient from 'openapi-fetch'
import type { paths } from './api'

/** Calls each route, and gives what it answered. */
export async function callEverything(baseUrl: string): Promise<Record<string, unknown>> {
  const api = createClient<paths>({ baseUrl })
  const ada = { full_name: 'Ada', email: 'ada@example.com', password: 'correct horse' }
  const created = await api.POST('/users', { body: { ...ada, role: 'admin' } })
  await api.POST('/users', { body: { ...ada, full_name: 'Bo' } })
  // @ts-expect-error a user needs an email address and a password
  const refused = await api.POST('/users', { body: { full_name: 'Cy' } })
  const params = { path: { id: created.data?.id ?? 0 } }

  const page = await api.GET('/users', { params: { query: { limit: 1, role: ['member'] } } })
  const patched = await api.PATCH('/users/{id}', { params, body: { full_name: 'Ada L.' } })
  const uploaded = await api.PUT('/users/{id}/avatar', {
    params,
    body: { image: new File(['pixels'], 'ada.png', { type: 'image/png' }) },
    bodySerializer({ image }) {
      const form = new FormData()
      form.append('image', image)
      return form
    },
  })
  return {
    created: [created.response.status, Object.keys(created.data ?? {})],
    // @ts-expect-error a reply has no hash
    hash: created.data?.password_hash,
    refused: [refused.error?.statusCode, String(refused.error?.message).match(/email|password/g)],
    page: [page.data?.total, page.data?.items.map((user) => user.full_name)],
    patched: [patched.data?.full_name, patched.data?.role],
    uploaded: uploaded.data?.avatar_bytes,
  }
}
