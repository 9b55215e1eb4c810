import { useEffect, useRef, useState } from 'preact/hooks'
import { exampleFragment, showAddress, visitedWork, workAt } from '../state/address'
import { browserStorage, type Draft, Drafts, type Work } from '../state/drafts'
import { FIRST_EXAMPLE } from '../state/examples'
import type { State } from '../state/state'
import { editedLine } from '../text/edited-line'
import type { Notice } from './toast'

const drafts = new Drafts(browserStorage('localStorage'), browserStorage('sessionStorage'))

const FIRST_WORK: Work = { title: FIRST_EXAMPLE.title, state: FIRST_EXAMPLE.state }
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

/** A question to the user, who is about to leave work that is not saved. */
export interface Leaving {
  stay(): void
  discard(): void
  /** Saves the work and leaves. It says whether storage took the work. */
  save(): boolean
}

/** The open work, and the ways to change it. */
export interface Desk {
  readonly work: Work
  /** Goes up whenever other work is opened. */
  readonly opening: number
  /** Whether the open work is in no draft, though it has been edited. */
  readonly isAtRisk: boolean
  readonly leaving: Leaving | undefined
  change(patch: Partial<State>): void
  /** Opens work that is at a fragment, or at none. */
  open(work: Work, fragment?: string): void
  /** Opens new work, as a draft. */
  create(work: Work): void
  listDrafts(): Draft[]
  /** Gives a function that undoes it, and that says whether it could. */
  deleteDraft(draft: Draft): () => boolean
}

/** Works out what to open from the address, the history and storage. */
export async function startingPoint(): Promise<Start> {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  const resumed = drafts.resume() ?? FIRST_WORK
  const visited = navigation?.type === 'back_forward' ? visitedWork() : undefined
  if (visited) return { work: drafts.latest(visited), ...(drafts.isAtRisk(resumed) && { displaced: resumed }) }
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
  const current = useRef({ work: start.work, opening: 0 })
  const [, render] = useState({})
  const [leaving, setLeaving] = useState<Leaving>()

  function show(work: Work, fragment: string, isOther = false): void {
    const previous = current.current
    current.current = { work, opening: previous.opening + Number(isOther) }
    drafts.remember(work)
    // Browsers limit how often the history may be written, and a draft's id is enough to find its later edits.
    const isKnown = !isOther && work.draft?.id === previous.work.draft?.id
    if (!isKnown || fragment !== location.hash.slice(1)) showAddress(fragment, work)
    render({})
  }

  function offerWayBack(previous: Work): void {
    const action = { label: 'Go back', run: () => open(drafts.latest(previous)) }
    if (drafts.isAtRisk(previous)) notify({ text: 'Your earlier work is not saved.', isError: true, action })
    else if (previous.draft) notify({ text: 'Your earlier work is kept in the menu, under Drafts.', action })
  }

  /** Does something that replaces the open work, once the user has agreed to lose what is not saved. */
  function leave(go: () => void): void {
    if (!drafts.isAtRisk(current.current.work)) {
      go()
      return
    }
    const answered = (then: () => void) => (): void => {
      setLeaving(undefined)
      then()
    }
    setLeaving({
      // A link or the Back button has changed the address already.
      stay: answered(() => showAddress('', current.current.work)),
      discard: answered(go),
      save() {
        const saved = drafts.save(current.current.work)
        if (!saved) return false
        current.current.work = saved
        answered(go)()
        return true
      },
    })
  }

  function open(work: Work, fragment = ''): void {
    leave(() => {
      const previous = current.current.work
      show(drafts.latest(work), fragment, true)
      notify(undefined)
      if (!work.draft) offerWayBack(previous)
    })
  }

  function saved(work: Work): Work {
    const draft = drafts.save(work)
    if (!draft && !work.isUnsaved) notify(NOT_SAVED)
    return draft ?? { ...work, isUnsaved: true }
  }

  function change(patch: Partial<State>): void {
    const { work } = current.current
    const changed = { ...work, state: { ...work.state, ...patch } }
    const edited = (['code', 'input'] as const).find((text) => changed.state[text] !== work.state[text])
    if (!edited) drafts.saveSettings(changed)
    show(edited ? saved({ ...changed, lastEdit: editedLine(work.state[edited], changed.state[edited]) }) : changed, '')
  }

  async function followAddress(): Promise<void> {
    const fragment = location.hash.slice(1)
    try {
      const work = visitedWork() ?? (fragment ? await workAt(fragment) : undefined)
      if (work && fragment === location.hash.slice(1)) open(work, fragment)
    } catch (error) {
      notify({ text: (error as Error).message, isError: true })
    }
  }

  useEffect(() => {
    showAddress(location.hash.slice(1), current.current.work)
    if (start.displaced) offerWayBack(start.displaced)
    // This also follows a link that differs only in its fragment.
    addEventListener('popstate', followAddress)
    // Another tab has changed the drafts.
    addEventListener('storage', () => render({}))
    addEventListener('beforeunload', (event) => {
      if (drafts.isAtRisk(current.current.work)) event.preventDefault()
    })
  }, [])

  function deleteDraft(draft: Draft): () => boolean {
    const { work } = current.current
    const isOpen = work.draft?.id === draft.draft.id
    const removed = drafts.remove(draft)
    // An edit that is in no draft stays on screen.
    const closes = isOpen && !work.isUnsaved
    if (closes) {
      show(FIRST_WORK, exampleFragment(FIRST_EXAMPLE), true)
      notify(undefined)
    }
    const { opening } = current.current
    render({})
    return () => {
      const isRestored = drafts.restore(removed)
      if (!isRestored) notify({ text: 'The draft was not put back: this browser’s storage is full.', isError: true })
      else if (closes && opening === current.current.opening) open(removed)
      render({})
      return isRestored
    }
  }

  return {
    ...current.current,
    isAtRisk: drafts.isAtRisk(current.current.work),
    leaving,
    change,
    open,
    create: (work) => leave(() => show(saved(work), '', true)),
    listDrafts: () => drafts.list(),
    deleteDraft,
  }
}
