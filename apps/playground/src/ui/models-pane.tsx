import type { JSX } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { Problem } from '../editor/problems'
import { looksLikeSchema } from '../import/importer'
import type { Place } from '../text/place'
import { CodeEditor, type Jump } from './code-editor'
import { counted, Finding } from './finding'
import { Icon } from './icon'
import type { Monaco } from './use-monaco'
import type { Run } from './use-run'
import type { Desk } from './use-work'

interface Props {
  desk: Desk
  monaco: Monaco | undefined
  run: Run
  jump: Jump | undefined
  onGoTo(place: Place): void
  onImport(): void
}

/** The TypeScript editor, and the problems found in it. */
export function ModelsPane({ desk, monaco, run: { failure }, jump, onGoTo, onImport }: Props): JSX.Element {
  const [problems, setProblems] = useState<Problem[]>()
  const marks = useMemo(() => (failure?.place ? [{ message: failure.message, place: failure.place }] : []), [failure])

  return (
    <section class="pane models" aria-label="Models">
      <div class="bar">
        <h2>Models</h2>
        <span class="bar-note">TypeScript</span>
        <button
          type="button"
          class="button quiet push"
          title="Make models from a JSON Schema or an OpenAPI document"
          onClick={onImport}
        >
          <Icon name="import" />
          Import a schema
        </button>
      </div>
      {failure && looksLikeSchema(desk.work.state.code) && (
        <p class="explanation offer">
          This looks like a schema, not TypeScript.
          <button type="button" class="button" onClick={onImport}>
            Make models from it
          </button>
        </p>
      )}
      <CodeEditor
        monaco={monaco}
        file="models"
        language="typescript"
        label="Models, in TypeScript"
        text={desk.work.state.code}
        opening={desk.opening}
        marks={marks}
        jump={jump}
        onEdit={(code) => desk.change({ code })}
        onReady={(editor, { watchProblems }) => watchProblems(editor, setProblems)}
      />
      {problems && problems.length > 0 && (
        <ul class="findings problems" aria-label="Problems">
          {problems.map(({ source, code, ...problem }) => (
            <Finding {...problem} code={source === 'ts' ? `TS${code}` : source} onGoTo={onGoTo} />
          ))}
        </ul>
      )}
      <div class="bar footer">
        <output class="status">
          {problems ? <Icon name={problems.length > 0 ? 'error' : 'valid'} /> : <span class="spinner" />}
          {statusText(monaco, problems)}
        </output>
        <span class="bar-note push key-hint">
          <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves an editor
        </span>
      </div>
    </section>
  )
}

function statusText(monaco: Monaco | undefined, problems: readonly Problem[] | undefined): string {
  if (!monaco) return 'Loading the editor…'
  if (!problems) return 'Checking types…'
  return problems.length > 0 ? counted(problems.length, 'problem') : 'No problems'
}
