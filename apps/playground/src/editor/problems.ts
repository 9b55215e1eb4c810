import { editor, MarkerSeverity } from 'monaco-editor/editor'
import { type Diagnostic, getTypeScriptWorker } from 'monaco-editor/languages/features/typescript/register'
import { type Place, placesIn } from '../text/place'
import type { Editor } from './editor'

const PAUSE_MS = 300
const ERROR_CATEGORY = 1

/** A finding of TypeScript's, or of the typecheck plugin's. */
export interface Problem {
  readonly isError: boolean
  readonly source: string
  readonly code: string
  readonly message: string
  readonly place: Place
}

/** Checks the models after each pause in typing, underlines what it finds, and lists it. */
export function watchProblems({ model }: Editor, onProblems: (problems?: Problem[]) => void): void {
  async function check(): Promise<void> {
    const version = model.getVersionId()
    const worker = await (await getTypeScriptWorker())(model.uri)
    const file = model.uri.toString()
    const found = await Promise.all([worker.getSyntacticDiagnostics(file), worker.getSemanticDiagnostics(file)])
    if (model.getVersionId() !== version) return

    const placeOf = placesIn(model.getValue())
    const problems = found
      .flat()
      .sort((a, b) => (a.start ?? 0) - (b.start ?? 0))
      .map((diagnostic) => problemOf(diagnostic, placeOf(diagnostic.start ?? 0, diagnostic.length || 1)))
    const markers = problems.map(({ isError, place, ...problem }) => ({
      ...problem,
      ...place,
      severity: isError ? MarkerSeverity.Error : MarkerSeverity.Warning,
    }))
    editor.setModelMarkers(model, 'typescript', markers)
    onProblems(problems)
  }

  let timer = setTimeout(check, PAUSE_MS)
  model.onDidChangeContent(({ isFlush }) => {
    // The problems of one document say nothing about the next.
    if (isFlush) onProblems()
    clearTimeout(timer)
    timer = setTimeout(check, PAUSE_MS)
  })
}

function problemOf({ category, code, source = 'ts', messageText }: Diagnostic, place: Place): Problem {
  return { isError: category === ERROR_CATEGORY, source, code: String(code), message: flatten(messageText), place }
}

function flatten(message: Diagnostic['messageText']): string {
  return typeof message === 'string' ? message : [message.messageText, ...(message.next ?? []).map(flatten)].join('\n')
}
