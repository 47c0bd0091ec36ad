#!/usr/bin/env bash
# Shows that proofs/check can fail: it gets a tiny sound proof, and then the same with each kind of fault.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/proofs/Part" "$work/docs"
cp "$root/proofs/check" "$work/proofs"

# Takes the exit code and the words expected, what to add to the proof, and perhaps another name for the page to cite.
expect() {
  local status=0 name=${4:-Tiny.sound}
  printf 'Lemma sound : True. Proof. exact I. Qed.\n%s\n' "$3" >"$work/proofs/Part/Tiny.v"
  echo "See \`$name\`." >"$work/docs/price-of-ef1.md"
  "$work/proofs/check" >"$work/output" 2>&1 || status=$?
  if ((status != $1)) || ! grep -qF "$2" "$work/output"; then
    cat "$work/output"
    echo "Expected exit code $1 and '$2', for '$3' and $name, but got $status and the above." >&2
    exit 1
  fi
  echo "ok, exit code $status: ${3:-$name}"
}

expect 0 'nothing assumed' 'Section Closed. Hypothesis given : False. Lemma used : 0 = 1. Proof. destruct given. Qed. End Closed.'
expect 1 'Tiny.cheat' 'Axiom cheat : False.'
expect 1 'Tiny.cheat' 'Parameter cheat : False.'
expect 1 'Tiny.cheat' 'Hypothesis cheat : False.'
expect 1 'Tiny.cheat' 'Lemma cheat : False. Proof. Admitted.'
expect 1 'Tiny.cheat' 'Lemma cheat : False. Proof. admit. Admitted.'
expect 1 'does not compile' 'Lemma cheat : False. Proof. admit. Qed.'
expect 1 'Classical_Prop.classic' 'Require Import Classical_Prop.'
expect 1 'Tiny.cheat' 'Unset Guard Checking. Fixpoint cheat (n : nat) : False := cheat n.'
expect 1 'Tiny.cheat' 'Unset Positivity Checking. Inductive cheat := wrap : (cheat -> False) -> cheat.'
expect 1 'Tiny.cheat' 'Unset Universe Checking. Definition cheat := let all := Type in (all : all).'
expect 1 'does not exist' '' Tiny.absent
