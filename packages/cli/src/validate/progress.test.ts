import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { progressLine } from './progress'
import { Tally } from './tally'

describe('the progress line', () => {
  it.each([
    [true, /25% 1\.0 MB, 0 items, 0 invalid {2}a\\u001b\.csv/],
    [false, /^$/],
  ])('is shown only on a terminal (%s)', (isTTY, expected) => {
    let written = ''
    const stderr = { isTTY, columns: 80, write: (text) => (written += text) }
    const spy = vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr)
    onTestFinished(() => spy.mockRestore())
    const progress = progressLine()
    progress.show({ name: 'a\x1b.csv', size: 4e6, bytesRead: 1e6 }, new Tally())
    progress.hide()
    expect(written).toMatch(expected)
  })
})
