import type { JSX } from 'preact'
import type { Place } from '../text/place'
import { Icon } from './icon'

interface Props {
  isError?: boolean
  subject?: string
  message: string
  code: string
  /** A variable or a query's key that is missing has none. */
  place?: Place | undefined
  onGoTo(place: Place): void
}

/** A row of a list of issues or problems, which leads to its place. */
export function Finding({ isError = true, subject, message, code, place, onGoTo }: Props): JSX.Element {
  return (
    <li>
      <button type="button" class="finding" disabled={!place} onClick={() => place && onGoTo(place)}>
        <Icon name={isError ? 'error' : 'warning'} />
        <span class="finding-text">
          {subject && <code>{subject}</code>}
          <span>{message}</span>
        </span>
        <span class="finding-source">
          <code>{code}</code>
          {place && <span>line {place.startLineNumber}</span>}
        </span>
      </button>
    </li>
  )
}

/** A number with its noun. */
export function counted(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`
}
