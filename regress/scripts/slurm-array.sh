#!/bin/sh
# A Slurm job array in which each task runs one shard of a regression. The arguments are the command:
#
#   sbatch --wait --array=1-8 regress/scripts/slurm-array.sh build/osdsim regress --out out/nightly
#   build/osdsim merge out/nightly
#
# To run one shard of that array again: SHARDS=8 RUN_ID=ITS_JOB_ID sbatch --array=3 ...
#
#SBATCH --job-name=osdsim
#SBATCH --cpus-per-task=4
#SBATCH --time=2:00:00
set -eu

if [ $# -eq 0 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    echo "Usage: sbatch --array=1-N slurm-array.sh OSDSIM regress [ARGUMENT...]" >&2
    exit 2
fi

exec "$@" -j "${SLURM_CPUS_PER_TASK:-1}" --run-id "${RUN_ID:-$SLURM_ARRAY_JOB_ID}" \
    --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_MAX}"
