#!/bin/bash
# Runs the job-array script on a private one-node Slurm, and checks that the merged shards equal the unsharded search.
#
#   tests/slurm/run.sh PATH-TO-EVENHAND
#
# Installs Debian's Slurm and MUNGE packages if they are missing. The daemons listen on 127.0.0.1 only, keep all their
# files in a temporary folder, and are stopped at the end.
set -euo pipefail

fail() {
  echo "slurm test: $*" >&2
  exit 1
}

[[ $# -eq 1 ]] || fail "usage: $0 PATH-TO-EVENHAND"
EVENHAND=$(command -v -- "$1") || fail "$1 is not an executable"
EVENHAND=$(realpath -s -- "$EVENHAND")
script=$(realpath -- "$(dirname -- "$0")/../../scripts/slurm/worst-case.sbatch")
export EVENHAND PATH="$PATH:/usr/sbin"

install_packages() {
  local as_root=()
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends slurmctld slurmd slurm-client munge
}

wait_for() {
  local what=$1 deadline=$((SECONDS + 60))
  shift
  until "$@"; do
    ((SECONDS < deadline)) || fail "gave up waiting for $what"
    sleep 0.2
  done
}

# A port below the ephemeral range that the kernel does not list as in use.
free_port() {
  local port=$1
  while grep -qs ":$(printf %04X "$port") " /proc/net/tcp /proc/net/tcp6; do
    port=$((port + 2))
  done
  echo "$port"
}

node_is_idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }
queue_is_empty() { [[ -z $(squeue --noheader) ]]; }
without_times() { sed -E 's/"cpu_seconds": ?[0-9.]+//g' "$1"; }

start_slurm() {
  local first_port=$((20000 + 2 * (RANDOM % 5000)))
  mkdir state spool
  (umask 077 && head -c 1024 /dev/urandom >munge.key)
  echo CgroupPlugin=cgroup/v1 >cgroup.conf
  cat >slurm.conf <<CONF
ClusterName=evenhand
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=$(free_port $first_port)
SlurmdPort=$(free_port $((first_port + 1)))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthType=auth/munge
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=node NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=4 RealMemory=4096
PartitionName=test Nodes=node Default=YES State=UP
CONF

  munged -F -f --key-file=munge.key --socket="$work/munge.socket" --pid-file=munged.pid --seed-file=munged.seed >munged.log 2>&1 &
  daemons=($!)
  wait_for munged test -S munge.socket
  slurmctld -D >slurmctld.log 2>&1 &
  daemons=($! "${daemons[@]}")
  slurmd -D -N node >slurmd.log 2>&1 &
  daemons=($! "${daemons[@]}")
  wait_for "the node" node_is_idle
}

clean_up() {
  local status=$?
  set +e
  if ((status != 0)); then
    tail -n 15 "$work"/*.log >&2
    ((${#daemons[@]} < 3)) || timeout 5 scancel --signal=KILL --full --partition=test
  fi
  for daemon in "${daemons[@]}"; do
    kill "$daemon"
    wait "$daemon"
  done
  rm -rf "$work"
  exit "$status"
}

type munged slurmctld slurmd sbatch &>/dev/null || install_packages

work=$(mktemp -d)
daemons=()
trap clean_up EXIT
trap 'exit 130' INT TERM
cd "$work"
chmod 711 .
# Nothing of a real cluster's environment may steer these jobs.
unset "${!SLURM_@}" "${!SBATCH_@}"
export SLURM_CONF=$work/slurm.conf
start_slurm

search=(--agents 3 --items 3..14)
submit() { sbatch --quiet --array="$1" "$script" 4 "my shards" "${search[@]}"; }

submit 1,2,4
"$EVENHAND" worst-case "${search[@]}" --output whole.json
wait_for "three shards" queue_is_empty
if "$EVENHAND" merge "my shards"/shard-*.json 2>refusal.log; then
  fail "merge took three shards of four"
fi
grep -q "missing: 3" refusal.log || fail "merge did not name the missing shard"

# Shard 2 is submitted again as well, and must pick up its checkpoint.
submit 2,3
wait_for "the last shard" queue_is_empty
grep -q "Resuming from" evenhand-*_2.log || fail "a task submitted again did not resume"

"$EVENHAND" merge "my shards"/shard-*.json --output merged.json
grep -q '"price": "6/5"' merged.json || fail "the merged price is not 6/5"
diff <(without_times whole.json) <(without_times merged.json) || fail "the sharded search differs from the unsharded one"
echo "slurm test: four shards on Slurm equal the unsharded search"
