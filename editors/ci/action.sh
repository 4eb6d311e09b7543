#!/usr/bin/env bash
# The steps of the GitHub Action. Inputs come through the environment, so none is read as shell code.
set -euo pipefail

source_folder=$GITHUB_ACTION_PATH/../..
installed=$RUNNER_TEMP/plog
notes=$RUNNER_TEMP/plog-notes

# An action's folder need not be a Git checkout, and a branch name moves, so the key is a hash of
# the names and contents of all that the build reads. The program includes a page of the manual.
key() {
  local hash file files=()
  cd "$source_folder"
  while IFS= read -r -d '' file; do
    files+=("$file")
  done < <(find .cargo Cargo.toml Cargo.lock docs server syntax -type f -print0 | LC_ALL=C sort -z)
  # As arguments: with --stdin-paths, Git would look for them at the root of an outer repository.
  hash=$(printf '%s\n' "${files[@]}" &&
    printf '%s\0' "${files[@]}" | xargs -0 git hash-object --no-filters --)
  hash=$(git hash-object --stdin <<<"$hash")
  echo "key=plog-$RUNNER_OS-$RUNNER_ARCH-${ImageOS:-own}-$hash" >>"$GITHUB_OUTPUT"
}

build() {
  cargo install --locked --path "$source_folder" --root "$installed" --target-dir "$installed-target"
}

# From a folder, pip takes the wheel that fits the runner. It never asks an index.
install() {
  local python wanted=(-- "$INPUT_WHEEL")
  if [[ -n $INPUT_PROGRAM ]]; then
    echo "::error::Give only one of the inputs program and wheel."
    exit 2
  fi
  if ! python=$(command -v python3 || command -v python); then
    echo "::error::The input wheel needs Python with pip on the runner."
    exit 2
  fi
  [[ ! -d $INPUT_WHEEL ]] || wanted=("--find-links=$INPUT_WHEEL" plog-checker)
  rm -rf "$installed"
  if ! "$python" -m pip install --quiet --disable-pip-version-check --no-index --no-deps \
    --only-binary :all: --target "$installed" "${wanted[@]}" || [[ ! -x $installed/bin/plog ]]; then
    echo "::error::The input wheel names no wheel of plog that fits this runner."
    exit 2
  fi
}

# Prints the program to run. A file that was downloaded as an artifact has lost its permission to be
# run, so a copy gets that.
program() {
  local given=${INPUT_PROGRAM:-$installed/bin/plog}
  if [[ $given != */* ]] && command -v -- "$given" >/dev/null; then
    echo "$given"
  elif [[ -f $given && ! -x $given ]]; then
    cp -- "$given" "$installed-given" && chmod +x "$installed-given" && echo "$installed-given"
  elif [[ -f $given && $given != */* ]]; then
    echo "./$given"
  else
    echo "$given"
  fi
}

# is_on NAME VALUE
is_on() {
  case $2 in
    true) return 0 ;;
    false) return 1 ;;
  esac
  echo "::error::The input $1 must be true or false."
  exit 2
}

# Each code of a list on a line of its own.
codes() {
  tr -s ', \t\r' '\n' <<<"$1" | sed '/^$/d'
}

status=0

# Every part runs, and the worst status is the step's. What it says on standard error may hold
# file names, so that is kept for `print_notes`.
attempt() {
  local result=0
  "$@" 2>>"$notes" || result=$?
  ((result <= status)) || status=$result
}

# The runner reads no command between these two lines, and no file can know the token.
print_notes() {
  local token
  [[ -s $notes ]] || return 0
  token=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
  echo "::stop-commands::$token"
  cat "$notes"
  echo "::$token::"
}

# Turns each file name on standard input into an annotation, with the escapes of workflow commands.
annotate_unformatted() {
  local name file
  while IFS= read -r name; do
    [[ $RUNNER_OS != Windows ]] || name=${name//\\//}
    name=${name//\%/%25}
    file=${name//:/%3A}
    echo "::error file=${file//,/%2C},title=plog (format)::$name: plog fmt would change this file"
  done
}

check() {
  local plog command=(check) paths=() line
  plog=$(program)
  while IFS= read -r line; do
    [[ -z $line ]] || paths+=("$line")
  done <<<"$INPUT_PATHS"
  ((${#paths[@]})) || paths=(.)
  if is_on math "${INPUT_MATH:-false}"; then
    command+=(--math)
  fi
  if is_on deny-warnings "$INPUT_DENY_WARNINGS"; then
    command+=(--deny-warnings)
  fi
  while IFS= read -r line; do command+=("--deny=$line"); done < <(codes "${INPUT_DENY:-}")
  while IFS= read -r line; do command+=("--allow=$line"); done < <(codes "${INPUT_ALLOW:-}")

  : >"$notes"
  trap print_notes EXIT
  attempt "$plog" "${command[@]}" --format github -- "${paths[@]}"
  if [[ -n $INPUT_SARIF_FILE ]]; then
    mkdir -p -- "$(dirname -- "$INPUT_SARIF_FILE")"
    attempt "$plog" "${command[@]}" --format sarif -- "${paths[@]}" >"$INPUT_SARIF_FILE"
  fi
  if is_on check-format "$INPUT_CHECK_FORMAT"; then
    attempt "$plog" fmt --check -- "${paths[@]}" >"$RUNNER_TEMP/plog-unformatted"
    annotate_unformatted <"$RUNNER_TEMP/plog-unformatted"
  fi
  exit "$status"
}

case ${1:-} in
  key) key ;;
  build) build ;;
  install) install ;;
  check) check ;;
  *) echo "usage: action.sh key|build|install|check" >&2 && exit 2 ;;
esac
