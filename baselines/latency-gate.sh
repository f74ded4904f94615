#!/bin/sh
# Shows that a model made twice as wide fails a latency gate that the original passes.
# Usage: baselines/latency-gate.sh [DIR]
set -eu
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
pulsebench=$here/../pulsebench
out=${1:-runs/latency-gate}

measure() {
  "$pulsebench" run "$here/latency-gate.yaml" --out "$out/$1" --set "methods.pulsegan.model.width=$2" >/dev/null
  "$pulsebench" profile "$out/$1" --only window --warmup 6
}

# The models are barely trained, so accuracy is given room and only latency can decide.
gate() {
  "$pulsebench" gate "$out/$1" --baseline "$out/baseline" --tolerance hr_mae_bpm=200 --tolerance coverage=1
}

measure baseline 1
measure original 1
measure wide 2

gate original || { echo "error: the original did not pass; is the machine busy?" >&2; exit 1; }
status=0
gate wide || status=$?
[ "$status" -eq 1 ] || { echo "error: the wide model did not fail the gate" >&2; exit 1; }
echo "The original passes, and the model twice as wide fails."
