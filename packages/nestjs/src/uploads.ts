import { openAsBlob } from 'node:fs'

/** A file, as the upload interceptors of both adapters record it. It is in memory, or at `path`. */
interface Upload {
  readonly fieldname: string
  readonly originalname: string
  readonly mimetype: string
  readonly buffer?: Uint8Array<ArrayBuffer>
  readonly path?: string
}

/** Where those interceptors put them. On Fastify, each is a method until one has run. */
export interface Uploads {
  readonly file?: Upload | (() => unknown)
  readonly files?: Upload[] | Record<string, Upload[]> | (() => unknown)
}

/** A form's fields, with each upload as a `File` under its key. */
export async function withUploads(fields: unknown, { file, files }: Uploads): Promise<Record<string, unknown>> {
  const uploads = [typeof file === 'object' ? file : [], typeof files === 'object' ? Object.values(files) : []].flat(2)
  const form = new Map(Object.entries(fields ?? {}))
  for (const { fieldname, originalname, mimetype, buffer, path } of uploads as Upload[]) {
    const content = buffer ?? (path && (await openAsBlob(path)))
    // Another storage has sent the file elsewhere. The handler takes what it recorded with `@UploadedFile()`.
    if (!content) continue
    const one = new File([content as BlobPart], originalname, { type: mimetype })
    form.set(fieldname, form.has(fieldname) ? [form.get(fieldname), one].flat() : one)
  }
  return Object.fromEntries(form)
}
