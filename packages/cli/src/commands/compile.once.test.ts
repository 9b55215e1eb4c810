import { execFileSync } from 'node:child_process'
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { project } from '../../test/project'

const FILES = {
  'models.mjs': `
    import { configure, Model, t } from 'modelcast'
    configure({ compile: false })
    export class Order extends Model({ id: t.int(), tags: t.array(t.string()) }) {}`,
  'calls.mjs': `
    import { Order } from './models.mjs'
    Order.safeParse({}, { extra: 'forbid' })`,
  'main.mjs': `
    import './compiled.js'
    import { fromJson, toJson } from 'modelcast'
    import { Order } from './models.mjs'
    let text = '{"id":"1","tags":["a"]}'
    for (let round = 0; round < 20; round++) text = toJson(Order.parse({ ...fromJson(Order, text) }, { extra: 'forbid' }))
    const [{ hits, misses }] = globalThis[Symbol.for('modelcast.compiled')]
    console.log(JSON.stringify({ text, hits, misses }))`,
  'settings.mjs': `export const port = 80`,
  'wrong.mjs': `
    import { t } from 'modelcast'
    export const Loop = t.lazy(() => Loop)`,
}

describe('modelcast compile', () => {
  it('writes what exported types need, and what a module calls as it loads', async () => {
    const { run, folder } = project(FILES)
    const args = ['compile', 'models.mjs', 'calls.mjs', '--for', 'fromJson, toJson', '--out', 'compiled.js']
    expect(await run(args)).toEqual({ code: 0, stdout: '', stderr: '' })
    const output = execFileSync(process.execPath, ['--disallow-code-generation-from-strings', 'main.mjs'], {
      cwd: folder,
    })
    expect(JSON.parse(output)).toEqual({ text: '{"id":1,"tags":["a"]}', hits: 9, misses: 0 })
  })

  it('writes the code of a type that waits, though nothing has awaited it', async () => {
    const { run } = project({
      'models.mjs': `
        import { Model, t } from 'modelcast'
        export class User extends Model({ name: t.string().checkAsync(async () => true) }) {}`,
    })
    expect(await run(['compile', 'models.mjs', '--out', 'compiled.js'])).toEqual({ code: 0, stdout: '', stderr: '' })
  })

  it('says under --check whether the file is out of date, and leaves it as it is', async () => {
    const { run, read, folder } = project(FILES)
    const args = ['compile', 'models.mjs', '--out', 'compiled.js']
    await run(args)
    const written = read('compiled.js')
    expect((await run([...args, '--check'])).code).toBe(0)
    appendFileSync(join(folder, 'models.mjs'), '\nexport const Ids = t.array(t.int())')
    const { code, stderr } = await run([...args, '--check'])
    expect([code, stderr]).toEqual([1, 'compiled.js is out of date. Run the same command without --check.\n'])
    expect(read('compiled.js')).toBe(written)
  })

  it.each([
    [['settings.mjs'], 'settings.mjs exports no model or type.'],
    [['wrong.mjs'], 't.lazy leads back to itself'],
    [['models.mjs', '--for', 'read'], 'Choose from "parse", '],
    [['models.mjs', '--out', 'models.mjs'], 'it is also an input'],
  ])('cannot run with %j', async (args, message) => {
    const { code, stdout, stderr } = await project(FILES).run(['compile', ...args])
    expect(stderr).toContain(message)
    expect(stderr).not.toContain('    at ')
    expect([code, stdout]).toEqual([2, ''])
  })
})
