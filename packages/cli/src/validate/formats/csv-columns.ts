import type { Def } from '@modelcast/core'
import { type Field, quote, quoteChoices } from '@modelcast/core/kit'
import { CommandError } from '../../failure'

type Kit = typeof import('@modelcast/core/kit')

/** A key or an index on the way to a column's value. */
export interface Step {
  /** As a parse reads it. */
  readonly key: string
  /** The field's name, which an issue may have in its place. */
  readonly name: string
  /** What stands here when every cell below is blank. Undefined is that the blank cells speak for themselves. */
  readonly ifBlank: 'null' | 'absent' | undefined
}

/** A column of a CSV file, matched to the type. */
export interface Column {
  /** Its header, made unique, and never empty. */
  readonly title: string
  readonly isUnnamed: boolean
  /** Its key in a query, such as `address[city]`. */
  readonly key: string
  /** The way to what reads it. It is empty if nothing does. */
  readonly steps: readonly Step[]
}

/** A name without its letter case and spacing: `Unit Price`, `unit_price` and `unitPrice` are the same. */
const folded = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '')

/** Matches a header to a type. `place` starts the message for one that is ambiguous. */
export function matchColumns(header: readonly string[], def: Def, kit: Kit, place: string): Column[] {
  function fieldsNamed(defs: readonly Def[], text: string): Field[] {
    const fields = defs.flatMap((one) =>
      kit.hasFields(one) && !('root' in one && one.root) ? kit.fieldsOf(one).parsed : [],
    )
    const exact = fields.filter(({ inputKeys }) => inputKeys.includes(text))
    const like = fields.filter(({ name, inputKeys }) =>
      [name, ...inputKeys].some((key) => folded(key) === folded(text)),
    )
    const names = [...new Set(like.map(({ name }) => name))]
    if (exact.length === 0 && names.length > 1) {
      throw new CommandError(
        `${place}: The column ${quote(text)} could be ${quoteChoices(names)}. Spell it as one of them.`,
      )
    }
    return exact.length > 0 ? exact : like
  }

  /** Follows `Address.City` or `items[0].sku` into some types. It is undefined for a text that leads nowhere. */
  function stepsOf(holders: readonly Def[], text: string): Step[] | undefined {
    const defs = kit.withDelegates(holders)
    // A declared key may hold a dot or a bracket itself.
    const isWhole = fieldsNamed(defs, text).length > 0
    const [, bracketed, plain, rest = ''] = (!isWhole && /^(?:\[([^\]]*)\]|([^.[]+))\.?(.*)$/s.exec(text)) || []
    const head = bracketed ?? plain ?? text
    const fields = fieldsNamed(defs, head)
    const [field] = fields
    const parts = field
      ? fields.map((one) => one.def)
      : defs.flatMap((one) => (/^\d+$/.test(head) && kit.itemDef(one, Number(head))) || kit.entryDefs(one).value || [])
    const below = parts.length === 0 ? undefined : rest ? stepsOf(parts, rest) : []
    if (!below) return undefined
    const mustBeThere = below.length > 0 && fields.some(({ presence }) => presence === 'required')
    const ifBlank = parts.every(kit.takesNull) ? 'null' : mustBeThere ? undefined : 'absent'
    const key = !field || field.inputKeys.includes(head) ? head : field.inputKeys[0]
    return [{ key, name: field?.name ?? head, ifBlank }, ...below]
  }

  const titles = new Set<string>()
  const readBy = new Map<string, string>()
  return header.map((given, index) => {
    const text = given.trim()
    const steps = (text && stepsOf([def], text)) || []
    const field = steps.map(({ name }) => name).join('.')
    const rival = steps.length > 0 ? readBy.get(field) : undefined
    if (rival !== undefined) {
      throw new CommandError(
        `${place}: The columns ${quote(rival)} and ${quote(given)} both match ${field}. Rename or remove one.`,
      )
    }
    readBy.set(field, given)
    let title = text ? given : `column ${index + 1}`
    while (titles.has(title)) title += ` (column ${index + 1})`
    titles.add(title)
    return { title, isUnnamed: !text, key: steps.length > 0 ? keyOf(steps) : title.trim(), steps }
  })
}

/** Some steps as a key of a query. */
export function keyOf(steps: readonly Step[]): string {
  return steps.map(({ key }, index) => (index === 0 ? key : `[${key}]`)).join('')
}
