import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { Dialog } from './dialog'
import type { Leaving } from './use-work'

const NO_ROOM = 'This browser’s storage is full or turned off. Stay, and use Share to keep your work as a link.'
const DELETED = 'Its draft has been deleted, so this tab has the only copy.'

/** Asks before work that is not saved is left. */
export function LeaveDialog({ leaving, isUnsaved }: { leaving: Leaving; isUnsaved: boolean }): JSX.Element {
  const [isRefused, setRefused] = useState(isUnsaved)
  return (
    <Dialog title="Your work is not saved" onCancel={leaving.stay}>
      <p>{isRefused ? NO_ROOM : DELETED}</p>
      <div class="dialog-actions">
        <button type="button" class="button" onClick={leaving.discard}>
          Discard it
        </button>
        {!isRefused && (
          <button type="button" class="button" onClick={() => setRefused(!leaving.save())}>
            Save it as a draft
          </button>
        )}
        <button type="button" class="button primary" autofocus onClick={leaving.stay}>
          Stay
        </button>
      </div>
    </Dialog>
  )
}
