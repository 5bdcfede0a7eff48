# Steps that run beside the others. Each one's output is kept in $scratch, and printed whole.
step_names=()
step_ids=()

# in_background NAME NICENESS COMMAND...
in_background() {
  local name=$1 niceness=$2
  shift 2
  # Job control gives the step a process group, by which all of it can be stopped.
  set -m
  (
    renice -n "$niceness" -p $BASHPID >/dev/null
    "$@"
    echo "Done $SECONDS s after the start."
  ) </dev/null >"$scratch/$name.log" 2>&1 &
  set +m
  step_names+=("$name")
  step_ids+=($!)
}

# It fails if any of them has.
finish_background_steps() {
  local failed=() i
  for i in "${!step_ids[@]}"; do
    wait "${step_ids[i]}" || failed+=("${step_names[i]}")
    unset 'step_ids[i]'
    echo "=== ${step_names[i]}"
    cat "$scratch/${step_names[i]}.log"
  done
  if ((${#failed[@]} > 0)); then
    echo "Failed: ${failed[*]}" >&2
    return 1
  fi
}

# After a failure elsewhere, what they have found so far is still worth reading.
stop_background_steps() {
  local i
  for i in "${!step_ids[@]}"; do
    kill -- "-${step_ids[i]}" 2>/dev/null || true
    echo "=== ${step_names[i]}, as far as it came"
    cat "$scratch/${step_names[i]}.log"
  done
}
