# The hooks that this repository offers to pre-commit. The first two build plog with cargo;
# the other two use the plog on PATH.
- id: plog-check
  name: plog check
  description: Check .plog files and plog fences in Markdown.
  entry: plog check
  language: rust
  files: (?i)\.(plog|md|markdown)$
  require_serial: true
- id: plog-fmt
  name: plog fmt
  description: Format .plog files.
  entry: plog fmt
  language: rust
  files: (?i)\.plog$
  require_serial: true
- id: plog-check-system
  name: plog check
  description: Check .plog files and plog fences in Markdown, with an installed plog.
  entry: plog check
  language: system
  files: (?i)\.(plog|md|markdown)$
  require_serial: true
- id: plog-fmt-system
  name: plog fmt
  description: Format .plog files, with an installed plog.
  entry: plog fmt
  language: system
  files: (?i)\.plog$
  require_serial: true
