import type { JSX } from 'preact'
import { useRef, useState } from 'preact/hooks'
import { exampleFragment } from '../state/address'
import type { Draft, Work } from '../state/drafts'
import { EXAMPLES } from '../state/examples'
import { Icon } from './icon'
import type { Desk } from './use-work'

const SAVED_AT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 }

/** The examples, and the user's drafts. */
export function Menu({ desk }: { desk: Desk }): JSX.Element {
  const popover = useRef<HTMLElement>(null)
  const [drafts, setDrafts] = useState<Draft[]>([])
  const { title, draft: openDraft } = desk.work
  const openExample = openDraft ? undefined : EXAMPLES.find((example) => example.title === title)

  function choose(work: Work, fragment?: string): void {
    popover.current?.hidePopover()
    desk.open(work, fragment)
  }

  function moveFocus(event: KeyboardEvent): void {
    const step = STEPS[event.key]
    if (!step) return
    event.preventDefault()
    const entries = [...(popover.current?.querySelectorAll<HTMLElement>('.menu-entry') ?? [])]
    entries.at((entries.indexOf(event.target as HTMLElement) + step) % entries.length)?.focus()
  }

  return (
    <>
      <button
        type="button"
        class="button menu-button"
        popovertarget="menu"
        onClick={() => setDrafts(desk.listDrafts())}
      >
        {(openDraft || openExample) && <span class="menu-kind">{openDraft ? 'Drafts' : 'Examples'}</span>}
        <span class="menu-title">{title}</span>
        <Icon name="chevron" />
      </button>
      <nav id="menu" class="menu" popover="auto" aria-label="Examples and drafts" ref={popover} onKeyDown={moveFocus}>
        <section aria-label="Examples">
          <h2>Examples</h2>
          {EXAMPLES.map((example, index) => (
            <button
              key={example.id}
              type="button"
              class="menu-entry"
              autofocus={index === 0}
              aria-current={example === openExample}
              onClick={() => choose({ title: example.title, state: example.state }, exampleFragment(example))}
            >
              {example.title}
              <small>{example.summary}</small>
            </button>
          ))}
        </section>
        <section aria-label="Drafts">
          <h2>Drafts</h2>
          {drafts.length === 0 && <p>Whatever you edit is kept here, in this browser.</p>}
          {drafts.map((each) => (
            <div key={each.draft.id} class="menu-draft">
              <button
                type="button"
                class="menu-entry"
                aria-current={each.draft.id === openDraft?.id}
                onClick={() => choose(each)}
              >
                {each.title}
                <small>{SAVED_AT.format(each.draft.savedAt)}</small>
              </button>
              {each.draft.id !== openDraft?.id && (
                <button
                  type="button"
                  class="button quiet"
                  aria-label={`Delete the draft ${each.title}`}
                  onClick={() => {
                    desk.deleteDraft(each)
                    setDrafts(desk.listDrafts())
                  }}
                >
                  <Icon name="trash" />
                </button>
              )}
            </div>
          ))}
        </section>
        <a class="menu-entry menu-footer" href="licences.txt" target="_blank" rel="noopener">
          <small>Licences of the software in this page</small>
        </a>
      </nav>
    </>
  )
}
