#!/bin/bash
# Runs one shard of a worst-case search in each task of a job array:
#
#   sbatch --array=1-64 scripts/slurm/worst-case.sbatch 64 shards --agents 4 --items 30
#   evenhand merge shards/shard-*.json --output result.json
#
# The arguments are the number of shards, a folder that every node can reach, and the options of "evenhand worst-case".
# A task that is cut off keeps its checkpoint: submit it again, as with --array=7,12, and it goes on from there.
# Set EVENHAND to the executable if it is not on the nodes' PATH. Options given to sbatch override those below.
#
#SBATCH --job-name=evenhand
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=1G
#SBATCH --time=04:00:00
#SBATCH --output=evenhand-%A_%a.log
set -euo pipefail

if [[ $# -lt 3 || -z ${SLURM_ARRAY_TASK_ID:-} ]]; then
  echo "usage: sbatch --array=1-SHARDS worst-case.sbatch SHARDS FOLDER --agents N --items M [OPTION...]" >&2
  exit 2
fi

# The number of shards is an argument, because the array's own size shrinks when only some tasks are submitted again.
shards=$1
folder=$2
shift 2
mkdir -p -- "$folder"

# exec, so that Slurm's SIGTERM reaches the search, which then saves its progress.
exec "${EVENHAND:-evenhand}" worst-case "$@" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --checkpoint "$folder/shard-$SLURM_ARRAY_TASK_ID.checkpoint" \
  --output "$folder/shard-$SLURM_ARRAY_TASK_ID.json"
