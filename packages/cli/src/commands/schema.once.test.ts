import { describe, expect, it } from 'vitest'
import { project } from '../../test/project'

const FILES = {
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
  'lib/size.ts': `export enum Size { Small = 's', Large = 'l' }`,
  'models.ts': `
    import { Model, t } from 'modelcast'
    import { Size } from '@/size'
    export class Order extends Model({ id: t.int(), size: t.enum(Size).default(Size.Small) }, { computed: { total: t.int() } }) {
      get total(): number { return 1 }
    }
    export const Ids = t.array(t.int())
    export const limit: number = 3
    setInterval(() => {}, 1000)`,
}

describe('modelcast schema', () => {
  it('prints the schema of a model in TypeScript, and ends though the module keeps a timer', async () => {
    const { code, stdout } = await project(FILES).run(['schema', 'models.ts#Order'])
    expect(JSON.parse(stdout)).toMatchObject({ title: 'Order', required: ['id'] })
    expect(code).toBe(0)
  })

  it('writes one side in one dialect to a file', async () => {
    const { run, read } = project(FILES)
    await run(['schema', 'models.ts#Order', '--target', 'draft-07', '--mode', 'output', '--out', 'order.json'])
    expect(JSON.parse(read('order.json'))).toMatchObject({
      $schema: expect.stringContaining('draft-07'),
      required: ['id', 'total'],
    })
  })

  it.each([
    [['models.ts#limit'], 'models.ts exports no model or type named "limit". Choose "Ids" or "Order".'],
    [['model.ts#Order'], 'Cannot read model.ts: no such file or directory.'],
    [['models.ts#Order', '--out', './lib/../models.ts'], 'it is also an input'],
    [['models.ts#Order', '--target', 'draft-3'], 'openapi-3.1'],
  ])('cannot run with %j', async (args, message) => {
    const { code, stdout, stderr } = await project(FILES).run(['schema', ...args])
    expect(stderr).toContain(message)
    expect(stderr).not.toContain('    at ')
    expect([code, stdout]).toEqual([2, ''])
  })
})
