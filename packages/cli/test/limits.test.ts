import fs from 'node:fs'
import { gzipSync } from 'node:zlib'
import { execaSync } from 'execa'
import { create as createTar, Header } from 'tar'
import { expect, test } from 'vitest'
import { limitDownload } from '../src/system/git/with-checkout.ts'
import { create, init } from '../src/index.ts'
import { unpackTarball } from '../src/plugins/unpack-tarball.ts'
import { temporaryFolder } from './temporary-folder.ts'

const MIB = 1024 * 1024
const overLimit = (text) =>
  expect.objectContaining({ code: 'OVER_LIMIT', message: expect.stringContaining(text) })
const range = (length) => Array.from({ length }, (_, n) => n)

/** A file that takes no space. Reading one of this size would fail in another way. */
function hugeFile(write, name) {
  const file = write(name, '')
  fs.truncateSync(file, 4096 * MIB)
  return file
}

test('a preset that is too large, deep or long is refused', async () => {
  const { write, context } = temporaryFolder()
  const deep = `{"plugins":{"vue":{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}}}`
  const cyclic = { plugins: {} }
  cyclic.plugins.vue = cyclic
  const plugins = Object.fromEntries(range(101).map((n) => [`./p${n}`, {}]))
  for (const [options, text] of [
    [{ preset: hugeFile(write, 'huge.json') }, 'larger than 1 MiB'],
    [{ inlinePreset: `${' '.repeat(MIB)}{}` }, 'larger than 1 MiB'],
    [{ inlinePreset: deep }, '32 levels'],
    [{ inlinePreset: cyclic }, '32 levels'],
    [{ inlinePreset: { plugins } }, 'more than 100 plugins'],
  ]) {
    await expect(create(context, 'app', options)).rejects.toEqual(overLimit(text))
  }
})

test('a repository that would unpack to too much is refused before it is', async () => {
  const { at, context } = temporaryFolder()
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  const git = (args, input) =>
    execaSync('git', [...identity, '-C', at('repo'), ...args.split(' ')], { input }).stdout
  fs.mkdirSync(at('repo'))
  git('init --quiet')
  const blob = (content) => git('hash-object -w --stdin', content)
  const tree = (...lines) => git('mktree', lines.flat().join('\n'))
  const repeat = (count, entry) => range(count).map((n) => `${entry}\t${n}`)
  const nest = (id, levels) =>
    levels === 0 ? id : nest(tree(repeat(100, `040000 tree ${id}`)), levels - 1)
  const small = tree(repeat(100, `100644 blob ${blob('a')}`))
  const hundredMib = tree(repeat(100, `100644 blob ${blob(Buffer.alloc(MIB))}`))

  for (const [id, text] of [
    [tree(repeat(201, `040000 tree ${small}`)), '20,000 files'],
    [nest(small, 4), '20,000 files'],
    [tree(repeat(3, `040000 tree ${hundredMib}`)), '256 MiB'],
    [tree(`040000 tree ${small}\td`, repeat(200, `120000 blob ${blob('d')}`)), '20,000 files'],
  ]) {
    git(`update-ref HEAD ${git(`commit-tree ${id} -m x`)}`)
    await expect(init(context, './repo', 'app')).rejects.toEqual(overLimit(text))
  }
  expect(fs.existsSync(at('app'))).toBe(false)
})

test('a download is stopped when it passes the limit', async () => {
  const { cwd, write, context } = temporaryFolder()
  const download = ({ signal }) =>
    new Promise((_, reject) => {
      hugeFile(write, '.git/objects/pack/tmp_pack')
      signal.addEventListener('abort', reject)
    })
  await expect(limitDownload(context, cwd, 'It', download)).rejects.toEqual(overLimit('256 MiB'))
})

test('a tarball that is too large, packed or unpacked, is refused', () => {
  const { at, write } = temporaryFolder()
  const header = new Header({ path: 'package/a', type: 'File', size: 0 })
  header.encode()
  const zeros = gzipSync(Buffer.alloc(MIB))
  for (const [file, text] of [
    [hugeFile(write, 'huge.tgz'), '256 MiB'],
    [write('zeros.tgz', Buffer.concat(range(257).map(() => zeros))), '256 MiB'],
    [write('many.tgz', gzipSync(Buffer.concat(range(20_001).map(() => header.block)))), 'files'],
  ]) {
    expect(() => unpackTarball(file, at('out'))).toThrow(overLimit(text))
  }
  expect(fs.existsSync(at('out'))).toBe(false)
})

test('a tarball keeps its long paths, and a damaged one is refused', () => {
  const { cwd, at, write } = temporaryFolder()
  const names = [`${'folder/'.repeat(20)}a.txt`, `${'b'.repeat(120)}.txt`, '项目.txt']
  for (const name of names) write(`package/${name}`, name)
  createTar({ cwd, file: at('a.tar'), sync: true }, ['package'])
  const tar = fs.readFileSync(at('a.tar'))
  unpackTarball(write('a.tgz', gzipSync(tar)), at('out'))
  expect(names.map((name) => fs.readFileSync(at(`out/${name}`), 'utf8'))).toEqual(names)

  const cut = tar.subarray(0, tar.lastIndexOf(names[2]) + 2)
  for (const bytes of [tar, gzipSync(cut), gzipSync(gzipSync(tar))]) {
    expect(() => unpackTarball(write('b.tgz', bytes), at('b'))).toThrow('not a package tarball')
  }
})
