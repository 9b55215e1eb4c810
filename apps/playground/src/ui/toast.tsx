import type { JSX } from 'preact'
import { useEffect } from 'preact/hooks'
import { Icon } from './icon'

const SHOWN_MS = 10_000

/** A message about something that has just happened. An error stays until it is closed. */
export interface Notice {
  readonly text: string
  readonly isError?: boolean
  readonly action?: { readonly label: string; run(): void }
}

/** Shows a notice at the foot of the page. */
export function Toast({ notice, onClose }: { notice: Notice | undefined; onClose(): void }): JSX.Element {
  useEffect(() => {
    const timer = notice && !notice.isError ? setTimeout(onClose, SHOWN_MS) : undefined
    return () => clearTimeout(timer)
  }, [notice])

  function act(): void {
    onClose()
    notice?.action?.run()
  }

  return (
    <div class="toasts" aria-live="polite">
      {notice && (
        <div class="toast" role={notice.isError ? 'alert' : undefined}>
          <Icon name={notice.isError ? 'error' : 'valid'} />
          <p>{notice.text}</p>
          {notice.action && (
            <button type="button" class="button" onClick={act}>
              {notice.action.label}
            </button>
          )}
          <button type="button" class="button quiet" aria-label="Close" onClick={onClose}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  )
}
