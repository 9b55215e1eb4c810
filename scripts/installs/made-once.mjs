import { existsSync, rmSync, writeFileSync } from 'node:fs'

/**
 * Makes a file or folder, unless that has been done before. One that was cut short is made again.
 * @param {string} path
 * @param {(path: string) => Promise<unknown>} make
 * @returns {Promise<string>} The path.
 */
export async function madeOnce(path, make) {
  const mark = `${path}.complete`
  if (existsSync(mark) && existsSync(path)) return path
  for (const leftover of [mark, path]) rmSync(leftover, { recursive: true, force: true })
  await make(path)
  writeFileSync(mark, '')
  return path
}
