# Installs what the editor tests and linters need. Sourced by `run` and `lint`.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
tools=$root/.tools
export npm_config_fund=false npm_config_audit=false npm_config_update_notifier=false

# install_once FOLDER KEY COMMAND…: runs the command unless it last succeeded with the same key.
# The stamp is written last, so an interrupted install is done again.
install_once() {
  local folder=$1 key log
  key=$(cksum <<<"$root $2")
  shift 2
  [[ $(cat "$folder/.installed" 2>/dev/null) == "$key" ]] && return
  echo "installing ${folder#"$root"/}"
  mkdir -p "$tools"
  log=$tools/install.log
  rm -rf "$folder"
  if ! "$@" >"$log" 2>&1; then
    cat "$log" >&2
    echo "could not install ${folder#"$root"/}" >&2
    exit 2
  fi
  echo "$key" >"$folder/.installed"
}

apt_install() {
  local as_root=()
  if ! command -v apt-get >/dev/null; then
    echo "the tests need what Debian calls $*: install that and run them again" >&2
    exit 2
  fi
  ((EUID == 0)) || as_root=(sudo)
  echo "installing $*"
  "${as_root[@]}" apt-get -o DPkg::Lock::Timeout=600 update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends "$@" >/dev/null
}

# need_command COMMAND PACKAGE…
need_command() {
  command -v "$1" >/dev/null || apt_install "${@:2}"
}

make_venv() {
  python3 -m venv "$tools/python" &&
    "$tools/python/bin/pip" install --only-binary :all: -r "$root/tests/editors/requirements.txt"
}

# Neovim, pre-commit and the linters that come as wheels.
need_python_tools() {
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
  install_once "$tools/python" "$(cat "$root/tests/editors/requirements.txt")" make_venv
  PATH=$tools/python/bin:$PATH
}

# need_node_modules FOLDER
need_node_modules() {
  install_once "$1/node_modules" "$(cat "$1/package-lock.json")" npm ci --ignore-scripts --prefix "$1"
}

code_server=code-server@4.139.1
node_package=node-linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
node_version=24.23.0

# The install scripts of these packages download from the internet, so the two native modules
# that the workbench cannot start without are built here, against the headers of its own Node.js.
make_code_server() (
  local node=$tools/code-server/node_modules/$node_package
  mkdir -p "$tools/code-server" && cd "$tools/code-server" && echo '{}' >package.json &&
    npm install --save-exact --ignore-scripts "$code_server" "$node_package@$node_version" &&
    cd node_modules/code-server/lib/vscode &&
    env PATH="$node/bin:$PATH" npm install --omit=dev --ignore-scripts &&
    env PATH="$node/bin:$PATH" npm_config_nodedir="$node" JOBS=2 \
      npm rebuild @vscode/spdlog @vscode/native-watchdog
)

# VS Code's workbench and extension host, a browser to show it, and the Node.js that it runs on.
need_vscode() {
  need_command chromium chromium fonts-dejavu-core
  need_command g++ g++
  need_command make make
  install_once "$tools/code-server" "$code_server $node_version" make_code_server
  PATH=$tools/code-server/node_modules/$node_package/bin:$PATH
}
