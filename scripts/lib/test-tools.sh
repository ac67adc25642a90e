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
  if install_python_solvers "$CACHE/python"; then
    export SUDOKU_LP_PYTHON=$CACHE/python/bin/python
  else
    say "Python 3 with venv is missing, so the HiGHS and PuLP tests will skip."
  fi
}

install_python_solvers() {
  cmp -s tests/requirements.txt "$1/installed-from" && return
  say "Installing HiGHS and PuLP in $1"
  { python3 -m venv "$1" || { apt_install python3-venv && python3 -m venv "$1"; }; } &&
    "$1/bin/python" -m pip install --quiet -r tests/requirements.txt &&
    cp tests/requirements.txt "$1/installed-from"
}
