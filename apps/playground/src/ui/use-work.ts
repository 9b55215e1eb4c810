import { useEffect, useRef, useState } from 'preact/hooks'
import { showFragment, workAt } from '../state/address'
import { browserStorage, type Draft, Drafts, type Work } from '../state/drafts'
import { FIRST_EXAMPLE } from '../state/examples'
import type { State } from '../state/state'
import type { Notice } from './toast'

const drafts = new Drafts(browserStorage('localStorage'), browserStorage('sessionStorage'))

const NOT_SAVED: Notice = {
  text: 'Your work is not being saved: this browser’s storage is full or turned off. Use Share to keep it as a link.',
  isError: true,
}

/** What the page opens with. */
export interface Start {
  readonly work: Work
  /** What would have opened, had the address named nothing. */
  readonly displaced?: Work
  readonly notice?: Notice
}

/** The open work, and the ways to change it. */
export interface Desk {
  readonly work: Work
  /** Goes up whenever other work is opened. */
  readonly opening: number
  change(patch: Partial<State>): void
  /** Opens work that is at a fragment, or at none. */
  open(work: Work, fragment?: string): void
  listDrafts(): Draft[]
  deleteDraft(draft: Draft): void
}

/** Works out what to open from the address and from storage. */
export async function startingPoint(): Promise<Start> {
  const resumed = drafts.resume() ?? { title: FIRST_EXAMPLE.title, state: FIRST_EXAMPLE.state }
  const fragment = location.hash.slice(1)
  if (!fragment) return { work: resumed }
  try {
    const work = await workAt(fragment)
    // After Share, the address holds the draft itself, and a reload should carry on with that.
    return JSON.stringify(work.state) === JSON.stringify(resumed.state)
      ? { work: resumed }
      : { work, displaced: resumed }
  } catch (error) {
    return { work: resumed, notice: { text: (error as Error).message, isError: true } }
  }
}

/** Holds the open work, saves each change, and follows the address. */
export function useWork(start: Start, notify: (notice: Notice | undefined) => void): Desk {
  // A ref, since an editor can report two edits between renders.
  const current = useRef({ work: start.work, opening: 0, isUnsaved: false })
  const [, setShown] = useState(current.current)

  function show(next: typeof current.current, fragment: string): void {
    current.current = next
    drafts.remember(next.work)
    showFragment(fragment)
    setShown(next)
  }

  function offerWayBack(previous: Work, isUnsaved: boolean): void {
    if (!previous.draft && !isUnsaved) return
    const action = { label: 'Go back', run: () => open(previous, '', isUnsaved) }
    if (isUnsaved) notify({ text: 'Your earlier work could not be saved.', isError: true, action })
    else notify({ text: 'Your earlier work is kept in the menu, under Drafts.', action })
  }

  function open(work: Work, fragment = '', isUnsaved = false): void {
    const previous = current.current
    show({ work, opening: previous.opening + 1, isUnsaved }, fragment)
    notify(undefined)
    if (previous.isUnsaved || !work.draft) offerWayBack(previous.work, previous.isUnsaved)
  }

  function change(patch: Partial<State>): void {
    const { work, opening, isUnsaved: wasUnsaved } = current.current
    const changed = { ...work, state: { ...work.state, ...patch } }
    const isEdited = work.draft !== undefined || wasUnsaved || 'code' in patch || 'input' in patch
    const saved = isEdited ? drafts.save(changed) : changed
    if (!saved && !wasUnsaved) notify(NOT_SAVED)
    show({ work: saved ?? changed, opening, isUnsaved: !saved }, '')
  }

  useEffect(() => {
    if (start.displaced) offerWayBack(start.displaced, false)
    addEventListener('hashchange', () => {
      const fragment = location.hash.slice(1)
      if (!fragment) return
      workAt(fragment).then(
        (work) => open(work, fragment),
        (error: Error) => notify({ text: error.message, isError: true }),
      )
    })
  }, [])

  function deleteDraft(draft: Draft): void {
    drafts.remove(draft)
    notify({ text: `Deleted the draft “${draft.title}”.`, action: { label: 'Undo', run: () => drafts.save(draft) } })
  }

  return { ...current.current, change, open, listDrafts: () => drafts.list(), deleteDraft }
}
