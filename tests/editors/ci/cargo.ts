// A stand-in for cargo, since a real `cargo install` takes minutes. It installs the debug build.

import path from "node:path";

import { PATH_WITHOUT_PLOG, PLOG, scratch } from "../support/project.ts";

const CARGO = `#!/bin/sh
set -e
[ "$1" = --version ] && exit
[ "$1" = install ]
while [ $# -gt 0 ]; do
  case $1 in
    --root) root=$2 ;;
    --path) source=$2 ;;
    --git) source=\${2#file://} ;;
  esac
  shift
done
grep -q '^name = "plog"' "$source/Cargo.toml"
mkdir -p "$root/bin"
ln -s "${PLOG}" "$root/bin/plog"
`;

export const PATH_WITH_CARGO = [scratch({ cargo: CARGO }), PATH_WITHOUT_PLOG].join(path.delimiter);
