import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { execa } from 'execa'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { ENTRIES, PUBLIC_ENTRIES } from './entries'
import { declaredExports } from './exports'

// The umbrella and the entries for `t` only export again what the others do.
const REPORTED = PUBLIC_ENTRIES.filter(({ specifier }) => !/^modelcast|\/t$/.test(specifier))
const scratch = mkdtempSync(join(tmpdir(), 'modelcast-api-'))
const reportName = (specifier) => `${specifier.replace('@modelcast/', '').replaceAll('/', '-')}.api.md`

function configFor({ specifier, folder, file }) {
  const silent = { default: { logLevel: 'none' } }
  const compilerOptions = { module: 'nodenext', types: [], lib: ['es2023', 'dom'], skipLibCheck: true }
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [file] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: reportName(specifier),
        reportFolder: scratch,
        reportTempFolder: scratch,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  })
}

describe('the public API', () => {
  let compilerState = null
  beforeAll(() => {
    const additionalEntryPoints = REPORTED.map(({ file }) => file)
    compilerState = CompilerState.create(configFor(REPORTED[0]), { additionalEntryPoints })
  })
  afterAll(() => rmSync(scratch, { recursive: true }))

  it.each(REPORTED)('of $specifier is as reported in api/. If the change is meant: npm run api', async (entry) => {
    const name = reportName(entry.specifier)
    expect(Extractor.invoke(configFor(entry), { compilerState, localBuild: true }).errorCount).toBe(0)
    await expect(readFileSync(join(scratch, name), 'utf8')).toMatchFileSnapshot(`../api/${name}`)
  })

  it('declares the values that exist at run time, and no others', async () => {
    const urls = ENTRIES.map(({ file }) => pathToFileURL(file.replace(/\.d\.ts$/, '.js')))
    const program = `Promise.all(${JSON.stringify(urls)}.map((url) => import(url).then(Object.keys))).then(JSON.stringify).then(console.log)`
    const exported = JSON.parse((await execa(process.execPath, ['-e', program])).stdout)
    expect(Object.values(declaredExports(ENTRIES)).map(({ values }) => values)).toEqual(exported)
  })
})
