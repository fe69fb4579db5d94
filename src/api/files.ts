import { type Diagnostic, diagnosticsOf } from '../model/diagnostic.js'
import { checkOptions } from '../workspace/config/option-checks.js'
import type { FileOptions } from '../workspace/config/options.js'
import { lintProject } from '../workspace/lint-project.js'
import { loadWorkspace, openProject } from '../workspace/project.js'

/**
 * Checks files, folders or globs as `bibtools check` does: as one library, with the nearest `bibtools.toml`.
 * @throws BibtoolsError with the code `file` or `config` if a file cannot be read or an option is wrong.
 */
export async function checkFiles(
  paths: string | readonly string[] = [],
  options: FileOptions = {},
): Promise<Diagnostic[]> {
  const { config: _path, ...overrides } = options
  checkOptions(overrides)
  const { projects, failures } = await loadWorkspace(typeof paths === 'string' ? [paths] : paths, options)
  if (failures[0] !== undefined) throw failures[0]
  return projects.flatMap((project) => lintProject(openProject(project)).flatMap(diagnosticsOf))
}
