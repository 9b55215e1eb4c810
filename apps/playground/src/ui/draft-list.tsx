import type { JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import type { Draft } from '../state/drafts'
import { counted } from './finding'
import { Icon } from './icon'
import type { Notice } from './toast'
import type { Desk } from './use-work'

const SAVED_AT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

interface Deleted {
  readonly draft: Draft
  undo(): boolean
}

interface Props {
  desk: Desk
  /** Whether the menu is open. */
  isShown: boolean
  onChoose(draft: Draft): void
  notify(notice: Notice): void
}

/** The user's drafts. A deleted one keeps its row until the menu closes, so that nothing moves under the pointer. */
export function DraftList({ desk, isShown, onChoose, notify }: Props): JSX.Element {
  const [deleted, setDeleted] = useState<readonly Deleted[]>([])
  const deletionOf = ({ draft }: Draft): Deleted | undefined => deleted.find((each) => each.draft.draft.id === draft.id)
  const kept = isShown ? desk.listDrafts().filter((draft) => !deletionOf(draft)) : []
  const rows = [...kept, ...deleted.map(({ draft }) => draft)].sort((a, b) => b.draft.savedAt - a.draft.savedAt)

  useEffect(() => {
    if (isShown || deleted.length === 0) return
    const run = (): void => void deleted.every(({ undo }) => undo())
    notify({ text: `Deleted ${counted(deleted.length, 'draft')}.`, action: { label: 'Undo', run } })
    setDeleted([])
  }, [isShown])

  function toggle(draft: Draft, { detail: clicks }: MouseEvent): void {
    // The second half of a double click would undo the first.
    if (clicks > 1) return
    const deletion = deletionOf(draft)
    if (!deletion) setDeleted([...deleted, { draft, undo: desk.deleteDraft(draft) }])
    else if (deletion.undo()) setDeleted(deleted.filter((each) => each !== deletion))
  }

  return (
    <section aria-label="Drafts">
      <h2>Drafts</h2>
      {rows.length === 0 && <p>Whatever you edit is kept here, in this browser.</p>}
      {rows.map((each) => {
        const isDeleted = deletionOf(each) !== undefined
        return (
          <div key={each.draft.id} class="menu-draft">
            <button
              type="button"
              class="menu-entry"
              aria-disabled={isDeleted}
              aria-current={each.draft.id === desk.work.draft?.id}
              onClick={() => isDeleted || onChoose(each)}
            >
              <span>{each.title}</span>
              {each.lastEdit && <code>{each.lastEdit}</code>}
              <small>{isDeleted ? 'Deleted' : SAVED_AT.format(each.draft.savedAt)}</small>
            </button>
            <button
              type="button"
              class={isDeleted ? 'button' : 'button quiet'}
              aria-label={`${isDeleted ? 'Undo deleting' : 'Delete'} the draft ${each.title}`}
              onClick={(event) => toggle(each, event)}
            >
              {isDeleted ? 'Undo' : <Icon name="trash" />}
            </button>
          </div>
        )
      })}
    </section>
  )
}
