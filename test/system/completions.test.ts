import { expect, test } from 'vitest'
import { scratch } from '../support/cli.js'

/** Types each line and Tab into a real shell on a terminal, and prints the lines that result. */
const TYPIST = `
import os, pty, select, sys
shell, set_up, *lines = sys.argv[1:]
pid, terminal = pty.fork()
if pid == 0:
    os.execvp(shell.split()[0], shell.split())
def enter(keys):
    os.write(terminal, f'{keys}; touch done\\n'.encode())
    while not os.path.exists('done'):
        if select.select([terminal], [], [], 0.05)[0]:
            os.read(terminal, 65536)
    os.remove('done')
enter(set_up)
for line in lines:
    enter(f'{line}\\t\\x01echo \\x05 >> typed')
os.kill(pid, 9)
print(open('typed').read(), end='')
`

const COMPLETED = {
  ded: 'dedupe',
  'format --trail': 'format --trailing-comma',
  'convert a.ris --to haya': 'convert a.ris --to hayagriva',
  'check --select=unprot': 'check --select=unprotected-case',
  'rules mojib': 'rules mojibake',
  'fetch zb': 'fetch zbmath',
  'format --check ref': 'format --check refs.bib',
  'fetch --add-to ref': 'fetch --add-to refs.bib',
}

const commandLine = (args) => `bibtools ${args}`

test.each([
  ['bash', 'bash --norc', 'source ./script'],
  ['zsh', 'zsh -f', 'bindkey -e; autoload -U compinit; compinit -u -D; source ./script'],
  ['zsh', 'zsh -f', 'bindkey -e; cp script _bibtools; fpath+=$PWD; autoload -U compinit; compinit -u -D'],
  ['fish', 'fish --no-config', 'source ./script'],
])('%s completes commands, flags, values and files (%#)', (shell, command, setUp) => {
  const project = scratch({ 'refs.bib': '' })
  project.write('script', project.run('completions', shell).stdout)
  const lines = Object.keys(COMPLETED).map(commandLine)
  const { stdout } = project.exec('python3', ['-c', TYPIST, command, setUp, ...lines], {
    env: { HOME: project.folder, TERM: 'xterm' },
    timeout: 60_000,
  })
  expect(stdout.trimEnd().split('\n')).toEqual(Object.values(COMPLETED).map(commandLine))
})
