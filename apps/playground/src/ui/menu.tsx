import type { JSX } from 'preact'
import { useRef, useState } from 'preact/hooks'
import { exampleFragment } from '../state/address'
import type { Work } from '../state/drafts'
import { EXAMPLES } from '../state/examples'
import { DraftList } from './draft-list'
import { Icon } from './icon'
import type { Notice } from './toast'
import type { Desk } from './use-work'

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 }

interface Props {
  desk: Desk
  notify(notice: Notice): void
  onImport(): void
}

/** The examples, and the user's drafts. */
export function Menu({ desk, notify, onImport }: Props): JSX.Element {
  const popover = useRef<HTMLElement>(null)
  const [isShown, setShown] = useState(false)
  const { title, draft: openDraft } = desk.work
  const openExample = openDraft || desk.isAtRisk ? undefined : EXAMPLES.find((example) => example.title === title)
  const kind = openDraft ? 'Drafts' : openExample && 'Examples'

  function choose(work: Work, fragment?: string): void {
    popover.current?.hidePopover()
    desk.open(work, fragment)
  }

  function moveFocus(event: KeyboardEvent): void {
    const step = STEPS[event.key]
    if (!step) return
    event.preventDefault()
    const entries = [...(popover.current?.querySelectorAll<HTMLElement>('.menu-entry') ?? [])]
    const target = event.target as HTMLElement
    // From a draft's own button, the step is from that draft's row.
    const index = entries.indexOf(target.closest('.menu-draft')?.querySelector('.menu-entry') ?? target)
    entries.at((index + step) % entries.length)?.focus()
  }

  return (
    <>
      <button type="button" class="button menu-button" popovertarget="menu">
        {desk.isAtRisk ? <span class="menu-unsaved">Not saved</span> : kind && <span class="menu-kind">{kind}</span>}
        <span class="menu-title">{title}</span>
        <Icon name="chevron" />
      </button>
      <nav
        id="menu"
        class="menu"
        popover="auto"
        aria-label="Examples and drafts"
        ref={popover}
        onKeyDown={moveFocus}
        onBeforeToggle={({ newState }) => setShown(newState === 'open')}
      >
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
        <DraftList desk={desk} isShown={isShown} onChoose={choose} notify={notify} />
        <div class="menu-footer">
          <button type="button" class="menu-entry" onClick={onImport}>
            <small>Import a JSON Schema or OpenAPI document…</small>
          </button>
          <a class="menu-entry" href="licences.txt" target="_blank" rel="noopener">
            <small>Licences of the software in this page</small>
          </a>
        </div>
      </nav>
    </>
  )
}
