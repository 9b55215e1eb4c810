// One script serves two workers, so that TypeScript is downloaded once, yet a slow type check never delays a run.
import { withModelcast } from '@modelcast/typecheck/service'
import { create, initialize, ts } from 'monaco-editor/languages/features/typescript/ts.worker'
import { createInfer } from './infer'
import { type Compiled, transpile } from './transpile'

function compile(code: string): Compiled {
  try {
    return transpile(ts.typescript, code)
  } catch (error) {
    return { failure: { title: 'TypeScript could not compile the models', message: String(error) } }
  }
}

function serveCompiler({ data, ports }: MessageEvent<string>): void {
  ports[0]?.postMessage(compile(data))
}

function serveEditor(): void {
  initialize((context, data) => {
    const worker = create(context, data)
    const registry = ts.typescript.createDocumentRegistry()
    worker._languageService = withModelcast(ts.typescript, ts.typescript.createLanguageService(worker, registry))
    return Object.assign(worker, { infer: createInfer(ts.typescript, worker, registry) })
  })
}

self.onmessage = self.name === 'compiler' ? serveCompiler : serveEditor
