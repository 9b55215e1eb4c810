import ImportWorker from './import.worker?worker'
import type { Imported, ImportRequest } from './import-models'

/** The models, or the reason why there are none. */
export type ImportAnswer = Imported | { readonly problem: string }

/** Imports a document off the page's thread. After an abort there is no answer. */
export function importInWorker(request: ImportRequest, signal: AbortSignal): Promise<ImportAnswer> {
  const worker = new ImportWorker()
  signal.addEventListener('abort', () => worker.terminate())
  worker.postMessage(request)
  return new Promise<ImportAnswer>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<ImportAnswer>) => resolve(data)
    worker.onerror = () => resolve({ problem: 'The importer did not load. Check your connection, then try again.' })
  }).finally(() => worker.terminate())
}

/** Whether a text that was pasted as the models is a schema document. */
export function looksLikeSchema(text: string): boolean {
  return /^\s*\{\s*"/.test(text)
    ? /"(\$schema|openapi|properties|\$defs|definitions)"\s*:/.test(text)
    : /^(\$schema|openapi|properties|\$defs|definitions):/m.test(text)
}
