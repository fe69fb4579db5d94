import { expect, test } from 'vitest'
import { scratch } from '../support/cli.js'

test('wrong usage is status 2, and every command has an example', () => {
  const { run } = scratch()
  for (const args of [
    ['frmat'],
    ['check', '--nope'],
    ['rules', 'nope'],
    ['fetch', 'doi'],
    ['rename', 'a'],
    ['format', '-', 'a.bib'],
  ])
    expect(run(...args).status).toBe(2)
  const commands = run('--help').stdout.match(/(?<=^ {2})[a-z]+(?= (?:\[options\]|<))/gm)
  expect(commands).toHaveLength(13)
  for (const command of commands)
    expect(run(command, '--help').stdout).toContain(`Examples:\n  bibtools ${command}`)
})
