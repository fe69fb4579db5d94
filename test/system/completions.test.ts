import { describe, expect, test } from 'vitest'
import { scratch } from '../support/cli.js'

/** Types a line and Tab into a real shell on a terminal, and prints the line that results. */
const TYPIST = `
import os, pty, select, sys
shell, set_up, line = sys.argv[1:]
pid, terminal = pty.fork()
if pid == 0:
    os.execvp(shell.split()[0], shell.split())
def wait_for(name):
    while not os.path.exists(name):
        if select.select([terminal], [], [], 0.05)[0]:
            os.read(terminal, 65536)
os.write(terminal, f'{set_up}; touch ready\\n'.encode())
wait_for('ready')
os.write(terminal, f'{line}\\t\\x01echo \\x05 > typed; touch done\\n'.encode())
wait_for('done')
os.kill(pid, 9)
print(open('typed').read().strip())
`

describe.each([
  ['bash', 'bash --norc', 'source ./script'],
  ['zsh', 'zsh -f', 'bindkey -e; autoload -U compinit; compinit -u -D; source ./script'],
  ['zsh', 'zsh -f', 'bindkey -e; cp script _bibtools; fpath+=$PWD; autoload -U compinit; compinit -u -D'],
  ['fish', 'fish --no-config', 'source ./script'],
])('completions in %s (%#)', (shell, command, setUp) => {
  test.each([
    ['ded', 'dedupe'],
    ['format --trail', 'format --trailing-comma'],
    ['convert a.ris --to haya', 'convert a.ris --to hayagriva'],
    ['check --select=unprot', 'check --select=unprotected-case'],
    ['rules mojib', 'rules mojibake'],
    ['fetch zb', 'fetch zbmath'],
    ['format --check ref', 'format --check refs.bib'],
    ['fetch --add-to ref', 'fetch --add-to refs.bib'],
  ])('%s', (typed, completed) => {
    const project = scratch({ 'refs.bib': '' })
    project.write('script', project.run('completions', shell).stdout)
    const { stdout } = project.exec('python3', ['-c', TYPIST, command, setUp, `bibtools ${typed}`], {
      env: { HOME: project.folder, TERM: 'xterm' },
      timeout: 30_000,
    })
    expect(stdout).toBe(`bibtools ${completed}\n`)
  })
})
