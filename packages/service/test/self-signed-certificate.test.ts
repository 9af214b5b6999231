import { X509Certificate } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect, test } from 'vitest'
import { selfSignedCertificate } from '../src/commands/serve/https.ts'

test('a certificate is kept until it lacks a name', async ({ onTestFinished }) => {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-pem-'))
  onTestFinished(() => fs.rmSync(dir, { recursive: true }))
  const file = path.join(dir, 'a.pem')
  const first = await selfSignedCertificate(file, [])
  expect(await selfSignedCertificate(file, [])).toBe(first)
  const second = await selfSignedCertificate(file, ['app.test'])
  expect(new X509Certificate(second).checkHost('app.test')).toBe('app.test')
})
