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
      /** The line that was last edited, by which the menu tells drafts apart. */
      lastEdit: t.string().optional(),
      /** Whether it has an edit that storage refused. */
      isUnsaved: t.boolean().optional(),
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
    return this.#keys()
      .map((key) => read(this.#lasting, key))
      .filter((work): work is Draft => work?.draft !== undefined)
      .sort((a, b) => b.draft.savedAt - a.draft.savedAt)
  }

  /** What this tab had open before a reload, or else the newest draft. */
  resume(): Work | undefined {
    const open = read(this.#thisTab, OPEN_KEY)
    return open ? this.latest(open) : this.list()[0]
  }

  /** Notes what this tab has open. */
  remember(work: Work): void {
    // If there is no room for it, an older note must not win over the draft.
    if (!write(this.#thisTab, OPEN_KEY, work)) this.#thisTab?.removeItem(OPEN_KEY)
  }

  /** Work as its draft is now, since another tab may have edited that. An edit that was never saved is kept. */
  latest(work: Work): Work {
    return work.isUnsaved ? work : (this.#stored(work) ?? work)
  }

  /** Whether to leave this work would lose it: an edit was not saved, or its draft has been deleted since. */
  isAtRisk(work: Work): boolean {
    return Boolean(work.isUnsaved) || (work.draft !== undefined && !this.#stored(work))
  }

  /** Saves edited work as a draft, or gives undefined if storage is full or off. A new draft gets a title of its own. */
  save({ isUnsaved: _, ...work }: Work, now: number = Date.now()): Draft | undefined {
    // Where another tab has saved the same draft since, the two go their own ways.
    const ownId = this.#isCurrent(work) ? work.draft?.id : undefined
    const id = ownId ?? crypto.getRandomValues(new Uint32Array(2)).join('-')
    const saved = { ...work, title: ownId ? work.title : this.#freeTitle(work.title), draft: { id, savedAt: now } }
    return this.restore(saved) ? saved : undefined
  }

  /** Saves a change of tab or switch. That is no edit, so it makes no draft, and never writes over another tab's text. */
  saveSettings(work: Work): void {
    if (work.draft && !work.isUnsaved && this.#isCurrent(work)) this.restore({ ...work, draft: work.draft })
  }

  /** Deletes a draft, and gives it as it last was. */
  remove(draft: Draft): Draft {
    const removed = this.#stored(draft) ?? draft
    this.#lasting?.removeItem(DRAFT_PREFIX + draft.draft.id)
    return removed
  }

  /** Puts a draft back as it was, and says whether storage took it. */
  restore(draft: Draft): boolean {
    return write(this.#lasting, DRAFT_PREFIX + draft.draft.id, draft)
  }

  #keys(): string[] {
    const keys = Array.from({ length: this.#lasting?.length ?? 0 }, (_, index) => this.#lasting?.key(index) ?? '')
    return keys.filter((key) => key.startsWith(DRAFT_PREFIX))
  }

  #stored({ draft }: Work): Draft | undefined {
    return draft && (read(this.#lasting, DRAFT_PREFIX + draft.id) as Draft | undefined)
  }

  #isCurrent(work: Work): boolean {
    return work.draft !== undefined && this.#stored(work)?.draft?.savedAt === work.draft.savedAt
  }

  #freeTitle(wanted: string): string {
    const taken = new Set(this.list().map(({ title }) => title))
    let title = wanted
    for (let number = 2; taken.has(title); number++) title = `${wanted.replace(/ \(\d+\)$/, '')} (${number})`
    return title
  }
}

/** Work as text to store, with the version of its format. */
export function serialize(work: Work): string {
  return JSON.stringify({ version: FORMAT_VERSION, work })
}

/** The work that `serialize` wrote, or undefined for anything else. */
export function deserialize(text: unknown): Work | undefined {
  return Stored.safeParse(text).data?.work
}

function read(shelf: Shelf, key: string): Work | undefined {
  return deserialize(shelf?.getItem(key))
}

function write(shelf: Shelf, key: string, work: Work): boolean {
  try {
    shelf?.setItem(key, serialize(work))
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
