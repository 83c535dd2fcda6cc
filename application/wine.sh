#!/usr/bin/env bash
# Builds and tests Emptor for Windows on Linux, with Windows Python under Wine 8.
#
#   application/wine.sh build           writes the installer to dist/
#   application/wine.sh test [ARGS]     runs the tests that need no browser
#   application/wine.sh run PROGRAM...  runs a Windows program
#   application/wine.sh stop            ends every program in this Wine
#
# It needs .venv (make test-quick makes it), micromamba, and Debian's wine, wine64, nsis and
# gcc-mingw-w64-x86-64-win32. Everything goes to build/wine, or to the folder that EMPTOR_WINE names.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=${EMPTOR_WINE:-$root/build/wine}
python=$work/python

export WINEPREFIX=$work/prefix WINEARCH=win64 WINEDEBUG=-all LANG=C.UTF-8 EMPTOR_OFFLINE=1
# Wine 8's wbemprox aborts in platform.platform(), and its C library lacks functions that NumPy needs.
export WINEDLLOVERRIDES="mscoree,mshtml=;winemenubuilder.exe,winedbg.exe,wbemprox=d;ucrtbase=n,b"
unset PYTHONDONTWRITEBYTECODE # Otherwise each of the many processes compiles SciPy anew.

set_up() {
  mkdir -p "$work"
  micromamba create --yes --quiet --prefix "$python" --platform win-64 --channel conda-forge python=3.12
  rm -rf "${python:?}/lib" # Its name clashes with Lib.
  # Wine 8 lacks CopyFile2, without which shutil copies in the older way.
  echo "import _winapi; del _winapi.CopyFile2" >"$python/Lib/site-packages/wine.pth"
  { wineboot --init && wine winecfg -v win10 && wineserver --wait; } </dev/null >/dev/null 2>&1
  cp "$python/ucrtbase.dll" "$WINEPREFIX/drive_c/windows/system32"
  # Wine 8 also lacks the source of random numbers that libraries written in Rust use.
  x86_64-w64-mingw32-gcc -shared -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll" -x c - -ladvapi32 <<'C'
#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) { return SystemFunction036(data, (ULONG)size); }
C
  touch "$work/ready"
}

# Wine's background programs inherit open pipes and never close them, so they are started first, away from any.
start_wine() {
  [ -e "$work/ready" ] || set_up
  if wineserver --persistent </dev/null >/dev/null 2>&1; then
    # explorer.exe ends when no program uses the desktop, so this one does until `stop`.
    local use_desktop="import ctypes, time; ctypes.windll.user32.GetDesktopWindow(); print(flush=True); time.sleep(1e6)"
    read -r _ < <(wine "$python/python.exe" -c "$use_desktop" </dev/null 2>/dev/null)
  fi
}

install_into() {
  "$root/.venv/bin/python" -m uv pip install --quiet --python "$root/.venv/bin/python" --target "$1" \
    --python-platform x86_64-pc-windows-msvc --python-version 3.12 --reinstall-package emptor "${@:2}"
}

windows_python() {
  WINEPATH="Z:$python;Z:$python/Library/bin" wine "$python/python.exe" "$@" </dev/null 2>&1 | cat
}

case ${1:-} in
build)
  start_wine
  install_into "$python/Lib/site-packages" "${root}[app]"
  windows_python "$root/scripts/build_app.py" --only freeze --dist "Z:$work/dist"
  installer=$("$root/.venv/bin/python" "$root/scripts/build_app.py" --only installer --dist "$work/dist")
  mkdir -p "$root/dist"
  mv --verbose "$installer" "$root/dist"
  ;;
test)
  start_wine
  install_into "$python/Lib/site-packages" "${root}[app]"
  # The tests' own packages lie apart, so that a later build does not bundle them.
  install_into "$work/for-tests" pytest pytest-timeout hypothesis jsonschema openapi-spec-validator xlsxwriter \
    playwright uv
  cd "$root"
  PYTHONPATH="Z:$work/for-tests" windows_python -m pytest --ignore tests/browser "${@:2}"
  ;;
run)
  start_wine
  exec wine "${@:2}"
  ;;
stop) wineserver --kill && wineserver --wait ;;
*) sed -n '2,/^set /s/^# \?//p' "$0" && exit 2 ;;
esac
