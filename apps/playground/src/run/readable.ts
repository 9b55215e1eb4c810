const WORDS = ['maple', 'harbour', 'violet', 'summit', 'cedar', 'meadow', 'copper', 'lantern', 'willow', 'orchard']
// Each one costs a parse of the whole document.
const MAX_REPLACEMENTS = 200

/**
 * Swaps the noise in generated JSON for values that are easy to read. Test data seeks out extremes, which is not what
 * someone who is looking at a type wants. A swap stays only if the whole is still valid.
 */
export function readable(json: unknown, isValid: (json: unknown) => boolean, seed: number): unknown {
  const root = { json }
  let tried = 0

  function visit(holder: Record<string, unknown>): void {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === 'object' && value !== null) visit(value as Record<string, unknown>)
      const plain = tried < MAX_REPLACEMENTS ? plainer(value, seed + 7 * tried) : value
      if (plain === value) continue
      tried++
      holder[key] = plain
      if (!isValid(root.json)) holder[key] = value
    }
  }

  visit(root)
  return root.json
}

/** A plain value of the same form, which `pick` chooses. */
function plainer(value: unknown, pick: number): unknown {
  if (typeof value === 'number') return String(value).length > 4 ? (pick % 97) + 1 : value
  if (typeof value !== 'string') return value
  const word = WORDS[pick % WORDS.length]
  const day = new Date(Date.UTC(2032, 0, pick % 365)).toISOString().slice(0, 10)
  if (/^\d{4}-\d\d-\d\dT/.test(value)) return `${day}T12:00:00Z`
  if (/^\d{4}-\d\d-\d\d$/.test(value)) return day
  if (/^https?:\/\//.test(value)) return `https://example.com/${word}`
  return /^\S+@\S+\.[a-z]+$/i.test(value) ? `${word}@example.com` : word
}
