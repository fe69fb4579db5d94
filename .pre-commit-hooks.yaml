- id: bibtools-format
  name: bibtools format
  description: Rewrite .bib files in one layout, without changing what they say
  entry: bibtools format
  language: node
  files: (?i)\.bib$
  # The files are one library, so they must go to one process.
  require_serial: true

- id: bibtools-check
  name: bibtools check
  description: Report mistakes in .bib files
  entry: bibtools check
  language: node
  files: (?i)\.bib$
  require_serial: true
