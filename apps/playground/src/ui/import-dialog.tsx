import type { JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import type { Imported } from '../import/import-models'
import { importInWorker } from '../import/importer'
import { Switches } from './controls'
import { Dialog } from './dialog'

const HINTS = { exact: 'Accept just what a JSON Schema validator does' }
const PLACEHOLDER = `{
  "title": "Pet",
  "type": "object",
  "properties": { "name": { "type": "string" } },
  "required": ["name"]
}`

interface Props {
  /** The document to start with. */
  text: string
  /** The signal aborts if the user closes the dialog meanwhile. */
  onImported(imported: Imported, signal: AbortSignal): Promise<void>
  onClose(): void
}

/** Takes a JSON Schema or an OpenAPI document, and makes models of it. */
export function ImportDialog({ text, onImported, onClose }: Props): JSX.Element {
  const form = useRef<HTMLFormElement>(null)
  const [switches, setSwitches] = useState({ exact: false })
  const [problem, setProblem] = useState<string>()
  const [isBusy, setBusy] = useState(false)
  const [closing] = useState(() => new AbortController())
  useEffect(() => () => closing.abort(), [])

  async function submit(event: Event): Promise<void> {
    event.preventDefault()
    const fields = new FormData(form.current ?? undefined)
    const request = { text: String(fields.get('document')), only: String(fields.get('only')), ...switches }
    setBusy(true)
    const answer = await importInWorker(request, closing.signal)
    if ('problem' in answer) setProblem(answer.problem)
    else await onImported(answer, closing.signal)
    setBusy(false)
  }

  return (
    <Dialog title="Import a schema" onCancel={onClose}>
      <form ref={form} onSubmit={submit}>
        <p>
          Paste a JSON Schema or an OpenAPI document, as JSON or YAML. You get a new draft, with the models that{' '}
          <code>modelcast generate</code> writes.
        </p>
        <textarea
          name="document"
          aria-label="Document"
          required
          spellcheck={false}
          placeholder={PLACEHOLDER}
          defaultValue={text}
        />
        <div class="dialog-options">
          <label class="text-field">
            Only
            <input name="only" placeholder="Order, Customer" title="Only these schemas, and what they need" />
          </label>
          <Switches values={switches} hints={HINTS} onChange={setSwitches} />
        </div>
        {problem && !isBusy && (
          <p class="dialog-problem" role="alert">
            {problem}
          </p>
        )}
        <div class="dialog-actions">
          {isBusy && <span class="spinner" />}
          <button type="button" class="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" class="button primary" disabled={isBusy}>
            Make models
          </button>
        </div>
      </form>
    </Dialog>
  )
}
