# The browsers and outside solvers that tests and benchmarks use. Source it after tools.sh.

# Prints the first of its arguments that is a program.
first_program() {
  local name
  for name in "$@"; do
    [ -n "$name" ] && command -v "$name" && return
  done
  return 1
}

find_chromium() {
  first_program "${CHROMIUM:-}" chromium chromium-browser google-chrome google-chrome-stable \
    "/Applications/Chromium.app/Contents/MacOS/Chromium" \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

find_firefox() {
  first_program "${FIREFOX:-}" firefox-esr firefox "/Applications/Firefox.app/Contents/MacOS/firefox"
}

need_chromium() {
  CHROMIUM=$(find_chromium || { apt_install chromium fonts-dejavu-core && find_chromium; }) ||
    fail "Chromium is missing. Install Chromium or Chrome, or set CHROMIUM to its path."
  export CHROMIUM
}

# What follows is optional: a test that lacks its tool says that it skipped, and fails with CI=true.

want_firefox() {
  FIREFOX=$(find_firefox || { apt_install firefox-esr && find_firefox; }) ||
    say "Firefox is missing, so its test will skip. Install it, or set FIREFOX to its path."
  export FIREFOX
}

find_webkit() { have xvfb-run && first_program "${WEBKIT_DRIVER:-}" WebKitWebDriver; }

want_webkit() {
  WEBKIT_DRIVER=$(find_webkit || { apt_install webkit2gtk-driver xvfb xauth && find_webkit; }) ||
    say "WebKitWebDriver or xvfb-run is missing, so the WebKit test will skip."
  export WEBKIT_DRIVER
}

want_solvers() {
  local pair
  for pair in glpsol:glpk-utils cbc:coinor-cbc minizinc:minizinc; do
    have "${pair%:*}" || apt_install "${pair#*:}" ||
      say "${pair%:*} is missing, so the tests that run it will skip."
  done
  install_pulp 3 python3 || say "Python 3 with venv is missing, so the HiGHS and PuLP tests will skip."
  install_pulp 4 "$(find_new_python)" || say "Python 3.12 is missing, so the PuLP 4 test will skip."
  export SUDOKU_LP_PULP3=$CACHE/pulp3/bin/python SUDOKU_LP_PULP4=$CACHE/pulp4/bin/python
}

# PuLP 4 needs Python 3.12 or later, which Debian 12 lacks.
find_new_python() {
  local python made=$CACHE/new-python
  for python in python3 python3.1{2,3,4,5} "${PYENV_ROOT:-$HOME/.pyenv}"/versions/3.*/bin/python \
    "$made/bin/python"; do
    "$python" -c 'import sys; assert sys.version_info >= (3, 12)' 2>/dev/null &&
      echo "$python" && return
  done
  have micromamba && micromamba create --yes --quiet --prefix "$made" --override-channels \
    --channel conda-forge python=3.13 >&2 && echo "$made/bin/python"
}

# install_pulp VERSION PYTHON
install_pulp() {
  local folder=$CACHE/pulp$1 wanted=tests/requirements/pulp$1.txt
  cmp -s "$wanted" "$folder/installed-from" && return
  [ -n "$2" ] || return 1
  say "Installing HiGHS and PuLP $1 in $folder"
  { "$2" -m venv "$folder" || { apt_install python3-venv && "$2" -m venv "$folder"; }; } &&
    "$folder/bin/python" -m pip install --quiet -r "$wanted" &&
    cp "$wanted" "$folder/installed-from"
}
