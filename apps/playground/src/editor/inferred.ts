import { getTypeScriptWorker } from 'monaco-editor/languages/features/typescript/register'
import type { Infer, Inferred } from '../compiler/infer'

/** Asks the editor's type checker about the models. Our worker adds that call to Monaco's own. */
export async function inferTypes(...question: Parameters<Infer>): Promise<Inferred> {
  const worker = await (await getTypeScriptWorker())()
  return (worker as unknown as { infer: Infer }).infer(...question)
}
