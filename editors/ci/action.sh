#!/usr/bin/env bash
# The steps of the GitHub Action. Inputs come through the environment, so none is read as shell code.
set -euo pipefail

source_folder=$GITHUB_ACTION_PATH/../..
installed=$RUNNER_TEMP/plog

# An action's folder is no Git checkout, and a branch name moves, so the key is a hash of the source.
key() {
  local hash
  hash=$(cd "$source_folder" && find Cargo.toml Cargo.lock server syntax -type f | LC_ALL=C sort |
    git hash-object --stdin-paths --no-filters | git hash-object --stdin)
  echo "key=plog-$RUNNER_OS-$RUNNER_ARCH-${ImageOS:-own}-$hash" >>"$GITHUB_OUTPUT"
}

build() {
  cargo install --locked --path "$source_folder" --root "$installed" --target-dir "$installed-target"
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

status=0

# Every part runs, and the worst status is the step's.
attempt() {
  local result=0
  "$@" || result=$?
  ((result <= status)) || status=$result
}

check() {
  local plog=${INPUT_PROGRAM:-$installed/bin/plog} command=(check) paths=() line
  while IFS= read -r line; do
    [[ -z $line ]] || paths+=("$line")
  done <<<"$INPUT_PATHS"
  ((${#paths[@]})) || paths=(.)
  if is_on deny-warnings "$INPUT_DENY_WARNINGS"; then
    command+=(--deny-warnings)
  fi

  attempt "$plog" "${command[@]}" --format github -- "${paths[@]}"
  if [[ -n $INPUT_SARIF_FILE ]]; then
    mkdir -p -- "$(dirname -- "$INPUT_SARIF_FILE")"
    attempt "$plog" "${command[@]}" --format sarif -- "${paths[@]}" >"$INPUT_SARIF_FILE"
  fi
  if is_on check-format "$INPUT_CHECK_FORMAT"; then
    attempt "$plog" fmt --check -- "${paths[@]}"
  fi
  exit "$status"
}

case ${1:-} in
  key) key ;;
  build) build ;;
  check) check ;;
  *) echo "usage: action.sh key|build|check" >&2 && exit 2 ;;
esac
