import { configure } from '@modelcast/core'
import { type ImportRequest, importModels } from './import-models'

// A host's policy may forbid generated code outside the sandbox.
configure({ compile: false })

self.onmessage = async ({ data }: MessageEvent<ImportRequest>) => {
  postMessage(await importModels(data).catch((error: Error) => ({ problem: error.message })))
}
