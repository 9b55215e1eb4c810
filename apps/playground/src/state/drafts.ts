import { type Infer, t } from '@modelcast/core'
import { FORMAT_VERSION, State } from './state'

const DRAFT_PREFIX = 'modelcast.draft.'
const OPEN_KEY = 'modelcast.open'

const Stored = t.json(
  t.object({
    version: t.literal(FORMAT_VERSION),
    work: t.object({
      title: t.string(),
      state: State,
      /** Absent until the first edit: an untouched example or link is nobody's work. */
      draft: t.object({ id: t.string(), savedAt: t.int() }).optional(),
    }),
  }),
)

/** What a browser tab has open. */
export type Work = Infer<typeof Stored>['work']

/** Work that has been edited, and so is kept. */
export type Draft = Work & { draft: NonNullable<Work['draft']> }

/** The browser's storage, or null where it is turned off. */
type Shelf = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'> | null

/** Keeps work in the browser. Each draft has its own key, so that nothing but an edit of it writes over it. */
export class Drafts {
  readonly #lasting: Shelf
  readonly #thisTab: Shelf

  constructor(lasting: Shelf, thisTab: Shelf) {
    this.#lasting = lasting
    this.#thisTab = thisTab
  }

  /** Every draft that this release can read, newest first. Others are left as they are. */
  list(): Draft[] {
    return Array.from({ length: this.#lasting?.length ?? 0 }, (_, index) => this.#lasting?.key(index))
      .map((key) => (key?.startsWith(DRAFT_PREFIX) ? read(this.#lasting, key) : undefined))
      .filter((work): work is Draft => work?.draft !== undefined)
      .sort((a, b) => b.draft.savedAt - a.draft.savedAt)
  }

  /** What this tab had open before a reload, or else the newest draft. */
  resume(): Work | undefined {
    return read(this.#thisTab, OPEN_KEY) ?? this.list()[0]
  }

  /** Notes what this tab has open. */
  remember(work: Work): void {
    // If there is no room for it, an older note must not win over the draft.
    if (!write(this.#thisTab, OPEN_KEY, work)) this.#thisTab?.removeItem(OPEN_KEY)
  }

  /** Saves work as a draft, or gives undefined if storage is full or off. */
  save(work: Work, now: number = Date.now()): Draft | undefined {
    const stored = work.draft && read(this.#lasting, DRAFT_PREFIX + work.draft.id)
    // Where another tab has saved the same draft since, the two go their own ways.
    const ownId = stored?.draft?.savedAt === work.draft?.savedAt ? work.draft?.id : undefined
    const id = ownId ?? crypto.getRandomValues(new Uint32Array(2)).join('-')
    const saved = { ...work, draft: { id, savedAt: now } }
    return write(this.#lasting, DRAFT_PREFIX + id, saved) ? saved : undefined
  }

  /** Deletes a draft. */
  remove({ draft }: Draft): void {
    this.#lasting?.removeItem(DRAFT_PREFIX + draft.id)
  }
}

function read(shelf: Shelf, key: string): Work | undefined {
  const result = Stored.safeParse(shelf?.getItem(key))
  return result.success ? result.data.work : undefined
}

function write(shelf: Shelf, key: string, work: Work): boolean {
  try {
    shelf?.setItem(key, JSON.stringify({ version: FORMAT_VERSION, work }))
    return shelf !== null
  } catch {
    return false
  }
}

/** One of the browser's stores. Where the user has blocked them, even naming one throws. */
export function browserStorage(name: 'localStorage' | 'sessionStorage'): Storage | null {
  try {
    return window[name]
  } catch {
    return null
  }
}
