import type { Options } from '../../model/settings.js'

/** Every option of `bibtools.toml`. */
export interface ConfigOptions extends Options {
  /** The files, folders or globs that make up the library, relative to the config file. */
  readonly files?: readonly string[] | undefined
  /** The documents that read the library, relative to the config file. By default they are searched for. */
  readonly manuscripts?: readonly string[] | undefined
  /** Files, folders or globs to leave alone, even when they are named. */
  readonly exclude?: readonly string[] | undefined
  /** The code page of files that are not Unicode, such as `windows-1251`. */
  readonly encoding?: string | undefined
  /** A contact address for the services, some of which then allow more requests. */
  readonly mailto?: string | undefined
  /** Your own citation commands, without the backslash. */
  readonly citeCommands?: readonly string[] | undefined
}

/** Options that override those of the config file. */
export interface FileOptions extends ConfigOptions {
  /** The path of a config file to use in place of the nearest `bibtools.toml`. */
  readonly config?: string | undefined
}
