# The GitHub Action. It uses the program or the wheel that it is given. With neither, it builds plog from
# the revision that `uses:` names, and caches the build.
name: plog check
description: Check .plog files and plog fences in Markdown, and annotate what is wrong.
branding:
  icon: check-circle
  color: blue

inputs:
  paths:
    description: The files and folders to check, one on each line.
    default: "."
  math:
    description: Whether the formulas of LaTeX and Markdown files are checked too.
    default: "false"
  deny-warnings:
    description: Whether a warning fails the step too.
    default: "false"
  deny:
    description: Codes that are errors, such as `unsolved`, between commas or on lines of their own.
    default: ""
  allow:
    description: Codes that are not reported, between commas or on lines of their own.
    default: ""
  check-format:
    description: Whether a file that `plog fmt` would change fails the step.
    default: "false"
  sarif-file:
    description: Where to write the findings as SARIF too, for code scanning.
    default: ""
  program:
    description: A plog program, by its path or its name on PATH, to use instead of building one.
    default: ""
  wheel:
    description: A wheel of plog, by its path or address, or a folder of them, to use instead of building one.
    default: ""

runs:
  using: composite
  steps:
    - name: Name the build
      id: build
      if: inputs.program == '' && inputs.wheel == ''
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/action.sh" key
    - name: Restore the build
      id: cache
      if: inputs.program == '' && inputs.wheel == ''
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/plog
        key: ${{ steps.build.outputs.key }}
    - name: Build plog
      if: inputs.program == '' && inputs.wheel == '' && steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/action.sh" build
    # Saved now: a cache that is saved after the job is lost whenever the check finds something.
    - name: Save the build
      if: inputs.program == '' && inputs.wheel == '' && steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/plog
        key: ${{ steps.build.outputs.key }}
    - name: Install the wheel
      if: inputs.wheel != ''
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/action.sh" install
      env:
        INPUT_PROGRAM: ${{ inputs.program }}
        INPUT_WHEEL: ${{ inputs.wheel }}
    - name: Check
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/action.sh" check
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_MATH: ${{ inputs.math }}
        INPUT_DENY_WARNINGS: ${{ inputs.deny-warnings }}
        INPUT_DENY: ${{ inputs.deny }}
        INPUT_ALLOW: ${{ inputs.allow }}
        INPUT_CHECK_FORMAT: ${{ inputs.check-format }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
        INPUT_PROGRAM: ${{ inputs.program }}
