import type { JSX } from 'preact'

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z'

const PATHS = {
  check: 'm3.5 8.5 3 3 6-7',
  chevron: 'm4.5 6.5 3.5 3.5 3.5-3.5',
  close: 'm4 4 8 8m0-8-8 8',
  copy: 'M6 6h7.5v7.5H6ZM10 3.5v-1H2.5V10h1',
  dark: 'M13.5 9.5A5.75 5.75 0 0 1 6.5 2.5a5.75 5.75 0 1 0 7 7Z',
  error: `${RING}M8 5v3.5M8 11h.01`,
  import: 'M8 2v8M4.75 7 8 10.25 11.25 7M2.5 10.5v3h11v-3',
  light:
    'M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5ZM8 1.5v1m0 11v1M1.5 8h1m11 0h1M3.4 3.4l.7.7m7.8 7.8.7.7m0-9.2-.7.7m-7.8 7.8-.7.7',
  link: 'm6 10 4-4M7 4l1-1a3.5 3.5 0 0 1 5 5l-1 1M9 12l-1 1a3.5 3.5 0 0 1-5-5l1-1',
  spark: 'M8 2c.5 3.5 2.5 5.5 6 6-3.5.5-5.5 2.5-6 6-.5-3.5-2.5-5.5-6-6 3.5-.5 5.5-2.5 6-6Z',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2m2 0-.5 9h-7l-.5-9',
  valid: `${RING}m-2.5 6.5 1.75 1.75 3.25-3.75`,
  warning: 'M8 2.25 14.25 13.25H1.75ZM8 6.5v2.75M8 11.25h.01',
}

/** A line icon in the colour of the text beside it. */
export function Icon({ name }: { name: keyof typeof PATHS }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  )
}
