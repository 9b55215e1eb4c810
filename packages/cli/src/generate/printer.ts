import type { Def } from '@modelcast/core'
import type { ObjectDef } from '@modelcast/core/kit'
import type { Layout } from './layout'
import type { Notes } from './outline'

/** What printing one declaration can use. */
export interface Printer {
  readonly notes: Notes
  /** Whether a default is filled in, or only mentioned. */
  readonly fillsDefaults: boolean
  layoutOf(object: ObjectDef): Layout
  /** The source for the declaration that a lazy def stands for. If that has no name yet, it is named after `key`. */
  reference(lazy: Def, use: 'value' | 'deferred' | 'parent' | 'type', key?: string): string
  /** For a def that has no name but is used in several places: the lazy def that stands for it. */
  sharedAs(def: Def): Def | undefined
  /** A name that is imported from modelcast. */
  imported(name: string, isType?: boolean): string
  /** Counts one def against the limit on the file's size. */
  count(): void
}
